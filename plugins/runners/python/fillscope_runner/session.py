"""Answers Fillscope's requests, and reports on a run that takes long."""

from __future__ import annotations

import os
import sys
import threading
from types import GeneratorType
from typing import Any, Callable

from .canvas import Canvas
from .channel import Channel, Message
from .faults import fault_message, places_from, students_calls
from .guards import install_guards, renew_printing
from .shapes import Polygon, color_of
from .stepper import Stepper
from .student import StudentFile

PROTOCOL = 1
RECURSION_LIMIT = 50_000
STACK_BYTES = 128 << 20
SECONDS_BETWEEN_REPORTS = 0.05


class Session:
    def __init__(self, channel: Channel, load: Message) -> None:
        self._channel = channel
        self._file = StudentFile(load["file"], load["source"])
        self._first_request = load
        self._canvas: Canvas | None = None
        self._is_busy = False
        self._reporting = threading.Lock()

    def answer_requests(self) -> None:
        request: Message | None = self._first_request
        while request:
            self._canvas, self._is_busy = None, True
            renew_printing()
            try:
                answer = self._describe() if request["type"] == "load" else self._run(request)
            except BaseException as error:
                answer = fault_message(error, self._file.folder)
            if request["type"] == "load":
                answer.update(protocol=PROTOCOL, files=list(self._file.modules_beside().values()))
            with self._reporting:
                self._is_busy = False
                self._send_reads()
                self._channel.finish(answer)
            request = self._channel.receive()

    def report_progress(self, thread: threading.Thread) -> None:
        """So that a run that is stopped keeps its pixels, and its line is known."""
        with self._reporting:
            if not self._is_busy:
                return
            calls = students_calls(places_from(sys._current_frames().get(thread.ident or 0)), self._file.folder)
            self._send_reads()
            if calls and calls[0]["line"]:
                self._channel.send({"type": "at", "calls": calls})
            self._channel.flush()

    def _send_reads(self) -> None:
        if self._canvas:
            self._channel.send(self._canvas.reads_message())

    def _describe(self) -> Message:
        kind, _ = self._file.execute()
        return {"type": "description", "kind": kind, **self._file.declarations()}

    def _run(self, job: Message) -> Message:
        kind, entry = self._file.execute()
        stepper = Stepper(self._file.path, job.get("trace"), self._channel)
        self._canvas = Canvas(job, self._channel, stepper)
        if kind == "seed":
            call(stepper, entry, self._canvas, *job["seed"], color_of(job["fill"]), color_of(job["boundary"]))
        for index, polygon in enumerate(job["polygons"]):
            stepper.tell({"type": "polygon", "index": index})
            call(stepper, entry, self._canvas, Polygon(polygon))
        return {"type": "done"}


def call(stepper: Stepper, entry: Callable[..., Any], *arguments: object) -> None:
    stepper.start()
    try:
        result = entry(*arguments)
        # A fill that was written to be animated does nothing until it is iterated.
        for _ in result if isinstance(result, GeneratorType) else ():
            pass
    finally:
        stepper.stop()


def serve() -> None:
    channel = Channel()
    channel.finish({"type": "ready"})
    load = channel.receive()
    if not load:
        return
    install_guards()
    session = Session(channel, load)
    sys.setrecursionlimit(RECURSION_LIMIT)
    # The main thread's stack has whatever size the system gave it.
    threading.stack_size(STACK_BYTES)
    thread = threading.Thread(target=session.answer_requests)
    thread.start()
    threading.stack_size(0)
    while thread.is_alive():
        thread.join(SECONDS_BETWEEN_REPORTS)
        session.report_progress(thread)
    # Threads that the student started must not keep the process alive.
    os._exit(0)
