// The task is known only by its pictures, and may well be to draw with the test off, or to leave an
// object out. So a mistake is named only where the expected picture shows that it is one.
#include "tools/examiner/own_lab_judge.h"

#include "tools/examiner/own_lab_likeness.h"
#include "tools/examiner/own_lab_pictures.h"

static bool has_picture(Trial *trial) {
    const OwnPictures *pictures = trial->lab->pictures;
    if (!*own_pictures_lack(pictures, &trial->frame).text) {
        return true;
    }
    Error error;
    if (own_pictures_of_seed(pictures, trial->frame.seed)) {
        error_format(&error,
                     "the pictures of '%s' are not of the scenes that this hsr makes: ask your "
                     "instructor for a new copy",
                     trial->lab->title);
    } else {
        error_format(&error,
                     "'%s' is your instructor's own lab, and this copy has its pictures only for "
                     "--seed 1 to %d",
                     trial->lab->title, pictures->all.count / TRIAL_COUNT);
    }
    studio_fail(trial->studio, STATUS_BAD_INPUT, &error);
    return false;
}

static void blame_background(Trial *trial) {
    Color yours = remote_trace()->background, right = trial->expected->background;
    int count = 0;
    for (int i = 0; i < PIXEL_COUNT(&trial->wrong); i++) {
        count += trial->wrong.pixels[i] && color_near(trial->shot->color.pixels[i], yours) &&
                 color_near(trial->expected->color.pixels[i], right);
    }
    if (2 * count > image_count_color(&trial->expected->color, right)) {
        trial_fail_pixels(trial, "are wrong: the background is not of the expected colour");
    }
}

// The same scene with no frame before it tells whether what is left over matters.
static void blame_last_frame(Trial *trial) {
    bool color = remote_trace()->stale_color, depth = remote_trace()->stale_depth;
    if (!color && !depth) {
        return;
    }
    const Shot *first = shot_variant(trial->shot, "--earlier-frames 0");
    int cured = 0;
    for (int i = 0; i < PIXEL_COUNT(&trial->wrong); i++) {
        cured += trial->wrong.pixels[i] &&
                 color_near(first->color.pixels[i], trial->expected->color.pixels[i]);
    }
    if (2 * cured > trial->wrong_count) {
        trial_fail_pixels(trial, "are wrong: the last frame's %s are still there",
                          color && depth ? "colours and depths"
                          : color        ? "colours"
                                         : "depths");
    }
    shot_take(trial->studio, &trial->settings); // for its trace
}

// How the expected picture stands to the scene as it plainly looks.
typedef struct {
    bool is_plain; // everywhere
    // Of the wrong pixels, away from edges:
    int count;
    int nearest; // those that should show the nearest surface
    int undrawn; // those where that is of an object that was never drawn
    int object;  // one such
} Kinship;

static Kinship kinship_of(const Trial *trial) {
    const Picture *expected = trial->expected;
    const Frame *frame = &trial->frame;
    Picture plain = picture_create(frame->lens.width, frame->lens.height, expected->background);
    if (trial->lab->expect) {
        trial->lab->expect(frame, &plain);
    } else {
        picture_cast(&plain, frame->mesh, &frame->lens);
    }
    Things drawn = remote_trace()->drawn | remote_trace()->drawn >> MIRRORED;
    Kinship kinship = {.is_plain = true};
    for (int i = 0; i < PIXEL_COUNT(&plain.color); i++) {
        bool agrees = color_near(plain.color.pixels[i], expected->color.pixels[i]);
        bool counts = plain.judged.pixels[i] && trial->wrong.pixels[i];
        kinship.is_plain &= agrees || !plain.judged.pixels[i];
        kinship.count += counts;
        if (counts && agrees && plain.triangle.pixels[i] != NO_TRIANGLE) {
            int object = mesh_object_of(frame->mesh, plain.triangle.pixels[i]);
            bool is_undrawn = object < EDGES && !(drawn >> object & 1);
            kinship.nearest++;
            kinship.undrawn += is_undrawn;
            kinship.object = is_undrawn ? object : kinship.object;
        }
    }
    picture_destroy(&plain);
    return kinship;
}

static void blame_by_pixels(Trial *trial, Kinship kinship) {
    blame_last_frame(trial);
    if (trial->lab->own_gl) { // where the trace cannot tell which object a draw is of
        blame_own_gl(trial);
    } else if (2 * kinship.undrawn > kinship.count) {
        trial_fail_pixels(trial, "are wrong: object %d, the %s, is never drawn", kinship.object,
                          trial->frame.mesh->objects.items[kinship.object].name);
    }
    if (kinship.nearest > 0.9 * kinship.count) {
        blame_depth_test(trial);
    }
    double nearly_all = 0.99 * trial->wrong_count; // the rest may be the driver's
    trial_fail_pixels(trial, "%s",
                      trial->empty_count > nearly_all   ? "are empty, where something should show"
                      : trial->stray_count > nearly_all ? "show something, where nothing should"
                                                        : "differ from the expected picture");
}

void judge_by_own_pictures(Trial *trial) {
    if (!has_picture(trial) || !trial_look(trial)) {
        return;
    }
    int_image_destroy(&trial->wrong);
    trial->wrong = wrong_pixels(&trial->expected->color, &trial->shot->color);
    trial_recount(trial);
    if (trial->wrong_count == 0) {
        return;
    }
    blame_background(trial);
    Kinship kinship = kinship_of(trial);
    if (kinship.is_plain) {
        judge_depth_state(trial);
    } else {
        blame_by_pixels(trial, kinship);
    }
}
