// Lab 21: A height field from indices
// Watch first: hsr height-field
//
// This draws the samples of a height field as dots. Draw it as a mesh with its hidden lines
// removed:
//
// - Fill every cell in PAPER, as two triangles. Either diagonal will do, though your ridges may
//   then differ a little from those of the expected picture.
// - Join each sample to its neighbours in its row and its column, in INK. Draw no diagonals.
// - Lines behind a hill must not show, and the others must have no gaps.
//
// The vertex buffer is ready: sample (row, column) is vertex row * columns + column. Take the
// triangles from it by an index buffer, with glDrawElements(). The grid's size varies.
#include "lab.h"
#include "lab_draw.h"

static const char *const VERTEX_SHADER =
    "#version 330 core\n"
    "layout(location = 0) in vec3 position;\n"
    "uniform mat4 view, projection;\n"
    "void main() {\n"
    "    gl_Position = projection * view * vec4(position, 1.0);\n"
    "}\n";

static const char *const FRAGMENT_SHADER =
    "#version 330 core\n"
    "uniform vec3 color;\n"
    "out vec4 pixel;\n"
    "void main() {\n"
    "    pixel = vec4(color, 1.0);\n"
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

// ---- Yours.

static const float PAPER[] = {0.8F, 0.88F, 1}, INK[] = {0.11F, 0.14F, 0.19F};

static GLuint program;
static GLint rows, columns;

void setup(void) {
    program = make_program(VERTEX_SHADER, FRAGMENT_SHADER);
    rows = (int)lab_numbers("size", NULL)[0];
    columns = (int)lab_numbers("size", NULL)[1];
    make_array(lab_numbers("samples", NULL), 3 * rows * columns, 1);
    // YOUR CODE goes here: the indices, and their buffers.
}

void draw(void) {
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
    glUseProgram(program);
    set_camera(program);
    glUniform3fv(glGetUniformLocation(program, "color"), 1, PAPER);
    // YOUR CODE goes here: the cells,
    glUniform3fv(glGetUniformLocation(program, "color"), 1, INK);
    // and here: the lines, in place of these dots.
    glDrawArrays(GL_POINTS, 0, rows * columns);
}
