#include "pipeline_fragments.h"

#include "pipeline_drills.h"

enum { FRAGMENT_DRILLS = 12 };

static const double DEPTH_LEEWAY = 2e-4, COLOR_LEEWAY = 1.5 / 255;

// Ways to weigh a triangle's corners at a pixel.
typedef enum {
    ON_SCREEN,
    IN_SPACE,
    UNSCALED,
    TIMES_W,
    OVER_Z,
    TURNED,
    TURNED_BACK,
    EQUALLY,
    FIRST_ALONE,
    AT_PIXEL_CORNER,
} Weighing;

static Vec3 weights_at(Spot spot, Weighing weighing) {
    double offset = weighing == AT_PIXEL_CORNER ? 0 : 0.5;
    Vec3 k = job_weights(spot.job, spot.x + offset, spot.y + offset);
    const Corner *v = spot.job->corners;
    switch (weighing) {
    case UNSCALED: return (Vec3){k.x / v[0].w, k.y / v[1].w, k.z / v[2].w};
    case IN_SPACE: k = (Vec3){k.x / v[0].w, k.y / v[1].w, k.z / v[2].w}; break;
    case TIMES_W: k = (Vec3){k.x * v[0].w, k.y * v[1].w, k.z * v[2].w}; break;
    case OVER_Z: k = (Vec3){k.x / v[0].z, k.y / v[1].z, k.z / v[2].z}; break;
    case TURNED: k = (Vec3){k.y, k.z, k.x}; break;
    case TURNED_BACK: k = (Vec3){k.z, k.x, k.y}; break;
    case EQUALLY: k = (Vec3){1, 1, 1}; break;
    case FIRST_ALONE: k = (Vec3){1, 0, 0}; break;
    default: break;
    }
    return vec3_scale(k, 1 / (k.x + k.y + k.z));
}

static double depth_at(Spot spot, Weighing weighing) {
    const Corner *v = spot.job->corners;
    return vec3_dot(weights_at(spot, weighing), (Vec3){v[0].z, v[1].z, v[2].z});
}

static Vec3 color_at(Spot spot, Weighing weighing) {
    const Corner *v = spot.job->corners;
    Vec3 k = weights_at(spot, weighing);
    return vec3_along(vec3_along(vec3_scale(v[0].color, k.x), v[1].color, k.y), v[2].color, k.z);
}

static double depth_before(Spot spot) {
    return job_first_depth(spot.job, spot.y * DRILL_WIDTH + spot.x);
}

static bool is_inside(Spot spot) {
    return job_side(spot.job, spot.x + 0.5, spot.y + 0.5) > 0;
}

// A depth that is not stored is another fault, so it fits any weighing.
static bool depth_fits(Spot spot, Weighing weighing) {
    return spot.depth == depth_before(spot) ||
           fabs(spot.depth - depth_at(spot, weighing)) < DEPTH_LEEWAY;
}

static bool color_fits(Spot spot, Weighing weighing) {
    Vec3 error = vec3_sub(spot.color, color_at(spot, weighing));
    return fabs(error.x) < COLOR_LEEWAY && fabs(error.y) < COLOR_LEEWAY &&
           fabs(error.z) < COLOR_LEEWAY;
}

// The first pixel inside a triangle that does not fit, or -1.
static int first_misfit(const Drills *drills, bool (*fits)(Spot, Weighing), Weighing weighing) {
    for (int i = 0; i < drills->count * DRILL_AREA; i++) {
        Spot spot = drills_spot(drills, i);
        if (is_inside(spot) && !fits(spot, weighing)) {
            return i;
        }
    }
    return -1;
}

typedef struct {
    Weighing weighing;
    const char *words; // NULL ends a list
} Mistake;

static const char *name_mistake(const Drills *drills, bool (*fits)(Spot, Weighing),
                                const Mistake *mistake, const char *otherwise) {
    while (mistake->words && first_misfit(drills, fits, mistake->weighing) >= 0) {
        mistake++;
    }
    return mistake->words ? mistake->words : otherwise;
}

static void judge_stored_depths(Trial *trial, const Drills *drills) {
    static const char OPPOSITE[] = "each weight goes with the corner opposite its edge";
    static const Mistake mistakes[] = {
        {IN_SPACE, "z is corrected for perspective, but after the divide it is even on the screen"},
        {OVER_Z, "1 / z is interpolated, but after the divide z itself is even on the screen"},
        {TURNED, OPPOSITE},
        {TURNED_BACK, OPPOSITE},
        {EQUALLY, "the whole triangle gets its mean depth"},
        {FIRST_ALONE, "the whole triangle gets its first corner's depth"},
        {AT_PIXEL_CORNER, "the depth is taken at a pixel's corner, not its centre"},
        {0},
    };
    int wrong = first_misfit(drills, depth_fits, ON_SCREEN);
    if (wrong >= 0) {
        Spot spot = drills_spot(drills, wrong);
        spot_fail(trial, spot,
                  name_mistake(drills, depth_fits, mistakes, "the depth that is stored is wrong"),
                  phrase("the triangle's depth to be %.4g", depth_at(spot, ON_SCREEN)),
                  phrase("%.4g", spot.depth));
    }
}

static const char *describe_test(bool is_nearer, bool has_color, bool has_depth) {
    if (is_nearer) {
        return !has_color   ? "a nearer fragment's colour is not written"
               : !has_depth ? "a colour is written, but no depth is stored"
                            : NULL;
    }
    return has_color   ? "a fragment is kept without being nearer"
           : has_depth ? "a hidden fragment's depth is stored"
                       : NULL;
}

// The screen starts with another depth in every pixel. The last two triangles are level, and only
// just in front of some of those depths or just behind.
void judge_depth_test(Trial *trial) {
    Drills drills = {0};
    for (int i = 0; i < FRAGMENT_DRILLS; i++) {
        Job *job = drills_add_random(&drills, &trial->random, 0);
        job->roughness = random_between(&trial->random, 0.08, 0.099);
        for (int k = 0; k < 3 && i >= FRAGMENT_DRILLS - 2; k++) {
            job->corners[k].z = job_first_depth(job, i) + (i % 2 ? 2 : -2) * DEPTH_LEEWAY;
        }
    }
    drills_draw(&drills);
    judge_stored_depths(trial, &drills);
    for (int i = 0; i < drills.count * DRILL_AREA && !trial->complaint.length; i++) {
        Spot spot = drills_spot(&drills, i);
        double before = depth_before(spot), depth = depth_at(spot, ON_SCREEN);
        bool has_color = is_painted(spot.color), has_depth = spot.depth != before;
        const char *kind = NULL;
        if (is_inside(spot) && fabs(depth - before) > DEPTH_LEEWAY) {
            kind = describe_test(depth < before, has_color, has_depth);
        } else if (has_depth && !has_color) {
            kind = "a depth is stored where no colour is written";
        }
        if (kind) {
            bool shows = is_inside(spot) && depth < before;
            spot_fail(trial, spot, kind,
                      phrase("%s colour and depth %.4g where %.4g was stored", shows ? "a" : "no",
                             shows ? depth : before, before),
                      phrase("%s colour and depth %.4g", has_color ? "a" : "no", spot.depth));
        }
    }
    drills_destroy(&drills);
}

void judge_color(Trial *trial) {
    static const Mistake mistakes[] = {
        {FIRST_ALONE, "the whole triangle gets its first corner's colour"},
        {EQUALLY, "the whole triangle gets its mean colour"},
        {ON_SCREEN, "the colour changes evenly across the screen, and not in space"},
        {UNSCALED, "the weights are divided by w, but then no longer add up to 1"},
        {TIMES_W, "the weights are multiplied by w, which favours the farther corner"},
        {OVER_Z, "the weights are divided by z, which is a depth: the distance is w"},
        {0},
    };
    Drills drills = {0};
    for (int i = 0; i < FRAGMENT_DRILLS; i++) {
        Job *job = drills_add_random(&drills, &trial->random, 0);
        for (int k = 0; k < 3 && i < 2; k++) { // so that the example shows the weights themselves
            job->corners[k].color = (Vec3){k == 0, k == 1, k == 2};
        }
    }
    drills_draw(&drills);
    int wrong = first_misfit(&drills, color_fits, IN_SPACE);
    if (wrong >= 0) {
        Spot spot = drills_spot(&drills, wrong);
        const Corner *v = spot.job->corners;
        spot_fail(trial, spot, name_mistake(&drills, color_fits, mistakes, "the colour is wrong"),
                  phrase("%s from the colours %s %s %s", point_text(color_at(spot, IN_SPACE)).text,
                         point_text(v[0].color).text, point_text(v[1].color).text,
                         point_text(v[2].color).text),
                  is_painted(spot.color) ? point_text(spot.color) : phrase("no colour"));
    }
    drills_destroy(&drills);
}
