#include "diagram.h"
#include "five_tests_pairs.h"

// x and y of each corner, and then a and b of z = a + b x, so that from above it is a line.
typedef struct {
    Point corners[3];
    double a, b;
} Card;

// Each test is the first to hold for one pair, and none holds for the last. Between them they have
// both windings, both sides, one triangle inside the other, and a gap that only an edge of one
// triangle runs along.
static const Card CARDS[SHOWN][2] = {
    {{{{0.15, -0.5}, {1, -0.4}, {0.5, 0.55}}, -0.4, 0.7},
     {{{-1, -0.45}, {-0.6, 0.5}, {-0.15, -0.3}}, 0.1, 0.2}},
    {{{{-0.8, -0.6}, {0.7, -0.55}, {0.1, -0.1}}, 0, 0.5},
     {{{-0.7, 0.1}, {0.8, 0.15}, {-0.1, 0.6}}, 0, -0.5}},
    {{{{-0.1, -0.5}, {0.3, 0.55}, {1, -0.3}}, 0.2, 0.3},
     {{{-1, -0.3}, {-0.7, 0.5}, {0.6, 0}}, -0.2, -0.7}},
    {{{{-1, -0.5}, {1, -0.4}, {0.2, 0.6}}, 0.1, 0.5},
     {{{-0.3, -0.25}, {0.6, -0.2}, {0.2, 0.3}}, -0.3, -0.4}},
    {{{{-1, -0.6}, {0.9, -0.6}, {-0.9, 0.55}}, 0, 0.5},
     {{{0, 0.15}, {0.9, 0.05}, {0.6, 0.6}}, -0.25, 0.95}},
    {{{{-0.9, -0.3}, {0.9, -0.3}, {0, 0.6}}, -0.25, 0.35},
     {{{-0.9, 0.3}, {0.9, 0.3}, {0, -0.6}}, 0.2, 0.35}},
};

// All six stand about the origin. The picture gives each a place of its own.
static void build(Scene *scene, Random *random) {
    for (int i = 0; i < 2 * SHOWN; i++) {
        const Card *card = &CARDS[i / 2][i % 2];
        Vec3 corners[3];
        for (int k = 0; k < 3; k++) {
            Vec3 p = vec3_add((Vec3){card->corners[k].x, card->corners[k].y, 0},
                              random_point(random, 0.02));
            corners[k] = (Vec3){p.x, p.y, -card->a - card->b * p.x};
        }
        shape_polygon(&scene->mesh, i % 2 ? "Q" : "P", palette(i % 2).color, corners, 3);
    }
    scene->framing.direction = (Vec3){0, 0, 1};
}

// Each turns with the camera, about its own middle.
static void shown_pairs(const Frame *frame, Pair pairs[SHOWN]) {
    const Lens *lens = &frame->lens;
    for (int i = 0; i < 6 * SHOWN; i++) {
        Vec3 p = mesh_corner(frame->mesh, i / 3, i % 3);
        (i / 3 % 2 ? pairs[i / 6].q : pairs[i / 6].p)[i % 3] =
            (Vec3){vec3_dot(p, lens->right), vec3_dot(p, lens->up), 2 - vec3_dot(p, lens->back)};
    }
}

static void draw_card(const Canvas *canvas, Rect screen, Rect above, const Vec3 t[3], int which) {
    Point front[3], top[3];
    for (int i = 0; i < 3; i++) {
        front[i] = rect_at(screen, 0.5 + t[i].x / 2.2, 0.5 - t[i].y / 1.3);
        top[i] = rect_at(above, 0.5 + t[i].x / 2.2, 0.5 - (t[i].z - 2) / 1.3);
    }
    canvas_convex(canvas, front, 3, palette(which).color);
    Canvas inset = canvas_clipped(canvas, above);
    canvas_convex(&inset, top, 3, color_with_opacity(palette(which).color, 0.4));
    for (int i = 0; i < 3; i++) {
        canvas_line(&inset, top[i], top[(i + 1) % 3], 2, palette(which).color);
    }
}

typedef struct {
    Rect screen, above, lamps;
} Bands;

static Bands bands_of(Rect cell) {
    cell = rect_inset(cell, 3, 4);
    Rect lamps = rect_cut_bottom(&cell, 22), screen = rect_cut_top(&cell, 0.6 * cell.height);
    return (Bands){screen, rect_inset(cell, 0, 3), lamps};
}

// P is painted first if a test holds, and last if none does.
static void draw_pair(const Canvas *whole, Rect cell, const Pair *pair, Findings findings) {
    Canvas canvas = canvas_clipped(whole, cell);
    canvas_fill(&canvas, cell, COLOR_WHITE);
    Bands bands = bands_of(cell);
    canvas_fill(&canvas, bands.above, COLOR_BACKGROUND);
    bool p_is_first = false;
    for (int test = 0; test < TESTS; test++) {
        bool holds = findings.holds[test] != 0;
        Point at = rect_centre(rect_column(bands.lamps, test, TESTS, 0));
        canvas_disc(&canvas, at, 9.5, holds ? COLOR_INK : COLOR_BACKGROUND);
        Type type = {14, holds ? COLOR_WHITE : COLOR_QUIET, .align = ALIGN_CENTRE};
        canvas_text(&canvas, at, type, phrase("%d", test + 1).text);
        p_is_first |= holds;
    }
    for (int i = 0; i < 2; i++) {
        int which = p_is_first ? i : 1 - i;
        draw_card(&canvas, bands.screen, bands.above, which ? pair->q : pair->p, which);
    }
}

static void draw_key(const Canvas *canvas, Rect heading, Rect margin) {
    Type type = {13, COLOR_QUIET, .align = ALIGN_CENTRE};
    for (int i = 0; i < 2; i++) {
        Point at = {rect_centre(heading).x + 50 * i - 34, rect_centre(heading).y};
        canvas_disc(canvas, at, 6, palette(i).color);
        canvas_text(canvas, (Point){at.x + 11, at.y}, SLIDE_NOTE(), i ? "Q" : "P");
        Bands bands = bands_of(rect_row(margin, i, 2, 4));
        canvas_text(canvas, rect_centre(bands.screen), type, "screen");
        canvas_text(canvas, rect_at(bands.above, 0.5, 0.28), type, "from");
        canvas_text(canvas, rect_at(bands.above, 0.5, 0.72), type, "above");
        canvas_text(canvas, rect_centre(bands.lamps), type, "tests");
    }
}

static void draw_pairs(const Frame *frame, Picture *picture, bool by_student) {
    Pair pairs[SHOWN];
    Findings findings[SHOWN];
    shown_pairs(frame, pairs);
    if (by_student) {
        ask_for_findings(pairs, SHOWN, findings);
    }
    Canvas canvas = diagram_canvas(picture);
    Rect area = rect_inset(rect_fit(canvas.area, 400, 300), 4, 4);
    Rect heading = rect_cut_top(&area, 22);
    draw_key(&canvas, heading, rect_cut_left(&area, 50));
    for (int i = 0; i < SHOWN; i++) {
        Rect cell = rect_column(rect_row(area, i / 3, 2, 4), i % 3, 3, 4);
        draw_pair(&canvas, cell, &pairs[i], by_student ? findings[i] : right_findings(pairs[i]));
        canvas_text(&canvas, (Point){cell.x + cell.width - 14, cell.y + 10},
                    (Type){14, COLOR_INK, .font = FONT_BOLD}, phrase("%c", 'A' + i).text);
    }
}

static void paint(const Frame *frame, Picture *picture) {
    draw_pairs(frame, picture, true);
}

static void expect(const Frame *frame, Picture *picture) {
    draw_pairs(frame, picture, false);
}

static void judge(Trial *trial) {
    enum { PAIRS = 800 };
    Pair *pairs = memory_zeroed(PAIRS, sizeof *pairs);
    shown_pairs(&trial->frame, pairs);
    for (int i = SHOWN; i < PAIRS; i++) {
        pairs[i] = random_pair(&trial->random);
    }
    judge_pairs(trial, pairs, PAIRS);
    free(pairs);
}

const Lab five_tests_lab = {
    .title = "The depth sort's five tests",
    .lesson = "depth-sort",
    .hints =
        {
            "A triangle is wholly on one side of a line or a plane if its three corners are.",
            "A cross product of two edges is a plane's normal, but which way it points depends on "
            "the winding. Two triangles are apart just when the line of some edge runs between "
            "them.",
            "For 3 and 4, turn the normal so that its z is positive: it then points behind. For 5, "
            "try all six edges, and look for one that has the other triangle's three corners on "
            "the side away from its own third corner.",
        },
    .caller = "bool apart_in_x(Triangle p, Triangle q), apart_in_y(Triangle p, Triangle q),\n"
              "    p_is_behind(Triangle p, Triangle q), q_is_in_front(Triangle p, Triangle q),\n"
              "    apart_on_screen(Triangle p, Triangle q);\n"
              "void hsr_answer(const double *in, double *out) {\n"
              "    const Vec3 *v = (const Vec3 *)in;\n"
              "    Triangle p = {v[0], v[1], v[2], 0}, q = {v[3], v[4], v[5], 1};\n"
              "    out[0] = apart_in_x(p, q);\n"
              "    out[1] = apart_in_y(p, q);\n"
              "    out[2] = p_is_behind(p, q);\n"
              "    out[3] = q_is_in_front(p, q);\n"
              "    out[4] = apart_on_screen(p, q);\n"
              "}",
    .build = build,
    .judge = judge,
    .paint = paint,
    .expect = expect,
};
