"""Long tasks that a page can run in slices."""

from collections.abc import Generator
from typing import TypeVar

Outcome = TypeVar("Outcome")
# A long task yields its count of rows so far, so that a page can show progress and cancel it.
Task = Generator[int, None, Outcome]


def finish(task: Task[Outcome]) -> Outcome:
    """Run a task to its end, and give its outcome."""
    while True:
        try:
            next(task)
        except StopIteration as stop:
            outcome: Outcome = stop.value
            return outcome
