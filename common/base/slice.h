// Reading text where it lies, by lines, words and numbers. No locale has a say.
#pragma once

#include "base/text.h"

typedef struct {
    const char *start, *end;
} Slice;

// A place in a text. A copy reads on from the same place.
typedef struct {
    Slice rest;
    Slice line; // the last that was read, without its end
    int number; // of that line, from 1
} LineReader;

LineReader line_reader_create(const Text *text);
bool line_reader_next(LineReader *reader);

static inline size_t slice_length(Slice slice) {
    return (size_t)(slice.end - slice.start);
}

static inline bool is_space_or_tab(char c) {
    return c == ' ' || c == '\t';
}

Slice slice_trim(Slice slice);
// Takes the next run of anything but spaces and tabs from `rest`. It is empty when none is left.
Slice slice_next_word(Slice *rest);

// These ignore letter case. The words are given in lower case: "x|lon|easting".
bool slice_is(Slice slice, const char *words);
bool slice_starts_with(Slice slice, const char *words);

// A finite decimal number and nothing else, with `decimal_mark` before any fraction.
bool slice_to_number(Slice slice, char decimal_mark, double *number);

// In quotes and cut short, for a message.
Phrase slice_quoted(Slice slice);

// A notice about the file for each of the lines.
void notice_each_line(const char *path, const Text *lines);
