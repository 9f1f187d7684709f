// The fast z-buffer's third stage: one tile, from its bins to the picture. Large triangles go
// first, nearest first, and small back faces last: that tends to hide the most before it is set up.
#include "visibility/tuned/z_fast_keys.h"

enum {
    BLOCKS_ACROSS = TILE_WIDTH / BLOCK_SIDE,
    BLOCKS_DOWN = TILE_HEIGHT / BLOCK_SIDE,
    // Small triangles do not keep the blocks' farthest ranks up to date. A survey does, at about
    // the price of drawing this many,
    WORTH_A_SURVEY = 24,
    // and in a crowded tile it is repeated after this many.
    DRAWN_BETWEEN_SURVEYS = 1024,
    GROUP = 256,        // triangles that are sifted together
    NEAREST_FIRST = 16, // of a group of large ones, this many are picked in order of depth
};

static inline Rank farther(Rank a, Rank b) {
    return a > b ? a : b;
}

// Pixels beyond the picture's edge get the nearest of all keys, so they keep no block open.
static void clear(const ZFastJob *job, Tile *tile) {
    int width = tile->columns.end - tile->columns.first, height = tile->rows.end - tile->rows.first;
    uint64_t cell = depth_cells_encode(&job->cells, 1);
    Lanes far_key =
        (Lanes)((LaneBits){0} + (cell << KEY_TRIANGLE_BITS ^ key_tag(job, NO_TRIANGLE)));
    for (int y = 0; y < TILE_HEIGHT; y++) {
        for (int x = 0; x < TILE_STRIDE; x += LANES) {
            lanes_store(&tile->keys[y][x], far_key);
        }
        for (int x = y < height ? width : 0; x < TILE_WIDTH; x++) {
            tile->keys[y][x] = 0;
        }
    }
    tile->farthest_of_all = z_fast_rank(job, 1);
    for (int y = 0; y < BLOCKS_DOWN; y++) {
        for (int x = 0; x < BLOCKS_ACROSS; x++) {
            bool is_used = x * BLOCK_SIDE < width && y * BLOCK_SIDE < height;
            tile->farthest[y][x] = is_used ? tile->farthest_of_all : 0;
        }
    }
}

static void survey(Tile *tile) {
    for (int row = 0; row < BLOCKS_DOWN; row++) {
        for (int column = 0; column < BLOCKS_ACROSS; column++) {
            Lanes farthest = lanes_all(0);
            for (int y = 0; y < BLOCK_SIDE; y++) {
                const double *keys = &tile->keys[row * BLOCK_SIDE + y][column * BLOCK_SIDE];
                for (int x = 0; x < BLOCK_SIDE; x += LANES) {
                    farthest = lanes_max(farthest, lanes_load(keys + x));
                }
            }
            tile->farthest[row][column] = key_rank(lanes_largest(farthest));
        }
    }
}

static void draw_large(const ZFastJob *job, Tile *tile, int triangle) {
    LANES_NAME(z_fast_draw_large)(job, tile, triangle);
    Rank farthest = 0;
    for (int y = 0; y < BLOCKS_DOWN; y++) {
        for (int x = 0; x < BLOCKS_ACROSS; x++) {
            farthest = farther(farthest, tile->farthest[y][x]);
        }
    }
    tile->farthest_of_all = farthest;
}

// Each is its nearest rank above its number.
static void draw_large_group(const ZFastJob *job, Tile *tile, uint64_t *group, int count) {
    for (int i = 0; i < count; i++) {
        if (i < NEAREST_FIRST) {
            int nearest = i;
            for (int k = i + 1; k < count; k++) {
                nearest = group[k] < group[nearest] ? k : nearest;
            }
            uint64_t picked = group[nearest];
            group[nearest] = group[i];
            group[i] = picked;
        }
        if (group[i] >> 32 <= tile->farthest_of_all) {
            draw_large(job, tile, (int)(uint32_t)group[i]);
        } else if (i < NEAREST_FIRST) {
            tile->work.hidden += count - i;
            return;
        } else {
            tile->work.hidden++;
        }
    }
}

static void draw_all_large(const ZFastJob *job, Tile *tile, int column, int row) {
    uint64_t group[GROUP];
    int count = 0;
    for (int run = 0; run < job->run_count; run++) {
        const Bin bin = job->runs[run].large[row];
        for (int i = 0; i < bin.count; i++) {
            const Entry *entry = &bin.items[i];
            group[count] = (uint64_t)entry->nearest << 32 | (uint32_t)entry->triangle;
            count += entry->left <= column && column <= entry->right;
            if (count == GROUP) {
                draw_large_group(job, tile, group, count);
                count = 0;
            }
        }
    }
    draw_large_group(job, tile, group, count);
}

// Looks at up to 3 x 3 blocks, with no branch to guess. A wider triangle is never called hidden.
static inline bool is_hidden(const Tile *tile, const Entry *entry) {
    unsigned left = entry->left / BLOCK_SIDE, right = entry->right / BLOCK_SIDE;
    unsigned top = entry->top / BLOCK_SIDE, bottom = entry->bottom / BLOCK_SIDE;
    const unsigned rows[] = {top, (top + bottom) / 2, bottom};
    Rank farthest = 0;
    for (int i = 0; i < 3; i++) {
        const Rank *row = tile->farthest[rows[i]];
        farthest =
            farther(farthest, farther(row[left], farther(row[(left + right) / 2], row[right])));
    }
    return (entry->nearest > farthest) & (right - left < 3) & (bottom - top < 3);
}

// How much the blocks' farthest ranks know.
typedef struct {
    bool may_hide;
    int unsurveyed; // triangles drawn since the last survey
} Knowledge;

static void learn(Tile *tile, Knowledge *knowledge) {
    survey(tile);
    *knowledge = (Knowledge){.may_hide = true};
}

// The small triangles of one side, front or back.
static void draw_small(const ZFastJob *job, Tile *tile, int bin_index, Knowledge *knowledge) {
    Entry group[GROUP];
    int count = 0, hidden = 0;
    for (int run = 0; run < job->run_count; run++) {
        const Bin bin = job->runs[run].small[bin_index];
        for (int i = 0; i < bin.count; i++) {
            bool is_skipped = knowledge->may_hide && is_hidden(tile, &bin.items[i]);
            group[count] = bin.items[i];
            count += !is_skipped;
            hidden += is_skipped;
            if (count < GROUP) {
                continue;
            }
            LANES_NAME(z_fast_draw_small)(job, tile, group, count);
            knowledge->unsurveyed += count;
            count = 0;
            if (knowledge->unsurveyed >= DRAWN_BETWEEN_SURVEYS) {
                learn(tile, knowledge);
            }
        }
    }
    LANES_NAME(z_fast_draw_small)(job, tile, group, count);
    knowledge->unsurveyed += count;
    tile->work.hidden += hidden;
}

// An ordinary store first fetches from memory the pixels that it is about to replace.
static inline void write_row(void *pixels, const uint32_t *row, int width) {
    size_t size = width * sizeof *row, at = -(uintptr_t)pixels % STREAM_ALIGNMENT;
    at = at < size ? at : size;
    if (at > 0) {
        memcpy(pixels, row, at);
    }
    for (; at + CACHE_LINE <= size; at += CACHE_LINE) {
        line_stream((char *)pixels + at, (const char *)row + at);
    }
    if (at < size) {
        memcpy((char *)pixels + at, (const char *)row + at, size - at);
    }
}

// Takes 32 bits of each key in a row, from `lowest` up.
ALWAYS_INLINE void unpack_row(const double *keys, uint64_t tag, int lowest, int32_t mask,
                              int32_t less, uint32_t *row) {
    typedef uint64_t Pair __attribute__((vector_size(16)));
    for (int x = 0; x < TILE_WIDTH; x += 4) {
        Quad left = (Quad)(((Pair)quad_load(keys + x) ^ tag) >> lowest);
        Quad right = (Quad)(((Pair)quad_load(keys + x + 2) ^ tag) >> lowest);
        quad_store(row + x, (QUAD_SHUFFLE(left, right, 0, 2, 4, 6) & mask) - less);
    }
}

// An empty tile's keys were never cleared, and are not read.
static void write_out(const ZFastJob *job, const Tile *tile) {
    const int width = tile->columns.end - tile->columns.first;
    const uint64_t tag = key_tag(job, NO_TRIANGLE);
    const uint32_t far_cell = depth_cells_encode(&job->cells, 1);
    const bool is_empty = tile->work.binned == 0;
    uint32_t triangles[TILE_WIDTH], cells[TILE_WIDTH];
    for (int x = 0; x < TILE_WIDTH; x++) {
        triangles[x] = (uint32_t)NO_TRIANGLE;
        cells[x] = far_cell;
    }
    for (int y = tile->rows.first; y < tile->rows.end; y++) {
        const double *keys = tile->keys[y - tile->rows.first];
        size_t start = (size_t)y * job->visible->width + tile->columns.first;
        if (!is_empty) {
            unpack_row(keys, tag, 0, (1 << KEY_TRIANGLE_BITS) - 1, 1, triangles);
        }
        write_row(job->visible->pixels + start, triangles, width);
        if (job->cells_out) {
            if (!is_empty) {
                unpack_row(keys, tag, KEY_TRIANGLE_BITS, -1, 0, cells);
            }
            write_row(job->cells_out + start, cells, width);
        }
    }
    streams_end();
}

// A bin is often too short for the processor to notice that it is being read in order.
static inline void prefetch_start(const Bin *bin) {
    for (int i = 0; i < min_int(bin->count, 128); i += 2) {
        __builtin_prefetch(&bin->items[i]);
    }
}

void LANES_NAME(z_fast_draw_tile)(const ZFastJob *job, int index, Tile *tile) {
    int column = index % job->across, row = index / job->across;
    int large = 0, front = 0, back = 0;
    for (const Bins *bins = job->runs; bins < job->runs + job->run_count; bins++) {
        prefetch_start(&bins->small[2 * index]);
        prefetch_start(&bins->small[2 * index + 1]);
        front += bins->small[2 * index].count;
        back += bins->small[2 * index + 1].count;
        for (int i = 0; i < bins->large[row].count; i++) {
            const Entry *entry = &bins->large[row].items[i];
            large += entry->left <= column && column <= entry->right;
        }
    }
    tile->work = (ZFastWork){.binned = large + front + back};
    if (tile->work.binned == 0) {
        write_out(job, tile);
        return;
    }

    clear(job, tile);
    if (large > 0) {
        draw_all_large(job, tile, column, row);
    }
    Knowledge knowledge = {.may_hide = large > 0};
    draw_small(job, tile, 2 * index, &knowledge);
    if (knowledge.unsurveyed > 0 && back >= WORTH_A_SURVEY) {
        learn(tile, &knowledge);
    }
    draw_small(job, tile, 2 * index + 1, &knowledge);
    write_out(job, tile);
}
