# The lessons as WebAssembly: `emcmake cmake` leaves live/ in its build folder, for hsr gallery --live.

# emcc takes longer to start than most files take to compile, so it only links. The compiling is done
# by the Clang that it would call, with its options. clang-tidy can read that, too.
execute_process(COMMAND "${CMAKE_C_COMPILER}" -v -E "${PROJECT_SOURCE_DIR}/common/base/random.c"
                OUTPUT_QUIET ERROR_VARIABLE said)
if(said MATCHES "(\"[^\"]*clang[^\"]*\" -target [^\n]*) -v ")
    string(REPLACE "<CMAKE_C_COMPILER>" "${CMAKE_MATCH_1}" CMAKE_C_COMPILE_OBJECT
           "${CMAKE_C_COMPILE_OBJECT}")
endif()
# With straight-line code vectorised, Debian 12's Emscripten (Clang 14) compares eight colours wrongly.
add_compile_options(-msimd128 -fno-slp-vectorize)
add_link_options(-msimd128)

# Two of the system's libraries are headers alone. Only they are shown to this compiler.
set(borrowed "${PROJECT_BINARY_DIR}/include")
file(MAKE_DIRECTORY "${borrowed}")
foreach(library cglm/cglm.h stb/stb_truetype.h)
    get_filename_component(folder ${library} DIRECTORY)
    find_path(HSR_HEADERS_${folder} ${library} PATHS /usr/include /usr/local/include
              /opt/homebrew/include NO_CMAKE_FIND_ROOT_PATH REQUIRED)
    file(CREATE_LINK "${HSR_HEADERS_${folder}}/${folder}" "${borrowed}/${folder}" SYMBOLIC)
endforeach()
include_directories(SYSTEM "${borrowed}")

# Replaces each font of the list with a copy that has only Latin-1 and what the sources spell.
function(hsr_subset_fonts list)
    find_program(HSR_PYFTSUBSET pyftsubset REQUIRED)
    file(GLOB_RECURSE sources "${PROJECT_SOURCE_DIR}/common/*.c" "${PROJECT_SOURCE_DIR}/demos/*.c")
    set(text "${CMAKE_CURRENT_BINARY_DIR}/all_text.txt")
    add_custom_command(OUTPUT "${text}" COMMAND "${CMAKE_COMMAND}" -E cat ${sources} > "${text}"
                       DEPENDS ${sources} COMMENT "Gathering the characters in use" VERBATIM)
    set(subsets "")
    foreach(font IN LISTS ${list})
        get_filename_component(name "${font}" NAME)
        list(APPEND subsets "${CMAKE_CURRENT_BINARY_DIR}/${name}")
        add_custom_command(OUTPUT ${name}
            COMMAND "${HSR_PYFTSUBSET}" "${font}" --output-file=${name} "--text-file=${text}"
                    --unicodes=20-7e,a0-ff,fffd --layout-features= --no-hinting --notdef-outline
                    --name-IDs=0,1,13 --drop-tables+=FFTM,MATH,kern
            DEPENDS "${font}" "${text}" VERBATIM)
    endforeach()
    set(${list} ${subsets} PARENT_SCOPE)
endfunction()

set(HSR_LIVE "${PROJECT_BINARY_DIR}/live")
set(HSR_LABS_SCRIPTS "${PROJECT_SOURCE_DIR}/common/front/web/labs")
set(HSR_CLANG_PACKAGE "${HSR_LABS_SCRIPTS}/node_modules/@yowasp/clang")
find_program(HSR_NODE NAMES node nodejs NO_CMAKE_FIND_ROOT_PATH REQUIRED)

# Links a program as PATH.js and PATH.wasm, within live/, for a worker to load.
function(hsr_link_for_worker target path)
    get_filename_component(name "${path}" NAME)
    get_filename_component(folder "${HSR_LIVE}/${path}" DIRECTORY)
    set(imports "${PROJECT_SOURCE_DIR}/common/platform/web/browser.js")
    set_target_properties(${target} PROPERTIES OUTPUT_NAME ${name}
                          RUNTIME_OUTPUT_DIRECTORY "${folder}" LINK_DEPENDS "${imports}")
    # Debian's Emscripten needs Debian's modules, where a Node from elsewhere does not look.
    set_target_properties(${target} PROPERTIES RULE_LAUNCH_LINK "NODE_PATH=/usr/share/nodejs")
    target_link_options(${target} PRIVATE "--js-library=${imports}" -sENVIRONMENT=worker -sMODULARIZE
        -sEXPORT_ES6 -sMIN_WEBGL_VERSION=2 -sMAX_WEBGL_VERSION=2 -sTOTAL_STACK=8MB
        -sINITIAL_MEMORY=64MB -sALLOW_MEMORY_GROWTH -sMAXIMUM_MEMORY=2GB -sFORCE_FILESYSTEM
        -sEXPORTED_FUNCTIONS=_main,_malloc,_free
        -sEXPORTED_RUNTIME_METHODS=FS,allocateUTF8,UTF8ToString)
endfunction()

function(hsr_add_web_course)
    add_library(hsr::lessons ALIAS hsr_lessons)
    add_library(hsr::tools ALIAS hsr_tools)
    hsr_add_course(hsr ${ARGN})
    hsr_link_for_worker(hsr lessons)
    set(site "${PROJECT_SOURCE_DIR}/common/front/web/site")
    file(GLOB scripts CONFIGURE_DEPENDS "${site}/*.js" "${site}/*.css")
    add_custom_target(live ALL COMMAND "${CMAKE_COMMAND}" -E copy_if_different ${scripts} "${HSR_LIVE}"
                      DEPENDS hsr VERBATIM)
endfunction()

# The examiner, the compiler, the editor and the zip reader, which only the labs' page fetches.
function(hsr_add_web_examiner main)
    add_executable(examiner ${main})
    hsr_strict_warnings(examiner)
    target_link_libraries(examiner PRIVATE hsr_labs)
    hsr_link_for_worker(examiner labs/core)
    set(pack "${PROJECT_SOURCE_DIR}/cmake/pack_compiler.mjs")
    add_custom_command(OUTPUT "${HSR_LIVE}/labs/compiler.json"
        COMMAND "${CMAKE_COMMAND}" -E make_directory "${HSR_LIVE}/labs"
        COMMAND "${HSR_NODE}" "${pack}" "${HSR_CLANG_PACKAGE}" "${HSR_LIVE}/labs"
        DEPENDS "${pack}" "${HSR_CLANG_PACKAGE}/package.json" COMMENT "Packing the compiler" VERBATIM)
    set(bundle "${PROJECT_SOURCE_DIR}/cmake/pack_libraries.mjs")
    add_custom_command(OUTPUT "${HSR_LIVE}/labs/libraries.js"
        COMMAND "${HSR_NODE}" "${bundle}" "${HSR_LABS_SCRIPTS}" "${HSR_LIVE}/labs"
        DEPENDS "${bundle}" "${HSR_LABS_SCRIPTS}/libraries.ts" "${HSR_LABS_SCRIPTS}/package-lock.json"
        COMMENT "Bundling the labs' libraries" VERBATIM)
    file(GLOB scripts CONFIGURE_DEPENDS "${HSR_LABS_SCRIPTS}/*.js" "${HSR_LABS_SCRIPTS}/*.css")
    add_custom_target(live_examiner
        COMMAND "${CMAKE_COMMAND}" -E copy_if_different ${scripts} "${HSR_LIVE}/labs"
        DEPENDS examiner "${HSR_LIVE}/labs/compiler.json" "${HSR_LIVE}/labs/libraries.js" VERBATIM)
    add_dependencies(live live_examiner)
endfunction()
