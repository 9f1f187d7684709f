// hsr lab new and prove: for an instructor who writes a lab.
#pragma once

#include "tools/command/course.h"
#include "tools/examiner/request.h"

// Those that a lab may send its students to.
extern const CatalogEntry *lab_lessons;

Status lab_new(const LabRequest *request, Error *error);
Status lab_prove(const LabRequest *request, Error *error);
