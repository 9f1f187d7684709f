"""Prints every answer to these labs, or to all, with hsr's verdict, for the browser's tests."""

import json
import sys

from lab_test import FILES, LabCase, answers, name_of

case = LabCase()
case.setUp()
starters = case.init("starters")
verdicts = {}
for file in FILES:
    if name_of(file) in sys.argv[1:] or not sys.argv[1:]:
        sources = [answer.source or (starters / file).read_text() for answer in answers(file)]
        verdicts[name_of(file)] = [
            {**answer._asdict(), "source": source, "mark": mark}
            for answer, source, mark in zip(answers(file), sources, case.marks(sources, file))]
case.doCleanups()
json.dump(verdicts, sys.stdout)
