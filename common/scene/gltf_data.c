// The way from a glTF accessor, through its buffer view, to its bytes.
#include "scene/gltf.h"

#include "base/json.h"

#include <string.h>

enum { UNSIGNED_BYTE = 5121, UNSIGNED_SHORT = 5123, UNSIGNED_INT = 5125, FLOAT = 5126 };
enum { WIDEST_STRIDE = 255 };

const char *gltf_key_of(GltfKind kind) {
    static const char *const keys[GLTF_KIND_COUNT] = {"scenes",    "nodes",       "meshes",
                                                      "accessors", "bufferViews", "buffers"};
    return keys[kind];
}

const JsonValue *gltf_member(const JsonValue *object, const char *key) {
    for (int i = 0; object && i < object->members.count; i++) {
        const JsonValue *member = &object->members.items[i];
        if (member->kind != JSON_NULL && string_equal(member->key, key)) {
            return member;
        }
    }
    return NULL;
}

static bool is_whole(const JsonValue *value) {
    return value->kind == JSON_NUMBER && value->number >= 0 && isfinite(value->number) &&
           value->number == floor(value->number);
}

static int against_key(const void *key, const void *member) {
    return strcmp(key, ((const JsonValue *)member)->key);
}

const JsonValue *gltf_find(Gltf *gltf, GltfKind kind, const JsonValue *reference, GltfCopy **copy) {
    const GltfShelf *shelf = &gltf->shelves[kind];
    const JsonValue *all = shelf->source, *item = NULL;
    int count = all ? all->members.count : 0;
    if (count > 0 && all->kind == JSON_OBJECT && reference->kind == JSON_STRING) {
        item = bsearch(reference->string, all->members.items, count, sizeof *item, against_key);
    } else if (count > 0 && all->kind == JSON_ARRAY && is_whole(reference) &&
               reference->number < count) {
        item = &all->members.items[(int)reference->number];
    }
    if (!item || item->kind != JSON_OBJECT) {
        Phrase name = reference->kind == JSON_STRING   ? slice_quoted(slice_of(reference->string))
                      : reference->kind == JSON_NUMBER ? phrase("%.15g", reference->number)
                                                       : phrase("this");
        error_format(gltf->proof->error, "line %d: %s is not one of its %s", reference->line,
                     name.text, gltf_key_of(kind));
        return NULL;
    }
    if (copy) {
        *copy = &shelf->copies[item - all->members.items];
    }
    return item;
}

static const JsonValue *needed(Gltf *gltf, const JsonValue *object, const char *key) {
    const JsonValue *value = gltf_member(object, key);
    if (!value) {
        error_format(gltf->proof->error, "line %d: \"%s\" is missing", object->line, key);
    }
    return value;
}

bool gltf_read_whole(Gltf *gltf, const JsonValue *object, const char *key, double *number) {
    const JsonValue *value = isnan(*number) ? needed(gltf, object, key) : gltf_member(object, key);
    if (!value) {
        return !isnan(*number);
    }
    *number = value->number + 0.0;
    return is_whole(value) ||
           error_set(gltf->proof->error, "line %d: \"%s\" is not a whole number from 0 up",
                     value->line, key);
}

int gltf_add(Gltf *gltf, GltfKind kind, const char *item) {
    GltfShelf *shelf = &gltf->shelves[kind];
    text_append_bytes(&shelf->written, ",", shelf->count > 0);
    text_append_bytes(&shelf->written, item, strlen(item));
    return shelf->count++;
}

void gltf_append_string(Text *to, const char *string) {
    Json json = {.text = *to};
    json_string(&json, NULL, string);
    *to = json.text;
}

// The bytes that a data URI holds, or NaN for any other.
static double embedded_bytes(const char *uri) {
    const char *data = strncmp(uri, "data:", 5) == 0 ? strstr(uri, ";base64,") : NULL;
    return data ? floor(0.75 * (double)strcspn(data + strlen(";base64,"), "=")) : NAN;
}

// A URI spells a space as %20, and Assimp would look for a file with that in its name.
static void append_file_name(Text *to, const char *uri) {
    Text name = {0};
    for (const char *c = uri; *c; c++) {
        bool is_escape = *c == '%' && strspn(c + 1, "0123456789abcdefABCDEF") >= 2;
        char byte = is_escape ? (char)strtol(phrase("%.2s", c + 1).text, NULL, 16) : 0;
        text_append_bytes(&name, byte ? &byte : c, 1);
        c += byte ? 2 : 0;
    }
    gltf_append_string(to, text_string(&name));
    text_free(&name);
}

static bool copy_buffer(Gltf *gltf, const JsonValue *buffer, GltfCopy *copy) {
    const JsonValue *uri = gltf_member(buffer, "uri");
    bool is_body = buffer->key ? slice_is(slice_of(buffer->key), "binary_gltf|khr_binary_gltf")
                               : !uri && copy == gltf->shelves[GLTF_BUFFERS].copies;
    if (is_body && gltf->body.start) {
        *copy = (GltfCopy){.is_done = true, .size = (double)slice_length(gltf->body)};
        return true;
    }
    if (!uri || uri->kind != JSON_STRING) {
        return error_set(gltf->proof->error, "line %d: a buffer has no bytes, and no \"uri\"",
                         buffer->line);
    }
    double size = embedded_bytes(uri->string);
    bool is_file = isnan(size);
    if (is_file && !gltf_read_whole(gltf, buffer, "byteLength", &size)) {
        return false;
    }
    if (size > MODEL_MAX_FILE_BYTES) {
        return error_set(gltf->proof->error, "line %d: a buffer is over the limit of %d MiB",
                         buffer->line, MODEL_MAX_FILE_BYTES >> 20);
    }
    int number = gltf_add(gltf, GLTF_BUFFERS, phrase("{\"byteLength\":%.0f,\"uri\":", size).text);
    (is_file ? append_file_name : gltf_append_string)(&gltf->shelves[GLTF_BUFFERS].written,
                                                      uri->string);
    text_append(&gltf->shelves[GLTF_BUFFERS].written, "}");
    *copy = (GltfCopy){.is_done = true, .number = number, .size = size};
    return true;
}

// Each use gets a view of its own, since glTF 1 keeps the stride in the accessor.
bool gltf_copy_span(Gltf *gltf, const JsonValue *owner, double count, int item_bytes, Text *to) {
    Error *error = gltf->proof->error;
    const JsonValue *reference = needed(gltf, owner, "bufferView");
    const JsonValue *view = reference ? gltf_find(gltf, GLTF_VIEWS, reference, NULL) : NULL;
    reference = view ? needed(gltf, view, "buffer") : NULL;
    GltfCopy *copy = NULL;
    const JsonValue *buffer = reference ? gltf_find(gltf, GLTF_BUFFERS, reference, &copy) : NULL;
    double start = 0, offset = 0, stride = 0;
    if (!buffer || !(copy->is_done || copy_buffer(gltf, buffer, copy)) ||
        !gltf_read_whole(gltf, view, "byteOffset", &start) ||
        !gltf_read_whole(gltf, view, "byteStride", &stride) ||
        !gltf_read_whole(gltf, owner, "byteOffset", &offset) ||
        !gltf_read_whole(gltf, owner, "byteStride", &stride)) {
        return false;
    }
    double length = fmax(copy->size - start, 0);
    if (!gltf_read_whole(gltf, view, "byteLength", &length)) {
        return false;
    }
    if (start + length > copy->size) {
        return error_set(error,
                         "line %d: a buffer view ends at byte %.15g, but its buffer has %.0f. It "
                         "may be cut off",
                         view->line, start + length, copy->size);
    }
    if (stride > WIDEST_STRIDE || (stride > 0 && stride < item_bytes)) {
        return error_set(error, "line %d: a stride of %.15g is not from %d to %d", owner->line,
                         stride, item_bytes, WIDEST_STRIDE);
    }
    double end = offset + (count - 1) * fmax(stride, item_bytes) + item_bytes;
    if (end > length) {
        return error_set(error,
                         "line %d: an accessor ends at byte %.15g, but its buffer view has %.0f",
                         owner->line, end, length);
    }
    Phrase item =
        phrase("{\"buffer\":%d,\"byteOffset\":%.0f,\"byteLength\":%.0f%s}", copy->number, start,
               length, stride > 0 ? phrase(",\"byteStride\":%.0f", stride).text : "");
    text_append(to, "\"bufferView\":%d,\"byteOffset\":%.0f", gltf_add(gltf, GLTF_VIEWS, item.text),
                offset);
    return true;
}

// Appends `"componentType":5123`, and gives the bytes of one index or one position.
static bool copy_type(Gltf *gltf, const JsonValue *owner, bool is_position, int *bytes, Text *to) {
    double type = NAN;
    if (!gltf_read_whole(gltf, owner, "componentType", &type)) {
        return false;
    }
    const JsonValue *shape = json_member(owner, "type", JSON_STRING);
    bool fits = !shape || string_equal(shape->string, is_position ? "VEC3" : "SCALAR");
    *bytes = is_position              ? (type == FLOAT ? 12 : 0)
             : type == UNSIGNED_BYTE  ? 1
             : type == UNSIGNED_SHORT ? 2
             : type == UNSIGNED_INT   ? 4
                                      : 0;
    text_append(to, "\"componentType\":%.0f", type);
    return (fits && *bytes > 0) ||
           error_set(gltf->proof->error, "line %d: %s", owner->line,
                     is_position ? "positions are not three floats each. Export it without "
                                   "quantization"
                                 : "indices are not unsigned integers");
}

// A list of the items that differ from the rest of the accessor.
static bool copy_sparse(Gltf *gltf, const JsonValue *sparse, int item_bytes, Text *to) {
    const JsonValue *indices = needed(gltf, sparse, "indices");
    const JsonValue *values = needed(gltf, sparse, "values");
    double count = NAN;
    int index_bytes = 0;
    if (!indices || !values || !gltf_read_whole(gltf, sparse, "count", &count)) {
        return false;
    }
    text_append(to, ",\"sparse\":{\"count\":%.0f,\"indices\":{", count);
    bool ok = copy_type(gltf, indices, false, &index_bytes, to);
    text_append(to, ",");
    ok = ok && gltf_copy_span(gltf, indices, count, index_bytes, to);
    text_append(to, "},\"values\":{");
    ok = ok && gltf_copy_span(gltf, values, count, item_bytes, to);
    text_append(to, "}}");
    return ok;
}

bool gltf_copy_accessor(Gltf *gltf, const JsonValue *reference, bool is_draco, Text *to) {
    const JsonValue *accessor = gltf_find(gltf, GLTF_ACCESSORS, reference, NULL);
    const JsonValue *sparse = gltf_member(accessor, "sparse");
    bool is_position = string_equal(reference->key, "POSITION");
    double count = NAN;
    if (!accessor || !gltf_read_whole(gltf, accessor, "count", &count)) {
        return false;
    }
    if (is_position && count > MODEL_MAX_VERTICES) {
        return error_set(gltf->proof->error, "line %d: it is over the limit of %s vertices",
                         accessor->line, with_commas(MODEL_MAX_VERTICES).text);
    }
    Text item = {0};
    int item_bytes = 0;
    text_append(&item, "{\"count\":%.0f,\"type\":\"%s\",", count, is_position ? "VEC3" : "SCALAR");
    bool ok = copy_type(gltf, accessor, is_position, &item_bytes, &item);
    if (ok && !is_draco && (!sparse || gltf_member(accessor, "bufferView"))) {
        text_append(&item, ",");
        ok = gltf_copy_span(gltf, accessor, count, item_bytes, &item);
    }
    ok = ok && (!sparse || copy_sparse(gltf, sparse, item_bytes, &item));
    text_append(&item, "}");
    text_append(to, "\"%s\":%d", reference->key, gltf_add(gltf, GLTF_ACCESSORS, item.bytes));
    text_free(&item);
    return ok;
}
