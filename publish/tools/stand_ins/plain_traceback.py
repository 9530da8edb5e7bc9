"""Takes the place of `traceback`. No source is shipped, so it names each line by its number."""

import sys
from types import TracebackType


def format_exception(kind: object, error: BaseException, trace: TracebackType | None) -> list[str]:
    lines = ["Traceback (most recent call last):\n"]
    while trace:
        code = trace.tb_frame.f_code
        lines.append(f"  {code.co_filename}, line {trace.tb_lineno}, in {code.co_qualname}\n")
        trace = trace.tb_next
    return [*lines, f"{type(error).__name__}: {error}\n"]


def print_exception(kind: object, error: BaseException, trace: TracebackType | None) -> None:
    sys.stderr.writelines(format_exception(kind, error, trace))
