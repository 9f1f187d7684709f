// The part of a student's program that differs from one system to another: what fresh memory holds,
// noting where a crash happened, and what a browser's C library lacks.
#define _GNU_SOURCE // NOLINT(bugprone-reserved-identifier)
#include "sender.h"

#include <stdbool.h>
#include <stdlib.h>
#include <string.h>

#ifdef __wasi__ // where the browser notes the crash

static int fresh_byte;

void hsr_prepare_system(int leftover) {
    fresh_byte = leftover;
}

// The linker puts this in the place of malloc().
void *__real_malloc(size_t size);
void *__wrap_malloc(size_t size);
void *__wrap_malloc(size_t size) {
    void *memory = __real_malloc(size);
    return memory ? memset(memory, fresh_byte, size) : NULL;
}

static int (*compare_in_context)(const void *, const void *, void *);
static void *sort_context;

static int compare_two(const void *a, const void *b) {
    return compare_in_context(a, b, sort_context);
}

// Weak, in case the student has one of their own.
__attribute__((weak)) void qsort_r(void *items, size_t count, size_t size,
                                   int (*compare)(const void *, const void *, void *),
                                   void *context) {
    compare_in_context = compare;
    sort_context = context;
    qsort(items, count, size, compare_two);
}

#elif defined(_WIN32) // where hsr is built, but runs no lab

void hsr_prepare_system(int leftover) {
    (void)leftover;
}

#else

#include <fcntl.h>
#include <signal.h>
#include <unistd.h>
#include <unwind.h>
#ifdef __GLIBC__
#include <malloc.h>
#endif

#ifdef __APPLE__
#include <mach-o/dyld.h>

static uintptr_t load_offset(void) {
    return (uintptr_t)_dyld_get_image_vmaddr_slide(0);
}
#else
#include <link.h>

static int take_first(struct dl_phdr_info *program, size_t size, void *offset) {
    (void)size;
    *(uintptr_t *)offset = program->dlpi_addr;
    return 1;
}

static uintptr_t load_offset(void) {
    uintptr_t offset = 0;
    dl_iterate_phdr(take_first, &offset);
    return offset;
}
#endif

typedef struct {
    int file, count;
    uintptr_t offset;
} Trail;

// Written at once, since the stack may be too damaged to follow further. printf() is not safe here.
static _Unwind_Reason_Code note_call(struct _Unwind_Context *frame, void *data) {
    enum { MOST_CALLS = 32, DIGITS = 2 * sizeof(uintptr_t) };
    Trail *trail = data;
    int is_exact = 0; // or else it is where the call returns to, which may be on the next line
    uintptr_t address = _Unwind_GetIPInfo(frame, &is_exact) - trail->offset;
    address -= !is_exact;
    char word[DIGITS + 3] = " 0x";
    for (int i = DIGITS + 2; i > 2; i--, address /= 16) {
        word[i] = "0123456789abcdef"[address % 16];
    }
    bool goes_on = write(trail->file, word, sizeof word) > 0 && ++trail->count < MOST_CALLS;
    return goes_on ? _URC_NO_REASON : _URC_END_OF_STACK;
}

static void note_crash(int signal_number) {
    Trail trail = {open(CRASH_TRAIL_FILE, O_WRONLY | O_CREAT | O_TRUNC, 0600), 0, load_offset()};
    _Unwind_Backtrace(note_call, &trail);
    raise(signal_number); // which now has its usual effect
}

void hsr_prepare_system(int leftover) {
    static char spare_stack[1 << 17]; // endless recursion leaves none of the usual one
    static const int signals[] = {SIGSEGV, SIGBUS, SIGFPE, SIGABRT, SIGILL, SIGTRAP};
    sigaltstack(&(stack_t){.ss_sp = spare_stack, .ss_size = sizeof spare_stack}, NULL);
    struct sigaction action = {.sa_flags = (int)(SA_ONSTACK | SA_RESETHAND | SA_NODEFER)};
    action.sa_handler = note_crash;
    for (size_t i = 0; i < sizeof signals / sizeof *signals; i++) {
        sigaction(signals[i], &action, NULL);
    }
#ifdef M_PERTURB
    mallopt(M_PERTURB, ~leftover & 0xFF); // malloc() fills with the complement
#else
    (void)leftover;
#endif
}

#endif
