#include "visibility/culling/depth_pyramid.h"

#include "base/number.h"
#include "visibility/culling/box_outline.h"
#include "visibility/culling/frustum.h"
#include "visibility/culling/pixel_depths.h"

// GL may move a vertex to the nearest 1/16 of a pixel.
static const double PIXEL_SLACK = 0.125;

enum { SMALL_BOX_CELLS = 4 }; // the most that a small box spreads over

static const Patch NO_CELLS = {0, 0, -1, -1};

static Patch cells_above(Patch cells, int levels) {
    return (Patch){cells.left >> levels, cells.top >> levels, cells.right >> levels,
                   cells.bottom >> levels};
}

DepthPyramid depth_pyramid_create(const Lens *lens) {
    return depth_pyramid_create_on_grid(lens, LEAST_SUBPIXEL_BITS);
}

DepthPyramid depth_pyramid_create_on_grid(const Lens *lens, int subpixel_bits) {
    int side = (max_int(lens->width, lens->height) - 1) / PYRAMID_MOST_SIDE + 1;
    DepthPyramid pyramid = {.lens = *lens, .cell_side = side};
    if (side > 1 && !lens->camera.ortho) {
        pyramid.pixels = pixel_depths_create(lens, subpixel_bits, SMALL_BOX_CELLS * side * side);
    }
    for (int width = 0, height = 0; width * height != 1; side *= 2) {
        width = (lens->width - 1) / side + 1;
        height = (lens->height - 1) / side + 1;
        pyramid.levels[pyramid.level_count++] = depth_image_create(width, height, 1);
    }
    return pyramid;
}

void depth_pyramid_destroy(DepthPyramid *pyramid) {
    for (int level = 0; level < pyramid->level_count; level++) {
        depth_image_destroy(&pyramid->levels[level]);
    }
    pyramid->level_count = 0;
    pixel_depths_destroy(pyramid->pixels);
    pyramid->pixels = NULL;
}

static bool is_small(const DepthPyramid *pyramid, Box box, SmallBox *small) {
    return pyramid->pixels && pixel_depths_place(pyramid->pixels, box, small);
}

static Patch cells_of(const DepthPyramid *pyramid, Patch pixels) {
    int side = pyramid->cell_side;
    return patch_is_empty(pixels) ? NO_CELLS
                                  : (Patch){pixels.left / side, pixels.top / side,
                                            pixels.right / side, pixels.bottom / side};
}

// The cells of level 0 that have a pixel centre within a region of the screen.
static Patch cells_under(const DepthPyramid *pyramid, Bounds region) {
    int width = pyramid->lens.width, height = pyramid->lens.height;
    Patch pixels = {first_from(region.low.x - 0.5 - PIXEL_SLACK, width),
                    first_from(region.low.y - 0.5 - PIXEL_SLACK, height),
                    last_up_to(region.high.x - 0.5 + PIXEL_SLACK, width),
                    last_up_to(region.high.y - 0.5 + PIXEL_SLACK, height)};
    return cells_of(pyramid, pixels);
}

// In cells: the column x = at + slope * row is as far as whole cells go, inside one edge.
typedef struct {
    double at, slope;
    bool is_left;
} Limit;

// Fills the cells whose every pixel centre is inside a convex polygon, and returns a box round
// them.
static Patch fill_inside(DepthPyramid *pyramid, const Vec3 *hull, int count, float depth) {
    DepthImage *base = &pyramid->levels[0];
    double side = pyramid->cell_side, reach = (side - 1) / 2 + PIXEL_SLACK;
    double top = INFINITY, bottom = -INFINITY;
    Limit limits[OUTLINE_MOST_POINTS];
    int limit_count = 0;
    for (int i = 0; i < count; i++) {
        Vec3 from = hull[i], to = hull[(i + 1) % count];
        top = from.y < top ? from.y : top;
        bottom = from.y > bottom ? from.y : bottom;
        if (from.y != to.y) {
            double slope = (to.x - from.x) / (to.y - from.y), inward = to.y < from.y ? 1 : -1;
            double x = from.x + slope * (side / 2 - from.y) + inward * reach * (1 + fabs(slope));
            limits[limit_count++] = (Limit){x / side - 0.5, slope, inward > 0};
        }
    }
    Patch filled = {base->width, first_from((top + reach) / side - 0.5, base->height), -1,
                    last_up_to((bottom - reach) / side - 0.5, base->height)};
    for (int y = filled.top; y <= filled.bottom; y++) {
        double left = -INFINITY, right = INFINITY;
        for (int i = 0; i < limit_count; i++) {
            double x = limits[i].at + limits[i].slope * y;
            left = limits[i].is_left && x > left ? x : left;
            right = !limits[i].is_left && x < right ? x : right;
        }
        int first = first_from(left, base->width), last = last_up_to(right, base->width);
        float *row = &PIXEL(base, 0, y);
        for (int x = first; x <= last; x++) {
            row[x] = depth < row[x] ? depth : row[x];
        }
        filled.left = min_int(filled.left, first);
        filled.right = max_int(filled.right, last);
    }
    return filled;
}

static Patch draw_occluder(DepthPyramid *pyramid, Box box) {
    SmallBox small;
    if (is_small(pyramid, box, &small)) {
        pixel_depths_draw(pyramid->pixels, &small);
        return NO_CELLS;
    }
    const Lens *lens = &pyramid->lens;
    double slack = position_slack(box, lens->camera.eye);
    BoxOutline outer = box_outline(lens, box, slack);
    // Where the near plane cuts a box open, the camera sees through it.
    if (outer.bounds.high.z >= 1 - DEPTH_SLACK ||
        patch_is_empty(cells_under(pyramid, outer.bounds)) ||
        !patch_is_empty(cells_under(pyramid, outer.opening))) {
        return NO_CELLS;
    }
    BoxOutline inner = box_outline(lens, box, -slack);
    Vec3 hull[OUTLINE_MOST_POINTS + 1];
    int count = box_outline_hull(&inner, hull);
    return count < 3 ? NO_CELLS : fill_inside(pyramid, hull, count, (float)outer.bounds.high.z);
}

static float farther(float a, float b) {
    return a > b ? a : b;
}

static void update_levels(DepthPyramid *pyramid, Patch changed) {
    for (int level = 1; level < pyramid->level_count && !patch_is_empty(changed); level++) {
        const DepthImage *below = &pyramid->levels[level - 1];
        changed = cells_above(changed, 1);
        int last_pair = min_int(changed.right, below->width / 2 - 1);
        for (int y = changed.top; y <= changed.bottom; y++) {
            const float *a = &PIXEL(below, 0, 2 * y);
            const float *b = &PIXEL(below, 0, min_int(2 * y + 1, below->height - 1));
            float *row = &PIXEL(&pyramid->levels[level], 0, y);
            for (int x = changed.left; x <= last_pair; x++) {
                row[x] = farther(farther(a[2 * x], b[2 * x]), farther(a[2 * x + 1], b[2 * x + 1]));
            }
            if (last_pair < changed.right) { // an odd width leaves one column over
                row[changed.right] = farther(a[below->width - 1], b[below->width - 1]);
            }
        }
    }
}

void depth_pyramid_add(DepthPyramid *pyramid, Box box) {
    update_levels(pyramid, draw_occluder(pyramid, box));
}

void depth_pyramid_draw(DepthPyramid *pyramid, Box box) {
    draw_occluder(pyramid, box);
}

void depth_pyramid_build(DepthPyramid *pyramid) {
    const DepthImage *base = &pyramid->levels[0];
    update_levels(pyramid, (Patch){0, 0, base->width - 1, base->height - 1});
}

// Whether all these cells of level 0 are nearer than `depth`. Where a cell of the given level
// cannot say so, the four below it are asked.
static bool all_nearer(const DepthPyramid *pyramid, Patch cells, int level, double depth) {
    Patch coarse = cells_above(cells, level);
    for (int y = coarse.top; y <= coarse.bottom; y++) {
        for (int x = coarse.left; x <= coarse.right; x++) {
            if (PIXEL(&pyramid->levels[level], x, y) < depth) {
                continue;
            }
            Patch part = {max_int(cells.left, x << level), max_int(cells.top, y << level),
                          min_int(cells.right, ((x + 1) << level) - 1),
                          min_int(cells.bottom, ((y + 1) << level) - 1)};
            if (level == 0 || !all_nearer(pyramid, part, level - 1, depth)) {
                return false;
            }
        }
    }
    return true;
}

static bool cells_hide(const DepthPyramid *pyramid, Patch cells, double nearest) {
    if (patch_is_empty(cells)) {
        return true;
    }
    int level = 0; // the lowest at which it spans no more than two cells each way
    while (max_int(cells.right - cells.left, cells.bottom - cells.top) > 1 << level) {
        level++;
    }
    return all_nearer(pyramid, cells, level, nearest - DEPTH_SLACK);
}

bool depth_pyramid_hides(const DepthPyramid *pyramid, Box box) {
    const Lens *lens = &pyramid->lens;
    SmallBox small;
    if (is_small(pyramid, box, &small)) {
        return pixel_depths_hide(pyramid->pixels, &small) ||
               cells_hide(pyramid, cells_of(pyramid, small.pixels),
                          lens_depth_at(lens, small.nearest));
    }
    Bounds on_screen = box_outline(lens, box, position_slack(box, lens->camera.eye)).bounds;
    return cells_hide(pyramid, cells_under(pyramid, on_screen), on_screen.low.z);
}
