// Running the solution of an instructor's own lab, which a students' copy never needs.
#pragma once

#include "tools/examiner/own_lab.h"

// Has the solution draw the pictures that checks with these seeds need, unless they are there.
// Call it after examiner_begin(). STATUS_FAILED means that the solution is at fault, or that its
// pictures are not fit to judge by, and the message says how.
Status own_lab_solve(const LabEntry *entry, int first_seed, int last_seed, Error *error);

// A verdict on the starter or the solution, with that file's path in place of the students'.
void own_lab_retell(const LabEntry *entry, const char *file, const char *verdict, Text *told);

// Puts a copy of each own lab of the catalog in a student's folder: all that a check needs, and
// nothing of the solution's source. For that it needs a compiler, and makes a GL context.
bool own_labs_hand_out(const char *folder, Error *error);
