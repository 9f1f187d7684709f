// Lab 20: Depth shown as distance
// Watch first: hsr depth-precision
//
// This draws each surface in a grey that is its depth, gl_FragCoord.z. Nearly all of it comes out
// pale, because depth crowds towards 1.
//
// Change the shaders so that the grey is even in distance: 0 (black) at the near plane, 1 (white)
// at the far plane, and 0.5 half way between. Distance is measured along the camera's axis, as the
// planes are. camera_near() and camera_far() give the planes, which differ from scene to scene.
// lab_draw.h lists the calls.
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
    "out vec4 pixel;\n"
    "void main() {\n"
    "    float grey = gl_FragCoord.z;\n" // YOUR CODE goes here.
    "    pixel = vec4(vec3(grey), 1.0);\n"
    "}\n";

// ---- Given. It compiles the shaders, and puts the scene into buffers.

static GLuint program;
static int index_count;

static void attach(GLenum type, const char *source) {
    GLuint shader = glCreateShader(type);
    glShaderSource(shader, 1, &source, NULL);
    glCompileShader(shader);
    glAttachShader(program, shader);
}

static void fill(GLenum target, size_t bytes, const void *data) {
    GLuint buffer = 0;
    glGenBuffers(1, &buffer);
    glBindBuffer(target, buffer);
    glBufferData(target, (GLsizeiptr)bytes, data, GL_STATIC_DRAW);
}

void setup(void) {
    program = glCreateProgram();
    attach(GL_VERTEX_SHADER, VERTEX_SHADER);
    attach(GL_FRAGMENT_SHADER, FRAGMENT_SHADER);
    glLinkProgram(program);
    glUseProgram(program);

    Shape shape = object_shape(0); // the whole scene
    GLuint array = 0;
    glGenVertexArrays(1, &array);
    glBindVertexArray(array);
    fill(GL_ARRAY_BUFFER, sizeof(float[3]) * shape.vertex_count, shape.positions);
    fill(GL_ELEMENT_ARRAY_BUFFER, sizeof(unsigned) * shape.index_count, shape.indices);
    glVertexAttribPointer(0, 3, GL_FLOAT, GL_FALSE, 0, NULL);
    glEnableVertexAttribArray(0);
    index_count = shape.index_count;
    glEnable(GL_DEPTH_TEST);
}

// ---- Yours.

void draw(void) {
    float view[16] = {0}, projection[16] = {0};
    camera_view(view);
    camera_projection(projection);
    glUniformMatrix4fv(glGetUniformLocation(program, "view"), 1, GL_FALSE, view);
    glUniformMatrix4fv(glGetUniformLocation(program, "projection"), 1, GL_FALSE, projection);
    // YOUR CODE sets any uniforms of its own here.

    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
    glDrawElements(GL_TRIANGLES, index_count, GL_UNSIGNED_INT, NULL);
}
