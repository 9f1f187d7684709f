#include "harness/shot.h"

#include "harness/lesson.h"
#include "harness/stage.h"

static void destroy_shot(void *thing) {
    Shot *shot = thing;
    image_destroy(&shot->color);
    depth_image_destroy(&shot->depth);
    int_image_destroy(&shot->visible);
    int_image_destroy(&shot->effort);
}

Shot *shot_create(Studio *studio, const Settings *settings) {
    Shot *shot = studio_keep(studio, memory_zeroed(1, sizeof *shot), destroy_shot);
    shot->studio = studio;
    shot->settings = *settings;
    shot->clear_depth = 1;
    shot->frame = studio_frame(studio, settings, &shot->resolved);
    return shot;
}

void shot_make_blank(Shot *shot) {
    int width = shot->frame.lens.width, height = shot->frame.lens.height;
    shot->color = image_create(width, height, COLOR_BACKGROUND);
    shot->depth = depth_image_create(width, height, 1);
    shot->visible = int_image_create(width, height, NO_TRIANGLE);
}

void shot_bind(const Shot *shot) {
    settings_bind(&shot->resolved);
}

static Stage *draw_on_spare_stage(Studio *studio, const Settings *settings) {
    stage_forget(studio->spare_stage);
    stage_draw(studio->spare_stage, settings);
    return studio->spare_stage;
}

const Shot *shot_take(Studio *studio, const Settings *settings) {
    return stage_shot(draw_on_spare_stage(studio, settings));
}

Stage *shot_stage(const Shot *shot) {
    bool is_current = shot->stage && shot->stage->serial == shot->serial;
    return is_current ? shot->stage : draw_on_spare_stage(shot->studio, &shot->settings);
}

const void *shot_plan(const Shot *shot) {
    const Stage *stage = shot_stage(shot);
    return shot->studio->status == STATUS_OK ? stage->plan : NULL;
}

const Shot *shot_variant(const Shot *shot, const char *format, ...) {
    Text options = {0};
    va_list arguments;
    va_start(arguments, format);
    text_append_list(&options, format, arguments);
    va_end(arguments);
    Settings settings = shot->settings;
    settings_apply(&settings, text_string(&options));
    text_free(&options);
    const Shot *variant = shot_take(shot->studio, &settings);
    shot_bind(shot);
    return variant;
}

static bool bind_fresh_buffers(const Shot *shot) {
    Studio *studio = shot->studio;
    const Frame *frame = &shot->frame;
    TargetShape shape = {frame->lens.width, frame->lens.height,
                         .depth_format = frame->depth_format};
    Error error;
    shot_bind(shot);
    if (!target_reshape(&studio->scratch, shape, &error)) {
        studio_fail(studio, STATUS_BAD_INPUT, &error);
        return false;
    }
    gl_state_reset();
    target_clear(&studio->scratch, COLOR_BACKGROUND);
    return true;
}

Shot *shot_redraw(const Shot *shot, void (*draw)(const Frame *frame)) {
    Shot *other = shot_create(shot->studio, &shot->settings);
    other->frame = shot->frame;
    if (!bind_fresh_buffers(shot)) {
        shot_make_blank(other);
        return other;
    }
    stage_run(shot->studio, draw, &shot->frame, NULL);
    glGetFloatv(GL_DEPTH_CLEAR_VALUE, &other->clear_depth);
    other->color = target_read_color(&shot->studio->scratch);
    other->depth = target_read_depth(&shot->studio->scratch);
    return other;
}

long long shot_count_fragments(const Shot *shot, void (*draw)(const Frame *frame)) {
    if (!bind_fresh_buffers(shot)) {
        return 0;
    }
    GLuint query = fragment_count_begin();
    stage_run(shot->studio, draw, &shot->frame, NULL);
    return fragment_count_end(query);
}

static void destroy_reference(void *thing) {
    reference_destroy(thing);
}

const Reference *shot_reference(const Shot *shot, const Mesh *mesh, Pick pick) {
    Reference reference = reference_create(mesh, &shot->frame.lens, pick);
    return studio_keep(shot->studio, memory_copy(&reference, 1, sizeof reference),
                       destroy_reference);
}

Framing shot_framing(const Shot *shot) {
    Framing framing = shot->frame.scene->framing;
    if (shot->studio->lesson->fit) {
        shot_bind(shot);
        shot->studio->lesson->fit(shot->frame.scene, shot->frame.time, &framing);
    }
    return framing;
}

bool shot_is_covered(const Shot *shot, int x, int y) {
    // A fixed-point buffer stores 0 and 1 exactly, and rounds a clear value in between.
    float cleared = shot->clear_depth, depth = PIXEL(&shot->depth, x, y);
    return cleared == 0 || cleared == 1
               ? depth != cleared
               : fabsf(depth - cleared) > depth_format_step(shot->frame.depth_format, cleared);
}

int shot_count_covered(const Shot *shot) {
    int count = 0;
    for (int y = 0; y < shot->depth.height; y++) {
        for (int x = 0; x < shot->depth.width; x++) {
            count += shot_is_covered(shot, x, y);
        }
    }
    return count;
}

static void destroy_fragments(void *thing) {
    array_free((Fragments *)thing);
}

const Fragments *shot_history(const Shot *shot, int x, int y) {
    Studio *studio = shot->studio;
    Stage *stage = shot_stage(shot);
    HistoryProbe probe = history_probe_create(&studio->replay, &studio->scratch, x, y);
    if (stage_rewind(stage, &studio->scratch, false)) {
        stage_replay(stage, &probe.interceptor);
    }
    history_probe_end_scouting(&probe);
    if (stage_rewind(stage, &studio->replay, false)) {
        stage_replay(stage, &probe.interceptor);
    }
    array_free(&probe.group_reaches);
    return studio_keep(studio, memory_copy(&probe.fragments, 1, sizeof(Fragments)),
                       destroy_fragments);
}

// Each fragment multiplies its pixel by this, whatever its shader wrote. So any lesson's
// fragments can be counted, with its own shaders and its own use of the stencil.
static const float DIMMING = 0.99F;

static void draw_dimming(Interceptor *interceptor, Batch batch) {
    (void)interceptor;
    glEnable(GL_BLEND);
    glBlendEquation(GL_FUNC_ADD);
    glBlendFunc(GL_ZERO, GL_CONSTANT_COLOR);
    glBlendColor(DIMMING, DIMMING, DIMMING, 1);
    batch_draw(batch);
}

static void clear_all_but_color(Interceptor *interceptor, GLbitfield buffers) {
    (void)interceptor;
    glClear(buffers & ~(GLbitfield)GL_COLOR_BUFFER_BIT);
}

static void destroy_int_image(void *thing) {
    int_image_destroy(thing);
}

const IntImage *shot_overdraw(const Shot *shot) {
    Studio *studio = shot->studio;
    Stage *stage = shot_stage(shot);
    IntImage counts = int_image_create(shot->color.width, shot->color.height, 0);
    if (stage_rewind(stage, &studio->replay, true)) {
        stage_replay(stage, &(Interceptor){.draw = draw_dimming, .clear = clear_all_but_color});
        DepthImage dimmed = target_read_counts(&studio->replay);
        float left = 1;
        for (int i = 0, count = 0, end = PIXEL_COUNT(&counts); i < end; i++) {
            if (dimmed.pixels[i] != left) { // neighbours are mostly alike, and a logarithm is slow
                left = dimmed.pixels[i];
                count = (int)(logf(fmaxf(left, FLT_MIN)) / logf(DIMMING) + 0.5F);
            }
            counts.pixels[i] = count;
        }
        depth_image_destroy(&dimmed);
    }
    return studio_keep(studio, memory_copy(&counts, 1, sizeof counts), destroy_int_image);
}

// These are of the whole file and in its units, whatever a lesson made of the field.
static void measure_height_file(const Scene *scene, Measurements *list) {
    const char *const keys[] = {"rows", "columns", "min_height", "max_height"};
    for (int i = 0; i < COUNT_OF(keys); i++) {
        measurements_remove(list, keys[i]);
    }
    measure_count(list, "rows", "Rows", scene->file.rows);
    measure_count(list, "columns", "Columns", scene->file.columns);
    measure_number(list, "min_height", "Lowest", scene->file.lowest);
    measure_number(list, "max_height", "Highest", scene->file.highest);
    measure_count(list, "holes", scene->file.holes ? "Holes" : "", scene->file.holes);
    measure_count(list, "drawn_rows", "", scene->field.rows);
    measure_count(list, "drawn_columns", "", scene->field.columns);
}

const Measurements *shot_measure(const Shot *shot) {
    const Lesson *lesson = shot->studio->lesson;
    Measurements *list = studio_keep(shot->studio, memory_zeroed(1, sizeof *list), NULL);
    measurements_append(list, &shot->counts);
    shot_bind(shot);
    if (lesson->measure) {
        lesson->measure(shot, list);
    }
    if (lesson->algorithm) {
        algorithm_measure(shot, list);
    }
    if (shot->frame.scene->file.rows > 0) {
        measure_height_file(shot->frame.scene, list);
    }
    measure_count(list, "triangles", "Triangles", shot->frame.scene->triangle_count);
    measure_count(list, "steps", "", shot->step_count);
    return list;
}
