#include "lab.h"

typedef struct Segment {
    double x0, z0;
    double x1, z1;
} Segment;

void paint_span(int segment, double left, double right);

static double slope(Segment s) {
    return (s.z1 - s.z0) / (s.x1 - s.x0);
}

static double depth_at(Segment s, double x) {
    return s.z0 + slope(s) * (x - s.x0);
}

static int nearest_at(const Segment *segments, int count, double x) {
    int nearest = -1;
    for (int i = 0; i < count; i++) {
        Segment s = segments[i];
        if (s.x0 < x && x < s.x1 &&
            (nearest < 0 || depth_at(s, x) < depth_at(segments[nearest], x))) {
            nearest = i;
        }
    }
    return nearest;
}

static int compare(const void *a, const void *b) {
    double gap = *(const double *)a - *(const double *)b;
    return (gap > 0) - (gap < 0);
}

void find_spans(const Segment *segments, int count) {
    double cuts[200] = {0};
    int total = 0;
    for (int i = 0; i < count; i++) {
        cuts[total++] = segments[i].x0;
        cuts[total++] = segments[i].x1;
        for (int k = 0; k < i; k++) {
            Segment a = segments[i], b = segments[k];
            if (slope(a) != slope(b)) {
                cuts[total++] = (depth_at(b, 0) - depth_at(a, 0)) / (slope(a) - slope(b));
            }
        }
    }
    qsort(cuts, total, sizeof(double), compare);
    for (int i = 1; i < total; i++) {
        double left = cuts[i - 1], right = cuts[i];
        int nearest = nearest_at(segments, count, (left + right) / 2);
        if (nearest >= 0) {
            paint_span(nearest, left, right);
        }
    }
}

// Starter: no span is painted
//
// Wrong: the nearest also changes where two cross
// - slope(a) != slope(b)
// + false
//
// Wrong: not cut at the crossing
// - (depth_at(b, 0) - depth_at(a, 0))
// + (b.z0 - a.z0)
//
// Wrong: the farthest segment is painted
// - depth_at(s, x) <
// + depth_at(s, x) >
//
// Wrong: each segment is given one depth
// - depth_at(s, x) < depth_at(segments[nearest], x)
// + s.z0 < segments[nearest].z0
//
// Wrong: do not round to pixels
// - (nearest, left, right)
// + (nearest, round(left), round(right))
//
// Wrong: beyond its own ends
// - && x < s.x1
// + && x < s.x1 + 20
//
// Wrong: painted more than once
// - (nearest, left, right)
// + (nearest, left, segments[nearest].x1)
//
// Wrong: there can be several
// - if (slope(a) != slope(b)) {
// + if (false) {
// - paint_span(nearest, left, right);
// + if (left == right) continue;
// + int first = nearest_at(segments, count, left + 1e-7);
// + int last = nearest_at(segments, count, right - 1e-7);
// + Segment a = segments[first], b = segments[last];
// + double gap = depth_at(b, 0) - depth_at(a, 0);
// + double cut = first == last ? left : gap / (slope(a) - slope(b));
// + paint_span(first, left, cut);
// + paint_span(last, cut, right);
//
// Wrong: no segment's index
// - nearest_at(segments, count, (left
// + nearest_at(segments, count + 1, (left
//
// Wrong: are the cuts sorted? A comparator that returns a - b as an int
// - qsort(cuts, total, sizeof(double), compare);
// + for (int i = 1; i < total; i++) {
// +     for (int k = i; k > 0 && trunc(cuts[k - 1] - cuts[k]) > 0; k--) {
// +         double moved = cuts[k];
// +         cuts[k] = cuts[k - 1], cuts[k - 1] = moved;
// +     }
// + }
//
// Right: by halving each stretch until its ends agree, with no crossing worked out
// - if (slope(a) != slope(b)) {
// + if (false) {
// - void find_spans(
// + static void halve(const Segment *all, int count, double left, double right) {
// +     int first = nearest_at(all, count, left + 1e-6);
// +     int last = nearest_at(all, count, right - 1e-6);
// +     if (right - left > 1e-3 && first == last) {
// +         paint_span(first, left, right);
// +     } else if (right - left > 1e-3) {
// +         halve(all, count, left, (left + right) / 2);
// +         halve(all, count, (left + right) / 2, right);
// +     }
// + }
// + void find_spans(
// - paint_span(nearest, left, right);
// + halve(segments, count, left, right);
