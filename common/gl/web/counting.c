#include "gl/web/counting.h"

#include "base/memory.h"
#include "gl/web/readback.h"
#include "gl/web/shaders.h"

#include <string.h>

typedef struct {
    bool is_taken;
    GLuint64 count;
} Query;

typedef struct {
    GLuint framebuffer; // 0 while nothing has been copied
    GLint box[4];
} Region;

static ARRAY(Query) queries; // a name is one more than its place
static GLuint open_query;
static Spare counter;
static Region copied;

void counting_gen_queries(GLsizei count, GLuint *names) {
    for (int i = 0, place = 0; i < count; i++) {
        while (place < queries.count && queries.items[place].is_taken) {
            place++;
        }
        if (place == queries.count) {
            array_push(&queries, (Query){0});
        }
        queries.items[place].is_taken = true;
        names[i] = place + 1;
    }
}

void counting_delete_queries(GLsizei count, const GLuint *names) {
    for (int i = 0; i < count; i++) {
        queries.items[names[i] - 1].is_taken = false;
    }
}

// Adds up what has been drawn since the copy was made.
static void collect(void) {
    if (!copied.framebuffer) {
        return;
    }
    const GLint *box = copied.box;
    int count = box[2] * box[3];
    float *counts = memory_zeroed(count, sizeof *counts);
    glBindFramebuffer(GL_READ_FRAMEBUFFER, counter.framebuffer);
    readback_counts(box[0], box[1], box[2], box[3], 0, counts);
    for (int i = 0; i < count; i++) {
        queries.items[open_query - 1].count += (GLuint64)counts[i];
    }
    free(counts);
    tracked_restore();
    copied = (Region){0};
}

void counting_begin_query(GLenum target, GLuint name) {
    (void)target;
    open_query = name;
    if (name) {
        queries.items[name - 1].count = 0;
    }
}

void counting_end_query(GLenum target) {
    (void)target;
    collect();
    open_query = 0;
}

void counting_get_result(GLuint name, GLenum what, GLuint64 *count) {
    *count = what != GL_QUERY_RESULT ? GL_TRUE : name ? queries.items[name - 1].count : 0;
}

void counting_get_small_result(GLuint name, GLenum what, GLuint *count) {
    GLuint64 whole = 0;
    counting_get_result(name, what, &whole);
    *count = (GLuint)whole;
}

void counting_get_open_query(GLenum target, GLenum what, GLint *name) {
    (void)target;
    *name = what == GL_CURRENT_QUERY ? (GLint)open_query : 32; // or else its bits
}

GLboolean counting_is_query(GLuint name) {
    return name > 0 && queries.items[name - 1].is_taken;
}

// Leaves the counter bound, holding the same depths as the framebuffer that is being drawn into.
static void bind_counter(void) {
    Texture color = attached_texture(GL_DRAW_FRAMEBUFFER, GL_COLOR_ATTACHMENT0);
    Region region = {tracked.draw_framebuffer, {0, 0, color.width, color.height}};
    if (tracked.scissors) {
        memcpy(region.box, tracked.scissor, sizeof region.box);
    }
    bool is_current = memcmp(&region, &copied, sizeof region) == 0;
    if (!is_current) {
        collect();
    }
    GLint depth_format = attached_texture(GL_DRAW_FRAMEBUFFER, GL_DEPTH_ATTACHMENT).format;
    spare_bind(&counter, color.width, color.height, tracked_counter().format, depth_format);
    glColorMask(GL_TRUE, GL_TRUE, GL_TRUE, GL_TRUE);
    if (!is_current) {
        glClearBufferfv(GL_COLOR, 0, (GLfloat[4]){0});
        glBindFramebuffer(GL_READ_FRAMEBUFFER, region.framebuffer);
        glBlitFramebuffer(0, 0, color.width, color.height, 0, 0, color.width, color.height,
                          GL_DEPTH_BUFFER_BIT | GL_STENCIL_BUFFER_BIT, GL_NEAREST);
        copied = region;
    }
}

typedef struct {
    GLenum mode;
    GLint first;
    GLsizei count, instances; // negative if it is not instanced
    GLenum index_type;        // 0 if it has no indices
    const void *indices;
} Draw;

static void draw(Draw call, bool counting) {
    shaders_prepare(counting, tracked_counter().unit);
    if (call.index_type) {
        glDrawElements(call.mode, call.count, call.index_type, call.indices);
    } else if (call.instances < 0) {
        glDrawArrays(call.mode, call.first, call.count);
    } else {
        glDrawArraysInstanced(call.mode, call.first, call.count, call.instances);
    }
}

static void draw_units(GLenum equation, Draw call) {
    glEnable(GL_BLEND);
    glBlendEquation(equation);
    glBlendFunc(GL_ONE, GL_ONE);
    draw(call, true);
    tracked_restore();
}

static bool multiplies_counter(void) {
    return tracked.blends && tracked.blend_factors[0] == GL_ZERO &&
           tracked.blend_factors[1] == GL_CONSTANT_COLOR &&
           attached_texture(GL_DRAW_FRAMEBUFFER, GL_COLOR_ATTACHMENT0).is_counter;
}

static void draw_and_count(Draw call) {
    // The offset is for polygons alone, but SwiftShader gives lines that of some earlier triangle.
    bool spares_offset = tracked.offsets && call.mode < GL_TRIANGLES;
    if (spares_offset) {
        glDisable(GL_POLYGON_OFFSET_FILL);
    }
    if (open_query) {
        bind_counter();
        draw_units(GL_FUNC_ADD, call);
    }
    if (multiplies_counter()) {
        draw_units(GL_FUNC_REVERSE_SUBTRACT, call);
    } else {
        draw(call, false);
    }
    if (spares_offset) {
        glEnable(GL_POLYGON_OFFSET_FILL);
    }
}

void counting_draw(GLenum mode, GLint first, GLsizei count) {
    draw_and_count((Draw){mode, first, count, .instances = -1});
}

void counting_draw_instanced(GLenum mode, GLint first, GLsizei count, GLsizei instances) {
    draw_and_count((Draw){mode, first, count, .instances = instances});
}

void counting_draw_elements(GLenum mode, GLsizei count, GLenum type, const void *offset) {
    draw_and_count((Draw){mode, 0, count, -1, type, offset});
}

void counting_clear(GLbitfield buffers) {
    collect(); // the copy would be out of date
    glClear(buffers);
}
