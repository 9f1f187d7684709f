#include "tools/examiner/remote_output.h"

#include "tools/examiner/picture.h"
#include "tools/examiner/remote_objects.h"
#include "tools/examiner/student.h"
#include "tools/examiner/trace.h"

#include "front/context/context.h"
#include "gl/intercept.h"
#include "gl/state.h"

#include <string.h>

static struct {
    GLuint from; // the framebuffer to go back to after a draw or clear; 0 for none
    bool was_testing, is_allowed;
} diversion;

void remote_output_divert(bool diverts) {
    diversion.is_allowed = diverts;
}

static const char *why_incomplete(GLenum status) {
    enum { WEBGL_INCOMPLETE_DIMENSIONS = 0x8CD9 };
    switch (status) {
    case GL_FRAMEBUFFER_INCOMPLETE_MISSING_ATTACHMENT: return "nothing is attached to it";
    case GL_FRAMEBUFFER_INCOMPLETE_MULTISAMPLE:
        return "its attachments differ in their number of samples";
    case GL_FRAMEBUFFER_INCOMPLETE_ATTACHMENT:
        return "an attachment has no storage, or a format that does not suit its place";
    case WEBGL_INCOMPLETE_DIMENSIONS:
        return remote_has_small_buffer()
                   ? "an attachment is smaller than the picture, and WebGL wants all of one size"
                   : "its attachments differ in size, which WebGL does not allow";
    default: return "the driver cannot draw into these attachments together";
    }
}

bool remote_output_is_complete(void) {
    GLenum status = glCheckFramebufferStatus(GL_DRAW_FRAMEBUFFER);
    if (status != GL_FRAMEBUFFER_COMPLETE) {
        student_fail("a GL error: GL_INVALID_FRAMEBUFFER_OPERATION. Your framebuffer is "
                     "incomplete: %s",
                     why_incomplete(status));
    }
    return !student_failed();
}

// The instruments watch only the harness's buffers. While they do, the output goes there, and a
// missing depth buffer is imitated as GL defines it: the test always passes.
bool remote_output_begin(void) {
    if (!remote_output_is_complete()) {
        return false;
    }
    if (diversion.is_allowed && intercept_is_examining() &&
        remote_framebuffer(GL_DRAW_FRAMEBUFFER) != 0) {
        diversion.from = gl_integer(GL_DRAW_FRAMEBUFFER_BINDING);
        diversion.was_testing = glIsEnabled(GL_DEPTH_TEST);
        gl_set_enabled(GL_DEPTH_TEST,
                       diversion.was_testing && remote_has_attachment(GL_DEPTH_ATTACHMENT));
        glBindFramebuffer(GL_DRAW_FRAMEBUFFER, remote_name(FRAMEBUFFER, 0));
    }
    return true;
}

void remote_output_end(void) {
    if (diversion.from) {
        glBindFramebuffer(GL_DRAW_FRAMEBUFFER, diversion.from);
        gl_set_enabled(GL_DEPTH_TEST, diversion.was_testing);
    }
    diversion.from = 0;
}

typedef struct {
    GLfloat color[4];
    GLdouble depth;
    GLint stencil;
} ClearValues;

static ClearValues clear_values(void) {
    ClearValues values = {.stencil = gl_integer(GL_STENCIL_CLEAR_VALUE)};
    glGetFloatv(GL_COLOR_CLEAR_VALUE, values.color);
    glGetDoublev(GL_DEPTH_CLEAR_VALUE, &values.depth);
    return values;
}

void remote_glClear(GLbitfield buffers) {
    if (buffers == 1) {
        student_fail("a GL error: glClear(0x1) raised GL_INVALID_VALUE. Its bits are joined by |, "
                     "since || and && give 1");
    }
    ClearValues values = clear_values();
    trace_clear(buffers, values.color, values.depth);
    if (remote_output_begin()) {
        glClear(buffers);
        remote_output_end();
    }
}

void remote_glClearDepthf(double depth) {
    glClearDepth(depth);
}

static void set_clear_values(GLbitfield buffers, ClearValues values) {
    if (buffers & GL_COLOR_BUFFER_BIT) {
        glClearColor(values.color[0], values.color[1], values.color[2], values.color[3]);
    }
    if (buffers & GL_DEPTH_BUFFER_BIT) {
        glClearDepth(values.depth);
    }
    if (buffers & GL_STENCIL_BUFFER_BIT) {
        glClearStencil(values.stencil);
    }
}

// The instruments know only glClear(), so a clear that it can make goes through it.
static void clear_to(GLbitfield buffers, ClearValues values) {
    ClearValues before = clear_values();
    set_clear_values(buffers, values);
    remote_glClear(buffers);
    set_clear_values(buffers, before);
}

void remote_glClearBufferfv(GLenum buffer, GLint index, const GLfloat *value) {
    if (buffer == GL_DEPTH && index == 0) {
        clear_to(GL_DEPTH_BUFFER_BIT, (ClearValues){.depth = value[0]});
    } else if (buffer == GL_COLOR && index == 0 && gl_integer(GL_DRAW_BUFFER1) == GL_NONE) {
        clear_to(GL_COLOR_BUFFER_BIT, (ClearValues){{value[0], value[1], value[2], value[3]}});
    } else {
        trace_clear(buffer == GL_COLOR && index == 0 ? GL_COLOR_BUFFER_BIT : 0, value, 0);
        glClearBufferfv(buffer, index, value);
    }
}

void remote_glClearBufferiv(GLenum buffer, GLint index, const GLint *value) {
    if (buffer == GL_STENCIL && index == 0) {
        clear_to(GL_STENCIL_BUFFER_BIT, (ClearValues){.stencil = value[0]});
    } else {
        glClearBufferiv(buffer, index, value);
    }
}

void remote_glClearBufferfi(GLenum buffer, GLint index, GLfloat depth, GLint stencil) {
    if (buffer == GL_DEPTH_STENCIL && index == 0) {
        clear_to(GL_DEPTH_BUFFER_BIT | GL_STENCIL_BUFFER_BIT,
                 (ClearValues){.depth = depth, .stencil = stencil});
    } else {
        glClearBufferfi(buffer, index, depth, stencil);
    }
}

void remote_glBlitFramebuffer(GLint x0, GLint y0, GLint x1, GLint y1, GLint to_x0, GLint to_y0,
                              GLint to_x1, GLint to_y1, GLbitfield buffers, GLenum filter) {
    trace_copy(remote_framebuffer(GL_READ_FRAMEBUFFER), remote_framebuffer(GL_DRAW_FRAMEBUFFER),
               buffers);
    if (!intercept_is_examining()) {
        glBlitFramebuffer(x0, y0, x1, y1, to_x0, to_y0, to_x1, to_y1, buffers, filter);
    }
}

static bool can_be_read(void) {
    if (!remote_has_attachment(gl_integer(GL_READ_BUFFER))) {
        student_fail("a GL error: GL_INVALID_OPERATION. show_framebuffer() finds no colour "
                     "attachment to read");
    } else if (gl_integer(GL_SAMPLE_BUFFERS)) {
        student_fail("show_framebuffer() cannot read a multisampled framebuffer: resolve it with "
                     "glBlitFramebuffer()");
    }
    return !student_failed();
}

// For pixels of four bytes.
static void read_from_top(const Lens *lens, GLenum format, GLenum type, void *pixels) {
    size_t row = 4 * (size_t)lens->width;
    char *upward = memory_zeroed(lens->height, row);
    glReadPixels(0, 0, lens->width, lens->height, format, type, upward);
    for (int y = 0; y < lens->height; y++) {
        memcpy((char *)pixels + y * row, upward + (lens->height - 1 - y) * row, row);
    }
    free(upward);
}

// Through the CPU, because a blit needs the two depth formats to match.
static void copy_to_screen(const Frame *frame) {
    const Lens *lens = &frame->lens;
    Picture copy = picture_create(lens->width, lens->height, COLOR_BACKGROUND);
    GLint packing = gl_integer(GL_PACK_ALIGNMENT);
    glPixelStorei(GL_PACK_ALIGNMENT, 4);
    read_from_top(lens, GL_RGBA, GL_UNSIGNED_BYTE, copy.color.pixels);
    // WebGL cannot read a renderbuffer's depth, and only hsr lab run would show it.
    if (remote_has_attachment(GL_DEPTH_ATTACHMENT) && !context_is_in_browser()) {
        read_from_top(lens, GL_DEPTH_COMPONENT, GL_FLOAT, copy.depth.pixels);
    }
    glPixelStorei(GL_PACK_ALIGNMENT, packing);
    GLint alignment = gl_integer(GL_UNPACK_ALIGNMENT), texture = gl_integer(GL_TEXTURE_BINDING_2D);
    glPixelStorei(GL_UNPACK_ALIGNMENT, 4);
    glBindFramebuffer(GL_FRAMEBUFFER, remote_name(FRAMEBUFFER, 0));
    picture_show(frame, &copy);
    glPixelStorei(GL_UNPACK_ALIGNMENT, alignment);
    glBindTexture(GL_TEXTURE_2D, texture);
    picture_destroy(&copy);
}

void remote_show_framebuffer(const Frame *frame, GLuint name) {
    GLuint drawing = gl_integer(GL_DRAW_FRAMEBUFFER_BINDING);
    GLuint reading = gl_integer(GL_READ_FRAMEBUFFER_BINDING);
    glBindFramebuffer(GL_FRAMEBUFFER, remote_name(FRAMEBUFFER, name));
    if (remote_output_is_complete() && can_be_read() && !intercept_is_examining()) {
        trace_copy((int)name, 0, GL_COLOR_BUFFER_BIT);
        copy_to_screen(frame);
    }
    glBindFramebuffer(GL_DRAW_FRAMEBUFFER, drawing);
    glBindFramebuffer(GL_READ_FRAMEBUFFER, reading);
}
