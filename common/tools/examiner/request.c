// Which labs a command is about.
#include "tools/examiner/request.h"

#include <string.h>

static void add_once(LabRequest *request, const LabEntry *entry) {
    for (int i = 0; i < request->labs.count; i++) {
        if (request->labs.items[i] == entry) {
            return;
        }
    }
    array_push(&request->labs, entry);
}

bool request_add_lab(LabRequest *request, const char *word, Error *error) {
    const LabEntry *entry = lab_find(word, error);
    if (entry) {
        add_once(request, entry);
    }
    return entry != NULL;
}

static int compare_places(const void *first, const void *second) {
    const LabEntry *const *a = first, *const *b = second;
    return (int)(*a - *b);
}

bool request_add_labs(LabRequest *request, const char *list, Error *error) {
    LabList labs = {0};
    bool ok = true;
    for (bool has_more = true; ok && has_more; list++) {
        int length = (int)strcspn(list, ",");
        ok = labs_select(lab_catalog, phrase("%.*s", length, list).text, &labs, error);
        list += length;
        has_more = *list;
    }
    for (int i = 0; i < labs.count; i++) {
        add_once(request, labs.items[i]);
    }
    if (ok && request->course) {
        qsort(request->labs.items, request->labs.count, sizeof(const LabEntry *), compare_places);
    }
    array_free(&labs);
    return ok;
}
