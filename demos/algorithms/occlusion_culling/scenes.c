// The scene of occlusion-culling: a city of boxes.
#include "lesson.h"

#include <cglm/struct.h>

int occlusion_culling_objects;

static void destroy_world(void *world) {
    indexed_city_destroy(world);
    free(world);
}

// The scene's mesh is one cube. Everything in the city is an instance of it.
static void build_city(Scene *scene, const SceneOptions *options) {
    IndexedCity world = indexed_city_create(occlusion_culling_objects, options->seed);
    scene->own = memory_copy(&world, 1, sizeof world);
    scene->destroy_own = destroy_world;
    scene->triangle_count = BOX_TRIANGLES * world.city.parts.count;
    shape_box(&scene->mesh, "box", COLOR_GREY, glms_mat4_identity());

    scene->framing.depth_bounds = box_bounds(world.city.extent);
    scene->framing.elbow_room = 0.5;
}

// The side view takes in the street ahead, and not the whole city.
void occlusion_culling_fit(const Scene *scene, double time, Framing *framing) {
    (void)scene;
    Vec3 eye, target;
    city_walk(time, &eye, &target);
    framing_include_point(framing, vec3_lerp(eye, target, 2));
}

Phrase occlusion_culling_name_part(const void *context, int instance) {
    const PartList *list = context;
    return city_part_name(list->city, list->parts[instance]);
}

const SceneRecipe occlusion_culling_scenes[] = {
    {"city", "a city of --objects buildings", .build = build_city, .uses_seed = true},
    {0},
};
