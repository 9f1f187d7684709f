#include "visibility/tuned/ray_fast.h"

#include "base/number.h"
#include "base/thread_pool.h"
#include "visibility/tuned/bvh_by_area.h"
#include "visibility/tuned/bvh_by_cells.h"
#include "visibility/tuned/ray_packet.h"

enum { TASK_WIDTH = 8 * BUNDLE_WIDTH };

struct RayFast {
    Bvh bvh;
    RayTree tree;
    ThreadPool *pool;
};

typedef struct {
    RayCastCounts counts;
    int dearest, dearest_x; // the packet with a hit in its last row that took the most tests
} Outcome;

// A task is a stretch of one row of packets.
typedef struct {
    RayCastJob cast;
    const RayTree *tree;
    Tuning tuning;
    IntImage *visible;
    int tasks_across;
    int top; // of the band in hand
    Outcome *outcomes;
    RayCastTally tally;
} Job;

RayFast *ray_fast_create_tuned(const Mesh *mesh, Tuning tuning, Observer *observer) {
    RayFast *fast = memory_zeroed(1, sizeof *fast);
    fast->pool = thread_pool_create(tuning.threads);
    fast->bvh = mesh->triangles.count < RAY_FAST_BIG_MESH
                    ? bvh_build_by_area(mesh, observer)
                    : bvh_build_by_cells(mesh, fast->pool, observer);
    if (observer_stopped(observer)) {
        ray_fast_destroy(fast);
        return NULL;
    }
    fast->tree = ray_tree_create_on(fast->pool, mesh, &fast->bvh);
    return fast;
}

RayFast *ray_fast_create(const Mesh *mesh, Observer *observer) {
    return ray_fast_create_tuned(mesh, (Tuning){0}, observer);
}

void ray_fast_destroy(RayFast *fast) {
    if (fast) {
        thread_pool_destroy(fast->pool);
        ray_tree_destroy(&fast->tree);
        bvh_destroy(&fast->bvh);
        free(fast);
    }
}

static void count_packet(const Job *job, int left, int top, PacketWork work, Outcome *outcome) {
    IntImage *visible = job->visible, *heat = job->cast.options->tests;
    int right = min_int(left + PACKET_SIDE, visible->width);
    int bottom = min_int(top + PACKET_SIDE, visible->height),
        rays = (right - left) * (bottom - top);
    int share = max_int(1, (int)((work.box_tests + work.triangle_tests + rays - 1) / rays));
    outcome->counts.packets++;
    outcome->counts.rays += rays;
    outcome->counts.box_tests += work.box_tests;
    outcome->counts.triangle_tests += work.triangle_tests;
    outcome->counts.most_tests = max_int(outcome->counts.most_tests, share);
    if (share > outcome->dearest && PIXEL(visible, left, bottom - 1) != NO_TRIANGLE) {
        outcome->dearest = share;
        outcome->dearest_x = left;
    }
    for (int y = top; heat && y < bottom; y++) {
        for (int x = left; x < right; x++) {
            PIXEL(heat, x, y) = share;
        }
    }
}

// The tests that its packets share are counted as the first one's.
static void cast_bundle(const Job *job, int first, int top, Outcome *outcome) {
    const Sight *sight = job->cast.sight;
    RayFork start;
    int shared_tests = TUNED(job->tuning, ray_bundle_start)(sight, job->tree, first, top, &start);
    for (int left = first; left < min_int(first + BUNDLE_WIDTH, job->visible->width);
         left += PACKET_SIDE) {
        PacketWork work =
            TUNED(job->tuning, ray_packet_cast)(sight, job->tree, &start, left, top, job->visible);
        work.box_tests += left == first ? shared_tests : 0;
        count_packet(job, left, top, work, outcome);
    }
}

static void cast_task(void *context, int index, int thread) {
    Job *job = context;
    int top = job->top + index / job->tasks_across * PACKET_SIDE;
    int first = index % job->tasks_across * TASK_WIDTH;
    Outcome outcome = {0};
    if (ray_cast_goes_on(&job->cast, &job->tally, top, thread)) {
        for (int left = first; left < min_int(first + TASK_WIDTH, job->visible->width);
             left += BUNDLE_WIDTH) {
            cast_bundle(job, left, top, &outcome);
        }
    }
    job->tally.tests += outcome.counts.box_tests + outcome.counts.triangle_tests;
    job->outcomes[index] = outcome;
}

// Returns the column of the ray that is to stand for the band.
static int cast_band(Job *job, ThreadPool *pool, int packet_rows, RayCastCounts *counts) {
    int tasks = packet_rows * job->tasks_across;
    thread_pool_run(pool, tasks, cast_task, job);
    Outcome shown = {.dearest_x = job->visible->width / 2};
    for (int i = 0; i < tasks; i++) {
        const Outcome *outcome = &job->outcomes[i];
        ray_cast_counts_add(counts, &outcome->counts);
        if (i >= tasks - job->tasks_across && outcome->dearest > shown.dearest) {
            shown = *outcome;
        }
    }
    return shown.dearest_x;
}

bool ray_fast_render(RayFast *fast, const Sight *sight, const RayCastOptions *options,
                     Tuning tuning, Observer *observer, IntImage *visible, RayCastCounts *counts,
                     Error *error) {
    thread_pool_resize(&fast->pool, tuning.threads);
    RayCastOptions chosen = *options;
    chosen.method = RAY_BVH;
    int rows = (visible->height + PACKET_SIDE - 1) / PACKET_SIDE;
    Job job = {{sight, &chosen, observer, fast->bvh, ray_cast_budget(options, visible)},
               &fast->tree,
               tuning,
               visible,
               (visible->width + TASK_WIDTH - 1) / TASK_WIDTH};
    job.outcomes = memory_resize(NULL, (rows / RAY_BANDS + 1) * job.tasks_across, sizeof(Outcome));
    *counts = (RayCastCounts){.boxes = fast->bvh.nodes.count,
                              .threads = thread_pool_size(fast->pool),
                              .peak_bytes = bvh_bytes(&fast->bvh) + ray_tree_bytes(&fast->tree)};

    bool is_within_budget = true;
    for (int band = 0; band < RAY_BANDS && is_within_budget && !observer_stopped(observer);
         band++) {
        int first = rows * band / RAY_BANDS, end = rows * (band + 1) / RAY_BANDS;
        job.top = first * PACKET_SIDE;
        int x = cast_band(&job, fast->pool, end - first, counts);
        is_within_budget = (double)job.tally.tests <= job.cast.budget;
        if (first < end && is_within_budget && options->grain != RAY_BY_TEST) {
            ray_cast_show(&job.cast, x, min_int(end * PACKET_SIDE, visible->height) - 1,
                          (double)end / rows);
        }
    }
    free(job.outcomes);
    if (!is_within_budget) {
        return ray_cast_refuse(&job.cast, "more than ", job.cast.budget, error);
    }
    ray_cast_show_followed(&job.cast);
    return true;
}
