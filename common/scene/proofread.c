#include "scene/proofread.h"

#include "base/plain_text.h"

#include <string.h>

// This many of its own radii away, a float has 1/16,000 of the radius left to work with.
static const double FARTHEST_RADII = 500;
enum { LONGEST_PLAIN_NUMBER = 15 };

Vec3 model_origin_for(Bounds bounds) {
    Vec3 centre = bounds_centre(bounds);
    double radius = bounds_radius(bounds);
    if (!(radius > 0 && vec3_length(centre) > FARTHEST_RADII * radius)) {
        return (Vec3){0};
    }
    double unit = pow(10, floor(log10(radius))); // a round number is easy to allow for
    return (Vec3){unit * round(centre.x / unit), unit * round(centre.y / unit),
                  unit * round(centre.z / unit)};
}

void proof_assume(Proof *proof, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    text_append_list(&proof->assumed, format, arguments);
    va_end(arguments);
    text_append(&proof->assumed, "\n");
}

bool proof_blame(Proof *proof, const char *what, long long number) {
    return error_set(proof->error, "%s %lld: %s", what, number, proof->error->message);
}

bool proof_count_triangles(Proof *proof, double more) {
    if (proof->triangles + more > MESH_MAX_TRIANGLES) {
        return error_set(proof->error, "it is over the limit of %s triangles",
                         with_commas(MESH_MAX_TRIANGLES).text);
    }
    proof->triangles += (int)more;
    return true;
}

bool proof_check_point(Proof *proof, Vec3 point) {
    if (!(vec3_length(point) <= MODEL_LARGEST_COORDINATE)) {
        return error_set(proof->error,
                         "the vertex %g, %g, %g is not a point within %g of the origin", point.x,
                         point.y, point.z, MODEL_LARGEST_COORDINATE);
    }
    proof->bounds = bounds_with(proof->bounds, point);
    return true;
}

bool proof_read_point(Proof *proof, const Slice words[3], Vec3 *point) {
    double *parts[] = {&point->x, &point->y, &point->z};
    for (int i = 0; i < 3; i++) {
        if (slice_length(words[i]) == 0) {
            return error_set(proof->error,
                             "a vertex has %d of its 3 coordinates. It may be cut off", i);
        }
        // Some exporters follow the locale of the machine that they run on.
        if (!slice_to_number(words[i], '.', parts[i]) &&
            !slice_to_number(words[i], ',', parts[i])) {
            return error_set(proof->error, "the coordinate %s is not a finite number",
                             slice_quoted(words[i]).text);
        }
    }
    return proof_check_point(proof, *point);
}

void proof_write_slice(Proof *proof, Slice text) {
    if (proof->writes) {
        text_append_bytes(&proof->mended, text.start, slice_length(text));
    }
}

void proof_write(Proof *proof, const char *text) {
    proof_write_slice(proof, slice_of(text));
}

// Assimp overflows on many digits, and misses a number that begins with its point.
static bool is_plain(Slice word) {
    bool ok =
        slice_length(word) <= LONGEST_PLAIN_NUMBER && *word.start != '.' && word.end[-1] != '.';
    for (const char *c = word.start; ok && c < word.end; c++) {
        ok = (*c >= '0' && *c <= '9') || *c == '-' || *c == '.';
    }
    return ok;
}

void proof_write_point(Proof *proof, Vec3 point, const Slice words[3]) {
    const double parts[] = {point.x, point.y, point.z};
    const double shift[] = {proof->origin.x, proof->origin.y, proof->origin.z};
    for (int i = 0; proof->writes && i < 3; i++) {
        proof_write(proof, " ");
        if (words && shift[i] == 0 && is_plain(words[i])) {
            proof_write_slice(proof, words[i]);
        } else {
            proof_write(proof, phrase("%.9g", parts[i] - shift[i]).text);
        }
    }
}

void proof_write_index(Proof *proof, int index) {
    char digits[16], *end = digits + sizeof digits, *start = end;
    do { // printf would take longer than all the rest of the reading
        *--start = (char)('0' + index % 10);
        index /= 10;
    } while (index > 0);
    *--start = ' ';
    proof_write_slice(proof, (Slice){start, end});
}

void proof_write_word(Proof *proof, uint32_t bits) {
    const char bytes[] = {(char)bits, (char)(bits >> 8), (char)(bits >> 16), (char)(bits >> 24)};
    proof_write_slice(proof, (Slice){bytes, bytes + sizeof bytes});
}

typedef bool Proofreader(const Text *file, Proof *proof);

static Slice first_word(const Text *file) {
    for (LineReader lines = line_reader_create(file); line_reader_next(&lines);) {
        Slice word = slice_next_word(&lines.line);
        if (slice_length(word) > 0 && *word.start != '#') {
            return word;
        }
    }
    return (Slice){file->bytes, file->bytes};
}

// By its first word, unless its extension is that of another format.
static Proofreader *choose_for_text(const Text *file, Slice extension) {
    static const struct {
        const char *extension, *first_words;
        Proofreader *read;
    } formats[] = {{"ply", "ply", proofread_ply},
                   {"off", "off|coff|noff|cnoff|stoff", proofread_off},
                   {"stl", "solid", proofread_text_stl},
                   {"obj", "v|o|g|mtllib", proofread_obj}};
    Proofreader *by_name = NULL;
    Slice word = first_word(file);
    for (int i = 0; i < COUNT_OF(formats); i++) {
        if (slice_is(extension, "|txt|obj|stl|ply|off") && slice_is(word, formats[i].first_words)) {
            return formats[i].read;
        }
        by_name = slice_is(extension, formats[i].extension) ? formats[i].read : by_name;
    }
    return by_name;
}

static bool check(Proofreader *read, const Text *file, Proof *proof) {
    if (!read(file, proof)) {
        return false;
    }
    if (proof->triangles == 0) {
        bool has_points = proof->bounds.low.x <= proof->bounds.high.x;
        return error_set(proof->error, "it has no faces%s",
                         has_points ? ", only points or lines" : "");
    }
    proof->origin = model_origin_for(proof->bounds);
    return true;
}

static bool read_twice(Proofreader *read, const Text *file, Proof *proof) {
    if (!check(read, file, proof)) {
        return false;
    }
    proof->writes = true;
    proof->triangles = 0;
    return read(file, proof);
}

static void hand_over(Text *file, Proof *proof) {
    proof->mended = *file;
    *file = (Text){0};
}

static bool check_binary_stl(Text *file, Proof *proof) {
    proof->is_binary_stl = check(proofread_binary_stl, file, proof);
    hand_over(file, proof);
    return proof->is_binary_stl;
}

static bool proofread(Text *file, Slice extension, Proof *proof) {
    bool is_stl = slice_is(extension, "stl"),
         is_wide = slice_starts_with(line_reader_create(file).rest, "\xFF\xFE|\xFE\xFF");
    if (is_stl && stl_is_binary(file)) {
        return check_binary_stl(file, proof);
    }
    if (ply_is_binary(file)) {
        return read_twice(proofread_ply, file, proof);
    }
    bool is_text = !gltf_is_binary(file) && plain_text_decode(file);
    if (gltf_is_binary(file) || (is_text && slice_is(extension, "gltf|glb"))) {
        return proofread_gltf(file, proof);
    }
    if (is_stl && !is_text) {
        return check_binary_stl(file, proof);
    }
    Proofreader *read = is_text ? choose_for_text(file, extension) : NULL;
    if (read) {
        return read_twice(read, file, proof);
    }
    if (is_text && is_wide) {
        hand_over(file, proof);
    }
    return !slice_is(extension, "obj|ply|off|gltf") ||
           error_set(proof->error, "it is not text, as a .%.*s file should be",
                     (int)slice_length(extension), extension.start);
}

bool model_proofread(Text *file, Slice extension, Proof *proof, Error *error) {
    *proof = (Proof){.bounds = BOUNDS_EMPTY, .error = error};
    bool ok = proofread(file, extension, proof);
    text_free(file);
    if (!ok) {
        proof_destroy(proof);
    }
    return ok;
}

void proof_destroy(Proof *proof) {
    text_free(&proof->mended);
    text_free(&proof->assumed);
}
