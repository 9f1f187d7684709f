// Lab 25: The depth sort's five tests
// Watch first: hsr depth-sort
//
// P is next to be painted, but its depths overlap Q's. It may still go first if any one of five
// tests holds. Write all five. Each is judged alone, on every pair, whatever the others say.
//
// The triangles are on the screen already: x and y are a place there, and z grows away from the
// eye. So "behind a plane" means at a greater z than the plane has at the same x and y. They come
// in both windings, and none is edge on. No pair is a close call, so you need no tolerance.
//
// The picture has six pairs, A to F. It shows each on the screen, and then from above with the eye
// at the bottom, and lights the number of each test that you say holds.
#include "lab.h"

// 1. Their extents in x do not overlap.
bool apart_in_x(Triangle p, Triangle q) {
    // YOUR CODE goes here, and in the four below.
    return false;
}

// 2. Their extents in y do not overlap.
bool apart_in_y(Triangle p, Triangle q) {
    return false;
}

// 3. P is wholly behind Q's plane.
bool p_is_behind(Triangle p, Triangle q) {
    return false;
}

// 4. Q is wholly in front of P's plane.
bool q_is_in_front(Triangle p, Triangle q) {
    return false;
}

// 5. The triangles themselves do not overlap on the screen.
bool apart_on_screen(Triangle p, Triangle q) {
    return false;
}
