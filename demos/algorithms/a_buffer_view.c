// The pictures of a-buffer: one pixel's list at a step, and an edge enlarged.
#include "a_buffer_lesson.h"

#include "harness/studio.h"

#include <string.h>

enum { MOST_ROWS = 6, DETAIL_WIDTH = 32, DETAIL_HEIGHT = 22 };

// Long lists are worth showing, and masks that are about half full more so.
static int interest_of(const FragmentLists *lists, int x, int y) {
    int score = 0, count = lists->side * lists->side, i = PIXEL(&lists->heads, x, y);
    for (int row = 0; row < MOST_ROWS && i != NO_FRAGMENT; row++) {
        int covered = mask_count(lists->fragments.items[i].mask);
        score += count + 2 * min_int(covered, count - covered);
        i = lists->fragments.items[i].next;
    }
    return score - (i != NO_FRAGMENT ? MOST_ROWS * count : 0);
}

// Among those that the step touched. False if there is none.
static bool find_telling_pixel(const ABufferStep *step, int *best_x, int *best_y) {
    const FragmentLists *lists = step->lists;
    int best = -1, first_new = lists->fragments.count - (int)step->fragments;
    for (int y = 0; y < lists->heads.height; y++) {
        for (int x = 0; x < lists->heads.width; x++) {
            int score = PIXEL(&lists->heads, x, y) >= first_new ? interest_of(lists, x, y) : -1;
            if (score > best) {
                best = score;
                *best_x = x;
                *best_y = y;
            }
        }
    }
    return best >= 0;
}

static Rect sample_box(Rect box, int sample, int side, double gap) {
    return rect_column(rect_row(box, sample / side, side, gap), sample % side, side, gap);
}

static void draw_mask(const Canvas *canvas, Rect box, Mask mask, int side, Color color) {
    canvas_fill(canvas, rect_inset(box, -1, -1), COLOR_GREY);
    for (int s = 0; s < side * side; s++) {
        canvas_fill(canvas, sample_box(box, s, side, 1), mask >> s & 1 ? color : COLOR_WHITE);
    }
}

// The pixel's samples, and the colour that they average to.
static void draw_pixel(const Canvas *canvas, Rect area, const FragmentLists *lists, int x, int y) {
    ResolvedPixel pixel = {0};
    Rect labels = rect_cut_bottom(&area, 26);
    Rect samples = rect_fit(rect_column(area, 0, 2, 0), 1, 1);
    Rect average = rect_fit(rect_column(area, 1, 2, 0), 1, 1);
    canvas_fill(canvas, rect_inset(samples, -1, -1), COLOR_GREY);
    for (int s = 0; s < lists->side * lists->side; s++) {
        pixel_resolve(lists, x, y, 1U << s, &pixel);
        canvas_fill(canvas, sample_box(samples, s, lists->side, 1), pixel.color);
    }
    pixel_resolve(lists, x, y, mask_of_all(lists->side), &pixel);
    draw_mask(canvas, average, 1, 1, pixel.color);
    canvas_arrow(canvas, (Point){rect_right(samples) + 14, rect_centre(area).y},
                 (Point){average.x - 14, rect_centre(area).y}, 2.5, COLOR_INK);
    for (int i = 0; i < 2; i++) {
        canvas_label(canvas, rect_column(labels, i, 2, 0), SLIDE_NOTE(.align = ALIGN_CENTRE),
                     i ? "their average" : "its samples, blended");
    }
    resolved_pixel_destroy(&pixel);
}

static void draw_layer(const StepView *view, Rect row, const Layer *layer, int side, bool is_new,
                       bool shows_share) {
    const Canvas *canvas = view->canvas;
    canvas_fill(canvas, row, is_new ? COLOR_HIGHLIGHT : COLOR_WHITE);
    canvas_outline(canvas, row, 1, COLOR_RULE);
    row = rect_inset(row, 8, 5);
    draw_mask(canvas, rect_fit(rect_cut_left(&row, row.height), 1, 1), layer->mask, side,
              layer->facet->color);
    rect_cut_left(&row, 12);
    if (shows_share) {
        canvas_label(canvas, rect_cut_right(&row, 76),
                     SLIDE_TEXT(.font = FONT_BOLD, .align = ALIGN_RIGHT),
                     phrase("%.1f%%", 100 * layer->share).text);
    }
    canvas_label(canvas, rect_cut_right(&row, 150), SLIDE_NOTE(.align = ALIGN_RIGHT),
                 phrase("z %.4f to %.4f", layer->nearest, layer->farthest).text);
    canvas_label(canvas, row, SLIDE_TEXT(),
                 triangle_name(view->frame, layer->facet->triangle).text);
}

// Facets are stored as they arrive, so this is the order of the links.
static int newest_first(const void *first, const void *second) {
    const Facet *a = ((const Layer *)first)->facet, *b = ((const Layer *)second)->facet;
    return (a < b) - (a > b);
}

static void draw_list(const StepView *view, Rect area, const ABufferStep *step, int x, int y) {
    const Canvas *canvas = view->canvas;
    ResolvedPixel pixel = {0};
    pixel_resolve(step->lists, x, y, mask_of_all(step->lists->side), &pixel);
    if (step->polygon) {
        qsort(pixel.layers.items, pixel.layers.count, sizeof(Layer), newest_first);
    }
    int rows = min_int(pixel.layers.count, MOST_ROWS), more = pixel.layers.count - rows;
    double pitch = fmin(104, (area.height - 26) / max_int(rows, 1));
    for (int i = 0; i < rows; i++) {
        Rect row = rect_cut_top(&area, pitch), link = rect_cut_bottom(&row, 0.2 * pitch);
        draw_layer(view, row, &pixel.layers.items[i], step->lists->side, step->polygon && i == 0,
                   !step->polygon);
        if (step->polygon) {
            canvas_arrow(canvas, rect_at(link, 0.5, -0.3), rect_at(link, 0.5, 1), 2, COLOR_QUIET);
        }
    }
    Phrase end = more ? phrase("and %s more", with_commas(more).text)
                 : step->polygon
                     ? phrase("the end of the list")
                     : phrase("the background has the last %.1f%%", 100 * pixel.background_share);
    canvas_label(canvas, rect_cut_top(&area, 24), SLIDE_TEXT(.align = ALIGN_CENTRE), end.text);
    resolved_pixel_destroy(&pixel);
}

void a_buffer_illustrate(const void *data, const StepView *view) {
    const ABufferStep *step = data;
    const Canvas *canvas = view->canvas;
    Type heading = SLIDE_TEXT(.font = FONT_BOLD, .align = ALIGN_CENTRE);
    Rect side = view->side;
    int x = 0, y = 0;
    if (!find_telling_pixel(step, &x, &y)) {
        canvas_label(canvas, side, heading, "Every list is empty");
        return;
    }
    if (step->polygon) {
        step_outline(view, step->polygon->corners, step->polygon->count, COLOR_INK);
    }
    Point at = inset_place(view->picture, x + 0.5, y + 0.5);
    canvas_disc(view->overlay, at, 7, COLOR_WHITE);
    canvas_disc(view->overlay, at, 5, COLOR_VERMILION);

    canvas_label(canvas, rect_cut_top(&side, 34), heading,
                 phrase(step->polygon ? "The list at %d,%d, newest first"
                                      : "The list at %d,%d, nearest first, with shares",
                        x, y)
                     .text);
    canvas_label(canvas, rect_cut_bottom(&side, 28), SLIDE_NOTE(.align = ALIGN_CENTRE),
                 "Face coherence: away from its edges, a face's masks are full.");
    draw_pixel(canvas, rect_inset(rect_cut_bottom(&side, 220), 0, 6), step->lists, x, y);
    draw_list(view, side, step, x, y);
}

// The block of pixels that has the most triangles, and then the most to gain from smoothing.
static Rect telling_block(const Image *rough, const Shot *smooth) {
    int width = min_int(DETAIL_WIDTH, rough->width);
    int height = min_int(DETAIL_HEIGHT, rough->height);
    Rect best = {0, 0, width, height};
    double most = -1;
    for (int top = 0; top + height <= rough->height; top += DETAIL_HEIGHT / 3) {
        for (int left = 0; left + width <= rough->width; left += DETAIL_WIDTH / 3) {
            // An edge worth showing crosses the middle row, and most blocks have none.
            if (most >= 0 && memcmp(&PIXEL(rough, left, top + height / 2),
                                    &PIXEL(&smooth->color, left, top + height / 2),
                                    width * sizeof(Color)) == 0) {
                continue;
            }
            double gain = 0, areas[4] = {0}; // by triangle, with the background first
            for (int y = top; y < top + height; y += 2) {
                for (int x = left; x < left + width; x += 2) {
                    int triangle = PIXEL(&smooth->visible, x, y);
                    areas[triangle == NO_TRIANGLE ? 0 : 1 + triangle % 3]++;
                    gain += color_distance(PIXEL(rough, x, y), PIXEL(&smooth->color, x, y));
                }
            }
            double score = gain * (areas[0] + 1) * (areas[1] + 1) * (areas[2] + 1) * (areas[3] + 1);
            if (score > most) {
                most = score;
                best = (Rect){left, top, width, height};
            }
        }
    }
    return best;
}

// For opaque surfaces, the triangle that was found at each pixel's centre is all that it takes.
static Image with_one_sample(const Shot *picture) {
    if (settings_get(&picture->settings, "opacity").numbers[0] < 1) {
        return image_copy(&shot_variant(picture, "--samples 1")->color);
    }
    Image image = image_create(picture->color.width, picture->color.height, COLOR_BACKGROUND);
    Sight sight = frame_sight(&picture->frame);
    sight_paint(&sight, &picture->visible, &image);
    return image;
}

void a_buffer_draw_edges_view(const Shot *picture, const Canvas *canvas) {
    int samples = 1 << 2 * (int)settings_get(&picture->settings, "samples").numbers[0];
    Image rough = with_one_sample(picture);
    const Image *images[] = {&rough, &picture->color,
                             &shot_redraw(picture, picture->studio->lesson->draw)->color};
    const char *titles[] = {"One sample", "A-buffer", "OpenGL, supersampled"};
    const Phrase notes[] = {phrase("a pixel is in or out, as in a z-buffer"),
                            phrase("a %d-bit mask on each fragment", samples),
                            phrase("drawn with %d times the pixels, and averaged", samples)};
    Rect block = telling_block(&rough, picture), area = slide_area(canvas);
    area = rect_inset(area, 0, (area.height - 688) / 2);
    for (int i = 0; i < COUNT_OF(images); i++) {
        PaneLayout pane = slide_pane(area, i, COUNT_OF(images), 0);
        slide_draw_pane(canvas, pane, titles[i], notes[i].text, NULL);
        Rect detail = rect_fit(rect_cut_bottom(&pane.picture, 310), block.width, block.height);
        Inset inset = inset_fitted(picture, pane.picture);
        inset_draw(canvas, inset, images[i]);
        Rect mark = inset_place_box(inset, block.x, block.y, block.width, block.height);
        Canvas window = canvas_clipped(canvas, inset.shown);
        canvas_outline(&window, rect_inset(mark, -2, -2), 2, COLOR_VERMILION);

        Image enlarged = image_create((int)block.width, (int)block.height, COLOR_BACKGROUND);
        for (int k = 0; k < PIXEL_COUNT(&enlarged); k++) {
            enlarged.pixels[k] = PIXEL(images[i], (int)block.x + k % enlarged.width,
                                       (int)block.y + k / enlarged.width);
        }
        canvas_image(canvas, detail, &enlarged);
        canvas_outline(canvas, detail, 2, COLOR_VERMILION);
        image_destroy(&enlarged);
    }
    image_destroy(&rough);
}
