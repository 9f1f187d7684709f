hsr_layer(visibility USES scene)

# Compiles tuned/PATTERN again, with more lanes: see lanes.h.
function(hsr_wider_lanes name pattern)
    file(GLOB sources CONFIGURE_DEPENDS tuned/${pattern})
    set(target hsr_visibility_${name})
    add_library(${target} OBJECT ${sources})
    hsr_strict_warnings(${target})
    target_link_libraries(${target} PRIVATE hsr_scene)
    target_compile_options(${target} PRIVATE -mavx2 -mprfchw ${ARGN})
    if(WIN32 AND CMAKE_C_COMPILER_ID STREQUAL GNU) # which does not align the stack for AVX: bug 54412
        target_compile_options(${target} PRIVATE -Wa,-muse-unaligned-vector-move)
    endif()
    string(TOUPPER ${name} name)
    target_compile_definitions(${target} PRIVATE HSR_LANES_${name})
    target_sources(hsr_visibility PRIVATE $<TARGET_OBJECTS:${target}>)
endfunction()

check_c_source_compiles([[
    #if !defined(__x86_64__) && !defined(__i386__) /* where Clang would only warn */
    #error
    #endif
    int main(void) { return __builtin_cpu_supports("avx2"); }]] HSR_HAS_AVX2)
if(HSR_HAS_AVX2)
    hsr_wider_lanes(avx2 *_lanes.c)
    hsr_wider_lanes(avx512 z_fast_*_lanes.c -mavx512f -mavx512dq -mavx512vl)
    target_compile_definitions(hsr_visibility PRIVATE HSR_HAS_AVX2)
endif()
