// Lab 26: The floating horizon
// Watch first: hsr floating-horizon
//
// The curves are slices of one surface, on the screen already, and the nearest comes first. Call
// plot() in each column where a curve shows: that is, where it is above all the nearer curves that
// reach that column, or below them all. If none does, it shows. Where it only touches one, either
// answer is accepted. Any order will do, and so will plotting a point twice.
//
// A curve runs straight from each of its points to the next, and covers the columns from its first
// point to its last, both included. Curves need not cover the same columns. Each call of
// draw_curves() is a new drawing.
#include "lab.h"

// hsr fills these in, so leave the type as it is.
typedef struct Curve {
    const Point *points; // x is a column: whole, rising, and from 0 to width - 1. y is any height
    int count;           // at least 2
} Curve;

void plot(int curve, int x, double y); // hsr supplies this. y must be right to within 0.01

// The width is at most 400.
void draw_curves(const Curve *curves, int count, int width) {
    // YOUR CODE goes here.
}
