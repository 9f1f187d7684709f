// The mistakes that any lab with a draw() can make. The picture says that something is wrong, and
// the trace of the frame says what. A mistake is named only where the pixels fit it too.
#include "tools/examiner/exercise.h"

static bool keeps_greater(const Trace *trace) {
    return trace->func == GL_GREATER || trace->func == GL_GEQUAL;
}

static bool keeps_lesser(const Trace *trace) {
    return trace->func == GL_LESS || trace->func == GL_LEQUAL;
}

static bool shows_other_surfaces(const Trial *trial) {
    return trial->wrong_count > trial->empty_count + trial->stray_count;
}

static void blame_missing_draws(Trial *trial, const Trace *trace) {
    const Mesh *mesh = trial->frame.mesh;
    if (trace->draws == 0) {
        trial_fail_pixels(trial, "are wrong: draw() does not draw the scene");
    }
    Things drawn = trace->drawn | trace->drawn >> MIRRORED;
    Things colored = trace->colored | trace->colored >> MIRRORED;
    for (int i = 0; i < mesh->objects.count; i++) {
        if (!(drawn >> i & 1) && !is_glass(mesh, i)) {
            trial_fail_pixels(trial, "are wrong: object %d, the %s, is never drawn", i,
                              mesh->objects.items[i].name);
        } else if (drawn >> i & 1 && !(colored >> i & 1)) {
            trial_fail_pixels(trial, "are wrong: the %s is drawn with colour writes off",
                              mesh->objects.items[i].name);
        }
    }
}

static void blame_clears(Trial *trial, const Trace *trace) {
    if (trace->never_cleared) {
        trial_fail(trial, "your framebuffer is drawn into before it has been cleared, so it holds "
                          "whatever was in memory\nClears of its colour and depth before the first "
                          "draw: expected both, observed fewer");
    }
    if (trace->colored & ~trace->on_screen) {
        bool is_offscreen = trace->screen_draws == 0;
        trial_fail_pixels(
            trial, "are wrong: %s",
            is_offscreen && trace->copies == 0 ? "nothing that you drew reached the screen"
            : is_offscreen && trace->draws_since_copy > 0
                ? "the framebuffer is shown before the scene is drawn into it"
                : "a clear in the middle or at the end of the frame wipes out what was drawn "
                  "before it");
    }
    if (trace->stale_color && trial->stray_count > 0) {
        trial_fail_pixels(trial, "are wrong: the last frame's colours are still there, as a trail");
    }
}

void blame_depth_test(Trial *trial) {
    const Trace *trace = remote_trace();
    bool shows_others = shows_other_surfaces(trial);
    if (trace->untested && shows_others) {
        trial_fail_pixels(trial, "show a farther surface: the last one drawn wins");
    }
    if (trace->lacked_depth_buffer && shows_others) {
        trial_fail_pixels(trial, "show a farther surface although the test is on: there is no "
                                 "depth buffer, so every fragment passes");
    }
    if (trace->stale_depth && trace->clear_was_masked) {
        trial_fail_pixels(trial, "are wrong: the depth clear did nothing, so the last frame's "
                                 "depths hide this frame's surfaces");
    }
    if (trace->stale_depth) {
        trial_fail_pixels(trial, "are missing or wrong: the last frame's depths are still there, "
                                 "and hide this frame's surfaces");
    }
    Phrase func = gl_constant_name(trace->func);
    if (!trace->untested && !keeps_greater(trace) && !keeps_lesser(trace) &&
        (trace->func != GL_EQUAL || trace->draws <= trial->frame.mesh->objects.count)) {
        trial_fail_pixels(trial, "are wrong: %s cannot tell a nearer fragment from a farther one",
                          func.text);
    }
    if (trace->clear_depth == (keeps_greater(trace) ? 1 : 0) && trial->empty_count > 0) {
        trial_fail_pixels(trial, "are empty: no fragment passes %s against a buffer cleared to %g",
                          func.text, trace->clear_depth);
    }
    if (trace->unwritten && shows_others) {
        trial_fail_pixels(
            trial, "show a farther surface: the test is on, but the opaque objects write no depth");
    }
    if (trace->depth_was_wiped && shows_others) {
        trial_fail_pixels(trial, "show a farther surface: depth is cleared between two draws, so "
                                 "the later one is not tested against the earlier");
    }
    if (keeps_greater(trace) != trace->nearer_is_greater && trace->func != GL_EQUAL &&
        shows_others) {
        trial_fail_pixels(trial, "show the farthest surface: that is the one that %s keeps here",
                          func.text);
    }
    if (trace->clear_depth != (keeps_greater(trace) ? 0 : 1) && trial->empty_count > 0) {
        trial_fail_pixels(trial, "are empty: whatever is %s the clear value, %g, fails the test",
                          keeps_greater(trace) ? "less than" : "deeper than", trace->clear_depth);
    }
}

void blame_own_gl(Trial *trial) {
    const Trace *trace = remote_trace();
    if (trace->draws == 0) {
        trial_fail_pixels(trial, "are wrong: draw() draws nothing, with glDrawArrays() or "
                                 "glDrawElements()");
    }
    if (*trace->omission.text) {
        trial_fail_pixels(trial, "are wrong, and %s", trace->omission.text);
    }
    if (trace->has_old_view) {
        trial_fail_pixels(trial, "are wrong: the camera has moved, and draw() does not ask "
                                 "camera_view() for this frame's matrix");
    }
    if (trace->drawn && !trace->colored) {
        trial_fail_pixels(trial, "are wrong: everything is drawn with colour writes off");
    }
}

void blame_frame(Trial *trial) {
    const Trace *trace = remote_trace();
    const OwnDraw *last = &trace->last_on_screen;
    const Lens *lens = &trial->frame.lens;
    if (trace->draws > 0 && trace->screen_draws + trace->copies == 0) {
        trial_fail_pixels(trial, "are wrong: every draw goes to a framebuffer of your own, and "
                                 "none to the screen");
    }
    blame_own_gl(trial);
    blame_clears(trial, trace);
    if (trace->stale_depth) {
        trial_fail_pixels(trial, "are wrong, and the picture's depth buffer is not cleared: the "
                                 "last frame's depths are still there");
    }
    if (last->exists && (last->width != lens->width || last->height != lens->height)) {
        trial_fail_pixels(trial, "are wrong: the viewport is %d by %d, in a picture of %d by %d",
                          last->width, last->height, lens->width, lens->height);
    }
}

void blame_depth_state(Trial *trial) {
    const Trace *trace = remote_trace();
    if (trial->lab->own_gl) {
        blame_own_gl(trial);
    } else {
        blame_missing_draws(trial, trace);
    }
    blame_clears(trial, trace);
    blame_depth_test(trial);
}

static void blame_glass(Trial *trial, const Trace *trace) {
    if (trace->glass_draws == 0) {
        trial_fail_pixels(trial, "lack their tint: the glass is never drawn");
    }
    if (trace->glass_unblended) {
        trial_fail_pixels(trial, "show solid glass: it is drawn without blending");
    }
    if (trace->glass_came_early && trace->glass_wrote_depth && !trace->glass_untested) {
        trial_fail_pixels(trial, "lack what lies behind the glass: the glass came first, and its "
                                 "depth hid what was drawn later");
    }
    if (trace->glass_came_early) {
        trial_fail_pixels(
            trial,
            "lack their tint: what lies behind the glass was drawn later, and painted over it");
    }
    if (trace->glass_untested) {
        trial_fail_pixels(
            trial,
            "are tinted although they are in front of the glass: it is drawn with no depth test");
    }
    if (trace->glass_draws > 1) {
        trial_fail_pixels(trial, "are tinted too deeply: the glass is drawn %d times",
                          trace->glass_draws);
    }
}

void blame_the_rest(Trial *trial) {
    const Trace *trace = remote_trace();
    const char *oddity = *trace->oddity.text ? trace->oddity.text
                         : trace->is_moved   ? "set_model() has moved the scene"
                         : trace->depth_range[0] == trace->depth_range[1]
                             ? "the depth range gives every fragment the same depth"
                             : "";
    trial_fail_pixels(trial, "differ from the expected picture%s%s", *oddity ? ", and " : "",
                      oddity);
}

void judge_depth_state(Trial *trial) {
    if (!trial_look(trial)) {
        return;
    }
    const Trace *trace = remote_trace();
    blame_depth_state(trial);
    if (trace->original_inside_out) {
        trial_fail_pixels(trial, "show the inside of the %sobjects: their front faces are culled",
                          trace->drawn >> MIRRORED ? "unmirrored " : "");
    }
    for (int i = 0; i < trial->frame.mesh->objects.count; i++) {
        if (is_glass(trial->frame.mesh, i)) {
            blame_glass(trial, trace);
        }
    }
    blame_the_rest(trial);
}
