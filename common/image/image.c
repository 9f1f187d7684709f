#include "image/image.h"

#include "base/memory.h"
#include "base/text.h"

#include <math.h>
#include <string.h>

bool image_check_size(double width, double height, Error *error) {
    if (width < 1 || height < 1 || width != floor(width) || height != floor(height)) {
        return error_set(error, "%.10gx%.10g is not a size", width, height);
    }
    return (fmax(width, height) <= IMAGE_MAX_SIDE && width * height <= IMAGE_MAX_PIXELS) ||
           error_set(error, "%.10gx%.10g is over the limit of %d a side and %s in all", width,
                     height, IMAGE_MAX_SIDE, with_commas(IMAGE_MAX_PIXELS).text);
}

Image image_create(int width, int height, Color fill) {
    Image image = {width, height, memory_resize(NULL, (size_t)width * height, sizeof(Color))};
    image_fill(&image, fill);
    return image;
}

Image image_copy(const Image *image) {
    return (Image){image->width, image->height,
                   memory_copy(image->pixels, PIXEL_COUNT(image), sizeof(Color))};
}

void image_fill(Image *image, Color fill) {
    Color *pixels = image->pixels;
    for (int i = 0, count = PIXEL_COUNT(image); i < count; i++) {
        pixels[i] = fill;
    }
}

// Green stands for brightness. Whole words are chosen, so that the compiler does several at once.
static void keep_darker(Color *restrict row, const Color *restrict other, int count) {
    uint32_t green = 0;
    memcpy(&green, &(Color){.g = 1}, sizeof green);
    green *= UINT8_MAX;
    for (int x = 0; x < count; x++) {
        uint32_t own = 0, theirs = 0;
        memcpy(&own, &row[x], sizeof own);
        memcpy(&theirs, &other[x], sizeof theirs);
        own = (int32_t)(theirs & green) < (int32_t)(own & green) ? theirs : own;
        memcpy(&row[x], &own, sizeof own);
    }
}

// Each pixel becomes the darkest of the square that starts at it.
Image image_with_bolder_lines(const Image *image, int side) {
    Image bold = image_copy(image);
    Color *before = memory_resize(NULL, image->width, sizeof *before);
    for (int y = 0; y < image->height; y++) {
        Color *row = &PIXEL(&bold, 0, y);
        for (int down = 1; down < min_int(side, image->height - y); down++) {
            keep_darker(row, &PIXEL(image, 0, y + down), image->width);
        }
        memcpy(before, row, image->width * sizeof *row);
        for (int across = 1; across < min_int(side, image->width); across++) {
            keep_darker(row, before + across, image->width - across);
        }
    }
    free(before);
    return bold;
}

void image_destroy(Image *image) {
    free(image->pixels);
    *image = (Image){0};
}

DepthImage depth_image_create(int width, int height, float fill) {
    float *pixels = memory_resize(NULL, (size_t)width * height, sizeof *pixels);
    for (int i = 0; i < width * height; i++) {
        pixels[i] = fill;
    }
    return (DepthImage){width, height, pixels};
}

DepthImage depth_image_copy(const DepthImage *image) {
    return (DepthImage){image->width, image->height,
                        memory_copy(image->pixels, PIXEL_COUNT(image), sizeof(float))};
}

void depth_image_destroy(DepthImage *image) {
    free(image->pixels);
    *image = (DepthImage){0};
}

IntImage int_image_create(int width, int height, int fill) {
    int *pixels = memory_resize(NULL, (size_t)width * height, sizeof *pixels);
    for (int i = 0; i < width * height; i++) {
        pixels[i] = fill;
    }
    return (IntImage){width, height, pixels};
}

IntImage int_image_copy(const IntImage *image) {
    return (IntImage){image->width, image->height,
                      memory_copy(image->pixels, PIXEL_COUNT(image), sizeof(int))};
}

void int_image_destroy(IntImage *image) {
    free(image->pixels);
    *image = (IntImage){0};
}
