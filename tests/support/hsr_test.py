"""What the tests that run the programs share. The file readers here are independent of hsr's."""

import functools
import json
import os
import resource
import struct
import subprocess
import sys
import tempfile
import unittest
import zlib
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
BIN = Path(os.environ.get("HSR_BIN", ROOT / "build" / "bin"))
BUNNY = "/usr/share/glmark2/models/bunny.obj"
BACKGROUND = (247, 247, 244)
IS_QUICK = bool(os.environ.get("HSR_QUICK"))  # as ./run test is, without --all

slow = unittest.skipIf(IS_QUICK, "./run test --all runs this")


def sweep(cases, step):
    """All of them, or in a quick run one in every `step`."""
    return list(cases)[::step if IS_QUICK else 1]


def environment(changes=None):
    """This process's, with no display. A value of None removes a variable."""
    merged = {**os.environ, "DISPLAY": None, "WAYLAND_DISPLAY": None, **(changes or {})}
    return {name: str(value) for name, value in merged.items() if value is not None}


def preloading(library):
    """The environment in which a library is loaded ahead of all others."""
    # LD_PRELOAD takes a space to end a path, so the folder is given apart.
    folders = filter(None, [str(Path(library).parent), os.environ.get("LD_LIBRARY_PATH")])
    return {"LD_PRELOAD": Path(library).name, "LD_LIBRARY_PATH": ":".join(folders)}


def imitating(traits):
    """The environment in which Mesa behaves as another driver may: see readback/imitate.c."""
    return {**preloading(os.environ["HSR_IMITATE_LIBRARY"]), "HSR_IMITATE": traits}


def broken(part, driver=None):
    """The environment in which a part of GL does nothing: see readback/sabotage.c."""
    env = {**(driver or {}), **preloading(os.environ["HSR_SABOTAGE_LIBRARY"]), "HSR_SABOTAGE": part}
    if driver:  # its library is in the same folder
        env["LD_PRELOAD"] += ":" + driver["LD_PRELOAD"]
    return env


@functools.lru_cache
def is_sanitized():
    return b"__asan_init" in (BIN / "hsr").read_bytes()


def capped():
    """A preexec_fn that leaves a program 2 GiB. AddressSanitizer cannot start in so little."""
    if not is_sanitized():
        resource.setrlimit(resource.RLIMIT_AS, (2 << 30, 2 << 30))


@functools.lru_cache
def lessons():
    return json.loads(subprocess.check_output([BIN / "hsr", "list", "--json"]))


def contents(folder):
    """Everything under it, by relative path: a file's bytes, or None for a folder."""
    return {str(path.relative_to(folder)): path.read_bytes() if path.is_file() else None
            for path in folder.rglob("*")}


class Picture:
    """Rows from the top."""

    def __init__(self, rows):
        self.rows = rows
        self.size = (len(rows[0]), len(rows))

    def __getitem__(self, at):
        return self.rows[at[1]][at[0]]

    def values(self):
        return [value for row in self.rows for value in row]


def add_bytes(first, second):
    """Each pair, modulo 256. They are added as two long numbers, with no carry out of a byte."""
    a, b, low = (int.from_bytes(row, "big") for row in (first, second, b"\x7f" * len(first)))
    return (((a & low) + (b & low)) ^ ((a ^ b) & ~low)).to_bytes(len(first), "big")


def read_png(path):
    """Reads what hsr writes: 8-bit RGB, each row stored plain or less the row above."""
    data = Path(path).read_bytes()
    assert data[:8] == b"\x89PNG\r\n\x1a\n" and data[24:26] == b"\x08\x02", "not an RGB PNG"
    width, height = struct.unpack(">II", data[16:24])
    packed, at = b"", 8
    while at < len(data):
        length, kind = struct.unpack(">I4s", data[at:at + 8])
        packed += data[at + 8:at + 8 + length] if kind == b"IDAT" else b""
        at += 12 + length
    raw, stride = zlib.decompress(packed), 3 * width + 1
    rows, above = [], bytes(3 * width)
    for y in range(height):
        kind, row = raw[y * stride], raw[y * stride + 1:(y + 1) * stride]
        assert kind in (0, 2), f"PNG filter {kind}"
        above = add_bytes(row, above) if kind == 2 else row
        rows.append(list(zip(above[0::3], above[1::3], above[2::3])))
    return Picture(rows)


def read_pfm(path):
    kind, size, scale, data = Path(path).read_bytes().split(b"\n", 3)
    width, height = map(int, size.split())
    assert kind == b"Pf" and len(data) == 4 * width * height, "not a grey PFM"
    values = struct.unpack(("<" if float(scale) < 0 else ">") + f"{width * height}f", data)
    return Picture([list(values[y * width:(y + 1) * width]) for y in reversed(range(height))])


class Case(unittest.TestCase):
    """Each test runs in an empty folder of its own, self.folder."""

    def setUp(self):
        temporary = tempfile.TemporaryDirectory(prefix="hsr test ")
        self.addCleanup(temporary.cleanup)
        self.folder = Path(temporary.name)

    def hsr(self, *arguments, status=0, env=None, program="hsr", **more):
        more.setdefault("cwd", self.folder)
        result = subprocess.run([BIN / program, *map(str, arguments)], env=environment(env),
                                capture_output=True, text=True, errors="replace", timeout=900,
                                **more)
        self.assertEqual(result.returncode, status,
                         f"{arguments}\n{result.stdout[-2000:]}\n{result.stderr[-4000:]}")
        return result

    def report(self, lesson, *options, **more):
        return json.loads(self.hsr(lesson, "--headless", "--report", "-", *options, **more).stdout)

    def render(self, lesson, *options, **more):
        """The picture and its depth."""
        self.hsr(lesson, "--headless", "--view", "picture", "--out", "render.png",
                 "--depth-out", "render.pfm", *options, **more)
        return read_png(self.folder / "render.png"), read_pfm(self.folder / "render.pfm")

    def refused(self, *arguments, saying, **more):
        """Exit code 2, one line that says these things, and no file touched."""
        before = sorted(self.folder.rglob("*"))
        result = self.hsr(*arguments, status=2, **more)
        self.assertEqual(result.stdout, "")
        self.assertEqual(len(result.stderr.splitlines()), 1, result.stderr)
        for words in [saying] if isinstance(saying, str) else saying:
            self.assertIn(words, result.stderr)
        self.assertEqual(sorted(self.folder.rglob("*")), before)

    def write(self, name, content):
        path = self.folder / name
        path.write_bytes(content.encode() if isinstance(content, str) else content)
        return path


def main():
    if sys._getframe(1).f_globals["__name__"] == "__main__":
        unittest.main()
