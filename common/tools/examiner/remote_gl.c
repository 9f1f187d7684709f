#include "tools/examiner/remote_gl.h"

#include "tools/examiner/remote_calls.h"
#include "tools/examiner/remote_objects.h"
#include "tools/examiner/remote_output.h"
#include "tools/examiner/remote_state.h"
#include "tools/examiner/student.h"
#include "tools/examiner/trace.h"

#include "base/number.h"
#include "gl/state.h"
#include "harness/lesson/draw.h"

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

static void draw(int object) {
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

static double make_call(const Message *message, Text *bytes) {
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
    default: return remote_call(message, bytes);
    }
    return 0;
}

static double serve(const Message *message, const Text *sent, Text *bytes) {
    (void)sent;
    double reply = make_call(message, bytes);
    const char *gl_error = gl_take_error();
    if (gl_error) {
        Text call = {0};
        remote_call_spell(message, &call);
        student_fail("a GL error: %s raised %s", call.bytes, gl_error);
        text_free(&call);
    }
    return reply;
}

void remote_draw(const Frame *frame, int earlier_frames, Color paper) {
    remote.last = frame;
    remote.model = glms_mat4_identity();
    remote.paper = paper;
    trace_begin();
    remote.frames_left = earlier_frames + 2; // what setup() draws is no frame's picture
    next_frame();
    remote_objects_begin(frame);
    remote_state_begin(frame);
    student_converse((Question){1, 1, 0}, &(double){earlier_frames + 1}, NULL, serve);
    remote_objects_end();
    remote_state_end();
    // The depth view takes the clear value for empty, and glClearBuffer*() does not set it.
    GLdouble clear_depth = 1;
    glGetDoublev(GL_DEPTH_CLEAR_VALUE, &clear_depth);
    if (clear_depth == 1 && remote_trace()->clear_depth != 1) {
        glClearDepth(remote_trace()->clear_depth);
    }
}
