// Replacing a set of files in a folder: all of them or none, however the program ends.
//
// The new files are written to a hidden folder inside it. One rename makes them the current set,
// and then they move into place. The folder keeps a list of them, so that the next draft can remove
// those that it no longer has. No other file is touched.
#pragma once

#include "base/folder.h"

typedef struct {
    char *folder;
    Text names;
    int lock;
    bool made_folder;
    NewFolders made; // it and its parents, where they were missing
} FolderDraft;

// Makes the folder if it is missing, and clears up after a draft that was interrupted.
bool folder_draft_begin(FolderDraft *draft, const char *folder, Error *error);
// `name` is a plain path. Frees the content.
bool folder_draft_add(FolderDraft *draft, const char *name, Text content, Error *error);
// Ends a draft that was begun. Without `keep` the folder stays as it was, and the result is false.
bool folder_draft_end(FolderDraft *draft, bool keep, Error *error);

// Where a file of the current set is, even if it has yet to move into place. The caller frees it.
char *folder_current_path(const char *folder, const char *name);
// Whether it is like "a.png" or "pictures/a-1.png", and so cannot lead out of its folder.
bool folder_name_is_plain(const char *name);
// The same, at any depth.
bool folder_path_is_plain(const char *name);
