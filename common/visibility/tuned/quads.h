// Four 32-bit words, which are one instruction's worth on any processor with SIMD.
#pragma once

#include "visibility/tuned/tuning.h"

#include <stdint.h>
#include <string.h>

#ifdef TUNING_HAS_NEON
#include <arm_neon.h>
#elif defined(__wasm_simd128__)
#include <wasm_simd128.h>
#elif defined(__SSE4_1__)
#include <immintrin.h>
#elif defined(__SSE2__)
#include <emmintrin.h>
#endif

typedef int32_t Quad __attribute__((vector_size(16)));
// Aligned only as a float is, since malloc() does not promise more everywhere.
typedef float QuadFloats __attribute__((vector_size(16), aligned(4)));

static inline Quad quad_load(const void *from) {
    Quad quad;
    memcpy(&quad, from, sizeof quad);
    return quad;
}

static inline void quad_store(void *to, Quad quad) {
    memcpy(to, &quad, sizeof quad);
}

static inline Quad quad_select(Quad where, Quad then, Quad otherwise) {
    return (where & then) | (~where & otherwise);
}

static inline Quad quad_min(Quad a, Quad b) {
#ifdef __SSE4_1__
    return (Quad)_mm_min_epi32((__m128i)a, (__m128i)b);
#elif defined(TUNING_HAS_NEON)
    return vminq_s32(a, b);
#else
    return quad_select(a < b, a, b);
#endif
}

static inline Quad quad_max(Quad a, Quad b) {
#ifdef __SSE4_1__
    return (Quad)_mm_max_epi32((__m128i)a, (__m128i)b);
#elif defined(TUNING_HAS_NEON)
    return vmaxq_s32(a, b);
#else
    return quad_select(a < b, b, a);
#endif
}

// In both of these a NaN gives b.
static inline QuadFloats quad_floats_min(QuadFloats a, QuadFloats b) {
#ifdef __SSE2__
    return _mm_min_ps(a, b);
#else
    return (QuadFloats)quad_select(a < b, (Quad)a, (Quad)b);
#endif
}

static inline QuadFloats quad_floats_max(QuadFloats a, QuadFloats b) {
#ifdef __SSE2__
    return _mm_max_ps(a, b);
#else
    return (QuadFloats)quad_select(b < a, (Quad)a, (Quad)b);
#endif
}

// One bit for each word in which a comparison held.
static inline unsigned quad_mask(Quad where) {
#ifdef __SSE2__
    return _mm_movemask_ps((__m128)where);
#elif defined(__wasm_simd128__)
    return wasm_i32x4_bitmask(where);
#else
    where &= (Quad){1, 2, 4, 8};
    return where[0] | where[1] | where[2] | where[3];
#endif
}

// WebAssembly's own is left as it is written. Clang would merge the others into ones that browsers
// have no single instruction for.
#ifdef __wasm_simd128__
#define QUAD_SHUFFLE wasm_i32x4_shuffle
#elif defined(__clang__)
#define QUAD_SHUFFLE(a, b, ...) __builtin_shufflevector(a, b, __VA_ARGS__)
#else
#define QUAD_SHUFFLE(a, b, ...) __builtin_shuffle(a, b, (Quad){__VA_ARGS__})
#endif

// Rows become columns.
static inline void quads_turn(Quad q[4]) {
    Quad low[] = {QUAD_SHUFFLE(q[0], q[1], 0, 4, 1, 5), QUAD_SHUFFLE(q[2], q[3], 0, 4, 1, 5)};
    Quad high[] = {QUAD_SHUFFLE(q[0], q[1], 2, 6, 3, 7), QUAD_SHUFFLE(q[2], q[3], 2, 6, 3, 7)};
    q[0] = QUAD_SHUFFLE(low[0], low[1], 0, 1, 4, 5);
    q[1] = QUAD_SHUFFLE(low[0], low[1], 2, 3, 6, 7);
    q[2] = QUAD_SHUFFLE(high[0], high[1], 0, 1, 4, 5);
    q[3] = QUAD_SHUFFLE(high[0], high[1], 2, 3, 6, 7);
}
