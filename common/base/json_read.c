#include "base/json_read.h"

#include "base/slice.h"

#include <math.h>
#include <string.h>

enum { DEEPEST = 64, MOST_VALUES = 10000000 };

typedef struct {
    const char *at;
    int line;
    Error *error;
    bool is_loose;
    int values;
} Reader;

static void skip_space(Reader *reader) {
    for (; *reader->at && strchr(" \t\r\n", *reader->at); reader->at++) {
        reader->line += *reader->at == '\n';
    }
}

static bool accept(Reader *reader, const char *word) {
    skip_space(reader);
    bool is_next = strncmp(reader->at, word, strlen(word)) == 0;
    reader->at += is_next ? strlen(word) : 0;
    return is_next;
}

static bool expected(const Reader *reader, const char *what) {
    // A whole file may be one line, so the place in it is quoted.
    Slice rest = {reader->at, reader->at + strcspn(reader->at, "\r\n")};
    return error_set(reader->error, "line %d: expected %s%s%s", reader->line, what,
                     !*reader->at            ? ", but it is cut off"
                     : rest.start < rest.end ? " at "
                                             : "",
                     rest.start < rest.end ? slice_quoted(rest).text : "");
}

// The code unit of a \uXXXX, or 0.
static uint32_t read_unit(const char **at) {
    if (strncmp(*at, "\\u", 2) != 0 || strspn(*at + 2, "0123456789abcdefABCDEF") < 4) {
        return 0;
    }
    *at += 6;
    return (uint32_t)strtoul(phrase("%.4s", *at - 4).text, NULL, 16);
}

// 0 for a bad escape, and for the one character that a C string cannot hold.
static uint32_t read_escape(const char **at) {
    static const char letters[] = "\"\\/bfnrt", meanings[] = "\"\\/\b\f\n\r\t";
    const char *letter = (*at)[1] ? strchr(letters, (*at)[1]) : NULL;
    if (letter) {
        *at += 2;
        return (uint32_t)meanings[letter - letters];
    }
    uint32_t high = read_unit(at);
    if (high < 0xD800 || high > 0xDFFF) {
        return high;
    }
    uint32_t low = read_unit(at);
    bool is_pair = high < 0xDC00 && low >= 0xDC00 && low <= 0xDFFF;
    return is_pair ? 0x10000 + ((high & 0x3FF) << 10 | (low & 0x3FF)) : 0;
}

// From after its opening quote.
static bool read_string(Reader *reader, char **string) {
    Text text = {0};
    text_clear(&text);
    bool ok = true;
    while (ok && *reader->at != '"') {
        size_t plain = 0;
        while ((unsigned char)reader->at[plain] >= ' ' && reader->at[plain] != '"' &&
               reader->at[plain] != '\\') {
            plain++;
        }
        plain += plain == 0 && reader->is_loose && *reader->at == '\t';
        if (plain > 0) {
            text_append_bytes(&text, reader->at, plain);
            reader->at += plain;
        } else if (*reader->at != '\\') {
            ok = expected(reader, "a closing quote");
        } else {
            const char *backslash = reader->at;
            uint32_t code = read_escape(&reader->at);
            if (!code && reader->is_loose) {
                code = '\\';
                reader->at = backslash + 1;
            }
            text_append(&text, "%s", utf8_of(code).text);
            ok = code || expected(reader, "a character after the backslash");
        }
    }
    reader->at += ok;
    *string = memory_resize(text.bytes, text.length + 1, 1);
    return ok;
}

static bool read_value(Reader *reader, JsonValue *value, int depth);

static bool read_members(Reader *reader, JsonValue *value, const char *closing, int depth) {
    if (depth > DEEPEST) {
        return error_set(reader->error, "line %d: it is nested over %d deep", reader->line,
                         DEEPEST);
    }
    if (accept(reader, closing)) {
        return true;
    }
    do {
        if (++reader->values > MOST_VALUES) {
            return error_set(reader->error, "line %d: it is over the limit of %s values",
                             reader->line, with_commas(MOST_VALUES).text);
        }
        array_push(&value->members, (JsonValue){0});
        JsonValue *member = &value->members.items[value->members.count - 1];
        bool has_key = value->kind == JSON_ARRAY ||
                       ((accept(reader, "\"") || expected(reader, "a key in quotes")) &&
                        read_string(reader, &member->key) &&
                        (accept(reader, ":") || expected(reader, "a colon")));
        if (!has_key || !read_value(reader, member, depth + 1)) {
            return false;
        }
    } while (accept(reader, ","));
    value->members.capacity = value->members.count; // a large file has millions of short lists
    value->members.items = memory_resize(value->members.items, value->members.count, sizeof *value);
    return accept(reader, closing) || expected(reader, phrase("a comma or %s", closing).text);
}

static bool is_unbounded(Slice word) {
    word.start += slice_starts_with(word, "-");
    return slice_is(word, "nan|inf|infinity");
}

static bool read_value(Reader *reader, JsonValue *value, int depth) {
    skip_space(reader);
    value->line = reader->line;
    char first = *reader->at;
    if (accept(reader, "{") || accept(reader, "[")) {
        value->kind = first == '{' ? JSON_OBJECT : JSON_ARRAY;
        return read_members(reader, value, first == '{' ? "}" : "]", depth);
    }
    if (accept(reader, "\"")) {
        value->kind = JSON_STRING;
        return read_string(reader, &value->string);
    }
    if (accept(reader, "true") || accept(reader, "false") || accept(reader, "null")) {
        value->kind = first == 'n' ? JSON_NULL : JSON_BOOL;
        value->number = first == 't';
        return true;
    }
    size_t length = strspn(reader->at, "+-.0123456789eE");
    value->kind = JSON_NUMBER;
    if (slice_to_number((Slice){reader->at, reader->at + length}, '.', &value->number)) {
        reader->at += length;
        return true;
    }
    length = strspn(reader->at, "+-.0123456789eEINafinty");
    if (!reader->is_loose || !is_unbounded((Slice){reader->at, reader->at + length})) {
        return expected(reader, "a value");
    }
    value->number = NAN;
    reader->at += length;
    return true;
}

static bool read_text(const Text *text, bool is_loose, JsonValue *root, Error *error) {
    Reader reader = {text_string(text), 1, error, is_loose};
    *root = (JsonValue){0};
    accept(&reader, "\xEF\xBB\xBF"); // some editors add a byte-order mark
    if (!read_value(&reader, root, 1)) {
        return false;
    }
    skip_space(&reader);
    return reader.at == text_string(text) + text->length ||
           error_set(error, "line %d: expected the end of the file", reader.line);
}

bool json_read(const Text *text, JsonValue *root, Error *error) {
    return read_text(text, false, root, error);
}

bool json_read_loosely(const Text *text, JsonValue *root, Error *error) {
    return read_text(text, true, root, error);
}

void json_value_destroy(JsonValue *value) {
    for (int i = 0; i < value->members.count; i++) {
        json_value_destroy(&value->members.items[i]);
    }
    array_free(&value->members);
    free(value->key);
    free(value->string);
    *value = (JsonValue){0};
}

const JsonValue *json_member(const JsonValue *object, const char *key, JsonKind kind) {
    for (int i = 0; object && i < object->members.count; i++) {
        const JsonValue *member = &object->members.items[i];
        if (member->kind == kind && string_equal(member->key, key)) {
            return member;
        }
    }
    return NULL;
}
