#include "tools/examiner/lab_lesson.h"

void trial_fail(Trial *trial, const char *format, ...) {
    if (trial->complaint.length == 0) {
        va_list arguments;
        va_start(arguments, format);
        text_append_list(&trial->complaint, format, arguments);
        va_end(arguments);
    }
}

void trial_recount(Trial *trial) {
    const Picture *expected = trial->expected;
    trial->wrong_count = trial->empty_count = trial->stray_count = 0;
    for (int i = 0; i < PIXEL_COUNT(&trial->wrong); i++) {
        if (trial->wrong.pixels[i]) {
            trial->wrong_count++;
            trial->empty_count += color_near(trial->shot->color.pixels[i], expected->background);
            trial->stray_count += color_near(expected->color.pixels[i], expected->background);
        }
    }
}

bool trial_look(Trial *trial) {
    if (trial->shot) {
        return !student_failed();
    }
    Picture *expected = trial->expected;
    trial->shot = shot_take(trial->studio, &trial->settings);
    Color background = lab_background(trial->lab);
    if (expected->color.width == 0 || color_distance(expected->background, background) > 0) {
        picture_destroy(expected);
        *expected = lab_expected_picture(trial->lab, &trial->frame, background);
    }
    trial->wrong = int_image_create(expected->color.width, expected->color.height, 0);
    for (int i = 0; i < PIXEL_COUNT(&trial->wrong); i++) {
        Color seen = trial->shot->color.pixels[i], right = expected->color.pixels[i];
        bool same = seen.r == right.r && seen.g == right.g && seen.b == right.b;
        trial->wrong.pixels[i] = !same && expected->judged.pixels[i] && !color_near(seen, right);
    }
    trial_recount(trial);
    return !student_failed();
}

void trial_wrong_pixel(const Trial *trial, int *x, int *y) {
    const IntImage *wrong = &trial->wrong;
    int chosen = 0;
    for (int i = 0, seen = 0; i < PIXEL_COUNT(wrong); i++) {
        if (wrong->pixels[i]) {
            bool past_half = ++seen > trial->wrong_count / 2;
            if (past_half && int_image_is_interior(wrong, i % wrong->width, i / wrong->width)) {
                chosen = i;
                break;
            }
            chosen = seen <= trial->wrong_count / 2 + 1 ? i : chosen;
        }
    }
    *x = chosen % wrong->width;
    *y = chosen / wrong->width;
}

// NULL for a blend, or any other colour that is no one thing's.
static const char *name_of(const Trial *trial, Color color) {
    const Mesh *mesh = trial->frame.mesh;
    const char *name = color_near(color, trial->expected->background) ? "background" : NULL;
    for (int i = 0; !name && i < mesh->objects.count; i++) {
        const Object *object = &mesh->objects.items[i];
        name = color_is_shade_of(color, object->color) ? object->name : NULL;
    }
    return name;
}

static Shade shade_at(const Trial *trial, int x, int y, Color color) {
    return trial->lab->shade_of ? trial->lab->shade_of(trial, x, y, color) : SHADE_OTHER;
}

static Phrase describe(const char *name, Shade shade, Color color) {
    static const char *const shades[] = {
        [SHADE_OTHER] = "", [SHADE_DARK] = " in shadow", [SHADE_LIT] = " in the light"};
    return phrase("%s%s%s (%d, %d, %d)", name ? "the " : "colour", name ? name : "",
                  name ? shades[shade] : "", color.r, color.g, color.b);
}

void trial_fail_pixels(Trial *trial, const char *format, ...) {
    if (trial->wrong_count == 0 || trial->complaint.length > 0) {
        return;
    }
    Text *text = &trial->complaint;
    text_append(text, "%s pixels ", with_commas(trial->wrong_count).text);
    va_list arguments;
    va_start(arguments, format);
    text_append_list(text, format, arguments);
    va_end(arguments);
    int x = 0, y = 0;
    trial_wrong_pixel(trial, &x, &y);
    Color right = PIXEL(&trial->expected->color, x, y), seen = PIXEL(&trial->shot->color, x, y);
    const char *wanted = name_of(trial, right), *shown = name_of(trial, seen);
    const char *another = trial->lab->own_gl ? "another shade of " : "another face of ";
    Shade shade = shade_at(trial, x, y, seen);
    text_append(text, "\nAt pixel %d,%d: expected %s, observed %s%s", x, y,
                describe(wanted, shade_at(trial, x, y, right), right).text,
                shown && shown == wanted && shade == SHADE_OTHER ? another : "",
                describe(shown, shade, seen).text);
}
