#include "visibility/culling/octree.h"

#include <cglm/struct.h>

// Bits 0, 1 and 2 of an octant choose the high side in x, y and z.

// Moves the boxes with a centre below `middle` to the front, and returns where the rest begin.
static int partition(const Box *boxes, int *order, int first, int end, int axis, float middle) {
    for (int i = first; i < end; i++) {
        int box = order[i];
        if (boxes[box].low.raw[axis] + boxes[box].high.raw[axis] < 2 * middle) {
            order[i] = order[first];
            order[first++] = box;
        }
    }
    return first;
}

static Box bounds_of(const Box *boxes, const int *order, int count) {
    Box bounds = boxes[order[0]];
    for (int i = 1; i < count; i++) {
        bounds = box_union(bounds, boxes[order[i]]);
    }
    return bounds;
}

static void subdivide(Octree *tree, const Box *boxes, int index, float half_side, int level) {
    OctreeNode node = tree->nodes.items[index];
    if (node.count <= OCTREE_LEAF_BOXES || level == OCTREE_MOST_LEVELS) {
        tree->nodes.items[index].bounds = bounds_of(boxes, tree->order + node.first, node.count);
        return;
    }
    int starts[9] = {node.first, [8] = node.first + node.count};
    for (int axis = 2; axis >= 0; axis--) {
        for (int bit = 1 << axis, octant = 0; octant < 8; octant += 2 * bit) {
            starts[octant + bit] = partition(boxes, tree->order, starts[octant],
                                             starts[octant + 2 * bit], axis, node.middle.raw[axis]);
        }
    }

    node.first_child = tree->nodes.count;
    for (int octant = 0; octant < 8; octant++) {
        OctreeNode child = {.first = starts[octant], .count = starts[octant + 1] - starts[octant]};
        for (int axis = 0; axis < 3; axis++) {
            float shift = octant >> axis & 1 ? half_side / 2 : -half_side / 2;
            child.middle.raw[axis] = node.middle.raw[axis] + shift;
        }
        if (child.count > 0) {
            node.octants |= (uint8_t)(1 << octant);
            array_push(&tree->nodes, child);
        }
    }
    for (int child = node.first_child, end = tree->nodes.count; child < end; child++) {
        subdivide(tree, boxes, child, half_side / 2, level + 1);
        Box bounds = tree->nodes.items[child].bounds;
        node.bounds = child == node.first_child ? bounds : box_union(node.bounds, bounds);
    }
    tree->nodes.items[index] = node;
}

Octree octree_build(const Box *boxes, int count) {
    Octree tree = {.order = memory_zeroed(count, sizeof(int))};
    for (int i = 0; i < count; i++) {
        tree.order[i] = i;
    }
    // The cube is about the origin and a power of two wide, so cells stay put as a world grows.
    Box all = bounds_of(boxes, tree.order, count);
    float reach = fmaxf(glms_vec3_max(all.high), -glms_vec3_min(all.low));
    array_push(&tree.nodes, (OctreeNode){.count = count});
    subdivide(&tree, boxes, 0, exp2f(ceilf(log2f(reach))), 0);
    tree.nodes.items = memory_resize(tree.nodes.items, tree.nodes.count, sizeof(OctreeNode));
    tree.nodes.capacity = tree.nodes.count;
    return tree;
}

void octree_destroy(Octree *tree) {
    array_free(&tree->nodes);
    free(tree->order);
    *tree = (Octree){0};
}

size_t octree_bytes(const Octree *tree) {
    return array_bytes(&tree->nodes) + tree->nodes.items[0].count * sizeof *tree->order;
}

int octree_children_in_order(const OctreeNode *node, Vec3 towards_viewer, int children[8]) {
    int child_in[8], next = node->first_child, count = 0;
    for (int octant = 0; octant < 8; octant++) {
        child_in[octant] = node->octants >> octant & 1 ? next++ : -1;
    }
    // Each bit that differs from the viewer's octant is one more plane crossed.
    int nearest =
        (towards_viewer.x > 0) | (towards_viewer.y > 0) << 1 | (towards_viewer.z > 0) << 2;
    for (int crossed = 0; crossed < 8; crossed++) {
        if (child_in[nearest ^ crossed] >= 0) {
            children[count++] = child_in[nearest ^ crossed];
        }
    }
    return count;
}
