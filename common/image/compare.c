#include "image/compare.h"

#include <math.h>

int image_count_color(const Image *image, Color color) {
    int count = 0;
    for (int i = 0; i < PIXEL_COUNT(image); i++) {
        count += color_near(image->pixels[i], color);
    }
    return count;
}

int image_count_differences(const Image *a, const Image *b, int tolerance) {
    int count = 0;
    for (int i = 0; i < PIXEL_COUNT(a); i++) {
        count += color_distance(a->pixels[i], b->pixels[i]) > tolerance;
    }
    return count;
}

int depth_image_count_value(const DepthImage *image, float depth) {
    int count = 0;
    for (int i = 0; i < PIXEL_COUNT(image); i++) {
        count += image->pixels[i] == depth;
    }
    return count;
}

int depth_image_count_differences(const DepthImage *a, const DepthImage *b, double tolerance) {
    int count = 0;
    for (int i = 0; i < PIXEL_COUNT(a); i++) {
        count += !(fabs((double)a->pixels[i] - b->pixels[i]) <= tolerance); // NaN differs
    }
    return count;
}

bool int_image_is_interior(const IntImage *image, int x, int y) {
    if (x < 1 || y < 1 || x >= image->width - 1 || y >= image->height - 1) {
        return false;
    }
    for (int row = y - 1; row <= y + 1; row++) {
        for (int column = x - 1; column <= x + 1; column++) {
            if (PIXEL(image, column, row) != PIXEL(image, x, y)) {
                return false;
            }
        }
    }
    return true;
}
