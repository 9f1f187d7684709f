"""--model, and the camera options, against geometry worked out here."""

import math
import re
import unittest

from hsr_test import BACKGROUND, BIN, BUNNY, Case, is_sanitized, main

SAMPLES = "/usr/share/assimp/models"
# Right-angled, in the upper left quarter: nothing about it is symmetrical.
CORNER = "v -1 0 0\nv 0 0 0\nv -1 1 0\nf 1 2 3\n"
SQUARE_ON = ("--eye", "0,0,2", "--target", "0,0,0", "--fov", "90", "--near", "1", "--far", "5")


class Models(Case):
    def test_a_model_stands_in_its_own_coordinates(self):
        self.write("corner.obj", CORNER)
        for ortho, expected in (("off", 0.625), ("on", 0.25)):
            picture, depth = self.render("depth-test", "--model", "corner.obj", "--size", "45x41",
                                         "--ortho", ortho, *SQUARE_ON)
            for y in range(41):
                for x in range(45):
                    world_x, world_y = (x - 22) * 4 / 41, (20 - y) * 4 / 41
                    margin = min(world_x + 1, world_y, -world_x - world_y)
                    if abs(margin) > 0.02:
                        self.assertEqual(picture[x, y] != BACKGROUND, margin > 0, (x, y))
                        self.assertAlmostEqual(depth[x, y], expected if margin > 0 else 1, 6)

    def test_the_formats_load_with_all_their_faces(self):
        for path, triangles in (("OBJ/box.obj", 12), ("PLY/cube.ply", 12), ("OFF/Cube.off", 12),
                                ("STL/triangle.stl", 1), ("glTF2/BoxTextured-glTF-Binary/"
                                                          "BoxTextured.glb", 12)):
            report = self.report("depth-test", "--model", f"{SAMPLES}/{path}", "--size", "64x64")
            self.assertEqual(report["measurements"]["triangles"], triangles, path)
            self.assertGreater(report["measurements"]["pixels_with_depth"], 400, path)

    def test_greater_from_0_draws_the_far_side_of_the_bunny(self):
        options = ("depth-func", "--model", "bunny.obj", "--size", "160x120")
        _, near = self.render(*options)
        _, far = self.render(*options, "--func", "greater", "--clear-depth", "0")
        pairs = [(a, b) for a, b in zip(near.values(), far.values()) if a < 1 or b > 0]
        self.assertGreater(len(pairs), 3000)
        self.assertTrue(all(0 < a <= b < 1 for a, b in pairs))
        self.assertGreater(sum(b > a for a, b in pairs), 0.99 * len(pairs))

    def test_the_far_side_is_where_a_ray_leaves_the_bunny(self):
        vertices, hits = [], []
        x, y = 0.13, -0.21
        with open(BUNNY) as lines:
            for kind, *numbers in filter(None, map(str.split, lines)):
                if kind == "v":
                    vertices.append([float(n) - at for n, at in zip(numbers, (x, y, 0))])
                elif kind == "f":
                    a, b, c = (vertices[int(n) - 1] for n in numbers)
                    weights = [p[0] * q[1] - p[1] * q[0] for p, q in ((b, c), (c, a), (a, b))]
                    if min(weights) > 0 or max(weights) < 0:
                        hits.append(sum(w * v[2] for w, v in zip(weights, (a, b, c)))
                                    / sum(weights))
        report = self.report("depth-func", "--model", BUNNY, "--func", "greater", "--clear-depth",
                             "0", "--ortho", "on", "--eye", f"{x},{y},3", "--target", f"{x},{y},0",
                             "--near", "1", "--far", "5", "--size", "201x201", "--probe", "100,100")
        self.assertEqual(report["measurements"]["triangles"], 69666)
        probe = report["probes"][0]
        self.assertEqual(len(probe["fragments"]), len(hits))
        self.assertTrue(math.isclose(probe["depth"], (2 - min(hits)) / 4, abs_tol=1e-4))

    def test_bad_files_are_refused(self):
        self.write("empty.obj", "")
        self.write("points.obj", "v 0 0 0\nv 1 0 0\nv 0 1 0\np 1 2 3\n")
        self.write("index.obj", "v 0 0 0\nv 1 0 0\nv 0 1 0\nf 1 2 9\n")
        self.write("nan.obj", CORNER.replace("v 0 0 0", "v nan 0 0"))
        self.write("noise.stl", bytes(range(256)) * 3)
        (self.folder / "folder.obj").mkdir()
        for name in ("missing.obj", "empty.obj", "points.obj", "index.obj", "nan.obj", "noise.stl",
                     "folder.obj"):
            self.refused("depth-test", "--headless", "--out", "x.png", "--model", name, saying=name)

    def test_an_output_never_replaces_the_model(self):
        model = self.write("corner.obj", CORNER)
        self.refused("depth-test", "--headless", "--model", model, "--out", "corner.obj",
                     saying="would write over")
        self.assertEqual(model.read_text(), CORNER)

    def test_names_stay_text_in_the_report(self):
        name = 'a "b" \\ é.obj'
        self.write(name, 'o <"x">\\y\n' + CORNER)
        report = self.report("depth-test", "--model", name, "--size", "41x41", "--probe", "12,18",
                             *SQUARE_ON)
        self.assertEqual(report["parameters"]["model"], name)
        self.assertEqual(report["probes"][0]["fragments"][0]["object"], '<"x">\\y')

    @unittest.skipIf(is_sanitized(), "a sanitized build links Assimp")
    def test_a_damaged_assimp_stops_only_what_needs_it(self):
        name = re.search(rb"libassimp\.so\.\d+", (BIN / "hsr").read_bytes())[0].decode()
        self.write(name, "This is no library.")
        self.write("a.obj", "v 0 0 0\nv 1 0 0\nv 0 1 0\nf 1 2 3\n")
        env = {"LD_LIBRARY_PATH": str(self.folder)}
        self.hsr("depth-test", "--headless", env=env)
        self.refused("depth-test", "--headless", "--model", "a.obj", env=env,
                     saying=["a.obj", "Assimp is needed"])


main()
