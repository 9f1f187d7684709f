// What a packet of rays does on reaching a leaf, and what it carries from one leaf to the next.
#pragma once

#include "visibility/tuned/ray_packet.h"
#include "visibility/tuned/ray_pyramid.h"

enum { STRIPS = PACKET_SIDE / LANES, PLACES = PACKET_SIDE * STRIPS };

typedef struct {
    const Sight *sight;
    const RayTree *tree;
    int left, top, width, height;
    Pyramid pyramid;
    PacketWork work;
    double per_length[2], last[2]; // in pixels, across and down: the scale, and the last ray
    Lanes ray_tests;               // a running count in each lane

    bool has_rays;  // many packets meet no triangle, and never need the rest
    uint64_t unhit; // a bit for each ray
    double x[PACKET_SIDE], y[PACKET_SIDE];
    // Strips of rays, row by row. They differ in direction, or in origin if they are parallel.
    Lanes3 ray[PLACES];
    Lanes distance[PLACES], triangle[PLACES];
} Packet;

// Each ray keeps its nearest hit. Once all have one, the pyramid ends at the farthest of those.
void LANES_NAME(ray_leaf_visit)(Packet *packet, const RayLeaf *leaf);
