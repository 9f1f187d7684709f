// The growth view of occlusion-culling: what each kind of culling draws and tests, by city size.
#include "lesson.h"

static const int sizes[] = {100, 300, 1000, 3000, 10000, 30000, 100000};

static int cities_built;

int occlusion_culling_cities_built(void) {
    return cities_built;
}

// Cities owe nothing to the camera, so they are kept until the seed changes.
static const IndexedCity *cities_of_seed(int seed) {
    static IndexedCity cities[COUNT_OF(sizes)];
    static int kept_seed;
    if (cities_built == 0 || seed != kept_seed) {
        for (int i = 0; i < COUNT_OF(sizes); i++, cities_built++) {
            indexed_city_destroy(&cities[i]);
            cities[i] = indexed_city_create(sizes[i], seed);
        }
        kept_seed = seed;
    }
    return cities;
}

typedef enum { DRAWN, TESTS } Count;

typedef struct {
    Point counts[2][CULLING_COUNT][COUNT_OF(sizes)];
} Growth;

// Culls cities of several sizes from where the camera is, with a far plane beyond them all.
static Growth cull_all(const Shot *shot) {
    Growth growth;
    const IndexedCity *cities = cities_of_seed(shot->frame.seed);
    Lens lens = shot->frame.lens;
    lens.camera.z_far = fmax(lens.camera.z_far, vec3_length(lens.camera.eye) + 10000);
    for (int i = 0; i < COUNT_OF(sizes); i++) {
        for (CullingMode mode = 0; mode < CULLING_COUNT; mode++) {
            Survivors kept = cull_city_on_grid(&cities[i], &lens, mode, volume_shape_of(shot), NULL,
                                               gl_integer(GL_SUBPIXEL_BITS));
            int both[] = {survivors_building_count(&kept),
                          kept.frustum_tests + kept.occlusion_tests};
            for (int k = 0; k < 2; k++) {
                growth.counts[k][mode][i] = (Point){sizes[i], both[k] ? both[k] : (double)NAN};
            }
            survivors_destroy(&kept);
        }
    }
    return growth;
}

static void draw_plot(const Canvas *canvas, Rect box, const Growth *growth, Count count,
                      const char *title) {
    const Color colors[CULLING_COUNT] = {COLOR_INK, COLOR_ORANGE, COLOR_GREEN, COLOR_BLUE};
    Rect footer = rect_cut_bottom(&box, 28);
    Plot plot = plot_begin(canvas, box, title, (Axis){"buildings in the city", 80, 200000, true},
                           (Axis){count == TESTS ? "tests" : "buildings", 5, 200000, true});
    LegendEntry key[CULLING_COUNT];
    for (CullingMode mode = 0; mode < CULLING_COUNT; mode++) {
        const Point *points = growth->counts[count][mode];
        bool is_dashed = mode == CULLING_OCTREE; // it draws just what frustum culling does
        (is_dashed ? plot_dashes : plot_line)(&plot, points, COUNT_OF(sizes), colors[mode]);
        plot_dots(&plot, points, COUNT_OF(sizes), colors[mode]);
        key[mode] =
            (LegendEntry){culling_name(mode), colors[mode], is_dashed ? MARK_DASHES : MARK_LINE};
    }
    int first = count == TESTS; // with no culling there are none
    legend_row(canvas, footer, key + first, CULLING_COUNT - first);
}

void occlusion_culling_growth_view(const Shot *picture, const Canvas *canvas) {
    Growth growth = cull_all(picture);
    draw_plot(canvas, rect_column(slide_area(canvas), 0, 2, 30), &growth, DRAWN, "Buildings drawn");
    draw_plot(canvas, rect_column(slide_area(canvas), 1, 2, 30), &growth, TESTS, "Tests made");
}

Inset occlusion_culling_draw_drawn(const Shot *shot, const Canvas *canvas, Rect box) {
    Growth growth = cull_all(shot);
    draw_plot(canvas, box, &growth, DRAWN, NULL);
    return (Inset){0};
}

Inset occlusion_culling_draw_tests(const Shot *shot, const Canvas *canvas, Rect box) {
    Growth growth = cull_all(shot);
    draw_plot(canvas, box, &growth, TESTS, NULL);
    return (Inset){0};
}

void occlusion_culling_measure_growth(const Shot *shot, Measurements *list) {
    enum { SMALL = 2, LARGE = COUNT_OF(sizes) - 1 };
    Growth growth = cull_all(shot);
    const Point *drawn = growth.counts[DRAWN][CULLING_OCCLUSION];
    const Point *tests = growth.counts[TESTS][CULLING_OCCLUSION];
    measure_number(list, "drawn_in_small", "", drawn[SMALL].y);
    measure_number(list, "drawn_in_large", "", drawn[LARGE].y);
    measure_number(list, "tests_in_small", "", tests[SMALL].y);
    measure_number(list, "tests_in_large", "", tests[LARGE].y);
    measure_number(list, "in_view_in_large", "", growth.counts[DRAWN][CULLING_FRUSTUM][LARGE].y);
}
