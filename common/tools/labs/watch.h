// hsr lab watch: checks each lab as it is saved, and leads on through the course.
#pragma once

#include "tools/examiner/request.h"

Status lab_watch(const LabRequest *request, Error *error);
