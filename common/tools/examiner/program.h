// One run of a student's program, which compiler_build() left in a folder.
#pragma once

#include "base/child.h"
#include "tools/examiner/wire.h"

// Deals with one message, and the bytes that were `sent` with it. False ends the run.
typedef bool Listener(const Message *message, const Text *sent, double *result, Text *reply);

typedef struct {
    const char *folder;
    const char *file_name; // of the student's source
    Limits limits;
    Question question;
    const double *in;
    double *out;
    Listener *listen;
} Errand;

typedef struct {
    bool answered;   // in full, and within the limits
    bool is_damaged; // it sent what is no message
    Text printed;    // the caller frees it
    // Where it did not answer.
    Ending ending;
    int code;     // the exit code
    Phrase crash; // "a segmentation fault", and what commonly causes one
    int line;     // of the student's file, where it crashed; or 0 if that is not known
} Outcome;

// False if it could not be started, through no fault of the student's.
bool program_run(const Errand *errand, Outcome *outcome, Error *outage);
