#include "tools/examiner/picture.h"

#include "base/number.h"
#include "front/context/context.h"
#include "gl/intercept.h"
#include "gl/state.h"
#include "image/compare.h"
#include "scene/lighting.h"
#include "scene/reference.h"

Picture picture_create(int width, int height, Color background) {
    return (Picture){image_create(width, height, background), depth_image_create(width, height, 1),
                     int_image_create(width, height, NO_TRIANGLE),
                     int_image_create(width, height, 1), background};
}

void picture_destroy(Picture *picture) {
    image_destroy(&picture->color);
    depth_image_destroy(&picture->depth);
    int_image_destroy(&picture->triangle);
    int_image_destroy(&picture->judged);
}

void picture_excuse_borders(Picture *picture, const IntImage *regions) {
    for (int y = 0; y < regions->height; y++) {
        for (int x = 0; x < regions->width; x++) {
            PIXEL(&picture->judged, x, y) &= int_image_is_interior(regions, x, y);
        }
    }
}

void picture_cast(Picture *picture, const Mesh *mesh, const Lens *lens) {
    Reference reference = reference_create(mesh, lens, PICK_NEAREST);
    Color *shades = memory_zeroed(mesh->triangles.count + 1, sizeof *shades);
    for (int i = 0; i < mesh->triangles.count; i++) {
        shades[i] = lighting_shade(mesh, i, lens);
    }
    for (int i = 0; i < PIXEL_COUNT(&picture->color); i++) {
        int triangle = picture->triangle.pixels[i] = reference.triangle.pixels[i];
        picture->color.pixels[i] = triangle == NO_TRIANGLE ? picture->background : shades[triangle];
        picture->depth.pixels[i] = reference.depth.pixels[i];
        // A region is a face, and not a triangle: the diagonal of a square is no border.
        Color color = picture->color.pixels[i];
        reference.object.pixels[i] = color.r << 16 | color.g << 8 | color.b;
    }
    picture_excuse_borders(picture, &reference.object);
    free(shades);
    reference_destroy(&reference);
}

// Returns the buffers that it filled.
static GLbitfield upload(const Target *target, const Picture *picture) {
    int width = target->shape.width, height = target->shape.height;
    glBindTexture(GL_TEXTURE_2D, target->color);
    glTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, width, height, GL_RGBA, GL_UNSIGNED_BYTE,
                    picture->color.pixels);
    if (context_is_in_browser()) { // WebGL takes no depths from memory, and the page shows none
        glBindTexture(GL_TEXTURE_2D, 0);
        return GL_COLOR_BUFFER_BIT;
    }

    // Where the format has stencil, each depth is followed by a word of it.
    bool is_packed = target->shape.depth_format != DEPTH_16;
    size_t stride = is_packed ? 2 : 1;
    float *depths = memory_zeroed((size_t)width * height, stride * sizeof *depths);
    for (int i = 0; i < width * height; i++) {
        depths[i * stride] = (float)clamp(picture->depth.pixels[i], 0, 1);
    }
    glBindTexture(GL_TEXTURE_2D, target->depth);
    glTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, width, height,
                    is_packed ? GL_DEPTH_STENCIL : GL_DEPTH_COMPONENT,
                    is_packed ? GL_FLOAT_32_UNSIGNED_INT_24_8_REV : GL_FLOAT, depths);
    glBindTexture(GL_TEXTURE_2D, 0);
    free(depths);
    return GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT;
}

void picture_show(const Frame *frame, const Picture *picture) {
    if (intercept_is_examining()) {
        return; // the instruments follow fragments, and a copy has none
    }
    int width = picture->color.width, height = picture->color.height;
    GLuint screen = gl_integer(GL_DRAW_FRAMEBUFFER_BINDING);
    Target source = {0};
    if (target_reshape(&source, (TargetShape){width, height, frame->depth_format}, &(Error){0})) {
        GLbitfield buffers = upload(&source, picture);
        glBindFramebuffer(GL_DRAW_FRAMEBUFFER, screen);
        glBlitFramebuffer(0, height, width, 0, 0, 0, width, height, // GL's rows start at the bottom
                          buffers, GL_NEAREST);
    }
    target_destroy(&source);
    glBindFramebuffer(GL_FRAMEBUFFER, screen);
}
