// Checks one source after another. It keeps its GL context and the expected pictures in between,
// which is what makes watching and grading quick.
#pragma once

#include "tools/examiner/lab_lesson.h"

typedef struct {
    int seed, time_limit;
} ExamOptions;

typedef struct {
    bool passed;
    Text detail; // the kind of mistake on the first line, and an example below
    Text extras; // the compiler's warnings, and what the program printed
    Trial trial; // the one that failed. It has no lab if there is nothing to show
    bool stage_passed[MOST_STAGES]; // for a lab that has stages
} Verdict;

Status examiner_begin(ExamOptions options, Error *error);
void examiner_end(void);

// False if it could not be checked, through no fault of the source's. The verdict lasts until the
// next check.
bool examiner_check(const LabEntry *entry, const Text *source, Verdict **verdict, Error *error);
// The first trial's right picture, which lasts until the next check. The lab must have pictures.
const Image *examiner_expect(const LabEntry *entry);

// Sees that the trial has both its pictures, and marks where they differ. False if it has none.
bool verdict_compare(Verdict *verdict, Image *difference);
// After that: whether the diagnosis gives a pixel as its example.
bool verdict_names_pixel(const Verdict *verdict, int *x, int *y);
// The expected picture, the student's and their difference. False if the verdict has none.
bool verdict_draw(Verdict *verdict, Image *image);
