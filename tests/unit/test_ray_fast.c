#include "support/trials.h"
#include "support/unit.h"

#include "scene/scene.h"
#include "scene/shapes.h"
#include "visibility/rays/triangles.h"
#include "visibility/tuned/bvh_by_area.h"
#include "visibility/tuned/bvh_by_cells.h"
#include "visibility/tuned/ray_abreast.h"
#include "visibility/tuned/ray_fast.h"
#include "visibility/tuned/ray_tree.h"

#include <string.h>

static const Camera FRONT = {{0, 0, 4}, {0, 0, 0}, 40, 1, 200, false};

static Scene scene_named(const char *name, int triangles) {
    return scene_create(scene_recipe_find(scene_recipes, name), &(SceneOptions){1, triangles});
}

// On both paths, each with another number of threads.
static RayCastCounts assert_as_textbook(RayFast *fast, const Sight *sight, RayMethod method,
                                        int seed) {
    int width = sight->lens.width, height = sight->lens.height;
    RayCastOptions options = {method};
    RayCastCounts counts[2];
    IntImage expected = int_image_create(width, height, NO_TRIANGLE);
    assert_true(ray_cast_render(sight, &options, NULL, &expected, counts, &(Error){0}));
    for (int path = 0; path < 2; path++) {
        IntImage visible = int_image_create(width, height, -7);
        assert_true(ray_fast_render(fast, sight, &options, (Tuning){1 + (seed + path) % 3, path},
                                    NULL, &visible, &counts[path], &(Error){0}));
        for (int i = 0; i < width * height; i++) {
            if (visible.pixels[i] != expected.pixels[i]) {
                fail_msg("seed %d, path %d, at %d,%d: triangle %d, not %d", seed, path, i % width,
                         i / width, visible.pixels[i], expected.pixels[i]);
            }
        }
        int_image_destroy(&visible);
    }
    assert_int_equal(counts[0].rays, width * height);
    assert_int_equal(counts[0].box_tests, counts[1].box_tests);
    assert_int_equal(counts[0].triangle_tests, counts[1].triangle_tests);
    int_image_destroy(&expected);
    return counts[0];
}

static bool render(const Sight *sight, IntImage *visible, Error *error) {
    RayFast *fast = ray_fast_create(sight->mesh, NULL);
    bool ok = ray_fast_render(fast, sight, &(RayCastOptions){0}, (Tuning){1}, NULL, visible,
                              &(RayCastCounts){0}, error);
    ray_fast_destroy(fast);
    return ok;
}

TEST(it_is_exact) {
    assert_exact_on_trials(render, 400);
}

TEST(it_finds_what_brute_force_finds_even_in_ties) {
    for (int seed = 1; seed <= 600; seed++) {
        Trial trial = trial_create(seed);
        Sight sight = trial_sight(&trial);
        RayFast *fast = ray_fast_create(&trial.mesh, NULL);
        assert_as_textbook(fast, &sight, RAY_BRUTE_FORCE, seed);
        ray_fast_destroy(fast);
        trial_destroy(&trial);
    }
}

// From outside and from within, and with no far plane.
TEST(one_tree_serves_every_camera_on_big_meshes) {
    static const char *const names[] = {"knot", "soup", "ball"};
    for (int i = 0; i < COUNT_OF(names); i++) {
        Scene scene = scene_named(names[i], 20000);
        RayFast *fast = ray_fast_create(&scene.mesh, NULL);
        for (int view = 0; view < 6; view++) {
            Camera camera = {{NAN}, {NAN}, 40, NAN, NAN, view % 3 == 2};
            camera = camera_orbit(framing_fit(&scene.framing, camera, 267, 101), 67 * view, 0);
            camera.eye = vec3_lerp(camera.target, camera.eye, view < 3 ? 1 : 0.1);
            camera.z_near = 0.01;
            camera.z_far = view == 1 ? INFINITY : camera.z_far;
            Sight sight = {&scene.mesh, lens_create(camera, 267, 101), view == 4};
            assert_as_textbook(fast, &sight, RAY_BVH, view);
        }
        ray_fast_destroy(fast);
        scene_destroy(&scene);
    }
}

TEST(scale_and_distance_from_the_origin_do_not_matter) {
    Scene knot = scene_named("knot", 600);
    const double scales[] = {1e-20, 1, 1e20}, shifts[] = {0, 1e5};
    for (int i = 0; i < 12; i++) {
        double scale = scales[i % 3], shift = shifts[i / 3 % 2] * scale;
        Vec3 centre = {shift, -shift, shift};
        Mesh mesh = {0};
        mesh_append(&mesh, &knot.mesh, placement(centre, (Vec3){scale, scale, scale}, 0, 0));
        Camera camera = {
            vec3_along(centre, (Vec3){1, 2, 4}, scale), centre, 40, scale, 9 * scale, i >= 6};
        Sight sight = {&mesh, lens_create(camera, 50, 41)};
        RayFast *fast = ray_fast_create(&mesh, NULL);
        assert_true(assert_as_textbook(fast, &sight, RAY_BRUTE_FORCE, i).triangle_tests > 1000);
        ray_fast_destroy(fast);
        mesh_destroy(&mesh);
    }
    scene_destroy(&knot);
}

static void add_plate(Mesh *mesh, double x, double z, double size) {
    const Vec3 corners[] = {{x - size, -size, z}, {x + size, -size, z}, {x, size, z}};
    shape_polygon(mesh, "plate", COLOR_BLUE, corners, 3);
}

// An odd picture's middle column and row run exactly along two edges, which also bound the
// triangle's reach.
TEST(rays_that_graze_a_triangles_outermost_edges_meet_it) {
    for (int side = 9; side < 200; side += 2) {
        double way = side % 4 == 1 ? 1 : -1;
        Mesh mesh = {0};
        shape_polygon(&mesh, "wedge", COLOR_BLUE, (Vec3[]){{0, 0, 0}, {way, 0, 0}, {0, way, 0}}, 3);
        Sight sight = {&mesh, lens_create(FRONT, side, side)};
        IntImage visible = int_image_create(side, side, NO_TRIANGLE);
        assert_true(render(&sight, &visible, &(Error){0}));
        assert_int_equal(PIXEL(&visible, side / 2, side / 2), 0);
        int_image_destroy(&visible);
        mesh_destroy(&mesh);
    }
}

TEST(a_leaf_leaves_out_triangles_of_no_area) {
    Mesh mesh = {0};
    add_plate(&mesh, 0, 0, 1);
    add_plate(&mesh, 5, 0, 1);
    mesh.triangles.items[0].corners[1] = mesh.triangles.items[0].corners[0];
    Bvh bvh = bvh_build_by_area(&mesh, NULL);
    RayTree tree = ray_tree_create(&mesh, &bvh);
    assert_int_equal(tree.leaves.count, 1);
    assert_int_equal(tree.leaves.items[0].count, 1);
    assert_int_equal(tree.leaves.items[0].triangles[0], 1);
    assert_close(tree.leaves.items[0].corners[0][0][0], 4, 0);
    ray_tree_destroy(&tree);
    bvh_destroy(&bvh);
    mesh_destroy(&mesh);
}

// A cut across the middle would leave the small plates at x = 4 with the large. By area, the large
// get a box to themselves.
TEST(a_split_by_area_keeps_large_triangles_from_small) {
    Mesh mesh = {0};
    for (int i = 0; i < 4; i++) {
        add_plate(&mesh, 0, 0, 100);
        add_plate(&mesh, 4, 0, 1);
        add_plate(&mesh, 10, 0, 1);
    }
    Bvh bvh = bvh_build_by_area(&mesh, NULL);
    assert_int_equal(bvh.nodes.count, 5);
    assert_int_equal(bvh.nodes.items[1].count, 4);
    assert_close(bvh.nodes.items[2].box.low.x, 3, 0);
    assert_close(bvh.nodes.items[2].box.high.x, 11, 0);
    bvh_destroy(&bvh);
    mesh_destroy(&mesh);
}

static bool stop_at_first_step(Observer *observer, const void *step, double progress) {
    (void)observer;
    (void)progress;
    return !step;
}

static bool cancel(Observer *observer, const void *step, double progress) {
    return !stop_at_first_step(observer, step, progress);
}

// Returns how many triangles are in the leaves under the node, and marks them in `seen`.
static int assert_sound(const Mesh *mesh, const Bvh *bvh, const BvhNode *node, bool *seen) {
    Bounds box = triangles_bounds(mesh, bvh->order + node->first, node->count);
    assert_close(vec3_length(vec3_sub(node->box.low, box.low)), 0, 0);
    assert_close(vec3_length(vec3_sub(node->box.high, box.high)), 0, 0);
    assert_in_range(node->level, 0, bvh->levels - 1);
    if (!node->children) {
        assert_in_range(node->count, 1, BVH_LEAF_TRIANGLES);
        for (int place = node->first; place < node->first + node->count; place++) {
            assert_false(seen[bvh->order[place]]);
            seen[bvh->order[place]] = true;
        }
        return node->count;
    }
    const BvhNode *pair = &bvh->nodes.items[node->children];
    assert_int_equal(pair[0].first, node->first);
    assert_int_equal(pair[1].first, node->first + pair[0].count);
    assert_int_equal(pair[0].count + pair[1].count, node->count);
    assert_int_equal(pair[1].level, node->level + 1);
    return assert_sound(mesh, bvh, &pair[0], seen) + assert_sound(mesh, bvh, &pair[1], seen);
}

// Returns the number of levels.
static int assert_sound_by_cells(const Mesh *mesh) {
    int count = mesh->triangles.count;
    ThreadPool *pools[] = {thread_pool_create(1), thread_pool_create(3)};
    Bvh alone = bvh_build_by_cells(mesh, pools[0], NULL),
        shared = bvh_build_by_cells(mesh, pools[1], NULL);
    bool *seen = memory_zeroed(count, sizeof *seen);
    assert_int_equal(
        count ? assert_sound(mesh, &shared, shared.nodes.items, seen) : shared.nodes.count, count);
    assert_memory_equal(alone.order, shared.order, count * sizeof(int));
    int levels = alone.levels;
    free(seen);
    bvh_destroy(&alone);
    bvh_destroy(&shared);
    thread_pool_destroy(pools[0]);
    thread_pool_destroy(pools[1]);
    return levels;
}

TEST(a_hierarchy_by_cells_holds_each_triangle_once_in_tight_boxes) {
    for (int seed = 1; seed <= 60; seed++) {
        Trial trial = trial_create(seed);
        assert_sound_by_cells(&trial.mesh);
        trial_destroy(&trial);
    }
    Mesh mesh = {0};
    assert_int_equal(assert_sound_by_cells(&mesh), 0);
    // 4,096 plates in one place make 1,024 leaves: 11 levels, if every split is even.
    for (int i = 0; i < 4096; i++) {
        add_plate(&mesh, 0, 0, 1);
    }
    assert_int_equal(assert_sound_by_cells(&mesh), 11);
    // Two more, whose gap is too wide for a float.
    add_plate(&mesh, 3e38, 0, 1e32);
    add_plate(&mesh, -3e38, 0, 1e32);
    assert_in_range(assert_sound_by_cells(&mesh), 11, 14);
    mesh_destroy(&mesh);
}

// A speck far away puts all of the knot in one cell. That must not spoil the hierarchy.
TEST(a_mesh_that_is_built_by_cells_gives_the_same_picture) {
    Scene knot = scene_named("knot", RAY_FAST_BIG_MESH + 5000);
    assert_true(knot.mesh.triangles.count >= RAY_FAST_BIG_MESH);
    assert_null(ray_fast_create_tuned(&knot.mesh, (Tuning){1}, &(Observer){cancel}));
    long long box_tests[2];
    for (int has_speck = 0; has_speck < 2; has_speck++) {
        RayFast *fast = ray_fast_create_tuned(&knot.mesh, (Tuning){2}, NULL);
        Sight sight = {&knot.mesh, lens_create(FRONT, 403, 301)};
        box_tests[has_speck] = assert_as_textbook(fast, &sight, RAY_BVH, has_speck).box_tests;
        ray_fast_destroy(fast);
        add_plate(&knot.mesh, 1e4, 0, 1);
    }
    assert_in_range(box_tests[1], box_tests[0] / 2, 2 * box_tests[0]);
    scene_destroy(&knot);
}

// 64 plates make 16 leaves under 4 forks under the top. The bundle opens all 5 forks, and has room
// for the top one's boxes alone. The packet opens 2, and then the nearest leaf hides all the
// others.
TEST(a_packet_stops_once_all_its_rays_have_hit) {
    Mesh mesh = {0};
    Sight sight = {&mesh, lens_create(FRONT, 8, 8)};
    for (int count = 0; count <= 64; count += 64) {
        for (int i = 0; i < count; i++) {
            add_plate(&mesh, 0, i - 63, 100);
        }
        RayFast *fast = ray_fast_create(&mesh, NULL);
        RayCastCounts counts = assert_as_textbook(fast, &sight, RAY_BRUTE_FORCE, 0);
        assert_int_equal(counts.packets, 1);
        assert_int_equal(counts.box_tests, count ? (5 + 2) * 4 : 0);
        assert_int_equal(counts.triangle_tests, count ? 4 + 4 * 64 : 0);
        ray_fast_destroy(fast);
    }
    mesh_destroy(&mesh);
}

TEST(it_stops_when_told_and_at_its_budget) {
    Scene knot = scene_named("knot", 5000);
    assert_null(ray_fast_create(&knot.mesh, &(Observer){cancel}));
    RayFast *fast = ray_fast_create(&knot.mesh, NULL);
    Sight sight = {&knot.mesh, lens_create(FRONT, 300, 16 * RAY_BANDS)};
    IntImage visible = int_image_create(300, 16 * RAY_BANDS, NO_TRIANGLE);
    RayCastOptions options = {0};
    RayCastCounts counts;
    Error error;
    Tuning tuning = {3};
    assert_true(ray_fast_render(fast, &sight, &options, tuning, &(Observer){stop_at_first_step},
                                &visible, &counts, &error));
    assert_int_equal(counts.rays, 300 * 16);

    assert_true(ray_fast_render(fast, &sight, &options, tuning, NULL, &visible, &counts, &error));
    options.budget = (double)(counts.box_tests + counts.triangle_tests);
    assert_true(ray_fast_render(fast, &sight, &options, tuning, NULL, &visible, &counts, &error));
    options.budget--;
    assert_false(ray_fast_render(fast, &sight, &options, tuning, NULL, &visible, &counts, &error));
    assert_non_null(strstr(error.message, "try a smaller --size"));
    int_image_destroy(&visible);
    ray_fast_destroy(fast);
    scene_destroy(&knot);
}

// The pixels that the steps show, folded into one number.
typedef struct {
    Observer observer;
    unsigned digest;
} StepDigest;

static bool digest_step(Observer *observer, const void *data, double progress) {
    const RayCastStep *step = data;
    StepDigest *steps = (StepDigest *)observer;
    steps->digest = step ? steps->digest * 1009 + step->y * 512 + step->x + 1 : steps->digest;
    return progress <= 1;
}

static void assert_abreast_as_textbook(ThreadPool **pool, const Sight *sight, RayMethod method,
                                       int threads) {
    enum { TEXTBOOK, AVX2, PORTABLE, PATHS };
    int width = sight->lens.width, height = sight->lens.height;
    IntImage visible[PATHS], tests[PATHS];
    RayCastCounts counts[PATHS];
    StepDigest steps[PATHS];
    for (int path = TEXTBOOK; path < PATHS; path++) {
        visible[path] = int_image_create(width, height, NO_TRIANGLE);
        tests[path] = int_image_create(width, height, 0);
        steps[path] = (StepDigest){{digest_step}};
        RayCastOptions options = {method, .tests = &tests[path]};
        Observer *observer = &steps[path].observer;
        assert_true(path == TEXTBOOK
                        ? ray_cast_render(sight, &options, observer, &visible[path], &counts[path],
                                          &(Error){0})
                        : ray_abreast_render(pool, sight, &options,
                                             (Tuning){threads, path == PORTABLE}, observer,
                                             &visible[path], &counts[path], &(Error){0}));
        size_t bytes = sizeof(int) * width * height;
        assert_memory_equal(visible[path].pixels, visible[TEXTBOOK].pixels, bytes);
        assert_memory_equal(tests[path].pixels, tests[TEXTBOOK].pixels, bytes);
        assert_int_equal(counts[path].rays, width * height);
        assert_int_equal(counts[path].box_tests, counts[TEXTBOOK].box_tests);
        assert_int_equal(counts[path].triangle_tests, counts[TEXTBOOK].triangle_tests);
        assert_int_equal(counts[path].most_tests, counts[TEXTBOOK].most_tests);
        assert_int_equal(steps[path].digest, steps[TEXTBOOK].digest);
    }
    for (int path = TEXTBOOK; path < PATHS; path++) {
        int_image_destroy(&visible[path]);
        int_image_destroy(&tests[path]);
    }
}

TEST(rays_abreast_make_the_very_tests_of_lone_rays) {
    ThreadPool *pool = NULL;
    for (int seed = 1; seed <= 300; seed++) {
        Trial trial = trial_create(seed);
        Sight sight = trial_sight(&trial);
        assert_abreast_as_textbook(&pool, &sight, seed / 3 % 3, 1 + seed / 100 % 3);
        trial_destroy(&trial);
    }
    Scene knot = scene_named("knot", 3000);
    for (int height = 5; height < 100; height += 36) {
        Sight sight = {&knot.mesh, lens_create(FRONT, 301, height)};
        assert_abreast_as_textbook(&pool, &sight, RAY_BVH, 2);
    }
    scene_destroy(&knot);
    thread_pool_destroy(pool);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(it_is_exact),
        cmocka_unit_test(it_finds_what_brute_force_finds_even_in_ties),
        cmocka_unit_test(one_tree_serves_every_camera_on_big_meshes),
        cmocka_unit_test(scale_and_distance_from_the_origin_do_not_matter),
        cmocka_unit_test(rays_that_graze_a_triangles_outermost_edges_meet_it),
        cmocka_unit_test(a_leaf_leaves_out_triangles_of_no_area),
        cmocka_unit_test(a_split_by_area_keeps_large_triangles_from_small),
        cmocka_unit_test(a_hierarchy_by_cells_holds_each_triangle_once_in_tight_boxes),
        cmocka_unit_test(a_mesh_that_is_built_by_cells_gives_the_same_picture),
        cmocka_unit_test(a_packet_stops_once_all_its_rays_have_hit),
        cmocka_unit_test(rays_abreast_make_the_very_tests_of_lone_rays),
        cmocka_unit_test(it_stops_when_told_and_at_its_budget),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
