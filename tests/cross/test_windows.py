"""The Windows zip under Wine. What it should give is what the native program gives."""

import json
import os
import pty
import re
import struct
import subprocess
import sys
import zipfile
from xml.etree import ElementTree

import drag
import height_files
from desktop import PATIENCE_SECONDS, wait_for
from hsr_test import BUNNY, contents, lessons, main, read_png
from wine import ZIP, WineCase, windows_path

SMALL = ("--headless", "--size", "160x120")
CORNERS = [(0, 0, 0), (2, 0, 0), (0, 3, 0), (0, 0, 4)]
FACES = [(0, 2, 1), (0, 1, 3), (0, 3, 2), (1, 2, 3)]
OBJ = ("".join("v %d %d %d\r\n" % corner for corner in CORNERS)
       + "".join("f %d %d %d\r\n" % tuple(i + 1 for i in face) for face in FACES))
HEIGHTS = [[26, 10, 13], [40, 90, 70]]  # as bytes, Ctrl-Z and line ends: text mode spoils those


def models():
    """One tetrahedron, in each format."""
    points = [CORNERS[i] for face in FACES for i in face]
    floats = b"".join(struct.pack("<3f", *point) for point in points)
    yield "a.obj", OBJ
    yield "text.stl", "solid s\n%sendsolid s\n" % "".join(
        "facet normal 0 0 0\nouter loop\n%sendloop\nendfacet\n"
        % "".join("vertex %d %d %d\n" % CORNERS[i] for i in face) for face in FACES)
    yield "binary.stl", bytes(80) + struct.pack("<I", 4) + b"".join(
        bytes(12) + floats[36 * i:36 * i + 36] + bytes(2) for i in range(4))
    yield "a.ply", (
        "ply\nformat ascii 1.0\nelement vertex 4\nproperty float x\nproperty float y\n"
        "property float z\nelement face 4\nproperty list uchar int vertex_indices\nend_header\n"
        + "".join("%d %d %d\n" % corner for corner in CORNERS)
        + "".join("3 %d %d %d\n" % face for face in FACES))
    yield "данные.bin", floats
    yield "a.gltf", json.dumps({
        "asset": {"version": "2.0"}, "scenes": [{"nodes": [0]}], "nodes": [{"mesh": 0}],
        "meshes": [{"primitives": [{"attributes": {"POSITION": 0}}]}],
        "accessors": [{"bufferView": 0, "componentType": 5126, "count": 12, "type": "VEC3"}],
        "bufferViews": [{"buffer": 0, "byteLength": 144}],
        "buffers": [{"uri": "данные.bin", "byteLength": 144}]})


class Windows(WineCase):
    def read(self, name):
        return (self.folder / name).read_bytes()

    def test_the_zip_holds_one_small_program_that_needs_only_windows(self):
        with zipfile.ZipFile(ZIP) as archive:
            names = [name.split("/", 1)[1] for name in archive.namelist() if name[-1] != "/"]
        self.assertEqual(sorted(name for name in names if "/" not in name),
                         ["README.txt", "hsr.exe"])
        for held in ("hsr", "dejavu-fonts", "freetype", "glfw3", "libpng1.6", "zlib", "mingw-w64"):
            self.assertIn(f"licences/{held}.txt", names)
        self.assertLess(ZIP.stat().st_size, 4 << 20)
        self.assertEqual(self.program.read_bytes().count(b"DejaVuSansMono\0"), 1)
        headers = subprocess.check_output(["x86_64-w64-mingw32-objdump", "-p", self.program])
        self.assertLessEqual(set(re.findall(r"dll name: (\S+)\.dll", headers.decode().lower())),
                             {"advapi32", "gdi32", "kernel32", "msvcrt", "shell32", "user32"})

    def test_no_avx_instruction_needs_an_alignment_that_the_stack_lacks(self):
        code = subprocess.check_output(["x86_64-w64-mingw32-objdump", "-d", self.program])
        self.assertRegex(code, rb"vmovupd +%ymm")
        self.assertIsNone(re.search(
            rb"vmov(apd|aps|dqa\d*) .*([yz]mm.*\(%rsp\)|\(%rsp\).*[yz]mm)", code))

    def test_list_and_info(self):
        self.assertEqual(self.exe_json("list", "--json"), lessons())
        self.assertEqual(self.exe("list").stdout.decode(), self.hsr("list").stdout)
        info = self.exe("info").stdout.decode()
        self.assertRegex(info, "Context: +a hidden GLFW window")
        self.assertRegex(info, "GeoTIFF heights: +yes")

    def test_every_check_of_every_lesson_passes(self):
        names = [lesson["name"] for lesson in self.exe_json("list", "--json")]
        halves = [self.begin(self.program, "check", *names[i::2], "--junit", f"итог {i}.xml")
                  for i in range(2)]
        statuses = [self.outcome(half) for half in halves]
        suites = [suite for i in range(2) for suite in
                  ElementTree.parse(self.folder / f"итог {i}.xml").iter("testsuite")]
        cases = [case for suite in suites for case in suite.iter("testcase")]
        self.assertEqual([(case.attrib, outcome.attrib) for case in cases for outcome in case
                          if outcome.tag in ("failure", "skipped")], [])
        self.assertCountEqual([suite.get("name") for suite in suites if len(suite)], names)
        self.assertEqual(statuses, [0, 0])
        print(f"{len(cases)} checks of {len(names)} lessons passed", file=sys.stderr)

    def test_pictures_are_the_native_ones_in_files_and_on_standard_output(self):
        self.hsr("depth-test", *SMALL, "--out", "native.png", "--depth-out", "native.pfm")
        self.exe("depth-test", *SMALL, "--out", "図 1.png", "--depth-out", "図 1.pfm")
        self.assertEqual(read_png(self.folder / "図 1.png").rows,
                         read_png(self.folder / "native.png").rows)
        self.assertEqual(self.read("図 1.pfm"), self.read("native.pfm"))
        self.assertEqual(self.exe("depth-test", *SMALL, "--out", "-").stdout, self.read("図 1.png"))

    def test_every_way_to_write_a_path(self):
        deep = "/".join(["a long name of a folder"] * 12)
        self.write("old.png", "replaced")
        for given, found in ((r"new\папка\a.png", "new/папка/a.png"), (r".\new\..\b.png", "b.png"),
                             (windows_path(self.folder / "más/c.png"), "más/c.png"),
                             (windows_path(self.folder / "d.png")[2:], "d.png"),
                             ("Z:e.png", "e.png"), ("OLD.PNG", "old.png"),
                             ("\\\\?\\" + windows_path(self.folder / "f/f.png"), "f/f.png"),
                             (deep + "/g.png", deep + "/g.png")):
            with self.subTest(given):
                self.exe("depth-test", *SMALL, "--out", given, "--report", "NUL",
                         "--depth-out", "/dev/null")
                self.assertEqual(read_png(self.folder / found).size, (160, 120))
        self.assertEqual(len([path for path in self.folder.rglob("*") if path.is_file()]), 8)

    def test_diff(self):
        self.hsr("depth-test", *SMALL, "--out", "α.png")
        self.hsr("depth-test", *SMALL, "--out", "β.png", "--depth-test", "off")
        self.exe("diff", "α.png", "α.png")
        said = self.exe("diff", "α.png", "β.png", "--out", "γ.png", status=1).stdout.decode()
        picture = read_png(self.folder / "γ.png").rows
        native = self.hsr("diff", "α.png", "β.png", "--out", "γ.png", status=1)
        self.assertEqual(said, native.stdout)
        self.assertEqual(picture, read_png(self.folder / "γ.png").rows)

    def test_snapshots_carry_between_the_systems(self):
        chosen = ("depth-test", "painter", "--size", "160x120")
        self.hsr("snapshot", "record", "родной", *chosen)
        self.exe("snapshot", "verify", "родной", "--compare", "exact")
        for _ in range(2):  # the second takes the place of the first
            self.exe("snapshot", "record", r"снимки\новые", *chosen)
        made = self.folder / "снимки/новые"
        self.assertEqual(contents(made).keys(), contents(self.folder / "родной").keys())
        self.hsr("snapshot", "verify", made, "--compare", "exact")
        self.exe("snapshot", "verify", made, "--html", "отчёт", "--compare", "exact", status=1,
                 env={"GALLIUM_DRIVER": "softpipe"})
        self.assertTrue((self.folder / "отчёт/index.html").exists())

    def test_gallery(self):
        chosen = ("depth-grid", "warnock", "--size", "320x180", "--steps", "2")
        self.hsr("gallery", "native", *chosen)
        self.exe("gallery", "サイト", *chosen)
        made, native = contents(self.folder / "サイト"), contents(self.folder / "native")
        self.assertEqual(made.keys(), native.keys())
        self.assertEqual(made["index.html"], native["index.html"])

    def test_two_cannot_write_one_folder_but_one_that_is_killed_lets_go(self):
        first = self.begin(self.program, "gallery", "site")
        wait_for("the first to begin", (self.folder / "site/.hsr-draft").exists)
        said = self.exe("gallery", "SITE", "depth-grid", status=2).stderr
        self.assertIn(b"another hsr is writing there", said)
        first.kill()
        again = ("gallery", "site", "depth-grid", "--size", "320x180")
        wait_for("Wine to free its lock", lambda: self.attempt(*again).returncode == 0)
        self.assertFalse((self.folder / "site/.hsr-draft").exists())

    def test_models(self):
        (self.folder / "模型").mkdir()
        names = [self.write(f"模型/{name}", content).name for name, content in models()]
        self.hsr("depth-test", *SMALL, "--model", "模型/a.obj", "--depth-out", "native.pfm")
        for name in set(names) - {"данные.bin"}:
            with self.subTest(name):
                self.exe("depth-test", *SMALL, "--model", "模型\\" + name, "--depth-out", "a.pfm")
                self.assertEqual(self.read("a.pfm"), self.read("native.pfm"))
        options = ("face-culling", *SMALL, "--report", "-", "--model")
        self.assertEqual(self.exe_json(*options, windows_path(BUNNY))["measurements"],
                         json.loads(self.hsr(*options, BUNNY).stdout)["measurements"])

    def test_heights(self):
        for name, content in (
                ("csv", "26,10,13\r\n40,90,70\r\n"), ("png", height_files.png(HEIGHTS)),
                ("pgm", height_files.pgm(HEIGHTS)), ("jpg", height_files.jpeg(HEIGHTS)),
                ("tif", height_files.tiff(HEIGHTS, deflate=True))):
            with self.subTest(name):
                path = self.write(f"ύψος.{name}", content)
                report = self.exe_json("height-field", *SMALL, "--heights", path.name,
                                       "--report", "-")
                self.assertEqual(report["parameters"]["heights"], path.name)
                measured = report["measurements"]
                self.assertEqual((measured["min_height"], measured["max_height"]), (10, 90))

    def test_bad_input_gets_one_line_and_exit_code_2(self):
        self.write("плохой.obj", "v 0 0 0\nf 1 2 3\n")
        self.write("a.fbx", "Kaydara FBX")
        self.write("cut.png", height_files.png(HEIGHTS)[:50])
        self.write("cut.jpg", height_files.jpeg(HEIGHTS)[:40])
        self.write("a.obj", OBJ)
        for options, saying in (
                (("--model", "нет 😀.obj"), "cannot read нет 😀.obj: No such file"),
                (("--model", "плохой.obj"), "плохой.obj as a model: line 2"),
                (("--model", "a.fbx"), "reads only OBJ, STL"),
                (("--model", "*.obj"), "cannot read *.obj"),
                (("--model", "."), "it is a directory"),
                (("--model", "NUL"), "not a regular file"),
                (("--heights", "cut.png"), "cut.png"),
                (("--heights", "cut.jpg"), "cut.jpg"),
                (("--out", "12:30.png"), "cannot write 12:30.png"),
                (("--out", r"Q:\a\b.png"), "cannot write Q:/a/b.png"),
                (("--out", r"a.obj\b.png"), "Not a directory"),
                (("--out", "é.png", "--depth-out", "É.PNG"), "É.PNG"),
                (("--model", "a.obj", "--out", "A.OBJ"), "A.OBJ"),
                (("--fov", "wide"), "--fov")):
            with self.subTest(options):
                self.exe_refuses("depth-test", *SMALL, *options, saying=saying)
        self.exe_refuses("урок", saying="no lesson called 'урок'")
        self.exe_refuses("lab", "init", "my-labs", saying="WSL")

    def test_a_console_shows_any_letters(self):
        ours, theirs = pty.openpty()
        self.addCleanup(os.close, ours)
        self.begin("cmd", "/c", windows_path(self.program), "урок", stdin=theirs, stdout=theirs,
                   stderr=theirs)
        self.assertEqual(self.process.wait(PATIENCE_SECONDS), 2)
        self.assertIn("'урок'", os.read(ours, 1 << 16).decode())
        os.close(theirs)

    def wait_until_it_shows(self, *options):
        """What the native program gives headless, but for the strip where messages go."""
        width, height = self.capture().size
        width -= 400
        self.hsr(*options, "--headless", "--size", f"{width}x{height}", "--out", "wanted.png")
        wanted = read_png(self.folder / "wanted.png").rows[:-140]
        return self.wait_until_shown(
            lambda screen: [row[:width] for row in screen.rows[:-140]] == wanted)

    def test_a_double_click_opens_the_first_lesson_and_keys_lead_through_the_course(self):
        names = [lesson["name"] for lesson in lessons()]
        self.double_click()
        self.find(names[0])
        self.assertEqual(self.xdotool("search", "--onlyvisible", "--name", "hsr"), self.window)
        screen = self.wait_until_it_shows(names[0], "--view", "slide")
        (ZIP.parent / "windows/first-lesson.png").write_bytes(height_files.png(screen.rows, kind=2))
        for key, name in (("n", names[1]), ("n", names[2]), ("p", names[1])):
            self.keys(key)
            self.find(name)
            self.assertEqual(self.capture().size, screen.size)
        self.assertEqual(self.running(), 1)
        self.keys("q")
        self.assertEqual(self.process.wait(PATIENCE_SECONDS), 0)
        wait_for("it to end", lambda: self.running() == 0)

    def test_after_a_double_click_a_missing_driver_is_told_in_a_box(self):
        old = {"MESA_GL_VERSION_OVERRIDE": "2.1"}
        said = self.exe(status=3, env=old).stderr  # in a terminal there is no box to wait for
        self.assertIn(b"Install the graphics driver", said)
        self.double_click(env=old)
        self.window = wait_for("the box", lambda: self.xdotool(
            "search", "--onlyvisible", "--name", "^hsr cannot go on", check=False))
        wait_for("the focus", lambda: self.xdotool("getactivewindow", check=False) == self.window)
        self.keys("Return")
        self.assertEqual(self.process.wait(PATIENCE_SECONDS), 3)

    def test_the_mouse_and_a_dropped_file(self):
        lesson = ("depth-test", "--view", "picture")
        self.begin(self.program, *lesson, "--size", "480x640", "--report", "report.json")
        self.find("depth-test")
        path = self.write("сетка 1.obj", OBJ)
        subprocess.run([sys.executable, "-B", drag.__file__, self.window, path], env=self.env,
                       check=True, timeout=PATIENCE_SECONDS)
        before = self.wait_until_it_shows(*lesson, "--model", path)
        self.drag((300, 300), (100, 300))
        self.wait_until_shown(lambda screen: screen.rows[300][:480] != before.rows[300][:480])
        self.keys("q")
        self.assertEqual(self.outcome(self.process), 0)
        parameters = json.loads((self.folder / "report.json").read_bytes())["parameters"]
        self.assertEqual(parameters["model"], f"Z:{path}")
        self.assertIsNotNone(parameters["eye"])


main()
