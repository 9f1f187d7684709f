"""What the labs' tests share: the solutions, and the answers that are written under them.

Below its code, each file of solutions/ has comments of these kinds:

    // Starter: what the check says of the starter
    // Wrong: what it says of the solution with the edits below
    // Right: why the solution with the edits below is right too
    // - text of the solution
    // + what replaces it
    // Earns: the numbers of the stages that pass, or none; only in a lab with stages
"""

import json
import re
from collections import namedtuple
from pathlib import Path

from hsr_test import Case

HERE = Path(__file__).resolve().parent
FILES = sorted(path.name for path in (HERE / "solutions").glob("*.c"))
Answer = namedtuple("Answer", "kind words source earns", defaults=[None])


def name_of(file):
    return file[3:-2]


def file_of(number):
    return next(file for file in FILES if int(file[:2]) == number)


def solution(file):
    return (HERE / "solutions" / file).read_text().split("// Starter: ")[0]


def answers(file):
    """The solution, the starter (whose source is None), and the edited solutions."""
    found = [Answer("Right", "the solution", solution(file))]
    notes = (HERE / "solutions" / file).read_text()
    for kind, words, edits, earns in re.findall(
            r"// (Starter|Wrong|Right): (.*)\n((?:// [-+].*\n)*)(?:// Earns: (.*)\n)?", notes):
        source = solution(file)
        for old, new in re.findall(r"// - (.*)\n((?:// \+.*\n)*)", edits):
            assert source.count(old) == 1, f"{file}: '{old}' is not there exactly once"
            source = source.replace(old, new.replace("// + ", "").rstrip("\n"))
        found.append(Answer(kind, words, None if kind == "Starter" else source,
                            numbers_in(earns) if earns else None))
    return found


def numbers_in(text):
    return [int(number) for number in re.findall(r"\d+", text)]


def stages_passed(mark):
    """Their numbers, or None for a lab that has no stages."""
    numbers = [i + 1 for i, stage in enumerate(mark["stages"]) if stage["passed"]]
    return numbers if mark["stages"] else None


def drawing(code):
    """Lab 1's solution, with this before each frame's clear."""
    return solution(file_of(1)).replace("glClear(", code + "\nglClear(")


class LabCase(Case):
    def init(self, name=".", solved=()):
        self.hsr("lab", "init", name)
        for file in solved:
            (self.folder / name / file).write_text(solution(file))
        return self.folder / name

    def grade(self, *arguments, **more):
        """For each folder, its labs by name."""
        report = json.loads(self.hsr("lab", "grade", *arguments, "--report", "-", **more).stdout)
        return [{lab["name"]: lab for lab in one["labs"]} for one in report["submissions"]]

    def marks(self, sources, file=file_of(1), **more):
        """One for each source, graded in turn by one process."""
        folders = [self.folder / str(i) for i, _ in enumerate(sources)]
        for folder, source in zip(folders, sources):
            folder.mkdir(exist_ok=True)
            (folder / file).write_text(source)
        marks = self.grade(*folders, "--labs", file, "--jobs", 1, **more)
        return [one[name_of(file)] for one in marks]

    def assert_all_pass(self, marks, names):
        for mark, name in zip(marks, names):
            with self.subTest(name):
                self.assertTrue(mark["passed"], mark["detail"])
