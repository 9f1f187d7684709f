#include "diagram.h"

#include "scene/lighting.h"

#include <string.h>

static const double STRIP_SHARE = 0.44;

Canvas diagram_canvas(Picture *picture) {
    Image *image = &picture->color;
    return canvas_create(image, fmin(image->width / 400.0, image->height / 300.0));
}

Rect diagram_strip(Canvas *canvas, const char *heading) {
    Rect area = canvas->area, strip = rect_cut_bottom(&area, STRIP_SHARE * area.height);
    canvas_fill(canvas, strip, COLOR_WHITE);
    canvas_fill(canvas, (Rect){strip.x, strip.y, strip.width, 1}, COLOR_RULE);
    canvas_label(canvas, rect_inset(rect_cut_top(&strip, 24), 8, 0), SLIDE_NOTE(), heading);
    *canvas = canvas_clipped(canvas, strip);
    return rect_inset(strip, 0, 7);
}

void diagram_excuse_strip(Picture *picture) {
    IntImage *judged = &picture->judged;
    int top = (int)((1 - STRIP_SHARE) * judged->height);
    for (int i = top * judged->width; i < PIXEL_COUNT(judged); i++) {
        judged->pixels[i] = 0;
    }
}

void diagram_make_room(Scene *scene) {
    Bounds bounds = mesh_bounds(&scene->mesh);
    Vec3 below = bounds_centre(bounds);
    below.y = bounds.high.y - 0.8 * (bounds.high.x - bounds.low.x);
    framing_include_point(&scene->framing, below);
}

void diagram_shade(Picture *picture, const Mesh *mesh, const Lens *lens) {
    for (int i = 0, last = NO_TRIANGLE; i < PIXEL_COUNT(&picture->color); i++) {
        int triangle = picture->triangle.pixels[i];
        if (triangle >= 0) {
            picture->color.pixels[i] = triangle == last ? picture->color.pixels[i - 1]
                                                        : lighting_shade(mesh, triangle, lens);
        }
        last = triangle;
    }
}

void diagram_disown_example(Trial *trial) {
    Text old = trial->complaint;
    const char *example = strchr(text_string(&old), '\n');
    if (example) {
        trial->complaint = (Text){0};
        trial_fail(trial, "%.*s\nThis case is not in the picture. %s", (int)(example - old.bytes),
                   old.bytes, example + 1);
        text_free(&old);
    }
}
