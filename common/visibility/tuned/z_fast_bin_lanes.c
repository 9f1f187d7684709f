// The fast z-buffer's second stage: each triangle goes to the tiles that its box reaches.
#include "visibility/tuned/lanes.h"
#include "visibility/tuned/z_fast_job.h"

_Static_assert(IMAGE_MAX_SIDE / TILE_WIDTH <= 256 && TILE_WIDTH <= 256, "a box must fit in bytes");

// Pixels, ends included.
typedef struct {
    int left, right, top, bottom;
} Box;

static inline Entry *add(Bin *bin, int triangle, const Triangle *vertices, Rank nearest) {
    if (bin->count == bin->capacity) {
        array_reserve(bin, bin->count + 1);
    }
    Entry *entry = &bin->items[bin->count++];
    // There are too many bins for the processor to foresee.
    __builtin_prefetch((const char *)entry + 3 * CACHE_LINE, 1);
    entry->triangle = triangle;
    entry->vertices = *vertices;
    entry->nearest = nearest;
    return entry;
}

static bool is_empty(Box box) {
    return (box.left > box.right) | (box.top > box.bottom);
}

static void bin_large(Bins *bins, int triangle, Rank nearest, Box box) {
    for (int row = box.top / TILE_HEIGHT; row <= box.bottom / TILE_HEIGHT; row++) {
        Entry *entry = add(&bins->large[row], triangle, &(Triangle){0}, nearest);
        entry->left = (uint8_t)(box.left / TILE_WIDTH);
        entry->right = (uint8_t)(box.right / TILE_WIDTH);
    }
}

static void bin_clipped(const ZFastJob *job, Bins *bins, int triangle) {
    ScreenPolygon polygon;
    RasterFan fan;
    if (!polygon_project(job->sight, triangle, &polygon)) {
        return;
    }
    raster_set_up(&polygon, &fan);
    PixelRange columns = raster_pixels(fan.bounds.low.x, fan.bounds.high.x, job->visible->width);
    PixelRange rows = raster_pixels(fan.bounds.low.y, fan.bounds.high.y, job->visible->height);
    Box box = {columns.first, columns.end - 1, rows.first, rows.end - 1};
    if (!is_empty(box)) {
        bin_large(bins, triangle, z_fast_rank(job, polygon.bounds.low.z), box);
    }
}

// An Entry's box as one word, and the first of its tile's two bins. Both serve for a Quad too.
#define BOX_BYTES(left, right, top, bottom)                                                        \
    (((left) & (TILE_WIDTH - 1)) | ((right) & (TILE_WIDTH - 1)) << 8 |                             \
     ((top) & (TILE_HEIGHT - 1)) << 16 | ((bottom) & (TILE_HEIGHT - 1)) << 24)
#define BIN_AT(left, top, across)                                                                  \
    (2 * (((top) >> __builtin_ctz(TILE_HEIGHT)) * (across) + ((left) >> __builtin_ctz(TILE_WIDTH))))

static inline void bin_small(Bin *bin, int triangle, const Triangle *vertices, Rank nearest,
                             uint32_t box) {
    Entry *entry = add(bin, triangle, vertices, nearest);
    entry->left = (uint8_t)box;
    entry->right = (uint8_t)(box >> 8);
    entry->top = (uint8_t)(box >> 16);
    entry->bottom = (uint8_t)(box >> 24);
}

// Triangles are sized up four at a time, with no branch. Only those that are kept are then handled.
typedef struct {
    int left[BIN_GROUP], right[BIN_GROUP], top[BIN_GROUP], bottom[BIN_GROUP], is_clipped[BIN_GROUP];
    int bin[BIN_GROUP], box[BIN_GROUP];
    Rank nearest[BIN_GROUP];
} Group;

// A bit for each triangle. A plain one is small and lies in one tile.
typedef struct {
    uint64_t kept, plain;
} Verdicts;

static inline Quad least_of(const Quad q[3]) {
    return quad_min(q[0], quad_min(q[1], q[2]));
}

static inline Quad most_of(const Quad q[3]) {
    return quad_max(q[0], quad_max(q[1], q[2]));
}

static inline QuadFloats gap(Quad from, Quad to) {
    return __builtin_convertvector(to - from, QuadFloats);
}

ALWAYS_INLINE Verdicts size_up(const ZFastJob *job, const Triangle triangles[4], Group *group,
                               int at) {
    Quad x[3], y[3], ranks[3], outside[3], zero = {0};
    for (int i = 0; i < 3; i++) {
        Quad words[4];
        for (int k = 0; k < 4; k++) {
            words[k] = quad_load(&job->vertices[(unsigned)triangles[k].corners[i]]);
        }
        quads_turn(words);
        x[i] = words[0];
        y[i] = words[1];
        ranks[i] = words[2];
        outside[i] = words[3];
    }
    // raster_pixels(), in whole numbers.
    const int half = RASTER_SUBPIXELS / 2, shift = RASTER_SUBPIXEL_BITS;
    Quad left = quad_max((least_of(x) + (half - 1)) >> shift, zero);
    Quad top = quad_max((least_of(y) + (half - 1)) >> shift, zero);
    Quad right = quad_min((most_of(x) - half) >> shift, zero + (job->visible->width - 1));
    Quad bottom = quad_min((most_of(y) - half) >> shift, zero + (job->visible->height - 1));
    Quad sides = (right - left) | (bottom - top), is_small = (sides & -SMALL_SIDE) == 0;
    // A small triangle's gaps are exact as floats, and rounding keeps the order of two products.
    Quad is_back =
        is_small & (gap(x[0], x[1]) * gap(y[0], y[2]) > gap(y[0], y[1]) * gap(x[0], x[2]));
    Quad is_whole = (outside[0] | outside[1] | outside[2]) == 0;
    Quad is_seen = (sides >= 0) & ~(is_back & -(int)job->sight->cull_back_faces);
    Quad is_kept = quad_select(is_whole, is_seen, (outside[0] & outside[1] & outside[2]) == 0);
    Quad is_plain = is_whole & is_small &
                    ((((left ^ right) & -TILE_WIDTH) | ((top ^ bottom) & -TILE_HEIGHT)) == 0);
    quad_store(&group->left[at], left);
    quad_store(&group->right[at], right);
    quad_store(&group->top[at], top);
    quad_store(&group->bottom[at], bottom);
    quad_store(&group->is_clipped[at], ~is_whole);
    quad_store(&group->nearest[at], least_of(ranks) ^ INT32_MIN);
    quad_store(&group->box[at], BOX_BYTES(left, right, top, bottom));
    quad_store(&group->bin[at], BIN_AT(left, top, job->across) - is_back);
    return (Verdicts){quad_mask(is_kept), quad_mask(is_kept & is_plain)};
}

static void bin_awkward(const ZFastJob *job, Bins *bins, int triangle, const Group *group, int at) {
    Box box = {group->left[at], group->right[at], group->top[at], group->bottom[at]};
    if (group->is_clipped[at]) {
        bin_clipped(job, bins, triangle);
        return;
    }
    if (box.right - box.left >= SMALL_SIDE || box.bottom - box.top >= SMALL_SIDE) {
        bin_large(bins, triangle, group->nearest[at], box);
        return;
    }
    for (Box part = box; part.top <= box.bottom; part.top = part.bottom + 1) {
        part.bottom = min_int(box.bottom, part.top | (TILE_HEIGHT - 1));
        for (part.left = box.left; part.left <= box.right; part.left = part.right + 1) {
            part.right = min_int(box.right, part.left | (TILE_WIDTH - 1));
            bin_small(&bins->small[BIN_AT(part.left, part.top, job->across) + group->bin[at] % 2],
                      triangle, &job->sight->mesh->triangles.items[triangle], group->nearest[at],
                      BOX_BYTES(part.left, part.right, part.top, part.bottom));
        }
    }
}

void LANES_NAME(z_fast_bin)(const ZFastJob *job, Bins *bins, int first, int end) {
    for (; first < end; first += BIN_GROUP) {
        const Triangle *triangles = &job->sight->mesh->triangles.items[first];
        int count = min_int(BIN_GROUP, end - first);
        Triangle padded[BIN_GROUP];
        if (count < BIN_GROUP) {
            memset(padded, 0, sizeof padded);
            triangles = memcpy(padded, triangles, count * sizeof *triangles);
        }
        Group group;
        Verdicts all = {0};
        for (int at = 0; at < BIN_GROUP; at += 4) {
            Verdicts four = size_up(job, triangles + at, &group, at);
            all.kept |= four.kept << at;
            all.plain |= four.plain << at;
        }
        uint64_t is_real = UINT64_MAX >> (BIN_GROUP - count);
        // While these are binned, the next group's vertices are on their way from memory.
        for (int at = BIN_GROUP; at < min_int(2 * BIN_GROUP, end - first); at++) {
            for (int i = 0; i < 3; i++) {
                __builtin_prefetch(&job->vertices[triangles[at].corners[i]]);
            }
        }
        for (uint64_t rest = all.plain & is_real; rest; rest &= rest - 1) {
            int at = __builtin_ctzll(rest);
            bin_small(&bins->small[group.bin[at]], first + at, &triangles[at], group.nearest[at],
                      group.box[at]);
        }
        for (uint64_t rest = all.kept & ~all.plain & is_real; rest; rest &= rest - 1) {
            int at = __builtin_ctzll(rest);
            bin_awkward(job, bins, first + at, &group, at);
        }
    }
}
