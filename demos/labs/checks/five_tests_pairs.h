// Pairs of triangles for the depth sort's five tests, and what the answers say of them.
#pragma once

#include "labs/labs.h"

enum { TESTS = 5, SHOWN = 6 };

// These two go to the student's program and come back as they are, so they hold only doubles.
typedef struct {
    Vec3 p[3], q[3];
} Pair;

typedef struct {
    double holds[TESTS];
} Findings;

// Their depths overlap, and no test is a close call.
Pair random_pair(Random *random);
Findings right_findings(Pair pair);
void ask_for_findings(const Pair *pairs, int count, Findings *findings);
// The first few are those that the picture shows.
void judge_pairs(Trial *trial, const Pair *pairs, int count);
