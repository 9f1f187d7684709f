#include "pipeline_drills.h"

#include "diagram.h"

Job *drills_add(Drills *drills, Random *random, const Vec3 places[3]) {
    Job *job = &drills->jobs[drills->count++];
    *job = (Job){FILL_TRIANGLE, DRILL_WIDTH, DRILL_HEIGHT, (MOST_OVERHANG + 2) * DRILL_WIDTH};
    int nearest = random_below(random, 3);
    for (int i = 0; i < 3; i++) {
        Corner *corner = &job->corners[i];
        int rank = (i + 3 - nearest) % 3;
        *corner = (Corner){places[i].x, places[i].y};
        corner->z = 0.3 * rank + random_between(random, 0.05, 0.3);
        corner->w = pow(3, rank) * random_between(random, 0.5, 1);
        corner->color = random_color(random);
    }
    return job;
}

// On a grid of sixteenths, so that a rasteriser that snaps its corners loses nothing.
Job *drills_add_random(Drills *drills, Random *random, int overhang) {
    Vec3 p[3] = {0};
    double sign = drills->count % 2 ? -1 : 1;
    while (sign * vec3_cross(vec3_sub(p[1], p[0]), vec3_sub(p[2], p[0])).z < DRILL_AREA / 3.0) {
        for (int i = 0; i < 3; i++) {
            p[i].x = random_below(random, 16 * (DRILL_WIDTH + 2 * overhang)) / 16.0 - overhang;
            p[i].y = random_below(random, 16 * (DRILL_HEIGHT + 2 * overhang)) / 16.0 - overhang;
        }
    }
    return drills_add(drills, random, p);
}

void drills_draw(Drills *drills) {
    int size = job_answer_size(drills->jobs);
    drills->answers = memory_resize(NULL, (size_t)drills->count * size, sizeof(double));
    student_ask((Question){drills->count, DOUBLES_IN(Job), size}, (double *)drills->jobs,
                drills->answers);
    for (int i = 0; i < drills->count; i++) {
        drills->drawn[i] = job_buffer(&drills->jobs[i], drills->answers + (size_t)i * size);
    }
}

void drills_destroy(Drills *drills) {
    free(drills->answers);
}

Spot drills_spot(const Drills *drills, int index) {
    int drill = index / DRILL_AREA, at = index % DRILL_AREA;
    return (Spot){&drills->jobs[drill], at % DRILL_WIDTH, at / DRILL_WIDTH,
                  drills->drawn[drill].color[at], drills->drawn[drill].depth[at]};
}

void spot_fail(Trial *trial, Spot spot, const char *kind, Phrase expected, Phrase observed) {
    if (trial->complaint.length > 0) {
        return;
    }
    const Corner *v = spot.job->corners;
    trial_fail(trial,
               "%s\n" FOR_CORNERS
               "%s %s %s in %d by %d pixels, at x = %d, y = %d: expected %s, observed %s",
               kind, corner_text(v[0]).text, corner_text(v[1]).text, corner_text(v[2]).text,
               DRILL_WIDTH, DRILL_HEIGHT, spot.x, spot.y, expected.text, observed.text);
    diagram_disown_example(trial);
}

// With the point as the origin, the weights are at right angles to the xs and to the ys.
static Vec3 areas_around(const Job *job, double x, double y) {
    const Corner *v = job->corners;
    return vec3_cross((Vec3){v[0].x - x, v[1].x - x, v[2].x - x},
                      (Vec3){v[0].y - y, v[1].y - y, v[2].y - y});
}

double job_area(const Job *job) {
    return vec3_dot(areas_around(job, 0, 0), (Vec3){0.5, 0.5, 0.5});
}

Vec3 job_weights(const Job *job, double x, double y) {
    Vec3 areas = areas_around(job, x, y);
    return vec3_scale(areas, 1 / (areas.x + areas.y + areas.z));
}

int job_side(const Job *job, double x, double y) {
    const double leeway = 0.002;
    if (job_area(job) == 0) {
        return -1;
    }
    Vec3 weights = job_weights(job, x, y);
    return weights.x > leeway && weights.y > leeway && weights.z > leeway      ? 1
           : weights.x < -leeway || weights.y < -leeway || weights.z < -leeway ? -1
                                                                               : 0;
}
