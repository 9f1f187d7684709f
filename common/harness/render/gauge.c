#include "harness/render/gauge.h"

#include "base/random.h"
#include "harness/lesson/draw.h"

#include <cglm/struct.h>

enum { ROW_LENGTH = 64 };

static ARRAY(vec3s) points; // in eye space

static void draw_points(const Frame *frame) {
    if (frame->zero_to_one) {
        glClipControl(GL_LOWER_LEFT, GL_ZERO_TO_ONE);
    }
    glEnable(GL_DEPTH_TEST);
    glDepthFunc(GL_ALWAYS);
    draw_vertices(frame, GL_POINTS, points.items, points.count, PLAIN);
}

void gauge_depths(const Shot *shot, const float *distances, int count, float *depths) {
    int rows = count / ROW_LENGTH + 1;
    Shot small = *shot;
    small.frame.lens.width = ROW_LENGTH;
    small.frame.lens.height = rows;
    small.frame.view = glms_mat4_identity();
    small.frame.projection.m00 = small.frame.projection.m11 = 1;
    for (int i = 0; i < count; i++) { // point i lands on the centre of pixel i
        int column = i % ROW_LENGTH, row = i / ROW_LENGTH;
        double w = shot->frame.lens.camera.ortho ? 1 : distances[i];
        Vec3 point = {w * ((2 * column + 1.0) / ROW_LENGTH - 1), w * (1 - (2 * row + 1.0) / rows),
                      -distances[i]};
        array_push(&points, vec3_to_float(point));
    }
    const Shot *drawn = shot_redraw(&small, draw_points);
    for (int i = 0; i < count; i++) {
        bool is_there =
            i < PIXEL_COUNT(&drawn->color) && color_near(drawn->color.pixels[i], COLOR_INK);
        depths[i] = is_there ? drawn->depth.pixels[i] : NAN;
    }
    array_free(&points);
}

// A ladder of gaps, from the distance itself down to less than a float can hold.
enum { PAIRS = 24, RUNGS_PER_OCTAVE = 4, RUNGS = 26 * RUNGS_PER_OCTAVE };

static double gap_on_rung(double distance, int rung) {
    return fabs(distance) * exp2((double)(rung + 1 - RUNGS) / RUNGS_PER_OCTAVE);
}

double gauge_smallest_gap(const Shot *shot, double distance) {
    float distances[RUNGS * PAIRS], depths[RUNGS * PAIRS];
    Random random = {1};
    // Each rung has its own pairs, spread over enough room to fall anywhere within a step.
    float starts[RUNGS * PAIRS], start_depths[RUNGS * PAIRS];
    for (int i = 0; i < RUNGS * PAIRS; i++) {
        double gap = gap_on_rung(distance, i / PAIRS);
        double room = fmin(fmax(gap, 1e-3 * fabs(distance)) * 2, fabs(distance) / 2);
        starts[i] = (float)(distance - random_between(&random, 0, room));
        distances[i] = (float)(starts[i] + gap);
    }
    gauge_depths(shot, starts, RUNGS * PAIRS, start_depths);
    gauge_depths(shot, distances, RUNGS * PAIRS, depths);

    bool rises = frame_distance_at(&shot->frame, 0.25) < frame_distance_at(&shot->frame, 0.75);
    double smallest = NAN;
    for (int rung = RUNGS - 1; rung >= 0; rung--) {
        int tried = 0, in_order = 0;
        for (int i = rung * PAIRS; i < (rung + 1) * PAIRS; i++) {
            tried += !isnan(start_depths[i] + depths[i]);
            in_order += rises ? depths[i] > start_depths[i] : depths[i] < start_depths[i];
        }
        if (in_order < tried) {
            break;
        }
        smallest = tried > 0 ? gap_on_rung(distance, rung) : smallest;
    }
    return smallest;
}
