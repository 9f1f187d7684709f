// The student's program: building it from their one file, and putting questions to it. There is one
// at a time.
#pragma once

#include "base/child.h"
#include "scene/mesh.h"
#include "tools/examiner/compiler.h"
#include "tools/examiner/wire.h"

enum { DEFAULT_TIME_LIMIT = 2 };

typedef struct {
    Text fault;       // the first thing that went wrong with the program, as against its answers
    Text warnings;    // the compiler's
    Text printed;     // in its last run
    Error outage;     // what kept it from being built or run, through no fault of the student's
    bool was_endless; // a run had to be stopped at a limit
} StudentLog;

const StudentLog *student_log(void);
bool student_failed(void);
// Sets the fault, unless there is one. From then on the program is not run.
void student_fail(const char *format, ...) PRINTF_LIKE(1);
void student_forget_fault(void);

// The limit is in seconds of processor time, for each run.
bool student_begin(int time_limit, Error *error);
void student_end(void);

// Starts a new log. False if there is no program, and the log then says why.
bool student_build(Recipe recipe);

const char *student_file_name(void);
const char *student_source(void);

// Runs the program afresh, on `case_count` cases. After a failure the answers are all zero.
bool student_ask(Question question, const double *in, double *out);
// Makes one call, which came with the bytes `sent`. It returns the result, and may fill `bytes`
// too.
typedef double Server(const Message *message, const Text *sent, Text *bytes);
// As student_ask(), for a program that makes calls.
bool student_converse(Question question, const double *in, double *out, Server *serve);

// For filling `in`. Returns the place after it.
static inline double *put_point(double *in, Vec3 point) {
    in[0] = point.x;
    in[1] = point.y;
    in[2] = point.z;
    return in + 3;
}

static inline double *put_triangle(double *in, const Mesh *mesh, int triangle) {
    for (int i = 0; i < 3; i++) {
        in = put_point(in, mesh_corner(mesh, triangle, i));
    }
    return in;
}
