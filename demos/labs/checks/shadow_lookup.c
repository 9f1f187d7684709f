#include "shadow_lookup_scene.h"

// A sliver of light or shade can slip between the rays.
enum { MOST_WRONG_PIXELS = 12 };

typedef struct {
    Spot spot;
    bool is_dark; // in the student's picture
} Sample;

// The judged pixels that face the light, and that the student has made either lit or dark.
typedef struct {
    ARRAY(Sample) samples;
    int too_dark, too_light, dark, in_shadow;
} Survey;

static Survey survey_create(const Trial *trial, const Lamp *lamp) {
    Survey survey = {0};
    const Picture *expected = trial->expected;
    for (int i = 0, width = expected->color.width; i < PIXEL_COUNT(&expected->color); i++) {
        if (!expected->judged.pixels[i] || expected->triangle.pixels[i] == NO_TRIANGLE) {
            continue;
        }
        Spot spot = yard_spot(&trial->frame, lamp, expected, i % width, i / width);
        Color seen = trial->shot->color.pixels[i];
        bool is_dark = color_near(seen, spot.dark);
        if (spot.facing > 0 && (is_dark || color_near(seen, spot.lit))) {
            array_push(&survey.samples, (Sample){spot, is_dark});
            survey.too_dark += is_dark && spot.gap == 0;
            survey.too_light += !is_dark && spot.gap > 0;
            survey.dark += is_dark;
            survey.in_shadow += spot.gap > 0;
        }
    }
    return survey;
}

typedef enum { UNDIVIDED, RAW_PLACE, RAW_DEPTH, ALL_RAW, FLIPPED, SLIP_COUNT } Slip;

// Once the place is wrong, a picture can seldom tell whether the depth is too.
static const char RAW_PLACE_WORDS[] =
    "the map is read at an x and y from -1 to 1, but a texture, like its depths, runs from 0 to 1";

static const char *const SLIP_WORDS[SLIP_COUNT] = {
    [UNDIVIDED] = "the lookup does not divide by w, and this light has perspective",
    [RAW_PLACE] = RAW_PLACE_WORDS,
    [RAW_DEPTH] = "the fragment's z runs from -1 to 1, but the map's depths run from 0 to 1",
    [ALL_RAW] = RAW_PLACE_WORDS,
    [FLIPPED] = "the map is read upside down: its row 0 is at the bottom, where y is -1",
};

// What a lookup with this one mistake would say, but for its bias.
static double margin_with(Slip slip, const DepthImage *map, const Lamp *lamp, Vec3 point) {
    Vec3 at = lens_world_to_screen(&lamp->lens, point);
    Vec3 raw = {2 * at.x / map->width - 1, 1 - 2 * at.y / map->height, 2 * at.z - 1};
    raw = vec3_scale(raw, slip == UNDIVIDED ? lens_distance_at(&lamp->lens, at.z) : 1);
    Vec3 place = vec3_along((Vec3){0.5, 0.5, 0.5}, raw, 0.5);
    if (slip == RAW_PLACE || slip == ALL_RAW) {
        place = (Vec3){raw.x, raw.y, place.z};
    }
    place.z = slip == RAW_DEPTH || slip == ALL_RAW ? raw.z : place.z;
    int x = (int)clamp(place.x * map->width, 0, map->width - 1);
    int y = (int)clamp((slip == FLIPPED ? place.y : 1 - place.y) * map->height, 0, map->height - 1);
    return place.z - PIXEL(map, x, y);
}

// A mistake is named if it explains both the lit pixels and the dark ones.
static void blame_slips(Trial *trial, const Survey *survey, const Lamp *lamp) {
    const double most_bias = 0.015;
    Reference map = reference_create(trial->frame.mesh, &lamp->lens, PICK_NEAREST);
    for (Slip slip = 0; slip < SLIP_COUNT; slip++) {
        int fits[2] = {0}, misfits[2] = {0}; // of the lit, and of the dark
        for (int i = 0; i < survey->samples.count; i++) {
            const Sample *sample = &survey->samples.items[i];
            double margin = margin_with(slip, &map.depth, lamp, sample->spot.point);
            if (fabs(margin) > most_bias) {
                ((margin > 0) == sample->is_dark ? fits : misfits)[sample->is_dark]++;
            }
        }
        if (fits[0] > 20 * misfits[0] + 50 && fits[1] > 20 * misfits[1] + 50) {
            trial_fail_pixels(trial, "are wrong: %s", SLIP_WORDS[slip]);
        }
    }
    reference_destroy(&map);
}

// Acne is stripes a texel or two wide, so a dark pixel has a lit one near it.
static bool is_speckled(const Trial *trial, const Survey *survey) {
    const IntImage *wrong = &trial->wrong;
    int inside = 0;
    for (int i = 0; i < PIXEL_COUNT(wrong); i++) {
        inside +=
            wrong->pixels[i] && int_image_is_interior(wrong, i % wrong->width, i / wrong->width);
    }
    return percent(inside, survey->too_dark) < 50;
}

// Too much bias loses the shadows that are close behind their casters, and keeps the others.
static bool has_come_loose(const Survey *survey, double *widest) {
    double lost = 0, kept = 0;
    for (int i = 0; i < survey->samples.count; i++) {
        const Sample *sample = &survey->samples.items[i];
        *(sample->is_dark ? &kept : &lost) += sample->spot.gap;
        *widest = sample->is_dark ? *widest : fmax(*widest, sample->spot.gap);
    }
    return lost / survey->too_light < 0.8 * kept / (survey->in_shadow - survey->too_light);
}

static void blame_passes(Trial *trial, const Survey *survey) {
    const Trace *trace = remote_trace();
    const OwnDraw *map = &trace->last_offscreen;
    if (!map->exists && (survey->dark == 0 || survey->dark == survey->samples.count)) {
        trial_fail_pixels(trial, "are wrong: draw() draws nothing into the map");
    }
    if (map->exists && (!map->is_tested || trace->unwritten)) {
        trial_fail_pixels(trial, "are wrong: the map is drawn with the depth test or depth writes "
                                 "off, so it does not hold the nearest depths");
    }
    if (map->exists && (map->width != YARD_MAP_SIZE || map->height != YARD_MAP_SIZE)) {
        trial_fail_pixels(trial,
                          "are wrong: the map is drawn in a viewport of %d by %d, but it is "
                          "%d by %d",
                          map->width, map->height, YARD_MAP_SIZE, YARD_MAP_SIZE);
    }
}

static void blame_lookup(Trial *trial, const Survey *survey) {
    int in_light = survey->samples.count - survey->in_shadow;
    bool has_too_dark = survey->too_dark > MOST_WRONG_PIXELS / 2;
    bool has_too_light = survey->too_light > MOST_WRONG_PIXELS / 2;
    double gap = 0;
    if (survey->dark == 0) {
        trial_fail_pixels(trial, "lack their shadow: the lookup never finds one. Is the map empty, "
                                 "the bias far too large, or the place still from -1 to 1?");
    } else if (percent(survey->too_dark, in_light) > 97 &&
               percent(survey->too_light, survey->in_shadow) > 97) {
        trial_fail_pixels(trial,
                          "are wrong: light and shadow have changed places. A fragment is in "
                          "shadow if it is farther from the light than the map says");
    } else if (percent(survey->too_dark, in_light) > 97 && !has_too_light) {
        trial_fail_pixels(trial, "are dark: the lookup finds a shadow everywhere. Is the map's "
                                 "texture bound, and does the bias have the right sign?");
    } else if (has_too_dark && !has_too_light && is_speckled(trial, survey)) {
        trial_fail_pixels(trial,
                          "have acne: lit surfaces shadow themselves, since one depth stands "
                          "for a whole texel of a slope. There is too little bias");
    } else if (has_too_light && !has_too_dark && has_come_loose(survey, &gap)) {
        trial_fail_pixels(trial,
                          "lack their shadow, which has come loose from its caster by up to "
                          "%.1f units: there is too much bias",
                          gap);
    } else if (has_too_light && has_too_dark) {
        trial_fail_pixels(trial, "are wrong: the shadows are in the wrong places. The lookup must "
                                 "find a point where the first pass drew it");
    }
}

static void judge(Trial *trial) {
    if (!trial_look(trial)) {
        return;
    }
    if (remote_trace()->map_never_cleared) { // which happens to work on some drivers
        trial_fail(
            trial,
            "the map is never cleared, so the first pass is tested against whatever was in memory\n"
            "Clears of depth while the map's framebuffer is bound: expected one, observed none");
    }
    if (trial->wrong_count <= MOST_WRONG_PIXELS && !remote_trace()->never_cleared) {
        return;
    }
    blame_frame(trial);
    Lamp lamp = yard_lamp(&trial->frame);
    Survey survey = survey_create(trial, &lamp);
    // Otherwise the fault is not in the shadows alone.
    if (trial->wrong_count - survey.too_dark - survey.too_light <= MOST_WRONG_PIXELS / 2) {
        blame_passes(trial, &survey);
        blame_slips(trial, &survey, &lamp);
        blame_lookup(trial, &survey);
    }
    array_free(&survey.samples);
    trial_fail_pixels(trial, "differ from the expected picture%s",
                      remote_trace()->untested ? ", and a draw has the depth test off" : "");
}

const Lab shadow_lookup_lab = {
    .title = "Shadow lookup and bias",
    .lesson = "shadow-map",
    .hints =
        {
            "The first pass is an ordinary one, with the light's matrix for a camera, the map's "
            "framebuffer for a screen, and a viewport of the map's size.",
            "In the shader, do to the point what GL did in the first pass: multiply by the light's "
            "matrix, divide by w, and take x, y and z from -1..1 to 0..1. Then x and y say where "
            "to read, and z is the depth to compare.",
            "A lit point is a little behind its texel's depth half of the time. Take a few "
            "thousandths off its own depth first, or draw the map with a polygon offset.",
        },
    .build = yard_build,
    .judge = judge,
    .expect = yard_expect,
    .own_gl = &(const OwnGl){yard_numbers},
    .shade_of = yard_shade_of,
};
