#include "stencil_shadow_scene.h"

// A sliver of light or shade can slip between the rays.
enum { MOST_WRONG_PIXELS = 8 };

// The judged pixels, by what should be there and what the student has done to it.
typedef struct {
    int shadow;                // of the floor, that should be darkened
    int missing, again, other; // of those: not darkened, halved more than once, or otherwise wrong
    int misplaced;             // of the rest of the floor, that are darkened
    int spilt, smeared;        // in line with the shadow, but of the background or a caster
    int unexplained;           // wrong in any other way
    double least_kept, most_kept; // of the floor's brightness, in the shadow
    bool is_one_color;            // the shadow, over both kinds of tile
} Survey;

static double brightness(Color color) {
    return color.r + color.g + color.b;
}

static bool is_halved(Color seen, Color plain, int least_times) {
    bool is_so = false;
    for (int times = least_times; times <= 8; times++) {
        is_so |= color_near(seen, color_scale(plain, ldexp(1, -times)));
    }
    return is_so;
}

static Survey survey_of(const Trial *trial) {
    Survey survey = {.least_kept = INFINITY, .is_one_color = true};
    const Picture *expected = trial->expected;
    IntImage layers = court_shadow_layers(&trial->frame);
    Color first = {0};
    for (int i = 0; i < PIXEL_COUNT(&layers); i++) {
        int triangle = expected->triangle.pixels[i];
        bool is_floor = court_is_floor(triangle), is_wrong = trial->wrong.pixels[i];
        Color seen = trial->shot->color.pixels[i], right = expected->color.pixels[i];
        if (is_floor && layers.pixels[i] && expected->judged.pixels[i]) {
            Color plain = court_color(&trial->frame, triangle);
            first = survey.shadow++ ? first : seen;
            survey.is_one_color &= color_near(seen, first);
            survey.least_kept = fmin(survey.least_kept, brightness(seen) / brightness(plain));
            survey.most_kept = fmax(survey.most_kept, brightness(seen) / brightness(plain));
            *(color_near(seen, plain)     ? &survey.missing
              : is_halved(seen, plain, 2) ? &survey.again
                                          : &survey.other) += is_wrong;
        } else if (is_wrong && layers.pixels[i] && brightness(seen) < brightness(right)) {
            (*(triangle == NO_TRIANGLE ? &survey.spilt : &survey.smeared))++;
        } else if (is_wrong) {
            (*(is_floor && is_halved(seen, right, 1) ? &survey.misplaced : &survey.unexplained))++;
        }
    }
    int_image_destroy(&layers);
    return survey;
}

static const char *why_missing(const Trace *trace, bool is_all) {
    const OwnDraw *shadow = &trace->last_blended;
    return shadow->is_tested && !shadow->is_offset
               ? "it lies in the floor, and fights with it in the depth test"
           : shadow->is_tested && shadow->offset_factor + shadow->offset_units >= 0
               ? "the polygon offset does not pull it in front of the floor"
           : shadow->culls && is_all    ? "culling is on"
           : !shadow->is_stencilled     ? "it does not cover them"
           : trace->stencil_clears == 0 ? "the stencil test is on, and its buffer is not cleared"
           : is_all && trace->stencil_writes == 0
               ? "the stencil test is on, but no draw marks the floor"
               : "the stencil test is on, and may be keeping it out";
}

static const char *why_again(const OwnDraw *shadow) {
    return !shadow->is_stencilled ? "the flattened triangles overlap"
           : !shadow->changes_stencil
               ? "the stencil test is on, but a pixel keeps its mark when it is darkened"
               : "the stencil test still passes where a pixel has been darkened";
}

static void blame_shadow(Trial *trial, const Survey *survey) {
    const Trace *trace = remote_trace();
    const OwnDraw *shadow = &trace->last_blended;
    if (survey->missing == survey->shadow && !shadow->exists) {
        trial_fail_pixels(trial,
                          "are wrong: there is no shadow, and nothing is drawn with blending");
    }
    if (survey->is_one_color) {
        trial_fail_pixels(trial, "are wrong: the shadow is solid, and hides the tiles%s",
                          shadow->exists ? "" : ", since blending is off");
    }
    if (survey->other > 0 && survey->most_kept - survey->least_kept < 0.03) {
        trial_fail_pixels(trial,
                          "are wrong: the shadow leaves %.0f%% of the floor's brightness, "
                          "and not half",
                          round(20 * survey->most_kept) * 5);
    }
    if (survey->again > MOST_WRONG_PIXELS) {
        trial_fail_pixels(trial, "are wrong, and the floor is darkened more than once: %s",
                          why_again(shadow));
    }
    if (survey->spilt > MOST_WRONG_PIXELS) {
        trial_fail_pixels(trial, "are wrong, and the shadow runs on past the floor's edge: %s",
                          shadow->is_stencilled && trace->stencil_clears == 0
                              ? "the last frame's marks are still in the stencil buffer"
                              : "nothing keeps it to the floor's pixels");
    }
    if (survey->smeared > MOST_WRONG_PIXELS) {
        trial_fail_pixels(trial, "are wrong: the shadow darkens the casters that stand before it");
    }
    if (survey->missing > MOST_WRONG_PIXELS) {
        trial_fail_pixels(trial, "lack their shadow: %s",
                          why_missing(trace, survey->missing == survey->shadow));
    }
}

static void judge(Trial *trial) {
    if (!trial_look(trial) || trial->wrong_count <= MOST_WRONG_PIXELS) {
        return;
    }
    Survey survey = survey_of(trial);
    bool is_only_the_shadow = survey.unexplained + survey.misplaced <= MOST_WRONG_PIXELS;
    if (!is_only_the_shadow || survey.missing > MOST_WRONG_PIXELS) {
        blame_frame(trial); // not otherwise, since a switch that starts at 0 need not be set
    }
    if (survey.misplaced > MOST_WRONG_PIXELS && survey.missing > MOST_WRONG_PIXELS) {
        trial_fail_pixels(trial, "are wrong: the shadow is in the wrong place. Each vertex must "
                                 "follow its own ray from the light, down to y = 0");
    }
    const OwnDraw *last = &remote_trace()->last_on_screen;
    if (is_only_the_shadow) {
        blame_shadow(trial, &survey);
    } else if (last->is_stencilled || !last->is_tested) {
        trial_fail_pixels(trial, "are wrong, not all in the shadow, and the last draw has the %s",
                          last->is_stencilled ? "stencil test on" : "depth test off");
    }
    trial_fail_pixels(trial, "differ from the expected picture%s",
                      survey.unexplained ? ", outside the shadow" : "");
}

const Lab stencil_shadow_lab = {
    .title = "A shadow, blended once",
    .lesson = "projected-shadows",
    .hints =
        {
            "Draw the floor, the shadow and the casters, in that order. The shadow is the casters "
            "again, in black with an alpha of 0.5, moved by the vertex shader to light + t * "
            "(position - light), where t makes y 0.",
            "Let the stencil buffer mean \"floor that is not yet darkened\". The floor sets that "
            "mark, and the shadow both needs it and takes it away. The shadow then has no use for "
            "the depth test.",
            "Clear the stencil in each frame. The floor passes GL_ALWAYS and does GL_REPLACE. The "
            "shadow passes GL_EQUAL and does GL_ZERO. Put the state back before the casters.",
        },
    .build = court_build,
    .judge = judge,
    .expect = court_expect,
    .own_gl = &(const OwnGl){court_numbers},
};
