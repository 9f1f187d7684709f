"""The course file: what it may say, the folders that follow it, and the marks that it gives."""

import csv
import json
import os
import pty
import re
import subprocess
from xml.etree import ElementTree

from hsr_test import BIN, contents, environment, main
from lab_test import LabCase, file_of, solution

LOGIC, LINEAR, FACING = file_of(9), file_of(10), file_of(14)
COURSE = """# The seed will be 4711.
format 1
title C# and <b>, #2
back-face     2.5   # the hardest
9-10          1/3

01-enable-test.c\t0
"""
NAMES = ["back-face", "depth-logic", "linear-depth", "enable-test"]


class CourseCase(LabCase):
    def init_course(self, text=COURSE, name="labs"):
        self.write("course.txt", text)
        self.hsr("lab", "init", name, "--course", "course.txt")
        return self.folder / name

    def listed(self, folder):
        return re.findall(r"^ *\d+  (\S+)", self.hsr("lab", "list", cwd=folder).stdout, re.M)


class Reading(CourseCase):
    def test_each_mistake_is_named_with_its_line(self):
        (self.folder / "one").mkdir()
        mistakes = {f"format 1\n# note\n3 1\n{line}\n5 1\n": (4, words) for line, words in {
            "z-bufer 1": "Did you mean z-buffer?", "99 1": "no lab called '99'",
            "1-4 1": "lab 3, depth-attachment, is on line 3 already",
            "depth-attachment 2": "line 3 already", "8-6 1": "goes upward", "6-99 1": "goes upward",
            "7": "its points", "6 - 8 1": "its points", "7 2 points": "points",
            "6,7 1": "no lab called", "format 1": "format already", "title": "a title is",
            "title " + "x" * 121: "a title is",
            **{f"7 {points}": "from 0 to 1000" for points in [
                "-1", "1001", "1e400", "nan", "two", "2,5", "0x10", "1/0", "-1/-2", "1/", "2#3"]},
        }.items()}
        mistakes.update({
            "1-8 1\n": (1, "format 1"), "format one\n1 1\n": (1, "format 1"),
            "\nformat 2\nwhat is new\n": (2, "use a newer one"),
            "format 1\ntitle Empty\n": (2, "no labs"),
            "format 1\ntitle A\ntitle B\n1 1\n": (3, "title already"),
            "format 1\ntitle Zoë\n1 1\n".encode("cp1252"): (2, "Save the file as UTF-8")})
        for text, (line, words) in mistakes.items():
            with self.subTest(text):
                self.write("course.txt", text)
                for command in [["init", "labs"], ["grade", "one", "--csv", "marks.csv"]]:
                    self.refused("lab", *command, "--course", "course.txt",
                                 saying=[f"course.txt, line {line}: ", words])

    def test_what_is_no_course(self):
        self.write("empty", "")
        self.write("binary", b"PK\3\4\0\0")
        for path in ["nowhere", "empty", "binary", "."]:
            self.refused("lab", "init", "labs", "--course", path, saying=path)
        self.write("course.txt", COURSE)
        self.refused("lab", "init", "labs", *["--course", "course.txt"] * 2, saying="only once")

    def test_every_encoding_gives_the_same_folder(self):
        text = COURSE.replace("C#", "Zoë's")
        plain = contents(self.init_course(text))
        self.assertIn("Zoë's".encode(), plain["hsr-course.txt"])
        for i, (ending, mark, encoding) in enumerate([
                ("\r\n", "", "utf-8"), ("\r", "\ufeff", "utf-8"), ("\r\n", "\ufeff", "utf-16-le"),
                ("\n", "\ufeff", "utf-16-be")]):
            saved = (mark + text.replace("\n", ending)).encode(encoding)
            self.assertEqual(contents(self.init_course(saved, str(i))), plain)
        self.assertEqual(contents(self.init_course(text.replace(" ", "\xa0"), "pasted")), plain)


class Folders(CourseCase):
    def test_the_folder_follows_the_course(self):
        labs = self.init_course()
        self.assertEqual(sorted(path.name for path in labs.glob("*.c")),
                         [file_of(1), LOGIC, LINEAR, FACING])
        self.assertNotIn("4711", (labs / "hsr-course.txt").read_text())
        self.assertIn("format 1\n", (labs / "hsr-labs.txt").read_text())
        self.assertEqual(self.listed(labs), NAMES)
        (labs / FACING).write_text(solution(FACING))
        checked = self.hsr("lab", "check", cwd=labs, status=1).stdout
        self.assertEqual(re.findall(r"^(?:pass|FAIL) (\d+)", checked, re.M), ["14", "9", "10", "1"])
        lines = self.hsr("lab", "list", cwd=labs).stdout.splitlines()
        self.assertEqual([lines[0], lines[-1]],
                         ["C# and <b>, #2", "1 of 4 passed, worth 2.5 of 3.167 points"])
        self.assertIn("Hint 1 of", self.hsr("lab", "hint", 10, cwd=labs).stdout)
        self.refused("lab", "hint", 2, cwd=labs, saying="lab 2, clear-depth, is not in this course")

    def test_watch_follows_it_too(self):
        labs = self.init_course("format 1\n14 1\n9 1\n")
        for file in [LOGIC, FACING]:
            (labs / file).write_text(solution(file))
        watched = self.hsr("lab", "watch", cwd=labs, stdin=subprocess.DEVNULL).stdout
        self.assertEqual(re.findall(r"^pass (\d+)", watched, re.M), ["14", "9"])

    def test_a_title_cannot_drive_the_terminal(self):
        labs = self.init_course("format 1\ntitle a\x1b[2Jb\u009bc\n1 1\n")
        self.assertEqual(self.hsr("lab", "list", cwd=labs).stdout.splitlines()[0], "a [2Jb c")

    def test_a_changed_course_loses_no_work(self):
        labs = self.init_course()
        for file in [LOGIC, FACING]:
            (labs / file).write_text(f"// my {file}\n")
        self.hsr("lab", "hint", 9, cwd=labs)
        before = contents(labs)
        self.write("course.txt", "format 1\n2 1\n9 -4\n")
        self.refused("lab", "init", "labs", "--course", "course.txt", saying="line 3")
        self.hsr("lab", "init", "labs")
        self.assertEqual(contents(labs), before)

        self.init_course("format 1\n2 1\n9 4\n")
        self.assertEqual(self.listed(labs), ["clear-depth", "depth-logic"])
        self.assertEqual({name for name, _ in contents(labs).items() ^ before.items()},
                         {"hsr-course.txt", file_of(2)})

    def test_a_damaged_copy_is_named_and_can_be_replaced(self):
        labs = self.init_course()
        (labs / "hsr-course.txt").write_text("format 1\nnonsense\n")
        self.refused("lab", "list", cwd=labs, saying=["hsr-course.txt, line 2", "--course FILE"])
        self.assertEqual(self.listed(self.init_course()), NAMES)

    def test_a_course_that_is_the_folders_copy_keeps_its_comments(self):
        self.write("hsr-course.txt", COURSE)
        self.hsr("lab", "init", ".", "--course", "hsr-course.txt")
        self.assertEqual((self.folder / "hsr-course.txt").read_text(), COURSE)


class Marks(CourseCase):
    def all_reports(self, *arguments):
        result = self.hsr("lab", "grade", *arguments, "--csv", "m.csv", "--junit", "m.xml",
                          "--report", "m.json", "--gradescope", "g.json")
        read = self.folder.joinpath
        return (result, json.loads(read("m.json").read_text())["submissions"],
                list(csv.DictReader(read("m.csv").read_text().splitlines())),
                ElementTree.parse(read("m.xml")).getroot(), json.loads(read("g.json").read_text()))

    def properties(self, element):
        return {one.get("name"): one.get("value") for one in element.find("properties")}

    def test_points_are_in_every_report_and_come_from_the_instructors_file(self):
        self.init("ann", solved=[FACING, LOGIC, file_of(2)])
        self.init("robert", solved=[LINEAR, file_of(1)])
        self.write("robert/hsr-course.txt", "format 1\n10 1000\n")
        self.write("course.txt", "format 1\n14 2.5\n9 0.1\n10 0.2\n1 0\n")
        result, report, rows, suites, gradescope = self.all_reports("ann", "robert", "--course",
                                                                    "course.txt")
        earned, most = [[2.5, 0.1, 0, 0], [0, 0, 0.2, 0]], [2.5, 0.1, 0.2, 0]
        self.assertEqual(result.stdout, " 2/4  ++..  ann     2.6 of 2.8 points\n"
                                        " 2/4  ..++  robert  0.2 of 2.8 points\n")
        self.assertIn("ann: 2 of 4 passed, 2.6 of 2.8 points", result.stderr)

        self.assertEqual([(one["points"], one["max_points"]) for one in report],
                         [(2.6, 2.8), (0.2, 2.8)])
        for one, points in zip(report, earned):
            self.assertEqual([(lab["name"], lab["points"], lab["max_points"], lab["stages"])
                              for lab in one["labs"]], list(zip(NAMES, points, most, [[]] * 4)))

        self.assertEqual(list(rows[1].items())[:7], list(zip(
            ["path", "passed", "total", *NAMES], ["robert", *"240011"])))
        self.assertEqual(list(rows[0].items())[-6:], list(zip(
            ["points", "max_points", *(f"{name}-points" for name in NAMES)],
            ["2.6", "2.8", "2.5", "0.1", "0", "0"])))

        self.assertEqual(self.properties(suites[0]), {"points": "2.6", "max_points": "2.8"})
        self.assertEqual([[float(self.properties(case)["points"])
                           for case in suite.iter("testcase")] for suite in suites], earned)

        self.assertEqual(gradescope["score"], 2.8)
        self.assertEqual([(test["score"], test["max_score"]) for test in gradescope["tests"]],
                         list(zip(sum(earned, []), most * 2)))
        self.assertEqual([test.get("status") for test in gradescope["tests"][3::4]],
                         ["failed", "passed"])

    def test_each_stage_that_passes_earns_its_share(self):
        file = "28-pipeline.c"
        five_of_seven = solution(file).replace("z < screen->depth[at]", "true")
        passes = [True, True, True, False, True, True, False]  # all that need no depth test
        for name, source in {"ann": five_of_seven, "bob": "not C", "cat": solution(file)}.items():
            (self.folder / name).mkdir()
            self.write(f"{name}/{file}", source)
        self.write("course.txt", "format 1\npipeline 3.5\n")
        result, report, rows, suites, gradescope = self.all_reports(
            "ann", "bob", "cat", "--course", "course.txt", "--jobs", 1)
        self.assertEqual(result.stdout, " 0/1  ~  ann  2.5 of 3.5 points\n"
                                        " 0/1  !  bob  0 of 3.5 points\n"
                                        " 1/1  +  cat  3.5 of 3.5 points\n")
        lab, = report[0]["labs"]
        self.assertEqual((lab["passed"], lab["status"], lab["points"]), (False, "failed", 2.5))
        self.assertEqual([stage["passed"] for stage in lab["stages"]], passes)
        self.assertEqual(lab["stages"][3]["name"], "the depth test")
        self.assertEqual([[row[key] for key in ["passed", "pipeline", "points", "pipeline-stages"]]
                          for row in rows],
                         [["0", "0", "2.5", "5"], ["0", "0", "0", "0"], ["1", "1", "3.5", "7"]])
        case = self.properties(suites[0].find("testcase"))
        self.assertEqual((case["points"], case["stage: coverage"], case["stage: the depth test"]),
                         ("2.5", "passed", "failed"))
        self.assertEqual([test["score"] for test in gradescope["tests"]], [2.5, 0, 3.5])
        self.assertEqual(gradescope["tests"][0]["extra_data"], {"stages": lab["stages"]})
        self.assertAlmostEqual(self.grade("ann", "--labs", 28)[0]["pipeline"]["points"], 5 / 7)

    def test_with_no_course_a_lab_is_one_point_whatever_the_folder_says(self):
        labs = self.init_course()
        (labs / FACING).write_text(solution(FACING))
        result, (one,), (row,), (suite,), gradescope = self.all_reports("labs", "--labs", "9,14")
        self.assertEqual(result.stdout, " 1/2  .+  labs\n")
        self.assertIn("give your own file to --course", result.stderr)
        self.assertEqual((one["points"], one["max_points"], row["points"], row["max_points"],
                          gradescope["score"]), (1, 2, "1", "2", 1))
        self.assertEqual([child.tag for child in suite], ["testcase"] * 2)

    def test_labs_narrows_the_course_and_thirds_add_up(self):
        self.init("ann", solved=[FACING, LOGIC, LINEAR])
        self.write("course.txt", "format 1\n14 1/3\n9-10 1/3\n17 5\n")
        grade = ["lab", "grade", "ann", "--labs", "1-10,back-face", "--course", "course.txt"]
        one, = json.loads(self.hsr(*grade, "--report", "-").stdout)["submissions"]
        self.assertEqual([lab["name"] for lab in one["labs"]], NAMES[:3])
        self.assertEqual((one["points"], one["max_points"]), (1, 1))
        self.refused(*grade, "--labs", 2, saying="is not in this course")
        self.refused(*grade, "--labs", "1-8", saying="no lab of this course")
        self.refused(*grade, "--csv", "course.txt", saying="over the course file")
        self.refused(*grade, "--csv", f"ann/{file_of(2)}", saying="student's lab")

    def test_progress_comes_as_it_is_made_on_a_terminal_and_in_a_log(self):
        # The second student's program cannot end until the first one's line has been read here.
        for kind, (reader, writer) in {"log": os.pipe(), "terminal": pty.openpty()}.items():
            sign = self.folder / f"{kind} was read"
            for name, code in {"ann": "", "bo": f'while (access("{sign}", 0)) sleep(1);'}.items():
                (self.folder / name).mkdir(exist_ok=True)
                self.write(f"{name}/{LINEAR}", f"#include <unistd.h>\ndouble distance_at(double d, "
                                               f"double n, double f) {{ {code} return 0; }}")
            with subprocess.Popen([BIN / "hsr", "lab", "grade", "ann", "bo", "--labs=10",
                                   "--jobs=1", "--report=-"], cwd=self.folder, env=environment(),
                                  stdout=subprocess.PIPE, stderr=writer) as grading:
                os.close(writer)
                with open(reader) as progress:
                    self.assertEqual(progress.readline(), "hsr: [1/2] ann: 0 of 1 passed\n")
                    sign.touch()
                    self.assertEqual(progress.readline(), "hsr: [2/2] bo: 0 of 1 passed\n")
                    _, second = json.load(grading.stdout)["submissions"]
            self.assertIn("distances are wrong", second["labs"][0]["detail"])


main()
