#include "tools/grader/submission.h"

#include "tools/grader/names.h"

#include "base/file.h"
#include "base/plain_text.h"
#include "base/workspace.h"
#include "tools/examiner/course.h"

#include <string.h>

enum { MOST_SOURCE_BYTES = 1 << 20, MOST_WARNINGS = 10 };

typedef struct {
    Submission *submission;
    Candidates *candidates; // for each lab
    Strings others;         // the files that are no lab
    size_t bytes;           // unpacked so far
    int entries;
    Error last_fault; // of a source in this zip. A password keeps them all unread for one reason
} Search;

static void warn_unread(Submission *submission, const char *file, const char *reason) {
    Text line = {0};
    if (submission->warnings.count < MOST_WARNINGS) {
        text_append(&line, "%s was not read: %s", file, reason);
        array_push(&submission->warnings, line.bytes);
    } else if (submission->warnings.count == MOST_WARNINGS) {
        array_push(&submission->warnings, string_copy("more files were not read"));
    }
}

// An entry is charged at the size that it claims, whether or not it then unpacks.
static bool charge(Search *search, const Listing *listing, const Item *item, size_t most_bytes,
                   Error *error) {
    if (listing->folder) {
        array_push(&search->submission->files_read, workspace_path(listing->folder, item->name));
        return true;
    }
    uint64_t size = listing->zip.entries.items[item->entry].size;
    if (size > most_bytes) {
        return true; // it will be refused unread
    }
    if (size > MOST_UNPACKED_BYTES - search->bytes) {
        return error_set(error, "with it, this submission unpacks to over the limit of %d MiB",
                         MOST_UNPACKED_BYTES >> 20);
    }
    search->bytes += (size_t)size;
    return true;
}

static void add_candidate(Search *search, const Listing *listing, const Item *item,
                          Candidate candidate, const LabEntry *entry) {
    Error error;
    if (!charge(search, listing, item, MOST_SOURCE_BYTES, &error) ||
        !listing_read(listing, item, MOST_SOURCE_BYTES, &candidate.source, &error)) {
        candidate.fault = string_copy(error.message);
        if (!strstr(error.message, "is empty") &&
            !string_equal(error.message, search->last_fault.message)) {
            warn_unread(search->submission, candidate.file, error.message);
            search->last_fault = error;
        }
    } else if (!plain_text_decode(&candidate.source)) {
        candidate.fault = string_copy("it is not plain text. Save it as UTF-8");
    }
    array_push(&search->candidates[entry - lab_catalog], candidate);
}

static void search_items(Search *search, const Listing *listing, const Items *items,
                         const char *prefix, int depth);

static void search_all(Search *search, const Listing *listing, const char *prefix, int depth) {
    Items items = {0};
    for (int i = 0; i < listing->items.count; i++) {
        array_push(&items, &listing->items.items[i]);
    }
    search->entries += listing->zip.entries.count;
    search->last_fault = (Error){""};
    search_items(search, listing, &items, prefix, depth);
    array_free(&items);
}

static void search_zip(Search *search, const Listing *outer, const Item *item, const char *file,
                       int depth) {
    Listing listing = {0};
    Error error;
    if (!zip_reader_is_available(&error)) {
        search->submission->lacks_libzip = true;
    } else if (depth == DEEPEST_ZIP) {
        error_format(&error, "zips may be nested only %d deep", DEEPEST_ZIP);
    } else if (charge(search, outer, item, MOST_UNPACKED_BYTES, &error) &&
               listing_open_item(&listing, outer, item, MOST_UNPACKED_BYTES, MOST_ZIP_ENTRIES,
                                 &error)) {
        error_format(&error, "with it, this submission's zips have over the limit of %s entries",
                     with_commas(MOST_ZIP_ENTRIES).text);
        if (search->entries + listing.zip.entries.count <= MOST_ZIP_ENTRIES) {
            char *prefix = workspace_path(file, "");
            search_all(search, &listing, prefix, depth + 1);
            free(prefix);
            error = (Error){""};
        }
    }
    if (*error.message) {
        warn_unread(search->submission, file, error.message);
        array_push(&search->others, string_copy(file));
    }
    listing_close(&listing);
}

typedef enum { PLACE_PLAIN, PLACE_BACKUPS, PLACE_CLUTTER } Place;

static Place place_of(const char *path) {
    Place place = PLACE_PLAIN;
    while (*path) {
        Slice name = path_next_name(&path);
        if (name_is_clutter(name)) {
            return PLACE_CLUTTER;
        }
        place = slice_is(name, "backups") ? PLACE_BACKUPS : place;
    }
    return place;
}

static void search_items(Search *search, const Listing *listing, const Items *items,
                         const char *prefix, int depth) {
    // Zips come last, so that one which uses up the limits costs no lab that lies beside it.
    for (int i = 0; i < 2 * items->count; i++) {
        const Item *item = items->items[i % items->count];
        Place place = place_of(item->name);
        bool is_zip = path_is_zip(item->name), is_loose = false;
        if (place == PLACE_CLUTTER || !*item->name || is_zip != (i >= items->count)) {
            continue;
        }
        Text file = {0};
        text_append(&file, "%s%s", prefix, item->name);
        bool is_folder = file.bytes[file.length - 1] == '/', is_wanted = place == PLACE_PLAIN;
        const LabEntry *entry = lab_of_name(path_last_name(item->name), &is_loose);
        if (is_wanted && is_folder && item->fault) {
            warn_unread(search->submission, file.bytes, item->fault);
        } else if (is_wanted && is_zip) {
            search_zip(search, listing, item, file.bytes, depth);
        } else if (is_wanted && entry && !is_folder) {
            Candidate found = {string_copy(file.bytes), .modified = item->modified,
                               .is_loose = is_loose};
            add_candidate(search, listing, item, found, entry);
        } else if (!is_folder) {
            array_push(&search->others, string_copy(file.bytes));
            search->submission->has_course |= slice_is(path_last_name(item->name), COURSE_COPY);
            if (slice_is(file_extension(item->name), "rar|7z|tar|gz|tgz|xz|bz2|zst")) {
                warn_unread(search->submission, file.bytes, "only zip files are opened");
            }
        }
        text_free(&file);
    }
}

static bool has_many_owners(const Search *search) {
    Stamp first = {0};
    for (int lab = 0; lab < lab_count; lab++) {
        for (int i = 0; i < search->candidates[lab].count; i++) {
            Stamp stamp = {0};
            for (const char *path = search->candidates[lab].items[i].file;
                 *path && !stamp.system;) {
                stamp = stamp_read(path_next_name(&path));
            }
            first = first.system ? first : stamp;
            if (stamp.system && !stamp_has_same_owner(&first, &stamp)) {
                return true;
            }
        }
    }
    return false;
}

static void conclude(Search *search) {
    Submission *submission = search->submission;
    submission->has_many_owners = has_many_owners(search);
    submission->choices = memory_zeroed(lab_count, sizeof(Choice));
    for (int i = 0; i < lab_count; i++) {
        submission->labs_found += search->candidates[i].count > 0;
        submission->choices[i] = choice_make(&lab_catalog[i], &search->candidates[i]);
    }
    if (submission->labs_found == 0 && (search->others.count || !submission->warnings.count)) {
        Text line = {0};
        text_append(&line, "no lab was found. It holds ");
        text_append_some(&line, &search->others);
        array_push(&submission->warnings, line.bytes);
    }
    free(search->candidates);
    strings_free(&search->others);
}

void submission_gather(Submission *submission, const Listing *listing, const Items *items,
                       const char *prefix) {
    Search search = {submission, memory_zeroed(lab_count, sizeof(Candidates))};
    search_items(&search, listing, items, prefix, 0);
    conclude(&search);
}

Submission submission_open(const char *path) {
    Slice name = path_last_name(path);
    Stamp stamp = stamp_read(name);
    bool is_named = stamp.system == SYSTEM_MOODLE; // the others make no folders
    Submission submission = {string_copy(path), slice_copy(is_named ? stamp.student : name),
                             is_named && stamp.id.start ? slice_copy(stamp.id) : NULL};
    Search search = {&submission, memory_zeroed(lab_count, sizeof(Candidates))};
    bool is_zip = !workspace_exists(path);
    Listing listing;
    Error error;
    if (is_zip ? listing_open_zip(&listing, path, MOST_ZIP_ENTRIES, &error)
               : listing_open_folder(&listing, path, false, &error)) {
        search_all(&search, &listing, "", is_zip);
    } else {
        warn_unread(&submission, path, error.message);
    }
    conclude(&search);
    listing_close(&listing);
    return submission;
}

void submission_destroy(Submission *submission) {
    for (int i = 0; i < lab_count; i++) {
        choice_destroy(&submission->choices[i]);
    }
    free(submission->choices);
    free(submission->path);
    free(submission->student);
    free(submission->id);
    strings_free(&submission->warnings);
    strings_free(&submission->files_read);
}
