// Holding a picture to one that another driver may have drawn, with no geometry to go by.
#pragma once

#include "image/image.h"

// The colour of most of its border.
Color background_of(const Image *image);

// 1 where `seen` is wrong, by more than rounding or an edge that has moved by a pixel. All is 0 if
// those are so few that a rasteriser may be to blame.
IntImage wrong_pixels(const Image *expected, const Image *seen);

typedef struct {
    int drawn;  // pixels that are not the background
    int judged; // of those: the ones in or beside a smooth patch, where a mistake would show
} Coverage;

Coverage coverage_of(const Image *image);
