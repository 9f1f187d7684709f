#include "tools/examiner/remote_objects.h"

#include "tools/examiner/remote_names.h"
#include "tools/examiner/student.h"

#include "base/number.h"
#include "gl/intercept.h"
#include "gl/state.h"

enum { LARGEST_SIDE = 2048 };

static const char *const KINDS[] = {"Framebuffers", "Renderbuffers", "Textures", "Queries"};

static struct {
    const Frame *frame;
    GLuint screen;
    GLuint names[OBJECT_KIND_COUNT][MOST_NAMES]; // the student's n is at n - 1; 0 where it is free
    bool has_small_buffer, is_counting_samples;
} objects;

void remote_objects_begin(const Frame *frame) {
    objects.frame = frame;
    objects.has_small_buffer = objects.is_counting_samples = false;
    objects.screen = gl_integer(GL_DRAW_FRAMEBUFFER_BINDING);
    glBindFramebuffer(GL_FRAMEBUFFER, objects.screen);
    glBindTexture(GL_TEXTURE_2D, 0);
}

GLuint remote_find(ObjectKind kind, GLuint name) {
    return name >= 1 && name <= MOST_NAMES ? objects.names[kind][name - 1] : 0;
}

GLuint remote_name(ObjectKind kind, GLuint name) {
    GLuint real = remote_find(kind, name);
    if (name != 0 && real == 0) {
        student_fail("a GL error: GL_INVALID_OPERATION. %u is not a name that glGen%s gave", name,
                     KINDS[kind]);
    }
    return real == 0 && kind == FRAMEBUFFER ? objects.screen : real;
}

// The student's name for one of GL's, or 0.
static int own_name(ObjectKind kind, GLuint real) {
    for (int i = 0; real != 0 && i < MOST_NAMES; i++) {
        if (objects.names[kind][i] == real) {
            return i + 1;
        }
    }
    return 0;
}

int remote_framebuffer(GLenum target) {
    bool reads = target == GL_READ_FRAMEBUFFER;
    return own_name(FRAMEBUFFER,
                    gl_integer(reads ? GL_READ_FRAMEBUFFER_BINDING : GL_DRAW_FRAMEBUFFER_BINDING));
}

bool remote_has_attachment(GLenum attachment) {
    GLint type = GL_NONE;
    if (attachment != GL_NONE) {
        glGetFramebufferAttachmentParameteriv(GL_DRAW_FRAMEBUFFER, attachment,
                                              GL_FRAMEBUFFER_ATTACHMENT_OBJECT_TYPE, &type);
    }
    return type != GL_NONE;
}

bool remote_is_counting_samples(void) {
    return objects.is_counting_samples;
}

bool remote_has_small_buffer(void) {
    return objects.has_small_buffer;
}

bool remote_state_as_seen(GLenum name, GLuint *value) {
    switch (name) {
    case GL_DRAW_FRAMEBUFFER_BINDING:
    case GL_READ_FRAMEBUFFER_BINDING: *value = own_name(FRAMEBUFFER, gl_integer(name)); return true;
    case GL_RENDERBUFFER_BINDING: *value = own_name(RENDERBUFFER, gl_integer(name)); return true;
    case GL_TEXTURE_BINDING_2D_MULTISAMPLE:
    case GL_TEXTURE_BINDING_2D: *value = own_name(TEXTURE, gl_integer(name)); return true;
    case GL_ARRAY_BUFFER_BINDING:
    case GL_ELEMENT_ARRAY_BUFFER_BINDING:
        *value = remote_names_own(BUFFER, gl_integer(name));
        return true;
    case GL_VERTEX_ARRAY_BINDING:
        *value = remote_names_own(VERTEX_ARRAY, gl_integer(name));
        return true;
    case GL_CURRENT_PROGRAM: *value = remote_names_own(PROGRAM, gl_integer(name)); return true;
    case GL_DRAW_BUFFER:
    case GL_DRAW_BUFFER0:
    case GL_READ_BUFFER:
        *value = GL_BACK;
        return gl_integer(name) == GL_COLOR_ATTACHMENT0 &&
               !remote_framebuffer(name == GL_READ_BUFFER ? GL_READ_FRAMEBUFFER : GL_FRAMEBUFFER);
    default: return false;
    }
}

int remote_count(int count) {
    if (count < 0 || count > MOST_NAMES) {
        student_fail("your code gives GL a count of %d, where a lab allows 0 to %d", count,
                     MOST_NAMES);
    }
    return student_failed() ? 0 : count;
}

bool remote_size_is_sane(int width, int height) {
    const Lens *lens = &objects.frame->lens;
    int most = max_int(LARGEST_SIDE, max_int(lens->width, lens->height));
    if (min_int(width, height) < 0 || max_int(width, height) > most) {
        student_fail("your code asks for a buffer of %d by %d pixels, for a picture of %d by %d",
                     width, height, lens->width, lens->height);
    }
    return !student_failed();
}

bool remote_may_allocate(int width, int height) {
    const Lens *lens = &objects.frame->lens;
    objects.has_small_buffer |= width < lens->width || height < lens->height;
    return remote_size_is_sane(width, height);
}

GLenum remote_own_target(GLenum target) {
    if (remote_framebuffer(target) == 0) {
        student_fail("a GL error: GL_INVALID_OPERATION. Nothing can be attached to framebuffer 0: "
                     "bind your own first");
    }
    return student_failed() ? GL_NONE : target;
}

GLenum remote_buffer(GLenum target, GLenum buffer) {
    bool is_color = buffer >= GL_FRONT_LEFT && buffer <= GL_FRONT_AND_BACK;
    return remote_framebuffer(target) != 0 ? buffer
           : is_color                      ? GL_COLOR_ATTACHMENT0
           : buffer == GL_DEPTH            ? GL_DEPTH_ATTACHMENT
           : buffer == GL_STENCIL          ? GL_STENCIL_ATTACHMENT
                                           : buffer;
}

static void generate(ObjectKind kind, PFNGLGENTEXTURESPROC make, int count, GLuint *names) {
    for (int i = 0, place = 0; i < count; i++) {
        while (place < MOST_NAMES && objects.names[kind][place]) {
            place++;
        }
        if (place == MOST_NAMES) {
            student_fail("your code makes more than %d GL objects of one kind", MOST_NAMES);
            return;
        }
        make(1, &objects.names[kind][place]);
        names[i] = place + 1;
    }
}

static void discard(ObjectKind kind, PFNGLDELETETEXTURESPROC unmake, int count,
                    const GLuint *names) {
    for (int i = 0; i < count; i++) {
        if (remote_find(kind, names[i])) {
            unmake(1, &objects.names[kind][names[i] - 1]);
            objects.names[kind][names[i] - 1] = 0;
        }
    }
    // Deleting a framebuffer that is bound goes back to GL's 0, which is not the student's.
    if (gl_integer(GL_DRAW_FRAMEBUFFER_BINDING) == 0) {
        glBindFramebuffer(GL_DRAW_FRAMEBUFFER, objects.screen);
    }
    if (gl_integer(GL_READ_FRAMEBUFFER_BINDING) == 0) {
        glBindFramebuffer(GL_READ_FRAMEBUFFER, objects.screen);
    }
}

#define DEFINE_LIFE(Plural, kind)                                                                  \
    void remote_glGen##Plural(int count, GLuint *names) {                                          \
        generate(kind, glGen##Plural, count, names);                                               \
    }                                                                                              \
    void remote_glDelete##Plural(int count, const GLuint *names) {                                 \
        discard(kind, glDelete##Plural, count, names);                                             \
    }
DEFINE_LIFE(Framebuffers, FRAMEBUFFER)
DEFINE_LIFE(Renderbuffers, RENDERBUFFER)
DEFINE_LIFE(Textures, TEXTURE)
DEFINE_LIFE(Queries, QUERY)

int remote_texel_bytes(int width, int height, GLenum format, GLenum type) {
    int channels = format == GL_RGBA  ? 4
                   : format == GL_RGB ? 3
                   : format == GL_RG  ? 2
                                      : format == GL_RED || format == GL_DEPTH_COMPONENT;
    int size = type == GL_FLOAT ? 4 : type == GL_UNSIGNED_BYTE;
    int row = remote_size_is_sane(width, height) ? width * channels * size : 0;
    int alignment = gl_integer(GL_UNPACK_ALIGNMENT);
    int padded = (row + alignment - 1) / alignment * alignment;
    double bytes = height > 0 ? (height - 1.0) * padded + row : 0;
    if (channels == 0 || size == 0) {
        student_fail("a lab's glTexImage2D() reads GL_RED, GL_RG, GL_RGB, GL_RGBA or "
                     "GL_DEPTH_COMPONENT, as GL_UNSIGNED_BYTE or GL_FLOAT");
    } else if (bytes > MOST_SENT_BYTES) {
        student_fail("a lab's glTexImage2D() reads at most %s", bytes_text(MOST_SENT_BYTES).text);
    }
    return student_failed() ? 0 : (int)bytes;
}

void remote_glTexImage2D(GLenum target, GLint level, GLint internal_format, GLint width,
                         GLint height, GLint border, GLenum format, GLenum type,
                         const Text *texels) {
    bool has_texels = texels->length > 0 &&
                      texels->length == (size_t)remote_texel_bytes(width, height, format, type);
    glTexImage2D(target, level, internal_format, width, height, border, format, type,
                 has_texels ? texels->bytes : NULL);
}

void remote_glDrawBuffers(int count, const GLenum *buffers) {
    GLenum real[MOST_NAMES];
    for (int i = 0; i < count; i++) {
        real[i] = remote_buffer(GL_DRAW_FRAMEBUFFER, buffers[i]);
    }
    glDrawBuffers(count, real);
}

void remote_glGetFramebufferAttachmentParameteriv(GLenum target, GLenum attachment, GLenum name,
                                                  GLint *value) {
    GLint type = GL_NONE;
    attachment = remote_buffer(target, attachment);
    glGetFramebufferAttachmentParameteriv(target, attachment, GL_FRAMEBUFFER_ATTACHMENT_OBJECT_TYPE,
                                          &type);
    glGetFramebufferAttachmentParameteriv(target, attachment, name, value);
    if (name == GL_FRAMEBUFFER_ATTACHMENT_OBJECT_NAME) {
        *value = own_name(type == GL_TEXTURE ? TEXTURE : RENDERBUFFER, *value);
    } else if (name == GL_FRAMEBUFFER_ATTACHMENT_OBJECT_TYPE && !remote_framebuffer(target)) {
        *value = type == GL_NONE ? GL_NONE : GL_FRAMEBUFFER_DEFAULT;
    }
}

static bool counts_samples(GLenum target) {
    return target == GL_SAMPLES_PASSED || target == GL_ANY_SAMPLES_PASSED;
}

// The instruments count fragments themselves, and GL allows one such query at a time. While they
// do, the student's counts primitives, which is more than 0 for anything that is drawn.
static GLenum query_target(GLenum target) {
    return counts_samples(target) && intercept_is_examining() ? GL_PRIMITIVES_GENERATED : target;
}

void remote_glBeginQuery(GLenum target, GLuint query) {
    objects.is_counting_samples |= counts_samples(target);
    glBeginQuery(query_target(target), query);
}

void remote_glEndQuery(GLenum target) {
    objects.is_counting_samples &= !counts_samples(target);
    glEndQuery(query_target(target));
}

void remote_glGetQueryiv(GLenum target, GLenum name, GLint *value) {
    glGetQueryiv(query_target(target), name, value);
    *value = name == GL_CURRENT_QUERY ? own_name(QUERY, *value) : *value;
}

void remote_objects_end(void) {
    static const GLenum targets[] = {GL_SAMPLES_PASSED, GL_ANY_SAMPLES_PASSED, GL_TIME_ELAPSED,
                                     GL_PRIMITIVES_GENERATED,
                                     GL_TRANSFORM_FEEDBACK_PRIMITIVES_WRITTEN};
    for (int i = 0; i < COUNT_OF(targets); i++) {
        GLint open = 0;
        glGetQueryiv(targets[i], GL_CURRENT_QUERY, &open);
        if (own_name(QUERY, open)) {
            glEndQuery(targets[i]);
        }
    }
    GLuint all[MOST_NAMES];
    for (int i = 0; i < MOST_NAMES; i++) {
        all[i] = i + 1;
    }
    remote_glDeleteFramebuffers(MOST_NAMES, all);
    remote_glDeleteRenderbuffers(MOST_NAMES, all);
    remote_glDeleteTextures(MOST_NAMES, all);
    remote_glDeleteQueries(MOST_NAMES, all);
    glBindFramebuffer(GL_FRAMEBUFFER, objects.screen);
    glDrawBuffer(GL_COLOR_ATTACHMENT0);
    glReadBuffer(GL_COLOR_ATTACHMENT0);
}
