#include "diagram.h"
#include "scan_spans_lines.h"

// Three triangles cut through each other, so that all show between two ends. One stands apart.
static void build(Scene *scene, Random *random) {
    const Vec3 shapes[][3] = {{{-2.4, -0.7, 0.9}, {1.3, -0.6, -0.9}, {-1.9, 0.8, 0.65}},
                              {{-2.0, -0.6, -0.9}, {1.5, -0.75, 0.9}, {1.1, 0.8, 0.7}},
                              {{-1.9, -0.5, 0.2}, {1.1, -0.45, 0.2}, {-0.4, 0.75, 0.2}},
                              {{1.7, -0.7, -0.2}, {2.6, -0.6, -0.6}, {2.2, 0.6, -0.4}}};
    for (int i = 0; i < COUNT_OF(shapes); i++) {
        Vec3 corners[3];
        for (int k = 0; k < 3; k++) {
            corners[k] = vec3_add(shapes[i][k], random_point(random, 0.05));
        }
        shape_polygon(&scene->mesh, palette(i).name, palette(i).color, corners, 3);
    }
    scene->framing.direction = (Vec3){0, 0, 1};
    diagram_make_room(scene);
}

// `triangles` gets the triangle of each segment.
static ScanLine cut_scene(const ScreenPolygons *polygons, int row, int *triangles) {
    ScanLine line = {0};
    for (int i = 0; i < polygons->count; i++) {
        const ScreenPolygon *polygon = &polygons->items[i];
        double y = row + 0.5, left = INFINITY, right = -INFINITY;
        for (int k = 0; k < polygon->count; k++) {
            Vec3 a = polygon->corners[k], b = polygon->corners[(k + 1) % polygon->count];
            if ((a.y < y) != (b.y < y)) {
                double x = lerp(a.x, b.x, (y - a.y) / (b.y - a.y));
                left = fmin(left, x);
                right = fmax(right, x);
            }
        }
        if (left < right) {
            triangles[(int)line.count] = polygon->triangle;
            line.segments[(int)line.count++] =
                (Segment){left, polygon_depth_at(polygon, left, y), right,
                          polygon_depth_at(polygon, right, y)};
        }
    }
    return line;
}

static ScreenPolygons project(const Frame *frame) {
    Sight sight = frame_sight(frame);
    return polygons_project(&sight);
}

// One row of the picture: its segments are thin, and thick where the picture shows them.
static void draw_from_above(const Frame *frame, Picture *picture) {
    int triangles[MOST_SEGMENTS] = {0};
    double y = lens_world_to_screen(&frame->lens, (Vec3){0, -0.25, 0}).y;
    int row = (int)clamp(y, 0, frame->lens.height - 1);
    ScreenPolygons polygons = project(frame);
    ScanLine line = cut_scene(&polygons, row, triangles);
    array_free(&polygons);
    double nearest = 1, farthest = 0;
    for (int i = 0; i < line.count; i++) {
        nearest = fmin(nearest, fmin(line.segments[i].z0, line.segments[i].z1));
        farthest = fmax(farthest, fmax(line.segments[i].z0, line.segments[i].z1) + 1e-9);
    }
    Canvas canvas = diagram_canvas(picture);
    double unit = 1 / canvas.scale;
    y = (row + 0.5) * unit;
    canvas_dashed(&canvas, (Point){0, y}, (Point){canvas.area.width, y}, 1, COLOR_INK);
    Rect room = diagram_strip(&canvas, "The dashed line from above. Down is nearer");
    Rect bar = rect_cut_bottom(&room, 10);
    rect_cut_bottom(&room, 8);
    for (int i = 0; i < line.count; i++) {
        Segment s = line.segments[i];
        Color color = palette(triangles[i]).color;
        double rise = room.height / (farthest - nearest), base = rect_bottom(room);
        Segment drawn = {s.x0 * unit, base - rise * (s.z0 - nearest), s.x1 * unit,
                         base - rise * (s.z1 - nearest)};
        canvas_line(&canvas, (Point){drawn.x0, drawn.z0}, (Point){drawn.x1, drawn.z1}, 1, color);
        for (int x = 0; x < frame->lens.width; x++) {
            if (PIXEL(&picture->triangle, x, row) == triangles[i]) {
                double at = (x + 0.5) * unit;
                canvas_disc(&canvas, (Point){at, segment_depth(drawn, at)}, 2.5, color);
            }
        }
    }
    for (int x = 0; x < frame->lens.width; x++) {
        int seen = PIXEL(&picture->triangle, x, row);
        if (seen != NO_TRIANGLE) {
            canvas_fill(&canvas, (Rect){x * unit, bar.y, unit, bar.height},
                        seen < 0 ? COLOR_INK : palette(seen).color);
        }
    }
}

static void paint(const Frame *frame, Picture *picture) {
    int width = frame->lens.width, height = frame->lens.height;
    ScanLine *lines = memory_zeroed(height, sizeof *lines);
    int(*triangles)[MOST_SEGMENTS] = memory_zeroed(height, sizeof *triangles);
    ScreenPolygons polygons = project(frame);
    for (int y = 0; y < height; y++) {
        lines[y] = cut_scene(&polygons, y, triangles[y]);
    }
    Spans *spans = ask_for_spans(lines, height);
    for (int y = 0; y < height; y++) {
        for (int x = 0; x < width; x++) {
            int seen = painted_at(&lines[y], &spans[y], x + 0.5);
            if (seen == SEVERAL_SEGMENTS) {
                PIXEL(&picture->color, x, y) = COLOR_INK;
                PIXEL(&picture->triangle, x, y) = SEVERAL_SEGMENTS;
            } else if (seen != NO_SEGMENT) {
                PIXEL(&picture->triangle, x, y) = triangles[y][seen];
            }
        }
    }
    diagram_shade(picture, frame->mesh, &frame->lens);
    draw_from_above(frame, picture);
    array_free(&polygons);
    free(spans);
    free(triangles);
    free(lines);
}

static void expect(const Frame *frame, Picture *picture) {
    picture_cast(picture, frame->mesh, &frame->lens);
    draw_from_above(frame, picture);
}

// The fewest segments come first, since they make the plainest example.
static void judge(Trial *trial) {
    enum { EACH = 12, DRILLS = EACH * (MOST_SEGMENTS + 1), ROWS = 30 };
    ScanLine *lines = memory_zeroed(DRILLS + ROWS, sizeof *lines);
    for (int i = 0; i < DRILLS; i++) {
        lines[i] = random_scan_line(&trial->random, i / EACH, i % 2 == 0);
    }
    ScreenPolygons polygons = project(&trial->frame);
    for (int i = 0; i < ROWS; i++) {
        int row = i * trial->frame.lens.height / (2 * ROWS);
        lines[DRILLS + i] = cut_scene(&polygons, row, (int[MOST_SEGMENTS]){0});
    }
    judge_scan_lines(trial, lines, DRILLS);
    diagram_disown_example(trial);
    if (trial->complaint.length == 0) {
        judge_scan_lines(trial, lines + DRILLS, ROWS);
    }
    array_free(&polygons);
    free(lines);
}

const Lab scan_spans_lab = {
    .title = "One scan line's visible spans",
    .lesson = "scan-line",
    .hints =
        {
            "At what places along the line can the nearest segment change?",
            "Only where a segment starts or ends, or where two cross. Between two such places, one "
            "look settles it.",
            "List every end, and for each pair the x at which their depths are equal, unless they "
            "are parallel. Sort the list. Between each two neighbours, paint the segment that is "
            "nearest half way, if any is there.",
        },
    // A span that carries on from the last is joined to it, so that only true changes take room.
    .caller = "struct Segment;\n"
              "void find_spans(const struct Segment *segments, int count);\n"
              "static double *hsr_spans;\n"
              "void paint_span(int segment, double left, double right) {\n"
              "    int count = (int)hsr_spans[0];\n"
              "    double *next = hsr_spans + 1 + 3 * (count < 200 ? count : 200);\n"
              "    if (count > 0 && next[-3] == segment && next[-1] == left && left <= right) {\n"
              "        next[-1] = right;\n"
              "    } else if (left != right && ++hsr_spans[0] <= 200) {\n"
              "        next[0] = segment, next[1] = left, next[2] = right;\n"
              "    }\n"
              "}\n"
              "void hsr_answer(const double *in, double *out) {\n"
              "    hsr_spans = out;\n"
              "    find_spans((const struct Segment *)(in + 1), (int)in[0]);\n"
              "}",
    .build = build,
    .judge = judge,
    .paint = paint,
    .expect = expect,
};
