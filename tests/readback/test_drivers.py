"""Checks, snapshots and captions hold on drivers that are unlike llvmpipe. See imitate.c."""

import json
import re

from hsr_test import BUNNY, Case, broken, imitating, lessons, main, read_png, slow, sweep

NO_CLIP_CONTROL = {"MESA_GL_VERSION_OVERRIDE": "4.1",
                   "MESA_EXTENSION_OVERRIDE": "-GL_ARB_clip_control"}
LEAST_DRIVER = {**imitating("4-bits 16-as-24"), **NO_CLIP_CONTROL}
FLOATS = imitating("16-as-float 24-as-float hides")
ZINK = {"GALLIUM_DRIVER": "zink", "LIBGL_ALWAYS_SOFTWARE": "1", "XDG_RUNTIME_DIR": "/nonexistent"}
PRECISION = ["z-fighting", "depth-precision", "reversed-z", "polygon-offset"]
# The pictures of the rest are made on the CPU.
GL_LESSONS = sweep([each["name"] for each in lessons() if each["chapter"] != "algorithms"]
                   + ["occlusion-culling"], 4)
LESSONS = sweep([each["name"] for each in lessons()], 4)
YELLOW = (240, 228, 66)


class Imitations(Case):
    """Each is seen in a picture, and not through what hsr makes of the driver."""

    def test_four_bits_close_a_sliver_that_eight_keep(self):
        def is_drawn(half_width, env):  # one unit is one pixel, and x = 0.5 is a pixel's centre
            left, right = 0.5 - half_width, 0.5 + half_width
            self.write("s.obj", f"v {left} -9 0\nv {right} -9 0\nv {right} 9 0\nv {left} 9 0\n"
                                "f 1 2 3 4\n")
            _, depth = self.render("depth-test", "--model", "s.obj", "--ortho", "on", "--fov", 90,
                                   "--eye", "0,0,4", "--target", "0,0,0", "--near", 1, "--far", 9,
                                   "--size", "8x8", env=env)
            return depth[4, 3] < 1

        self.assertTrue(is_drawn(1 / 40, None))
        self.assertFalse(is_drawn(1 / 40, LEAST_DRIVER))  # under half of 1/16
        self.assertTrue(is_drawn(1 / 25, LEAST_DRIVER))

    def test_depths_lie_on_the_grid_of_what_is_stored(self):
        def grid(asked, env):
            probes = self.report("reversed-z", "--depth-format", asked, "--size", "160x90",
                                 "--view", "picture", "--probe", "85,61", "--probe", "64,61",
                                 env=env)["probes"]
            depths = [probe["fragments"][0]["depth"] for probe in probes]
            self.assertTrue(all(0 < depth < 1e-3 for depth in depths), depths)
            return next((bits for bits in (16, 24) if all(
                abs(d * (2**bits - 1) - round(d * (2**bits - 1))) < 1e-3 for d in depths)), "float")

        self.assertEqual([grid(16, None), grid(24, None)], [16, 24])
        self.assertEqual([grid(16, imitating("16-as-24")), grid(16, FLOATS), grid(24, FLOATS)],
                         [24, "float", "float"])

    def test_the_storage_is_found_whether_or_not_it_is_admitted(self):
        for env, sixteen, twenty_four in (
                (None, "16 bits of depth, 0 of stencil", "24 bits of depth, 8 of stencil"),
                (imitating("16-as-24 24-as-float"), "24 bits .* as 24 bits", "32 bits .* floats"),
                (FLOATS, "16 bits .* as floats", "24 bits .* as floats"),
                (broken("GL_DEPTH_TEST"), ".* of stencil", ".* of stencil")):
            self.assertRegex(self.hsr("info", env=env).stdout,
                             rf"\n  16 +{sixteen}\n  24 +{twenty_four}\n")


class Checks(Case):
    def test_on_the_least_that_gl_allows(self):
        self.assertRegex(self.hsr("info", env=LEAST_DRIVER).stdout, r"GL_ARB_clip_control +no")
        self.hsr("check", *LESSONS, env=LEAST_DRIVER)

    def test_where_all_depth_is_floats(self):
        self.hsr("check", *GL_LESSONS, env=FLOATS)

    def test_on_zink(self):
        self.assertRegex(self.hsr("info", env=ZINK).stdout, r"Renderer: +zink \(llvmpipe")
        self.hsr("check", *LESSONS, env=ZINK)

    def test_they_still_fail_when_gl_is_broken(self):
        for lesson, part in (("z-fighting", "glPolygonOffset"), ("reversed-z", "glDepthFunc"),
                             ("depth-precision", "GL_DEPTH_TEST")):
            for env in LEAST_DRIVER, FLOATS:
                self.assertIn("FAIL", self.hsr(lesson, "--check", env=broken(part, env),
                                               status=1).stdout)


class Snapshots(Case):
    def verify(self, names, env, **more):
        return self.hsr("snapshot", "verify", "shots", *names, env=env, **more).stdout

    @slow
    def test_from_llvmpipe(self):
        self.hsr("snapshot", "record", "shots", *GL_LESSONS)
        self.assertIn("imitating", self.verify(GL_LESSONS, LEAST_DRIVER))
        self.assertIn("imitating", self.verify(PRECISION, FLOATS))
        self.assertIn("different driver: zink (llvmpipe", self.verify(GL_LESSONS, ZINK))

        # What such a driver is let off hides no fault.
        for lesson, part, failing in (("reversed-z", "glDepthFunc", {3, 4, 5, 6}),
                                      ("reversed-z", "glPolygonOffset", {7}),
                                      ("z-fighting", "glPolygonOffset", {6}),
                                      ("polygon-offset", "glPolygonOffset", {3, 4, 5}),
                                      ("depth-test", "GL_DEPTH_TEST", {3, 4, 5, 6})):
            out = self.verify([lesson], broken(part, LEAST_DRIVER), status=1)
            failed = {int(n) for n in re.findall(r"^FAIL [\w-]+: (\d+)\.", out, re.M)}
            self.assertLessEqual(failing, failed, out)

    def test_to_llvmpipe(self):
        for folder, env, names in ("a", LEAST_DRIVER, GL_LESSONS), ("b", FLOATS, PRECISION):
            self.hsr("snapshot", "record", folder, *names, env=env)
            out = self.hsr("snapshot", "verify", folder, *names).stdout
            self.assertIn("different driver", out)


class Captions(Case):
    def test_an_effect_is_there_or_the_lesson_says_why_not(self):
        # An experiment, a measurement that its effect keeps above 0 or at it, and what spoils that.
        for lesson, experiment, key, is_faulty, env, words in (
                ("z-fighting", 3, "wrong_pixels", True, LEAST_DRIVER, "16-bit depth as 24 bits"),
                ("z-fighting", 3, "wrong_pixels", True, FLOATS, "16-bit depth as floats"),
                ("reversed-z", 5, "pairs_lost", True, FLOATS, "24-bit depth as floats"),
                ("reversed-z", 3, "pairs_lost", False, NO_CLIP_CONTROL, "lacks ARB_clip_control")):
            options = (lesson, "--experiment", experiment, "--size", "320x180")
            plain, other = self.report(*options), self.report(*options, env=env)
            self.assertEqual(plain["measurements"][key] > 0, is_faulty)
            self.assertNotIn("caveat", plain)
            self.assertNotEqual(other["measurements"][key] > 0, is_faulty)
            self.assertIn(words, other["caveat"])

    def test_it_is_said_under_every_view_but_the_bare_picture(self):
        for lesson, view, env, is_said in (("z-fighting", "compare", FLOATS, True),
                                           ("depth-precision", "labelled", FLOATS, True),
                                           ("reversed-z", "both", FLOATS, True),
                                           ("polygon-offset", "depth", FLOATS, True),
                                           ("depth-test", "steps", FLOATS, True),
                                           ("z-fighting", "compare", None, False),
                                           ("z-fighting", "picture", FLOATS, False)):
            result = self.hsr(lesson, "--headless", "--depth-format", 16, "--view", view, "--size",
                              "320x180", "--out", "v.png", env=env)
            self.assertEqual(read_png(self.folder / "v.png")[1, 178] == YELLOW, is_said, lesson)
            if lesson == "z-fighting":
                self.assertEqual("This driver stores" in result.stderr, env is not None)

    def test_a_slide_withdraws_a_claim_that_the_driver_cannot_show(self):
        def is_withdrawn(lesson, experiment, env):  # the reason takes the note's place, in red
            self.hsr(lesson, "--headless", "--experiment", experiment, "--view", "slide", "--size",
                     "640x360", "--out", "s.png", env=env)
            return any(red > blue + 80 for row in read_png(self.folder / "s.png").rows[-36:]
                       for red, _, blue in row)

        for lesson, experiment, env in (("z-fighting", 3, LEAST_DRIVER),
                                        ("depth-precision", 6, LEAST_DRIVER),
                                        ("depth-precision", 7, imitating("24-as-float")),
                                        ("reversed-z", 5, FLOATS),
                                        ("reversed-z", 3, NO_CLIP_CONTROL)):
            self.assertEqual([is_withdrawn(lesson, experiment, each) for each in (None, env)],
                             [False, True], (lesson, experiment))

    def test_the_gallery_drops_a_caption_that_its_picture_contradicts(self):
        for env, is_kept in (None, True), (FLOATS, False):
            self.hsr("gallery", "site", "z-fighting", "--size", "160x90", env=env)
            page = (self.folder / "site/z-fighting.html").read_text()
            self.assertEqual("<p>With 16 bits and near at 0.01" in page, is_kept)
            self.assertEqual("<p>This driver stores 16-bit depth as floats" in page, not is_kept)


class Gpus(Case):
    def test_a_probe_waits_a_few_times_whatever_is_under_it(self):
        def run(*options):
            result = self.hsr(*options, "--headless", "--view", "picture", "--size", "160x90",
                              "--report", "-", env=imitating("count-waits"))
            return int(re.search(r"waits: (\d+)", result.stderr)[1]), json.loads(result.stdout)

        # One wait for each factor of 32 in the primitives, and two reads. The bunny has 69,666.
        for options, most in ((("overdraw",), 5), (("depth-test", "--model", BUNNY), 6)):
            waits, report = run(*options, "--probe", "80,45")
            self.assertGreaterEqual(len(report["probes"][0]["fragments"]), 2)
            self.assertIn(waits - run(*options)[0], range(3, most + 1))

    def test_asking_for_software_gets_mesa_where_glvnd_would_choose_otherwise(self):
        elsewhere = {"__EGL_VENDOR_LIBRARY_DIRS": self.folder}
        self.hsr("info", env={**elsewhere, "LIBGL_ALWAYS_SOFTWARE": "0"}, status=3)
        self.assertIn("llvmpipe",
                      self.hsr("info", env={**elsewhere, "LIBGL_ALWAYS_SOFTWARE": "1"}).stdout)


main()
