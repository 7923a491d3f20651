"""Follows the student's file: line by line at first, and paint by paint once that has cost enough."""

from __future__ import annotations

import sys
import time
from types import FrameType
from typing import Any

from .channel import Channel, Message
from .values import Tree, variables_of

IS_FUNCTION = 0x01


class Stepper:
    def __init__(self, path: str, bounds: Message | None, channel: Channel) -> None:
        """Without bounds, the run is not traced."""
        self._path = path
        self._channel = channel
        self._lines_left: int = bounds["lines"] if bounds else 0
        self._paints_left: int = bounds["paints"] if bounds else 0
        self._deadline = time.monotonic() + (bounds["seconds"] if bounds else 0)
        self._depth = 0
        # The depth and line last sent, while nothing has happened since.
        self._quiet_place: tuple[int, int] | None = None
        self._last_sent: dict[str, Tree] = {}
        channel.line_of_paints = 0

    @property
    def is_on(self) -> bool:
        return self._paints_left > 0

    def start(self) -> None:
        if self._lines_left:
            sys.settrace(self._on_call)

    def stop(self) -> None:
        sys.settrace(None)
        # Python 3.9 no longer updates the line of a frame that keeps its hook.
        frame: FrameType | None = sys._getframe()
        while frame:
            frame.f_trace, frame = None, frame.f_back

    def tell(self, message: Message) -> None:
        self._quiet_place = None
        if self.is_on:
            self._channel.send({**message, "line": self._current_line()})

    def note_paint(self) -> bool:
        """Call before each paint, for as long as it returns True."""
        self._quiet_place = None
        if self.is_on and not self._lines_left:
            self._paints_left -= 1
            line = self._current_line() if self.is_on else 0
            if line != self._channel.line_of_paints:
                self._channel.send_paints()
                self._channel.line_of_paints = line
        return self.is_on

    def _current_line(self) -> int:
        frame: FrameType | None = sys._getframe()
        while frame and frame.f_code.co_filename != self._path:
            frame = frame.f_back
        return frame.f_lineno if frame else 0

    def _on_call(self, frame: FrameType, _event: str, _argument: object) -> Any:
        code = frame.f_code
        # A lambda, a comprehension or a class's body is part of the line that holds it.
        if code.co_filename != self._path or code.co_name.startswith("<") or not code.co_flags & IS_FUNCTION:
            return None
        self._depth += 1
        return self._on_event

    def _on_event(self, frame: FrameType, event: str, _argument: object) -> Any:
        place = (self._depth, frame.f_lineno) if event == "line" else None
        # A loop within one line, such as a comprehension, is one step unless it paints.
        if event != "return" and (event != "line" or place == self._quiet_place):
            return self._on_event
        self._quiet_place = place
        code = frame.f_code
        name = type(frame.f_locals.get("self")).__name__ if code.co_name == "__init__" else code.co_name
        variables = variables_of(frame)
        self._channel.send({
            "type": event, "line": frame.f_lineno, "depth": self._depth, "function": name,
            "parameters": code.co_varnames[:code.co_argcount],
            "variables": [[name] if self._last_sent.get(name) == tree else [name, tree]
                          for name, tree in variables.items()]})
        self._last_sent = variables
        self._depth -= event == "return"
        self._lines_left -= 1
        if not self._lines_left or time.monotonic() > self._deadline:
            self._lines_left = 0
            self._channel.send({"type": "enough"})
            self.stop()
            return None
        return self._on_event
