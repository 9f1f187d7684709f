"""Programs that were written for a release build against an install of the build under test."""

import re
import subprocess
import tempfile
import unittest
from pathlib import Path

import declarations
from hsr_test import BIN, ROOT, Case, environment, main, slow

RELEASE = Path(__file__).parent / "0.1.0"
HEADERS = declarations.read((RELEASE / "declarations.txt").read_text())
LIBRARIES = ["base", "image", "scene", "visibility", "gl", "ui", "harness"]


def run(*words):
    result = subprocess.run(list(map(str, words)), text=True, timeout=1500,
                            env=environment({"CMAKE_C_COMPILER_LAUNCHER": None}),
                            stdout=subprocess.PIPE, stderr=subprocess.STDOUT)
    errors = dict.fromkeys(re.findall(r"^FAILED.*|(?:error|undefined reference).*", result.stdout,
                                      re.M))
    assert result.returncode == 0, "\n".join([result.stdout[-2000:], *list(errors)[:100]])
    return result.stdout


def setUpModule():
    global PREFIX, INCLUDE
    temporary = tempfile.TemporaryDirectory(prefix="hsr released ")
    unittest.addModuleCleanup(temporary.cleanup)
    PREFIX = Path(temporary.name)
    INCLUDE = PREFIX / "include/hsr"
    # With a component named, the build's install_manifest.txt is left as it is.
    run("cmake", "--install", BIN.parent, "--prefix", PREFIX, "--component", "Unspecified")


class Programs(Case):
    def build(self, source):
        build = self.folder / "build"
        run("cmake", "-S", source, "-B", build, "-G", "Ninja", f"-DCMAKE_PREFIX_PATH={PREFIX}")
        run("cmake", "--build", build, "--parallel", 2, "--", "-k", 0)
        return build

    def build_files(self, *targets):
        self.write("CMakeLists.txt", "\n".join([
            "cmake_minimum_required(VERSION 3.18)", "project(old LANGUAGES C)",
            "set(CMAKE_C_STANDARD 11)", "set(CMAKE_C_EXTENSIONS OFF)",
            "add_compile_options(-Werror)", "find_package(hsr 0.1 REQUIRED)", *targets, ""]))
        return self.build(self.folder)

    def test_the_lesson_of_the_manual(self):
        self.assertIn("pass my-lesson: the nearest surface shows",
                      run(self.build(RELEASE / "my_lesson") / "hsr-my-lesson", "--check"))

    def test_a_lesson_on_an_algorithm(self):
        self.assertIn("pass painter: it is wrong on a cycle",
                      run(self.build(RELEASE / "painter") / "hsr-painter", "--check"))

    @slow
    def test_each_header_gives_all_that_it_gave_and_its_library_links_it(self):
        targets = []
        today = declarations.read_includes(INCLUDE)
        for header in HEADERS:
            source = header.replace("/", "-") + ".c"
            self.write(source, declarations.header_test(header, HEADERS))
            # Nearly all the time would go on cglm, so it is precompiled for those that include it.
            if "<cglm/struct.h>" not in declarations.reached(header, today):
                targets.append(f"set_property(SOURCE {source} PROPERTY SKIP_PRECOMPILE_HEADERS ON)")
        includes = declarations.includes_of(HEADERS)
        for number, names in enumerate(declarations.largest_sets(includes)):
            self.write(f"harness-together-{number}.c",
                       "".join(f'#include "{name}"\n' for name in names[::-1 if number else 1]))
        for library in LIBRARIES:
            self.write(f"{library}-main.c", declarations.link_test(library, HEADERS))
            sources = " ".join(path.name for path in self.folder.glob(f"{library}-*.c"))
            targets += [f"add_executable({library} {sources})",
                        f"target_link_libraries({library} hsr::{library})"]
            if library in ("scene", "visibility", "gl", "harness"):
                targets.append(f"target_precompile_headers({library} PRIVATE <cglm/struct.h>)")
        build = self.build_files(*targets)
        for library in LIBRARIES:
            run(build / library)

    def test_each_kind_of_change_to_a_header_is_seen(self):
        record = declarations.read(
            "header a.h: <stddef.h>\nmacro M: 1\nconstant K: 2\ntypedef T: int\n"
            "struct S: on=bool; size=double; inner=\nstruct S.inner: x=int; y=int\n"
            "base f: int (T)\n")
        header = ("#include <stddef.h>\n#include <stdbool.h>\n#define M 1\nenum { J = 1, K };\n"
                  "typedef int T; int f(T);\n"
                  "typedef struct { bool on; double size; struct { int x, y; } inner; } S;\n")
        source = self.write("a.c", declarations.header_test("a.h", record))

        def compile_with(old, new):
            self.assertIn(old, header)
            self.write("a.h", header.replace(old, new))
            run(environment().get("CC", "cc"), "-fsyntax-only", "-Werror", source)
        compile_with("inner;", "inner; int later;")
        for change in (("<stddef.h>", "<limits.h>"), ("M 1", "M 2"), ("M 1", "N 1"), ("J = 1", "J"),
                       ("int T", "long T"), ("f(T)", "f(T, T)"), ("f(T)", "g(T)"), ("x, y", "y, x"),
                       ("double", "float"), ("bool on;", "bool on, in_the_padding;")):
            with self.subTest(change), self.assertRaisesRegex(AssertionError, "error"):
                compile_with(*change)


class Installed(unittest.TestCase):
    def setUp(self):
        self.includes = declarations.read_includes(INCLUDE)

    def test_no_headers_are_in_a_circle_so_their_order_cannot_matter(self):
        self.assertEqual([name for name in self.includes
                          if name in declarations.reached(name, self.includes)], [])

    def test_all_but_a_clashing_one_go_into_one_file_as_record_py_needs(self):
        for names in declarations.largest_sets(self.includes):
            source = PREFIX / "together.c"
            source.write_text("".join(f'#include "{name}"\n' for name in names))
            run(environment().get("CC", "cc"), "-fsyntax-only", "-std=c11", f"-I{INCLUDE}",
                "-DCGLM_ALL_UNALIGNED", "-DCGLM_USE_ANONYMOUS_STRUCT=1", source)

    def test_what_the_manual_offers_is_there(self):
        manual = (ROOT / "docs/adding-a-lesson.md").read_text(encoding="utf-8")
        names = [name.removeprefix("common/") for name in re.findall(r"`([\w/]+\.h)`", manual)]
        offered = [name for name in names if any((ROOT / "common").rglob(name))]
        self.assertIn("harness/lesson/draw.h", offered)
        self.assertEqual([name for name in offered if not any(INCLUDE.rglob(name))], [])

    def test_nothing_else_is(self):
        roots = [*HEADERS, "front/run.h", "tools/launcher/launcher.h"]
        needed = declarations.reached("", {**self.includes, "": roots})
        self.assertEqual(set(self.includes) - set(needed), set())


main()
