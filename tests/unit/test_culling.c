// The city, and each test that culls it, against brute force: rays, and points tried one by one.
#include "support/unit.h"

#include "base/number.h"
#include "base/random.h"
#include "visibility/culling/culling.h"

static Box box_from(double x0, double y0, double z0, double x1, double y1, double z1) {
    return (Box){vec3_to_float((Vec3){x0, y0, z0}), vec3_to_float((Vec3){x1, y1, z1})};
}

static bool holds(Box outer, Box inner) {
    for (int axis = 0; axis < 3; axis++) {
        if (inner.low.raw[axis] < outer.low.raw[axis] ||
            inner.high.raw[axis] > outer.high.raw[axis]) {
            return false;
        }
    }
    return true;
}

static Vec3 random_point(Random *random, Bounds within) {
    Vec3 point;
    point.x = random_between(random, within.low.x, within.high.x);
    point.y = random_between(random, within.low.y, within.high.y);
    point.z = random_between(random, within.low.z, within.high.z);
    return point;
}

// In the street, in a building, over the roofs or under the ground.
static Lens random_lens(Random *random) {
    double top = random_below(random, 3) ? 12 : 150;
    Camera camera = {random_point(random, (Bounds){{-150, -2, -150}, {150, top, 150}})};
    camera.target = random_point(random, (Bounds){{-100, 0, -100}, {100, 30, 100}});
    camera.fov = random_between(random, 5, 130);
    camera.z_near = pow(10, random_between(random, -2, 1.5));
    camera.z_far = camera.z_near + pow(10, random_between(random, 1.5, 3.5));
    camera.ortho = random_below(random, 4) == 0;
    int width = 1 + random_below(random, random_below(random, 4) ? 60 : 1000);
    return lens_create(camera, width, 1 + random_below(random, 30));
}

// It looks down -z from the origin, and sees as far to each side as it does ahead.
static Lens square_lens(int side) {
    return lens_create((Camera){{0, 0, 0}, {0, 0, -1}, 90, 1, 100}, side, side);
}

TEST(a_buildings_bounds_hold_its_parts_and_no_two_overlap) {
    City city = city_create(500, 3);
    assert_int_equal(city.building_count, 500);
    assert_int_equal(city.first_part[500], city.parts.count);
    for (int i = 0; i < city.building_count; i++) {
        assert_in_range(city.first_part[i + 1] - city.first_part[i], 1, BUILDING_MOST_PARTS);
        assert_true(holds(city.extent, city.bounds[i]));
        for (int part = city.first_part[i]; part < city.first_part[i + 1]; part++) {
            assert_true(holds(city.bounds[i], city.parts.items[part].box));
        }
        for (int k = 0; k < i; k++) {
            Box a = city.bounds[i], b = city.bounds[k];
            assert_true(a.high.x <= b.low.x || b.high.x <= a.low.x || a.high.z <= b.low.z ||
                        b.high.z <= a.low.z);
        }
    }
    assert_string_equal(city_part_name(&city, 0).text, "ground");
    assert_string_equal(city_part_name(&city, CITY_GROUND_PARTS + 2).text, "cap of building 1");
    assert_string_equal(city_part_name(&city, city.first_part[499]).text, "base of building 500");
    city_destroy(&city);
}

TEST(a_larger_city_extends_a_smaller_one) {
    City large = city_create(20000, 1);
    for (int count = 1; count < 20000; count = 3 * count + 4) {
        City small = city_create(count, 1);
        assert_memory_equal(small.parts.items + CITY_GROUND_PARTS,
                            large.parts.items + CITY_GROUND_PARTS,
                            (small.parts.count - CITY_GROUND_PARTS) * sizeof(Instance));
        assert_true(small.extent.high.x < large.extent.high.x);
        city_destroy(&small);
    }
    city_destroy(&large);
}

TEST(the_walk_is_smooth_and_keeps_clear_of_the_walls) {
    City city = city_create(300, 2);
    Vec3 last_eye, last_target, eye, target;
    city_walk(-50, &last_eye, &last_target);
    for (int frame = -2999; frame < 3000; frame++) {
        city_walk(frame / 60.0, &eye, &target);
        assert_close(vec3_length(vec3_sub(eye, last_eye)), 0.1, 0.02);
        assert_true(vec3_length(vec3_sub(target, last_target)) < 1.5);
        for (int i = 0; i < city.building_count; i++) {
            Box b = city.bounds[i];
            assert_true(eye.x < b.low.x - 3 || eye.x > b.high.x + 3 || eye.z < b.low.z - 3 ||
                        eye.z > b.high.z + 3);
        }
        last_eye = eye;
        last_target = target;
    }
    city_destroy(&city);
}

TEST(a_volume_is_outside_inside_or_crossing) {
    Lens lens = square_lens(100);
    Frustum frustum = frustum_create(&lens);
    const struct {
        Box box;
        Containment as_box, as_sphere;
    } cases[] = {
        {box_from(-1, -1, -11, 1, 1, -9), VOLUME_INSIDE, VOLUME_INSIDE},
        {box_from(9, -1, -11, 11, 1, -9), VOLUME_CROSSING, VOLUME_CROSSING},
        {box_from(-1, 20, -11, 1, 22, -9), VOLUME_OUTSIDE, VOLUME_OUTSIDE},
        {box_from(-1, -1, 1, 1, 1, 3), VOLUME_OUTSIDE, VOLUME_OUTSIDE},
        {box_from(-1, -1, -101, 1, 1, -99), VOLUME_CROSSING, VOLUME_CROSSING},
        {box_from(-500, -500, -500, 500, 500, 500), VOLUME_CROSSING, VOLUME_CROSSING},
        // These clear the far plane by 0.5, and their spheres reach 0.73 beyond their faces.
        {box_from(-1, -1, -102.5, 1, 1, -100.5), VOLUME_OUTSIDE, VOLUME_CROSSING},
        {box_from(-1, -1, -99.5, 1, 1, -97.5), VOLUME_INSIDE, VOLUME_CROSSING},
    };
    for (int i = 0; i < COUNT_OF(cases); i++) {
        assert_int_equal(frustum_classify(&frustum, cases[i].box, VOLUME_BOX), cases[i].as_box);
        assert_int_equal(frustum_classify(&frustum, cases[i].box, VOLUME_SPHERE),
                         cases[i].as_sphere);
    }
}

static bool is_in_view(const Lens *lens, Vec3 point, double slack) {
    Vec3 p = lens_world_to_screen(lens, point);
    return p.x >= 0 && p.x <= lens->width && p.y >= 0 && p.y <= lens->height && p.z >= -slack &&
           p.z <= 1 + slack;
}

TEST(outside_and_inside_hold_for_every_point) {
    Random random = {1};
    City city = city_create(200, 1);
    int seen[3] = {0};
    for (int trial = 0; trial < 200; trial++) {
        Lens lens = random_lens(&random);
        Frustum frustum = frustum_create(&lens);
        for (int i = 0; i < city.building_count; i++) {
            Containment said = frustum_classify(&frustum, city.bounds[i], trial % 2);
            Bounds bounds = box_bounds(city.bounds[i]);
            seen[said]++;
            for (int k = 0; k < 16 && said != VOLUME_CROSSING; k++) {
                Vec3 point = k < 8 ? bounds_corner(bounds, k) : random_point(&random, bounds);
                assert_true(said == VOLUME_INSIDE ? is_in_view(&lens, point, DEPTH_SLACK)
                                                  : !is_in_view(&lens, point, 0));
            }
        }
    }
    assert_true(seen[0] > 1000 && seen[1] > 1000 && seen[2] > 1000);
    city_destroy(&city);
}

TEST(an_octree_holds_each_box_once_and_goes_front_to_back) {
    enum { COUNT = 3000 };
    static Box boxes[COUNT];
    Random random = {2};
    Bounds space = {{-90, -90, -90}, {90, 90, 90}};
    for (int i = 0; i < COUNT; i++) {
        Vec3 p = i < 20 ? (Vec3){5, 5, 5} : random_point(&random, space); // some cannot be parted
        boxes[i] = box_from(p.x, p.y, p.z, p.x + 3, p.y + 1, p.z + 9);
    }
    Octree tree = octree_build(boxes, COUNT);
    int in_leaves[COUNT] = {0}, overfull = 0;
    for (int n = 0; n < tree.nodes.count; n++) {
        const OctreeNode *node = &tree.nodes.items[n];
        for (int i = node->first; i < node->first + node->count; i++) {
            assert_true(holds(node->bounds, boxes[tree.order[i]]));
            in_leaves[tree.order[i]] += !node->octants;
        }
        overfull += !node->octants && node->count > OCTREE_LEAF_BOXES;

        // No child is on the viewer's side of all the planes that part it from an earlier one.
        Vec3 viewer = random_point(&random, space), middle = vec3_from_float(node->middle);
        int children[8], count = octree_children_in_order(node, viewer, children), beyond[8];
        for (int i = 0; i < count; i++) {
            const OctreeNode *child = &tree.nodes.items[children[i]];
            Vec3 way = vec3_sub(bounds_centre(box_bounds(boxes[tree.order[child->first]])), middle);
            beyond[i] =
                (way.x * viewer.x < 0) | (way.y * viewer.y < 0) << 1 | (way.z * viewer.z < 0) << 2;
            for (int k = 0; k < i; k++) {
                assert_true(beyond[i] & ~beyond[k]);
            }
        }
    }
    for (int i = 0; i < COUNT; i++) {
        assert_int_equal(in_leaves[i], 1);
    }
    assert_int_equal(overfull, 1);
    octree_destroy(&tree);
}

TEST(a_wall_hides_just_what_is_wholly_behind_it) {
    Lens lens = square_lens(1001);
    DepthPyramid pyramid = depth_pyramid_create(&lens);
    Box behind = box_from(-8, -8, -22, 8, 8, -20), wall = box_from(-5, -5, -11, 5, 5, -10);
    assert_false(depth_pyramid_hides(&pyramid, behind));
    depth_pyramid_add(&pyramid, wall);
    assert_true(depth_pyramid_hides(&pyramid, behind));
    assert_false(depth_pyramid_hides(&pyramid, wall));
    assert_false(depth_pyramid_hides(&pyramid, box_from(-1, -1, -22, 1, 1, -9)));
    assert_false(depth_pyramid_hides(&pyramid, box_from(-1, -1, -22, 1, 1, 5)));
    // It sticks out by 0.05 at a distance of 20, which is a pixel and a quarter.
    assert_false(depth_pyramid_hides(&pyramid, box_from(0, -1, -22, 10.05, 1, -20)));
    depth_pyramid_destroy(&pyramid);
}

TEST(occluders_join_forces_unless_there_is_a_gap) {
    Lens lens = square_lens(1001);
    for (int has_gap = 0; has_gap < 2; has_gap++) {
        DepthPyramid pyramid = depth_pyramid_create(&lens);
        depth_pyramid_add(&pyramid, box_from(-5, -5, -11, has_gap ? -0.005 : 0.5, 5, -10));
        depth_pyramid_add(&pyramid, box_from(0.005, -5, -13, 6, 5, -12));
        assert_int_equal(depth_pyramid_hides(&pyramid, box_from(-6, -6, -22, 6, 6, -20)), !has_gap);
        depth_pyramid_destroy(&pyramid);
    }
}

TEST(a_box_that_the_near_plane_opens_hides_nothing_but_one_alongside_does) {
    Lens lens = square_lens(200);
    DepthPyramid pyramid = depth_pyramid_create(&lens);
    Box beyond = box_from(20, -2, -42, 24, 2, -40);
    depth_pyramid_add(&pyramid, box_from(-30, -30, -20, 30, 30, 5));
    assert_false(depth_pyramid_hides(&pyramid, beyond));
    depth_pyramid_add(&pyramid, box_from(3, -30, -20, 30, 30, 5));
    assert_true(depth_pyramid_hides(&pyramid, beyond));
    depth_pyramid_destroy(&pyramid);
}

// A thin plate, whose edges are given in pixels from the middle of square_lens(1000).
static Box plate_at(double distance, double left, double right, double half_height) {
    double pixel = distance / 500;
    return box_from(left * pixel, -half_height * pixel, -distance - 0.01, right * pixel,
                    half_height * pixel, -distance);
}

// No plate here fills a cell. Pixel centres are at halves, and GL may move an edge by a step of
// its grid: 1/16 with 4 bits, and 1/256 with 8.
TEST(a_small_box_hides_only_the_pixels_that_it_surely_covers) {
    const struct {
        int subpixel_bits;
        double front_edge, back_edge, back_distance;
        bool is_hidden;
    } cases[] = {
        {4, 1.6, 2.4, 70, true},   {4, 1.55, 2.4, 70, false},    {4, 1.6, 2.45, 70, false},
        {4, 1.6, 1.6, 30, false},  {4, 1.6, 1.6, 50.005, false}, {4, 1.6, 1.6, 50.1, true},
        {8, 1.52, 2.48, 70, true}, {8, 1.503, 2.48, 70, false},  {8, 1.52, 2.497, 70, false},
    };
    Lens lens = square_lens(1000);
    for (int i = 0; i < COUNT_OF(cases); i++) {
        DepthPyramid pyramid = depth_pyramid_create_on_grid(&lens, cases[i].subpixel_bits);
        Box back = plate_at(cases[i].back_distance, -1, cases[i].back_edge, 1);
        assert_false(depth_pyramid_hides(&pyramid, back));
        depth_pyramid_add(&pyramid, plate_at(50, -2, cases[i].front_edge, 2));
        assert_int_equal(depth_pyramid_hides(&pyramid, back), cases[i].is_hidden);
        depth_pyramid_destroy(&pyramid);
    }
}

static void assert_levels_hold_the_farthest(const DepthPyramid *pyramid) {
    const DepthImage *base = &pyramid->levels[0];
    for (int level = 1; level < pyramid->level_count; level++) {
        const DepthImage *own = &pyramid->levels[level];
        DepthImage expected = depth_image_create(own->width, own->height, 0);
        for (int i = 0; i < PIXEL_COUNT(base); i++) {
            float *cell = &PIXEL(&expected, i % base->width >> level, i / base->width >> level);
            *cell = fmaxf(*cell, base->pixels[i]);
        }
        assert_memory_equal(own->pixels, expected.pixels, PIXEL_COUNT(own) * sizeof(float));
        depth_image_destroy(&expected);
    }
}

// The part whose outside a ray meets first between the near and far planes, or -1. By slabs.
static int first_hit(const City *city, const Lens *lens, Ray ray) {
    const double origin[] = {ray.origin.x, ray.origin.y, ray.origin.z};
    const double step[] = {ray.direction.x, ray.direction.y, ray.direction.z};
    double nearest = lens->camera.z_far;
    int hit = -1;
    for (int part = CITY_GROUND_PARTS; part < city->parts.count; part++) {
        Box box = city->parts.items[part].box;
        double enters = -INFINITY, leaves = nearest;
        for (int axis = 0; axis < 3 && enters <= leaves; axis++) {
            double a = (box.low.raw[axis] - origin[axis]) / step[axis];
            double b = (box.high.raw[axis] - origin[axis]) / step[axis];
            enters = clamp(a < b ? a : b, enters, INFINITY);
            leaves = clamp(a < b ? b : a, -INFINITY, leaves);
        }
        if (enters <= leaves && enters >= lens->camera.z_near) {
            nearest = enters;
            hit = part;
        }
    }
    return hit;
}

TEST(no_mode_drops_a_part_that_a_ray_meets) {
    IndexedCity world = indexed_city_create(150, 5);
    Random random = {3};
    Survivors last[CULLING_COUNT] = {0};
    int totals[CULLING_COUNT] = {0};
    for (int trial = 0; trial < 150; trial++) {
        Lens lens = random_lens(&random);
        int *keepers = memory_zeroed(world.city.parts.count, sizeof *keepers);
        for (CullingMode mode = 0; mode < CULLING_COUNT; mode++) {
            Survivors kept =
                cull_city(&world, &lens, mode, trial / 2 % 2, trial % 2 ? &last[mode] : NULL);
            for (int i = 0; i < kept.parts.count; i++) {
                keepers[kept.parts.items[i]]++;
            }
            assert_int_equal(survivors_building_count(&kept) + kept.buildings[RULED_OUTSIDE] +
                                 kept.buildings[RULED_HIDDEN],
                             150);
            assert_levels_hold_the_farthest(&kept.pyramid);
            totals[mode] += kept.parts.count;
            survivors_destroy(&last[mode]);
            last[mode] = kept;
        }
        for (int pixel = 0; pixel < PIXEL_COUNT(&lens); pixel++) {
            int x = pixel % lens.width, y = pixel / lens.width;
            int hit = first_hit(&world.city, &lens, lens_ray(&lens, x + 0.5, y + 0.5));
            assert_int_equal(keepers[max_int(hit, 0)], CULLING_COUNT);
        }
        free(keepers);
    }
    assert_int_equal(totals[CULLING_NONE], 150 * world.city.parts.count);
    assert_true(totals[CULLING_OCTREE] < totals[CULLING_NONE] / 2);
    assert_true(totals[CULLING_OCCLUSION] < totals[CULLING_OCTREE] / 2);
    for (CullingMode mode = 0; mode < CULLING_COUNT; mode++) {
        survivors_destroy(&last[mode]);
    }
    indexed_city_destroy(&world);
}

TEST(all_along_the_walk_a_larger_city_draws_no_more) {
    IndexedCity small = indexed_city_create(10000, 1), large = indexed_city_create(100000, 1);
    for (int tenth = 0; tenth < 800; tenth++) {
        Camera camera = {.fov = 55, .z_near = 0.5, .z_far = 9000};
        city_walk(tenth / 10.0, &camera.eye, &camera.target);
        Lens lens = lens_create(camera, 1280, 720);
        Survivors few = cull_city(&small, &lens, CULLING_OCCLUSION, VOLUME_BOX, NULL);
        Survivors more = cull_city(&large, &lens, CULLING_OCCLUSION, VOLUME_BOX, NULL);
        assert_int_equal(more.parts.count, few.parts.count);
        assert_in_range(survivors_building_count(&more), 1, 100);
        survivors_destroy(&few);
        survivors_destroy(&more);
    }
    indexed_city_destroy(&small);
    indexed_city_destroy(&large);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_buildings_bounds_hold_its_parts_and_no_two_overlap),
        cmocka_unit_test(a_larger_city_extends_a_smaller_one),
        cmocka_unit_test(the_walk_is_smooth_and_keeps_clear_of_the_walls),
        cmocka_unit_test(a_volume_is_outside_inside_or_crossing),
        cmocka_unit_test(outside_and_inside_hold_for_every_point),
        cmocka_unit_test(an_octree_holds_each_box_once_and_goes_front_to_back),
        cmocka_unit_test(a_wall_hides_just_what_is_wholly_behind_it),
        cmocka_unit_test(occluders_join_forces_unless_there_is_a_gap),
        cmocka_unit_test(a_box_that_the_near_plane_opens_hides_nothing_but_one_alongside_does),
        cmocka_unit_test(a_small_box_hides_only_the_pixels_that_it_surely_covers),
        cmocka_unit_test(no_mode_drops_a_part_that_a_ray_meets),
        cmocka_unit_test(all_along_the_walk_a_larger_city_draws_no_more),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
