#include "tools/examiner/lab_set.h"

#include "harness/session/options.h"
#include "tools/examiner/kit.h"

#include <string.h>

const LabEntry *built_in_labs, *lab_catalog;
int lab_count;

static LabEntry *chosen;
static const char *reason_for_absence;

void lab_set_adopt(const LabEntry *labs) {
    built_in_labs = lab_catalog = labs;
    for (lab_count = 0; labs[lab_count].lab;) {
        lab_count++;
    }
}

void lab_set_choose(const LabEntry *labs, int count, const char *absence) {
    LabEntry *copy = memory_zeroed(count + 1, sizeof *copy);
    memcpy(copy, labs, (size_t)count * sizeof *copy);
    free(chosen);
    lab_catalog = chosen = copy;
    lab_count = count;
    reason_for_absence = absence;
}

static const LabEntry *match(const LabEntry *labs, const char *word) {
    const char *slash = strrchr(word, '/'), *name = slash ? slash + 1 : word;
    double number = 0;
    bool is_number = numbers_parse(word, ',', &number, 1);
    for (const LabEntry *entry = labs; entry->lab; entry++) {
        if ((is_number && number == entry->number) || string_equal(name, entry->name) ||
            string_equal(name, entry->file) ||
            string_equal(phrase("%s.c", name).text, entry->file)) {
            return entry;
        }
    }
    return NULL;
}

static const LabEntry *find_among(const LabEntry *labs, const char *word, Error *error) {
    const LabEntry *found = match(labs, word), *absent = match(built_in_labs, word);
    if (!found && absent) {
        error_format(error, "lab %d, %s, %s", absent->number, absent->name, reason_for_absence);
    } else if (!found) {
        ARRAY(const char *) names = {0};
        for (const LabEntry *entry = labs; entry->lab; entry++) {
            array_push(&names, entry->name);
        }
        error_format(error, "there is no lab called '%.80s'.%s See hsr lab list", word,
                     suggestion(word, "", names.items, names.count).text);
        array_free(&names);
    }
    return found;
}

const LabEntry *lab_find(const char *word, Error *error) {
    return find_among(lab_catalog, word, error);
}

// "3-8" is a range, and "03-depth-attachment" is a name.
static bool read_range(const char *word, double range[2]) {
    const char *dash = strchr(word, '-');
    return dash &&
           numbers_parse(phrase("%.*s,%s", (int)(dash - word), word, dash + 1).text, ',', range, 2);
}

static int highest_number(const LabEntry *labs) {
    int highest = 0;
    for (const LabEntry *entry = labs; entry->lab; entry++) {
        highest = max_int(highest, entry->number);
    }
    return highest;
}

bool labs_select(const LabEntry *labs, const char *word, LabList *selected, Error *error) {
    double range[2];
    if (!read_range(word, range)) {
        const LabEntry *entry = find_among(labs, word, error);
        if (entry) {
            array_push(selected, entry);
        }
        return entry != NULL;
    }
    int highest = max_int(highest_number(labs), highest_number(built_in_labs));
    if (range[0] < 1 || range[0] > range[1] || range[1] > highest || range[0] != floor(range[0]) ||
        range[1] != floor(range[1])) {
        return error_set(error, "a range of labs goes upward, within 1-%d, and '%.80s' does not",
                         highest, word);
    }
    int before = selected->count;
    for (const LabEntry *entry = labs; entry->lab; entry++) {
        if (entry->number >= range[0] && entry->number <= range[1]) {
            array_push(selected, entry);
        }
    }
    return selected->count > before ||
           error_set(error, "no lab of this course is in the range %.80s", word);
}

void lab_append_starter(const LabEntry *entry, Text *source) {
    if (entry->starter) {
        text_append(source, "%s", entry->starter);
    } else {
        const EmbeddedFile *file = embedded_find(lab_files, entry->file);
        text_append_bytes(source, file->bytes, file->size);
    }
}
