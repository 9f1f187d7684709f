// A worker of hsr lab grade: hsr started anew, with a GL context of its own, to mark files.
#pragma once

#include "tools/examiner/examiner.h"
#include "tools/grader/marks.h"

// hsr lab takes this action only from hsr itself. The path of any course file follows it.
#define MARKER_ACTION "--as-marker"

void marker_write_order(ExamOptions exam, const LabEntry *entry, const Candidate *file,
                        Text *order);

// A worker's answer to an order. The caller frees the mark's detail.
Status marker_read_answer(const Text *answer, LabMark *mark, Error *error);

// Answers each order. `course` may be NULL. False if hsr did not start this program.
bool marker_serve(const char *course);
