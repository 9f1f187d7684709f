// A square of neighbouring rays, sent down the tree together. They fill a thin pyramid, and one
// test of a box or a triangle against its four sides speaks for all of them.
#pragma once

#include "visibility/tuned/ray_tree.h"

// A bundle is a few packets in a row.
enum { PACKET_SIDE = 8, BUNDLE_WIDTH = 4 * PACKET_SIDE };

// A test of the pyramid counts as one. A triangle that passes is then tested by each ray that runs
// between its corners.
typedef struct {
    int box_tests;
    long long triangle_tests;
} PacketWork;

// Makes a fork whose boxes hold all that the bundle's rays can meet. Returns the tests that it
// took.
int ray_bundle_start_portable(const Sight *sight, const RayTree *tree, int left, int top,
                              RayFork *start);
int ray_bundle_start_avx2(const Sight *sight, const RayTree *tree, int left, int top,
                          RayFork *start);

// Writes the triangle that ray_trace() would find, to each pixel of the square at `left`, `top`.
PacketWork ray_packet_cast_portable(const Sight *sight, const RayTree *tree, const RayFork *start,
                                    int left, int top, IntImage *visible);
PacketWork ray_packet_cast_avx2(const Sight *sight, const RayTree *tree, const RayFork *start,
                                int left, int top, IntImage *visible);
