// Makes a student's one file into the program "lab", in a folder that it empties first.
#pragma once

#include "base/workspace.h"

typedef struct {
    const char *file_name;
    const Text *source;
    const char *caller;
    // Otherwise the compiler is asked to start each variable with a value that is never right.
    bool leaves_variables_alone;
} Recipe;

// False if there is no program. Then either `outage` is set, or `messages` says what is wrong with
// the source. After a success they are the warnings.
bool compiler_build(const Scratch *folder, Recipe recipe, Text *messages, Error *outage);
