#include "height_mesh_sight.h"
#include "hidden_line.h"

static const Color PAPER = {204, 224, 255, 255};
// At a crease or a ridge, a few pixels are the rasteriser's to decide.
static const double MOST_MISSING_PERCENT = 3;
enum { MOST_WRONG_PIXELS = 12, LONGEST_GAP = 6 };

// Three hills, each with lines behind it. No grid is square, and two are past what a byte can
// count. One is seen from behind, so that the first cells are in view too.
static void build(Scene *scene, Random *random) {
    static const int sizes[TRIAL_COUNT][2] = {{19, 17}, {12, 17}, {14, 20}};
    int variant = trial_variant(random);
    const int *size = sizes[variant];
    HeightField *field = &scene->field;
    *field = (HeightField){size[0], size[1], 1.4, 1.1,
                           memory_zeroed((size_t)size[0] * size[1], sizeof(float))};
    const Vec3 peaks[] = {{-0.6, 0.7, 0.2}, {0.65, 0.55, 0.35}, {0.15, 0.9, -0.35}};
    for (int k = 0; k < COUNT_OF(peaks); k++) {
        Vec3 peak = vec3_add(peaks[k], random_point(random, 0.1));
        for (int i = 0; i < field->rows * field->columns; i++) {
            Vec3 point = height_field_point(field, i / field->columns, i % field->columns);
            double distance = hypot(point.x - peak.x, point.z - peak.z);
            field->heights[i] += (float)(peak.y * exp(-7 * distance * distance));
        }
    }
    height_field_add_to_mesh(field, &scene->mesh, "fill", PAPER);
    scene->framing.direction =
        direction_at(random_between(random, 10, 22) + (variant ? 0 : 180), 32);
}

static bool numbers(const Frame *frame, const char *name, Numbers *out) {
    const HeightField *field = &frame->scene->field;
    if (string_equal(name, "size")) {
        array_push(out, (float)field->rows);
        array_push(out, (float)field->columns);
    }
    for (int i = 0; string_equal(name, "samples") && i < frame->mesh->positions.count; i++) {
        numbers_push_point(out, mesh_position(frame->mesh, i));
    }
    return out->count > 0;
}

// Which pixels make up a line is the driver's choice, so those beside one are not judged here.
static void expect(const Frame *frame, Picture *picture) {
    Envelope *envelope = envelope_create(&frame->scene->field, &frame->lens);
    const Reference *low = &envelope->seen[0], *high = &envelope->seen[1];
    for (int i = 0; i < PIXEL_COUNT(&picture->color); i++) {
        picture->triangle.pixels[i] = low->triangle.pixels[i];
        picture->depth.pixels[i] = low->depth.pixels[i];
        picture->color.pixels[i] = low->layers.pixels[i] ? PAPER : picture->background;
        picture->judged.pixels[i] = low->object.pixels[i] == high->object.pixels[i];
    }
    picture_excuse_borders(picture, &low->object);
    picture_excuse_borders(picture, &high->object);
    Steps steps = {0};
    for (int i = 0; i < frame->mesh->edges.count; i++) {
        steps_along(&steps, envelope, frame->mesh->edges.items[i]);
        for (const Step *step = steps.items; step < steps.items + steps.count; step++) {
            if (!step_must_hide(envelope, *step)) {
                step_mark(&picture->judged, *step, 0);
            }
            if (step_is_in_sight(envelope, *step)) {
                PIXEL(&picture->color, step->x, step->y) = COLOR_INK;
            }
        }
    }
    array_free(&steps);
    envelope_destroy(envelope);
}

static bool is_inked(const Trial *trial, int x, int y) {
    return color_near(PIXEL(&trial->shot->color, x, y), COLOR_INK);
}

typedef enum { GRID, ROW_ENDS, DIAGONALS } LineKind;

// Whether lines of this kind, with the grid's own, account for the ink that should not be there.
static bool explains_ink(const Trial *trial, const Envelope *envelope, LineKind kind) {
    const HeightField *field = &trial->frame.scene->field;
    int columns = field->columns, count = field->rows * columns;
    IntImage near = int_image_create(trial->wrong.width, trial->wrong.height, 0);
    Steps steps = {0};
    for (int i = 0; i < count; i++) {
        bool is_first = i % columns == 0, is_last = i % columns == columns - 1;
        const int ends[] = {!is_last || kind == ROW_ENDS ? i + 1 : count, i + columns,
                            kind == DIAGONALS && !is_last ? i + columns + 1 : count,
                            kind == DIAGONALS && !is_first ? i + columns - 1 : count};
        for (int k = 0; k < COUNT_OF(ends); k++) {
            steps_along(&steps, envelope, (Edge){{i, ends[k] < count ? ends[k] : i}});
            for (int n = 0; n < steps.count; n++) {
                step_mark(&near, steps.items[n], 1);
            }
        }
    }
    int inked = 0, explained = 0;
    for (int i = 0; i < PIXEL_COUNT(&near); i++) {
        bool is_stray = trial->wrong.pixels[i] && is_inked(trial, i % near.width, i / near.width);
        inked += is_stray;
        explained += is_stray && near.pixels[i];
    }
    array_free(&steps);
    int_image_destroy(&near);
    return percent(explained, inked) > 98;
}

static void blame_ink(Trial *trial, const Envelope *envelope) {
    if (explains_ink(trial, envelope, GRID)) {
        trial_fail_pixels(trial, "are wrong, and hidden lines show: %s",
                          why_lines_show(remote_trace()));
    } else if (explains_ink(trial, envelope, ROW_ENDS)) {
        trial_fail_pixels(trial, "are wrong: a line joins the end of one row to the start of the "
                                 "next");
    } else if (explains_ink(trial, envelope, DIAGONALS)) {
        trial_fail_pixels(trial, "are wrong: there are lines along the cells' diagonals");
    }
    trial_fail_pixels(trial, "are wrong: there are lines between samples that are not neighbours");
}

static void blame_pixels(Trial *trial, const Envelope *envelope) {
    const Trace *trace = remote_trace();
    const Picture *expected = trial->expected;
    int inked = 0, paper = 0, misplaced = 0;
    for (int i = 0; i < PIXEL_COUNT(&trial->wrong); i++) {
        Color seen = trial->shot->color.pixels[i];
        inked += trial->wrong.pixels[i] && color_near(seen, COLOR_INK);
        misplaced += trial->wrong.pixels[i] && color_near(seen, PAPER);
        paper += expected->judged.pixels[i] && color_near(expected->color.pixels[i], PAPER);
    }
    blame_frame(trial);
    if (trace->own_triangles == 0) {
        trial_fail_pixels(trial, "are wrong: no triangles are drawn, so no cell is filled");
    }
    int needed = trial->frame.mesh->triangles.count;
    if (trial->empty_count > MOST_WRONG_PIXELS && trace->own_triangles < needed) {
        trial_fail_pixels(trial, "are wrong: the %d cells need %d triangles, but there are only %d",
                          needed / 2, needed, trace->own_triangles);
    }
    if (trial->empty_count > MOST_WRONG_PIXELS && !trace->unculled) {
        trial_fail_pixels(trial, "are wrong: there are holes in the surface, and culling is on");
    }
    if (percent(inked, paper) > 90) {
        trial_fail_pixels(trial, "are wrong: the cells are filled in INK, and not in PAPER");
    }
    if (!*trace->oddity.text) {
        if (misplaced > MOST_WRONG_PIXELS) {
            trial_fail_pixels(trial, "are wrong: some triangles reach outside the surface");
        } else if (trial->empty_count > MOST_WRONG_PIXELS) {
            trial_fail_pixels(trial, "are wrong: the triangles leave holes in the surface");
        } else if (inked > 0) {
            blame_ink(trial, envelope);
        }
    }
    blame_the_rest(trial);
}

// A gap is a row or a column of pixels that a line should cross, and that has no ink near the
// place.
static void judge_gaps(Trial *trial, const Envelope *envelope) {
    const Mesh *mesh = trial->frame.mesh;
    int tested = 0, missing = 0;
    bool lacks_a_line = false;
    Steps steps = {0};
    for (int i = 0; i < mesh->edges.count; i++) {
        steps_along(&steps, envelope, mesh->edges.items[i]);
        int gap = 0;
        for (const Step *step = steps.items; step < steps.items + steps.count; step++) {
            if (step_must_show(envelope, mesh->edges.items[i], *step)) {
                int x = step->x, y = step->y, dx = step->is_steep, dy = !step->is_steep;
                bool has_ink = is_inked(trial, x, y) || is_inked(trial, x - dx, y - dy) ||
                               is_inked(trial, x + dx, y + dy);
                PIXEL(&trial->wrong, x, y) |= !has_ink;
                tested++;
                missing += !has_ink;
                gap = has_ink ? 0 : gap + 1;
                lacks_a_line |= gap > LONGEST_GAP;
            }
        }
    }
    array_free(&steps);
    if (lacks_a_line || percent(missing, tested) > MOST_MISSING_PERCENT) {
        const Trace *trace = remote_trace();
        trial_recount(trial);
        blame_own_gl(trial);
        if (trace->own_lines < mesh->edges.count) {
            trial_fail_pixels(trial,
                              "of ink are missing: the grid needs %d lines, but there are only %d",
                              mesh->edges.count, trace->own_lines);
        }
        const char *undrawn = "check the lines' indices, that any offset to them is in bytes, and "
                              "that their colour is INK";
        bool is_all = percent(missing, tested) > 90 && !trace->untested; // a fight leaves half
        trial_fail_pixels(trial, "of visible lines are missing: %s",
                          is_all && !trace->offsets_fill ? undrawn
                                                         : why_lines_are_missing(trace, undrawn));
    }
}

static void judge(Trial *trial) {
    if (!trial_look(trial)) {
        return;
    }
    Envelope *envelope = envelope_create(&trial->frame.scene->field, &trial->frame.lens);
    if (trial->wrong_count > MOST_WRONG_PIXELS) {
        blame_pixels(trial, envelope);
    } else {
        judge_gaps(trial, envelope);
    }
    envelope_destroy(envelope);
    int unindexed = remote_trace()->unindexed_triangles;
    if (unindexed > 0) {
        trial_fail(trial,
                   "the picture is right, but the cells do not come from an index buffer\n"
                   "Triangles drawn by glDrawArrays(): expected none, observed %d",
                   unindexed);
    }
}

const Lab height_mesh_lab = {
    .title = "A height field from indices",
    .lesson = "height-field",
    .hints =
        {
            "The cell whose first corner is vertex v also has v + 1, v + columns and v + columns + "
            "1. The last row and the last column begin no cell.",
            "Make two lists of indices: six for each cell, for GL_TRIANGLES, and two for each pair "
            "of neighbours, for GL_LINES. Each goes in a GL_ELEMENT_ARRAY_BUFFER.",
            "Draw the cells with the depth test on, pushed back by GL_POLYGON_OFFSET_FILL with a "
            "factor and units of 1. Then bind the other buffer, change the colour, and draw the "
            "lines.",
        },
    .build = build,
    .judge = judge,
    .expect = expect,
    .own_gl = &(const OwnGl){numbers, .withholds_shapes = true},
};
