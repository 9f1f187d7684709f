#include "subject.h"

#include "base/random.h"
#include "base/thread_pool.h"
#include "formats/meshes/model.h"
#include "platform/clock.h"
#include "visibility/tuned/z_fast.h"

const char *subject_name(Subject subject) {
    static const char *const names[] = {"the bunny", "1,000,000 scattered triangles",
                                        "a knot of 1,000,000 triangles", "100 layers"};
    return names[subject];
}

static Sight fitted(const Scene *scene) {
    Camera camera = {{NAN}, {NAN}, 40, NAN, NAN};
    camera = framing_fit(&scene->framing, camera, SUBJECT_WIDTH, SUBJECT_HEIGHT);
    return (Sight){&scene->mesh, lens_create(camera, SUBJECT_WIDTH, SUBJECT_HEIGHT)};
}

// The share that is covered goes with the square of the zoom.
static Sight zoomed_to_a_quarter(Sight sight) {
    Sight small = {sight.mesh, lens_create(sight.lens.camera, 640, 360)};
    IntImage visible = int_image_create(640, 360, NO_TRIANGLE);
    ZFast *fast = z_fast_create();
    z_fast_render(fast, &small, &(ZFastOptions){0}, NULL, &visible, &(ZFastCounts){0});
    double covered = 0;
    for (int i = 0; i < PIXEL_COUNT(&visible); i++) {
        covered += visible.pixels[i] != NO_TRIANGLE;
    }
    Camera camera = sight.lens.camera;
    camera.fov =
        2 * atan(sight.lens.half_height * sqrt(4 * covered / PIXEL_COUNT(&visible))) / radians(1);
    z_fast_destroy(fast);
    int_image_destroy(&visible);
    return (Sight){sight.mesh, lens_create(camera, SUBJECT_WIDTH, SUBJECT_HEIGHT)};
}

static void add_face(Mesh *mesh, const Lens *lens, const Vec3 *on_screen, int count) {
    int corners[4];
    for (int i = 0; i < count; i++) {
        corners[i] = mesh_add_vertex(mesh, lens_screen_to_world(lens, on_screen[i]));
    }
    mesh_add_face(mesh, corners, count);
}

// Each corner is within 4 pixels of its triangle's place, which makes about 5 pixels a triangle.
static void add_scatter(Mesh *mesh, const Lens *lens, Random *random) {
    for (int i = 0; i < 1000000; i++) {
        Vec3 place, corners[3];
        place.x = random_between(random, 0, lens->width);
        place.y = random_between(random, 0, lens->height);
        place.z = random_between(random, 0.1, 0.9);
        for (int k = 0; k < 3; k++) {
            corners[k].x = place.x + random_between(random, -4, 4);
            corners[k].y = place.y + random_between(random, -4, 4);
            corners[k].z = place.z + random_between(random, -0.001, 0.001);
        }
        add_face(mesh, lens, corners, 3);
    }
}

// Each slants across several times the gap between layers, so neighbours cut through each other.
static void add_layers(Mesh *mesh, const Lens *lens, Random *random) {
    for (int i = 0; i < 100; i++) {
        double z = random_between(random, 0.1, 0.9), across = random_between(random, -0.02, 0.02);
        double down = random_between(random, -0.02, 0.02), w = lens->width, h = lens->height;
        const Vec3 corners[] = {
            {0, 0, z}, {0, h, z + down}, {w, h, z + across + down}, {w, 0, z + across}};
        add_face(mesh, lens, corners, 4);
    }
}

Sight subject_sight(Subject subject) {
    static Scene scene;
    Mesh mesh = {0};
    Error error;
    if (subject == SUBJECT_BUNNY) {
        if (!model_load("/usr/share/glmark2/models/bunny.obj", UP_Y, &mesh, &(Vec3){0}, &error)) {
            error_exit(STATUS_BAD_INPUT, "%s", error.message);
        }
        scene = scene_from_mesh(mesh);
        return zoomed_to_a_quarter(fitted(&scene));
    }
    if (subject == SUBJECT_KNOT) {
        scene = scene_create(scene_recipe_find(scene_recipes, "knot"), &(SceneOptions){1, 1000000});
        return fitted(&scene);
    }
    Lens lens =
        lens_create((Camera){{1, 2, 4}, {0, 0, 0}, 40, 2, 8}, SUBJECT_WIDTH, SUBJECT_HEIGHT);
    mesh_begin_object(&mesh, "subject", COLOR_BLUE, false);
    (subject == SUBJECT_SCATTER ? add_scatter : add_layers)(&mesh, &lens, &(Random){1});
    scene.mesh = mesh;
    return (Sight){&scene.mesh, lens};
}

int subject_threads(void) {
    ThreadPool *pool = thread_pool_create(0);
    int threads = thread_pool_size(pool);
    thread_pool_destroy(pool);
    return threads;
}

Quickest subject_quickest_way(void (*run)(void *state, int way), void *state, int count) {
    Quickest quickest = {0, INFINITY};
    for (int i = 0; i < 4 * count; i++) {
        double start = clock_seconds();
        run(state, i % count);
        Quickest tried = {i % count, clock_seconds() - start};
        quickest = tried.seconds < quickest.seconds ? tried : quickest;
    }
    return quickest;
}
