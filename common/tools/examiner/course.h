// A course file: which labs, in what order, for how many points. See docs/grading-reference.md.
//
//     format 1
//     title Graphics, spring term
//     1-8             1      # points for each
//     z-buffer        2.5
//     101 own/fog     3      # an instructor's own lab: its number, and its folder
#pragma once

#include "tools/examiner/lab_set.h"

enum { COURSE_FORMAT = 1, MOST_POINTS = 1000 };

// Where a student's folder keeps its course, and under it a folder for each of the course's own
// labs, which has the lab's name.
#define COURSE_COPY "hsr-course.txt"
#define COURSE_OWN_LABS "hsr-course"

// Makes lab_catalog the course's labs, in its order and with its points. A mistake is named with
// its file and line, and changes nothing.
bool course_adopt(const char *path, Error *error);
// Goes back to all the built-in labs, at one point each.
void course_forget(void);
// Empty if there is none. It is the instructor's text, with no control characters.
const char *course_title(void);

// The adopted course as a student gets it: with none of the instructor's comments or paths.
void course_append_copy(Text *text);
