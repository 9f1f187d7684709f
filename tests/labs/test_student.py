"""A student's way through the labs: init, list, check, hint, reset, watch and run."""

import fcntl
import json
import os
import pty
import re
import select
import shutil
import signal
import subprocess
import termios

from hsr_test import BIN, environment, main, read_png
from lab_test import FILES, HERE, LabCase, file_of, solution

VERMILION = (0xD5, 0x5E, 0x00)


class Folder(LabCase):
    def states(self):
        return re.findall(r"(?m)^ ?\d+  \S+ +(not started|\w+)", self.hsr("lab", "list").stdout)

    def test_init_adds_only_what_is_missing(self):
        labs = self.init("a folder/zoë")
        (labs / file_of(1)).write_text("my work")
        (labs / file_of(2)).write_text("")
        (labs / file_of(3)).unlink()
        (labs / file_of(4)).unlink()
        (labs / file_of(4)).symlink_to("nowhere")
        self.assertIn("Wrote 1 of", self.hsr("lab", "init", labs).stdout)
        self.assertEqual((labs / file_of(1)).read_text(), "my work")
        self.assertEqual((labs / file_of(2)).read_text(), "")
        self.assertTrue((labs / file_of(3)).exists() and (labs / file_of(4)).is_symlink())

    def test_each_starter_names_a_lesson_and_marks_a_place(self):
        for file in FILES:
            text = (self.init() / file).read_text()
            self.assertRegex(text, rf"^// Lab {int(file[:2])}: .+\n// Watch first: hsr [a-z-]+\n")
            self.assertRegex(text, "// YOUR (FIX|CODE) goes")

    def test_list_follows_the_work(self):
        self.init(solved=[file_of(1), file_of(2)])
        self.write(file_of(5), "nonsense")
        (self.folder / file_of(4)).unlink()
        self.hsr("lab", "check", 1, "clear-value", status=1)
        self.assertEqual(self.states()[:5],
                         ["passed", "unchecked", "not started", "missing", "failing"])
        self.write(file_of(1), solution(file_of(1)) + "// more\n")
        self.assertEqual(self.states()[0], "unchecked")

    def test_hints_come_in_stages(self):
        self.init()
        counts = [self.hsr("lab", "hint", name).stdout.count("Hint ")
                  for name in ["1", "enable-test", "01-enable-test.c", "01", "2"]]
        self.assertEqual(counts, [1, 2, 3, 3, 1])

    def test_reset_keeps_every_version(self):
        starter = (self.init() / file_of(9)).read_bytes()
        versions = [b"first\r\n", "second".encode("utf-16"), b"\0\1\2"]
        for version in versions:
            self.write(file_of(9), version)
            self.assertIn("backups/", self.hsr("lab", "reset", 9).stdout)
            self.assertEqual((self.folder / file_of(9)).read_bytes(), starter)
        self.hsr("lab", "reset", 9)
        self.assertEqual([path.read_bytes() for path in sorted(self.folder.glob("backups/*"))],
                         versions)

    def test_reset_without_room_for_a_backup_loses_nothing(self):
        self.init(solved=[file_of(9)])
        self.write("backups", "a file in the way")
        self.refused("lab", "reset", 9, saying="backups")
        self.assertEqual((self.folder / file_of(9)).read_text(), solution(file_of(9)))

    def test_bad_requests(self):
        self.refused("lab", "check", saying="hsr lab init")
        self.refused("lab", "init", saying="name a folder")
        self.refused("lab", "init", self.write("file", "x") / "labs", saying="cannot make")
        self.init()
        self.refused("lab", "chek", saying="Did you mean check?")
        self.refused("lab", "check", "warnok", saying="Did you mean warnock?")
        self.refused("lab", "check", 99, saying="no lab called")
        self.refused("lab", "check", "--seed", "1.5", saying="whole number")
        self.refused("lab", "check", "--csv", "x", saying="no option --csv")
        self.refused("lab", "hint", 1, 2, saying="too many")
        self.refused("lab", "run", 1, "--colour", "red", saying="no option --colour")
        self.refused("lab", "check", 1, env={"CC": "no-such-cc"}, saying="no-such-cc")
        self.refused("lab", "check", 1, env={"PATH": "/nowhere", "CC": None}, saying="C compiler")
        self.refused("lab", "check", 1, env={"TMPDIR": "/nowhere"}, saying="TMPDIR")

    def test_the_program_needs_nothing_beside_it(self):
        shutil.copy(BIN / "hsr", self.folder / "alone")
        labs = self.init("labs", solved=[file_of(1)])
        (labs / "lab.h").write_text("#error this copy is never read\n")
        (labs / "deeper").mkdir()
        self.hsr("lab", "check", 1, program=self.folder / "alone", cwd=labs / "deeper")


class Format(LabCase):
    def test_a_folder_of_format_1_still_works(self):
        self.write("hsr-labs.txt", "format 1\r\n")
        self.write("10-linear-depth.c", solution("10-linear-depth.c"))
        (self.folder / ".hsr").mkdir()
        self.write(".hsr/linear-depth", "hints 1\nchecked 5\npassed 0\n")
        self.hsr("lab", "check", 10)
        self.assertIn("Hint 2 of", self.hsr("lab", "hint", 10).stdout)

    def test_format_1_names_are_kept(self):
        self.assertEqual(" ".join(file[:-2] for file in FILES[:18]),
                         "01-enable-test 02-clear-depth 03-depth-attachment 04-near-plane "
                         "05-clear-value 06-depth-mask 07-glass-order 08-mirror-winding "
                         "09-depth-logic 10-linear-depth 11-hidden-line 12-shadow-matrix "
                         "13-reversed-z 14-back-face 15-z-buffer 16-painter-sort 17-bsp-walk "
                         "18-warnock")

    def test_the_header_keeps_all_of_format_1(self):
        header = (self.init() / "lab.h").read_text()
        for line in (HERE / "format-1-header.txt").read_text().splitlines():
            self.assertIn(line, header)

    def test_the_headers_constants_are_gls(self):
        loader = (BIN.parent / "common/gl/glad/include/glad/gl.h").read_text()
        real = dict(re.findall(r"#define (GL_\w+) (\w+)", loader))
        constants = re.findall(r"(GL_\w+) = (\w+),", (self.init() / "lab.h").read_text())
        self.assertGreater(len(constants), 60)
        for name, value in constants:
            self.assertEqual(int(value, 0), int(real[name], 0), name)

    def test_a_later_format_is_refused(self):
        self.write("hsr-labs.txt", "format 2\n")
        self.refused("lab", "list", saying="format 2")
        self.refused("lab", "init", ".", saying="format 2")


class Feedback(LabCase):
    def test_a_failure_leaves_a_picture_and_a_pass_removes_it(self):
        self.init()
        said = self.hsr("lab", "check", 1, status=1).stdout
        count = int(re.search(r"([\d,]+) pixels show a farther", said)[1].replace(",", ""))
        path = self.folder / re.search(r"Picture: (.*)", said)[1]
        # All the wrong pixels are marked, but for those under the outline of the example.
        self.assertAlmostEqual(read_png(path).values().count(VERMILION), count, delta=16 * 16)

        # The command that it offers shows the pixel that it quotes.
        x, y, expected, seen = re.search(r"pixel (\d+),(\d+): .*\((.*)\).*\((.*)\)", said).groups()
        command = re.search(r"Explore: hsr (.*)", said)[1].split()
        for show, color in [("yours", seen), ("expected", expected)]:
            report = self.hsr(*command, "--headless", "--size", "400x300", "--show", show,
                              "--probe", f"{x},{y}", "--report", "-").stdout
            self.assertEqual(json.loads(report)["probes"][0]["color"][:3], json.loads(f"[{color}]"))

        self.write(file_of(1), solution(file_of(1)))
        self.hsr("lab", "check", 1)
        self.assertFalse(path.exists())

    def test_the_seed_changes_the_question(self):
        self.init()
        said = [self.hsr("lab", "check", 10, "--seed", seed, status=1).stdout.splitlines()[1]
                for seed in [1, 1, 2]]
        self.assertEqual(said[0], said[1])
        self.assertNotEqual(said[0], said[2])
        copied = re.search(r"expected ([\d.]+)", said[0])[1]
        self.write(file_of(10), "double distance_at(double d, double n, double f) "
                                f"{{ return {copied}; }}")
        self.hsr("lab", "check", 10, status=1)

    def test_what_is_printed_is_shown_as_text(self):
        self.init()
        printing = solution(file_of(12)).replace("return", r'puts("\033[2J!"); return')
        self.write(file_of(12), printing)
        self.assertIn("printed:\n       ?[2J!\n", self.hsr("lab", "check", 12).stdout)


class Watch(LabCase):
    def start(self, *labs):
        (self.folder / "tmp").mkdir()
        watch = subprocess.Popen([BIN / "hsr", "lab", "watch", *labs], cwd=self.init(), text=True,
                                 env=environment({"TMPDIR": self.folder / "tmp"}),
                                 stdout=subprocess.PIPE)
        self.addCleanup(watch.communicate)
        self.addCleanup(watch.kill)
        return watch

    def read_until_waiting(self, watch):
        said = ""
        for line in watch.stdout:
            said += line
            if line.startswith("Waiting"):
                break
        return said

    def test_it_checks_each_save_and_moves_on(self):
        watch = self.start("1", "10")
        self.assertIn("FAIL 1 enable-test", self.read_until_waiting(watch))
        self.write(file_of(1), "\nnonsense\n")
        self.assertIn("01-enable-test.c:2:", self.read_until_waiting(watch))
        os.replace(self.write("new", solution(file_of(1))), self.folder / file_of(1))
        self.assertRegex(self.read_until_waiting(watch), r"(?s)pass 1 .*Lab 10: .*FAIL 10 ")
        self.write(file_of(10), solution(file_of(10)))
        self.assertIn("2 of 2 passed", self.read_until_waiting(watch))
        self.assertEqual(watch.wait(), 0)

    def test_stopping_it_leaves_nothing_behind(self):
        watch = self.start()
        self.read_until_waiting(watch)
        self.assertEqual(len(os.listdir(self.folder / "tmp")), 1)
        watch.send_signal(signal.SIGTERM)
        watch.stdout.read()
        self.assertEqual(os.listdir(self.folder / "tmp"), [])


def take_terminal():
    fcntl.ioctl(0, termios.TIOCSCTTY, 0)
    signal.signal(signal.SIGINT, signal.SIG_DFL)


class WatchInTerminal(LabCase):
    def start(self):
        self.terminal, inner = pty.openpty()
        self.addCleanup(os.close, self.terminal)
        self.addCleanup(os.close, inner)
        self.watch = subprocess.Popen(
            [BIN / "hsr", "lab", "watch", "1", "2", "10"], cwd=self.init(),
            env=environment({"TERM": "xterm"}), stdin=inner, stdout=inner, start_new_session=True,
            preexec_fn=take_terminal)
        self.addCleanup(self.watch.wait)
        self.addCleanup(self.watch.kill)
        self.echoes = lambda: bool(termios.tcgetattr(inner)[3] & termios.ECHO)

    def screen(self, key=""):
        """What is left on it when it next waits."""
        os.write(self.terminal, key.encode())
        said = b""
        while not said.endswith(b" quit\r\n"):
            self.assertTrue(select.select([self.terminal], [], [], 300)[0], said)
            said += os.read(self.terminal, 1 << 16)
        self.assertIn(b"\033[2J", said)
        return re.sub(r"\033\[\d*\w|\r", "", said.decode().split("\033[2J")[-1])

    def test_it_keeps_one_screen_and_gives_hints_on_a_key(self):
        self.start()
        self.assertRegex(self.screen(), r"(?s)^Lab 1: .*FAIL 1 .*\[>\.\.\] 0 of 3 passed")
        self.assertRegex(self.screen("h"), r"(?s)FAIL 1 .*Hint 1 of 3")
        self.assertRegex(self.screen("H"), r"(?s)Hint 1 of 3.*Hint 2 of 3")
        os.replace(self.write("new", solution(file_of(1))), self.folder / file_of(1))
        screen = self.screen()
        self.assertRegex(screen, r"(?s)^pass 1 .*Lab 2: .*FAIL 2 .*\[#>\.\] 1 of 3 passed")
        self.assertNotRegex(screen, "FAIL 1|Hint")
        self.assertRegex(self.screen("n"), r"(?s)^Lab 10: .*\[#\.>\]")
        self.assertFalse(self.echoes())
        os.write(self.terminal, b"q")
        self.assertEqual(self.watch.wait(), 1)
        self.assertTrue(self.echoes())

    def test_an_interrupt_leaves_the_terminal_as_it_was(self):
        self.start()
        self.screen()
        self.screen("x")
        self.assertFalse(self.echoes())
        os.write(self.terminal, b"\x03")
        self.assertEqual(self.watch.wait(), -signal.SIGINT)
        self.assertTrue(self.echoes())


class Crashes(LabCase):
    def test_a_crash_names_the_students_line(self):
        faults = {
            "int *p = NULL; *p = 1;": "a segmentation fault",
            "volatile int zero = 0; zero = 7 / zero; abort();": "an",  # ARM divides by zero
            "assert(!eye.x && eye.x);": "an abort",
            "char *volatile none = NULL; printf(\"%d\", atoi(none));": "a segmentation fault",
        }
        sources = ['#include "lab.h"\n#include <assert.h>\n'
                   f"static void fail(Vec3 eye) {{\n{fault}\n}}\n"
                   "void setup(void) {}\nvoid draw(void) {\nfail((Vec3){0});\n}"
                   for fault in faults]
        for mark, kind in zip(self.marks(sources), faults.values()):
            self.assertIn(f"01-enable-test.c:4: your code crashed with {kind}", mark["detail"])

    def test_endless_recursion_is_placed_too(self):
        source = "void setup(void) {}\n\nvoid draw(void) { draw(); }"
        self.assertIn("01-enable-test.c:3: your code crashed", self.marks([source])[0]["detail"])


class Run(LabCase):
    def run_lab(self, number, *options, **more):
        return self.hsr("lab", "run", number, "--headless", "--size", "160x120", *options, **more)

    def test_each_solution_draws_the_expected_picture(self):
        self.init(solved=FILES)
        for file in FILES:
            with self.subTest(file):
                report = json.loads(self.run_lab(file, "--view", "picture", "--report", "-").stdout)
                if file != "11-hidden-line.c":  # whose lines are judged otherwise
                    self.assertEqual(report["measurements"]["differing_pixels"], 0)

    def test_the_instruments_follow_the_students_calls(self):
        for solved, all_pass in [([], True), ([file_of(3)], False)]:
            self.init(solved=solved)
            report = json.loads(self.run_lab(3, "--probe", "80,60", "--report", "-").stdout)
            fragments = report["probes"][0]["fragments"]
            self.assertGreaterEqual(len(fragments), 2)
            self.assertEqual(all(fragment["passed"] for fragment in fragments), all_pass)
            self.assertEqual(report["measurements"]["differing_pixels"] > 0, all_pass)

    def test_a_crash_is_reported(self):
        self.init()
        self.write(file_of(1), "void setup(void) {} void draw(void) { abort(); }")
        self.assertIn("crashed", self.run_lab(1, status=1).stderr)


class FirstSteps(LabCase):
    def test_what_init_prints_can_be_pasted(self):
        bare = {"PATH": str(self.folder / "no programs")}
        lines = self.hsr("lab", "init", "my labs", env=bare).stdout.splitlines()[1:]
        script = "\n".join(lines).replace("lab watch", "lab list")
        said = subprocess.check_output(["/bin/sh", "-ec", script], cwd=self.folder, env=bare)
        self.assertIn(f"0 of {len(FILES)} passed".encode(), said)
        self.assertNotIn("PATH", self.hsr("lab", "init", "again", env={"PATH": str(BIN)}).stdout)


main()
