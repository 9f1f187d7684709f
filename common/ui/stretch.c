#include "ui/stretch.h"

#include "base/memory.h"
#include "base/number.h"

#include <string.h>

// The weights of a run add up to this, so that a weighted sum of bytes fits in 16 bits.
enum { WHOLE_WEIGHT = 256 };

// A pixel's four channels side by side, in the vector extension of GCC and Clang.
typedef uint16_t ChannelSums __attribute__((vector_size(8)));

// For each new pixel along one axis, `taps` old ones from its `first` on, and their weights.
typedef struct {
    int taps;
    int *first;
    uint16_t *weights;
} Filter;

// An old pixel weighs as much as the new one overlaps it. The new pixels are `count` of
// `stretched`.
static Filter filter_create(int source, int stretched, int from, int count) {
    int taps = stretched >= source ? 1 : min_int(source, (source - 1) / stretched + 2);
    Filter filter = {taps, memory_zeroed(count, sizeof(int)),
                     memory_zeroed((size_t)count * taps, sizeof(uint16_t))};
    for (int i = 0; i < count; i++) {
        // In these units an old pixel is `stretched` long, and a new one is `source` long.
        long long start = (long long)(from + i) * source;
        filter.first[i] = min_int((int)(start / stretched), source - taps);
        for (int tap = 0, given = 0; tap < taps; tap++) {
            double covered = (double)((filter.first[i] + tap + 1LL) * stretched - start) / source;
            int so_far =
                taps == 1 ? WHOLE_WEIGHT : (int)(WHOLE_WEIGHT * clamp(covered, 0, 1) + 0.5);
            filter.weights[(size_t)i * taps + tap] = (uint16_t)(so_far - given);
            given = so_far;
        }
    }
    return filter;
}

static void filter_destroy(Filter *filter) {
    free(filter->first);
    free(filter->weights);
}

static void add_row(uint16_t *restrict sums, const uint8_t *bytes, int count, uint16_t weight,
                    bool is_first) {
    for (int i = 0; i < count; i++) {
        sums[i] = (uint16_t)((is_first ? WHOLE_WEIGHT / 2 : sums[i]) + weight * bytes[i]);
    }
}

static void average_across(const Filter *across, const ChannelSums *sums, int count, Color *row) {
    const int taps = across->taps;
    for (int x = 0; x < count; x++) {
        const ChannelSums *column = sums + (across->first[x] - across->first[0]);
        const uint16_t *weights = across->weights + (size_t)x * taps;
        ChannelSums total = (ChannelSums){0} + (uint16_t)(WHOLE_WEIGHT / 2);
        for (int tap = 0; tap < taps; tap++) {
            total += column[tap] / (uint16_t)WHOLE_WEIGHT * weights[tap];
        }
        total /= (uint16_t)WHOLE_WEIGHT;
        row[x] = (Color){(uint8_t)total[0], (uint8_t)total[1], (uint8_t)total[2], 255};
    }
}

void stretch_image(const Image *image, PixelBox whole, PixelBox part, Image *target) {
    int width = whole.right - whole.left, count = part.right - part.left;
    Filter across = filter_create(image->width, width, part.left - whole.left, count);
    Filter down = filter_create(image->height, whole.bottom - whole.top, part.top - whole.top,
                                part.bottom - part.top);
    int left = across.first[0], span = across.first[count - 1] + across.taps - left;
    ChannelSums *sums = memory_zeroed(span, sizeof *sums);
    for (int y = 0; y < part.bottom - part.top; y++) {
        Color *row = &PIXEL(target, part.left, part.top + y);
        const Color *source = &PIXEL(image, 0, down.first[y]);
        if (down.taps == 1 && width == image->width) {
            memcpy(row, source + left, count * sizeof *row);
        } else if (down.taps == 1 && across.taps == 1) {
            for (int x = 0; x < count; x++) {
                row[x] = source[across.first[x]];
            }
        } else {
            // Down the columns first, which is one plain loop over bytes.
            for (int tap = 0; tap < down.taps; tap++, source += image->width) {
                uint16_t weight = down.weights[(size_t)y * down.taps + tap];
                if (tap == 0 || weight > 0) {
                    add_row((uint16_t *)sums, (const uint8_t *)(source + left), 4 * span, weight,
                            tap == 0);
                }
            }
            average_across(&across, sums, count, row);
        }
    }
    free(sums);
    filter_destroy(&across);
    filter_destroy(&down);
}
