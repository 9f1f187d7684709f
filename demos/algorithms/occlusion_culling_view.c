// The views of occlusion-culling.
#include "occlusion_culling_lesson.h"

static const Pane modes[CULLING_COUNT] = {
    {"No culling", .note = "every building is drawn"},
    {"Frustum culling", .note = "each building is tested against the view"},
    {"Octree", .note = "whole nodes are tested against the view"},
    {"Occlusion culling", .note = "front to back, against a depth pyramid too"},
};

static const struct {
    Ruling ruling;
    const char *label;
} reasons[] = {
    {RULED_INSIDE, "drawn, wholly in view"},
    {RULED_CROSSING, "drawn, crossing its edge"},
    {RULED_HIDDEN, "hidden, or in a hidden node"},
    {RULED_OUTSIDE, "outside the view"},
};

static Phrase tests_made(const Survivors *survivors) {
    return with_commas(survivors->frustum_tests + survivors->occlusion_tests);
}

static void draw_count(const Canvas *canvas, Rect row, const char *label, Phrase count) {
    canvas_label(canvas, rect_cut_right(&row, 160), SLIDE_TITLE(.align = ALIGN_RIGHT), count.text);
    canvas_label(canvas, row, (Type){.size = 21, .color = COLOR_INK}, label);
}

void occlusion_map_view(const Shot *picture, const Canvas *canvas) {
    const Survivors *survivors = shot_plan(picture);
    if (!survivors) {
        return;
    }
    const IndexedCity *world = picture->frame.scene->own;
    int mode = (int)settings_get(&picture->resolved, "culling").numbers[0];
    PaneLayout street = slide_pane(slide_area(canvas), 0, 2, 250);
    PaneLayout above = slide_pane(slide_area(canvas), 1, 2, 0);
    slide_draw_pane(canvas, street, modes[mode].title, modes[mode].note, NULL);
    Rect fitted = rect_fit(street.picture, picture->color.width, picture->color.height);
    inset_draw_shot(canvas, inset_whole(picture, fitted));
    slide_draw_pane(canvas, above,
                    phrase("%s of %s drawn", with_commas(survivors_building_count(survivors)).text,
                           with_commas(world->city.building_count).text)
                        .text,
                    mode < CULLING_OCTREE
                        ? "from above"
                        : "from above; each outline is a node of the octree that was settled whole",
                    NULL);
    city_map_draw(picture, survivors, canvas, above.picture);

    Rect list = rect_inset(street.footer, 4, 0);
    rect_cut_top(&list, 14);
    for (int i = 0; i < COUNT_OF(reasons); i++) {
        Rect row = rect_cut_top(&list, 44);
        canvas_rounded(canvas, rect_inset(rect_cut_left(&row, 26), 0, 9), 3,
                       ruling_color(reasons[i].ruling));
        rect_cut_left(&row, 14);
        draw_count(canvas, row, reasons[i].label,
                   with_commas(survivors->buildings[reasons[i].ruling]));
    }
    rect_cut_top(&list, 8);
    canvas_fill(canvas, rect_cut_top(&list, 1), COLOR_RULE);
    draw_count(canvas, list, "tests of bounds that it took", tests_made(survivors));
}

static void draw_key(const Canvas *canvas, Rect box) {
    LegendEntry key[COUNT_OF(reasons)];
    for (int i = 0; i < COUNT_OF(reasons); i++) {
        key[i] = (LegendEntry){reasons[i].label, ruling_color(reasons[i].ruling), MARK_SWATCH};
    }
    legend_row(canvas, box, key, COUNT_OF(key));
}

void occlusion_compare_view(const Shot *picture, const Canvas *canvas) {
    Rect area = slide_area(canvas);
    draw_key(canvas, rect_cut_bottom(&area, 36));
    const Shot *everything = NULL;
    for (CullingMode mode = 0; mode < CULLING_COUNT; mode++) {
        const Shot *shot = shot_variant(picture, "--culling %s", culling_name(mode));
        const Survivors *survivors = shot_plan(shot);
        if (!survivors) {
            return;
        }
        everything = everything ? everything : shot;
        Rect column = rect_column(area, (int)mode, CULLING_COUNT, 18);
        canvas_label(canvas, rect_cut_top(&column, 40), SLIDE_TITLE(), modes[mode].title);
        Rect counts = rect_cut_bottom(&column, 106), top = rect_cut_top(&column, 166);
        inset_draw_shot(canvas,
                        inset_whole(shot, rect_fit(top, shot->color.width, shot->color.height)));
        city_map_draw(shot, survivors, canvas, rect_inset(column, 0, 10));

        int differing = depth_image_count_differences(&shot->depth, &everything->depth, 0);
        const Phrase lines[] = {
            phrase("%s drawn", with_commas(survivors_building_count(survivors)).text),
            phrase("%s tests", tests_made(survivors).text),
            phrase("%s depths differ", with_commas(differing).text)};
        for (int i = 0; i < COUNT_OF(lines) - (mode == CULLING_NONE); i++) {
            canvas_label(canvas, rect_cut_top(&counts, 34),
                         i ? SLIDE_TEXT(.align = ALIGN_CENTRE) : SLIDE_TITLE(.align = ALIGN_CENTRE),
                         lines[i].text);
        }
    }
}

static Rect elevation(const Lens *lens, Rect window, Box box) {
    Vec3 low = lens_world_to_screen(lens, vec3_from_float(box.low));
    Vec3 high = lens_world_to_screen(lens, vec3_from_float(box.high));
    return (Rect){window.x + low.x, window.y + high.y, high.x - low.x, low.y - high.y};
}

// A city of one building, seen square on, with the top of the view at a given height. Returns the
// tests that culling it took.
static int draw_case(const Canvas *canvas, Rect box, const IndexedCity *one, VolumeShape shape,
                     double top_of_view) {
    Bounds bounds = box_bounds(one->city.bounds[0]);
    double radius = bounds_radius(bounds), units_a_metre = 0.22 * box.height / radius;
    Rect window = rect_inset(box, 24, 0);
    window = rect_cut_bottom(&window, 0.52 * box.height);
    double half_height = window.height / 2 / units_a_metre;
    Vec3 target = bounds_centre(bounds);
    target.y = top_of_view - half_height;
    Camera camera = {
        vec3_along(target, (Vec3){0, 0, 1}, half_height), target, 90, -1000, 1000, true};
    Lens lens = lens_create(camera, max_int(1, (int)window.width), max_int(1, (int)window.height));
    Frustum frustum = frustum_create(&lens);
    Survivors survivors = cull_city(one, &lens, CULLING_FRUSTUM, shape, NULL);

    canvas_fill(canvas, window, COLOR_WHITE);
    Rect whole = elevation(&lens, window, one->city.bounds[0]);
    Color color = ruling_color((Ruling)frustum_classify(&frustum, one->city.bounds[0], shape));
    if (shape == VOLUME_SPHERE) {
        canvas_disc(canvas, rect_centre(whole), radius * units_a_metre,
                    color_with_opacity(color, 0.3));
    } else {
        canvas_fill(canvas, rect_inset(whole, -4, -4), color_with_opacity(color, 0.25));
        canvas_outline(canvas, rect_inset(whole, -4, -4), 2, color_scale(color, 0.8));
    }
    for (int part = CITY_GROUND_PARTS; part < one->city.parts.count; part++) {
        Box own = one->city.parts.items[part].box;
        Rect rect = elevation(&lens, window, own);
        canvas_fill(canvas, rect, ruling_color((Ruling)frustum_classify(&frustum, own, shape)));
        canvas_outline(canvas, rect, 1, COLOR_INK);
    }
    canvas_outline(canvas, window, 2, COLOR_INK);
    canvas_text(canvas, (Point){window.x + 12, rect_bottom(window) - 20}, SLIDE_TEXT(), "the view");
    int tests = survivors.frustum_tests;
    survivors_destroy(&survivors);
    return tests;
}

void occlusion_bounds_view(const Shot *picture, const Canvas *canvas) {
    static const Pane cases[] = {{"Outside", .note = "all its parts are dropped, untested"},
                                 {"Inside", .note = "all its parts are drawn, untested"},
                                 {"Crossing", .note = "so each part is tested in turn"}};
    IndexedCity one = indexed_city_create(1, picture->frame.seed);
    Bounds whole = box_bounds(one.city.bounds[0]);
    Bounds tower = box_bounds(one.city.parts.items[CITY_GROUND_PARTS + 1].box);
    double middle = bounds_centre(whole).y, clear = 1.15 * bounds_radius(whole);
    const double heights[] = {middle - clear, middle + clear, bounds_centre(tower).y};
    for (int i = 0; i < COUNT_OF(cases); i++) {
        PaneLayout pane = slide_pane(slide_area(canvas), i, COUNT_OF(cases), 44);
        slide_draw_pane(canvas, pane, cases[i].title, cases[i].note, NULL);
        int tests = draw_case(canvas, pane.picture, &one, volume_shape_of(picture), heights[i]);
        canvas_label(canvas, pane.footer, SLIDE_TITLE(.align = ALIGN_CENTRE),
                     phrase("%d test%s", tests, tests == 1 ? "" : "s").text);
    }
    indexed_city_destroy(&one);
}

static Color distance_ramp(double t) {
    return color_ramp_heat(1 - t);
}

static void draw_level(const Canvas *canvas, PaneLayout pane, const DepthPyramid *pyramid,
                       int level, Axis axis) {
    const DepthImage *depths = &pyramid->levels[level];
    const Lens *lens = &pyramid->lens;
    Image image = image_create(depths->width, depths->height, COLOR_WHITE);
    for (int i = 0; i < PIXEL_COUNT(depths); i++) {
        if (depths->pixels[i] < 1) {
            double distance = fmax(lens_distance_at(lens, depths->pixels[i]), axis.low);
            image.pixels[i] = distance_ramp(clamp(axis_fraction(axis, distance), 0, 1));
        }
    }
    slide_draw_pane(canvas, pane, phrase("Level %d", level).text,
                    phrase("%d by %d cells", depths->width, depths->height).text, NULL);
    Rect shown = rect_fit(pane.picture, lens->width, lens->height), whole = shown;
    double side = pyramid->cell_side << level; // the last cells may overhang the picture
    whole.width *= side * depths->width / lens->width;
    whole.height *= side * depths->height / lens->height;
    Canvas window = canvas_clipped(canvas, shown);
    canvas_image(&window, whole, &image);
    canvas_outline(canvas, shown, 1, COLOR_RULE);
    image_destroy(&image);
}

void occlusion_pyramid_view(const Shot *picture, const Canvas *canvas) {
    enum { PANES = 6 };
    const Survivors *survivors = shot_plan(picture);
    if (survivors && survivors->pyramid.level_count == 0) {
        survivors = shot_plan(shot_variant(picture, "--culling occlusion"));
    }
    if (!survivors) {
        return;
    }
    Rect area = slide_area(canvas), key = rect_cut_bottom(&area, 62);
    rect_cut_bottom(&area, 14);
    PaneLayout first = slide_pane(area, 0, PANES, 0);
    slide_draw_pane(canvas, first, "The picture", "its buildings are the occluders", NULL);
    Rect fitted = rect_fit(first.picture, picture->color.width, picture->color.height);
    inset_draw_shot(canvas, inset_whole(picture, fitted));
    Axis axis = {"metres beyond which all is hidden; white where nothing is sure to be", 10, 1000,
                 true};
    for (int level = 0; level < min_int(PANES - 1, survivors->pyramid.level_count); level++) {
        draw_level(canvas, slide_pane(area, level + 1, PANES, 0), &survivors->pyramid, level, axis);
    }
    color_scale_draw(canvas, rect_inset(key, 0.22 * key.width, 0), axis, distance_ramp);
}

// Culls cities of several sizes from where the camera is, with a far plane beyond them all.
void occlusion_growth_view(const Shot *picture, const Canvas *canvas) {
    static const int sizes[] = {100, 300, 1000, 3000, 10000, 30000, 100000};
    const Color colors[CULLING_COUNT] = {COLOR_VERMILION, COLOR_ORANGE, COLOR_GREEN, COLOR_BLUE};
    Point counts[2][CULLING_COUNT][COUNT_OF(sizes)];
    Lens lens = picture->frame.lens;
    lens.camera.z_far = fmax(lens.camera.z_far, vec3_length(lens.camera.eye) + 10000);
    for (int i = 0; i < COUNT_OF(sizes); i++) {
        IndexedCity world = indexed_city_create(sizes[i], picture->frame.seed);
        for (CullingMode mode = 0; mode < CULLING_COUNT; mode++) {
            Survivors kept = cull_city(&world, &lens, mode, volume_shape_of(picture), NULL);
            int both[] = {survivors_building_count(&kept),
                          kept.frustum_tests + kept.occlusion_tests};
            for (int k = 0; k < 2; k++) {
                counts[k][mode][i] = (Point){sizes[i], both[k] ? both[k] : (double)NAN};
            }
            survivors_destroy(&kept);
        }
        indexed_city_destroy(&world);
    }

    Rect area = slide_area(canvas), footer = rect_cut_bottom(&area, 36);
    LegendEntry key[CULLING_COUNT];
    for (int k = 0; k < 2; k++) {
        Plot plot =
            plot_begin(canvas, rect_column(area, k, 2, 30), k ? "Tests made" : "Objects drawn",
                       (Axis){"objects in the city", 80, 130000, true},
                       (Axis){k ? "tests of bounds" : "objects", 5, 200000, true});
        for (CullingMode mode = 0; mode < CULLING_COUNT; mode++) {
            bool is_dashed = mode == CULLING_OCTREE; // it draws just what frustum culling does
            (is_dashed ? plot_dashes : plot_line)(&plot, counts[k][mode], COUNT_OF(sizes),
                                                  colors[mode]);
            plot_dots(&plot, counts[k][mode], COUNT_OF(sizes), colors[mode]);
            key[mode] = (LegendEntry){culling_name(mode), colors[mode],
                                      is_dashed ? MARK_DASHES : MARK_LINE};
        }
    }
    legend_row(canvas, footer, key, CULLING_COUNT);
}
