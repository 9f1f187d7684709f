// Stands before the C library's, in a browser, to add what a desktop's has and WASI's lacks.
#pragma once
#pragma GCC system_header

#include_next <stdlib.h>

#ifdef _GNU_SOURCE
void qsort_r(void *items, size_t count, size_t size,
             int (*compare)(const void *, const void *, void *), void *context);
#endif
