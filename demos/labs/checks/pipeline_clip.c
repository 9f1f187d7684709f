#include "pipeline_clip.h"

#include "diagram.h"
#include "pipeline_job.h"

// Each corner is kept, cut off or on the plane. All three on it is left out, as a tie.
enum { KEPT, CUT_OFF, ON_PLANE, PLACINGS = 3 * 3 * 3 - 1, CASES = 2 * PLACINGS };

typedef enum { NO_MISTAKE, KEEPS_NONE, KEEPS_ALL, DROPS_CUT, CUTS_AT_ZERO, MISTAKE_COUNT } Mistake;

static const char *const MISTAKES[MISTAKE_COUNT] = {
    [KEEPS_NONE] = "no triangle is ever left with three corners or more",
    [KEEPS_ALL] = "every triangle is kept whole",
    [DROPS_CUT] = "a triangle that the plane cuts is lost: it needs new corners on the plane",
    [CUTS_AT_ZERO] = "the cut is at z = 0, and GL's near plane is at z = -w",
};

// How much of two corners is compared.
typedef enum { BY_XYZ, BY_XYZW, BY_ALL } Extent;

static bool is_like(Corner a, Corner b, Extent extent) {
    return fabs(a.x - b.x) + fabs(a.y - b.y) + fabs(a.z - b.z) < 1e-3 &&
           (extent < BY_XYZW || fabs(a.w - b.w) < 1e-3) &&
           (extent < BY_ALL || vec3_length(vec3_sub(a.color, b.color)) < 1e-3);
}

// Without corners that repeat. What has no area is nothing.
static Polygon tidied(const Polygon *polygon) {
    Polygon tidy = {0};
    for (int i = 0, count = (int)polygon->count; i < count; i++) {
        if (!is_like(polygon->corners[i], polygon->corners[(i + 1) % count], BY_ALL)) {
            tidy.corners[(int)tidy.count++] = polygon->corners[i];
        }
    }
    tidy.count = tidy.count < 3 ? 0 : tidy.count;
    return tidy;
}

// The mean of two corners, with these weights.
static Corner weigh(Corner a, double of_a, Corner b, double of_b) {
    double p = of_a / (of_a + of_b), q = of_b / (of_a + of_b);
    return (Corner){p * a.x + q * b.x, p * a.y + q * b.y, p * a.z + q * b.z, p * a.w + q * b.w,
                    vec3_along(vec3_scale(a.color, p), b.color, q)};
}

// A corner that is cut off gives way to a point on each side that leads to one that is not.
static Polygon clipped(const Corner corners[3], Mistake mistake) {
    Polygon polygon = {0};
    double heights[3];
    for (int i = 0; i < 3; i++) {
        heights[i] = corners[i].z + (mistake == CUTS_AT_ZERO ? 0 : corners[i].w);
        if (mistake == KEEPS_NONE || (mistake == DROPS_CUT && heights[i] < 0)) {
            return polygon;
        }
    }
    for (int i = 0; i < 3; i++) {
        if (heights[i] >= 0 || mistake == KEEPS_ALL) {
            polygon.corners[(int)polygon.count++] = corners[i];
            continue;
        }
        for (int k = (i + 2) % 3; k != i; k = (k + 2) % 3) {
            if (heights[k] > 0) {
                polygon.corners[(int)polygon.count++] =
                    weigh(corners[i], heights[k], corners[k], -heights[i]);
            }
        }
    }
    return tidied(&polygon);
}

// From any corner, and either way round.
static bool is_same(const Polygon *a, const Polygon *b, Extent extent) {
    int count = (int)a->count;
    for (int turn = 0; a->count == b->count && turn < 2 * count; turn++) {
        int step = turn < count ? 1 : count - 1, alike = 0;
        for (int i = 0; i < count; i++) {
            alike += is_like(a->corners[i], b->corners[(turn + i * step) % count], extent);
        }
        if (alike == count) {
            return true;
        }
    }
    return count == 0 && b->count == 0;
}

static const char *describe(const Job *job, const Polygon *seen, const Polygon *right) {
    if (seen->count != right->count) {
        bool touches = false;
        for (const Corner *v = job->corners; v < job->corners + 3; v++) {
            touches |= v->z == -v->w;
        }
        return touches ? "the wrong number of corners is kept when one is exactly on the plane"
                       : "the wrong number of corners is kept";
    }
    for (int i = 0; right->count == 4 && i < 2; i++) {
        Polygon swapped = *seen;
        swapped.corners[i] = seen->corners[i + 1];
        swapped.corners[i + 1] = seen->corners[i];
        if (is_same(&swapped, right, BY_ALL)) {
            return "the corners are right, but not in order round the polygon";
        }
    }
    return is_same(seen, right, BY_XYZW)  ? "the corners are in place, but a colour is wrong"
           : is_same(seen, right, BY_XYZ) ? "x, y and z are right, but a corner's w is not"
                                          : "a corner is in the wrong place";
}

static const char *name_mistake(const Job *jobs, const Polygon *seen, const char *otherwise) {
    for (Mistake mistake = KEEPS_NONE; mistake < MISTAKE_COUNT; mistake++) {
        int fitting = 0;
        for (int i = 0; i < CASES; i++) {
            Polygon mistaken = clipped(jobs[i].corners, mistake);
            Polygon tidy = tidied(&seen[i]);
            fitting += is_same(&tidy, &mistaken, BY_ALL);
        }
        if (fitting == CASES) {
            return MISTAKES[mistake];
        }
    }
    return otherwise;
}

// Through a real projection. What is cut off may be before the eye or behind it.
static Job make_job(Random *random, int placing) {
    Job job = {CLIP_NEAR};
    double n = random_between(random, 0.5, 2), f = n * random_between(random, 4, 40);
    for (int i = 0; i < 3; i++, placing /= 3) {
        double away = exp(random_between(random, -2, 1.5));
        double w = placing % 3 == KEPT ? n + away : placing % 3 == CUT_OFF ? n - away : n;
        double z = placing % 3 == ON_PLANE ? -w : (w * (f + n) - 2 * f * n) / (f - n);
        Vec3 place = vec3_along(random_point(random, 1), (Vec3){i - 1, i % 2 - 0.5, 0}, 3);
        job.corners[i] = (Corner){place.x, place.y, z, w, random_color(random)};
    }
    return job;
}

static void append_corners(Text *text, const Corner *corners, int count, bool has_colors) {
    text_append(text, "%s", count ? "" : "nothing");
    for (int i = 0; i < count; i++) {
        text_append(text, "%s%s%s%s", i ? " " : "", corner_text(corners[i]).text,
                    has_colors ? " in " : "", has_colors ? point_text(corners[i].color).text : "");
    }
}

static void complain(Trial *trial, const Job *jobs, const Polygon *seen, int index) {
    Polygon right = clipped(jobs[index].corners, NO_MISTAKE), tidy = tidied(&seen[index]);
    bool has_colors = is_same(&tidy, &right, BY_XYZW);
    trial_fail(trial, "%s\n" FOR_CORNERS,
               name_mistake(jobs, seen, describe(&jobs[index], &tidy, &right)));
    append_corners(&trial->complaint, jobs[index].corners, 3, has_colors);
    text_append(&trial->complaint, ": expected ");
    append_corners(&trial->complaint, right.corners, (int)right.count, has_colors);
    text_append(&trial->complaint, ", observed ");
    append_corners(&trial->complaint, seen[index].corners, (int)seen[index].count, has_colors);
}

void judge_clipping(Trial *trial) {
    Job jobs[CASES];
    Polygon seen[CASES];
    for (int i = 0; i < CASES; i++) {
        jobs[i] = make_job(&trial->random, i % PLACINGS);
    }
    student_ask((Question){CASES, DOUBLES_IN(Job), DOUBLES_IN(Polygon)}, (double *)jobs,
                (double *)seen);
    int worst = -1, worst_touches = 0;
    for (int i = 0; i < CASES; i++) {
        const Corner *v = jobs[i].corners;
        if (!(seen[i].count >= 0 && seen[i].count <= 4)) {
            trial_fail(trial,
                       "the count of corners is out of range\n" FOR_CORNERS
                       "%s %s %s: expected at most 4, "
                       "observed %g",
                       corner_text(v[0]).text, corner_text(v[1]).text, corner_text(v[2]).text,
                       seen[i].count);
            diagram_disown_example(trial);
            return;
        }
        Polygon right = clipped(v, NO_MISTAKE), tidy = tidied(&seen[i]);
        // A triangle that only crosses the plane is the better example.
        int touches = (v[0].z == -v[0].w) + (v[1].z == -v[1].w) + (v[2].z == -v[2].w);
        if (!is_same(&tidy, &right, BY_ALL) && (worst < 0 || touches < worst_touches)) {
            worst = i;
            worst_touches = touches;
        }
    }
    if (worst >= 0) {
        complain(trial, jobs, seen, worst);
        diagram_disown_example(trial);
    }
}
