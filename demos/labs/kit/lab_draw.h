// For the labs in which the buffers, the shaders and the draw calls are your own. lab.h has the
// rest. hsr compiles against its own copy, so changing this one does nothing.
//
// hsr calls your setup() once, and then your draw() for each frame. The camera moves between them.
// Begin each shader with "#version 330 core\n". A browser compiles it as GLSL ES 3.00, which never
// turns an int into a float, so write 2.0 and not 2.
//
// A shader that does not compile or link, and a draw that cannot work, end the run and are
// reported. So you need not ask for a status or a log, though you may.
#pragma once

#include "lab.h"

#include <stddef.h>

// ---- The scene. Every pointer stays good until your program ends.

typedef struct {
    int vertex_count;
    const float *positions; // x, y and z of each vertex, in the world
    int index_count;
    const unsigned *indices; // three for each triangle, anticlockwise from the front
    float color[3];          // red, green and blue, from 0 to 1
} Shape;

Shape object_shape(int object); // from 0 to object_count() - 1

// This frame's, column by column: give glUniformMatrix4fv() a `transpose` of GL_FALSE.
void camera_view(float matrix[16]);       // from the world to eye space
void camera_projection(float matrix[16]); // from eye space to clip space

// Numbers of the lab's own, by a name that its opening comment gives. `count` may be NULL.
const float *lab_numbers(const char *name, int *count);

// ---- Buffers. The targets are GL_ARRAY_BUFFER and GL_ELEMENT_ARRAY_BUFFER.

typedef ptrdiff_t GLsizeiptr, GLintptr;

void glGenBuffers(GLsizei count, GLuint *names);
void glDeleteBuffers(GLsizei count, const GLuint *names);
void glBindBuffer(GLenum target, GLuint buffer);
void glBufferData(GLenum target, GLsizeiptr bytes, const void *data, GLenum usage);
void glBufferSubData(GLenum target, GLintptr offset, GLsizeiptr bytes, const void *data);

// ---- Vertex arrays. One remembers where each attribute comes from, and the element buffer.
// Strides and offsets are in bytes.

void glGenVertexArrays(GLsizei count, GLuint *names);
void glDeleteVertexArrays(GLsizei count, const GLuint *names);
void glBindVertexArray(GLuint array);
void glEnableVertexAttribArray(GLuint attribute);
void glDisableVertexAttribArray(GLuint attribute);
void glVertexAttribPointer(GLuint attribute, GLint size, GLenum type, GLboolean normalized,
                           GLsizei stride, const void *offset);
void glVertexAttribIPointer(GLuint attribute, GLint size, GLenum type, GLsizei stride,
                            const void *offset);
// The value of an attribute that is not enabled.
void glVertexAttrib3f(GLuint attribute, GLfloat x, GLfloat y, GLfloat z);
void glVertexAttrib4f(GLuint attribute, GLfloat x, GLfloat y, GLfloat z, GLfloat w);

// ---- Shaders, of GL_VERTEX_SHADER and GL_FRAGMENT_SHADER, and programs.

GLuint glCreateShader(GLenum type);
void glDeleteShader(GLuint shader);
void glShaderSource(GLuint shader, GLsizei count, const GLchar *const *parts, const GLint *lengths);
void glCompileShader(GLuint shader);
void glGetShaderiv(GLuint shader, GLenum name, GLint *value);
void glGetShaderInfoLog(GLuint shader, GLsizei room, GLsizei *length, GLchar *log);

GLuint glCreateProgram(void);
void glDeleteProgram(GLuint program);
void glAttachShader(GLuint program, GLuint shader);
void glDetachShader(GLuint program, GLuint shader);
void glBindAttribLocation(GLuint program, GLuint attribute, const GLchar *name);
void glLinkProgram(GLuint program);
void glValidateProgram(GLuint program);
void glGetProgramiv(GLuint program, GLenum name, GLint *value);
void glGetProgramInfoLog(GLuint program, GLsizei room, GLsizei *length, GLchar *log);
void glUseProgram(GLuint program);
GLint glGetAttribLocation(GLuint program, const GLchar *name);

// ---- Uniforms, of the program that is in use. A sampler takes its texture unit by glUniform1i().
// In these labs glTexImage2D() does read its last argument.

GLint glGetUniformLocation(GLuint program, const GLchar *name);
void glUniform1f(GLint location, GLfloat x);
void glUniform2f(GLint location, GLfloat x, GLfloat y);
void glUniform3f(GLint location, GLfloat x, GLfloat y, GLfloat z);
void glUniform4f(GLint location, GLfloat x, GLfloat y, GLfloat z, GLfloat w);
void glUniform1i(GLint location, GLint x);
void glUniform2i(GLint location, GLint x, GLint y);
void glUniform3i(GLint location, GLint x, GLint y, GLint z);
void glUniform4i(GLint location, GLint x, GLint y, GLint z, GLint w);
void glUniform1ui(GLint location, GLuint x);
void glUniform1iv(GLint location, GLsizei count, const GLint *values);
void glUniform1fv(GLint location, GLsizei count, const GLfloat *values);
void glUniform2fv(GLint location, GLsizei count, const GLfloat *values);
void glUniform3fv(GLint location, GLsizei count, const GLfloat *values);
void glUniform4fv(GLint location, GLsizei count, const GLfloat *values);
void glUniformMatrix2fv(GLint location, GLsizei count, GLboolean transpose, const GLfloat *values);
void glUniformMatrix3fv(GLint location, GLsizei count, GLboolean transpose, const GLfloat *values);
void glUniformMatrix4fv(GLint location, GLsizei count, GLboolean transpose, const GLfloat *values);

// ---- Draws. `count` is of vertices or of indices, and never of triangles.

void glDrawArrays(GLenum mode, GLint first, GLsizei count);
void glDrawElements(GLenum mode, GLsizei count, GLenum type, const void *offset);
