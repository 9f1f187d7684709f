// This program as the system sees it: its place, its surroundings, its libraries and its memory.
#pragma once

#include <stdbool.h>
#include <stddef.h>

// Makes a closed pipe or a file-size limit an error of the write in question, and not the end of
// the program. Returns the program's own folder with its last slash, or "" if that is unknown.
const char *os_begin(const char *argv0);
// Makes main()'s arguments UTF-8, with / in their paths and no ".exe" on the program's name.
void os_take_arguments(int *count, char ***arguments);
// For a message that ends the program. It is shown in a box where there is no terminal to stay
// open.
void os_show_failure(const char *message);
const char *os_own_path(void); // or its name alone, where that is all that is known
long os_own_number(void);      // no other running program has it
// Becomes another program, with one argument or NULL. Returns only if that fails, and sets errno.
void os_become(char *path, char *argument);
// Whether a shell would find a program of this name.
bool os_is_on_path(const char *name);
bool os_has_display(void);
// How to get a GL driver, where that is not by Debian's packages. Otherwise NULL.
const char *os_driver_advice(void);

const char *os_variable(const char *name); // NULL if it is not set
void os_set_variable(const char *name, const char *value);

// NULL, or why it could not be loaded.
const char *os_load_library(const char *name);
void *os_library_symbol(const char *library, const char *name);

enum { LARGE_PAGE = 2 << 20 };

// `size` is a multiple of `unit`, which may be LARGE_PAGE.
void *os_allocate_aligned(size_t unit, size_t size);
void os_free_aligned(void *memory);
// Only advice: without it all still works.
void os_ask_for_large_pages(void *memory, size_t size);
// Asks that freed blocks stay in the program, and that the first of them get large pages.
void os_keep_freed_memory(void);
