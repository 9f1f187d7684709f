// What occlusion-culling's slides draw and measure. Work is counted, and never timed.
#include "lesson.h"

static CullingMode mode_of(const Shot *shot) {
    return (CullingMode)settings_get(&shot->resolved, "culling").numbers[0];
}

// Culling again is far cheaper than asking for the shot's plan, which may draw it again.
Survivors occlusion_culling_cull(const Shot *shot) {
    const IndexedCity *world = shot->frame.scene->own;
    return world ? cull_city_on_grid(world, &shot->frame.lens, mode_of(shot), volume_shape_of(shot),
                                     NULL, gl_integer(GL_SUBPIXEL_BITS))
                 : (Survivors){0};
}

void occlusion_culling_measure_culling(const Shot *shot, Measurements *list) {
    Survivors kept = occlusion_culling_cull(shot);
    measure_count(list, "drawn", "", survivors_building_count(&kept));
    measure_count(list, "crossing", "", kept.buildings[RULED_CROSSING]);
    measure_count(list, "outside", "", kept.buildings[RULED_OUTSIDE]);
    measure_count(list, "hidden", "", kept.buildings[RULED_HIDDEN]);
    measure_count(list, "buildings", "",
                  survivors_building_count(&kept) + kept.buildings[RULED_OUTSIDE] +
                      kept.buildings[RULED_HIDDEN]);
    measure_count(list, "tests", "", kept.frustum_tests + kept.occlusion_tests);
    survivors_destroy(&kept);
}

Inset occlusion_culling_draw_from_above(const Shot *shot, const Canvas *canvas, Rect box) {
    static const struct {
        Ruling ruling;
        const char *label;
    } kinds[] = {{RULED_INSIDE, "drawn"},
                 {RULED_CROSSING, "drawn in part"},
                 {RULED_HIDDEN, "hidden"},
                 {RULED_OUTSIDE, "outside"}};
    Survivors kept = occlusion_culling_cull(shot);
    LegendEntry key[COUNT_OF(kinds)];
    int count = 0;
    for (int i = 0; i < COUNT_OF(kinds); i++) {
        key[count] = (LegendEntry){kinds[i].label, occlusion_culling_color(kinds[i].ruling)};
        count += kept.buildings[kinds[i].ruling] > 0;
    }
    legend_row(canvas, rect_cut_bottom(&box, 28), key, count);
    if (count > 0) {
        Point eye = occlusion_culling_draw_map(shot, &kept, canvas, box);
        figure_label(canvas, box, (Point){eye.x - 34, eye.y}, COLOR_INK, "eye");
    }
    survivors_destroy(&kept);
    return (Inset){0};
}

// Under the picture, a square for each occluder: first those that the last frame gave.
Inset occlusion_culling_draw_occluders(const Shot *shot, const Canvas *canvas, Rect box) {
    enum { COLUMNS = 24, ROWS = 2 };
    const LegendEntry key[] = {{"known from last frame", COLOR_GREEN}, {"found anew", COLOR_INK}};
    legend_row(canvas, rect_cut_bottom(&box, 28), key, COUNT_OF(key));
    Rect squares = rect_cut_bottom(&box, ROWS * box.width / COLUMNS);
    rect_cut_bottom(&box, 6);
    const Survivors *kept = shot_plan(shot);
    int count = kept ? kept->occluders_reused + kept->occluders_added : 0;
    int rows = ROWS, columns = COLUMNS;
    for (; rows * columns < count; rows += ROWS) {
        columns += COLUMNS;
    }
    for (int i = 0; i < count; i++) {
        Rect square = rect_column(rect_row(squares, i / columns, rows, 0), i % columns, columns, 0);
        canvas_fill(canvas, rect_inset(square, 0.08 * square.width, 0.08 * square.height),
                    key[i >= kept->occluders_reused].color);
    }
    return figure_picture(shot, canvas, box);
}
