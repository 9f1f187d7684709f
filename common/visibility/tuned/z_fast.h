// The barycentric z-buffer, tuned. It ends with the very same cells and triangles.
//
// Each vertex is projected once. Each triangle is put in the bins of the tiles that it reaches.
// Each tile is then drawn by one thread, several pixels at a time, in a buffer that stays in the
// cache. What lies behind all that is drawn there already is never set up.
#pragma once

#include "visibility/tuned/tuning.h"
#include "visibility/tuned/z_fast_work.h"
#include "visibility/z_buffer/depth_cells.h"

typedef struct {
    CellFormat format;
    Convention convention;
    Tuning tuning;
    uint32_t *cells; // if not NULL, it gets each pixel's cell, row by row
} ZFastOptions;

typedef struct {
    ZFastWork work;
    int tiles, depth_cells, threads;
    size_t peak_bytes;
} ZFastCounts;

// One tile has been drawn. Threads finish them in any order, so they are told in reading order.
typedef struct {
    int tile, across, down;
    PixelRange columns, rows;
    const ZFastWork *work; // of every tile
} ZFastStep;

// Threads and memory, to be used again. Nothing that one picture works out serves the next.
typedef struct ZFast ZFast;
ZFast *z_fast_create(void);
void z_fast_destroy(ZFast *fast);

const char *z_fast_simd_name(Tuning tuning); // "avx512", or else as tuning_simd_name()

// It writes every pixel, so `visible` need not be cleared first. It never fails.
void z_fast_render(ZFast *fast, const Sight *sight, const ZFastOptions *options, Observer *observer,
                   IntImage *visible, ZFastCounts *counts);
