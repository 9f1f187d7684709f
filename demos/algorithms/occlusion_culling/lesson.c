// occlusion-culling: the cheapest triangle is one that GL is never given. With the right tests
// first, a frame costs what can be seen, however large the world is.
#include "lesson.h"

enum { BOXES_A_CALL = 2048 };

static const Vec3 TOWARDS_SUN = {-0.35, 0.75, -0.55};

static struct {
    int culling, bounds;
    bool reuse;
    double map_range;
} settings;

// Culling only says what may be visible. The depth test still decides what is.
static void draw(const Frame *frame) {
    const IndexedCity *world = frame->scene->own;
    const Survivors *survivors = frame->plan;
    glEnable(GL_DEPTH_TEST);
    glEnable(GL_CULL_FACE);
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);

    for (int first = 0; first < survivors->parts.count; first += BOXES_A_CALL) {
        PartList list = {&world->city, survivors->parts.items + first};
        int count = min_int(survivors->parts.count - first, BOXES_A_CALL);
        Instance boxes[BOXES_A_CALL];
        for (int i = 0; i < count; i++) {
            boxes[i] = world->city.parts.items[list.parts[i]];
        }
        bind_instances(frame, boxes, count, (InstanceNames){occlusion_culling_name_part, &list},
                       (Style){.light = TOWARDS_SUN, .fragment_shader = "city.frag"});
        glDrawArraysInstanced(GL_TRIANGLES, 0, 3 * BOX_TRIANGLES, count);
    }
}

// The culling itself is in visibility/culling/culling.c.
static void *plan(const Frame *frame, const void *last) {
    Survivors survivors =
        cull_city_on_grid(frame->scene->own, &frame->lens, settings.culling, settings.bounds,
                          settings.reuse ? last : NULL, gl_integer(GL_SUBPIXEL_BITS));
    return memory_copy(&survivors, 1, sizeof survivors);
}

static void destroy_plan(void *survivors) {
    survivors_destroy(survivors);
    free(survivors);
}

static const Parameter parameters[] = {
    {"culling", "What is tested before drawing", "occlusion", .choice = &settings.culling,
     .choices = "none|frustum|octree|occlusion"},
    {"objects", "Buildings in the city", "10000", .integer = &occlusion_culling_objects, .min = 1,
     .max = CITY_MOST_BUILDINGS, .logarithmic = true, .rebuilds_scene = true},
    {"bounds", "The volume that is tested against the frustum", "box", .choice = &settings.bounds,
     .choices = "box|sphere"},
    {"reuse", "Start from the last frame's occluders", "on", .on = &settings.reuse},
    {"map-range", "Metres from the middle of the map to its edge", "260",
     .number = &settings.map_range, .min = 20, .max = 30000, .logarithmic = true},
    {0},
};

static const Experiment experiments[] = {
    {"Draw everything",
     "The picture is right, but GL is given all 10,000 buildings, even those behind the camera.",
     "--culling none"},
    {"Outside, inside, crossing",
     "One test of a building's bounds settles all of its parts, unless they cross the view's edge.",
     "--culling frustum --view bounds"},
    {"Frustum culling",
     "Only the wedge in view is drawn. Every building is still tested, on every frame.",
     "--culling frustum"},
    {"Bounding spheres",
     "A sphere is simpler to test than a box, but looser: more of them cross the view's edge.",
     "--culling frustum --bounds sphere --map-range 110"},
    {"An octree",
     "One test settles a whole node. The same buildings are drawn, for a fraction of the tests.",
     "--culling octree --map-range 700"},
    {"Occlusion culling",
     "The nearest buildings hide nearly all the rest. A hidden node is dropped whole, with any "
     "part of it that is outside the view.",
     "--map-range 700"},
    {"The depth pyramid",
     "Each level holds the farthest depth of four cells below. A box beyond that is hidden.",
     "--view pyramid"},
    {"Reusing the last frame",
     "Nearly every occluder is known from the frame before. Turn reuse off, and each is added "
     "anew.",
     "--lead-in 1"},
    {"A million buildings",
     "The city is 100 times the size, yet the same buildings are drawn, for a few more tests.",
     "--objects 1000000 --map-range 16000"},
    {"Above the roofs",
     "From here little hides anything else, so far more is drawn. Culling saves only what is "
     "unseen.",
     "--eye -150,160,-60 --target 80,0,40 --map-range 700"},
    {"As the world grows", "Only with occlusion culling does the number drawn stop growing.",
     "--view growth --eye 22,2,0 --target 62,11,0"},
    {0},
};

const Lesson occlusion_culling_lesson = {
    .name = "occlusion-culling",
    .title = "Occlusion culling",
    .idea = "A renderer should not slow down as its world grows. Cheap tests on bounding volumes "
            "drop what is outside the view or behind nearer things, whole districts at a time. "
            "The depth test sorts out the few that are left, and the picture is the same.",
    .parameters = parameters,
    .defaults = "--view map --fov 55",
    .experiments = experiments,
    .views = occlusion_culling_views,
    .scenes = occlusion_culling_scenes,
    .accepts = OWN_SCENES_ONLY,
    .fit = occlusion_culling_fit,
    .walk = city_walk,
    .plan = plan,
    .destroy_plan = destroy_plan,
    .draw = draw,
    .slides = occlusion_culling_slides,
    .measure = occlusion_culling_measure,
    .mark_fighting = occlusion_culling_mark_fighting,
    .check = occlusion_culling_check,
};
