"""The checks bite: with a fault of faults.txt built into its algorithm, a lesson fails them."""

import os
from pathlib import Path

from faults import FAULTS
from hsr_test import Case, lessons, main, sweep

PROGRAMS = Path(os.environ["HSR_FAULTY_PROGRAMS"])


class Faults(Case):
    def test_every_algorithm_has_two(self):
        names = [each["name"] for each in lessons() if each["chapter"] == "algorithms"]
        self.assertTrue(names)
        for name in names:
            self.assertGreaterEqual(sum(fault["lesson"] == name for fault in FAULTS), 2, name)

    def test_each_fault_is_caught(self):
        for number, fault in sweep(enumerate(FAULTS), 6):
            with self.subTest(lesson=fault["lesson"], mistake=fault["mistake"]):
                result = self.hsr("--check", program=PROGRAMS / f"fault-{number}", status=1)
                self.assertRegex(result.stdout, r"(?m)^FAIL \S+: (?!nothing raised an error)")


main()
