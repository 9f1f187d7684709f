// Pictures in memory. Row 0 is the top, here and everywhere outside gl/.
#pragma once

#include "base/error.h"
#include "image/color.h"

#include <stddef.h>

enum { IMAGE_MAX_SIDE = 16384, IMAGE_MAX_PIXELS = 8192 * 8192 };

typedef struct {
    int width, height;
    Color *pixels;
} Image;

// Window depth: 0 at the near plane and 1 at the far one, unless the lesson reverses them.
typedef struct {
    int width, height;
    float *pixels;
} DepthImage;

// A whole number per pixel: a triangle's index, or a count.
typedef struct {
    int width, height;
    int *pixels;
} IntImage;

// Works on all three kinds, and can be assigned to.
#define PIXEL(image, x, y) ((image)->pixels[(size_t)(y) * (image)->width + (x)])
#define PIXEL_COUNT(image) ((image)->width * (image)->height)

// For a size that a file claims: whole numbers, from 1x1 up to the limits.
bool image_check_size(double width, double height, Error *error);

Image image_create(int width, int height, Color fill);
Image image_copy(const Image *image);
void image_fill(Image *image, Color fill);
// A copy in which each pixel is the darkest of the square of `side` that it begins. One-pixel lines
// then survive being shrunk `side` times.
Image image_with_bolder_lines(const Image *image, int side);
void image_destroy(Image *image);

DepthImage depth_image_create(int width, int height, float fill);
DepthImage depth_image_copy(const DepthImage *image);
void depth_image_destroy(DepthImage *image);

IntImage int_image_create(int width, int height, int fill);
IntImage int_image_copy(const IntImage *image);
void int_image_destroy(IntImage *image);
