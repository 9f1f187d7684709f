#include "tools/examiner/trace.h"

#include "tools/examiner/remote_objects.h"
#include "tools/examiner/remote_state.h"

#include "base/number.h"
#include "gl/state.h"

#include <cglm/struct.h>

typedef enum { UNDEFINED, CLEARED, DRAWN, STALE } Content;

typedef struct {
    Content color, depth;
    Things things;
    Color clear_color;
    double clear_depth;
    bool depth_was_set;                     // by a clear or a copy, in any frame
    bool clear_was_masked, depth_was_wiped; // in this frame
} Buffers;

static Trace trace;
static Buffers framebuffers[MOST_NAMES + 1]; // by the student's names, so the screen is first

const Trace *remote_trace(void) {
    trace.on_screen = framebuffers[0].things;
    trace.background = framebuffers[0].clear_color;
    return &trace;
}

bool is_glass(const Mesh *mesh, int object) {
    return string_equal(mesh->objects.items[object].name, GLASS_NAME);
}

void trace_begin(void) {
    trace = (Trace){.clear_depth = 1};
    for (int i = 0; i <= MOST_NAMES; i++) {
        Content content = i == 0 ? CLEARED : UNDEFINED;
        framebuffers[i] = (Buffers){content, content, 0, COLOR_BACKGROUND, 1};
    }
}

void trace_next_frame(void) {
    trace = (Trace){.clear_depth = 1,
                    .has_projection = trace.has_projection,
                    .has_old_view = trace.has_old_view || trace.asked_for_view,
                    .has_planes = trace.has_planes,
                    .projection = trace.projection,
                    .z_near = trace.z_near,
                    .z_far = trace.z_far};
    for (Buffers *buffers = framebuffers; buffers <= &framebuffers[MOST_NAMES]; buffers++) {
        *buffers = (Buffers){buffers->color == DRAWN ? STALE : buffers->color,
                             buffers->depth == DRAWN ? STALE : buffers->depth,
                             0,
                             buffers->clear_color,
                             buffers->clear_depth,
                             buffers->depth_was_set};
    }
}

void trace_projection(mat4s projection, const double *planes) {
    trace.projection = projection;
    trace.has_projection = true;
    trace.has_planes = planes != NULL;
    trace.z_near = planes ? planes[0] : 0;
    trace.z_far = planes ? planes[1] : 0;
}

void trace_view_asked_for(void) {
    trace.asked_for_view = true;
    trace.has_old_view = false;
}

static double gl_number(GLenum name) {
    GLfloat value = 0;
    glGetFloatv(name, &value);
    return value;
}

static bool writes_color(void) {
    GLboolean mask[4];
    glGetBooleanv(GL_COLOR_WRITEMASK, mask);
    return (mask[0] || mask[1] || mask[2]) && gl_integer(GL_DRAW_BUFFER) != GL_NONE;
}

static bool is_tested(void) {
    return glIsEnabled(GL_DEPTH_TEST) && gl_integer(GL_DEPTH_FUNC) != GL_ALWAYS;
}

static bool blend_replaces(void) {
    return gl_integer(GL_BLEND_SRC_RGB) == GL_ONE && gl_integer(GL_BLEND_DST_RGB) == GL_ZERO;
}

static void trace_buffers(Things thing) {
    Buffers *buffers = &framebuffers[remote_framebuffer(GL_DRAW_FRAMEBUFFER)];
    trace.drawn |= thing;
    if (writes_color()) {
        trace.colored |= thing;
        trace.stale_color |= buffers->color == STALE;
        trace.never_cleared |= buffers->color == UNDEFINED;
        buffers->color = DRAWN;
        buffers->things |= thing;
    }
    if (glIsEnabled(GL_DEPTH_TEST) && remote_has_attachment(GL_DEPTH_ATTACHMENT)) {
        bool is_map = buffers != framebuffers && gl_integer(GL_DRAW_BUFFER) == GL_NONE;
        trace.map_never_cleared |= is_map && !buffers->depth_was_set && is_tested();
        trace.stale_depth |= !is_map && buffers->depth == STALE && is_tested();
        trace.never_cleared |= buffers->depth == UNDEFINED && is_tested();
        trace.clear_was_masked |= buffers->clear_was_masked;
        trace.depth_was_wiped |= buffers->depth_was_wiped;
        trace.clear_depth = buffers->clear_depth;
        buffers->depth = gl_integer(GL_DEPTH_WRITEMASK) ? DRAWN : buffers->depth;
    }
}

static void trace_glass(void) {
    trace.glass_draws++;
    trace.glass_untested |= !is_tested();
    trace.glass_wrote_depth |= gl_integer(GL_DEPTH_WRITEMASK) != 0;
    trace.glass_unblended |= !glIsEnabled(GL_BLEND) || blend_replaces();
}

static void trace_opaque(const Frame *frame, bool is_mirrored) {
    trace.func = gl_integer(GL_DEPTH_FUNC);
    trace.untested |= !is_tested();
    trace.lacked_depth_buffer |= !remote_has_attachment(GL_DEPTH_ATTACHMENT);
    trace.buffer_is_small |= remote_has_small_buffer();
    trace.glass_came_early |= trace.glass_draws > 0;
    trace.offsets_fill = glIsEnabled(GL_POLYGON_OFFSET_FILL);
    trace.offset_factor = gl_number(GL_POLYGON_OFFSET_FACTOR);
    trace.offset_units = gl_number(GL_POLYGON_OFFSET_UNITS);
    trace.zero_to_one = remote_clips_zero_to_one();
    double range[2];
    glGetDoublev(GL_DEPTH_RANGE, range);
    trace.depth_range[0] = range[remote_swaps_range()];
    trace.depth_range[1] = range[!remote_swaps_range()];
    // In perspective, z / w is a constant plus m32 / distance.
    trace.nearer_is_greater =
        (frame->projection.m32 > 0) != (trace.depth_range[0] > trace.depth_range[1]);

    bool culls = glIsEnabled(GL_CULL_FACE);
    GLenum culled = gl_integer(GL_CULL_FACE_MODE);
    bool swapped = (gl_integer(GL_FRONT_FACE) == GL_CW) != (culled == GL_FRONT);
    trace.unculled |= !culls;
    culls &= culled != GL_FRONT_AND_BACK;
    trace.mirrored_inside_out |= culls && is_mirrored && !swapped;
    trace.original_inside_out |= culls && !is_mirrored && swapped;
}

void trace_draw(const Frame *frame, int object, mat4s model) {
    bool is_mirrored = glms_mat4_det(model) < 0;
    bool glass = object != EDGES && is_glass(frame->mesh, object);
    trace.draws++;
    trace.draws_since_copy++;
    trace.screen_draws += remote_framebuffer(GL_DRAW_FRAMEBUFFER) == 0;
    trace.offsets_lines |= glIsEnabled(GL_POLYGON_OFFSET_LINE);
    trace.oddity = *trace.oddity.text ? trace.oddity : remote_state_oddity(&frame->lens, glass);
    for (int i = 0; i < 16 && !trace.is_moved; i++) {
        double plain = i == 0 && is_mirrored ? -1 : i % 5 == 0;
        trace.is_moved = !(fabs(model.raw[i / 4][i % 4] - plain) < 1e-4);
        trace.moved_by = model;
    }
    Things thing = (Things)1 << (min_int(object, EDGES) + (is_mirrored ? MIRRORED : 0));
    trace_buffers(thing);
    if (object == EDGES) {
        trace.edge_draws++;
        trace.edges_untested |= !is_tested();
    } else if (glass) {
        trace_glass();
    } else {
        trace.in_depth |= gl_integer(GL_DEPTH_WRITEMASK) ? thing : 0;
        trace.unwritten |= !(trace.in_depth & thing); // a second pass need not write again
        trace_opaque(frame, is_mirrored);
    }
}

static void trace_own_state(void) {
    GLint viewport[4];
    glGetIntegerv(GL_VIEWPORT, viewport);
    bool has_stencil = glIsEnabled(GL_STENCIL_TEST);
    OwnDraw draw = {
        .exists = true,
        .is_tested = is_tested(),
        .is_offset = glIsEnabled(GL_POLYGON_OFFSET_FILL),
        .replaces = blend_replaces(),
        .offset_factor = gl_number(GL_POLYGON_OFFSET_FACTOR),
        .offset_units = gl_number(GL_POLYGON_OFFSET_UNITS),
        .is_stencilled = has_stencil && gl_integer(GL_STENCIL_FUNC) != GL_ALWAYS,
        .changes_stencil = has_stencil && gl_integer(GL_STENCIL_PASS_DEPTH_PASS) != GL_KEEP,
        .width = viewport[2],
        .height = viewport[3],
    };
    *(remote_framebuffer(GL_DRAW_FRAMEBUFFER) ? &trace.last_offscreen : &trace.last_on_screen) =
        draw;
    if (!trace.first_on_screen.exists) {
        trace.first_on_screen = trace.last_on_screen;
    }
    if (glIsEnabled(GL_BLEND) && (draw.is_stencilled || !trace.last_blended.is_stencilled)) {
        trace.last_blended = draw;
    }
    trace.stencil_tests += draw.is_stencilled;
    trace.stencil_writes += draw.changes_stencil && !draw.is_stencilled;
}

void trace_own_draw(const Frame *frame, GLenum mode, int count, bool is_indexed, Phrase omission) {
    trace_own_state();
    trace.own_draws++;
    trace.unindexed_triangles += mode == GL_TRIANGLES && !is_indexed ? count : 0;
    trace.indexed_draws += is_indexed;
    trace.own_triangles += mode == GL_TRIANGLES ? count : 0;
    trace.own_lines += mode == GL_LINES ? count : 0;
    trace.own_points += mode == GL_POINTS ? count : 0;
    trace.omission = *trace.omission.text ? trace.omission : omission;
    trace_draw(frame, mode == GL_TRIANGLES ? 0 : EDGES, glms_mat4_identity());
}

static uint8_t channel(GLfloat value) {
    return (uint8_t)lround(255 * clamp(value, 0, 1));
}

void trace_clear(GLbitfield bits, const GLfloat color[4], double depth) {
    Buffers *buffers = &framebuffers[remote_framebuffer(GL_DRAW_FRAMEBUFFER)];
    trace.stencil_clears += (bits & GL_STENCIL_BUFFER_BIT) != 0;
    if (bits & GL_COLOR_BUFFER_BIT && writes_color()) {
        if (buffers->things) { // what those draws met no longer shows
            trace.stale_color = trace.stale_depth = false;
        }
        buffers->color = CLEARED;
        buffers->things = 0;
        buffers->clear_color =
            (Color){channel(color[0]), channel(color[1]), channel(color[2]), 255};
    }
    if (bits & GL_DEPTH_BUFFER_BIT && gl_integer(GL_DEPTH_WRITEMASK)) {
        buffers->depth_was_wiped |= buffers->depth == DRAWN;
        buffers->depth = CLEARED;
        buffers->depth_was_set = true;
        buffers->clear_depth = clamp(depth, 0, 1);
    } else if (bits & GL_DEPTH_BUFFER_BIT) {
        buffers->clear_was_masked = true;
    }
}

void trace_copy(int from, int to, GLbitfield bits) {
    if (bits & GL_COLOR_BUFFER_BIT) {
        framebuffers[to].color = framebuffers[from].color;
        framebuffers[to].things = framebuffers[from].things;
        framebuffers[to].clear_color = framebuffers[from].clear_color;
        trace.copies += to == 0 && from != 0;
        trace.draws_since_copy = to == 0 ? 0 : trace.draws_since_copy;
    }
    if (bits & GL_DEPTH_BUFFER_BIT) {
        framebuffers[to].depth = framebuffers[from].depth;
        framebuffers[to].depth_was_set = true;
        framebuffers[to].clear_depth = framebuffers[from].clear_depth;
    }
}
