#include "tools/examiner/gl_names.h"

#include "base/memory.h"
#include "harness/session/options.h"
#include "tools/examiner/kit.h"

#include <ctype.h>
#include <string.h>

static const char *const HEADERS[] = {"lab.h", "lab_gl.h", "lab_draw.h"};
static bool has_own_gl;

// By how their names begin.
typedef struct {
    const char *beginnings, *reason;
} Refusal;

// In a lab with `own_gl`, these stand for the next.
static const Refusal OWN_GL_REFUSALS[] = {
    {"glBeginConditional glEndConditional glBeginTransform glEndTransform glDrawArraysInstanced "
     "glDrawElementsInstanced glVertexAttribDivisor glDrawElementsBase glDrawRange glMultiDraw",
     "draw with glDrawArrays() or glDrawElements()"},
    {"glutSolid glutWire gluSphere glBegin glEnd glVertex2 glVertex3 glVertex4 glVertexPointer "
     "glColor3 glColor4 glNormal glTexCoord glRect",
     "OpenGL 3.3 core draws from buffers, with glDrawArrays() or glDrawElements()"},
    {"glMatrix glLoad glMultMatrix glPushMatrix glPopMatrix glTranslate glRotate glScale glFrustum "
     "glOrtho gluPerspective gluLookAt gluOrtho glLight glMaterial glShadeModel",
     "OpenGL 3.3 core leaves matrices and lighting to your shaders"},
    {"glfw glut glew glad", "hsr makes the window and the context, and shows each frame"},
};

static const Refusal REFUSALS[] = {
    {"glBeginConditional glEndConditional glFence glWait glClientWait glDeleteSync",
     "hsr makes your calls one by one, so wait with glFinish() or read a query's result"},
    {"glMatrix glLoad glMultMatrix glPushMatrix glPopMatrix glTranslate glRotate glScale glFrustum "
     "glOrtho gluPerspective gluLookAt gluOrtho",
     "OpenGL 3.3 core has no matrix stack, so use set_model(), set_perspective() or "
     "set_projection()"},
    {"glutSolid glutWire gluSphere glBegin glEnd glVertex glColor3 glColor4 glNormal glTexCoord "
     "glRect glDrawArrays glDrawElements glDrawRange glMultiDraw glGenBuffers glBindBuffer "
     "glBuffer glDeleteBuffers glGenVertex glBindVertex glDeleteVertex glEnableVertex "
     "glDisableVertex",
     "the geometry is hsr's, so draw with draw_scene(), draw_object() or draw_edges()"},
    {"glUseProgram glUniform glGetUniform glGetAttrib glCreateShader glCreateProgram glShade "
     "glCompileShader glAttachShader glLinkProgram glGetShader glGetProgram "
     "glDeleteShader glDeleteProgram glDetachShader glBindAttrib glValidateProgram glLight "
     "glMaterial",
     "the shaders and the lighting are hsr's"},
    {"glfw glut glew glad", "hsr makes the window and the context, and shows each frame"},
};

void gl_names_select(bool own_gl) {
    has_own_gl = own_gl;
}

static int header_count(void) {
    return COUNT_OF(HEADERS) - !has_own_gl;
}

static const char *header_text(int index) {
    return (const char *)embedded_find(lab_files, HEADERS[index])->bytes;
}

static bool is_in_word(char letter) {
    return isalnum((unsigned char)letter) || letter == '_';
}

// The next word that begins with gl or GL_, before `end`; or nothing.
static Phrase next_gl_word(const char **cursor, const char *end) {
    while (*cursor < end) {
        const char *start = *cursor;
        while (*cursor < end && is_in_word(**cursor)) {
            ++*cursor;
        }
        int length = (int)(*cursor - start);
        *cursor += length == 0;
        if (length > 3 && (strncmp(start, "gl", 2) == 0 || strncmp(start, "GL_", 3) == 0)) {
            return phrase("%.*s", length, start);
        }
    }
    return (Phrase){""};
}

Phrase gl_name_of(uint32_t constant) {
    for (int i = 0; constant >= 0x100 && i < COUNT_OF(HEADERS); i++) {
        const char *cursor = header_text(i), *end = cursor + strlen(cursor);
        for (Phrase word; *(word = next_gl_word(&cursor, end)).text;) {
            if (strncmp(cursor, " = ", 3) == 0 && strtoul(cursor + 3, NULL, 0) == constant) {
                return word;
            }
        }
    }
    return phrase("0x%X", constant);
}

// " Did you mean glEnable?"
static Phrase suggest(const char *name) {
    ARRAY(Phrase) words = {0};
    ARRAY(const char *) names = {0};
    for (int i = 0; i < header_count(); i++) {
        const char *cursor = header_text(i), *end = cursor + strlen(cursor);
        for (Phrase word; *(word = next_gl_word(&cursor, end)).text;) {
            if (*cursor == '(' || strncmp(cursor, " = ", 3) == 0) {
                array_push(&words, word);
            }
        }
    }
    for (int i = 0; i < words.count; i++) {
        array_push(&names, words.items[i].text);
    }
    Phrase nearest = suggestion(name, "", names.items, names.count);
    array_free(&names);
    array_free(&words);
    return nearest;
}

const char *gl_reason_to_refuse(const char *name) {
    const Refusal *refusals = has_own_gl ? OWN_GL_REFUSALS : REFUSALS;
    for (int i = 0; i < (has_own_gl ? COUNT_OF(OWN_GL_REFUSALS) : COUNT_OF(REFUSALS)); i++) {
        for (const char *word = refusals[i].beginnings; *word; word += *word == ' ') {
            size_t length = strcspn(word, " ");
            if (strncmp(name, word, length) == 0) {
                return refusals[i].reason;
            }
            word += length;
        }
    }
    return NULL;
}

static Phrase if_gls(Phrase word) {
    bool is_gls = word.text[0] == 'G' || isupper((unsigned char)word.text[2]) ||
                  gl_reason_to_refuse(word.text);
    return is_gls ? word : (Phrase){""};
}

// The name that a line of the compiler's or the linker's says is missing, if it is GL's.
static Phrase missing_name(const char *line, const char *end) {
    static const char *const signs[] = {"implicit declaration of function", "undeclared function",
                                        "undefined reference to", "undeclared identifier",
                                        " undeclared"};
    // Apple's linker indents it, and spells it with an underscore: "_glBegin", referenced from:
    const char *symbol = line + strspn(line, " \""), *from = strstr(line, ", referenced from:");
    if (*symbol++ == '_' && from && from < end && strncmp(symbol, "gl", 2) == 0) {
        return if_gls(next_gl_word(&symbol, from));
    }
    for (int i = 0; !isspace((unsigned char)*line) && i < COUNT_OF(signs); i++) {
        const char *sign = strstr(line, signs[i]), *guess = strstr(line, "; did you mean");
        if (sign && sign < end) {
            const char *cursor = *signs[i] == ' ' ? line : sign;
            return if_gls(next_gl_word(&cursor, guess && guess < end ? guess : end));
        }
    }
    return (Phrase){""};
}

// "01-enable-test.c:12", if the line begins with such a place.
static Phrase place_of(const char *line) {
    size_t name = strcspn(line, ":\n");
    size_t digits = line[name] == ':' ? strspn(line + name + 1, "0123456789") : 0;
    return phrase("%.*s", digits && name < 100 ? (int)(name + 1 + digits) : 0, line);
}

bool gl_names_explain(const char *messages, Text *sentence) {
    // A call comes before a constant, which may be missing only because the call is.
    Phrase name = {""}, place = {""};
    for (const char *line = messages; *line && *name.text != 'g'; line += *line == '\n') {
        const char *end = line + strcspn(line, "\n");
        Phrase found = missing_name(line, end);
        if (*found.text && (!*name.text || *found.text == 'g')) {
            name = found;
            place = place_of(line);
        }
        line = end;
    }
    if (*place.text) {
        text_append(sentence, "%s: ", place.text);
    }
    const char *reason = gl_reason_to_refuse(name.text);
    if (reason) {
        text_append(sentence, "a lab cannot call %s(): %s", name.text, reason);
    } else if (*name.text == 'g') {
        text_append(sentence, "%s() is not among the calls in lab.h%s and lab_gl.h.%s", name.text,
                    has_own_gl ? ", lab_draw.h" : "", suggest(name.text).text);
    } else if (*name.text) {
        text_append(sentence, "OpenGL 3.3 core has no %s.%s", name.text, suggest(name.text).text);
    }
    return *name.text;
}
