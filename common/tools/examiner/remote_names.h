// The names of a student's buffers, vertex arrays, shaders and programs. They count from 1 through
// all four kinds and are never used again, so a name of the wrong kind, or a deleted one, shows.
#pragma once

#include <glad/gl.h>
#include <stdbool.h>

enum { MOST_MADE = 255 }; // in one run
typedef enum { BUFFER, VERTEX_ARRAY, SHADER, PROGRAM } NameKind;

// The student's name for a new object of GL's; or 0, with a fault, if they have made too many.
GLuint remote_names_add(NameKind kind, GLuint real);
// GL's name for it; or 0, with a fault.
GLuint remote_names_real(NameKind kind, GLuint name);
// The student's name for one of GL's, or 0.
GLuint remote_names_own(NameKind kind, GLuint real);
// False for a name that is no such object, which GL passes over too.
bool remote_names_delete(NameKind kind, GLuint name);
// How many the last run made.
int remote_names_made(NameKind kind);

void remote_names_begin(void);
void remote_names_end(void); // deletes them all
