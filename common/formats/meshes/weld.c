#include "formats/meshes/weld.h"

#include <cglm/struct.h>
#include <string.h>

enum { FEWEST_SLOTS = 64 };

static uint32_t hash_of(vec3s position) {
    uint64_t hash = 0;
    for (int i = 0; i < 3; i++) {
        uint32_t bits = 0;
        memcpy(&bits, &(float){position.raw[i] + 0.0F}, sizeof bits); // -0 is 0
        hash = (hash ^ hash >> 29 ^ bits) * 0x9E3779B97F4A7C15U;
    }
    return (uint32_t)(hash >> 32);
}

// The slots are in the order of their hashes, so growing runs through both tables from end to end.
static size_t first_slot(const Welder *welder, uint32_t hash) {
    return (size_t)((uint64_t)hash * welder->size >> 32);
}

static size_t next_slot(const Welder *welder, size_t at) {
    return at + 1 < welder->size ? at + 1 : 0;
}

static void grow(Welder *welder) {
    Welder old = *welder;
    welder->size = old.size ? 2 * old.size : FEWEST_SLOTS;
    welder->slots = memory_zeroed(welder->size, sizeof *welder->slots);
    for (size_t i = 0; i < old.size; i++) {
        if (old.slots[i].vertex) {
            size_t at = first_slot(welder, old.slots[i].hash);
            while (welder->slots[at].vertex) {
                at = next_slot(welder, at);
            }
            welder->slots[at] = old.slots[i];
        }
    }
    free(old.slots);
}

int weld(Welder *welder, Mesh *mesh, Vec3 point) {
    if (4 * welder->count >= 3 * welder->size) {
        grow(welder);
    }
    vec3s position = vec3_to_float(point);
    uint32_t hash = hash_of(position);
    for (size_t at = first_slot(welder, hash);; at = next_slot(welder, at)) {
        WeldSlot *slot = &welder->slots[at];
        if (!slot->vertex) {
            *slot = (WeldSlot){hash, 1 + mesh_add_vertex(mesh, point)};
            welder->count++;
            return slot->vertex - 1;
        }
        if (slot->hash == hash &&
            glms_vec3_eqv(mesh->positions.items[slot->vertex - 1], position)) {
            return slot->vertex - 1;
        }
    }
}

void welder_destroy(Welder *welder) {
    free(welder->slots);
    *welder = (Welder){0};
}
