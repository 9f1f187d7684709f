// Makes the GL calls of gl_calls.h for a student's program.
#pragma once

#include "base/text.h"
#include "tools/examiner/wire.h"

// Returns the result. `sent` is what an argument points to. `bytes` gets a string, or what GL wrote
// through a pointer.
double remote_call_with(const Message *message, const Text *sent, Text *bytes);
double remote_call(const Message *message, Text *bytes); // with nothing sent
// Its name, if it is one of lab_draw.h; or else NULL.
const char *remote_drawing_call(const Message *message);
// "glDepthFunc(GL_BACK)"
void remote_call_spell(const Message *message, Text *text);

// A name from the wire, made safe to print.
Phrase wire_name(const Text *sent);
// A number from the wire, which a stray pointer may have damaged.
long long wire_integer(double number);
