// labs.html, and what its scripts read: a student's folder, and a list of the labs in it.
#include "tools/gallery/gallery.h"

#include "base/json.h"
#include "base/workspace.h"
#include "tools/examiner/course.h"
#include "tools/examiner/workbook.h"

#include <string.h>

#define STUDENTS_FOLDER "labs/folder/"
enum { COURSE_JSON_FORMAT = 1 };

bool gallery_has_labs(const Gallery *gallery) {
    return gallery->live && lab_count > 0;
}

bool gallery_adopt_course(const Gallery *gallery, Error *error) {
    if (!gallery->live) {
        return error_set(error, "--course chooses the site's labs, and they need --live");
    }
    return lab_count > 0 ? course_adopt(gallery->course, error)
                         : error_set(error, "--course: this program has no labs");
}

static bool add_students_folder(Gallery *gallery, Error *error) {
    Scratch scratch;
    bool ok = scratch_create(&scratch, error) &&
              workbook_create(scratch.path, gallery->course, &(int){0}, error) &&
              gallery_add_folder(gallery, scratch.path, STUDENTS_FOLDER, error);
    scratch_destroy(&scratch);
    return ok;
}

static void list_files(Json *json, const FolderDraft *site) {
    const char *start = "\n" STUDENTS_FOLDER;
    json_begin_array(json, "files");
    for (const char *name = text_string(&site->names); (name = strstr(name, start));) {
        name += strlen(start);
        json_string(json, NULL, phrase("%.*s", (int)strcspn(name, "\n"), name).text);
    }
    json_end_array(json);
}

// NULL if the site has no such lesson.
static const char *lesson_title(const Gallery *gallery, const char *name) {
    for (int i = 0; name && i < gallery->lessons.count; i++) {
        if (string_equal(gallery->lessons.items[i]->lesson->name, name)) {
            return gallery->lessons.items[i]->lesson->title;
        }
    }
    return NULL;
}

static void describe_lab(Json *json, const Gallery *gallery, const LabEntry *entry) {
    const Lab *lab = entry->lab;
    json_begin_object(json, NULL);
    json_number(json, "number", entry->number);
    json_string(json, "name", entry->name);
    json_string(json, "file", entry->file);
    json_string(json, "title", lab->title);
    json_string(json, "lesson", lab->lesson);
    json_string(json, "lesson_title", lesson_title(gallery, lab->lesson));
    json_number(json, "points", entry->points);
    json_begin_array(json, "hints");
    for (int i = 0; i < HINT_COUNT && lab->hints[i]; i++) {
        json_string(json, NULL, lab->hints[i]);
    }
    json_end_array(json);
    json_begin_array(json, "stages");
    for (int i = 0; i < lab_stage_count(lab); i++) {
        json_string(json, NULL, lab->stages[i].name);
    }
    json_end_array(json);
    json_end_object(json);
}

static bool add_course(Gallery *gallery, const char *title, Error *error) {
    Json json = {0};
    json_begin_object(&json, NULL);
    json_number(&json, "format", COURSE_JSON_FORMAT);
    json_string(&json, "title", title);
    list_files(&json, &gallery->site);
    json_begin_array(&json, "labs");
    for (const LabEntry *entry = lab_catalog; entry->lab; entry++) {
        describe_lab(&json, gallery, entry);
    }
    json_end_array(&json);
    json_end_object(&json);
    return folder_draft_add(&gallery->site, "labs/course.json", json.text, error);
}

static bool add_page(Gallery *gallery, const char *title, Error *error) {
    Text page = html_begin_page(GALLERY_KIND, title);
    html(&page,
         "<link rel=\"stylesheet\" href=\"labs/labs.css\">\n"
         "<script type=\"module\" src=\"labs/page.js\"></script>\n"
         "<nav class=\"bar\" aria-label=\"Site\"><span><a href=\"index.html\">All lessons</a>"
         "<i> / %s</i></span></nav>\n"
         "<main id=\"labs\">\n<h1>%s</h1>\n<p id=\"why-no-labs\" role=\"alert\"></p>\n"
         "<noscript>The labs need JavaScript.</noscript>\n</main>\n",
         title, title);
    return html_end_page(&gallery->site, "labs.html", page, error);
}

bool gallery_add_labs(Gallery *gallery, Error *error) {
    const char *title = *course_title() ? course_title() : "The labs";
    return !gallery_has_labs(gallery) ||
           (add_students_folder(gallery, error) && add_course(gallery, title, error) &&
            add_page(gallery, title, error));
}
