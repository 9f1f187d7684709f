// A student's own draw calls. Each is spelt out as a list of the vertices of whole points, lines or
// triangles, which can be vetted, taken apart by the instruments, and drawn against the clock.
#pragma once

#include "harness/lesson/frame.h"

// The frame is read at each draw.
void remote_draws_begin(const Frame *frame);
void remote_draws_end(void);

void remote_glDrawArrays(GLenum mode, GLint first, GLint count);
void remote_glDrawElements(GLenum mode, GLint count, GLenum type, double offset);
