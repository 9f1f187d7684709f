// A depth for each pixel, for boxes that are too small on the screen to fill a pyramid's cells.
// Towards the horizon that is nearly all of them, and they hide each other only pixel by pixel.
//
// It errs as the pyramid does. An occluder gives its farthest depth to the pixels that it surely
// covers, and a box is tested with its nearest on every pixel that it may cover.
#pragma once

#include "scene/camera.h"
#include "scene/instance.h"
#include "visibility/culling/patch.h"

typedef struct PixelDepths PixelDepths;

// For a lens with perspective. A box is small if it spreads over no more than `most_area` pixels.
PixelDepths *pixel_depths_create(const Lens *lens, int subpixel_bits, double most_area);
void pixel_depths_destroy(PixelDepths *depths);

typedef struct {
    Vec3 centre, half_size;   // the centre is measured from the eye
    double slack;             // its position_slack()
    double nearest, farthest; // distances in front of the eye
    Patch pixels;             // all that it may cover
} SmallBox;

// False unless the box is small, and wholly beyond the near plane.
bool pixel_depths_place(const PixelDepths *depths, Box box, SmallBox *small);

void pixel_depths_draw(PixelDepths *depths, const SmallBox *box);
bool pixel_depths_hide(const PixelDepths *depths, const SmallBox *box);
