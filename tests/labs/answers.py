"""Every starter compiles and fails, every solution passes, and wrong answers get their diagnosis.

HSR_LAB_SEEDS="1 2 3" tries more seeds than the default.
"""

import os

from hsr_test import IS_QUICK, ROOT, is_sanitized, main
from lab_test import FILES, LabCase, answers, name_of, stages_passed


def is_painted(file):
    """By the CPU, so that no rasteriser has a part in its verdict."""
    check = ROOT / "demos/labs/checks" / f"{name_of(file).replace('-', '_')}.c"
    return check.exists() and ".paint = " in check.read_text()


def answers_to_try(file):
    """In a quick run, the first of each kind. The sanitizers see every diagnosis."""
    every = answers(file)
    if is_sanitized() or not IS_QUICK:
        return every
    return list({answer.kind: answer for answer in reversed(every)}.values())


class VerdictCase(LabCase):
    def assert_mark(self, mark, answer):
        self.assertEqual(mark["passed"], answer.kind == "Right", mark["detail"])
        if answer.kind != "Right":
            self.assertIn(answer.words, mark["detail"].splitlines()[0])
            self.assertRegex(mark["detail"], r"\n.*expected.*observed|crashed|GL error|"
                                             r"^\S+\.c:\d+: your|^gl\w+\(")
            self.assertEqual(stages_passed(mark), answer.earns, mark["detail"])

    def assert_verdicts(self, files, **options):
        starters = self.init("starters")
        for file in files:
            tried = answers_to_try(file)
            folders = [self.folder / f"{file} {i}" for i, _ in enumerate(tried)]
            for folder, answer in zip(folders, tried):
                folder.mkdir()
                (folder / file).write_text(answer.source or (starters / file).read_text())
            for seed in os.environ.get("HSR_LAB_SEEDS", "1").split():
                marks = self.grade(*folders, "--labs", file, "--seed", seed, "--jobs", 1, **options)
                for mark, answer in zip(marks, tried):
                    with self.subTest(lab=file, seed=seed, answer=answer.words):
                        self.assert_mark(mark[name_of(file)], answer)


class Answers(VerdictCase):
    def test_every_lab_has_its_answers(self):
        self.assertEqual(sorted(path.name for path in self.init().glob("*.c")), FILES)
        self.assertGreaterEqual(len(FILES), 18)
        for file in FILES:
            kinds = [answer.kind for answer in answers(file)]
            self.assertEqual(kinds.count("Starter"), 1, file)
            self.assertGreaterEqual(kinds.count("Wrong"), 2, file)

    def test_verdicts(self):
        is_second_driver = os.environ.get("GALLIUM_DRIVER") == "softpipe"
        self.assert_verdicts(file for file in FILES if not (is_second_driver and is_painted(file)))

    def test_reversed_z_on_a_driver_without_clip_control(self):
        self.assert_verdicts(["13-reversed-z.c"],
                             env={"MESA_EXTENSION_OVERRIDE": "-GL_ARB_clip_control"})


main()
