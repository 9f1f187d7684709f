# Every starter, solution and wrong answer, and the GL calls that labs may make, on two rasterisers.
set(lab_environment ${gl_environment} "HSR_BIN=${CMAKE_RUNTIME_OUTPUT_DIRECTORY}"
                    "PYTHONPATH=${PROJECT_SOURCE_DIR}/tests/support")
foreach(driver llvmpipe softpipe)
    foreach(script answers calls own_gl)
        add_test(NAME labs/${script}/${driver}
                 COMMAND "${HSR_PYTHON}" -B "${CMAKE_CURRENT_SOURCE_DIR}/${script}.py")
        set_tests_properties(labs/${script}/${driver} PROPERTIES TIMEOUT 1800
            ENVIRONMENT "${lab_environment};GALLIUM_DRIVER=${driver}")
    endforeach()
endforeach()

# The verdicts again, where corners snap coarsely and depth is stored finer than was asked.
add_test(NAME labs/answers/imitated
         COMMAND "${HSR_PYTHON}" -B "${CMAKE_CURRENT_SOURCE_DIR}/drivers.py")
set_tests_properties(labs/answers/imitated PROPERTIES TIMEOUT 1800
    ENVIRONMENT "${lab_environment};HSR_IMITATE_LIBRARY=$<TARGET_FILE:imitate>")
hsr_slow_tests(labs/answers/softpipe labs/answers/imitated labs/own_gl/softpipe)
hsr_long_tests(labs/answers/llvmpipe labs/answers/softpipe labs/answers/imitated)

add_executable(pipeline_gl pipeline_gl.c)
hsr_strict_warnings(pipeline_gl)
target_link_libraries(pipeline_gl PRIVATE hsr_labs PkgConfig::CMOCKA)
set_target_properties(pipeline_gl PROPERTIES RUNTIME_OUTPUT_DIRECTORY "${CMAKE_CURRENT_BINARY_DIR}")
foreach(driver llvmpipe softpipe)
    add_test(NAME labs/pipeline_gl/${driver} COMMAND pipeline_gl)
    set_tests_properties(labs/pipeline_gl/${driver} PROPERTIES
        ENVIRONMENT "${gl_environment};GALLIUM_DRIVER=${driver}")
endforeach()

add_library(no_gl_after_fork MODULE no_gl_after_fork.c)
hsr_strict_warnings(no_gl_after_fork)
target_compile_options(no_gl_after_fork PRIVATE -fno-sanitize=all)
target_link_options(no_gl_after_fork PRIVATE -fno-sanitize=all)
target_link_libraries(no_gl_after_fork PRIVATE ${CMAKE_DL_LIBS})

hsr_python_tests(labs "HSR_FORK_RULE_LIBRARY=$<TARGET_FILE:no_gl_after_fork>"
                 "HSR_IMITATE_LIBRARY=$<TARGET_FILE:imitate>")

# Nothing links this. It is for clang-tidy.
file(GLOB solutions CONFIGURE_DEPENDS solutions/*.c)
add_library(lab_solutions OBJECT EXCLUDE_FROM_ALL ${solutions})
target_link_libraries(lab_solutions PRIVATE lab_kit)
