#include "tools/labs/author.h"

#include "base/file.h"
#include "harness/session/options.h"
#include "tools/examiner/kit.h"
#include "tools/examiner/own_lab_solution.h"

#include <string.h>

enum { PROVED_SEEDS = 5 };

const CatalogEntry *lab_lessons;

Status lab_new(const LabRequest *request, Error *error) {
    static const char *const names[] = {OWN_LAB_TEXT, OWN_LAB_STARTER, OWN_LAB_SOLUTION};
    const char *folder = request->folders.items[0];
    if (!own_lab_name(folder, &(Phrase){""}, error)) {
        return STATUS_BAD_INPUT;
    }
    OutputFile files[COUNT_OF(names)] = {0};
    char *paths[COUNT_OF(names)];
    bool ok = true;
    for (int i = 0; i < COUNT_OF(names); i++) {
        const EmbeddedFile *template = embedded_find(lab_files, names[i]);
        files[i].path = paths[i] = workspace_path(folder, names[i]);
        text_append_bytes(&files[i].content, template->bytes, template->size);
        ok = ok && (!workspace_has(paths[i]) ||
                    error_set(error, "%s is there already, and is not overwritten", paths[i]));
    }
    ok = ok && files_write(files, COUNT_OF(files), error);
    for (int i = 0; i < COUNT_OF(names); i++) {
        text_free(&files[i].content);
        free(paths[i]);
    }
    if (!ok) {
        return STATUS_BAD_INPUT;
    }
    Text text = {0};
    text_append(&text, "Wrote %s, %s and %s. Make them your own, and then:\n  hsr lab prove ",
                names[0], names[1], names[2]);
    text_append_shell_word(&text, folder);
    text_append(&text, "\n");
    return print_text(&text, error);
}

static bool has_known_lesson(const OwnLab *own, Error *error) {
    ARRAY(const char *) names = {0};
    bool is_known = false;
    for (const CatalogEntry *entry = lab_lessons; entry->lesson; entry++) {
        is_known |= string_equal(entry->lesson->name, own->text.lesson);
        array_push(&names, entry->lesson->name);
    }
    if (!is_known) {
        char *path = workspace_path(own->folder, OWN_LAB_TEXT);
        error_format(error, "%s:%d: there is no lesson called '%s'.%s See hsr list", path,
                     own->text.lesson_line, own->text.lesson,
                     suggestion(own->text.lesson, "", names.items, names.count).text);
        free(path);
    }
    array_free(&names);
    return is_known;
}

// A starter must fail by its picture: one that does not build or run is a fault of the lab's.
static Status try_file(const LabEntry *entry, bool is_solution, int seed, Text *report,
                       Error *error) {
    const OwnLab *own = own_lab_of(entry);
    const char *file = is_solution ? OWN_LAB_SOLUTION : OWN_LAB_STARTER;
    Verdict *verdict = NULL;
    if (!examiner_check(entry, is_solution ? &own->solution : &own->starter, &verdict, error)) {
        return STATUS_BAD_INPUT;
    }
    bool holds = verdict->passed == is_solution && !student_failed();
    const char *outcome = verdict->passed       ? "passes"
                          : !verdict->trial.lab ? "cannot be built"
                          : student_failed()    ? "does not run to its end"
                                                : "fails";
    text_append(report, "%s seed %d: ", holds ? "pass" : "FAIL", seed);
    own_lab_retell(entry, file, phrase("%s %s", entry->file, outcome).text, report);
    if (verdict->passed) {
        text_append(report, "%s", holds ? "" : ", so a student has nothing to do");
    } else {
        if (holds) {
            verdict->detail.bytes[strcspn(verdict->detail.bytes, "\n")] = '\0';
        }
        text_append(report, ": ");
        own_lab_retell(entry, file, verdict->detail.bytes, report);
    }
    text_append(report, "\n");
    if (student_log()->warnings.length && seed == 1) {
        text_append(report, "The compiler warns:\n");
        own_lab_retell(entry, file, student_log()->warnings.bytes, report);
        text_append(report, "\n");
    }
    return holds ? STATUS_OK : STATUS_FAILED;
}

static Status prove_seed(const LabEntry *entry, ExamOptions exam, Error *error) {
    Text report = {0};
    Status status = examiner_begin(exam, error);
    status = status == STATUS_OK ? own_lab_solve(entry, exam.seed, exam.seed, error) : status;
    if (status == STATUS_FAILED) {
        text_append(&report, "FAIL %s\n", error->message);
        *error = (Error){""};
    }
    status = status == STATUS_OK ? try_file(entry, true, exam.seed, &report, error) : status;
    status = status == STATUS_OK ? try_file(entry, false, exam.seed, &report, error) : status;
    examiner_end();
    return report.length && print_text(&report, error) != STATUS_OK ? STATUS_BAD_INPUT : status;
}

Status lab_prove(const LabRequest *request, Error *error) {
    LabEntry entry;
    if (!own_lab_open(request->folders.items[0], FIRST_OWN_LAB, &entry, error) ||
        !has_known_lesson(own_lab_of(&entry), error)) {
        return STATUS_BAD_INPUT;
    }
    lab_set_choose(&entry, 1, "");
    ExamOptions exam = request->exam;
    Status status = STATUS_OK;
    for (int i = 0; i < PROVED_SEEDS && status == STATUS_OK; i++, exam.seed++) {
        status = prove_seed(lab_catalog, exam, error);
    }
    if (status != STATUS_OK) {
        return status;
    }
    Text text = {0};
    text_append(&text,
                "%s is proved on seeds %d to %d. Its solution draws the same each time, and "
                "enough to judge by.\n",
                entry.name, request->exam.seed, exam.seed - 1);
    return print_text(&text, error);
}
