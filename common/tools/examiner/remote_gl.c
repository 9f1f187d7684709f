#include "tools/examiner/remote_gl.h"

#include "tools/examiner/gl_names.h"
#include "tools/examiner/remote_calls.h"
#include "tools/examiner/remote_draws.h"
#include "tools/examiner/remote_names.h"
#include "tools/examiner/remote_objects.h"
#include "tools/examiner/remote_output.h"
#include "tools/examiner/remote_programs.h"
#include "tools/examiner/remote_state.h"
#include "tools/examiner/remote_vertices.h"
#include "tools/examiner/student.h"
#include "tools/examiner/trace.h"

#include "base/number.h"
#include "gl/state.h"
#include "harness/lesson/draw.h"

#include <cglm/struct.h>
#include <string.h>

const char REMOTE_CALLER[] = "void setup(void), draw(void), hsr_next_frame(void);\n"
                             "void hsr_answer(const double *in, double *out) {\n"
                             "    setup();\n"
                             "    for (int frame = 0; frame < in[0]; frame++) {\n"
                             "        hsr_next_frame();\n"
                             "        draw();\n"
                             "    }\n"
                             "}";

static const double DEGREES_A_FRAME = 14;

static struct {
    const Frame *last; // the frame that is shown
    Frame frame;
    int frames_left;
    mat4s model;
    Color paper;
    const OwnGl *own_gl;
} remote;

mat4s matrix_from_rows(const double rows[16]) {
    mat4s matrix;
    for (int i = 0; i < 16; i++) {
        matrix.raw[i % 4][i / 4] = (float)rows[i];
    }
    return matrix;
}

static void next_frame(void) {
    Camera camera = remote.last->lens.camera;
    remote.frames_left = max_int(remote.frames_left - 1, 0);
    if (remote.frames_left > 0) {
        camera = camera_orbit(camera, -DEGREES_A_FRAME * remote.frames_left, 0);
    }
    remote.frame = frame_with_camera(remote.last, camera);
    trace_next_frame();
}

// The frame through the student's projection.
static Frame projected_frame(void) {
    Frame frame = remote.frame;
    const Trace *trace = remote_trace();
    frame.projection = trace->has_projection ? trace->projection : frame.projection;
    // Without clip control, 2z - w gives the same depths, though not their precision.
    for (int i = 0; !GLAD_GL_ARB_clip_control && i < 4; i++) {
        float *column = frame.projection.raw[i];
        column[1] = remote_is_upside_down() ? -column[1] : column[1];
        column[2] = remote_clips_zero_to_one() ? 2 * column[2] - column[3] : column[2];
    }
    return frame;
}

static void draw_for_student(int object) {
    Frame frame = projected_frame();
    trace_draw(&frame, object, remote.model);
    if (!remote_output_begin()) {
        return;
    }
    for (int i = 0; remote_swaps_range() && i < 4; i++) {
        float *column = frame.projection.raw[i];
        bool is_from_zero = GLAD_GL_ARB_clip_control && remote_clips_zero_to_one();
        column[2] = (is_from_zero ? column[3] : 0) - column[2];
    }
    if (object == EDGES) {
        draw_edges(&frame, (Style){.transform = &remote.model});
    } else {
        draw_object(&frame, object,
                    (Style){.transform = &remote.model,
                            .color = remote.paper,
                            .unlit = remote.paper.a != 0,
                            .transparency = is_glass(frame.mesh, object) ? 0.5 : 0});
    }
    remote_output_end();
}

static void draw(int object) {
    if (!remote.own_gl) {
        draw_for_student(object);
    } else if (!remote.own_gl->lends_drawing) {
        student_fail("this lab cannot call draw_scene(), draw_object() or draw_edges(): the "
                     "buffers, the shaders and the draw calls are to be your own");
    } else {
        GLuint program = gl_integer(GL_CURRENT_PROGRAM),
               array = gl_integer(GL_VERTEX_ARRAY_BINDING);
        GLuint buffer = gl_integer(GL_ARRAY_BUFFER_BINDING);
        draw_for_student(object);
        glUseProgram(program);
        glBindVertexArray(array);
        glBindBuffer(GL_ARRAY_BUFFER, buffer);
    }
}

static void set_perspective(const double planes[2]) {
    Lens lens = remote.frame.lens;
    lens.camera.z_near = planes[0];
    lens.camera.z_far = planes[1];
    trace_projection(lens_projection_matrix(&lens), planes);
}

static bool is_object(uint32_t object) {
    int count = remote.frame.mesh->objects.count;
    if (object >= (uint32_t)count) {
        student_fail("there is no object %d: this scene has 0 to %d", (int)object, count - 1);
    }
    return !student_failed();
}

static double measure(uint32_t what) {
    const Lens *lens = &remote.frame.lens;
    const double values[] = {[MEASURE_OBJECTS] = remote.frame.mesh->objects.count,
                             [MEASURE_WIDTH] = lens->width,
                             [MEASURE_HEIGHT] = lens->height,
                             [MEASURE_FOV] = radians(lens->camera.fov),
                             [MEASURE_NEAR] = lens->camera.z_near,
                             [MEASURE_FAR] = lens->camera.z_far};
    return values[what % COUNT_OF(values)];
}

static double give_numbers(const Message *message, const Text *name, Text *bytes) {
    uint32_t object = (uint32_t)wire_integer(message->arguments[0]);
    NumbersKind kind = (NumbersKind)wire_integer(message->arguments[1]);
    if (!remote.own_gl) {
        student_fail("lab_draw.h is not for this lab, whose geometry and shaders are hsr's");
        return 0;
    }
    if (kind == NUMBERS_VIEW) {
        trace_view_asked_for();
    }
    Frame frame = projected_frame();
    return kind == NUMBERS_SHAPE && !is_object(object)
               ? 0
               : remote_numbers(&frame, remote.own_gl, kind, (int)object, wire_name(name).text,
                                message->arguments[2] != 0 ? bytes : NULL);
}

static double count_texel_bytes(const double *arguments) {
    return !remote.own_gl ? 0 // where no shader could read them
                          : remote_texel_bytes((int)wire_integer(arguments[3]),
                                               (int)wire_integer(arguments[4]),
                                               (GLenum)wire_integer(arguments[6]),
                                               (GLenum)wire_integer(arguments[7]));
}

static bool is_allowed(const Message *message) {
    const char *drawing_call = remote_drawing_call(message);
    if (drawing_call && !remote.own_gl) {
        student_fail("a lab cannot call %s(): %s", drawing_call, gl_reason_to_refuse(drawing_call));
    } else if (remote.own_gl && message->call == CALL_glTexImage2D &&
               !gl_integer(GL_TEXTURE_BINDING_2D)) {
        student_fail("glTexImage2D() is called with no texture bound: glBindTexture() comes first");
    }
    return !student_failed();
}

static double make_call(const Message *message, const Text *sent, Text *bytes) {
    uint32_t first = (uint32_t)wire_integer(message->arguments[0]);
    switch (message->call) {
    case CALL_next_frame: next_frame(); break;
    case CALL_measure: return measure(first);
    case CALL_object_is_glass: return is_object(first) && is_glass(remote.frame.mesh, (int)first);
    case CALL_draw_object:
        if (is_object(first)) {
            draw((int)first);
        }
        break;
    case CALL_draw_scene:
        for (int object = 0; object < remote.frame.mesh->objects.count; object++) {
            draw(object);
        }
        break;
    case CALL_draw_edges: draw(EDGES); break;
    case CALL_set_model: remote.model = matrix_from_rows(message->list); break;
    case CALL_set_projection: trace_projection(matrix_from_rows(message->list), NULL); break;
    case CALL_set_perspective: set_perspective(message->arguments); break;
    case CALL_show_framebuffer: remote_show_framebuffer(&remote.frame, first); break;
    case CALL_glFlush: glFlush(); break;
    case CALL_glFinish: glFinish(); break;
    case CALL_numbers: return give_numbers(message, sent, bytes);
    case CALL_texel_bytes: return count_texel_bytes(message->arguments);
    default: return is_allowed(message) ? remote_call_with(message, sent, bytes) : 0;
    }
    return 0;
}

static double serve(const Message *message, const Text *sent, Text *bytes) {
    double reply = make_call(message, sent, bytes);
    const char *gl_error = gl_take_error();
    if (gl_error) {
        Text call = {0};
        remote_call_spell(message, &call);
        bool sets_uniform = strncmp(call.bytes, "glUniform", strlen("glUniform")) == 0;
        student_fail("a GL error: %s raised %s%s", call.bytes, gl_error,
                     sets_uniform
                         ? remote_uniform_described((GLint)wire_integer(message->arguments[0])).text
                         : "");
        text_free(&call);
    }
    return reply;
}

// Nothing of hsr's is left bound for the student to draw with or read from, nor of theirs for hsr.
static void forget_own_gl(void) {
    enum { TEXTURE_UNITS = 16 };
    remote_programs_end();
    remote_vertices_end();
    remote_names_end();
    for (int unit = TEXTURE_UNITS - 1; unit >= 0; unit--) {
        glActiveTexture(GL_TEXTURE0 + unit);
        glBindTexture(GL_TEXTURE_2D, 0);
    }
}

void remote_draw(const Frame *frame, int earlier_frames, Color paper) {
    remote_draw_own(frame, earlier_frames, paper, NULL);
}

void remote_draw_own(const Frame *frame, int earlier_frames, Color paper, const OwnGl *own_gl) {
    remote.own_gl = own_gl;
    remote_names_begin();
    remote_output_divert(!own_gl);
    remote.last = frame;
    remote.model = glms_mat4_identity();
    remote.paper = paper;
    trace_begin();
    remote.frames_left = earlier_frames + 2; // what setup() draws is no frame's picture
    next_frame();
    remote_objects_begin(frame);
    remote_state_begin(frame);
    if (own_gl) {
        forget_own_gl();
        remote_draws_begin(&remote.frame);
    }
    student_converse((Question){1, 1, 0}, &(double){earlier_frames + 1}, NULL, serve);
    if (own_gl) {
        forget_own_gl();
        remote_draws_end();
    }
    remote_objects_end();
    remote_state_end();
    // The depth view takes the clear value for empty, and glClearBuffer*() does not set it.
    GLdouble clear_depth = 1;
    glGetDoublev(GL_DEPTH_CLEAR_VALUE, &clear_depth);
    if (clear_depth == 1 && remote_trace()->clear_depth != 1) {
        glClearDepth(remote_trace()->clear_depth);
    }
}
