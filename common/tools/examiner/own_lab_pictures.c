#include "tools/examiner/own_lab_pictures.h"

#include "base/file.h"
#include "base/source_text.h"
#include "base/workspace.h"
#include "image/decode.h"
#include "image/encode.h"
#include "tools/examiner/own_lab_likeness.h"

enum { COLUMNS = 10, MOST_PICTURES = 99, MOST_FILE_BYTES = 1 << 21 };

static Phrase file_of(int seed) {
    return phrase("expected-%d.png", seed);
}

static bool read_image(const char *folder, OwnPicture *picture, Error *error) {
    char *path = workspace_path(folder, file_of(picture->seed).text);
    Text file = {0};
    Error why;
    Image *image = &picture->image;
    bool ok = file_read(path, MOST_FILE_BYTES, &file, error) &&
              (png_decode(&file, image, &why) ||
               error_set(error, "cannot read %s: %s", path, why.message));
    if (ok && (image->width != OWN_PICTURE_SIDE || image->height != OWN_PICTURE_SIDE)) {
        image_destroy(image);
        ok = error_set(error, "%s is not %d pixels square", path, OWN_PICTURE_SIDE);
    }
    text_free(&file);
    free(path);
    return ok;
}

static bool read_row(Slice line, OwnPicture *picture) {
    double n[COLUMNS];
    for (int i = 0; i < COLUMNS; i++) {
        if (!slice_to_number(slice_next_word(&line), '.', &n[i])) {
            return false;
        }
    }
    picture->camera = (Camera){{n[1], n[2], n[3]}, {n[4], n[5], n[6]}, n[7], n[8], n[9]};
    return n[0] == picture->seed && n[0] <= MOST_PICTURES && slice_length(slice_trim(line)) == 0;
}

bool own_pictures_read(OwnPictures *pictures, const char *folder, Error *error) {
    char *path = workspace_path(folder, OWN_PICTURES_LIST);
    Text list = {0};
    Error why;
    bool ok = source_text_read(path, &list, &why);
    for (LineReader lines = line_reader_create(&list); ok && line_reader_next(&lines);) {
        Slice line = slice_trim(lines.line);
        if (slice_length(line) > 0 && *line.start != '#') {
            OwnPicture picture = {pictures->all.count + 1};
            ok = read_row(line, &picture) ? read_image(folder, &picture, &why)
                                          : error_set(&why, "%s:%d: this is not seed %d's camera",
                                                      path, lines.number, picture.seed);
            array_push(&pictures->all, picture);
        }
    }
    ok = ok && (pictures->all.count > 0 || error_set(&why, "%s lists no picture", path));
    text_free(&list);
    free(path);
    return ok || error_set(error, "%s. Get this folder from your instructor again", why.message);
}

bool own_pictures_write(const OwnPictures *pictures, FolderDraft *draft, Error *error) {
    Text list = {0};
    text_append(&list, "# Each picture's seed, eye, target, field of view, near and far.\n");
    for (int i = 0; i < pictures->all.count; i++) {
        const OwnPicture *picture = &pictures->all.items[i];
        Camera c = picture->camera;
        text_append(&list, "%d  %.9g %.9g %.9g  %.9g %.9g %.9g  %.9g %.9g %.9g\n", picture->seed,
                    c.eye.x, c.eye.y, c.eye.z, c.target.x, c.target.y, c.target.z, c.fov, c.z_near,
                    c.z_far);
        if (!folder_draft_add(draft, file_of(picture->seed).text, png_encode(&picture->image),
                              error)) {
            text_free(&list);
            return false;
        }
    }
    return folder_draft_add(draft, OWN_PICTURES_LIST, list, error);
}

const OwnPicture *own_pictures_of_seed(const OwnPictures *pictures, int seed) {
    for (int i = 0; i < pictures->all.count; i++) {
        if (pictures->all.items[i].seed == seed) {
            return &pictures->all.items[i];
        }
    }
    return NULL;
}

// Another system may round differently as it fits the camera.
static bool is_same_camera(const Camera *a, const Camera *b) {
    const double slack = 1e-4;
    double reach = vec3_length(vec3_sub(a->eye, a->target));
    return vec3_length(vec3_sub(a->eye, b->eye)) <= slack * reach &&
           vec3_length(vec3_sub(a->target, b->target)) <= slack * reach &&
           fabs(a->fov / b->fov - 1) <= slack && fabs(a->z_near / b->z_near - 1) <= slack &&
           fabs(a->z_far / b->z_far - 1) <= slack && a->ortho == b->ortho;
}

Phrase own_pictures_lack(const OwnPictures *pictures, const Frame *frame) {
    const OwnPicture *picture = own_pictures_of_seed(pictures, frame->seed);
    if (!picture) {
        return phrase("Your instructor gave no picture for seed %d, only for seeds 1 to %d.",
                      frame->seed, pictures->all.count);
    }
    return is_same_camera(&picture->camera, &frame->lens.camera)
               ? (Phrase){""}
               : phrase("Your instructor gave no picture for this camera, only for the one that "
                        "the lab opens with.");
}

Picture own_pictures_expected(const OwnPictures *pictures, const Frame *frame) {
    Picture picture = picture_create(OWN_PICTURE_SIDE, OWN_PICTURE_SIDE, COLOR_BACKGROUND);
    if (*own_pictures_lack(pictures, frame).text) {
        int_image_destroy(&picture.judged);
        picture.judged = int_image_create(OWN_PICTURE_SIDE, OWN_PICTURE_SIDE, 0);
    } else {
        image_destroy(&picture.color);
        picture.color = image_copy(&own_pictures_of_seed(pictures, frame->seed)->image);
        picture.background = background_of(&picture.color);
    }
    return picture;
}
