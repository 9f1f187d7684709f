#include "tools/examiner/compiler.h"

#include "tools/examiner/gl_names.h"

#include "base/child.h"
#include "base/file.h"
#include "base/memory.h"
#include "base/source_text.h"
#include "platform/self.h"
#include "tools/examiner/kit.h"

#include <stdio.h>
#include <string.h>

enum { MIB = 1 << 20, MOST_COMPILER_LINES = 24 };

static const Limits COMPILER_LIMITS = {20, 120, 2048UL * MIB, MIB, 64UL * MIB};

// Each of these stands for lab.h.
static const char *const GL_HEADERS[] = {
    "GL/gl.h",     "GL/glext.h",   "GL/glcorearb.h", "GL/glew.h",    "GL/glu.h",
    "GL/glut.h",   "glad/gl.h",    "glad/glad.h",    "GLFW/glfw3.h", "GL/freeglut.h",
    "OpenGL/gl.h", "OpenGL/gl3.h", "GLUT/glut.h",    "GLES3/gl3.h",  "epoxy/gl.h"};

static bool cannot_fill_variables; // as GCC before 12 cannot

typedef struct {
    Recipe recipe;
    const char *folder;
    Error *outage;
    bool includes_header;
} Build;

static bool put_file(const Build *build, const char *name, const void *bytes, size_t size,
                     const char *more) {
    char *path = workspace_path(build->folder, name);
    Text content = {0};
    text_append_bytes(&content, bytes, size);
    text_append(&content, "%s", more);
    bool ok = file_write(path, &content, build->outage);
    text_free(&content);
    free(path);
    return ok;
}

static bool put_embedded(const Build *build, const char *name, const char *more) {
    const EmbeddedFile *file = embedded_find(lab_files, name);
    return put_file(build, name, file->bytes, file->size, more);
}

static bool mentions_header(const char *source, const char *name) {
    return strstr(source, phrase("\"%s\"", name).text) || strstr(source, phrase("<%s>", name).text);
}

// The copy has the student's file's name and lines, so the compiler's messages point there.
static bool put_files(Build *build) {
    const char *source = text_string(build->recipe.source);
    build->includes_header = mentions_header(source, "lab.h");
    for (int i = 0; i < COUNT_OF(GL_HEADERS); i++) {
        if (mentions_header(source, GL_HEADERS[i])) {
            build->includes_header = true;
            if (!put_file(build, GL_HEADERS[i], "", 0, "#include \"../lab.h\"\n")) {
                return false;
            }
        }
    }
    for (const EmbeddedFile *file = lab_files; file->name; file++) {
        const char *more = string_equal(file->name, "lab.h") ? build->recipe.caller : "";
        if (string_equal(strrchr(file->name, '.'), ".h") &&
            !put_embedded(build, file->name, more)) {
            return false;
        }
    }
    return put_file(build, build->recipe.file_name, source, build->recipe.source->length, "") &&
           put_embedded(build, "runner.o", "") && put_embedded(build, "system.o", "");
}

// `command` may have options after the compiler's name.
static bool start(Child *compiler, const Build *build, const char *command, const char *options) {
    Text line = {0};
    text_append(&line,
                "%s -std=gnu11 -g1 -ffp-contract=off -pipe -Wall -Werror=return-type "
                "-Werror=implicit-function-declaration %s %s runner.o system.o -lm -o lab",
                command, build->recipe.file_name, options);
    ARRAY(const char *) words = {0};
    for (char *word = strtok(line.bytes, " "); word; word = strtok(NULL, " ")) {
        array_push(&words, word);
    }
    array_push(&words, NULL);
    bool ok = child_start(compiler, words.items, build->folder, COMPILER_LIMITS, build->outage);
    array_free(&words);
    text_free(&line);
    return ok;
}

static bool find_and_start(Child *compiler, const Build *build, const char *options) {
    Error *outage = build->outage;
    const char *chosen = os_variable("CC");
    if (chosen && chosen[strspn(chosen, " ")]) {
        return start(compiler, build, chosen, options) ||
               error_set(outage, "%s. The variable CC names it as the C compiler", outage->message);
    }
    static const char *const usual[] = {"cc", "gcc", "clang"};
    for (int i = 0; i < COUNT_OF(usual); i++) {
        if (start(compiler, build, usual[i], options)) {
            *outage = (Error){0};
            return true;
        }
    }
    return error_set(outage, "the labs need a C compiler, and cc, gcc and clang are all missing. "
                             "On Debian or Ubuntu, install gcc and libc6-dev; on macOS, run "
                             "xcode-select --install; or set CC");
}

// As the first release built it, lab.h comes before the file's own first line, and has fewer names.
// The caller frees what the compiler printed.
static bool compile(Child *compiler, const Build *build, bool as_format_1) {
    const char *object = as_format_1 ? "gl-format-1.o" : "gl.o";
    bool fills = !build->recipe.leaves_variables_alone && !cannot_fill_variables;
    Phrase options = phrase("%s %s %s %s", object, as_format_1 ? "-DLAB_FORMAT_1" : "-I.",
                            as_format_1 || !build->includes_header ? "-include lab.h" : "",
                            fills ? "-ftrivial-auto-var-init=pattern" : "");
    *compiler = (Child){0};
    if (!put_embedded(build, object, "") || !find_and_start(compiler, build, options.text)) {
        return false;
    }
    child_wait(compiler);
    bool built = compiler->ending == CHILD_EXITED && compiler->code == 0;
    const char *printed = text_string(&compiler->printed);
    if (!built && fills && strstr(printed, "-ftrivial-auto-var-init") &&
        !strstr(printed, build->recipe.file_name)) {
        cannot_fill_variables = true;
        text_free(&compiler->printed);
        return compile(compiler, build, as_format_1);
    }
    return built;
}

bool compiler_build(const Scratch *folder, Recipe recipe, Text *messages, Error *outage) {
    scratch_empty(folder); // the last program ran here
    Build build = {recipe, folder->path, outage};
    if (!put_files(&build)) {
        return false;
    }
    Child first, second = {0};
    bool built = compile(&first, &build, false), was_stopped = first.ending != CHILD_EXITED;
    bool is_format_1 =
        !built && !was_stopped && !*outage->message && compile(&second, &build, true);
    if (built || is_format_1) {
        text_append_excerpt(messages, built ? &first.printed : &second.printed,
                            MOST_COMPILER_LINES);
    } else if (!*outage->message && !gl_names_explain(text_string(&first.printed), messages)) {
        text_append(messages, "%s does not compile%s\n", recipe.file_name,
                    was_stopped ? " within the limits on time and messages" : "");
        text_append_excerpt(messages, &first.printed, MOST_COMPILER_LINES);
    }
    text_free(&first.printed);
    text_free(&second.printed);
    return built || is_format_1;
}
