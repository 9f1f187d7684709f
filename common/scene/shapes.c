#include "scene/shapes.h"

#include "base/number.h"

#include <cglm/struct.h>

mat4s placement(Vec3 position, Vec3 scale, double yaw, double pitch) {
    mat4s turn = glms_mat4_mul(rotation(yaw, (Vec3){0, 1, 0}), rotation(pitch, (Vec3){1, 0, 0}));
    return glms_mat4_mul(translation(position), glms_mat4_mul(turn, scaling(scale)));
}

static int add_placed(Mesh *mesh, mat4s place, Vec3 point) {
    return mesh_add_vertex(mesh, vec3_from_float(glms_mat4_mulv3(place, vec3_to_float(point), 1)));
}

void shape_polygon(Mesh *mesh, const char *name, Color color, const Vec3 *corners, int count) {
    int *vertices = memory_zeroed(count, sizeof *vertices);
    mesh_begin_object(mesh, name, color, false);
    for (int i = 0; i < count; i++) {
        vertices[i] = mesh_add_vertex(mesh, corners[i]);
    }
    mesh_add_face(mesh, vertices, count);
    mesh_end_object(mesh);
    free(vertices);
}

void shape_box(Mesh *mesh, const char *name, Color color, mat4s place) {
    static const int faces[6][4] = {{4, 5, 7, 6}, {5, 1, 3, 7}, {6, 7, 3, 2},
                                    {1, 0, 2, 3}, {0, 4, 6, 2}, {0, 1, 5, 4}};
    mesh_begin_object(mesh, name, color, false);
    int base = mesh->positions.count;
    for (int corner = 0; corner < 8; corner++) {
        add_placed(mesh, place, bounds_corner((Bounds){{-1, -1, -1}, {1, 1, 1}}, corner));
    }
    for (int i = 0; i < 6; i++) {
        const int *f = faces[i];
        mesh_add_face(mesh, (int[]){base + f[0], base + f[1], base + f[2], base + f[3]}, 4);
    }
    mesh_end_object(mesh);
}

// Joins two loops of `sides` vertices that run anticlockwise as seen from the upper one.
static void add_band(Mesh *mesh, int upper, int lower, int sides) {
    for (int side = 0; side < sides; side++) {
        int next = (side + 1) % sides;
        mesh_add_face(mesh, (int[]){upper + side, lower + side, lower + next, upper + next}, 4);
    }
}

static void add_cap(Mesh *mesh, int tip, int loop, int sides, bool tip_is_above) {
    for (int side = 0; side < sides; side++) {
        int a = loop + side, b = loop + (side + 1) % sides;
        mesh_add_face(mesh, (int[]){tip, tip_is_above ? a : b, tip_is_above ? b : a}, 3);
    }
}

static int add_level_loop(Mesh *mesh, mat4s place, double y, double radius, int sides) {
    int first = mesh->positions.count;
    for (int side = 0; side < sides; side++) {
        double angle = 2 * PI * side / sides;
        add_placed(mesh, place, (Vec3){radius * sin(angle), y, radius * cos(angle)});
    }
    return first;
}

void shape_sphere(Mesh *mesh, const char *name, Color color, mat4s place, int rings) {
    mesh_begin_object(mesh, name, color, true);
    int sides = 2 * rings, upper = add_placed(mesh, place, (Vec3){0, 1, 0});
    for (int ring = 1; ring < rings; ring++) {
        int loop =
            add_level_loop(mesh, place, cos(PI * ring / rings), sin(PI * ring / rings), sides);
        if (ring == 1) {
            add_cap(mesh, upper, loop, sides, true);
        } else {
            add_band(mesh, upper, loop, sides);
        }
        upper = loop;
    }
    add_cap(mesh, add_placed(mesh, place, (Vec3){0, -1, 0}), upper, sides, false);
    mesh_end_object(mesh);
}

void shape_cone(Mesh *mesh, const char *name, Color color, mat4s place, int sides) {
    mesh_begin_object(mesh, name, color, false);
    int rim = add_level_loop(mesh, place, -1, 1, sides);
    add_cap(mesh, add_placed(mesh, place, (Vec3){0, 1, 0}), rim, sides, true);
    int *base = memory_zeroed(sides, sizeof *base);
    for (int side = 0; side < sides; side++) {
        base[side] = rim + sides - 1 - side;
    }
    mesh_add_face(mesh, base, sides);
    free(base);
    mesh_end_object(mesh);
}

// Sweeps a circle along a closed curve that never runs straight up.
static void add_tube(Mesh *mesh, mat4s place, Vec3 (*curve)(double angle), double radius,
                     int segments, int sides) {
    int base = mesh->positions.count;
    for (int segment = 0; segment < segments; segment++) {
        double angle = 2 * PI * segment / segments;
        Vec3 ahead = vec3_unit(vec3_sub(curve(angle + 1e-4), curve(angle - 1e-4)));
        Vec3 across = vec3_unit(vec3_cross(ahead, (Vec3){0, 1, 0}));
        Vec3 up = vec3_cross(ahead, across);
        for (int side = 0; side < sides; side++) {
            double around = 2 * PI * side / sides;
            Vec3 out = vec3_along(vec3_scale(across, cos(around)), up, sin(around));
            add_placed(mesh, place, vec3_along(curve(angle), out, radius));
        }
    }
    for (int segment = 0; segment < segments; segment++) {
        add_band(mesh, base + (segment + 1) % segments * sides, base + segment * sides, sides);
    }
}

static Vec3 circle(double angle) {
    return (Vec3){0.7 * sin(angle), 0, 0.7 * cos(angle)};
}

void shape_torus(Mesh *mesh, const char *name, Color color, mat4s place, int sides) {
    mesh_begin_object(mesh, name, color, true);
    add_tube(mesh, place, circle, 0.3, 2 * sides, sides);
    mesh_end_object(mesh);
}

static Vec3 trefoil(double angle) {
    double radius = 0.56 + 0.27 * cos(3 * angle);
    return (Vec3){radius * sin(2 * angle), 0.27 * sin(3 * angle), radius * cos(2 * angle)};
}

void shape_knot(Mesh *mesh, const char *name, Color color, mat4s place, int segments, int sides) {
    mesh_begin_object(mesh, name, color, true);
    add_tube(mesh, place, trefoil, 0.16, segments, sides);
    mesh_end_object(mesh);
}
