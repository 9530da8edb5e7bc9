"""Rewrites a module so that the browser downloads less of it, and imports it sooner."""

import ast
from types import CodeType

_RECORD_PREAMBLE = """
from _collections import _tuplegetter
from _records import Record as _Record
_new_tuple = tuple.__new__
"""


def lean(source: bytes) -> bytes:
    """Drop docstrings and functions' annotations."""
    return ast.unparse(_bare(ast.parse(source))).encode()


def lean_core(source: bytes) -> bytes:
    """As `lean`, with each `NamedTuple` written out: `typing` would compile it at every start."""
    tree = _bare(ast.parse(source))
    records = [
        node for node in ast.walk(tree) if isinstance(node, ast.ClassDef) and _is_record(node)
    ]
    for record in records:
        _write_out(record)
    preamble = ast.parse(_RECORD_PREAMBLE).body if records else []
    return ast.unparse(ast.Module([*preamble, *tree.body], [])).encode()


def without_lines(code: CodeType) -> CodeType:
    """Drop the line numbers, which point into a source that is not shipped."""
    inner = (without_lines(c) if isinstance(c, CodeType) else c for c in code.co_consts)
    return code.replace(co_linetable=b"", co_consts=tuple(inner))


def _bare(tree: ast.Module) -> ast.Module:
    for node in ast.walk(tree):
        documented = ast.Module | ast.ClassDef | ast.FunctionDef
        if isinstance(node, documented) and ast.get_docstring(node, clean=False):
            node.body[0] = ast.Pass()
        if isinstance(node, ast.arg):
            node.annotation = None
        if isinstance(node, ast.FunctionDef):
            node.returns = None
    return tree


def _is_record(node: ast.ClassDef) -> bool:
    return [ast.unparse(base) for base in node.bases] == ["NamedTuple"]


def _write_out(record: ast.ClassDef) -> None:
    fields = [node for node in record.body if isinstance(node, ast.AnnAssign)]
    names = tuple(ast.unparse(field.target) for field in fields)
    parameters = [
        f"{name}={ast.unparse(field.value)}" if field.value else name
        for name, field in zip(names, fields, strict=True)
    ]
    lines = [
        f"__slots__ = (); _fields = __match_args__ = {names}",
        f"def __new__(_class, {', '.join(parameters)}):",
        f"    return _new_tuple(_class, ({', '.join(names)},))",
        *(f"{name} = _tuplegetter({at}, None)" for at, name in enumerate(names)),
    ]
    methods = [node for node in record.body if node not in fields]
    record.bases = [ast.Name("_Record")]
    record.body = [*ast.parse("\n".join(lines)).body, *methods]
