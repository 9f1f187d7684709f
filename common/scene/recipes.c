// The built-in scenes that every lesson shares.
#include "base/number.h"
#include "base/random.h"
#include "base/text.h"
#include "scene/scene.h"
#include "scene/shapes.h"

#include <cglm/struct.h>

static const Vec3 FROM_THE_FRONT = {0.12, 0.16, 1};

static mat4s sized(Vec3 position, double size, double yaw, double pitch) {
    return placement(position, (Vec3){size, size, size}, yaw, pitch);
}

static void add_block(Mesh *mesh, const char *name, Color color, Vec3 centre, Vec3 half_size) {
    shape_box(mesh, name, color, placement(centre, half_size, 0, 0));
}

// Listed front to back, so that drawing them in order without a depth test is plainly wrong.
static void cubes(Scene *scene, const SceneOptions *options) {
    (void)options;
    shape_box(&scene->mesh, "blue cube", COLOR_BLUE, sized((Vec3){-0.6, -0.1, 0.55}, 0.55, -12, 8));
    shape_box(&scene->mesh, "orange cube", COLOR_ORANGE, sized((Vec3){0, 0.2, 0}, 0.62, 62, 24));
    shape_box(&scene->mesh, "green cube", COLOR_GREEN, sized((Vec3){0.7, -0.1, -0.6}, 0.6, -8, -6));
}

static void block(Scene *scene, const SceneOptions *options) {
    (void)options;
    add_block(&scene->mesh, "block", COLOR_BLUE, (Vec3){0, 0, 0}, (Vec3){0.8, 0.5, 0.5});
    scene->framing.direction = (Vec3){0.45, 0.62, 1};
}

// All above y = 0, so that they can cast shadows on it.
static void solids(Scene *scene, const SceneOptions *options) {
    (void)options;
    Mesh *mesh = &scene->mesh;
    shape_torus(mesh, "blue ring", COLOR_BLUE, sized((Vec3){0.1, 0.95, 0.1}, 0.72, 15, 50), 20);
    shape_box(mesh, "orange cube", COLOR_ORANGE, sized((Vec3){1.25, 0.42, -0.45}, 0.38, -15, 0));
    shape_sphere(mesh, "green ball", COLOR_GREEN, sized((Vec3){-0.45, 0.42, 1.3}, 0.4, 0, 0), 16);
    shape_cone(mesh, "pink cone", COLOR_PINK,
               placement((Vec3){-1.3, 1.0, -0.5}, (Vec3){0.42, 0.58, 0.42}, 0, 0), 24);
}

static void ball(Scene *scene, const SceneOptions *options) {
    int rings = options->triangles ? (int)lround(0.5 + sqrt(0.25 + options->triangles / 4.0)) : 12;
    shape_sphere(&scene->mesh, "ball", COLOR_SKY, glms_mat4_identity(), max_int(rings, 2));
}

static void knot(Scene *scene, const SceneOptions *options) {
    int triangles = options->triangles ? options->triangles : 3000;
    int sides = max_int(3, (int)sqrt(triangles / 16.0));
    shape_knot(&scene->mesh, "knot", COLOR_SKY, sized((Vec3){0, 0, 0}, 1, 20, 65),
               max_int(6, triangles / (2 * sides)), sides);
}

static void polygon(Scene *scene, const SceneOptions *options) {
    (void)options;
    const Vec3 corners[] = {{-0.5, 1, 0.5}, {0.5, 1, 0.5}, {0.5, 1, -0.5}, {-0.5, 1, -0.5}};
    shape_polygon(&scene->mesh, "blue square", COLOR_BLUE, corners, 4);
}

static void sombrero(Scene *scene, const SceneOptions *options) {
    scene->field = height_field_sombrero(options->grid ? options->grid : 49);
    height_field_add_to_mesh(&scene->field, &scene->mesh, "sombrero", COLOR_SKY);
    scene->framing.direction = (Vec3){0.55, 0.52, 1};
}

static void terrain(Scene *scene, const SceneOptions *options) {
    scene->field = height_field_terrain(options->grid ? options->grid : 65, options->seed);
    height_field_add_to_mesh(&scene->field, &scene->mesh, "terrain", COLOR_GREEN);
    scene->framing.direction = (Vec3){0.55, 0.52, 1};
}

static void cards(Scene *scene, const SceneOptions *options) {
    (void)options;
    const int layers[] = {2, 4, 0, 3, 1}; // out of order, to give a sort some work
    for (int i = 0; i < COUNT_OF(layers); i++) {
        double x = 0.5 * (layers[i] - 2), y = layers[i] % 2 ? 0.25 : -0.2, z = -0.4 * layers[i];
        const Vec3 corners[] = {{x - 0.8, y - 0.6, z}, {x + 0.8, y - 0.5, z}, {x, y + 0.85, z}};
        shape_polygon(&scene->mesh, phrase("%s card", palette(i).name).text, palette(i).color,
                      corners, 3);
    }
    scene->framing.direction = FROM_THE_FRONT;
}

// Each triangle's tip lies over the next one's base, and none touches another.
static void cycle(Scene *scene, const SceneOptions *options) {
    (void)options;
    const Vec3 blade[] = {{-1.25, -0.72, -0.3}, {1.6, -0.42, 0.36}, {-1.25, -0.08, -0.3}};
    for (int i = 0; i < 3; i++) {
        double c = cos(2 * PI * i / 3), s = sin(2 * PI * i / 3);
        Vec3 corners[3];
        for (int k = 0; k < 3; k++) {
            Vec3 p = blade[k];
            corners[k] = (Vec3){c * p.x - s * p.y, s * p.x + c * p.y, p.z};
        }
        shape_polygon(&scene->mesh, phrase("%s triangle", palette(i).name).text, palette(i).color,
                      corners, 3);
    }
    scene->framing.direction = FROM_THE_FRONT;
}

static void interpenetrating(Scene *scene, const SceneOptions *options) {
    (void)options;
    shape_polygon(&scene->mesh, "blue triangle", COLOR_BLUE,
                  (Vec3[]){{-1.5, -0.8, 0.6}, {1.3, -0.5, -0.6}, {-0.4, 1, 0.1}}, 3);
    shape_polygon(&scene->mesh, "orange triangle", COLOR_ORANGE,
                  (Vec3[]){{-1.4, 0.1, -0.7}, {1, -0.95, 0.7}, {1.4, 0.8, 0.5}}, 3);
    scene->framing.direction = FROM_THE_FRONT;
}

// No one depth for the ramp puts it both over the near marker and under the far one.
static void long_polygon(Scene *scene, const SceneOptions *options) {
    (void)options;
    shape_polygon(&scene->mesh, "long blue ramp", COLOR_BLUE,
                  (Vec3[]){{-1.3, 0, 2.2}, {1.3, 0, 2.2}, {0, 0, -4.5}}, 3);
    shape_polygon(&scene->mesh, "orange marker, above", COLOR_ORANGE,
                  (Vec3[]){{-0.55, 0.02, -1.3}, {0.55, 0.02, -1.3}, {0, 0.95, -1.3}}, 3);
    shape_polygon(&scene->mesh, "green marker, below", COLOR_GREEN,
                  (Vec3[]){{0.7, -0.02, 1.7}, {-0.7, -0.02, 1.7}, {0, -1, 1.7}}, 3);
    scene->framing.direction = (Vec3){0.75, 0.5, 1};
}

static void coplanar(Scene *scene, const SceneOptions *options) {
    (void)options;
    shape_polygon(&scene->mesh, "blue wall", COLOR_BLUE,
                  (Vec3[]){{-1.5, -0.75, 0}, {0.25, -0.75, 0}, {0.25, 0.75, 0}, {-1.5, 0.75, 0}},
                  4);
    shape_polygon(&scene->mesh, "green wall", COLOR_GREEN,
                  (Vec3[]){{0.25, -0.75, 0}, {1.5, -0.75, 0}, {1.5, 0.25, 0}, {0.25, 0.25, 0}}, 4);
    shape_polygon(&scene->mesh, "orange poster", COLOR_ORANGE,
                  (Vec3[]){{-0.5, -0.25, 0}, {1, 0, 0}, {0.5, 1.125, 0}}, 3);
}

// A letter U, extruded.
static void concave(Scene *scene, const SceneOptions *options) {
    (void)options;
    static const double outline[8][2] = {{-1, -0.7},   {1, -0.7},     {1, 0.7},     {0.45, 0.7},
                                         {0.45, -0.2}, {-0.45, -0.2}, {-0.45, 0.7}, {-1, 0.7}};
    static const int quads[3][4] = {{0, 1, 4, 5}, {1, 2, 3, 4}, {0, 5, 6, 7}};
    Mesh *mesh = &scene->mesh;
    mesh_begin_object(mesh, "channel", COLOR_ORANGE, false);
    for (int i = 0; i < 16; i++) {
        mesh_add_vertex(mesh, (Vec3){outline[i % 8][0], outline[i % 8][1], i < 8 ? 0.6 : -0.6});
    }
    for (int i = 0; i < 3; i++) {
        const int *q = quads[i];
        mesh_add_face(mesh, q, 4);
        mesh_add_face(mesh, (int[]){8 + q[3], 8 + q[2], 8 + q[1], 8 + q[0]}, 4);
    }
    for (int i = 0; i < 8; i++) {
        mesh_add_face(mesh, (int[]){i, 8 + i, 8 + (i + 1) % 8, (i + 1) % 8}, 4);
    }
    mesh_end_object(mesh);
    scene->framing.direction = (Vec3){1.1, 0.55, 1};
}

// The walls and the beam run on behind the eye, so they must be clipped.
static void inside(Scene *scene, const SceneOptions *options) {
    (void)options;
    Mesh *mesh = &scene->mesh;
    add_block(mesh, "room", COLOR_SKY, (Vec3){0, 0, 0}, (Vec3){2, 1.2, 4});
    add_block(mesh, "orange beam", COLOR_ORANGE, (Vec3){-0.8, 0.55, 0}, (Vec3){0.12, 0.12, 4.5});
    add_block(mesh, "green pillar", COLOR_GREEN, (Vec3){0.9, 0, -1.6}, (Vec3){0.25, 1.5, 0.25});
    shape_box(mesh, "pink crate", COLOR_PINK, sized((Vec3){-0.5, -0.8, -2.4}, 0.5, 30, 0));
    scene->framing.has_pose = true;
    scene->framing.eye = (Vec3){0.4, 0.1, 2.2};
    scene->framing.target = (Vec3){-0.1, -0.1, -1};
}

static Vec3 random_point(Random *random, Vec3 reach) {
    double x = random_between(random, -reach.x, reach.x);
    double y = random_between(random, -reach.y, reach.y);
    return (Vec3){x, y, random_between(random, -reach.z, reach.z)};
}

// Triangles shrink as their number grows, so each one cuts about as many others.
static void soup(Scene *scene, const SceneOptions *options) {
    int count = options->triangles ? options->triangles : 24;
    Random random = {(uint64_t)options->seed};
    double size = 2.6 / cbrt(count + 2);
    for (int i = 0; i < count; i++) {
        Vec3 centre = random_point(&random, (Vec3){1, 0.55, 0.7}), corners[3];
        for (int k = 0; k < 3; k++) {
            corners[k] = vec3_add(centre, random_point(&random, (Vec3){size, size, size}));
        }
        shape_polygon(&scene->mesh, phrase("%s triangle", palette(i).name).text, palette(i).color,
                      corners, 3);
    }
    scene->framing.direction = FROM_THE_FRONT;
}

const SceneRecipe scene_recipes[] = {
    {"cubes", "three cubes that cut through each other", .build = cubes},
    {"block", "one box, square to the axes", .build = block},
    {"solids", "a ring, a cube, a ball and a cone", .build = solids},
    {"ball", "a convex solid", .build = ball, .uses_triangles = true},
    {"concave", "a solid that hides parts of itself", .build = concave},
    {"knot", "a smooth tube that crosses itself", .build = knot, .uses_triangles = true},
    {"polygon", "one level square at y = 1", .build = polygon},
    {"sombrero", "the height field sin(r) / r", .build = sombrero, .is_height_field = true},
    {"terrain", "a height field of generated ridges", .build = terrain, .uses_seed = true,
     .is_height_field = true},
    {"cards", "parallel triangles, as in a 2.5D scene", .build = cards},
    {"cycle", "three triangles, each in front of the next", .build = cycle},
    {"interpenetrating", "two triangles that cut through each other", .build = interpenetrating},
    {"long-polygon", "a ramp that no single depth describes", .build = long_polygon},
    {"coplanar", "faces that meet and overlap in one plane", .build = coplanar},
    {"inside", "a room, with the camera in it", .build = inside},
    {"soup", "random triangles", .build = soup, .uses_seed = true, .uses_triangles = true},
    {0},
};
