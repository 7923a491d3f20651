"""Times a plugin's function on a plain canvas in memory: plain_canvas.py PLUGIN SCENE-AS-JSON RUNS."""

import json
import runpy
import statistics
import sys
import time
from collections import namedtuple
from types import SimpleNamespace

Point = namedtuple("Point", "x y")


class Canvas:
    def __init__(self, side):
        self.width = self.height = side
        self.rows = [[(255, 255, 255)] * side for _ in range(side)]

    def get_pixel(self, x, y):
        return self.rows[y][x] if 0 <= x < self.width and 0 <= y < self.height else None

    def set_pixel(self, x, y, color):
        if 0 <= x < self.width and 0 <= y < self.height:
            self.rows[y][x] = color

    def fill_span(self, y, first, last, color):
        first, last = max(first, 0), min(last, self.width - 1)
        if 0 <= y < self.height and first <= last:
            self.rows[y][first:last + 1] = [color] * (last - first + 1)


plugin = runpy.run_path(sys.argv[1])
scene = json.loads(sys.argv[2])
ring = [Point(*point) for point in scene["ring"]]
polygon = SimpleNamespace(edges=list(zip(ring, ring[1:] + ring[:1])), color=(42, 122, 185))
times = []
for _ in range(int(sys.argv[3]) + 1):
    canvas = Canvas(scene["side"])
    start = time.perf_counter()
    if "fill_seed" in plugin:
        plugin["fill_seed"](canvas, 0, 0, polygon.color, (0, 0, 0))
    else:
        plugin["fill_polygon"](canvas, polygon)
    times.append(1000 * (time.perf_counter() - start))
print(statistics.median(times[1:]))
