# The labs, in order. NN-some-name is starters/NN-some-name.c, and checks/some_name.c, which defines
# `const Lab some_name_lab`. Students' files carry these names, so a released one never changes.
set(labs
    01-enable-test
    02-clear-depth
    03-depth-attachment
    04-near-plane
    05-clear-value
    06-depth-mask
    07-glass-order
    08-mirror-winding
    09-depth-logic
    10-linear-depth
    11-hidden-line
    12-shadow-matrix
    13-reversed-z
    14-back-face
    15-z-buffer
    16-painter-sort
    17-bsp-walk
    18-warnock
    19-two-triangles
    20-depth-shader
    21-height-mesh
    22-stencil-shadow
    23-shadow-lookup
    24-scan-spans
    25-five-tests
    26-horizon
    27-bsp-build
    28-pipeline
)

set(declarations "")
set(entries "")
foreach(lab IN LISTS labs)
    string(REGEX MATCH "^0*([0-9]+)-(.*)" unused "${lab}")
    set(number "${CMAKE_MATCH_1}")
    set(name "${CMAKE_MATCH_2}")
    string(REPLACE "-" "_" stem "${name}")
    string(APPEND declarations "extern const Lab ${stem}_lab;\n")
    string(APPEND entries "    {&${stem}_lab, ${number}, \"${name}\", \"${lab}.c\", 1},\n")
    list(APPEND starters "${CMAKE_CURRENT_SOURCE_DIR}/starters/${lab}.c")
endforeach()
set(catalog "#include \"tools/examiner/lab_set.h\"\n${declarations}\
const LabEntry course_labs[] = {\n${entries}    {0}};\n")
file(CONFIGURE OUTPUT lab_catalog.c CONTENT "@catalog@" @ONLY) # CMake 3.18 drops newlines given here

file(GLOB sources CONFIGURE_DEPENDS *.c checks/*.c)
add_library(hsr_labs STATIC ${sources} "${CMAKE_CURRENT_BINARY_DIR}/lab_catalog.c")
hsr_strict_warnings(hsr_labs)
target_include_directories(hsr_labs PUBLIC "${PROJECT_SOURCE_DIR}/demos")
target_link_libraries(hsr_labs PUBLIC hsr_tools)

set(kit "${CMAKE_CURRENT_SOURCE_DIR}/kit")
set(common "${PROJECT_SOURCE_DIR}/common")
set(gl_calls "${common}/tools/examiner/gl_calls.h")
set(gl_header "${CMAKE_CURRENT_BINARY_DIR}/include/lab_gl.h")
add_custom_command(OUTPUT "${gl_header}"
    COMMAND "${CMAKE_COMMAND}" "-DKIT=${kit}" "-DCALLS=${gl_calls}" "-DOUTPUT=${gl_header}"
            "-DGLAD=$<TARGET_PROPERTY:hsr_glad,BINARY_DIR>/glad/include/glad/gl.h"
            -P "${kit}/lab_gl.cmake"
    DEPENDS hsr_glad "${kit}/lab_gl.cmake" "${kit}/lab.h" "${kit}/lab_draw.h" "${gl_calls}"
    COMMENT "Generating the labs' GL header" VERBATIM)

# Students' compilers link these, so they are built without this build's flags: an object made with
# sanitizers, coverage or link-time optimisation would need them there too.
if(EMSCRIPTEN)
    set(compiler "${HSR_NODE}" "${PROJECT_SOURCE_DIR}/cmake/labs_compiler.mjs" "${HSR_CLANG_PACKAGE}")
else()
    separate_arguments(compiler_words NATIVE_COMMAND "${CMAKE_C_COMPILER_ARG1}")
    set(compiler "${CMAKE_C_COMPILER}" ${compiler_words} -fPIC)
endif()
if(APPLE AND CMAKE_OSX_SYSROOT) # without which Xcode's compiler finds no <stdio.h>
    list(APPEND compiler -isysroot "${CMAKE_OSX_SYSROOT}")
endif()
file(GLOB kit_headers CONFIGURE_DEPENDS "${kit}/*.h" "${common}/tools/examiner/wire.h")
function(add_runner_object name source)
    set(object "${CMAKE_CURRENT_BINARY_DIR}/${name}")
    add_custom_command(OUTPUT "${object}"
        COMMAND ${compiler} -std=c11 -O2 -ffp-contract=off
                ${ARGN} "-I${CMAKE_CURRENT_BINARY_DIR}/include" "-I${common}" -c ${source} -o "${object}"
        DEPENDS "${kit}/${source}" ${kit_headers} "${gl_header}"
        WORKING_DIRECTORY "${kit}" COMMENT "Building the labs' ${name}" VERBATIM)
    set(runner ${runner} "${object}" PARENT_SCOPE)
endfunction()
add_runner_object(runner.o runner.c)
add_runner_object(system.o runner_system.c)
add_runner_object(gl.o runner_gl.c)
add_runner_object(gl-format-1.o runner_gl.c -DLAB_FORMAT_1)
file(GLOB template CONFIGURE_DEPENDS template/*) # what hsr lab new writes
if(EMSCRIPTEN)
    list(APPEND runner "${CMAKE_CURRENT_SOURCE_DIR}/web/stdlib.h")
endif()
hsr_embed(hsr_labs embedded_lab_files ${template}
          ${runner} "${kit}/lab.h" "${kit}/lab_draw.h" "${gl_header}" "${kit}/README.txt"
          ${starters})

if(EMSCRIPTEN)
    hsr_add_web_examiner(web/main.c)
    return()
endif()

# Nothing links these. They are for the warnings and for clang-tidy.
add_library(lab_kit INTERFACE)
target_include_directories(lab_kit INTERFACE kit "${common}" "${CMAKE_CURRENT_BINARY_DIR}/include")
add_dependencies(lab_kit hsr_labs)
add_library(lab_runner OBJECT kit/runner.c kit/runner_gl.c kit/runner_system.c)
hsr_strict_warnings(lab_runner)
target_link_libraries(lab_runner PRIVATE lab_kit)
add_library(lab_starters OBJECT EXCLUDE_FROM_ALL ${starters} ${template})
target_link_libraries(lab_starters PRIVATE lab_kit)
