"""The polygons and colours that a fill is given."""

from __future__ import annotations

from typing import Any, NamedTuple

from .channel import Message
from .faults import Fault, short_text

Color = tuple[int, ...]
FARTHEST = 1_000_000_000


class Point(NamedTuple):
    x: int
    y: int

    def __repr__(self) -> str:
        return f"({self.x}, {self.y})"


class Polygon:
    def __init__(self, message: Message) -> None:
        self.rings = [[Point(x, y) for x, y in ring] for ring in message["rings"]]
        self.vertices = list(self.rings[0]) if self.rings else []
        self.edges = [edge for ring in self.rings for edge in zip(ring, ring[1:] + ring[:1])]
        self.color = color_of(message["color"])
        self.rule: str = message["rule"]


def color_of(argb: int) -> Color:
    alpha, *channels = argb.to_bytes(4, "big", signed=True)
    return tuple(channels) if alpha == 255 else (*channels, alpha)


def argb_of(color: Any) -> int:
    try:
        if isinstance(color, str):
            channels = bytes.fromhex(color[1:]) if color.startswith("#") else b""
        else:
            channels = bytes(int(channel) if channel == int(channel) else -1 for channel in color)
    except (TypeError, ValueError, OverflowError):
        channels = b""
    if len(channels) not in (3, 4):
        raise Fault("color", short_text(color))
    return int.from_bytes((channels[3:] or b"\xff") + channels[:3], "big", signed=True)


def coordinate(value: Any) -> int:
    """Any kind of number will do, NumPy's too, if it is whole."""
    if type(value) is int and -FARTHEST <= value <= FARTHEST:
        return int(value)
    try:
        whole = int(value) if not isinstance(value, (str, bytes)) else None
    except (TypeError, ValueError, OverflowError):
        whole = None
    if whole is None:
        raise Fault("not-a-number", short_text(value, str if isinstance(value, float) else None))
    if whole != value:
        raise Fault("not-whole", short_text(value, str))
    return max(-FARTHEST, min(whole, FARTHEST))
