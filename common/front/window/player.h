// A session in a window, and keeping what the window shows up to date with it.
#pragma once

#include "front/window/layers.h"
#include "front/window/window.h"
#include "harness/panel/screen.h"
#include "harness/session/options.h"

typedef struct {
    Session *session;
    Screen *screen;
    Window window;

    bool is_done;
    int lesson_change; // -1 or 1, when it is done because another lesson is wanted
    bool probes_changed;
    bool shows_stale; // the screen must be drawn again, though the view may stand
    double message_until;
    double step_position; // while the steps play

    // A drag on the view.
    int drag_button; // -1 for none
    Point drag_start, drag_last;
    bool has_dragged;

    Settings attempted; // zeroed until there are some
    Settings last_good; // this and the next are unused: the session has its own
    int last_good_experiment;
    bool measurements_are_stale;
    double next_measuring;
    int smooth_draft;

    double work_started, progress_shown;
    bool was_cancelled;
    Status status;
    Error error;

    // For the loop.
    int frames, frames_shown; // no limit if `frames` is negative
    double start_time, last_turn;
    bool is_idle, is_in_turn;
    double progress; // of the long work that the turn is in

    Layers layers;
    double ui_scale;     // NaN to follow the screen
    bool is_nudged;      // by the wheel, a slider or a held key, since the last frame
    double nudged_until; // such motion has no end to tell of, so it ends with a pause
    double shrink;       // of a moving view that is made on the CPU
    bool is_rough;       // the last frame was drawn smaller than a still one is
    bool is_on_gpu;      // the last frame is not in the session's view
    bool panel_lags;     // frames have been drawn since it was painted
    double panel_painted;

    bool is_lecture;      // the panel is hidden, and the arrows and Space turn pages
    bool wants_last_page; // of the lesson that it is done for

    bool (*lesson_has_changed)(void); // NULL for a lesson that cannot
    double next_asking;
} Player;

// Opens the window. It needs closing only if this succeeds.
bool player_open(Player *player, Session *session, Screen *screen, const Options *options,
                 Error *error);
// Goes on in the same window with another lesson, when it is done with the last.
void player_take_over(Player *player, Session *session);
void player_close(Player *player);
void player_say(Player *player, bool is_error, const char *format, ...) PRINTF_LIKE(3);
// Brings the session's frame, and the screen, up to date with what has been handled.
void player_catch_up(Player *player);
// The same for one turn of the loop, which while things move may draw coarsely and put off
// measuring. `is_moving` is whether the clock or the steps run. Returns the time at which it next
// has something to do.
double player_refresh(Player *player, bool is_moving, bool may_draft);
// The picture is whatever the panel leaves of the window. False while that is minimised.
bool player_follow_window_size(Player *player);
