#include "lab.h"

// Whether all of t is on the side of a plane that its normal points to.
static bool is_beyond(Triangle t, Vec3 point, Vec3 normal) {
    double level = vec3_dot(point, normal);
    return vec3_dot(t.a, normal) > level && vec3_dot(t.b, normal) > level &&
           vec3_dot(t.c, normal) > level;
}

static bool is_past(Triangle p, Triangle q, Vec3 axis) {
    return is_beyond(p, q.a, axis) && is_beyond(p, q.b, axis) && is_beyond(p, q.c, axis);
}

bool apart_in_x(Triangle p, Triangle q) {
    return is_past(p, q, (Vec3){.x = 1}) || is_past(q, p, (Vec3){.x = 1});
}

bool apart_in_y(Triangle p, Triangle q) {
    return is_past(p, q, (Vec3){.y = 1}) || is_past(q, p, (Vec3){.y = 1});
}

static Vec3 normal_of(Triangle t) {
    return vec3_cross(vec3_sub(t.b, t.a), vec3_sub(t.c, t.a));
}

static Vec3 backward(Triangle t) {
    return vec3_scale(normal_of(t), normal_of(t).z);
}

bool p_is_behind(Triangle p, Triangle q) {
    return is_beyond(p, q.a, backward(q));
}

bool q_is_in_front(Triangle p, Triangle q) {
    return is_beyond(q, p.a, vec3_scale(backward(p), -1));
}

static bool an_edge_separates(Triangle t, Triangle other) {
    Vec3 ring[] = {t.a, t.b, t.c, t.a}, winding = {.z = normal_of(t).z};
    for (int i = 0; i < 3; i++) {
        if (is_beyond(other, ring[i], vec3_cross(vec3_sub(ring[i + 1], ring[i]), winding))) {
            return true;
        }
    }
    return false;
}

bool apart_on_screen(Triangle p, Triangle q) {
    return an_edge_separates(p, q) || an_edge_separates(q, p);
}

// Starter: test 1, apart_in_x(), never holds
//
// Wrong: test 2, apart_in_y(), looks only one way
// - || is_past(q, p, (Vec3){.y = 1})
// + || false
//
// Wrong: test 3, p_is_behind(), trusts the normal's direction
// - vec3_scale(normal_of(t), normal_of(t).z)
// + normal_of(t)
//
// Wrong: test 4, q_is_in_front(), has behind and in front swapped
// - vec3_scale(backward(p), -1)
// + backward(p)
//
// Wrong: tests 3 and 4 are not the same
// - is_beyond(q, p.a, vec3_scale(backward(p), -1))
// + p_is_behind(p, q)
//
// Wrong: the edges of only one triangle
// - || an_edge_separates(q, p)
// + || false
//
// Wrong: compares only their boxes
// - an_edge_separates(p, q) || an_edge_separates(q, p)
// + apart_in_x(p, q) || apart_in_y(p, q)
//
// Wrong: go round one way
// - {.z = normal_of(t).z}
// + {.z = 1}
//
// Wrong: edges can cross with none
// - bool apart_on_screen(
// + static bool holds(Triangle t, Vec3 v) { return !an_edge_separates(t, (Triangle){v, v, v}); }
// + bool apart_on_screen(
// - an_edge_separates(p, q) || an_edge_separates(q, p)
// + !(holds(p, q.a) || holds(p, q.b) || holds(p, q.c) ||
// +   holds(q, p.a) || holds(q, p.b) || holds(q, p.c))
//
// Wrong: one triangle can lie inside the other
// - bool apart_on_screen(
// + static bool parts(const Vec3 *e, const Vec3 *f) {
// +     return normal_of((Triangle){e[0], e[1], f[0]}).z *
// +            normal_of((Triangle){e[0], e[1], f[1]}).z < 0;
// + }
// + bool apart_on_screen(
// - return an_edge_separates(p, q) || an_edge_separates(q, p);
// + Vec3 e[] = {p.a, p.b, p.c, p.a}, f[] = {q.a, q.b, q.c, q.a};
// + for (int i = 0; i < 9; i++) {
// +     if (parts(e + i / 3, f + i % 3) && parts(f + i % 3, e + i / 3)) return false;
// + }
// + return true;
//
// Right: test 5 by edges that cross, and a corner inside
// - bool apart_on_screen(
// + static bool holds(Triangle t, Vec3 v) { return !an_edge_separates(t, (Triangle){v, v, v}); }
// + static bool parts(const Vec3 *e, const Vec3 *f) {
// +     return normal_of((Triangle){e[0], e[1], f[0]}).z *
// +            normal_of((Triangle){e[0], e[1], f[1]}).z < 0;
// + }
// + bool apart_on_screen(
// - return an_edge_separates(p, q) || an_edge_separates(q, p);
// + Vec3 e[] = {p.a, p.b, p.c, p.a}, f[] = {q.a, q.b, q.c, q.a};
// + for (int i = 0; i < 9; i++) {
// +     if (parts(e + i / 3, f + i % 3) && parts(f + i % 3, e + i / 3)) return false;
// + }
// + return !holds(p, q.a) && !holds(q, p.a);
