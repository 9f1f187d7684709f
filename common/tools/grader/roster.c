#include "tools/grader/roster.h"

#include "base/plain_text.h"
#include "tools/examiner/workbook.h"

#include <string.h>

static bool starts_with(Slice slice, Slice start) {
    size_t length = slice_length(start);
    return slice_length(slice) >= length &&
           slice_equal((Slice){slice.start, slice.start + length}, start);
}

static bool is_under(const Item *item, Slice folder) {
    return strncmp(item->name, folder.start, slice_length(folder)) == 0;
}

static void add_part(Roster *roster, Part part) {
    bool is_zip = !part.is_folder && path_is_zip(part.items->name);
    if (name_is_clutter(part.name)) {
        roster->has_own_work |= slice_is(part.name, ".git");
    } else if (part.owner.system || part.is_folder || is_zip) {
        if (!part.owner.system) {
            part.owner.student = (Slice){part.name.start, part.name.end - (is_zip ? 4 : 0)};
        }
        array_push(&roster->parts, part);
    } else {
        roster->has_own_work |= name_is_a_lab(part.name) || slice_is(part.name, WORKBOOK_MARKER);
        array_push(&roster->strays, string_copy(part.items->name));
    }
}

// No student is called ".." or "", as in ../name and /name. Alone, such a folder is a wrapper.
static void drop_odd_folders(Roster *roster) {
    int kept = 0, count = roster->parts.count;
    for (int i = 0; i < count; i++) {
        Part part = roster->parts.items[i];
        if (count > 1 && slice_is(part.name, "|.|..|backups")) {
            array_push(&roster->strays, string_copy(part.items->name));
        } else {
            roster->parts.items[kept++] = part;
        }
    }
    roster->parts.count = kept;
}

// Canvas gives each upload its own number, so labs_2026_1_ann/ and labs_2026_1_bo/ are not from it.
static void unmask_dated_folders(Roster *roster) {
    Part *last = NULL;
    Stamp last_owner = {0};
    for (Part *part = roster->parts.items; part < roster->parts.items + roster->parts.count;
         part++) {
        Stamp owner = part->owner;
        if (!part->is_folder || owner.system != SYSTEM_CANVAS) {
            continue;
        }
        if (last && stamp_has_same_owner(&owner, &last_owner) &&
            slice_equal(owner.attempt, last_owner.attempt)) {
            part->owner = (Stamp){.student = part->name};
            last->owner = (Stamp){.student = last->name};
        }
        last = part;
        last_owner = owner;
    }
}

// Blackboard's .txt begins "Name: Ann Lee (user)". The title is what precedes that user's name.
static Slice title_by_receipt(const Listing *listing, const Part *part) {
    Slice title = {0}, both = part->owner.student;
    Text text = {0};
    if (slice_is(part->owner.rest, ".txt") &&
        listing_read(listing, part->items, 1 << 16, &text, &(Error){0}) &&
        plain_text_decode(&text) && text.length) {
        text.bytes[strcspn(text.bytes, "\n")] = '\0';
        const char *bracket = strrchr(text.bytes, '(');
        size_t length = bracket ? strcspn(++bracket, ")") : 0;
        if (length && length < slice_length(both) && *(both.end - length - 1) == '_' &&
            memcmp(both.end - length, bracket, length) == 0) {
            title = (Slice){both.start, both.end - length};
        }
    }
    text_free(&text);
    return title;
}

// Both a title and a user's name may have underscores. Failing a .txt that tells, the title is the
// words that all the names begin with.
static void cut_blackboard_titles(Roster *roster, const Listing *listing) {
    Slice shared = {0};
    ARRAY(Slice) titles = {0};
    for (int i = 0; i < roster->parts.count; i++) {
        const Part *part = &roster->parts.items[i];
        if (part->owner.system == SYSTEM_BLACKBOARD) {
            shared = shared.start ? shared : part->owner.student;
            while (shared.end > shared.start &&
                   (shared.end[-1] != '_' || !starts_with(part->owner.student, shared))) {
                shared.end--;
            }
            Slice title = title_by_receipt(listing, part);
            if (title.start &&
                (!titles.count || !slice_equal(title, titles.items[titles.count - 1]))) {
                array_push(&titles, title);
            }
        }
    }
    for (int i = 0; i < roster->parts.count; i++) {
        Stamp *owner = &roster->parts.items[i].owner;
        if (owner->system == SYSTEM_BLACKBOARD) {
            size_t told = 0;
            for (int k = 0; k < titles.count; k++) {
                size_t length = slice_length(titles.items[k]);
                told =
                    length > told && starts_with(owner->student, titles.items[k]) ? length : told;
            }
            owner->student.start += told ? told : slice_length(shared);
        }
    }
    array_free(&titles);
}

static int compare_slices(Slice a, Slice b) {
    int a_length = (int)slice_length(a), b_length = (int)slice_length(b);
    int order = a_length && b_length ? memcmp(a.start, b.start, min_int(a_length, b_length)) : 0;
    return order ? order : a_length - b_length;
}

static int compare_parts(const void *first, const void *second) {
    const Part *a = first, *b = second;
    int order = compare_slices(a->owner.student, b->owner.student);
    order = order ? order : compare_slices(a->owner.id, b->owner.id);
    order = order ? order : (int)a->owner.system - (int)b->owner.system;
    return order ? order : (int)(a->items - b->items);
}

Roster roster_create(const Listing *listing, Slice level) {
    Roster roster = {0};
    for (int i = 0, count; i < listing->items.count; i += count) {
        const Item *item = &listing->items.items[i];
        count = 1;
        if (is_under(item, level) && item->name[slice_length(level)]) {
            const char *rest = item->name + slice_length(level);
            Slice name = path_next_name(&rest);
            bool is_folder = *name.end == '/';
            while (is_folder && i + count < listing->items.count &&
                   is_under(item + count, (Slice){item->name, rest})) {
                count++;
            }
            add_part(&roster, (Part){name, item, count, is_folder, stamp_read(name)});
        }
    }
    drop_odd_folders(&roster);
    unmask_dated_folders(&roster);
    cut_blackboard_titles(&roster, listing);
    Part *parts = roster.parts.items;
    if (parts) {
        qsort(parts, roster.parts.count, sizeof *parts, compare_parts);
    }
    for (int i = 0; parts && i < roster.parts.count; i++) {
        roster.student_count += !i || !stamp_has_same_owner(&parts[i].owner, &parts[i - 1].owner);
        roster.system = roster.system ? roster.system : parts[i].owner.system;
    }
    return roster;
}

void roster_destroy(Roster *roster) {
    array_free(&roster->parts);
    strings_free(&roster->strays);
}
