// Runs a student's setup() and draw(), making the GL calls that they ask for in this process. So
// the harness's instruments see them, and a crash of theirs is not one of ours.
#pragma once

#include "harness/lesson/frame.h"
#include "tools/examiner/remote_numbers.h"

// The caller of every lab that has a setup() and a draw().
extern const char REMOTE_CALLER[];

// The earlier frames are seen from further round, so that what they leave behind shows.
void remote_draw(const Frame *frame, int earlier_frames, Color paper);
// The same, for a lab that may have `own_gl`.
void remote_draw_own(const Frame *frame, int earlier_frames, Color paper, const OwnGl *own_gl);

// From the student's rows to cglm's columns.
mat4s matrix_from_rows(const double rows[16]);
