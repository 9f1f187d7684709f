// Allocation that never returns NULL, and growable arrays. Release both with free().
#pragma once

#include <stddef.h>
#include <stdlib.h>

enum { CACHE_LINE = 64 }; // in bytes

#define COUNT_OF(fixed_array) ((int)(sizeof(fixed_array) / sizeof((fixed_array)[0])))

void *memory_zeroed(size_t count, size_t item_size);
void *memory_resize(void *memory, size_t count, size_t item_size);
void *memory_copy(const void *memory, size_t count, size_t item_size);

// Every frame frees several pictures and asks for them again. This keeps such blocks in the
// program, where otherwise each would go back to the system and be paged in afresh. The first
// of them get large pages, where the system has such things.
void memory_keep_large_blocks(void);
// It starts on a cache line. If it is large, the system is asked to use large pages for it.
void *memory_aligned(size_t size);

// `ARRAY(int) numbers = {0}; array_push(&numbers, 7); array_free(&numbers);`
// A push may move the items: do not hold a pointer to one across it.
#define ARRAY(Type)                                                                                \
    struct {                                                                                       \
        Type *items; /* NOLINT(bugprone-macro-parentheses): a type cannot be bracketed */          \
        int count, capacity;                                                                       \
    }

// NOLINTBEGIN(bugprone-sizeof-expression): the items may themselves be pointers
#define array_reserve(array, wanted)                                                               \
    ((array)->items =                                                                              \
         array_grown((array)->items, &(array)->capacity, (wanted), sizeof *(array)->items))

#define array_bytes(array) ((size_t)(array)->capacity * sizeof *(array)->items)
// NOLINTEND(bugprone-sizeof-expression)

#define array_push(array, ...)                                                                     \
    ((void)(((array)->items && (array)->count < (array)->capacity) ||                              \
            array_reserve((array), (array)->count + 1)),                                           \
     (array)->items[(array)->count] = (__VA_ARGS__), (void)(array)->count++)

#define array_free(array)                                                                          \
    (free((array)->items), (array)->items = NULL, (void)((array)->count = (array)->capacity = 0))

void *array_grown(void *items, int *capacity, int wanted, size_t item_size);
