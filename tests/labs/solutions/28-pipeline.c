#include "lab.h"

typedef struct Vertex {
    double x, y, z, w;
    Vec3 color;
} Vertex;

typedef struct Screen {
    int width, height;
    Vec3 *color;
    double *depth;
} Screen;

void to_window(Vertex *v, int width, int height) {
    v->x = (1 + v->x / v->w) / 2 * width;
    v->y = (1 - v->y / v->w) / 2 * height;
    v->z = (1 + v->z / v->w) / 2;
}

static double edge(const Vertex *from, const Vertex *to, double x, double y) {
    return (to->x - from->x) * (y - from->y) - (to->y - from->y) * (x - from->x);
}

// The top-left rule, for a triangle that goes clockwise on the screen.
static bool is_inside(double side, const Vertex *from, const Vertex *to) {
    return side > 0 || (side == 0 && (to->y < from->y || (to->y == from->y && to->x > from->x)));
}

static Vec3 blend(Vec3 a, double u, Vec3 b, double v) {
    return vec3_add(vec3_scale(a, u), vec3_scale(b, v));
}

void fill_triangle(Screen *screen, const Vertex *corners) {
    bool is_clockwise = edge(&corners[0], &corners[1], corners[2].x, corners[2].y) > 0;
    const Vertex *a = corners, *b = &corners[is_clockwise ? 1 : 2];
    const Vertex *c = &corners[is_clockwise ? 2 : 1];
    double left = fmax(fmin(a->x, fmin(b->x, c->x)), 0);
    double top = fmax(fmin(a->y, fmin(b->y, c->y)), 0);
    double right = fmin(fmax(a->x, fmax(b->x, c->x)), screen->width);
    double bottom = fmin(fmax(a->y, fmax(b->y, c->y)), screen->height);
    for (int row = (int)top; row < bottom; row++) {
        for (int column = (int)left; column < right; column++) {
            double x = column + 0.5, y = row + 0.5;
            double u = edge(b, c, x, y), v = edge(c, a, x, y), w = edge(a, b, x, y);
            if (!is_inside(u, b, c) || !is_inside(v, c, a) || !is_inside(w, a, b)) {
                continue;
            }
            double z = (u * a->z + v * b->z + w * c->z) / (u + v + w);
            int at = row * screen->width + column;
            if (z < screen->depth[at]) {
                u /= a->w, v /= b->w, w /= c->w;
                Vec3 sum = blend(blend(a->color, u, b->color, v), 1, c->color, w);
                screen->color[at] = vec3_scale(sum, 1 / (u + v + w));
                screen->depth[at] = z;
            }
        }
    }
}

static Vertex between(Vertex a, Vertex b, double t) {
    return (Vertex){a.x + t * (b.x - a.x), a.y + t * (b.y - a.y), a.z + t * (b.z - a.z),
                    a.w + t * (b.w - a.w), blend(a.color, 1 - t, b.color, t)};
}

int clip_near(const Vertex *corners, Vertex *kept) {
    int count = 0;
    for (int i = 0; i < 3; i++) {
        Vertex a = corners[i], b = corners[(i + 1) % 3];
        double from = a.z + a.w, to = b.z + b.w;
        if (from >= 0) {
            kept[count++] = a;
        }
        if (from * to < 0) {
            kept[count++] = between(a, b, from / (from - to));
        }
    }
    return count;
}

void draw_mesh(Screen *screen, const Vertex *vertices, const int *indices, int index_count) {
    for (int i = 0; i < index_count; i += 3) {
        Vertex corners[] = {vertices[indices[i]], vertices[indices[i + 1]],
                            vertices[indices[i + 2]]};
        Vertex kept[4] = {0};
        int count = clip_near(corners, kept);
        for (int k = 0; k < count; k++) {
            to_window(&kept[k], screen->width, screen->height);
        }
        for (int k = 2; k < count; k++) {
            fill_triangle(screen, (Vertex[]){kept[0], kept[k - 1], kept[k]});
        }
    }
}

// Starter: stage 1, the divide: the vertex is left as it was
// Earns: none
//
// Wrong: stage 1, the divide: y is upside down
// - 1 - v->y
// + 1 + v->y
// Earns: 2 3 4 5 6
//
// Wrong: stage 2, coverage: each pixel is to be sampled at its centre
// - column + 0.5, y = row + 0.5
// + column, y = row
// Earns: 1 3 6
//
// Wrong: stage 2, coverage: pixels are written outside
// - screen->width);
// + screen->width + 1);
// Earns: 1 3 4 5 6 7
//
// Wrong: stage 3, the fill rule: a centre on a shared edge goes to both
// - side > 0 ||
// + side >= 0 ||
// - bool is_clockwise
// + if (edge(corners, corners + 1, corners[2].x, corners[2].y) == 0) return;
// + bool is_clockwise
// Earns: 1 2 4 5 6 7
//
// Wrong: stage 4, the depth test: a fragment is kept without being nearer
// - z < screen->depth[at]
// + true
// Earns: 1 2 3 5 6
//
// Wrong: stage 5, perspective-correct colour: the colour changes evenly across the screen
// - u /= a->w, v /= b->w, w /= c->w;
// Earns: 1 2 3 4 6
//
// Wrong: stage 6, near clipping: the cut is at z = 0
// - a.z + a.w, to = b.z + b.w
// + a.z, to = b.z
// Earns: 1 2 3 4 5
//
// Wrong: stage 7, the whole mesh
// - k = 2; k < count
// + k = 2; k < count && k < 3
// Earns: 1 2 3 4 5 6
//
// Right: by the edges' crossings of each row, which gives the bottom and right edges their centres
// - if (!is_inside(u, b, c) || !is_inside(v, c, a) || !is_inside(w, a, b)) {
// + int crossings = 0;
// + for (int i = 0; i < 3; i++) {
// + Vertex s = corners[i], e = corners[(i + 1) % 3];
// + crossings += (s.y < y) != (e.y < y) && s.x + (y - s.y) * (e.x - s.x) / (e.y - s.y) < x;
// + }
// + if (crossings != 1) {
//
// Right: corners snapped to a sixteenth of a pixel, and a clip that repeats those on the plane
// - v->z = (1
// + v->x = round(16 * v->x) / 16, v->y = round(16 * v->y) / 16;
// + v->z = (1
// - from >= 0
// + from > 0
// - from * to < 0
// + (from > 0) != (to > 0)
