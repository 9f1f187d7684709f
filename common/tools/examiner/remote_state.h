// The state that a student may change and a lesson does not.
#pragma once

#include "harness/lesson/frame.h"

// Afterwards, all that gl_state_reset() leaves out is back at its default, so that no student's
// state reaches the next.
void remote_state_begin(const Frame *frame);
void remote_state_end(void);

// Each gives its argument back, or GL_NONE for one that is not allowed.
GLenum remote_capability(GLenum capability);
GLenum remote_alignment(GLenum name);

// Any state that changes what a draw looks like and that no lab is about, in words; or nothing.
Phrase remote_state_oddity(const Lens *lens, bool glass);

// These two are noted, since the driver may not have glClipControl().
bool remote_clips_zero_to_one(void);
bool remote_is_upside_down(void);
void remote_glClipControl(GLenum origin, GLenum depth);
// WebGL refuses a range that goes downward. It is then set upward, and a draw must turn z round.
bool remote_swaps_range(void);
void remote_glDepthRange(double at_near, double at_far);
void remote_glDepthRangef(double at_near, double at_far);
