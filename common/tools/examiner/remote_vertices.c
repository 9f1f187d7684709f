#include "tools/examiner/remote_vertices.h"

#include "tools/examiner/gl_names.h"
#include "tools/examiner/remote_names.h"
#include "tools/examiner/student.h"

#include <limits.h>
#include <string.h>

enum { LONGEST_STRIDE = 255, MOST_BYTES_IN_ALL = 4 * MOST_SENT_BYTES }; // the first is WebGL's

typedef struct {
    bool is_enabled;
    GLuint buffer;
    int size, bytes, stride, offset; // `bytes` is of one vertex's numbers
} Attribute;

typedef struct {
    Attribute attributes[MOST_ATTRIBUTES];
    GLuint elements;
} VertexArray;

// By the student's names. As in GL, a deleted buffer lives on for the arrays that still use it.
static struct {
    Text buffers[MOST_MADE + 1];
    VertexArray arrays[MOST_MADE + 1];
    GLuint array, buffer; // that are bound
    size_t bytes_in_all;
    bool has_constant[MOST_ATTRIBUTES];
} own;

static VertexArray *bound_array(void) {
    return &own.arrays[own.array];
}

void remote_vertices_end(void) {
    glBindVertexArray(0);
    glBindBuffer(GL_ARRAY_BUFFER, 0);
    for (int i = 0; i < MOST_ATTRIBUTES; i++) {
        if (own.has_constant[i]) {
            glVertexAttrib4f(i, 0, 0, 0, 1);
        }
    }
    for (int i = 0; i <= MOST_MADE; i++) {
        text_free(&own.buffers[i]);
    }
    memset(&own, 0, sizeof own);
}

int remote_type_size(GLenum type) {
    switch (type) {
    case GL_BYTE:
    case GL_UNSIGNED_BYTE: return 1;
    case GL_SHORT:
    case GL_UNSIGNED_SHORT:
    case GL_HALF_FLOAT: return 2;
    case GL_INT:
    case GL_UNSIGNED_INT:
    case GL_FLOAT: return 4;
    default: return 0;
    }
}

bool remote_has_vertex_array(const char *call) {
    if (!own.array) {
        student_fail("%s() is called with no vertex array bound: OpenGL 3.3 core needs one, from "
                     "glGenVertexArrays() and glBindVertexArray()",
                     call);
    }
    return !student_failed();
}

const Text *remote_element_buffer(const char *call) {
    if (!bound_array()->elements) {
        student_fail("%s() finds no element buffer: bind one to GL_ELEMENT_ARRAY_BUFFER while the "
                     "vertex array is bound, and leave it there",
                     call);
    }
    return student_failed() ? NULL : &own.buffers[bound_array()->elements];
}

int remote_attribute_length(int attribute) {
    const Attribute *it = &bound_array()->attributes[attribute];
    if (!it->is_enabled) {
        return INT_MAX;
    }
    if (!it->buffer) {
        student_fail("attribute %d is enabled, but has no buffer: glVertexAttribPointer() gives it "
                     "the one that is bound",
                     attribute);
        return 0;
    }
    int spare = (int)own.buffers[it->buffer].length - it->offset - it->bytes;
    return spare < 0 ? 0 : 1 + spare / (it->stride ? it->stride : it->bytes);
}

Phrase remote_attribute_layout(int attribute) {
    const Attribute *it = &bound_array()->attributes[attribute];
    return phrase("its buffer has %d bytes, and it takes %d numbers at offset %d with a stride "
                  "of %d",
                  (int)own.buffers[it->buffer].length, it->size, it->offset, it->stride);
}

bool remote_attribute_is_fed(int attribute) {
    return bound_array()->attributes[attribute].is_enabled || own.has_constant[attribute];
}

// ---- Buffers

static void generate(NameKind kind, PFNGLGENBUFFERSPROC make, int count, GLuint *names) {
    for (int i = 0; i < count; i++) {
        GLuint real = 0;
        make(1, &real);
        names[i] = remote_names_add(kind, real);
    }
}

void remote_glGenBuffers(int count, GLuint *names) {
    generate(BUFFER, glGenBuffers, count, names);
}

static void unbind(GLuint *binding, GLuint name) {
    *binding = *binding == name ? 0 : *binding;
}

void remote_glDeleteBuffers(int count, const GLuint *names) {
    for (int i = 0; i < count; i++) {
        if (remote_names_delete(BUFFER, names[i])) {
            unbind(&own.buffer, names[i]);
            unbind(&bound_array()->elements, names[i]);
            for (int k = 0; k < MOST_ATTRIBUTES; k++) {
                unbind(&bound_array()->attributes[k].buffer, names[i]);
            }
        }
    }
}

static GLuint *binding_of(GLenum target) {
    if (target != GL_ARRAY_BUFFER && target != GL_ELEMENT_ARRAY_BUFFER) {
        student_fail("a lab's buffers are bound to GL_ARRAY_BUFFER or GL_ELEMENT_ARRAY_BUFFER, and "
                     "not to %s",
                     gl_name_of(target).text);
    }
    return target == GL_ARRAY_BUFFER ? &own.buffer : &bound_array()->elements;
}

void remote_glBindBuffer(GLenum target, GLuint name) {
    GLuint *binding = binding_of(target), real = name ? remote_names_real(BUFFER, name) : 0;
    if (!student_failed()) {
        glBindBuffer(target, real);
        *binding = name;
    }
}

static Text *buffer_to_fill(const char *call, GLenum target, double size) {
    GLuint name = *binding_of(target);
    if (!name) {
        student_fail("%s() is called with no buffer bound to %s", call, gl_name_of(target).text);
    } else if (!(size >= 0 && size <= MOST_SENT_BYTES)) {
        student_fail("%s() is given a size of %.0f bytes, where a lab allows 0 to %s", call, size,
                     bytes_text(MOST_SENT_BYTES).text);
    }
    return student_failed() ? NULL : &own.buffers[name];
}

void remote_glBufferData(GLenum target, double size, const Text *data, GLenum usage) {
    Text *buffer = buffer_to_fill("glBufferData", target, size);
    if (!buffer) {
        return;
    }
    size_t length = (size_t)size;
    own.bytes_in_all = own.bytes_in_all - buffer->length + length;
    if (own.bytes_in_all > MOST_BYTES_IN_ALL) {
        student_fail("your buffers take more than %s", bytes_text(MOST_BYTES_IN_ALL).text);
        return;
    }
    text_free(buffer);
    *buffer = (Text){memory_zeroed(length + 1, 1), length, length + 1};
    memcpy(buffer->bytes, text_string(data), data->length < length ? data->length : length);
    glBufferData(target, (GLsizeiptr)length, buffer->bytes, usage);
}

void remote_glBufferSubData(GLenum target, double offset, double size, const Text *data) {
    Text *buffer = buffer_to_fill("glBufferSubData", target, size);
    if (!buffer) {
        return;
    }
    if (!(offset >= 0 && offset + size <= (double)buffer->length)) {
        student_fail("glBufferSubData() writes %.0f bytes at offset %.0f, in a buffer of %d", size,
                     offset, (int)buffer->length);
    } else if ((double)data->length != size) {
        student_fail("glBufferSubData() is given NULL for its data");
    } else if (data->length > 0) {
        memcpy(buffer->bytes + (size_t)offset, data->bytes, data->length);
        glBufferSubData(target, (GLintptr)offset, (GLsizeiptr)size, data->bytes);
    }
}

// ---- Vertex arrays

void remote_glGenVertexArrays(int count, GLuint *names) {
    generate(VERTEX_ARRAY, glGenVertexArrays, count, names);
}

void remote_glDeleteVertexArrays(int count, const GLuint *names) {
    for (int i = 0; i < count; i++) {
        if (remote_names_delete(VERTEX_ARRAY, names[i])) {
            unbind(&own.array, names[i]);
        }
    }
}

void remote_glBindVertexArray(GLuint name) {
    GLuint real = name ? remote_names_real(VERTEX_ARRAY, name) : 0;
    if (!student_failed()) {
        glBindVertexArray(real);
        own.array = name;
    }
}

static bool is_attribute(const char *call, GLint index) {
    if (index == -1) {
        student_fail("%s() is given attribute -1, which glGetAttribLocation() gives for a name "
                     "that the vertex shader lacks or does not use",
                     call);
    } else if (index < 0 || index >= MOST_ATTRIBUTES) {
        student_fail("%s() is given attribute %d, and there are only 0 to %d", call, index,
                     MOST_ATTRIBUTES - 1);
    }
    return !student_failed();
}

static void enable(const char *call, PFNGLENABLEVERTEXATTRIBARRAYPROC set, GLint index, bool on) {
    if (remote_has_vertex_array(call) && is_attribute(call, index)) {
        set(index);
        bound_array()->attributes[index].is_enabled = on;
    }
}

void remote_glEnableVertexAttribArray(GLint index) {
    enable("glEnableVertexAttribArray", glEnableVertexAttribArray, index, true);
}

void remote_glDisableVertexAttribArray(GLint index) {
    enable("glDisableVertexAttribArray", glDisableVertexAttribArray, index, false);
}

// Notes the layout, if it is one that every driver takes.
static bool describe(const char *call, GLint index, GLint size, GLenum type, GLint stride,
                     double offset) {
    int unit = remote_type_size(type);
    if (!remote_has_vertex_array(call) || !is_attribute(call, index)) {
        return false;
    }
    if (!own.buffer) {
        student_fail("%s() is called with no buffer bound to GL_ARRAY_BUFFER: it reads from a "
                     "buffer, and never from your own memory",
                     call);
    } else if (size < 1 || size > 4) {
        student_fail("%s() is given a size of %d: that is how many numbers one vertex has in the "
                     "attribute, from 1 to 4",
                     call, size);
    } else if (unit == 0) {
        student_fail("%s() is given %s, where a lab takes GL_FLOAT, GL_HALF_FLOAT or a type of "
                     "whole number",
                     call, gl_name_of(type).text);
    } else if (stride < 0 || stride > LONGEST_STRIDE) {
        student_fail("%s() is given a stride of %d: that is the bytes from one vertex to the next, "
                     "%d at most",
                     call, stride, LONGEST_STRIDE);
    } else if (stride % unit || (stride && stride < size * unit)) {
        student_fail("%s() is given a stride of %d, for %d numbers of %d bytes each: a stride is "
                     "in bytes",
                     call, stride, size, unit);
    } else if (!(offset >= 0 && offset <= MOST_SENT_BYTES)) {
        student_fail("%s() is given a pointer to your own memory: its last argument is an offset "
                     "into the buffer, in bytes",
                     call);
    } else if ((int)offset % unit) {
        student_fail("%s() is given an offset of %.0f, for numbers of %d bytes each: an offset is "
                     "in bytes",
                     call, offset, unit);
    } else {
        Attribute *it = &bound_array()->attributes[index];
        *it = (Attribute){it->is_enabled, own.buffer, size, size * unit, stride, (int)offset};
    }
    return !student_failed();
}

static const void *as_pointer(double offset) {
    return (const void *)(uintptr_t)offset; // NOLINT(performance-no-int-to-ptr): as GL takes it
}

void remote_glVertexAttribPointer(GLint index, GLint size, GLenum type, bool normalized,
                                  GLint stride, double offset) {
    if (describe("glVertexAttribPointer", index, size, type, stride, offset)) {
        glVertexAttribPointer(index, size, type, normalized, stride, as_pointer(offset));
    }
}

void remote_glVertexAttribIPointer(GLint index, GLint size, GLenum type, GLint stride,
                                   double offset) {
    if (describe("glVertexAttribIPointer", index, size, type, stride, offset)) {
        glVertexAttribIPointer(index, size, type, stride, as_pointer(offset));
    }
}

void remote_glVertexAttrib3f(GLint index, GLfloat x, GLfloat y, GLfloat z) {
    remote_glVertexAttrib4f(index, x, y, z, 1);
}

void remote_glVertexAttrib4f(GLint index, GLfloat x, GLfloat y, GLfloat z, GLfloat w) {
    if (is_attribute("glVertexAttrib", index)) {
        glVertexAttrib4f(index, x, y, z, w);
        own.has_constant[index] = true;
    }
}
