"""An instructor's own lab: made, proved, handed out, checked and graded."""

import json
import re
import shutil
import tempfile
import unittest
from pathlib import Path

from hsr_test import BACKGROUND, ROOT, contents, imitating, main, read_png, slow, sweep
from lab_test import LabCase, solution

TEMPLATE = ROOT / "demos/labs/template"
STARTER, SOLUTION, TEXT = ((TEMPLATE / name).read_text()
                           for name in ("starter.c", "solution.c", "lab.txt"))
PLAIN, GLASS, LINES, SHADED = map(solution, ("01-enable-test.c", "07-glass-order.c",
                                             "11-hidden-line.c", "20-depth-shader.c"))
OTHER_DRIVERS = [{"GALLIUM_DRIVER": "softpipe"}, imitating("4-bits 24-as-float")]


def edited(source, old, new):
    assert source.count(old) == 1, old
    return source.replace(old, new)


def finally_doing(source, code):
    """With this at the end of draw()."""
    body, _ = source.rsplit("}", 1)
    return body + code + "}\n"


def patched(source, x, y, width, height):
    """With a red rectangle on top."""
    return finally_doing(source, f"""
        glEnable(GL_SCISSOR_TEST); glScissor({x}, {y}, {width}, {height});
        glClearBufferfv(GL_COLOR, 0, (float[]){{1, 0, 0, 1}}); glDisable(GL_SCISSOR_TEST);""")


def write_lab(folder, source=SOLUTION, scene="enable-test"):
    folder.mkdir(parents=True, exist_ok=True)
    (folder / "lab.txt").write_text(edited(TEXT, "scene enable-test", f"scene {scene}"))
    (folder / "starter.c").write_text(STARTER)
    (folder / "solution.c").write_text(source)
    return folder


class OwnCase(LabCase):
    def course(self, source=SOLUTION, scene="enable-test"):
        write_lab(self.folder / "teacher/own/ghost", source, scene)
        return self.write("teacher/course.txt", "format 1\n101 own/ghost 2\n")

    def details(self, course, sources, *options):
        marks = []
        for i, source in enumerate(sources):
            (self.folder / str(i)).mkdir()
            marks.append(self.write(f"{i}/101-ghost.c", source).parent)
        marks = self.grade(*marks, "--course", course, "--jobs", 1, *options)
        return [one["ghost"]["detail"].splitlines()[0] for one in marks]


class Proving(OwnCase):
    @slow
    def test_the_template_is_proved_as_it_stands(self):
        self.hsr("lab", "new", "my labs/ghost/")
        self.refused("lab", "new", "my labs/ghost", saying="is there already")
        said = self.hsr("lab", "prove", ".", "--seed", 4, cwd=self.folder / "my labs/ghost").stdout
        for pattern in (r"solution.c passes", r"starter.c fails: [\d,]+ pixels"):
            self.assertEqual(re.findall(rf"pass seed (\d): {pattern}", said), list("45678"))

    def test_a_lab_that_is_not_sound(self):
        speck = "void setup(void) {}\nvoid draw(void) {}"
        stripes = finally_doing(PLAIN, """glEnable(GL_SCISSOR_TEST);
            for (int x = 30; x < 370; x += 2) {
                glScissor(x, 30, 1, 340); glClearBufferfv(GL_COLOR, 0, (float[]){0, 0, 0, 1});
            }
            glDisable(GL_SCISSOR_TEST);""")
        by_chance = "#include <unistd.h>\n" + patched(PLAIN, "getpid() % 300", 20, 50, 50)
        fighting = edited(PLAIN, "glClear(", "set_perspective(1e-5, 100); glClear(")
        for file, source, words in sweep((
                ("starter.c", SOLUTION, "ghost/starter.c passes"),
                ("starter.c", "\n\nint;;oops", "ghost/starter.c:3:"),
                ("starter.c", edited(STARTER, "draw_scene()", "abort()"), "does not run to its"),
                ("solution.c", "\n\n\nint;;oops", "ghost/solution.c:4:"),
                ("solution.c", edited(SOLUTION, "(0)", "(9)"), "there is no object 9"),
                ("solution.c", speck, "draws nothing"),
                ("solution.c", patched(speck, 50, 50, 15, 15), "225 of the 225 pixels"),
                ("solution.c", stripes, "too little can be judged"),
                ("solution.c", by_chance, "does not draw the same each time"),
                ("solution.c", edited(SOLUTION, "GL_COLOR_BUFFER_BIT |", ""), "other frames come"),
                ("solution.c", fighting, "left to rounding")), 5):
            with self.subTest(words):
                (write_lab(self.folder / "ghost") / file).write_text(source)
                said = self.hsr("lab", "prove", "ghost", status=1).stdout
                self.assertIn(words, said)
                self.assertRegex(said, f"FAIL .*ghost/{file}")
                self.assertNotIn("101-", said)

    def test_a_mistake_in_the_text_is_named_with_its_line(self):
        good = ["format 1", "title A", "lesson painter", "scene glass-order", *["hint B"] * 3]
        for line, text, words in ((1, "format 2", "use a newer one"), (1, "title A", "'format 1'"),
                                  (2, "titel A", "Did you mean title?"),
                                  (2, "title", "nothing follows"),
                                  (2, "title \x1b[2J", "control character"),
                                  (2, "title caf\xe9", "not UTF-8"),
                                  (2, "title " + "a" * 81, "at most 80"),
                                  (3, "title B", "a title already"),
                                  (3, "lesson paintr", "Did you mean painter?"),
                                  (3, "lesson a; b", "one name"),
                                  (4, "scene z-buffer", "one of enable-test, "),
                                  (7, "# none", "2 of a lab's 3 hints"), (8, "hint C", "one more")):
            with self.subTest(text):
                lines = good[:line - 1] + [text] + good[line:]
                (write_lab(self.folder / "ghost") / "lab.txt").write_text("\n".join(lines),
                                                                          "latin-1")
                self.refused("lab", "prove", "ghost", saying=[f"ghost/lab.txt:{line}: ", words])

    def test_a_bad_folder(self):
        self.refused("lab", "prove", "ghost", saying="no such folder")
        for name in ("Ghost", "a b", "1st", "a" * 41):
            self.refused("lab", "new", name, saying="gives it its name")
        self.refused("lab", "new", "z-buffer", saying="hsr has a lab called")
        for file in ("lab.txt", "starter.c", "solution.c"):
            (write_lab(self.folder / "ghost") / file).unlink()
            self.refused("lab", "prove", "ghost", saying=file)


class HandingOut(OwnCase):
    def test_a_mistake_in_the_course_or_the_solution_writes_nothing(self):
        course = self.course()
        self.refused("lab", "init", "teacher", "--course", course, saying="holds a solution")
        self.course(edited(SOLUTION, "(0)", "(9)"))
        self.refused("lab", "init", "labs", "--course", course, saying="solution.c, with --seed 1")
        for line, words in (("19 own/ghost 1", "from 101 to 999"), ("101 1", "its folder"),
                            ("101 own/gone 1", "no such folder")):
            course.write_text(f"format 1\n{line}\n")
            self.refused("lab", "init", "labs", "--course", course, saying=["line 2", words])

    @slow
    def test_a_changed_solution_replaces_the_pictures_and_the_verdict(self):
        labs = self.folder / "labs"
        self.hsr("lab", "init", labs, "--course", self.course())
        (labs / "101-ghost.c").write_text(SOLUTION)
        self.hsr("lab", "check", cwd=labs)
        before = contents(labs)
        self.hsr("lab", "init", labs, "--course", self.course(PLAIN))
        changed = {name for name, now in contents(labs).items() if now != before[name]}
        self.assertEqual(changed, {f"hsr-course/ghost/expected-{n}.png" for n in range(1, 10)})
        self.assertIn("unchecked", self.hsr("lab", "list", cwd=labs).stdout)
        self.hsr("lab", "check", cwd=labs, status=1)


class StudentsCopy(OwnCase):
    """The instructor's folder has gone."""

    LABS = {"ghost": (SOLUTION + "// A remark of the instructor's.\n", "enable-test"),
            "pane": (GLASS, "glass-order"), "ring": (LINES, "hidden-line")}

    def setUp(self):
        super().setUp()
        cls = type(self)
        if "made" not in vars(cls):
            temporary = tempfile.TemporaryDirectory()
            unittest.addModuleCleanup(temporary.cleanup)
            cls.made = Path(temporary.name)
            course = "format 1\n"
            for number, (name, lab) in enumerate(cls.LABS.items(), 101):
                write_lab(self.folder / "secret place" / name, *lab)
                course += f"{number} secret place/{name} 1\n"
            self.hsr("lab", "init", cls.made, "--course", self.write("course.txt", course))
            shutil.rmtree(self.folder / "secret place")
        shutil.copytree(cls.made, self.folder, dirs_exist_ok=True)

    def test_it_holds_nothing_of_the_solutions(self):
        copy = contents(self.made)
        everything = b"".join(data for data in copy.values() if data)
        secrets = [line.strip() for source, _ in self.LABS.values() for line in source.splitlines()
                   if line.strip() not in STARTER and len(line.strip()) > 12]
        self.assertGreater(len(secrets), 8)
        for words in [*secrets, "secret place", "A nudge"]:
            self.assertNotIn(words.encode(), everything)
        self.assertEqual({path.name for path in self.made.glob("hsr-course/ghost/*")},
                         {"lab.txt", "starter.c", "pictures.txt", ".hsr-files",
                          *(f"expected-{n}.png" for n in range(1, 10))})

    def test_the_usual_commands(self):
        said = self.hsr("lab", "check", "ghost", status=1).stdout
        self.assertIn("expected the background (247, 247, 244), observed the blue cube", said)
        self.assertEqual(read_png(self.folder / "pictures/101-ghost.png").size, (1272, 580))
        self.assertIn("Hint 1 of 3: A surface", self.hsr("lab", "hint", 101).stdout)
        self.write("101-ghost.c", SOLUTION)
        self.hsr("lab", "check", 101, "--seed", 3)
        self.hsr("lab", "init", ".")
        self.assertRegex(self.hsr("lab", "list").stdout, "ghost +passed +The invisible cube")
        self.hsr("lab", "reset", 101)
        self.assertEqual((self.folder / "101-ghost.c").read_text(), STARTER)

    def test_right_answers_pass_on_other_drivers(self):
        for number, (name, (source, _)) in enumerate(self.LABS.items(), 101):
            self.write(f"{number}-{name}.c", source)
        for driver in OTHER_DRIVERS:
            self.hsr("lab", "check", "--seed", 3, env=driver)

    def test_it_says_what_it_has_no_picture_for(self):
        self.refused("lab", "check", 101, "--seed", 4, saying="only for --seed 1 to 3")
        self.write("101-ghost.c", SOLUTION)
        for options, measured in ((["--seed", 9], '"differing_pixels": 0'),
                                  (["--seed", 10], "none for this seed and camera"),
                                  (["--fov", 50], "none for this seed and camera")):
            report = self.hsr("lab", "run", 101, "--headless", "--report", "-", *options).stdout
            self.assertIn(measured, json.dumps(json.loads(report)))

    def test_a_damaged_copy_is_refused(self):
        folder = self.folder / "hsr-course/ghost"
        rows = (folder / "pictures.txt").read_text()
        (folder / "pictures.txt").write_text(re.sub(r"\n1  \S+", "\n1  99", rows))
        self.refused("lab", "check", 101, saying="not of the scenes that this hsr makes")
        (folder / "pictures.txt").write_text(edited(rows, "\n2  ", "\n2 x "))
        self.refused("lab", "check", saying="pictures.txt:3: ")
        (folder / "pictures.txt").write_text(rows)
        (folder / "expected-2.png").write_bytes((folder / "expected-2.png").read_bytes()[:200])
        self.refused("lab", "check", saying=["expected-2.png", "from your instructor again"])

    def test_marks_never_come_from_its_pictures(self):
        self.write("101-ghost.c", SOLUTION)
        self.refused("lab", "grade", ".", "--course", "hsr-course.txt", saying="a students' copy")
        self.refused("lab", "prove", "hsr-course/ghost", saying="a students' copy")
        # Its pictures are of the answer, and the instructor's solution is now another.
        marks, = self.grade(".", "--course", self.course(PLAIN))
        self.assertFalse(marks["ghost"]["passed"])


class Grading(OwnCase):
    def assert_told(self, course, cases, *options):
        told = self.details(course, [source for source, _ in cases], *options)
        for detail, (_, words) in zip(told, cases):
            with self.subTest(words):
                self.assertRegex(detail, words)

    def test_small_mistakes_fail_and_only_true_things_are_said(self):
        culled = edited(SOLUTION, "glEnable(", "glEnable(GL_CULL_FACE); glEnable(")
        paper = ", ".join(f"{channel - 6} / 255.0" for channel in BACKGROUND)
        self.assert_told(self.course(), [
            (SOLUTION, "right in all"), (culled, "right in all"),
            (patched(SOLUTION, 5, 5, 3, 3), "^9 pixels show something"),
            (patched(SOLUTION, 5, 5, 12, 1), "^12 pixels show something"),
            (edited(SOLUTION, "glClear(", "glViewport(2, 0, 400, 400); glClear("), "differ from"),
            (edited(SOLUTION, "glClear(", f"glClearColor({paper}, 1); glClear("), "background is"),
            (STARTER, "show something, where nothing should$"),
            # Object 0 is not drawn here, and does not show in the expected picture either.
            (edited(SOLUTION, "draw_object(0);", ""), "show something, where nothing should$"),
            (edited(SOLUTION, "object = 1", "object = 2"), "object 1, the orange cube, is never"),
            (edited(SOLUTION, "GL_COLOR_BUFFER_BIT |", ""), "last frame's colours are still"),
            (edited(SOLUTION, "| GL_DEPTH_BUFFER_BIT", ""), "last frame's depths are still"),
        ], "--seed", 4321)

    def test_a_plain_picture_gets_the_usual_diagnoses(self):
        self.assert_told(self.course(GLASS, "glass-order"), [
            (edited(GLASS, "glEnable(GL_BLEND);", ""), "drawn without blending"),
            (edited(GLASS, "glEnable(GL_DEPTH_TEST);", ""), "the last one drawn wins")])

    @slow
    def test_lines_are_judged(self):
        self.assert_told(self.course(LINES, "hidden-line"), [
            (edited(LINES, "(1, 1)", "(2, 4)"), "right in all"),
            (edited(LINES, "(1, 1)", "(0, 0)"), "pixels differ"),
            (edited(LINES, "(1, 1)", "(100, 1)"), "pixels differ"),
            (edited(LINES, "draw_edges();", ""), "pixels differ")])

    def test_a_lab_with_shaders_of_its_own(self):
        course = self.course(SHADED, "depth-shader")
        self.write("teacher/own/ghost/starter.c", '#include "lab_draw.h"\n' + STARTER)
        self.assert_told(course, [
            (edited(SHADED, "vec3(grey)", "grey, grey, grey"), "right in all"),
            (edited(SHADED, "vec3(grey)", "vec3(grey + 0.03)"), "pixels differ"),
            (re.sub('.*Location.*"z_far".*', "", SHADED), "z_far"),
            (STARTER, "pixels differ")])


main()
