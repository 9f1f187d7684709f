// What a handed-in file's name says: whose it is, which lab, and which attempt.
#pragma once

#include "tools/grader/text.h"

#include "tools/examiner/lab_set.h"

typedef enum { SYSTEM_NONE, SYSTEM_CANVAS, SYSTEM_MOODLE, SYSTEM_BLACKBOARD } CourseSystem;

// What a course system has put before the name of a student's file or folder.
typedef struct {
    CourseSystem system;
    Slice student, id; // Blackboard's `student` begins with the assignment's title
    Slice attempt;     // Canvas's number for the upload, or Blackboard's date
    bool is_late;
    Slice rest; // the student's own name for it
} Stamp;

Stamp stamp_read(Slice name);
bool stamp_has_same_owner(const Stamp *a, const Stamp *b);

// Hidden files and folders, and what archivers and desktops add.
bool name_is_clutter(Slice name);

// The lab that a file is, or NULL. `is_loose` says that more than a copy's number follows its name.
const LabEntry *lab_of_name(Slice name, bool *is_loose);
// Also for a lab that is not in the course.
bool name_is_a_lab(Slice name);

// Above 0 if the names show that `a` was handed in after `b`, below 0 if before, and otherwise 0.
int path_compare_attempts(const char *a, const char *b);
