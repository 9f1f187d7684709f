// Single triangles for the student's fill_triangle(), each on a small screen of its own.
#pragma once

#include "pipeline_job.h"

enum { DRILL_WIDTH = 16, DRILL_HEIGHT = 12, DRILL_AREA = DRILL_WIDTH * DRILL_HEIGHT };
enum { MOST_DRILLS = 40, MOST_OVERHANG = 5 };

typedef struct {
    int count;
    Job jobs[MOST_DRILLS];
    Buffer drawn[MOST_DRILLS];
    double *answers;
} Drills;

// One pixel of one drill.
typedef struct {
    const Job *job;
    int x, y;
    Vec3 color; // as the student left them
    double depth;
} Spot;

// It gives the corners a depth, a w and a colour.
Job *drills_add(Drills *drills, Random *random, const Vec3 places[3]);
// In either winding by turns. It reaches past the screen by at most `overhang` pixels.
Job *drills_add_random(Drills *drills, Random *random, int overhang);
void drills_draw(Drills *drills);
void drills_destroy(Drills *drills);

// For an index below count * DRILL_AREA.
Spot drills_spot(const Drills *drills, int index);
// Fails the trial, with the spot as the example.
void spot_fail(Trial *trial, Spot spot, const char *kind, Phrase expected, Phrase observed);

// Positive if the corners go clockwise on the screen.
double job_area(const Job *job);
// The corners' shares in a point of the screen.
Vec3 job_weights(const Job *job, double x, double y);
// 1 if the point is inside, -1 if it is outside, and 0 if it is too near an edge to judge.
int job_side(const Job *job, double x, double y);
