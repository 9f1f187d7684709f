#include "tools/examiner/own_lab.h"

#include "base/source_text.h"
#include "platform/files.h"
#include "tools/examiner/own_lab_judge.h"

#include <string.h>

enum { LONGEST_NAME = 40 };

static ARRAY(OwnLab *) opened;

OwnLab *own_lab_of(const LabEntry *entry) {
    for (int i = 0; i < opened.count; i++) {
        if (&opened.items[i]->lab == entry->lab) {
            return opened.items[i];
        }
    }
    return NULL;
}

static Phrase last_part(const char *path) {
    size_t end = strlen(path);
    while (end > 0 && path[end - 1] == '/') {
        end--;
    }
    size_t start = end;
    while (start > 0 && path[start - 1] != '/') {
        start--;
    }
    return phrase("%.*s", (int)(end - start), path + start);
}

bool own_lab_name(const char *folder, Phrase *name, Error *error) {
    *name = last_part(folder);
    char *real = *name->text == '.' ? os_real_path(folder) : NULL;
    *name = real ? last_part(real) : *name;
    free(real);
    size_t length = strspn(name->text, "abcdefghijklmnopqrstuvwxyz0123456789-");
    if (*name->text < 'a' || name->text[length] || length > LONGEST_NAME) {
        return error_set(error,
                         "%s: a lab's folder gives it its name, which is a small letter and then "
                         "up to %d small letters, digits and hyphens, as in depth-first",
                         folder, LONGEST_NAME - 1);
    }
    for (const LabEntry *entry = built_in_labs; entry->lab; entry++) {
        if (string_equal(entry->name, name->text)) {
            return error_set(error, "%s: hsr has a lab called %s, so give the folder another name",
                             folder, entry->name);
        }
    }
    return true;
}

static bool has_file(const char *folder, const char *name) {
    char *path = workspace_path(folder, name);
    bool has = workspace_has(path);
    free(path);
    return has;
}

static bool read_source(const char *folder, const char *name, Text *source, Error *error) {
    char *path = workspace_path(folder, name);
    bool ok = source_text_read(path, source, error);
    free(path);
    return ok;
}

// Where there is a solution, no picture that lies beside it is read.
static bool read_folder(OwnLab *own, Error *error) {
    const char *folder = own->folder;
    if (!has_file(folder, OWN_LAB_TEXT)) {
        return error_set(error, "%s is no lab's folder: %s. hsr lab new makes one", folder,
                         workspace_exists(folder) ? "it has no " OWN_LAB_TEXT
                                                  : "there is no such folder");
    }
    bool is_copy = !has_file(folder, OWN_LAB_SOLUTION) && has_file(folder, OWN_PICTURES_LIST);
    return own_lab_name(folder, &own->name, error) &&
           own_lab_text_read(folder, &own->text, error) &&
           read_source(folder, OWN_LAB_STARTER, &own->starter, error) &&
           (is_copy ? own_pictures_read(&own->pictures, folder, error)
                    : read_source(folder, OWN_LAB_SOLUTION, &own->solution, error));
}

bool own_lab_open(const char *folder, int number, LabEntry *entry, Error *error) {
    OwnLab *own = memory_zeroed(1, sizeof *own);
    array_push(&opened, own);
    own->folder = string_copy(folder);
    if (!read_folder(own, error)) {
        return false;
    }
    const OwnLabText *text = &own->text;
    const Lab *scene = text->scene->lab;
    own->lab = (Lab){.title = text->title,
                     .lesson = text->lesson,
                     .build = scene->build,
                     .judge = judge_by_own_pictures,
                     // The scene as it plainly looks, which tells what diagnoses apply.
                     .expect = scene->judge == judge_depth_state ? scene->expect : NULL,
                     .defaults = scene->defaults,
                     .paper = scene->paper,
                     .pictures = &own->pictures};
    if (strstr(own->starter.bytes, "\"lab_draw.h\"")) {
        own->own_gl = (OwnGl){scene->own_gl ? scene->own_gl->numbers : NULL, .lends_drawing = true};
        own->lab.own_gl = &own->own_gl;
    }
    for (int i = 0; i < HINT_COUNT; i++) {
        own->lab.hints[i] = text->hints[i];
    }
    own->file = phrase("%02d-%s.c", number, own->name.text);
    *entry = (LabEntry){&own->lab, number, own->name.text, own->file.text, 1, own->starter.bytes};
    return true;
}
