#include "support/unit.h"

#include "base/memory.h"
#include "base/number.h"
#include "image/compare.h"
#include "ui/plot.h"

// In pixels, for white drawn on black.
static double covered_area(const Image *image) {
    double area = 0;
    for (int i = 0; i < PIXEL_COUNT(image); i++) {
        area += image->pixels[i].r / 255.0;
    }
    return area;
}

TEST(smooth_shapes_cover_their_area) {
    Image image = image_create(200, 200, RGB(0));
    Canvas canvas = canvas_create(&image, 2);
    canvas_disc(&canvas, (Point){50, 50}, 20, COLOR_WHITE);
    assert_close(covered_area(&image), PI * 40 * 40, 10);
    image_fill(&image, RGB(0));
    canvas_line(&canvas, (Point){10, 10}, (Point){40, 50}, 3, COLOR_WHITE);
    assert_close(covered_area(&image), 100 * 6 + PI * 3 * 3, 5);
    image_fill(&image, RGB(0));
    canvas_convex(&canvas, (Point[]){{10, 10}, {13, 80}, {70, 10}}, 3, COLOR_WHITE);
    assert_close(covered_area(&image), 120.0 * 140 / 2, 10);
    image_destroy(&image);
}

TEST(nothing_is_drawn_outside_the_clip_however_wild_the_shape) {
    Image image = image_create(31, 23, RGB(0));
    Canvas whole = canvas_create(&image, 1), canvas = canvas_clipped(&whole, (Rect){10, 10, 5, 4});
    const double wild[] = {-1e300, -40, 0, 12, 1e9, INFINITY, NAN};
    Color white = COLOR_WHITE;
    for (int i = 0; i < 7 * 7 * 7 * 7; i++) {
        Point a = {wild[i % 7], wild[i / 7 % 7]}, b = {wild[i / 49 % 7], wild[i / 343]};
        Rect rect = {a.x, a.y, b.x, b.y};
        canvas_line(&canvas, a, b, 3, white);
        canvas_arrow(&canvas, a, b, 3, white);
        canvas_rounded(&canvas, rect, 4, white);
        canvas_outline(&canvas, rect, 2, white);
        canvas_image(&canvas, rect, &(Image){1, 1, &white});
        canvas_text(&canvas, a, (Type){.size = 14, white}, "text");
    }
    assert_int_equal(image_count_color(&image, RGB(0)), 31 * 23 - 5 * 4);
    image_destroy(&image);
}

TEST(an_image_is_enlarged_in_blocks_and_shrunk_by_averaging) {
    Color pair[] = {RGB(0x000000), RGB(0xC8C8C8)};
    Image image = image_create(6, 1, COLOR_BLUE);
    Canvas canvas = canvas_create(&image, 1);
    canvas_image(&canvas, (Rect){0, 0, 4, 1}, &(Image){2, 1, pair});
    canvas_image(&canvas, (Rect){5, 0, 1, 1}, &(Image){2, 1, pair});
    const int greens[] = {0, 0, 200, 200, 0x72, 100};
    for (int x = 0; x < 6; x++) {
        assert_int_equal(PIXEL(&image, x, 0).g, greens[x]);
    }
    image_destroy(&image);
}

// Three pixels make two, so the middle one is shared: (2 * 0 + 90) / 3 and (90 + 2 * 240) / 3.
TEST(a_pixel_that_straddles_two_is_shared_between_them) {
    Color three[] = {RGB(0x000000), RGB(0x5A5A5A), RGB(0xF0F0F0)};
    for (int is_upright = 0; is_upright < 2; is_upright++) {
        Image image = image_create(2 - is_upright, 1 + is_upright, COLOR_BLUE);
        Canvas canvas = canvas_create(&image, 1);
        canvas_image(&canvas, canvas.area, &(Image){3 - 2 * is_upright, 1 + 2 * is_upright, three});
        assert_int_equal(image.pixels[0].g, 30);
        assert_int_equal(image.pixels[1].g, 190);
        image_destroy(&image);
    }
}

TEST(a_paragraph_wraps_at_spaces_and_breaks_a_long_word) {
    Type mono = {.size = 10, .font = FONT_MONO};
    Rect ten_wide = {0, 0, type_width(mono, "0123456789") + 0.1, 0};
    double line = canvas_paragraph(NULL, ten_wide, mono, "one");
    assert_close(canvas_paragraph(NULL, ten_wide, mono, "12345 7890"), line, 0);
    assert_close(canvas_paragraph(NULL, ten_wide, mono, "123456 8901"), 2 * line, 0);
    assert_close(canvas_paragraph(NULL, ten_wide, mono, "123456789012345678901"), 3 * line, 0);
    assert_close(canvas_paragraph(NULL, (Rect){0}, mono, "abc"), 3 * line, 0);
}

TEST(ticks_fall_on_round_numbers) {
    double ticks[AXIS_MAX_TICKS];
    assert_int_equal(axis_ticks((Axis){"", -0.25, 0.61, false}, 6, ticks), 5);
    assert_close(ticks[0], -0.2, 0);
    assert_close(ticks[4], 0.6, 0);
    assert_int_equal(axis_ticks((Axis){"", 0.05, 2e6, true}, 5, ticks), 4);
    assert_close(ticks[0], 1, 0);
    assert_close(ticks[3], 1e6, 0);
    assert_int_equal(axis_ticks((Axis){"", NAN, NAN, false}, 5, ticks), 0);
    assert_string_equal(axis_tick_text(1e-12).text, "10⁻¹²");
    assert_string_equal(axis_tick_text(25000).text, "25,000");
}

TEST(a_plot_puts_its_ends_in_its_corners) {
    Image image = image_create(400, 300, COLOR_WHITE);
    Canvas canvas = canvas_create(&image, 1);
    Plot plot = plot_begin(&canvas, canvas.area, "title", (Axis){"x", 1, 100, true},
                           (Axis){"y", -1, 1, false});
    Point place = plot_place(&plot, (Point){10, 1});
    assert_close(place.x, rect_centre(plot.area).x, 1e-9);
    assert_close(place.y, plot.area.y, 1e-9);
    image_destroy(&image);
}

// The checks tell objects apart by hue, so no colour may pass for another in shadow.
TEST(no_palette_colour_is_a_shade_of_another) {
    for (int i = 0; i < 7 * 7; i++) {
        for (int light = 36; light <= 100; light++) {
            Color seen = color_scale(palette(i / 7).color, light / 100.0);
            assert_int_equal(color_is_shade_of(seen, palette(i % 7).color), i / 7 == i % 7);
        }
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(smooth_shapes_cover_their_area),
        cmocka_unit_test(nothing_is_drawn_outside_the_clip_however_wild_the_shape),
        cmocka_unit_test(an_image_is_enlarged_in_blocks_and_shrunk_by_averaging),
        cmocka_unit_test(a_pixel_that_straddles_two_is_shared_between_them),
        cmocka_unit_test(a_paragraph_wraps_at_spaces_and_breaks_a_long_word),
        cmocka_unit_test(ticks_fall_on_round_numbers),
        cmocka_unit_test(a_plot_puts_its_ends_in_its_corners),
        cmocka_unit_test(no_palette_colour_is_a_shade_of_another),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
