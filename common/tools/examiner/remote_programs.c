#include "tools/examiner/remote_programs.h"

#include "tools/examiner/gl_names.h"
#include "tools/examiner/glsl.h"
#include "tools/examiner/glsl_text.h"
#include "tools/examiner/remote_names.h"
#include "tools/examiner/student.h"

#include <string.h>

enum { LONGEST_LOG = 2000 };

static const char *const STAGES[] = {"vertex", "fragment"};

typedef struct {
    GLuint real;
    int stage; // its place in STAGES
    Text source;
    bool is_compiled;
} OwnShader;

// By the student's names.
static struct {
    OwnShader shaders[MOST_MADE + 1];
    OwnProgram programs[MOST_MADE + 1];
    GLuint in_use;
} own;

static char log_text[LONGEST_LOG];

void remote_programs_end(void) {
    glUseProgram(0);
    for (int i = 0; i <= MOST_MADE; i++) {
        text_free(&own.shaders[i].source);
        array_free(&own.programs[i].attributes);
        array_free(&own.programs[i].uniforms);
    }
    memset(&own, 0, sizeof own);
}

// ---- Shaders

GLuint remote_glCreateShader(GLenum type) {
    if (type != GL_VERTEX_SHADER && type != GL_FRAGMENT_SHADER) {
        student_fail("a lab's glCreateShader() takes GL_VERTEX_SHADER or GL_FRAGMENT_SHADER, and "
                     "not %s",
                     gl_name_of(type).text);
        return 0;
    }
    GLuint real = glCreateShader(type), name = remote_names_add(SHADER, real);
    own.shaders[name] = (OwnShader){real, type == GL_FRAGMENT_SHADER};
    return name;
}

// One that is attached waits for the end of the run, so that it can still be detached.
void remote_glDeleteShader(GLuint shader) {
    for (int i = 1; i <= MOST_MADE; i++) {
        if (own.programs[i].shaders[0] == shader || own.programs[i].shaders[1] == shader) {
            return;
        }
    }
    remote_names_delete(SHADER, shader);
}

void remote_glShaderSource(GLuint shader, const Text *source) {
    if (remote_names_real(SHADER, shader)) {
        text_clear(&own.shaders[shader].source);
        text_append(&own.shaders[shader].source, "%s", text_string(source));
    }
}

void remote_glCompileShader(GLuint shader) {
    GLuint real = remote_names_real(SHADER, shader);
    if (!real) {
        return;
    }
    OwnShader *it = &own.shaders[shader];
    if (it->source.length == 0) {
        student_fail("your %s shader is compiled with no source: glShaderSource() comes first",
                     STAGES[it->stage]);
    } else {
        it->is_compiled = glsl_compile(real, it->stage == 0, it->source.bytes);
    }
}

void remote_glGetShaderiv(GLuint shader, GLenum name, GLint *value) {
    GLuint real = remote_names_real(SHADER, shader);
    if (real && name == GL_SHADER_SOURCE_LENGTH) {
        *value = (GLint)own.shaders[shader].source.length + (own.shaders[shader].source.length > 0);
    } else if (real) {
        glGetShaderiv(real, name, value);
    }
}

static const GLubyte *read_log(PFNGLGETSHADERINFOLOGPROC read, GLuint real) {
    *log_text = '\0';
    if (real) {
        read(real, sizeof log_text, NULL, log_text);
    }
    return (const GLubyte *)log_text;
}

const GLubyte *remote_glGetShaderInfoLog(GLuint shader) {
    return read_log(glGetShaderInfoLog, remote_names_real(SHADER, shader));
}

// ---- Programs

static OwnProgram *program_named(GLuint name) {
    return remote_names_real(PROGRAM, name) ? &own.programs[name] : NULL;
}

static OwnProgram *linked_program(const char *call, GLuint name) {
    OwnProgram *program = program_named(name);
    if (program && !program->is_linked) {
        student_fail("%s() is given a program that is not linked: glLinkProgram() comes first",
                     call);
    }
    return student_failed() ? NULL : program;
}

GLuint remote_glCreateProgram(int unused) {
    (void)unused;
    GLuint real = glCreateProgram(), name = remote_names_add(PROGRAM, real);
    own.programs[name].real = real;
    return name;
}

void remote_glDeleteProgram(GLuint program) {
    if (program != own.in_use) { // GL would put that off too, but a browser forgets its name
        remote_names_delete(PROGRAM, program);
    }
}

void remote_glAttachShader(GLuint program, GLuint shader) {
    OwnProgram *it = program_named(program);
    GLuint real = remote_names_real(SHADER, shader);
    if (!it || !real) {
        return;
    }
    int stage = own.shaders[shader].stage;
    if (it->shaders[stage]) {
        student_fail("your program is given two %s shaders: it needs one of each kind",
                     STAGES[stage]);
        return;
    }
    it->shaders[stage] = shader;
    glAttachShader(it->real, real);
}

void remote_glDetachShader(GLuint program, GLuint shader) {
    OwnProgram *it = program_named(program);
    for (int stage = 0; it && shader && stage < COUNT_OF(STAGES); stage++) {
        if (it->shaders[stage] == shader) {
            glDetachShader(it->real, own.shaders[shader].real);
            it->shaders[stage] = 0;
            return;
        }
    }
    student_fail("glDetachShader() is given a shader that is not attached to that program");
}

static void list_inputs(GLuint program, bool of_uniforms, ShaderInputs *inputs) {
    GLint count = 0;
    glGetProgramiv(program, of_uniforms ? GL_ACTIVE_UNIFORMS : GL_ACTIVE_ATTRIBUTES, &count);
    inputs->count = 0;
    for (int i = 0; i < count; i++) {
        ShaderInput input = {0};
        (of_uniforms ? glGetActiveUniform : glGetActiveAttrib)(
            program, i, sizeof input.name, NULL, &input.length, &input.type, input.name);
        input.location =
            (of_uniforms ? glGetUniformLocation : glGetAttribLocation)(program, input.name);
        if (input.location >= 0 && strncmp(input.name, "hsr_", 4) != 0) {
            array_push(inputs, input);
        }
    }
}

static const char *source_of(const OwnProgram *program, int stage) {
    return text_string(&own.shaders[program->shaders[stage]].source);
}

void remote_glLinkProgram(GLuint program) {
    OwnProgram *it = program_named(program);
    for (int stage = 0; it && stage < COUNT_OF(STAGES); stage++) {
        if (!it->shaders[stage]) {
            student_fail("your program is linked with no %s shader: glAttachShader() comes first",
                         STAGES[stage]);
        } else if (!own.shaders[it->shaders[stage]].is_compiled) {
            student_fail("your program is linked before its %s shader is compiled: "
                         "glCompileShader() comes first",
                         STAGES[stage]);
        }
    }
    if (it && !student_failed() && glsl_link(it->real, source_of(it, 0), source_of(it, 1))) {
        it->is_linked = true;
        for (int stage = 0; stage < COUNT_OF(STAGES); stage++) {
            it->has_loop[stage] = glsl_has_loop(source_of(it, stage), &it->loop_place[stage]);
        }
        list_inputs(it->real, false, &it->attributes);
        list_inputs(it->real, true, &it->uniforms);
    }
}

void remote_glGetProgramiv(GLuint program, GLenum name, GLint *value) {
    const OwnProgram *it = program_named(program);
    if (it && name == GL_ACTIVE_UNIFORMS) {
        *value = it->uniforms.count; // without any that hsr has added
    } else if (it) {
        glGetProgramiv(it->real, name, value);
    }
}

const GLubyte *remote_glGetProgramInfoLog(GLuint program) {
    return read_log(glGetProgramInfoLog, remote_names_real(PROGRAM, program));
}

void remote_glUseProgram(GLuint program) {
    const OwnProgram *it = program ? linked_program("glUseProgram", program) : NULL;
    glUseProgram(it ? it->real : 0);
    own.in_use = it ? program : 0;
}

const OwnProgram *remote_program_in_use(const char *call) {
    if (!own.in_use) {
        student_fail("%s() is called with no program in use: glUseProgram() comes first", call);
    }
    return student_failed() ? NULL : &own.programs[own.in_use];
}

GLint remote_glGetAttribLocation(GLuint program, const char *name) {
    const OwnProgram *it = linked_program("glGetAttribLocation", program);
    return it ? glGetAttribLocation(it->real, name) : -1;
}

// ---- Uniforms

GLint remote_glGetUniformLocation(GLuint program, const char *name) {
    OwnProgram *it = linked_program("glGetUniformLocation", program);
    GLint location =
        it && strncmp(name, "hsr_", 4) != 0 ? glGetUniformLocation(it->real, name) : -1;
    if (it && location < 0 && !glsl_find_word(source_of(it, 0), name) &&
        !glsl_find_word(source_of(it, 1), name)) {
        it->stray_name = phrase("%.40s", name);
    }
    return location;
}

static ShaderInput *uniform_at(GLint location) {
    ShaderInputs *uniforms = &own.programs[own.in_use].uniforms;
    for (int i = 0; i < uniforms->count; i++) {
        ShaderInput *uniform = &uniforms->items[i];
        if (location >= uniform->location && location - uniform->location < uniform->length) {
            return uniform;
        }
    }
    return NULL;
}

GLint remote_uniform_location(GLint location) {
    if (!remote_program_in_use("glUniform") || location == -1) {
        return -1;
    }
    ShaderInput *uniform = uniform_at(location);
    if (!uniform) {
        student_fail("glUniform() is given location %d, which is no uniform's in the program in "
                     "use: glGetUniformLocation() gives it",
                     location);
        return -1;
    }
    uniform->is_set = true;
    return location;
}

Phrase remote_uniform_described(GLint location) {
    const ShaderInput *uniform = uniform_at(location);
    return uniform ? phrase(". The uniform \"%s\" is %s%s", uniform->name,
                            uniform->length > 1 ? "an array of " : "one ",
                            gl_name_of(uniform->type).text)
                   : (Phrase){""};
}
