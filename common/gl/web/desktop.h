// State and spellings that only desktop GL has. No lesson uses them, but a student's lab may.
#pragma once

#include <GLES3/gl3.h>

void desktop_enable(GLenum capability);
void desktop_disable(GLenum capability);
GLboolean desktop_is_enabled(GLenum capability);
void desktop_polygon_mode(GLenum faces, GLenum mode);
void desktop_get_integers(GLenum name, GLint *values);
void desktop_get_doubles(GLenum name, double *values);
void desktop_draw_buffer(GLenum buffer);
void desktop_tex_image(GLenum target, GLint level, GLint internal_format, GLsizei width,
                       GLsizei height, GLint border, GLenum format, GLenum type,
                       const void *pixels);
void desktop_renderbuffer_storage(GLenum target, GLenum format, GLsizei width, GLsizei height);
