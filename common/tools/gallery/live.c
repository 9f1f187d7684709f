// What --live adds to the site: the files of front/web/, and the places that they fill.
#include "tools/gallery/gallery.h"

#include "base/file.h"
#include "base/workspace.h"

#include <stdlib.h>
#include <string.h>

enum { LARGEST_FILE = 1 << 28 };

static bool holds(const char *folder, const char *name) {
    char *path = workspace_path(folder, name);
    bool exists = file_exists(path);
    free(path);
    return exists;
}

bool gallery_check_live(const char *folder, Error *error) {
    static const char *const needed[] = {"lessons.wasm", "lessons.js", "page.js"};
    for (int i = 0; i < COUNT_OF(needed); i++) {
        if (!holds(folder, needed[i])) {
            return error_set(error, "--live: '%s' has no %s. ./run web build makes build/web/live",
                             folder, needed[i]);
        }
    }
    return !holds(folder, "index.html") ||
           error_set(error, "--live: '%s' is a whole site. Give build/web/live", folder);
}

static int by_name(const void *a, const void *b) {
    return strcmp(((const FolderEntry *)a)->name, ((const FolderEntry *)b)->name);
}

bool gallery_add_folder(Gallery *gallery, const char *folder, const char *prefix, Error *error) {
    FolderEntries entries = {0};
    Error reason;
    bool ok = folder_list(folder, &entries, &reason) ||
              error_set(error, "cannot read %s: %s", folder, reason.message);
    if (entries.count > 0) {
        qsort(entries.items, (size_t)entries.count, sizeof *entries.items, by_name);
    }
    for (int i = 0; ok && i < entries.count; i++) {
        const FolderEntry *entry = &entries.items[i];
        if (*entry->name == '.') {
            continue;
        }
        char *path = workspace_path(folder, entry->name);
        Phrase name = phrase("%s%s%s", prefix, entry->name, entry->is_folder ? "/" : "");
        Text content = {0};
        if (!folder_path_is_plain(name.text)) {
            ok = error_set(error, "%s needs a plain name to be part of a site", path);
        } else if (entry->is_folder) {
            ok = gallery_add_folder(gallery, path, name.text, error);
        } else if (file_read(path, LARGEST_FILE, &content, error)) {
            ok = folder_draft_add(&gallery->site, name.text, content, error);
        } else {
            ok = false;
            text_free(&content);
        }
        free(path);
    }
    folder_entries_free(&entries);
    return ok;
}

bool gallery_add_live_files(Gallery *gallery, Error *error) {
    return !gallery->live || gallery_add_folder(gallery, gallery->live, "", error);
}

Text gallery_begin_page(const Gallery *gallery, const char *title) {
    Text page = html_begin_page(GALLERY_KIND, title);
    if (gallery->live) {
        html(&page, "<link rel=\"stylesheet\" href=\"live.css\">\n"
                    "<script type=\"module\" src=\"page.js\"></script>\n");
    }
    return page;
}

void gallery_append_checks(const Gallery *gallery, Text *page) {
    if (!gallery->live) {
        return;
    }
    html(page, "<details id=\"checks\" class=\"fold\" hidden data-version=\"%s\" data-lessons=\"",
         HSR_VERSION);
    for (int i = 0; i < gallery->lessons.count; i++) {
        html(page, "%s%s", i ? " " : "", gallery->lessons.items[i]->lesson->name);
    }
    html(page, "\"><summary>Check your GPU</summary></details>\n");
}
