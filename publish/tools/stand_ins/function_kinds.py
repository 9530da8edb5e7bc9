"""Takes the place of `inspect`, with the few tests that Pyodide and the workbook readers use."""

from types import FunctionType, GeneratorType

_COROUTINE_FLAG = 0x80


def isclass(thing: object) -> bool:
    return isinstance(thing, type)


def isfunction(thing: object) -> bool:
    return isinstance(thing, FunctionType)


def isgenerator(thing: object) -> bool:
    return isinstance(thing, GeneratorType)


def iscoroutinefunction(thing: object) -> bool:
    return isinstance(thing, FunctionType) and bool(thing.__code__.co_flags & _COROUTINE_FLAG)


# `pyodide.code` imports these for `relaxed_call`, which no page uses.
Parameter = Signature = signature = None
