# cmake -DSYMBOL=name -DOUTPUT=file.c -DLIST=file [-DFROM=folder] -P embed.cmake
# The list's file holds "a;b".
file(READ "${LIST}" FILES)
string(STRIP "${FILES}" FILES)
set(arrays "")
set(table "")
set(index 0)
foreach(path IN LISTS FILES)
    get_filename_component(name "${path}" NAME)
    if(FROM)
        file(RELATIVE_PATH name "${FROM}" "${path}")
    endif()
    file(READ "${path}" hex HEX)
    string(REGEX REPLACE ".." "\\\\x\\0" bytes "${hex}") # a string compiles far faster than a list
    string(APPEND arrays "static const unsigned char file${index}[] = \"${bytes}\";\n")
    string(APPEND table "    {\"${name}\", file${index}, sizeof file${index} - 1},\n")
    math(EXPR index "${index} + 1")
endforeach()
file(WRITE "${OUTPUT}" "#include \"base/embedded.h\"\n"
                       "#pragma GCC diagnostic ignored \"-Woverlength-strings\"\n${arrays}"
                       "const EmbeddedFile ${SYMBOL}[] = {\n${table}    {0}};\n")
