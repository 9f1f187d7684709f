// The floor plans that lab 27 is tried on, and what is wrong with the trees made of them.
#pragma once

#include "labs/labs.h"

enum { MOST_WALLS = 16, MOST_NODES = 500 };

// These four go to the student's program and come back as they are, so they hold only doubles.
typedef struct {
    Point from, to;
} Wall;

typedef struct {
    double count;
    Wall walls[MOST_WALLS];
} Plan;

typedef struct {
    Wall piece;
    double id;
    double parent, side; // 1 for its front, and -1 for its back
} Node;

// The root is first, and each node comes after its parent.
typedef struct {
    double count; // more than MOST_NODES if there was no end to them
    double unset; // children that are neither NULL nor a node, but what malloc() left there
    Node nodes[MOST_NODES];
} Tree;

// The distance in front of its line, times its length.
static inline double wall_side(Wall wall, Point p) {
    return (wall.to.x - wall.from.x) * (p.y - wall.from.y) -
           (wall.to.y - wall.from.y) * (p.x - wall.from.x);
}

// Its corners are on a small grid, so that many walls meet or line up, and none nearly does. Turned
// by an angle, they do so only to within rounding.
Plan random_plan(Random *random, int count, bool is_turned);
// The caller frees them. Each node's parent is sure to be an earlier node.
Tree *ask_for_trees(const Plan *plans, int count);
int node_count(const Tree *tree);
// An ancestor whose line has some of the node's piece on the wrong side, or -1.
int ancestor_offended(const Tree *tree, int node);
void judge_plans(Trial *trial, const Plan *plans, int count);
