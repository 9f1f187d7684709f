"""occlusion-culling, as a user would measure it."""

import random

from hsr_test import BACKGROUND, Case, main

LESSON = "occlusion-culling"
SMALL = ("--size", "160x90", "--objects", 2000)


class City(Case):
    def depth(self, *options):
        self.hsr(LESSON, "--headless", *SMALL, "--depth-out", "d.pfm", *options)
        return (self.folder / "d.pfm").read_bytes()

    def test_every_mode_writes_the_depths_of_none(self):
        for options in [
            ("--time", 12.4, "--frames", 5),
            ("--size", "1283x65", "--time", -31),
            ("--eye", "0,90,0", "--target", "200,0,90", "--orbit", 900, "--frames", 3),
        ]:
            expected = self.depth("--culling", "none", *options)
            for mode in ("frustum", "octree", "occlusion"):
                with self.subTest(mode=mode, options=options):
                    self.assertEqual(self.depth("--culling", mode, *options), expected)

    def test_from_above_the_roofs_much_is_culled_and_no_pixel_changes(self):
        def frame(mode, view):
            report = self.report(LESSON, *view, "--culling", mode, "--view", "picture",
                                 "--out", "c.png", "--depth-out", "d.pfm")
            files = [(self.folder / name).read_bytes() for name in ("c.png", "d.pfm")]
            return files, report["measurements"]["objects_drawn"]

        chance = random.Random(1)
        for seed in range(1, 5):
            x, z, height = (chance.randint(*ends) for ends in [(-300, 300), (400, 900), (60, 160)])
            view = ("--objects", 40000, "--seed", seed, "--size", f"{chance.randint(400, 700)}x160",
                    "--fov", 40, "--eye", f"{x},{height},{z}", "--target", "0,0,0",
                    "--orbit", 30, "--time", chance.randint(0, 11), "--lead-in", seed % 2)
            with self.subTest(view):
                expected, in_view = frame("frustum", view)
                files, drawn = frame("occlusion", view)
                self.assertTrue(files == expected, "the pictures differ")
                self.assertLess(drawn, 0.75 * in_view)  # more than cells alone can hide

    def test_the_camera_walks_until_either_end_of_it_is_given(self):
        self.assertNotEqual(self.depth(), self.depth("--frames", 2))
        for given in [("--eye", "0,2,0"), ("--target", "90,2,0")]:
            self.assertEqual(self.depth(*given), self.depth(*given, "--time", 9, "--frames", 2))

    def test_the_fitted_far_plane_takes_in_the_whole_city(self):
        report = self.report(LESSON, *SMALL, "--eye", "-3000,900,0", "--target", "0,0,0",
                             "--culling", "frustum")
        self.assertEqual(report["measurements"]["objects_drawn"], 2000)

    def test_the_scrubber_cuts_an_instanced_draw_anywhere(self):
        def picture(*options):
            return self.render(LESSON, *SMALL, *options)[0].values()

        self.assertEqual(set(picture("--step", 0)), {BACKGROUND})
        by_triangle = [picture("--step-by", "triangle", "--step", n) for n in range(12, 25, 2)]
        self.assertEqual(by_triangle[0], picture("--step", 1))
        self.assertEqual(by_triangle[-1], picture("--step", 2))
        covered = [len(each) - each.count(BACKGROUND) for each in by_triangle]
        self.assertEqual(covered, sorted(covered))
        self.assertLess(covered[0], covered[-1])

    def test_a_replay_draws_what_the_frame_drew(self):
        report = self.report(LESSON, *SMALL, "--frames", 4, "--probe", "20,40")
        probe, counts = report["probes"][0], report["measurements"]
        self.assertEqual(probe["fragments"][-1]["after"], probe["depth"])
        self.assertGreater(counts["occluders_reused"], counts["occluders_added"])
        self.assertEqual(report["calls"][-1]["webgl"],
                         f"gl.drawArraysInstanced(gl.TRIANGLES, 0, 36, {counts['steps']})")
        self.assertEqual(counts["triangles_drawn"], 12 * counts["steps"])

    def test_a_city_out_of_range_is_refused(self):
        for count in (0, 1000001):
            self.refused(LESSON, "--objects", count, saying="--objects")


main()
