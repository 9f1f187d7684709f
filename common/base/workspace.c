#include "base/workspace.h"

#include "base/line.h"
#include "base/memory.h"
#include "platform/files.h"
#include "platform/processes.h"

#include <errno.h>
#include <string.h>

char *workspace_path(const char *folder, const char *name) {
    size_t length = strlen(folder);
    bool is_here = string_equal(folder, ".");
    Text path = {0};
    text_append(&path, "%s%s%s", is_here ? "" : folder,
                is_here || (length && folder[length - 1] == '/') ? "" : "/", name);
    return path.bytes;
}

bool workspace_exists(const char *folder) {
    return os_path_facts(folder, true).kind == PATH_FOLDER;
}

bool workspace_has(const char *path) {
    return os_path_facts(path, false).kind != PATH_MISSING;
}

bool workspace_make(const char *folder, Error *error) {
    char *path = string_copy(folder);
    size_t root = os_root_length(path);
    int failure = path[root] || workspace_exists(path) ? 0 : ENOENT;
    for (size_t i = root + 1, length = strlen(path); !failure && i <= length; i++) {
        if (folder[i] == '/' || i == length) {
            path[i] = '\0';
            failure = os_make_folder(path) ? 0 : errno == EEXIST ? ENOTDIR : errno;
            failure = workspace_exists(path) ? 0 : failure;
            path[i] = folder[i];
        }
    }
    free(path);
    return !failure || error_set(error, "cannot make the folder %s: %s", *folder ? folder : "''",
                                 strerror(failure));
}

char *workspace_find_above(const char *name) {
    if (workspace_has(name)) {
        return string_copy(".");
    }
    char *folder = os_real_path(".");
    for (char *slash; folder && (slash = strrchr(folder, '/')) && slash != folder;) {
        *slash = '\0';
        char *path = workspace_path(folder, name);
        bool found = workspace_has(path);
        free(path);
        if (found) {
            return folder;
        }
    }
    free(folder);
    return NULL;
}

void scratch_empty(const Scratch *scratch) {
    os_empty_folder(scratch->path);
}

// The line closes when its owner ends, even by a signal that cannot be caught.
static void tidy_up_after(void *path, int lifeline) {
    os_detach();
    line_receive(lifeline, &(char){0}, 1);
    os_empty_folder(path);
    os_remove_folder(path);
}

bool scratch_create(Scratch *scratch, Error *error) {
    const char *parent = os_temporary_folder();
    *scratch = (Scratch){workspace_path(parent, "hsr-XXXXXX"), -1, -1};
    if (!os_make_private_folder(scratch->path)) {
        error_format(error, "cannot make a temporary folder in %s: %s. Set TMPDIR to another",
                     parent, strerror(errno));
        free(scratch->path);
        scratch->path = NULL;
        return false;
    }
    scratch->janitor = os_start_copy(tidy_up_after, scratch->path, &scratch->lifeline);
    return true;
}

void scratch_destroy(Scratch *scratch) {
    if (!scratch->path) {
        return;
    }
    scratch_empty(scratch);
    os_remove_folder(scratch->path);
    os_kill(scratch->janitor);
    os_await(scratch->janitor);
    os_close(&scratch->lifeline);
    free(scratch->path);
    *scratch = (Scratch){0};
}

SaveWatch save_watch_create(const char *folder) {
    return (SaveWatch){os_watch_folder(folder)};
}

bool save_watch_wait_or(const SaveWatch *watch, int line) {
    LineWait waits[] = {{watch->descriptor}, {line}};
    os_wait_for_lines(waits, 2, 250);
    char events[4096];
    while (waits[0].is_ready && os_read(waits[0].line, events, sizeof events) > 0) {
    }
    return waits[1].is_ready;
}

void save_watch_wait(const SaveWatch *watch) {
    save_watch_wait_or(watch, -1);
}

void save_watch_destroy(SaveWatch *watch) {
    os_close(&watch->descriptor);
}
