// What passes between hsr and a student's program. Both ends come from one build, so unlike lab.h
// this is free to change.
//
// hsr sends a Question and its numbers. The program sends Messages: calls for hsr to make, and last
// CALL_finish, followed by the answers. Nothing that it can send is a verdict.
#pragma once

#include "tools/examiner/gl_calls.h"

#include <stdint.h>

typedef struct {
    int32_t case_count;
    int32_t inputs, outputs; // doubles in each case
    int32_t leftover;        // the byte that fills fresh memory; student.c sets it
} Question;

#define WIRE_CONSTANT(result, name, ...) CALL_##name,
typedef enum {
    GL_CALLS(WIRE_CONSTANT, WIRE_CONSTANT) CALL_finish,
    CALL_next_frame,
    CALL_measure,
    CALL_object_is_glass,
    CALL_draw_object,
    CALL_draw_scene,
    CALL_draw_edges,
    CALL_set_model,
    CALL_set_projection,
    CALL_set_perspective,
    CALL_show_framebuffer,
    CALL_glFlush,
    CALL_glFinish,
    CALL_texel_bytes, // that glTexImage2D() reads, with the same arguments
    CALL_numbers,     // of this kind, of this object, and whether to send them or only count them
    CALL_COUNT
} WireCall;

enum { MEASURE_OBJECTS, MEASURE_WIDTH, MEASURE_HEIGHT, MEASURE_FOV, MEASURE_NEAR, MEASURE_FAR };
typedef enum { NUMBERS_SHAPE, NUMBERS_VIEW, NUMBERS_PROJECTION, NUMBERS_NAMED } NumbersKind;
enum { LONGEST_UNIFORM = 256 }; // elements in one call
enum { MOST_ARGUMENTS = 10, LONGEST_LIST = 16, MOST_SENT_BYTES = 16 << 20 };

typedef struct {
    uint32_t call;
    uint32_t wants_reply;
    double arguments[MOST_ARGUMENTS];
    double list[LONGEST_LIST]; // what an argument points to, or a matrix
    uint64_t size;             // of the bytes that follow
} Message;

static inline int message_is_sound(const Message *message) {
    return message->call < CALL_COUNT && message->size <= MOST_SENT_BYTES;
}

typedef struct {
    double result;
    uint64_t size; // of the bytes that follow: a string, or what GL wrote through a pointer
} Reply;

// What a crash leaves in the working folder: the addresses of the calls that were under way.
#define CRASH_TRAIL_FILE "crash-trail"
