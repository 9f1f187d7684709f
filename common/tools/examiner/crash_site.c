#include "tools/examiner/crash_site.h"

#include "base/child.h"
#include "base/memory.h"

#include <string.h>

enum { MIB = 1 << 20, MOST_ADDRESSES = 64 };

static int first_line_in(const char *places, const char *file_name) {
    Phrase wanted = phrase("%s:", file_name);
    for (const char *at = places; (at = strstr(at, wanted.text)); at++) {
        long line = strtol(at + strlen(wanted.text), NULL, 10);
        if (line > 0 && line < MIB) {
            return (int)line;
        }
    }
    return 0;
}

int crash_site_line(const char *folder, const char *file_name, const char *addresses) {
    // The first comes with GCC, and the last with Xcode.
    static const char *const tools[][2] = {
        {"addr2line", "-e"}, {"llvm-addr2line", "-e"}, {"atos", "-o"}};
    const char *words[MOST_ADDRESSES + 5] = {NULL, NULL, "lab", "-i"}; // inlined calls too
    char *list = string_copy(addresses);
    int count = 0, line = 0;
    for (char *word = strtok(list, " "); word && count < MOST_ADDRESSES; word = strtok(NULL, " ")) {
        // The program wrote the list, so nothing but a number goes into a command.
        if (strncmp(word, "0x", 2) == 0 && !word[2 + strspn(word + 2, "0123456789abcdef")]) {
            words[4 + count++] = word;
        }
    }
    for (int i = 0; count > 0 && line == 0 && i < COUNT_OF(tools); i++) {
        Child tool;
        memcpy(words, tools[i], sizeof tools[i]);
        if (child_start(&tool, words, folder, (Limits){10, 30, 2048UL * MIB, MIB, MIB},
                        &(Error){0})) {
            child_wait(&tool);
            line = first_line_in(text_string(&tool.printed), file_name);
            text_free(&tool.printed);
        }
    }
    free(list);
    return line;
}
