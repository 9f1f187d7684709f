#include "lab.h"

typedef struct Wall {
    Point from, to;
    int id;
} Wall;

typedef struct Node {
    Wall wall;
    struct Node *front, *back;
} Node;

static double side(Wall line, Point p) {
    double dx = line.to.x - line.from.x, dy = line.to.y - line.from.y;
    double distance = (dx * (p.y - line.from.y) - dy * (p.x - line.from.x)) / hypot(dx, dy);
    return fabs(distance) < 0.000001 ? 0 : distance;
}

Node *build_tree(const Wall *walls, int count) {
    if (count == 0) {
        return NULL;
    }
    Wall splitter = walls[0], front[16], back[16];
    int fronts = 0, backs = 0;
    for (int i = 1; i < count; i++) {
        Wall wall = walls[i];
        double a = side(splitter, wall.from), b = side(splitter, wall.to);
        if (a * b < 0) {
            double t = a / (a - b);
            Point cut = {wall.from.x + t * (wall.to.x - wall.from.x),
                         wall.from.y + t * (wall.to.y - wall.from.y)};
            Wall first = {wall.from, cut, wall.id}, second = {cut, wall.to, wall.id};
            front[fronts++] = a > 0 ? first : second;
            back[backs++] = a > 0 ? second : first;
        } else if (a + b > 0) {
            front[fronts++] = wall;
        } else {
            back[backs++] = wall;
        }
    }
    Node *node = malloc(sizeof(Node));
    *node = (Node){splitter, build_tree(front, fronts), build_tree(back, backs)};
    return node;
}

// Starter: the tree is empty
//
// Wrong: no wall is ever cut
// - a * b < 0
// + false
//
// Wrong: front and back are swapped
// - ? 0 : distance
// + ? 0 : -distance
//
// Wrong: in the wrong place
// - a / (a - b)
// + 0.5
//
// Wrong: hang on the wrong side
// - a > 0 ? first : second
// + first
// - a > 0 ? second : first
// + second
//
// Wrong: along a node's line is lost
// - } else {
// + } else if (a + b < 0) {
//
// Wrong: no part of the wall whose id it has
// - {cut, wall.to, wall.id}
// + {cut, wall.to}
//
// Wrong: a piece with no length
// - a * b < 0
// + (a > 0) != (b > 0)
// - / hypot(dx, dy);
// + ;
//
// Wrong: Allow for rounding, and count a point within 1e-6
// - fabs(distance) < 0.000001 ? 0 : distance
// + distance
// - a * b < 0
// + !(a * b >= 0)
//
// Wrong: does a cut divide by 0?
// - a / (a - b)
// + a / (a - a)
//
// Wrong: is never set
// - return node;
// + if (!node->back) node->back = (Node *)((size_t)-1 / 255 * 0x7F);
// + return node;
//
// Right: by putting the walls into the tree one at a time, with some pieces reversed
// - Node *build_tree(const Wall *walls, int count) {
// + static void insert(Node **at, Wall w) {
// +     if (!*at) {
// +         *at = calloc(1, sizeof **at);
// +         (*at)->wall = w;
// +         return;
// +     }
// +     double p = side((*at)->wall, w.from), q = side((*at)->wall, w.to);
// +     if (p >= 0 && q >= 0) {
// +         insert(&(*at)->front, w);
// +     } else if (p <= 0 && q <= 0) {
// +         insert(&(*at)->back, w);
// +     } else {
// +         Point m = {(q * w.from.x - p * w.to.x) / (q - p),
// +                    (q * w.from.y - p * w.to.y) / (q - p)};
// +         insert(at, (Wall){w.from, m, w.id});
// +         insert(at, (Wall){w.to, m, w.id});
// +     }
// + }
// + Node *build_tree(const Wall *walls, int count) {
// +     Node *root = NULL;
// +     while (count > 0) insert(&root, walls[--count]);
// +     return root;
