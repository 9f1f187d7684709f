#include "tools/examiner/glsl_text.h"

#include <ctype.h>
#include <string.h>

static bool is_in_word(char letter) {
    return isalnum((unsigned char)letter) || letter == '_';
}

static bool is_word_at(const char *source, const char *at, const char *word) {
    size_t length = strlen(word);
    return strncmp(at, word, length) == 0 && (at == source || !is_in_word(at[-1])) &&
           !is_in_word(at[length]);
}

const char *glsl_find_word(const char *source, const char *word) {
    for (const char *at = source; *word && (at = strstr(at, word)); at++) {
        if (is_word_at(source, at, word)) {
            return at;
        }
    }
    return NULL;
}

// 0 if none begins here. C's are the same.
static size_t comment_length(const char *at) {
    if (at[0] != '/' || (at[1] != '/' && at[1] != '*')) {
        return 0;
    }
    const char *end = at[1] == '*' ? strstr(at + 2, "*/") : NULL;
    return at[1] == '/' ? strcspn(at, "\n") : end ? (size_t)(end + 2 - at) : strlen(at);
}

Text glsl_without_comments(const char *source) {
    Text code = {0};
    text_append(&code, "%s", source);
    for (size_t i = 0; i < code.length; i++) {
        memset(code.bytes + i, ' ', comment_length(code.bytes + i));
    }
    return code;
}

Text glsl_spread(const char *code, Offsets *starts) {
    Text spread = {0};
    bool in_directive = false, is_line_empty = true;
    for (const char *at = code; *at; at++) {
        bool begins_word = (isalpha((unsigned char)*at) || *at == '_') &&
                           (at == code || (!is_in_word(at[-1]) && at[-1] != '.'));
        if (!is_line_empty && (*at == '\n' || (!in_directive && (begins_word || *at == '}')))) {
            text_append(&spread, "\n");
            is_line_empty = true;
        }
        if (is_line_empty && !isspace((unsigned char)*at)) {
            array_push(starts, (int)(at - code));
            in_directive = *at == '#';
            is_line_empty = false;
        }
        text_append_bytes(&spread, at, !is_line_empty);
    }
    return spread;
}

// "0:5(12): error: words", "ERROR: 0:5: words" or "0(5) : error C1008: words"
Phrase glsl_first_error(const char *log, int *line) {
    const char *lower = strstr(log, "error"), *upper = strstr(log, "ERROR: ");
    const char *sign = upper && (!lower || upper < lower) ? upper : lower;
    const char *start = sign ? sign : log, *words = sign ? sign + strcspn(sign, ":\n") : log;
    while (start > log && start[-1] != '\n') {
        start--;
    }
    start += sign && start == upper ? strlen("ERROR: ") : 0;
    *line = 0;
    if (start[0] == '0' && (start[1] == ':' || start[1] == '(')) {
        char *end = NULL;
        *line = (int)strtol(start + 2, &end, 10);
        words = end > words ? end : words;
    }
    words += strspn(words, ": ");
    Phrase error = phrase("%.*s", (int)strcspn(words, "\n"), words);
    for (char *letter = error.text; *letter; letter++) {
        *letter = isprint((unsigned char)*letter) ? *letter : '?';
    }
    return error;
}

typedef struct {
    char letter;
    int line;
} Mark;

typedef ARRAY(Mark) Marks;

// What is left of a C file without its comments, its spaces and the quotes round its literals.
static Marks marks_of(const char *file) {
    Marks marks = {0};
    char quote = 0;
    int line = 1;
    for (const char *at = file; *at;) {
        size_t length = quote ? 0 : comment_length(at);
        char letter = length ? ' ' : *at;
        if (letter == '\\' && at[1]) {
            length = 2;
            letter = strchr("\"'\\", at[1]) ? at[1] : ' ';
        } else if (quote ? letter == quote || letter == '\n' : letter == '"' || letter == '\'') {
            quote = quote ? '\0' : letter;
            letter = ' ';
        }
        if (!isspace((unsigned char)letter)) {
            array_push(&marks, (Mark){letter, line});
        }
        for (const char *end = at + (length ? length : 1); at < end; at++) {
            line += *at == '\n';
        }
    }
    return marks;
}

// How many letters agree, going one way from these two places.
static int count_agreeing(const Marks *marks, int place, const char *source, int offset, int step) {
    enum { ENOUGH = 1000 };
    int count = 0;
    for (; count < ENOUGH && place >= 0 && place < marks->count && offset >= 0 && source[offset];
         offset += step) {
        if (source[offset] == marks->items[place].letter) {
            count++;
            place += step;
        } else if (!isspace((unsigned char)source[offset])) {
            break;
        }
    }
    return count;
}

int glsl_line_in_file(const char *file, const char *source, int offset) {
    enum { MORE_THAN_CHANCE = 8 };
    Marks marks = marks_of(file);
    int line = 0, best = MORE_THAN_CHANCE;
    for (int i = 0; i < marks.count; i++) {
        int agreeing = count_agreeing(&marks, i, source, offset, 1) +
                       count_agreeing(&marks, i, source, offset, -1);
        line = agreeing > best ? marks.items[i].line : line;
        best = agreeing > best ? agreeing : best;
    }
    array_free(&marks);
    return line;
}

// The first of these letters that is inside no bracket, or NULL.
static const char *find_outside_brackets(const char *at, char letter) {
    for (int depth = 0; *at && *at != '#' && depth >= 0; at++) {
        if (depth == 0 && *at == letter) {
            return at;
        }
        depth += (*at == '(') - (*at == ')');
    }
    return NULL;
}

// Copies the head of the loop, as far as the end of its condition, and returns that place.
static const char *bound_loop(const char *loop, bool is_for, Text *bounded) {
    const char *open = loop + strlen(is_for ? "for" : "while");
    open += strspn(open, " \t\r\n");
    const char *before = *open != '(' ? NULL : is_for ? find_outside_brackets(open + 1, ';') : open;
    const char *end = before ? find_outside_brackets(before + 1, is_for ? ';' : ')') : NULL;
    if (end) {
        bool is_blank = before + 1 + strspn(before + 1, " \t\r\n") == end;
        text_append(bounded, "%.*s(%.*s%s) && hsr_turn()", (int)(before + 1 - loop), loop,
                    (int)(end - before - 1), before + 1, is_blank ? "true" : "");
    }
    return end;
}

// Where a declaration may first go: outside any directive, and any #if.
static const char *first_declaration(const char *code) {
    int depth = 0;
    for (code += strspn(code, " \t\r\n"); *code == '#' || (*code && depth > 0);
         code += strspn(code, " \t\r\n")) {
        const char *word = *code == '#' ? code + 1 + strspn(code + 1, " \t") : "";
        depth += (strncmp(word, "if", 2) == 0) - (strncmp(word, "endif", 5) == 0);
        code += strcspn(code, "\n");
    }
    return code;
}

const char *glsl_bound_loops(const char *code, bool is_vertex, Text *bounded) {
    if (!glsl_find_word(code, "for") && !glsl_find_word(code, "while")) {
        return NULL;
    }
    const char *first = first_declaration(code);
    for (const char *at = code; *at;) {
        if (at == first) {
            text_append(bounded,
                        "uniform highp int hsr_probe; int hsr_turns = 0; "
                        "bool hsr_turn() { return ++hsr_turns <= %d; } ",
                        MOST_TURNS);
        }
        bool is_for = is_word_at(code, at, "for");
        if (is_for || is_word_at(code, at, "while")) {
            const char *end = bound_loop(at, is_for, bounded);
            if (!end) {
                return at;
            }
            at = end;
        } else {
            text_append(bounded, "%s%c", is_word_at(code, at, "main") ? "hsr_own_" : "", *at);
            at++;
        }
    }
    text_append(bounded, "\nvoid main() { hsr_own_main(); bool stopped = hsr_turns > %d;\n",
                MOST_TURNS);
    if (is_vertex) {
        text_append(
            bounded,
            "if (hsr_probe == %d) gl_Position = vec4(stopped ? 0.0 : 9.0, 0.0, -0.99, 1.0); }\n",
            PROBE_VERTICES);
    } else {
        text_append(bounded, "if (hsr_probe == %d && !stopped) discard; }\n", PROBE_FRAGMENTS);
    }
    return NULL;
}
