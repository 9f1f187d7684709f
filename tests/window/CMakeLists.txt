# Never sanitized: they are loaded ahead of the sanitizers' own library.
foreach(library traffic rescale)
    add_library(${library} MODULE ${library}.c)
    hsr_strict_warnings(${library})
    target_compile_options(${library} PRIVATE -fno-sanitize=all)
    target_link_options(${library} PRIVATE -fno-sanitize=all)
    target_compile_definitions(${library} PRIVATE _GNU_SOURCE)
    target_link_libraries(${library} PRIVATE ${CMAKE_DL_LIBS})
endforeach()

hsr_python_tests(window "HSR_TRAFFIC_LIBRARY=$<TARGET_FILE:traffic>"
                        "HSR_RESCALE_LIBRARY=$<TARGET_FILE:rescale>"
                        "HSR_WAYLAND_GLFW=${PROJECT_SOURCE_DIR}/build/wayland-glfw")
hsr_long_tests(window/window)
if(HSR_SANITIZE) # it builds its programs itself, with no sanitizer
    set_tests_properties(window/plain PROPERTIES DISABLED TRUE)
endif()
