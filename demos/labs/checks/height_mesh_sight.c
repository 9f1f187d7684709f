#include "height_mesh_sight.h"

// A line that is less far behind a cell may show, so that there is room for an offset.
static const double LEAST_HIDDEN_DISTANCE = 0.1;

static Mesh cut_cells(const HeightField *field, bool by_higher) {
    Mesh mesh = {0};
    height_field_add_to_mesh(field, &mesh, "", COLOR_WHITE);
    for (int i = 0; i < mesh.triangles.count; i += 2) {
        Triangle *pair = &mesh.triangles.items[i];
        int a = pair[0].corners[0], b = pair[0].corners[1], c = pair[0].corners[2],
            d = pair[1].corners[2];
        const float *heights = field->heights;
        if ((heights[b] + heights[d] > heights[a] + heights[c]) == by_higher) {
            pair[0] = (Triangle){{a, b, d}};
            pair[1] = (Triangle){{b, c, d}};
        }
    }
    return mesh;
}

Envelope *envelope_create(const HeightField *field, const Lens *lens) {
    Envelope *envelope = memory_zeroed(1, sizeof *envelope);
    envelope->lens = lens;
    for (int i = 0; i < 2; i++) {
        envelope->meshes[i] = cut_cells(field, i == 1);
        envelope->seen[i] = reference_create(&envelope->meshes[i], lens, PICK_NEAREST);
    }
    return envelope;
}

void envelope_destroy(Envelope *envelope) {
    for (int i = 0; i < 2; i++) {
        reference_destroy(&envelope->seen[i]);
        mesh_destroy(&envelope->meshes[i]);
    }
    free(envelope);
}

void steps_along(Steps *steps, const Envelope *envelope, Edge edge) {
    const Lens *lens = envelope->lens;
    Vec3 from = lens_world_to_screen(lens, mesh_position(envelope->meshes, edge.ends[0]));
    Vec3 to = lens_world_to_screen(lens, mesh_position(envelope->meshes, edge.ends[1]));
    bool is_steep = fabs(to.y - from.y) > fabs(to.x - from.x);
    double start = is_steep ? from.y : from.x, end = is_steep ? to.y : to.x;
    int size = is_steep ? lens->height : lens->width;
    int first = (int)clamp(fmin(start, end) + 0.5, 0, size);
    int last = (int)clamp(fmax(start, end) + 0.5, 0, size);
    steps->count = 0;
    for (int i = first; i < last; i++) {
        Vec3 at = vec3_lerp(from, to, (i + 0.5 - start) / (end - start));
        if (at.x >= 1 && at.y >= 1 && at.x < lens->width - 1 && at.y < lens->height - 1 &&
            at.z >= 0 && at.z <= 1) {
            array_push(steps, (Step){(int)at.x, (int)at.y, is_steep, at});
        }
    }
}

bool step_must_show(const Envelope *envelope, Edge edge, Step step) {
    for (const Reference *seen = envelope->seen; seen < envelope->seen + 2; seen++) {
        for (int i = 0; i < 9; i++) {
            int x = step.x + i % 3 - 1, y = step.y + i / 3 - 1;
            if (PIXEL(&seen->depth, x, y) < step.screen.z &&
                !mesh_triangle_has_edge(seen->mesh, PIXEL(&seen->triangle, x, y), edge)) {
                return false;
            }
        }
    }
    return true;
}

bool step_must_hide(const Envelope *envelope, Step step) {
    double cover = fmax(reference_farthest_around(&envelope->seen[0], step.x, step.y),
                        reference_farthest_around(&envelope->seen[1], step.x, step.y));
    return lens_distance_at(envelope->lens, step.screen.z) > cover + LEAST_HIDDEN_DISTANCE;
}

// Whatever hides a point is all but sure to show in a pixel beside it.
bool step_is_in_sight(const Envelope *envelope, Step step) {
    const Reference *seen = &envelope->seen[0];
    Ray ray = lens_ray(envelope->lens, step.screen.x, step.screen.y);
    double distance = lens_distance_at(envelope->lens, step.screen.z);
    for (int i = 0; i < 9; i++) {
        int triangle = PIXEL(&seen->triangle, step.x + i % 3 - 1, step.y + i / 3 - 1);
        if (triangle != NO_TRIANGLE &&
            reference_intersect(seen->mesh, triangle, ray) < 0.999 * distance) {
            return false;
        }
    }
    return true;
}

void step_mark(IntImage *image, Step step, int value) {
    for (int i = 0; i < 9; i++) {
        PIXEL(image, step.x + i % 3 - 1, step.y + i / 3 - 1) = value;
    }
}
