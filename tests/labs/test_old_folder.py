"""A folder as the first release wrote it, now that there are more labs."""

import json
import subprocess
import tarfile

from hsr_test import ROOT, contents, main
from lab_test import FILES, LabCase, name_of, solution

OLD, NEW = FILES[:18], FILES[18:]
GUIDES = ["lab.h", "lab_gl.h", "lab_draw.h", "README.txt"]


class OldFolder(LabCase):
    def setUp(self):
        super().setUp()
        with tarfile.open(ROOT / "tests/released/0.1.0/stored.tar.xz") as archive:
            archive.extraction_filter = getattr(tarfile, "data_filter", None)
            archive.extractall(self.folder, [one for one in archive if one.name.startswith("labs")])
        self.labs = self.folder / "labs"

    def test_it_can_still_be_finished(self):
        for file in OLD:
            (self.labs / file).write_text(solution(file))
        for action, ending in {"check": "18 passed, 0 failed", "list": "18 of 18 passed"}.items():
            result = self.hsr("lab", action, cwd=self.labs)
            self.assertEqual(result.stdout.splitlines()[-1], ending)
            self.assertRegex(result.stderr, rf"\A.*hsr lab init \. adds {len(NEW)} more.*\n\Z")
        watched = self.hsr("lab", "watch", cwd=self.labs, stdin=subprocess.DEVNULL)
        self.assertIn("18 of 18 passed", watched.stdout)
        self.refused("lab", "check", NEW[0], cwd=self.labs, saying="hsr lab init adds it")

    def test_init_adds_the_new_labs_and_renews_the_guides(self):
        before, fresh = contents(self.labs), contents(self.init("fresh"))
        self.assertIn(f"Wrote {len(NEW)} of the {len(FILES)}",
                      self.hsr("lab", "init", "labs").stdout)
        self.assertEqual(contents(self.labs),
                         {**before, **{name: fresh[name] for name in NEW + GUIDES}})
        listed = self.hsr("lab", "list", cwd=self.labs)
        self.assertEqual((listed.stdout.splitlines()[-1], listed.stderr),
                         (f"3 of {len(FILES)} passed", ""))
        self.assertEqual(self.hsr("lab", "init", "labs").stderr, "")

    def test_a_guide_that_was_written_in_stays(self):
        header, readme = self.labs / "lab.h", self.labs / "README.txt"
        header.write_text(header.read_text() + "// my note\n")
        readme.write_bytes(readme.read_bytes().replace(b"\n", b"\r\n"))  # as Git may leave it
        mine = header.read_text()
        said = self.hsr("lab", "init", "labs").stderr
        self.assertRegex(said, "lab.h is not as a release wrote it.*\n.*README.txt is brought up")
        self.assertEqual(header.read_text(), mine)

    def test_it_is_graded_out_of_18_until_someone_hands_in_a_later_lab(self):
        result = self.hsr("lab", "grade", "labs", "--report", "-")
        one, = json.loads(result.stdout)["submissions"]
        self.assertEqual([lab["name"] for lab in one["labs"]], [name_of(file) for file in OLD])
        self.assertEqual((one["points"], one["max_points"]), (3, 18))
        self.assertIn("only labs 1-18 were graded", result.stderr)

        for name in ["ann", "bo"]:
            (self.folder / name).mkdir()
        self.assertEqual(len(self.grade("ann", "--labs", f"1-18,{NEW[0]}")[0]), 19)
        self.write(f"bo/{NEW[-1]}", "not C")
        self.assertEqual([len(labs) for labs in self.grade("ann", "bo")], [len(FILES)] * 2)


main()
