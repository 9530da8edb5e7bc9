"""Takes the place of `_pyodide.docstring`, which works out signatures for `help()`."""

from types import FunctionType


def get_cmeth_docstring(function: FunctionType) -> str:
    return f"{function.__name__}()\n--\n\n"
