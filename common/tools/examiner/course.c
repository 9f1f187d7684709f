#include "tools/examiner/course.h"

#include "base/slice.h"
#include "base/source_text.h"
#include "platform/files.h"
#include "tools/examiner/own_lab.h"

#include <string.h>

enum { LONGEST_TITLE = 120 };

typedef struct {
    const char *path;
    LineReader lines;
    bool has_format;
    Text title;
    ARRAY(LabEntry) labs;
    ARRAY(int) line_of_lab;
} Reading;

static Phrase adopted_title;

static Phrase phrase_of(Slice slice) {
    return phrase("%.*s", (int)slice_length(slice), slice.start);
}

// A comment begins with a word that begins with #.
static Slice without_comment(Slice line) {
    Slice rest = line, word = slice_next_word(&rest);
    while (slice_length(word) && *word.start != '#') {
        word = slice_next_word(&rest);
    }
    return slice_trim((Slice){line.start, slice_length(word) ? word.start : line.end});
}

static Slice cut_last_word(Slice *words) {
    Slice last = {words->end, words->end};
    while (last.start > words->start && !is_space_or_tab(last.start[-1])) {
        last.start--;
    }
    *words = slice_trim((Slice){words->start, last.start});
    return last;
}

static bool read_format(Slice line, Error *error) {
    double format = 0;
    if (!slice_is(slice_next_word(&line), "format") ||
        !slice_to_number(slice_trim(line), '.', &format) || format < 1 || format != floor(format)) {
        return error_set(error, "a course file begins with the line 'format %d'", COURSE_FORMAT);
    }
    return format <= COURSE_FORMAT ||
           error_set(error, "this is format %g, and this hsr reads up to %d: use a newer one",
                     format, COURSE_FORMAT);
}

static bool read_title(Reading *reading, Slice words, Error *error) {
    if (reading->title.length) {
        return error_set(error, "the course has a title already");
    }
    for (const char *c = words.start; c < words.end;) {
        uint32_t code = utf8_next(&c);
        if (code == UTF8_REPLACEMENT) {
            return error_set(error, "the title is in some other encoding. Save the file as UTF-8");
        }
        bool is_control = code < ' ' || (code >= 0x7F && code < 0xA0);
        text_append(&reading->title, "%s", utf8_of(is_control ? ' ' : code).text);
    }
    return (reading->title.length > 0 && reading->title.length <= LONGEST_TITLE) ||
           error_set(error, "a title is from 1 to %d bytes long", LONGEST_TITLE);
}

// "2", "0.5" or "1/3".
static bool read_points(Slice word, double *points, Error *error) {
    const char *bar = memchr(word.start, '/', slice_length(word));
    double divisor = 1;
    if (!slice_to_number((Slice){word.start, bar ? bar : word.end}, '.', points) ||
        (bar && !slice_to_number((Slice){bar + 1, word.end}, '.', &divisor)) || divisor <= 0 ||
        *points < 0 || *points / divisor > MOST_POINTS) {
        return error_set(error, "points are a number from 0 to %d, such as 2, 0.5 or 1/3, not %s",
                         MOST_POINTS, slice_quoted(word).text);
    }
    *points = fabs(*points) / divisor; // not -0
    return true;
}

static bool add_lab(Reading *reading, LabEntry entry, double points, Error *error) {
    for (int i = 0; i < reading->labs.count; i++) {
        const LabEntry *earlier = &reading->labs.items[i];
        if (earlier->number == entry.number || string_equal(earlier->name, entry.name)) {
            return error_set(error, "lab %d, %s, is on line %d already", earlier->number,
                             earlier->name, reading->line_of_lab.items[i]);
        }
    }
    entry.points = points;
    array_push(&reading->labs, entry);
    array_push(&reading->line_of_lab, reading->lines.number);
    return true;
}

static bool add_built_in_labs(Reading *reading, Slice word, double points, Error *error) {
    LabList labs = {0};
    bool ok = labs_select(built_in_labs, phrase_of(word).text, &labs, error);
    for (int i = 0; ok && i < labs.count; i++) {
        ok = add_lab(reading, *labs.items[i], points, error);
    }
    array_free(&labs);
    return ok;
}

static bool add_own_lab(Reading *reading, Slice word, Slice folder, double points, Error *error) {
    double number = 0;
    if (!slice_to_number(word, '.', &number) || number != floor(number) || number < FIRST_OWN_LAB ||
        number > LAST_OWN_LAB) {
        return error_set(error, "a lab of your own is numbered from %d to %d, not %s",
                         FIRST_OWN_LAB, LAST_OWN_LAB, slice_quoted(word).text);
    }
    const char *slash = strrchr(reading->path, '/');
    Text path = {0};
    if (slash && os_root_length(folder.start) == 0) {
        text_append_bytes(&path, reading->path, (size_t)(slash + 1 - reading->path));
    }
    text_append_bytes(&path, folder.start, slice_length(folder));
    LabEntry entry;
    bool ok = own_lab_open(path.bytes, (int)number, &entry, error) &&
              add_lab(reading, entry, points, error);
    text_free(&path);
    return ok;
}

// The labs come first and the points last. Between them, an instructor's own lab has its folder,
// relative to `reading->path`, and its number is from FIRST_OWN_LAB to LAST_OWN_LAB.
static bool read_labs(Reading *reading, Slice line, Error *error) {
    Slice folder = line, labs = slice_next_word(&folder), last = cut_last_word(&folder);
    double points = 0;
    double number = 0;
    bool is_own = slice_to_number(labs, '.', &number) &&
                  (number >= FIRST_OWN_LAB || memchr(folder.start, '/', slice_length(folder)));
    if (is_own && !slice_length(folder)) {
        return error_set(error,
                         "a lab of your own has its number, its folder and its points, as in '101 "
                         "own/fog 2', and %s does not",
                         slice_quoted(line).text);
    }
    if (!slice_length(last) || (slice_length(folder) && !is_own)) {
        return error_set(error,
                         "a line has one lab or range and then its points, as in '1-8 2', "
                         "and %s does not",
                         slice_quoted(line).text);
    }
    return read_points(last, &points, error) &&
           (is_own ? add_own_lab(reading, labs, folder, points, error)
                   : add_built_in_labs(reading, labs, points, error));
}

static bool read_line(Reading *reading, Error *error) {
    Slice line = without_comment(reading->lines.line), rest = reading->lines.line;
    Slice first = slice_next_word(&rest);
    if (!slice_length(line)) {
        return true;
    }
    if (!reading->has_format) {
        reading->has_format = true;
        return read_format(line, error);
    }
    return slice_is(first, "format")  ? error_set(error, "the course has a format already")
           : slice_is(first, "title") ? read_title(reading, slice_trim(rest), error)
                                      : read_labs(reading, line, error);
}

// Text that is copied from a web page may have no-break spaces.
static void make_spaces_plain(Text *text) {
    size_t kept = 0;
    for (size_t i = 0; i < text->length; i++) {
        if (strncmp(&text->bytes[i], "\xC2\xA0", 2) == 0) {
            text->bytes[++i] = ' ';
        }
        text->bytes[kept++] = text->bytes[i];
    }
    if (kept < text->length) {
        text->bytes[text->length = kept] = '\0';
    }
}

bool course_adopt(const char *path, Error *error) {
    Text text = {0};
    if (!source_text_read(path, &text, error)) {
        text_free(&text);
        return false;
    }
    make_spaces_plain(&text);
    Reading reading = {path, line_reader_create(&text)};
    bool ok = true;
    while (ok && line_reader_next(&reading.lines)) {
        ok = read_line(&reading, error);
    }
    ok = ok && (reading.labs.count > 0 ||
                error_set(error, "the course ends with no labs. Add a line such as '1-8 2'"));
    if (ok) {
        lab_set_choose(reading.labs.items, reading.labs.count, "is not in this course");
        adopted_title = phrase("%s", text_string(&reading.title));
    } else {
        error_format(error, "%s, line %d: %s", path, max_int(reading.lines.number, 1),
                     error->message);
    }
    array_free(&reading.labs);
    array_free(&reading.line_of_lab);
    text_free(&reading.title);
    text_free(&text);
    return ok;
}

void course_forget(void) {
    lab_set_adopt(built_in_labs);
    adopted_title = (Phrase){""};
}

const char *course_title(void) {
    return adopted_title.text;
}

void course_append_copy(Text *text) {
    text_append(text, "# hsr lab init writes this file. Marks do not come from it.\nformat %d\n",
                COURSE_FORMAT);
    if (*adopted_title.text) {
        text_append(text, "title %s\n", adopted_title.text);
    }
    for (const LabEntry *entry = lab_catalog; entry->lab; entry++) {
        if (entry->starter) {
            text_append(text, "%d " COURSE_OWN_LABS "/", entry->number);
        }
        text_append(text, "%-20s %s\n", entry->name, shortest_number(entry->points).text);
    }
}
