#include "harness/checks/snapping.h"

#include "gl/state.h"
#include "harness/checks/fighting.h"
#include "harness/lesson/draw.h"
#include "image/compare.h"

#include <cglm/struct.h>

enum { FINE_BITS = 8 };

// About the centres of the first column, and so thin that the reported grid would close it up.
static void draw_sliver(const Frame *frame) {
    double pixel = 2.0 / frame->lens.width, centre = pixel / 2 - 1;
    double reach = pixel * ldexp(0.25, -gl_integer(GL_SUBPIXEL_BITS));
    double left = centre - reach, right = centre + reach;
    Frame flat = *frame;
    flat.view = flat.projection = glms_mat4_identity();
    glClear(GL_COLOR_BUFFER_BIT);
    draw_quad(&flat, (Vec3[]){{left, -1, 0.5}, {right, -1, 0.5}, {right, 1, 0.5}, {left, 1, 0.5}},
              (Style){.color = COLOR_INK});
}

// In pixels, or 0 if the grid is fine. Some drivers report GL's minimum and do better.
static double coarse_step(const Shot *shot) {
    static double step = -1;
    if (step < 0) {
        int bits = gl_integer(GL_SUBPIXEL_BITS);
        bool is_fine = bits >= FINE_BITS ||
                       color_near(PIXEL(&shot_redraw(shot, draw_sliver)->color, 0, 0), COLOR_INK);
        step = is_fine ? 0 : ldexp(1, -bits);
    }
    return step;
}

bool snapping_is_coarse(const Shot *shot) {
    return coarse_step(shot) > 0;
}

// Whether snapping could decide if the triangle covers the pixel. It could if rays a step to each
// side of the centre do not all agree with the centre's.
static bool decides(const Shot *shot, int triangle, int x, int y) {
    static const Point ways[] = {{0, 0}, {-1, -1}, {1, -1}, {-1, 1}, {1, 1}};
    double step = coarse_step(shot);
    int hits = 0;
    for (int i = 0; i < COUNT_OF(ways) && step > 0 && triangle != NO_TRIANGLE; i++) {
        Ray ray =
            lens_ray(&shot->frame.lens, x + 0.5 + step * ways[i].x, y + 0.5 + step * ways[i].y);
        hits += reference_intersect(shot->frame.mesh, triangle, ray) > 0;
    }
    return hits > 0 && hits < COUNT_OF(ways);
}

// A driver may take the plane through the snapped corners before it clips. A corner behind the eye
// lands on the far side of the horizon, and the pixel is then outside the three, not among them.
// The answer is the sum of the sizes of its weights on the screen, which is 1 among them.
double snapping_leverage(const Shot *shot, const Mesh *mesh, int triangle, int x, int y) {
    const Lens *lens = &shot->frame.lens;
    if (triangle == NO_TRIANGLE || lens->camera.ortho || coarse_step(shot) == 0) {
        return 1;
    }
    Vec3 corners[3], direction = lens_ray(lens, x + 0.5, y + 0.5).direction;
    for (int i = 0; i < 3; i++) {
        corners[i] = vec3_sub(mesh_corner(mesh, triangle, i), lens->camera.eye);
    }
    double sum = 0, sizes = 0;
    for (int i = 0; i < 3; i++) {
        double weight =
            vec3_dot(direction, vec3_cross(corners[(i + 1) % 3], corners[(i + 2) % 3])) *
            vec3_dot(corners[i], lens->back);
        sum += weight;
        sizes += fabs(weight);
    }
    return sizes / fabs(sum);
}

void snapping_mark_levered(IntImage *marks, const Shot *shot, const Mesh *mesh) {
    if (!snapping_is_coarse(shot)) {
        return;
    }
    const Reference *truth = shot_reference(shot, mesh, PICK_NEAREST);
    double noise = depth_noise(shot->frame.depth_format);
    for (int y = 0; y < marks->height; y++) {
        for (int x = 0; x < marks->width; x++) {
            // The usual tolerance is for two steps of the coarsest grid.
            double times = snapping_leverage(shot, mesh, PIXEL(&truth->triangle, x, y), x, y) / 2;
            if (times > 1 &&
                depth_distance(PIXEL(&shot->depth, x, y), PIXEL(&truth->depth, x, y)) <=
                    noise + times * depth_tolerance(&truth->depth, x, y, 0)) {
                PIXEL(marks, x, y) |= FIGHTING_DEPTH;
            }
        }
    }
}

Misses snapping_unexplained(const Comparison *comparison) {
    const Shot *own = comparison->own;
    const IntImage *gl = &comparison->gl->visible;
    Misses misses = {comparison->differing, comparison->differing_inside};
    for (int y = 0; y < gl->height; y++) {
        for (int x = 0; x < gl->width; x++) {
            if (PIXEL(&comparison->agreement, x, y) == PIXEL_DIFFERS &&
                (decides(own, PIXEL(&own->visible, x, y), x, y) ||
                 decides(own, PIXEL(gl, x, y), x, y))) {
                misses.all--;
                misses.inside -= int_image_is_interior(gl, x, y);
            }
        }
    }
    return misses;
}

// A line has the pixels whose centres are within half a pixel of it, across its longer direction.
bool snapping_may_outline(const Shot *shot, int triangle, int x, int y) {
    double step = coarse_step(shot);
    for (int i = 0; i < 3 && step > 0; i++) {
        const Frame *frame = &shot->frame;
        Vec3 from = lens_world_to_screen(&frame->lens, mesh_corner(frame->mesh, triangle, i));
        Vec3 to =
            lens_world_to_screen(&frame->lens, mesh_corner(frame->mesh, triangle, (i + 1) % 3));
        Vec3 along = vec3_sub(to, from);
        double across = ((x + 0.5 - from.x) * along.y - (y + 0.5 - from.y) * along.x) /
                        fmax(fabs(along.x), fabs(along.y));
        if (fabs(across) <= 0.5 + step) {
            return true;
        }
    }
    return false;
}
