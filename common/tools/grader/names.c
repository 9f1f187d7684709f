#include "tools/grader/names.h"

#include <ctype.h>
#include <string.h>

static int folded(char c) {
    return c == '_' || c == ' ' ? '-' : tolower((unsigned char)c);
}

// Cuts "_word" from the end, and returns the word. It is empty if there is no underscore.
static Slice cut_last_word(Slice *name) {
    for (const char *c = name->end; c > name->start; c--) {
        if (c[-1] == '_') {
            Slice word = {c, name->end};
            name->end = c - 1;
            return word;
        }
    }
    return (Slice){name->end, name->end};
}

// Name_id_assignsubmission_file, and then nothing, _ or _file.c. Other plug-ins replace "file".
static bool read_moodle(Slice name, Stamp *stamp) {
    Slice mark = slice_find(name, "_assignsubmission_");
    if (!mark.start) {
        return false;
    }
    Slice owner = {name.start, mark.start}, student = owner, rest = {mark.end, name.end};
    Slice id = cut_last_word(&student), gap = slice_find(rest, "_");
    rest.start = gap.start ? gap.end : name.end;
    *stamp = slice_fits(id, "#") ? (Stamp){SYSTEM_MOODLE, student, id, .rest = rest}
                                 : (Stamp){SYSTEM_MOODLE, owner, .rest = rest};
    return true;
}

// Title_user_attempt_2026-01-31-23-59-00, and then _file.c or .txt. "attempt" may be translated.
static bool read_blackboard(Slice name, Stamp *stamp) {
    Slice date = slice_find(name, "_#-#-#-#-#-#");
    if (!date.start) {
        return false;
    }
    Slice owner = {name.start, date.start}, rest = {date.end, name.end};
    Slice word = cut_last_word(&owner);
    bool has_file = slice_take(&rest, "_") || slice_fits(rest, ".txt");
    *stamp = (Stamp){SYSTEM_BLACKBOARD, owner, .attempt = date, .rest = rest};
    return slice_is(word, "attempt") ||
           (has_file && slice_find(owner, "_").start && !slice_find(word, "#").start &&
            !slice_find(owner, "_#_#_").start); // which is a dated file from Canvas
}

// name_LATE_user_upload_file.c, or name_user_text.html. Marked blind, it is anon_ID_upload_file.c.
static bool read_canvas(Slice name, Stamp *stamp) {
    Slice rest = name;
    *stamp = (Stamp){SYSTEM_CANVAS, .is_late = slice_take(&rest, "late_anon_")};
    if (stamp->is_late || slice_take(&rest, "anon_")) {
        Slice gap = slice_find(rest, "_");
        rest.start = gap.start ? gap.start : name.end;
        stamp->student = (Slice){slice_find(name, "anon_").start, rest.start};
    } else {
        Slice ids = slice_find(name, "_#_#_");
        ids = ids.start ? ids : slice_find(name, "_#_text.html");
        ids = ids.start ? ids : slice_find(name, "_#_link.html");
        if (!ids.start || ids.start == name.start) {
            return false;
        }
        stamp->id = slice_find(ids, "#");
        // In team_7_1234_5678_file.c, the short number belongs to the name.
        Slice after = {stamp->id.end, name.end}, upload = {ids.end, name.end};
        if (slice_length(stamp->id) <= 2 && slice_take(&after, "_#_#_") &&
            slice_length(slice_find(upload, "#")) > 2) {
            stamp->id = slice_find((Slice){stamp->id.end, name.end}, "#");
        }
        Slice student = stamp->student = (Slice){name.start, stamp->id.start - 1};
        stamp->is_late = slice_is(cut_last_word(&student), "late");
        stamp->student = stamp->is_late ? student : stamp->student;
        rest.start = stamp->id.end;
    }
    stamp->rest = rest;
    bool is_upload = slice_take(&stamp->rest, "_#_");
    stamp->attempt = (Slice){rest.start, stamp->rest.start};
    return is_upload || slice_is(rest, "_text.html|_link.html");
}

Stamp stamp_read(Slice name) {
    Stamp stamp;
    return read_moodle(name, &stamp) || read_blackboard(name, &stamp) || read_canvas(name, &stamp)
               ? stamp
               : (Stamp){.rest = name};
}

bool stamp_has_same_owner(const Stamp *a, const Stamp *b) {
    return a->system == b->system && slice_equal(a->student, b->student) &&
           slice_equal(a->id, b->id);
}

bool name_is_clutter(Slice name) {
    return (slice_starts_with(name, ".") && !slice_is(name, ".|..")) ||
           slice_is(name, "__macosx|thumbs.db|desktop.ini") ||
           slice_starts_with(stamp_read(name).rest, "._");
}

static bool cut_ending(Slice *name, const char *pattern) {
    enum { LONGEST_ENDING = 6 }; // " (999)"
    for (size_t back = 1; back <= LONGEST_ENDING && back < slice_length(*name); back++) {
        if (slice_fits((Slice){name->end - back, name->end}, pattern)) {
            name->end -= back;
            return true;
        }
    }
    return false;
}

// Cuts the -1 or (1) of a second copy from a name, twice over, and returns a rank among copies.
static long cut_copy_number(Slice *name) {
    long rank = 0;
    for (int i = 0; i < 2; i++) {
        Slice whole = *name;
        if (cut_ending(name, "-#") || cut_ending(name, " (#)") || cut_ending(name, "+(#)") ||
            cut_ending(name, "(#)")) {
            Slice number = slice_find((Slice){name->end, whole.end}, "#");
            rank = rank / 10000 + 10000 * strtol(number.start, NULL, 10);
        }
    }
    return rank;
}

// Editors that hide extensions save a.c as a.c.txt or a.c.c.
static bool cut_c_extension(Slice *name) {
    return cut_ending(name, ".c.txt") || cut_ending(name, ".c.c") || cut_ending(name, ".c");
}

static bool begins_alike(Slice name, Slice start) {
    for (; start.start < start.end; start.start++, name.start++) {
        if (name.start == name.end || folded(*name.start) != folded(*start.start)) {
            return false;
        }
    }
    return true;
}

static const LabEntry *find_lab(const LabEntry *labs, Slice name, bool *is_loose) {
    if (!cut_c_extension(&name)) {
        return NULL;
    }
    for (const char *c = name.start; c < name.end; c++) {
        bool starts_number =
            isdigit((unsigned char)*c) && (c == name.start || !isdigit((unsigned char)c[-1]));
        for (const LabEntry *entry = labs; starts_number && entry->lab; entry++) {
            Slice stem = {entry->file, strchr(entry->file, '.')}, own = {c, name.end};
            // With a dot after it, it is one of those that hsr lab reset puts in backups/.
            if (begins_alike(own, stem) && !slice_find(own, ".").start) {
                cut_copy_number(&own);
                *is_loose = slice_length(own) != slice_length(stem);
                return entry;
            }
        }
    }
    return NULL;
}

static const LabEntry *find_stamped_lab(const LabEntry *labs, Slice name, bool *is_loose) {
    Stamp stamp = stamp_read(name);
    const LabEntry *entry = find_lab(labs, stamp.rest, is_loose);
    // lab_1_01_enable_test.c only looks like Canvas's.
    return entry || stamp.system != SYSTEM_CANVAS ? entry : find_lab(labs, name, is_loose);
}

const LabEntry *lab_of_name(Slice name, bool *is_loose) {
    return find_stamped_lab(lab_catalog, name, is_loose);
}

bool name_is_a_lab(Slice name) {
    bool is_loose = false;
    return lab_of_name(name, &is_loose) || find_stamped_lab(built_in_labs, name, &is_loose);
}

// Both dates and numbers are in order by length, and then by their characters.
static int compare_numerals(Slice a, Slice b) {
    int longer = (int)slice_length(a) - (int)slice_length(b);
    return longer || !a.start || !b.start ? longer : memcmp(a.start, b.start, slice_length(a));
}

int path_compare_attempts(const char *a, const char *b) {
    while (*a && *b) {
        Stamp stamps[] = {stamp_read(path_next_name(&a)), stamp_read(path_next_name(&b))};
        if (stamps[0].system && stamps[1].system) {
            int order = compare_numerals(stamps[0].attempt, stamps[1].attempt);
            if (order || !stamp_has_same_owner(&stamps[0], &stamps[1])) {
                return stamp_has_same_owner(&stamps[0], &stamps[1]) ? order : 0;
            }
        }
        long ranks[2];
        for (int i = 0; i < 2; i++) {
            if (!cut_c_extension(&stamps[i].rest)) {
                cut_ending(&stamps[i].rest, ".zip");
            }
            ranks[i] = cut_copy_number(&stamps[i].rest);
        }
        // Numbers order only the copies of one name.
        if (!begins_alike(stamps[0].rest, stamps[1].rest) ||
            !begins_alike(stamps[1].rest, stamps[0].rest)) {
            return 0;
        }
        if (ranks[0] != ranks[1]) {
            return ranks[0] > ranks[1] ? 1 : -1;
        }
    }
    return 0;
}
