#include "tools/examiner/declarations.h"

#include "base/memory.h"
#include "base/text.h"

#include <ctype.h>
#include <stdio.h>
#include <string.h>

// From just after the type, as far as the semicolon. A parameter or a function never reaches one.
static bool is_bare(const char *rest) {
    bool has_value = false, found = false;
    for (int depth = 0; *rest && depth >= 0; rest++) {
        if (depth == 0 && (*rest == ',' || *rest == ';')) {
            found |= !has_value;
            has_value = false;
            if (*rest == ';') {
                return found;
            }
        } else if (depth == 0 && !has_value && (*rest == '(' || *rest == '{')) {
            return false;
        }
        has_value |= *rest == '=';
        depth += (strchr("([{", *rest) != NULL) - (strchr(")]}", *rest) != NULL);
    }
    return false;
}

// Each look may read to the end of the file, so after very many the answer is yes.
static bool is_ever_bare(const char *source, const char *type, int *looks) {
    enum { MOST_LOOKS = 1000 };
    for (const char *at = source; (at = strstr(at, type)); at++) {
        bool starts_word = at == source || !isalnum((unsigned char)at[-1]);
        if (starts_word && (++*looks > MOST_LOOKS || is_bare(at))) {
            return true;
        }
    }
    return ++*looks > MOST_LOOKS;
}

// A struct's members are no variables, so they are blanked, and its name is looked for instead.
static bool has_bare_struct(char *code, int *looks) {
    for (char *at = code; (at = strstr(at, "typedef struct")); at++) {
        char *open = at + strcspn(at, "{;"), name[64];
        char *close = *open == '{' ? open + 1 + strcspn(open + 1, "{}") : open;
        if (*close != '}' || sscanf(close, "} %63[A-Za-z0-9_]", name) != 1) {
            return true;
        }
        memset(open + 1, ' ', close - open - 1);
        if (is_ever_bare(close, phrase("%s ", name).text, looks)) {
            return true;
        }
    }
    return is_ever_bare(code, "struct ", looks);
}

// A static variable starts as zero.
static void blank_statics(char *code) {
    for (char *at = code; (at = strstr(at, "static ")); at++) {
        if (at == code || (!isalnum((unsigned char)at[-1]) && at[-1] != '_')) {
            memset(at, ' ', strcspn(at, ";=({"));
        }
    }
}

static bool code_has_bare_declaration(char *source) {
    static const char *const types[] = {"bool ", "int ",  "unsigned ", "float ",    "double ",
                                        "Vec3 ", "Mat4 ", "Point ",    "Relation ", "Triangle "};
    int looks = 0;
    blank_statics(source);
    bool found = has_bare_struct(source, &looks);
    for (int i = 0; !found && i < COUNT_OF(types); i++) {
        found = is_ever_bare(source, types[i], &looks);
    }
    return found;
}

// Each comment and each quoted text becomes a space.
static Text without_comments(const char *source) {
    Text code = {0};
    for (const char *c = source, *end; *c; c = end) {
        end = c + 1;
        if (c[0] == '/' && c[1] == '/') {
            end = c + strcspn(c, "\n");
        } else if (c[0] == '/' && c[1] == '*') {
            end = strstr(c + 2, "*/");
            end = end ? end + 2 : c + strlen(c);
        } else if (*c == '"' || *c == '\'') {
            while (*end && *end != *c && *end != '\n') {
                end += end[0] == '\\' && end[1] ? 2 : 1;
            }
            end += *end == *c;
        }
        text_append_bytes(&code, end == c + 1 ? c : " ", 1);
    }
    return code;
}

bool source_has_bare_declaration(const char *source) {
    Text code = without_comments(source);
    bool found = code.length > 0 && code_has_bare_declaration(code.bytes);
    text_free(&code);
    return found;
}
