// One student's work: finding each lab among their files, folders and zips.
#pragma once

#include "tools/grader/choice.h"
#include "tools/grader/listing.h"
#include "tools/grader/text.h"

// For one student. Only lab sources and zips are unpacked, so nothing else counts as bytes.
enum { MOST_UNPACKED_BYTES = 256 << 20, MOST_ZIP_ENTRIES = 20000, DEEPEST_ZIP = 3 };

typedef struct {
    char *path;
    char *student, *id; // the id is NULL unless the course system gives one
    bool is_in_class, is_late;
    Choice *choices; // one for each lab of the catalog
    int labs_found;
    bool has_many_owners; // its labs bear a course system's names for several students
    bool lacks_libzip;
    bool has_course;    // a copy of one, which is never read
    Strings warnings;   // what may have cost marks, and so needs a look
    Strings files_read; // on the disk
} Submission;

typedef ARRAY(Submission) Submissions;

// Fills in all from `choices` on. `prefix` is put before the items' names.
void submission_gather(Submission *submission, const Listing *listing, const Items *items,
                       const char *prefix);
// A folder or a zip file that is all one student's. What cannot be read becomes a warning.
Submission submission_open(const char *path);
void submission_destroy(Submission *submission);

// What the terminal calls it.
static inline const char *submission_label(const Submission *submission) {
    return submission->is_in_class ? submission->student : submission->path;
}
