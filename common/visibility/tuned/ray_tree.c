#include "visibility/tuned/ray_tree.h"

#include "platform/self.h"
#include "visibility/tuned/float_box.h"

#include <stdatomic.h>

enum { BRANCH_TRIANGLES = 2048 }; // a thread lays out this much at a time, within its cache

typedef struct {
    const BvhNode *node;
    int *child; // where its fork's index is wanted
} Branch;

typedef struct {
    const Mesh *mesh;
    const Bvh *bvh;
    RayTree tree;
    ARRAY(Branch) branches;
    atomic_int forks_taken, leaves_taken;
} Builder;

// The next free places, of those that one thread has taken.
typedef struct {
    int fork, leaf;
    bool is_trunk; // it leaves the branches for later
} Room;

static void fill_leaf(RayLeaf *leaf, const Mesh *mesh, const int *triangles, int count) {
    Quad corners[3][RAY_TREE_WIDTH] = {0}, numbers = {0};
    for (int k = 0; k < count; k++) {
        numbers[k] = triangles[k];
        for (int i = 0; i < 3; i++) {
            corners[i][k] =
                (Quad)quad_of_vertex(mesh, mesh->triangles.items[triangles[k]].corners[i]);
        }
    }
    for (int i = 0; i < 3; i++) {
        quads_turn(corners[i]);
        memcpy(leaf->corners[i], corners[i], sizeof leaf->corners[i]);
    }
    memcpy(leaf->triangles, &numbers, sizeof numbers);
    leaf->count = count;
}

// A bit for each triangle, by mesh_normal()'s arithmetic.
static unsigned those_with_area(const RayLeaf *leaf) {
    unsigned found = 0;
    for (int at = 0; at < RAY_TREE_WIDTH; at += LANES) {
        Lanes3 world[3];
        for (int i = 0; i < 3; i++) {
            world[i] = lanes3_from_floats(leaf->corners[i], at);
        }
        Lanes3 n = lanes3_cross(lanes3_sub(world[1], world[0]), lanes3_sub(world[2], world[0]));
        found |=
            lanes_mask(lanes_less(lanes_all(0), lanes_abs(n.x) + lanes_abs(n.y) + lanes_abs(n.z)))
            << at;
    }
    return found;
}

static int add_leaf(Builder *builder, Room *room, const BvhNode *node) {
    RayLeaf *leaf = &builder->tree.leaves.items[room->leaf];
    const int *triangles = builder->bvh->order + node->first;
    fill_leaf(leaf, builder->mesh, triangles, node->count);
    unsigned wanted = those_with_area(leaf);
    if (wanted != (1U << node->count) - 1) {
        int kept[RAY_TREE_WIDTH], count = 0;
        for (; wanted; wanted &= wanted - 1) {
            kept[count++] = triangles[__builtin_ctz(wanted)];
        }
        fill_leaf(leaf, builder->mesh, kept, count);
    }
    return ~room->leaf++;
}

static double area_of(Bounds box) {
    Vec3 size = vec3_sub(box.high, box.low);
    return size.x * size.y + size.y * size.z + size.z * size.x;
}

// Opens the largest box again and again, until there are four. Returns how many there are.
static int open_boxes(const Bvh *bvh, const BvhNode *boxes[RAY_TREE_WIDTH]) {
    int count = 1;
    for (; count < RAY_TREE_WIDTH; count++) {
        int largest = -1;
        for (int i = 0; i < count; i++) {
            if (boxes[i]->children &&
                (largest < 0 || area_of(boxes[i]->box) > area_of(boxes[largest]->box))) {
                largest = i;
            }
        }
        if (largest < 0) {
            break;
        }
        boxes[largest] = &bvh->nodes.items[boxes[largest]->children];
        boxes[count] = boxes[largest] + 1;
    }
    return count;
}

static int add_fork(Builder *builder, Room *room, const BvhNode *node) {
    const BvhNode *boxes[RAY_TREE_WIDTH] = {node};
    int index = room->fork++;
    RayFork *fork = &builder->tree.forks.items[index];
    Quad sides[2][RAY_TREE_WIDTH] = {0};
    memset(fork->children, 0, sizeof fork->children);
    fork->count = node ? open_boxes(builder->bvh, boxes) : 0;
    for (int i = 0; i < fork->count; i++) {
        Vec3 low = boxes[i]->box.low, high = boxes[i]->box.high;
        sides[0][i] = (Quad)(QuadFloats){(float)low.x, (float)low.y, (float)low.z};
        sides[1][i] = (Quad)(QuadFloats){(float)high.x, (float)high.y, (float)high.z};
        if (!boxes[i]->children) {
            fork->children[i] = add_leaf(builder, room, boxes[i]);
        } else if (room->is_trunk && boxes[i]->count <= BRANCH_TRIANGLES) {
            array_push(&builder->branches, (Branch){boxes[i], &fork->children[i]});
        } else {
            fork->children[i] = add_fork(builder, room, boxes[i]);
        }
    }
    for (int side = 0; side < 2; side++) {
        quads_turn(sides[side]);
        memcpy(fork->sides[side], sides[side], sizeof fork->sides[side]);
    }
    return index;
}

static int leaves_under(const Bvh *bvh, const BvhNode *node) {
    const BvhNode *pair = &bvh->nodes.items[node->children];
    return node->children ? leaves_under(bvh, pair) + leaves_under(bvh, pair + 1) : 1;
}

// A fork of fewer than four boxes holds only leaves. So there are under two forks to three leaves.
static int most_forks(int leaves) {
    return (2 * leaves - 1) / 3;
}

static void branch_task(void *context, int index, int thread) {
    Builder *builder = context;
    Branch branch = builder->branches.items[index];
    const int *triangles = builder->bvh->order + branch.node->first;
    for (int i = 0; i < branch.node->count; i++) {
        __builtin_prefetch(&builder->mesh->triangles.items[triangles[i]]);
    }
    int leaves = leaves_under(builder->bvh, branch.node);
    Room room = {atomic_fetch_add(&builder->forks_taken, most_forks(leaves)),
                 atomic_fetch_add(&builder->leaves_taken, leaves)};
    int end = room.fork + most_forks(leaves);
    *branch.child = add_fork(builder, &room, branch.node);
    memset(&builder->tree.forks.items[room.fork], 0, (end - room.fork) * sizeof(RayFork));
    (void)thread;
}

static double reach_of(Vec3 v) {
    return fmax(fabs(v.x), fmax(fabs(v.y), fabs(v.z)));
}

RayTree ray_tree_create_on(ThreadPool *pool, const Mesh *mesh, const Bvh *bvh) {
    Builder builder = {mesh, bvh};
    RayTree *tree = &builder.tree;
    const BvhNode *root = bvh->nodes.items;
    tree->reach = root ? fmax(reach_of(root->box.low), reach_of(root->box.high)) : 0;
    int leaves = (bvh->nodes.count + 1) / 2;
    array_reserve(&tree->forks, most_forks(leaves) + 1);
    array_reserve(&tree->leaves, leaves);
    os_ask_for_large_pages(tree->forks.items, array_bytes(&tree->forks));
    os_ask_for_large_pages(tree->leaves.items, array_bytes(&tree->leaves));
    Room room = {.is_trunk = true};
    add_fork(&builder, &room, root);
    builder.forks_taken = room.fork;
    builder.leaves_taken = room.leaf;
    thread_pool_run(pool, builder.branches.count, branch_task, &builder);
    tree->forks.count = builder.forks_taken;
    tree->leaves.count = builder.leaves_taken;
    array_free(&builder.branches);
    return builder.tree;
}

RayTree ray_tree_create(const Mesh *mesh, const Bvh *bvh) {
    ThreadPool *alone = thread_pool_create(1);
    RayTree tree = ray_tree_create_on(alone, mesh, bvh);
    thread_pool_destroy(alone);
    return tree;
}

size_t ray_tree_bytes(const RayTree *tree) {
    return array_bytes(&tree->forks) + array_bytes(&tree->leaves);
}

void ray_tree_destroy(RayTree *tree) {
    array_free(&tree->forks);
    array_free(&tree->leaves);
}
