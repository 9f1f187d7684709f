// The drawings that the floating horizon is tried on, and what its points say of it.
#pragma once

#include "labs/labs.h"

enum { MOST_CURVES = 20, MOST_POINTS = 48, MOST_COLUMNS = 400 };

// These three go to the student's program and come back as they are, so they hold only doubles.
typedef struct {
    double count;
    Point points[MOST_POINTS];
} Curve;

typedef struct {
    double count, width;
    Curve curves[MOST_CURVES];
} Drawing;

typedef struct {
    double strays, stray_curve, stray_x; // calls for no curve or no column, and the last of them
    double y[MOST_CURVES][MOST_COLUMNS]; // NaN where nothing is plotted
} Plotted;

// How a curve stands to the nearer ones, in one column. With none there, it is above.
typedef enum { ABSENT, ABOVE, BELOW, BETWEEN, TOUCHING } Standing;

// NaN in a column that the curve does not cover.
double curve_height(const Curve *curve, int x);
void find_standings(const Drawing *drawing, int x, Standing standings[MOST_CURVES]);

Drawing random_drawing(Random *random, int count, int width);
bool ask_for_plots(const Drawing *drawings, int count, Plotted *plots);
// The first is the picture's. The second must be its nearest few curves, which shows what a call
// leaves behind.
void judge_drawings(Trial *trial, const Drawing *drawings, int count);
