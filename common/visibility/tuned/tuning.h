// How a tuned path may use the machine. No choice here changes its picture.
#pragma once

#include <stdbool.h>

// All zeros is the fastest.
typedef struct {
    int threads;        // 0 for one on each processor
    bool is_portable;   // leave AVX2 and AVX-512 unused, even where the processor has them
    bool avoids_avx512; // which only the z-buffer has a build for
} Tuning;

// Every ARM64 processor has NEON, so there the portable build uses it.
#if defined(__aarch64__) && defined(__ARM_NEON)
#define TUNING_HAS_NEON
#endif

bool tuning_uses_avx2(Tuning tuning);
bool tuning_uses_avx512(Tuning tuning);
const char *tuning_simd_name(Tuning tuning); // "avx2", "neon" or "portable"

// One of the builds of a function in a *_lanes.c file: of the two, or of the z-buffer's three.
#ifdef HSR_HAS_AVX2
#define TUNED(tuning, name) (tuning_uses_avx2(tuning) ? name##_avx2 : name##_portable)
#define TUNED_WIDE(tuning, name) (tuning_uses_avx512(tuning) ? name##_avx512 : TUNED(tuning, name))
#else
#define TUNED(tuning, name) name##_portable
#define TUNED_WIDE TUNED
#endif
