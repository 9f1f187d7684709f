#include "labs/labs.h"

#include "scene/reference.h"

// Two rows of cubes that go away from the eye, as one object.
static void build(Scene *scene, Random *random) {
    Mesh cubes = {0}, *mesh = &scene->mesh;
    for (int i = 0; i < 12; i++) {
        int row = i / 2;
        add_cube(&cubes, i, (Vec3){i % 2 ? 1.5 : -1.5, 0, -2.6 * row}, 0.6, random);
    }
    mesh_begin_object(mesh, "cubes", COLOR_BLUE, false);
    for (int i = 0; i < cubes.positions.count; i++) {
        mesh_add_vertex(mesh, mesh_position(&cubes, i));
    }
    for (int i = 0; i < cubes.triangles.count; i++) {
        mesh_add_face(mesh, cubes.triangles.items[i].corners, 3);
    }
    mesh_end_object(mesh);
    mesh_destroy(&cubes);
    scene->framing.has_pose = true;
    scene->framing.eye = (Vec3){random_between(random, -0.3, 0.3), 2.8, 5.5};
    scene->framing.target = (Vec3){0, 0, -2.5};
}

// Each of a check's trials has its near plane in another band, so that no constant passes.
static Phrase vary(Random *random) {
    int band = trial_variant(random);
    int z_near = 8 + 10 * band + random_below(random, 4),
        z_far = 21 + 3 * band + random_below(random, 2);
    return phrase("--near %g --far %d", z_near / 10.0, z_far);
}

static Color grey_of(double share) {
    uint8_t level = (uint8_t)lround(255 * clamp(share, 0, 1));
    return (Color){level, level, level, 255};
}

static void expect(const Frame *frame, Picture *picture) {
    const Camera *camera = &frame->lens.camera;
    Reference reference = reference_create(frame->mesh, &frame->lens, PICK_NEAREST);
    for (int i = 0; i < PIXEL_COUNT(&picture->color); i++) {
        picture->triangle.pixels[i] = reference.triangle.pixels[i];
        picture->depth.pixels[i] = reference.depth.pixels[i];
        if (reference.triangle.pixels[i] != NO_TRIANGLE) {
            picture->color.pixels[i] = grey_of((reference.distance[i] - camera->z_near) /
                                               (camera->z_far - camera->z_near));
        }
    }
    picture_excuse_borders(picture, &reference.triangle);
    reference_destroy(&reference);
}

// A mistake is named only if it gives the grey of every pixel.
static const char *diagnose(const Trial *trial) {
    static const char *const mistakes[] = {
        "it is still the window depth, which crowds towards 1",
        "all are white, as the distance itself would be: a grey runs from 0 to 1",
        "all are black, as a negative grey would be. In eye space, z is negative ahead of the eye",
        "it is the distance divided by the far plane's, but the near plane must be black",
        "it is the distance divided by the range, but the near plane must be black",
        "it reaches 1 only beyond the far plane: divide by the distance between the planes",
        "it runs the wrong way: the near plane is black",
        "the formula takes the depth, 0 to 1, for the normalised z, which runs from -1 to 1",
        "it is measured straight from the eye, and not along the camera's axis",
    };
    const Lens *lens = &trial->frame.lens;
    const Picture *expected = trial->expected;
    double n = lens->camera.z_near, f = lens->camera.z_far;
    int misfits[COUNT_OF(mistakes)] = {0};
    for (int i = 0; i < PIXEL_COUNT(&expected->color); i++) {
        if (!expected->judged.pixels[i] || expected->triangle.pixels[i] == NO_TRIANGLE) {
            continue;
        }
        int x = i % lens->width, y = i / lens->width;
        double depth = expected->depth.pixels[i], away = lens_distance_at(lens, depth);
        double straight = away * vec3_length(lens_ray(lens, x + 0.5, y + 0.5).direction);
        const double would_be[] = {depth,
                                   1,
                                   0,
                                   away / f,
                                   away / (f - n),
                                   (away - n) / f,
                                   (f - away) / (f - n),
                                   (2 * n * f / (f + n - depth * (f - n)) - n) / (f - n),
                                   (straight - n) / (f - n)};
        for (int k = 0; k < COUNT_OF(mistakes); k++) {
            misfits[k] += !color_near(trial->shot->color.pixels[i], grey_of(would_be[k]));
        }
    }
    for (int k = 0; k < COUNT_OF(mistakes); k++) {
        if (misfits[k] == 0) {
            return mistakes[k];
        }
    }
    return NULL;
}

static void judge(Trial *trial) {
    if (!trial_look(trial) || trial->wrong_count == 0) {
        return;
    }
    blame_own_gl(trial);
    const char *mistake = diagnose(trial);
    if (mistake) {
        trial_fail_pixels(trial, "have the wrong grey: %s", mistake);
    }
    blame_depth_state(trial);
    if (trial->stray_count == 0 && trial->empty_count < trial->wrong_count / 10 &&
        !*remote_trace()->oddity.text) {
        const Camera *camera = &trial->frame.lens.camera;
        trial_fail_pixels(trial, "have the wrong grey, with the planes at %g and %g",
                          camera->z_near, camera->z_far);
    }
    blame_the_rest(trial);
}

const Lab depth_shader_lab = {
    .title = "Depth shown as distance",
    .lesson = "depth-precision",
    .hints =
        {
            "There are two steps: find the fragment's distance, and then how far that lies from "
            "the near plane towards the far one. The shader needs both planes, as uniforms.",
            "As gl_FragCoord.z goes evenly from 0 to 1, 1 / distance goes evenly from 1 / near to "
            "1 / far. Or let the vertex shader hand on the corner's z in eye space.",
            "Declare two uniform floats, and set them with glUniform1f(). Blend the planes' "
            "reciprocals by the depth, and take the reciprocal of that. Then subtract the near "
            "plane, and divide by the distance between the planes.",
        },
    .build = build,
    .judge = judge,
    .expect = expect,
    .defaults = "--near 1 --far 22",
    .vary = vary,
    .own_gl = &(const OwnGl){0},
};
