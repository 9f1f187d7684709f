// The labs that this program was handed.
#pragma once

#include "tools/examiner/exercise.h"

typedef struct {
    const Lab *lab; // NULL ends the list
    int number;
    const char *name;    // "enable-test"
    const char *file;    // "01-enable-test.c"
    double points;       // 1, unless a course says otherwise
    const char *starter; // an instructor's own. NULL for one that came with hsr
} LabEntry;

extern const LabEntry *lab_catalog;
extern int lab_count;

void lab_set_adopt(const LabEntry *labs);
