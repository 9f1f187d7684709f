#include "lab.h"
#include "lab_draw.h"

static const char *const VERTEX_SHADER =
    "#version 330 core\n"
    "layout(location = 0) in vec3 position;\n"
    "layout(location = 1) in vec3 own_normal;\n"
    "layout(location = 2) in vec3 own_color;\n"
    "uniform mat4 view, projection;\n"
    "out vec3 point, normal, color;\n"
    "void main() {\n"
    "    gl_Position = projection * view * vec4(position, 1.0);\n"
    "    point = position;\n"
    "    normal = own_normal;\n"
    "    color = own_color;\n"
    "}\n";

static const char *const FRAGMENT_SHADER =
    "#version 330 core\n"
    "in vec3 point, normal, color; // in the world\n"
    "uniform vec3 light;\n"
    "uniform mat4 light_matrix;\n"
    "uniform sampler2D shadow_map; // a depth is the .r of a texel\n"
    "out vec4 pixel;\n"
    "bool is_in_shadow() {\n"
    "    vec4 clip = light_matrix * vec4(point, 1.0);\n"
    "    vec3 place = 0.5 + 0.5 * clip.xyz / clip.w;\n"
    "    return place.z - 0.004 > texture(shadow_map, place.xy).r;\n"
    "}\n"
    "void main() {\n"
    "    float facing = max(dot(normal, normalize(light - point)), 0.0);\n"
    "    float direct = is_in_shadow() ? 0.0 : facing;\n"
    "    pixel = vec4(color * (0.5 + 0.1 * normal.y + 0.4 * direct), 1.0);\n"
    "}\n";

static const char *const MAP_VERTEX_SHADER =
    "#version 330 core\n"
    "layout(location = 0) in vec3 position;\n"
    "uniform mat4 light_matrix;\n"
    "void main() {\n"
    "    gl_Position = light_matrix * vec4(position, 1.0);\n"
    "}\n";

static const char *const MAP_FRAGMENT_SHADER =
    "#version 330 core\n"
    "void main() {}\n";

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

enum { MAP_SIZE = 512 };

// A framebuffer with depth alone. Its texture is left bound to unit 0, where shadow_map reads.
static GLuint make_map(void) {
    GLuint texture = 0, framebuffer = 0;
    glGenTextures(1, &texture);
    glBindTexture(GL_TEXTURE_2D, texture);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_DEPTH_COMPONENT24, MAP_SIZE, MAP_SIZE, 0, GL_DEPTH_COMPONENT,
                 GL_UNSIGNED_INT, NULL);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_NEAREST);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MAG_FILTER, GL_NEAREST);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_S, GL_CLAMP_TO_EDGE);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_T, GL_CLAMP_TO_EDGE);
    glGenFramebuffers(1, &framebuffer);
    glBindFramebuffer(GL_FRAMEBUFFER, framebuffer);
    glFramebufferTexture2D(GL_FRAMEBUFFER, GL_DEPTH_ATTACHMENT, GL_TEXTURE_2D, texture, 0);
    glDrawBuffers(1, (GLenum[]){GL_NONE});
    glReadBuffer(GL_NONE);
    glBindFramebuffer(GL_FRAMEBUFFER, 0);
    return framebuffer;
}

static void set_light(GLuint program) {
    glUniform3fv(glGetUniformLocation(program, "light"), 1, lab_numbers("light", NULL));
    glUniformMatrix4fv(glGetUniformLocation(program, "light_matrix"), 1, GL_FALSE,
                       lab_numbers("light_matrix", NULL));
}

// ---- Yours.

static GLuint program, map_program, map_framebuffer;
static GLsizei vertex_count;

void setup(void) {
    int count = 0;
    const float *numbers = lab_numbers("vertices", &count); // of whole triangles
    make_array(numbers, count, 3);
    vertex_count = count / 9;
    map_framebuffer = make_map();
    glEnable(GL_DEPTH_TEST);
    program = make_program(VERTEX_SHADER, FRAGMENT_SHADER);
    map_program = make_program(MAP_VERTEX_SHADER, MAP_FRAGMENT_SHADER);
}

void draw(void) {
    glBindFramebuffer(GL_FRAMEBUFFER, map_framebuffer); // the first pass
    glViewport(0, 0, MAP_SIZE, MAP_SIZE);
    glClear(GL_DEPTH_BUFFER_BIT);
    glUseProgram(map_program);
    set_light(map_program);
    glDrawArrays(GL_TRIANGLES, 0, vertex_count); // from the light
    glBindFramebuffer(GL_FRAMEBUFFER, 0);        // the second
    glViewport(0, 0, picture_width(), picture_height());

    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
    glUseProgram(program);
    set_camera(program);
    set_light(program);
    glDrawArrays(GL_TRIANGLES, 0, vertex_count);
}

// Starter: draws nothing into the map
//
// Wrong: have acne
// - - 0.004
//
// Wrong: the map is never cleared
// - glClear(GL_DEPTH_BUFFER_BIT);
//
// Wrong: have acne
// - glClear(GL_DEPTH_BUFFER_BIT);
// + static int frames; if (frames++ == 0) glClear(GL_DEPTH_BUFFER_BIT);
// - - 0.004
//
// Wrong: the picture's depth buffer is not cleared
// - GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT
// + GL_COLOR_BUFFER_BIT
//
// Wrong: has come loose from its caster
// - 0.004
// + 0.05
//
// Wrong: does not divide by w
// - / clip.w
//
// Wrong: from -1 to 1
// - place.xy
// + clip.xy / clip.w
//
// Wrong: light and shadow have changed places
// - > texture
// + < texture
//
// Wrong: the map is drawn in a viewport of 400 by 300
// - glViewport(0, 0, MAP_SIZE, MAP_SIZE);
//
// Wrong: the viewport is 512 by 512
// - glViewport(0, 0, picture_width(), picture_height());
//
// Right: a polygon offset, and a sampler that compares and filters
// - glUseProgram(map_program);
// + glUseProgram(map_program); glEnable(GL_POLYGON_OFFSET_FILL); glPolygonOffset(2, 4);
// + glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_COMPARE_MODE, GL_COMPARE_REF_TO_TEXTURE);
// + glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MAG_FILTER, GL_LINEAR);
// + glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_LINEAR);
// - glUseProgram(program);
// + glUseProgram(program); glDisable(GL_POLYGON_OFFSET_FILL);
// - uniform sampler2D
// + uniform highp sampler2DShadow
// - place.z - 0.004 > texture(shadow_map, place.xy).r
// + texture(shadow_map, place) < 0.5
//
// Right: no bias, but only back faces in the map
// - - 0.004
// - glUseProgram(map_program);
// + glUseProgram(map_program); glEnable(GL_CULL_FACE); glCullFace(GL_FRONT);
// - glUseProgram(program);
// + glUseProgram(program); glDisable(GL_CULL_FACE);
