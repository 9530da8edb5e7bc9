"""The mutants that mutmut makes of a file, and how to put one in place of the loaded code."""

import ast
import inspect
import re
from collections import Counter
from contextlib import contextmanager
from functools import cache, cached_property
from importlib import import_module
from itertools import accumulate
from typing import NamedTuple

from libcst import matchers
from libcst.metadata import MetadataWrapper
from libcst.metadata import WhitespaceInclusivePositionProvider as Positions
from mutmut.mutation.file_mutation import create_mutations

# mutmut passes over a decorated function, so it is shown the source with these as comments.
_DECORATOR = re.compile(r"^( *)@(?=property|cached_property|lru_cache|abstractmethod)", re.M)


class Mutant(NamedTuple):
    # Stays the same when other functions change.
    id: str
    path: str
    function: str
    line: int
    # The lines of the statement that it changes: only a test that runs one of them can catch it.
    statement: range
    before: str
    after: str
    # The whole function, changed.
    source: str
    # Whether it can show only in the function's result, for the arguments that it was given.
    is_pure: bool


def mutants_of(path, wording=()):
    """Every mutant inside a function or method of the file, but not in a call of `wording`."""
    source = path.read_text(encoding="utf-8")
    module, mutations, *_ = create_mutations(str(path), _DECORATOR.sub(r"\1#", source))
    positions = MetadataWrapper(module, unsafe_skip_copy=True).resolve(Positions)
    offsets = [0, *accumulate(map(len, source.splitlines(keepends=True)))]
    counts = Counter()
    statements = [node for node in ast.walk(ast.parse(source)) if isinstance(node, ast.stmt)]

    def place_of(node):
        span = positions[node]
        return [offsets[point.line - 1] + point.column for point in (span.start, span.end)]

    calls = (matchers.findall(module, matchers.Call(matchers.Name(name))) for name in wording)
    sentences = [place_of(call) for found in calls for call in found]
    for mutation in mutations:
        start, end = place_of(mutation.original_node)
        if any(first <= start and end <= last for first, last in sentences):
            continue
        line = positions[mutation.original_node].start.line
        around = [node for node in statements if node.lineno <= line <= node.end_lineno]
        own = next((node for node in around if isinstance(node, ast.FunctionDef)), None)
        if own is None or line < own.lineno:
            continue
        function = own.name if own is around[0] else f"{around[0].name}.{own.name}"
        counts[function] += 1
        after = module.code_for_node(mutation.mutated_node)
        yield Mutant(
            f"{path.as_posix()}:{function}:{counts[function]}",
            path.as_posix(),
            function,
            line,
            range(around[-1].lineno, around[-1].end_lineno + 1),
            source[start:end],
            after,
            source[offsets[own.lineno - 1] : start] + after + source[end : offsets[own.end_lineno]],
            # A change to a default is in no statement but the `def`.
            around[-1] is not own and _looks_pure(own),
        )


@cache
def _looks_pure(function):
    """Whether a function returns something, never yields, and stores nothing in an object."""
    nodes = [*ast.walk(function)]
    stores = (node for node in nodes if isinstance(getattr(node, "ctx", None), ast.Store))
    targets = (node.value if isinstance(node, ast.Subscript) else node for node in stores)
    return (
        any(isinstance(node, ast.Return) and node.value for node in nodes)
        and not any(isinstance(node, ast.Yield | ast.YieldFrom) for node in nodes)
        and not any(isinstance(target, ast.Attribute) for target in targets)
    )


def _function(namespace, name):
    """The plain function of that name, under its decorators."""
    for part in name.split("."):
        found = namespace[part]
        namespace = vars(found) if isinstance(found, type) else {}
    if isinstance(found, property):
        return found.fget
    return found.func if isinstance(found, cached_property) else inspect.unwrap(found)


def module_of(path):
    return import_module(path.removesuffix(".py").removesuffix("/__init__").replace("/", "."))


def function_of(mutant):
    """The loaded function that a mutant changes."""
    return _function(vars(module_of(mutant.path)), mutant.function)


@contextmanager
def in_place(mutant):
    """Lend the loaded function the mutant's code, so that every caller runs it."""
    names = vars(module_of(mutant.path))
    owner, copy = mutant.function.rpartition(".")[0], {**names}
    exec(f"class {owner}:\n{mutant.source}" if owner else mutant.source, copy)
    loaded, changed = function_of(mutant), _function(copy, mutant.function)
    own = {part: getattr(loaded, part) for part in ("__code__", "__defaults__", "__kwdefaults__")}
    for part in own:
        setattr(loaded, part, getattr(changed, part))
    try:
        yield
    finally:
        for part, value in own.items():
            setattr(loaded, part, value)
