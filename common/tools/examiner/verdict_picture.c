// The picture that a failed check leaves.
#include "tools/examiner/examiner.h"

#include <string.h>

static Image draw_difference(const Trial *trial) {
    const Image *expected = &trial->expected->color;
    Image map = image_create(expected->width, expected->height, COLOR_BACKGROUND);
    for (int i = 0; i < PIXEL_COUNT(&map); i++) {
        Color right = expected->pixels[i];
        uint8_t grey = (uint8_t)((right.r + right.g + right.b) / 3);
        map.pixels[i] = trial->wrong.pixels[i]
                            ? COLOR_VERMILION
                            : color_mix(COLOR_BACKGROUND, (Color){grey, grey, grey, 255}, 0.25);
    }
    return map;
}

// What is excused would otherwise look like cracks in a wrong patch.
static Phrase note_on_difference(const Trial *trial) {
    bool is_all_judged = true;
    for (int i = 0; i < PIXEL_COUNT(&trial->wrong); i++) {
        is_all_judged &= trial->expected->judged.pixels[i] != 0;
    }
    return phrase("%s pixels%s", with_commas(trial->wrong_count).text,
                  is_all_judged ? "" : ". Some at edges are not judged");
}

static void draw_words(const Canvas *canvas, Rect box, const char *detail) {
    char *kind = string_copy(detail), *example = strchr(kind, '\n');
    if (example) {
        *example++ = '\0';
        char *stages = strstr(example, "\nStages "); // for which there is no room
        *(stages ? stages : strchr(example, '\0')) = '\0';
    }
    rect_cut_top(&box, canvas_paragraph(canvas, box, SLIDE_TEXT(.font = FONT_BOLD), kind) + 4);
    canvas_paragraph(canvas, box, SLIDE_NOTE(), example ? example : "");
    free(kind);
}

bool verdict_compare(Verdict *verdict, Image *difference) {
    Trial *trial = &verdict->trial;
    if (!trial->lab || !lab_has_picture(trial->lab) || student_failed() || !trial_look(trial)) {
        return false;
    }
    *difference = draw_difference(trial);
    return true;
}

bool verdict_names_pixel(const Verdict *verdict, int *x, int *y) {
    trial_wrong_pixel(&verdict->trial, x, y);
    return strstr(verdict->detail.bytes, phrase("pixel %d,%d:", *x, *y).text);
}

bool verdict_draw(Verdict *verdict, Image *image) {
    Trial *trial = &verdict->trial;
    Image difference = {0};
    if (verdict->passed || !verdict_compare(verdict, &difference)) {
        return false;
    }
    // Sized so that the panes hold the usual trial pixel for pixel.
    int height = 400 * trial->wrong.height / trial->wrong.width;
    *image = image_create(1272, height + 180, COLOR_WHITE);
    Canvas canvas = canvas_create(image, 1);
    Rect area = slide_area(&canvas), row = rect_cut_top(&area, height + 62);
    const Image *pictures[] = {&trial->shot->color, &trial->expected->color, &difference};
    const char *titles[] = {"Yours", "Expected", "Difference"};
    Phrase notes[] = {{""}, {""}, note_on_difference(trial)};
    int x = 0, y = 0;
    bool names_pixel = verdict_names_pixel(verdict, &x, &y);
    for (int i = 0; i < 3; i++) {
        PaneLayout pane = slide_pane(row, i, 3, 0);
        pane.picture.height = height;
        slide_draw_pane(&canvas, pane, titles[i], notes[i].text, pictures[i]);
        if (names_pixel) {
            Point at =
                rect_at(pane.picture, (x + 0.5) / difference.width, (y + 0.5) / difference.height);
            canvas_outline(&canvas, (Rect){at.x - 8, at.y - 8, 16, 16}, 4, COLOR_WHITE);
            canvas_outline(&canvas, (Rect){at.x - 7, at.y - 7, 14, 14}, 2, COLOR_INK);
        }
    }
    rect_cut_top(&area, 14);
    draw_words(&canvas, area, verdict->detail.bytes);
    image_destroy(&difference);
    return true;
}
