#include "labs/labs.h"

#include "scene/reference.h"
#include "tools/examiner/remote_names.h"

// Each leans through the other. One or the other, or neither, has its back to the camera.
static void build(Scene *scene, Random *random) {
    int turned = trial_variant(random), first_color = random_below(random, 3);
    for (int i = 0; i < 2; i++) {
        double side = i ? -1 : 1;
        Vec3 corners[] = {{-1.2 * side, -0.8, 0.7}, {-0.9 * side, 0.9, 0.5}, {1.4 * side, 0, -0.7}};
        for (int k = 0; k < 3; k++) {
            corners[k] = vec3_add(corners[k], random_point(random, 0.15));
        }
        bool keeps_order = (i == 1) != (i == turned);
        NamedColor color = palette(first_color + i);
        shape_polygon(
            &scene->mesh, phrase("%s triangle", color.name).text, color.color,
            (Vec3[]){corners[0], corners[keeps_order ? 1 : 2], corners[keeps_order ? 2 : 1]}, 3);
    }
    Vec3 jitter = random_point(random, 1);
    scene->framing.direction = direction_at(8 + 6 * jitter.x, 12 + 6 * jitter.y);
}

static void expect(const Frame *frame, Picture *picture) {
    picture_cast(picture, frame->mesh, &frame->lens);
    for (int i = 0; i < PIXEL_COUNT(&picture->color); i++) {
        int triangle = picture->triangle.pixels[i];
        if (triangle != NO_TRIANGLE) {
            picture->color.pixels[i] = frame->mesh->objects.items[triangle].color;
        }
    }
}

static void blame_missing_step(Trial *trial) {
    const char *step =
        !remote_names_made(SHADER)    ? "1 is missing: make two shaders, with glCreateShader()"
        : !remote_names_made(PROGRAM) ? "1 is not done: make a program, with glCreateProgram()"
        : !remote_names_made(BUFFER)  ? "2 is missing: make a buffer, with glGenBuffers()"
        : !remote_names_made(VERTEX_ARRAY)
            ? "3 is missing: make a vertex array, with glGenVertexArrays()"
            : "5 is missing: draw() must draw, with glDrawArrays() or glDrawElements()";
    trial_fail_pixels(trial, "are empty, since nothing is drawn. Step %s", step);
}

typedef struct {
    int shown;   // pixels that are not the background
    int foreign; // wrong ones, in a colour that is neither triangle's
    int tinted;  // wrong ones with the other triangle's colour, where that triangle is not
} Census;

static Census count_pixels(const Trial *trial) {
    const Object *objects = trial->frame.mesh->objects.items;
    Reference reference = reference_create(trial->frame.mesh, &trial->frame.lens, PICK_NEAREST);
    Census census = {0};
    for (int i = 0; i < PIXEL_COUNT(&trial->wrong); i++) {
        Color seen = trial->shot->color.pixels[i];
        bool shows = !color_near(seen, trial->expected->background);
        bool is_known = color_near(seen, objects[0].color) || color_near(seen, objects[1].color);
        census.shown += shows;
        census.foreign += trial->wrong.pixels[i] && shows && !is_known;
        census.tinted += trial->wrong.pixels[i] && is_known && reference.layers.pixels[i] == 1;
    }
    reference_destroy(&reference);
    return census;
}

static void judge(Trial *trial) {
    if (!trial_look(trial) || trial->wrong_count == 0) {
        return;
    }
    const Trace *trace = remote_trace();
    if (trace->own_draws == 0) {
        blame_missing_step(trial);
    }
    if (trace->own_triangles < 2) {
        trial_fail_pixels(trial,
                          "are wrong: draw() draws %s, and there are two. It takes "
                          "GL_TRIANGLES, and three vertices for each",
                          trace->own_triangles ? "one triangle" : "no triangle");
    }
    blame_own_gl(trial);
    Census census = count_pixels(trial);
    bool is_displaced = trial->stray_count > 0 && !trace->stale_color;
    if (is_displaced && !*trace->oddity.text) {
        trial_fail_pixels(
            trial,
            "are wrong: the triangles are in the wrong place. Check what the "
            "buffer holds, how the attribute reads it, each draw's first vertex, and gl_Position");
    }
    if (census.foreign > 0 && !*trace->oddity.text) {
        trial_fail_pixels(trial, "have a colour that is neither triangle's: check what the "
                                 "fragment shader is given, and what it writes");
    }
    // A few may lie along the hidden triangle's edge, where rasterisers differ.
    if (census.tinted > trial->wrong_count / 20 && !trace->stale_color && !trace->stale_depth &&
        !*trace->oddity.text) {
        trial_fail_pixels(trial, "are wrong: a triangle is drawn in the other's colour");
    }
    if (!is_displaced) {
        blame_depth_state(trial);
    }
    if (!trace->unculled && trial->empty_count > 0) {
        trial_fail_pixels(trial, "are wrong, and culling is on: it drops whichever of the "
                                 "triangles faces away");
    }
    if (census.shown == 0 && !*trace->oddity.text) {
        trial_fail_pixels(trial, "are empty: the triangles are drawn, but no fragment shows. Check "
                                 "what the buffer holds, and that gl_Position is the projection, "
                                 "times the view, times the corner with a w of 1");
    }
    if (trial->empty_count > 0 && !*trace->oddity.text) {
        trial_fail_pixels(trial,
                          "are wrong: a triangle, or part of one, is missing. Check that the "
                          "buffer holds all six corners, and which of them each draw takes");
    }
    blame_the_rest(trial);
}

const Lab two_triangles_lab = {
    .title = "Two triangles, from nothing",
    .lesson = "depth-test",
    .hints =
        {
            "Take one step at a time, and run the check after each. The vertex shader needs a "
            "corner and two matrices, and the fragment shader needs only a colour.",
            "A shader is created, given its source, compiled and attached; then the program is "
            "linked and used. A buffer is generated, bound and filled. A vertex array is generated "
            "and bound, and then its attribute is described and enabled.",
            "Put all 18 floats into one buffer, and describe attribute 0 as 3 GL_FLOATs with a "
            "stride of 0. gl_Position is the projection times the view times the corner. Enable "
            "GL_DEPTH_TEST. In each frame clear both buffers and set both matrices; then set a "
            "colour uniform and draw 3 vertices, from 0 and again from 3.",
        },
    .build = build,
    .judge = judge,
    .expect = expect,
    .own_gl = &(const OwnGl){0},
};
