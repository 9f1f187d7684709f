#include "tools/examiner/glsl.h"

#include "tools/examiner/glsl_text.h"
#include "tools/examiner/student.h"

#include "base/number.h"

#include <ctype.h>
#include <string.h>

enum { LONGEST_LOG = 2000, LONGEST_SOURCE = 1 << 15, LONGEST_ARRAY = 1024 };

// "19-two-triangles.c:12: ", or nothing.
static Phrase place_of(const char *source, ptrdiff_t offset) {
    int line = glsl_line_in_file(student_source(), source, (int)offset);
    return line ? phrase("%s:%d: ", student_file_name(), line) : (Phrase){""};
}

static bool compile(GLuint shader, const char *text, char log[LONGEST_LOG]) {
    GLint compiled = GL_FALSE;
    glShaderSource(shader, 1, &text, NULL);
    glCompileShader(shader);
    glGetShaderiv(shader, GL_COMPILE_STATUS, &compiled);
    if (!compiled) {
        glGetShaderInfoLog(shader, LONGEST_LOG, NULL, log);
    }
    return compiled;
}

// What drivers disagree about, or might not survive. Returns the place, and sets the words.
static const char *find_misfit(const char *code, const char **words) {
    const char *start = code + strspn(code, " \t\r\n"), *rest = start;
    static const char *const version[] = {"#", "version", "330", "core"};
    for (int i = 0; i < COUNT_OF(version); i++) {
        size_t length = strlen(version[i]);
        if (strncmp(rest, version[i], length) == 0) {
            rest += length + strspn(rest + length, " \t\r");
        } else if (i < COUNT_OF(version) - 1) {
            *words = "it must begin with \"#version 330 core\\n\"";
            return start;
        }
    }
    if (*rest != '\n') {
        *words = "\"#version 330 core\" needs a line to itself, so end it with \\n";
        return start;
    }
    for (const char *at = rest; *at; at++) {
        if (*at == '[' && strtol(at + 1, NULL, 0) > LONGEST_ARRAY) {
            *words = "a lab's arrays may have at most 1,024 elements";
            return at;
        }
        if (*at == '\\' || strncmp(at, "##", 2) == 0) { // either could hide a loop
            *words = "a lab's GLSL may not join lines with \\, or words with ##";
            return at;
        }
    }
    return NULL;
}

// The driver is asked again, with the words spread out, since a whole shader may be on one line.
static const char *find_error(GLuint shader, const char *code, char *log, Phrase *words) {
    int line = 0;
    *words = glsl_first_error(log, &line);
    Offsets starts = {0};
    Text spread = glsl_spread(code, &starts);
    line = 0;
    if (!compile(shader, text_string(&spread), log)) {
        *words = glsl_first_error(log, &line);
    }
    const char *at =
        line > 0 && starts.count ? code + starts.items[min_int(line, starts.count) - 1] : NULL;
    array_free(&starts);
    text_free(&spread);
    return at;
}

bool glsl_compile(GLuint shader, bool is_vertex, const char *source) {
    const char *stage = is_vertex ? "vertex" : "fragment";
    if (strlen(source) > LONGEST_SOURCE) {
        student_fail("your %s shader is longer than %s", stage, bytes_text(LONGEST_SOURCE).text);
        return false;
    }
    Text code = glsl_without_comments(source), bounded = {0};
    char log[LONGEST_LOG] = "";
    Phrase error = {""};
    const char *words = NULL, *at = find_misfit(code.bytes, &words);
    if (!words && !compile(shader, code.bytes, log)) {
        at = find_error(shader, code.bytes, log, &error);
        words = error.text;
    } else if (!words && !glsl_find_word(code.bytes, "main")) {
        at = code.bytes + strspn(code.bytes, " \t\r\n");
        words = "it has no main(). A // comment runs on until a \\n";
    } else if (!words && ((at = glsl_bound_loops(code.bytes, is_vertex, &bounded)) ||
                          (bounded.length && !compile(shader, bounded.bytes, log)))) {
        words = "hsr counts the turns of each loop, so write them plainly, with no macro";
    }
    if (words) {
        student_fail("%syour %s shader does not compile: %s%s",
                     at ? place_of(source, at - code.bytes).text : "", stage, words,
                     strstr(words, "syntax error")
                         ? ". Is a semicolon or a bracket missing, at or before that line?"
                         : "");
    }
    text_free(&code);
    text_free(&bounded);
    return !words;
}

static int word_length(const char *word) {
    int length = 0;
    while (isalnum((unsigned char)word[length]) || word[length] == '_') {
        length++;
    }
    return length;
}

// Where a name in the driver's words is declared in the source, or NULL.
static const char *find_declared(const char *words, const char *source) {
    for (const char *word = words; *word; word++) {
        int length = word_length(word);
        const char *at = glsl_find_word(source, phrase("%.*s", length, word).text);
        if (at && !isdigit((unsigned char)*at) && at[length] && strchr(";,[(", at[length]) &&
            at - source >= 2 && at[-1] == ' ' &&
            (isalnum((unsigned char)at[-2]) || at[-2] == ',')) {
            return at;
        }
        word += length - (length > 0);
    }
    return NULL;
}

// WebGL refuses an input that nothing feeds, and Mesa does not.
static bool inputs_have_outputs(const char *vertex_source, const char *fragment_source) {
    Text vertex = glsl_without_comments(vertex_source),
         code = glsl_without_comments(fragment_source);
    for (const char *in = code.bytes; (in = glsl_find_word(in, "in")); in++) {
        const char *end = in + strcspn(in, ";(){}#");
        for (const char *name = in; *end == ';' && name < end; name++) {
            int length = word_length(name);
            Phrase word = phrase("%.*s", length, name);
            bool is_name = length > 0 && strchr(",;[", name[length + strspn(name + length, " \n")]);
            if (is_name && glsl_find_word(end, word.text) &&
                !glsl_find_word(vertex.bytes, word.text)) {
                student_fail("%syour shaders do not link: the fragment shader reads \"%s\", and "
                             "the vertex shader has no output of that name",
                             place_of(fragment_source, name - code.bytes).text, word.text);
            }
            name += length - (length > 0);
        }
    }
    text_free(&vertex);
    text_free(&code);
    return !student_failed();
}

bool glsl_link(GLuint program, const char *vertex_source, const char *fragment_source) {
    if (!inputs_have_outputs(vertex_source, fragment_source)) {
        return false;
    }
    GLint linked = GL_FALSE;
    glLinkProgram(program);
    glGetProgramiv(program, GL_LINK_STATUS, &linked);
    if (linked) {
        return true;
    }
    char log[LONGEST_LOG] = "";
    int line = 0;
    glGetProgramInfoLog(program, sizeof log, NULL, log);
    Phrase error = glsl_first_error(log, &line), place = {""};
    // A linker gives names and no lines. The fragment shader is the one that asks for things.
    const char *sources[] = {fragment_source, vertex_source};
    for (int i = 0; i < COUNT_OF(sources) && !*place.text; i++) {
        Text code = glsl_without_comments(sources[i]);
        const char *at = find_declared(error.text, code.bytes);
        place = at ? place_of(sources[i], at - code.bytes) : place;
        text_free(&code);
    }
    student_fail("%syour shaders do not link: %s", place.text, error.text);
    return false;
}

bool glsl_has_loop(const char *source, Phrase *place) {
    static const char *const keywords[] = {"for", "while"};
    Text code = glsl_without_comments(source);
    int count = 0;
    ptrdiff_t offset = 0;
    for (int i = 0; i < COUNT_OF(keywords); i++) {
        for (const char *at = text_string(&code); (at = glsl_find_word(at, keywords[i])); at++) {
            count++;
            offset = at - code.bytes;
        }
    }
    *place = count == 1 ? place_of(source, offset) : (Phrase){""};
    text_free(&code);
    return count > 0;
}
