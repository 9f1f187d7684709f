#include "tools/labs/watch.h"

#include "base/workspace.h"
#include "platform/processes.h"
#include "platform/terminal.h"
#include "tools/examiner/course.h"
#include "tools/labs/check.h"

#include <ctype.h>
#include <stdio.h>

#define CLEAR_SCREEN "\033[H\033[2J"
#define BOLD(text) "\033[1m" text "\033[0m"

typedef struct {
    Text source; // as last seen
    bool passed;
} Watched;

typedef struct {
    const LabRequest *request;
    Watched *labs; // one for each of the request's
    int count, current;
    SaveWatch saves;
    // In a terminal it keeps one screen up to date and takes keys. Otherwise it writes a log.
    bool has_screen;
    Text news, verdict; // on the screen: the lab that has just passed, and the one that has not
} Watch;

typedef enum { CHECK_CURRENT, SHOW_AGAIN, QUIT, FOLDER_HAS_GONE } Next;

static const LabEntry *current_lab(const Watch *watch) {
    return watch->request->labs.items[watch->current];
}

// The first lab from `start` on, round to the beginning, that has not passed; or -1.
static int next_to_do(const Watch *watch, int start) {
    for (int i = 0; i < watch->count; i++) {
        if (!watch->labs[(start + i) % watch->count].passed) {
            return (start + i) % watch->count;
        }
    }
    return -1;
}

static void print_heading(const Watch *watch) {
    const LabEntry *entry = current_lab(watch);
    if (watch->has_screen) {
        printf(CLEAR_SCREEN "%s%s", text_string(&watch->news), watch->news.length ? "\n" : "");
    }
    printf(watch->has_screen ? BOLD("Lab %d: %s") "\n" : "Lab %d: %s\n", entry->number,
           entry->lab->title);
    printf("Edit %s. Watch first: hsr %s\n%s", entry->file, entry->lab->lesson,
           watch->has_screen ? "\n" : "");
    fflush(stdout);
}

static void print_standing(const Watch *watch) {
    int passed = 0;
    printf("%s%s[", course_title(), *course_title() ? " " : "");
    for (int i = 0; i < watch->count; i++) {
        passed += watch->labs[i].passed;
        putchar(watch->labs[i].passed ? '#' : i == watch->current ? '>' : '.');
    }
    printf("] %d of %d passed\n", passed, watch->count);
}

// Last, where a long verdict cannot push it off the screen.
static void print_prompt(const Watch *watch) {
    const LabEntry *entry = current_lab(watch);
    int hints = watch->has_screen ? workbook_hints_seen(&watch->request->book, entry) : 0;
    for (int i = 0; i < hints; i++) {
        printf("\n" BOLD("Hint %d of %d:") " %s\n", i + 1, HINT_COUNT, entry->lab->hints[i]);
    }
    printf("%s", watch->has_screen ? "\n" : "");
    print_standing(watch);
    if (watch->has_screen) {
        printf("Waiting for you to save. Keys: %s" BOLD("n") " next lab, " BOLD("q") " quit\n",
               hints < HINT_COUNT ? BOLD("h") " hint, " : "");
    } else {
        printf("Waiting for you to save. Stuck? hsr lab hint %d. Ctrl-C stops.\n", entry->number);
    }
    fflush(stdout);
}

static Next obey(Watch *watch, int key) {
    const Workbook *book = &watch->request->book;
    const LabEntry *entry = current_lab(watch);
    if (key == 'h') {
        workbook_note_hints(book, entry, min_int(workbook_hints_seen(book, entry) + 1, HINT_COUNT));
    } else if (key == 'n') {
        watch->current = next_to_do(watch, watch->current + 1);
    }
    return key == 'q' ? QUIT : key == 'n' ? CHECK_CURRENT : SHOW_AGAIN;
}

static Next wait_for_student(Watch *watch) {
    const LabRequest *request = watch->request;
    for (;;) {
        for (int i = 0; i < watch->count; i++) {
            if (lab_has_changed(&request->book, request->labs.items[i], &watch->labs[i].source)) {
                watch->current = i;
                return CHECK_CURRENT;
            }
        }
        char *marker = workspace_path(request->book.folder, WORKBOOK_MARKER);
        bool is_there = workspace_has(marker);
        free(marker);
        if (!is_there) {
            return FOLDER_HAS_GONE;
        }
        int keys = watch->has_screen ? os_take_keys() : -1;
        unsigned char key = 0;
        if (save_watch_wait_or(&watch->saves, keys)) {
            return os_read(keys, &key, 1) == 0 ? QUIT : obey(watch, tolower(key));
        }
    }
}

// Until there is something to check, or it is over.
static Next attend(Watch *watch) {
    for (;;) {
        print_prompt(watch);
        Next next = wait_for_student(watch);
        if (next != SHOW_AGAIN) {
            return next;
        }
        print_heading(watch);
        fputs(text_string(&watch->verdict), stdout);
    }
}

static Status keep_watching(Watch *watch, Error *error) {
    const Workbook *book = &watch->request->book;
    for (int introduced = -1; watch->current >= 0; printf("\n")) {
        Watched *watched = &watch->labs[watch->current];
        if (watch->current != introduced || watch->has_screen) {
            print_heading(watch);
            introduced = watch->current;
        }
        lab_has_changed(book, current_lab(watch), &watched->source);
        text_clear(&watch->verdict);
        Status status = lab_check_one(book, current_lab(watch), &watch->verdict, error);
        if (status > STATUS_FAILED) {
            return status;
        }
        watched->passed = status == STATUS_OK;
        if (watched->passed) {
            text_append(&watch->news, "%s", watch->verdict.bytes);
            watch->current = next_to_do(watch, watch->current);
            continue;
        }
        Next next = attend(watch);
        text_clear(&watch->news);
        if (next == FOLDER_HAS_GONE) {
            error_format(error, "the folder of labs has gone");
            return STATUS_BAD_INPUT;
        }
        if (next == QUIT) {
            return STATUS_FAILED;
        }
    }
    printf("%d of %d passed. There is nothing left to do.\n", watch->count, watch->count);
    fflush(stdout);
    workbook_offer_more(book);
    return STATUS_OK;
}

Status lab_watch(const LabRequest *request, Error *error) {
    Status status = examiner_begin(request->exam, error);
    Watch watch = {.request = request,
                   .labs = memory_zeroed(request->labs.count, sizeof *watch.labs),
                   .count = request->labs.count,
                   .saves = save_watch_create(request->book.folder),
                   .has_screen = os_has_terminal()};
    for (int i = 0; i < watch.count; i++) {
        lab_has_changed(&request->book, request->labs.items[i], &watch.labs[i].source);
        watch.labs[i].passed = workbook_state(&request->book, request->labs.items[i]) == LAB_PASSED;
    }
    watch.current = next_to_do(&watch, 0);
    if (status == STATUS_OK) {
        status = keep_watching(&watch, error);
    }
    for (int i = 0; i < watch.count; i++) {
        text_free(&watch.labs[i].source);
    }
    free(watch.labs);
    text_free(&watch.news);
    text_free(&watch.verdict);
    save_watch_destroy(&watch.saves);
    examiner_end();
    return status;
}
