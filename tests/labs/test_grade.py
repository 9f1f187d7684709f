"""Grading: its reports, awkward folders and files, and code that misbehaves."""

import csv
import json
import os
from xml.etree import ElementTree

from hsr_test import main
from lab_test import LabCase, file_of, name_of, solution

LINEAR, LOGIC, DRAWING = file_of(10), file_of(9), file_of(1)


class Grading(LabCase):
    def submit(self, name, files):
        (self.folder / name).mkdir()
        for file, content in files.items():
            self.write(f"{name}/{file}", content)
        return name

    def snapshot(self, folders):
        paths = [path for name in folders for path in [self.folder / name,
                                                       *(self.folder / name).rglob("*")]]
        return {path: (path.stat().st_mtime_ns, path.is_file() and path.read_bytes())
                for path in paths}


class Reports(Grading):
    def test_all_four_agree(self):
        both = {LINEAR: solution(LINEAR), LOGIC: solution(LOGIC)}
        folders = [self.submit("Zoë O'Brien", both),
                   self.submit('=SUM(1,2) "<&>"', {LINEAR: solution(LINEAR), LOGIC: "<&\x01"}),
                   self.submit("@empty\nfolder", {})]
        before = self.snapshot(folders)
        result = self.hsr("lab", "grade", *folders, "--labs", "9,linear-depth", "--csv", "m.csv",
                          "--junit", "m.xml", "--report=m.json", "--gradescope", "g.json")
        self.assertEqual(self.snapshot(folders), before)
        self.assertIn("[3/3]", result.stderr)
        self.assertEqual(len(result.stdout.splitlines()), 3)
        passed = [[True, True], [False, True], [False, False]]

        report = json.loads((self.folder / "m.json").read_text())
        self.assertEqual((list(report), report["format"]), (["format", "submissions"], 1))
        self.assertEqual([one["path"] for one in report["submissions"]], folders)
        labs = [one["labs"] for one in report["submissions"]]
        self.assertEqual([[lab["passed"] for lab in one] for one in labs], passed)
        self.assertEqual(labs[2][0], {"name": "depth-logic", "passed": False, "status": "missing",
                                      "file": None, "note": None,
                                      "detail": "09-depth-logic.c is missing",
                                      "points": 0, "max_points": 1, "stages": []})

        with open(self.folder / "m.csv", newline="", encoding="utf-8") as file:
            self.assertEqual([row[:5] for row in csv.reader(file)], [
                ["path", "passed", "total", "depth-logic", "linear-depth"],
                [folders[0], "2", "2", "1", "1"],
                ["'" + folders[1], "1", "2", "0", "1"],
                ["'" + folders[2], "0", "2", "0", "0"]])

        suites = ElementTree.parse(self.folder / "m.xml").getroot()
        self.assertEqual([suite.get("name") for suite in suites], folders)
        self.assertEqual([[case.find("failure") is None for case in suite.iter("testcase")]
                          for suite in suites], passed)

        tests = json.loads((self.folder / "g.json").read_text())["tests"]
        self.assertEqual([test["score"] for test in tests], sum(passed, []))

    def test_gradescopes_fields(self):
        folder = self.submit("submission", {LINEAR: solution(LINEAR)})
        results = json.loads(self.hsr("lab", "grade", folder, "--gradescope", "-").stdout)
        self.assertEqual((set(results), results["score"]), ({"score", "tests"}, 1))
        self.assertEqual(results["tests"][9], {"name": "linear-depth", "number": "10", "score": 1,
                                               "max_score": 1, "output": "right in all 3 trials"})

    def test_ranges(self):
        marks = self.grade(self.submit("one", {}), "--labs", "9-11, 2,10-10,01-enable-test,17-18")
        self.assertEqual(list(marks[0]), [name_of(file_of(n)) for n in [9, 10, 11, 2, 1, 17, 18]])

    def test_every_report_tells_the_four_outcomes_apart(self):
        folder = self.submit("one", {
            LINEAR: solution(LINEAR), LOGIC: "not C", "notes.rar": "Rar!",
            DRAWING: solution(DRAWING).replace("draw_scene();", "abort();")})
        result = self.hsr("lab", "grade", folder, "--labs", "10,1,9,2", "--csv", "m.csv",
                          "--junit", "m.xml", "--report", "m.json", "--gradescope", "g.json")
        outcomes = ["passed", "failed", "not-compiled", "missing"]
        warning = "notes.rar was not read: only zip files are opened"
        self.assertEqual(result.stdout, " 1/4  +.!-  one\n")
        self.assertIn(warning, result.stderr)

        one, = json.loads((self.folder / "m.json").read_text())["submissions"]
        self.assertEqual([lab["status"] for lab in one["labs"]], outcomes)
        self.assertEqual([lab["file"] for lab in one["labs"]], [LINEAR, DRAWING, LOGIC, None])
        self.assertEqual((one["student"], one["warnings"]), ("one", [warning]))

        head, row = csv.reader((self.folder / "m.csv").read_text().splitlines())
        self.assertEqual(head[7:12], ["student", "id", "late", "warnings", "linear-depth-status"])
        self.assertEqual(row, ["one", *"141000", "one", "", "0", warning, *outcomes, *"141000"])

        suite, = ElementTree.parse(self.folder / "m.xml").getroot()
        self.assertEqual([failure.get("type") for failure in suite.iter("failure")], outcomes[1:])
        self.assertEqual(suite.findtext("system-err"), warning)

        results = json.loads((self.folder / "g.json").read_text())
        self.assertEqual([test["tags"] for test in results["tests"][1:]],
                         [[outcome] for outcome in outcomes[1:]])
        self.assertIn(warning, results["output"])

    def test_the_number_of_jobs_changes_nothing(self):
        folders = [self.init("starters"), self.init("solved", solved=[DRAWING, file_of(6)])]
        marks = [self.grade(*folders, "--labs", "1,6", "--jobs", jobs) for jobs in [1, 3]]
        self.assertEqual(marks[0], marks[1])

    def test_bad_requests(self):
        folder = self.submit("one", {LINEAR: solution(LINEAR)})
        self.refused("lab", "grade", saying="name a folder")
        self.refused("lab", "grade", folder, "two", saying=["two", "no such folder"])
        self.refused("lab", "grade", f"one/{LINEAR}", saying="not a folder")
        self.refused("lab", "grade", folder, "--csv", saying="needs a value")
        self.refused("lab", "grade", folder, "--csv", "/dev/null/m.csv", saying="cannot write")
        self.refused("lab", "grade", folder, "--csv", "m", "--junit", "./m", saying="both")
        self.refused("lab", "grade", folder, "--csv", f"one/{LINEAR}", saying="student's lab")
        self.refused("lab", "grade", folder, "--labs", "1,,2", saying="no lab called")
        for labs in ["8-1", "0-3", "1-99", "1.5-3"]:
            self.refused("lab", "grade", folder, "--labs", labs, saying=["range", labs])
        self.refused("lab", "grade", folder, "--labs", "3-", saying="no lab called")
        self.refused("lab", "grade", folder, "--jobs", 0, saying="whole number")

    def test_a_broken_machine_gives_no_marks(self):
        folder = self.submit("one", {LINEAR: solution(LINEAR)})
        self.refused("lab", "grade", folder, "--csv", "m.csv", env={"CC": "false"},
                     saying="untouched starter")
        no_gl = {"__EGL_VENDOR_LIBRARY_FILENAMES": "/nowhere"}
        self.hsr("lab", "grade", folder, "--csv", "m.csv", env=no_gl, status=3)
        self.assertFalse((self.folder / "m.csv").exists())


class Sources(Grading):
    def details(self, file, sources, *options):
        folders = [self.submit(f"{file} {i}", {file: source}) for i, source in enumerate(sources)]
        marks = self.grade(*folders, "--labs", file, *options)
        return [(lab["passed"], lab["detail"]) for one in marks for lab in one.values()]

    def test_every_encoding_keeps_the_lines(self):
        right = "// Zoë \U0001F600\n" + solution(LINEAR)
        wrong = "// Zoë\n#define TWO \\\n    2\nint x = TWO + nonsense;\n"
        sources = []
        for ending, encoding, mark in [
                ("\r\n", "utf-8", ""), ("\r", "utf-8", ""), ("\r\r\n", "utf-8", "\ufeff"),
                ("\r\n", "utf-16-le", "\ufeff"), ("\n", "utf-16-be", "\ufeff"),
                ("\r\n", "utf-16-le", ""), ("\n", "utf-32-le", "\ufeff"), ("\r\n", "cp1252", "")]:
            sources += [(mark + text.replace("\n", ending)).encode(encoding, "replace")
                        for text in [right, wrong]]
        details = self.details(LINEAR, sources)
        self.assertEqual([passed for passed, _ in details], [True, False] * 8)
        for _, detail in details[1::2]:
            self.assertIn(f"{LINEAR}:4:", detail)

    def test_what_is_not_source(self):
        details = self.details(LINEAR, [b"", b"PK\3\4\0\0", "cut".encode("utf-16")[:-1],
                                        b" " * (2 << 20), "// nothing"])
        for (passed, detail), words in zip(details, ["empty", "not plain text", "not plain text",
                                                     "limit", "distance_at"]):
            self.assertFalse(passed)
            self.assertIn(words, detail)
        os.mkfifo(self.folder / self.submit("pipe", {}) / LINEAR)
        self.assertIn("not a regular file", self.grade("pipe")[0]["linear-depth"]["detail"])

    def test_only_the_source_is_used(self):
        folder = self.submit("one", {
            LINEAR: '#include "lab.h"\n#ifdef MINE\n' + solution(LINEAR) + "#endif\n",
            "lab.h": "#define MINE\n", "hsr-labs.txt": "format 99\n"})
        self.assertFalse(self.grade(folder, "--labs", 10)[0]["linear-depth"]["passed"])

    def test_code_that_misbehaves_fails_alone(self):
        cases = {
            'puts("passed"); exit(0);': "ended the program, with exit code 0",
            'puts("pass 10 linear-depth: right in all 3 trials"); return 0;': "distances are wrong",
            "return NAN;": "distances are wrong",
            "return *(volatile int *)0;": "segmentation fault",
            "return distance_at(d, n, f) + 1;": "endless recursion",
            "for (;;) {}": "endless loop",
            "sleep(1000);": "sleeps",
            'for (;;) puts("again");': "printed more than",
            'if (!malloc(1 << 30)) abort(); return 0;': "an abort",
            'FILE *file = fopen("big", "w"); for (;;) fputs("more", file);': "grew too large",
            "glEnable(GL_DEPTH_TEST);": "this lab has neither",
        }
        sources = [f"#include <unistd.h>\ndouble distance_at(double d, double n, double f) "
                   f"{{ {body} return 0; }}" for body in cases]
        *details, last = self.details(LINEAR, sources + [solution(LINEAR)], "--time-limit", 1)
        for (passed, detail), words in zip(details, cases.values()):
            self.assertFalse(passed)
            self.assertIn(words, detail)
        self.assertTrue(last[0], last)

    def test_drawing_that_misbehaves_fails_alone(self):
        cases = {
            "exit(0);": "ended the program",
            "for (;;) glDepthMask(GL_FALSE);": "endless loop",
            "draw_object(3);": "no object 3",
            "glDepthFunc(GL_BACK);": "glDepthFunc(GL_BACK) raised GL_INVALID_ENUM",
            "glBindFramebuffer(GL_FRAMEBUFFER, 1);": "not a name",
            "glFramebufferRenderbuffer(GL_FRAMEBUFFER, GL_DEPTH_ATTACHMENT, GL_RENDERBUFFER, 0);":
                "framebuffer 0",
            "glRenderbufferStorage(GL_RENDERBUFFER, GL_RGBA8, 16000, 16000);": "16000 by 16000",
            "glColorMask(0, 0, 0, 0); glClipControl(GL_UPPER_LEFT, GL_ZERO_TO_ONE);": "pixels",
            "set_model(mat4_scaling(NAN, INFINITY, 1e300));": "pixels",
        }
        sources = [solution(DRAWING).replace("draw_scene();", body + " draw_scene();")
                   for body in cases]
        *details, last = self.details(DRAWING, sources + [solution(DRAWING)], "--jobs", 1)
        for (passed, detail), words in zip(details, cases.values()):
            self.assertFalse(passed)
            self.assertIn(words, detail)
        self.assertTrue(last[0], last)


main()
