// Lab 22: A shadow, blended once
// Watch first: hsr projected-shadows
//
// This draws a tiled floor, at y = 0, and some casters above it. Add their shadow: draw the casters
// again, flattened onto the floor along the rays from a point light, which is higher than they are.
//
// - The shadow halves the floor's colour, so the tiles show through. It halves it once, however
//   many triangles cover a pixel.
// - It has no gaps, and it stops at the floor's edge.
// - It falls on the floor alone: the casters keep their colours.
//
// Use the screen's stencil buffer for this. lab_gl.h has glStencilFunc() and glStencilOp().
#include "lab.h"
#include "lab_draw.h"

static const char *const VERTEX_SHADER =
    "#version 330 core\n"
    "layout(location = 0) in vec3 position;\n"
    "layout(location = 1) in vec3 own_color;\n"
    "uniform mat4 view, projection;\n"
    "uniform vec3 light;\n"
    "out vec4 color;\n"
    "void main() {\n"
    "    // YOUR CODE goes here, or in a second program: the shadow's place and colour.\n"
    "    gl_Position = projection * view * vec4(position, 1.0);\n"
    "    color = vec4(own_color, 1.0);\n"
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

void setup(void) {
    program = make_program(VERTEX_SHADER, FRAGMENT_SHADER);
    glUseProgram(program);
    glUniform3fv(glGetUniformLocation(program, "light"), 1, lab_numbers("light", NULL));
    tiles = load("floor");
    casters = load("casters");
    glEnable(GL_DEPTH_TEST);
}

void draw(void) {
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
    set_camera(program);
    // YOUR CODE goes here,
    draw_model(tiles);
    // and here.
    draw_model(casters);
}
