// hsr lab check, and the parts of it that watch and run share.
#pragma once

#include "tools/examiner/request.h"

Status lab_check(const LabRequest *request, Error *error);

// Prints the verdict, and appends the same words to `said`.
Status lab_check_one(const Workbook *book, const LabEntry *entry, Text *said, Error *error);

// Whether the file differs from `seen`, which it then becomes.
bool lab_has_changed(const Workbook *book, const LabEntry *entry, Text *seen);
