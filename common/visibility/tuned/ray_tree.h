// A hierarchy laid out for SIMD: four boxes to a fork and four triangles to a leaf, side by side.
#pragma once

#include "base/thread_pool.h"
#include "visibility/rays/bvh.h"

enum { RAY_TREE_WIDTH = BVH_LEAF_TRIANGLES };

typedef struct {
    float sides[2][3][RAY_TREE_WIDTH]; // low and high; x, y and z
    int children[RAY_TREE_WIDTH];      // a fork's index, or a leaf's with its bits turned over
    int count;
} RayFork;

typedef struct {
    float corners[3][3][RAY_TREE_WIDTH]; // which corner; x, y and z
    int triangles[RAY_TREE_WIDTH];
    int count;
} RayLeaf;

typedef struct {
    ARRAY(RayFork) forks; // the first is the top
    ARRAY(RayLeaf) leaves;
    double reach; // no coordinate is larger
} RayTree;

// From a finished hierarchy with at most one root. Triangles of no area are left out.
RayTree ray_tree_create(const Mesh *mesh, const Bvh *bvh);
RayTree ray_tree_create_on(ThreadPool *pool, const Mesh *mesh, const Bvh *bvh);
size_t ray_tree_bytes(const RayTree *tree);
void ray_tree_destroy(RayTree *tree);
