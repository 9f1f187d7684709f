// For draws that are not made by glDrawArrays, so that intercept.c cannot catch them.
#pragma once

#include "base/text.h"

#include <glad/gl.h>

typedef void DrawRun(GLenum mode, GLint first, GLsizei count);

// Puts a run of plain points, lines or triangles through any instrument that is at work. `draw`
// stands for glDrawArrays, and `call` is for the log.
void intercept_offer(Phrase call, const char *name, GLenum mode, int primitives, DrawRun *draw);
