// The examiner as the labs' page uses it. front/web/labs/examiner_worker.js calls the rest.
#pragma once

#include "base/embedded.h"
#include "tools/examiner/lab_set.h"

void labs_page_adopt(const LabEntry *labs, const EmbeddedFile *kit);
