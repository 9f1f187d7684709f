"""From a fresh clone in a path with spaces to a prefix and a .deb, which must then work for an
ordinary user with the clone gone. Nothing outside a temporary folder is changed."""

import gzip
import json
import os
import re
import shutil
import subprocess
import tempfile
import unittest
from pathlib import Path

from hsr_test import BACKGROUND, ROOT, environment, lessons, main, read_png

NOBODY = {"user": 65534, "group": 65534, "extra_groups": []} if os.geteuid() == 0 else {}
NAMES = [lesson["name"] for lesson in lessons()]


def run(*words, cwd, status=0, env=None, **more):
    result = subprocess.run(list(map(str, words)), cwd=cwd, env=environment(env), text=True,
                            capture_output=True, timeout=1500, **more)
    assert result.returncode == status, (
        f"{words} gave {result.returncode}\n{result.stdout[-3000:]}\n{result.stderr[-3000:]}")
    return result.stdout


def code_blocks(page, language):
    text = (ROOT / "docs" / page).read_text(encoding="utf-8")
    return re.findall(rf"```{language}\n(.*?)```", text, re.S)


def clone_the_working_tree(top, clone):
    """By way of a repository of its own, so that what is tested need not be committed."""
    origin = top / "the origin"
    shutil.copytree(ROOT, origin,
                    ignore=shutil.ignore_patterns(".git", "build", "build-*", "node_modules"))
    plain_git = {"GIT_CONFIG_GLOBAL": os.devnull, "GIT_DIR": None, "GIT_INDEX_FILE": None}
    for words in (["init"], ["add", "."],
                  ["-c", "user.name=test", "-c", "user.email=test@invalid", "commit", "-m", "All"],
                  ["clone", origin.as_uri(), clone]):
        run("git", *words, cwd=origin, env=plain_git)
    shutil.rmtree(origin)


def setUpModule():
    global TOP, DEB, FIRST_RUN, CHANGED, JOB_OUTPUT
    temporary = tempfile.TemporaryDirectory(prefix="hsr install ")
    unittest.addModuleCleanup(temporary.cleanup)
    TOP = Path(temporary.name)
    TOP.chmod(0o755)
    os.umask(0o022)
    course = TOP / "my course"
    clone = course / "hsr"
    clone_the_working_tree(TOP, clone)

    # With no optimisation and no tests, the build takes a third of the time.
    run("cmake", "-S", ".", "-B", "build", "-G", "Ninja", "-DCMAKE_BUILD_TYPE=None",
        "-DHSR_TESTS=OFF", cwd=clone)
    FIRST_RUN = run("./run", "list", cwd=clone)
    run("hsr/run", "snapshot", "record", "snapshots", "depth-grid", cwd=course)
    for job in code_blocks("regression-checks.md", "yaml"):
        run("sh", "-c", re.search(r"hsr/run snapshot verify.*", job)[0], cwd=course)
    JOB_OUTPUT = {path.name for path in course.iterdir()}

    run("cmake", "--install", "build", "--prefix", TOP / "first place", cwd=clone)
    (TOP / "first place").rename(TOP / "a prefix")
    if shutil.which("dpkg-deb"):
        DEB = shutil.move(run("./run", "package", cwd=clone).strip(), TOP)
        run("dpkg-deb", "--extract", DEB, "unpacked", cwd=TOP)
    CHANGED = run("git", "status", "--short", cwd=clone)
    shutil.rmtree(course)


class Clone(unittest.TestCase):
    def test_it_runs_and_leaves_the_clone_clean(self):
        self.assertEqual(re.findall(r"^  (\S+)", FIRST_RUN, re.M), NAMES)
        self.assertEqual(CHANGED, "")

    def test_the_jobs_in_the_manual_write_what_they_upload(self):
        self.assertLessEqual({"snapshots.xml", "snapshot-report"}, JOB_OUTPUT)


class Installed(unittest.TestCase):
    place = "a prefix"

    def setUp(self):
        self.prefix = TOP / self.place
        self.home = Path(tempfile.mkdtemp(prefix="a home ", dir=TOP))
        self.home.chmod(0o777)

    def user(self, *words, cwd=".", **more):
        env = {"PATH": f"{self.prefix}/bin:/usr/bin:/bin", "HOME": self.home, "TMPDIR": self.home,
               "XDG_CACHE_HOME": None, "MANPATH": None}
        return run(*words, cwd=self.home / cwd, env=env, **NOBODY, **more)

    def test_each_lesson_is_a_program(self):
        for name in NAMES:
            self.assertIn(f"Usage: hsr {name} ", self.user(f"hsr-{name}", "--help"))
        report = self.user("hsr-depth-func", "--headless", "--screenshot", "a.png", "--report", "-")
        self.assertEqual(json.loads(report)["lesson"], "depth-func")

    def test_check_snapshot_and_gallery(self):
        self.assertIn(" 0 failed", self.user("hsr", "check", "depth-grid", "depth-func"))
        self.user("hsr", "snapshot", "record", "shots", "z-fighting", "--size", "96x54")
        self.assertIn(" 0 failed", self.user("hsr", "snapshot", "verify", "shots"))
        self.user("hsr", "diff", "shots/z-fighting/1.png", "shots/z-fighting/2.png", status=1)
        self.user("hsr", "gallery", "site", "depth-func", "--size", "96x54")
        self.assertIn("glClearDepth</span>", (self.home / "site/depth-func.html").read_text())

    def test_a_model_loads(self):
        (self.home / "a.obj").write_text("v 0 0 0\nv 1 0 0\nv 1 1 0\nv 0 1 0\nf 1 2 3 4\n")
        self.assertIn("Triangles: 2", self.user("hsr", "painter", "--headless", "--model", "a.obj"))

    def test_a_lab_fails_and_then_passes(self):
        self.user("hsr", "lab", "init", "labs")
        self.user("hsr", "lab", "check", 1, cwd="labs", status=1)
        solution = min((ROOT / "tests/labs/solutions").glob("*.c"))
        (self.home / "labs" / solution.name).write_text(solution.read_text())
        self.user("hsr", "lab", "check", 1, cwd="labs")

    def test_an_own_lab_is_checked_with_its_solution_gone(self):
        self.user("hsr", "lab", "new", "own/ghost")
        (self.home / "course.txt").write_text("format 1\n101 own/ghost 1\n")
        self.user("hsr", "lab", "init", "labs", "--course", "course.txt")
        answer = (self.home / "own/ghost/solution.c").read_text()
        shutil.rmtree(self.home / "own")
        self.user("hsr", "lab", "check", cwd="labs", status=1)
        (self.home / "labs/101-ghost.c").write_text(answer)
        self.user("hsr", "lab", "check", cwd="labs")

    def test_an_outside_lesson_has_its_own_shaders_and_joins_a_course(self):
        # The vertex shader moves everything half the picture's width to the right.
        lesson = code_blocks("adding-a-lesson.md", "c")[0].replace("draw_scene(frame, PLAIN);", """
            Style style = {.fragment_shader = "flat.frag", .vertex_shader = "aside.vert"};
            glUniform1f(glGetUniformLocation(style_program(frame, style), "green"), 0.2F);
            draw_scene(frame, settings.depth_test ? PLAIN : style);""")
        project = "".join(code_blocks("install.md", "cmake"))
        files = {
            "my_lesson.c": lesson,
            "flat.frag": "#version 330 core\nuniform float green; out vec4 fragment;\n"
                         "void main() { fragment = vec4(1, green, 0, 1); } // <b>\n",
            "aside.vert": "#version 330 core\nlayout(location = 0) in vec3 position;\n"
                          "uniform mat4 view, projection;\nvoid main() {\n"
                          "gl_Position = projection * view * vec4(position, 1);\n"
                          "gl_Position.x += gl_Position.w; }\n",
            "CMakeLists.txt": project.replace("my_lesson.c", "my_lesson.c flat.frag aside.vert")}
        for name, text in files.items():
            (self.home / name).write_text(text)
        self.user("cmake", "-S", ".", "-B", "build", "-G", "Ninja",
                  f"-DCMAKE_PREFIX_PATH={self.prefix}")
        self.user("cmake", "--build", "build")

        self.assertIn("pass my-lesson: the nearest", self.user("build/hsr-my-lesson", "--check"))
        self.assertIn("Usage: hsr-my-lesson ", self.user("build/hsr-my-lesson", "--help"))

        def middle_row(*command):
            self.user(*command, "--headless", "--size", "96x54", "--out", "a.png")
            return read_png(self.home / "a.png").rows[27]
        plain = middle_row("build/hsr-my-lesson")
        moved = [BACKGROUND] * 48 + [color if color == BACKGROUND else (255, 51, 0)
                                     for color in plain[:48]]
        self.assertIn((255, 51, 0), moved)
        for command in (["build/hsr-my-lesson"], ["build/my-course", "my-lesson"]):
            self.assertEqual(middle_row(*command, "--experiment", 1), moved)

        commands = code_blocks("install.md", "sh")[-1].splitlines()
        said = [self.user(*command.split()) for command in commands]
        self.assertEqual(re.findall(r"^  (\S+)", said[0], re.M), [*NAMES, "my-lesson"])
        self.assertIn("pass my-lesson: the nearest", said[1])
        self.assertIn("1 passed, 0 failed",
                      self.user("build/my-course", "snapshot", "verify", "shots"))
        page = (self.home / "site/my-lesson.html").read_text()
        for words in ("my-course my-lesson --experiment 1", "flat.frag</code>", "// &#60;b&#62;"):
            self.assertIn(words, page)

    def test_the_man_page_names_every_lesson_and_command(self):
        page, = self.prefix.glob("share/man/man1/hsr.1*")
        text = self.user("sh", "-c", 'MANWIDTH=200 man --warnings -l "$0" 2>&1', page)
        self.assertNotRegex(text, r"warning|@\w+@")
        usage = [self.user("hsr", word, "--help") for word in ("-h", "lab", "snapshot", "gallery")]
        for words in NAMES + re.findall(r"^  (hsr .*)", "".join(usage), re.M):
            self.assertIn(words, text)
        for option in re.findall(r"^ {7}(--[a-z-]+)", text, re.M):
            self.assertIn(option, self.user("hsr", "painter", "--help"))

    def complete(self, line):
        words = re.findall(r"=|[^ =]+", line) + [""] * line.endswith(" ")
        script = '''source "$0"; COMP_WORDS=("$@"); COMP_CWORD=$(($# - 1))
                    complete -p "$1" >/dev/null && _hsr "$1"; printf "%s\\n" "${COMPREPLY[@]}"'''
        file = self.prefix / "share/bash-completion/completions" / words[0]
        return set(self.user("bash", "-c", script, file, *words).splitlines()) - {""}

    def test_completion(self):
        (self.home / "my dir").mkdir()
        (self.home / "my.png").touch()
        self.assertLessEqual({*NAMES, "snapshot", "lab", "diff"}, self.complete("hsr "))
        for line, words in (("hsr depth-f", {"depth-func"}),
                            ("hsr snapshot ", {"record", "verify"}),
                            ("hsr snapshot verify m", {"my dir"}),
                            ("hsr snapshot verify x pai", {"painter"}),
                            ("hsr snapshot record x --", {"--help", "--size"}),
                            ("hsr snapshot verify x --compare ", {"exact", "tolerant"}),
                            ("hsr gallery m", {"my dir"}),
                            ("hsr gallery --con", {"--contact-sheet"}),
                            ("hsr check pai", {"painter"}),
                            ("hsr diff my", {"my dir", "my.png"}),
                            ("hsr lab gr", {"grade"}),
                            ("hsr lab prove m", {"my dir"}),
                            ("hsr lab grade --class my", {"my dir", "my.png"}),
                            ("hsr lab init x --course my", {"my dir", "my.png"}),
                            ("hsr lab grade x --cou", {"--course"}),
                            ("hsr lab grade x --j", {"--junit", "--jobs"}),
                            ("hsr depth-func --clear-d", {"--clear-depth"}),
                            ("hsr depth-func --func ge", {"gequal"}),
                            ("hsr depth-func --ortho=", {"on", "off"}),
                            ("hsr depth-func --depth-format=3", {"32f"}),
                            ("hsr depth-func --near ", set()),
                            ("hsr depth-func --headless --ou", {"--out"}),
                            ("hsr depth-func --out my.", {"my.png"}),
                            ("hsr depth-grid --experiment ", {"1", "2", "3", "4"}),
                            ("hsr-painter --view so", {"sorts"}),
                            ("hsr-painter --scene cy", {"cycle"})):
            with self.subTest(line):
                self.assertEqual(self.complete(line), words)


@unittest.skipUnless(shutil.which("dpkg-deb"), "this is not Debian or Ubuntu")
class Packaged(Installed):
    place = "unpacked/usr"

    def test_it_depends_on_what_it_links_and_what_it_loads(self):
        depends = re.findall(r"(?:^|, )([^ ,\n]+)", self.user("dpkg-deb", "-f", DEB, "Depends"))
        dynamic = self.user("readelf", "-d", self.prefix / "bin/hsr")
        libraries = re.findall(r"NEEDED.*\[(.*)\]", dynamic)
        self.assertIn("libEGL.so.1", libraries)
        loaded = re.findall(rb"lib(?:assimp|tiff|jpeg)\.so\.\d+",
                            (self.prefix / "bin/hsr").read_bytes())
        self.assertEqual(len(set(loaded)), 3)
        for library in [*libraries, *map(bytes.decode, loaded), "libexpat.so.1"]:
            owners = re.findall(r"^([^:]+):", self.user("dpkg", "-S", f"*/{library}"), re.M)
            self.assertTrue(set(owners) & set(depends), f"{library} of {owners}: {depends}")
        self.assertLessEqual({"libegl-mesa0", "libgl1-mesa-dri", "gcc"}, set(depends))
        self.assertNotRegex(dynamic, "RPATH|RUNPATH")

    def test_it_is_small_and_tidy(self):
        self.assertLess(os.path.getsize(DEB), 16 << 20)
        self.assertLess(int(self.user("dpkg-deb", "-f", DEB, "Installed-Size")), 32 << 10)
        top, *contents = self.user("dpkg-deb", "--contents", DEB).splitlines()
        self.assertRegex(top, r"^drwxr-xr-x root/root .* \./$")
        for line in contents:
            self.assertRegex(line, r"^(.rw.r-.r-.|lrwxrwxrwx) root/root .* \./usr/")
        self.assertIn(b".TH HSR", gzip.decompress((self.prefix / "share/man/man1/hsr.1.gz")
                                                  .read_bytes()))
        self.assertIn("Bitstream", (self.prefix / "share/doc/hsr/copyright").read_text())


main()
