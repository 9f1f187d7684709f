// The text file that describes an instructor's own lab.
#pragma once

#include "tools/examiner/lab_set.h"

#define OWN_LAB_TEXT "lab.txt"

typedef struct {
    char *title, *lesson, *hints[HINT_COUNT];
    const LabEntry *scene; // the lab whose scenes it borrows
    int lesson_line;
} OwnLabText;

bool own_lab_text_read(const char *folder, OwnLabText *text, Error *error);
// With none of the instructor's comments.
Text own_lab_text_format(const OwnLabText *text);
