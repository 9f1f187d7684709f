#include "tools/examiner/own_lab_likeness.h"

#include <string.h>

// Two roundings of a shade, and a third where it is blended.
enum { NOISE = 3 };
// Colours that differ by more than this within three pixels make an edge.
enum { SMOOTH = 16 };
// What one rasteriser hits and another misses has no like nearby: a face that is seen edge on,
// where both pictures have an edge; and the tip of a line, anywhere.
enum { SPARE_ON_EDGES = 100, SPARE_ELSEWHERE = 8 };

// The least and the most of each channel, over a pixel and its eight neighbours.
typedef struct {
    Color low, high;
} Range;

static Color each_channel(int (*choose)(int, int), Color a, Color b) {
    return (Color){(uint8_t)choose(a.r, b.r), (uint8_t)choose(a.g, b.g), (uint8_t)choose(a.b, b.b)};
}

static Range range_about(const Image *image, int x, int y) {
    Range range = {PIXEL(image, x, y), PIXEL(image, x, y)};
    for (int row = max_int(y - 1, 0); row <= min_int(y + 1, image->height - 1); row++) {
        for (int column = max_int(x - 1, 0); column <= min_int(x + 1, image->width - 1); column++) {
            range.low = each_channel(min_int, range.low, PIXEL(image, column, row));
            range.high = each_channel(max_int, range.high, PIXEL(image, column, row));
        }
    }
    return range;
}

static bool has_nearby(const Image *image, int x, int y, Color color) {
    Range range = range_about(image, x, y);
    Color nearest = each_channel(min_int, each_channel(max_int, color, range.low), range.high);
    return color_distance(color, nearest) <= NOISE;
}

static bool is_smooth(const Image *image, int x, int y) {
    Range range = range_about(image, x, y);
    return color_distance(range.low, range.high) <= SMOOTH;
}

static Color on_border(const Image *image, int place) {
    int along = place / 4, x = along % image->width, y = along % image->height;
    return place % 4 < 2 ? PIXEL(image, x, place % 2 * (image->height - 1))
                         : PIXEL(image, place % 2 * (image->width - 1), y);
}

// By Boyer and Moore's vote, which finds a colour that has more than half of the border.
Color background_of(const Image *image) {
    Color leader = image->pixels[0];
    for (int place = 0, lead = 0; place < 4 * image->width; place++) {
        Color color = on_border(image, place);
        leader = lead == 0 ? color : leader;
        lead += color_distance(color, leader) == 0 ? 1 : -1;
    }
    return leader;
}

IntImage wrong_pixels(const Image *expected, const Image *seen) {
    IntImage wrong = int_image_create(expected->width, expected->height, 0);
    int on_edges = 0, elsewhere = 0;
    for (int i = 0; i < PIXEL_COUNT(&wrong); i++) {
        Color want = expected->pixels[i], got = seen->pixels[i];
        int x = i % wrong.width, y = i / wrong.width;
        // An edge has only moved if each picture has the other's colour close by.
        if (color_distance(want, got) > NOISE &&
            !(has_nearby(expected, x, y, got) && has_nearby(seen, x, y, want))) {
            bool is_on_edge = !is_smooth(expected, x, y) && !is_smooth(seen, x, y);
            wrong.pixels[i] = 1;
            on_edges += is_on_edge;
            elsewhere += !is_on_edge;
        }
    }
    if (on_edges <= SPARE_ON_EDGES && elsewhere <= SPARE_ELSEWHERE) {
        memset(wrong.pixels, 0, PIXEL_COUNT(&wrong) * sizeof *wrong.pixels);
    }
    return wrong;
}

// A thin line's nearest smooth patch has its middle two pixels away.
static bool is_beside_smooth(const Image *image, int x, int y) {
    for (int k = 0; k < 9; k++) {
        if (is_smooth(image, clamp_int(x + 2 * (k % 3 - 1), 0, image->width - 1),
                      clamp_int(y + 2 * (k / 3 - 1), 0, image->height - 1))) {
            return true;
        }
    }
    return false;
}

Coverage coverage_of(const Image *image) {
    Color background = background_of(image);
    Coverage coverage = {0};
    for (int y = 0; y < image->height; y++) {
        for (int x = 0; x < image->width; x++) {
            if (color_distance(PIXEL(image, x, y), background) > NOISE) {
                coverage.drawn++;
                coverage.judged += is_beside_smooth(image, x, y);
            }
        }
    }
    return coverage;
}
