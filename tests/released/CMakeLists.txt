# Each folder here holds what one release gave and wrote: see docs/compatibility.md.
set(flags "")
if(HSR_SANITIZE)
    set(flags "-fsanitize=${HSR_SANITIZE}")
endif()
hsr_python_tests(released "CC=${CMAKE_C_COMPILER}" "LDFLAGS=${flags}")
if(HSR_SANITIZE) # it tests headers and linking
    set_tests_properties(released/programs PROPERTIES DISABLED TRUE)
endif()
