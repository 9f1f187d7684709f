"""The checks bite: with a part of GL disabled at the loader, the lesson that needs it fails."""

from pathlib import Path

from hsr_test import Case, broken, lessons, main, sweep

TABLE = [
    line.split()
    for line in Path(__file__).with_name("sabotage.txt").read_text().splitlines()
    if line and not line.startswith("#")
]


class Sabotage(Case):
    def test_every_lesson_is_in_the_table(self):
        self.assertCountEqual([row[0] for row in TABLE], [each["name"] for each in lessons()])

    def test_the_library_alone_breaks_nothing(self):
        self.hsr("depth-func", "--check", env=broken("nothing"))

    def test_each_check_fails_without_what_it_teaches(self):
        for lesson, *parts in sweep(TABLE, 5):
            for part in parts:
                with self.subTest(lesson=lesson, part=part):
                    result = self.hsr(lesson, "--check", env=broken(part), status=1)
                    self.assertIn("FAIL", result.stdout)

    def test_a_failure_gives_the_pixel_and_both_values(self):
        result = self.hsr("depth-grid", "--check", env=broken("GL_DEPTH_TEST"), status=1)
        self.assertRegex(result.stdout, r"pixel 0,2: expected depth 0\.5 .*observed 1\)")

    def test_junit_records_the_failure(self):
        from xml.etree import ElementTree

        self.hsr("check", "depth-grid", "--junit", "j.xml", env=broken("GL_DEPTH_TEST"), status=1)
        root = ElementTree.parse(self.folder / "j.xml").getroot()
        self.assertEqual(int(root.get("failures")), len(root.findall(".//failure")))
        # The four grids with a square in them, and the one answer that is a stored depth.
        self.assertEqual(int(root.get("failures")), 5)

    def test_a_gl_error_fails_a_check_and_a_plain_run(self):
        result = self.hsr("depth-grid", "--check", env=broken("error"), status=1)
        self.assertIn("GL_INVALID_VALUE", result.stdout)
        result = self.hsr("depth-grid", "--headless", "--out", "x.png", env=broken("error"),
                          status=1)
        self.assertIn("GL_INVALID_VALUE", result.stderr)
        self.assertEqual(list(self.folder.iterdir()), [])


main()
