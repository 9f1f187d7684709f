"""A lab with stages: what one stage's fault costs, and what is said of it."""

import os

from hsr_test import main
from lab_test import LabCase, file_of, solution, stages_passed

FILE = file_of(28)
DIVIDE, FILL, CLIP = "v->x = (1", "bool is_clockwise", "int count = 0;"
CRASH, LOOP = "abort();", "for (volatile int i = 0; i == 0;) {}"


def edited(*pairs):
    source = solution(FILE)
    for old, new in pairs:
        assert source.count(old) == 1, old
        source = source.replace(old, new)
    return source


def before(text, code):
    return text, f"{code}\n{text}"


class Stages(LabCase):
    def check(self, source, *options):
        self.init()
        (self.folder / FILE).write_text(source)
        return self.hsr("lab", "check", 28, *options, status=1).stdout

    def test_a_crash_loses_only_the_stages_that_meet_it(self):
        early, late = self.marks([edited(before(DIVIDE, CRASH)), edited(before(FILL, CRASH))], FILE)
        self.assertRegex(early["detail"], r"^stage 1, the divide: (\S+:\d+: )?your code crashed")
        self.assertEqual((early["status"], stages_passed(early)), ("failed", [2, 3, 4, 5, 6]))
        self.assertRegex(late["detail"], r"^stage 2, coverage: (\S+:\d+: )?your code crashed")
        self.assertEqual(stages_passed(late), [1, 6])

    def test_an_endless_loop_is_the_last_run(self):
        log = self.folder / "runs"
        note = f'FILE *log = fopen("{log}", "a"); fputs("x", log); fclose(log);'
        said = self.check(edited(("1 - v->y", "1 + v->y"), before(CLIP, note + LOOP),
                                 ("kept[4] = {0}", "kept[4]")), "--time-limit", 1)
        self.assertEqual(log.read_text(), "x")
        self.assertIn("FAIL 28 pipeline: stage 1, the divide: y is upside down", said)
        self.assertIn("     Stages passed: 2 coverage, 3 the fill rule, 4 the depth test, "
                      "5 perspective-correct colour\n"
                      "     Stages failed: 1 the divide, 6 near clipping\n"
                      "     Stages not tried, after a run that did not end: 7 the whole mesh\n",
                      said)

    def test_leftovers_lose_the_stages_that_they_reach(self):
        # A bool starts as false, so the first run of each is right.
        unset = before(CLIP, "bool is_dropped; if (is_dropped) return 0;")
        lucky, = self.marks([edited(unset)], FILE)
        self.assertRegex(lucky["detail"], r"^stage 6, near clipping: the result changes with")
        self.assertEqual((lucky["status"], stages_passed(lucky)), ("failed", [1, 2, 3, 4, 5]))

    def test_a_structs_members_are_no_cause_for_a_second_build(self):
        log = self.folder / "builds"
        self.write("counting-cc", f'#!/bin/sh\necho >> "{log}"\nexec cc "$@"\n').chmod(0o755)
        env = {"CC": "counting-cc", "PATH": f"{self.folder}:{os.environ['PATH']}"}
        self.init()
        for source, builds in [(solution(FILE), 1), (edited(("kept[4] = {0}", "kept[4]")), 2)]:
            log.write_text("")
            (self.folder / FILE).write_text(source)
            self.assertIn("right in all 7 stages", self.hsr("lab", "check", 28, env=env).stdout)
            self.assertEqual(log.read_text(), "\n" * builds)

    def test_what_is_shown_is_the_first_failing_stages(self):
        said = self.check(edited(("1 - v->y", "1 + v->y"), before(FILL, 'if (screen->width < 20) '
                                                                        'puts("filling");'),
                                 before(DIVIDE, 'if (width != 200) puts("dividing");')))
        self.assertIn("dividing", said)
        self.assertNotIn("filling", said)
        self.assertIn("Picture: pictures/28-pipeline.png", said)

    def test_a_file_that_does_not_compile_earns_nothing_of_the_one_before(self):
        _, broken = self.marks([solution(FILE), solution(FILE) + "}"], FILE)
        self.assertEqual((broken["status"], stages_passed(broken)), ("not-compiled", []))

    def test_more_diagnoses(self):
        cases = {
            "2, coverage: pixels are written outside": [("c->y)), 0)", "c->y)), -3)")],
            "2, coverage: triangles that go round one way": [before("const Vertex *a =",
                                                                    "if (!is_clockwise) return;")],
            "3, the fill rule: there are cracks": [("side == 0", "false")],
            "3, the fill rule: the rule fails on level edges": [("to->x > from->x", "false")],
            "4, the depth test: z is corrected for perspective": [
                ("double z = (u * a->z + v * b->z + w * c->z) / (u + v + w);",
                 "double z = (u * a->z / a->w + v * b->z / b->w + w * c->z / c->w) /"
                 "(u / a->w + v / b->w + w / c->w);")],
            "6, near clipping: x, y and z are right, but a corner's w": [
                ("a.w + t * (b.w - a.w)", "a.w")],
            "6, near clipping: the wrong number of corners is kept when one is exactly on": [
                ("from >= 0", "from > 0")],
            "7, the whole mesh: .* differ": [("i = 0; i < index_count", "i = 3; i < index_count")],
            "7, the whole mesh: .* pixels": [("i < index_count", "i < index_count - 3")],
            "7, the whole mesh: .* nearer than the near plane": [
                ("int count = clip_near(corners, kept);",
                 "int count = 3; for (int k = 0; k < 3; k++) kept[k] = corners[k];")],
        }
        for words, mark in zip(cases, self.marks([edited(*it) for it in cases.values()], FILE)):
            with self.subTest(words):
                self.assertRegex(mark["detail"], f"^stage {words}")
                self.assertEqual("\nThis case is not in the picture. " in mark["detail"],
                                 not words.startswith("7"))


main()
