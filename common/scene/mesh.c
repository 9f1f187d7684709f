#include "scene/mesh.h"

#include "base/number.h"

#include <cglm/struct.h>
#include <stdio.h>

void mesh_begin_object(Mesh *mesh, const char *name, Color color, bool smooth) {
    Object object = {.color = color,
                     .smooth = smooth,
                     .first_triangle = mesh->triangles.count,
                     .first_edge = mesh->edges.count};
    snprintf(object.name, sizeof object.name, "%.*s", (int)sizeof object.name - 1, name);
    array_push(&mesh->objects, object);
}

int mesh_add_vertex(Mesh *mesh, Vec3 position) {
    array_push(&mesh->positions, vec3_to_float(position));
    return mesh->positions.count - 1;
}

void mesh_add_face(Mesh *mesh, const int *corners, int count) {
    for (int i = 2; i < count; i++) {
        array_push(&mesh->triangles, (Triangle){{corners[0], corners[i - 1], corners[i]}});
    }
    for (int i = 0; i < count; i++) {
        int from = corners[i], to = corners[(i + 1) % count];
        array_push(&mesh->edges, (Edge){{min_int(from, to), max_int(from, to)}});
    }
}

static void sort_vertices(int *vertices, int count) {
    enum { FEW = 32 };
    if (count > FEW) {
        qsort(vertices, count, sizeof *vertices, compare_ints);
        return;
    }
    for (int i = 1; i < count; i++) {
        int vertex = vertices[i], at = i;
        for (; at > 0 && vertices[at - 1] > vertex; at--) {
            vertices[at] = vertices[at - 1];
        }
        vertices[at] = vertex;
    }
}

// Returns how many are left. They are dealt out by their first ends, which takes linear time and
// leaves only the few edges at each vertex to be sorted.
static int sort_without_repeats(Edge *edges, int count) {
    int low = edges[0].ends[0], high = low, kept = 0;
    for (int i = 1; i < count; i++) {
        low = min_int(low, edges[i].ends[0]);
        high = max_int(high, edges[i].ends[0]);
    }
    int piles = high - low + 1;
    int *starts = memory_zeroed(piles + 1, sizeof *starts);
    int *seconds = memory_zeroed(count, sizeof *seconds);
    for (int i = 0; i < count; i++) {
        starts[edges[i].ends[0] - low]++;
    }
    for (int pile = 1; pile <= piles; pile++) {
        starts[pile] += starts[pile - 1];
    }
    for (int i = 0; i < count; i++) {
        seconds[--starts[edges[i].ends[0] - low]] = edges[i].ends[1];
    }
    for (int pile = 0; pile < piles; pile++) {
        sort_vertices(seconds + starts[pile], starts[pile + 1] - starts[pile]);
        for (int i = starts[pile]; i < starts[pile + 1]; i++) {
            if (i == starts[pile] || seconds[i] != seconds[i - 1]) {
                edges[kept++] = (Edge){{low + pile, seconds[i]}};
            }
        }
    }
    free(starts);
    free(seconds);
    return kept;
}

void mesh_end_object(Mesh *mesh) {
    Object *object = &mesh->objects.items[mesh->objects.count - 1];
    object->triangle_count = mesh->triangles.count - object->first_triangle;
    int added = mesh->edges.count - object->first_edge;
    if (added > 0) { // an edge between two faces was added by both
        object->edge_count = sort_without_repeats(mesh->edges.items + object->first_edge, added);
        mesh->edges.count = object->first_edge + object->edge_count;
    }
}

void mesh_append(Mesh *mesh, const Mesh *source, mat4s transform) {
    int base = mesh->positions.count;
    for (int i = 0; i < source->objects.count; i++) {
        Object object = source->objects.items[i];
        object.first_triangle += mesh->triangles.count;
        object.first_edge += mesh->edges.count;
        array_push(&mesh->objects, object);
    }
    for (int i = 0; i < source->positions.count; i++) {
        array_push(&mesh->positions, glms_mat4_mulv3(transform, source->positions.items[i], 1));
    }
    for (int i = 0; i < source->triangles.count; i++) {
        const int *corners = source->triangles.items[i].corners;
        array_push(&mesh->triangles,
                   (Triangle){{base + corners[0], base + corners[1], base + corners[2]}});
    }
    for (int i = 0; i < source->edges.count; i++) {
        const int *ends = source->edges.items[i].ends;
        array_push(&mesh->edges, (Edge){{base + ends[0], base + ends[1]}});
    }
}

void mesh_destroy(Mesh *mesh) {
    array_free(&mesh->positions);
    array_free(&mesh->triangles);
    array_free(&mesh->edges);
    array_free(&mesh->objects);
}

Vec3 mesh_centroid(const Mesh *mesh, int triangle) {
    Vec3 sum = vec3_add(mesh_corner(mesh, triangle, 0), mesh_corner(mesh, triangle, 1));
    return vec3_scale(vec3_add(sum, mesh_corner(mesh, triangle, 2)), 1.0 / 3);
}

bool mesh_triangle_has_edge(const Mesh *mesh, int triangle, Edge edge) {
    int shared = 0;
    for (int i = 0; i < 3; i++) {
        int corner = mesh->triangles.items[triangle].corners[i];
        shared += corner == edge.ends[0] || corner == edge.ends[1];
    }
    return shared == 2;
}

int mesh_object_of(const Mesh *mesh, int triangle) {
    int low = 0, high = mesh->objects.count - 1;
    while (low < high) {
        int middle = (low + high + 1) / 2;
        if (mesh->objects.items[middle].first_triangle <= triangle) {
            low = middle;
        } else {
            high = middle - 1;
        }
    }
    return low;
}

static Bounds triangle_bounds(const Mesh *mesh, int first, int count) {
    Bounds bounds = BOUNDS_EMPTY;
    for (int triangle = first; triangle < first + count; triangle++) {
        for (int corner = 0; corner < 3; corner++) {
            bounds = bounds_with(bounds, mesh_corner(mesh, triangle, corner));
        }
    }
    return bounds;
}

Bounds mesh_bounds(const Mesh *mesh) {
    return triangle_bounds(mesh, 0, mesh->triangles.count);
}

Bounds mesh_object_bounds(const Mesh *mesh, int object) {
    const Object *chosen = &mesh->objects.items[object];
    return triangle_bounds(mesh, chosen->first_triangle, chosen->triangle_count);
}
