#include "tools/examiner/stages.h"

typedef enum { PASSED, FAILED, NOT_TRIED } Standing;

static Standing standing_of(const StageResult *result) {
    return !result->was_tried ? NOT_TRIED : stage_has_passed(result) ? PASSED : FAILED;
}

void stages_require_same(StageResults *results, const StageResults *again) {
    results->is_cut_short = again->is_cut_short;
    for (int i = 0; i < results->count; i++) {
        StageResult *result = &results->of[i];
        const char *first = text_string(&result->complaint);
        const char *second = text_string(&again->of[i].complaint);
        if (!again->of[i].was_tried) {
            result->was_tried = !stage_has_passed(result); // a pass needs both
        } else if (!string_equal(first, second)) {
            Text complaint = {0};
            text_append(&complaint,
                        "the result changes with what the memory held before: a variable or an "
                        "element is used, but never given a value\nIn one run, %s",
                        *first ? first : second);
            text_free(&result->complaint);
            result->complaint = complaint;
            result->has_picture = false;
        }
    }
}

int stages_first_failure(const StageResults *results) {
    for (int i = 0; i < results->count; i++) {
        if (!stage_has_passed(&results->of[i])) {
            return i;
        }
    }
    return -1;
}

static void append_list(Text *text, const Lab *lab, const StageResults *results,
                        Standing standing) {
    static const char *const headings[] = {"passed", "failed",
                                           "not tried, after a run that did not end"};
    int listed = 0;
    for (int i = 0; i < lab_stage_count(lab); i++) {
        if (standing_of(&results->of[i]) == standing) {
            text_append(text, "%s%d %s",
                        listed++ ? ", " : phrase("\nStages %s: ", headings[standing]).text, i + 1,
                        lab->stages[i].name);
        }
    }
    if (listed == 0 && standing == PASSED) {
        text_append(text, "\nStages passed: none");
    }
}

void stages_complain(const Lab *lab, const StageResults *results, Text *complaint) {
    int first = stages_first_failure(results);
    if (first >= 0 && !lab->stages) {
        text_append(complaint, "%s", text_string(&results->of[first].complaint));
    } else if (first >= 0) {
        text_append(complaint, "stage %d, %s: %s", first + 1, lab->stages[first].name,
                    text_string(&results->of[first].complaint));
        for (Standing standing = PASSED; standing <= NOT_TRIED; standing++) {
            append_list(complaint, lab, results, standing);
        }
    }
}

void stages_free(StageResults *results) {
    for (int i = 0; i < MOST_STAGES; i++) {
        text_free(&results->of[i].complaint);
        text_free(&results->of[i].printed);
    }
}
