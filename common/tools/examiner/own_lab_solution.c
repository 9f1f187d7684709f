#include "tools/examiner/own_lab_solution.h"

#include "harness/session/assembly.h"
#include "image/compare.h"
#include "platform/files.h"
#include "tools/examiner/course.h"
#include "tools/examiner/examiner.h"
#include "tools/examiner/own_lab_likeness.h"

#include <string.h>

enum { HANDED_OUT_SEEDS = 3, FEWEST_JUDGED = 400 };

void own_lab_retell(const LabEntry *entry, const char *file, const char *verdict, Text *told) {
    char *path = workspace_path(own_lab_of(entry)->folder, file);
    for (const char *at; (at = strstr(verdict, entry->file)); verdict = at + strlen(entry->file)) {
        text_append(told, "%.*s%s", (int)(at - verdict), verdict, path);
    }
    size_t length = strlen(verdict);
    text_append_bytes(told, verdict, length - (length > 0 && verdict[length - 1] == '\n'));
    free(path);
}

static void refuse_too_little(const Shot *shot) {
    Coverage coverage = coverage_of(&shot->color);
    if (coverage.drawn == 0) {
        student_fail("it draws nothing that shows");
    } else if (coverage.judged < max_int(FEWEST_JUDGED, coverage.drawn / 2)) {
        student_fail("too little can be judged: %s of the %s pixels that it draws. A lab needs "
                     "half of them, and at least %d. Draw larger or plainer shapes",
                     with_commas(coverage.judged).text, with_commas(coverage.drawn).text,
                     FEWEST_JUDGED);
    }
}

// One picture must do for a scene's first frame and for its later ones.
static void refuse_changes(const Shot *shot) {
    for (int earlier = 0; earlier < TRIAL_COUNT && !student_failed(); earlier++) {
        const Shot *again = shot_variant(shot, "--earlier-frames %d", earlier);
        int count = image_count_differences(&shot->color, &again->color, 0);
        if (count > 0) {
            student_fail("it does not draw the same each time: %s pixels change %s",
                         with_commas(count).text,
                         earlier == 0 ? "from one run to the next"
                                      : "when other frames come first. Does draw() clear the "
                                        "buffers, and undo the state that it changes?");
        }
    }
}

// GL may snap a corner to 1/16 of a pixel, so the camera is turned by as much.
static void refuse_luck(const Shot *shot) {
    const Lens *lens = &shot->frame.lens;
    Camera c = lens->camera;
    double pixel = 2 * lens->half_height * vec3_length(vec3_sub(c.eye, c.target)) / lens->height;
    Vec3 to = vec3_along(c.target, vec3_add(lens->right, lens->up), pixel / 16);
    const Shot *turned = shot_variant(
        shot, "--eye %.17g,%.17g,%.17g --target %.17g,%.17g,%.17g --near %.17g --far %.17g",
        c.eye.x, c.eye.y, c.eye.z, to.x, to.y, to.z, c.z_near, c.z_far);
    IntImage wrong = wrong_pixels(&shot->color, &turned->color);
    int count = 0;
    for (int i = 0; i < PIXEL_COUNT(&wrong); i++) {
        count += wrong.pixels[i];
    }
    int_image_destroy(&wrong);
    if (count > 0) {
        student_fail("%s pixels are left to rounding, so a right answer could fail on another "
                     "driver: they change when the camera turns by 1/16 of a pixel. Do two "
                     "surfaces, or lines and their faces, fight over depth?",
                     with_commas(count).text);
    }
}

static void draw_picture(Studio *studio, int seed, OwnPictures *pictures) {
    Settings settings = settings_create(studio->schema, 0);
    settings_apply(&settings, phrase("--seed %d --earlier-frames 0", seed).text);
    const Shot *shot = shot_take(studio, &settings);
    void (*const refusals[])(const Shot *) = {refuse_too_little, refuse_changes, refuse_luck};
    for (int i = 0; i < COUNT_OF(refusals) && !student_failed(); i++) {
        refusals[i](shot);
    }
    if (!student_failed()) {
        array_push(&pictures->all,
                   (OwnPicture){seed, shot->frame.lens.camera, image_copy(&shot->color)});
    }
    studio_tidy(studio);
}

static Status blame_solution(const LabEntry *entry, int scene, Error *error) {
    const StudentLog *log = student_log();
    if (*log->outage.message) {
        *error = log->outage;
        return STATUS_BAD_INPUT;
    }
    Text told = {0};
    Phrase where = phrase("%s, with --seed %d: ", entry->file, (scene - 1) / TRIAL_COUNT + 1);
    bool is_named = strncmp(log->fault.bytes, entry->file, strlen(entry->file)) == 0;
    own_lab_retell(entry, OWN_LAB_SOLUTION,
                   scene      ? where.text
                   : is_named ? ""
                              : phrase("%s: ", entry->file).text,
                   &told);
    own_lab_retell(entry, OWN_LAB_SOLUTION, log->fault.bytes, &told);
    error_format(error, "%s", told.bytes);
    text_free(&told);
    return STATUS_FAILED;
}

Status own_lab_solve(const LabEntry *entry, int first_seed, int last_seed, Error *error) {
    OwnLab *own = own_lab_of(entry);
    if (!own->solution.length) {
        error_format(error,
                     "%s is a students' copy, with no " OWN_LAB_SOLUTION ". Use your own course "
                     "file and folders",
                     own->folder);
        return STATUS_BAD_INPUT;
    }
    int first = (first_seed - 1) * TRIAL_COUNT + 1, last = last_seed * TRIAL_COUNT;
    while (first <= last && own_pictures_of_seed(&own->pictures, first)) {
        first++;
    }
    if (first > last) {
        return STATUS_OK;
    }
    if (!student_build(lab_recipe(entry, &own->solution))) {
        return blame_solution(entry, 0, error);
    }
    LabLesson lesson;
    lab_lesson_init(&lesson, entry);
    lab_lesson_select(&lesson);
    Studio *studio = studio_create(&lesson.lesson);
    Status status = STATUS_OK;
    for (int scene = first; scene <= last && status == STATUS_OK; scene++) {
        draw_picture(studio, scene, &own->pictures);
        status = student_failed()                     ? blame_solution(entry, scene, error)
                 : studio_take_failure(studio, error) ? STATUS_BAD_INPUT
                                                      : STATUS_OK;
    }
    studio_destroy(studio);
    return status;
}

static bool is_within(const char *inner, const char *outer) {
    char *path = os_real_path(inner), *root = os_real_path(outer);
    size_t length = root ? strlen(root) : 0;
    bool is = path && root && strncmp(path, root, length) == 0 &&
              (path[length] == '/' || !path[length] || length == os_root_length(root));
    free(path);
    free(root);
    return is;
}

static bool make_ready(const LabEntry *entry, const char *students, Error *error) {
    const OwnLab *own = own_lab_of(entry);
    if (!own || !own->solution.length) {
        return true;
    }
    if (is_within(own->folder, students)) {
        return error_set(error,
                         "%s holds a solution, and is inside %s, which is for students. Give "
                         "init another folder",
                         own->folder, students);
    }
    bool ok = examiner_begin((ExamOptions){1, DEFAULT_TIME_LIMIT}, error) == STATUS_OK &&
              own_lab_solve(entry, 1, HANDED_OUT_SEEDS, error) == STATUS_OK;
    examiner_end();
    return ok;
}

static bool write_copy(const OwnLab *own, const char *students, Error *error) {
    char *folder = workspace_path(students, phrase(COURSE_OWN_LABS "/%s", own->name.text).text);
    FolderDraft draft;
    bool ok = folder_draft_begin(&draft, folder, error);
    if (ok) {
        Text starter = {0};
        text_append(&starter, "%s", own->starter.bytes);
        ok = folder_draft_add(&draft, OWN_LAB_STARTER, starter, error) &&
             folder_draft_add(&draft, OWN_LAB_TEXT, own_lab_text_format(&own->text), error) &&
             own_pictures_write(&own->pictures, &draft, error);
        ok = folder_draft_end(&draft, ok, error);
    }
    free(folder);
    return ok;
}

// Nothing is written until every solution has drawn.
bool own_labs_hand_out(const char *folder, Error *error) {
    bool ok = true;
    for (const LabEntry *entry = lab_catalog; ok && entry->lab; entry++) {
        ok = make_ready(entry, folder, error);
    }
    for (const LabEntry *entry = lab_catalog; ok && entry->lab; entry++) {
        ok = !own_lab_of(entry) || write_copy(own_lab_of(entry), folder, error);
    }
    return ok;
}
