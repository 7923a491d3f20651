"""The messages to and from Fillscope."""

from __future__ import annotations

import json
import os
import struct
import sys
import threading
from typing import Any

Message = dict[str, Any]
FARTHEST = 1_000_000_000


class Channel:
    """Takes standard input and output for itself. What the student prints goes to standard error."""

    def __init__(self) -> None:
        self._input = open(os.dup(0), "rb")
        self._output = open(os.dup(1), "wb", buffering=1 << 16)
        os.dup2(os.open(os.devnull, os.O_RDONLY), 0)
        os.dup2(2, 1)
        self._mark = os.environ["FILLSCOPE_MARK"].encode()
        self._encode = json.JSONEncoder(separators=(",", ":"), check_circular=False).encode
        self._lock = threading.RLock()
        # Four numbers for each paint that is not sent yet: y, first, last and colour.
        self.paints: list[int] = []
        # The line that made them, or 0 if that is not told.
        self.line_of_paints = 0

    def receive(self) -> Message | None:
        line = self._input.readline()
        if not line:
            return None
        message: Message = json.loads(line)
        if "bytes" in message:
            message["data"] = struct.unpack(f"<{message['bytes'] // 4}i", self._input.read(message["bytes"]))
        return message

    def send(self, message: Message) -> None:
        with self._lock:
            self.send_paints()
            self._write(message)

    def send_paints(self) -> None:
        with self._lock:
            # The other thread may go on painting meanwhile.
            paints = self.paints[:]
            if not paints:
                return
            try:
                data = struct.pack(f"<{len(paints)}i", *paints)
            except struct.error:
                near = [n if i % 4 == 3 else max(-FARTHEST, min(n, FARTHEST)) for i, n in enumerate(paints)]
                data = struct.pack(f"<{len(near)}i", *near)
            self._write({"type": "paint", "line": self.line_of_paints, "bytes": len(data)}, data)
            del self.paints[:len(paints)]

    def flush(self) -> None:
        with self._lock:
            self._output.flush()

    def finish(self, message: Message) -> None:
        """Sends the last answer to a request, after all that the student printed."""
        try:
            sys.stdout.flush()
        except Exception:
            pass  # The student has closed or replaced it.
        self.send(message)
        self.flush()

    def _write(self, message: Message, data: bytes = b"") -> None:
        self._output.write(self._mark + self._encode(message).encode() + b"\n" + data)
