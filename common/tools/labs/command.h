// hsr lab, for a Course.
#pragma once

#include "tools/command/course.h"
#include "tools/examiner/lab_set.h"

// `kit` is as examiner/kit.h describes.
Subcommand lab_subcommand(const LabEntry *labs, const EmbeddedFile *kit,
                          const CatalogEntry *lessons);
