// What hsr lab was asked to do.
#pragma once

#include "tools/command/arguments.h"

#include "tools/examiner/examiner.h"
#include "tools/examiner/workbook.h"

enum { GRADE_CSV, GRADE_JUNIT, GRADE_GRADESCOPE, GRADE_REPORT, GRADE_OUTPUT_COUNT };

typedef struct {
    Workbook book;
    const char *course;            // the file given to init or grade, or NULL
    ARRAY(const char *) lab_words; // as typed. They have a meaning once the course is known
    LabList labs;                  // those named, or else all
    ARRAY(const char *) folders;
    ARRAY(const char *) classes; // for grade: whole downloads
    ExamOptions exam;
    int jobs;
    const char *outputs[GRADE_OUTPUT_COUNT];
    // For run: the words after the lab's name.
    int option_count;
    char *const *options;
} LabRequest;

bool request_add_lab(LabRequest *request, const char *word, Error *error);
// "1-8,11,z-buffer". With a course, they are kept in its order.
bool request_add_labs(LabRequest *request, const char *list, Error *error);
