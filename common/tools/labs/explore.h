// hsr lab run: a student's lab as a lesson, which follows their saves.
#pragma once

#include "tools/examiner/request.h"

Status lab_run(const LabRequest *request, Error *error);
