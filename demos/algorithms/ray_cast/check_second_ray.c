// The checks of ray-cast's second rays. Neither expected picture is made by sending one.
#include "lesson.h"

#include <cglm/struct.h>

#define YARD "--scene yard --size 161x121 "

static int count_on_floor(const Reference *truth) {
    int count = 0;
    for (int i = 0; i < PIXEL_COUNT(&truth->object); i++) {
        count += truth->object.pixels[i] == 0;
    }
    return count;
}

// `expected` holds the triangle that each floor pixel's second ray must meet, if any.
static void check_floor(Check *check, const char *name, const Shot *shot,
                        const IntImage *expected) {
    const Reference *truth = shot_reference(shot, shot->frame.mesh, PICK_NEAREST);
    const Shot *plain = shot_variant(shot, "--second-ray none");
    int due = 0, wrong = 0;
    for (int i = 0; i < PIXEL_COUNT(expected); i++) {
        bool is_due = expected->pixels[i] != NO_TRIANGLE;
        if (truth->object.pixels[i] == 0) {
            due += is_due;
            wrong += is_due == color_near(shot->color.pixels[i], plain->color.pixels[i]);
        }
    }
    check_that(check, name, due > 100 && percent(wrong, due) < 1,
               "%d pixels of the floor should change; %d are wrong", due, wrong);
}

// What the camera would see of the solids, with each corner moved by y times `per_height`.
static const IntImage *sheared(const Shot *shot, Vec3 per_height, Mesh *moved) {
    mat4s shear = glms_mat4_identity();
    shear.col[1] =
        (vec4s){{(float)per_height.x, (float)(1 + per_height.y), (float)per_height.z, 0}};
    mesh_append(moved, shot->frame.mesh, shear);
    for (int i = 0; i < moved->objects.items[0].triangle_count; i++) {
        moved->triangles.items[i] = (Triangle){0}; // the floor itself
    }
    return &shot_reference(shot, moved, PICK_NEAREST)->triangle;
}

void ray_cast_check_second_rays(Check *check) {
    const Shot *lit = check_shot(check, YARD "--far 100 --second-ray light");
    const Shot *mirrored = shot_variant(lit, "--second-ray mirror");
    Vec3 light = lighting_direction(&lit->frame.lens);
    Mesh flattened = {0}, upside_down = {0};
    check_floor(check, "the shadows are the solids, flattened onto the floor along the light", lit,
                sheared(lit, vec3_scale(light, -1 / light.y), &flattened));
    check_floor(check, "the mirror shows the solids turned upside down under the floor", mirrored,
                sheared(mirrored, (Vec3){0, -2, 0}, &upside_down));
    mesh_destroy(&flattened);
    mesh_destroy(&upside_down);

    int floor = count_on_floor(shot_reference(lit, lit->frame.mesh, PICK_NEAREST));
    check_that(check, "one second ray leaves each hit, or each hit on the mirror",
               algorithm_counted(lit, "second_rays") == shot_count_covered(lit) &&
                   algorithm_counted(mirrored, "second_rays") == floor,
               "%g from %d hits; %g from %d on the mirror", algorithm_counted(lit, "second_rays"),
               shot_count_covered(lit), algorithm_counted(mirrored, "second_rays"), floor);

    const Shot *boxed = check_shot(check, "--scene cubes --size 81x61 --second-ray light");
    const Shot *brute = shot_variant(boxed, "--method brute-force");
    int differing = image_count_differences(&boxed->color, &brute->color, 0);
    double each = algorithm_counted(brute, "second_tests_per_ray");
    check_that(check, "second rays use the chosen search: by brute force, all 36 triangles each",
               each == 36 && algorithm_counted(boxed, "second_tests_per_ray") < 36 &&
                   differing == 0,
               "%g tests a ray; %d pixels differ from those with boxes", each, differing);
}
