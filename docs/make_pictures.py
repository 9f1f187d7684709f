"""Remakes the pictures of the manual. Each names the command that makes it, as its title:

    ![What it shows](pictures/name.png "hsr depth-test --view compare")

A command that ends in --screenshot is shown with its panel. `hsr lab` runs on the starters.
`hsr gallery --contact-sheet` makes one picture of all the lessons. Each is stored with a palette.
"""

import re
import shlex
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path

from palette_png import with_palette

ROOT = Path(__file__).resolve().parent.parent
PICTURE = re.compile(r'!\[[^\]]*\]\((\S+\.png) "hsr ([^"]+)"\)')


def render_lab(hsr: str, words: list[str], picture: Path) -> None:
    program = [str(Path(hsr).resolve()), "lab"]
    with tempfile.TemporaryDirectory() as folder:
        subprocess.run([*program, "init", folder], check=True, stdout=subprocess.DEVNULL)
        if words[0] == "run":
            subprocess.run([*program, *words, str(picture), "--headless"], cwd=folder, check=True)
        else:  # a check, which fails and leaves its picture
            subprocess.run([*program, *words[:2]], cwd=folder, stdout=subprocess.DEVNULL)
            shutil.copy(next(Path(folder).glob("pictures/*.png")), picture)


def render(hsr: str, command: str) -> bytes:
    lesson, *options = shlex.split(command)
    if options[-1:] not in (["--screenshot"], ["--contact-sheet"]):
        options.append("--out")
    with tempfile.TemporaryDirectory() as folder:
        picture = Path(folder) / "picture.png"
        if lesson == "lab":
            render_lab(hsr, options, picture)
        elif lesson == "gallery":
            subprocess.run([hsr, lesson, *options, str(picture)], check=True)
        else:
            subprocess.run([hsr, lesson, "--headless", *options, str(picture)], check=True)
        return picture.read_bytes()


def main(hsr: str, *named: str) -> None:
    everything = [ROOT / "README.md", *sorted((ROOT / "docs").rglob("*.md"))]
    commands = {(page.parent / path).resolve(): command
                for page in [Path(name) for name in named] or everything
                for path, command in PICTURE.findall(page.read_text(encoding="utf-8"))}
    for picture, command in commands.items():
        size = picture.write_bytes(with_palette(render(hsr, command)))
        print(f"{picture.relative_to(ROOT)}: {size // 1024} KiB")


if __name__ == "__main__":
    main(*sys.argv[1:])
