// Several doubles side by side, worked on at once. Each lane rounds just as a lone double does.
//
// A file named *_lanes.c is compiled with two lanes for any processor, which are those of SSE2,
// NEON or WebAssembly, and again with four for AVX2. The z-buffer's are compiled with eight too,
// for AVX-512. The operators are the vector extension of GCC and Clang. A comparison gives a lane
// all ones where it holds.
#pragma once

#include "base/memory.h"
#include "scene/vector.h"
#include "visibility/tuned/quads.h"

#include <stdint.h>
#include <string.h>

#ifdef HSR_LANES_AVX512
#define LANES 8
#define LANES_NAME(name) name##_avx512
#elif defined(HSR_LANES_AVX2)
#define LANES 4
#define LANES_NAME(name) name##_avx2
#else
#define LANES 2
#define LANES_NAME(name) name##_portable
#endif

// What line_stream() needs. Only on x86 does it pass the cache by.
#ifdef __SSE2__
enum { STREAM_ALIGNMENT = CACHE_LINE };
#else
enum { STREAM_ALIGNMENT = 1 };
#endif

// For a function whose arguments are constants to be folded into each caller.
#define ALWAYS_INLINE static inline __attribute__((always_inline))

typedef double Lanes __attribute__((vector_size(8 * LANES)));
typedef uint64_t LaneBits __attribute__((vector_size(8 * LANES)));
typedef float LaneFloats __attribute__((vector_size(4 * LANES)));
typedef uint32_t LaneWords __attribute__((vector_size(4 * LANES)));
// A whole number in each lane, and two to spare if there are only two lanes.
#if LANES > 4
typedef int32_t LaneInts __attribute__((vector_size(4 * LANES)));
#else
typedef Quad LaneInts;
#endif

static inline Lanes lanes_load(const double *from) {
    Lanes lanes;
    memcpy(&lanes, from, sizeof lanes);
    return lanes;
}

static inline void lanes_store(double *to, Lanes lanes) {
    memcpy(to, &lanes, sizeof lanes);
}

static inline LaneBits lanes_less(Lanes a, Lanes b) {
    return (LaneBits)(a < b);
}

// lanes_min(a, b) is a < b ? a : b, and lanes_max(a, b) is a > b ? a : b. So a NaN gives b.
// lanes_mask() has one bit for each lane in which a comparison held.
// line_stream() replaces a whole cache line without reading it. streams_end() lets other threads
// see. quads_to_lanes() turns a quad for each lane into a set of lanes for each word, and
// quads_transpose() does so in place.
#ifdef HSR_LANES_AVX512

static inline Lanes lanes_all(double value) {
    return _mm512_set1_pd(value);
}

static inline Lanes lanes_from_ints(LaneInts ints) {
    return _mm512_cvtepi32_pd((__m256i)ints);
}

static inline Lanes lanes_from_float_bits(LaneInts bits) {
    return _mm512_cvtps_pd((__m256)bits);
}

static inline void quads_to_lanes(const Quad quads[LANES], LaneInts words[4]) {
    __m256 rows[4];
    for (int i = 0; i < 4; i++) {
        rows[i] = _mm256_set_m128((__m128)quads[i + 4], (__m128)quads[i]);
    }
    __m256 low[] = {_mm256_unpacklo_ps(rows[0], rows[1]), _mm256_unpacklo_ps(rows[2], rows[3])};
    __m256 high[] = {_mm256_unpackhi_ps(rows[0], rows[1]), _mm256_unpackhi_ps(rows[2], rows[3])};
    words[0] = (LaneInts)_mm256_shuffle_ps(low[0], low[1], 0x44);
    words[1] = (LaneInts)_mm256_shuffle_ps(low[0], low[1], 0xEE);
    words[2] = (LaneInts)_mm256_shuffle_ps(high[0], high[1], 0x44);
    words[3] = (LaneInts)_mm256_shuffle_ps(high[0], high[1], 0xEE);
}

static inline Lanes lanes_select(LaneBits where, Lanes then, Lanes otherwise) {
    return (Lanes)((where & (LaneBits)then) | (~where & (LaneBits)otherwise));
}

static inline Lanes lanes_min(Lanes a, Lanes b) {
    return _mm512_min_pd(a, b);
}

static inline Lanes lanes_max(Lanes a, Lanes b) {
    return _mm512_max_pd(a, b);
}

static inline void line_stream(void *to, const void *from) {
    _mm512_stream_si512(to, _mm512_loadu_si512(from));
}

static inline Lanes lanes_floor(Lanes a) {
    return _mm512_floor_pd(a);
}

static inline Lanes lanes_numbered(void) {
    return (Lanes){0, 1, 2, 3, 4, 5, 6, 7};
}

static inline double lanes_largest(Lanes a) {
    return _mm512_reduce_max_pd(a);
}

#elif defined(HSR_LANES_AVX2)

static inline Lanes lanes_all(double value) {
    return _mm256_set1_pd(value);
}

static inline Lanes lanes_from_floats(const float *from) {
    return _mm256_cvtps_pd(_mm_loadu_ps(from));
}

static inline Lanes lanes_from_ints(Quad quad) {
    return _mm256_cvtepi32_pd((__m128i)quad);
}

static inline Lanes lanes_from_float_bits(Quad quad) {
    return _mm256_cvtps_pd((__m128)quad);
}

static inline void quads_transpose(Quad quads[4]) {
    quads_turn(quads);
}

static inline Lanes lanes_select(LaneBits where, Lanes then, Lanes otherwise) {
    return _mm256_blendv_pd(otherwise, then, (Lanes)where);
}

static inline Lanes lanes_min(Lanes a, Lanes b) {
    return _mm256_min_pd(a, b);
}

static inline Lanes lanes_max(Lanes a, Lanes b) {
    return _mm256_max_pd(a, b);
}

static inline void line_stream(void *to, const void *from) {
    _mm256_stream_si256(to, _mm256_loadu_si256(from));
    _mm256_stream_si256((__m256i *)to + 1, _mm256_loadu_si256((const __m256i *)from + 1));
}

static inline Lanes lanes_floor(Lanes a) {
    return _mm256_floor_pd(a);
}

static inline unsigned lanes_mask(LaneBits where) {
    return _mm256_movemask_pd((Lanes)where);
}

static inline Lanes lanes_numbered(void) {
    return (Lanes){0, 1, 2, 3};
}

static inline double lanes_largest(Lanes a) {
    a = lanes_max(a, _mm256_permute2f128_pd(a, a, 1));
    return lanes_max(a, _mm256_permute_pd(a, 5))[0];
}

#else

static inline Lanes lanes_all(double value) {
    return (Lanes){value, value};
}

static inline Lanes lanes_from_ints(Quad quad) {
#ifdef __SSE2__
    return _mm_cvtepi32_pd((__m128i)quad);
#elif defined(TUNING_HAS_NEON)
    return vcvtq_f64_s64(vmovl_s32(vget_low_s32(quad)));
#elif defined(__wasm_simd128__)
    return (Lanes)wasm_f64x2_convert_low_i32x4(quad);
#else
    return (Lanes){quad[0], quad[1]};
#endif
}

static inline Lanes lanes_from_float_bits(Quad quad) {
#ifdef __SSE2__
    return _mm_cvtps_pd((__m128)quad);
#elif defined(TUNING_HAS_NEON)
    return vcvt_f64_f32(vreinterpret_f32_s32(vget_low_s32(quad)));
#elif defined(__wasm_simd128__)
    return (Lanes)wasm_f64x2_promote_low_f32x4(quad);
#else
    return (Lanes){((QuadFloats)quad)[0], ((QuadFloats)quad)[1]};
#endif
}

static inline Lanes lanes_from_floats(const float *from) {
    uint64_t both;
    memcpy(&both, from, sizeof both);
    return lanes_from_float_bits((Quad)(LaneBits){both});
}

static inline void quads_transpose(Quad quads[4]) {
    quads[2] = quads[3] = QUAD_SHUFFLE(quads[0], quads[1], 2, 6, 3, 7);
    quads[0] = quads[1] = QUAD_SHUFFLE(quads[0], quads[1], 0, 4, 1, 5);
    for (int i = 1; i < 4; i += 2) {
        quads[i] = QUAD_SHUFFLE(quads[i], quads[i], 2, 3, 2, 3);
    }
}

static inline Lanes lanes_select(LaneBits where, Lanes then, Lanes otherwise) {
    return (Lanes)quad_select((Quad)where, (Quad)then, (Quad)otherwise);
}

// NEON's own minimum and maximum treat a NaN, and the sign of zero, in other ways.
static inline Lanes lanes_min(Lanes a, Lanes b) {
#ifdef __SSE2__
    return _mm_min_pd(a, b);
#elif defined(__wasm_simd128__)
    return (Lanes)wasm_f64x2_pmin((v128_t)b, (v128_t)a);
#else
    return lanes_select(lanes_less(a, b), a, b);
#endif
}

static inline Lanes lanes_max(Lanes a, Lanes b) {
#ifdef __SSE2__
    return _mm_max_pd(a, b);
#elif defined(__wasm_simd128__)
    return (Lanes)wasm_f64x2_pmax((v128_t)b, (v128_t)a);
#else
    return lanes_select(lanes_less(b, a), a, b);
#endif
}

static inline Lanes lanes_floor(Lanes a) {
#ifdef __SSE2__
    // Doubles from 2^52 on are whole numbers, so to add that and take it away again is to round.
    LaneBits sign = (LaneBits)a & (LaneBits)lanes_all(-0.0);
    Lanes size = (Lanes)((LaneBits)a ^ sign);
    Lanes shift = (Lanes)(lanes_less(size, lanes_all(0x1p52)) & (LaneBits)lanes_all(0x1p52));
    Lanes nearest = (Lanes)((LaneBits)(size + shift - shift) | sign);
    return nearest - (Lanes)(lanes_less(a, nearest) & (LaneBits)lanes_all(1));
#elif defined(TUNING_HAS_NEON)
    return vrndmq_f64(a);
#elif defined(__wasm_simd128__)
    return (Lanes)wasm_f64x2_floor((v128_t)a);
#else
    return (Lanes){floor(a[0]), floor(a[1])};
#endif
}

static inline unsigned lanes_mask(LaneBits where) {
#ifdef __SSE2__
    return _mm_movemask_pd((Lanes)where);
#elif defined(__wasm_simd128__)
    return wasm_i64x2_bitmask((v128_t)where);
#else
    return (unsigned)((where[0] & 1) | (where[1] & 2));
#endif
}

static inline void line_stream(void *to, const void *from) {
    for (int i = 0; i < 4; i++) {
#ifdef __SSE2__
        _mm_stream_si128((__m128i *)to + i, (__m128i)quad_load((const Quad *)from + i));
#else
        quad_store((Quad *)to + i, quad_load((const Quad *)from + i));
#endif
    }
}

static inline Lanes lanes_numbered(void) {
    return (Lanes){0, 1};
}

static inline double lanes_largest(Lanes a) {
    return a[0] > a[1] ? a[0] : a[1];
}

#endif

#if LANES <= 4
static inline void quads_to_lanes(const Quad quads[LANES], LaneInts words[4]) {
    for (int lane = 0; lane < LANES; lane++) {
        words[lane] = quads[lane];
    }
    quads_transpose(words);
}
#endif

static inline void streams_end(void) {
#ifdef __SSE2__
    _mm_sfence();
#endif
}

// All ones where the top bit is set. No 128-bit x86 instruction shifts 64 bits in that way.
static inline LaneBits lanes_signs(LaneBits bits) {
#if LANES == 2
    return (LaneBits)(QUAD_SHUFFLE((Quad)bits, (Quad)bits, 1, 1, 3, 3) >> 31);
#else
    return -(bits >> 63);
#endif
}

static inline Lanes lanes_abs(Lanes a) {
    return (Lanes)((LaneBits)a & (uint64_t)INT64_MAX);
}

// A Vec3 in each lane, with the arithmetic of vector.h in the same order.
typedef struct {
    Lanes x, y, z;
} Lanes3;

static inline Lanes3 lanes3_all(Vec3 v) {
    return (Lanes3){lanes_all(v.x), lanes_all(v.y), lanes_all(v.z)};
}

#if LANES <= 4
// From four points, kept as their x, then their y and their z. It starts with point `at`.
static inline Lanes3 lanes3_from_floats(const float parts[3][4], int at) {
    return (Lanes3){lanes_from_floats(&parts[0][at]), lanes_from_floats(&parts[1][at]),
                    lanes_from_floats(&parts[2][at])};
}
#endif

static inline Lanes3 lanes3_add(Lanes3 a, Lanes3 b) {
    return (Lanes3){a.x + b.x, a.y + b.y, a.z + b.z};
}

static inline Lanes3 lanes3_sub(Lanes3 a, Lanes3 b) {
    return (Lanes3){a.x - b.x, a.y - b.y, a.z - b.z};
}

static inline Lanes3 lanes3_scale(Lanes3 v, Lanes factor) {
    return (Lanes3){v.x * factor, v.y * factor, v.z * factor};
}

static inline Lanes lanes3_dot(Lanes3 a, Lanes3 b) {
    return a.x * b.x + a.y * b.y + a.z * b.z;
}

static inline Lanes3 lanes3_cross(Lanes3 a, Lanes3 b) {
    return (Lanes3){a.y * b.z - a.z * b.y, a.z * b.x - a.x * b.z, a.x * b.y - a.y * b.x};
}

// Its parts along three axes.
static inline Lanes3 lanes3_along(Lanes3 v, Vec3 x, Vec3 y, Vec3 z) {
    return (Lanes3){lanes3_dot(v, lanes3_all(x)), lanes3_dot(v, lanes3_all(y)),
                    lanes3_dot(v, lanes3_all(z))};
}
