#define _DEFAULT_SOURCE // NOLINT(bugprone-reserved-identifier): for madvise()

#include "platform/self.h"

#include <dlfcn.h>
#include <limits.h>
#include <signal.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>
#include <unistd.h>

#ifdef __GLIBC__
#include <malloc.h>
#endif

#ifdef __APPLE__
#include <mach-o/dyld.h>
#endif

static char own_path[PATH_MAX];

static bool ask_for_own_path(void) {
#ifdef __APPLE__
    char path[PATH_MAX];
    return _NSGetExecutablePath(path, &(uint32_t){sizeof path}) == 0 && realpath(path, own_path);
#else
    return realpath("/proc/self/exe", own_path);
#endif
}

const char *os_begin(const char *argv0) {
    static char folder[PATH_MAX];
    signal(SIGPIPE, SIG_IGN);
    signal(SIGXFSZ, SIG_IGN);
    if (ask_for_own_path() || (argv0 && strchr(argv0, '/') && realpath(argv0, own_path))) {
        snprintf(folder, sizeof folder, "%.*s", (int)(strrchr(own_path, '/') - own_path + 1),
                 own_path);
    } else {
        snprintf(own_path, sizeof own_path, "%s", argv0 ? argv0 : "");
    }
    return folder;
}

const char *os_own_path(void) {
    return own_path;
}

// NOLINTNEXTLINE(readability-non-const-parameter): Windows changes them
void os_take_arguments(int *count, char ***arguments) {
    (void)count, (void)arguments;
}

void os_show_failure(const char *message) {
    (void)message;
}

long os_own_number(void) {
    return getpid();
}

void os_become(char *path, char *argument) {
    fflush(NULL);
    execvp(path, (char *[]){path, argument, NULL});
}

bool os_is_on_path(const char *name) {
    bool found = false;
    for (const char *rest = getenv("PATH"); rest && *rest && !found;) {
        int length = (int)strcspn(rest, ":");
        char path[PATH_MAX];
        snprintf(path, sizeof path, "%.*s/%s", length, rest, name);
        found = *rest == '/' && access(path, X_OK) == 0; // any other is lost at the next cd
        rest += length + (rest[length] == ':');
    }
    return found;
}

bool os_has_display(void) {
#ifdef __linux__
    const char *x11 = getenv("DISPLAY"), *wayland = getenv("WAYLAND_DISPLAY");
    return (x11 && *x11) || (wayland && *wayland);
#else
    return true;
#endif
}

const char *os_driver_advice(void) {
    return NULL;
}

const char *os_variable(const char *name) {
    return getenv(name);
}

void os_set_variable(const char *name, const char *value) {
    setenv(name, value, 1);
}

const char *os_load_library(const char *name) {
    return dlopen(name, RTLD_LAZY) ? NULL : dlerror();
}

void *os_library_symbol(const char *library, const char *name) {
    void *handle = dlopen(library, RTLD_LAZY);
    return handle ? dlsym(handle, name) : NULL;
}

void os_ask_for_large_pages(void *memory, size_t size) {
#ifdef MADV_HUGEPAGE
    size_t to_boundary = -(uintptr_t)memory % LARGE_PAGE;
    if (memory && size > to_boundary) {
        madvise((char *)memory + to_boundary, size - to_boundary, MADV_HUGEPAGE);
    }
#else
    (void)memory;
    (void)size;
#endif
}

void *os_allocate_aligned(size_t unit, size_t size) {
    void *memory = aligned_alloc(unit, size);
    if (unit == LARGE_PAGE) {
        os_ask_for_large_pages(memory, size);
    }
    return memory;
}

void os_free_aligned(void *memory) {
    free(memory);
}

void os_keep_freed_memory(void) {
#ifdef __GLIBC__
    enum { FIRST_HEAP = 64 << 20, LARGEST_KEPT = 32 << 20 };
    mallopt(M_TRIM_THRESHOLD, 4 * FIRST_HEAP);
    mallopt(M_MMAP_MAX, 0); // so that this block is cut from the heap, and goes back to it
    char *heap = malloc(FIRST_HEAP);
    os_ask_for_large_pages(heap, FIRST_HEAP);
    free(heap);
    mallopt(M_MMAP_MAX, UINT16_MAX);
    mallopt(M_MMAP_THRESHOLD, LARGEST_KEPT);
#endif
}
