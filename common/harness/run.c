#include "harness/run.h"

#include "base/file.h"
#include "base/process.h"
#include "harness/context.h"
#include "harness/player.h"
#include "harness/report.h"
#include "image/encode.h"

#include <stdio.h>

typedef struct {
    Session *session;
    Options options;
    Screen screen;
    CheckResults checks;
    int lesson_change;
    Error error;
} Run;

static bool has_output(const Options *options, const char *path) {
    for (int i = 0; i < OUTPUT_COUNT; i++) {
        if (path ? string_equal(options->outputs[i], path) : options->outputs[i] != NULL) {
            return true;
        }
    }
    return false;
}

// A headless run that was asked for nothing says what it measured.
static bool prints_measurements(const Run *run) {
    return run->options.headless && !run->options.check && !has_output(&run->options, NULL) &&
           run->session->probes.count == 0;
}

static Text make_output(Run *run, int kind) {
    Session *session = run->session;
    if (kind >= OUTPUT_OWN) {
        shot_bind(session->shot);
        return session->lesson->outputs[kind - OUTPUT_OWN].create(session->shot);
    }
    if (kind == OUTPUT_SCREENSHOT) {
        Screen *screen = &run->screen;
        screen_resize(screen, session->view.width + screen_panel_width(screen),
                      session->view.height);
        screen->panel.is_live = false;
        screen_draw(screen, session);
        return png_encode(&screen->image);
    }
    return kind == OUTPUT_VIEW    ? png_encode(&session->view)
           : kind == OUTPUT_DEPTH ? pfm_encode(&session->shot->depth)
                                  : report_create(session, &run->checks);
}

static Status finish(Run *run) {
    const Options *options = &run->options;
    OutputFile files[OUTPUT_COUNT + 1];
    int count = 0;
    for (int kind = 0; kind < OUTPUT_COUNT; kind++) {
        if (options->outputs[kind]) {
            files[count++] = (OutputFile){options->outputs[kind], make_output(run, kind)};
        }
    }
    Text lines = {0};
    if (prints_measurements(run)) {
        report_append_measurements(run->session, &lines);
    }
    report_append_probes(run->session, &lines);
    check_append_lines(&run->checks, run->session->lesson->name, &lines);
    int failed = check_count_failed(&run->checks);
    if (options->check) {
        text_append(&lines, "%d passed, %d failed\n", run->checks.count - failed, failed);
    }
    // When a file goes to standard output, nothing else does.
    bool is_taken = has_output(options, "-") || has_output(options, "/dev/stdout");
    files[count++] = (OutputFile){"-", lines};
    // Making a lesson's own file may have drawn again, and failed.
    Status status = studio_take_failure(run->session->studio, &run->error);
    bool ok = status == STATUS_OK && files_write(files, count - is_taken, &run->error);
    if (ok && is_taken && failed) {
        fputs(text_string(&lines), stderr);
    }
    for (int i = 0; i < count; i++) {
        text_free(&files[i].content);
    }
    if (!ok) {
        return status == STATUS_OK ? STATUS_BAD_INPUT : status;
    }
    return failed ? STATUS_FAILED : STATUS_OK;
}

static Status run_headless(Run *run) {
    Session *session = run->session;
    const Options *options = &run->options;
    if (!context_create_headless(&run->error)) {
        return STATUS_NO_CONTEXT;
    }
    if (options->check) {
        run->checks = check_run(session->studio);
    }
    if (options->check && !has_output(options, NULL) && session->probes.count == 0) {
        return finish(run);
    }
    double start = session->settings.time;
    for (int frame = 0; frame < max_int(options->frames, 1) && !session->studio->status; frame++) {
        session->settings.time = start + frame * FRAME_SECONDS;
        session_draw(session);
    }
    session_develop(session, options->outputs[OUTPUT_REPORT] ||
                                 options->outputs[OUTPUT_SCREENSHOT] || prints_measurements(run));
    Status status = studio_take_failure(session->studio, &run->error);
    if (status != STATUS_OK) {
        return status;
    }
    Value step = settings_get(&session->settings, "step");
    if (!step.automatic && step.numbers[0] > session->shot->step_count) {
        notice("there are only %d steps, so this is the last", session->shot->step_count);
    }
    run->screen.scale = isnan(options->ui_scale) ? 1 : options->ui_scale;
    return finish(run);
}

static Status run_in_window(Run *run) {
    Session *session = run->session;
    Player player;
    if (!player_open(&player, session, &run->screen, &run->options, &run->error)) {
        return STATUS_NO_CONTEXT;
    }
    Status status = player_run(&player, run->options.frames, &run->error);
    if (status == STATUS_OK && (has_output(&run->options, NULL) || session->probes.count > 0)) {
        session_draw(session);
        session_develop(session, true);
        status = studio_take_failure(session->studio, &run->error);
        status = status == STATUS_OK ? finish(run) : status;
    }
    run->lesson_change = player.lesson_change;
    window_hand_over(&player.window);
    session_destroy(session); // while its context lasts
    run->session = NULL;
    window_close(&player.window);
    return status;
}

static Status start(Run *run, int count, char *const *arguments) {
    Session *session = run->session;
    Options *options = &run->options;
    if (!options_parse(count, arguments, session, options, &run->error)) {
        return STATUS_BAD_INPUT;
    }
    if (options->help || options->version) {
        Text text = {0};
        if (options->help) {
            options_append_help(session, &text);
        } else {
            text_append(&text, "hsr %s\n", HSR_VERSION);
        }
        bool ok = file_write("-", &text, &run->error);
        text_free(&text);
        return ok ? STATUS_OK : STATUS_BAD_INPUT;
    }
    // A bad file or camera is found before any window opens, and whether or not there is GL.
    studio_frame(session->studio, &session->settings, NULL);
    if (studio_take_failure(session->studio, &run->error) != STATUS_OK) {
        return STATUS_BAD_INPUT;
    }
    bool headless = options->headless || options->check;
    session->picture->warms_up = !headless || options->outputs[OUTPUT_REPORT];
    return headless ? run_headless(run) : run_in_window(run);
}

Status lesson_run(const Lesson *lesson, const char *const *course, int count,
                  char *const *arguments) {
    Run run = {.session = session_create(lesson), .screen.panel.widgets.pointer = {-1, -1}};
    memory_keep_large_blocks();
    run.session->studio->schema->stands_alone = course && !course[0];
    Panel *panel = &run.screen.panel;
    for (; course && course[panel->lesson_count]; panel->lesson_count++) {
        if (string_equal(course[panel->lesson_count], lesson->name)) {
            panel->lesson_number = panel->lesson_count + 1;
        }
    }

    Status status = start(&run, count, arguments);
    if (run.session) {
        session_destroy(run.session);
    }
    image_destroy(&run.screen.image);
    array_free(&run.checks);
    if (status == STATUS_OK && run.lesson_change && course) {
        const char *next = course[panel->lesson_number - 1 + run.lesson_change];
        status =
            process_become(phrase("hsr-%s", next).text, &run.error) ? status : STATUS_BAD_INPUT;
    }
    return status != STATUS_OK && *run.error.message ? error_report(&run.error, status) : status;
}
