"""The student's file: its entry function, and what it declares."""

from __future__ import annotations

import importlib
import os
import sys
from types import CodeType, FunctionType, ModuleType
from typing import Any, Callable

from .channel import Message
from .faults import Fault, is_students, short_text

ENTRIES = {"polygon": ("fill_polygon", 2), "seed": ("fill_seed", 5)}
TAKES_ANY_NUMBER = 0x04
# Not "__main__", so that a demonstration at the end of the file does not start.
MODULE_NAME = "fillscope_plugin"


def takes(function: object, count: int) -> bool:
    if not isinstance(function, FunctionType):
        return callable(function)
    code = function.__code__
    parameters = code.co_varnames[:code.co_argcount]
    required = len(parameters) - len(function.__defaults__ or ())
    return (required <= count and (count <= len(parameters) or bool(code.co_flags & TAKES_ANY_NUMBER))
            and code.co_kwonlyargcount == len(function.__kwdefaults__ or {}) and "canvas" not in parameters[1:])


def option_message(name: str, values: object) -> Message:
    if isinstance(values, bool):
        return {"id": name, "on": values}
    if isinstance(values, range) and values:
        return {"id": name, "minimum": values[0], "maximum": values[-1]}
    if isinstance(values, (list, tuple)) and values and all(isinstance(value, str) for value in values):
        return {"id": name, "values": values}
    raise Fault("declaration", f"{name}: {short_text(values)}")


class StudentFile:
    def __init__(self, path: str, source: str) -> None:
        self.path = path
        self.folder = os.path.dirname(path)
        self._source = source
        self._code: CodeType | None = None
        self._module = ModuleType("")
        self._runners_modules = set(sys.modules)
        sys.path[0] = self.folder

    def modules_beside(self) -> dict[str, str]:
        """The file of each module that the student's has imported from its folder."""
        files = {name: getattr(module, "__dict__", {}).get("__file__") for name, module in list(sys.modules.items())
                 if name not in self._runners_modules}
        return {name: file for name, file in files.items() if isinstance(file, str) and is_students(file, self.folder)}

    def execute(self) -> tuple[str, Callable[..., Any]]:
        """Runs the file afresh, so that no global keeps anything from the last run. Gives its kind and entry."""
        for name in self.modules_beside():
            del sys.modules[name]
        importlib.invalidate_caches()
        self._code = self._code or compile(self._source, self.path, "exec", dont_inherit=True)
        self._module = sys.modules[MODULE_NAME] = ModuleType(MODULE_NAME)
        self._module.__file__ = self.path
        exec(self._code, vars(self._module))
        return self._entry()

    def _entry(self) -> tuple[str, Callable[..., Any]]:
        names = vars(self._module)
        found = {kind: names[name] for kind, (name, _) in ENTRIES.items() if name in names}
        fitting = [kind for kind, function in found.items() if takes(function, ENTRIES[kind][1])]
        if len(fitting) == 1:
            return fitting[0], found[fitting[0]]
        if fitting:
            raise Fault("two-entries")
        for kind, function in found.items():
            code = getattr(function, "__code__", None)
            raise Fault("signature", kind, (code.co_filename, code.co_firstlineno) if code else None)
        raise Fault("no-entry", ", ".join(name for name, value in names.items()
                                          if isinstance(value, FunctionType) and value.__module__ == MODULE_NAME))

    def declarations(self) -> Message:
        declared = getattr(self._module, "FILLSCOPE", {})
        if not isinstance(declared, dict) or not isinstance(declared.get("options", {}), dict):
            raise Fault("declaration", short_text(declared))
        for key in declared.keys() - {"name", "summary", "nonzero", "options"}:
            raise Fault("declaration", short_text(key))
        return {"name": str(declared.get("name", "")), "summary": str(declared.get("summary", "")),
                "nonzero": bool(declared.get("nonzero")),
                "options": [option_message(str(name), values) for name, values in declared.get("options", {}).items()]}
