"""Times the refusal of a file that is just past a limit, in each format."""

import random
import subprocess
import sys
import tempfile
import time
from dataclasses import dataclass
from pathlib import Path

TOO_MANY = 2_000_001
SVG = '<svg xmlns="http://www.w3.org/2000/svg">'


@dataclass(frozen=True)
class Listing:
    name: str
    # x and y are whole numbers, and u and v have 16 digits.
    item: str
    between: str = "\n"
    before: str = ""
    after: str = ""
    count: int = TOO_MANY

    def text(self) -> str:
        dice = random.Random(1)
        points = [(dice.uniform(1, 4000), dice.uniform(1, 4000)) for _ in range(9973)]
        items = [self.item.format(x=int(u), y=int(v), u=u, v=v) for u, v in points]
        rest = items * (self.count // len(items) + 1)
        first = self.item.format(x=0, y=0, u=0, v=0)
        return self.before + self.between.join([first, *rest[:self.count - 1]]) + self.after


CLONES = "".join(f'<g id="a{i}">' + f'<use href="#a{i - 1}"/>' * 10 + "</g>" for i in range(1, 10))
LISTINGS = [
    Listing("Rows of whole numbers", "{x} {y}"),
    Listing("The same, up to the limit on a file's size", "{x} {y}", count=13_000_000),
    Listing("Long fractions, all on one line", "{u} {v}", " "),
    Listing("CSV of long fractions", "{u},{v}", before="x,y\n"),
    Listing("Python tuples", "({u:.3f}, {v:.3f})", ", ", "points = [", "]"),
    Listing("OpenGL calls", "glVertex2f({u:.3f}f, {v:.3f}f);", before="glBegin(GL_POLYGON);\n", after="\nglEnd();"),
    Listing("JSON objects", '{{"x": {x}, "y": {y}}}', ", ", "[", "]"),
    Listing("WKT of long fractions", "{u} {v}", ", ", "POLYGON ((", ", 0 0))"),
    Listing("OBJ", "v {u:.3f} {v:.3f} 0", after="\nf 1 2 3"),
    Listing("TikZ rectangles", "\\fill ({x},{y}) rectangle (-1,-1);", count=TOO_MANY // 4 + 1),
    Listing("An SVG path", "{u:.3f} {v:.3f}", " L", SVG + '<path d="M', 'z"/></svg>'),
    Listing("SVG rectangles", '<rect x="{x}" y="{y}" width="3" height="4"/>', before=SVG, after="</svg>",
            count=TOO_MANY // 4 + 1),
    Listing("A billion SVG clones", '<g id="a0"/>', before=SVG, after=CLONES + "</svg>", count=1),
]


def main(program: str, folder: Path) -> None:
    print("\n| Past a limit | File | Refused in | Memory |\n|---|---|---|---|")
    path, memory = folder / "input", folder / "memory"
    for listing in LISTINGS:
        path.write_text(listing.text())
        command = ["time", "--format", "%M", "--output", str(memory), program, "--lang", "en", "convert", str(path),
                   "-o", str(folder / "out.fillscope")]
        seconds = []
        for _ in range(3):
            start = time.perf_counter()
            result = subprocess.run(command, capture_output=True, text=True)
            seconds.append(time.perf_counter() - start)
            if "more than the limit" not in result.stderr:
                sys.exit(f"{listing.name} was not refused for a limit: {result.stderr}")
        megabytes = int(memory.read_text().split()[-1]) * 1024 / 1e6
        size = path.stat().st_size / 1e6
        print(f"| {listing.name} | {size:.0f} MB | {max(seconds):.2f} s | {megabytes:.0f} MB |", flush=True)


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch:
        main(sys.argv[1], Path(scratch))
