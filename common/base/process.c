#include "base/process.h"

#include <errno.h>
#include <limits.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

static char
    own_folder[PATH_MAX]; // with its last slash; empty when unknown, which leaves it to PATH

void process_start(const char *argv0) {
    signal(SIGPIPE, SIG_IGN);
    signal(SIGXFSZ, SIG_IGN);
    bool found = realpath("/proc/self/exe", own_folder) ||
                 (argv0 && strchr(argv0, '/') && realpath(argv0, own_folder));
    own_folder[found ? strrchr(own_folder, '/') - own_folder + 1 : 0] = '\0';
}

void process_sibling_path(const char *name, Text *path) {
    text_append(path, "%s%s", own_folder, name);
}

bool process_is_on_path(const char *name) {
    bool found = false;
    for (const char *rest = getenv("PATH"); rest && *rest && !found;) {
        int length = (int)strcspn(rest, ":");
        Text path = {0};
        text_append(&path, "%.*s/%s", length, rest, name);
        found = *rest == '/' && access(path.bytes, X_OK) == 0; // any other is lost at the next cd
        text_free(&path);
        rest += length + (rest[length] == ':');
    }
    return found;
}

bool process_become(const char *name, Error *error) {
    Text path = {0};
    process_sibling_path(name, &path);
    fflush(NULL);
    execvp(path.bytes, (char *[]){path.bytes, NULL});
    error_format(error, "cannot start %s: %s", path.bytes, strerror(errno));
    text_free(&path);
    return false;
}

void process_set_variable(const char *name, const char *value) {
    setenv(name, value, 1);
}
