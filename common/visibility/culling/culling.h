// Chooses which parts of a city to draw. Whatever is left out could not have changed a pixel.
#pragma once

#include "scene/city.h"
#include "visibility/culling/depth_pyramid.h"
#include "visibility/culling/frustum.h"
#include "visibility/culling/octree.h"

typedef enum {
    CULLING_NONE,
    CULLING_FRUSTUM,   // test every building against the view
    CULLING_OCTREE,    // test the tree's nodes first
    CULLING_OCCLUSION, // front to back, and against a depth pyramid too
    CULLING_COUNT
} CullingMode;

typedef struct {
    City city;
    Octree tree; // of its buildings
} IndexedCity;

IndexedCity indexed_city_create(int building_count, int seed);
void indexed_city_destroy(IndexedCity *world);
size_t indexed_city_bytes(const IndexedCity *world);

// The first three are those of the frustum test. Crossing and inside are drawn.
typedef enum { RULED_OUTSIDE, RULED_CROSSING, RULED_INSIDE, RULED_HIDDEN, RULING_COUNT } Ruling;

// Exactly one of these settles each building: its own, or that of a node above it.
typedef struct {
    int index; // of the node or the building
    bool is_node;
    uint8_t ruling;
} Decision;

typedef struct {
    ARRAY(int) parts; // to draw, in order, with the ground last
    ARRAY(Decision) decisions;
    int buildings[RULING_COUNT];
    int frustum_tests, occlusion_tests;
    int occluders_reused, occluders_added;
    DepthPyramid pyramid; // without occlusion culling, it has no levels
} Survivors;

// `last` is an earlier result for the same city, or NULL. It only suggests occluders, which are
// drawn from where the camera is now, so it may be from any view at all.
Survivors cull_city(const IndexedCity *world, const Lens *lens, CullingMode mode, VolumeShape shape,
                    const Survivors *last);
// The same, for a GL whose GL_SUBPIXEL_BITS is known. It may hide more.
Survivors cull_city_on_grid(const IndexedCity *world, const Lens *lens, CullingMode mode,
                            VolumeShape shape, const Survivors *last, int subpixel_bits);
void survivors_destroy(Survivors *survivors);

static inline int survivors_building_count(const Survivors *survivors) {
    return survivors->buildings[RULED_INSIDE] + survivors->buildings[RULED_CROSSING];
}
