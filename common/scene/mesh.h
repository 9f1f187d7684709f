// Triangles in world coordinates, grouped into named, coloured objects.
#pragma once

#include "base/memory.h"
#include "image/color.h"
#include "scene/vector.h"

enum { MESH_MAX_TRIANGLES = 10000000 };

typedef struct {
    int corners[3]; // anticlockwise, seen from the front
} Triangle;

typedef struct {
    int ends[2];
} Edge;

typedef struct {
    char name[48];
    Color color;
    bool smooth; // GL lights it as a curved surface
    int first_triangle, triangle_count;
    int first_edge, edge_count;
} Object;

typedef struct {
    ARRAY(vec3s) positions; // single precision, so that the CPU and GL start from the same numbers
    ARRAY(Triangle) triangles;
    ARRAY(Edge) edges; // the sides of the faces as they were given: a quad has no diagonal
    ARRAY(Object) objects;
} Mesh;

// Building: begin an object, add its vertices and faces, and end it.
void mesh_begin_object(Mesh *mesh, const char *name, Color color, bool smooth);
int mesh_add_vertex(Mesh *mesh, Vec3 position);
void mesh_add_face(Mesh *mesh, const int *corners, int count); // convex, and cut into a fan
void mesh_end_object(Mesh *mesh);

// Appends a moved copy of every object of `source`.
void mesh_append(Mesh *mesh, const Mesh *source, mat4s transform);
void mesh_destroy(Mesh *mesh);

static inline Vec3 mesh_position(const Mesh *mesh, int vertex) {
    return vec3_from_float(mesh->positions.items[vertex]);
}

static inline Vec3 mesh_corner(const Mesh *mesh, int triangle, int corner) {
    return mesh_position(mesh, mesh->triangles.items[triangle].corners[corner]);
}

// Out of the front, and twice the triangle's area in length.
static inline Vec3 mesh_normal(const Mesh *mesh, int triangle) {
    Vec3 a = mesh_corner(mesh, triangle, 0);
    return vec3_cross(vec3_sub(mesh_corner(mesh, triangle, 1), a),
                      vec3_sub(mesh_corner(mesh, triangle, 2), a));
}

Vec3 mesh_centroid(const Mesh *mesh, int triangle);
bool mesh_triangle_has_edge(const Mesh *mesh, int triangle, Edge edge);
int mesh_object_of(const Mesh *mesh, int triangle);
Bounds mesh_bounds(const Mesh *mesh);
Bounds mesh_object_bounds(const Mesh *mesh, int object);
