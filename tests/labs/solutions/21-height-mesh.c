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
static GLuint buffers[2];
static GLsizei cell_indices, line_indices;

static void upload(GLuint buffer, const GLuint *indices, int count) {
    glBindBuffer(GL_ELEMENT_ARRAY_BUFFER, buffer);
    glBufferData(GL_ELEMENT_ARRAY_BUFFER, count * (GLsizeiptr)sizeof *indices, indices,
                 GL_STATIC_DRAW);
}

void setup(void) {
    program = make_program(VERTEX_SHADER, FRAGMENT_SHADER);
    rows = (int)lab_numbers("size", NULL)[0];
    columns = (int)lab_numbers("size", NULL)[1];
    make_array(lab_numbers("samples", NULL), 3 * rows * columns, 1);

    GLuint cells[6 * rows * columns], lines[4 * rows * columns];
    for (int v = 0; v < rows * columns; v++) {
        bool has_right = v % columns < columns - 1, has_below = v / columns < rows - 1;
        if (has_right && has_below) {
            const GLuint corners[] = {v, v + columns, v + 1, v + 1, v + columns, v + columns + 1};
            for (int i = 0; i < 6; i++) {
                cells[cell_indices++] = corners[i];
            }
        }
        if (has_right) {
            lines[line_indices++] = v;
            lines[line_indices++] = v + 1;
        }
        if (has_below) {
            lines[line_indices++] = v;
            lines[line_indices++] = v + columns;
        }
    }
    glGenBuffers(2, buffers);
    upload(buffers[0], cells, cell_indices);
    upload(buffers[1], lines, line_indices);
    glEnable(GL_DEPTH_TEST);
    glEnable(GL_POLYGON_OFFSET_FILL);
    glPolygonOffset(1, 1);
}

void draw(void) {
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
    glUseProgram(program);
    set_camera(program);
    glUniform3fv(glGetUniformLocation(program, "color"), 1, PAPER);
    glBindBuffer(GL_ELEMENT_ARRAY_BUFFER, buffers[0]);
    glDrawElements(GL_TRIANGLES, cell_indices, GL_UNSIGNED_INT, NULL);
    glUniform3fv(glGetUniformLocation(program, "color"), 1, INK);
    glBindBuffer(GL_ELEMENT_ARRAY_BUFFER, buffers[1]);
    glDrawElements(GL_LINES, line_indices, GL_UNSIGNED_INT, NULL);
}

// Starter: no triangles are drawn
//
// Wrong: look stitched. No polygon offset
// - glEnable(GL_POLYGON_OFFSET_FILL);
// + glDepthFunc(GL_LEQUAL);
//
// Wrong: hidden lines show: the depth test is off
// - glEnable(GL_DEPTH_TEST);
//
// Wrong: a line joins the end of one row to the start of the next
// - if (has_right) {
// + if (v + 1 < rows * columns) {
//
// Wrong: along the cells' diagonals
// - glBindBuffer(GL_ELEMENT_ARRAY_BUFFER, buffers[1]);
// - glDrawElements(GL_LINES, line_indices, GL_UNSIGNED_INT, NULL);
// + for (size_t i = 0; i < (size_t)cell_indices; i += 3)
// +     glDrawElements(GL_LINE_LOOP, 3, GL_UNSIGNED_INT, (void *)(4 * i));
//
// Wrong: triangles, but there are only
// - int v = 0
// + int v = 1
//
// Wrong: lines, but there are only
// - if (has_below) {
// + if (has_right && has_below) {
//
// Wrong: the last draw's count of indices: an offset is in bytes
// - cells[6 * rows
// + cells[10 * rows
// - upload(buffers[0], cells, cell_indices);
// + for (int i = 0; i < line_indices; i++) cells[cell_indices + i] = lines[i];
// + upload(buffers[0], cells, cell_indices + line_indices);
// - glBindBuffer(GL_ELEMENT_ARRAY_BUFFER, buffers[1]);
// - line_indices, GL_UNSIGNED_INT, NULL
// + line_indices, GL_UNSIGNED_INT, (void *)(size_t)cell_indices
//
// Wrong: do not come from an index buffer
// - glDrawElements(GL_TRIANGLES, cell_indices, GL_UNSIGNED_INT, NULL);
// + glDrawElements(GL_TRIANGLES, cell_indices, GL_UNSIGNED_INT, NULL);
// + glDrawArrays(GL_TRIANGLES, 0, 3);
//
// Right: the other diagonal, and lines that the vertex shader pulls forward
// - v + 1, v + 1, v + columns, v + columns + 1}
// + v + columns + 1, v + columns + 1, v + 1, v}
// - glEnable(GL_POLYGON_OFFSET_FILL);
// - uniform mat4 view, projection;
// + uniform mat4 view, projection; uniform vec3 color;
// - view * vec4(position, 1.0);
// + vec4((view * vec4(position, 1.0)).xyz * (color.r < 0.5 ? 0.99 : 1.0), 1.0);
//
// Right: a larger offset, and the rows as strips
// - (1, 1)
// + (2, 4)
// - if (has_right) {
// + if (false) {
// - glDrawElements(GL_LINES,
// + for (int row = 0; row < rows; row++) glDrawArrays(GL_LINE_STRIP, row * columns, columns);
// + glDrawElements(GL_LINES,
