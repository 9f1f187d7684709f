#include "gl/web/shaders.h"

#include "base/memory.h"
#include "base/text.h"

#include <string.h>

static const char CLIP_DISTANCE[] = "gl_ClipDistance", OUTPUT[] = "out vec4 ";

// Without the extension, the distances go to the fragment shader, which discards by them.
static void append_body(Text *text, const char *body) {
    for (const char *use; !tracked.has_clip_distance && (use = strstr(body, CLIP_DISTANCE));) {
        text_append(text, "%.*shsr_clip", (int)(use - body), body);
        body = use + strlen(CLIP_DISTANCE);
    }
    text_append(text, "%s", body);
}

// Its declaration, as against a function's parameter.
static const char *find_output(const char *body) {
    const char *at = strstr(body, OUTPUT);
    while (at && at[strcspn(at, ";,)")] != ';') {
        at = strstr(at + 1, OUTPUT);
    }
    return at;
}

static void append_main(Text *text, bool is_vertex, const char *body) {
    const char *output = find_output(body);
    text_append(text, "\n#undef main\nvoid main() {\n");
    if (is_vertex) {
        text_append(text, "gl_PointSize = 1.0;\n");
    } else if (!tracked.has_clip_distance) {
        text_append(
            text,
            "if (hsr_state.y * hsr_clip[0] < 0.0 || hsr_state.z * hsr_clip[1] < 0.0) discard;\n");
    }
    text_append(text, "hsr_main();\n");
    if (!is_vertex && output) {
        output += strlen(OUTPUT);
        text_append(text, "if (hsr_state.x > 0.0) %.*s = vec4(hsr_state.x);\n",
                    (int)strcspn(output, ";"), output);
    }
    text_append(text, "}\n");
}

void shaders_source(GLuint shader, GLsizei count, const GLchar *const *parts,
                    const GLint *lengths) {
    Text given = {0}, text = {0};
    for (int i = 0; i < count; i++) {
        text_append(&given, "%.*s", lengths ? lengths[i] : -1, parts[i]);
    }
    const char *version = strstr(text_string(&given), "#version");
    const char *body = version ? version + strcspn(version, "\n") : text_string(&given);
    GLint type = 0;
    glGetShaderiv(shader, GL_SHADER_TYPE, &type);
    bool is_vertex = type == GL_VERTEX_SHADER;

    text_append(&text, "#version 300 es\n");
    if (tracked.has_clip_distance && strstr(body, CLIP_DISTANCE)) {
        text_append(&text, "#extension GL_ANGLE_clip_cull_distance : require\n");
    }
    text_append(&text, "precision highp float; precision highp int; precision highp sampler2D;\n"
                       "precision highp sampler2DShadow;\n"
                       "uniform vec3 hsr_state; // the count's unit, and which planes clip\n");
    if (!tracked.has_clip_distance) {
        text_append(&text, "%s float hsr_clip[2];\n", is_vertex ? "out" : "in");
    }
    text_append(&text, "#define main hsr_main\n#line 1\n");
    append_body(&text, body);
    append_main(&text, is_vertex, body);
    glShaderSource(shader, 1, (const GLchar *[]){text.bytes}, NULL);
    text_free(&given);
    text_free(&text);
}

void shaders_prepare(bool counting, float unit) {
    static GLuint program; // whose names are never used again
    static GLint location;
    if (tracked.program != program && tracked.program) {
        program = tracked.program;
        location = glGetUniformLocation(program, "hsr_state");
    }
    glUniform3f(location, counting ? unit : 0, tracked.clips[0], tracked.clips[1]);
}
