// hsr lab grade. Each task is one lab of one student, and each worker has its own GL context.
#include "tools/grader/grade.h"

#include "base/file.h"
#include "base/workers.h"
#include "tools/grader/intake.h"
#include "tools/grader/marker.h"
#include "tools/grader/marks.h"

typedef struct {
    Marks marks;
    int *labs_done; // for each submission
    int submissions_done;
    Status status;
    Error error;
} Grading;

static void describe(void *context, int task, Text *order) {
    const Marks *marks = &((const Grading *)context)->marks;
    const LabRequest *request = marks->request;
    const LabEntry *entry = request->labs.items[task % request->labs.count];
    const Submission *submission = &marks->submissions.items[task / request->labs.count];
    marker_write_order(request->exam, entry, &submission->choices[entry - lab_catalog].graded,
                       order);
}

static void report_progress(Grading *grading, int index) {
    const LabRequest *request = grading->marks.request;
    const Submission *submission = &grading->marks.submissions.items[index];
    const char *label = submission_label(submission);
    int count = request->labs.count;
    Phrase points = phrase(", %s", marks_points_phrase(&grading->marks, index).text);
    notice("[%d/%d] %s: %d of %d passed%s", ++grading->submissions_done,
           grading->marks.submissions.count, label,
           marks_count(marks_row(&grading->marks, index), count, MARK_PASSED), count,
           marks_are_weighted(&grading->marks) ? points.text : "");
    for (int i = 0; i < count; i++) {
        const Choice *choice = &submission->choices[request->labs.items[i] - lab_catalog];
        if (choice->note.length && !choice->is_guess) { // a guess is among the warnings
            notice("%s: %s", label, choice->note.bytes);
        }
    }
}

static bool collect(void *context, int task, const Text *result) {
    Grading *grading = context;
    LabMark *mark = &grading->marks.marks[task];
    if (result) {
        grading->status = marker_read_answer(result, mark, &grading->error);
    } else {
        *mark = (LabMark){MARK_FAILED, string_copy("the check itself crashed on this file")};
    }
    if (grading->status != STATUS_OK) {
        return false;
    }
    int count = grading->marks.request->labs.count;
    if (++grading->labs_done[task / count] == count) {
        report_progress(grading, task / count);
    }
    return true;
}

static bool write_reports(const Marks *marks, bool *has_table, Error *error) {
    OutputFile files[GRADE_OUTPUT_COUNT + 1];
    int count = 0;
    *has_table = true; // when a report goes to standard output, nothing else does
    for (int i = 0; i < GRADE_OUTPUT_COUNT; i++) {
        const char *path = marks->request->outputs[i];
        if (path) {
            files[count++] = (OutputFile){path, marks_format(i, marks)};
            *has_table &= !string_equal(path, "-") && !string_equal(path, "/dev/stdout");
        }
    }
    if (*has_table) {
        files[count++] = (OutputFile){"-", marks_table(marks)};
    }
    bool ok = files_write(files, count, error);
    for (int i = 0; i < count; i++) {
        text_free(&files[i].content);
    }
    return ok;
}

// These come last, where a long class's progress cannot scroll them away.
static void print_closing_words(const Marks *marks, const Strings *notes, bool has_table) {
    const Submissions *submissions = &marks->submissions;
    if (has_table) {
        notice("%s", marks_legend(marks).text);
    }
    for (int i = 0; i < notes->count; i++) {
        notice("%s", notes->items[i]);
    }
    for (int i = 0; i < submissions->count; i++) {
        const Submission *submission = &submissions->items[i];
        for (int k = 0; k < submission->warnings.count; k++) {
            notice("warning: %s: %s", submission_label(submission), submission->warnings.items[k]);
        }
    }
}

static void grade_all(Grading *grading, const Strings *notes) {
    Marks *marks = &grading->marks;
    int tasks = marks->submissions.count * marks->request->labs.count;
    marks->marks = memory_zeroed(tasks, sizeof(LabMark));
    grading->labs_done = memory_zeroed(marks->submissions.count, sizeof(int));
    Workload workload = {tasks,
                         marks->request->jobs,
                         grading,
                         .collect = collect,
                         .describe = describe,
                         .arguments =
                             (const char *[]){"lab", MARKER_ACTION, marks->request->course, NULL}};
    bool has_table = false;
    if (!workload_run(&workload, &grading->error) ||
        (grading->status == STATUS_OK && !write_reports(marks, &has_table, &grading->error))) {
        grading->status = STATUS_BAD_INPUT;
    }
    if (grading->status == STATUS_OK) {
        print_closing_words(marks, notes, has_table);
    }
    for (int i = 0; i < tasks; i++) {
        free(marks->marks[i].detail);
    }
    free(marks->marks);
    free(grading->labs_done);
}

// A class that was set the first release's labs is marked out of those, as it was then.
static void leave_out_unset_labs(LabRequest *request, const Submissions *submissions,
                                 Strings *notes) {
    bool is_set = request->course || request->lab_words.count > 0;
    for (int i = 0; i < submissions->count; i++) {
        for (int k = FIRST_RELEASE_LABS; k < lab_count; k++) {
            is_set |= submissions->items[i].choices[k].graded.file != NULL;
        }
    }
    if (!is_set && lab_count > FIRST_RELEASE_LABS) {
        request->labs.count = FIRST_RELEASE_LABS;
        Phrase note = phrase("no one handed in a lab after %d, so only labs 1-%d were graded. "
                             "--labs or --course chooses others",
                             FIRST_RELEASE_LABS, FIRST_RELEASE_LABS);
        array_push(notes, string_copy(note.text));
    }
}

Status lab_grade(const LabRequest *request, Error *error) {
    LabRequest narrowed = *request;
    Grading grading = {{&narrowed}};
    Submissions *submissions = &grading.marks.submissions;
    Strings notes = {0};
    if (intake_read(request, submissions, &notes, &grading.error)) {
        leave_out_unset_labs(&narrowed, submissions, &notes);
        grade_all(&grading, &notes);
    } else {
        grading.status = STATUS_BAD_INPUT;
    }
    for (int i = 0; i < submissions->count; i++) {
        submission_destroy(&submissions->items[i]);
    }
    array_free(submissions);
    strings_free(&notes);
    *error = grading.status == STATUS_OK ? (Error){""} : grading.error;
    return grading.status;
}
