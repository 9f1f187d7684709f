// The student's calls that write to a framebuffer, other than draws: clears and copies.
#pragma once

#include "harness/lesson/frame.h"

// Brackets a draw or a clear. False, with a fault, if the framebuffer cannot be drawn into.
bool remote_output_begin(void);
void remote_output_end(void);
bool remote_output_is_complete(void); // the same test alone
// Whether the instruments see what is drawn into the student's framebuffers as if on the screen.
// That does not suit a lab whose shaders may read it back.
void remote_output_divert(bool diverts);

void remote_glClear(GLbitfield buffers);
void remote_glClearDepthf(double depth);
void remote_glClearBufferfv(GLenum buffer, GLint index, const GLfloat *value);
void remote_glClearBufferiv(GLenum buffer, GLint index, const GLint *value);
void remote_glClearBufferfi(GLenum buffer, GLint index, GLfloat depth, GLint stencil);
void remote_glBlitFramebuffer(GLint x0, GLint y0, GLint x1, GLint y1, GLint to_x0, GLint to_y0,
                              GLint to_x1, GLint to_y1, GLbitfield buffers, GLenum filter);
void remote_show_framebuffer(const Frame *frame, GLuint name);
