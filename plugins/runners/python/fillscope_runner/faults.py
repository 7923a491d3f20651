"""What went wrong, as facts. Fillscope puts them into words, in the student's language."""

from __future__ import annotations

import os
from collections.abc import Iterable, Iterator
from itertools import islice
from types import FrameType

from .channel import Message

MOST_CALLS = 8
Place = tuple[str, int]


class Fault(BaseException):
    """A misuse of the API. It is no Exception, so that `except Exception` does not hide it."""

    def __init__(self, kind: str, text: str = "", place: Place | None = None) -> None:
        super().__init__(kind)
        self.kind = kind
        self.text = text
        self.place = place


def short_text(value: object, write: type[str] | None = None) -> str:
    try:
        return (write or repr)(value)[:400]
    except Exception:
        return type(value).__name__


def is_students(file: str, folder: str) -> bool:
    """A virtual environment may lie in the student's folder, and so may this runner."""
    return (file.startswith(os.path.join(folder, "")) and "site-packages" not in file[len(folder):]
            and not file.startswith(os.path.dirname(__file__)))


def students_calls(places: Iterable[Place], folder: str) -> list[Message]:
    own = (place for place in places if is_students(place[0], folder))
    return [{"file": file, "line": line} for file, line in islice(own, MOST_CALLS)]


def places_from(frame: FrameType | None) -> Iterator[Place]:
    while frame:
        yield frame.f_code.co_filename, frame.f_lineno or 0
        frame = frame.f_back


def likely_name(error: BaseException, frame: FrameType | None) -> str:
    """For a name that is probably misspelt. Python 3.9 does not say which it was."""
    name = getattr(error, "name", None)
    if not isinstance(error, (NameError, AttributeError)) or not isinstance(name, str) or not frame:
        return ""
    from difflib import get_close_matches  # Only now, as it is slow to import.
    known = [*frame.f_locals, *frame.f_globals] if isinstance(error, NameError) else dir(getattr(error, "obj", None))
    return "".join(get_close_matches(name, [other for other in known if other != name], 1, 0.75))


def fault_message(error: BaseException, folder: str) -> Message:
    places: list[Place] = []
    entry, frame = error.__traceback__, None
    while entry:
        places.append((entry.tb_frame.f_code.co_filename, entry.tb_lineno or 0))
        frame = entry.tb_frame
        entry = entry.tb_next

    kind, text = "exception", short_text(error, str)
    if isinstance(error, Fault):
        kind, text = error.kind, error.text
        places += [error.place] if error.place else []
    elif isinstance(error, SyntaxError) and error.filename:
        text = error.msg
        places.append((error.filename, error.lineno or 0))
    elif isinstance(error, ModuleNotFoundError):
        kind = "module"
    elif isinstance(error, RecursionError):
        kind = "recursion"
    elif isinstance(error, MemoryError):
        kind = "memory"
    elif isinstance(error, SystemExit):
        kind = "exit"
    return {"type": "fault", "kind": kind, "name": type(error).__name__, "text": text,
            "likely": likely_name(error, frame), "calls": students_calls(reversed(places), folder)}
