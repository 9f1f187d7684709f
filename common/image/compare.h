// Counting pixels. Images that are compared have the same size.
#pragma once

#include "image/image.h"

int image_count_color(const Image *image, Color color);
// Pixels in which some channel differs by more than `tolerance`.
int image_count_differences(const Image *a, const Image *b, int tolerance);

int depth_image_count_value(const DepthImage *image, float depth);
int depth_image_count_differences(const DepthImage *a, const DepthImage *b, double tolerance);

// Whether a pixel's eight neighbours all hold its value. Rasterisers may disagree along an edge,
// but not here.
bool int_image_is_interior(const IntImage *image, int x, int y);
