// Makes Mesa behave as other conforming drivers may. Preload it, and set HSR_IMITATE to any of:
//
//   16-as-24, 16-as-float, 24-as-float   depth is stored finer than was asked
//   hides                                and a query gives the format that was asked for
//   4-bits                               corners snap to 1/16 of a pixel
//   count-waits                          at the end, says how often a GPU would have been waited
//   for
#include <glad/gl.h>

#include <dlfcn.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

typedef void (*Function)(void);
Function eglGetProcAddress(const char *name);

static Function real_function(const char *name) {
    Function (*lookup)(const char *) = NULL;
    *(void **)&lookup = dlsym(RTLD_NEXT, "eglGetProcAddress");
    return lookup(name);
}

// glad declares a pointer for each function, and here only its type is wanted.
#define REAL(name) ((__typeof__(glad_##name))real_function(#name))

static bool imitates(const char *trait) {
    const char *traits = getenv("HSR_IMITATE");
    return traits && strstr(traits, trait);
}

static GLint integer(GLenum name) {
    GLint value = 0;
    REAL(glGetIntegerv)(name, &value);
    return value;
}

// So that a snapshot takes it for another driver.
static const GLubyte *get_string(GLenum name) {
    static char renderer[256];
    const GLubyte *real = REAL(glGetString)(name);
    if (name != GL_RENDERER) {
        return real;
    }
    snprintf(renderer, sizeof renderer, "%s, imitating %s", real, getenv("HSR_IMITATE"));
    return (const GLubyte *)renderer;
}

// Finer depth.

enum { MOST_NAMES = 4096 };
static GLint bits_asked[2][MOST_NAMES]; // for textures, then renderbuffers; 0 unless it was swapped

static GLenum swap_format(GLenum asked, GLint *bits) {
    GLenum given = asked;
    if (asked == GL_DEPTH_COMPONENT16) {
        given = imitates("16-as-24")      ? GL_DEPTH_COMPONENT24
                : imitates("16-as-float") ? GL_DEPTH_COMPONENT32F
                                          : asked;
    } else if (imitates("24-as-float")) {
        given = asked == GL_DEPTH_COMPONENT24  ? GL_DEPTH_COMPONENT32F
                : asked == GL_DEPTH24_STENCIL8 ? GL_DEPTH32F_STENCIL8
                                               : asked;
    }
    *bits = given == asked ? 0 : asked == GL_DEPTH_COMPONENT16 ? 16 : 24;
    return given;
}

static void tex_image(GLenum target, GLint level, GLint stored, GLsizei width, GLsizei height,
                      GLint border, GLenum format, GLenum type, const void *pixels) {
    GLint *bits = &bits_asked[0][integer(GL_TEXTURE_BINDING_2D) % MOST_NAMES];
    stored = (GLint)swap_format(stored, bits);
    REAL(glTexImage2D)(target, level, stored, width, height, border, format, type, pixels);
}

static void renderbuffer_storage(GLenum target, GLenum stored, GLsizei width, GLsizei height) {
    GLint *bits = &bits_asked[1][integer(GL_RENDERBUFFER_BINDING) % MOST_NAMES];
    REAL(glRenderbufferStorage)(target, swap_format(stored, bits), width, height);
}

static void describe_attachment(GLenum target, GLenum attachment, GLenum what, GLint *answer) {
    PFNGLGETFRAMEBUFFERATTACHMENTPARAMETERIVPROC ask = REAL(glGetFramebufferAttachmentParameteriv);
    ask(target, attachment, what, answer);
    bool is_size = what == GL_FRAMEBUFFER_ATTACHMENT_DEPTH_SIZE;
    if (attachment == GL_DEPTH_ATTACHMENT &&
        (is_size || what == GL_FRAMEBUFFER_ATTACHMENT_COMPONENT_TYPE)) {
        GLint kind = 0, name = 0;
        ask(target, attachment, GL_FRAMEBUFFER_ATTACHMENT_OBJECT_TYPE, &kind);
        ask(target, attachment, GL_FRAMEBUFFER_ATTACHMENT_OBJECT_NAME, &name);
        GLint bits = bits_asked[kind == GL_RENDERBUFFER][name % MOST_NAMES];
        *answer = !bits ? *answer : is_size ? bits : GL_UNSIGNED_NORMALIZED;
    }
}

// A coarse grid. Every vertex shader's main() is wrapped in one that moves its result to the grid,
// where Mesa's own finer snapping then leaves it. Corners that clipping makes are not moved.
// The labs take a uniform whose name begins with hsr_ to be none of the student's.

static const char SNAPPING_MAIN[] =
    "\n#undef main\n"
    "uniform vec2 hsr_half_viewport;\n"
    "void main() {\n"
    "    unsnapped_main();\n"
    "    if (gl_Position.w > 0.0) {\n"
    "        vec2 steps = 16.0 * hsr_half_viewport;\n"
    "        gl_Position.xy = round(gl_Position.xy / gl_Position.w * steps) / steps\n"
    "                         * gl_Position.w;\n"
    "    }\n"
    "}\n";

static void shader_source(GLuint shader, GLsizei count, const GLchar *const *parts,
                          const GLint *lengths) {
    GLint type = 0;
    REAL(glGetShaderiv)(shader, GL_SHADER_TYPE, &type);
    if (type != GL_VERTEX_SHADER) {
        REAL(glShaderSource)(shader, count, parts, lengths);
        return;
    }
    if (count != 1 || lengths) {
        abort(); // hsr gives each shader as one string
    }
    GLint version = (GLint)strcspn(*parts, "\n");
    const GLchar *wrapped[] = {*parts, "\n#define main unsnapped_main", *parts + version,
                               SNAPPING_MAIN};
    REAL(glShaderSource)(shader, 4, wrapped, (GLint[]){version, -1, -1, -1});
}

static void get_integers(GLenum name, GLint *values) {
    REAL(glGetIntegerv)(name, values);
    *values = name == GL_SUBPIXEL_BITS ? 4 : *values;
}

static void give_viewport(void) {
    GLuint program = imitates("4-bits") ? integer(GL_CURRENT_PROGRAM) : 0;
    if (program) {
        GLfloat box[4];
        REAL(glGetFloatv)(GL_VIEWPORT, box);
        GLint place = REAL(glGetUniformLocation)(program, "hsr_half_viewport");
        REAL(glUniform2f)(place, box[2] / 2, box[3] / 2);
    }
}

// Waits. A GPU runs behind the program, so the first answer that is asked for after a draw is a
// round trip. Later ones are ready, except pixels, which must always be fetched.

static bool is_busy;
static int waits;

static void draw(GLenum mode, GLint first, GLsizei count) {
    give_viewport();
    is_busy = true;
    REAL(glDrawArrays)(mode, first, count);
}

static void draw_elements(GLenum mode, GLsizei count, GLenum type, const void *offset) {
    give_viewport();
    REAL(glDrawElements)(mode, count, type, offset);
}

static void draw_instanced(GLenum mode, GLint first, GLsizei count, GLsizei instances) {
    give_viewport();
    is_busy = true;
    REAL(glDrawArraysInstanced)(mode, first, count, instances);
}

static void read_pixels(GLint x, GLint y, GLsizei width, GLsizei height, GLenum format, GLenum type,
                        void *pixels) {
    waits++;
    is_busy = false;
    REAL(glReadPixels)(x, y, width, height, format, type, pixels);
}

static void query_result(GLuint query, GLenum what, GLuint64 *result) {
    waits += is_busy;
    is_busy = false;
    REAL(glGetQueryObjectui64v)(query, what, result);
}

static void finish(void) {
    waits += is_busy;
    is_busy = false;
    REAL(glFinish)();
}

__attribute__((destructor)) static void tell_waits(void) {
    if (imitates("count-waits")) {
        fprintf(stderr, "waits: %d\n", waits);
    }
}

Function eglGetProcAddress(const char *name) {
    static const struct {
        const char *trait, *name;
        Function function;
    } stand_ins[] = {
        {"", "glGetString", (Function)get_string},
        {"-as-", "glTexImage2D", (Function)tex_image},
        {"-as-", "glRenderbufferStorage", (Function)renderbuffer_storage},
        {"hides", "glGetFramebufferAttachmentParameteriv", (Function)describe_attachment},
        {"4-bits", "glShaderSource", (Function)shader_source},
        {"4-bits", "glGetIntegerv", (Function)get_integers},
        {"", "glDrawArrays", (Function)draw},
        {"", "glDrawElements", (Function)draw_elements},
        {"", "glDrawArraysInstanced", (Function)draw_instanced},
        {"count-waits", "glReadPixels", (Function)read_pixels},
        {"count-waits", "glGetQueryObjectui64v", (Function)query_result},
        {"count-waits", "glFinish", (Function)finish},
    };
    for (size_t i = 0; i < sizeof stand_ins / sizeof stand_ins[0]; i++) {
        if (strcmp(name, stand_ins[i].name) == 0 && imitates(stand_ins[i].trait)) {
            return stand_ins[i].function;
        }
    }
    return real_function(name);
}
