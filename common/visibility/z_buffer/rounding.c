#include "visibility/z_buffer/rounding.h"

#include "base/number.h"
#include "scene/camera.h"

#include <cglm/struct.h>

// Askew and off the origin, so that the view matrix has something to round.
static const Camera CAMERA = {.eye = {3, 2, 5}, .target = {-1, 1, -2}, .fov = 60};

// Written out, so that every product and sum is rounded, and in the same order on every machine.
static vec4s transform(const mat4s *matrix, vec4s point) {
    vec4s result = {{0}};
    for (int row = 0; row < 4; row++) {
        for (int column = 0; column < 4; column++) {
            float product = matrix->raw[column][row] * point.raw[column];
            result.raw[row] += product;
        }
    }
    return result;
}

// Only z and w matter here: z_clip = a z_eye + b, and w_clip = -z_eye.
static mat4s projection_for(RoundingTrial trial) {
    double n = trial.z_near, f = trial.z_far;
    const double a_and_b[MAPPING_COUNT][2] = {
        [MAPPING_STANDARD] = {-f / (f - n), -f * n / (f - n)},
        [MAPPING_INFINITE] = {-1, -n},
        [MAPPING_REVERSED] = {n / (f - n), f * n / (f - n)},
        [MAPPING_REVERSED_INFINITE] = {0, n},
        [MAPPING_GL] = {-(f + n) / (f - n), -2 * f * n / (f - n)},
        [MAPPING_GL_INFINITE] = {-1, -2 * n},
    };
    return (mat4s){.m22 = (float)a_and_b[trial.mapping][0],
                   .m32 = (float)a_and_b[trial.mapping][1],
                   .m23 = -1};
}

static float window_depth(DepthMapping mapping, vec4s clip) {
    float ndc = clip.z / clip.w;
    return mapping == MAPPING_GL || mapping == MAPPING_GL_INFINITE ? 0.5F * ndc + 0.5F : ndc;
}

RoundingTrial rounding_reed_trial(DepthMapping mapping, bool precomposed, bool int24) {
    return (RoundingTrial){mapping, precomposed, int24, 0.1, 10000, 10001};
}

RoundingErrors rounding_run(RoundingTrial trial) {
    Lens lens = lens_create(CAMERA, 1, 1);
    mat4s view = lens_view_matrix(&lens), projection = projection_for(trial), both;
    for (int column = 0; column < 4; column++) {
        both.col[column] = transform(&projection, view.col[column]);
    }
    bool falls = trial.mapping == MAPPING_REVERSED || trial.mapping == MAPPING_REVERSED_INFINITE;

    int pairs = trial.samples - 1, equal = 0, swapped = 0;
    double previous = 0;
    for (int i = 0; i <= pairs; i++) {
        double distance = lerp(trial.z_near, trial.z_far, (double)i / pairs);
        vec4s world = glms_vec4(vec3_to_float(vec3_along(CAMERA.eye, lens.back, -distance)), 1);
        vec4s clip = trial.precomposed ? transform(&both, world)
                                       : transform(&projection, transform(&view, world));
        double depth = trial.mapping == MAPPING_UNALTERED ? (float)(distance / trial.z_far)
                                                          : window_depth(trial.mapping, clip);
        double stored = trial.int24 ? round(depth * 0xFFFFFF) : depth;
        equal += i > 0 && stored == previous;
        swapped += i > 0 && (falls ? stored > previous : stored < previous);
        previous = stored;
    }
    return (RoundingErrors){percent(equal, pairs), percent(swapped, pairs)};
}
