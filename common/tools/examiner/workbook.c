#include "tools/examiner/workbook.h"

#include "base/file.h"
#include "base/source_text.h"
#include "base/workspace.h"
#include "image/encode.h"
#include "platform/files.h"
#include "tools/examiner/course.h"
#include "tools/examiner/kit.h"
#include "tools/examiner/own_lab_solution.h"

#include <stdio.h>
#include <string.h>

bool lab_read_source(const char *folder, const LabEntry *entry, Text *source, Error *error) {
    char *path = workspace_path(folder, entry->file);
    bool ok = source_text_read(path, source, error);
    if (!ok) {
        const char *reason = strrchr(error->message, ':');
        if (!workspace_has(path) && workspace_exists(folder)) {
            error_format(error, "%s is missing", entry->file);
        } else if (reason) {
            error_format(error, "%s cannot be read%s", entry->file, reason);
        }
    }
    free(path);
    return ok;
}

// The number after `key` at the start of a line, or -1.
static double read_value(const char *path, const char *key) {
    Text text = {0};
    double value = -1;
    source_text_read(path, &text, &(Error){0});
    for (char *line = strtok(text.bytes, "\n"); line; line = strtok(NULL, "\n")) {
        size_t length = strlen(key);
        if (strncmp(line, key, length) == 0 && line[length] == ' ') {
            value = strtod(line + length, NULL);
        }
    }
    text_free(&text);
    return value;
}

static bool check_format(const char *folder, Error *error) {
    char *path = workspace_path(folder, WORKBOOK_MARKER);
    double format = workspace_has(path) ? read_value(path, "format") : WORKBOOK_FORMAT;
    if (format > WORKBOOK_FORMAT) {
        error_format(error, "%s says format %g, and this hsr reads up to %d: use a newer one", path,
                     format, WORKBOOK_FORMAT);
    } else if (!(format >= 1)) {
        error_format(error,
                     "%s has no line 'format N'. Delete it, and run hsr lab init on its folder",
                     path);
    }
    free(path);
    return format >= 1 && format <= WORKBOOK_FORMAT;
}

// FNV-1a, cut to the bits that a double holds.
static double fingerprint(const Text *source) {
    uint64_t hash = 0xCBF29CE484222325U;
    for (size_t i = 0; i < source->length; i++) {
        hash = (hash ^ (uint8_t)source->bytes[i]) * 0x100000001B3U;
    }
    return (double)((hash ^ hash >> 48) & 0xFFFFFFFFFFFFU);
}

static bool folder_has(const char *folder, const char *name) {
    char *path = workspace_path(folder, name);
    bool has = workspace_has(path);
    free(path);
    return has;
}

static bool adopt_course_of(const char *folder, Error *error) {
    course_forget();
    char *path = workspace_path(folder, COURSE_COPY);
    bool ok =
        !workspace_has(path) || course_adopt(path, error) ||
        error_set(error, "%s. For a fresh copy: hsr lab init DIR --course FILE", error->message);
    free(path);
    return ok;
}

bool workbook_prepare(const char *folder, const char *course, Error *error) {
    return check_format(folder, error) &&
           (course ? course_adopt(course, error) : adopt_course_of(folder, error));
}

typedef ARRAY(OutputFile) Files;

// Returns whether it was missing. `content` is taken over.
static bool add_if_missing(Files *files, const char *folder, const char *name, Text content) {
    bool missing = !folder_has(folder, name);
    if (missing) {
        array_push(files, (OutputFile){workspace_path(folder, name), content});
    } else {
        text_free(&content);
    }
    return missing;
}

// Of lab.h and README.txt, as 0.1.0 wrote them. A release adds those of the one before it.
static bool is_released_guide(const Text *text) {
    double print = fingerprint(text);
    return print == 0xA6648EFF54B3 || print == 0x88A82DCA0893;
}

// A guide is for reading, so an old one may be replaced, unless the student has written in it.
static void add_guide(Files *files, const char *folder, const char *name, Text *notes) {
    const EmbeddedFile *guide = embedded_find(lab_files, name);
    char *path = workspace_path(folder, name);
    Text content = {0}, present = {0};
    text_append_bytes(&content, guide->bytes, guide->size);
    source_text_read(path, &present, &(Error){0});
    bool is_old = is_released_guide(&present), is_missing = !workspace_has(path);
    bool is_current = string_equal(text_string(&present), content.bytes);
    if (!is_missing && !is_current) {
        text_append(notes,
                    is_old ? "%s is brought up to date\n"
                           : "%s is not as a release wrote it, so it stays. For today's, delete it "
                             "and run init again\n",
                    name);
    }
    if (is_missing || (is_old && !is_current)) {
        array_push(files, (OutputFile){path, content});
    } else {
        free(path);
        text_free(&content);
    }
    text_free(&present);
}

static void add_course(Files *files, const char *folder, const char *course) {
    char *path = workspace_path(folder, COURSE_COPY);
    if (file_is_same(path, course)) {
        free(path);
        return;
    }
    OutputFile copy = {path};
    course_append_copy(&copy.content);
    array_push(files, copy);
}

bool workbook_create(const char *folder, const char *course, int *added, Error *error) {
    if ((course && !own_labs_hand_out(folder, error)) || !workspace_make(folder, error)) {
        return false;
    }
    Files files = {0};
    *added = 0;
    for (const LabEntry *entry = lab_catalog; entry->lab; entry++) {
        Text starter = {0};
        lab_append_starter(entry, &starter);
        *added += add_if_missing(&files, folder, entry->file, starter);
    }
    if (course) {
        add_course(&files, folder, course);
    }
    Text notes = {0};
    add_guide(&files, folder, "lab.h", &notes);
    add_guide(&files, folder, "lab_gl.h", &notes);
    add_guide(&files, folder, "lab_draw.h", &notes);
    add_guide(&files, folder, "README.txt", &notes);
    Text marker = {0};
    text_append(&marker, "format %d\nThis file marks a folder of labs for hsr.\n", WORKBOOK_FORMAT);
    add_if_missing(&files, folder, WORKBOOK_MARKER, marker);

    bool ok = files.count == 0 || files_write(files.items, files.count, error);
    for (int i = 0; i < files.count; i++) {
        char *path = NULL; // it is const only to files_write()
        memcpy(&path, &files.items[i].path, sizeof path);
        free(path);
        text_free(&files.items[i].content);
    }
    if (ok) {
        notice_each_line(folder, &notes);
    }
    text_free(&notes);
    array_free(&files);
    return ok;
}

static bool is_from_first_release(const char *folder) {
    for (const LabEntry *entry = built_in_labs; entry->lab; entry++) {
        if (entry->number > FIRST_RELEASE_LABS && folder_has(folder, entry->file)) {
            return false;
        }
    }
    return !folder_has(folder, COURSE_COPY);
}

bool workbook_open_folder(Workbook *book, const char *folder, Error *error) {
    *book = (Workbook){string_copy(folder)};
    if (!check_format(folder, error) || !adopt_course_of(folder, error)) {
        return false;
    }
    if (is_from_first_release(folder)) {
        book->labs_to_add = lab_count - FIRST_RELEASE_LABS;
        lab_set_choose(built_in_labs, FIRST_RELEASE_LABS,
                       "is newer than this folder. hsr lab init adds it");
    }
    return true;
}

bool workbook_open(Workbook *book, Error *error) {
    char *folder = workspace_find_above(WORKBOOK_MARKER);
    if (!folder) {
        return error_set(error,
                         "this is not a folder of labs: it has no %s. Go into yours, or "
                         "make one with hsr lab init DIR",
                         WORKBOOK_MARKER);
    }
    bool ok = workbook_open_folder(book, folder, error);
    free(folder);
    return ok;
}

void workbook_offer_more(const Workbook *book) {
    if (book->labs_to_add > 0) {
        Text folder = {0};
        text_append_shell_word(&folder, book->folder);
        notice("hsr lab init %s adds %d more lab%s, and keeps your work", folder.bytes,
               book->labs_to_add, book->labs_to_add == 1 ? "" : "s");
        text_free(&folder);
    }
}

void workbook_close(Workbook *book) {
    free(book->folder);
    book->folder = NULL;
}

// The path of a file in a subfolder, or NULL if that had to be made and could not be.
static char *path_in(const Workbook *book, const char *subfolder, const char *name, Error *make) {
    char *folder = workspace_path(book->folder, subfolder);
    char *path = !make || workspace_make(folder, make) ? workspace_path(folder, name) : NULL;
    free(folder);
    return path;
}

// An instructor may change a lab's pictures, and an old verdict then no longer holds.
static double fingerprint_check(const LabEntry *entry, const Text *source) {
    const OwnPictures *pictures = entry->lab->pictures;
    double print = fingerprint(source);
    for (int i = 0; pictures && i < min_int(pictures->all.count, TRIAL_COUNT); i++) {
        const Image *image = &pictures->all.items[i].image;
        print += fingerprint(&(Text){(char *)image->pixels, PIXEL_COUNT(image) * sizeof(Color)});
    }
    return print;
}

typedef struct {
    double hints, checked, passed; // `checked` is the fingerprint of what was
} Note;

static Note read_note(const Workbook *book, const LabEntry *entry) {
    char *path = path_in(book, ".hsr", entry->name, NULL);
    Note note = {read_value(path, "hints"), read_value(path, "checked"),
                 read_value(path, "passed")};
    free(path);
    return note;
}

static void write_note(const Workbook *book, const LabEntry *entry, Note note) {
    Error ignored;
    char *path = path_in(book, ".hsr", entry->name, &ignored);
    Text text = {0};
    text_append(&text, "hints %.0f\nchecked %.0f\npassed %.0f\n", note.hints, note.checked,
                note.passed);
    if (path) {
        file_write(path, &text, &ignored);
    }
    text_free(&text);
    free(path);
}

LabState workbook_state(const Workbook *book, const LabEntry *entry) {
    Text source = {0}, starter = {0};
    lab_append_starter(entry, &starter);
    Note note = read_note(book, entry);
    LabState state = !lab_read_source(book->folder, entry, &source, &(Error){0}) ? LAB_MISSING
                     : string_equal(source.bytes, starter.bytes)                 ? LAB_NOT_STARTED
                     : note.checked != fingerprint_check(entry, &source)         ? LAB_UNCHECKED
                     : note.passed == 1                                          ? LAB_PASSED
                                                                                 : LAB_FAILING;
    text_free(&source);
    text_free(&starter);
    return state;
}

void workbook_note_verdict(const Workbook *book, const LabEntry *entry, const Text *source,
                           bool passed) {
    write_note(book, entry,
               (Note){workbook_hints_seen(book, entry), fingerprint_check(entry, source), passed});
}

int workbook_hints_seen(const Workbook *book, const LabEntry *entry) {
    return (int)clamp(read_note(book, entry).hints, 0, HINT_COUNT);
}

void workbook_note_hints(const Workbook *book, const LabEntry *entry, int seen) {
    Note note = read_note(book, entry);
    note.hints = seen;
    write_note(book, entry, note);
}

char *workbook_set_picture(const Workbook *book, const LabEntry *entry, const Image *image,
                           Error *error) {
    Phrase name = phrase("%02d-%s.png", entry->number, entry->name);
    char *path = path_in(book, "pictures", name.text, image ? error : NULL);
    if (path && !image) {
        os_remove_file(path);
    }
    Text png = path && image ? png_encode(image) : (Text){0};
    if (!png.length || !file_write(path, &png, error)) {
        free(path);
        path = NULL;
    }
    text_free(&png);
    return path;
}

// Moved and not copied, so that its bytes are kept whatever they are.
static bool move_to_backups(const Workbook *book, const LabEntry *entry, const char *path,
                            Text *backup, Error *error) {
    for (int copy = 1; !backup->length; copy++) {
        Phrase name = phrase("%02d-%s.%d.c", entry->number, entry->name, copy);
        char *free_path = path_in(book, "backups", name.text, error);
        if (!free_path) {
            return false;
        }
        text_append(backup, "%s", workspace_has(free_path) ? "" : free_path);
        free(free_path);
    }
    return os_rename(path, backup->bytes) ||
           error_set(error, "cannot move %s to %s", path, backup->bytes);
}

bool workbook_reset(const Workbook *book, const LabEntry *entry, Text *backup, Error *error) {
    char *path = workspace_path(book->folder, entry->file);
    Text starter = {0};
    lab_append_starter(entry, &starter);
    bool has_work = workspace_has(path) && workbook_state(book, entry) != LAB_NOT_STARTED;
    bool ok = !has_work || move_to_backups(book, entry, path, backup, error);
    if (ok && !file_write(path, &starter, error)) {
        ok = false;
        if (has_work) {
            os_rename(backup->bytes, path);
        }
    }
    if (ok) {
        workbook_set_picture(book, entry, NULL, error);
    }
    text_free(&starter);
    free(path);
    return ok;
}
