#include "visibility/culling/culling.h"

IndexedCity indexed_city_create(int building_count, int seed) {
    City city = city_create(building_count, seed);
    return (IndexedCity){city, octree_build(city.bounds, building_count)};
}

void indexed_city_destroy(IndexedCity *world) {
    city_destroy(&world->city);
    octree_destroy(&world->tree);
}

size_t indexed_city_bytes(const IndexedCity *world) {
    return city_bytes(&world->city) + octree_bytes(&world->tree);
}

enum { FETCHED_TOGETHER = 100 }; // buildings

typedef struct {
    const City *city;
    const Octree *tree;
    const Lens *lens;
    Frustum frustum;
    VolumeShape shape;
    bool occludes;
    uint8_t *reused; // a bit for each part that the pyramid started with, or NULL
    Survivors result;
} Culler;

// What was visible a moment ago probably hides most of what is hidden now.
static void reuse_occluders(Culler *culler, const Survivors *last) {
    culler->reused = memory_zeroed(culler->city->parts.count / 8 + 1, 1);
    for (int i = 0; i < last->parts.count - CITY_GROUND_PARTS; i++) {
        int part = last->parts.items[i];
        depth_pyramid_draw(&culler->result.pyramid, culler->city->parts.items[part].box);
        culler->reused[part / 8] |= (uint8_t)(1 << part % 8);
    }
    depth_pyramid_build(&culler->result.pyramid);
}

static void keep_part(Culler *culler, int part) {
    Survivors *result = &culler->result;
    array_push(&result->parts, part);
    if (culler->reused && culler->reused[part / 8] & 1 << part % 8) {
        result->occluders_reused++;
    } else if (culler->occludes) {
        depth_pyramid_add(&result->pyramid, culler->city->parts.items[part].box);
        result->occluders_added++;
    }
}

// Bounds hold all that is below them, so whatever has a parent inside the view is inside too.
static Ruling rule_on(Culler *culler, Box bounds, Ruling parent) {
    Ruling ruling = parent;
    if (parent != RULED_INSIDE) {
        culler->result.frustum_tests++;
        ruling = (Ruling)frustum_classify(&culler->frustum, bounds, culler->shape);
    }
    if (ruling == RULED_OUTSIDE || !culler->occludes) {
        return ruling;
    }
    culler->result.occlusion_tests++;
    return depth_pyramid_hides(&culler->result.pyramid, bounds) ? RULED_HIDDEN : ruling;
}

static bool survives(Ruling ruling) {
    return ruling == RULED_INSIDE || ruling == RULED_CROSSING;
}

static void decide(Culler *culler, int index, bool is_node, Ruling ruling) {
    array_push(&culler->result.decisions, (Decision){index, is_node, (uint8_t)ruling});
    culler->result.buildings[ruling] += is_node ? culler->tree->nodes.items[index].count : 1;
}

// Returns the building's ruling.
static Ruling visit_building(Culler *culler, int building, Ruling parent) {
    const City *city = culler->city;
    Ruling ruling = rule_on(culler, city->bounds[building], parent);
    if (!survives(ruling)) {
        return ruling;
    }
    int first = city->first_part[building], end = city->first_part[building + 1];
    Ruling if_none_is_kept = RULED_OUTSIDE;
    bool any_is_kept = false;
    for (int part = first; part < end; part++) {
        // A lone part is its building's bounds, which have just been tested.
        Ruling own =
            end - first > 1 ? rule_on(culler, city->parts.items[part].box, ruling) : ruling;
        if (survives(own)) {
            keep_part(culler, part);
            any_is_kept = true;
        } else if (own == RULED_HIDDEN) {
            if_none_is_kept = RULED_HIDDEN;
        }
    }
    return any_is_kept ? ruling : if_none_is_kept;
}

static double distance_ahead(const Culler *culler, int building) {
    return -vec3_dot(bounds_centre(box_bounds(culler->city->bounds[building])), culler->lens->back);
}

// Nearest first. No two buildings share a centre, so a leaf is never over its size.
static void visit_leaf(Culler *culler, const OctreeNode *leaf, Ruling ruling) {
    int sorted[OCTREE_LEAF_BOXES];
    double distances[OCTREE_LEAF_BOXES];
    for (int i = 0; i < leaf->count; i++) {
        int building = culler->tree->order[leaf->first + i], place = i;
        double distance = distance_ahead(culler, building);
        for (; place > 0 && distances[place - 1] > distance; place--) {
            sorted[place] = sorted[place - 1];
            distances[place] = distances[place - 1];
        }
        sorted[place] = building;
        distances[place] = distance;
    }
    for (int i = 0; i < leaf->count; i++) {
        decide(culler, sorted[i], false, visit_building(culler, sorted[i], ruling));
    }
}

static void visit_node(Culler *culler, int index, Ruling parent) {
    const OctreeNode *node = &culler->tree->nodes.items[index];
    Ruling ruling = rule_on(culler, node->bounds, parent);
    if (!survives(ruling)) {
        decide(culler, index, true, ruling);
    } else if (ruling == RULED_INSIDE && !culler->occludes) {
        decide(culler, index, true, ruling);
        for (int i = 0; i < node->count; i++) {
            visit_building(culler, culler->tree->order[node->first + i], ruling);
        }
    } else if (!node->octants) {
        visit_leaf(culler, node, ruling);
    } else {
        // Neighbours are far apart in memory. Asked for together, they arrive in the time of one.
        for (int i = 0; node->count <= FETCHED_TOGETHER && i < node->count; i++) {
            const City *city = culler->city;
            int building = culler->tree->order[node->first + i];
            __builtin_prefetch(&city->bounds[building]);
            __builtin_prefetch(&city->parts.items[city->first_part[building]]);
        }
        int children[8];
        Vec3 towards_viewer = lens_towards_viewer(culler->lens, vec3_from_float(node->middle));
        int count = octree_children_in_order(node, towards_viewer, children);
        for (int i = 0; i < count; i++) {
            visit_node(culler, children[i], ruling);
        }
    }
}

Survivors cull_city(const IndexedCity *world, const Lens *lens, CullingMode mode, VolumeShape shape,
                    const Survivors *last) {
    return cull_city_on_grid(world, lens, mode, shape, last, LEAST_SUBPIXEL_BITS);
}

Survivors cull_city_on_grid(const IndexedCity *world, const Lens *lens, CullingMode mode,
                            VolumeShape shape, const Survivors *last, int subpixel_bits) {
    Culler culler = {&world->city,         &world->tree, lens,
                     frustum_create(lens), shape,        mode == CULLING_OCCLUSION};
    if (culler.occludes) {
        culler.result.pyramid = depth_pyramid_create_on_grid(lens, subpixel_bits);
    }
    if (culler.occludes && last) {
        reuse_occluders(&culler, last);
    }
    if (mode == CULLING_NONE || mode == CULLING_FRUSTUM) {
        Ruling assumed = mode == CULLING_NONE ? RULED_INSIDE : RULED_CROSSING;
        for (int building = 0; building < world->city.building_count; building++) {
            decide(&culler, building, false, visit_building(&culler, building, assumed));
        }
    } else {
        visit_node(&culler, 0, RULED_CROSSING);
    }
    for (int part = 0; part < CITY_GROUND_PARTS; part++) {
        array_push(&culler.result.parts, part);
    }
    free(culler.reused);
    return culler.result;
}

void survivors_destroy(Survivors *survivors) {
    array_free(&survivors->parts);
    array_free(&survivors->decisions);
    depth_pyramid_destroy(&survivors->pyramid);
}
