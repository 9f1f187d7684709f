// The table and the files that hsr lab grade writes.
#pragma once

#include "tools/examiner/request.h"
#include "tools/grader/submission.h"

typedef enum { MARK_PASSED, MARK_FAILED, MARK_NOT_COMPILED, MARK_MISSING } MarkStatus;

typedef struct {
    MarkStatus status;
    char *detail;
    bool stage_passed[MOST_STAGES];
} LabMark;

typedef struct {
    const LabRequest *request;
    Submissions submissions;
    LabMark *marks; // a row of the request's labs for each submission
} Marks;

static inline LabMark *marks_row(const Marks *marks, int submission) {
    return &marks->marks[submission * marks->request->labs.count];
}

int marks_count(const LabMark *marks, int count, MarkStatus status);

// Whether the points say more than the count of labs passed: there is a course, or a lab has
// stages.
bool marks_are_weighted(const Marks *marks);
// "2.33 of 5 points"
Phrase marks_points_phrase(const Marks *marks, int submission);

Phrase marks_legend(const Marks *marks);
Text marks_table(const Marks *marks);
Text marks_format(int output, const Marks *marks);
