#include "scene/shapes.h"
#include "support/unit.h"
#include "visibility/z_buffer/draw_order.h"

#include <cglm/struct.h>

static Lens looking_down_z(void) {
    return lens_create((Camera){{0, 0, 10}, {0, 0, 0}, 35, 1, 100, false}, 16, 9);
}

// Squares at z = 0, 2 and -2: triangles 0 and 1, 2 and 3, 4 and 5.
static Mesh three_squares(void) {
    const double places[] = {0, 2, -2};
    Mesh mesh = {0};
    for (int i = 0; i < 3; i++) {
        double z = places[i];
        shape_polygon(&mesh, "square", COLOR_BLUE,
                      (Vec3[]){{0, 0, z}, {1, 0, z + 0.5}, {1, 1, z + 0.5}, {0, 1, z}}, 4);
    }
    return mesh;
}

static void expect_order(Order order, int first_object, const int *expected, int count) {
    Mesh mesh = three_squares();
    Lens lens = looking_down_z();
    TriangleList list = draw_order(&mesh, first_object, &lens, order, 1);
    assert_int_equal(list.count, count);
    for (int i = 0; i < count; i++) {
        assert_int_equal(list.items[i], expected[i]);
    }
    array_free(&list);
    mesh_destroy(&mesh);
}

TEST(objects_are_sorted_and_flat_ones_stay_in_one_run) {
    expect_order(ORDER_BACK_TO_FRONT, 0, (int[]){4, 5, 0, 1, 2, 3}, 6);
    expect_order(ORDER_FRONT_TO_BACK, 0, (int[]){2, 3, 0, 1, 4, 5}, 6);
    expect_order(ORDER_AS_GIVEN, 0, (int[]){0, 1, 2, 3, 4, 5}, 6);
    expect_order(ORDER_BACK_TO_FRONT, 1, (int[]){4, 5, 2, 3}, 4);
    expect_order(ORDER_BACK_TO_FRONT, 7, NULL, 0);
}

TEST(a_solid_is_sorted_triangle_by_triangle) {
    Mesh mesh = {0};
    shape_sphere(&mesh, "ball", COLOR_BLUE, glms_mat4_identity(), 5);
    Lens lens = looking_down_z();
    TriangleList list = draw_order(&mesh, 0, &lens, ORDER_BACK_TO_FRONT, 1);
    assert_int_equal(list.count, mesh.triangles.count);
    for (int i = 1; i < list.count; i++) {
        assert_true(mesh_centroid(&mesh, list.items[i - 1]).z <=
                    mesh_centroid(&mesh, list.items[i]).z + 1e-12);
    }
    array_free(&list);
    mesh_destroy(&mesh);
}

TEST(each_object_comes_first_in_a_third_of_the_random_orders) {
    Mesh mesh = three_squares();
    Lens lens = looking_down_z();
    int firsts[3] = {0};
    for (int seed = 0; seed < 900; seed++) {
        TriangleList list = draw_order(&mesh, 0, &lens, ORDER_RANDOM, seed);
        firsts[list.items[0] / 2]++;
        array_free(&list);
    }
    for (int i = 0; i < 3; i++) {
        assert_close(firsts[i], 300, 4 * sqrt(900 * 2.0 / 9));
    }
    mesh_destroy(&mesh);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(objects_are_sorted_and_flat_ones_stay_in_one_run),
        cmocka_unit_test(a_solid_is_sorted_triangle_by_triangle),
        cmocka_unit_test(each_object_comes_first_in_a_third_of_the_random_orders),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
