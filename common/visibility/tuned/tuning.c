#include "visibility/tuned/tuning.h"

bool tuning_uses_avx2(Tuning tuning) {
#ifdef HSR_HAS_AVX2
    return !tuning.is_portable && __builtin_cpu_supports("avx2");
#else
    (void)tuning;
    return false;
#endif
}

// Only a processor with VBMI2 will do: older ones slow their clock for 512-bit arithmetic.
bool tuning_uses_avx512(Tuning tuning) {
#ifdef HSR_HAS_AVX2
    return tuning_uses_avx2(tuning) && !tuning.avoids_avx512 &&
           __builtin_cpu_supports("avx512dq") && __builtin_cpu_supports("avx512vl") &&
           __builtin_cpu_supports("avx512vbmi2");
#else
    (void)tuning;
    return false;
#endif
}

const char *tuning_simd_name(Tuning tuning) {
#ifdef TUNING_HAS_NEON
    (void)tuning;
    return "neon";
#else
    return tuning_uses_avx2(tuning) ? "avx2" : "portable";
#endif
}
