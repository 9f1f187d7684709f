// The city of occlusion-culling: does a frame cost what is seen, or what there is?
#include "support/bench.h"
#include "support/lesson_session.h"

#include "base/number.h"
#include "visibility/culling/culling.h"

#include <string.h>

extern const Lesson occlusion_culling_lesson;

// A turn draws a few frames from a new place on the way, and the time is the last one's. So the
// turns sample all of the way, and each still has a frame before it to reuse.
enum { FRAMES_A_TURN = 2, TURNS_COMPARED = 3 };
static const double SECONDS_BETWEEN_TURNS = 7.3;

#define MILLION "--objects 1000000 "
// The eye of the experiment "Above the roofs", three times as high as the tallest of them. It goes
// once round in 16 turns.
#define ABOVE MILLION "--size 1920x1080 --eye -150,160,-60 --orbit 3 "
#define LOOKING_DOWN ABOVE "--target 80,0,40 "  // as that experiment does
#define LOOKING_OUT ABOVE "--target 80,100,40 " // with the horizon a quarter of the way down

static void *open_lesson(const void *options) {
    return lesson_session_open(&occlusion_culling_lesson, options);
}

static void move_on(void *state) {
    Session *session = state;
    for (int frame = 0; frame < FRAMES_A_TURN; frame++) {
        session->settings.time += frame ? FRAME_SECONDS : SECONDS_BETWEEN_TURNS;
        session_draw(session);
    }
    Error error;
    Status status = studio_take_failure(session->studio, &error);
    if (status != STATUS_OK) {
        error_exit(status, "%s", error.message);
    }
    bench_note_milliseconds(session->picture->milliseconds);
}

static Side side(const char *options) {
    return (Side){options, open_lesson, move_on, options};
}

// Of the pixels on the first few turns, those with the very same colour and depth on both sides.
static double share_agreed(const void *argument) {
    const Pair *pair = argument;
    Session *own = open_lesson(pair->own.argument);
    Session *peer = session_create(&occlusion_culling_lesson);
    settings_apply(&peer->settings, pair->peer.argument);
    double pixels = 0, agreed = 0;
    for (int turn = 0; turn < TURNS_COMPARED; turn++) {
        move_on(own);
        move_on(peer);
        const Shot *a = stage_shot(own->picture), *b = stage_shot(peer->picture);
        pixels += PIXEL_COUNT(&a->depth);
        for (int i = 0; i < PIXEL_COUNT(&a->depth); i++) {
            agreed += a->depth.pixels[i] == b->depth.pixels[i] &&
                      memcmp(&a->color.pixels[i], &b->color.pixels[i], sizeof(Color)) == 0;
        }
    }
    return percent(agreed, pixels);
}

static void compare(Pair pair) {
    bench_check_agreement(phrase("%s: pixels alike", pair.work).text, share_agreed, &pair, 100);
    bench_pair(pair);
}

int main(void) {
    Side street = side(MILLION "--culling occlusion");
    bench_pair((Pair){"City frame, 1,000,000 objects against 10,000", street,
                      side("--objects 10000 --culling occlusion"), 101, .must = 2, .aim = 1.2});
    compare((Pair){"City frame, occlusion against frustum culling", street,
                   side(MILLION "--culling frustum"), 11, .must = 1.0 / 20, .aim = 1.0 / 100});

    // The octree is frustum culling at its best: it draws the same, without a test for each object.
    compare((Pair){"City from above the roofs, looking down",
                   side(LOOKING_DOWN "--culling occlusion"), side(LOOKING_DOWN "--culling octree"),
                   16, .must = 1.0 / 3, .aim = 1.0 / 10});
    // With so many occluders, drawing the last frame's first costs more than it saves.
    compare((Pair){"City from above the roofs, looking out",
                   side(LOOKING_OUT "--culling occlusion --reuse off"),
                   side(LOOKING_OUT "--culling octree"), 16, .must = 1.0 / 3, .aim = 1.0 / 10});

    IndexedCity world = indexed_city_create(CITY_MOST_BUILDINGS, 1);
    bench_figure("The city and its octree",
                 (double)indexed_city_bytes(&world) / CITY_MOST_BUILDINGS, "bytes an object", 200,
                 false);
    indexed_city_destroy(&world);
}
