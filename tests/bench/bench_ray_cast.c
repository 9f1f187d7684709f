// The tuned ray caster beside Embree. Each side makes a ray for every pixel, and stores the
// triangle that it meets. Both use the same pool of threads. The hierarchy is built already, but
// for a cold start: there each side is given the mesh, and timed until its first picture is done.
#include "support/bench.h"
#include "support/subject.h"

#include "base/number.h"
#include "base/text.h"
#include "base/thread_pool.h"
#include "platform/clock.h"
#include "visibility/tuned/lanes.h"
#include "visibility/tuned/ray_fast.h"

#ifdef HSR_EMBREE
#include <string.h>

// INTERSECT() is one call of either version, with the hint that the rays are coherent.
#if HSR_EMBREE == 3
#include <embree3/rtcore.h>
typedef struct RTCIntersectContext Hints;
#define INTERSECT(function, hints, rays, ...) function(__VA_ARGS__, hints, rays)

static inline void hints_init(Hints *hints) {
    rtcInitIntersectContext(hints);
    hints->flags = RTC_INTERSECT_CONTEXT_FLAG_COHERENT;
}
#else
#include <embree4/rtcore.h>
typedef struct RTCIntersectArguments Hints;
#define INTERSECT(function, hints, rays, ...) function(__VA_ARGS__, rays, hints)

static inline void hints_init(Hints *hints) {
    rtcInitIntersectArguments(hints);
    hints->flags = RTC_RAY_QUERY_FLAG_COHERENT;
}
#endif

typedef struct {
    Subject subject;
    int threads;
    bool in_packets; // Embree's
    bool is_cold;
} Case;

typedef struct {
    Sight sight;
    RayFast *fast;
    Tuning tuning;
    IntImage visible;
} Own;

static void *own_set_up(const void *argument) {
    static Own own;
    const Case *chosen = argument;
    own = (Own){subject_sight(chosen->subject), .tuning = {chosen->threads},
                .visible = int_image_create(SUBJECT_WIDTH, SUBJECT_HEIGHT, NO_TRIANGLE)};
    own.fast = ray_fast_create(own.sight.mesh, NULL);
    return &own;
}

static void own_run(void *state) {
    Own *own = state;
    RayCastCounts counts;
    Error error;
    if (!ray_fast_render(own->fast, &own->sight, &(RayCastOptions){0}, own->tuning, NULL,
                         &own->visible, &counts, &error)) {
        error_exit(STATUS_FAILED, "%s", error.message);
    }
    bench_note_bytes((double)counts.peak_bytes);
}

static void own_run_cold(void *state) {
    Own *own = state;
    ray_fast_destroy(own->fast);
    double start = clock_seconds();
    own->fast = ray_fast_create(own->sight.mesh, NULL);
    own_run(own);
    bench_note_milliseconds(1000 * (clock_seconds() - start));
}

// Rays go in squares of 8 x 8, for coherence. The packets' side is the quickest of the last five.
enum { SIDE = 8, SQUARE = SIDE * SIDE };
enum {
    ONE_BY_ONE,
    PACKETS_OF_4,
    PACKETS_OF_8,
    PACKETS_OF_16,
    STREAM_OF_8S,
    STREAM_OF_16S,
    WAY_COUNT = HSR_EMBREE == 3 ? STREAM_OF_16S + 1 : STREAM_OF_8S, // Embree 4 has no streams
};
_Static_assert(SUBJECT_WIDTH % SIDE == 0 && SUBJECT_HEIGHT % SIDE == 0, "whole squares only");

typedef struct {
    RTCScene scene;
    ThreadPool *pool;
    IntImage visible;
    vec3s eye, first, across, down; // the top left pixel's direction, and how it changes
    float z_near, z_far;
    int way;
    RTCDevice device;
    RTCGeometry geometry;
    int build; // one of `builds`
} Peer;

// Fills an RTCRayHitN of `count` rays, in rows of `width`. Each of its fields is `count` long.
ALWAYS_INLINE void make_rays(const Peer *peer, void *rays, int count, int width, int left,
                             int top) {
    float *fields = rays;
    const vec3s eye = peer->eye, first = peer->first, across = peer->across, down = peer->down;
    const float z_near = peer->z_near, z_far = peer->z_far;
    for (int axis = 0; axis < 3; axis++) {
        for (int i = 0; i < count; i++) {
            int column = left + i % width, row = top + i / width;
            fields[axis * count + i] = eye.raw[axis];
            fields[(4 + axis) * count + i] =
                first.raw[axis] + (float)column * across.raw[axis] + (float)row * down.raw[axis];
        }
    }
    for (int i = 0; i < count; i++) {
        fields[3 * count + i] = z_near;
        fields[7 * count + i] = 0; // time
        fields[8 * count + i] = z_far;
    }
    uint32_t *words = rays;
    for (int i = 0; i < count; i++) {
        words[9 * count + i] = UINT32_MAX;             // mask
        words[11 * count + i] = 0;                     // flags
        words[17 * count + i] = (uint32_t)NO_TRIANGLE; // primID
        words[18 * count + i] = RTC_INVALID_GEOMETRY_ID;
    }
}

ALWAYS_INLINE void cast_square(Peer *peer, int way, int width, int height, int left, int top) {
    enum { FIELDS = sizeof(struct RTCRayHit) / sizeof(float) }; // with its padding
    _Alignas(64) static const int all[16] = {-1, -1, -1, -1, -1, -1, -1, -1,
                                             -1, -1, -1, -1, -1, -1, -1, -1};
    _Alignas(64) union {
        float numbers[FIELDS * SQUARE];
        int words[FIELDS * SQUARE];
    } memory;
    Hints hints;
    hints_init(&hints);
    int count = width * height, across = SIDE / width;
    for (int i = 0; i < SQUARE / count; i++) {
        void *rays = &memory.numbers[i * FIELDS * count];
        make_rays(peer, rays, count, width, left + i % across * width, top + i / across * height);
    }
    for (int i = 0; i < SQUARE / count; i++) {
        void *rays = &memory.numbers[i * FIELDS * count];
        switch (way) {
        case ONE_BY_ONE: INTERSECT(rtcIntersect1, &hints, rays, peer->scene); break;
        case PACKETS_OF_4: INTERSECT(rtcIntersect4, &hints, rays, all, peer->scene); break;
        case PACKETS_OF_8: INTERSECT(rtcIntersect8, &hints, rays, all, peer->scene); break;
        case PACKETS_OF_16: INTERSECT(rtcIntersect16, &hints, rays, all, peer->scene); break;
        default: break;
        }
    }
#if HSR_EMBREE == 3
    if (way >= STREAM_OF_8S) {
        rtcIntersectNM(peer->scene, &hints, (void *)&memory, count, SQUARE / count,
                       FIELDS * count * sizeof(float));
    }
#endif
    for (int i = 0; i < SQUARE / count; i++) {
        for (int k = 0; k < count; k++) {
            PIXEL(&peer->visible, left + i % across * width + k % width,
                  top + i / across * height + k / width) =
                memory.words[(i * FIELDS + 17) * count + k];
        }
    }
}

static void cast_row(void *context, int row, int thread) {
    Peer *peer = context;
    for (int left = 0, top = row * SIDE; left < SUBJECT_WIDTH; left += SIDE) {
        switch (peer->way) {
        case ONE_BY_ONE: cast_square(peer, ONE_BY_ONE, 1, 1, left, top); break;
        case PACKETS_OF_4: cast_square(peer, PACKETS_OF_4, 2, 2, left, top); break;
        case PACKETS_OF_8: cast_square(peer, PACKETS_OF_8, 4, 2, left, top); break;
        case PACKETS_OF_16: cast_square(peer, PACKETS_OF_16, 4, 4, left, top); break;
        case STREAM_OF_8S: cast_square(peer, STREAM_OF_8S, 4, 2, left, top); break;
        default: cast_square(peer, STREAM_OF_16S, 4, 4, left, top); break;
        }
    }
    (void)thread;
}

static void peer_run(void *state) {
    thread_pool_run(((Peer *)state)->pool, SUBJECT_HEIGHT / SIDE, cast_row, state);
}

static void try_packets(void *state, int way) {
    ((Peer *)state)->way = PACKETS_OF_4 + way;
    peer_run(state);
}

// The best hierarchy comes first.
static const struct {
    enum RTCBuildQuality quality;
    enum RTCSceneFlags flags;
} builds[] = {{RTC_BUILD_QUALITY_HIGH},
              {RTC_BUILD_QUALITY_MEDIUM},
              {RTC_BUILD_QUALITY_LOW},
              {RTC_BUILD_QUALITY_LOW, RTC_SCENE_FLAG_DYNAMIC},
              {RTC_BUILD_QUALITY_LOW, RTC_SCENE_FLAG_DYNAMIC | RTC_SCENE_FLAG_COMPACT}};

static RTCGeometry make_geometry(RTCDevice device, const Mesh *mesh) {
    RTCGeometry geometry = rtcNewGeometry(device, RTC_GEOMETRY_TYPE_TRIANGLE);
    memcpy(rtcSetNewGeometryBuffer(geometry, RTC_BUFFER_TYPE_VERTEX, 0, RTC_FORMAT_FLOAT3,
                                   sizeof(vec3s), mesh->positions.count),
           mesh->positions.items, mesh->positions.count * sizeof(vec3s));
    rtcSetSharedGeometryBuffer(geometry, RTC_BUFFER_TYPE_INDEX, 0, RTC_FORMAT_UINT3,
                               mesh->triangles.items, 0, sizeof(Triangle), mesh->triangles.count);
    return geometry;
}

// Embree is not charged for starting its device, copying the mesh, or freeing the last scene.
static double start_cold(void *state, int build) {
    Peer *peer = state;
    if (peer->scene) {
        rtcReleaseScene(peer->scene);
    }
    double start = clock_seconds();
    rtcSetGeometryBuildQuality(peer->geometry, builds[build].quality);
    rtcCommitGeometry(peer->geometry);
    peer->scene = rtcNewScene(peer->device);
    rtcSetSceneFlags(peer->scene, builds[build].flags);
    rtcSetSceneBuildQuality(peer->scene, builds[build].quality);
    rtcAttachGeometry(peer->scene, peer->geometry);
    rtcCommitScene(peer->scene);
    peer_run(peer);
    return clock_seconds() - start;
}

static void try_build(void *state, int build) {
    start_cold(state, build);
}

static void peer_run_cold(void *state) {
    bench_note_milliseconds(1000 * start_cold(state, ((const Peer *)state)->build));
}

static void *peer_set_up(const void *argument) {
    static Peer peer;
    const Case *chosen = argument;
    Sight sight = subject_sight(chosen->subject);
    const Lens *lens = &sight.lens;
    peer = (Peer){NULL,
                  thread_pool_create(chosen->threads),
                  int_image_create(SUBJECT_WIDTH, SUBJECT_HEIGHT, NO_TRIANGLE),
                  vec3_to_float(lens->camera.eye),
                  vec3_to_float(lens_ray(lens, 0.5, 0.5).direction),
                  vec3_to_float(vec3_scale(lens->right, 2 * lens->half_width / lens->width)),
                  vec3_to_float(vec3_scale(lens->up, -2 * lens->half_height / lens->height)),
                  (float)lens->camera.z_near,
                  (float)lens->camera.z_far};
    peer.device = rtcNewDevice(phrase("threads=%d", chosen->threads).text);
    peer.geometry = make_geometry(peer.device, sight.mesh);
    if (chosen->is_cold) {
        peer.way = PACKETS_OF_16;
        peer.build = subject_quickest_way(try_build, &peer, COUNT_OF(builds)).way;
    }
    start_cold(&peer, peer.build);
    if (chosen->in_packets) {
        peer.way =
            PACKETS_OF_4 + subject_quickest_way(try_packets, &peer, WAY_COUNT - PACKETS_OF_4).way;
    }
    return &peer;
}

// By the worst of Embree's ways. It works in single precision, so a few rays on edges differ.
static double share_agreed(const void *argument) {
    Own *own = own_set_up(argument);
    own_run(own);
    Peer *peer = peer_set_up(argument);
    double least = 100;
    for (peer->way = 0; peer->way < WAY_COUNT; peer->way++) {
        memset(peer->visible.pixels, 0, PIXEL_COUNT(&peer->visible) * sizeof(int));
        peer_run(peer);
        double covered = 0, agreed = 0;
        for (int i = 0; i < PIXEL_COUNT(&own->visible); i++) {
            int ours = own->visible.pixels[i], theirs = peer->visible.pixels[i];
            covered += ours != NO_TRIANGLE || theirs != NO_TRIANGLE;
            agreed += ours != NO_TRIANGLE && theirs == ours;
        }
        least = fmin(least, percent(agreed, covered));
    }
    return least;
}

static void compare(Case chosen, double must, double aim) {
    Phrase work =
        phrase("Ray cast of %s%s, %d thread%s, beside %s", subject_name(chosen.subject),
               chosen.is_cold ? " from a cold start" : "", chosen.threads,
               chosen.threads > 1 ? "s" : "", chosen.in_packets ? "packets" : "single rays");
    bench_pair((Pair){work.text,
                      {"ray-cast", own_set_up, chosen.is_cold ? own_run_cold : own_run, &chosen},
                      {chosen.in_packets ? "Embree's packets" : "Embree's rtcIntersect1",
                       peer_set_up, chosen.is_cold ? peer_run_cold : peer_run, &chosen},
                      21,
                      must,
                      aim});
}

int main(void) {
    int threads = subject_threads();
    bench_check_agreement("Pixels of the bunny with Embree's triangle", share_agreed,
                          &(Case){SUBJECT_BUNNY, threads}, 99.9);
    compare((Case){SUBJECT_BUNNY, threads, false}, 1, 0);
    compare((Case){SUBJECT_BUNNY, threads, true}, 1, 1);
    compare((Case){SUBJECT_BUNNY, 1, false}, 0, 0);
    compare((Case){SUBJECT_BUNNY, 1, true}, 0, 0);
    compare((Case){SUBJECT_BUNNY, threads, true, .is_cold = true}, 0, 0);
    bench_check_agreement("Pixels of the knot with Embree's triangle", share_agreed,
                          &(Case){SUBJECT_KNOT, threads}, 99.9);
    compare((Case){SUBJECT_KNOT, threads, true}, 1, 1 / 1.2);
    Case cold = {SUBJECT_KNOT, threads, true, .is_cold = true};
    bench_check_agreement("The same, with the hierarchy that gives Embree its quickest start",
                          share_agreed, &cold, 99.9);
    compare(cold, 1.5, 1);
    return 0;
}

#else

int main(void) {
    notice("built without Embree, so there is nothing to set ray-cast beside: install "
           "libembree-dev");
    return 0;
}

#endif
