"""Runs each command on a job of the usual size and on one ten times as large, and compares time and memory."""

import json
import math
import os
import random
import shutil
import subprocess
import sys
import tempfile
import time
from dataclasses import dataclass
from pathlib import Path
from typing import Callable

PROGRAMS = Path(__file__).resolve().parents[1] / "fixtures" / "programs"
ROUNDS = 3


@dataclass(frozen=True)
class Cost:
    seconds: float
    megabytes: float


@dataclass(frozen=True)
class Job:
    name: str
    usual_size: int
    unit: str
    # Writes the input of that size into the current folder, and gives the command's arguments.
    arguments: Callable[[int], list[object]]


def scene(ring: list[tuple[int, int]], width: int, height: int) -> str:
    contents = {"format": "fillscope-scene", "version": 1, "size": [width, height], "polygons": [{"rings": [ring]}]}
    Path("scene.fillscope").write_text(json.dumps(contents))
    return "scene.fillscope"


def wavy_ring(vertices: int, side: int) -> list[tuple[int, int]]:
    angles = [2 * math.pi * i / vertices for i in range(vertices)]
    radii = [side * (0.4 + 0.05 * math.sin(7 * angle)) for angle in angles]
    return [(round(side / 2 + r * math.cos(a)), round(side / 2 + r * math.sin(a))) for a, r in zip(angles, radii)]


def many_vertices(vertices: int) -> str:
    return scene(wavy_ring(vertices, 2048), 2048, 2048)


def many_pixels(pixels: int) -> str:
    side = math.isqrt(pixels)
    return scene(wavy_ring(64, side), side, side)


def many_rows(rows: int) -> str:
    """A thin zigzag with a vertex on every other row, so that edges, rows and steps all grow together."""
    right = [(12 + y % 4, y) for y in range(0, rows, 2)]
    return scene([*right, *[(x - 10, y) for x, y in reversed(right)]], 16, rows)


def long_edges(edges: int) -> str:
    dice = random.Random(1)
    return scene([(dice.randrange(8192), 8191 * (i % 2)) for i in range(edges)], 8192, 8192)


def typed_list(vertices: int) -> str:
    Path("list.txt").write_text("".join(f"({x}, {y})\n" for x, y in wavy_ring(vertices, 8000)))
    return "list.txt"


def copies(count: int) -> str:
    shutil.rmtree("class", ignore_errors=True)
    Path("class").mkdir()
    for i in range(count):
        shutil.copy(PROGRAMS / "aet_fill.py", f"class/student_{i}.py")
    return "class"


def taken_ids(count: int) -> list[object]:
    shutil.rmtree("new", ignore_errors=True)
    return ["new-plugin", "new", "--language", "python", "--plugins", copies(count)]


AET = ["-a", "scanline-aet"]
PAIR = [*AET, "-a", "scanline-aet:ends=closed"]
JOBS = [
    Job("`list`", 3, "Python plugins", lambda n: ["list", "--plugins", copies(n)]),
    Job("`new-plugin`", 3, "other plugins", taken_ids),
    Job("`convert`", 100_000, "typed vertices", lambda n: ["convert", typed_list(n), "-o", "out.fillscope"]),
    Job("`fill`, a polygon", 100_000, "vertices", lambda n: ["fill", many_vertices(n), *AET]),
    Job("`fill`, a flood, to PNG", 1_000_000, "pixels",
        lambda n: ["fill", many_pixels(n), "-a", "flood-4", "--raw", "-o", "out.png"]),
    Job("`fill` in Python", 400_000, "pixels", lambda n: ["fill", many_pixels(n), "-a", PROGRAMS / "pixels_fill.py"]),
    Job("`compare`", 2_000, "edges 8192 rows high",
        lambda n: ["compare", long_edges(n), "-a", "scanline-fast", "-a", "rectangle"]),
    Job("`compare --explain`", 800, "rows", lambda n: ["compare", many_rows(n), *PAIR, "--explain", "12,8"]),
    Job("`identify`", 100_000, "pixels", lambda n: ["identify", many_pixels(n), *AET]),
    Job("`bench`", 100_000, "vertices", lambda n: ["bench", many_vertices(n), *AET, "--runs", 5]),
    Job("`trace`", 800, "rows", lambda n: ["trace", many_rows(n), *AET]),
    Job("`trace --tables changes`", 800, "rows",
        lambda n: ["trace", many_rows(n), *AET, "--format", "json", "--tables", "changes"]),
    Job("`trace` in Python", 100, "pixels",
        lambda n: ["trace", scene([], 10, n // 10), "-a", PROGRAMS / "stack_fill.py", "--format", "json"]),
    Job("`trace` to slides", 20, "rows", lambda n: ["trace", many_rows(n), *AET, "-o", "out.pdf"]),
    Job("`trace` to a web lesson", 20, "rows", lambda n: ["trace", many_rows(n), *PAIR, "-o", "out.html"]),
    Job("`worksheet`", 10, "variants", lambda n: ["worksheet", "--variants", n, "-o", "out.pdf"]),
    Job("`grade`", 3, "students", lambda n: ["grade", copies(n), "--like", "scanline-aet"]),
]


def cost_of(command: list[str]) -> Cost:
    """The memory is that of the largest process, be it the program, a worker or an interpreter."""
    start = time.perf_counter()
    # Started from here, a process would begin with this script's own peak of memory.
    result = subprocess.run(["time", "--format", "%M", "--output", "memory.txt", *command],
                            stdout=subprocess.DEVNULL, stderr=subprocess.PIPE, text=True)
    seconds = time.perf_counter() - start
    if result.returncode not in (0, 1):
        sys.exit(f"{' '.join(command)} failed: {result.stderr}")
    kibibytes = int(Path("memory.txt").read_text().split()[-1])
    return Cost(seconds, kibibytes * 1024 / 1e6)


def best_cost(program: str, job: Job, size: int) -> Cost:
    costs = []
    for _ in range(ROUNDS):
        costs.append(cost_of([program, *map(str, job.arguments(size))]))
    return min(costs, key=lambda cost: cost.seconds)


def main(program: str, *names: str) -> None:
    print("\n| Command | Usual job | Time | At 10× | Memory | At 10× |\n|---|---|---|---|---|---|")
    for job in JOBS:
        if names and not any(name in job.name for name in names):
            continue
        usual, large = (best_cost(program, job, job.usual_size * factor) for factor in (1, 10))
        print(f"| {job.name} | {job.usual_size:,} {job.unit} | {usual.seconds:.2f} s "
              f"| {large.seconds / usual.seconds:.1f}× | {usual.megabytes:.0f} MB "
              f"| {large.megabytes / usual.megabytes:.1f}× |", flush=True)


if __name__ == "__main__":
    fillscope = str(Path(sys.argv[1]).resolve())
    with tempfile.TemporaryDirectory() as folder:
        os.chdir(folder)
        main(fillscope, *sys.argv[2:])
