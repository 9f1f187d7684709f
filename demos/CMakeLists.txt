# The course, in order. The executables, the launcher and the tests all follow from this list.
# The folder chapter/some_name/ defines `const Lesson some_name_lesson` and becomes hsr-some-name.
set(lessons
    depth_buffer/depth_grid
    depth_buffer/depth_test
    depth_buffer/depth_func
    depth_buffer/face_culling
    depth_buffer/transparency
    depth_buffer/overdraw
    precision/projection
    precision/z_fighting
    precision/depth_precision
    precision/reversed_z
    surfaces/height_field
    surfaces/polygon_offset
    surfaces/projected_shadows
    surfaces/shadow_map
    algorithms/z_buffer
    algorithms/painter
    algorithms/depth_sort
    algorithms/bsp_tree
    algorithms/scan_line
    algorithms/warnock
    algorithms/ray_cast
    algorithms/a_buffer
    algorithms/floating_horizon
    algorithms/hidden_line
    algorithms/showdown
    algorithms/occlusion_culling
)

list(TRANSFORM lessons REPLACE ".*/" "" OUTPUT_VARIABLE names)
string(REPLACE "_" "-" names "${names}")
set(HSR_LESSONS "${names}" PARENT_SCOPE)

add_library(hsr_lessons STATIC)
target_link_libraries(hsr_lessons PUBLIC hsr_harness)
foreach(lesson name IN ZIP_LISTS lessons names)
    get_filename_component(stem "${lesson}" NAME)
    get_filename_component(chapter "${lesson}" DIRECTORY)
    string(REPLACE "_" "-" chapter "${chapter}")
    set_property(GLOBAL PROPERTY HSR_CHAPTER_${name} ${chapter})

    file(GLOB files CONFIGURE_DEPENDS "${lesson}/*.[ch]" "${lesson}/*.frag" "${lesson}/*.vert")
    list(PREPEND files "${CMAKE_CURRENT_SOURCE_DIR}/${lesson}/lesson.c")
    list(REMOVE_DUPLICATES files)
    add_library(lesson_${stem} OBJECT ${files})
    hsr_strict_warnings(lesson_${stem})
    target_link_libraries(lesson_${stem} PUBLIC hsr_harness)
    if(EMSCRIPTEN) # where the page shows the source
        list(FILTER files EXCLUDE REGEX "\\.[ch]$")
    endif()
    hsr_embed(lesson_${stem} ${stem}_files ${files} FROM "${PROJECT_SOURCE_DIR}")
    target_sources(hsr_lessons PRIVATE $<TARGET_OBJECTS:lesson_${stem}>)
endforeach()
include("${PROJECT_SOURCE_DIR}/cmake/terrain.cmake")
hsr_embed_terrain(lesson_height_field)

if(EMSCRIPTEN)
    hsr_add_web_course(${names})
    add_subdirectory(labs)
    return()
endif()

foreach(name IN LISTS names)
    string(REPLACE "-" "_" stem "${name}")
    add_executable(hsr-${name})
    hsr_add_lesson_main(${name} ${names})
    hsr_strict_warnings(hsr-${name}-main)
    target_link_libraries(hsr-${name} PRIVATE lesson_${stem})
endforeach()

add_subdirectory(plain)
add_subdirectory(labs)

hsr_list_lessons(list ${names})
file(CONFIGURE OUTPUT course_lessons.c CONTENT "@list@" @ONLY)
add_executable(hsr main.c "${CMAKE_CURRENT_BINARY_DIR}/course_lessons.c")
hsr_strict_warnings(hsr)
target_link_libraries(hsr PRIVATE hsr_lessons hsr_labs hsr_tools)

list(TRANSFORM names PREPEND "hsr-" OUTPUT_VARIABLE programs)
add_custom_target(programs)
add_dependencies(programs hsr ${programs})
