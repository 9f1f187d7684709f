"""The labs' benchmarks: bench_labs.py BIN_DIR [--json FILE]

Save to verdict: from saving a solution under `hsr lab watch` to its verdict, against the bare
compile and link of that file. Grading: a class of 300 against classes of 30 and 3. Each figure is
the median of runs that are made in turn, so that a busy machine slows all sides alike. It prints a
line of JSON for each result, as run_benchmarks.py reads them.
"""

import argparse
import json
import os
import shlex
import subprocess
import tempfile
import time
from pathlib import Path
from statistics import median
from typing import Any

SOLUTIONS = sorted((Path(__file__).resolve().parents[1] / "labs" / "solutions").glob("*.c"))
CLASSES = (300, 30, 3)
MOST_SAVE_RATIO = 3.0
LINEAR = 1.1  # with a tenth for noise

Result = dict[str, Any]


def summarise(work: str, names: tuple[str, str], pairs: list[tuple[float, float]],
              most: float) -> Result:
    own, peer = ({"name": name, "median_ms": 1000 * median(times)}
                 for name, times in zip(names, zip(*pairs)))
    result = {"work": work, "own": own, "peer": peer, "must": most,
              "pair_ratio": median(ours / base for ours, base in pairs)}
    print(json.dumps(result), flush=True)
    return result


def timed(*command: object) -> float:
    start = time.perf_counter()
    subprocess.run([str(word) for word in command], check=True, capture_output=True)
    return time.perf_counter() - start


def save_to_verdict(hsr: Path, root: Path, labs: list[Path], rounds: int) -> list[Result]:
    # One other lab is watched too and left unsolved, so that the watch does not end.
    folder = root / "watched"
    timed(hsr, "lab", "init", folder)
    compiler = shlex.split(os.environ.get("CC") or "cc")
    results = []
    for solution in labs:
        other = SOLUTIONS[0] if solution == SOLUTIONS[-1] else SOLUTIONS[-1]
        source = folder / solution.name
        starter = source.read_text()
        with subprocess.Popen([str(hsr), "lab", "watch", solution.name, other.name], cwd=folder,
                              stdout=subprocess.PIPE, text=True) as watch:
            def read_until(*starts: str) -> str:
                assert watch.stdout
                return next(line for line in watch.stdout if line.startswith(starts))

            try:
                read_until("Waiting")
                pairs = []
                for turn in range(rounds):
                    start = time.perf_counter()
                    source.write_text(f"{solution.read_text()}// save {turn}\n")
                    verdict = read_until("pass ", "FAIL ")
                    seconds = time.perf_counter() - start
                    assert verdict.startswith("pass "), verdict
                    read_until("Waiting")
                    pairs.append((seconds, timed(*compiler, "-pipe", "-shared", "-fPIC", source,
                                                 "-lm", "-o", root / "bare.so")))
            finally:
                watch.terminate()
        source.write_text(starter)
        results.append(summarise(solution.stem, ("save to verdict", "compile and link"), pairs,
                                 MOST_SAVE_RATIO))
    return results


def make_class(starters: Path, folder: Path, labs: list[Path], size: int) -> list[int]:
    """A student has solved a third, two thirds or all of the labs. Returns how many each has."""
    solved = [len(labs) * (student % 3 + 1) // 3 for student in range(size)]
    for student, count in enumerate(solved):
        own = folder / f"student-{student:03}"
        own.mkdir(parents=True)
        for place, lab in enumerate(labs):
            source = (lab if place < count else starters / lab.name).read_text()
            # No two files are the same code, so nothing can be graded once and remembered.
            (own / lab.name).write_text(f"{source}\nint student_{student} = {size};\n")
    return solved


def grade_class(hsr: Path, folder: Path, labs: list[Path],
                solved: list[int]) -> tuple[float, float]:
    """The seconds that it took, and the most that went by with no word of progress."""
    report = folder.with_suffix(".json")
    command = [str(hsr), "lab", "grade", "--class", str(folder), "--report", str(report),
               "--labs", ",".join(lab.name for lab in labs)]
    times = [time.perf_counter()]
    with subprocess.Popen(command, stdout=subprocess.DEVNULL, stderr=subprocess.PIPE,
                          text=True) as grader:
        times += (time.perf_counter() for line in grader.stderr or [] if line.startswith("hsr: ["))
    times.append(time.perf_counter())
    assert grader.returncode == 0 and len(times) == len(solved) + 2, command
    assert solved == [sum(lab["passed"] for lab in student["labs"])
                      for student in json.loads(report.read_text())["submissions"]]
    return times[-1] - times[0], max(later - earlier for earlier, later in zip(times, times[1:]))


def grading(hsr: Path, root: Path, labs: list[Path], rounds: int) -> list[Result]:
    starters = root / "starters"
    timed(hsr, "lab", "init", starters)
    solved = {size: make_class(starters, root / str(size), labs, size) for size in CLASSES}
    runs = [{size: grade_class(hsr, root / str(size), labs, solved[size]) for size in CLASSES}
            for _ in range(rounds)]
    many, *others = CLASSES
    results = [summarise(f"grading {many} against {few}", (f"{many} students", f"{few} students"),
                         [(run[many][0], run[few][0]) for run in runs], LINEAR * many / few)
               for few in others]
    silence = {"work": f"the longest wait for progress, grading {many}", "unit": "s",
               "value": max(run[many][1] for run in runs)}
    print(json.dumps(silence), flush=True)
    return [*results, silence]


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("bin_dir", type=Path, metavar="BIN_DIR")
    parser.add_argument("--json", type=Path, metavar="FILE")
    parser.add_argument("--saves", type=int, default=5, help="pairs for each lab")
    parser.add_argument("--gradings", type=int, default=1, help="rounds of grading; 0 for none")
    parser.add_argument("--labs", type=int, nargs="+", metavar="N", help="only these")
    arguments = parser.parse_args()
    labs = [lab for lab in SOLUTIONS if not arguments.labs or int(lab.name[:2]) in arguments.labs]
    if not labs:
        parser.error("there is no such lab")
    hsr = arguments.bin_dir.resolve() / "hsr"
    results: list[Result] = []
    with tempfile.TemporaryDirectory() as root:
        if arguments.saves > 0:
            results += save_to_verdict(hsr, Path(root), labs, arguments.saves)
        if arguments.gradings > 0:
            results += grading(hsr, Path(root), labs, arguments.gradings)
    if arguments.json:
        report = {"format": 1, "results": results}
        arguments.json.write_text(json.dumps(report, indent=2) + "\n")


if __name__ == "__main__":
    main()
