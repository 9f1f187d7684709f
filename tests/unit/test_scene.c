#include "support/trials.h"
#include "support/unit.h"

#include "base/number.h"
#include "image/compare.h"
#include "scene/scene.h"
#include "scene/shapes.h"

#include <cglm/struct.h>

static Scene built_in(const char *name) {
    return scene_create(scene_recipe_find(scene_recipes, name), &(SceneOptions){.seed = 1});
}

// By the divergence theorem. It comes out right only if the mesh is closed and faces outward.
static double volume(const Mesh *mesh) {
    double sum = 0;
    for (int i = 0; i < mesh->triangles.count; i++) {
        sum += vec3_dot(mesh_corner(mesh, i, 0), mesh_normal(mesh, i)) / 6;
    }
    return sum;
}

TEST(solids_are_closed_and_face_outward) {
    mat4s place = placement((Vec3){3, -2, 5}, (Vec3){1, 1, 1}, 30, 40);
    Mesh box = {0}, ball = {0}, cone = {0}, ring = {0}, knot = {0};
    shape_box(&box, "", COLOR_BLUE, place);
    shape_sphere(&ball, "", COLOR_BLUE, place, 64);
    shape_cone(&cone, "", COLOR_BLUE, place, 128);
    shape_torus(&ring, "", COLOR_BLUE, place, 64);
    shape_knot(&knot, "", COLOR_BLUE, place, 64, 8);
    assert_close(volume(&box), 8, 1e-4);
    assert_close(volume(&ball), 4 * PI / 3, 0.01);
    assert_close(volume(&cone), 2 * PI / 3, 0.01);
    assert_close(volume(&ring), 2 * PI * PI * 0.7 * 0.3 * 0.3, 0.01);
    assert_true(volume(&knot) > 0);
    assert_int_equal(box.edges.count, 12);
    Mesh *all[] = {&box, &ball, &cone, &ring, &knot};
    for (int i = 0; i < COUNT_OF(all); i++) {
        mesh_destroy(all[i]);
    }

    Scene channel = built_in("concave");
    assert_close(volume(&channel.mesh), (2 * 1.4 - 0.9 * 0.9) * 1.2, 1e-5);
    scene_destroy(&channel);
}

TEST(a_height_field_keeps_its_last_row_and_column) {
    HeightField field = height_field_sombrero(5);
    Mesh mesh = {0};
    height_field_add_to_mesh(&field, &mesh, "", COLOR_BLUE);
    assert_int_equal(mesh.triangles.count, 2 * 4 * 4);
    assert_int_equal(mesh.edges.count, 2 * 5 * 4);
    assert_close(mesh_bounds(&mesh).high.x, 1, 0);
    assert_close(mesh_bounds(&mesh).high.z, 1, 0);
    assert_close(height_field_point(&field, 2, 2).y, 0.7, 1e-7);
    assert_close(height_field_point(&field, 2, 3).y, -0.7 / (1.5 * PI), 1e-7);
    assert_true(mesh_normal(&mesh, 0).y > 0);
    mesh_destroy(&mesh);
    height_field_destroy(&field);
}

TEST(the_matrices_are_those_of_cglm) {
    Camera camera = {{1, 2, 3}, {-1, 0.5, 0}, 50, 0.5, 20, false};
    Lens lens = lens_create(camera, 400, 300);
    mat4s own[] = {lens_view_matrix(&lens), lens_projection_matrix(&lens), glms_mat4_zero()};
    camera.ortho = true;
    lens = lens_create(camera, 400, 300);
    own[2] = lens_projection_matrix(&lens);
    float h = (float)(sqrt(15.25) * tan(radians(25))), w = h * 4 / 3;
    mat4s theirs[] = {glms_lookat((vec3s){{1, 2, 3}}, (vec3s){{-1, 0.5F, 0}}, (vec3s){{0, 1, 0}}),
                      glms_perspective(glm_rad(50), 4.0F / 3, 0.5F, 20),
                      glms_ortho(-w, w, -h, h, 0.5F, 20)};
    for (int i = 0; i < 48; i++) {
        assert_close(own[i / 16].raw[i / 4 % 4][i % 4], theirs[i / 16].raw[i / 4 % 4][i % 4], 1e-5);
    }
}

TEST(depth_runs_from_the_near_plane_to_the_far_one) {
    Lens lens = lens_create((Camera){{0, 0, 0}, {0, 0, -1}, 90, 1, 3, false}, 200, 100);
    assert_close(lens_depth_at(&lens, 1), 0, 1e-15);
    assert_close(lens_depth_at(&lens, 3), 1, 1e-15);
    assert_close(lens_depth_at(&lens, 1.5), 0.5, 1e-15); // the harmonic mean of the planes
    Vec3 top_right = lens_world_to_screen(&lens, (Vec3){4, 2, -2});
    assert_close(top_right.x, 200, 1e-9);
    assert_close(top_right.y, 0, 1e-9);
}

TEST(the_screen_and_the_world_go_there_and_back) {
    for (int seed = 1; seed <= 100; seed++) {
        Trial trial = trial_create(seed);
        Vec3 screen = {0.3 * seed, 7.5, seed / 101.0};
        Vec3 again = lens_world_to_screen(&trial.lens, lens_screen_to_world(&trial.lens, screen));
        assert_close(vec3_length(vec3_sub(again, screen)), 0, 1e-8);
        trial_destroy(&trial);
    }
}

TEST(looking_straight_down_keeps_x_to_the_right) {
    Lens lens = lens_create((Camera){{0, 5, 0}, {0, 0, 0}, 40, 1, 9, false}, 10, 10);
    assert_close(lens.right.x, 1, 0);
    assert_close(lens.up.z, -1, 0);
}

static void assert_fitted(const Scene *scene, Camera wanted, int width, int height) {
    Camera camera = framing_fit(&scene->framing, wanted, width, height);
    assert_true(camera_validate(&camera, &(Error){0}));
    Lens lens = lens_create(camera, width, height);
    Bounds seen = BOUNDS_EMPTY;
    for (int i = 0; i < scene->mesh.positions.count; i++) {
        seen = bounds_with(seen, lens_world_to_screen(&lens, mesh_position(&scene->mesh, i)));
    }
    assert_true(seen.low.x > 0 && seen.low.y > 0 && seen.low.z > 0);
    assert_true(seen.high.x < width && seen.high.y < height && seen.high.z < 1);
    assert_true(fmax((seen.high.x - seen.low.x) / width, (seen.high.y - seen.low.y) / height) >
                0.5);
}

TEST(a_fitted_camera_takes_in_every_scene_at_any_scale) {
    for (const SceneRecipe *recipe = scene_recipes; recipe->name; recipe++) {
        Scene scene = built_in(recipe->name);
        for (int i = 0; i < 12 && !scene.framing.has_pose; i++) {
            double scale = pow(1e12, i % 3 - 1);
            Mesh mesh = {0};
            mesh_append(&mesh, &scene.mesh, scaling((Vec3){scale, scale, scale}));
            Scene scaled = scene_from_mesh(mesh);
            Camera wanted = {{NAN, NAN, NAN}, {NAN, NAN, NAN}, 35, NAN, NAN, i % 2};
            assert_fitted(&scaled, wanted, i < 6 ? 1280 : 300, 720);
            scene_destroy(&scaled);
        }
        scene_destroy(&scene);
    }
}

// A box of side 2, seen square-on, fills the middle half of the picture both ways.
TEST(the_reference_picks_among_the_surfaces_on_a_ray) {
    Mesh mesh = {0};
    shape_box(&mesh, "", COLOR_BLUE, glms_mat4_identity());
    Lens lens = lens_create((Camera){{0, 0, 2}, {0, 0, 0}, 90, 0, 4, true}, 16, 16);
    Reference nearest = reference_create(&mesh, &lens, PICK_NEAREST);
    Reference farthest = reference_create(&mesh, &lens, PICK_FARTHEST);
    assert_int_equal(depth_image_count_value(&nearest.depth, 0.25F), 64);
    assert_int_equal(depth_image_count_value(&farthest.depth, 0.75F), 64);
    assert_int_equal(depth_image_count_value(&nearest.depth, 1), 256 - 64);
    assert_int_equal(PIXEL(&nearest.layers, 5, 7), 2);
    reference_destroy(&nearest);
    reference_destroy(&farthest);
    mesh_destroy(&mesh);
}

TEST(each_triangle_of_the_cycle_hides_part_of_the_next) {
    Scene scene = built_in("cycle");
    Lens lens = lens_create((Camera){{0, 0, 6}, {0, 0, 0}, 35, 1, 9, false}, 200, 200);
    Reference front = reference_create(&scene.mesh, &lens, PICK_NEAREST);
    Reference back = reference_create(&scene.mesh, &lens, PICK_FARTHEST);
    int hides[3][3] = {{0}};
    for (int i = 0; i < 200 * 200; i++) {
        if (front.layers.pixels[i] == 2) {
            hides[front.triangle.pixels[i]][back.triangle.pixels[i]]++;
        }
    }
    for (int i = 0; i < 3; i++) {
        assert_true(hides[i][(i + 1) % 3] > 0);
        assert_int_equal(hides[(i + 1) % 3][i], 0);
    }
    reference_destroy(&front);
    reference_destroy(&back);
    scene_destroy(&scene);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(solids_are_closed_and_face_outward),
        cmocka_unit_test(a_height_field_keeps_its_last_row_and_column),
        cmocka_unit_test(the_matrices_are_those_of_cglm),
        cmocka_unit_test(depth_runs_from_the_near_plane_to_the_far_one),
        cmocka_unit_test(the_screen_and_the_world_go_there_and_back),
        cmocka_unit_test(looking_straight_down_keeps_x_to_the_right),
        cmocka_unit_test(a_fitted_camera_takes_in_every_scene_at_any_scale),
        cmocka_unit_test(the_reference_picks_among_the_surfaces_on_a_ray),
        cmocka_unit_test(each_triangle_of_the_cycle_hides_part_of_the_next),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
