#include "hidden_line.h"

#include "labs/labs.h"

// Where a line meets a crease or a silhouette, a few pixels are the rasteriser's to decide.
static const double MOST_MISSING_PERCENT = 4, MOST_SHOWING_PERCENT = 1;

static void build(Scene *scene, Random *random) {
    Vec3 turn = random_point(random, 1);
    shape_torus(&scene->mesh, "ring", COLOR_WHITE,
                placement((Vec3){0, 0, 0}, (Vec3){1, 1, 1}, 30 * turn.x, 28 + 8 * turn.y), 7);
    scene->framing.direction = direction_at(15 * turn.z, 18);
}

static void ink_edge(Picture *picture, const Frame *frame, Edge edge) {
    const Lens *lens = &frame->lens;
    Vec3 from = mesh_position(frame->mesh, edge.ends[0]),
         to = mesh_position(frame->mesh, edge.ends[1]);
    Vec3 span = vec3_sub(lens_world_to_screen(lens, to), lens_world_to_screen(lens, from));
    int steps = 1 + (int)clamp(fmax(fabs(span.x), fabs(span.y)), 0, 4096);
    for (int i = 0; i <= steps; i++) {
        Vec3 at = lens_world_to_screen(lens, vec3_lerp(from, to, (double)i / steps));
        if (at.x >= 0 && at.y >= 0 && at.x < lens->width && at.y < lens->height && at.z >= 0 &&
            at.z <= 1 &&
            !reference_is_blocked(frame->mesh, lens_ray(lens, at.x, at.y), lens->camera.z_near,
                                  0.999 * lens_distance_at(lens, at.z))) {
            PIXEL(&picture->color, (int)at.x, (int)at.y) = COLOR_INK;
        }
    }
}

// Which pixels make up a line is the driver's choice, so this picture is only for looking at.
static void expect(const Frame *frame, Picture *picture) {
    picture_cast(picture, frame->mesh, &frame->lens);
    for (int i = 0; i < PIXEL_COUNT(&picture->color); i++) {
        picture->color.pixels[i] =
            picture->triangle.pixels[i] == NO_TRIANGLE ? picture->background : COLOR_WHITE;
        picture->judged.pixels[i] = 0;
    }
    for (int i = 0; i < frame->mesh->edges.count; i++) {
        ink_edge(picture, frame, frame->mesh->edges.items[i]);
    }
}

// NULL if the depth test is set up as it should be.
static const char *why_misjudged(const Trace *trace) {
    bool keeps_greater = trace->func == GL_GREATER || trace->func == GL_GEQUAL;
    return trace->draws == trace->edge_draws           ? NULL
           : trace->stale_depth                        ? "the last frame's depths are still there"
           : trace->untested || trace->edges_untested  ? NULL
           : keeps_greater != trace->nearer_is_greater ? "the test keeps the farther fragment"
           : trace->clear_depth != !keeps_greater      ? "depth is not cleared to the far end"
           : trace->is_moved                           ? "set_model() has moved the ring"
           : *trace->oddity.text                       ? trace->oddity.text
                                                       : NULL;
}

const char *why_lines_show(const Trace *trace) {
    bool is_far_back = trace->offset_factor > 2 || trace->offset_units > 1000;
    return trace->draws == trace->edge_draws          ? "no surface is drawn to hide them"
           : trace->stale_color                       ? "the last frame's lines are still there"
           : trace->untested || trace->edges_untested ? "the depth test is off"
           : trace->unwritten                         ? "the surface writes no depth"
           : trace->depth_was_wiped             ? "depth is cleared between the faces and the edges"
           : why_misjudged(trace)               ? why_misjudged(trace)
           : trace->offsets_fill && is_far_back ? "the surface is pushed back too far"
                                                : "the surface does not hide them";
}

const char *why_lines_are_missing(const Trace *trace, const char *otherwise) {
    if (trace->edge_draws == 0) {
        return "the edges are never drawn";
    }
    if (!(trace->on_screen >> EDGES & 1)) {
        return trace->colored >> EDGES & 1 ? "the edges are cleared away, or never reach the screen"
                                           : "the edges are drawn with colour writes off";
    }
    if (why_misjudged(trace)) {
        return why_misjudged(trace);
    }
    if (trace->untested) {
        return "the faces are painted over them, since the depth test is off";
    }
    if (!trace->offsets_fill) {
        return trace->offsets_lines ? "GL_POLYGON_OFFSET_LINE does nothing to GL_LINES, so they "
                                      "fight with their faces"
                                    : "they fight with their own faces, and look stitched. No "
                                      "polygon offset pushes the faces back";
    }
    if (trace->offset_factor == 0 && trace->offset_units == 0) {
        return "the offset is on, but its factor and units are still 0";
    }
    return trace->offset_factor < 0 || trace->offset_units < 0
               ? "the offset pulls the faces forward, over their own edges"
           : trace->offset_factor < 1 ? "the offset does not keep up with the slope of the faces"
                                      : otherwise;
}

// The audit looks only along the edges. Well away from the ring there should be nothing at all.
static void judge_surroundings(Trial *trial) {
    enum { MARGIN = 3 };
    const IntImage *ring = &trial->expected->triangle;
    for (int y = MARGIN; y < ring->height - MARGIN; y++) {
        for (int x = MARGIN; x < ring->width - MARGIN; x++) {
            bool is_stray =
                !color_near(PIXEL(&trial->shot->color, x, y), trial->expected->background);
            for (int i = 0, side = 2 * MARGIN + 1; is_stray && i < side * side; i++) {
                is_stray = PIXEL(ring, x - MARGIN + i % side, y - MARGIN + i / side) == NO_TRIANGLE;
            }
            PIXEL(&trial->wrong, x, y) = is_stray;
        }
    }
    trial_recount(trial);
    if (remote_trace()->stale_color) {
        trial_fail_pixels(trial, "are wrong: the last frame's lines are still there, as a trail");
    }
    blame_the_rest(trial);
}

static void judge(Trial *trial) {
    if (!trial_look(trial)) {
        return;
    }
    const Trace *trace = remote_trace();
    LineAudit audit = audit_lines_marking(trial->shot, &trial->wrong);
    trial_recount(trial);
    const Tally *shown = &audit.in_front, *hidden = &audit.behind;
    if (percent(hidden->wrong, hidden->tested) > MOST_SHOWING_PERCENT) {
        trial_fail(trial, "%s of %s pixels of hidden edges show: %s\nAt %s",
                   with_commas(hidden->wrong).text, with_commas(hidden->tested).text,
                   why_lines_show(trace), hidden->first_wrong);
    }
    if (percent(shown->wrong, shown->tested) > MOST_MISSING_PERCENT) {
        trial_fail(trial, "%s of %s pixels of visible edges are missing: %s\nAt %s",
                   with_commas(shown->wrong).text, with_commas(shown->tested).text,
                   why_lines_are_missing(trace, "something covers them"), shown->first_wrong);
    }
    if (trial->complaint.length == 0) {
        judge_surroundings(trial);
    }
}

const Lab hidden_line_lab = {
    .title = "A hidden-line mesh",
    .lesson = "polygon-offset",
    .hints =
        {
            "To hide the far edges, something must be in the depth buffer: draw the faces too.",
            "An edge and its face have nearly the same depth, so they fight. Polygon offset moves "
            "only filled polygons.",
            "Enable GL_POLYGON_OFFSET_FILL, and push the faces back with a factor and units of 1 "
            "each.",
        },
    .build = build,
    .judge = judge,
    .expect = expect,
    .paper = {255, 255, 255, 255},
};
