// What the stages of the pipeline's lab ask of the student's program, and what it answers.
#pragma once

#include "labs/labs.h"

// The starter's Vertex.
typedef struct {
    double x, y, z, w;
    Vec3 color;
} Corner;

typedef enum { TO_WINDOW, CLIP_NEAR, FILL_TRIANGLE, DRAW_MESH } Function;

// One case. A mesh's vertices begin where `corners` does, and its indices follow them.
typedef struct {
    double function, width, height;
    double margin;    // pixels before and after each buffer, to catch writes that stray
    double roughness; // of the depths that the buffer starts with
    double vertex_count, index_count;
    Corner corners[3];
} Job;

// The answer for TO_WINDOW is a Corner. For CLIP_NEAR it has room to spare.
typedef struct {
    double count;
    Corner corners[8];
} Polygon;

// The answer for the other two: the depths and then the colours, each between its margins.
typedef struct {
    const double *depth;
    const Vec3 *color;
} Buffer;

#define DOUBLES_IN(type) ((int)(sizeof(type) / sizeof(double)))

// A literal, since a Lab's `caller` must be a constant.
#define PIPELINE_CALLER                                                                            \
    "struct Vertex;\n"                                                                             \
    "struct Screen;\n"                                                                             \
    "void to_window(struct Vertex *v, int width, int height);\n"                                   \
    "void fill_triangle(struct Screen *screen, const struct Vertex *corners);\n"                   \
    "int clip_near(const struct Vertex *corners, struct Vertex *kept);\n"                          \
    "void draw_mesh(struct Screen *screen, const struct Vertex *vertices, const int *indices,\n"   \
    "               int index_count);\n"                                                           \
    "void hsr_answer(const double *in, double *out) {\n"                                           \
    "    int function = in[0], margin = in[3], size = in[1] * in[2] + 2 * margin;\n"               \
    "    const void *corners = in + 7;\n"                                                          \
    "    if (function == 0) {\n"                                                                   \
    "        for (int i = 0; i < 7; i++) out[i] = in[7 + i];\n"                                    \
    "        to_window((void *)out, in[1], in[2]);\n"                                              \
    "    } else if (function == 1) {\n"                                                            \
    "        out[0] = clip_near(corners, (void *)(out + 1));\n"                                    \
    "    } else {\n"                                                                               \
    "        Vec3 *color = (Vec3 *)(out + size);\n"                                                \
    "        for (int i = 0; i < size; i++)\n"                                                     \
    "            out[i] = 1 - in[4] * (i * 7 % 11), color[i] = (Vec3){-1, -1, -1};\n"              \
    "        struct { int width, height; Vec3 *color; double *depth; }\n"                          \
    "            screen = {in[1], in[2], color + margin, out + margin};\n"                         \
    "        int count = in[6], *indices = malloc((count + 1) * sizeof(int));\n"                   \
    "        for (int i = 0; i < count; i++) indices[i] = in[7 + 7 * (int)in[5] + i];\n"           \
    "        if (function == 2) fill_triangle((void *)&screen, corners);\n"                        \
    "        else draw_mesh((void *)&screen, corners, indices, count);\n"                          \
    "        free(indices);\n"                                                                     \
    "    }\n"                                                                                      \
    "}"

// In doubles.
static inline int job_answer_size(const Job *job) {
    return 4 * (int)(job->width * job->height + 2 * job->margin);
}

static inline Buffer job_buffer(const Job *job, const double *answer) {
    const Vec3 *colors = (const Vec3 *)(answer + job_answer_size(job) / 4);
    return (Buffer){answer + (int)job->margin, colors + (int)job->margin};
}

static inline double job_first_depth(const Job *job, int at) {
    return 1 - job->roughness * ((at + (int)job->margin) * 7 % 11);
}

static inline bool is_painted(Vec3 color) {
    return !(color.x == -1 && color.y == -1 && color.z == -1);
}

static inline Vec3 random_color(Random *random) {
    return vec3_add(random_point(random, 0.5), (Vec3){0.5, 0.5, 0.5});
}

// How an example begins, before its corner_text()s.
#define FOR_CORNERS "For (x, y, z, w) = "

static inline Phrase corner_text(Corner corner) {
    return phrase("(%.5g, %.5g, %.4g, %.4g)", corner.x, corner.y, corner.z, corner.w);
}
