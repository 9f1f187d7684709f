// The two-lane build, whose instructions differ with the processor, against plain C.
#include "support/unit.h"

#include "visibility/tuned/lanes.h"

static const double AWKWARD[] = {0.0,          -0.0,          0.5,       -0.5,       1,
                                 -1,           2.5,           -3.5,      1e-300,     -1e-300,
                                 0x1p51 + 0.5, -0x1p51 - 0.5, 0x1p52,    0x1p52 + 1, -0x1p53 - 2,
                                 1e300,        INFINITY,      -INFINITY, NAN};

static void assert_same(double found, double expected) {
    if (isnan(expected) ? !isnan(found)
                        : found != expected || !signbit(found) != !signbit(expected)) {
        fail_msg("%a, not %a", found, expected);
    }
}

TEST(each_lane_does_as_a_lone_double_does) {
    for (int i = 0; i < COUNT_OF(AWKWARD); i++) {
        for (int k = 0; k < COUNT_OF(AWKWARD); k++) {
            double a = AWKWARD[i], b = AWKWARD[k];
            Lanes forwards = {a, b}, backwards = {b, a};
            assert_same(lanes_floor(forwards)[0], floor(a));
            assert_same(lanes_floor(forwards)[1], floor(b));
            assert_same(lanes_min(forwards, backwards)[0], a < b ? a : b);
            assert_same(lanes_max(forwards, backwards)[0], a > b ? a : b);
            assert_int_equal(lanes_mask(lanes_less(forwards, backwards)), (a < b) + 2 * (b < a));
        }
    }
}

TEST(words_go_to_their_lanes) {
    const Quad quads[] = {{1, 2, 3, 4}, {-10, -20, -30, -40}};
    LaneInts words[4];
    quads_to_lanes(quads, words);
    for (int i = 0; i < 4; i++) {
        assert_same(lanes_from_ints(words[i])[0], i + 1);
        assert_same(lanes_from_ints(words[i])[1], -10 * (i + 1));
    }
    assert_int_equal(quad_mask((Quad){1, 2, 3, 4} > (Quad){0, 5, 0, 0}), 1 + 4 + 8);
    assert_same(lanes_from_floats((const float[]){1.5F, -2})[1], -2);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(each_lane_does_as_a_lone_double_does),
        cmocka_unit_test(words_go_to_their_lanes),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
