#include "visibility/tuned/bvh_by_cells.h"

#include "base/number.h"
#include "platform/self.h"
#include "visibility/tuned/float_box.h"

#include <stdatomic.h>

enum { CELL_BITS = 4, SIDE = 1 << CELL_BITS, CELLS = SIDE * SIDE * SIDE, RUNS = 16 };
enum { LEAF = BVH_LEAF_TRIANGLES };

// A triangle's centre, and then its place in its cell, which a float holds exactly.
typedef QuadFloats Item;

typedef struct {
    ARRAY(Item) items, spare;
    ARRAY(FloatBox) boxes;
    ARRAY(int) triangles;
    int levels;
} Scratch;

// Cells are numbered along a Morton curve, so to halve a range of them is to halve its space.
typedef struct {
    const Mesh *mesh;
    Bvh bvh;
    Observer *observer;
    atomic_bool is_stopped;
    FloatBox run_bounds[RUNS];
    QuadFloats start;
    float per_length;
    uint16_t *cell_of;       // each triangle
    int places[RUNS][CELLS]; // first a count, and then where the run's next triangle goes
    int first[CELLS + 1];
    int full_count, roots[CELLS], children[CELLS]; // of the cells that are not empty
    Scratch scratch[MOST_THREADS];
} Builder;

static int run_start(int count, int run) {
    return (int)((long long)count * run / RUNS);
}

static void measure_task(void *context, int run, int thread) {
    Builder *builder = context;
    int count = builder->mesh->positions.count, end = run_start(count, run + 1);
    FloatBox box = NO_BOX;
    for (int i = run_start(count, run); i < end; i++) {
        box = box_with(box, quad_of_vertex(builder->mesh, i));
    }
    builder->run_bounds[run] = box;
    (void)thread;
}

static int longest_axis(const FloatBox *box) {
    float x = box->high[0] - box->low[0], y = box->high[1] - box->low[1],
          z = box->high[2] - box->low[2];
    int axis = y > x;
    return z > (y > x ? y : x) ? 2 : axis;
}

// Any corner will do to choose a triangle's cell.
static void count_task(void *context, int run, int thread) {
    // Each bit of a number has become an octal digit.
    static const uint16_t spread[SIDE] = {0000,  0001,  0010,  0011,  0100,  0101,  0110,  0111,
                                          01000, 01001, 01010, 01011, 01100, 01101, 01110, 01111};
    Builder *builder = context;
    const Mesh *mesh = builder->mesh;
    int count = mesh->triangles.count, end = run_start(count, run + 1);
    for (int i = run_start(count, run); i < end; i++) {
        QuadFloats place =
            (quad_of_vertex(mesh, mesh->triangles.items[i].corners[0]) - builder->start) *
            builder->per_length;
        // A NaN, from a mesh of no size, goes to the first cell.
        place = quad_floats_min(quad_floats_max(place, (QuadFloats){0}),
                                (QuadFloats){SIDE - 1, SIDE - 1, SIDE - 1});
        int cell = spread[(int)place[0]] | spread[(int)place[1]] << 1 | spread[(int)place[2]] << 2;
        builder->cell_of[i] = (uint16_t)cell;
        builder->places[run][cell]++;
    }
    (void)thread;
}

static void deal_task(void *context, int run, int thread) {
    Builder *builder = context;
    int count = builder->mesh->triangles.count, end = run_start(count, run + 1);
    for (int i = run_start(count, run); i < end; i++) {
        builder->bvh.order[builder->places[run][builder->cell_of[i]]++] = i;
    }
    (void)thread;
}

static void deal_into_cells(Builder *builder, ThreadPool *pool) {
    thread_pool_run(pool, RUNS, measure_task, builder);
    FloatBox all = NO_BOX;
    for (int run = 0; run < RUNS; run++) {
        all = box_join(all, builder->run_bounds[run]);
    }
    int axis = longest_axis(&all);
    builder->start = all.low;
    builder->per_length = SIDE / (all.high[axis] - all.low[axis]);

    builder->cell_of = memory_resize(NULL, builder->bvh.triangle_count, sizeof(uint16_t));
    thread_pool_run(pool, RUNS, count_task, builder);
    for (int cell = 0, place = 0; cell < CELLS; builder->first[++cell] = place) {
        for (int run = 0; run < RUNS; run++) {
            place += builder->places[run][cell];
            builder->places[run][cell] = place - builder->places[run][cell];
        }
    }
    thread_pool_run(pool, RUNS, deal_task, builder);
    free(builder->cell_of);
}

// Every leaf of a cell but its last is full, so its nodes can be counted before they are made.
static int nodes_below(int triangles) {
    return 2 * ((triangles + LEAF - 1) / LEAF) - 2;
}

// The top of the tree, down to the cells, with no boxes yet.
static void join_cells(Builder *builder, int index, int from, int width, int level) {
    const int *first = &builder->first[from];
    BvhNode *node = &builder->bvh.nodes.items[index];
    *node = (BvhNode){.first = first[0], .count = first[width] - first[0], .level = level};
    int half = width / 2;
    if (width == 1) {
        builder->roots[builder->full_count++] = index;
    } else if (first[half] == first[0] || first[half] == first[width]) {
        join_cells(builder, index, first[half] == first[0] ? from + half : from, half, level);
    } else {
        node->children = builder->bvh.nodes.count;
        builder->bvh.nodes.count += 2;
        join_cells(builder, node->children, from, half, level + 1);
        join_cells(builder, node->children + 1, from + half, half, level + 1);
    }
}

// Brings the item that is farthest along the axis, one way or the other, to `end`.
static inline void bring_farthest(Item *end, int count, int axis, int way) {
    Item *farthest = end;
    float most = (float)way * (*end)[axis];
    for (int i = 1; i < count; i++) {
        float place = (float)way * end[-way * i][axis];
        farthest = place > most ? end - way * i : farthest;
        most = place > most ? place : most;
    }
    Item item = *farthest;
    *farthest = *end;
    *end = item;
}

// Copies the items, parted at the middle of their longest side. A few then cross over, to make the
// low side a whole number of leaves. Returns its size.
static int part(const Item *restrict items, Item *restrict parted, int count) {
    FloatBox centres = NO_BOX;
    for (int i = 0; i < count; i++) {
        centres = box_with(centres, items[i]);
    }
    int axis = longest_axis(&centres), low = 0;
    float middle = centres.low[axis] / 2 + centres.high[axis] / 2;
    for (int i = 0; i < count; i++) {
        parted[low] = parted[count - 1 - i + low] = items[i];
        low += items[i][axis] < middle;
    }
    bool is_parted = low > 0 && low < count;
    int wanted =
        clamp_int(((is_parted ? low : count / 2) + LEAF / 2) / LEAF, 1, (count - 1) / LEAF) * LEAF;
    for (; is_parted && low < wanted; low++) {
        bring_farthest(&parted[low], count - low, axis, -1);
    }
    for (; is_parted && low > wanted; low--) {
        bring_farthest(&parted[low - 1], low, axis, 1);
    }
    return wanted;
}

// Finishes a node, whose descendants go from `children` on. Returns its box.
static FloatBox halve(Bvh *bvh, Scratch *scratch, BvhNode *node, int children, Item *items,
                      Item *spare) {
    FloatBox box = NO_BOX;
    if (node->count <= LEAF) {
        for (int i = 0; i < node->count; i++) {
            int place = (int)items[i][3];
            box = box_join(box, scratch->boxes.items[place]);
            bvh->order[node->first + i] = scratch->triangles.items[place];
        }
        scratch->levels = max_int(scratch->levels, node->level + 1);
    } else {
        int low = part(items, spare, node->count);
        BvhNode *pair = &bvh->nodes.items[node->children = children];
        pair[0] = (BvhNode){.first = node->first, .count = low, .level = node->level + 1};
        pair[1] = (BvhNode){
            .first = node->first + low, .count = node->count - low, .level = node->level + 1};
        box = halve(bvh, scratch, &pair[0], children + 2, spare, items);
        box = box_join(box, halve(bvh, scratch, &pair[1], children + 2 + nodes_below(low),
                                  spare + low, items + low));
    }
    node->box = float_box_bounds(box);
    return box;
}

static void cell_task(void *context, int index, int thread) {
    Builder *builder = context;
    if (thread == 0 && !observer_progress(builder->observer, 0)) {
        builder->is_stopped = true;
    }
    if (builder->is_stopped) {
        return;
    }
    Scratch scratch = builder->scratch[thread]; // a copy shares no cache line with another thread's
    BvhNode *root = &builder->bvh.nodes.items[builder->roots[index]];
    array_reserve(&scratch.items, root->count);
    array_reserve(&scratch.spare, root->count);
    array_reserve(&scratch.boxes, root->count);
    array_reserve(&scratch.triangles, root->count);
    const int *order = builder->bvh.order + root->first;
    for (int i = 0; i < root->count; i++) {
        int triangle = scratch.triangles.items[i] = order[i],
            soon = order[min_int(i + 64, root->count - 1)];
        __builtin_prefetch(&builder->mesh->triangles.items[soon]);
        FloatBox box = scratch.boxes.items[i] = box_of_triangle(builder->mesh, triangle);
        Item item = box.low / 2 + box.high / 2;
        item[3] = (float)i;
        scratch.items.items[i] = item;
    }
    halve(&builder->bvh, &scratch, root, builder->children[index], scratch.items.items,
          scratch.spare.items);
    builder->scratch[thread] = scratch;
}

Bvh bvh_build_by_cells(const Mesh *mesh, ThreadPool *pool, Observer *observer) {
    Builder *builder = memory_zeroed(1, sizeof *builder);
    builder->mesh = mesh;
    builder->observer = observer;
    Bvh *bvh = &builder->bvh;
    *bvh = bvh_without_boxes(mesh);
    if (bvh->triangle_count > 0) {
        deal_into_cells(builder, pool);
        array_reserve(&bvh->nodes,
                      nodes_below(bvh->triangle_count) + 2 * min_int(CELLS, bvh->triangle_count));
        os_ask_for_large_pages(bvh->nodes.items, array_bytes(&bvh->nodes));
        bvh->nodes.count = bvh->root_count = 1;
        join_cells(builder, 0, 0, CELLS, 0);
    }
    int top_count = bvh->nodes.count;
    for (int i = 0; i < builder->full_count; i++) {
        builder->children[i] = bvh->nodes.count;
        bvh->nodes.count += nodes_below(bvh->nodes.items[builder->roots[i]].count);
    }
    thread_pool_run(pool, builder->full_count, cell_task, builder);
    for (int i = top_count - 1; i >= 0 && !builder->is_stopped; i--) {
        BvhNode *node = &bvh->nodes.items[i], *pair = &bvh->nodes.items[node->children];
        if (node->children) {
            node->box = bounds_with(bounds_with(pair[0].box, pair[1].box.low), pair[1].box.high);
        }
    }
    for (Scratch *scratch = builder->scratch; scratch < builder->scratch + MOST_THREADS;
         scratch++) {
        bvh->levels = max_int(bvh->levels, scratch->levels);
        array_free(&scratch->items);
        array_free(&scratch->spare);
        array_free(&scratch->boxes);
        array_free(&scratch->triangles);
    }
    Bvh built = *bvh;
    free(builder);
    return built;
}
