// A student's own shaders, programs and uniforms. A shader that does not compile, or a program that
// does not link, is a fault at once.
#pragma once

#include "base/memory.h"
#include "base/text.h"

#include <glad/gl.h>

// An attribute or a uniform that a program really uses.
typedef struct {
    char name[64];
    GLenum type;
    int location, length; // the length is 1, but for an array
    bool is_set;          // of a uniform
} ShaderInput;

typedef ARRAY(ShaderInput) ShaderInputs;

typedef struct {
    GLuint real;
    GLuint shaders[2]; // the student's names for those attached: the vertex shader's first
    bool is_linked;
    ShaderInputs attributes, uniforms;
    bool has_loop[2];     // for each of its shaders
    Phrase loop_place[2]; // see glsl_has_loop()
    Phrase stray_name;    // the last that was looked up as a uniform, and that neither shader has
} OwnProgram;

void remote_programs_end(void);

// NULL, with a fault, if there is none for the call that is named.
const OwnProgram *remote_program_in_use(const char *call);
// Vets the first argument of glUniform*(), and notes that the uniform is set.
GLint remote_uniform_location(GLint location);
// After GL has refused such a call: ". The uniform \"color\" is a vec3", or nothing.
Phrase remote_uniform_described(GLint location);

GLuint remote_glCreateShader(GLenum type);
void remote_glDeleteShader(GLuint shader);
void remote_glShaderSource(GLuint shader, const Text *source);
void remote_glCompileShader(GLuint shader);
void remote_glGetShaderiv(GLuint shader, GLenum name, GLint *value);
const GLubyte *remote_glGetShaderInfoLog(GLuint shader);
GLuint remote_glCreateProgram(int unused);
void remote_glDeleteProgram(GLuint program);
void remote_glAttachShader(GLuint program, GLuint shader);
void remote_glDetachShader(GLuint program, GLuint shader);
void remote_glLinkProgram(GLuint program);
void remote_glGetProgramiv(GLuint program, GLenum name, GLint *value);
const GLubyte *remote_glGetProgramInfoLog(GLuint program);
void remote_glUseProgram(GLuint program);
GLint remote_glGetAttribLocation(GLuint program, const char *name);
GLint remote_glGetUniformLocation(GLuint program, const char *name);
