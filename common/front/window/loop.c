#include "front/window/loop.h"

#include "front/window/player_input.h"
#include "platform/clock.h"

#include <GLFW/glfw3.h>

static const double PATIENCE_SECONDS = 0.3, LONGEST_TICK = 0.1, ASKING_SECONDS = 0.1;
static const double PLAY_SECONDS = 12, SLOWEST_STEPS_A_SECOND = 1.5;

// Moves the clock and the steps on, and returns how long the loop may sleep.
static double tick(Player *player, double seconds) {
    Session *session = player->session;
    Panel *panel = &player->screen->panel;
    double sleep = INFINITY;
    if (panel->playing && session->shot) {
        int count = session->shot->step_count;
        double rate = fmax(SLOWEST_STEPS_A_SECOND, count / PLAY_SECONDS);
        player->step_position = fmin(player->step_position + rate * fmin(seconds, 1), count);
        panel_set(panel, session, "step", phrase("%d", (int)player->step_position).text);
        panel->playing = player->step_position < count;
        sleep = fmax(FRAME_SECONDS, (1 - fmod(player->step_position, 1)) / rate);
    }
    if (!panel->paused && session_moves(session)) {
        // In whole milliseconds, so that the command line gives the time exactly.
        double later = session->settings.time + fmin(seconds, LONGEST_TICK);
        session->settings.time = round(1000 * later) / 1000;
        sleep = FRAME_SECONDS;
    }
    return sleep;
}

static void take_input(Player *player) {
    Window *window = &player->window;
    // Handling one may queue more, if it starts long work.
    for (int i = 0; i < window->events.count && !player->is_done; i++) {
        Event event = window->events.items[i];
        window->events.items[i] = (Event){.kind = EVENT_REDRAW};
        player_handle(player, &event);
        free(event.path);
    }
    // The rest are for the next lesson, so that no press of a clicker is lost.
    window->events.count = player->is_done ? window->events.count : 0;
    player->is_done |= window_should_close(window);
}

// Returns the time at which it should be asked again.
static double follow_lesson(Player *player, double now) {
    if (!player->lesson_has_changed) {
        return INFINITY;
    }
    if (now >= player->next_asking) {
        player->next_asking = now + ASKING_SECONDS;
        if (player->lesson_has_changed()) {
            Session *session = player->session;
            stage_forget(session->picture);
            for (int i = 0; i < MOST_PANES && session->panes[i]; i++) {
                stage_forget(session->panes[i]);
            }
            player->attempted = (Settings){0};
            player_say(player, false, "Reloaded");
        }
    }
    return player->next_asking;
}

// Returns the time at which it wants the next turn.
static double play(Player *player) {
    take_input(player);
    double now = clock_seconds(), sleep = 0;
    double passed = player->attempted.schema && !player->is_idle ? now - player->last_turn : 0;
    player->last_turn = now;
    if (!player_follow_window_size(player) || player->is_done) {
        return INFINITY; // while it is minimised, the clock stops too
    }
    if (player->frames > 0) {
        player->session->settings.time =
            player->start_time + player->frames_shown++ * FRAME_SECONDS;
    } else {
        sleep = tick(player, passed);
    }
    double asking = follow_lesson(player, now);
    double wake = fmin(now + sleep, player_refresh(player, isfinite(sleep), player->frames < 0));
    player->is_done |= player->frames_shown == player->frames;
    return fmin(wake, asking);
}

static void attend_long_work(Player *player) {
    layers_paint_progress(&player->layers, player->screen, player->progress);
    do {
        layers_present(&player->layers, player->screen, true);
    } while (!window_swap(&player->window));

    for (int i = 0; i < player->window.events.count; i++) {
        Event *event = &player->window.events.items[i];
        if (event->kind == EVENT_KEY && event->code == GLFW_KEY_ESCAPE) {
            event->kind = EVENT_REDRAW;
            player->was_cancelled = true;
        }
    }
    player->was_cancelled |= window_should_close(&player->window);
}

double player_turn(Player *player) {
    window_wait(&player->window, 0);
    if (player->is_in_turn) {
        attend_long_work(player);
        return 0;
    }
    player->is_in_turn = true;
    double wake = play(player);
    player->is_in_turn = false;
    player->is_idle = isinf(wake);
    return player->is_done ? 0 : wake - clock_seconds();
}

static bool report_progress(void *context, double fraction) {
    Player *player = context;
    double now = clock_seconds();
    if (!player->is_in_turn || now - player->work_started < PATIENCE_SECONDS ||
        now - player->progress_shown < LONGEST_TICK) {
        return true;
    }
    player->progress_shown = now;
    player->progress = fraction;
    player_turn(player);
    return !player->was_cancelled;
}

void player_begin(Player *player, int frames) {
    player->frames = frames;
    player->frames_shown = 0;
    player->is_done |= frames == 0;
    player->start_time = player->session->settings.time;
    player->last_turn = clock_seconds();
    player->session->studio->progress = report_progress;
    player->session->studio->progress_context = player;
}

Status player_end(Player *player, Error *error) {
    session_set_draft(player->session, 0);
    player->session->studio->progress = NULL;
    *error = player->error;
    return player->status;
}

Status player_run(Player *player, int frames, Error *error) {
    player_begin(player, frames);
    while (!player->is_done) {
        window_wait(&player->window, player_turn(player));
    }
    return player_end(player, error);
}
