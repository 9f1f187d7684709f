// GL's side of a-buffer: the same picture by brute force, and the wrong one by plain blending.
#include "lesson.h"

#include <cglm/struct.h>

enum { MOST_TILE_SAMPLES = 2048 }; // along a side, so that any size of picture fits

// The same frame with no object lit as a curve, since the A-buffer gives a triangle one colour.
typedef struct {
    Mesh mesh;
    GpuMesh gpu;
    Frame frame;
} Faceted;

static void faceted_begin(Faceted *flat, const Frame *frame) {
    *flat = (Faceted){*frame->mesh, {&flat->mesh}, *frame};
    flat->mesh.objects.items =
        memory_copy(frame->mesh->objects.items, frame->mesh->objects.count, sizeof(Object));
    for (int i = 0; i < flat->mesh.objects.count; i++) {
        flat->mesh.objects.items[i].smooth = false;
    }
    flat->frame.gpu = &flat->gpu;
}

static void faceted_end(Faceted *flat) {
    gpu_mesh_destroy(&flat->gpu);
    free(flat->mesh.objects.items);
}

void a_buffer_draw_blended(const Frame *frame, Arrival arrival, double opacity) {
    int count = frame->mesh->triangles.count, *order = a_buffer_arrivals(arrival, count);
    Faceted flat;
    faceted_begin(&flat, frame);
    gl_set_enabled(GL_CULL_FACE, frame->cull_back_faces);
    glEnable(GL_DEPTH_TEST);
    glEnable(GL_BLEND);
    glBlendFunc(GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA);
    draw_triangles(&flat.frame, order[0], 1, (Style){.transparency = 1 - opacity});
    for (int i = 1; i < count; i++) {
        glDrawArrays(GL_TRIANGLES, 3 * order[i], 3); // with the same program and vertices
    }
    faceted_end(&flat);
    free(order);
}

static void attach_depth(GLuint texture, float cleared_to) {
    glFramebufferTexture2D(GL_FRAMEBUFFER, GL_DEPTH_STENCIL_ATTACHMENT, GL_TEXTURE_2D, texture, 0);
    glClearBufferfi(GL_DEPTH_STENCIL, 0, cleared_to, 0);
}

// Showing progress uses GL too, so each pass sets its state afresh. False if the user has
// cancelled.
static bool begin_pass(const Frame *frame, const Target *target, double progress) {
    bool goes_on = observer_progress(frame->observer, progress);
    target_bind(target);
    glEnable(GL_DEPTH_TEST);
    gl_set_enabled(GL_CULL_FACE, frame->cull_back_faces);
    return goes_on;
}

// Front to back: find the nearest layer not yet drawn, and blend it under the others. The colour
// buffer's alpha holds how much of each sample is still clear.
static void draw_peeled(const Frame *frame, const Target *target, GLuint spare_depth,
                        double opacity, double progress) {
    Style style = {.transparency = 1 - opacity, .fragment_shader = "peel.frag"};
    const GLuint depths[] = {target->depth, spare_depth};
    glClearBufferfv(GL_COLOR, 0, (GLfloat[]){0, 0, 0, 1});
    attach_depth(depths[1], 0);
    for (int layer = 0; begin_pass(frame, target, progress); layer++) {
        glEnable(GL_BLEND);
        glBlendFuncSeparate(GL_DST_ALPHA, GL_ONE, GL_ZERO, GL_ONE_MINUS_SRC_ALPHA);
        if (opacity == 0 || pow(1 - opacity, layer) <= 0.5 / 255) {
            break; // the light that is left is under half a level, so no more can show
        }
        attach_depth(depths[layer % 2], 1);
        glBindTexture(GL_TEXTURE_2D, depths[1 - layer % 2]);
        glDepthFunc(GL_LESS);
        glColorMask(GL_FALSE, GL_FALSE, GL_FALSE, GL_FALSE);
        GLuint query = fragment_count_begin();
        draw_scene(frame, style);
        glColorMask(GL_TRUE, GL_TRUE, GL_TRUE, GL_TRUE);
        if (fragment_count_end(query) == 0) {
            break;
        }
        glDepthFunc(GL_EQUAL);
        draw_scene(frame, style);
    }
    glBindTexture(GL_TEXTURE_2D, 0);

    Frame backdrop = *frame;
    backdrop.view = backdrop.projection = glms_mat4_identity();
    glDepthFunc(GL_ALWAYS);
    draw_quad(&backdrop, (Vec3[]){{-1, -1, 0}, {1, -1, 0}, {1, 1, 0}, {-1, 1, 0}},
              (Style){.color = COLOR_BACKGROUND});
    glDisable(GL_BLEND);
}

// Stretches a tile of the picture over the whole viewport.
static mat4s projection_for(const Frame *frame, Rect tile) {
    double width = frame->lens.width, height = frame->lens.height;
    Vec3 shift = {(width - 2 * tile.x) / tile.width - 1, 1 - (height - 2 * tile.y) / tile.height,
                  0};
    mat4s crop = glms_mat4_mul(translation(shift),
                               scaling((Vec3){width / tile.width, height / tile.height, 1}));
    return glms_mat4_mul(crop, frame->projection);
}

// Into `picture`, whose rows run upward, as GL's do.
static void average_down(const Image *fine, int side, int left, int top, Image *picture) {
    int count = side * side;
    for (int y = 0; y < min_int(fine->height / side, picture->height - top); y++) {
        for (int x = 0; x < min_int(fine->width / side, picture->width - left); x++) {
            int r = count / 2, g = count / 2, b = count / 2;
            for (int row = side * y; row < side * (y + 1); row++) {
                for (int column = side * x; column < side * (x + 1); column++) {
                    r += PIXEL(fine, column, row).r;
                    g += PIXEL(fine, column, row).g;
                    b += PIXEL(fine, column, row).b;
                }
            }
            PIXEL(picture, left + x, picture->height - 1 - top - y) =
                (Color){(uint8_t)(r / count), (uint8_t)(g / count), (uint8_t)(b / count), 255};
        }
    }
}

static Target target_of(int width, int height) {
    Target target = {0};
    Error error;
    if (!target_reshape(&target, (TargetShape){width, height, DEPTH_32F}, &error)) {
        error_exit(STATUS_BAD_INPUT, "%s", error.message);
    }
    return target;
}

static void show(const Image *picture, GLuint framebuffer) {
    int width = picture->width, height = picture->height;
    Target holder = target_of(width, height);
    glBindTexture(GL_TEXTURE_2D, holder.color);
    glTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, width, height, GL_RGBA, GL_UNSIGNED_BYTE,
                    picture->pixels);
    glBindTexture(GL_TEXTURE_2D, 0);
    glBindFramebuffer(GL_DRAW_FRAMEBUFFER, framebuffer);
    glBlitFramebuffer(0, 0, width, height, 0, 0, width, height, GL_COLOR_BUFFER_BIT, GL_NEAREST);
    target_destroy(&holder);
    glBindFramebuffer(GL_FRAMEBUFFER, framebuffer);
    glViewport(0, 0, width, height);
}

static int tile_length(int length, int side) {
    int tiles = (length * side + MOST_TILE_SAMPLES - 1) / MOST_TILE_SAMPLES;
    return (length + tiles - 1) / tiles;
}

static Image supersample(const Frame *frame, int side, double opacity) {
    Image picture = image_create(frame->lens.width, frame->lens.height, COLOR_BACKGROUND);
    int width = tile_length(picture.width, side), height = tile_length(picture.height, side);
    Target fine = target_of(side * width, side * height), spare = {0};
    if (opacity < 1) {
        spare = target_of(side * width, side * height);
        glBindTexture(GL_TEXTURE_2D, fine.color); // 8 bits would round at every layer
        glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA16, side * width, side * height, 0, GL_RGBA,
                     GL_UNSIGNED_SHORT, NULL);
    }
    Faceted flat;
    faceted_begin(&flat, frame);
    for (int top = 0; top < picture.height; top += height) {
        for (int left = 0; left < picture.width; left += width) {
            double progress = (top + (double)height * left / picture.width) / picture.height;
            if (!begin_pass(frame, &fine, progress)) {
                break;
            }
            flat.frame.projection = projection_for(frame, (Rect){left, top, width, height});
            if (opacity < 1) {
                draw_peeled(&flat.frame, &fine, spare.depth, opacity, progress);
            } else {
                target_clear(&fine, COLOR_BACKGROUND);
                draw_scene(&flat.frame, PLAIN);
            }
            Image samples = target_read_color(&fine);
            average_down(&samples, side, left, top, &picture);
            image_destroy(&samples);
        }
    }
    faceted_end(&flat);
    target_destroy(&fine);
    target_destroy(&spare);
    return picture;
}

static bool same_matrix(const mat4s *a, const mat4s *b) {
    bool is_same = true;
    for (int i = 0; i < 16; i++) {
        is_same &= a->raw[i / 4][i % 4] == b->raw[i / 4][i % 4];
    }
    return is_same;
}

// It is slow, and the same at every step, so the last picture is kept.
void a_buffer_draw_supersampled(const Frame *frame, int side, double opacity) {
    static struct {
        Image picture;
        Frame frame;
        int scene_serial, side;
        double opacity;
    } last;
    GLuint destination = gl_integer(GL_DRAW_FRAMEBUFFER_BINDING);
    if (observer_stopped(frame->observer)) {
        return;
    }
    if (last.scene_serial != frame->scene->serial || last.side != side || last.opacity != opacity ||
        last.picture.width != frame->lens.width || last.picture.height != frame->lens.height ||
        last.frame.cull_back_faces != frame->cull_back_faces ||
        !same_matrix(&last.frame.view, &frame->view) ||
        !same_matrix(&last.frame.projection, &frame->projection)) {
        image_destroy(&last.picture);
        last.picture = supersample(frame, side, opacity);
        last.frame = *frame;
        last.scene_serial = frame->scene->serial;
        last.side = observer_stopped(frame->observer) ? 0 : side; // half a picture is not kept
        last.opacity = opacity;
    }
    show(&last.picture, destination);
}
