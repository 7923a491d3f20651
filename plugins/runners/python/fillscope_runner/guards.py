"""Passes on what the student prints, and stops what would wait for a user: the keyboard, and windows."""

from __future__ import annotations

import builtins
import io
import os
import sys
from typing import Any, Callable, NoReturn

from .faults import Fault

# Importing these is harmless, as a demonstration under `if __name__ == "__main__"` needs them.
WINDOW_OPENERS = {
    "tkinter": ["Tk.__init__"],
    "pygame.display": ["set_mode", "update", "flip"],
    "matplotlib.pyplot": ["show", "pause"],
    "OpenGL.GLUT": ["glutInit", "glutCreateWindow"],
    "glfw": ["create_window"],
    "cv2": ["imshow", "namedWindow"],
    "PIL.Image": ["Image.show"],
}


def refusal(kind: str, text: str) -> Callable[..., NoReturn]:
    def refuse(*_arguments: object, **_keywords: object) -> NoReturn:
        raise Fault(kind, text)
    return refuse


class NoKeyboard(io.TextIOBase):
    read = readline = refusal("input", "sys.stdin")


def guard_window_opener(module: str, path: str) -> bool:
    """False while the module is not imported, or only in part."""
    owner: object = sys.modules.get(module)
    if owner is None or getattr(getattr(owner, "__spec__", None), "_initializing", False):
        return False
    *classes, function = path.split(".")
    for name in classes:
        owner = getattr(owner, name, None)
    if hasattr(owner, function) and owner is not None:
        setattr(owner, function, refusal("window", f"{module}.{path.removesuffix('.__init__')}()"))
    return True


def renew_printing() -> None:
    """Unbuffered, so that nothing is lost in a hang. Anew for each run, as the student may close or wrap it."""
    raw = io.FileIO(2, "w", closefd=False)
    sys.stdout = sys.stderr = io.TextIOWrapper(raw, encoding="utf-8", errors="backslashreplace", write_through=True)


def install_guards() -> None:
    os.environ.update(MPLBACKEND="Agg", SDL_VIDEODRIVER="dummy", SDL_AUDIODRIVER="dummy",
                      PYGAME_HIDE_SUPPORT_PROMPT="1")
    setattr(builtins, "input", refusal("input", "input()"))
    setattr(sys, "stdin", NoKeyboard())

    unguarded = [(module, path) for module, paths in WINDOW_OPENERS.items() for path in paths]
    usual_import = builtins.__import__

    def guarding_import(*arguments: Any, **keywords: Any) -> Any:
        imported = usual_import(*arguments, **keywords)
        unguarded[:] = [(module, path) for module, path in unguarded if not guard_window_opener(module, path)]
        return imported

    builtins.__import__ = guarding_import
