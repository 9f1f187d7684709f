#include "gl/web/tracking.h"

#include "base/memory.h"

#include <string.h>

// Desktop GL's, which WebGL would refuse.
enum { RGBA16 = 0x805B };

Tracked tracked = {.blend_equation = GL_FUNC_ADD,
                   .blend_factors = {GL_ONE, GL_ZERO, GL_ONE, GL_ZERO},
                   .color_mask = {GL_TRUE, GL_TRUE, GL_TRUE, GL_TRUE}};

static ARRAY(Texture) textures;

Counter tracked_counter(void) {
    return tracked.has_float_blend   ? (Counter){GL_R32F, GL_FLOAT, 1}
           : tracked.has_float_color ? (Counter){GL_R16F, GL_FLOAT, 1 / 2048.0F}
                                     : (Counter){GL_R8, GL_UNSIGNED_BYTE, 1 / 255.0F};
}

static int place_of(GLuint name) {
    int place = textures.count - 1;
    while (place >= 0 && textures.items[place].name != name) {
        place--;
    }
    return place;
}

static void forget_texture(GLuint name) {
    int place = place_of(name);
    if (place >= 0) {
        textures.items[place] = textures.items[--textures.count];
    }
}

static GLuint bound_texture(void) {
    GLint name = 0;
    glGetIntegerv(GL_TEXTURE_BINDING_2D, &name);
    return (GLuint)name;
}

Texture attached_texture(GLenum framebuffer, GLenum attachment) {
    GLint name = 0;
    if (framebuffer == GL_READ_FRAMEBUFFER ? tracked.read_framebuffer : tracked.draw_framebuffer) {
        glGetFramebufferAttachmentParameteriv(framebuffer, attachment,
                                              GL_FRAMEBUFFER_ATTACHMENT_OBJECT_NAME, &name);
    }
    int place = place_of((GLuint)name);
    return place < 0 ? (Texture){0} : textures.items[place];
}

static void attach(Texture *texture, GLenum attachment, Texture wanted) {
    glDeleteTextures(1, &texture->name);
    *texture = wanted;
    if (wanted.format) {
        GLuint bound = bound_texture();
        glGenTextures(1, &texture->name);
        glBindTexture(GL_TEXTURE_2D, texture->name);
        glTexStorage2D(GL_TEXTURE_2D, 1, (GLenum)wanted.format, wanted.width, wanted.height);
        glBindTexture(GL_TEXTURE_2D, bound);
        glFramebufferTexture2D(GL_DRAW_FRAMEBUFFER, attachment, GL_TEXTURE_2D, texture->name, 0);
    }
}

void spare_bind(Spare *spare, GLsizei width, GLsizei height, GLint color_format,
                GLint depth_format) {
    if (!spare->framebuffer) {
        glGenFramebuffers(1, &spare->framebuffer);
    }
    glBindFramebuffer(GL_DRAW_FRAMEBUFFER, spare->framebuffer);
    if (spare->color.width < width || spare->color.height < height ||
        spare->color.format != color_format || spare->depth.format != depth_format) {
        bool has_stencil =
            depth_format == GL_DEPTH24_STENCIL8 || depth_format == GL_DEPTH32F_STENCIL8;
        attach(&spare->color, GL_COLOR_ATTACHMENT0,
               (Texture){0, color_format, width, height, false});
        attach(&spare->depth, has_stencil ? GL_DEPTH_STENCIL_ATTACHMENT : GL_DEPTH_ATTACHMENT,
               (Texture){0, depth_format, width, height, false});
    }
}

void tracked_restore(void) {
    const GLenum *factors = tracked.blend_factors;
    const GLboolean *mask = tracked.color_mask;
    glBindFramebuffer(GL_READ_FRAMEBUFFER, tracked.read_framebuffer);
    glBindFramebuffer(GL_DRAW_FRAMEBUFFER, tracked.draw_framebuffer);
    (tracked.blends ? glEnable : glDisable)(GL_BLEND);
    glBlendEquation(tracked.blend_equation);
    glBlendFuncSeparate(factors[0], factors[1], factors[2], factors[3]);
    glColorMask(mask[0], mask[1], mask[2], mask[3]);
}

// Returns whether WebGL is to be told.
static bool note_capability(GLenum capability, bool enabled) {
    tracked.blends = capability == GL_BLEND ? enabled : tracked.blends;
    tracked.scissors = capability == GL_SCISSOR_TEST ? enabled : tracked.scissors;
    tracked.offsets = capability == GL_POLYGON_OFFSET_FILL ? enabled : tracked.offsets;
    if (capability - CLIP_DISTANCE0 < CLIP_DISTANCES) {
        tracked.clips[capability - CLIP_DISTANCE0] = enabled;
        return tracked.has_clip_distance;
    }
    return true;
}

void tracked_enable(GLenum capability) {
    if (note_capability(capability, true)) {
        glEnable(capability);
    }
}

void tracked_disable(GLenum capability) {
    if (note_capability(capability, false)) {
        glDisable(capability);
    }
}

void tracked_use_program(GLuint program) {
    glUseProgram(tracked.program = program);
}

void tracked_bind_framebuffer(GLenum target, GLuint framebuffer) {
    tracked.read_framebuffer =
        target == GL_DRAW_FRAMEBUFFER ? tracked.read_framebuffer : framebuffer;
    tracked.draw_framebuffer =
        target == GL_READ_FRAMEBUFFER ? tracked.draw_framebuffer : framebuffer;
    glBindFramebuffer(target, framebuffer);
}

void tracked_delete_framebuffers(GLsizei count, const GLuint *names) {
    for (int i = 0; i < count; i++) {
        tracked.read_framebuffer *= tracked.read_framebuffer != names[i];
        tracked.draw_framebuffer *= tracked.draw_framebuffer != names[i];
    }
    glDeleteFramebuffers(count, names);
}

void tracked_scissor(GLint x, GLint y, GLsizei width, GLsizei height) {
    memcpy(tracked.scissor, (GLint[]){x, y, width, height}, sizeof tracked.scissor);
    glScissor(x, y, width, height);
}

void tracked_blend_equation(GLenum equation) {
    glBlendEquation(tracked.blend_equation = equation);
}

void tracked_blend_func(GLenum source, GLenum destination) {
    tracked_blend_func_separate(source, destination, source, destination);
}

void tracked_blend_func_separate(GLenum source, GLenum destination, GLenum source_alpha,
                                 GLenum destination_alpha) {
    memcpy(tracked.blend_factors, (GLenum[]){source, destination, source_alpha, destination_alpha},
           sizeof tracked.blend_factors);
    glBlendFuncSeparate(source, destination, source_alpha, destination_alpha);
}

void tracked_color_mask(GLboolean red, GLboolean green, GLboolean blue, GLboolean alpha) {
    memcpy(tracked.color_mask, (GLboolean[]){red, green, blue, alpha}, sizeof tracked.color_mask);
    glColorMask(red, green, blue, alpha);
}

void tracked_tex_image(GLenum target, GLint level, GLint internal_format, GLsizei width,
                       GLsizei height, GLint border, GLenum format, GLenum type,
                       const void *pixels) {
    if (internal_format == RGBA16 && !pixels) { // the finest that can be blended into
        internal_format = tracked.has_float_blend   ? GL_RGBA32F
                          : tracked.has_float_color ? GL_RGBA16F
                                                    : GL_RGBA8;
        type = tracked.has_float_color ? GL_FLOAT : GL_UNSIGNED_BYTE;
    }
    bool is_counter = internal_format == GL_R32F && !pixels && !tracked.has_float_blend;
    if (is_counter) {
        internal_format = tracked_counter().format;
        type = tracked_counter().type;
    }
    forget_texture(bound_texture());
    array_push(&textures, (Texture){bound_texture(), internal_format, width, height, is_counter});
    glTexImage2D(target, level, internal_format, width, height, border, format, type, pixels);
}

void tracked_delete_textures(GLsizei count, const GLuint *names) {
    for (int i = 0; i < count; i++) {
        forget_texture(names[i]);
    }
    glDeleteTextures(count, names);
}
