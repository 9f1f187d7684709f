// What the parts of the gallery share.
#pragma once

#include "tools/command/arguments.h"
#include "tools/html/html.h"

#include "harness/session/session.h"

#define GALLERY_KIND "hsr gallery"
enum { COVER_WIDTH = 960, COVER_HEIGHT = 540 }; // before shrinking, which smooths its edges

typedef struct {
    Selection lessons;
    int width, height;
    int most_steps;     // of a slider; 0 for no sliders
    const char *live;   // the folder of what makes the pages live, or NULL
    const char *course; // the file that chooses its labs, or NULL
    FolderDraft site;
    Text handout;   // of the lessons so far
    int page_count; // of their lecture
} Gallery;

// For each page of a lesson's lecture, the markup of its pictures and its words.
typedef ARRAY(Text) Deck;

// "depth-buffer" gives "Depth buffer".
Phrase chapter_title(const CatalogEntry *entry);
// Draws the session's settings, and makes the view.
Status gallery_render(Session *session, bool measure, Error *error);
// The picture that stands for a lesson, shrunk to this size: its slide, or else its `cover`.
Status gallery_cover(const Lesson *lesson, int width, int height, Image *cover, Error *error);

bool gallery_check_live(const char *folder, Error *error);
// Copies in all but its hidden files. `prefix` is "", or a folder of the site with its slash.
bool gallery_add_folder(Gallery *gallery, const char *folder, const char *prefix, Error *error);
bool gallery_add_live_files(Gallery *gallery, Error *error);
// A live page has its script, and a place for the button that runs the checks.
Text gallery_begin_page(const Gallery *gallery, const char *title);
void gallery_append_checks(const Gallery *gallery, Text *page);

bool gallery_has_labs(const Gallery *gallery);
bool gallery_adopt_course(const Gallery *gallery, Error *error);
bool gallery_add_labs(Gallery *gallery, Error *error);

// Draws the pages, wide and upright, and adds their pictures to the site.
Status deck_create(Gallery *gallery, const Lesson *lesson, Deck *deck, Error *error);
void deck_destroy(Deck *deck);
// The page that is this view of this experiment.
void deck_append_page(Text *page, const Deck *deck, const Lesson *lesson, int experiment,
                      const char *view);

// What the page of gallery->lessons.items[index] prints as. It also joins the course's handout.
void gallery_append_handout(Gallery *gallery, int index, const Deck *deck, Text *page);
bool gallery_add_handout(Gallery *gallery, Error *error);

// The page of gallery->lessons.items[index], and its pictures.
Status gallery_add_lesson(Gallery *gallery, int index, Error *error);
// The lesson's files, and those of the algorithms and shaders that they name.
void gallery_append_sources(Text *page, const CatalogEntry *entry);
// Every lesson in one picture.
Status gallery_write_contact_sheet(const Selection *lessons, const char *path, Error *error);
