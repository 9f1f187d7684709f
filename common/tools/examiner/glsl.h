// Compiles and links a student's GLSL. What goes wrong becomes their fault, with its line in their
// C file.
#pragma once

#include "base/text.h"

#include <glad/gl.h>

bool glsl_compile(GLuint shader, bool is_vertex, const char *source);
bool glsl_link(GLuint program, const char *vertex_source, const char *fragment_source);

// Whether it has a loop. Then `place` gets "19-two-triangles.c:12: " if there is only the one.
bool glsl_has_loop(const char *source, Phrase *place);
