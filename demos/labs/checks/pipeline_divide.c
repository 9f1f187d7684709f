#include "pipeline_divide.h"

#include "diagram.h"
#include "pipeline_job.h"

enum { CASES = 12 };

typedef enum {
    NO_MISTAKE,
    UNTOUCHED,
    UNDIVIDED,
    Z_UNDIVIDED,
    UPSIDE_DOWN,
    SIDES_SWAPPED,
    ONE_PIXEL_SHORT,
    Z_UNMAPPED,
    MISTAKE_COUNT
} Mistake;

static const char *const MISTAKES[MISTAKE_COUNT] = {
    [UNTOUCHED] = "the vertex is left as it was",
    [UNDIVIDED] = "nothing is divided by w",
    [Z_UNDIVIDED] = "x and y are divided by w, but z is not",
    [UPSIDE_DOWN] = "y is upside down: it points up in clip space, and down in the window",
    [SIDES_SWAPPED] = "the width and the height are swapped",
    [ONE_PIXEL_SHORT] = "the window is a pixel too small: it ends at width, not at width - 1",
    [Z_UNMAPPED] = "z is left running from -1 to 1, and a depth runs from 0 to 1",
};

static Corner in_window(const Job *job, Mistake mistake) {
    Corner v = job->corners[0];
    if (mistake == UNTOUCHED) {
        return v;
    }
    double span = mistake == UNDIVIDED ? 1 : v.w, z_span = mistake == Z_UNDIVIDED ? 1 : span;
    double across = mistake == SIDES_SWAPPED ? job->height : job->width;
    double down = mistake == SIDES_SWAPPED ? job->width : job->height;
    v.x = (v.x + span) / (2 * span) * (across - (mistake == ONE_PIXEL_SHORT));
    v.y = (span + (mistake == UPSIDE_DOWN ? v.y : -v.y)) / (2 * span) *
          (down - (mistake == ONE_PIXEL_SHORT));
    v.z = mistake == Z_UNMAPPED ? v.z / z_span : (v.z + z_span) / (2 * z_span);
    return v;
}

// A corner may be snapped to a sixteenth of a pixel, as GL allows.
static const char *wrong_place(Corner seen, Corner right) {
    return !(fabs(seen.x - right.x) < 0.07)   ? "x is wrong"
           : !(fabs(seen.y - right.y) < 0.07) ? "y is wrong"
           : !(fabs(seen.z - right.z) < 1e-5) ? "z is wrong"
                                              : NULL;
}

static const char *name_mistake(const Job *jobs, const Corner *seen, const char *otherwise) {
    for (Mistake mistake = UNTOUCHED; mistake < MISTAKE_COUNT; mistake++) {
        int fitting = 0;
        for (int i = 0; i < CASES; i++) {
            fitting += !wrong_place(seen[i], in_window(&jobs[i], mistake));
        }
        if (fitting == CASES) {
            return MISTAKES[mistake];
        }
    }
    return otherwise;
}

// The last few are beside the view or beyond the far plane, as a corner of a triangle may be.
static Job make_job(Random *random, int index) {
    Job job = {TO_WINDOW};
    job.width = 100 + random_below(random, 900);
    job.height = 100 + random_below(random, 900);
    double w = exp(random_between(random, -2, 3));
    Vec3 place = vec3_scale(random_point(random, index < CASES - 4 ? 1 : 3), w);
    job.corners[0] = (Corner){place.x, place.y, fmax(place.z, -w), w, random_color(random)};
    return job;
}

void judge_divide(Trial *trial) {
    Job jobs[CASES];
    Corner seen[CASES];
    for (int i = 0; i < CASES; i++) {
        jobs[i] = make_job(&trial->random, i);
    }
    student_ask((Question){CASES, DOUBLES_IN(Job), DOUBLES_IN(Corner)}, (double *)jobs,
                (double *)seen);
    for (int i = 0; i < CASES; i++) {
        Corner right = in_window(&jobs[i], NO_MISTAKE);
        const char *kind = wrong_place(seen[i], right);
        if (kind || !(fabs(seen[i].w / right.w - 1) < 1e-5)) {
            trial_fail(trial, "%s\n" FOR_CORNERS "%s in %g by %g pixels: expected %s, observed %s",
                       kind ? name_mistake(jobs, seen, kind) : "w is changed, and stage 5 needs it",
                       corner_text(jobs[i].corners[0]).text, jobs[i].width, jobs[i].height,
                       corner_text(right).text, corner_text(seen[i]).text);
        } else if (!(vec3_length(vec3_sub(seen[i].color, right.color)) < 1e-5)) {
            trial_fail(trial, "the colour is changed\n" FOR_CORNERS "%s: expected %s, observed %s",
                       corner_text(jobs[i].corners[0]).text, point_text(right.color).text,
                       point_text(seen[i].color).text);
        }
    }
    diagram_disown_example(trial);
}
