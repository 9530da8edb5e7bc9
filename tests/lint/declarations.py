"""Writes the TypeScript declarations that the scripts import as `@generated/...`.

The bridge's come from the annotations of each part's entry, so that a script which has drifted
from Python fails `make lint`. Those of esbuild and Pyodide are the pinned toolchain's own.
"""

import inspect
import json
import sys
from collections.abc import Callable, Collection, Generator, Iterator, Mapping
from pkgutil import resolve_name
from types import NoneType, UnionType
from typing import (
    Any,
    Literal,
    NotRequired,
    Required,
    Union,
    get_args,
    get_origin,
    get_type_hints,
    is_typeddict,
)
from unittest.mock import Mock, patch

from calc.tools import PARTS
from publish import PROJECT
from publish.toolchain import toolchain

Method = Callable[..., object]

_FOLDER = PROJECT / ".types"
_PACKAGES = {
    "esbuild": 'export * from "{modules}/esbuild/lib/main.js";\n',
    "pyodide": '/// <reference path="{modules}/@types/emscripten/index.d.ts" />\n'
    'export * from "{modules}/pyodide/pyodide.js";\n',
}
_SIMPLE = {bool: "boolean", int: "number", float: "number", str: "string", NoneType: "null"}
# What annotations cannot say. A method `(name, *values)` hands on to the public methods of a class,
# and may know further names that take no values.
_HANDS_ON = {
    "ListSession.change": ("calc.tools.plant.page.changes:Changes", "undo redo accept_changes"),
}
# A mapping holds some of the fields of a record.
_HOLDS_FIELDS = {("ListSession.table", "view"): "calc.tools.plant.page.filtering:TableView"}


def public_methods(entry: type) -> list[Method]:
    members = inspect.getmembers(entry, inspect.isfunction)
    return [method for name, method in members if not name.startswith("_")]


class Declarations:
    """Turns annotations into TypeScript. What cannot cross the bridge is a `TypeError`."""

    def __init__(self) -> None:
        # Each TypedDict that has been met, in the order of meeting.
        self._records: dict[str, type] = {}

    def text(self, parts: Collection[str], methods: Mapping[str, list[Method]]) -> str:
        """`methods` are those that a script may call, under each name."""
        calls = {name: self._signatures(own, tasks=False) for name, own in methods.items()}
        tasks = {name: self._signatures(own, tasks=True) for name, own in methods.items()}
        blocks = [
            f"export type PartName = {' | '.join(map(json.dumps, parts))};",
            _interface("Calls", [_group(name, lines) for name, lines in calls.items()]),
            _interface("Tasks", [_group(name, lines) for name, lines in tasks.items()]),
        ]
        # A record's fields may bring further records.
        written: list[str] = []
        while waiting := [name for name in self._records if name not in written]:
            blocks += [_interface(name, self._fields(self._records[name])) for name in waiting]
            written += waiting
        return "\n\n".join(blocks) + "\n"

    def type_of(self, hint: Any) -> str:
        """The type of a value that crosses as JSON."""
        origin, arguments = get_origin(hint), get_args(hint)
        if hint is Any:
            return "unknown"
        if hint is None:
            return "null"
        if origin is Literal:
            return " | ".join(map(json.dumps, arguments))
        if origin in (Union, UnionType):
            return " | ".join(map(self.type_of, arguments))
        if origin is tuple and ... not in arguments:
            return f"[{', '.join(map(self.type_of, arguments))}]"
        if origin in (dict, Mapping):
            return f"Record<string, {self.type_of(arguments[1])}>"
        if origin in (list, tuple):
            return f"Array<{self.type_of(arguments[0])}>"
        if is_typeddict(hint):
            if self._records.setdefault(hint.__name__, hint) is not hint:
                raise TypeError(f"two records are named {hint.__name__}")
            return str(hint.__name__)
        # By its bases too, as `Html` is a string.
        for base in getattr(hint, "__mro__", ()):
            if base in _SIMPLE:
                return _SIMPLE[base]
        raise TypeError(f"{hint} cannot cross the bridge")

    def _fields(self, record: Any) -> list[str]:
        lines = []
        for name, hint in get_type_hints(record, include_extras=True).items():
            plain = get_args(hint)[0] if get_origin(hint) in (Required, NotRequired) else hint
            mark = "?" if name in record.__optional_keys__ else ""
            lines.append(f"{name}{mark}: {self.type_of(plain)};")
        return lines

    def _signatures(self, methods: list[Method], *, tasks: bool) -> list[str]:
        """Those of the methods that give a `Task`, or else those of the others."""
        lines = []
        for method in methods:
            hint = get_type_hints(method)["return"]
            if (get_origin(hint) is Generator) != tasks:
                continue
            if tasks:
                reply = f"Promise<{self.type_of(get_args(hint)[-1])}>"
            else:
                reply = "Bytes" if hint is bytes else self.type_of(hint)
            lines.append(f"{method.__name__}({', '.join(self._parameters(method))}): {reply};")
        return lines

    def _parameters(self, method: Method) -> Iterator[str]:
        if method.__qualname__ in _HANDS_ON:
            yield f"...values: {self._handed_on(*_HANDS_ON[method.__qualname__])}"
            return
        hints = get_type_hints(method)
        _, *parameters = inspect.signature(method).parameters.values()
        for at, parameter in enumerate(parameters):
            name = parameter.name
            if parameter.kind is not parameter.POSITIONAL_OR_KEYWORD:
                raise TypeError(f"{method.__qualname__}: `{parameter}` cannot cross the bridge")
            if at == 0 and hints[name] is bytes:
                kind = "Bytes"
            elif record := _HOLDS_FIELDS.get((method.__qualname__, name)):
                fields = get_type_hints(resolve_name(record)).items()
                kind = f"{{ {'; '.join(f'{key}?: {self.type_of(hint)}' for key, hint in fields)} }}"
            else:
                kind = self.type_of(hints[name])
            mark = "" if parameter.default is parameter.empty else "?"
            yield f"{name}{mark}: {kind}"

    def _handed_on(self, target: str, bare_names: str) -> str:
        choices = [[f'method: "{name}"'] for name in bare_names.split()]
        for method in public_methods(resolve_name(target)):
            choices.append([f'method: "{method.__name__}"', *self._parameters(method)])
        return "".join(f"\n      | [{', '.join(choice)}]" for choice in choices)


def _group(name: str, lines: list[str]) -> str:
    return "\n    ".join([f"{json.dumps(name)}: {{", *lines]) + "\n  };"


def _interface(name: str, members: list[str]) -> str:
    return "\n  ".join([f"export interface {name} {{", *members]) + "\n}"


def bridge_declarations() -> str:
    methods = {
        name: public_methods(resolve_name(part.entry)) for name, part in PARTS.items() if part.entry
    }
    # PyScript exists only in the browser.
    with patch.dict(sys.modules, {"pyscript": Mock(), "pyscript.ffi": Mock()}):
        runtime = resolve_name("calc.browser:BrowserBridge")
    methods["runtime"] = [runtime.add_part, runtime.advance]
    return Declarations().text(PARTS, methods)


def main() -> None:
    files = {"bridge": bridge_declarations()}
    modules = (toolchain() / "node_modules").as_posix()
    for name, text in _PACKAGES.items():
        files[name] = text.format(modules=modules)
    _FOLDER.mkdir(exist_ok=True)
    for name, text in files.items():
        (_FOLDER / f"{name}.d.ts").write_text(text, encoding="utf-8")


if __name__ == "__main__":
    main()
