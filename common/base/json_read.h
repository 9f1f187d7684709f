// Reads JSON into a tree.
#pragma once

#include "base/memory.h"
#include "base/text.h"

typedef enum { JSON_NULL, JSON_BOOL, JSON_NUMBER, JSON_STRING, JSON_ARRAY, JSON_OBJECT } JsonKind;

typedef struct JsonValue {
    JsonKind kind;
    int line;      // where it begins
    char *key;     // its name in an object, or NULL
    double number; // 0 or 1 for a bool
    char *string;
    ARRAY(struct JsonValue) members; // of an array or an object
} JsonValue;

// The message gives the line, and leaves the file's name to the caller. Destroy `root` either way.
bool json_read(const Text *text, JsonValue *root, Error *error);
// Also takes what exporters write by mistake: NaN and Infinity, which both give NaN, and in a
// string a tab, or a backslash that begins no escape.
bool json_read_loosely(const Text *text, JsonValue *root, Error *error);
void json_value_destroy(JsonValue *value);

// NULL unless the object has that key, with a value of that kind.
const JsonValue *json_member(const JsonValue *object, const char *key, JsonKind kind);
