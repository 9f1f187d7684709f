#include "stencil_shadow_scene.h"

enum { ACROSS = 6, DEEP = 4, FLOOR_TRIANGLES = 2 * ACROSS * DEEP };

// The tiles show through a shadow that is blended. The ring's shadow overlaps itself and a cube's,
// the cubes stand before shadows, and two of theirs fall over the edge.
void court_build(Scene *scene, Random *random) {
    Mesh *mesh = &scene->mesh;
    for (int i = 0; i < ACROSS * DEEP; i++) {
        int column = i % ACROSS, row = i / ACROSS;
        double x = 0.8 * (column - ACROSS / 2.0), z = 0.8 * (row - DEEP / 2.0);
        const Vec3 tile[] = {{x, 0, z + 0.8}, {x + 0.8, 0, z + 0.8}, {x + 0.8, 0, z}, {x, 0, z}};
        shape_polygon(mesh, "floor", (row + column) % 2 ? COLOR_FLOOR : RGB(0xB4C4D0), tile, 4);
    }
    Vec3 turn = random_point(random, 1);
    shape_torus(mesh, "ring", COLOR_GREEN,
                placement((Vec3){-0.4, 1.5, -0.7}, (Vec3){0.65, 0.65, 0.65}, 30 * turn.x, 15), 5);
    add_cube(mesh, 0, (Vec3){-1.2 + 0.1 * turn.y, 0.55, 0.3}, 0.34, random);
    add_cube(mesh, 1, (Vec3){1.35, 1, 0.5}, 0.36, random);
    add_cube(mesh, 3, (Vec3){-1.6, 0.5, 1.15}, 0.26, random);
    scene->framing.direction = direction_at(12 * turn.z, 38);
    framing_include_point(&scene->framing, (Vec3){2.6, 0, 2});
}

static Vec3 light_of(const Frame *frame) {
    Random random = {(uint64_t)frame->seed + 1000};
    return vec3_add((Vec3){-1.2, 5, -2}, random_point(&random, 0.4));
}

bool court_is_floor(int triangle) {
    return triangle != NO_TRIANGLE && triangle < FLOOR_TRIANGLES;
}

Color court_color(const Frame *frame, int triangle) {
    const Mesh *mesh = frame->mesh;
    Color color = mesh->objects.items[mesh_object_of(mesh, triangle)].color;
    double facing = vec3_dot(vec3_unit(mesh_normal(mesh, triangle)), vec3_unit(light_of(frame)));
    return court_is_floor(triangle) ? color : color_scale(color, 0.78 + 0.22 * facing);
}

Shade court_shade_of(const Trial *trial, int x, int y, Color color) {
    int triangle = PIXEL(&trial->expected->triangle, x, y);
    if (!court_is_floor(triangle)) {
        return SHADE_OTHER;
    }
    Color lit = court_color(&trial->frame, triangle);
    return color_near(color, color_scale(lit, 0.5)) ? SHADE_DARK
           : color_near(color, lit)                 ? SHADE_LIT
                                                    : SHADE_OTHER;
}

bool court_numbers(const Frame *frame, const char *name, Numbers *out) {
    bool is_floor = string_equal(name, "floor"), is_casters = string_equal(name, "casters");
    for (int i = 0; i < 3 * frame->mesh->triangles.count; i++) {
        if (court_is_floor(i / 3) ? is_floor : is_casters) {
            numbers_push_point(out, mesh_corner(frame->mesh, i / 3, i % 3));
            numbers_push_color(out, court_color(frame, i / 3));
        }
    }
    if (string_equal(name, "light")) {
        numbers_push_point(out, light_of(frame));
    }
    return out->count > 0;
}

IntImage court_shadow_layers(const Frame *frame) {
    Vec3 light = light_of(frame);
    Mesh flat = {0};
    mesh_begin_object(&flat, "shadow", COLOR_INK, false);
    for (int i = FLOOR_TRIANGLES; i < frame->mesh->triangles.count; i++) {
        int corners[3];
        for (int k = 0; k < 3; k++) {
            Vec3 point = mesh_corner(frame->mesh, i, k);
            corners[k] =
                mesh_add_vertex(&flat, vec3_lerp(light, point, light.y / (light.y - point.y)));
        }
        mesh_add_face(&flat, corners, 3);
    }
    mesh_end_object(&flat);
    Reference reference = reference_create(&flat, &frame->lens, PICK_NEAREST);
    IntImage layers = int_image_copy(&reference.layers);
    reference_destroy(&reference);
    mesh_destroy(&flat);
    return layers;
}

void court_expect(const Frame *frame, Picture *picture) {
    picture_cast(picture, frame->mesh, &frame->lens);
    IntImage regions = court_shadow_layers(frame);
    Color color = {0};
    for (int i = 0, last = NO_TRIANGLE; i < PIXEL_COUNT(&regions); i++) {
        int triangle = picture->triangle.pixels[i];
        if (triangle != NO_TRIANGLE) {
            color = triangle == last ? color : court_color(frame, triangle);
            last = triangle;
            bool is_shaded = court_is_floor(triangle) && regions.pixels[i] > 0;
            picture->color.pixels[i] = is_shaded ? color_scale(color, 0.5) : color;
        }
        Color seen = picture->color.pixels[i];
        regions.pixels[i] = seen.r << 16 | seen.g << 8 | seen.b;
    }
    picture_excuse_borders(picture, &regions);
    int_image_destroy(&regions);
}
