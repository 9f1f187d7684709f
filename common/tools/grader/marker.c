#include "tools/grader/marker.h"

#include "base/workers.h"
#include "tools/examiner/course.h"
#include "tools/examiner/own_lab_solution.h"

#include <string.h>

// The source follows, or else why it cannot be read.
typedef struct {
    ExamOptions exam;
    int lab; // its number
    enum { FILE_ABSENT, FILE_UNREADABLE, FILE_READ } file;
} Order;

// The detail follows, or else the error.
typedef struct {
    Status status;
    LabMark mark;
} Answer;

typedef struct {
    const char *course;
    bool is_prepared;
} Marker;

void marker_write_order(ExamOptions exam, const LabEntry *entry, const Candidate *file,
                        Text *order) {
    Order head = {exam, entry->number,
                  !file->file   ? FILE_ABSENT
                  : file->fault ? FILE_UNREADABLE
                                : FILE_READ};
    text_append_bytes(order, &head, sizeof head);
    if (head.file == FILE_UNREADABLE) {
        text_append(order, "%s", file->fault);
    } else if (head.file == FILE_READ) {
        text_append_bytes(order, text_string(&file->source), file->source.length);
    }
}

Status marker_read_answer(const Text *answer, LabMark *mark, Error *error) {
    Answer head;
    memcpy(&head, answer->bytes, sizeof head);
    const char *words = answer->bytes + sizeof head;
    if (head.status == STATUS_OK) {
        *mark = head.mark;
        mark->detail = string_copy(words);
    } else {
        error_format(error, "%s", words);
    }
    return head.status;
}

// All the built-in labs, whichever the course has, and then the course's own.
static bool gather_labs(const char *course, Error *error) {
    if (course && !course_adopt(course, error)) {
        return false;
    }
    ARRAY(LabEntry) labs = {0};
    for (const LabEntry *entry = built_in_labs; entry->lab; entry++) {
        array_push(&labs, *entry);
    }
    for (const LabEntry *entry = lab_catalog; entry->lab; entry++) {
        if (entry->number >= FIRST_OWN_LAB) {
            array_push(&labs, *entry);
        }
    }
    lab_set_choose(labs.items, labs.count, "");
    array_free(&labs);
    return true;
}

// A machine that cannot build a starter would give the whole class no marks.
static Status prepare(const char *course, ExamOptions exam, Error *error) {
    if (!gather_labs(course, error)) {
        return STATUS_BAD_INPUT;
    }
    Status status = examiner_begin(exam, error);
    Text starter = {0};
    lab_append_starter(lab_catalog, &starter);
    Verdict *verdict = NULL;
    if (status == STATUS_OK && !examiner_check(lab_catalog, &starter, &verdict, error)) {
        status = STATUS_BAD_INPUT;
    } else if (status == STATUS_OK && student_failed()) {
        error_format(error, "even an untouched starter cannot be built and run here: %s",
                     verdict->detail.bytes);
        status = STATUS_BAD_INPUT;
    }
    text_free(&starter);
    return status;
}

static Status examine(Order order, const Text *content, LabMark *mark, Text *detail, Error *error) {
    const LabEntry *entry = lab_find(phrase("%d", order.lab).text, error);
    if (!entry) {
        error_format(error, "lab %d has left the course file since grading began", order.lab);
        return STATUS_BAD_INPUT;
    }
    if (own_lab_of(entry) &&
        own_lab_solve(entry, order.exam.seed, order.exam.seed, error) != STATUS_OK) {
        return STATUS_BAD_INPUT;
    }
    Verdict *verdict = NULL;
    if (order.file == FILE_ABSENT) {
        mark->status = MARK_MISSING;
        text_append(detail, "%s is missing", entry->file);
    } else if (order.file == FILE_UNREADABLE) {
        mark->status = MARK_NOT_COMPILED;
        text_append(detail, "%s cannot be read: %s", entry->file, text_string(content));
    } else if (examiner_check(entry, content, &verdict, error)) {
        mark->status = verdict->passed      ? MARK_PASSED
                       : verdict->trial.lab ? MARK_FAILED
                                            : MARK_NOT_COMPILED;
        memcpy(mark->stage_passed, verdict->stage_passed, sizeof mark->stage_passed);
        text_append(detail, "%s", verdict->detail.bytes);
    } else {
        return STATUS_BAD_INPUT;
    }
    return STATUS_OK;
}

static void mark_one(void *context, const Text *message, Text *result) {
    Marker *marker = context;
    Order order;
    memcpy(&order, message->bytes, sizeof order);
    Text content = {0}, detail = {0};
    text_append_bytes(&content, message->bytes + sizeof order, message->length - sizeof order);
    Error error = {""};
    Answer answer;
    memset(&answer, 0, sizeof answer); // its padding is sent too
    answer.status = marker->is_prepared ? STATUS_OK : prepare(marker->course, order.exam, &error);
    marker->is_prepared = true;
    if (answer.status == STATUS_OK) {
        answer.status = examine(order, &content, &answer.mark, &detail, &error);
    }
    text_append_bytes(result, &answer, sizeof answer);
    text_append(result, "%s", answer.status == STATUS_OK ? detail.bytes : error.message);
    text_free(&content);
    text_free(&detail);
}

bool marker_serve(const char *course) {
    bool is_worker = workload_serve(mark_one, &(Marker){course});
    examiner_end();
    return is_worker;
}
