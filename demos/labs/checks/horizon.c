#include "diagram.h"
#include "horizon_drawings.h"

// A hill among ripples. They are steep, and seen from low down, so that the underside shows.
static void build(Scene *scene, Random *random) {
    HeightField *field = &scene->field;
    *field = (HeightField){MOST_CURVES, MOST_POINTS, 1.2, 0.9,
                           memory_zeroed(MOST_CURVES, MOST_POINTS * sizeof(float))};
    Vec3 jitter = random_point(random, 1);
    for (int i = 0; i < MOST_CURVES * MOST_POINTS; i++) {
        Vec3 p = height_field_point(field, i / MOST_POINTS, i % MOST_POINTS);
        double hill = 0.8 * exp(-5 * (pow(p.x - 0.2 * jitter.x, 2) + p.z * p.z));
        double trough = 1.1 * exp(-5 * (pow(p.x + 0.45, 2) + pow(p.z - 0.35, 2)));
        field->heights[i] = (float)(hill - trough + 0.1 * sin(4 * p.x + 2 * p.z + jitter.y));
    }
    height_field_add_to_mesh(field, &scene->mesh, "surface", COLOR_BLUE);
    scene->framing.direction = direction_at(12 + 4 * jitter.z, 20);
}

// The field's rows, with y up from the middle of the picture. One that the camera has turned
// nearly end on loses the points that gain no column.
static Drawing drawing_of(const Frame *frame) {
    const HeightField *field = &frame->scene->field;
    const Lens *lens = &frame->lens;
    Drawing drawing = {0, MOST_COLUMNS};
    double unit = (double)MOST_COLUMNS / lens->width;
    for (int i = 0; i < MOST_CURVES; i++) {
        int row = lens->back.z > 0 ? MOST_CURVES - 1 - i : i;
        Curve curve = {0};
        for (int k = 0, last = -1; k < MOST_POINTS; k++) {
            int column = lens->back.z > 0 ? k : MOST_POINTS - 1 - k;
            Vec3 p = lens_world_to_screen(lens, height_field_point(field, row, column));
            double x = floor(p.x * unit);
            if (x > last && x < MOST_COLUMNS && p.z >= 0 && p.z <= 1) {
                curve.points[(int)curve.count++] = (Point){x, (lens->height / 2.0 - p.y) * unit};
                last = (int)x;
            }
        }
        if (curve.count >= 2) {
            drawing.curves[(int)drawing.count++] = curve;
        }
    }
    return drawing;
}

static Color color_of(Standing standing) {
    return standing == BELOW                           ? COLOR_GREEN
           : standing == ABOVE || standing == TOUCHING ? COLOR_BLUE
                                                       : COLOR_VERMILION;
}

// Each point is a short stroke, at the slope of its curve.
static void draw_plot(Picture *picture, const Drawing *drawing, const Plotted *plot) {
    Canvas canvas = canvas_create(&picture->color, (double)picture->color.width / MOST_COLUMNS);
    for (int x = 0; x < MOST_COLUMNS; x++) {
        Standing standings[MOST_CURVES] = {0};
        find_standings(drawing, x, standings);
        for (int i = 0; i < drawing->count; i++) {
            const Curve *curve = &drawing->curves[i];
            double y = canvas.area.height / 2 - plot->y[i][x];
            double rise = (curve_height(curve, x + 1) - curve_height(curve, x - 1)) / 4;
            rise = isnan(rise) ? 0 : rise;
            canvas_line(&canvas, (Point){x, y + rise}, (Point){x + 1, y - rise}, 1.3,
                        color_of(standings[i]));
        }
    }
    static const char *const keys[] = {
        [ABOVE] = "above", [BELOW] = "below", [BETWEEN] = "should be hidden"};
    canvas = diagram_canvas(picture);
    for (Standing standing = ABOVE; standing <= BETWEEN; standing++) {
        Point at = {80 * (int)standing - 72, canvas.area.height - 12};
        canvas_line(&canvas, at, (Point){at.x + 14, at.y}, 3, color_of(standing));
        canvas_text(&canvas, (Point){at.x + 20, at.y}, SLIDE_NOTE(), keys[standing]);
    }
}

static void paint(const Frame *frame, Picture *picture) {
    Drawing drawing = drawing_of(frame);
    Plotted *plot = memory_zeroed(1, sizeof *plot);
    if (ask_for_plots(&drawing, 1, plot)) {
        draw_plot(picture, &drawing, plot);
    }
    free(plot);
}

static void expect(const Frame *frame, Picture *picture) {
    Drawing drawing = drawing_of(frame);
    Plotted *plot = memory_zeroed(1, sizeof *plot);
    for (int x = 0; x < MOST_COLUMNS; x++) {
        double top = -INFINITY, bottom = INFINITY;
        for (int i = 0; i < drawing.count; i++) {
            double y = curve_height(&drawing.curves[i], x);
            plot->y[i][x] = y > top || y < bottom ? y : NAN;
            top = fmax(top, y);
            bottom = fmin(bottom, y);
        }
    }
    draw_plot(picture, &drawing, plot);
    free(plot);
}

static void judge(Trial *trial) {
    static const int counts[] = {1, 6, 8, MOST_CURVES - 1}, widths[] = {12, 40, MOST_COLUMNS, 90};
    Drawing *drawings = memory_zeroed(2 + COUNT_OF(counts), sizeof *drawings);
    drawings[0] = drawings[1] = drawing_of(&trial->frame);
    drawings[1].count = fmin(drawings[0].count, 2);
    for (int i = 0; i < COUNT_OF(counts); i++) {
        drawings[2 + i] = random_drawing(&trial->random, counts[i], widths[i]);
    }
    judge_drawings(trial, drawings, 2 + COUNT_OF(counts));
    free(drawings);
}

const Lab horizon_lab = {
    .title = "The floating horizon",
    .lesson = "floating-horizon",
    .hints =
        {
            "In one column, the surface so far hides one unbroken stretch. What do you need to "
            "remember of it?",
            "Keep two arrays, with the highest and the lowest y so far in each column. A point "
            "shows just when it moves one of them.",
            "Start the upper horizon at -INFINITY and the lower at INFINITY. For each column of "
            "each piece of each curve, interpolate y, and plot it if it is outside the two. Then "
            "update both, with no else between them.",
        },
    .caller = "struct Curve;\n"
              "void draw_curves(const struct Curve *curves, int count, int width);\n"
              "static const double *hsr_drawing;\n"
              "static double *hsr_plot;\n"
              "void plot(int curve, int x, double y) {\n"
              "    if (curve < 0 || curve >= hsr_drawing[0] || x < 0 || x >= hsr_drawing[1]) {\n"
              "        hsr_plot[0]++, hsr_plot[1] = curve, hsr_plot[2] = x;\n"
              "    } else {\n"
              "        hsr_plot[3 + 400 * curve + x] = isnan(y) ? INFINITY : y;\n"
              "    }\n"
              "}\n"
              "void hsr_answer(const double *in, double *out) {\n"
              "    struct __attribute__((may_alias)) { const Point *points; int count; } all[20];\n"
              "    for (int i = 0; i < 20; i++) {\n"
              "        all[i].points = (const Point *)(in + 3 + 97 * i);\n"
              "        all[i].count = (int)in[2 + 97 * i];\n"
              "    }\n"
              "    for (int i = 0; i < 20 * 400; i++) {\n"
              "        out[3 + i] = NAN;\n"
              "    }\n"
              "    hsr_drawing = in, hsr_plot = out;\n"
              "    draw_curves((const struct Curve *)all, (int)in[0], (int)in[1]);\n"
              "}",
    .build = build,
    .judge = judge,
    .paint = paint,
    .expect = expect,
};
