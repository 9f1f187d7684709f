// WebGL's queries say only whether any fragment passed, and not before the next frame. So while a
// query is open, each draw is also made over a copy of the depth and stencil buffers, where every
// fragment that passes adds one to its pixel.
//
// The harness finds overdraw by having each fragment multiply a float that starts at 1. Where
// floats cannot be blended, those fragments are counted too, and the product is worked out when it
// is read.
#pragma once

#include "gl/web/tracking.h"

void counting_gen_queries(GLsizei count, GLuint *names);
void counting_delete_queries(GLsizei count, const GLuint *names);
void counting_begin_query(GLenum target, GLuint name);
void counting_end_query(GLenum target);
void counting_get_result(GLuint name, GLenum what, GLuint64 *count);
void counting_get_small_result(GLuint name, GLenum what, GLuint *count);
void counting_get_open_query(GLenum target, GLenum what, GLint *name);
GLboolean counting_is_query(GLuint name);

void counting_draw(GLenum mode, GLint first, GLsizei count);
void counting_draw_instanced(GLenum mode, GLint first, GLsizei count, GLsizei instances);
void counting_draw_elements(GLenum mode, GLsizei count, GLenum type, const void *offset);
void counting_clear(GLbitfield buffers);
