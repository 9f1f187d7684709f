#include "labs/labs.h"

#include "scene/lighting.h"

// The student's colours are triangles' numbers. After the mesh's come two halves of a square in
// the corner, whose diagonal runs through pixel centres, and a triangle with no area.
enum { SQUARE_FROM = 4, SQUARE_TO = 20, EXTRA_TRIANGLES = 3, HEADER = 3 };

static const double DEPTH_TOLERANCE = 0.002;
enum { MOST_STRAY_EDGE_PIXELS = 12 }; // slivers and creases, in a rasteriser that snaps its corners

static void build(Scene *scene, Random *random) {
    build_crossing_cubes(scene, random);
    // Between them, these cross all four sides of the picture.
    const Vec3 wide[] = {{-3.4, -0.9, -0.4}, {3.4, -0.3, 0.3}, {0, -0.2, 0.2}};
    const Vec3 tall[] = {{0.7, -2.6, -0.3}, {0.9, 2.6, -0.6}, {1.3, 0.2, 0.4}};
    shape_polygon(&scene->mesh, "pink triangle", COLOR_PINK, wide, 3);
    shape_polygon(&scene->mesh, "yellow triangle", COLOR_YELLOW, tall, 3);
    scene->framing.has_pose = true;
    scene->framing.target = (Vec3){0, 0, 0};
    scene->framing.eye = vec3_scale(scene->framing.direction, 4.8);
}

static bool is_in_square(int x, int y) {
    return min_int(x, y) >= SQUARE_FROM && max_int(x, y) < SQUARE_TO;
}

// Within a pixel of its outline, on either side.
static bool is_on_square_side(int x, int y) {
    bool is_near = min_int(x, y) >= SQUARE_FROM - 1 && max_int(x, y) <= SQUARE_TO;
    return is_near && (min_int(x, y) <= SQUARE_FROM || max_int(x, y) >= SQUARE_TO - 1);
}

static void screen_corners(const Frame *frame, int triangle, Vec3 corners[3]) {
    enum { A = SQUARE_FROM, B = SQUARE_TO };
    static const Vec3 extra[EXTRA_TRIANGLES][3] = {{{A, A, 0.01}, {B, A, 0.01}, {B, B, 0.01}},
                                                   {{A, A, 0.01}, {B, B, 0.01}, {A, B, 0.01}},
                                                   {{2, 24, 0}, {10, 24, 0}, {18, 24, 0}}};
    int count = frame->mesh->triangles.count;
    bool is_clipped = false;
    for (int i = 0; i < 3; i++) {
        corners[i] =
            triangle >= count
                ? extra[triangle - count][i]
                : lens_world_to_screen(&frame->lens, mesh_corner(frame->mesh, triangle, i));
        is_clipped |= !(corners[i].z >= 0 && corners[i].z <= 1);
    }
    if (is_clipped) { // the lab leaves out clipping, so what needs it is dropped
        corners[0] = corners[1] = corners[2] = (Vec3){0, 0, 1};
    }
}

static bool strayed; // in the last picture, something was written outside the buffers

static void paint(const Frame *frame, Picture *picture) {
    int pixels = PIXEL_COUNT(&picture->color), own = frame->mesh->triangles.count;
    int count = own + EXTRA_TRIANGLES;
    double *in = memory_zeroed(HEADER + 9 * count, sizeof *in);
    double *out = memory_zeroed(2 * (size_t)pixels + 1, sizeof *out);
    Color *colors = memory_zeroed(count, sizeof *colors);
    double *next = put_point(in, (Vec3){frame->lens.width, frame->lens.height, count});
    for (int i = 0; i < count; i++) {
        Vec3 corners[3];
        screen_corners(frame, i, corners);
        next = put_point(put_point(put_point(next, corners[0]), corners[1]), corners[2]);
        colors[i] = i < own ? lighting_shade(frame->mesh, i, &frame->lens) : COLOR_INK;
    }
    bool answered = student_ask((Question){1, HEADER + 9 * count, 2 * pixels + 1}, in, out);
    strayed = out[2 * (size_t)pixels] != 0;
    for (int i = 0; answered && i < pixels; i++) {
        int triangle = (int)clamp(out[i], NO_TRIANGLE, count);
        picture->triangle.pixels[i] = triangle < count ? triangle : NO_TRIANGLE;
        picture->depth.pixels[i] = (float)out[pixels + i];
        if (triangle != NO_TRIANGLE) {
            picture->color.pixels[i] = triangle < count ? colors[triangle] : COLOR_VERMILION;
        }
    }
    free(in);
    free(out);
    free(colors);
}

static void expect(const Frame *frame, Picture *picture) {
    picture_cast(picture, frame->mesh, &frame->lens);
    for (int y = 0; y < picture->color.height; y++) {
        for (int x = 0; x < picture->color.width; x++) {
            if (is_in_square(x, y)) {
                PIXEL(&picture->color, x, y) = COLOR_INK;
                PIXEL(&picture->depth, x, y) = 0.01F;
                PIXEL(&picture->judged, x, y) = 1;
            }
        }
    }
}

// Whether a ray within a tenth of a pixel of the centre meets this colour first. That leaves room
// for any fill rule, and for corners snapped to a grid.
static bool is_a_near_miss(const Frame *frame, int x, int y, Color seen) {
    for (int corner = 0; corner < 4; corner++) {
        Ray ray =
            lens_ray(&frame->lens, x + (corner & 1 ? 0.6 : 0.4), y + (corner & 2 ? 0.6 : 0.4));
        double nearest = INFINITY;
        int first = NO_TRIANGLE;
        for (int i = 0; i < frame->mesh->triangles.count; i++) {
            double distance = reference_intersect(frame->mesh, i, ray);
            first = distance < nearest ? i : first;
            nearest = fmin(nearest, distance);
        }
        if (color_near(seen, first == NO_TRIANGLE
                                 ? COLOR_BACKGROUND
                                 : lighting_shade(frame->mesh, first, &frame->lens))) {
            return true;
        }
    }
    return false;
}

static bool is_some_surface(const Frame *frame, int x, int y, double depth) {
    Ray ray = lens_ray(&frame->lens, x + 0.5, y + 0.5);
    for (int i = 0; i < frame->mesh->triangles.count; i++) {
        if (fabs(lens_depth_at(&frame->lens, reference_intersect(frame->mesh, i, ray)) - depth) <
            DEPTH_TOLERANCE) {
            return true;
        }
    }
    return false;
}

typedef struct {
    int inside, on_borders, cracks; // wrong colours: `inside` is away from every edge
    int on_square_sides;
    int blank, spilt, deeper; // of those inside
    int depths, depth_at;     // right colours over wrong depths, and one of them
} Faults;

static Faults find_faults(Trial *trial) {
    const Picture *expected = trial->expected;
    const Shot *shot = trial->shot;
    Faults faults = {0};
    for (int i = 0, width = shot->color.width; i < PIXEL_COUNT(&shot->color); i++) {
        int x = i % width, y = i / width;
        Color seen = shot->color.pixels[i];
        double depth_error = shot->depth.pixels[i] - expected->depth.pixels[i];
        if (trial->wrong.pixels[i] && is_in_square(x, y) && x == y) {
            faults.cracks++;
        } else if (trial->wrong.pixels[i] && is_on_square_side(x, y)) {
            faults.on_square_sides++;
        } else if (trial->wrong.pixels[i]) {
            faults.inside++;
            faults.blank += color_near(seen, COLOR_BACKGROUND);
            faults.spilt += color_near(expected->color.pixels[i], COLOR_BACKGROUND);
            faults.deeper += is_some_surface(&trial->frame, x, y, shot->depth.pixels[i]);
        } else if (expected->judged.pixels[i] && fabs(depth_error) > DEPTH_TOLERANCE) {
            faults.depths++;
            faults.depth_at = i;
        } else if (!color_near(seen, expected->color.pixels[i]) &&
                   !is_a_near_miss(&trial->frame, x, y, seen)) {
            trial->wrong.pixels[i] = 1;
            faults.on_borders++;
        }
    }
    trial_recount(trial);
    return faults;
}

static void judge(Trial *trial) {
    if (!trial_look(trial)) {
        return;
    }
    const Shot *shot = trial->shot;
    Faults faults = find_faults(trial);
    int pixels = PIXEL_COUNT(&shot->color);
    if (strayed) {
        trial_fail(trial,
                   "pixels are written outside the buffers: some triangles reach past the "
                   "picture's sides\n"
                   "At indices other than 0 to %d: expected no writes, observed some",
                   pixels - 1);
    }
    if (image_count_color(&shot->color, COLOR_BACKGROUND) == pixels) {
        trial_fail_pixels(trial, "are empty: no pixel is ever written");
    }
    if (shot_count_covered(shot) == 0) {
        trial_fail_pixels(trial,
                          "show a farther surface: no depth is stored, so the last one drawn wins");
    }
    if (faults.spilt > 0) {
        trial_fail_pixels(trial,
                          "are wrong: some are filled although they are outside every triangle");
    }
    if (faults.blank > 0) {
        trial_fail_pixels(trial,
                          "are wrong: some triangles are left empty. They come in both windings");
    }
    if (faults.deeper > 0.9 * faults.inside) {
        trial_fail_pixels(trial, "show a farther surface: a fragment is kept without being nearer");
    }
    if (faults.inside > 0) {
        trial_fail_pixels(
            trial, "show the wrong surface: depth is not interpolated rightly across the triangle");
    }
    if (faults.on_borders > MOST_STRAY_EDGE_PIXELS || faults.on_square_sides > 0) {
        trial_fail_pixels(trial, "along edges are wrong: each pixel of the box, to its last row "
                                 "and column, is sampled at its centre, (x + 0.5, y + 0.5)");
    }
    if (faults.cracks > 0) {
        trial_fail_pixels(trial,
                          "are cracks: a centre exactly on a shared edge goes to neither triangle");
    }
    if (faults.depths > 0) {
        int i = faults.depth_at;
        trial_fail(trial,
                   "%s pixels have the right colour over the wrong depth\nAt pixel %d,%d: expected "
                   "depth %.4f, observed %.4f",
                   with_commas(faults.depths).text, i % shot->color.width, i / shot->color.width,
                   trial->expected->depth.pixels[i], shot->depth.pixels[i]);
    }
}

const Lab z_buffer_lab = {
    .title = "A z-buffer rasteriser",
    .lesson = "z-buffer",
    .hints =
        {
            "Visit each pixel of the triangle's bounding box, cut down to the picture, and ask "
            "whether its centre is inside.",
            "The centre makes three smaller triangles with the edges. Their signed areas, divided "
            "by the whole one's, are its barycentric weights, in either winding.",
            "It is inside if no weight is negative. Blend the corners' z by the weights, and write "
            "both buffers if that is less than the depth stored.",
        },
    // The buffers have margins as large as themselves, to catch writes that stray.
    .caller = "void draw_triangle(Buffers *buffers, Vec3 a, Vec3 b, Vec3 c, int color);\n"
              "void hsr_answer(const double *in, double *out) {\n"
              "    int size = in[0] * in[1], *color = malloc(3 * sizeof(int) * size);\n"
              "    float *depth = malloc(3 * sizeof(float) * size);\n"
              "    for (int i = 0; i < 3 * size; i++) color[i] = -1, depth[i] = 1;\n"
              "    const Vec3 *p = (const Vec3 *)in + 1;\n"
              "    for (int i = 0; i < in[2]; i++, p += 3) {\n"
              "        Buffers buffers = {in[0], in[1], color + size, depth + size};\n"
              "        draw_triangle(&buffers, p[0], p[1], p[2], i);\n"
              "    }\n"
              "    for (int i = -size; i < 2 * size; i++) {\n"
              "        if (i < 0 || i >= size) out[2 * size] += color[size + i] != -1;\n"
              "        else out[i] = color[size + i], out[size + i] = depth[size + i];\n"
              "    }\n"
              "}",
    .build = build,
    .judge = judge,
    .paint = paint,
    .expect = expect,
    .is_slow = true,
};
