#include "lab.h"
#include "lab_draw.h"

static const char *const VERTEX_SHADER =
    "#version 330 core\n"
    "layout(location = 0) in vec3 position;\n"
    "layout(location = 1) in vec3 own_color;\n"
    "uniform mat4 view, projection;\n"
    "uniform vec3 light;\n"
    "uniform bool is_shadow;\n"
    "out vec4 color;\n"
    "void main() {\n"
    "    float t = light.y / (light.y - position.y);\n"
    "    vec3 place = is_shadow ? light + t * (position - light) : position;\n"
    "    gl_Position = projection * view * vec4(place, 1.0);\n"
    "    color = is_shadow ? vec4(0.0, 0.0, 0.0, 0.5) : vec4(own_color, 1.0);\n"
    "}\n";

static const char *const FRAGMENT_SHADER =
    "#version 330 core\n"
    "in vec4 color;\n"
    "out vec4 pixel;\n"
    "void main() {\n"
    "    pixel = color;\n"
    "}\n";

// ---- Given. You need not change this part.

static void attach(GLuint program, GLenum type, const char *source) {
    GLuint shader = glCreateShader(type);
    glShaderSource(shader, 1, &source, NULL);
    glCompileShader(shader);
    glAttachShader(program, shader);
}

static GLuint make_program(const char *vertex_shader, const char *fragment_shader) {
    GLuint program = glCreateProgram();
    attach(program, GL_VERTEX_SHADER, vertex_shader);
    attach(program, GL_FRAGMENT_SHADER, fragment_shader);
    glLinkProgram(program);
    return program;
}

static void set_camera(GLuint program) {
    float matrix[16] = {0};
    camera_view(matrix);
    glUniformMatrix4fv(glGetUniformLocation(program, "view"), 1, GL_FALSE, matrix);
    camera_projection(matrix);
    glUniformMatrix4fv(glGetUniformLocation(program, "projection"), 1, GL_FALSE, matrix);
}

// Each vertex is `attributes` times three floats. The new array is left bound.
static GLuint make_array(const float *numbers, int count, int attributes) {
    GLuint array = 0, buffer = 0;
    glGenVertexArrays(1, &array);
    glBindVertexArray(array);
    glGenBuffers(1, &buffer);
    glBindBuffer(GL_ARRAY_BUFFER, buffer);
    glBufferData(GL_ARRAY_BUFFER, count * (GLsizeiptr)sizeof(float), numbers, GL_STATIC_DRAW);
    size_t size = 3 * sizeof(float);
    for (int i = 0; i < attributes; i++) {
        const void *offset = (const void *)(i * size); // GL takes it as a pointer
        glVertexAttribPointer(i, 3, GL_FLOAT, GL_FALSE, (GLsizei)(attributes * size), offset);
        glEnableVertexAttribArray(i);
    }
    return array;
}

typedef struct {
    GLuint array;
    GLsizei vertex_count;
} Model;

// Whole triangles. A vertex is a position and a colour.
static Model load(const char *name) {
    int count = 0;
    const float *numbers = lab_numbers(name, &count);
    return (Model){make_array(numbers, count, 2), count / 6};
}

static void draw_model(Model model) {
    glBindVertexArray(model.array);
    glDrawArrays(GL_TRIANGLES, 0, model.vertex_count);
}

// ---- Yours.

static GLuint program;
static Model tiles, casters;

static void draw_shadow(void) {
    glStencilFunc(GL_EQUAL, 1, 255);
    glStencilOp(GL_KEEP, GL_KEEP, GL_ZERO);
    glDisable(GL_DEPTH_TEST);
    glEnable(GL_BLEND);
    glBlendFunc(GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA);
    glUniform1i(glGetUniformLocation(program, "is_shadow"), true);
    draw_model(casters); // flat
    glUniform1i(glGetUniformLocation(program, "is_shadow"), false);
    glDisable(GL_BLEND);
    glEnable(GL_DEPTH_TEST);
}

void setup(void) {
    program = make_program(VERTEX_SHADER, FRAGMENT_SHADER);
    glUseProgram(program);
    glUniform3fv(glGetUniformLocation(program, "light"), 1, lab_numbers("light", NULL));
    tiles = load("floor");
    casters = load("casters");
    glEnable(GL_DEPTH_TEST);
}

void draw(void) {
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT | GL_STENCIL_BUFFER_BIT);
    set_camera(program);
    glEnable(GL_STENCIL_TEST);
    glStencilFunc(GL_ALWAYS, 1, 255);
    glStencilOp(GL_KEEP, GL_KEEP, GL_REPLACE);
    draw_model(tiles);
    draw_shadow();
    glDisable(GL_STENCIL_TEST);
    draw_model(casters);
}

// Starter: there is no shadow
//
// Wrong: darkened more than once: the flattened triangles overlap
// - glEnable(GL_STENCIL_TEST);
//
// Wrong: a pixel keeps its mark when it is darkened
// - GL_KEEP, GL_ZERO
// + GL_KEEP, GL_KEEP
//
// Wrong: runs on past the floor's edge: nothing keeps it
// - GL_KEEP, GL_REPLACE
// + GL_KEEP, GL_KEEP
// - GL_EQUAL, 1
// + GL_EQUAL, 0
// - GL_KEEP, GL_ZERO
// + GL_KEEP, GL_INCR
//
// Wrong: the last frame's marks are still in the stencil buffer
// - | GL_STENCIL_BUFFER_BIT
//
// Wrong: fights with it in the depth test
// - glDisable(GL_DEPTH_TEST);
//
// Wrong: the polygon offset is still on when the floor is drawn
// - glDisable(GL_DEPTH_TEST);
// + glEnable(GL_POLYGON_OFFSET_FILL); glPolygonOffset(-1, -1);
//
// Wrong: the shadow is solid, and hides the tiles, since blending is off
// - glEnable(GL_BLEND);
//
// Wrong: glBlendFunc() is still GL_ONE, GL_ZERO
// - glBlendFunc(GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA);
//
// Wrong: outside the shadow. The stencil test is still on at the last draw
// - glDisable(GL_STENCIL_TEST);
//
// Wrong: does not come from the stencil buffer
// - glEnable(GL_STENCIL_TEST);
// + glDepthRange(0.5, 0.5);
// - glDisable(GL_DEPTH_TEST);
// + glDepthRange(0.75, 0.75); glDepthFunc(GL_GREATER);
// - glDisable(GL_STENCIL_TEST);
// + glDepthRange(0, 0.5); glDepthFunc(GL_LESS);
//
// Wrong: the shadow is in the wrong place
// - light + t * (position - light)
// + position - light * position.y / light.y
//
// Right: an offset, a multiplying blend, and a count in the stencil
// - glDisable(GL_DEPTH_TEST);
// + glEnable(GL_POLYGON_OFFSET_FILL); glPolygonOffset(-1, -4);
// - glDisable(GL_BLEND);
// + glDisable(GL_BLEND); glDisable(GL_POLYGON_OFFSET_FILL);
// - GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA
// + GL_DST_COLOR, GL_ZERO
// - vec4(0.0, 0.0, 0.0, 0.5)
// + vec4(0.5)
// - GL_KEEP, GL_ZERO
// + GL_KEEP, GL_INCR
