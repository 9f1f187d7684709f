#include "tools/gallery/gallery.h"

#include "harness/lesson/slide.h"
#include "image/encode.h"

typedef struct {
    Gallery *gallery;
    const Lesson *lesson;
    Session *session;
    Text text;
    Status status; // after a failure nothing more is drawn
    Error *error;
    Deck deck;
} Page;

// A session of its own, as the command under the picture would have.
static void start_experiment(Page *page, int experiment) {
    if (page->session) {
        session_destroy(page->session);
    }
    Session *session = page->session = session_create(page->lesson);
    session->settings.width = page->gallery->width;
    session->settings.height = page->gallery->height;
    session_start_experiment(session, experiment);
}

static void render(Page *page, bool measure) {
    if (page->status == STATUS_OK) {
        page->status = gallery_render(page->session, measure, page->error);
    }
}

// Renders the session's settings to a file, and returns its name.
static Phrase add_picture(Page *page, const char *stem, bool measure) {
    Phrase name = phrase("%s/%s.png", page->session->lesson->name, stem);
    render(page, measure);
    if (page->status == STATUS_OK &&
        !folder_draft_add(&page->gallery->site, name.text, png_encode(&page->session->view),
                          page->error)) {
        page->status = STATUS_BAD_INPUT;
    }
    return name;
}

static void append_image(Page *page, const char *name, const char *description) {
    html(&page->text, "<img src=\"%s\" width=\"%d\" height=\"%d\" alt=\"%s\" loading=\"lazy\">\n",
         name, page->gallery->width, page->gallery->height, description);
}

static void append_command(Page *page, const char *note) {
    Text command = {0};
    session_append_command(page->session, &command);
    html(&page->text, "<p class=\"command\"><code>%s</code>", text_string(&command));
    if (note && *note) {
        html(&page->text, "<span>sets <code>%s</code></span>", note);
    }
    html(&page->text, "</p>\n");
    text_free(&command);
}

// Timings are left out, so that the same command gives the same site.
static void append_measurements(Page *page, const Measurements *list) {
    html(&page->text, "<dl class=\"figures\">");
    for (int i = 0; i < list->count; i++) {
        if (*list->items[i].label && !list->items[i].is_timing) {
            html(&page->text, "<div><dt>%s</dt><dd>%s</dd></div>", list->items[i].label,
                 list->items[i].shown);
        }
    }
    html(&page->text, "</dl>\n");
}

static void add_step(Page *page, int step, int total, bool is_first_shown) {
    Session *session = page->session;
    settings_apply(&session->settings, phrase("--step %d", step).text);
    Phrase name = add_picture(page, phrase("%d-step-%d", session->experiment, step).text, false);
    html(&page->text, "<figure data-step=\"Step %s of %s\"%s>", with_commas(step).text,
         with_commas(total).text, is_first_shown ? "" : " hidden");
    append_image(page, name.text, session->picture->steps.last.text);
    append_command(page, NULL);
    html(&page->text, "</figure>\n");
}

// A figure for each of some evenly spaced steps, and for the one that the session is at. That one
// shows, until the script's slider picks another.
static void add_steps(Page *page) {
    Session *session = page->session;
    session_draw(session); // a failure here is reported with the first picture
    StepCounter steps = session->picture->steps;
    int own = steps.limit < 0 ? steps.total : min_int(steps.limit, steps.total);
    int count = min_int(steps.total, page->gallery->most_steps);
    html(&page->text, "<div class=\"steps\">\n");
    if (count == 0) {
        add_step(page, 0, 0, true);
    }
    for (int i = 0, last = -1; i < count; i++) {
        int step = 1 + (int)((long long)(steps.total - 1) * i / max_int(count - 1, 1));
        if (last < own && own < step) {
            add_step(page, own, steps.total, true);
        }
        add_step(page, step, steps.total, step == own);
        last = step;
    }
    html(&page->text,
         "<div class=\"slider\" hidden><button type=\"button\">Play</button>"
         "<input type=\"range\" aria-label=\"Step\"><output></output></div>\n</div>\n");
}

static void append_caption(Page *page, int number) {
    if (number > 0) {
        const Experiment *experiment = &page->lesson->experiments[number - 1];
        html(&page->text, "<h2><b>%d</b> %s</h2>\n<p>%s</p>\n", number, experiment->title,
             session_look_for(page->session));
    }
}

// The experiment in its own view. Returns whether it has a slider.
static bool add_own_view(Page *page, int number) {
    const Experiment *experiment = number ? &page->lesson->experiments[number - 1] : NULL;
    start_experiment(page, number);
    Session *session = page->session;
    bool has_slider =
        page->gallery->most_steps > 0 && string_equal(session_view(session)->name, "steps");
    if (has_slider) {
        render(page, true);
        Measurements measured = session->measurements;
        int step = page->status == STATUS_OK ? session->shot->step : 0;
        add_steps(page);
        append_caption(page, number);
        html(&page->text, "<p class=\"quiet\">Measured at step %s:</p>\n", with_commas(step).text);
        append_measurements(page, &measured);
    } else if (page->gallery->live && page->lesson->slides) { // the live page draws this one
        append_caption(page, number);
        append_command(page, experiment ? experiment->options : NULL);
    } else {
        Phrase name = add_picture(page, phrase("%d", number).text, true);
        append_image(page, name.text, experiment ? experiment->title : page->lesson->title);
        append_caption(page, number);
        append_measurements(page, &session->measurements);
        append_command(page, experiment ? experiment->options : NULL);
    }
    return has_slider;
}

static void append_slide(Page *page, int number, const char *view) {
    html(&page->text, "<div class=\"page %s\">", view);
    deck_append_page(&page->text, &page->deck, page->lesson, number, view);
    html(&page->text, "</div>\n");
}

// 0 is the lesson as it opens. All that follows a question is folded. Returns whether it has a
// slider.
static bool add_experiment(Page *page, int number) {
    bool asks = lesson_slide(page->lesson, number).question;
    html(&page->text, "<section id=\"experiment-%d\">\n", number);
    if (asks) {
        append_slide(page, number, "question");
        html(&page->text, "<details class=\"reveal\"><summary>The answer</summary>\n");
        append_slide(page, number, "answer");
    }
    if (page->lesson->slides) {
        append_slide(page, number, "slide");
        html(&page->text, "<details class=\"fold explore\"><summary>Explore</summary>\n");
    }
    bool has_slider = add_own_view(page, number);
    for (int open = asks + (page->lesson->slides != NULL); open > 0; open--) {
        html(&page->text, "</details>\n");
    }
    html(&page->text, "</section>\n");
    return has_slider;
}

// One section shows at a time. An algorithm gets a slider even if none of its experiments opens on
// its steps: the result is whether that took a section of its own.
static bool add_stills(Page *page) {
    bool needs_slider =
        page->gallery->most_steps > 0 && (page->lesson->algorithm || page->lesson->step_count);
    html(&page->text, "<div id=\"stills\">\n");
    for (int number = 0; number <= lesson_experiment_count(page->lesson); number++) {
        needs_slider &= !add_experiment(page, number);
    }
    if (needs_slider) {
        start_experiment(page, 0);
        settings_apply(&page->session->settings, "--view steps");
        html(&page->text, "<section id=\"steps\">\n");
        add_steps(page);
        html(&page->text, "</section>\n");
    }
    html(&page->text, "<p id=\"why-still\" role=\"status\">");
    if (page->gallery->live) {
        html(&page->text, "<noscript>These are still pictures, because the live lesson needs "
                          "JavaScript.</noscript>");
    } else {
        html(&page->text,
             "These are still pictures. To turn, click and change one, run its command.");
    }
    html(&page->text, "</p>\n</div>\n");
    return needs_slider;
}

static void append_options(Page *page) {
    Schema *schema = page->session->studio->schema;
    Settings defaults = settings_create(schema, 0);
    html(&page->text, "<details id=\"options\" class=\"fold\"><summary>Options</summary>\n<dl>\n");
    for (int i = 0; i < schema->count; i++) {
        const Parameter *parameter = &schema->parameters[i];
        if (i < schema->own_count || string_equal(parameter->name, "view")) {
            html(&page->text, "<dt><code>--%s</code> <code class=\"values\">", parameter->name);
            for (const char *c = parameter_placeholder(parameter); *c; c++) {
                html(&page->text, *c == '|' ? "%s<wbr/>" : "%s", phrase("%c", *c).text);
            }
            html(&page->text, "</code></dt><dd>%s. Default: <code>%s</code></dd>\n",
                 parameter->help, parameter_format(parameter, defaults.values[i]).text);
        }
    }
    html(&page->text,
         "</dl>\n<p class=\"quiet\"><code>%s --help</code> adds those for the scene, "
         "the camera and output.</p>\n</details>\n",
         schema_command(schema).text);
}

static void append_neighbours(Page *page, int index) {
    const Selection *lessons = &page->gallery->lessons;
    const CatalogEntry *entry = lessons->items[index];
    html(&page->text,
         "<nav class=\"bar\" aria-label=\"Lessons\"><span><a href=\"index.html\">All "
         "lessons</a><i> / </i>"
         "<a href=\"index.html#%s\">%s</a></span>",
         entry->chapter, chapter_title(entry).text);
    if (index > 0) {
        const Lesson *previous = lessons->items[index - 1]->lesson;
        html(&page->text, "<a rel=\"prev\" href=\"%s.html\" data-experiments=\"%d\">← %s</a>",
             previous->name, lesson_experiment_count(previous), previous->title);
    }
    if (index + 1 < lessons->count) {
        const Lesson *next = lessons->items[index + 1]->lesson;
        html(&page->text, "<a rel=\"next\" href=\"%s.html\">%s →</a>", next->name, next->title);
    }
    if (gallery_has_labs(page->gallery)) {
        html(&page->text, "<a class=\"to-labs\" href=\"labs.html\">Labs</a>");
    }
    html(&page->text, "</nav>\n");
}

static void append_experiments(Page *page, bool has_steps_section) {
    const Lesson *lesson = page->lesson;
    html(&page->text, "<nav id=\"experiments\" aria-label=\"Experiments\">\n<h2>Experiments</h2>\n"
                      "<ol>\n<li><a href=\"#experiment-0\"><b>0</b> As it opens</a></li>\n");
    for (int i = 0; lesson->experiments[i].title; i++) {
        html(&page->text, "<li><a href=\"#experiment-%d\"><b>%d</b> %s</a></li>\n", i + 1, i + 1,
             lesson->experiments[i].title);
    }
    if (has_steps_section) {
        html(&page->text,
             "<li class=\"still\"><a href=\"#steps\"><b>›</b> Step by step</a></li>\n");
    }
    html(&page->text, "</ol>\n</nav>\n");
}

Status gallery_add_lesson(Gallery *gallery, int index, Error *error) {
    const CatalogEntry *entry = gallery->lessons.items[index];
    const Lesson *lesson = entry->lesson;
    Page page = {gallery,   lesson, NULL, gallery_begin_page(gallery, lesson->title),
                 STATUS_OK, error};
    page.status = deck_create(gallery, lesson, &page.deck, error);
    append_neighbours(&page, index);
    html(&page.text,
         "<main class=\"lesson\" data-lesson=\"%s\">\n<h1>%s</h1>\n<div id=\"screen\">\n",
         lesson->name, lesson->title);
    bool has_steps_section = add_stills(&page);
    html(&page.text, "</div>\n<div id=\"side\">\n<p id=\"claim\">%s</p>\n",
         lesson->slides ? lesson_slide(lesson, 0).claim : lesson->idea);
    append_experiments(&page, has_steps_section);
    html(&page.text,
         "<p class=\"ways still\"><a id=\"still-lecture\" "
         "href=\"handout.html?lecture=on#%s-0-slide\">Lecture from here</a></p>\n",
         lesson->name);
    if (lesson->slides) {
        html(&page.text,
             "<details id=\"idea\" class=\"fold\"><summary>The idea</summary><p>%s</p></details>\n",
             lesson->idea);
    }
    append_options(&page);
    gallery_append_sources(&page.text, entry);
    gallery_append_checks(gallery, &page.text);
    html(&page.text, "</div>\n</main>\n");
    gallery_append_handout(gallery, index, &page.deck, &page.text);
    deck_destroy(&page.deck);
    session_destroy(page.session);
    if (page.status != STATUS_OK) {
        text_free(&page.text);
        return page.status;
    }
    return html_end_page(&gallery->site, phrase("%s.html", lesson->name).text, page.text, error)
               ? STATUS_OK
               : STATUS_BAD_INPUT;
}
