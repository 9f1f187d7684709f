#include "harness/stepper.h"

#include "harness/lesson.h"

#include <limits.h>

enum { STEPS_BETWEEN_LOOKS_AT_THE_CLOCK = 64 };

typedef struct {
    Observer observer;
    Studio *studio;
    const Frame *frame;
    int limit; // negative for none
    int steps;
    int notices;
    const StepView *view; // where to illustrate the last step, if anywhere
    Phrase description;
} Stepper;

static bool keeps_going(Stepper *stepper, const void *step, double progress) {
    Studio *studio = stepper->studio;
    bool is_due = !step || stepper->notices++ % STEPS_BETWEEN_LOOKS_AT_THE_CLOCK == 0;
    if (studio->progress && (is_due || stepper->steps < STEPS_BETWEEN_LOOKS_AT_THE_CLOCK) &&
        !studio->progress(studio->progress_context, progress)) {
        studio_fail(studio, STATUS_FAILED, &(Error){"Cancelled"});
        return false;
    }
    return true;
}

static bool notify(Observer *observer, const void *step, double progress) {
    Stepper *stepper = (Stepper *)observer;
    const Algorithm *algorithm = stepper->studio->lesson->algorithm;
    stepper->steps += step && stepper->steps < INT_MAX;
    if (!step || stepper->steps != stepper->limit) {
        return keeps_going(stepper, step, progress);
    }
    stepper->description = algorithm->describe(step, stepper->frame);
    if (stepper->view) {
        algorithm->illustrate(step, stepper->view);
    }
    return false;
}

static Stepper run(Studio *studio, const Frame *frame, int limit, const StepView *view,
                   IntImage *visible) {
    Stepper stepper = {{.notify = notify}, studio, frame, limit, .view = view};
    Error error;
    if (studio->status == STATUS_OK &&
        !studio->lesson->algorithm->run(frame, &stepper.observer, visible, &error)) {
        studio_fail(studio, STATUS_BAD_INPUT, &error);
    }
    return stepper;
}

static void start_pictures(Stage *stage, const Frame *frame) {
    image_destroy(&stage->color);
    depth_image_destroy(&stage->depth);
    int_image_destroy(&stage->visible);
    int_image_destroy(&stage->effort);
    stage->color = image_create(frame->lens.width, frame->lens.height, COLOR_BACKGROUND);
    stage->visible = int_image_create(frame->lens.width, frame->lens.height, NO_TRIANGLE);
}

void stepper_draw(Stage *stage, const Settings *settings) {
    Studio *studio = stage->studio;
    const Algorithm *algorithm = studio->lesson->algorithm;
    Frame frame = studio_frame(studio, settings, NULL);
    int limit = studio->schema->shared.step;

    // Only a whole run tells how many steps there are. Scrubbing then needs no more of them.
    bool is_counted = stage->steps_counted_for.schema &&
                      settings_equal(&stage->steps_counted_for, settings, " step view ");
    if (limit >= 0 && !is_counted) {
        start_pictures(stage, &frame);
        stage->steps.total = run(studio, &frame, -1, NULL, &stage->visible).steps;
    }
    start_pictures(stage, &frame);
    double start = clock_seconds();
    Stepper stepper = limit == 0 ? (Stepper){0} : run(studio, &frame, limit, NULL, &stage->visible);
    stage->milliseconds = 1000 * (clock_seconds() - start);
    stage->steps = (StepCounter){limit, .total = limit < 0 ? stepper.steps : stage->steps.total,
                                 .last = stepper.description};
    stage->steps_counted_for = studio->status == STATUS_OK ? *settings : (Settings){0};
    stage->clear_depth = 1;

    Sight sight = frame_sight(&frame);
    stage->depth = sight_depth(&sight, &stage->visible);
    stage->counts.count = 0;
    if (limit == 0 || studio->status != STATUS_OK) {
        return;
    }
    algorithm->count(&stage->counts);
    if (algorithm->take_effort) {
        stage->effort = algorithm->take_effort();
    }
    if (algorithm->paint) {
        algorithm->paint(&frame, &stage->visible, &stage->color, &stage->depth);
    } else {
        sight_paint(&sight, &stage->visible, &stage->color);
    }
}

void stepper_fill_shot(const Stage *stage, Shot *shot) {
    shot->color = image_copy(&stage->color);
    shot->depth = depth_image_copy(&stage->depth);
    shot->visible = int_image_copy(&stage->visible);
    shot->effort = int_image_copy(&stage->effort);
    shot->counts = stage->counts;
}

Phrase stepper_illustrate(const Shot *shot, const Canvas *canvas, Rect picture, Rect side) {
    Inset inset = inset_fitted(shot, picture);
    inset_draw(canvas, inset, &shot->color);
    if (shot->step == 0) {
        return phrase("Nothing has been done yet.");
    }
    Canvas overlay = canvas_clipped(canvas, inset.shown);
    StepView view = {canvas, &overlay, inset, side, &shot->frame};
    IntImage visible = int_image_create(shot->color.width, shot->color.height, NO_TRIANGLE);
    shot_bind(shot);
    Phrase description = run(shot->studio, &shot->frame, shot->step, &view, &visible).description;
    int_image_destroy(&visible);
    return description;
}

typedef struct {
    Stepper stepper;
    void (*visit)(const void *step, void *context);
    void *context;
} Replay;

static bool notify_visitor(Observer *observer, const void *step, double progress) {
    Replay *replay = (Replay *)observer;
    if (step) {
        replay->visit(step, replay->context);
    }
    return notify(observer, step, progress);
}

void algorithm_replay(const Shot *shot, void (*visit)(const void *step, void *context),
                      void *context) {
    Studio *studio = shot->studio;
    if (shot->step == 0 || studio->status != STATUS_OK) {
        return;
    }
    Replay replay = {
        {{.notify = notify_visitor}, studio, &shot->frame, shot->step}, visit, context};
    IntImage visible = int_image_create(shot->color.width, shot->color.height, NO_TRIANGLE);
    Error error;
    shot_bind(shot);
    if (!studio->lesson->algorithm->run(&shot->frame, &replay.stepper.observer, &visible, &error)) {
        studio_fail(studio, STATUS_BAD_INPUT, &error);
    }
    int_image_destroy(&visible);
}

Observer *algorithm_progress_observer(const Shot *shot) {
    Stepper stepper = {{notify, shot->studio->status != STATUS_OK}, shot->studio, &shot->frame, -1};
    return studio_keep(shot->studio, memory_copy(&stepper, 1, sizeof stepper), NULL);
}
