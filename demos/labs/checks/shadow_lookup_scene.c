#include "shadow_lookup_scene.h"

// The room that is left for a bias. The starter promises both.
static const double LEAST_GAP = 0.25, LEAST_FACING = 0.35;
// A texel is about a pixel wide, so this leaves room for a filter too.
enum { BORDER_PIXELS = 3 };

// The wall is thin and stands on the floor, so that a shadow which comes loose from it shows. The
// cube floats, so that its shadow stays when the others have gone.
void yard_build(Scene *scene, Random *random) {
    Mesh *mesh = &scene->mesh;
    const Vec3 floor[] = {{-2.4, 0, 2}, {2.4, 0, 2}, {2.4, 0, -1.6}, {-2.4, 0, -1.6}};
    shape_polygon(mesh, "floor", COLOR_FLOOR, floor, 4);
    Vec3 turn = random_point(random, 1), shift = random_point(random, 0.12);
    shape_box(mesh, "wall", COLOR_GREEN,
              placement((Vec3){-1.1 + shift.x, 0.5, 0}, (Vec3){0.65, 0.5, 0.03}, 12 * turn.x, 0));
    shape_box(mesh, "platform", COLOR_SKY,
              placement((Vec3){1.1, 0.15, 0.3 + shift.z}, (Vec3){0.75, 0.15, 0.7}, 15 * turn.y, 0));
    add_cube(mesh, 1, (Vec3){1 + shift.y, 1.5, -0.5}, 0.3, random);
    scene->framing.direction = direction_at(15 * turn.z, 36);
}

Lamp yard_lamp(const Frame *frame) {
    Random random = {(uint64_t)frame->seed + 1000};
    double heading = 180 + 28 * (frame->seed % TRIAL_COUNT - 1) + random_between(&random, -6, 6);
    Vec3 eye = vec3_scale(direction_at(heading, random_between(&random, 44, 50)), 7);
    Lamp lamp = {lens_create((Camera){eye, {0, 0, 0}, 54, 3, 12}, YARD_MAP_SIZE, YARD_MAP_SIZE)};
    for (int i = 0; i < YARD_OBJECTS; i++) {
        Bounds box = mesh_object_bounds(frame->mesh, i);
        lamp.extents[i] = BOUNDS_EMPTY;
        for (int k = 0; k < 8; k++) {
            Vec3 corner = lens_world_to_screen(&lamp.lens, bounds_corner(box, k));
            lamp.extents[i] = bounds_with(lamp.extents[i], corner);
        }
    }
    return lamp;
}

bool yard_numbers(const Frame *frame, const char *name, Numbers *out) {
    const Mesh *mesh = frame->mesh;
    Lamp lamp = yard_lamp(frame);
    for (int i = 0; string_equal(name, "vertices") && i < 3 * mesh->triangles.count; i++) {
        numbers_push_point(out, mesh_corner(mesh, i / 3, i % 3));
        numbers_push_point(out, vec3_unit(mesh_normal(mesh, i / 3)));
        numbers_push_color(out, mesh->objects.items[mesh_object_of(mesh, i / 3)].color);
    }
    if (string_equal(name, "light")) {
        numbers_push_point(out, lamp.lens.camera.eye);
    } else if (string_equal(name, "light_matrix")) {
        numbers_push_matrix(
            out, glms_mat4_mul(lens_projection_matrix(&lamp.lens), lens_view_matrix(&lamp.lens)));
    }
    return out->count > 0;
}

Spot yard_spot(const Frame *frame, const Lamp *lamp, const Picture *picture, int x, int y) {
    const Mesh *mesh = frame->mesh;
    int triangle = PIXEL(&picture->triangle, x, y);
    Ray sight = lens_ray(&frame->lens, x + 0.5, y + 0.5);
    Vec3 normal = vec3_unit(mesh_normal(mesh, triangle));
    double height = vec3_dot(normal, vec3_sub(mesh_corner(mesh, triangle, 0), sight.origin));
    Spot spot = {
        vec3_along(sight.origin, sight.direction, height / vec3_dot(normal, sight.direction))};

    Ray to_light = {spot.point, vec3_unit(vec3_sub(lamp->lens.camera.eye, spot.point))};
    spot.facing = vec3_dot(normal, to_light.direction);
    Vec3 at = lens_world_to_screen(&lamp->lens, spot.point);
    for (int k = 1; k < YARD_OBJECTS; k++) { // the floor shades nothing
        const Object *object = &mesh->objects.items[k];
        Bounds box = lamp->extents[k];
        bool is_near =
            at.x > box.low.x && at.x < box.high.x && at.y > box.low.y && at.y < box.high.y;
        for (int i = 0; is_near && i < object->triangle_count; i++) {
            double t = reference_intersect(mesh, object->first_triangle + i, to_light);
            if (t > spot.gap && t > 1e-5) {
                spot.gap = t;
                spot.caster = k;
            }
        }
    }
    Color color = mesh->objects.items[mesh_object_of(mesh, triangle)].color;
    double ambient = 0.5 + 0.1 * normal.y;
    spot.dark = color_scale(color, ambient);
    spot.lit = color_scale(color, ambient + 0.4 * fmax(spot.facing, 0));
    return spot;
}

Shade yard_shade_of(const Trial *trial, int x, int y, Color color) {
    if (PIXEL(&trial->expected->triangle, x, y) == NO_TRIANGLE) {
        return SHADE_OTHER;
    }
    Lamp lamp = yard_lamp(&trial->frame);
    Spot spot = yard_spot(&trial->frame, &lamp, trial->expected, x, y);
    return color_near(color, spot.dark)  ? SHADE_DARK
           : color_near(color, spot.lit) ? SHADE_LIT
                                         : SHADE_OTHER;
}

// By a ray from each point to the light, with no map.
void yard_expect(const Frame *frame, Picture *picture) {
    picture_cast(picture, frame->mesh, &frame->lens);
    Lamp lamp = yard_lamp(frame);
    int width = picture->color.width;
    IntImage shaded = int_image_create(width, picture->color.height, 0);
    IntImage in_doubt = int_image_copy(&shaded);
    for (int i = 0; i < PIXEL_COUNT(&shaded); i++) {
        if (picture->triangle.pixels[i] != NO_TRIANGLE) {
            Spot spot = yard_spot(frame, &lamp, picture, i % width, i / width);
            shaded.pixels[i] = spot.caster;
            picture->color.pixels[i] = spot.gap > 0 ? spot.dark : spot.lit;
            in_doubt.pixels[i] = spot.facing > 0 && (spot.facing < LEAST_FACING ||
                                                     (spot.gap > 0 && spot.gap < LEAST_GAP));
        }
    }
    picture_excuse_borders(picture, &shaded);
    for (int i = 1; i < BORDER_PIXELS; i++) {
        IntImage so_far = int_image_copy(&picture->judged);
        picture_excuse_borders(picture, &so_far);
        int_image_destroy(&so_far);
    }
    for (int i = 0; i < PIXEL_COUNT(&shaded); i++) {
        picture->judged.pixels[i] &= !in_doubt.pixels[i];
    }
    int_image_destroy(&shaded);
    int_image_destroy(&in_doubt);
}
