// What the three stages of the fast z-buffer hand to each other.
#pragma once

#include "visibility/geometry/raster.h"
#include "visibility/tuned/z_fast_work.h"
#include "visibility/z_buffer/depth_cells.h"

enum {
    TILE_WIDTH = Z_FAST_TILE_WIDTH,
    TILE_HEIGHT = Z_FAST_TILE_HEIGHT,
    TILE_STRIDE = TILE_WIDTH + 8, // room to overshoot, and rows that do not clash in the cache
    BLOCK_SIDE = 8,
    SMALL_SIDE = 64, // the most pixels along the box of a small triangle: a power of two
    BIN_GROUP = 64,  // triangles that are binned together, and not quite in order
};

// A rank is a cell's bits, turned over if the larger is kept: so the lower rank is always nearer.
typedef uint32_t Rank;

// All that a set-up needs, in half a cache line.
typedef struct {
    int32_t x, y;        // in 1/RASTER_SUBPIXELS of a pixel
    int32_t signed_rank; // less 2^31, since SIMD compares signed numbers
    int32_t outside;     // a bit for each side of the view volume. With any, the above mean nothing
    vec3s world;
    int32_t unused;
} ScreenVertex;

#define RANK_SIGN 0x80000000U

// A triangle in a bin.
typedef struct {
    int triangle;
    Triangle vertices;
    Rank nearest;
    // Its box, ends included: for a small one in pixels of the tile, and for a large one in tiles.
    uint8_t left, right, top, bottom;
} Entry;

typedef ARRAY(Entry) Bin;

// The bins of one run of the mesh's triangles, which one thread fills.
typedef struct {
    Bin *small; // two for each tile: front faces, then back faces
    Bin *large; // one for each row of tiles. Triangles that need clipping are here too
} Bins;

typedef struct {
    // A pixel's rank and triangle in one number, such that the least wins: see z_fast_keys.h.
    _Alignas(64) double keys[TILE_HEIGHT][TILE_STRIDE];
    // No pixel of the block, or of the whole tile, is farther than this.
    Rank farthest[TILE_HEIGHT / BLOCK_SIDE][TILE_WIDTH / BLOCK_SIDE], farthest_of_all;
    PixelRange columns, rows;
    ZFastWork work;
} Tile;

typedef struct {
    const Sight *sight;
    DepthCells cells; // for its format alone
    Rank flip;        // between a cell and its rank
    int across, down; // tiles
    ScreenVertex *vertices;
    Bins *runs;
    int run_count;
    IntImage *visible;
    uint32_t *cells_out;
} ZFastJob;

static inline Rank z_fast_rank(const ZFastJob *job, double depth) {
    return depth_cells_encode(&job->cells, depth) ^ job->flip;
}

// The stages, in order.
void z_fast_project_portable(const ZFastJob *job, int first, int end);
void z_fast_project_avx2(const ZFastJob *job, int first, int end);
void z_fast_project_avx512(const ZFastJob *job, int first, int end);

void z_fast_bin_portable(const ZFastJob *job, Bins *bins, int first, int end);
void z_fast_bin_avx2(const ZFastJob *job, Bins *bins, int first, int end);
void z_fast_bin_avx512(const ZFastJob *job, Bins *bins, int first, int end);

void z_fast_draw_tile_portable(const ZFastJob *job, int index, Tile *tile);
void z_fast_draw_tile_avx2(const ZFastJob *job, int index, Tile *tile);
void z_fast_draw_tile_avx512(const ZFastJob *job, int index, Tile *tile);

// The two parts of a tile's drawing.
void z_fast_draw_large_portable(const ZFastJob *job, Tile *tile, int triangle);
void z_fast_draw_large_avx2(const ZFastJob *job, Tile *tile, int triangle);
void z_fast_draw_large_avx512(const ZFastJob *job, Tile *tile, int triangle);
void z_fast_draw_small_portable(const ZFastJob *job, Tile *tile, const Entry *entries, int count);
void z_fast_draw_small_avx2(const ZFastJob *job, Tile *tile, const Entry *entries, int count);
void z_fast_draw_small_avx512(const ZFastJob *job, Tile *tile, const Entry *entries, int count);
