# cmake -DCALLS=gl_calls.h -DKIT=folder -DGLAD=gl.h -DOUTPUT=lab_gl.h -P lab_gl.cmake
# Declares the calls of gl_calls.h and the constants of OpenGL 3.3 core, where no other header does.
file(READ "${KIT}/lab.h" declared)
file(READ "${KIT}/lab_draw.h" drawing)
file(READ "${CALLS}" table)
file(READ "${GLAD}" glad)

set(calls "")
string(REGEX MATCHALL ", gl[A-Za-z0-9_]+" names "${table}")
foreach(name IN LISTS names)
    string(SUBSTRING "${name}" 2 -1 name)
    string(TOUPPER "${name}" upper)
    if("${declared}${drawing}" MATCHES " ${name}\\(")
        continue()
    elseif(NOT glad MATCHES "typedef ([^(\n]*)\\(GLAD_API_PTR \\*PFN${upper}PROC\\)([^;]*)")
        message(FATAL_ERROR "${name} is not in OpenGL 3.3 core, so lab.h must declare it")
    endif()
    string(REPLACE "* " "*" call "${CMAKE_MATCH_1}${name}${CMAKE_MATCH_2}")
    string(APPEND calls "${call};\n")
endforeach()

set(constants "")
set(too_large "")
string(REGEX MATCHALL "#define GL_[A-Za-z0-9_]+ [0-9][0-9A-Fx]*" definitions "${glad}")
foreach(definition IN LISTS definitions)
    string(REGEX MATCH "(GL_[^ ]+) (.*)" unused "${definition}")
    set(name "${CMAKE_MATCH_1}")
    set(value "${CMAKE_MATCH_2}")
    if(value MATCHES "^0xFFFFFFFF")
        string(APPEND too_large "${definition}\n")
    elseif(NOT declared MATCHES " ${name} = " AND NOT name MATCHES "^GL_(ARB_|VERSION_)")
        string(APPEND constants "    ${name} = ${value},\n")
    endif()
endforeach()

file(WRITE "${OUTPUT}"
     "// The rest of OpenGL 3.3 core that a lab may use. lab.h includes this.\n"
     "#pragma once\n\n${calls}\nenum {\n${constants}};\n\n${too_large}")
