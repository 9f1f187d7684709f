// What occlusion-culling measures, and its checks. Work is counted, and never timed.
#include "lesson.h"

#include "harness/checks/snapping.h"
#include "harness/render/stage.h"

void occlusion_culling_measure(const Shot *shot, Measurements *list) {
    const IndexedCity *world = shot->frame.scene->own;
    const Survivors *kept = shot_plan(shot);
    if (!kept) {
        return;
    }
    measure_count(list, "objects_drawn", "Objects drawn", survivors_building_count(kept));
    measure_count(list, "objects_crossing", "", kept->buildings[RULED_CROSSING]);
    measure_count(list, "objects_outside", "Outside the view", kept->buildings[RULED_OUTSIDE]);
    measure_count(list, "objects_hidden", "Hidden", kept->buildings[RULED_HIDDEN]);
    measure_count(list, "objects", "", world->city.building_count);
    measure_count(list, "frustum_tests", "Frustum tests", kept->frustum_tests);
    measure_count(list, "occlusion_tests", "Occlusion tests", kept->occlusion_tests);
    measure_count(list, "occluders_reused", "Occluders reused", kept->occluders_reused);
    measure_count(list, "occluders_added", "Occluders added", kept->occluders_added);
    measure_count(list, "octree_nodes", "", world->tree.nodes.count);
    measure_number(list, "bytes_per_object", "",
                   (double)indexed_city_bytes(world) / world->city.building_count);
    measure_count(list, "triangles_drawn", "Triangles drawn", BOX_TRIANGLES * kept->parts.count);
}

// The ground runs on behind the eye, where a small move of a corner tilts it a long way.
void occlusion_culling_mark_fighting(const Shot *shot, IntImage *marks) {
    City ground = ((const IndexedCity *)shot->frame.scene->own)->city;
    ground.parts.count = CITY_GROUND_PARTS;
    Mesh mesh = city_mesh(&ground);
    snapping_mark_levered(marks, shot, &mesh);
    mesh_destroy(&mesh);
}

#define SMALL_CITY "--size 161x91 --objects 400 "

static void tally_same_depths(Tally *tally, const Shot *shot, const Shot *everything) {
    for (int y = 0; y < shot->depth.height; y++) {
        for (int x = 0; x < shot->depth.width; x++) {
            tally_depth(tally, shot, x, y, PIXEL(&everything->depth, x, y), 0);
        }
    }
}

static double measured(const Shot *shot, const char *key) {
    return shot_plan(shot) ? measurements_get(shot_measure(shot), key) : NAN;
}

// Each mode keeps its own stage, so each frame starts from what the last one left. The walk goes
// round a corner frame by frame, and then leaps, which leaves the last frame's occluders useless.
static void check_walk(Check *check) {
    static const double frames[] = {750, 751, 752, 753, 754, 755, 1500, 2700, -400, 0};
    Settings settings = check_shot(check, SMALL_CITY)->settings;
    Stage *stages[CULLING_COUNT];
    Tally tallies[CULLING_COUNT] = {0};
    double reused = 0;
    int still = 0;
    const Shot *everything = NULL;
    for (CullingMode mode = 0; mode < CULLING_COUNT; mode++) {
        stages[mode] = stage_create(check->studio);
    }
    for (int i = 0; i < COUNT_OF(frames); i++) {
        settings.time = frames[i] * FRAME_SECONDS;
        for (CullingMode mode = 0; mode < CULLING_COUNT; mode++) {
            settings_apply(&settings, phrase("--culling %s", culling_name(mode)).text);
            stage_draw(stages[mode], &settings);
            const Shot *shot = stage_shot(stages[mode]);
            if (mode == CULLING_NONE) {
                still += everything &&
                         !depth_image_count_differences(&shot->depth, &everything->depth, 0);
                everything = shot;
            }
            tally_same_depths(&tallies[mode], shot, everything);
            reused += measured(shot, "occluders_reused");
        }
    }
    check_that(check, "the camera moves, and occluders are carried over", still == 0 && reused > 0,
               "%d frames stood still; %.0f occluders were reused", still, reused);
    for (CullingMode mode = 0; mode < CULLING_COUNT; mode++) {
        if (mode != CULLING_NONE) {
            check_tally(check,
                        phrase("%s culling changes no depth on the walk", culling_name(mode)).text,
                        &tallies[mode]);
        }
        stage_destroy(stages[mode]);
    }
}

static void check_standing(Check *check, const char *where, const char *options) {
    const Shot *everything = check_shot(check, SMALL_CITY "--culling none %s", options);
    Tally tally = {0};
    tally_same_depths(&tally, shot_variant(everything, "--culling octree --bounds sphere"),
                      everything);
    tally_same_depths(&tally, shot_variant(everything, "--culling occlusion --lead-in 1"),
                      everything);
    tally.tested *= shot_count_covered(everything) > 0;
    check_tally(check, phrase("culling changes no depth %s", where).text, &tally);
}

static void check_against_rays(Check *check) {
    const Shot *shot = check_shot(check, "--size 161x91 --objects 60");
    const IndexedCity *world = shot->frame.scene->own;
    Mesh mesh = city_mesh(&world->city);
    const Reference *reference = shot_reference(shot, &mesh, PICK_NEAREST);
    Tally tally = {0};
    tally_depths(&tally, shot, reference);
    check_tally(check, "the depths are those of rays cast at the whole city", &tally);
    check_that(check, "the count of triangles is the whole city's",
               measured(shot, "triangles") == mesh.triangles.count, "expected %d, observed %.0f",
               mesh.triangles.count, measured(shot, "triangles"));

    // The instruments take the instanced draw apart. A box has a front and a back at each pixel.
    tally = (Tally){0};
    for (int x = 10, y = 45; x < shot->depth.width; x += 20) {
        int triangle = PIXEL(&reference->triangle, x, y), culled = 0;
        if (triangle == NO_TRIANGLE || !int_image_is_interior(&reference->triangle, x, y)) {
            continue;
        }
        const Object *object = &mesh.objects.items[mesh_object_of(&mesh, triangle)];
        const Fragments *history = shot_history(shot, x, y);
        Fragment winner = {0};
        for (int i = 0; i < history->count; i++) {
            winner = history->items[i].fate == FATE_PASSED ? history->items[i] : winner;
            culled += history->items[i].fate == FATE_CULLED;
        }
        int expected = triangle - object->first_triangle;
        tally_pixel(
            &tally,
            string_equal(winner.object.text, object->name) && winner.index == expected &&
                2 * culled == history->count,
            x, y, "expected triangle %d of the %s, observed %d of '%s', with %d of %d culled",
            expected, object->name, winner.index, winner.object.text, culled, history->count);
    }
    check_tally(check, "a pixel's history names the part that a ray meets", &tally);
    mesh_destroy(&mesh);
}

static void check_work(Check *check) {
    const Shot *shot = check_shot(check, "--size 161x91 --objects 2000 --culling frustum");
    double drawn = measured(shot, "objects_drawn"), tests = measured(shot, "frustum_tests");
    shot = shot_variant(shot, "--culling octree");
    check_that(check, "the octree keeps the same objects, for under half the tests",
               measured(shot, "objects_drawn") == drawn &&
                   measured(shot, "frustum_tests") < tests / 2,
               "%.0f objects for %.0f tests, against %.0f for %.0f",
               measured(shot, "objects_drawn"), measured(shot, "frustum_tests"), drawn, tests);

    shot = check_shot(check, "--size 161x91 --objects 10000");
    drawn = measured(shot, "objects_drawn");
    tests = measured(shot, "occlusion_tests");
    shot = shot_variant(shot, "--objects 100000");
    check_that(check, "ten times the city draws no more, for under twice the occlusion tests",
               measured(shot, "objects_drawn") == drawn &&
                   measured(shot, "occlusion_tests") < 2 * tests,
               "%.0f objects for %.0f tests, against %.0f for %.0f",
               measured(shot, "objects_drawn"), measured(shot, "occlusion_tests"), drawn, tests);
}

static int cities_built_to_show_growth(Check *check, const char *options) {
    Image slide = image_create(320, 180, COLOR_BACKGROUND);
    Canvas canvas = canvas_create(&slide, 0.25);
    int before = occlusion_culling_cities_built();
    occlusion_culling_growth_view(check_shot(check, SMALL_CITY "%s", options), &canvas);
    image_destroy(&slide);
    return occlusion_culling_cities_built() - before;
}

static void check_growth_keeps_its_cities(Check *check) {
    cities_built_to_show_growth(check, "");
    int moved = cities_built_to_show_growth(check, "--time 3");
    int reseeded = cities_built_to_show_growth(check, "--seed 2");
    check_that(check, "the growth view builds cities for a new seed, and not for a new camera",
               moved == 0 && reseeded > 0, "%d for the camera, %d for the seed", moved, reseeded);
}

void occlusion_culling_check(Check *check) {
    check_against_rays(check);
    check_walk(check);
    check_standing(check, "above the roofs", "--eye -150,70,-60 --target 80,0,40");
    check_standing(check, "towards the horizon",
                   "--size 641x41 --objects 3000 --fov 25 --eye -700,70,-60 --target 0,20,0");
    check_standing(check, "inside a building", "--eye 40,6,40 --target 0,6,10 --depth-format 32f");
    check_standing(check, "between close planes", "--near 14 --far 70 --depth-format 16");
    check_standing(check, "without perspective", "--ortho on --eye -200,60,9 --target 0,9,0");
    check_standing(check, "with cells of many pixels", "--size 1001x31 --fov 3 --time 12");
    check_work(check);
    check_growth_keeps_its_cities(check);
}
