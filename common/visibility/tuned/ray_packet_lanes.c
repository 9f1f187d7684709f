#include "visibility/tuned/ray_packet.h"

#include "base/number.h"
#include "visibility/tuned/ray_leaf.h"

static inline void put_in_order(uint64_t *a, uint64_t *b) {
    uint64_t least = *a < *b ? *a : *b;
    *b ^= *a ^ least;
    *a = least;
}

// The boxes are tested while what they hold is on its way from memory.
ALWAYS_INLINE void prefetch_children(const RayTree *tree, const RayFork *fork) {
    for (int i = 0; i < RAY_TREE_WIDTH; i++) {
        int child = fork->children[i];
        const char *bytes = child < 0 ? (const char *)&tree->leaves.items[~child]
                                      : (const char *)&tree->forks.items[child];
        for (size_t at = 0; at < sizeof(RayLeaf); at += CACHE_LINE) {
            __builtin_prefetch(bytes + at);
        }
        __builtin_prefetch(bytes + sizeof(RayLeaf) - 1);
    }
}

// The nearest box first: hits there may hide all of the others.
static void visit_fork(Packet *packet, const RayFork *fork) {
    const RayTree *tree = packet->tree;
    prefetch_children(tree, fork);
    double entries[RAY_TREE_WIDTH];
    unsigned wanted = pyramid_meets(&packet->pyramid, fork, entries);
    packet->work.box_tests += fork->count;
    // Positive doubles sort as their bits do. The last two bits say which box.
    uint64_t order[RAY_TREE_WIDTH];
    for (int i = 0; i < RAY_TREE_WIDTH; i++) {
        int64_t bits;
        memcpy(&bits, &entries[i], sizeof bits);
        order[i] = (bits & ~(bits >> 63) & ~3) | i | (uint64_t)(~wanted >> i & 1) << 63;
    }
    put_in_order(&order[0], &order[1]);
    put_in_order(&order[2], &order[3]);
    put_in_order(&order[0], &order[2]);
    put_in_order(&order[1], &order[3]);
    put_in_order(&order[1], &order[2]);
    for (int i = 0; i < __builtin_popcount(wanted); i++) {
        int child = fork->children[order[i] & 3];
        if (entries[order[i] & 3] > packet->pyramid.farthest) {
            continue;
        }
        if (child < 0) {
            LANES_NAME(ray_leaf_visit)(packet, &tree->leaves.items[~child]);
        } else {
            visit_fork(packet, &tree->forks.items[child]);
        }
    }
}

static void write_out(const Packet *packet, IntImage *visible) {
    for (int row = 0; row < packet->height; row++) {
        int found[PACKET_SIDE];
        for (int x = 0; x < PACKET_SIDE; x++) {
            int triangle = packet->has_rays
                               ? (int)packet->triangle[row * STRIPS + x / LANES][x % LANES]
                               : NO_TRIANGLE;
            found[x] = triangle == MESH_MAX_TRIANGLES ? NO_TRIANGLE : triangle;
        }
        int *pixels = &PIXEL(visible, packet->left, packet->top + row);
        if (packet->width == PACKET_SIDE) {
            memcpy(pixels, found, sizeof found); // of a known size, it is one instruction
        } else {
            memcpy(pixels, found, packet->width * sizeof *found);
        }
    }
}

PacketWork LANES_NAME(ray_packet_cast)(const Sight *sight, const RayTree *tree,
                                       const RayFork *start, int left, int top, IntImage *visible) {
    Packet packet; // too large to clear for nothing
    packet.sight = sight;
    packet.tree = tree;
    packet.left = left;
    packet.top = top;
    packet.width = min_int(PACKET_SIDE, visible->width - left);
    packet.height = min_int(PACKET_SIDE, visible->height - top);
    packet.has_rays = false;
    packet.unhit = UINT64_MAX;
    packet.work = (PacketWork){0};
    if (start->count > 0) {
        pyramid_aim(&packet.pyramid, &sight->lens, tree, left, top, packet.width, packet.height);
        packet.per_length[0] = sight->lens.width / (2 * sight->lens.half_width);
        packet.per_length[1] = sight->lens.height / (2 * sight->lens.half_height);
        packet.last[0] = packet.width - 1;
        packet.last[1] = packet.height - 1;
        packet.ray_tests = lanes_all(0);
        visit_fork(&packet, start);
        for (int lane = 0; lane < LANES; lane++) {
            packet.work.triangle_tests += (long long)packet.ray_tests[lane];
        }
    }
    write_out(&packet, visible);
    return packet.work;
}
