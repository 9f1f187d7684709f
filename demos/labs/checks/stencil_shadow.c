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

// NULL unless the depth test is a cause. A fight leaves some of the shadow.
static const char *why_behind(const OwnDraw *shadow, const OwnDraw *tiles, bool is_all) {
    double pull = shadow->is_offset ? -shadow->offset_factor - shadow->offset_units : 0;
    double tiles_pull = tiles->is_offset ? -tiles->offset_factor - tiles->offset_units : 0;
    if (!shadow->is_tested || pull > tiles_pull || (pull == tiles_pull && is_all)) {
        return NULL;
    }
    return pull < tiles_pull ? "the polygon offset puts it behind the floor"
           : pull != 0 ? "the polygon offset is still on when the floor is drawn, so both move "
                         "alike and fight in the depth test"
                       : "it lies in the floor, and fights with it in the depth test";
}

static const char *why_missing(const Trace *trace, bool is_all) {
    const OwnDraw *shadow = &trace->last_blended;
    const char *behind = why_behind(shadow, &trace->first_on_screen, is_all);
    bool is_unmarked = shadow->is_stencilled && trace->stencil_writes == 0;
    return behind ? behind
           : is_unmarked && trace->stencil_clears == 0
               ? "the stencil test is on, and its buffer is not cleared"
           : is_unmarked && is_all ? "the stencil test is on, but no draw marks the floor"
           : shadow->is_stencilled
               ? "check where it lands, its alpha, and each test that it must pass"
               : "check that it is drawn after the floor, where it lands, and its alpha";
}

static const char *why_solid(const OwnDraw *shadow) {
    return !shadow->exists    ? ", since blending is off"
           : shadow->replaces ? ": blending is on, but glBlendFunc() is still GL_ONE, GL_ZERO, "
                                "which keeps none of the floor"
                              : ": check its alpha, and the factors of glBlendFunc()";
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
                          why_solid(shadow));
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

static void blame_picture(Trial *trial) {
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
        trial_fail_pixels(trial,
                          "are wrong, some of them outside the shadow. The %s at the last draw",
                          last->is_stencilled ? "stencil test is still on" : "depth test is off");
    }
    trial_fail_pixels(trial, "differ from the expected picture%s",
                      survey.unexplained ? ", outside the shadow" : "");
}

static void judge(Trial *trial) {
    if (!trial_look(trial)) {
        return;
    }
    if (trial->wrong_count > MOST_WRONG_PIXELS) {
        blame_picture(trial);
    } else if (remote_trace()->stencil_tests == 0) {
        trial_fail(trial, "the picture is right, but it does not come from the stencil buffer\n"
                          "Draws with a stencil test that can fail: expected some, observed none");
    }
}

const Lab stencil_shadow_lab = {
    .title = "A shadow, blended once",
    .lesson = "projected-shadows",
    .hints =
        {
            "Get a solid shadow into the right place first. Then blend it, so that the tiles show "
            "through, and see what is left for the stencil buffer to mend.",
            "Between the floor and the casters, draw the casters flat: at light + t * (position - "
            "light), where t makes y 0. Blend black with an alpha of 0.5. Let a mark in the "
            "stencil mean \"floor that is not yet darkened\".",
            "Clear the stencil in each frame. The floor passes GL_ALWAYS and does GL_REPLACE. The "
            "shadow passes GL_EQUAL and does GL_ZERO, with no depth test, and blends by "
            "GL_SRC_ALPHA and GL_ONE_MINUS_SRC_ALPHA. Put the state back before the casters.",
        },
    .build = court_build,
    .judge = judge,
    .expect = court_expect,
    .own_gl = &(const OwnGl){court_numbers},
    .shade_of = court_shade_of,
};
