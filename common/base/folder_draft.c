#include "base/folder_draft.h"

#include "base/file.h"
#include "base/memory.h"
#include "base/workspace.h"
#include "platform/files.h"

#include <errno.h>
#include <string.h>

static const char UNFINISHED[] = ".hsr-draft", FINISHED[] = ".hsr-ready", LIST[] = ".hsr-files";
static const char LIST_HEADING[] = "# Written by hsr, format 1\n";

bool folder_path_is_plain(const char *name) {
    const char *allowed = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789-_./";
    size_t length = strspn(name, allowed);
    return length > 0 && length < sizeof(Phrase) - sizeof UNFINISHED && !name[length] &&
           !strchr("./", *name) && !strstr(name, "/.") && !strstr(name, "//");
}

bool folder_name_is_plain(const char *name) {
    return folder_path_is_plain(name) && strchr(name, '/') == strrchr(name, '/');
}

static char *path_within(const char *folder, const char *inner, const char *name) {
    return workspace_path(folder, phrase("%s/%s", inner, name).text);
}

char *folder_current_path(const char *folder, const char *name) {
    char *waiting = path_within(folder, FINISHED, name);
    if (file_exists(waiting)) {
        return waiting;
    }
    free(waiting);
    return workspace_path(folder, name);
}

static void remove_inner(const char *folder, const char *inner) {
    char *path = workspace_path(folder, inner);
    os_empty_folder(path);
    os_remove_folder(path);
    os_remove_file(path); // if it was no folder
    free(path);
}

// The folder that a plain name is in: "pictures/", or "".
static char *parent_of(const char *folder, const char *name) {
    const char *slash = strrchr(name, '/');
    return workspace_path(folder, phrase("./%.*s", slash ? (int)(slash - name) : 0, name).text);
}

static bool make_parent(const char *folder, const char *name, Error *error) {
    char *parent = parent_of(folder, name);
    bool ok = workspace_make(parent, error);
    free(parent);
    return ok;
}

// Empty if it is missing, or is not a list that this release can read.
static Text read_list(char *path) {
    Text list = {0};
    if (!file_read(path, 1 << 24, &list, &(Error){0}) ||
        strncmp(text_string(&list), LIST_HEADING, strlen(LIST_HEADING)) != 0) {
        text_free(&list);
    }
    free(path);
    return list;
}

static bool next_name(const char **cursor, Phrase *name) {
    while (**cursor) {
        int length = (int)strcspn(*cursor, "\n");
        *name = phrase("%.*s", length, *cursor);
        *cursor += length + ((*cursor)[length] == '\n');
        if (folder_path_is_plain(name->text)) {
            return true;
        }
    }
    return false;
}

// With each folder of which it was the last file.
static void remove_listed(const char *folder, Phrase name) {
    char *path = workspace_path(folder, name.text);
    os_remove_file(path);
    for (char *slash; (slash = strrchr(name.text, '/'));) {
        *slash = '\0';
        *strrchr(path, '/') = '\0';
        os_remove_folder(path);
    }
    free(path);
}

static void remove_stale(const char *folder, const Text *current) {
    Text old = read_list(workspace_path(folder, LIST));
    Phrase name;
    for (const char *cursor = text_string(&old); next_name(&cursor, &name);) {
        if (!strstr(text_string(current), phrase("\n%s\n", name.text).text)) {
            remove_listed(folder, name);
        }
    }
    text_free(&old);
}

static bool move_into_place(const char *folder, const char *name, Error *error) {
    char *from = path_within(folder, FINISHED, name), *to = workspace_path(folder, name);
    bool ok =
        !file_exists(from) ||
        (make_parent(folder, name, error) &&
         (os_rename(from, to) || error_set(error, "cannot write %s: %s", to, strerror(errno))));
    free(from);
    free(to);
    return ok;
}

// It can be stopped at any point and run again.
static bool settle(const char *folder, Error *error) {
    Text list = read_list(path_within(folder, FINISHED, LIST));
    bool ok = true;
    Phrase name;
    for (const char *cursor = text_string(&list); ok && next_name(&cursor, &name);) {
        ok = move_into_place(folder, name.text, error);
    }
    if (ok && list.length > 0) {
        remove_stale(folder, &list);
        ok = move_into_place(folder, LIST, error);
    }
    if (ok) {
        remove_inner(folder, FINISHED);
    }
    text_free(&list);
    return ok;
}

static void release(FolderDraft *draft) {
    os_unlock_folder(draft->lock);
    new_folders_end(&draft->made); // if nothing came of them
    free(draft->folder);
    text_free(&draft->names);
}

bool folder_draft_begin(FolderDraft *draft, const char *folder, Error *error) {
    *draft = (FolderDraft){string_copy(folder), .made_folder = !workspace_exists(folder)};
    text_append(&draft->names, "%s", LIST_HEADING);
    bool ok = new_folders_make(&draft->made, folder, error);
    draft->lock = os_lock_folder(folder);
    if (ok && draft->lock < 0 && errno == EWOULDBLOCK) {
        draft->made_folder = false;
        new_folders_keep(&draft->made);
        ok = error_set(error, "cannot write in %s: another hsr is writing there", folder);
    } else if (ok && (draft->lock < 0 || !os_may_write(folder))) {
        ok = error_set(error, "cannot write in %s: %s", folder, strerror(errno));
    }
    if (!ok || !settle(folder, error)) {
        release(draft);
        return false;
    }
    remove_inner(folder, UNFINISHED);
    return true;
}

// So that nothing is left to go wrong once the draft is the current set.
static bool check_destination(const char *folder, const char *name, Error *error) {
    char *path = workspace_path(folder, name), *parent = parent_of(folder, name);
    bool ok = !workspace_has(parent) || file_check_writable(path, error);
    free(path);
    free(parent);
    return ok;
}

static bool write_unfinished(const char *folder, const char *name, const Text *content,
                             Error *error) {
    char *inner = workspace_path(folder, UNFINISHED), *path = workspace_path(inner, name);
    bool ok = check_destination(folder, name, error) && make_parent(inner, name, error) &&
              file_write(path, content, error);
    free(inner);
    free(path);
    return ok;
}

bool folder_draft_add(FolderDraft *draft, const char *name, Text content, Error *error) {
    bool ok = folder_path_is_plain(name) ? write_unfinished(draft->folder, name, &content, error)
                                         : error_set(error, "'%.80s' is not a plain name", name);
    text_append(&draft->names, "%s\n", name);
    text_free(&content);
    return ok;
}

bool folder_draft_end(FolderDraft *draft, bool keep, Error *error) {
    const char *folder = draft->folder;
    char *from = workspace_path(folder, UNFINISHED), *to = workspace_path(folder, FINISHED);
    bool ok = keep && write_unfinished(folder, LIST, &draft->names, error) &&
              (os_rename(from, to) ||
               error_set(error, "cannot write in %s: %s", folder, strerror(errno))) &&
              settle(folder, error);
    remove_inner(folder, UNFINISHED);
    free(from);
    free(to);
    release(draft);
    return ok;
}
