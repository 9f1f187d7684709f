#include "tools/examiner/examiner.h"

#include "base/process.h"
#include "base/source_text.h"
#include "front/context/context.h"
#include "harness/session/assembly.h"
#include "platform/self.h"
#include "tools/examiner/declarations.h"
#include "tools/examiner/stages.h"

#include <string.h>

enum { MOST_PRINTED_LINES = 12 };

// Each trial judges another frame: what one leaves to the next counts, and so does the very first.
static const int EARLIER_FRAMES[TRIAL_COUNT] = {1, 0, 2};

typedef struct {
    LabLesson lesson;
    Studio *studio;
    Picture expected[TRIAL_COUNT];
} Desk;

static struct {
    ExamOptions options;
    Desk *desks; // one for each lab
    Verdict verdict;
} examiner;

Status examiner_begin(ExamOptions options, Error *error) {
    examiner.options = options;
    examiner.desks = memory_zeroed(lab_count, sizeof *examiner.desks);
    if (!os_variable("LP_NUM_THREADS")) {
        process_set_variable("LP_NUM_THREADS", "0"); // for pictures this small, threads only cost
    }
    bool has_context = GLAD_GL_VERSION_3_3; // from an earlier exam, or the gallery's
    return !student_begin(options.time_limit, error)         ? STATUS_BAD_INPUT
           : !has_context && !context_create_headless(error) ? STATUS_NO_CONTEXT
                                                             : STATUS_OK;
}

static void trial_destroy(Trial *trial) {
    text_free(&trial->complaint);
    int_image_destroy(&trial->wrong);
    *trial = (Trial){0};
}

static void forget_verdict(void) {
    Verdict *verdict = &examiner.verdict;
    if (verdict->trial.studio) {
        studio_tidy(verdict->trial.studio);
    }
    trial_destroy(&verdict->trial);
    text_free(&verdict->detail);
    text_free(&verdict->extras);
    *verdict = (Verdict){0};
}

void examiner_end(void) {
    forget_verdict();
    for (int i = 0; examiner.desks && i < lab_count; i++) {
        Desk *desk = &examiner.desks[i];
        for (int k = 0; k < TRIAL_COUNT; k++) {
            picture_destroy(&desk->expected[k]);
        }
        if (desk->studio) {
            studio_destroy(desk->studio);
        }
    }
    free(examiner.desks);
    examiner.desks = NULL;
    student_end();
}

static Trial trial_create(Desk *desk, int index, int earlier_frames) {
    const Lab *lab = desk->lesson.lab;
    int seed = (examiner.options.seed - 1) * TRIAL_COUNT + index + 1;
    Trial trial = {.lab = lab,
                   .random = {~(uint64_t)seed},
                   .expected = &desk->expected[index],
                   .studio = desk->studio,
                   .settings = settings_create(desk->studio->schema, 0)};
    Phrase frames = phrase(" --earlier-frames %d", earlier_frames);
    trial.options = phrase("--seed %d%s%s%s", seed,
                           settings_has(&trial.settings, "earlier-frames") ? frames.text : "",
                           lab->vary ? " " : "", lab->vary ? lab->vary(&trial.random).text : "");
    settings_apply(&trial.settings, lab->is_slow ? "--size 200x150" : "--size 400x300");
    settings_apply(&trial.settings, trial.options.text);
    trial.frame = studio_frame(desk->studio, &trial.settings, NULL);
    return trial;
}

static const Text *complaint_of(const Trial *trial) {
    return student_failed() ? &student_log()->fault : &trial->complaint;
}

// The same scene with a frame before it tells state that is set too late from state never set.
static void explain_first_frame(Desk *desk, LabStage stage, int index, Trial *trial) {
    Trial later = trial_create(desk, index, 1);
    stage.judge(&later);
    if (complaint_of(&later)->length == 0) {
        Text first = trial->complaint;
        int length = (int)strcspn(first.bytes, "\n");
        trial->complaint = (Text){0};
        trial_fail(trial,
                   "in the first frame, %.*s. The second is right, so the first begins with the "
                   "wrong state%s",
                   length, first.bytes, first.bytes + length);
        text_free(&first);
    }
    trial_destroy(&later);
}

// Stops at the trial that fails, and returns the index of the last.
static int run_trials(Desk *desk, LabStage stage, Trial *trial) {
    for (int i = 0;; i++) {
        trial_destroy(trial);
        *trial = trial_create(desk, i, EARLIER_FRAMES[i]);
        stage.judge(trial);
        if (EARLIER_FRAMES[i] == 0 && !trial->lab->caller && trial->complaint.length > 0) {
            explain_first_frame(desk, stage, i, trial);
        }
        if (i == TRIAL_COUNT - 1 || stage.has_one_trial || complaint_of(trial)->length > 0) {
            return i;
        }
    }
}

static StageResult run_stage(Desk *desk, LabStage stage, Trial *trial) {
    StageResult result = {.was_tried = true, .trial = run_trials(desk, stage, trial)};
    const Text *complaint = complaint_of(trial), *printed = &student_log()->printed;
    text_append(&result.complaint, "%s", text_string(complaint));
    text_append_bytes(&result.printed, text_string(printed), printed->length);
    result.has_picture = !student_failed();
    return result;
}

// A lab without stages is one. A crash loses only its own stage, but a run that does not end is
// the last.
static StageResults run_stages(Desk *desk, Trial *trial) {
    const Lab *lab = desk->lesson.lab;
    StageResults results = {.count = max_int(lab_stage_count(lab), 1)};
    for (int i = 0; i < results.count && !results.is_cut_short; i++) {
        student_forget_fault();
        LabStage stage = lab->stages ? lab->stages[i] : (LabStage){.judge = lab->judge};
        results.of[i] = run_stage(desk, stage, trial);
        results.is_cut_short = student_log()->was_endless;
    }
    return results;
}

// No one value shows up every variable that is used before it is set: a bool starts as false, and
// a running maximum is content with -5e303. So the trials are run again, with another.
static void try_other_leftovers(Desk *desk, Recipe recipe, StageResults *results, Trial *trial) {
    recipe.leaves_variables_alone = true;
    if (student_build(recipe)) {
        StageResults again = run_stages(desk, trial);
        stages_require_same(results, &again);
        stages_free(&again);
    }
}

static void list_extras(const Text *printed, Text *extras) {
    if (student_log()->warnings.length) {
        text_append(extras, "The compiler warns:\n%s", student_log()->warnings.bytes);
    }
    if (printed->length) {
        text_append(extras, "Your code printed:\n");
        text_append_excerpt(extras, printed, MOST_PRINTED_LINES);
    }
}

// Leaves the complaint in the verdict's trial or, if there is no picture to show, as the fault.
static void judge_program(Desk *desk, Recipe recipe, Verdict *verdict) {
    const Lab *lab = desk->lesson.lab;
    Trial *trial = &verdict->trial;
    StageResults results = run_stages(desk, trial);
    if (!results.is_cut_short && !*student_log()->outage.message &&
        source_has_bare_declaration(text_string(recipe.source))) {
        try_other_leftovers(desk, recipe, &results, trial);
    }
    for (int i = 0; i < lab_stage_count(lab); i++) {
        verdict->stage_passed[i] = stage_has_passed(&results.of[i]);
    }
    int first = stages_first_failure(&results);
    const StageResult *shown = &results.of[first < 0 ? results.count - 1 : first];
    list_extras(&shown->printed, &verdict->extras);
    if (first >= 0) {
        if (shown != &results.of[results.count - 1]) {
            trial_destroy(trial);
            *trial = trial_create(desk, shown->trial, EARLIER_FRAMES[shown->trial]);
        }
        text_clear(&trial->complaint);
        stages_complain(lab, &results, &trial->complaint);
        student_forget_fault();
        if (!shown->has_picture || results.is_cut_short) {
            student_fail("%s", trial->complaint.bytes);
        }
    }
    stages_free(&results);
}

static Desk *take_desk(const LabEntry *entry) {
    forget_verdict();
    Desk *desk = &examiner.desks[entry - lab_catalog];
    if (!desk->studio) {
        lab_lesson_init(&desk->lesson, entry);
        desk->studio = studio_create(&desk->lesson.lesson);
    }
    lab_lesson_select(&desk->lesson);
    return desk;
}

const Image *examiner_expect(const LabEntry *entry) {
    Desk *desk = take_desk(entry);
    Trial *trial = &examiner.verdict.trial;
    *trial = trial_create(desk, 0, 0);
    if (trial->expected->color.width == 0) {
        *trial->expected = lab_expected_picture(entry->lab, &trial->frame, COLOR_BACKGROUND);
    }
    return &trial->expected->color;
}

bool examiner_check(const LabEntry *entry, const Text *source, Verdict **verdict_out,
                    Error *error) {
    Desk *desk = take_desk(entry);
    Verdict *verdict = *verdict_out = &examiner.verdict;
    Recipe recipe = lab_recipe(entry, source);
    if (student_build(recipe)) {
        judge_program(desk, recipe, verdict);
        if (studio_take_failure(desk->studio, error) != STATUS_OK) {
            return false;
        }
    }
    const StudentLog *log = student_log();
    if (*log->outage.message) {
        *error = log->outage;
        return false;
    }
    const Text *complaint = complaint_of(&verdict->trial);
    verdict->passed = complaint->length == 0;
    if (verdict->passed) {
        int stages = lab_stage_count(entry->lab);
        text_append(&verdict->detail, "right in all %d %s", stages ? stages : TRIAL_COUNT,
                    stages ? "stages" : "trials");
    } else {
        bool ends_line = complaint->bytes[complaint->length - 1] == '\n';
        text_append_bytes(&verdict->detail, complaint->bytes, complaint->length - ends_line);
    }
    return true;
}
