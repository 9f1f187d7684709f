#include "tools/examiner/lab_lesson.h"

#include "tools/examiner/gl_names.h"
#include "tools/examiner/own_lab_likeness.h"
#include "tools/examiner/own_lab_pictures.h"

#include <string.h>

enum { SHOW_YOURS, SHOW_EXPECTED };

static const Lab *lab;

static struct { int show, earlier_frames; } settings;

static bool has_own_draw(const Lab *some) {
    return !some->caller;
}

bool lab_has_picture(const Lab *some) {
    return has_own_draw(some) || some->draw || some->paint;
}

Recipe lab_recipe(const LabEntry *entry, const Text *source) {
    const char *caller = entry->lab->caller;
    return (Recipe){entry->file, source, caller ? caller : REMOTE_CALLER};
}

Color lab_background(const Lab *some) {
    return has_own_draw(some) ? remote_trace()->background : COLOR_BACKGROUND;
}

Picture lab_expected_picture(const Lab *some, const Frame *frame, Color background) {
    if (some->pictures) {
        return own_pictures_expected(some->pictures, frame);
    }
    Picture picture = picture_create(frame->lens.width, frame->lens.height, background);
    if (some->expect) {
        some->expect(frame, &picture);
    } else {
        picture_cast(&picture, frame->mesh, &frame->lens);
    }
    return picture;
}

// The expected picture comes from the CPU, so no view of it can give away the GL calls.
static void draw(const Frame *frame) {
    Picture picture = {0};
    if (settings.show == SHOW_EXPECTED) {
        picture = lab_expected_picture(lab, frame, COLOR_BACKGROUND);
    } else if (lab->paint) {
        picture = picture_create(frame->lens.width, frame->lens.height, COLOR_BACKGROUND);
        lab->paint(frame, &picture);
    } else if (lab->draw) {
        lab->draw(frame);
    } else {
        remote_draw_own(frame, settings.earlier_frames, lab->paper, lab->own_gl);
    }
    if (picture.color.pixels) {
        picture_show(frame, &picture);
        picture_destroy(&picture);
    }
}

// So that the depth view turns depth into distance as the student's projection would.
static void project(Frame *frame) {
    const Trace *trace = remote_trace();
    if (settings.show == SHOW_YOURS && has_own_draw(lab) && trace->has_projection) {
        for (int column = 2; column < 4; column++) {
            frame->projection.raw[column][2] = trace->projection.raw[column][2];
        }
        frame->zero_to_one = trace->zero_to_one;
    }
}

static void build(Scene *scene, const SceneOptions *options) {
    lab->build(scene, &(Random){(uint64_t)options->seed});
}

static void measure(const Shot *shot, Measurements *list) {
    if (lab->pictures && *own_pictures_lack(lab->pictures, &shot->frame).text) {
        measure_text(list, "expected", "Expected picture", "none for this seed and camera");
        return;
    }
    if (settings.show == SHOW_EXPECTED) {
        measure_text(list, "source", "Drawn by",
                     lab->pictures ? "your instructor's solution" : "the CPU, from the geometry");
        return;
    }
    Picture expected = lab_expected_picture(lab, &shot->frame, lab_background(lab));
    IntImage wrong = lab->pictures ? wrong_pixels(&expected.color, &shot->color) : (IntImage){0};
    int differing = 0, judged = 0, covered = 0;
    for (int i = 0; i < PIXEL_COUNT(&shot->color); i++) {
        judged += expected.judged.pixels[i];
        bool differs = wrong.pixels ? wrong.pixels[i]
                                    : !color_near(shot->color.pixels[i], expected.color.pixels[i]);
        differing += expected.judged.pixels[i] && differs;
        covered += expected.judged.pixels[i] &&
                   (differs || !color_near(expected.color.pixels[i], expected.background));
    }
    picture_destroy(&expected);
    int_image_destroy(&wrong);
    if (judged > 0) {
        // As a share, since a pane has fewer pixels than the picture that the panel measures.
        measure_percent(list, "differing_percent", "Unlike the expected",
                        percent(differing, covered));
        measure_count(list, "differing_pixels", "", differing);
    }
}

// Empty if the fault is of another kind. The terminal has the rest of the compiler's messages.
static Phrase first_compiler_error(const char *fault) {
    const char *error = strstr(fault, " error: ");
    while (error && error > fault && error[-1] != '\n') {
        error--;
    }
    const char *line = error ? error + strspn(error, " ") : "";
    return phrase("%.*s", (int)strcspn(line, "\n"), line);
}

static void annotate(const Shot *shot, const Canvas *canvas, Inset inset) {
    if (settings.show == SHOW_EXPECTED && lab->pictures) {
        Rect box = rect_inset(inset.shown, 40, 0.42 * inset.shown.height);
        canvas_paragraph(canvas, box, SLIDE_TEXT(.align = ALIGN_CENTRE),
                         own_pictures_lack(lab->pictures, &shot->frame).text);
    }
    if (settings.show == SHOW_YOURS && student_failed()) {
        const StudentLog *log = student_log();
        const char *words = log->fault.length ? log->fault.bytes : log->outage.message;
        Phrase error = first_compiler_error(words);
        words = *error.text ? error.text : words;
        Type type = {.size = 18, .color = COLOR_WHITE, .font = FONT_BOLD};
        Rect box = rect_inset(inset.shown, 16, 12), plate = inset.shown;
        plate.height = canvas_paragraph(NULL, box, type, words) + 24;
        canvas_fill(canvas, plate, COLOR_VERMILION);
        canvas_paragraph(canvas, box, type, words);
    }
}

static void view_nothing(const Shot *picture, const Canvas *canvas) {
    (void)picture;
    canvas_label(canvas, slide_area(canvas), SLIDE_TITLE(.align = ALIGN_CENTRE),
                 "This view follows GL's draw calls, and this lab makes none");
}

static const View cpu_views[] = {
    {"steps", "nothing, in this lab", view_nothing},
    {"overdraw", "nothing, in this lab", view_nothing},
    {"side", "nothing, in this lab", view_nothing},
    {"calls", "nothing, in this lab", view_nothing},
    {0},
};

static void view_square(const Shot *picture, const Canvas *canvas) {
    inset_draw_shot(canvas, inset_fitted(picture, canvas->area));
}

static void view_own_depth(const Shot *picture, const Canvas *canvas) {
    if (settings.show == SHOW_YOURS) {
        view_depth(picture, canvas);
    } else {
        canvas_label(canvas, slide_area(canvas), SLIDE_TITLE(.align = ALIGN_CENTRE),
                     "Your instructor's pictures have colours, and no depths");
    }
}

static void view_no_side(const Shot *picture, const Canvas *canvas) {
    (void)picture;
    canvas_label(canvas, slide_area(canvas), SLIDE_TITLE(.align = ALIGN_CENTRE),
                 "This view needs hsr's shaders, and this lab has your own");
}

static const View own_gl_views[] = {{"side", "nothing, in this lab", view_no_side}, {0}};

// The first is only for one with shaders of the student's own.
static const View own_lab_views[] = {
    {"side", "nothing, in this lab", view_no_side},
    {"picture", "the lab's image", view_square},
    {"depth", "your depth buffer, raw and as distance", view_own_depth},
    {0},
};

// The first is only for labs with a draw() of the student's own.
static const Parameter parameters[] = {
    {"earlier-frames", "Run your draw() this many times first, from further round", "0",
     .integer = &settings.earlier_frames, .max = 3},
    {"show", "Whose picture the views other than compare show", "yours", .choice = &settings.show,
     .choices = "yours|expected"},
    {0},
};

static const Experiment experiments[] = {
    {"Yours beside the expected", "Drag to turn the scene.", "--view compare"},
    {"Yours alone", "Click a pixel for its history.", "--view picture"},
    {"Your depth buffer", "What each pixel holds when the frame ends.", "--view depth"},
    {"Another scene", "The checks use several.", "--view compare --seed 2"},
    {0},
};

static const Pane panes[] = {
    {"Yours", "--show yours", "as your code draws it"},
    {"Expected", "--show expected", "as it should be"},
    {0},
};

static const SceneRecipe scenes[] = {{"lab", "the lab's own scene", build, .uses_seed = true}, {0}};

static void check(Check *check) {
    check_that(check, "the lab is checked", false, "not by --check: use hsr lab check");
}

void lab_lesson_init(LabLesson *lesson, const LabEntry *entry) {
    const Lab *some = lesson->lab = entry->lab;
    lesson->name = phrase("lab run %s", entry->name);
    lesson->defaults = phrase("--view compare %s", some->defaults ? some->defaults : "");
    lesson->idea =
        phrase("This is %s, drawn anew each time that you save it. Its lesson is hsr %s.",
               entry->file, some->lesson);
    lesson->lesson = (Lesson){
        .name = lesson->name.text,
        .title = some->title,
        .idea = lesson->idea.text,
        .parameters = has_own_draw(some) ? parameters : parameters + 1,
        .defaults = lesson->defaults.text,
        .experiments = experiments,
        .compare = panes,
        .draw = draw,
        .check = check,
        .measure = measure,
        .annotate = annotate,
        .views = some->paint      ? cpu_views
                 : some->pictures ? own_lab_views + !some->own_gl
                 : some->own_gl   ? own_gl_views
                                  : NULL,
        .buffer_side = some->pictures ? OWN_PICTURE_SIDE : 0,
        .scenes = scenes,
        .accepts = OWN_SCENES_ONLY,
        .project = project,
    };
}

void lab_lesson_select(const LabLesson *lesson) {
    lab = lesson->lab;
    gl_names_select(lab->own_gl != NULL);
}
