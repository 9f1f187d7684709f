#include "visibility/tuned/bvh_by_area.h"

#include "base/number.h"
#include "visibility/tuned/float_box.h"

enum { SLICES = 16, TRIANGLES_WORTH_A_REPORT = 4096 };

typedef struct {
    FloatBox box;
    int triangle;
} Item;

typedef struct {
    FloatBox box;
    int count;
} Group;

// Where centres are cut into equal slices, along one axis.
typedef struct {
    int axis, slices;
    double start, per_length;
} Ruler;

typedef struct {
    Ruler ruler;
    int first_high_slice; // 0 if no cut parts the triangles
    double cost;
} Cut;

typedef struct {
    Bvh bvh;
    Item *items;
    Observer *observer;
} Builder;

static inline double centre_of(const Item *item, int axis) {
    return (double)item->box.low[axis] + item->box.high[axis]; // twice it, which sorts as well
}

static inline int slice_of(const Ruler *ruler, const Item *item) {
    double place = (centre_of(item, ruler->axis) - ruler->start) * ruler->per_length;
    return min_int((int)place, ruler->slices - 1);
}

// A leaf's triangles are tested together, so one costs as much as four.
static double cost_of(const Group *group) {
    const FloatBox *box = &group->box;
    double x = (double)box->high[0] - box->low[0], y = (double)box->high[1] - box->low[1],
           z = (double)box->high[2] - box->low[2];
    int leaves = (group->count + BVH_LEAF_TRIANGLES - 1) / BVH_LEAF_TRIANGLES;
    return (x * y + y * z + z * x) * leaves;
}

static void join(Group *group, const Group *other) {
    group->box = box_join(group->box, other->box);
    group->count += other->count;
}

// The first and the last slice each hold a centre, so no cut has an empty side.
static Cut best_cut_along(const Item *items, int count, Ruler ruler, Cut best) {
    Group slices[SLICES], low = {NO_BOX}, high = {NO_BOX};
    for (int i = 0; i < SLICES; i++) {
        slices[i] = low;
    }
    for (int i = 0; i < count; i++) {
        join(&slices[slice_of(&ruler, &items[i])], &(Group){items[i].box, 1});
    }
    double cost_above[SLICES];
    for (int i = ruler.slices - 1; i > 0; i--) {
        join(&high, &slices[i]);
        cost_above[i] = cost_of(&high);
    }
    for (int i = 1; i < ruler.slices; i++) {
        join(&low, &slices[i - 1]);
        double cost = cost_of(&low) + cost_above[i];
        best = cost < best.cost ? (Cut){ruler, i, cost} : best;
    }
    return best;
}

// Returns how many it moved to the front. Where all have one centre, any two halves will do.
static int partition(Item *items, int count) {
    Bounds centres = BOUNDS_EMPTY;
    for (const Item *item = items; item < items + count; item++) {
        centres = bounds_with(centres,
                              (Vec3){centre_of(item, 0), centre_of(item, 1), centre_of(item, 2)});
    }
    Vec3 size = vec3_sub(centres.high, centres.low);
    const double starts[] = {centres.low.x, centres.low.y, centres.low.z};
    const double lengths[] = {size.x, size.y, size.z};
    Cut cut = {.cost = INFINITY};
    for (int axis = 0, slices = min_int(count, SLICES); axis < 3; axis++) {
        if (lengths[axis] > 0) {
            Ruler ruler = {axis, slices, starts[axis], slices / lengths[axis]};
            cut = best_cut_along(items, count, ruler, cut);
        }
    }
    if (cut.first_high_slice == 0) {
        return count / 2;
    }
    int low_count = 0;
    for (int i = 0; i < count; i++) {
        Item item = items[i];
        items[i] = items[low_count];
        items[low_count] = item;
        low_count += slice_of(&cut.ruler, &item) < cut.first_high_slice;
    }
    return low_count;
}

static void add_node(Builder *builder, int first, int count, int level) {
    FloatBox box = NO_BOX;
    for (int i = first; i < first + count; i++) {
        box = box_join(box, builder->items[i].box);
    }
    array_push(&builder->bvh.nodes, (BvhNode){float_box_bounds(box), first, count, .level = level});
    builder->bvh.levels = max_int(builder->bvh.levels, level + 1);
}

static void split(Builder *builder, int index) {
    Bvh *bvh = &builder->bvh;
    BvhNode node = bvh->nodes.items[index];
    if (node.count <= BVH_LEAF_TRIANGLES ||
        (node.count >= TRIANGLES_WORTH_A_REPORT && !observer_progress(builder->observer, 0))) {
        return;
    }
    int low_count = partition(builder->items + node.first, node.count);
    int children = bvh->nodes.items[index].children = bvh->nodes.count;
    add_node(builder, node.first, low_count, node.level + 1);
    add_node(builder, node.first + low_count, node.count - low_count, node.level + 1);
    split(builder, children);
    split(builder, children + 1);
}

Bvh bvh_build_by_area(const Mesh *mesh, Observer *observer) {
    int count = mesh->triangles.count;
    Builder builder = {bvh_without_boxes(mesh), memory_resize(NULL, count, sizeof(Item)), observer};
    for (int i = 0; i < count; i++) {
        builder.items[i] = (Item){box_of_triangle(mesh, i), i};
    }
    if (count > 0) {
        builder.bvh.root_count = 1;
        add_node(&builder, 0, count, 0);
        split(&builder, 0);
    }
    for (int i = 0; i < count; i++) {
        builder.bvh.order[i] = builder.items[i].triangle;
    }
    free(builder.items);
    return builder.bvh;
}
