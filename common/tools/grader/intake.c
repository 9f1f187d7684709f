#include "tools/grader/intake.h"

#include "tools/grader/class.h"
#include "tools/grader/names.h"

#include "base/file.h"
#include "base/workspace.h"

static bool check_folder(const char *path, Error *error) {
    if (workspace_exists(path)) {
        return true;
    }
    if (!file_exists(path)) {
        error_format(error, "there is no such folder");
    } else if (!path_is_zip(path)) {
        error_format(error, "it is not a folder or a zip file. A whole download takes --class");
    } else if (zip_reader_is_available(error)) {
        return true;
    }
    return error_set(error, "cannot grade %s: %s", *path ? path : "''", error->message);
}

static bool is_handed_in(const char *path, const LabRequest *request,
                         const Submissions *submissions) {
    bool found = name_is_a_lab(path_last_name(path));
    if (found || !file_exists(path)) {
        return found;
    }
    for (int i = 0; i < request->classes.count; i++) {
        found |= file_is_same(path, request->classes.items[i]);
    }
    for (int i = 0; i < submissions->count; i++) {
        const Submission *submission = &submissions->items[i];
        found |= file_is_same(path, submission->path);
        for (int k = 0; k < submission->files_read.count; k++) {
            found |= file_is_same(path, submission->files_read.items[k]);
        }
    }
    return found || path_is_zip(path);
}

static bool check_output(const LabRequest *request, const Submissions *submissions, int output,
                         Error *error) {
    const char *path = request->outputs[output];
    for (int i = 0; i < output; i++) {
        if (request->outputs[i] && file_is_same(path, request->outputs[i])) {
            return error_set(error, "two of the reports would both be written to %s", path);
        }
    }
    if (request->course && file_is_same(path, request->course)) {
        return error_set(error, "a report would be written over the course file, %s", path);
    }
    return file_check_writable(path, error) &&
           (!is_handed_in(path, request, submissions) ||
            error_set(error, "a report would be written over %s, a student's lab or zip", path));
}

static void warn_of_guesses(Submission *submission, const LabRequest *request) {
    if (submission->has_many_owners) {
        const char *warning = "it holds several students' work, so its marks are no one's. "
                              "Give it to --class by itself";
        array_push(&submission->warnings, string_copy(warning));
    }
    for (int i = 0; !submission->has_many_owners && i < request->labs.count; i++) {
        const Choice *choice = &submission->choices[request->labs.items[i] - lab_catalog];
        if (choice->is_guess) {
            array_push(&submission->warnings, string_copy(choice->note.bytes));
        }
    }
}

bool intake_read(const LabRequest *request, Submissions *submissions, Strings *notes,
                 Error *error) {
    bool ok = true;
    for (int i = 0; ok && i < request->folders.count; i++) {
        ok = check_folder(request->folders.items[i], error);
    }
    for (int i = 0; ok && i < request->folders.count; i++) {
        array_push(submissions, submission_open(request->folders.items[i]));
    }
    for (int i = 0; ok && i < request->classes.count; i++) {
        ok = class_read(request->classes.items[i], submissions, notes, error);
    }
    bool has_course = false;
    for (int i = 0; ok && i < submissions->count; i++) {
        Submission *submission = &submissions->items[i];
        has_course |= submission->has_course;
        warn_of_guesses(submission, request);
        // The fault is this machine's, so no student of a class should lose marks by it.
        if (submission->is_in_class && submission->lacks_libzip &&
            !zip_reader_is_available(error)) {
            ok =
                error_set(error, "%s handed in a zip, and %s", submission->student, error->message);
        }
    }
    if (has_course && !request->course) {
        array_push(notes,
                   string_copy("a student's folder follows a course, but these marks do not. "
                               "For its labs and points, give your own file to --course"));
    }
    for (int i = 0; ok && i < GRADE_OUTPUT_COUNT; i++) {
        ok = !request->outputs[i] || check_output(request, submissions, i, error);
    }
    return ok;
}
