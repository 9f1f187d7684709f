"""What a lab may include and define, and what it is told of a call that it may not make."""

import os
import re
import shutil
import unittest

from hsr_test import ROOT, main
from lab_test import LabCase, drawing, file_of, solution

# Each is put before lab.h is included, or in its place.
BEGINNINGS = [
    '#define _GNU_SOURCE\n#include "lab.h"\n#include <string.h>\n'
    'char *end(char *s) { glFlush(); return strchrnul(s, 0); }',
    '#define _XOPEN_SOURCE 700\n#include <time.h>\n#include "lab.h"\n'
    'char *day(struct tm *t) { glFlush(); return strptime("1", "%d", t); }',
    "#include <glad/gl.h>\n#include <GLFW/glfw3.h>\n#include <OpenGL/gl3.h>\n#include <GL/gl.h>",
    # The rest were right in the first release, whose lab.h had none of these names.
    '#define _POSIX_C_SOURCE 200809L\n#include "lab.h"\ndouble half_turn = M_PI;',
    '#include "lab.h"\nstatic int glViewport(int x) { return x; }',
    '#include "lab.h"\nvoid glClearColor(float r, float g, float b, float a) {}',
    '#define glFlush() ((void)0)\n#define GL_STENCIL_TEST 0x0B90\n#include "lab.h"',
    '#include "lab.h"\nenum { GL_COLOR, GL_LINES }; typedef int GLubyte; int glHint;',
    '#include "lab.h"\nint glDrawArrays, Shape; void camera_view(int x) {} int lab_numbers = 1;',
    '#define in 1\n#define frame 2\n#include "lab.h"',
]

REFUSED = {
    "glBegin(GL_QUADS); glVertex3f(0, 0, 0); glEnd();": "a lab cannot call glBegin(): the geometry",
    "glDrawArrays(GL_TRIANGLES, 0, 3);": "a lab cannot call glDrawArrays()",
    "void glUseProgram(GLuint); glUseProgram(0);": "a lab cannot call glUseProgram(): the shaders",
    "gluPerspective(45, 1, 1, 10);": "use set_model(), set_perspective()",
    "glutSwapBuffers();": "hsr makes the window",
    "glEnabel(GL_BLEND);": "is not among the calls in lab.h and lab_gl.h. Did you mean glEnable?",
    "glEnable(GL_LIGHTING);": "OpenGL 3.3 core has no GL_LIGHTING",
    "glPixelStorei(GL_PACK_ROW_LENGTH, 1 << 20);": "can set only GL_PACK_ALIGNMENT",
    "glReadPixels(0, 0, 1 << 20, 1, GL_RGB, GL_FLOAT, &(float){0});": "1048576 by 1 pixels",
    "GLuint many[99]; glGenTextures(99, many);": "a count of 99",
    "glStencilOp(GL_KEEP, GL_LESS, GL_KEEP);": "(GL_KEEP, GL_LESS, GL_KEEP) raised GL_INVALID_ENUM",
    "glGetIntegerv(GL_VIEWPORT, NULL);": "segmentation fault",
}


class Compiling(LabCase):
    def test_headers_feature_macros_and_names_of_their_own(self):
        sources = [solution(file_of(1)).replace('#include "lab.h"', one) for one in BEGINNINGS]
        self.assert_all_pass(self.marks(sources), BEGINNINGS)

    def assert_refusals(self, **more):
        marks = self.marks([drawing(code) for code in REFUSED], **more)
        for mark, words in zip(marks, REFUSED.values()):
            with self.subTest(words):
                self.assertIn(words, mark["detail"])
                self.assertNotIn("\n", mark["detail"])
                if "has no GL_" in words or "is not among" in words:
                    self.assertRegex(mark["detail"], r"^01-enable-test\.c:\d+: ")

    def test_what_cannot_be_allowed_gets_one_sentence(self):
        self.assert_refusals()

    @unittest.skipUnless(shutil.which("clang"), "needs clang")
    def test_and_so_it_does_from_clang(self):
        self.assert_refusals(env={"CC": "clang"})

    def test_a_compiler_that_cannot_fill_variables(self):
        old = self.write("old-cc", '#!/bin/sh\ncase "$*" in *auto-var-init*)\n'
                         'echo "unrecognized option -ftrivial-auto-var-init"; exit 1;; esac\n'
                         'exec cc "$@"\n')
        old.chmod(0o755)
        path = f"{self.folder}:{os.environ['PATH']}"
        unset = """Mat4 shadow_matrix(Vec3 l) { Mat4 s; s.m[0][0] = s.m[2][2] = s.m[3][3] = l.y;
                   s.m[0][1] = -l.x; s.m[2][1] = -l.z; s.m[3][1] = -1; return s; }"""
        right, wrong = self.marks([solution(file_of(12)), unset], file_of(12),
                                  env={"CC": "old-cc", "PATH": path})
        self.assertTrue(right["passed"], right["detail"])
        self.assertIn("never given a value", wrong["detail"])

    def test_only_a_variable_with_no_value_costs_a_second_build(self):
        counter = self.write("counting-cc", f'#!/bin/sh\necho >>"{self.folder}/n"\nexec cc "$@"\n')
        counter.chmod(0o755)
        env = {"CC": "counting-cc", "PATH": f"{self.folder}:{os.environ['PATH']}"}

        def builds(code):
            self.write("n", "")
            self.assertTrue(self.marks([drawing(code)], env=env)[0]["passed"])
            return len((self.folder / "n").read_text())

        usual = builds("")
        self.assertEqual(builds("static int a, b[2];"), usual)
        self.assertEqual(builds("static int a; int b;"), usual + 1)

    def test_the_folders_headers_declare_every_call(self):
        self.init()
        headers = "".join(path.read_text() for path in self.folder.glob("lab*.h"))
        calls = (ROOT / "common/tools/examiner/gl_calls.h").read_text()
        names = re.findall(r", (gl\w+),", calls)
        self.assertGreater(len(names), 100)
        for name in names:
            self.assertRegex(headers, rf"[ *]{name}\(")


main()
