cmake_minimum_required(VERSION 3.18)
project(hsr VERSION 0.2.0 DESCRIPTION "OpenGL lessons on hidden-surface removal" LANGUAGES C)

option(HSR_TESTS "Build the tests, where cmocka is installed" ON)
if(WIN32) # where it cannot be run apart, so a file that crashed it would end hsr
    option(HSR_ASSIMP "" OFF)
endif()
option(HSR_ASSIMP "Read more kinds of mesh file, where Assimp is installed" ON)
option(HSR_LIBZIP "Read zip files, where libzip is installed" ON)
option(HSR_EXPAT "Read the XML of 3MF files, where Expat is installed" ON)
option(HSR_TIFF "Read heights from TIFF, where libtiff is installed" ON)
option(HSR_JPEG "Read heights from JPEG, where libjpeg is installed" ON)
option(HSR_FUZZ "Build the fuzz targets with libFuzzer, which needs Clang" OFF)
option(HSR_WERROR "Treat warnings as errors" OFF)
set(HSR_SANITIZE "" CACHE STRING "Sanitizers to build with, such as address,undefined")

if(NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
    set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type" FORCE)
endif()
set(CMAKE_C_STANDARD 11)
set(CMAKE_C_STANDARD_REQUIRED ON)
set(CMAKE_C_EXTENSIONS OFF)
set(CMAKE_FIND_FRAMEWORK LAST) # on macOS, Mono's has an old png.h
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}/bin")

if(HSR_SANITIZE)
    add_compile_options(-fsanitize=${HSR_SANITIZE} -fno-sanitize-recover=all
                        -fno-omit-frame-pointer)
    add_link_options(-fsanitize=${HSR_SANITIZE})
endif()

if(HSR_FUZZ)
    add_compile_options(-fsanitize=fuzzer-no-link)
    add_link_options(-fsanitize=fuzzer-no-link)
endif()

# Written code gets these; generated code does not.
function(hsr_strict_warnings target)
    target_compile_options(${target} PRIVATE
        -Wall -Wextra -Wpedantic -Wshadow -Wconversion -Wno-sign-conversion -Wformat=2 -Wvla
        -Wstrict-prototypes -Wmissing-prototypes -Wcast-qual -Wwrite-strings -Wundef
        -Wno-missing-field-initializers # descriptors leave out what they do not need
        $<$<C_COMPILER_ID:Clang,AppleClang>:-Wno-enum-float-conversion> # enums name plain numbers
        # MinGW's isnan() warns of every double, and its GCC takes printf to be Microsoft's old one.
        "$<$<BOOL:${MINGW}>:-Wno-float-conversion;-Wformat=0>"
        $<$<BOOL:${HSR_WERROR}>:-Werror>)
endfunction()

find_package(PkgConfig REQUIRED)
include(GNUInstallDirs)
include(cmake/arithmetic.cmake)
include(cmake/lessons.cmake)

if(EMSCRIPTEN)
    include(cmake/web.cmake)
endif()

add_subdirectory(common)
add_subdirectory(demos)
if(EMSCRIPTEN)
    return()
elseif(WIN32) # where the tests, the man page and links would all need POSIX
    install(TARGETS hsr)
    return()
endif()
add_subdirectory(cmake/package)
if(HSR_TESTS)
    enable_testing()
    add_subdirectory(tests)
endif()
