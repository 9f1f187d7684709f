// The labs that this program was handed, and those of them that are in use.
#pragma once

#include "tools/examiner/exercise.h"

// The first release had labs 1 to 18. No lab that comes with hsr will be numbered past 100.
enum { FIRST_RELEASE_LABS = 18, FIRST_OWN_LAB = 101, LAST_OWN_LAB = 999 };

typedef struct {
    const Lab *lab; // NULL ends the list
    int number;
    const char *name;    // "enable-test"
    const char *file;    // "01-enable-test.c"
    double points;       // 1, unless a course says otherwise
    const char *starter; // an instructor's own. NULL for one that came with hsr
} LabEntry;

typedef ARRAY(const LabEntry *) LabList;

extern const LabEntry *built_in_labs;
// In use, and in order: all of those, or a course's.
extern const LabEntry *lab_catalog;
extern int lab_count;

// Makes these the built-in labs, and the catalog.
void lab_set_adopt(const LabEntry *labs);
// Makes a copy of these the catalog, which ends the life of an earlier copy's entries. `absence`
// says why another lab cannot be had, as in "is not in this course".
void lab_set_choose(const LabEntry *labs, int count, const char *absence);

// In the catalog, by number, name or file name. NULL if there is none, with a message that
// suggests one.
const LabEntry *lab_find(const char *word, Error *error);
// Adds the lab of `labs` that the word names, or all in a range such as "3-8".
bool labs_select(const LabEntry *labs, const char *word, LabList *selected, Error *error);

void lab_append_starter(const LabEntry *entry, Text *source);
