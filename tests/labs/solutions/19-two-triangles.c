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

static GLuint program;

static void attach(GLenum type, const char *source) {
    GLuint shader = glCreateShader(type);
    glShaderSource(shader, 1, &source, NULL);
    glCompileShader(shader);
    glAttachShader(program, shader);
}

void setup(void) {
    program = glCreateProgram();
    attach(GL_VERTEX_SHADER, VERTEX_SHADER);
    attach(GL_FRAGMENT_SHADER, FRAGMENT_SHADER);
    glLinkProgram(program);
    glUseProgram(program);

    GLuint buffer = 0, array = 0;
    GLsizeiptr bytes = 9 * sizeof(float);
    glGenBuffers(1, &buffer);
    glBindBuffer(GL_ARRAY_BUFFER, buffer);
    glBufferData(GL_ARRAY_BUFFER, 2 * bytes, NULL, GL_STATIC_DRAW);
    glBufferSubData(GL_ARRAY_BUFFER, 0, bytes, object_shape(0).positions);
    glBufferSubData(GL_ARRAY_BUFFER, bytes, bytes, object_shape(1).positions);

    glGenVertexArrays(1, &array);
    glBindVertexArray(array);
    glVertexAttribPointer(0, 3, GL_FLOAT, GL_FALSE, 3 * sizeof(float), NULL);
    glEnableVertexAttribArray(0);
    glEnable(GL_DEPTH_TEST);
}

void draw(void) {
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
    float view[16] = {0}, projection[16] = {0};
    camera_view(view);
    camera_projection(projection);
    glUniformMatrix4fv(glGetUniformLocation(program, "view"), 1, GL_FALSE, view);
    glUniformMatrix4fv(glGetUniformLocation(program, "projection"), 1, GL_FALSE, projection);
    for (int i = 0; i < 2; i++) {
        glUniform3fv(glGetUniformLocation(program, "color"), 1, object_shape(i).color);
        glDrawArrays(GL_TRIANGLES, 3 * i, 3);
    }
}

// Starter: nothing is drawn. Step 1
//
// Wrong: the last one drawn wins
// - glEnable(GL_DEPTH_TEST);
//
// Wrong: attribute 0, "position", is never enabled
// - glEnableVertexAttribArray(0);
//
// Wrong: the uniform "color" is never set, and your code looks up "colour"
// - "color")
// + "colour")
//
// Wrong: the uniform "view" holds the view matrix transposed
// - GL_FALSE, view)
// + GL_TRUE, view)
//
// Wrong: gl_Position
// - projection * view
// + view * projection
//
// Wrong: a stride is in bytes
// - 3 * sizeof(float), NULL
// + 3, NULL
//
// Wrong: 19-two-triangles.c:17: your fragment shader does not compile
// - vec4(color, 1.0)
// + vec4(colour, 1.0)
//
// Wrong: Is a semicolon or a bracket missing
// - uniform vec3 color;
// + uniform vec3 color
//
// Wrong: begins at vertex 1, inside a triangle of the last draw
// - 3 * i, 3
// + i, 3
//
// Wrong: whichever of the triangles faces away
// - glEnable(GL_DEPTH_TEST);
// + glEnable(GL_DEPTH_TEST); glEnable(GL_CULL_FACE);
//
// Wrong: a triangle, or part of one, is missing
// - glBufferSubData(GL_ARRAY_BUFFER, bytes, bytes, object_shape(1).positions);
//
// Right: the colour as an attribute, and indices
// - uniform mat4 view, projection;
// + uniform mat4 view, projection; layout(location = 1) in vec3 tint; flat out vec3 color;
// - gl_Position =
// + color = tint; gl_Position =
// - uniform vec3 color;
// + flat in vec3 color;
// - glEnableVertexAttribArray(0);
// + glEnableVertexAttribArray(0); glGenBuffers(1, &buffer);
// + glBindBuffer(GL_ELEMENT_ARRAY_BUFFER, buffer);
// + glBufferData(GL_ELEMENT_ARRAY_BUFFER, 6, (GLubyte[]){2, 1, 0, 4, 5, 3}, GL_STATIC_DRAW);
// - glDrawArrays(GL_TRIANGLES, 3 * i, 3);
// + Shape it = object_shape(i); glVertexAttrib3f(1, it.color[0], it.color[1], it.color[2]);
// + glDrawElements(GL_TRIANGLES, 3, GL_UNSIGNED_BYTE, (void *)(size_t)(3 * i));
