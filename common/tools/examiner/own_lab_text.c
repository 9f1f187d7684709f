#include "tools/examiner/own_lab_text.h"

#include "base/slice.h"
#include "base/source_text.h"
#include "harness/session/options.h"

#include <string.h>

enum { FORMAT = 1, LONGEST_TITLE = 80, LONGEST_HINT = 1000, LONGEST_LESSON = 40 };

typedef struct {
    OwnLabText *text;
    bool has_format;
    int hint_count;
} Reading;

// It goes to a terminal as it is.
static bool is_printable(const char *words, Error *error) {
    while (*words) {
        uint32_t code = utf8_next(&words);
        if (code == UTF8_REPLACEMENT) {
            return error_set(error, "this line is not UTF-8. Save the file as that");
        }
        if ((code < ' ' && code != '\t') || (code >= 0x7F && code < 0xA0)) {
            return error_set(error, "this line has a control character");
        }
    }
    return true;
}

static bool keep(char **place, const char *key, const char *value, size_t longest, Error *error) {
    if (*place) {
        return error_set(error, "there is a %s already", key);
    }
    if (strlen(value) > longest) {
        return error_set(error, "a %s may have at most %d bytes", key, (int)longest);
    }
    *place = string_copy(value);
    return true;
}

static bool read_format(Slice key, const char *value, Error *error) {
    double format = 0;
    if (!slice_is(key, "format") || !numbers_parse(value, ',', &format, 1) || format < 1 ||
        format != floor(format)) {
        return error_set(error, "the first line must be 'format %d'", FORMAT);
    }
    return format <= FORMAT ||
           error_set(error, "it is of format %g, and this hsr reads up to %d: use a newer one",
                     format, FORMAT);
}

static bool read_scene(OwnLabText *text, const char *value, Error *error) {
    if (text->scene) {
        return error_set(error, "there is a scene already");
    }
    Text names = {0};
    for (const LabEntry *entry = built_in_labs; entry->lab; entry++) {
        if (!entry->lab->caller) {
            text->scene = string_equal(value, entry->name) ? entry : text->scene;
            text_append(&names, "%s%s", names.length ? ", " : "", entry->name);
        }
    }
    bool ok = text->scene || error_set(error, "the scene is that of one of %s; not '%.40s'",
                                       text_string(&names), value);
    text_free(&names);
    return ok;
}

static bool read_lesson(OwnLabText *text, const char *value, int line, Error *error) {
    text->lesson_line = line;
    return value[strspn(value, "abcdefghijklmnopqrstuvwxyz0123456789-")]
               ? error_set(error, "the lesson is one name from hsr list, not '%.40s'", value)
               : keep(&text->lesson, "lesson", value, LONGEST_LESSON, error);
}

static bool read_pair(Reading *reading, Slice key, const char *value, int line, Error *error) {
    static const char *const keys[] = {"title", "lesson", "scene", "hint"};
    OwnLabText *text = reading->text;
    if (!reading->has_format) {
        reading->has_format = true;
        return read_format(key, value, error);
    }
    Phrase word = phrase("%.*s", (int)slice_length(key), key.start);
    if (!slice_is(key, "title|lesson|scene|hint")) {
        return error_set(error, "a line begins with title, lesson, scene or hint, not %s.%s",
                         slice_quoted(key).text,
                         suggestion(word.text, "", keys, COUNT_OF(keys)).text);
    }
    if (!*value) {
        return error_set(error, "nothing follows '%s'", word.text);
    }
    if (slice_is(key, "hint")) {
        return reading->hint_count < HINT_COUNT
                   ? keep(&text->hints[reading->hint_count++], "hint", value, LONGEST_HINT, error)
                   : error_set(error, "a lab has %d hints, and this is one more", HINT_COUNT);
    }
    return slice_is(key, "title")   ? keep(&text->title, "title", value, LONGEST_TITLE, error)
           : slice_is(key, "scene") ? read_scene(text, value, error)
                                    : read_lesson(text, value, line, error);
}

static bool read_line(Reading *reading, Slice line, int number, Error *error) {
    line = slice_trim(line);
    if (slice_length(line) == 0 || *line.start == '#') {
        return true;
    }
    Text whole = {0};
    text_append_bytes(&whole, line.start, slice_length(line));
    Slice key = {whole.bytes, whole.bytes + strcspn(whole.bytes, " \t:")};
    const char *value = key.end + (*key.end == ':');
    bool ok = is_printable(whole.bytes, error) &&
              read_pair(reading, key, value + strspn(value, " \t"), number, error);
    text_free(&whole);
    return ok;
}

static bool is_complete(const Reading *reading, Error *error) {
    const OwnLabText *text = reading->text;
    const char *missing = !reading->has_format ? "format"
                          : !text->title       ? "title"
                          : !text->lesson      ? "lesson"
                          : !text->scene       ? "scene"
                                               : NULL;
    if (missing) {
        return error_set(error, "the file ends, and no line has given the %s", missing);
    }
    return reading->hint_count == HINT_COUNT ||
           error_set(error, "the file ends with %d of a lab's %d hints", reading->hint_count,
                     HINT_COUNT);
}

bool own_lab_text_read(const char *folder, OwnLabText *text, Error *error) {
    char *path = workspace_path(folder, OWN_LAB_TEXT);
    Text file = {0};
    bool ok = source_text_read(path, &file, error);
    if (ok) {
        Reading reading = {text};
        LineReader lines = line_reader_create(&file);
        Error why;
        while (ok && line_reader_next(&lines)) {
            ok = read_line(&reading, lines.line, lines.number, &why);
        }
        ok = (ok && is_complete(&reading, &why)) ||
             error_set(error, "%s:%d: %s", path, lines.number, why.message);
    }
    text_free(&file);
    free(path);
    return ok;
}

Text own_lab_text_format(const OwnLabText *text) {
    Text file = {0};
    text_append(&file, "format %d\ntitle %s\nlesson %s\nscene %s\n", FORMAT, text->title,
                text->lesson, text->scene->name);
    for (int i = 0; i < HINT_COUNT; i++) {
        text_append(&file, "hint %s\n", text->hints[i]);
    }
    return file;
}
