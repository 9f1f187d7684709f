// shadow-map: a depth buffer seen from the light says what is in shadow.
//
// Being lit is being visible from the light, so shadows are hidden-surface removal done twice. The
// first pass keeps the nearest depth along each of the light's rays. In the second, shadowed.frag
// darkens whatever is farther from the light than that.
#include "lesson.h"

#include <cglm/struct.h>

static struct {
    bool offset, on_objects;
    double factor, units;
} settings;

static void draw_set(const Frame *frame, Style floor, Style objects);

static void draw(const Frame *frame) {
    const ShadowMap *map = frame->plan;
    GLint picture = 0;
    glGetIntegerv(GL_DRAW_FRAMEBUFFER_BINDING, &picture);
    glEnable(GL_DEPTH_TEST);

    // Pass 1, from the light: depths alone, into a texture.
    glBindFramebuffer(GL_FRAMEBUFFER, map->target.framebuffer);
    glClear(GL_DEPTH_BUFFER_BIT);
    glColorMask(GL_FALSE, GL_FALSE, GL_FALSE, GL_FALSE);
    if (settings.offset) { // the bias: without it, a surface falls behind its own stored depth
        glEnable(GL_POLYGON_OFFSET_FILL);
        glPolygonOffset((float)settings.factor, (float)settings.units);
    }
    for (int i = 0; i < map->view_count; i++) {
        const LightView *view = &map->views[i];
        Frame from_light = *frame;
        from_light.view = glms_mat4_identity();
        from_light.projection = view->matrix;
        glViewport(view->x, view->y, view->lens.width, view->lens.height);
        draw_set(&from_light, PLAIN, (Style){.name = "from the light", .unlit = true});
    }
    glDisable(GL_POLYGON_OFFSET_FILL);
    glColorMask(GL_TRUE, GL_TRUE, GL_TRUE, GL_TRUE);

    // Pass 2, from the eye: each fragment looks itself up in that texture.
    glBindFramebuffer(GL_FRAMEBUFFER, picture);
    glViewport(0, 0, frame->lens.width, frame->lens.height);
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
    glActiveTexture(GL_TEXTURE1);
    glBindTexture(GL_TEXTURE_2D, map->target.depth);
    glActiveTexture(GL_TEXTURE0);

    Style floor = {.vertex_shader = "shadowed.vert", .fragment_shader = "shadowed.frag"};
    Style objects = floor;
    floor.amount = set->has_shadow;
    objects.amount = set->has_shadow && settings.on_objects;
    shadow_map_set_uniforms(style_program(frame, floor), frame, 1);
    draw_set(frame, floor, objects);
}

static void draw_set(const Frame *frame, Style floor, Style objects) {
    mat4s lifted = translation((Vec3){0, set->lift, 0});
    objects.transform = &lifted;
    shadow_set_draw_floor(frame, set->floor, floor);
    draw_scene(frame, objects);
}

static const Parameter parameters[] = {
    SHADOW_SET_PARAMETERS,
    {"map-size", "Texels along each side of the map", "1024", .integer = &shadow_map_size, .min = 4,
     .max = 4096, .slide_min = 16, .slide_max = 2048, .logarithmic = true},
    {"offset", "Bias the map's depths, by polygon offset", "on", .on = &settings.offset},
    {"factor", "The bias, in texels' worth of each polygon's slope", "1.5",
     .number = &settings.factor, .min = -1e6, .max = 1e6, .slide_min = -1, .slide_max = 150},
    {"units", "More bias, in steps of the map's depth", "16", .number = &settings.units,
     .min = -1e9, .max = 1e9, .slide_min = 0, .slide_max = 1000},
    {"on-objects", "Let shadows fall on the objects, and not on the floor alone", "on",
     .on = &settings.on_objects},
    {0},
};

static const Experiment experiments[] = {
    {"The map", "Drag the camera, and the map stays. Move the light, and it changes.",
     "--view map"},
    {"The floor alone",
     "A projected shadow can do no more than this: the ring's shadow misses the platform.",
     "--on-objects off"},
    {"Acne", "With no bias, half of each texel's patch of floor lies behind the texel's one depth.",
     "--offset off --map-size 128"},
    {"Bias cures it", "Polygon offset stores each depth a little farther from the light.",
     "--offset on --map-size 128"},
    {"Too much bias", "A gap opens between each object and its shadow, so it seems to float.",
     "--factor 150"},
    {"Coarse texels", "Each texel of the map becomes one block of shadow.", "--map-size 48"},
    {"A lamp among the objects",
     "No one camera can look all round, so the map holds six, one for each face of a cube.",
     "--light -0.15,1.15,0.55 --view map"},
    {0},
};

static const Pane panes[] = {
    {"Acne", "--offset off --map-size 128", "no bias"},
    {"A gap", "--offset on --factor 150", "too much bias"},
    {"Blocks", "--map-size 48", "too few texels"},
    {"No fault", "--offset on --factor 1.5 --map-size 1024", "a little bias, and a fine map"},
    {0},
};

static const View views[] = {
    {"light", "the picture, with the light", view_annotated},
    {"map", "the light's depth buffer, beside the picture", shadow_map_view},
    {"steps", "both passes, as far as --step", shadow_map_view_steps},
    {0},
};

const Lesson shadow_map_lesson = {
    .name = "shadow-map",
    .title = "Shadow maps",
    .idea = "Draw the scene from the light, and keep its depth buffer. Whatever is farther from "
            "the light than that map says is in shadow, whether it is the floor or another object.",
    .parameters = parameters,
    .defaults = "--view light",
    .experiments = experiments,
    .compare = panes,
    .views = views,
    .slides = shadow_map_slides,
    .scenes = shadow_map_scenes,
    .draw = draw,
    .plan = shadow_map_plan,
    .destroy_plan = shadow_map_destroy_plan,
    .moves = shadow_set_moves,
    .fit = shadow_set_fit,
    .annotate = shadow_annotate,
    .measure = shadow_map_measure,
    .mark_fighting = shadow_map_mark_fighting,
    .check = shadow_map_check,
};
