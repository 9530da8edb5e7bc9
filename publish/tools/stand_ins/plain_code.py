"""Takes the place of `_pyodide._base`, which rewrites the syntax tree of all code that it runs."""

from typing import Any


def eval_code(
    source: str, globals: dict[str, Any] | None = None, locals: dict[str, Any] | None = None
) -> object:
    """Run the source. A single line must close with an expression, whose value is returned.

    Pyodide's own start needs that of lines such as `import builtins; builtins.__dict__`.
    """
    scope = {} if globals is None else globals
    if "\n" in source:
        exec(source, scope, locals)
        return None
    # Not `compile`, whose first call builds every class of the syntax tree.
    statements, _, expression = source.rpartition("; ")
    exec(statements, scope, locals)
    return eval(expression, scope, locals)


# `pyodide.code` imports these, which no page uses.
CodeRunner = eval_code_async = find_imports = should_quiet = None
