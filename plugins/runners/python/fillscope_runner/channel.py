"""The messages to and from Fillscope."""

from __future__ import annotations

import json
import os
import struct
import sys
import threading
from typing import Any, Callable

Message = dict[str, Any]
# y, first, last and colour.
PAINT = struct.Struct("<4i")
LARGEST = 0x7fffffff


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
        # The paints that are not sent yet, as they will be sent.
        self.paints = bytearray()
        # The last of them may have grown without being rewritten. This gives the x after its end, if so.
        self.end_of_last_span: Callable[[], int | None] = lambda: None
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
            data, end = bytes(self.paints), self.end_of_last_span()
            if not data:
                return
            y, first, last, argb = PAINT.unpack(data[-PAINT.size:])
            if end is not None and len(self.paints) == len(data):
                last = min(end - 1, LARGEST)
            if first <= last or len(data) > PAINT.size:
                message = {"type": "paint", "line": self.line_of_paints, "bytes": len(data)}
                self._write(message, data[:-PAINT.size] + PAINT.pack(y, first, last, argb))
                # The last span stays, less what was sent of it, as it may grow further.
                self.paints[:len(data) - 8] = PAINT.pack(y, min(last + 1, LARGEST), 0, 0)[:8]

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
