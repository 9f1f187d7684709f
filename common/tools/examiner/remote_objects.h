// A student's framebuffers, renderbuffers, textures and queries are real ones. They may name only
// their own, which count from 1, and framebuffer 0 stands for the harness's.
#pragma once

#include "harness/lesson/frame.h"

enum { MOST_NAMES = 16 }; // of one kind, at a time
typedef enum { FRAMEBUFFER, RENDERBUFFER, TEXTURE, QUERY, OBJECT_KIND_COUNT } ObjectKind;

void remote_objects_begin(const Frame *frame);
void remote_objects_end(void);

// GL's name for one of the student's. Where there is none, the first is a fault and the second 0.
GLuint remote_name(ObjectKind kind, GLuint name);
GLuint remote_find(ObjectKind kind, GLuint name);
// The student's name for the framebuffer that is bound to this target.
int remote_framebuffer(GLenum target);
bool remote_has_attachment(GLenum attachment); // in the one that is drawn into
bool remote_is_counting_samples(void);         // in a query of their own
bool remote_has_small_buffer(void);            // of any that they have made
// False for state that glGet*() gives rightly as it is.
bool remote_state_as_seen(GLenum name, GLuint *value);

// These vet an argument. After a fault they give one that does nothing.
int remote_count(int count);
bool remote_size_is_sane(int width, int height);
bool remote_may_allocate(int width, int height);
GLenum remote_own_target(GLenum target);
// On the screen, GL_BACK and its like become attachments.
GLenum remote_buffer(GLenum target, GLenum buffer);

void remote_glGenFramebuffers(int count, GLuint *names);
void remote_glGenRenderbuffers(int count, GLuint *names);
void remote_glGenTextures(int count, GLuint *names);
void remote_glGenQueries(int count, GLuint *names);
void remote_glDeleteFramebuffers(int count, const GLuint *names);
void remote_glDeleteRenderbuffers(int count, const GLuint *names);
void remote_glDeleteTextures(int count, const GLuint *names);
void remote_glDeleteQueries(int count, const GLuint *names);
// The bytes of such an image, as glTexImage2D() reads it; or 0, with a fault.
int remote_texel_bytes(int width, int height, GLenum format, GLenum type);
void remote_glTexImage2D(GLenum target, GLint level, GLint internal_format, GLint width,
                         GLint height, GLint border, GLenum format, GLenum type,
                         const Text *texels);
void remote_glDrawBuffers(int count, const GLenum *buffers);
void remote_glGetFramebufferAttachmentParameteriv(GLenum target, GLenum attachment, GLenum name,
                                                  GLint *value);
void remote_glBeginQuery(GLenum target, GLuint query);
void remote_glEndQuery(GLenum target);
void remote_glGetQueryiv(GLenum target, GLenum name, GLint *value);
