#define _DEFAULT_SOURCE // NOLINT(bugprone-reserved-identifier): for madvise()

#include "base/memory.h"

#include "base/error.h"

#include <limits.h>
#include <stdint.h>
#include <string.h>
#include <sys/mman.h>

#ifdef __GLIBC__
#include <malloc.h>
#endif

enum { LARGE_PAGE = 2 << 20 };

// Only advice: without it all still works.
static void ask_for_large_pages(char *memory, size_t size) {
#ifdef MADV_HUGEPAGE
    size_t to_boundary = -(uintptr_t)memory % LARGE_PAGE;
    if (memory && size > to_boundary) {
        madvise(memory + to_boundary, size - to_boundary, MADV_HUGEPAGE);
    }
#else
    (void)memory;
    (void)size;
#endif
}

void memory_keep_large_blocks(void) {
#ifdef __GLIBC__
    enum { FIRST_HEAP = 64 << 20, LARGEST_KEPT = 32 << 20 };
    mallopt(M_TRIM_THRESHOLD, 4 * FIRST_HEAP);
    mallopt(M_MMAP_MAX, 0); // so that this block is cut from the heap, and goes back to it
    char *heap = malloc(FIRST_HEAP);
    ask_for_large_pages(heap, FIRST_HEAP);
    free(heap);
    mallopt(M_MMAP_MAX, UINT16_MAX);
    mallopt(M_MMAP_THRESHOLD, LARGEST_KEPT);
#endif
}

static void *or_exit(void *memory, size_t count, size_t item_size) {
    if (!memory) {
        error_exit(STATUS_BAD_INPUT, "out of memory (%.0f MB more): try a smaller size or scene",
                   (double)count * (double)item_size / 1e6);
    }
    return memory;
}

void *memory_zeroed(size_t count, size_t item_size) {
    return or_exit(calloc(count ? count : 1, item_size), count, item_size);
}

void *memory_resize(void *memory, size_t count, size_t item_size) {
    bool overflows = count > SIZE_MAX / item_size;
    return or_exit(overflows ? NULL : realloc(memory, (count ? count : 1) * item_size), count,
                   item_size);
}

void *memory_copy(const void *memory, size_t count, size_t item_size) {
    void *copy = memory_resize(NULL, count, item_size);
    return count ? memcpy(copy, memory, count * item_size) : copy;
}

void *memory_aligned(size_t size) {
    size_t unit = size >= LARGE_PAGE / 2 ? LARGE_PAGE : CACHE_LINE;
    size_t whole = (size / unit + 1) * unit;
    void *memory = or_exit(whole > size ? aligned_alloc(unit, whole) : NULL, size, 1);
    if (unit == LARGE_PAGE) {
        ask_for_large_pages(memory, whole);
    }
    return memory;
}

void *array_grown(void *items, int *capacity, int wanted, size_t item_size) {
    if (wanted <= *capacity) {
        return items;
    }
    int doubled = *capacity > INT_MAX / 2 ? INT_MAX : 2 * *capacity + 8;
    *capacity = wanted > doubled ? wanted : doubled;
    return memory_resize(items, *capacity, item_size);
}
