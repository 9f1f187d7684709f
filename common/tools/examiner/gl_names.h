// The names of OpenGL, as the students' headers have them.
#pragma once

#include "base/text.h"

// "GL_LESS", or the number where no name is its alone.
Phrase gl_name_of(uint32_t constant);

// If the compiler's messages are about a call or a constant of GL that no lab can have, one
// sentence that says so is appended.
bool gl_names_explain(const char *messages, Text *sentence);
// Whether the lab in hand has `own_gl`, and so the calls of lab_draw.h.
void gl_names_select(bool own_gl);
// Why it cannot make this call, or NULL.
const char *gl_reason_to_refuse(const char *name);
