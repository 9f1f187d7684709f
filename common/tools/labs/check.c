#include "tools/labs/check.h"

#include <stdio.h>
#include <string.h>

static void say(Text *said, const char *format, ...) PRINTF_LIKE(2);
static void say(Text *said, const char *format, ...) {
    size_t before = said->length;
    va_list arguments;
    va_start(arguments, format);
    text_append_list(said, format, arguments);
    va_end(arguments);
    fputs(said->bytes + before, stdout);
}

static void say_indented(Text *said, const char *lines) {
    while (*lines) {
        int length = (int)strcspn(lines, "\n");
        say(said, "     %.*s\n", length, lines);
        lines += length + (lines[length] == '\n');
    }
}

static void say_verdict(Text *said, const LabEntry *entry, bool passed, const char *detail) {
    int length = (int)strcspn(detail, "\n");
    say(said, "%s %d %s: %.*s\n", passed ? "pass" : "FAIL", entry->number, entry->name, length,
        detail);
    say_indented(said, detail + length + (detail[length] == '\n'));
}

static void leave_picture(const Workbook *book, const LabEntry *entry, Verdict *verdict,
                          Text *said) {
    Image image = {0};
    Error error = {""};
    bool is_drawn = verdict_draw(verdict, &image);
    char *path = workbook_set_picture(book, entry, is_drawn ? &image : NULL, &error);
    if (path) {
        say(said, "     Picture: %s\n", path);
    } else if (is_drawn) {
        notice("%s", error.message);
    }
    if (is_drawn) {
        say(said, "     Explore: hsr lab run %s %s\n", entry->name, verdict->trial.options.text);
    }
    free(path);
    image_destroy(&image);
}

Status lab_check_one(const Workbook *book, const LabEntry *entry, Text *said, Error *error) {
    Text source = {0};
    Error unreadable;
    Verdict *verdict = NULL;
    Status status = STATUS_FAILED;
    if (!lab_read_source(book->folder, entry, &source, &unreadable)) {
        say_verdict(said, entry, false, unreadable.message);
        say(said, "     For a fresh starter: hsr lab reset %s\n", entry->name);
    } else if (!examiner_check(entry, &source, &verdict, error)) {
        status = STATUS_BAD_INPUT;
    } else {
        status = verdict->passed ? STATUS_OK : STATUS_FAILED;
        workbook_note_verdict(book, entry, &source, verdict->passed);
        say_verdict(said, entry, verdict->passed, verdict->detail.bytes);
        say_indented(said, text_string(&verdict->extras));
        fflush(stdout); // the words need not wait for the picture
        leave_picture(book, entry, verdict, said);
    }
    text_free(&source);
    bool was_heard = fflush(stdout) == 0 && !ferror(stdout);
    return was_heard || error_set(error, "cannot write standard output") ? status
                                                                         : STATUS_BAD_INPUT;
}

Status lab_check(const LabRequest *request, Error *error) {
    Status status = examiner_begin(request->exam, error);
    int passed = 0;
    for (int i = 0; status <= STATUS_FAILED && i < request->labs.count; i++) {
        Text said = {0};
        status = lab_check_one(&request->book, request->labs.items[i], &said, error);
        text_free(&said);
        passed += status == STATUS_OK;
    }
    examiner_end();
    if (status > STATUS_FAILED) {
        return status;
    }
    printf("%d passed, %d failed\n", passed, request->labs.count - passed);
    return passed == request->labs.count ? STATUS_OK : STATUS_FAILED;
}

// Some editors empty or remove a file for a moment as they save it, which is no change yet.
bool lab_has_changed(const Workbook *book, const LabEntry *entry, Text *seen) {
    Text now = {0};
    bool changed = lab_read_source(book->folder, entry, &now, &(Error){0}) &&
                   !string_equal(now.bytes, text_string(seen));
    text_free(changed ? seen : &now);
    *seen = changed ? now : *seen;
    return changed;
}
