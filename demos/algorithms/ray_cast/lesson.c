// ray-cast: a ray through each pixel, and boxes to spare it tests.
// Read textbook.c first. What runs here is visibility/rays/ray_cast.c, or a tuned form of it.
#include "lesson.h"

#include "visibility/tuned/ray_abreast.h"

enum { PACKETS_AUTO, PACKETS_ON, PACKETS_OFF };
enum { BIG_MESH = 10000 };

static struct {
    int method, packets, step_by, follow_x, follow_y, second_ray;
    bool abreast;
    TuningSettings tuning;
} settings;

RayCastRun ray_cast_latest;

static bool cast(const Frame *frame, Observer *observer, IntImage *visible, Error *error) {
    bool may_be_tuned = settings.step_by != RAY_BY_RAY;
    bool wants_packets = settings.packets == PACKETS_AUTO ? frame->mesh->triangles.count >= BIG_MESH
                                                          : settings.packets == PACKETS_ON;
    RayCastRun *latest = &ray_cast_latest;
    int_image_destroy(&latest->tests);
    latest->tests = int_image_create(visible->width, visible->height, 0);
    latest->in_packets = may_be_tuned && wants_packets && settings.method == RAY_BVH;
    latest->abreast = may_be_tuned && settings.abreast;
    latest->tuning = settings.tuning;

    Sight sight = frame_sight(frame);
    Tuning tuning = tuning_of(settings.tuning);
    RayCastOptions options = {
        .method = settings.method,
        .grain = settings.step_by,
        .follow_x = settings.follow_x < 0 ? visible->width / 2 : settings.follow_x,
        .follow_y = settings.follow_y < 0 ? visible->height / 2 : settings.follow_y,
        .tests = &latest->tests,
    };
    if (latest->in_packets) {
        RayFast *fast = ray_cast_kept_hierarchy(frame, observer);
        return !fast || ray_fast_render(fast, &sight, &options, tuning, observer, visible,
                                        &latest->counts, error);
    }
    if (latest->abreast) {
        static ThreadPool *pool;
        return ray_abreast_render(&pool, &sight, &options, tuning, observer, visible,
                                  &latest->counts, error);
    }
    return ray_cast_render(&sight, &options, observer, visible, &latest->counts, error);
}

static bool run(const Frame *frame, Observer *observer, IntImage *visible, Error *error) {
    Sight sight = frame_sight(frame);
    SecondRays *second = &ray_cast_latest.second;
    int_image_destroy(&second->met);
    *second = (SecondRays){settings.second_ray};
    return cast(frame, observer, visible, error) &&
           (second->kind == NO_SECOND_RAY ||
            ray_cast_send_second_rays(&sight, &(RayCastOptions){settings.method}, observer, visible,
                                      second, error));
}

static void paint(const Frame *frame, const IntImage *visible, Image *color, DepthImage *depth) {
    (void)depth;
    Sight sight = frame_sight(frame);
    sight_paint(&sight, visible, color);
    ray_cast_paint_second_rays(&sight, &ray_cast_latest.second, color);
}

// Boxes owe nothing to the camera, so they are kept as long as the scene is.
RayFast *ray_cast_kept_hierarchy(const Frame *frame, Observer *observer) {
    static RayFast *fast;
    static int scene;
    if (!fast || scene != frame->scene->serial) {
        ray_fast_destroy(fast);
        fast = ray_fast_create_tuned(frame->mesh, tuning_of(settings.tuning), observer);
        scene = frame->scene->serial;
    }
    return fast;
}

static const Parameter parameters[] = {
    {"method", "What a ray is tested against", "bvh", .choice = &settings.method,
     .choices = "brute-force|bounds|bvh"},
    {"packets", "Send rays through the BVH 64 at a time; auto does from 10,000 triangles", "auto",
     .choice = &settings.packets, .choices = "auto|on|off"},
    {"step-by", "One step: a band of rows, a ray, or one test of the followed ray", "band",
     .choice = &settings.step_by, .choices = "band|ray|test"},
    {"follow-x", "The followed ray's column; the middle one if left out",
     .integer = &settings.follow_x, .max = IMAGE_MAX_SIDE, .slide_max = DEFAULT_WIDTH},
    {"follow-y", "The followed ray's row, from the top", .integer = &settings.follow_y,
     .max = IMAGE_MAX_SIDE, .slide_max = DEFAULT_HEIGHT},
    {"abreast", "Without packets, cast several rays at once; each still makes all its own tests",
     "on", .on = &settings.abreast},
    TUNING_PARAMETERS(settings.tuning, "packets and rays abreast"),
    {"second-ray", "Send a ray on from each hit: to the light, or off the first object as a mirror",
     "none", .choice = &settings.second_ray, .choices = "none|light|mirror"},
    {0},
};

static const Experiment experiments[] = {
    {"Brute force",
     "Every ray tries all 36 triangles, even a ray that hits nothing. Press → for the next band.",
     "--scene cubes --method brute-force --view steps --step 8"},
    {"Object coherence",
     "A ray that misses a cube's box skips its 12 triangles. The heat map shows the three boxes.",
     "--scene cubes --method bounds --view heat"},
    {"Down the tree",
     "One ray, a test at a time. It takes the nearer box first, and skips any that it misses or "
     "that lies behind its hit.",
     "--scene cubes --step-by test --follow-x 300 --follow-y 420 --view steps --step 20"},
    {"Where the work goes",
     "The dearest rays graze a silhouette: they enter many boxes before they hit anything.",
     "--scene knot --view heat"},
    {"All three", "The same picture at three prices, on one scale.",
     "--scene solids --view methods"},
    {"Thirty times the triangles",
     "Set this beside the knot of 3,000: the tests per ray have not even doubled.",
     "--scene knot --triangles 90000 --packets off --view heat"},
    {"Rays in packets",
     "The same knot, with 64 rays sharing each test of a box. It is the same picture, for far "
     "fewer tests.",
     "--scene knot --triangles 90000 --packets on --view heat"},
    {"Ray tracing: shadows",
     "From each hit, the same search runs again towards the light. If it meets anything, the pixel "
     "is in shadow.",
     "--scene yard --second-ray light --view picture"},
    {"Ray tracing: a mirror",
     "From each hit on the floor, the same search runs again along the bounced ray.",
     "--scene yard --second-ray mirror --view picture"},
    {0},
};

static const View views[] = {
    {"heat", "the tests that each ray took", ray_cast_draw_heat_view},
    {"methods", "the three methods' tests, on one scale", ray_cast_draw_methods_view},
    {0},
};

static const Algorithm algorithm = {.run = run,
                                    .count = ray_cast_count,
                                    .take_effort = ray_cast_take_effort,
                                    .describe = ray_cast_describe,
                                    .illustrate = ray_cast_illustrate,
                                    .paint = paint,
                                    .textbook_line = ray_cast_textbook_line};

const Lesson ray_cast_lesson = {
    .name = "ray-cast",
    .title = "Ray casting",
    .idea = "Send a ray through each pixel and keep the first triangle that it meets. Trying every "
            "triangle is simple and slow. Boxes round groups of them, and boxes round the boxes, "
            "let a ray skip nearly all.",
    .parameters = parameters,
    .defaults = "--scene cubes --view heat",
    .experiments = experiments,
    .views = views,
    .scenes = ray_cast_scenes,
    .algorithm = &algorithm,
    .slides = ray_cast_slides,
    .check = ray_cast_check,
};
