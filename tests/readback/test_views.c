// Every view of every lesson shows something of its own, and can be drawn one pixel large, and with
// nothing in sight.
#include "front/context/context.h"
#include "harness/session/session.h"
#include "harness/views/views.h"
#include "image/compare.h"
#include "image/encode.h"
#include "tools/launcher/launcher.h"

#include <string.h>

extern const CatalogEntry course_lessons[];

static int faults;

static void expect(bool holds, const char *fault) {
    if (!holds) {
        printf("FAIL %s\n", fault);
        faults++;
    }
}

// The file that `hsr LESSON --headless --out` would write.
static Text draw(const Lesson *lesson, const char *view, const char *options, bool may_be_plain) {
    printf("%s --view %s %s\n", lesson->name, view, options);
    fflush(stdout); // in case of a crash
    Session *session = session_create(lesson);
    settings_apply(&session->settings, phrase("--view %s %s", view, options).text);
    session_draw(session);
    session_develop(session, false);
    Error error = {""};
    expect(studio_take_failure(session->studio, &error) == STATUS_OK, error.message);
    const Image *image = &session->view;
    expect(may_be_plain ||
               image_count_color(image, image->pixels[0]) < image->width * image->height,
           "it is all one colour");
    Text png = png_encode(image);
    session_destroy(session);
    return png;
}

static void check_views_differ(const Lesson *lesson) {
    ARRAY(Text) files = {0};
    for (int i = 0; view_at(lesson, i); i++) {
        Text png = draw(lesson, view_at(lesson, i)->name, "--size 320x180", false);
        for (int k = 0; k < i; k++) {
            const Text *other = &files.items[k];
            expect(png.length != other->length || memcmp(png.bytes, other->bytes, png.length) != 0,
                   phrase("it is the same as %s", view_at(lesson, k)->name).text);
        }
        array_push(&files, png);
    }
    expect(files.count > 0, "a lesson has no views");
    for (int i = 0; i < files.count; i++) {
        text_free(&files.items[i]);
    }
    array_free(&files);
}

static void check_extremes(const Lesson *lesson) {
    static const char *const formats[] = {"16", "24", "32f"};
    for (int i = 0; view_at(lesson, i); i++) {
        Phrase looking_away =
            phrase("--size 33x21 --eye 0,50,900 --target 0,90,999 --step 0 --depth-format %s",
                   formats[i % COUNT_OF(formats)]);
        Text smallest = draw(lesson, view_at(lesson, i)->name, "--size 1x1", true);
        Text empty = draw(lesson, view_at(lesson, i)->name, looking_away.text, true);
        text_free(&smallest);
        text_free(&empty);
    }
}

int main(void) {
    Error error;
    if (!context_create_headless(&error)) {
        return (int)error_report(&error, STATUS_NO_CONTEXT);
    }
    int checked = 0;
    for (const CatalogEntry *entry = course_lessons; entry->lesson; entry++, checked++) {
        Lesson lesson = *entry->lesson;
        lesson.files = entry->files;
        check_views_differ(&lesson);
        check_extremes(&lesson);
    }
    printf("%d lessons, %d faults\n", checked, faults);
    return faults > 0 || checked == 0;
}
