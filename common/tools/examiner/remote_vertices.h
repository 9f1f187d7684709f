// A student's own buffers and vertex arrays. A record is kept of both, so that each draw can be
// held to what the buffers hold before the driver sees it.
#pragma once

#include "base/text.h"

#include <glad/gl.h>

enum { MOST_ATTRIBUTES = 16 }; // the least that GL promises

void remote_vertices_end(void);

// The bytes in one number of an attribute or an index; 0 for a type that a lab may not use.
int remote_type_size(GLenum type);
// Each is false or NULL, with a fault, if the draw that is named cannot be made.
bool remote_has_vertex_array(const char *call);
const Text *remote_element_buffer(const char *call);
// How many vertices the attribute's buffer holds. INT_MAX if it is not enabled.
int remote_attribute_length(int attribute);
// "its buffer has 36 bytes, and it takes 3 numbers at offset 0 with a stride of 24"
Phrase remote_attribute_layout(int attribute);
// Whether it is enabled, or has been given one value for all vertices.
bool remote_attribute_is_fed(int attribute);

void remote_glGenBuffers(int count, GLuint *names);
void remote_glDeleteBuffers(int count, const GLuint *names);
void remote_glBindBuffer(GLenum target, GLuint name);
// `data` is empty where the student gave NULL.
void remote_glBufferData(GLenum target, double size, const Text *data, GLenum usage);
void remote_glBufferSubData(GLenum target, double offset, double size, const Text *data);
void remote_glGenVertexArrays(int count, GLuint *names);
void remote_glDeleteVertexArrays(int count, const GLuint *names);
void remote_glBindVertexArray(GLuint name);
void remote_glEnableVertexAttribArray(GLint index);
void remote_glDisableVertexAttribArray(GLint index);
void remote_glVertexAttribPointer(GLint index, GLint size, GLenum type, bool normalized,
                                  GLint stride, double offset);
void remote_glVertexAttribIPointer(GLint index, GLint size, GLenum type, GLint stride,
                                   double offset);
void remote_glVertexAttrib3f(GLint index, GLfloat x, GLfloat y, GLfloat z);
void remote_glVertexAttrib4f(GLint index, GLfloat x, GLfloat y, GLfloat z, GLfloat w);
