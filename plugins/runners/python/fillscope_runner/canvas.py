"""The canvas that a fill paints on."""

from __future__ import annotations

import struct
from typing import Any, Callable

from .channel import PAINT, Channel, Message
from .faults import Fault
from .shapes import Color, argb_of, color_of, coordinate
from .stepper import Stepper

MOST_UNSENT_BYTES = 1 << 18
NO_INK = object()
# It refuses all but integers, which saves asking each coordinate for its type.
pack_paint = PAINT.pack
pack_number_into = struct.Struct("<i").pack_into
LAST_OF_LAST_SPAN = -8


def fetch_picture(channel: Channel, width: int) -> list[list[Color]]:
    channel.send({"type": "read"})
    channel.flush()
    runs = (channel.receive() or {})["data"]
    colors = {argb: color_of(argb) for argb in set(runs[1::2])}
    rows: list[list[Color]] = []
    for length, argb in zip(runs[::2], runs[1::2]):
        if not rows or len(rows[-1]) == width:
            rows.append([])
        rows[-1] += [colors[argb]] * length
    return rows


class Canvas:
    """What is called for each pixel is a closure, as Python reaches those variables fastest."""

    def __init__(self, job: Message, channel: Channel, stepper: Stepper) -> None:
        width: int = job["width"]
        height: int = job["height"]
        paints = channel.paints
        paints.clear()
        record = paints.extend
        # Empty until the first read. Most polygon fills make none.
        rows: list[list[Color]] = []
        reads = reads_outside = 0
        # The last colour as it was given, as a tuple and as a number.
        ink: object = NO_INK
        ink_color: Color = ()
        ink_argb = 0
        # The pixel that would only make the last span longer, as most do.
        next_x: int | None = None
        next_y = 0
        has_grown = False

        def end_span(end: int) -> None:
            nonlocal has_grown
            pack_number_into(paints, LAST_OF_LAST_SPAN, coordinate(end - 1))
            has_grown = False

        def prepare_paint(color: Any) -> None:
            nonlocal ink, ink_color, ink_argb
            if type(color) is not tuple or color != ink_color or not color:
                ink_argb = argb_of(color)
                ink_color = color_of(ink_argb)
            # A list may change behind our back, and a traced run must come here for every paint.
            ink = color if not stepper.note_paint() and type(color) in (tuple, str) else NO_INK

        def contains(x: float, y: float) -> bool:
            return 0 <= x < width and 0 <= y < height

        def set_pixel(x: int, y: int, color: Color) -> None:
            nonlocal next_x, next_y, has_grown
            if x == next_x and y == next_y and color is ink and next_x is not None:
                has_grown = True
                next_x += 1
                if rows:
                    x, y = next_x - 1, next_y
            else:
                if has_grown and next_x is not None:
                    end_span(next_x)
                if color is not ink:
                    prepare_paint(color)
                next_x = None
                try:
                    record(pack_paint(y, x, x, ink_argb))
                except (struct.error, TypeError, OverflowError):
                    x, y = coordinate(x), coordinate(y)
                    record(pack_paint(y, x, x, ink_argb))
                if type(x) is int:
                    next_x, next_y = x + 1, y
            if rows and 0 <= x < width and 0 <= y < height:
                rows[y][x] = ink_color

        def fill_span(y: int, first: int, last: int, color: Color) -> None:
            nonlocal next_x
            if has_grown and next_x is not None:
                end_span(next_x)
            next_x = None
            y, first, last = coordinate(y), coordinate(first), coordinate(last)
            if first > last:
                return
            if color is not ink:
                prepare_paint(color)
            record(pack_paint(y, first, last, ink_argb))
            if rows and 0 <= y < height and first < width and last >= 0:
                first, last = max(first, 0), min(last, width - 1)
                rows[y][first:last + 1] = [ink_color] * (last - first + 1)
            if len(paints) > MOST_UNSENT_BYTES:
                channel.send_paints()

        def get_pixel(x: int, y: int) -> Color | None:
            nonlocal reads, reads_outside
            try:
                if x >= 0 and y >= 0:
                    color = rows[y][x]
                    reads += 1
                    return color
            except (IndexError, TypeError):
                pass
            x, y = coordinate(x), coordinate(y)
            if not contains(x, y):
                reads_outside += 1
                return None
            if not rows:
                rows.extend(fetch_picture(channel, width))
            return get_pixel(x, y)

        for function in (contains, get_pixel, set_pixel, fill_span):
            # Python's own messages call it so.
            function.__qualname__ = f"canvas.{function.__name__}"
        channel.end_of_last_span = lambda: next_x
        self.width, self.height = width, height
        self.contains, self.get_pixel, self.set_pixel, self.fill_span = contains, get_pixel, set_pixel, fill_span
        self.reads_message: Callable[[], Message] = lambda: {"type": "reads", "inside": reads, "outside": reads_outside}
        self._options: dict[str, str | int | bool] = job["options"]
        self._stepper = stepper

    def option(self, name: str) -> str | int | bool:
        if name not in self._options:
            raise Fault("option", str(name))
        return self._options[name]

    def say(self, *words: object) -> None:
        if self._stepper.is_on:
            self._stepper.tell({"type": "say", "text": " ".join(map(str, words))[:400]})

    def set_row(self, y: int) -> None:
        self._stepper.tell({"type": "row", "y": coordinate(y)})
