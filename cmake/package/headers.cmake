# Run by cmake --install, with ROOT set to common/ and TO to the folder for headers.
# It installs those of a release, those that a lesson's program needs, and whatever they include.
cmake_policy(VERSION 3.18)

set(needed harness/lesson.h front/run.h tools/launcher/launcher.h)

macro(released then now)
    foreach(name ${ARGN})
        list(APPEND needed ${then}/${name}.h)
        if(NOT "${then}" STREQUAL "${now}")
            set(moved_${then}/${name}.h ${now}/${name}.h)
        endif()
    endforeach()
endmacro()

macro(also_gave header)
    list(APPEND more_${header} ${ARGN})
endmacro()

include("${CMAKE_CURRENT_LIST_DIR}/released_headers.cmake")

if(NOT IS_ABSOLUTE "${TO}")
    set(TO "${CMAKE_INSTALL_PREFIX}/${TO}")
endif()
set(draft "$ENV{DESTDIR}${TO}/draft") # so that file(INSTALL) sets the modes and keeps the manifest
set(done "")
while(needed)
    list(POP_FRONT needed header)
    if(header IN_LIST done)
        continue()
    elseif(moved_${header} AND NOT EXISTS "${ROOT}/${header}")
        set(text "// Kept for older programs.\n#pragma once\n\n#include \"${moved_${header}}\"\n")
    elseif(EXISTS "${ROOT}/${header}" AND NOT moved_${header})
        file(READ "${ROOT}/${header}" text)
    else()
        message(FATAL_ERROR "cmake/package/released_headers.cmake is wrong about ${header}")
    endif()
    if(more_${header})
        list(TRANSFORM more_${header} REPLACE "^[^<].*" "\"\\0\"" OUTPUT_VARIABLE more)
        list(JOIN more "\n#include " more)
        string(APPEND text "\n// What an earlier release also gave here.\n#include ${more}\n")
    endif()

    get_filename_component(folder "${header}" DIRECTORY)
    get_filename_component(name "${header}" NAME)
    file(WRITE "${draft}" "${text}")
    file(REMOVE "$ENV{DESTDIR}${TO}/${header}") # or one of the same second would count as up to date
    file(INSTALL "${draft}" DESTINATION "${TO}/${folder}" RENAME "${name}"
         FILE_PERMISSIONS OWNER_READ OWNER_WRITE GROUP_READ WORLD_READ)
    file(REMOVE "${draft}")
    list(APPEND done ${header})

    string(REGEX MATCHALL "\n#include \"[^\"]+" included "\n${text}")
    list(TRANSFORM included REPLACE ".*\"" "")
    list(APPEND needed ${included})
endwhile()
