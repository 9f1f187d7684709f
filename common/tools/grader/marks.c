#include "tools/grader/marks.h"

#include "harness/checks/junit.h"

#include <stdio.h>
#include <string.h>

static const char *const status_names[] = {"passed", "failed", "not-compiled", "missing"};

int marks_count(const LabMark *marks, int count, MarkStatus status) {
    int found = 0;
    for (int i = 0; i < count; i++) {
        found += marks[i].status == status;
    }
    return found;
}

static int stages_passed(const LabMark *mark, const LabEntry *entry) {
    int passed = 0;
    for (int i = 0; i < lab_stage_count(entry->lab); i++) {
        passed += mark->stage_passed[i];
    }
    return passed;
}

typedef struct {
    double points, most;
} Score;

static Score score_of_lab(const LabMark *mark, const LabEntry *entry) {
    int stages = lab_stage_count(entry->lab);
    double share =
        stages ? (double)stages_passed(mark, entry) / stages : mark->status == MARK_PASSED;
    return (Score){share * entry->points, entry->points};
}

static Score score_of_row(const Marks *marks, int submission) {
    Score sum = {0};
    for (int k = 0; k < marks->request->labs.count; k++) {
        Score score = score_of_lab(&marks_row(marks, submission)[k], marks->request->labs.items[k]);
        sum.points += score.points;
        sum.most += score.most;
    }
    return sum;
}

// Only what is written is rounded, so three thirds make 1, and 0.1 and 0.2 make 0.3.
static double tidy(double points) {
    return round_to_digits(points, 10);
}

static Phrase points_text(double points) {
    return shortest_number(tidy(points));
}

static bool has_stages(const Marks *marks) {
    bool found = false;
    for (int k = 0; k < marks->request->labs.count; k++) {
        found |= lab_stage_count(marks->request->labs.items[k]->lab) > 0;
    }
    return found;
}

bool marks_are_weighted(const Marks *marks) {
    return marks->request->course || has_stages(marks);
}

Phrase marks_points_phrase(const Marks *marks, int submission) {
    Score score = score_of_row(marks, submission);
    return phrase("%s of %s points", points_text(round(100 * score.points) / 100).text,
                  points_text(round(100 * score.most) / 100).text);
}

Phrase marks_legend(const Marks *marks) {
    return phrase("+ passed, . failed, %s! does not compile, - missing",
                  has_stages(marks) ? "~ passed some stages, " : "");
}

static const Choice *choice_of(const Submission *submission, const LabEntry *entry) {
    return &submission->choices[entry - lab_catalog];
}

static void append_lines(Text *text, const Strings *lines, const char *between) {
    for (int i = 0; i < lines->count; i++) {
        text_append(text, "%s%s", text->length ? between : "", lines->items[i]);
    }
}

// An Error keeps control characters from the terminal.
static Error table_label(const Submission *submission, int *letters) {
    Error label;
    error_format(&label, "%s%s", submission_label(submission),
                 submission->is_late ? " (late)" : "");
    *letters = 0;
    for (const char *c = label.message; *c; utf8_next(&c)) {
        ++*letters;
    }
    return label;
}

Text marks_table(const Marks *marks) {
    Text table = {0};
    int count = marks->request->labs.count, letters = 0, widest = 0;
    for (int i = 0; i < marks->submissions.count; i++) {
        table_label(&marks->submissions.items[i], &letters);
        widest = max_int(widest, letters);
    }
    for (int i = 0; i < marks->submissions.count; i++) {
        const LabMark *row = marks_row(marks, i);
        text_append(&table, "%2d/%d  ", marks_count(row, count, MARK_PASSED), count);
        for (int k = 0; k < count; k++) {
            bool is_partly = row[k].status == MARK_FAILED &&
                             stages_passed(&row[k], marks->request->labs.items[k]);
            text_append(&table, "%c", is_partly ? '~' : "+.!-"[row[k].status]);
        }
        text_append(&table, "  %s", table_label(&marks->submissions.items[i], &letters).message);
        if (marks_are_weighted(marks)) {
            text_append(&table, "%*s  %s", widest - letters, "",
                        marks_points_phrase(marks, i).text);
        }
        text_append(&table, "\n");
    }
    return table;
}

// Quotes do not stop a spreadsheet from running a cell as a formula. An apostrophe does.
static void append_cell(Text *csv, const char *cell) {
    char first = cell[strspn(cell, " \t\r\n")];
    text_append(csv, "\"%s", first && strchr("=+-@", first) ? "'" : "");
    while (*cell) {
        uint32_t code = utf8_next(&cell);
        text_append(csv, "%s", code == '"' ? "\"\"" : utf8_of(code).text);
    }
    text_append(csv, "\"");
}

static void append_point_headings(Text *csv, const LabList *labs) {
    text_append(csv, ",points,max_points");
    for (int k = 0; k < labs->count; k++) {
        text_append(csv, ",%s-points", labs->items[k]->name);
    }
    for (int k = 0; k < labs->count; k++) {
        if (lab_stage_count(labs->items[k]->lab)) {
            text_append(csv, ",%s-stages", labs->items[k]->name);
        }
    }
}

static void append_point_cells(Text *csv, const Marks *marks, int submission) {
    const LabList *labs = &marks->request->labs;
    const LabMark *row = marks_row(marks, submission);
    Score score = score_of_row(marks, submission);
    text_append(csv, ",%s,%s", points_text(score.points).text, points_text(score.most).text);
    for (int k = 0; k < labs->count; k++) {
        text_append(csv, ",%s", points_text(score_of_lab(&row[k], labs->items[k]).points).text);
    }
    for (int k = 0; k < labs->count; k++) {
        if (lab_stage_count(labs->items[k]->lab)) {
            text_append(csv, ",%d", stages_passed(&row[k], labs->items[k]));
        }
    }
}

// Scripts count on the columns up to the last lab's 1 or 0, so any new one goes at the end.
static Text format_csv(const Marks *marks) {
    const LabRequest *request = marks->request;
    int count = request->labs.count;
    Text csv = {0}, warnings = {0};
    text_append(&csv, "path,passed,total");
    for (int k = 0; k < count; k++) {
        text_append(&csv, ",%s", request->labs.items[k]->name);
    }
    text_append(&csv, ",student,id,late,warnings");
    for (int k = 0; k < count; k++) {
        text_append(&csv, ",%s-status", request->labs.items[k]->name);
    }
    append_point_headings(&csv, &request->labs);
    for (int i = 0; i < marks->submissions.count; i++) {
        const Submission *submission = &marks->submissions.items[i];
        const LabMark *row = marks_row(marks, i);
        text_append(&csv, "\r\n");
        append_cell(&csv, submission->path);
        text_append(&csv, ",%d,%d", marks_count(row, count, MARK_PASSED), count);
        for (int k = 0; k < count; k++) {
            text_append(&csv, ",%d", row[k].status == MARK_PASSED);
        }
        text_append(&csv, ",");
        append_cell(&csv, submission->student);
        text_append(&csv, ",%s,%d,", submission->id ? submission->id : "", submission->is_late);
        text_clear(&warnings);
        append_lines(&warnings, &submission->warnings, "; ");
        append_cell(&csv, warnings.bytes);
        for (int k = 0; k < count; k++) {
            text_append(&csv, ",%s", status_names[row[k].status]);
        }
        append_point_cells(&csv, marks, i);
    }
    text_append(&csv, "\r\n");
    text_free(&warnings);
    return csv;
}

// For the formats that have one place for words: the detail, and then which file it is about.
static Text full_detail(const LabMark *mark, const Submission *submission, const LabEntry *entry) {
    const Choice *choice = choice_of(submission, entry);
    Text text = {0};
    text_append(&text, "%s", mark->detail);
    if (choice->note.length) {
        text_append(&text, "\n%s", choice->note.bytes);
    } else if (choice->graded.file && !string_equal(choice->graded.file, entry->file)) {
        text_append(&text, "\ngraded %s", choice->graded.file);
    }
    return text;
}

static JUnitProperties score_properties(Score score) {
    JUnitProperties properties = {0};
    array_push(&properties, (JUnitProperty){{"points"}, points_text(score.points)});
    array_push(&properties, (JUnitProperty){{"max_points"}, points_text(score.most)});
    return properties;
}

static JUnitProperties lab_properties(const LabMark *mark, const LabEntry *entry) {
    JUnitProperties properties = score_properties(score_of_lab(mark, entry));
    for (int i = 0; i < lab_stage_count(entry->lab); i++) {
        JUnitProperty stage = {phrase("stage: %s", entry->lab->stages[i].name),
                               phrase("%s", mark->stage_passed[i] ? "passed" : "failed")};
        array_push(&properties, stage);
    }
    return properties;
}

// Plain marks get no properties, since a script may take a suite's children to be its cases.
static void add_junit_suite(JUnit *junit, const Marks *marks, int index) {
    const Submission *submission = &marks->submissions.items[index];
    const LabList *labs = &marks->request->labs;
    CheckResults results = {0};
    Text warnings = {0};
    append_lines(&warnings, &submission->warnings, "\n");
    JUnitNotes suite = {.warnings = warnings.bytes};
    JUnitNotes *cases = memory_zeroed(labs->count, sizeof *cases);
    if (marks_are_weighted(marks)) {
        suite.properties = score_properties(score_of_row(marks, index));
    }
    for (int k = 0; k < labs->count; k++) {
        const LabMark *mark = &marks_row(marks, index)[k];
        CheckResult result = {phrase("%s", labs->items[k]->name), mark->status == MARK_PASSED};
        Text detail = full_detail(mark, submission, labs->items[k]);
        snprintf(result.detail, sizeof result.detail, "%s", detail.bytes);
        array_push(&results, result);
        text_free(&detail);
        cases[k].failure_type = status_names[mark->status];
        if (suite.properties.count) {
            cases[k].properties = lab_properties(mark, labs->items[k]);
        }
    }
    junit_add_noted_suite(junit, submission->path, &results, 0, &suite, cases);
    for (int k = 0; k < labs->count; k++) {
        array_free(&cases[k].properties);
    }
    free(cases);
    array_free(&suite.properties);
    text_free(&warnings);
    array_free(&results);
}

static Text format_junit(const Marks *marks) {
    JUnit junit = {0};
    for (int i = 0; i < marks->submissions.count; i++) {
        add_junit_suite(&junit, marks, i);
    }
    return junit_finish(&junit);
}

static void json_score(Json *json, const char *key, const char *key_of_most, Score score) {
    json_number(json, key, tidy(score.points));
    json_number(json, key_of_most, tidy(score.most));
}

static void json_stages(Json *json, const LabMark *mark, const LabEntry *entry) {
    json_begin_array(json, "stages");
    for (int i = 0; i < lab_stage_count(entry->lab); i++) {
        json_begin_object(json, NULL);
        json_string(json, "name", entry->lab->stages[i].name);
        json_bool(json, "passed", mark->stage_passed[i]);
        json_end_object(json);
    }
    json_end_array(json);
}

// Gradescope takes one submission at a time. Given more, each test's name says whose it is.
static Text format_gradescope(const Marks *marks) {
    int count = marks->request->labs.count, total = count * marks->submissions.count;
    Json json = {0};
    Text warnings = {0};
    json_begin_object(&json, NULL);
    double points = 0;
    for (int i = 0; i < marks->submissions.count; i++) {
        points += score_of_row(marks, i).points;
    }
    json_number(&json, "score", tidy(points));
    json_begin_array(&json, "tests");
    for (int i = 0; i < total; i++) {
        const Submission *submission = &marks->submissions.items[i / count];
        const LabEntry *entry = marks->request->labs.items[i % count];
        const LabMark *mark = &marks->marks[i];
        Text name = {0}, output = full_detail(mark, submission, entry);
        if (marks->submissions.count > 1) {
            text_append(&name, "%s: ", submission->path);
        }
        for (int k = 0; i % count == 0 && k < submission->warnings.count; k++) {
            text_append(&warnings, "%s%s\n", text_string(&name), submission->warnings.items[k]);
        }
        text_append(&name, "%s", entry->name);
        json_begin_object(&json, NULL);
        json_string(&json, "name", name.bytes);
        json_string(&json, "number", phrase("%d", entry->number).text);
        json_score(&json, "score", "max_score", score_of_lab(mark, entry));
        json_string(&json, "output", output.bytes);
        if (mark->status != MARK_PASSED) { // Gradescope's own `status` has only two values
            json_begin_array(&json, "tags");
            json_string(&json, NULL, status_names[mark->status]);
            json_end_array(&json);
        }
        if (entry->points == 0) { // where the score cannot show it
            json_string(&json, "status", mark->status == MARK_PASSED ? "passed" : "failed");
        }
        if (lab_stage_count(entry->lab)) {
            json_begin_object(&json, "extra_data");
            json_stages(&json, mark, entry);
            json_end_object(&json);
        }
        json_end_object(&json);
        text_free(&name);
        text_free(&output);
    }
    json_end_array(&json);
    if (warnings.length) {
        json_string(&json, "output", warnings.bytes);
        json_string(&json, "output_format", "text"); // students name the files that it quotes
    }
    json_end_object(&json);
    text_free(&warnings);
    return json.text;
}

static Text format_report(const Marks *marks) {
    Json json = {0};
    json_begin_object(&json, NULL);
    json_number(&json, "format", 1);
    json_begin_array(&json, "submissions");
    for (int i = 0; i < marks->submissions.count; i++) {
        const Submission *submission = &marks->submissions.items[i];
        json_begin_object(&json, NULL);
        json_string(&json, "path", submission->path);
        json_string(&json, "student", submission->student);
        json_string(&json, "id", submission->id);
        json_bool(&json, "late", submission->is_late);
        json_begin_array(&json, "warnings");
        for (int k = 0; k < submission->warnings.count; k++) {
            json_string(&json, NULL, submission->warnings.items[k]);
        }
        json_end_array(&json);
        json_begin_array(&json, "labs");
        for (int k = 0; k < marks->request->labs.count; k++) {
            const LabEntry *entry = marks->request->labs.items[k];
            const LabMark *mark = &marks_row(marks, i)[k];
            json_begin_object(&json, NULL);
            json_string(&json, "name", entry->name);
            json_bool(&json, "passed", mark->status == MARK_PASSED);
            json_string(&json, "status", status_names[mark->status]);
            json_string(&json, "file", choice_of(submission, entry)->graded.file);
            json_string(&json, "note", choice_of(submission, entry)->note.bytes);
            json_string(&json, "detail", mark->detail);
            json_score(&json, "points", "max_points", score_of_lab(mark, entry));
            json_stages(&json, mark, entry);
            json_end_object(&json);
        }
        json_end_array(&json);
        json_score(&json, "points", "max_points", score_of_row(marks, i));
        json_end_object(&json);
    }
    json_end_array(&json);
    json_end_object(&json);
    return json.text;
}

Text marks_format(int output, const Marks *marks) {
    switch (output) {
    case GRADE_CSV: return format_csv(marks);
    case GRADE_JUNIT: return format_junit(marks);
    case GRADE_GRADESCOPE: return format_gradescope(marks);
    default: return format_report(marks);
    }
}
