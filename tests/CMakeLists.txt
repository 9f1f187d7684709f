pkg_check_modules(CMOCKA IMPORTED_TARGET cmocka)
find_program(HSR_PYTHON python3 PATHS /usr/bin NO_DEFAULT_PATH)
find_program(HSR_PYTHON python3)
if(NOT CMOCKA_FOUND OR NOT HSR_PYTHON)
    message(STATUS "Building without the tests, which need cmocka and Python 3")
    return()
endif()

# For every test that makes a GL context. Mesa leaks, so leaks are looked for only without one.
set(gl_environment "ASAN_OPTIONS=detect_leaks=0:verify_asan_link_order=0" "LIBGL_ALWAYS_SOFTWARE=1")

# Only `./run test --all` runs these tests, unless they are asked for by name.
function(hsr_slow_tests)
    set_tests_properties(${ARGN} PROPERTIES LABELS slow)
endfunction()

# These start first, so that no core is left waiting for one of them at the end.
function(hsr_long_tests)
    set_tests_properties(${ARGN} PROPERTIES COST 1000)
endfunction()

# One test for each test_*.py of the calling folder. More arguments are its environment.
function(hsr_python_tests group)
    file(GLOB scripts CONFIGURE_DEPENDS test_*.py)
    foreach(script IN LISTS scripts)
        get_filename_component(name "${script}" NAME_WE)
        string(REPLACE "test_" "${group}/" name "${name}")
        add_test(NAME ${name} COMMAND "${HSR_PYTHON}" -B "${script}")
        set(environment ${gl_environment} ${ARGN} "HSR_BIN=${CMAKE_RUNTIME_OUTPUT_DIRECTORY}"
                        "PYTHONPATH=${PROJECT_SOURCE_DIR}/tests/support")
        set_tests_properties(${name} PROPERTIES ENVIRONMENT "${environment}" TIMEOUT 1800)
    endforeach()
endfunction()

add_subdirectory(unit)
add_subdirectory(fuzz)
add_subdirectory(readback)
add_subdirectory(cli)
add_subdirectory(window)
add_subdirectory(labs)
add_subdirectory(layers)
add_subdirectory(platforms)
add_subdirectory(install)
add_subdirectory(released)
if(TARGET PkgConfig::EGL)
    add_subdirectory(bench)
endif()
