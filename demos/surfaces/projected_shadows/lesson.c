// projected-shadows: a shadow on a floor is the caster drawn again, flattened by a matrix.
//
// The matrix is the easy part. The flattened copy lies exactly in the floor, overlaps itself, runs
// on past the floor's edge, and exists even for things that can cast no shadow.
#include "lesson.h"

#include <cglm/struct.h>

static const double DARKENING = 0.35;

static struct { bool fight, double_blend, spill, anti_shadow, false_shadow; } settings;

int projected_shadows_derivation;

static void draw_floor(const Frame *frame, Vec3 middle);
static void draw_shadow(const Frame *frame, mat4s placed, Vec3 light);

static void draw(const Frame *frame) {
    Color sky = COLOR_BACKGROUND;
    glEnable(GL_DEPTH_TEST);
    glClearStencil(settings.spill); // the fault: every pixel counts as floor
    glClearColor(sky.r / 255.0F, sky.g / 255.0F, sky.b / 255.0F, settings.spill);
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT | GL_STENCIL_BUFFER_BIT);
    Vec3 moved = projected_shadows_moved(); // 0, unless --derivation has stopped half way
    Vec3 floor = vec3_add(set->floor, moved);
    draw_floor(frame, floor);

    bool is_point = set->light_type == LIGHT_POINT;
    Vec3 light = shadow_set_towards_light(set->floor);
    mat4s placed = translation((Vec3){0, set->lift, 0});
    bool floor_is_lit = light.y > 0 || (light.y < 0 && settings.false_shadow);
    bool floor_faces_us = lens_towards_viewer(&frame->lens, floor).y > 0;
    bool is_projected =
        projected_shadows_derivation < AS_GIVEN || projected_shadows_derivation > MOVED;
    if (set->has_shadow && is_projected && floor_is_lit && floor_faces_us) {
        draw_shadow(frame, placed, light);
    }
    glDisable(GL_STENCIL_TEST);

    placed = translation(shadow_set_lifted(moved));
    Vec3 from = is_point ? bounds_centre(frame->scene->framing.bounds) : (Vec3){0};
    draw_scene(frame, (Style){.transform = &placed, .light = vec3_sub(set->light, from)});
}

// Takes a point along the light's ray to the floor, y = 0. cglm's matrices are [column][row].
static mat4s shadow_matrix(Vec3 light) {
    mat4s m = glms_mat4_identity();
    if (set->light_type == LIGHT_DIRECTIONAL) {
        m.col[1] = (vec4s){{(float)(-light.x / light.y), 0, (float)(-light.z / light.y), 0}};
        return m;
    }
    mat4s to_origin = translation(vec3_scale(light, -1));
    // With the light at the origin this is a perspective projection: w = y / -y_l.
    m.raw[1][3] = (float)(-1 / light.y);
    m.raw[3][3] = 0;
    mat4s projected = glms_mat4_mul(m, to_origin);
    mat4s moved_back = glms_mat4_mul(translation(light), projected);
    return projected_shadows_derivation == PROJECTED ? projected : moved_back;
}

// Marks the floor's pixels with a 1 in the stencil buffer.
static void draw_floor(const Frame *frame, Vec3 middle) {
    glEnable(GL_STENCIL_TEST);
    glStencilFunc(GL_ALWAYS, 1, 0xFF);
    glStencilOp(GL_KEEP, GL_KEEP, GL_REPLACE);
    shadow_set_draw_floor(frame, middle, PLAIN);
}

static void draw_shadow(const Frame *frame, mat4s placed, Vec3 light) {
    // The matrix is for a floor through the origin, so go there and back.
    mat4s there = translation(vec3_scale(set->floor, -1)), back = translation(set->floor);
    mat4s flattened =
        glms_mat4_mul(back, glms_mat4_mul(shadow_matrix(light), glms_mat4_mul(there, placed)));
    Style style = {"shadow", &flattened, COLOR_INK, .unlit = true, .transparency = 1 - DARKENING};

    // Only on marked pixels, and each loses its mark as it is darkened.
    glStencilFunc(GL_EQUAL, 1, 0xFF);
    glStencilOp(GL_KEEP, GL_KEEP, settings.double_blend ? GL_KEEP : GL_ZERO);
    glEnable(GL_BLEND);
    glBlendFunc(GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA);
    if (frame->depth_format == DEPTH_16) {
        // No stencil comes with 16 bits, so the mark is in alpha: subtract the darkening times it.
        style = (Style){"shadow", &flattened, color_scale(COLOR_FLOOR, DARKENING), .unlit = true};
        glBlendEquation(GL_FUNC_REVERSE_SUBTRACT);
        glBlendFuncSeparate(GL_DST_ALPHA, GL_ONE, settings.double_blend ? GL_ZERO : GL_ONE, GL_ONE);
    }
    // The marks already say where the floor is, so there is no need to fight it for depth.
    glDepthFunc(settings.fight ? GL_LESS : GL_ALWAYS);
    glDepthMask(GL_FALSE);
    // Above the light w turns negative, and the clipper drops those points if it is left to divide.
    style.divide_early = settings.anti_shadow;
    if (!settings.false_shadow) {
        glEnable(GL_CLIP_DISTANCE0); // what is under the floor casts nothing on it
        style.clip_planes[0] = (vec4s){{0, 1, 0, (float)(set->lift - set->floor.y)}};
    }
    draw_scene(frame, style);

    glDisable(GL_CLIP_DISTANCE0);
    glDisable(GL_BLEND);
    glDepthMask(GL_TRUE);
    glDepthFunc(GL_LESS);
}

static const Parameter parameters[] = {
    SHADOW_SET_PARAMETERS,
    {"fight", "Fault: test the shadow's depth against the floor's", "off", .on = &settings.fight},
    {"double-blend", "Fault: darken a pixel once for every triangle", "off",
     .on = &settings.double_blend},
    {"spill", "Fault: draw the shadow where there is no floor", "off", .on = &settings.spill},
    {"anti-shadow", "Fault: divide by w before clipping", "off", .on = &settings.anti_shadow},
    {"false-shadow", "Fault: let a caster or a light under the floor count", "off",
     .on = &settings.false_shadow},
    {"derivation", "Stop after one step of T(l) M T(−l), and show the origin", "off",
     .choice = &projected_shadows_derivation, .choices = "off|given|move|project|move-back"},
    {0},
};

static const Experiment experiments[] = {
    {"One polygon", "Each corner lands where the light's ray through it meets the floor.",
     "--scene polygon"},
    {"A directional light",
     "Parallel rays: a shear, with no perspective, so the shadow keeps its size.",
     "--scene polygon --light-type directional"},
    {"Fighting with the floor", "Shadow and floor lie in one plane.", "--fight on"},
    {"Double blending", "Every layer of the caster darkens the floor again.", "--double-blend on"},
    {"Spill", "The matrix projects onto a plane, and a plane has no edge.",
     "--spill on --floor-size 3.4"},
    {"Anti-shadow", "The square is above the light, yet it is projected down through it.",
     "--scene polygon --light 0.2,0.55,0.2 --anti-shadow on"},
    {"False shadow", "The casters are under the floor, yet they are projected up onto it.",
     "--lift -1.7 --light 0,1.4,0 --floor-size 2.6 --false-shadow on"},
    {"Step 1: move the light to the origin",
     "T(−l) takes everything with it, so the floor is now at y = −y_l.",
     DERIVATION_SET "--derivation move"},
    {"Step 2: project", "From the origin, M is a plain perspective projection onto that floor.",
     DERIVATION_SET "--derivation project"},
    {"Step 3: move back", "T(l) returns the floor to y = 0, with the shadow on it.",
     DERIVATION_SET "--derivation move-back"},
    {0},
};

static const Pane panes[] = {
    {"Fighting", "--fight on", "shadow and floor share a plane"},
    {"Double blending", "--double-blend on", "each layer darkens again"},
    {"Spill", "--spill on --floor-size 3.4", "a plane has no edge"},
    {"Anti-shadow", "--anti-shadow on --lift 1 --light 0,0.6,0.4",
     "the light is below the casters"},
    {"False shadow", "--false-shadow on --lift -1.7 --light 0,1.4,0 --floor-size 2.6",
     "the casters are under the floor"},
    {"No fault", SHADOW_NO_FAULTS, "stencil, a clip plane, and w left alone"},
    {0},
};

static const View views[] = {
    {"light", "the picture, with the light and its rays", view_annotated},
    {0},
};

const Lesson projected_shadows_lesson = {
    .name = "projected-shadows",
    .title = "Projected shadows",
    .idea = "Draw the caster a second time through T(l) M T(−l), which projects it from the light "
            "onto the floor. Five things can then go wrong, and each has a switch.",
    .parameters = parameters,
    .defaults = "--scene solids --view light",
    .experiments = experiments,
    .compare = panes,
    .views = views,
    .slides = projected_shadows_slides,
    .draw = draw,
    .moves = shadow_set_moves,
    .fit = projected_shadows_fit,
    .annotate = projected_shadows_annotate,
    .measure = projected_shadows_measure,
    .mark_fighting = projected_shadows_mark_fighting,
    .check = projected_shadows_check,
};
