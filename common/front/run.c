#include "front/run.h"

#include "front/cli/command_line.h"
#include "front/window/loop.h"

static bool (*lesson_has_changed)(void);

static Status play(Run *run, Player *player) {
    Session *session = run->session;
    Status status = player_run(player, run->options.frames, &run->error);
    if (status == STATUS_OK && run_has_results(run)) {
        session_draw(session);
        session_develop(session, true);
        status = studio_take_failure(session->studio, &run->error);
        status = status == STATUS_OK ? run_write_results(run) : status;
    }
    return status;
}

// What was asked on the command line was asked of the first lesson alone.
static void change_lesson(Run *run, Player *player) {
    run->screen.panel.lesson_number += player->lesson_change;
    session_destroy(run->session);
    run->session = session_create(run->neighbours[run->screen.panel.lesson_number - 1]);
    run->session->picture->warms_up = true;
    run->options = (Options){.frames = -1};
    player_take_over(player, run->session);
}

static Status run_in_window(Run *run) {
    Player player;
    if (!player_open(&player, run->session, &run->screen, &run->options, &run->error)) {
        return STATUS_NO_CONTEXT;
    }
    player.lesson_has_changed = lesson_has_changed;
    Status status = play(run, &player);
    while (status == STATUS_OK && player.lesson_change && run->neighbours) {
        change_lesson(run, &player);
        status = play(run, &player);
    }
    run->lesson_change = player.lesson_change;
    run->options.lecture = player.is_lecture;
    window_hand_over(&player.window);
    session_destroy(run->session); // while its context lasts
    run->session = NULL;
    player_close(&player);
    return status;
}

Status lesson_run(const Lesson *lesson, const char *const *course, int count,
                  char *const *arguments) {
    return command_line_run(lesson, course, count, arguments, run_in_window);
}

Status lesson_run_following(const Lesson *lesson, bool (*has_changed)(void), int count,
                            char *const *arguments) {
    lesson_has_changed = has_changed;
    return lesson_run(lesson, NULL, count, arguments);
}
