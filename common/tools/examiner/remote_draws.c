#include "tools/examiner/remote_draws.h"

#include "tools/examiner/gl_names.h"
#include "tools/examiner/glsl_text.h"
#include "tools/examiner/remote_objects.h"
#include "tools/examiner/remote_output.h"
#include "tools/examiner/remote_programs.h"
#include "tools/examiner/remote_state.h"
#include "tools/examiner/remote_vertices.h"
#include "tools/examiner/student.h"
#include "tools/examiner/trace.h"

#include "base/number.h"
#include "front/context/context.h"
#include "gl/intercept.h"
#include "gl/intercept_offer.h"
#include "gl/state.h"
#include "platform/clock.h"

#include <string.h>

enum { MOST_VERTICES = 1 << 20, MOST_SECONDS = 20 };
// Primitives between two looks at the clock, each of which waits for GL.
enum { FIRST_PORTION = 16, LARGEST_PORTION = 1024 };

typedef ARRAY(GLuint) Indices;

// What a draw call asks for.
typedef struct {
    GLenum mode;
    const Text *elements; // NULL for glDrawArrays()
    int start, count;     // as they were given
    int index_size;
} Span;

static struct {
    const Frame *frame;
    GLuint list; // an element buffer of hsr's own
    double seconds;
    int portion, unclocked;
    Span last;
} draws;

void remote_draws_begin(const Frame *frame) {
    draws.frame = frame;
    // A browser is slow to wait for, and its page keeps a clock of its own.
    draws.portion = context_is_in_browser() ? LARGEST_PORTION : FIRST_PORTION;
    glGenBuffers(1, &draws.list);
}

void remote_draws_end(void) {
    glDeleteBuffers(1, &draws.list);
    memset(&draws, 0, sizeof draws);
}

static int corners_of(GLenum mode) {
    return mode >= GL_TRIANGLES ? 3 : mode == GL_POINTS ? 1 : 2;
}

// Nothing can stop a call that GL has begun, so it is never given much at once.
static void draw_in_portions(GLenum mode, GLint first, GLsizei count) {
    int corners = corners_of(mode);
    for (int done = 0; done < count && !student_failed();) {
        int primitives = min_int((count - done) / corners, draws.portion - draws.unclocked);
        double start = clock_seconds();
        // NOLINTNEXTLINE(performance-no-int-to-ptr): GL takes the offset as a pointer
        const void *offset = (const void *)((first + done) * sizeof(GLuint));
        glDrawElements(mode, primitives * corners, GL_UNSIGNED_INT, offset);
        done += primitives * corners;
        draws.unclocked += primitives;
        if (draws.unclocked == draws.portion) {
            glFinish();
            bool was_quick = clock_seconds() - start < 0.1;
            draws.portion = was_quick ? min_int(2 * draws.portion, LARGEST_PORTION) : FIRST_PORTION;
            draws.unclocked = 0;
        }
        draws.seconds += clock_seconds() - start;
        if (draws.seconds > MOST_SECONDS) {
            student_fail("your draw calls took more than %d s: they draw far too much",
                         MOST_SECONDS);
        }
    }
}

// Each primitive ends with the vertex that GL would end it with, and keeps its winding.
static void append_primitives(Indices *list, GLenum mode, const GLuint *run, int count) {
    int corners = corners_of(mode);
    int step = mode == GL_TRIANGLES || mode == GL_LINES ? corners : 1;
    int end = mode == GL_LINE_LOOP && count > 1 ? count + 1 : count;
    for (int i = 0; i + corners <= end; i += step) {
        bool is_turned = mode == GL_TRIANGLE_STRIP && i % 2;
        int places[] = {mode == GL_TRIANGLE_FAN ? 0 : i + is_turned, i + !is_turned, i + 2};
        for (int k = 0; k < corners; k++) {
            array_push(list, run[places[k] % count]);
        }
    }
}

static int columns_of(GLenum type) {
    return type == GL_FLOAT_MAT4 ? 4 : type == GL_FLOAT_MAT3 ? 3 : type == GL_FLOAT_MAT2 ? 2 : 1;
}

// The program's input that reads this attribute, or NULL.
static const ShaderInput *reader_of(const OwnProgram *program, int attribute) {
    for (int i = 0; i < program->attributes.count; i++) {
        const ShaderInput *input = &program->attributes.items[i];
        int place = attribute - input->location;
        if (place >= 0 && place < input->length * columns_of(input->type)) {
            return input;
        }
    }
    return NULL;
}

static bool is_within_buffers(const OwnProgram *program, const char *call, GLuint highest,
                              bool is_indexed) {
    for (int i = 0; i < MOST_ATTRIBUTES && !student_failed(); i++) {
        int length = remote_attribute_length(i);
        const ShaderInput *input = reader_of(program, i);
        if (input && highest >= (GLuint)length) {
            student_fail("%s %s %u, but attribute %d has only %d %s\nFor \"%s\", %s", call,
                         is_indexed ? "meets index" : "reads up to vertex", highest, i, length,
                         length == 1 ? "vertex" : "vertices", input->name,
                         remote_attribute_layout(i).text);
        }
    }
    return !student_failed();
}

// Which of the camera's matrices the uniform holds with its rows for columns, or NULL.
static const char *find_transposed(const OwnProgram *program, const ShaderInput *uniform) {
    mat4s held = {0};
    if (uniform->type == GL_FLOAT_MAT4) {
        glGetUniformfv(program->real, uniform->location, held.raw[0]);
    }
    bool is_view = true, is_projection = true;
    for (int i = 0; i < 16; i++) {
        float number = held.raw[i % 4][i / 4];
        is_view &= number == draws.frame->view.raw[i / 4][i % 4];
        is_projection &= number == draws.frame->projection.raw[i / 4][i % 4];
    }
    return is_view ? "view" : is_projection ? "projection" : NULL;
}

static Phrase find_omission(const OwnProgram *program) {
    for (int i = 0; i < MOST_ATTRIBUTES; i++) {
        const ShaderInput *input = reader_of(program, i);
        if (input && !remote_attribute_is_fed(i)) {
            return phrase(
                "attribute %d, \"%.40s\", is never enabled, so all vertices have the same "
                "value for it",
                i, input->name);
        }
    }
    for (int i = 0; i < program->uniforms.count; i++) {
        const ShaderInput *uniform = &program->uniforms.items[i];
        const char *transposed = find_transposed(program, uniform);
        if (transposed) {
            return phrase("the uniform \"%.40s\" holds the %s matrix transposed", uniform->name,
                          transposed);
        }
        // A sampler that is left alone reads unit 0, which is often meant.
        if (uniform->is_set || uniform->type == GL_SAMPLER_2D ||
            uniform->type == GL_SAMPLER_2D_SHADOW) {
            continue;
        }
        return *program->stray_name.text
                   ? phrase("the uniform \"%.40s\" is never set, and your code looks up \"%s\", "
                            "which no shader has",
                            uniform->name, program->stray_name.text)
                   : phrase("the uniform \"%.40s\" is never set, so it is zero", uniform->name);
    }
    return (Phrase){""};
}

// A draw that was meant to follow the last one, and begins inside it.
static Phrase find_false_start(Span last, Span span) {
    if (span.elements != last.elements || last.start != 0 || span.start == 0) {
        return (Phrase){""};
    }
    if (span.index_size > 1 && span.start == last.count) {
        return phrase("glDrawElements() has an offset of %d, which is the last draw's count of "
                      "indices: an offset is in bytes",
                      span.start);
    }
    if (!span.elements && span.mode == GL_TRIANGLES && span.start < last.count && span.start % 3) {
        return phrase("glDrawArrays() begins at vertex %d, inside a triangle of the last draw: "
                      "its `first` counts vertices",
                      span.start);
    }
    return (Phrase){""};
}

// Every loop is cut short, and this finds whether one had to be. If none was, it draws nothing.
static void probe_loops(const OwnProgram *program, GLenum mode, int count) {
    if (intercept_is_examining() || remote_is_counting_samples()) {
        return; // GL allows one count at a time
    }
    for (int stage = 0; stage < 2; stage++) {
        if (program->has_loop[stage] && !student_failed()) {
            GLint probe = glGetUniformLocation(program->real, "hsr_probe");
            glUniform1i(probe, stage ? PROBE_FRAGMENTS : PROBE_VERTICES);
            GLuint query = fragment_count_begin();
            draw_in_portions(stage ? mode : GL_POINTS, 0, count);
            glUniform1i(probe, 0);
            if (fragment_count_end(query) > 0) {
                student_fail("%syour %s shader loops more than %d times: is there an endless loop?",
                             program->loop_place[stage].text, stage ? "fragment" : "vertex",
                             MOST_TURNS);
            }
        }
    }
}

static void draw_list(const OwnProgram *program, const Indices *list, GLenum mode, Phrase call) {
    GLuint theirs = gl_integer(GL_ELEMENT_ARRAY_BUFFER_BINDING);
    glBindBuffer(GL_ELEMENT_ARRAY_BUFFER, draws.list);
    glBufferData(GL_ELEMENT_ARRAY_BUFFER, (GLsizeiptr)(list->count * sizeof(GLuint)), list->items,
                 GL_STREAM_DRAW);
    probe_loops(program, mode, list->count);
    intercept_offer(call, "your draw", mode, list->count / corners_of(mode), draw_in_portions);
    glBindBuffer(GL_ELEMENT_ARRAY_BUFFER, theirs);
}

static void draw(const OwnProgram *program, Span span, const Indices *vertices, Phrase call) {
    GLenum mode = span.mode;
    bool is_indexed = span.elements != NULL;
    bool restarts = is_indexed && glIsEnabled(GL_PRIMITIVE_RESTART);
    GLuint restart = restarts ? gl_integer(GL_PRIMITIVE_RESTART_INDEX) : 0, highest = 0;
    Indices list = {0};
    for (int start = 0, end = 0; end <= vertices->count; end++) {
        if (end == vertices->count || (restarts && vertices->items[end] == restart)) {
            append_primitives(&list, mode, vertices->items + start, end - start);
            start = end + 1;
        } else if (vertices->items[end] > highest) {
            highest = vertices->items[end];
        }
    }
    GLenum plain = mode >= GL_TRIANGLES ? GL_TRIANGLES : mode == GL_POINTS ? GL_POINTS : GL_LINES;
    if (is_within_buffers(program, call.text, highest, is_indexed) && remote_output_is_complete()) {
        Phrase omission = find_omission(program);
        trace_own_draw(draws.frame, plain, list.count / corners_of(mode), is_indexed,
                       *omission.text ? omission : find_false_start(draws.last, span));
        draws.last = span;
        if (list.count > 0) {
            draw_list(program, &list, plain, call);
        }
    }
    array_free(&list);
}

static const OwnProgram *program_for(const char *call, GLenum mode, GLint count) {
    if (mode > GL_TRIANGLE_FAN) {
        student_fail("%s() is given %s as its mode, which is no kind of point, line or triangle",
                     call, gl_name_of(mode).text);
    } else if (count < 0 || count > MOST_VERTICES) {
        student_fail("%s() is given a count of %d, where a lab allows 0 to %s", call, count,
                     with_commas(MOST_VERTICES).text);
    }
    if (remote_swaps_range()) { // which is made up for only in hsr's own shaders
        student_fail("a browser's WebGL cannot reverse glDepthRange(). Do without it, or use hsr "
                     "lab check");
    }
    return remote_has_vertex_array(call) ? remote_program_in_use(call) : NULL;
}

static const char *mode_name(GLenum mode) {
    return (const char *[]){"GL_POINTS",    "GL_LINES",          "GL_LINE_LOOP",   "GL_LINE_STRIP",
                            "GL_TRIANGLES", "GL_TRIANGLE_STRIP", "GL_TRIANGLE_FAN"}[mode];
}

void remote_glDrawArrays(GLenum mode, GLint first, GLint count) {
    const OwnProgram *program = program_for("glDrawArrays", mode, count);
    if (first < 0 || first > MOST_SENT_BYTES) {
        student_fail("glDrawArrays() is told to begin at vertex %d, which no buffer has", first);
    } else if (program && count > 0) {
        Indices vertices = {0};
        for (int i = 0; i < count; i++) {
            array_push(&vertices, first + i);
        }
        draw(program, (Span){mode, NULL, first, count, 0}, &vertices,
             phrase("glDrawArrays(%s, %d, %d)", mode_name(mode), first, count));
        array_free(&vertices);
    }
}

static GLuint read_index(const char *bytes, int size) {
    union {
        GLubyte one;
        GLushort two;
        GLuint four;
    } index = {.four = 0};
    memcpy(&index, bytes, size);
    return size == 1 ? index.one : size == 2 ? index.two : index.four;
}

void remote_glDrawElements(GLenum mode, GLint count, GLenum type, double offset) {
    const OwnProgram *program = program_for("glDrawElements", mode, count);
    const Text *buffer = remote_element_buffer("glDrawElements");
    if (!program || !buffer) {
        return;
    }
    int size = remote_type_size(type);
    if (type != GL_UNSIGNED_BYTE && type != GL_UNSIGNED_SHORT && type != GL_UNSIGNED_INT) {
        student_fail("glDrawElements() is given %s: indices are GL_UNSIGNED_INT, GL_UNSIGNED_SHORT "
                     "or GL_UNSIGNED_BYTE",
                     gl_name_of(type).text);
    } else if (!(offset >= 0 && offset <= (double)buffer->length)) {
        student_fail("glDrawElements() is given a pointer, or an offset beyond the element buffer: "
                     "its last argument is an offset into that buffer, in bytes");
    } else if ((int)offset % size) {
        student_fail("glDrawElements() is given an offset of %.0f, for indices of %d bytes each: "
                     "an offset is in bytes",
                     offset, size);
    } else if (offset + count * size > (double)buffer->length) {
        student_fail("glDrawElements() reads %d indices of %d bytes from offset %.0f, but the "
                     "element buffer has only %d bytes",
                     count, size, offset, (int)buffer->length);
    } else if (count > 0) {
        Indices vertices = {0};
        for (size_t i = 0; i < (size_t)count; i++) {
            array_push(&vertices, read_index(buffer->bytes + (size_t)offset + i * size, size));
        }
        draw(program, (Span){mode, buffer, (int)offset, count, size}, &vertices,
             phrase("glDrawElements(%s, %d, %s, %.0f)", mode_name(mode), count,
                    gl_name_of(type).text, offset));
        array_free(&vertices);
    }
}
