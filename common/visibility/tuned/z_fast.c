#include "visibility/tuned/z_fast.h"

#include "base/thread_pool.h"
#include "platform/self.h"
#include "visibility/tuned/z_fast_job.h"

#include <stdatomic.h>

enum {
    VERTICES_IN_A_TASK = 2048, // a whole number of lanes
    SPARE_VERTICES = 8,
    LEAST_IN_A_RUN = 2048,
    RUNS_FOR_A_THREAD = 3,
    MOST_RUNS = 64,
};

typedef struct {
    void *memory;
    size_t size;
} Scratch;

struct ZFast {
    ThreadPool *pool;
    Scratch vertices, tiles;
    Bins runs[MOST_RUNS];
    int across, down; // that the bins were made for
    ARRAY(ZFastWork) work;
};

typedef struct {
    ZFastJob job;
    Tuning tuning;
    Tile *tiles; // one for each thread
    ZFastWork *work;
    Observer *observer; // for the calling thread alone
    atomic_bool is_stopped;
} Shared;

ZFast *z_fast_create(void) {
    return memory_zeroed(1, sizeof(ZFast));
}

const char *z_fast_simd_name(Tuning tuning) {
    return tuning_uses_avx512(tuning) ? "avx512" : tuning_simd_name(tuning);
}

static int bin_count(const ZFast *fast) {
    return (2 * fast->across + 1) * fast->down;
}

static void free_bins(ZFast *fast) {
    for (int run = 0; run < MOST_RUNS && fast->runs[run].small; run++) {
        for (int i = 0; i < bin_count(fast); i++) {
            array_free(&fast->runs[run].small[i]);
        }
        free(fast->runs[run].small);
        fast->runs[run] = (Bins){0};
    }
}

void z_fast_destroy(ZFast *fast) {
    thread_pool_destroy(fast->pool);
    free_bins(fast);
    os_free_aligned(fast->vertices.memory);
    array_free(&fast->work);
    os_free_aligned(fast->tiles.memory);
    free(fast);
}

static void *at_least(Scratch *scratch, size_t size) {
    if (scratch->size < size) {
        os_free_aligned(scratch->memory);
        *scratch = (Scratch){memory_aligned(size), size};
    }
    return scratch->memory;
}

static void find_memory(ZFast *fast, Shared *shared) {
    ZFastJob *job = &shared->job;
    if (fast->across != job->across || fast->down != job->down) {
        free_bins(fast);
        fast->across = job->across;
        fast->down = job->down;
    }
    for (Bins *bins = fast->runs; bins < fast->runs + job->run_count; bins++) {
        if (!bins->small) {
            bins->small = memory_zeroed(bin_count(fast), sizeof(Bin));
            bins->large = bins->small + 2 * job->across * job->down;
        }
    }
    job->runs = fast->runs;
    job->vertices = at_least(&fast->vertices, (job->sight->mesh->positions.count + SPARE_VERTICES) *
                                                  sizeof(ScreenVertex));
    shared->work = array_reserve(&fast->work, job->across * job->down);
    shared->tiles = at_least(&fast->tiles, thread_pool_size(fast->pool) * sizeof(Tile));
}

static void project_task(void *context, int index, int thread) {
    const Shared *shared = context;
    int first = index * VERTICES_IN_A_TASK, count = shared->job.sight->mesh->positions.count;
    TUNED_WIDE(shared->tuning, z_fast_project)
    (&shared->job, first, min_int(first + VERTICES_IN_A_TASK, count));
    (void)thread;
}

// At a whole group, so that the bins' order does not depend on the number of threads.
static int run_start(const ZFastJob *job, int run) {
    int count = job->sight->mesh->triangles.count;
    return run < job->run_count ? (int)((long long)count * run / job->run_count) & -BIN_GROUP
                                : count;
}

static void bin_task(void *context, int run, int thread) {
    const Shared *shared = context;
    const ZFastJob *job = &shared->job;
    for (int i = 0; i < (2 * job->across + 1) * job->down; i++) {
        job->runs[run].small[i].count = 0;
    }
    TUNED_WIDE(shared->tuning, z_fast_bin)
    (job, &job->runs[run], run_start(job, run), run_start(job, run + 1));
    (void)thread;
}

static PixelRange tile_range(int place, int side, int limit) {
    return (PixelRange){place * side, min_int((place + 1) * side, limit)};
}

static void tile_task(void *context, int index, int thread) {
    Shared *shared = context;
    const ZFastJob *job = &shared->job;
    if (thread == 0 &&
        !observer_progress(shared->observer, (double)index / (job->across * job->down))) {
        shared->is_stopped = true;
    }
    if (shared->is_stopped) {
        return;
    }
    Tile *tile = &shared->tiles[thread];
    tile->columns = tile_range(index % job->across, TILE_WIDTH, job->visible->width);
    tile->rows = tile_range(index / job->across, TILE_HEIGHT, job->visible->height);
    TUNED_WIDE(shared->tuning, z_fast_draw_tile)(job, index, tile);
    shared->work[index] = tile->work;
}

// Tiles after the one at which the observer stops are taken out of the picture again.
static void tell_steps(const Shared *shared, ZFastCounts *counts) {
    const ZFastJob *job = &shared->job;
    ZFastStep step = {.across = job->across, .down = job->down, .work = shared->work};
    for (int count = job->across * job->down; step.tile < count; step.tile++) {
        step.columns = tile_range(step.tile % job->across, TILE_WIDTH, job->visible->width);
        step.rows = tile_range(step.tile / job->across, TILE_HEIGHT, job->visible->height);
        if (!observer_stopped(shared->observer)) {
            counts->tiles++;
            counts->work.binned += shared->work[step.tile].binned;
            counts->work.hidden += shared->work[step.tile].hidden;
            observer_step(shared->observer, &step, 1);
            continue;
        }
        for (int y = step.rows.first; y < step.rows.end; y++) {
            for (int x = step.columns.first; x < step.columns.end; x++) {
                PIXEL(job->visible, x, y) = NO_TRIANGLE;
            }
        }
    }
}

// What this picture needed, which is the same whatever was drawn before it.
static size_t bytes_used(const ZFast *fast, const ZFastJob *job) {
    size_t bytes = job->sight->mesh->positions.count * sizeof(ScreenVertex) +
                   thread_pool_size(fast->pool) * sizeof(Tile);
    for (int run = 0; run < job->run_count; run++) {
        for (int i = 0; i < bin_count(fast); i++) {
            bytes += sizeof(Bin) + job->runs[run].small[i].count * sizeof(Entry);
        }
    }
    return bytes;
}

void z_fast_render(ZFast *fast, const Sight *sight, const ZFastOptions *options, Observer *observer,
                   IntImage *visible, ZFastCounts *counts) {
    thread_pool_resize(&fast->pool, options->tuning.threads);
    const Mesh *mesh = sight->mesh;
    int threads = thread_pool_size(fast->pool);
    Shared shared = {
        .job = {.sight = sight,
                .cells = depth_cells_create(options->format, options->convention, 0),
                .flip = options->convention == KEEP_LARGER ? UINT32_MAX : 0,
                .across = (visible->width + TILE_WIDTH - 1) / TILE_WIDTH,
                .down = (visible->height + TILE_HEIGHT - 1) / TILE_HEIGHT,
                .run_count = clamp_int(mesh->triangles.count / LEAST_IN_A_RUN, 1,
                                       min_int(RUNS_FOR_A_THREAD * threads, MOST_RUNS)),
                .visible = visible,
                .cells_out = options->cells},
        .tuning = options->tuning,
        .observer = observer,
    };
    ZFastJob *job = &shared.job;
    find_memory(fast, &shared);

    thread_pool_run(fast->pool,
                    (mesh->positions.count + VERTICES_IN_A_TASK - 1) / VERTICES_IN_A_TASK,
                    project_task, &shared);
    thread_pool_run(fast->pool, job->run_count, bin_task, &shared);
    thread_pool_run(fast->pool, job->across * job->down, tile_task, &shared);

    *counts = (ZFastCounts){.depth_cells = threads * TILE_WIDTH * TILE_HEIGHT,
                            .threads = threads,
                            .peak_bytes = bytes_used(fast, job)};
    tell_steps(&shared, counts);
    depth_cells_destroy(&job->cells);
}
