// The set of projected-shadows: placing the light and the floor, and showing the light.
#include "projected_shadows.h"

bool projected_shadows_moves(void) {
    return isnan(shadow_set.light.x);
}

// Unless they are given, the light circles above the scene and the floor is wide enough for it.
void projected_shadows_fit(const Scene *scene, double time, Framing *framing) {
    *framing = framing_create((Vec3){0.3, 0.55, 1});
    framing_include_moved(framing, &scene->framing, (Vec3){0, shadow_set.lift, 0});
    Bounds box = framing->bounds;
    double size = fmax(bounds_radius(box), 2 * box.low.y), angle = 2.4 + 0.6 * time;
    double reach = fmax(fmax(-box.low.x, box.high.x), fmax(-box.low.z, box.high.z));
    Vec3 overhead = {bounds_centre(box).x, fmax(box.high.y, 0) + 0.7 * size, bounds_centre(box).z};
    Vec3 round = {0.4 * size * cos(angle), 0, -0.4 * size * sin(angle)};
    if (isnan(shadow_set.light.x)) {
        shadow_set.light = vec3_add(
            round, shadow_set.light_type == LIGHT_POINT ? overhead : (Vec3){0, 0.45 * size, 0});
    } else if (vec3_length(vec3_sub(shadow_set.light, overhead)) < size) {
        overhead = shadow_set.light;
    }
    if (isnan(shadow_set.floor_size)) {
        shadow_set.floor_size = round_to_digits(2 * (reach + 0.8 * size), 2);
    }
    // The picture takes in the light and the shadows, and may crop the floor.
    double s = shadow_set.floor_size / 2, shadows = reach + 0.45 * size;
    framing_include_point(framing, vec3_along(overhead, (Vec3){0, 0, -1}, 0.3 * size));
    for (int i = 0; i < 12; i++) {
        framing_include_point(framing,
                              (Vec3){shadows * cos(PI * i / 6), 0, shadows * sin(PI * i / 6)});
    }
    framing->depth_bounds =
        bounds_with(bounds_with(framing->bounds, (Vec3){-s, 0, -s}), (Vec3){s, 0, s});
}

// The light, and for a small scene its ray through each corner.
void projected_shadows_annotate(const Shot *shot, const Canvas *canvas, Inset inset) {
    const Mesh *mesh = shot->frame.mesh;
    bool is_point = shadow_set.light_type == LIGHT_POINT;
    for (int i = 0; i < mesh->positions.count && mesh->positions.count <= 8; i++) {
        Vec3 corner = vec3_add(mesh_position(mesh, i), (Vec3){0, shadow_set.lift, 0});
        Vec3 light = is_point ? shadow_set.light
                              : vec3_along(corner, vec3_unit(shadow_set.light), fabs(corner.y));
        Vec3 on_floor = vec3_lerp(light, corner, light.y / (light.y - corner.y));
        inset_world_line(canvas, inset, light, corner, 1.5, COLOR_ORANGE);
        inset_world_line(canvas, inset, corner, on_floor, 1.5,
                         color_with_opacity(COLOR_ORANGE, 0.6));
    }
    if (is_point && lens_world_to_eye(&shot->frame.lens, shadow_set.light).z < 0) {
        canvas_disc(canvas, inset_place_world(inset, shadow_set.light), 12, COLOR_ORANGE);
        canvas_disc(canvas, inset_place_world(inset, shadow_set.light), 9, COLOR_YELLOW);
    }
}
