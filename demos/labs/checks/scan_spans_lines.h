// The scan lines that lab 24 is tried on, and what its spans say of it.
#pragma once

#include "labs/labs.h"

enum { MOST_SEGMENTS = 12, MOST_SPANS = 200, NO_SEGMENT = -1, SEVERAL_SEGMENTS = -2 };

typedef struct {
    double x0, z0, x1, z1;
} Segment;

typedef struct {
    double segment, left, right; // as the student gave them
} Span;

// These two go to the student's program and come back as they are, so they hold only doubles.
typedef struct {
    double count;
    Segment segments[MOST_SEGMENTS];
} ScanLine;

typedef struct {
    double count; // which may be more than there is room for
    Span spans[MOST_SPANS];
} Spans;

static inline double segment_depth(Segment segment, double x) {
    return lerp(segment.z0, segment.z1, (x - segment.x0) / (segment.x1 - segment.x0));
}

// On a grid, many share an end, are parallel, or meet in one point.
ScanLine random_scan_line(Random *random, int count, bool is_on_grid);
// The student's, for each line. The caller frees them.
Spans *ask_for_spans(const ScanLine *lines, int count);
// The segment that is painted at x, or NO_SEGMENT, or SEVERAL_SEGMENTS.
int painted_at(const ScanLine *line, const Spans *spans, double x);
void judge_scan_lines(Trial *trial, const ScanLine *lines, int count);
