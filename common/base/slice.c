#include "base/slice.h"

#include "base/memory.h"

#include <math.h>
#include <string.h>

enum { LONGEST_NUMBER = 400, LONGEST_QUOTE = 40, EXACT_DIGITS = 15 };

LineReader line_reader_create(const Text *text) {
    const char *start = text_string(text);
    return (LineReader){.rest = {start, start + text->length}, .line = {start, start}};
}

bool line_reader_next(LineReader *reader) {
    Slice *rest = &reader->rest;
    if (rest->start == rest->end) {
        return false;
    }
    const char *end = memchr(rest->start, '\n', slice_length(*rest));
    reader->line = (Slice){rest->start, end ? end : rest->end};
    rest->start = end ? end + 1 : rest->end;
    reader->number++;
    return true;
}

Slice slice_trim(Slice slice) {
    while (slice.start < slice.end && is_space_or_tab(*slice.start)) {
        slice.start++;
    }
    while (slice.start < slice.end && is_space_or_tab(slice.end[-1])) {
        slice.end--;
    }
    return slice;
}

Slice slice_next_word(Slice *rest) {
    const char *c = rest->start;
    while (c < rest->end && is_space_or_tab(*c)) {
        c++;
    }
    const char *start = c;
    while (c < rest->end && !is_space_or_tab(*c)) {
        c++;
    }
    rest->start = c;
    return (Slice){start, c};
}

static int lower_case(char c) {
    return c >= 'A' && c <= 'Z' ? c - 'A' + 'a' : c;
}

static bool matches(Slice slice, const char *words, bool whole) {
    for (const char *word = words; word;) {
        const char *c = slice.start;
        while (*word && *word != '|' && c < slice.end && lower_case(*c) == *word) {
            c++, word++;
        }
        if ((!*word || *word == '|') && (!whole || c == slice.end)) {
            return true;
        }
        word = strchr(word, '|');
        word = word ? word + 1 : NULL;
    }
    return false;
}

bool slice_is(Slice slice, const char *words) {
    return matches(slice, words, true);
}

bool slice_starts_with(Slice slice, const char *words) {
    return matches(slice, words, false);
}

// An e, or Fortran's d, and then a whole number.
static bool read_exponent(Slice text, int *power) {
    if (slice_length(text) < 2 || slice_length(text) > 6 || !slice_starts_with(text, "e|d")) {
        return false;
    }
    const char *first = text.start + 1 + (text.start[1] == '-' || text.start[1] == '+');
    for (const char *c = first; c < text.end; c++) {
        if (*c < '0' || *c > '9') {
            return false;
        }
        *power = 10 * *power + (text.start[1] == '-' ? '0' - *c : *c - '0');
    }
    return first < text.end;
}

// strtod() is given no decimal mark at all, since the locale chooses which one it knows.
static bool read_in_full(Slice digits, Slice exponent, int places, double *number) {
    int power = 0;
    if (slice_length(digits) > LONGEST_NUMBER ||
        (slice_length(exponent) > 0 && !read_exponent(exponent, &power))) {
        return false;
    }
    char plain[LONGEST_NUMBER + 16];
    size_t length = 0;
    for (const char *c = digits.start; c < digits.end; c++) {
        plain[length] = *c;
        length += *c >= '0' && *c <= '9';
    }
    int shift = power - places;
    plain[length++] = 'e';
    plain[length++] = shift < 0 ? '-' : '+';
    for (int unit = 1000000; unit > 0; unit /= 10) {
        plain[length++] = (char)('0' + abs(shift) / unit % 10);
    }
    plain[length] = '\0';
    *number = strtod(plain, NULL);
    return isfinite(*number);
}

bool slice_to_number(Slice slice, char decimal_mark, double *number) {
    static const double tens[EXACT_DIGITS + 1] = {1e0, 1e1, 1e2,  1e3,  1e4,  1e5,  1e6,  1e7,
                                                  1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15};
    const char *c = slice.start, *mark = NULL;
    bool is_negative = c < slice.end && *c == '-';
    c += c < slice.end && (*c == '-' || *c == '+');
    const char *first = c;
    uint64_t whole = 0;
    for (; c < slice.end; c++) {
        if (*c >= '0' && *c <= '9') {
            whole = 10 * whole + (uint64_t)(*c - '0');
        } else if (*c == decimal_mark && !mark) {
            mark = c;
        } else {
            break;
        }
    }
    int digits = (int)(c - first) - (mark != NULL), places = mark ? (int)(c - mark) - 1 : 0;
    double size = 0;
    if (digits > 0 && digits <= EXACT_DIGITS && c == slice.end) {
        size = (double)whole / tens[places]; // both are exact, so this is the nearest double
    } else if (digits == 0 ||
               !read_in_full((Slice){first, c}, (Slice){c, slice.end}, places, &size)) {
        return false;
    }
    *number = is_negative ? -size : size;
    return true;
}

Phrase slice_quoted(Slice slice) {
    bool is_long = slice_length(slice) > LONGEST_QUOTE;
    int length = is_long ? LONGEST_QUOTE : (int)slice_length(slice);
    Phrase cut = phrase("%.*s", length, slice.start), quoted = {"'"};
    for (const char *c = cut.text; *c;) { // what is not UTF-8 must not reach the terminal
        uint32_t code = utf8_next(&c);
        bool is_control = code >= 0x7F && code < 0xA0;
        quoted = phrase("%s%s", quoted.text, utf8_of(is_control ? '?' : code).text);
    }
    return phrase("%s%s'", quoted.text, is_long ? "..." : "");
}

void notice_each_line(const char *path, const Text *lines) {
    for (LineReader reader = line_reader_create(lines); line_reader_next(&reader);) {
        notice("%s: %.*s", path, (int)slice_length(reader.line), reader.line.start);
    }
}
