#include "gl/intercept.h"

#include "base/number.h"
#include "gl/instances.h"
#include "gl/intercept_offer.h"
#include "gl/state.h"

static struct {
    Interceptor *interceptor;
    Subject subject;
    int last_object;  // that the subject has drawn; -1 for none
    int picture;      // the framebuffer that the frame is drawn into
    int left_bound;   // by an instrument, which then stands for the picture
    int ring_size;    // the vertices of the fan or loop in hand
    DrawRun *offered; // what draws the batch in hand, if it was offered
    PFNGLDRAWARRAYSPROC real_draw;
    PFNGLDRAWARRAYSINSTANCEDPROC real_draw_instanced;
    PFNGLCLEARPROC real_clear;
} active;

// n primitives take `each` * n + `shared` vertices.
typedef struct {
    int each, shared;
} Stride;

static Stride stride_of(GLenum mode) {
    switch (mode) {
    case GL_TRIANGLES: return (Stride){3, 0};
    case GL_LINES: return (Stride){2, 0};
    case GL_LINE_STRIP: return (Stride){1, 1};
    case GL_TRIANGLE_FAN: return (Stride){1, 2};
    case GL_LINE_LOOP:
    case GL_POINTS: return (Stride){1, 0};
    default: error_exit(STATUS_FAILED, "the instruments cannot take apart draw mode %u", mode);
    }
}

// These come back to their first vertex, so a part of one is not a run of vertices.
static bool is_ring(GLenum mode) {
    return mode == GL_TRIANGLE_FAN || mode == GL_LINE_LOOP;
}

Batch batch_part(Batch batch, int first, int count) {
    if (batch.per_instance || is_ring(batch.mode)) {
        batch.skipped += first;
    } else {
        batch.first_vertex += first * stride_of(batch.mode).each;
    }
    batch.count = count;
    return batch;
}

// In up to three calls: the end of one instance, whole instances, and the start of another.
static void draw_instanced(Batch batch) {
    Stride stride = stride_of(batch.mode);
    PFNGLDRAWARRAYSINSTANCEDPROC draw =
        active.interceptor ? active.real_draw_instanced : glDrawArraysInstanced;
    while (batch.count > 0) {
        int within = batch.skipped % batch.per_instance;
        int primitives = min_int(batch.count, batch.per_instance - within);
        int instances = primitives == batch.per_instance ? batch.count / primitives : 1;
        instances_start_at(batch.skipped / batch.per_instance);
        draw(batch.mode, batch.first_vertex + within * stride.each,
             primitives * stride.each + stride.shared, instances);
        batch = batch_part(batch, instances * primitives, batch.count - instances * primitives);
    }
    instances_start_at(0);
}

static void draw_part_of_ring(Batch batch) {
    bool is_fan = batch.mode == GL_TRIANGLE_FAN;
    int count = batch.count + (is_fan ? 2 : 1);
    GLuint *indices = memory_zeroed(count, sizeof *indices), buffer = 0;
    for (int i = 0; i < count; i++) {
        int place = is_fan && i == 0 ? 0 : (batch.skipped + i) % active.ring_size;
        indices[i] = batch.first_vertex + place;
    }
    GLuint bound = gl_integer(GL_ELEMENT_ARRAY_BUFFER_BINDING);
    glGenBuffers(1, &buffer);
    glBindBuffer(GL_ELEMENT_ARRAY_BUFFER, buffer);
    glBufferData(GL_ELEMENT_ARRAY_BUFFER, count * (GLsizeiptr)sizeof *indices, indices,
                 GL_STREAM_DRAW);
    glDrawElements(is_fan ? GL_TRIANGLE_FAN : GL_LINE_STRIP, count, GL_UNSIGNED_INT, NULL);
    glBindBuffer(GL_ELEMENT_ARRAY_BUFFER, bound);
    glDeleteBuffers(1, &buffer);
    free(indices);
}

void batch_draw(Batch batch) {
    if (batch.per_instance) {
        draw_instanced(batch);
        return;
    }
    Stride stride = stride_of(batch.mode);
    int vertices = batch.count * stride.each + stride.shared;
    if (active.offered) {
        active.offered(batch.mode, batch.first_vertex, vertices);
        return;
    }
    if (is_ring(batch.mode) && vertices < active.ring_size) {
        draw_part_of_ring(batch);
        return;
    }
    PFNGLDRAWARRAYSPROC draw = active.interceptor ? active.real_draw : glDrawArrays;
    draw(batch.mode, batch.first_vertex, vertices);
}

int batch_primitive_index(Batch batch) {
    if (is_ring(batch.mode)) {
        return batch.skipped;
    }
    int within = batch.per_instance ? batch.skipped % batch.per_instance : 0;
    return batch.first_vertex / stride_of(batch.mode).each + within;
}

const char *batch_primitive_kind(Batch batch) {
    return batch.mode >= GL_TRIANGLES ? "triangle" : batch.mode == GL_POINTS ? "point" : "line";
}

static const Object *object_of(Batch batch) {
    const Mesh *mesh = batch.subject.mesh;
    return mesh ? &mesh->objects.items[mesh_object_of(mesh, batch_primitive_index(batch))] : NULL;
}

Phrase batch_object_name(Batch batch) {
    InstanceNames names = batch.subject.instances;
    if (batch.per_instance && names.of) {
        return names.of(names.context, batch.skipped / batch.per_instance);
    }
    const Object *object = object_of(batch);
    const char *name = batch.subject.name;
    if (object && name) {
        return phrase("%s (%s)", object->name, name);
    }
    return phrase("%s", object ? object->name : name ? name : "unnamed");
}

// Counts the batch's steps, and returns how many of its primitives come within the limit.
static int count_steps(StepCounter *steps, Batch batch) {
    const Mesh *mesh = batch.subject.mesh;
    int first = batch_primitive_index(batch), first_object = 0, count = batch.count;
    if (steps->by_object && batch.per_instance) {
        count /= batch.per_instance;
    } else if (steps->by_object) {
        first_object = mesh ? mesh_object_of(mesh, first) : 0;
        count = mesh ? mesh_object_of(mesh, first + batch.count - 1) - first_object + 1 : 1;
        // An object that takes many calls, as a sorted one does, is still one step.
        steps->total -= mesh && first_object == active.last_object;
        active.last_object = first_object + count - 1;
    }
    int taken = steps->limit < 0 ? count : clamp_int(steps->limit - steps->total, 0, count);
    steps->total += count;
    if (taken == 0) {
        return 0;
    }
    int primitives = taken;
    if (steps->by_object && batch.per_instance) {
        primitives *= batch.per_instance;
    } else if (steps->by_object) {
        primitives = taken == count || !mesh
                         ? batch.count
                         : mesh->objects.items[first_object + taken].first_triangle - first;
    }
    Batch last = batch_part(batch, primitives - 1, 1);
    steps->last = steps->by_object
                      ? batch_object_name(last)
                      : phrase("%s %d of %s", batch_primitive_kind(last),
                               batch_primitive_index(last), batch_object_name(last).text);
    return primitives;
}

// Those of `buffers` that a clear would now reach every bit of.
static GLbitfield wholly_writable(GLbitfield buffers) {
    GLint color[4] = {0};
    glGetIntegerv(GL_COLOR_WRITEMASK, color);
    if (!(color[0] && color[1] && color[2] && color[3])) {
        buffers &= ~GL_COLOR_BUFFER_BIT;
    }
    if (!gl_integer(GL_DEPTH_WRITEMASK)) {
        buffers &= ~GL_DEPTH_BUFFER_BIT;
    }
    if ((buffers & GL_STENCIL_BUFFER_BIT) && (gl_integer(GL_STENCIL_WRITEMASK) & 0xFF) != 0xFF) {
        buffers &= ~GL_STENCIL_BUFFER_BIT;
    }
    return glIsEnabled(GL_SCISSOR_TEST) ? 0 : buffers;
}

static bool would_draw_over_old(GLbitfield cleared) {
    return !(cleared & GL_COLOR_BUFFER_BIT) || !(cleared & GL_DEPTH_BUFFER_BIT) ||
           (!(cleared & GL_STENCIL_BUFFER_BIT) && glIsEnabled(GL_STENCIL_TEST));
}

// A pass into a lesson's own framebuffer is logged and has steps, but is no part of the picture.
static bool is_in_picture(void) {
    int bound = gl_integer(GL_DRAW_FRAMEBUFFER_BINDING);
    return bound == active.picture || bound == active.left_bound;
}

static void intercept_batch(Interceptor *interceptor, Batch batch) {
    if (interceptor->log) {
        interceptor->draws_over_old =
            interceptor->draws_over_old ||
            (would_draw_over_old(interceptor->cleared) && is_in_picture());
    }
    batch.count = batch.count > 0 ? count_steps(&interceptor->steps, batch) : 0;
    if (batch.count > 0 && interceptor->draw && is_in_picture()) {
        interceptor->draw(interceptor, batch);
        active.left_bound = gl_integer(GL_DRAW_FRAMEBUFFER_BINDING);
    } else if (batch.count > 0) {
        batch_draw(batch);
    }
}

static void intercept_draw(DrawCall call) {
    Interceptor *interceptor = active.interceptor;
    if (call.is_instanced && is_ring(call.mode)) {
        error_exit(STATUS_FAILED, "the instruments cannot take apart instanced fans or loops");
    }
    active.ring_size = call.count;
    if (interceptor->log) {
        call_log_add_draw(interceptor->log, call);
    }
    Stride stride = stride_of(call.mode);
    Batch batch = {call.mode, call.first, (call.count - stride.shared) / stride.each,
                   active.subject};
    if (call.is_instanced) {
        batch.per_instance = batch.count;
        batch.count *= call.instances;
    }
    intercept_batch(interceptor, batch);
}

void intercept_offer(Phrase call, const char *name, GLenum mode, int primitives, DrawRun *draw) {
    Batch batch = {mode, 0, primitives, {name}};
    Interceptor *interceptor = active.interceptor;
    active.offered = draw;
    if (interceptor && interceptor->log) {
        array_push(interceptor->log, (Call){call, 1});
    }
    if (interceptor) {
        intercept_batch(interceptor, batch);
    } else {
        batch_draw(batch);
    }
    active.offered = NULL;
}

static void GLAD_API_PTR intercepted_draw(GLenum mode, GLint first, GLsizei count) {
    intercept_draw((DrawCall){mode, first, count});
}

static void GLAD_API_PTR intercepted_draw_instanced(GLenum mode, GLint first, GLsizei count,
                                                    GLsizei instances) {
    intercept_draw((DrawCall){mode, first, count, true, instances});
}

static void GLAD_API_PTR intercepted_clear(GLbitfield buffers) {
    Interceptor *interceptor = active.interceptor;
    if (interceptor->log) {
        call_log_add_clear(interceptor->log, buffers);
    }
    if (interceptor->steps.limit >= 0 && interceptor->steps.total > interceptor->steps.limit) {
        return; // it comes after the step that is being shown
    }
    if (interceptor->log && is_in_picture()) {
        interceptor->cleared |= wholly_writable(buffers);
    }
    glad_glClear = active.real_clear;
    if (interceptor->clear && is_in_picture()) {
        interceptor->clear(interceptor, buffers);
    } else {
        glClear(buffers);
    }
    glad_glClear = intercepted_clear;
}

void intercept_begin(Interceptor *interceptor) {
    active.interceptor = interceptor;
    active.picture = active.left_bound = gl_integer(GL_DRAW_FRAMEBUFFER_BINDING);
    intercept_set_subject((Subject){0});
    active.real_draw = glad_glDrawArrays;
    active.real_draw_instanced = glad_glDrawArraysInstanced;
    active.real_clear = glad_glClear;
    glad_glDrawArrays = intercepted_draw;
    glad_glDrawArraysInstanced = intercepted_draw_instanced;
    glad_glClear = intercepted_clear;
    call_log_capture(interceptor->log);
}

void intercept_end(void) {
    call_log_capture(NULL);
    glad_glDrawArrays = active.real_draw;
    glad_glDrawArraysInstanced = active.real_draw_instanced;
    glad_glClear = active.real_clear;
    active.interceptor = NULL;
}

bool intercept_is_examining(void) {
    return active.interceptor && active.interceptor->draw;
}

void intercept_set_subject(Subject subject) {
    active.subject = subject;
    active.last_object = -1;
}
