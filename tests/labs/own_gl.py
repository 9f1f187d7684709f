"""The calls of lab_draw.h work, and no mistake with them gets past. Run on each rasteriser."""

import json

from hsr_test import main
from lab_test import LabCase, solution

FILE = "19-two-triangles.c"
CHECK = '\n#define CHECK(fact) if (!(fact)) exit(__LINE__)\n'

# Helpers for the code below. paint() fills an 8 by 8 corner with a shader, and gives its red.
HELPERS = r"""
GLuint make(const char *vertex, const char *fragment) {
    GLuint before = program, made = program = glCreateProgram();
    attach(GL_VERTEX_SHADER, vertex); attach(GL_FRAGMENT_SHADER, fragment);
    glLinkProgram(made); glUseProgram(made); program = before;
    return made;
}
void indices(GLsizeiptr size, const void *data) {
    GLuint name = 0; glGenBuffers(1, &name); glBindBuffer(GL_ELEMENT_ARRAY_BUFFER, name);
    glBufferData(GL_ELEMENT_ARRAY_BUFFER, size, data, GL_STATIC_DRAW);
}
#define V "#version 330 core\n"
#define SQUARE V "void main() { gl_Position = vec4(gl_VertexID % 2 * 2 - 1, " \
                 "gl_VertexID / 2 * 2 - 1, 0, 1); }"
#define RED(uniforms, red) V uniforms " out vec4 o; void main() { float r; " red "; o = vec4(r); }"
int paint(void) {
    GLubyte seen[4] = {0};
    glViewport(0, 0, 8, 8); glClear(GL_DEPTH_BUFFER_BIT); glDrawArrays(GL_TRIANGLE_STRIP, 0, 4);
    glReadPixels(2, 2, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE, seen);
    return seen[0];
}
"""

# Each comes before the frame's clear, and leaves the picture right.
WORKING = {
    "queries": """
        GLint n = 0; char log[4] = "abc"; GLuint shader = glCreateShader(GL_VERTEX_SHADER);
        glShaderSource(shader, 2, (const char *[]){V "junk", "void main() {}"}, (GLint[]){18, -1});
        glCompileShader(shader); glGetShaderiv(shader, GL_COMPILE_STATUS, &n); CHECK(n == GL_TRUE);
        glGetShaderInfoLog(shader, 1, &n, log); CHECK(n == 0 && !log[0] && log[1] == 'b');
        glDeleteShader(shader);
        glGetProgramiv(program, GL_ACTIVE_UNIFORMS, &n); CHECK(n == 3);
        glGetIntegerv(GL_CURRENT_PROGRAM, &n); CHECK((GLuint)n == program);
        CHECK(glGetAttribLocation(program, "position") == 0);
        CHECK(glGetUniformLocation(program, "nothing") == -1); glUniform1f(-1, 0);
        GLuint own = make(V "in vec4 a; out float w; void main() {"
            "w = a.x; gl_Position = vec4(gl_VertexID % 2 * 2 - 1, gl_VertexID / 2 * 2 - 1, 0, 1);}",
            RED("in float w;", "r = w"));
        glBindAttribLocation(own, 5, "a"); glLinkProgram(own);
        CHECK(paint() == 0); /* and not what the last student left */
        glVertexAttrib3f(5, 0.2f, 0, 0); CHECK(paint() == 51); glVertexAttrib3f(5, 0, 0, 0);""",
    "uniforms": """
        GLuint own = make(SQUARE, RED("uniform vec2 v[20]; uniform mat3 m; uniform int k;",
                                      "r = v[k].y + m[2][0]"));
        float v[40] = {[39] = 0.2f}, m[9] = {[6] = 0.4f};
        glUniform2fv(glGetUniformLocation(own, "v"), 20, v);
        glUniform1i(glGetUniformLocation(own, "k"), 19);
        glUniformMatrix3fv(glGetUniformLocation(own, "m"), 1, GL_FALSE, m); CHECK(paint() == 153);
        glUniformMatrix3fv(glGetUniformLocation(own, "m"), 1, GL_TRUE, m); CHECK(paint() == 51);
        glUniform2f(glGetUniformLocation(own, "v[19]"), 0, 1); CHECK(paint() == 255);""",
    "a texture, whose rows are padded": """
        GLuint own = make(SQUARE, RED("uniform sampler2D t;", "r = texelFetch(t, ivec2(1), 0).r"));
        GLuint texture = 0; glGenTextures(1, &texture); glActiveTexture(GL_TEXTURE3);
        glBindTexture(GL_TEXTURE_2D, texture);
        glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_NEAREST);
        glTexImage2D(GL_TEXTURE_2D, 0, GL_R8, 2, 2, 0, GL_RED, GL_UNSIGNED_BYTE,
                     (GLubyte[]){1, 2, 0, 0, 3, 77});
        glUniform1i(glGetUniformLocation(own, "t"), 3); CHECK(paint() == 77);""",
    "loops that end": """
        make(SQUARE, RED("", "r = 0.0; for (int i = 0; i < 490; i++) r += 0.1 / 490.0;"
                             "int k = 0; do r += 0.02; while (++k < 4); for (;;) break;"
                             "while (k-- > 3) r += 0.02"));
        CHECK(paint() == 51);""",
    "strips and fans keep their winding, and restart": """
        make(SQUARE, RED("", "r = 1.0")); GLuint query = 0, count = 0; glGenQueries(1, &query);
        glViewport(0, 0, 8, 8); glEnable(GL_CULL_FACE); glDisable(GL_DEPTH_TEST);
        indices(18, (GLushort[]){0, 1, 3, 2, 999, 1, 3, 2, 0});
        glEnable(GL_PRIMITIVE_RESTART); glPrimitiveRestartIndex(999);
        glBeginQuery(GL_SAMPLES_PASSED, query); glDrawArrays(GL_TRIANGLE_STRIP, 0, 4);
        glDrawElements(GL_TRIANGLE_FAN, 9, GL_UNSIGNED_SHORT, 0); glEndQuery(GL_SAMPLES_PASSED);
        glGetQueryObjectuiv(query, GL_QUERY_RESULT, &count); CHECK(count == 3 * 64);
        glDisable(GL_CULL_FACE); glEnable(GL_DEPTH_TEST);""",
}

MESS = "glVertexAttrib4f(5, 1, 1, 1, 1); glActiveTexture(GL_TEXTURE3); glFinish(); abort();"

POINTER = "glVertexAttribPointer(0, 3, GL_FLOAT, 0, %s);"
REFUSED = {
    "glDrawArrays(GL_TRIANGLES, 0, 9);": "reads up to vertex 8, but attribute 0 has only 6",
    "glDrawArrays(GL_TRIANGLES, -1, 3);": "begin at vertex -1",
    "glDrawArrays(GL_TRIANGLES, 0, 1 << 30);": "a count of 1073741824",
    "glDrawArrays(7, 0, 4);": "no kind of point, line or triangle",
    "indices(3, (GLubyte[]){0, 6, 1}); glDrawElements(GL_TRIANGLES, 3, GL_UNSIGNED_BYTE, 0);":
        "meets index 6, but attribute 0 has only 6 vertices",
    "indices(6, 0); glDrawElements(GL_TRIANGLES, 3, GL_UNSIGNED_INT, 0);": "has only 6 bytes",
    "indices(12, 0); glDrawElements(GL_TRIANGLES, 3, GL_UNSIGNED_INT, &program);": "a pointer",
    "glDrawElements(GL_TRIANGLES, 3, GL_UNSIGNED_INT, 0);": "finds no element buffer",
    "glBindVertexArray(0);": "glDrawArrays() is called with no vertex array bound",
    "glUseProgram(0); glDrawArrays(GL_TRIANGLES, 0, 3);": "no program in use",
    "glBindVertexArray(program);": "the name of a program, where it needs that of a vertex array",
    "glEnableVertexAttribArray(1);": "attribute 1 is enabled, but has no buffer",
    "glEnableVertexAttribArray(-1);": "attribute -1",
    POINTER % "0, (void *)3": "an offset is in bytes",
    POINTER % "0, &program": "a pointer to your own memory",
    "glBindBuffer(GL_ARRAY_BUFFER, 0);" + POINTER % "0, 0": "no buffer bound",
    "glBufferData(GL_ARRAY_BUFFER, 8, 0, GL_STATIC_DRAW);": "has only 0 vertices",
    "glBufferData(GL_ARRAY_BUFFER, -1, &program, GL_STATIC_DRAW);": "a size of -1 bytes",
    "glBufferSubData(GL_ARRAY_BUFFER, 70, 4, &program);": "at offset 70, in a buffer of 72",
    "glBindBuffer(GL_PIXEL_PACK_BUFFER, 0);": "not to GL_PIXEL_PACK_BUFFER",
    "for (;;) glCreateProgram();": "makes more than 255",
    'glUniform1f(glGetUniformLocation(program, "color"), 1);': '"color" is one GL_FLOAT_VEC3',
    'lab_numbers("\\033[2J", 0);': 'no numbers called "?[2J"',
    "draw_scene();": "the draw calls are to be your own",
    "glBegin(GL_TRIANGLES);": "cannot call glBegin(): OpenGL 3.3 core draws from buffers",
    'make(SQUARE, RED("", "r = 0.0; while (r < 1.0) r *= 2.0")); paint();':
        "fragment shader loops more than 500 times",
    'make(V "void main() { for (int i = 0; i < 4; i += 0) gl_Position.x++; }", RED("", "r = 1.0"));'
    "paint();": "vertex shader loops more than 500 times",
    'make(SQUARE, RED("#define AGAIN while\\n", "AGAIN (true) r++"));': "write them plainly",
    'make(SQUARE, RED("float a[99999999];", "r = 1.0"));': "at most 1,024 elements",
}

# Fragment shaders. The complaint must give the line that is marked.
MISWRITTEN = {
    "`oops'": '''V "out vec4 o;\\n" "\\n\\n"
        // "void main() { o = vec4(oops); }"
        "void main() {" " float r = 1.0;\\n" /* a comment */
        "  o = vec4(r,"
        "  oops, r, r);\\n" // HERE
        "}"''',
    "syntax error": '''V GLSL(
        out vec4 o;
        void main() {
            o = vec4(1.0);
            o = o + * o; // HERE
            o = o + o;
        })''',
    "a line to itself": '''
        "#version 330 core" // HERE
        "out vec4 o; void main() { o = vec4(1.0); }"''',
    "must begin with": '''
        "out vec4 o; void main() { o = vec4(0.5); }" // HERE
        ''',
    "do not link.*shade": '''V "out vec4 o;\\n"
        "in vec4 shade;\\n" // HERE
        "void main() { o = shade; }"''',
    "do not link.*helper": '''V "out vec4 o;\\n"
        "vec4 helper();\\n" // HERE
        "void main() { o = helper(); }"''',
}


def drawing(code):
    restore = "glUseProgram(program); glViewport(0, 0, picture_width(), picture_height());"
    return solution(FILE).replace("void draw(void) {", HELPERS + CHECK +
                                  f"void draw(void) {{ {{{code}}}\n{restore}")


class OwnGl(LabCase):
    def test_calls_work_whatever_the_last_student_left(self):
        mess, false_check, *marks = self.marks(
            [drawing(code) for code in [MESS, "CHECK(program == 0);", *WORKING.values()]], FILE)
        self.assertIn("an abort", mess["detail"])
        self.assertIn("exit code", false_check["detail"])
        self.assert_all_pass(marks, WORKING)

    def test_each_mistake_gets_its_sentence_and_harms_no_one_else(self):
        *marks, last = self.marks([*map(drawing, REFUSED), solution(FILE)], FILE)
        for mark, words in zip(marks, REFUSED.values()):
            with self.subTest(words):
                self.assertIn(words, mark["detail"].splitlines()[0])
        self.assertTrue(last["passed"], last["detail"])

    def test_a_shaders_error_gives_the_line_in_the_c_file(self):
        sources = [drawing(f"\n#define GLSL(...) #__VA_ARGS__\nmake(SQUARE, {text});")
                   for text in MISWRITTEN.values()]
        for mark, source, words in zip(self.marks(sources, FILE), sources, MISWRITTEN):
            with self.subTest(words):
                line = source[:source.index("HERE")].count("\n") + 1
                self.assertRegex(mark["detail"], f"^{FILE}:{line}: your .*{words}")

    def test_the_instruments_follow_the_draws(self):
        self.init()
        # One square over the whole picture, and then the same again, which fails the test.
        self.write(FILE, drawing('make(SQUARE, RED("", "r = 1.0")); glClear(GL_DEPTH_BUFFER_BIT);'
                                 "indices(4, (GLubyte[]){0, 1, 2, 3});"
                                 "glDrawArrays(GL_TRIANGLE_STRIP, 0, 4);"
                                 "glDrawElements(GL_TRIANGLE_STRIP, 4, GL_UNSIGNED_BYTE, 0);"))
        for view in "overdraw", "steps", "calls", "side", "depth":
            report = json.loads(self.hsr("lab", "run", 19, "--headless", "--size", "81x61",
                                         "--view", view, "--probe", "1,1", "--report", "-").stdout)
        self.assertEqual([one["passed"] for one in report["probes"][0]["fragments"]],
                         [True, False])


main()
