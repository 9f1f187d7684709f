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
    "uniform float z_near, z_far;\n"
    "out vec4 pixel;\n"
    "void main() {\n"
    "    float away = 1.0 / mix(1.0 / z_near, 1.0 / z_far, gl_FragCoord.z);\n"
    "    float grey = (away - z_near) / (z_far - z_near);\n"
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
    glUniform1f(glGetUniformLocation(program, "z_near"), (float)camera_near());
    glUniform1f(glGetUniformLocation(program, "z_far"), (float)camera_far());

    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
    glDrawElements(GL_TRIANGLES, index_count, GL_UNSIGNED_INT, NULL);
}

// Starter: still the window depth
//
// Wrong: the distance divided by the far plane's
// - (away - z_near) / (z_far - z_near)
// + away / z_far
//
// Wrong: the distance itself
// - (away - z_near) / (z_far - z_near)
// + away
//
// Wrong: for the normalised z
// - 1.0 / mix(1.0 / z_near, 1.0 / z_far, gl_FragCoord.z)
// + 2.0 * z_near * z_far / (z_far + z_near - gl_FragCoord.z * (z_far - z_near))
//
// Wrong: straight from the eye, and not along the camera's axis
// - uniform mat4 view, projection;
// + uniform mat4 view, projection; out vec3 eye;
// - gl_Position =
// + eye = (view * vec4(position, 1.0)).xyz; gl_Position =
// - out vec4 pixel;
// + in vec3 eye; out vec4 pixel;
// - 1.0 / mix(1.0 / z_near, 1.0 / z_far, gl_FragCoord.z)
// + length(eye)
//
// Wrong: the uniform "z_far" is never set
// - glUniform1f(glGetUniformLocation(program, "z_far"), (float)camera_far());
//
// Wrong: have the wrong grey
// - (float)camera_near()
// + 1.0F
//
// Right: the distance handed on by the vertex shader
// - uniform mat4 view, projection;
// + uniform mat4 view, projection; out float ahead;
// - gl_Position =
// + ahead = -(view * vec4(position, 1.0)).z; gl_Position =
// - out vec4 pixel;
// + in float ahead; out vec4 pixel;
// - 1.0 / mix(1.0 / z_near, 1.0 / z_far, gl_FragCoord.z)
// + ahead
