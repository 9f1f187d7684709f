# Every lesson's own checks, on two rasterisers: a check that holds on only one is tuned to it.
foreach(lesson IN LISTS HSR_LESSONS)
    foreach(driver llvmpipe softpipe)
        add_test(NAME readback/${lesson}/${driver} COMMAND hsr-${lesson} --check)
        set_tests_properties(readback/${lesson}/${driver} PROPERTIES
            ENVIRONMENT "${gl_environment};GALLIUM_DRIVER=${driver}")
    endforeach()
    if(NOT lesson MATCHES "^(depth-func|z-fighting|polygon-offset|painter)$")
        hsr_slow_tests(readback/${lesson}/softpipe)
    endif()
endforeach()

# reversed-z again, on a driver that stops at GL 4.1 and has no clip control.
add_test(NAME readback/reversed-z/no-clip-control COMMAND hsr-reversed-z --check)
set(old_driver MESA_GL_VERSION_OVERRIDE=4.1 MESA_EXTENSION_OVERRIDE=-GL_ARB_clip_control)
set_tests_properties(readback/reversed-z/no-clip-control PROPERTIES
    ENVIRONMENT "${gl_environment};${old_driver}"
    PASS_REGULAR_EXPRESSION "pass reversed-z: the report says that clip control is missing"
    FAIL_REGULAR_EXPRESSION "FAIL;Sanitizer;runtime error")

function(hsr_readback_program name lesson)
    add_executable(test_${name} test_${name}.c)
    hsr_strict_warnings(test_${name})
    target_link_libraries(test_${name} PRIVATE lesson_${lesson} PkgConfig::CMOCKA)
    set_target_properties(test_${name} PROPERTIES
        RUNTIME_OUTPUT_DIRECTORY "${CMAKE_CURRENT_BINARY_DIR}")
    add_test(NAME readback/${name} COMMAND test_${name})
    set_tests_properties(readback/${name} PROPERTIES ENVIRONMENT "${gl_environment}")
endfunction()
hsr_readback_program(cancel a_buffer)
hsr_readback_program(history face_culling)

hsr_list_lessons(list ${HSR_LESSONS})
file(CONFIGURE OUTPUT course_lessons.c CONTENT "@list@" @ONLY)
foreach(name slides views)
    add_executable(test_${name} test_${name}.c "${CMAKE_CURRENT_BINARY_DIR}/course_lessons.c")
    hsr_strict_warnings(test_${name})
    target_link_libraries(test_${name} PRIVATE hsr_lessons)
    set_target_properties(test_${name} PROPERTIES
        RUNTIME_OUTPUT_DIRECTORY "${CMAKE_CURRENT_BINARY_DIR}")
    add_test(NAME readback/${name} COMMAND test_${name})
    set_tests_properties(readback/${name} PROPERTIES ENVIRONMENT "${gl_environment}")
endforeach()
hsr_long_tests(readback/slides)

add_executable(test_questions test_questions.c)
hsr_strict_warnings(test_questions)
target_link_libraries(test_questions PRIVATE lesson_depth_grid lesson_depth_func PkgConfig::CMOCKA)
set_target_properties(test_questions PROPERTIES
    RUNTIME_OUTPUT_DIRECTORY "${CMAKE_CURRENT_BINARY_DIR}")
add_test(NAME readback/questions COMMAND test_questions)
set_tests_properties(readback/questions PROPERTIES ENVIRONMENT "${gl_environment}")

# Never sanitized: they are loaded ahead of the sanitizers' own library.
foreach(library sabotage imitate)
    add_library(${library} MODULE ${library}.c)
    hsr_strict_warnings(${library})
    target_compile_options(${library} PRIVATE -fno-sanitize=all)
    target_link_options(${library} PRIVATE -fno-sanitize=all)
    target_compile_definitions(${library} PRIVATE _GNU_SOURCE)
    target_link_libraries(${library} PRIVATE ${CMAKE_DL_LIBS})
endforeach()
target_include_directories(imitate SYSTEM PRIVATE
    $<TARGET_PROPERTY:hsr_glad,INTERFACE_INCLUDE_DIRECTORIES>)
add_dependencies(imitate hsr_glad)

# These programs are broken on purpose, so a sanitizer would stop them before their checks could.
if(NOT HSR_SANITIZE AND NOT CMAKE_CROSSCOMPILING)
    include(faults.cmake)
endif()

hsr_python_tests(readback "HSR_SABOTAGE_LIBRARY=$<TARGET_FILE:sabotage>"
                          "HSR_IMITATE_LIBRARY=$<TARGET_FILE:imitate>"
                          "HSR_FAULTY_PROGRAMS=${faulty_programs}")
if(HSR_SANITIZE)
    # readback/drivers runs the same checks again, with only the driver changed.
    set_tests_properties(readback/faults readback/drivers PROPERTIES DISABLED TRUE)
endif()

# A reference compiler is stricter than Mesa, as other drivers are.
file(GLOB shaders CONFIGURE_DEPENDS "${PROJECT_SOURCE_DIR}/shaders/*")
add_test(NAME readback/shaders COMMAND glslangValidator ${shaders})
