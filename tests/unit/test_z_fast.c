#include "support/trials.h"
#include "support/unit.h"

#include "base/random.h"
#include "scene/scene.h"
#include "scene/shapes.h"
#include "visibility/tuned/z_fast.h"
#include "visibility/z_buffer/z_buffer.h"

static ZFast *fast[3]; // each keeps a number of threads
static const int thread_counts[] = {1, 2, 5};

typedef struct {
    Observer observer;
    uint32_t *cells;
} CellCopier;

static bool copy_cells(Observer *observer, const void *data, double progress) {
    const ZBufferStep *step = data;
    for (int i = 0; step && i < PIXEL_COUNT(step->visible); i++) {
        ((CellCopier *)observer)->cells[i] =
            depth_cells_read(step->cells, i % step->visible->width, i / step->visible->width);
    }
    (void)progress;
    return true;
}

// On the widest path, the portable one and, where that is a third, AVX2. `variant` chooses among
// the 8 kinds of cell and the 3 thread counts.
static ZFastWork assert_as_textbook(const Sight *sight, int variant) {
    int width = sight->lens.width, height = sight->lens.height, count = width * height;
    ZBufferOptions plain = {Z_BARYCENTRIC, variant % 4, variant / 4 % 2, .grain = Z_BY_TILE};
    IntImage expected = int_image_create(width, height, NO_TRIANGLE);
    CellCopier copier = {{copy_cells}, memory_zeroed(count, sizeof(uint32_t))};
    z_buffer_render(sight, &plain, &copier.observer, &expected, &(ZBufferCounts){0}, &(Error){0});

    ZFastCounts counts[3];
    for (int path = 0; path < (tuning_uses_avx512((Tuning){0}) ? 3 : 2); path++) {
        int team = (variant + path) % 3;
        IntImage visible = int_image_create(width, height, -7);
        uint32_t *cells = memory_zeroed(count, sizeof *cells);
        ZFastOptions options = {
            plain.format, plain.convention, {thread_counts[team], path == 1, path == 2}, cells};
        z_fast_render(fast[team], sight, &options, NULL, &visible, &counts[path]);
        for (int i = 0; i < count; i++) {
            if (visible.pixels[i] != expected.pixels[i] || cells[i] != copier.cells[i]) {
                fail_msg("variant %d, path %d, at %d,%d: triangle %d and cell %x, not %d and %x",
                         variant, path, i % width, i / width, visible.pixels[i], cells[i],
                         expected.pixels[i], copier.cells[i]);
            }
        }
        assert_memory_equal(&counts[0].work, &counts[path].work, sizeof(ZFastWork));
        free(cells);
        int_image_destroy(&visible);
    }
    free(copier.cells);
    int_image_destroy(&expected);
    return counts[0].work;
}

TEST(it_is_the_textbook_to_the_bit_on_awkward_soups) {
    for (int seed = 1; seed <= 1500; seed++) {
        Trial trial = trial_create(seed);
        Sight sight = trial_sight(&trial);
        assert_as_textbook(&sight, seed / 6); // the seed's own remainders choose the camera
        trial_destroy(&trial);
    }
}

TEST(and_on_pictures_of_many_tiles) {
    for (int seed = 1; seed <= 72; seed++) {
        Trial trial = trial_create(seed);
        Sight sight = trial_sight(&trial);
        sight.lens =
            lens_create(trial.lens.camera, 7 * trial.lens.width, 7 * trial.lens.height - seed % 3);
        assert_as_textbook(&sight, seed / 3);
        trial_destroy(&trial);
    }
}

TEST(and_at_the_longest_sides) {
    for (int seed = 1; seed <= 8; seed++) {
        Trial trial = trial_create(seed);
        Sight sight = trial_sight(&trial);
        Camera camera = trial.lens.camera;
        camera.fov = seed % 2 ? 0.01 : camera.fov;
        sight.lens = seed % 2 ? lens_create(camera, IMAGE_MAX_SIDE, 3)
                              : lens_create(camera, 3, IMAGE_MAX_SIDE);
        assert_as_textbook(&sight, seed);
        trial_destroy(&trial);
    }
}

// From outside and from within, and with planes so far apart that narrow cells tie everywhere.
TEST(and_on_big_meshes) {
    static const char *const names[] = {"knot", "soup", "ball"};
    Random random = {1};
    long long hidden = 0;
    for (int i = 0; i < COUNT_OF(names); i++) {
        Scene scene =
            scene_create(scene_recipe_find(scene_recipes, names[i]), &(SceneOptions){1, 30000});
        for (int variant = 0; variant < 16; variant++) {
            Camera camera = {{NAN}, {NAN}, 40, NAN, NAN, random_below(&random, 4) == 0};
            camera = framing_fit(&scene.framing, camera, 301, 203);
            camera = camera_orbit(camera, random_between(&random, 0, 360), 0);
            camera.eye = vec3_lerp(camera.target, camera.eye, variant < 8 ? 1 : 0.3);
            camera.z_near = random_below(&random, 2) ? 1e-4 : 0.5;
            Sight sight = {&scene.mesh, lens_create(camera, 301, 203), variant % 5 == 4};
            hidden += assert_as_textbook(&sight, variant).hidden;
        }
        scene_destroy(&scene);
    }
    assert_true(hidden > 100000); // the short cut was taken
}

static void add_plate(Mesh *mesh, double z) {
    shape_polygon(mesh, "plate", COLOR_BLUE, (Vec3[]){{-99, -99, z}, {99, -99, z}, {0, 99, z}}, 3);
}

static const Camera FRONT = {{0, 0, 4}, {0, 0, 0}, 60, 1, 20, false};

// 300x100 is 3 x 2 tiles. In each, the nearest plate is drawn first and hides the other two.
TEST(what_is_behind_a_whole_tile_is_not_set_up) {
    Mesh mesh = {0};
    Sight sight = {&mesh, lens_create(FRONT, 300, 100)};
    assert_int_equal(assert_as_textbook(&sight, 0).binned, 0);
    add_plate(&mesh, -1);
    add_plate(&mesh, 1);
    add_plate(&mesh, 0);
    ZFastWork work = assert_as_textbook(&sight, 0);
    assert_int_equal(work.binned, 18);
    assert_int_equal(work.hidden, 12);
    mesh_destroy(&mesh);
}

static bool stop_at_fourth_tile(Observer *observer, const void *step, double progress) {
    (void)observer;
    (void)progress;
    return !step || ((const ZFastStep *)step)->tile < 3;
}

static bool cancel(Observer *observer, const void *step, double progress) {
    (void)observer;
    (void)step;
    (void)progress;
    return false;
}

TEST(a_step_shows_the_tiles_so_far_at_any_thread_count) {
    Mesh mesh = {0};
    add_plate(&mesh, 0);
    Sight sight = {&mesh, lens_create(FRONT, 300, 100)};
    IntImage visible = int_image_create(300, 100, NO_TRIANGLE);
    for (int team = 0; team < 3; team++) {
        ZFastOptions options = {.tuning = {thread_counts[team]}};
        ZFastCounts counts;
        z_fast_render(fast[team], &sight, &options, &(Observer){stop_at_fourth_tile}, &visible,
                      &counts);
        assert_int_equal(counts.tiles, 4);
        for (int i = 0; i < PIXEL_COUNT(&visible); i++) {
            assert_int_equal(visible.pixels[i], i / 300 < 64 || i % 300 < 128 ? 0 : NO_TRIANGLE);
        }
        z_fast_render(fast[team], &sight, &options, &(Observer){cancel}, &visible, &counts);
        assert_in_range(counts.tiles, 0, 1);
    }
    int_image_destroy(&visible);
    mesh_destroy(&mesh);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(it_is_the_textbook_to_the_bit_on_awkward_soups),
        cmocka_unit_test(and_on_pictures_of_many_tiles),
        cmocka_unit_test(and_at_the_longest_sides),
        cmocka_unit_test(and_on_big_meshes),
        cmocka_unit_test(what_is_behind_a_whole_tile_is_not_set_up),
        cmocka_unit_test(a_step_shows_the_tiles_so_far_at_any_thread_count),
    };
    for (int i = 0; i < COUNT_OF(fast); i++) {
        fast[i] = z_fast_create();
    }
    int failed = cmocka_run_group_tests(tests, NULL, NULL);
    for (int i = 0; i < COUNT_OF(fast); i++) {
        z_fast_destroy(fast[i]);
    }
    return failed;
}
