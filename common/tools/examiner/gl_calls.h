// Every GL call that a lab may make. From one row come its declaration in lab_gl.h, the function
// that sends it, the code in hsr that makes it, and its spelling in a message.
//
// A row is the result, the name, and the kind of each argument. hsr makes a PLAIN call as it is,
// and hands an OWN one to remote_NAME(). A kind is a C type, which remote_calls.c may also vet or
// translate.
#pragma once

// clang-format off
#define FORMAT_1_CALLS(PLAIN, OWN) \
    PLAIN(void, glEnable, Capability) \
    PLAIN(void, glDisable, Capability) \
    PLAIN(GLboolean, glIsEnabled, Enum) \
    OWN(void, glClear, Enum) \
    PLAIN(void, glClearDepth, Depth) \
    OWN(void, glClearDepthf, Depthf) \
    PLAIN(void, glDepthFunc, Enum) \
    PLAIN(void, glDepthMask, Bool) \
    OWN(void, glDepthRange, Depth, Depth) \
    PLAIN(void, glColorMask, Bool, Bool, Bool, Bool) \
    PLAIN(void, glBlendFunc, Enum, Enum) \
    PLAIN(void, glCullFace, Enum) \
    PLAIN(void, glFrontFace, Enum) \
    PLAIN(void, glPolygonOffset, Float, Float) \
    OWN(void, glClipControl, Enum, Enum) \
    OWN(void, glGenFramebuffers, Count, NewNames) \
    PLAIN(void, glBindFramebuffer, Enum, Framebuffer) \
    PLAIN(GLenum, glCheckFramebufferStatus, Enum) \
    OWN(void, glGenRenderbuffers, Count, NewNames) \
    PLAIN(void, glBindRenderbuffer, Enum, Renderbuffer) \
    PLAIN(void, glRenderbufferStorage, Enum, Enum, Width, Int) \
    PLAIN(void, glFramebufferRenderbuffer, OwnTarget, Enum, Enum, Renderbuffer) \
    OWN(void, glGenTextures, Count, NewNames) \
    PLAIN(void, glBindTexture, Enum, Texture) \
    PLAIN(void, glTexParameteri, Enum, Enum, IntEnum) \
    OWN(void, glTexImage2D, Enum, Int, IntEnum, Width, Int, Int, Enum, Enum, Bytes) \
    PLAIN(void, glFramebufferTexture2D, OwnTarget, Enum, Enum, Texture, Int)

#define LATER_CALLS(PLAIN, OWN) \
    /* Clears */ \
    PLAIN(void, glClearColor, Float, Float, Float, Float) \
    PLAIN(void, glClearStencil, Int) \
    OWN(void, glClearBufferfv, Enum, Int, FloatList) \
    OWN(void, glClearBufferiv, Enum, Int, IntList) \
    PLAIN(void, glClearBufferuiv, Enum, Int, UintList) \
    OWN(void, glClearBufferfi, Enum, Int, Float, Int) \
    /* State */ \
    PLAIN(void, glEnablei, Capability, Uint) \
    PLAIN(void, glDisablei, Capability, Uint) \
    PLAIN(void, glViewport, Int, Int, Int, Int) \
    PLAIN(void, glScissor, Int, Int, Int, Int) \
    OWN(void, glDepthRangef, Depthf, Depthf) \
    PLAIN(void, glColorMaski, Uint, Bool, Bool, Bool, Bool) \
    PLAIN(void, glStencilFunc, Enum, Int, Uint) \
    PLAIN(void, glStencilFuncSeparate, Enum, Enum, Int, Uint) \
    PLAIN(void, glStencilOp, Enum, Enum, Enum) \
    PLAIN(void, glStencilOpSeparate, Enum, Enum, Enum, Enum) \
    PLAIN(void, glStencilMask, Uint) \
    PLAIN(void, glStencilMaskSeparate, Enum, Uint) \
    PLAIN(void, glBlendColor, Float, Float, Float, Float) \
    PLAIN(void, glBlendEquation, Enum) \
    PLAIN(void, glBlendEquationSeparate, Enum, Enum) \
    PLAIN(void, glBlendFuncSeparate, Enum, Enum, Enum, Enum) \
    PLAIN(void, glLogicOp, Enum) \
    PLAIN(void, glPolygonMode, Enum, Enum) \
    PLAIN(void, glLineWidth, LineWidth) \
    PLAIN(void, glPointSize, Float) \
    PLAIN(void, glPointParameterf, Enum, Float) \
    PLAIN(void, glPointParameteri, Enum, IntEnum) \
    PLAIN(void, glPointParameterfv, Enum, FloatList) \
    PLAIN(void, glPointParameteriv, Enum, IntList) \
    PLAIN(void, glProvokingVertex, Enum) \
    PLAIN(void, glPrimitiveRestartIndex, Uint) \
    PLAIN(void, glSampleCoverage, Float, Bool) \
    PLAIN(void, glSampleMaski, Uint, Uint) \
    PLAIN(void, glClampColor, Enum, Enum) \
    PLAIN(void, glHint, Enum, Enum) \
    PLAIN(void, glPixelStorei, Alignment, Int) \
    PLAIN(void, glPixelStoref, Alignment, Float) \
    /* Questions */ \
    PLAIN(GLboolean, glIsEnabledi, Enum, Uint) \
    PLAIN(void, glGetBooleanv, StateName, Bools) \
    PLAIN(void, glGetIntegerv, StateName, Ints) \
    PLAIN(void, glGetInteger64v, StateName, Longs) \
    PLAIN(void, glGetFloatv, StateName, Floats) \
    PLAIN(void, glGetDoublev, StateName, Doubles) \
    PLAIN(void, glGetBooleani_v, Enum, Uint, Bools) \
    PLAIN(void, glGetIntegeri_v, Enum, Uint, Ints) \
    PLAIN(void, glGetInteger64i_v, Enum, Uint, Longs) \
    PLAIN(void, glGetMultisamplefv, Enum, Uint, Floats) \
    PLAIN(String, glGetString, Enum) \
    PLAIN(String, glGetStringi, Enum, Uint) \
    PLAIN(void, glReadPixels, Int, Int, ReadWidth, Int, Enum, Enum, Pixels) \
    OWN(void, glGenQueries, Count, NewNames) \
    OWN(void, glDeleteQueries, Count, UintList) \
    PLAIN(GLboolean, glIsQuery, MaybeQuery) \
    OWN(void, glBeginQuery, Enum, Query) \
    OWN(void, glEndQuery, Enum) \
    PLAIN(void, glQueryCounter, Query, Enum) \
    OWN(void, glGetQueryiv, Enum, Enum, Ints) \
    PLAIN(void, glGetQueryObjectiv, Query, Enum, Ints) \
    PLAIN(void, glGetQueryObjectuiv, Query, Enum, Uints) \
    PLAIN(void, glGetQueryObjecti64v, Query, Enum, Longs) \
    PLAIN(void, glGetQueryObjectui64v, Query, Enum, Ulongs) \
    /* Framebuffers, and what is attached to them */ \
    PLAIN(void, glDrawBuffer, ColorBuffer) \
    OWN(void, glDrawBuffers, Count, UintList) \
    PLAIN(void, glReadBuffer, ReadBuffer) \
    OWN(void, glBlitFramebuffer, Int, Int, Int, Int, Int, Int, Int, Int, Enum, Enum) \
    OWN(void, glDeleteFramebuffers, Count, UintList) \
    PLAIN(GLboolean, glIsFramebuffer, MaybeFramebuffer) \
    PLAIN(void, glFramebufferTexture, OwnTarget, Enum, Texture, Int) \
    OWN(void, glGetFramebufferAttachmentParameteriv, Enum, Enum, Enum, Ints) \
    OWN(void, glDeleteRenderbuffers, Count, UintList) \
    PLAIN(GLboolean, glIsRenderbuffer, MaybeRenderbuffer) \
    PLAIN(void, glRenderbufferStorageMultisample, Enum, Int, Enum, Width, Int) \
    PLAIN(void, glGetRenderbufferParameteriv, Enum, Enum, Ints) \
    OWN(void, glDeleteTextures, Count, UintList) \
    PLAIN(GLboolean, glIsTexture, MaybeTexture) \
    PLAIN(void, glActiveTexture, Enum) \
    PLAIN(void, glTexImage2DMultisample, Enum, Int, Enum, Width, Int, Bool) \
    PLAIN(void, glGenerateMipmap, Enum) \
    PLAIN(void, glTexParameterf, Enum, Enum, Float) \
    PLAIN(void, glTexParameterfv, Enum, Enum, FloatList) \
    PLAIN(void, glTexParameteriv, Enum, Enum, IntList) \
    PLAIN(void, glGetTexParameterfv, Enum, Enum, Floats) \
    PLAIN(void, glGetTexParameteriv, Enum, Enum, Ints) \
    PLAIN(void, glGetTexLevelParameterfv, Enum, Int, Enum, Floats) \
    PLAIN(void, glGetTexLevelParameteriv, Enum, Int, Enum, Ints)

// Those of lab_draw.h, which only a lab with `own_gl` may make.
#define DRAWING_CALLS(PLAIN, OWN) \
    OWN(void, glGenBuffers, Count, NewNames) \
    OWN(void, glDeleteBuffers, Count, UintList) \
    OWN(void, glBindBuffer, Enum, Uint) \
    OWN(void, glBufferData, Enum, Size, Bytes, Enum) \
    OWN(void, glBufferSubData, Enum, Size, Size, Bytes) \
    OWN(void, glGenVertexArrays, Count, NewNames) \
    OWN(void, glDeleteVertexArrays, Count, UintList) \
    OWN(void, glBindVertexArray, Uint) \
    OWN(void, glEnableVertexAttribArray, Attribute) \
    OWN(void, glDisableVertexAttribArray, Attribute) \
    OWN(void, glVertexAttribPointer, Attribute, Int, Enum, Bool, Int, Offset) \
    OWN(void, glVertexAttribIPointer, Attribute, Int, Enum, Int, Offset) \
    OWN(void, glVertexAttrib3f, Attribute, Float, Float, Float) \
    OWN(void, glVertexAttrib4f, Attribute, Float, Float, Float, Float) \
    OWN(GLuint, glCreateShader, Enum) \
    OWN(void, glDeleteShader, Uint) \
    OWN(void, glCompileShader, Uint) \
    OWN(void, glGetShaderiv, Uint, Enum, Ints) \
    OWN(void, glDeleteProgram, Uint) \
    OWN(void, glAttachShader, Uint, Uint) \
    OWN(void, glDetachShader, Uint, Uint) \
    PLAIN(void, glBindAttribLocation, Program, Uint, Letters) \
    OWN(void, glLinkProgram, Uint) \
    PLAIN(void, glValidateProgram, Program) \
    OWN(void, glGetProgramiv, Uint, Enum, Ints) \
    OWN(void, glUseProgram, Uint) \
    OWN(GLint, glGetAttribLocation, Uint, Letters) \
    OWN(GLint, glGetUniformLocation, Uint, Letters) \
    PLAIN(void, glUniform1f, Location, Float) \
    PLAIN(void, glUniform2f, Location, Float, Float) \
    PLAIN(void, glUniform3f, Location, Float, Float, Float) \
    PLAIN(void, glUniform4f, Location, Float, Float, Float, Float) \
    PLAIN(void, glUniform1i, Location, Int) \
    PLAIN(void, glUniform2i, Location, Int, Int) \
    PLAIN(void, glUniform3i, Location, Int, Int, Int) \
    PLAIN(void, glUniform4i, Location, Int, Int, Int, Int) \
    PLAIN(void, glUniform1ui, Location, Uint) \
    PLAIN(void, glUniform1iv, Location, Length, IntValues) \
    PLAIN(void, glUniform1fv, Location, Length, FloatValues) \
    PLAIN(void, glUniform2fv, Location, Length, FloatValues) \
    PLAIN(void, glUniform3fv, Location, Length, FloatValues) \
    PLAIN(void, glUniform4fv, Location, Length, FloatValues) \
    PLAIN(void, glUniformMatrix2fv, Location, Length, Bool, FloatValues) \
    PLAIN(void, glUniformMatrix3fv, Location, Length, Bool, FloatValues) \
    PLAIN(void, glUniformMatrix4fv, Location, Length, Bool, FloatValues) \
    OWN(void, glDrawArrays, Enum, Int, Int) \
    OWN(void, glDrawElements, Enum, Int, Enum, Offset)

// More of lab_draw.h. These cross the wire in another shape than GL's, so the runner writes them out.
#define RESHAPED_CALLS(PLAIN, OWN) \
    OWN(void, glShaderSource, Uint, Bytes) \
    OWN(String, glGetShaderInfoLog, Uint) \
    OWN(GLuint, glCreateProgram, Int) \
    OWN(String, glGetProgramInfoLog, Uint)

#define GL_CALLS(PLAIN, OWN) \
    FORMAT_1_CALLS(PLAIN, OWN) LATER_CALLS(PLAIN, OWN) \
    DRAWING_CALLS(PLAIN, OWN) RESHAPED_CALLS(PLAIN, OWN)

// F(kind, place) for each argument, with commas between.
#define EACH(F, ...) \
    EACH_OF(__VA_ARGS__, EACH10, EACH9, EACH8, EACH7, EACH6, EACH5, EACH4, EACH3, EACH2, EACH1, ) \
    (F, __VA_ARGS__)
#define EACH_OF(a, b, c, d, e, f, g, h, i, j, chosen, ...) chosen
#define EACH1(F, a) F(a, 0)
#define EACH2(F, a, b) EACH1(F, a), F(b, 1)
#define EACH3(F, a, b, c) EACH2(F, a, b), F(c, 2)
#define EACH4(F, a, b, c, d) EACH3(F, a, b, c), F(d, 3)
#define EACH5(F, a, b, c, d, e) EACH4(F, a, b, c, d), F(e, 4)
#define EACH6(F, a, b, c, d, e, f) EACH5(F, a, b, c, d, e), F(f, 5)
#define EACH7(F, a, b, c, d, e, f, g) EACH6(F, a, b, c, d, e, f), F(g, 6)
#define EACH8(F, a, b, c, d, e, f, g, h) EACH7(F, a, b, c, d, e, f, g), F(h, 7)
#define EACH9(F, a, b, c, d, e, f, g, h, i) EACH8(F, a, b, c, d, e, f, g, h), F(i, 8)
#define EACH10(F, a, b, c, d, e, f, g, h, i, j) EACH9(F, a, b, c, d, e, f, g, h, i), F(j, 9)
// clang-format on
