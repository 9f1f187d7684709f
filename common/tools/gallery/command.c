#include "tools/gallery/command.h"

#include "base/file.h"
#include "front/context/context.h"
#include "harness/lesson/slide.h"
#include "image/encode.h"
#include "tools/gallery/gallery.h"

enum { DEFAULT_STEPS = 16, MOST_STEPS = 1000 };

static Status add_cover(Gallery *gallery, const Lesson *lesson, const char *name, Error *error) {
    Image cover;
    Status status = gallery_cover(lesson, COVER_WIDTH * 2 / 3, COVER_HEIGHT * 2 / 3, &cover, error);
    if (status == STATUS_OK && !folder_draft_add(&gallery->site, name, png_encode(&cover), error)) {
        status = STATUS_BAD_INPUT;
    }
    image_destroy(&cover);
    return status;
}

// A slide's picture is the one on its lesson's page.
static Status add_card(Gallery *gallery, const Lesson *lesson, Text *page, Error *error) {
    Phrase name = phrase("%s/%s.png", lesson->name, lesson->slides ? "0-slide" : "cover");
    html(page,
         "<a class=\"card\" href=\"%s.html\"><img src=\"%s\" alt=\"\" loading=\"lazy\">\n"
         "<h3>%s</h3><p>%s</p></a>\n",
         lesson->name, name.text, lesson->title,
         lesson->slides ? lesson_slide(lesson, 0).claim : lesson->idea);
    return lesson->slides ? STATUS_OK : add_cover(gallery, lesson, name.text, error);
}

static bool is_chapter_edge(const Selection *lessons, int before, int after) {
    return before < 0 || after >= lessons->count ||
           !string_equal(lessons->items[before]->chapter, lessons->items[after]->chapter);
}

static Status add_index(Gallery *gallery, Error *error) {
    const Selection *lessons = &gallery->lessons;
    Text page = gallery_begin_page(gallery, "Hidden-surface removal");
    html(&page,
         "<main class=\"wide\">\n<header class=\"opening\">\n<h1>Hidden-surface removal</h1>\n"
         "<p class=\"lead\">Which surface does each pixel show? %s</p>\n",
         gallery->live ? "Each lesson runs in your browser, with nothing to install. Turn the "
                         "scene, break the method, and click a pixel to see why it has its colour."
                       : "Each lesson makes its point on a slide, and asks you to predict its "
                         "experiments. Every figure was measured.");
    html(&page,
         "<p class=\"ways\"><a class=\"primary\" href=\"%s.html?lecture=on\">Start the lecture</a>"
         "<a href=\"handout.html\">The handout</a>",
         gallery->live ? lessons->items[0]->lesson->name : "handout");
    if (gallery_has_labs(gallery)) {
        html(&page, "<a href=\"labs.html\">The labs</a>");
    }
    html(&page, "</p>\n<nav class=\"chips\" aria-label=\"Chapters\">");
    for (int i = 0; i < lessons->count; i++) {
        if (is_chapter_edge(lessons, i - 1, i)) {
            html(&page, "<a href=\"#%s\">%s</a>", lessons->items[i]->chapter,
                 chapter_title(lessons->items[i]).text);
        }
    }
    html(&page, "</nav>\n</header>\n");
    Status status = STATUS_OK;
    for (int i = 0; status == STATUS_OK && i < lessons->count; i++) {
        const CatalogEntry *entry = lessons->items[i];
        if (is_chapter_edge(lessons, i - 1, i)) {
            html(&page, "<h2 id=\"%s\">%s</h2>\n<div class=\"cards\">\n", entry->chapter,
                 chapter_title(entry).text);
        }
        status = add_card(gallery, entry->lesson, &page, error);
        if (is_chapter_edge(lessons, i, i + 1)) {
            html(&page, "</div>\n");
        }
    }
    gallery_append_checks(gallery, &page);
    html(&page, "<footer>The still pictures were drawn by hsr %s on %s.</footer>\n</main>\n",
         HSR_VERSION, (const char *)glGetString(GL_RENDERER));
    if (status != STATUS_OK) {
        text_free(&page);
        return status;
    }
    return html_end_page(&gallery->site, "index.html", page, error) ? STATUS_OK : STATUS_BAD_INPUT;
}

static Status write_site(Gallery *gallery, const char *folder, Error *error) {
    if (!html_begin_site(&gallery->site, GALLERY_KIND, folder, error)) {
        return STATUS_BAD_INPUT;
    }
    bool has_files = gallery_add_live_files(gallery, error) && gallery_add_labs(gallery, error);
    Status status = has_files ? STATUS_OK : STATUS_BAD_INPUT;
    for (int i = 0; status == STATUS_OK && i < gallery->lessons.count; i++) {
        print_progress(gallery->lessons.items[i]->lesson->name, i, gallery->lessons.count);
        status = gallery_add_lesson(gallery, i, error);
    }
    if (status == STATUS_OK && !gallery_add_handout(gallery, error)) {
        status = STATUS_BAD_INPUT;
    }
    text_free(&gallery->handout);
    status = status == STATUS_OK ? add_index(gallery, error) : status;
    if (!folder_draft_end(&gallery->site, status == STATUS_OK, error)) {
        return status == STATUS_OK ? STATUS_BAD_INPUT : status;
    }
    Text text = {0};
    text_append(&text, "The gallery is at %s/index.html\n", folder);
    return print_text(&text, error);
}

Status command_gallery_help(Error *error) {
    Text text = {0};
    text_append(
        &text,
        "Usage:\n"
        "  hsr gallery DIR [LESSON...] [--size WxH] [--steps N] [--live DIR] [--course FILE]\n"
        "      Write the lessons as a static site, with up to N steps on a slider.\n"
        "      With --live, add the WebAssembly build in that folder, so that they run,\n"
        "      and the labs: all of them, or those of the course\n"
        "  hsr gallery [LESSON...] --contact-sheet FILE.png\n"
        "      Draw them all in one picture\n");
    return print_text(&text, error);
}

Status command_gallery(int count, char *const *words, Error *error) {
    Gallery gallery = {.width = DEFAULT_WIDTH, .height = DEFAULT_HEIGHT};
    const char *size = NULL, *steps = NULL, *sheet = NULL;
    const Option options[] = {{"--size", &size},           {"--steps", &steps},
                              {"--live", &gallery.live},   {"--course", &gallery.course},
                              {"--contact-sheet", &sheet}, {0}};
    Parameter most_steps = {"steps", .integer = &gallery.most_steps, .min = 2, .max = MOST_STEPS};
    Words plain = {0};
    bool ok = arguments_read("gallery", count, words, options, &plain, error) &&
              argument_size(size, &gallery.width, &gallery.height, error) &&
              argument_parse(most_steps, steps, error) &&
              arguments_select(&plain, sheet ? 0 : 1, &gallery.lessons, error);
    const char *folder = plain.count > 0 ? plain.items[0] : NULL;
    if (ok && sheet) {
        ok = size || steps || gallery.live || gallery.course
                 ? error_set(error, "--contact-sheet takes no --size, --steps, --live or --course")
                 : file_check_writable(sheet, error);
    } else if (ok && !folder) {
        ok = error_set(error, "gallery needs a folder to write: hsr gallery DIR");
    } else if (ok && gallery.live) {
        ok = gallery_check_live(gallery.live, error);
    } else if (!steps) {
        gallery.most_steps = DEFAULT_STEPS; // a live page steps by itself, so it needs no slider
    }
    ok = ok && (!gallery.course || gallery_adopt_course(&gallery, error));
    Status status = !ok                               ? STATUS_BAD_INPUT
                    : !context_create_headless(error) ? STATUS_NO_CONTEXT
                    : sheet ? gallery_write_contact_sheet(&gallery.lessons, sheet, error)
                            : write_site(&gallery, folder, error);
    array_free(&plain);
    array_free(&gallery.lessons);
    return status;
}
