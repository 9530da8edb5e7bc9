"""Compiles a module without what only a reader needs, so that the browser downloads less."""

import ast
import marshal
from importlib.util import MAGIC_NUMBER

# A .pyc file's head, of the kind that is never checked against a source (PEP 552).
_PYC_HEAD = MAGIC_NUMBER + (0b01).to_bytes(4, "little") + bytes(8)


def bytecode(source: bytes, name: str, lean: bool = True) -> bytes:
    """A .pyc file. If `lean`, it has no docstrings and no annotations of functions."""
    tree = ast.parse(source, name)
    for node in ast.walk(tree) if lean else ():
        documented = ast.Module | ast.ClassDef | ast.FunctionDef
        if isinstance(node, documented) and ast.get_docstring(node, clean=False):
            node.body[0] = ast.copy_location(ast.Pass(), node.body[0])
        if isinstance(node, ast.arg):
            node.annotation = None
        if isinstance(node, ast.FunctionDef):
            node.returns = None
    return _PYC_HEAD + marshal.dumps(compile(tree, name, "exec", dont_inherit=True))
