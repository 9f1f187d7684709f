"""hsr snapshot: exact on one driver, tolerant on two, and safe with the folder that it keeps."""

import fcntl
import json
import os
import re
import resource
import shutil
import signal
import struct
import subprocess
import time
from xml.etree import ElementTree

from hsr_test import (BIN, Case, broken, contents, environment, lessons, main, read_pfm, read_png,
                      slow, sweep)

LLVMPIPE, SOFTPIPE = {"GALLIUM_DRIVER": "llvmpipe"}, {"GALLIUM_DRIVER": "softpipe"}
SMALL = ("--size", "64x48")


class Snapshots(Case):
    def record(self, *more, **options):
        return self.hsr("snapshot", "record", "my shots", *more, **options).stdout

    def verify(self, *more, **options):
        return self.hsr("snapshot", "verify", "my shots", *more, **options).stdout

    @property
    def shots(self):
        return self.folder / "my shots"

    def manifest(self):
        return json.loads((self.shots / "manifest.json").read_text())

    def save(self, manifest):
        (self.shots / "manifest.json").write_text(json.dumps(manifest, indent=1))


class TwoDrivers(Snapshots):
    @slow
    def test_every_experiment_verifies_on_both(self):
        self.record(env=LLVMPIPE)
        manifest = self.manifest()
        wanted = [(lesson["name"], experiment["title"])
                  for lesson in lessons() for experiment in lesson["experiments"]]
        self.assertEqual([(s["lesson"], s["title"]) for s in manifest["snapshots"]], wanted)
        self.assertEqual(manifest["format"], 1)
        self.assertIn("llvmpipe", manifest["gl"]["renderer"])
        self.assertRegex(self.verify(env=LLVMPIPE),
                         rf"same driver.*is exact(.*\n)*{len(wanted)} passed, 0 failed")
        self.assertRegex(self.verify(env=SOFTPIPE),
                         rf"different driver: softpipe.*allows(.*\n)*{len(wanted)} passed, 0 fail")
        self.verify("z-fighting", "--compare", "exact", env=SOFTPIPE, status=1)

    def test_a_real_fault_fails_on_the_other_driver(self):
        # The experiments that each part is needed for, by reading their options.
        faults = (("depth-grid", "GL_DEPTH_TEST", {2, 3, 4}),
                  ("depth-func", "glDepthFunc", {1, 2}),
                  ("z-fighting", "glPolygonOffset", {6}),
                  ("height-field", "GL_POLYGON_OFFSET_FILL", {2, 4}),
                  ("polygon-offset", "glPolygonOffset", {3, 4, 5}),
                  ("projected-shadows", "glDepthFunc", {4, 5}),
                  ("reversed-z", "glDepthFunc", {3, 4, 5, 6}),
                  ("reversed-z", "glPolygonOffset", {7}),
                  ("face-culling", "GL_CULL_FACE", {2, 4}),
                  ("transparency", "glDepthMask", {1, 3}))
        for lesson, part, failing in sweep(faults, 4):
            with self.subTest(lesson=lesson, part=part):
                self.record(lesson, env=LLVMPIPE)
                out = self.verify(lesson, env={**SOFTPIPE, **broken(part)}, status=1)
                failed = {int(n) for n in re.findall(r"^FAIL [\w-]+: (\d+)\.", out, re.M)}
                self.assertLessEqual(failing, failed, out)

    def test_only_what_fights_is_let_off(self):
        self.record("z-fighting", env=LLVMPIPE)
        manifest = self.manifest()
        first, with_offset = manifest["snapshots"][0], manifest["snapshots"][5]
        self.assertIsNone(with_offset["fighting"])
        marked = read_png(self.shots / first["fighting"]).values().count((255, 0, 0))
        covered = sum(depth < 1 for depth in read_pfm(self.shots / first["depth"]).values())
        shared = self.report("z-fighting", "--experiment", 1, "--size", "480x270")
        self.assertTrue(shared["measurements"]["shared_pixels"] <= marked < 0.7 * covered)
        first["fighting"] = None
        self.save(manifest)
        self.assertIn("5 passed, 1 failed", self.verify(env=SOFTPIPE, status=1))


class OneDriver(Snapshots):
    def test_the_files_are_what_the_lesson_writes(self):
        self.record("depth-func", *SMALL)
        self.render("depth-func", "--experiment", 3, *SMALL)
        for kind in ("png", "pfm"):
            self.assertEqual((self.shots / f"depth-func/3.{kind}").read_bytes(),
                             (self.folder / f"render.{kind}").read_bytes())

    def test_one_bit_of_one_depth_fails_and_is_shown(self):
        self.record("depth-func", *SMALL)
        path = self.shots / "depth-func/1.pfm"
        data = bytearray(path.read_bytes())
        data[len(data) - 4 * 64 * 21 + 4 * 30] ^= 1  # rows are stored from the bottom
        path.write_bytes(data)
        manifest = self.manifest()
        manifest["snapshots"][0]["title"] = "<script>&\"é"
        self.save(manifest)

        out = self.verify("--junit", "r.xml", "--html", "report", status=1)
        self.assertRegex(out, r"0 pixels differ in colour and 1 in depth; pixel 30,20: expected")
        root = ElementTree.parse(self.folder / "r.xml").getroot()
        self.assertEqual([case.get("name") for case in root.findall(".//testcase[failure]")],
                         ["1. <script>&\"é"])
        page = (self.folder / "report/index.html").read_text()
        self.assertNotIn("<script>", page)
        pictures = {name.split("/")[1]: read_png(self.folder / "report" / name)
                    for name in re.findall(r'<img src="([^"]+)"', page)}
        self.assertCountEqual(pictures, [f"{kind}-{role}.png" for kind in ("color", "depth")
                                         for role in ("expected", "actual", "difference")])
        self.assertEqual(pictures["depth-difference.png"][30, 20], (213, 94, 0))
        self.assertEqual(pictures["depth-difference.png"].values().count((213, 94, 0)), 1)

        self.verify("--compare", "tolerant", "--html", "report")
        self.assertEqual(list((self.folder / "report").rglob("*.png")), [])

    def test_a_gl_error_is_a_failure_and_is_never_recorded(self):
        self.record("depth-grid")
        before = contents(self.shots)
        self.assertIn("GL_INVALID_VALUE", self.verify(env=broken("error"), status=1))
        self.record("depth-grid", env=broken("error"), status=1)
        self.assertEqual(contents(self.shots), before)

    def test_no_context_is_status_3(self):
        no_gl = {"__EGL_VENDOR_LIBRARY_FILENAMES": "/nonexistent.json"}
        self.record("depth-grid", env=no_gl, status=3)
        self.assertFalse(self.shots.exists())
        self.record("depth-grid")
        self.verify(env=no_gl, status=3)


class OtherReleases(Snapshots):
    def test_added_and_reordered_experiments_do_not_fail_an_old_record(self):
        self.record("depth-func", *SMALL)
        manifest = self.manifest()
        del manifest["snapshots"][1]
        manifest["snapshots"].reverse()
        for number, snapshot in enumerate(manifest["snapshots"], 1):
            snapshot.update(experiment=number, title="As it was", some_new_key=[{}])
        self.save({**manifest, "hsr": "0.0.1", "another_key": None})
        out = self.verify()
        self.assertRegex(out, r"Not recorded.*depth-test, depth-func experiment 2, .*painter")
        self.assertIn(f"{len(manifest['snapshots'])} passed, 0 failed", out)

    def test_a_lesson_or_option_that_is_gone_fails(self):
        self.record("depth-func", *SMALL)
        manifest = self.manifest()
        manifest["snapshots"][0]["lesson"] = "fog"
        manifest["snapshots"][1]["options"] = "--haze on"
        self.save(manifest)
        self.assertRegex(self.verify("--html", "report", status=1),
                         r"FAIL fog.*no such lesson.*\nFAIL.*no option --haze(.*\n)*.* 2 failed")

    def test_a_later_format_is_neither_read_nor_overwritten(self):
        self.record("depth-grid")
        self.save({**self.manifest(), "format": 2})
        for action in ("record", "verify"):
            self.refused("snapshot", action, "my shots", saying="format 2")


class TheFolder(Snapshots):
    def test_recording_some_lessons_keeps_the_rest_and_other_files(self):
        self.record("depth-grid", "painter", *SMALL)
        self.write("my shots/README", "mine")
        before = contents(self.shots)
        self.assertIn("kept 4", self.record("painter"))
        self.assertEqual(contents(self.shots), before)
        self.refused("snapshot", "record", "my shots", "painter", "--size", "9x9", saying="64x48")
        self.refused("snapshot", "record", "my shots", "painter", env=SOFTPIPE, saying="llvmpipe")

    def test_an_interrupted_record_leaves_the_old_one_whole(self):
        self.record("depth-grid", "depth-test", *SMALL)
        before = contents(self.shots)
        for stop in (signal.SIGINT, signal.SIGKILL):
            shutil.rmtree(self.shots / ".hsr-draft", ignore_errors=True)
            with subprocess.Popen([BIN / "hsr", "snapshot", "record", self.shots, "--size",
                                   "1280x720"], env=environment(),
                                  preexec_fn=lambda: signal.signal(2, signal.SIG_DFL)) as process:
                while process.poll() is None and not list(self.shots.glob(".hsr-draft/*/1.pfm")):
                    time.sleep(0.01)
                process.send_signal(stop)
            self.assertEqual(process.returncode, -stop)
            self.assertLessEqual(before.items(), contents(self.shots).items())
            self.verify()
        self.record("depth-grid")
        self.assertEqual(contents(self.shots), before)

    def test_one_stopped_while_its_files_move_is_whole_too(self):
        self.record("depth-test", "--size", "32x32")
        ready = self.shots / ".hsr-ready"
        self.hsr("snapshot", "record", "new", "depth-test", *SMALL)
        wanted = contents(self.folder / "new")
        (self.folder / "new").rename(ready)
        (ready / "depth-test/1.png").rename(self.shots / "depth-test/1.png")
        self.assertIn(" 0 failed", self.verify())
        self.record("depth-test")
        self.assertEqual(contents(self.shots), wanted)

    def test_a_full_disk_leaves_the_old_one_whole(self):
        self.record("depth-test", *SMALL)
        before = contents(self.shots)
        self.refused("snapshot", "record", "my shots", "depth-test", "--size", "200x200",
                     env={"MESA_SHADER_CACHE_DISABLE": "true"}, saying="too large",
                     preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_FSIZE, (99999, 99999)))
        self.assertEqual(contents(self.shots), before)

    def test_two_records_at_once_are_refused(self):
        self.record("depth-grid")
        folder = os.open(self.shots, os.O_RDONLY)
        self.addCleanup(os.close, folder)
        fcntl.flock(folder, fcntl.LOCK_EX)
        self.refused("snapshot", "record", "my shots", saying="another hsr")

    def test_a_damaged_record_is_bad_input_and_never_a_pass(self):
        self.record("depth-grid")
        good, text = self.manifest(), (self.shots / "manifest.json").read_text()
        first = good["snapshots"][0]
        for change, saying in (({"snapshots": []}, "at least one"), ({"size": [0, 5]}, '"size"'),
                               ({"gl": {}}, '"vendor"'), ({"kind": "other"}, "not a manifest"),
                               ({"snapshots": [{**first, "color": "../x.png"}]}, '"color"'),
                               ({"snapshots": [{**first, "title": "a\nb"}]}, '"title"'),
                               ({"snapshots": [7]}, '"lesson"')):
            self.save({**good, **change})
            self.refused("snapshot", "verify", "my shots", saying=["manifest.json", saying])
        self.write("my shots/manifest.json", text[:len(text) // 2])
        self.refused("snapshot", "verify", "my shots", saying=["line", "cut off"])
        self.refused("snapshot", "record", "my shots", saying="Remove it")
        self.save(good)
        for content in (b"Pf\n4 4\n-1\n", b"Pf\n1 1\n-1\n" + struct.pack("<f", 1), b""):
            self.write("my shots/depth-grid/2.pfm", content)
            result = self.hsr("snapshot", "verify", "my shots", "--html", "report", status=2)
            self.assertIn("depth-grid/2.", result.stderr)
            self.assertFalse((self.folder / "report").exists())

    def test_bad_words_are_refused(self):
        self.record("depth-grid")
        self.write("index.html", "<p>My own page")
        for words, saying in (([], "record DIR"), (["check", "x"], "record DIR"),
                              (["record"], "needs a folder"), (["verify", ""], "needs a folder"),
                              (["record", "depth-test", "painter"], "depth-test is a lesson"),
                              (["record", "index.html"], "cannot make"),
                              (["record", "new", "--size", "big"], "--size"),
                              (["record", "new", "--junit", "r.xml"], "no option --junit"),
                              (["verify", "nowhere"], "hsr snapshot record")):
            self.refused("snapshot", *words, saying=saying)
        for words, saying in ((["painter"], "no snapshots of painter"),
                              (["--compare", "loose"], "exact|tolerant"),
                              (["--junit", "index.html/r.xml"], "index.html/r.xml"),
                              (["--junit", "my shots/manifest.json"], "write over"),
                              (["--html", "my shots"], "of its own"), (["--html", "."], "lost")):
            self.refused("snapshot", "verify", "my shots", *words, saying=saying)


main()
