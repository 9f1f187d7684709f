#include "tools/labs/explore.h"

#include "base/source_text.h"
#include "front/run.h"
#include "tools/labs/check.h"

#include <stdio.h>
#include <string.h>

static struct {
    const Workbook *book;
    const LabEntry *entry;
    Text source; // as it was last built
} shown;

// On standard error, since --report may have standard output.
static void print_log(void) {
    const StudentLog *log = student_log();
    Text text = {0};
    if (log->printed.length) {
        text_append(&text, "When it last ran, your code printed:\n");
        text_append_excerpt(&text, &log->printed, 40);
    }
    if (log->fault.length) {
        bool ends_line = log->fault.bytes[log->fault.length - 1] == '\n';
        text_append(&text, "hsr: %s%s", log->fault.bytes, ends_line ? "" : "\n");
    }
    fputs(text_string(&text), stderr);
    text_free(&text);
}

// A file that does not compile leaves the window open, with the message over the picture.
static bool follow_saves(void) {
    if (!lab_has_changed(shown.book, shown.entry, &shown.source)) {
        return false;
    }
    if (!student_build(lab_recipe(shown.entry, &shown.source))) {
        print_log();
    }
    return true;
}

static Status report_program(Status status, Error *error) {
    print_log();
    *error = student_log()->outage;
    return *error->message               ? STATUS_BAD_INPUT
           : !status && student_failed() ? STATUS_FAILED
                                         : status;
}

Status lab_run(const LabRequest *request, Error *error) {
    const LabEntry *entry = request->labs.items[0];
    if (!lab_has_picture(entry->lab)) {
        error_format(error, "%s has no picture: use hsr lab check", entry->name);
        return STATUS_BAD_INPUT;
    }
    for (int i = 0; i < request->option_count; i++) {
        if (strncmp(request->options[i], "--check", strlen("--check")) == 0) {
            error_format(error, "a lab is checked with hsr lab check %s", entry->name);
            return STATUS_BAD_INPUT;
        }
    }
    shown.book = &request->book;
    shown.entry = entry;
    Status status = STATUS_BAD_INPUT;
    if (lab_read_source(request->book.folder, entry, &shown.source, error) &&
        student_begin(request->exam.time_limit, error)) {
        LabLesson lesson;
        lab_lesson_init(&lesson, entry);
        lab_lesson_select(&lesson);
        status = student_build(lab_recipe(entry, &shown.source))
                     ? lesson_run_following(&lesson.lesson, follow_saves, request->option_count,
                                            request->options)
                     : STATUS_OK;
        status = report_program(status, error);
    }
    student_end();
    text_free(&shown.source);
    return status;
}
