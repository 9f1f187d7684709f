"""hsr itself: its subcommands, and what it does with no display or no GL."""

import json
from xml.etree import ElementTree

from hsr_test import BIN, Case, lessons, main, read_png, slow

NO_GL = {"__EGL_VENDOR_LIBRARY_FILENAMES": "/nonexistent.json"}


class Launcher(Case):
    def test_list_is_in_course_order_and_each_lesson_is_a_program(self):
        names = [lesson["name"] for lesson in lessons()]
        self.assertEqual(names[:3], ["depth-grid", "depth-test", "depth-func"])
        plain = self.hsr("list").stdout
        for lesson in lessons():
            self.assertTrue(lesson["title"] and lesson["chapter"] and lesson["experiments"])
            self.assertIn(lesson["name"], plain)
            self.assertTrue((BIN / f"hsr-{lesson['name']}").is_file())

    def test_the_launcher_and_the_program_give_the_same_bytes(self):
        self.hsr("depth-test", "--headless", "--screenshot", "a.png")
        self.hsr("--headless", "--screenshot", "b.png", program="hsr-depth-test")
        self.assertEqual((self.folder / "a.png").read_bytes(), (self.folder / "b.png").read_bytes())

    def test_help_and_version_need_no_gl(self):
        self.assertIn("hsr list", self.hsr("--help", env=NO_GL).stdout)
        self.assertRegex(self.hsr("--version", env=NO_GL).stdout, r"^hsr \d+\.\d+\.\d+\n$")
        for lesson in lessons():
            text = self.hsr(lesson["name"], "--help", env=NO_GL).stdout
            self.assertIn(lesson["experiments"][0]["title"], text)
            self.assertIn("--depth-out", text)

    def test_no_arguments_and_no_display_gives_a_png(self):
        self.assertIn("hsr-depth-grid.png", self.hsr().stdout)
        self.assertEqual(read_png(self.folder / "hsr-depth-grid.png").size[1], 720)

    def test_no_context_is_status_3_and_never_a_pass(self):
        for words in (["info"], ["check"], ["depth-test", "--check"],
                      ["depth-test", "--headless", "--out", "x.png"]):
            result = self.hsr(*words, env=NO_GL, status=3)
            self.assertRegex(result.stderr, r"Tried EGL.*install.*libegl-mesa0")
            self.assertEqual(result.stdout, "")
        self.assertEqual(list(self.folder.iterdir()), [])

    def test_a_window_with_no_display_points_to_headless(self):
        self.assertIn("--headless", self.hsr("depth-test", status=3).stderr)

    def test_info_tells_of_the_driver_in_use(self):
        text = self.hsr("info", env={"GALLIUM_DRIVER": "softpipe"}).stdout
        self.assertRegex(text, r"Renderer: +softpipe")
        self.assertRegex(text, r"16 +16 bits of depth, 0 of stencil")
        self.assertRegex(text, r"32f +32 bits of depth, 8 of stencil")
        text = self.hsr("info", env={"MESA_EXTENSION_OVERRIDE": "-GL_ARB_clip_control",
                                     "MESA_GL_VERSION_OVERRIDE": "4.1"}).stdout
        self.assertRegex(text, r"GL_ARB_clip_control +no")

    def test_a_check_that_cannot_be_made_is_skipped_and_never_passed(self):
        old = {"MESA_EXTENSION_OVERRIDE": "-GL_ARB_clip_control"}
        text = self.hsr("reversed-z", "--check", "--report", "r.json", env=old).stdout
        checks = json.loads((self.folder / "r.json").read_text())["checks"]
        self.assertEqual([each["passed"] for each in checks if "skipped" in each], [False] * 4)
        self.assertIn("skip reversed-z: the offset holds at every distance (this driver", text)
        total = f"\n{len(checks) - 4} passed, 0 failed, 4 skipped\n"
        self.assertIn(total, text)
        self.assertIn(total, self.hsr("check", "reversed-z", "--junit", "j.xml", env=old).stdout)
        suite = ElementTree.parse(self.folder / "j.xml").getroot()[0]
        self.assertEqual((suite.get("skipped"), len(suite.findall(".//skipped"))), ("4", 4))
        self.assertEqual((suite.get("failures"), suite.findall(".//failure")), ("0", []))
        self.assertRegex(self.hsr("check", "reversed-z").stdout, r"\n\d+ passed, 0 failed\n$")

    @slow
    def test_no_lesson_has_two_checks_with_one_name(self):
        suites = ElementTree.fromstring(self.hsr("check", "--junit", "-").stdout)
        self.assertEqual(len(suites), len(lessons()))
        for suite in suites:
            names = [case.get("name") for case in suite]
            self.assertCountEqual(names, set(names), suite.get("name"))

    def test_check_writes_junit(self):
        out = self.hsr("check", "depth-grid", "z-fighting", "--junit=r.xml").stdout
        root = ElementTree.parse(self.folder / "r.xml").getroot()
        self.assertEqual([suite.get("name") for suite in root], ["depth-grid", "z-fighting"])
        self.assertIn(f"{len(root.findall('.//testcase'))} passed, 0 failed", out)

    def test_bad_words_are_refused(self):
        self.refused("depth-tset", saying="Did you mean depth-test?")
        self.refused("--headless", saying="name a lesson")
        self.refused("list", "--xml", saying="--xml")
        self.refused("info", "more", saying="more")
        self.refused("check", "nothing-like-it", saying="nothing-like-it")
        self.refused("check", "--junit", saying="needs a file")
        self.refused("check", "--junit", "/dev/null/r.xml", saying="/dev/null/r.xml")


main()
