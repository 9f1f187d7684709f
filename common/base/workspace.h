// Folders to work in: lasting ones, scratch ones, and waiting for a file in one to be saved.
#pragma once

#include "base/text.h"

// "folder/name". The caller frees it.
char *workspace_path(const char *folder, const char *name);
bool workspace_exists(const char *folder);
// Makes the folder and its parents, where they are missing.
bool workspace_make(const char *folder, Error *error);
// Whether anything has this name, be it a link that leads nowhere.
bool workspace_has(const char *path);
// The nearest folder, from the working one upward, that holds `name`: "." or a full path, which the
// caller frees. NULL if there is none.
char *workspace_find_above(const char *name);

// A private temporary folder. It is removed however this program ends.
typedef struct {
    char *path;
    int janitor, lifeline;
} Scratch;

bool scratch_create(Scratch *scratch, Error *error);
void scratch_empty(const Scratch *scratch);
void scratch_destroy(Scratch *scratch);

typedef struct {
    int descriptor; // -1 where the system gives no notice of changes
} SaveWatch;

SaveWatch save_watch_create(const char *folder);
// Returns as soon as a file is saved, and in any case within a fraction of a second, because shared
// and network folders give no notice. The caller looks for what has changed.
void save_watch_wait(const SaveWatch *watch);
// The same, but also as soon as there is something to read from `line`. Returns whether there is.
bool save_watch_wait_or(const SaveWatch *watch, int line);
void save_watch_destroy(SaveWatch *watch);
