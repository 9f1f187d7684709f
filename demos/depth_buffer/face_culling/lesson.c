// face-culling: the back of a closed solid is always hidden, so it need not be drawn at all.
#include "lesson.h"

#include <cglm/struct.h>

enum { KEEP_ALL, DROP_BACK, DROP_FRONT, DROP_BOTH };
static const GLenum cull_modes[] = {
    [DROP_BACK] = GL_BACK, [DROP_FRONT] = GL_FRONT, [DROP_BOTH] = GL_FRONT_AND_BACK};
static const GLenum windings[] = {GL_CCW, GL_CW};

static struct {
    int cull, winding, judge;
    bool mirror, depth_test, tint;
} settings;

static void draw(const Frame *frame) {
    face_culling_draw(frame, (Style){.fragment_shader = settings.tint ? "facing.frag" : NULL});
}

void face_culling_draw(const Frame *frame, Style style) {
    mat4s model = face_culling_model(frame->scene);
    style.transform = &model;
    if (settings.depth_test) {
        glEnable(GL_DEPTH_TEST);
    }
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);

    glFrontFace(windings[settings.winding]); // GL goes by the winding on screen, not by normals
    if (settings.judge == BY_GL) {
        if (settings.cull != KEEP_ALL) {
            glEnable(GL_CULL_FACE);
            glCullFace(cull_modes[settings.cull]);
        }
        draw_scene(frame, style);
    } else {
        TriangleList kept = face_culling_on_cpu(frame);
        draw_triangle_list(frame, kept.items, kept.count, style);
        array_free(&kept);
    }
}

// A face is a front face if its normal points towards the eye. The normal's z in eye space stands
// for that only if every line of sight runs along z, and in perspective they do not.
bool face_culling_is_front(const Frame *frame, int triangle, Judge judge) {
    Face face = face_culling_face(frame, triangle);
    Vec3 to_eye = lens_towards_viewer(&frame->lens, face.centre);
    return vec3_dot(face.normal, judge == BY_NORMAL_Z ? frame->lens.back : to_eye) > 0;
}

TriangleList face_culling_on_cpu(const Frame *frame) {
    TriangleList kept = {0};
    for (int i = 0; i < frame->mesh->triangles.count; i++) {
        int dropped_by = face_culling_is_front(frame, i, settings.judge) ? DROP_FRONT : DROP_BACK;
        if (settings.cull != dropped_by && settings.cull != DROP_BOTH) {
            array_push(&kept, i);
        }
    }
    return kept;
}

static Vec3 placed(const Scene *scene, Vec3 point) {
    point.x = settings.mirror ? 2 * bounds_centre(scene->framing.bounds).x - point.x : point.x;
    return point;
}

mat4s face_culling_model(const Scene *scene) {
    return glms_mat4_mul(translation(placed(scene, (Vec3){0, 0, 0})),
                         scaling((Vec3){settings.mirror ? -1 : 1, 1, 1}));
}

Face face_culling_face(const Frame *frame, int triangle) {
    Vec3 a = placed(frame->scene, mesh_corner(frame->mesh, triangle, 0));
    Vec3 b = placed(frame->scene, mesh_corner(frame->mesh, triangle, 1));
    Vec3 c = placed(frame->scene, mesh_corner(frame->mesh, triangle, 2));
    Vec3 normal = vec3_unit(vec3_cross(vec3_sub(b, a), vec3_sub(c, a)));
    return (Face){{a, b, c},
                  vec3_scale(vec3_add(vec3_add(a, b), c), 1.0 / 3),
                  vec3_scale(normal, windings[settings.winding] == GL_CCW ? 1 : -1)};
}

static void fit(const Scene *scene, double time, Framing *framing) {
    (void)time;
    for (int i = 0; i < framing->point_count; i++) {
        framing->points[i] = placed(scene, framing->points[i]);
    }
}

static void build_gem(Scene *scene, const SceneOptions *options) {
    (void)options;
    shape_sphere(&scene->mesh, "gem", COLOR_SKY, placement((Vec3){0}, (Vec3){1, 1, 1}, 12, 0), 6);
    scene->mesh.objects.items[0].smooth = false;
}

static const Parameter parameters[] = {
    {"cull", "Which faces are dropped", "back", .choice = &settings.cull,
     .choices = "none|back|front|both"},
    {"winding", "The way round a front face's corners run", "ccw", .choice = &settings.winding,
     .choices = "ccw|cw"},
    {"cull-by", "GL, the normal against the way to the eye, or the normal's z", "gl",
     .choice = &settings.judge, .choices = "gl|cpu|normal-z"},
    {"mirror", "Scale the model by -1 in x", "off", .on = &settings.mirror},
    {"depth-test", "Enable the depth test too", "on", .on = &settings.depth_test},
    {"tint", "Paint back faces red", "on", .on = &settings.tint},
    {0},
};

static const Experiment experiments[] = {
    {"No culling and no depth test",
     "Back faces, in red, cover the front wherever they happen to be drawn later.",
     "--cull none --depth-test off"},
    {"Culling alone", "A convex solid is right with no depth test, from half the fragments.",
     "--depth-test off"},
    {"A concave solid",
     "Front faces hide each other here. With no depth test, culling cannot choose among them.",
     "--view picture --scene concave --depth-test off"},
    {"Cull the front", "The near side is gone, and the inside of the far side shows.",
     "--view picture --scene concave --cull front"},
    {"A mirror turns the winding round",
     "GL now takes the outside for the back, and drops it. The solid is seen from within, and not "
     "in red: to GL, those faces are the front.",
     "--view picture --scene concave --mirror on"},
    {"Fix: say that clockwise is the front", "A mirrored model needs glFrontFace(GL_CW).",
     "--view picture --scene concave --mirror on --winding cw"},
    {"The normals", "A face is kept if its normal leans towards the eye. Under half of them do.",
     "--view normals --eye 0,0,2.6 --target 0,0,0 --fov 55"},
    {"The wrong test: the normal's z",
     "Close up, the normal's z keeps a ring of faces that the eye cannot see: the red ones. With "
     "--ortho on it is right.",
     "--scene ball --cull-by normal-z --depth-test off --fov 70"},
    {0},
};

static const Pane panes[] = {
    {"No culling", "--cull none --depth-test off"},
    {"Culling alone", "--cull back --depth-test off"},
    {"Culling and the depth test", "--cull back --depth-test on"},
    {0},
};

static const SceneRecipe scenes[] = {
    {"gem", "a convex solid with few faces", .build = build_gem},
    {0},
};

const Lesson face_culling_lesson = {
    .name = "face-culling",
    .title = "Face culling",
    .idea = "A face of a closed solid that points away from the eye is always hidden. GL tells "
            "such a face by the winding of its corners on screen, and drops it before it makes a "
            "fragment. That is all that one convex solid needs; anything else needs depth too.",
    .parameters = parameters,
    .defaults = "--view culled",
    .experiments = experiments,
    .slides = face_culling_slides,
    .compare = panes,
    .views = face_culling_views,
    .scenes = scenes,
    .draw = draw,
    .fit = fit,
    .measure = face_culling_measure,
    .check = face_culling_check,
};
