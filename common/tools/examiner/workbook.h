// A student's folder. docs/lab-reference.md gives its format, which later releases must read.
#pragma once

#include "tools/examiner/lab_set.h"

enum { WORKBOOK_FORMAT = 1 };
#define WORKBOOK_MARKER "hsr-labs.txt"

typedef struct {
    char *folder;
    int labs_to_add; // for a folder from the first release: the labs that have come since
} Workbook;

// Makes lab_catalog what workbook_create() is to write: the labs of the course file, or with NULL
// those of the folder's own course, or else all. It writes nothing.
bool workbook_prepare(const char *folder, const char *course, Error *error);
// Adds whatever is missing, and counts the labs that were. It changes no file of the student's.
bool workbook_create(const char *folder, const char *course, int *added, Error *error);

// These make lab_catalog the folder's labs, so they come before examiner_begin(). A folder with no
// course and no file of a lab after the first release's has only that release's labs.
bool workbook_open_folder(Workbook *book, const char *folder, Error *error);
// The one that holds the working folder.
bool workbook_open(Workbook *book, Error *error);
void workbook_close(Workbook *book);
// Says on standard error that init would add labs, if it would.
void workbook_offer_more(const Workbook *book);

// Messages name the file alone, and not its folder.
bool lab_read_source(const char *folder, const LabEntry *entry, Text *source, Error *error);

typedef enum { LAB_MISSING, LAB_NOT_STARTED, LAB_UNCHECKED, LAB_FAILING, LAB_PASSED } LabState;

// These are notes for the student alone. Where they cannot be read or written, they are forgotten.
LabState workbook_state(const Workbook *book, const LabEntry *entry);
void workbook_note_verdict(const Workbook *book, const LabEntry *entry, const Text *source,
                           bool passed);
int workbook_hints_seen(const Workbook *book, const LabEntry *entry);
void workbook_note_hints(const Workbook *book, const LabEntry *entry, int seen);

// With NULL, removes the lab's picture. The caller frees the path.
char *workbook_set_picture(const Workbook *book, const LabEntry *entry, const Image *image,
                           Error *error);
// `backup` gets the path of the copy, unless there was nothing to keep.
bool workbook_reset(const Workbook *book, const LabEntry *entry, Text *backup, Error *error);
