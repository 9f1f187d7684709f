hsr_layer(base)
# POSIX is asked for here alone, so that no other layer can come to depend on it.
target_compile_definitions(hsr_base PRIVATE _XOPEN_SOURCE=700)
find_package(Threads REQUIRED)
target_link_libraries(hsr_base PUBLIC m PRIVATE Threads::Threads ${CMAKE_DL_LIBS})
