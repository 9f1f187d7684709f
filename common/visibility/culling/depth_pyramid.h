// A depth pyramid. Level 0 is a coarse depth buffer, and each level above holds the farthest of
// four cells below, so one look can show that a whole region has something nearer than a box.
//
// It errs only towards "may be visible". An occluder fills just the cells that it covers wholly,
// with the depth of its farthest corner. A box is tested on every cell that it may touch, with the
// depth of its nearest corner.
//
// A box of only a few cells would fill hardly any, so it is drawn in pixel_depths.h instead.
#pragma once

#include "image/image.h"
#include "scene/camera.h"
#include "scene/instance.h"

enum { PYRAMID_MOST_SIDE = 320, PYRAMID_MOST_LEVELS = 10 };

typedef struct {
    Lens lens;
    int cell_side; // in pixels, at level 0
    int level_count;
    DepthImage levels[PYRAMID_MOST_LEVELS]; // the last is one cell
    struct PixelDepths *pixels;             // NULL if a cell is a pixel, or without perspective
} DepthPyramid;

// GL snaps each vertex to a grid, and GL_SUBPIXEL_BITS says how fine that is. The finer, the more
// surely small boxes hide each other. The first of these allows for the coarsest that GL may have.
enum { LEAST_SUBPIXEL_BITS = 4 };
DepthPyramid depth_pyramid_create(const Lens *lens);
DepthPyramid depth_pyramid_create_on_grid(const Lens *lens, int subpixel_bits);
void depth_pyramid_destroy(DepthPyramid *pyramid);

// Draws a solid box into level 0, and brings the levels above it up to date.
void depth_pyramid_add(DepthPyramid *pyramid, Box box);
// For many at once: draw each into level 0 alone, and then build the rest in one go.
void depth_pyramid_draw(DepthPyramid *pyramid, Box box);
void depth_pyramid_build(DepthPyramid *pyramid);

// True only if nothing in the box can change a pixel once the occluders are drawn.
bool depth_pyramid_hides(const DepthPyramid *pyramid, Box box);
