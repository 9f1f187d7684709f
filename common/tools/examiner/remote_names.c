#include "tools/examiner/remote_names.h"

#include "tools/examiner/student.h"

typedef struct {
    NameKind kind;
    GLuint real;
    bool is_deleted;
} Made;

static const char *const NOUNS[] = {"buffer", "vertex array", "shader", "program"};
static const char *const MAKERS[] = {"glGenBuffers", "glGenVertexArrays", "glCreateShader",
                                     "glCreateProgram"};

static Made made[MOST_MADE + 1];
static GLuint last;

static void unmake(NameKind kind, GLuint real) {
    switch (kind) {
    case BUFFER: glDeleteBuffers(1, &real); break;
    case VERTEX_ARRAY: glDeleteVertexArrays(1, &real); break;
    case SHADER: glDeleteShader(real); break;
    case PROGRAM: glDeleteProgram(real); break;
    }
}

GLuint remote_names_add(NameKind kind, GLuint real) {
    if (last == MOST_MADE) {
        unmake(kind, real);
        student_fail("your code makes more than %d buffers, vertex arrays, shaders and programs: "
                     "make each once, in setup()",
                     MOST_MADE);
        return 0;
    }
    made[++last] = (Made){kind, real};
    return last;
}

GLuint remote_names_real(NameKind kind, GLuint name) {
    if (name == 0 || name > last) {
        student_fail("GL is given %u as a %s, which is not a name that %s() gave", name,
                     NOUNS[kind], MAKERS[kind]);
    } else if (made[name].kind != kind) {
        student_fail("GL is given the name of a %s, where it needs that of a %s",
                     NOUNS[made[name].kind], NOUNS[kind]);
    } else if (made[name].is_deleted) {
        student_fail("GL is given a %s that has been deleted", NOUNS[kind]);
    }
    return student_failed() ? 0 : made[name].real;
}

GLuint remote_names_own(NameKind kind, GLuint real) {
    GLuint name = last; // the latest, since GL does use its names again
    while (name > 0 && (made[name].kind != kind || made[name].real != real)) {
        name--;
    }
    return name;
}

bool remote_names_delete(NameKind kind, GLuint name) {
    bool is_there = name > 0 && name <= last && made[name].kind == kind && !made[name].is_deleted;
    if (is_there) {
        unmake(kind, made[name].real);
        made[name].is_deleted = true;
    }
    return is_there;
}

int remote_names_made(NameKind kind) {
    int count = 0;
    for (GLuint name = 1; name <= last; name++) {
        count += made[name].kind == kind;
    }
    return count;
}

void remote_names_begin(void) {
    last = 0;
}

void remote_names_end(void) {
    for (GLuint name = last; name > 0; name--) {
        remote_names_delete(made[name].kind, name);
    }
}
