// Lab 24: One scan line's visible spans
// Watch first: hsr scan-line
//
// A scan line cuts each polygon in a segment. Call paint_span() for each stretch of the line, with
// the index of the segment that is nearest all along it. Paint no stretch twice, and leave bare
// what no segment covers. Any order will do, and neighbours need not be joined, up to 200 spans.
// A span of no length is allowed, and is ignored.
//
// There are up to 12 segments, in no order. They may share ends, be parallel, and cross each other,
// but no two lie in one line. Do not round to pixels: x is any real number, and may be negative.
// A span's ends must be right to within 0.01.
//
// The picture is painted from your spans, and shows one line from above. What you paint twice is
// black.
#include "lab.h"

// hsr fills these in, so leave the type as it is.
typedef struct Segment {
    double x0, z0; // the left end, and its depth: between 0 and 1, and smaller is nearer
    double x1, z1; // the right end, with x0 < x1. Depth is linear between the two
} Segment;

void paint_span(int segment, double left, double right); // hsr supplies this

void find_spans(const Segment *segments, int count) {
    // YOUR CODE goes here.
}
