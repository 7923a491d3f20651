"""Variables as small trees, however large or tangled their values are."""

from __future__ import annotations

from collections import deque
from enum import Enum
from itertools import islice
from numbers import Number
from types import FrameType, ModuleType
from typing import Any, Union

from .channel import Message
from .faults import short_text
from .shapes import Point

Tree = Union[int, str, Message]

MOST_ITEMS = 40
LAST_ITEMS = 8
MOST_INNER_ITEMS = 10
MOST_NODES = 500
DEEPEST = 4


def fields_of(value: object) -> dict[str, object] | None:
    slots = getattr(type(value), "__slots__", ())
    if slots:
        return {name: getattr(value, name) for name in slots if hasattr(value, name)}
    return getattr(value, "__dict__", None)


class TreeBuilder:
    def __init__(self) -> None:
        self._nodes_left = MOST_NODES

    def tree(self, value: Any, depth: int = 0) -> Tree:
        kind = type(value)
        if kind is int and abs(value) < 1 << 53:
            return int(value)
        if value is None or kind is float or isinstance(value, (str, range)):
            return short_text(value[:100] if kind is str else value)
        if isinstance(value, (Number, Enum)):
            return short_text(value, str)
        if isinstance(value, tuple):
            names = None if kind is Point else getattr(value, "_fields", None)
            return self._branch(f"{kind.__name__}(" if names else "(", ")", value, names, depth, is_record=True)
        if isinstance(value, (list, deque)):
            return self._branch("[", "]", value, None, depth)
        if isinstance(value, (set, frozenset)):
            return self._branch("{", "}", value, None, depth)
        if isinstance(value, dict):
            return self._branch("{", "}", value.values(), value.keys(), depth)
        if kind.__module__ == "numpy":
            return self.tree(value.tolist(), depth) if value.size <= MOST_NODES else f"array{value.shape}"
        fields = fields_of(value)
        if fields and not callable(value):
            return self._branch(f"{kind.__name__}(", ")", fields.values(), fields.keys(), depth, is_record=True)
        return f"<{kind.__name__}>"

    def _branch(self, opening: str, closing: str, values: Any, keys: Any, depth: int,
                is_record: bool = False) -> Tree:
        size = len(values)
        room = 0 if depth >= DEEPEST else max(min(MOST_INNER_ITEMS if depth else MOST_ITEMS, self._nodes_left), 0)
        # The end of a long list matters too, as it may be a stack.
        ending = LAST_ITEMS if size > room == MOST_ITEMS and isinstance(values, (list, deque)) else 0
        shown = list(islice(values, room - ending)) + [values[i] for i in range(-ending, 0)]
        self._nodes_left -= len(shown)
        branch: Message = {"open": opening, "close": closing, "items": [self.tree(v, depth + 1) for v in shown]}
        if keys is not None:
            branch["keys"] = [key if isinstance(key, str) else short_text(key) for key in islice(keys, room)]
        if size > room:
            branch.update(size=size, gap=room - ending)
        if is_record:
            branch["record"] = True
        return branch


def is_data(value: object) -> bool:
    is_ours = type(value).__module__.startswith(__package__) and not isinstance(value, Point)
    return not (is_ours or callable(value) or isinstance(value, ModuleType))


def variables_of(frame: FrameType) -> dict[str, Tree]:
    """Its locals, the fields of `self`, and the globals that it names."""
    values = dict(frame.f_locals)
    if "self" in values:
        values.update({f"self.{name}": field for name, field in (fields_of(values.pop("self")) or {}).items()})
    for name in frame.f_code.co_names:
        if name in frame.f_globals:
            values.setdefault(name, frame.f_globals[name])

    trees: dict[str, Tree] = {}
    for name, value in values.items():
        try:
            if is_data(value) and name[0] != ".":
                trees[name] = TreeBuilder().tree(value)
        except Exception:
            trees[name] = f"<{type(value).__name__}>"
    return trees
