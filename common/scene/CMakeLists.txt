pkg_check_modules(CGLM REQUIRED cglm)
hsr_layer(scene USES image)
# cglm is used as headers alone. Its aligned types would crash inside malloc'ed structs.
target_include_directories(hsr_scene SYSTEM PUBLIC "$<BUILD_INTERFACE:${CGLM_INCLUDE_DIRS}>")
target_compile_definitions(hsr_scene PUBLIC CGLM_ALL_UNALIGNED CGLM_USE_ANONYMOUS_STRUCT=1)

if(HSR_ASSIMP)
    pkg_check_modules(ASSIMP IMPORTED_TARGET GLOBAL assimp)
endif()
if(NOT HSR_ASSIMP OR NOT ASSIMP_FOUND)
    message(STATUS "Building without Assimp: --model will say that it is absent")
    return()
endif()
target_compile_definitions(hsr_scene PUBLIC HSR_HAS_ASSIMP)

# Assimp is slow to load, and most runs read no model. So it is loaded by name when one does, unless
# it has no such name, or a sanitizer is in use: those must see C++'s library from the start.
list(GET ASSIMP_LINK_LIBRARIES 0 link)
get_filename_component(library "${link}" REALPATH)
if(NOT HSR_SANITIZE AND library MATCHES "/(libassimp\\.so\\.[0-9]+)[^/]*$")
    target_compile_definitions(hsr_scene PRIVATE HSR_ASSIMP_LIBRARY="${CMAKE_MATCH_1}")
    target_include_directories(hsr_scene SYSTEM PRIVATE ${ASSIMP_INCLUDE_DIRS})
    set_target_properties(hsr_scene PROPERTIES HSR_LOADS "${library}")
else()
    target_link_libraries(hsr_scene PRIVATE PkgConfig::ASSIMP)
endif()
