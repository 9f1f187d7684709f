#include "lab.h"

typedef struct Curve {
    const Point *points;
    int count;
} Curve;

void plot(int curve, int x, double y);

static double upper[400], lower[400];

static void add_point(int curve, int x, double y) {
    if (y > upper[x] || y < lower[x]) {
        plot(curve, x, y);
    }
    upper[x] = fmax(upper[x], y);
    lower[x] = fmin(lower[x], y);
}

void draw_curves(const Curve *curves, int count, int width) {
    for (int x = 0; x < width; x++) {
        upper[x] = -INFINITY;
        lower[x] = INFINITY;
    }
    for (int i = 0; i < count; i++) {
        for (int k = 1; k < curves[i].count; k++) {
            Point from = curves[i].points[k - 1], to = curves[i].points[k];
            for (int x = (int)from.x; x <= to.x; x++) {
                add_point(i, x, from.y + (to.y - from.y) * (x - from.x) / (to.x - from.x));
            }
        }
    }
}

// Starter: nothing is plotted
//
// Wrong: the underside needs a lower horizon
// - || y < lower[x]
// + || false
//
// Wrong: the horizons start at 0
// - upper[x] = -INFINITY;
// + upper[x] = 0;
// - lower[x] = INFINITY;
// + lower[x] = 0;
//
// Wrong: moves only one horizon
// - upper[x] = fmax(upper[x], y);
// + if (y > upper[x]) upper[x] = y; else
// - x <= to.x; x++
// + x < to.x + (k == curves[i].count - 1); x++
//
// Wrong: is there an else between them?
// - upper[x] = fmax(upper[x], y);
// + if (y > upper[x]) upper[x] = y; else
//
// Wrong: the upper horizon starts at 0
// - upper[x] = -INFINITY;
// + upper[x] = 0;
//
// Wrong: the lower horizon starts at 0
// - lower[x] = INFINITY;
// + lower[x] = 0;
//
// Wrong: from far to near
// - int i = 0; i < count; i++
// + int i = count - 1; i >= 0; i--
//
// Wrong: last column is left out
// - x <= to.x
// + x < to.x
//
// Wrong: is not on its curve
// - (x - from.x) / (to.x - from.x)
// + (int)((x - from.x) / (to.x - from.x))
//
// Wrong: hidden points are plotted
// - fmax(upper[x], y)
// + y
//
// Wrong: kept between calls
// - for (int x = 0; x < width; x++) {
// + static int x = 0;
// + for (; x < width; x++) {
//
// Wrong: beyond its own ends
// - k < curves[i].count
// + k <= curves[i].count
//
// Right: column by column, from right to left, with no arrays
// - for (int i = 0; i < count; i++) {
// + for (int at = width - 1; at >= 0; at--) {
// + float top = -1e30f, bottom = 1e30f;
// + for (int i = 0; i < count; i++) {
// +     const Point *p = curves[i].points, *last = p + curves[i].count - 1;
// +     if (at < p->x || at > last->x) continue;
// +     while (p[1].x < at) p++;
// +     float t = (at - p->x) / (p[1].x - p->x), y = (1 - t) * p->y + t * p[1].y;
// +     if (y >= top) plot(i, at, top = y);
// +     if (y <= bottom) plot(i, at, bottom = y);
// + }
// + }
// + for (int i = 0; i < 0; i++) {
