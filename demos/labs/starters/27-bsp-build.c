// Lab 27: Build a BSP tree
// Watch first: hsr bsp-tree
//
// Build a tree of these walls, which are seen from above, and return its root: NULL if there are
// none. Each node holds one wall, or a piece of one. All that hangs from its `front` must be in
// front of that wall's line, and all that hangs from its `back` behind it. So a wall that crosses
// the line must be cut in two. What lies along the line may go to either side.
//
// Every part of every wall must be in the tree once. Any such tree passes, whichever walls you
// choose to split by. A piece need not keep its wall's direction: a node's front is judged by the
// `from` and `to` that the node holds. hsr frees nothing, and you need not either.
//
// There are up to 16 walls. They may cross, meet, and lie in one line, so allow for rounding:
// count a point within 1e-6 of a line as on it.
//
// The picture is painted by walking your tree, with no depth buffer. Its plan shows your pieces.
#include "lab.h"

// hsr fills in the one and reads the other, so leave these two types as they are.
typedef struct Wall {
    Point from, to; // p is in front if (to.x - from.x) * (p.y - from.y) is greater than
                    //                  (to.y - from.y) * (p.x - from.x)
    int id;         // a piece keeps the id of its wall
} Wall;

typedef struct Node {
    Wall wall;
    struct Node *front, *back; // NULL where nothing lies on that side
} Node;

Node *build_tree(const Wall *walls, int count) {
    // YOUR CODE goes here.
    return NULL;
}
