// Reading and rewriting a student's GLSL, and the driver's words about it. Nothing here calls GL.
#pragma once

#include "base/memory.h"
#include "base/text.h"

enum { MOST_TURNS = 500 }; // of all its loops together, in one run of a shader

typedef ARRAY(int) Offsets;

// Where it first stands as a whole word, or NULL.
const char *glsl_find_word(const char *source, const char *word);
// The same length, with spaces for the comments. The rest take their `code` from this.
Text glsl_without_comments(const char *source);

// The code with each word on a line of its own, so that a driver's line number points at one.
// `starts` gets each line's place in the code.
Text glsl_spread(const char *code, Offsets *starts);
// The first error in a log of Mesa's, ANGLE's, Apple's or NVIDIA's. The line is 0 if it has none.
Phrase glsl_first_error(const char *log, int *line);
// The line of the C file that this place in a shader's source was written on, or 0. The text is
// looked for, so it does not matter how literals or macros put it together.
int glsl_line_in_file(const char *file, const char *source, int offset);

// Makes every loop stop after MOST_TURNS. While the uniform int hsr_probe is PROBE_VERTICES or
// PROBE_FRAGMENTS, a shader of that stage lets nothing through unless it was stopped so.
// Returns a loop that it cannot make out, or NULL. `bounded` stays empty if there are no loops.
const char *glsl_bound_loops(const char *code, bool is_vertex, Text *bounded);
enum { PROBE_VERTICES = 1, PROBE_FRAGMENTS };
