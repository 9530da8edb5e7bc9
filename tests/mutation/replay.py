"""Telling quickly which tests a mutant could fail.

A test cannot catch a mutant of a pure function that gives the same result for each of the test's
calls, and repeating those calls is far quicker than running the test. A wrong guess here can only
report a survivor too many: a mutant is caught only by a test that fails.
"""

import inspect
import sys
from collections import defaultdict
from contextlib import contextmanager, redirect_stdout
from io import StringIO

from tests.mutation.mutants import function_of


class Calls:
    """Each test's calls of the functions that some mutants change, with their results."""

    def __init__(self, mutants):
        self._functions = {(m.path, m.function): function_of(m) for m in mutants if m.is_pure}
        self._names = {id(function.__code__): name for name, function in self._functions.items()}
        self._made = defaultdict(list)

    @contextmanager
    def recording(self, test):
        begun = []

        def note(frame, event, result):
            if (name := self._names.get(id(frame.f_code))) is None:
                return
            if event == "call":
                begun.append(_arguments_of(frame))
            elif event == "return":
                self._made[name, test].append((*begun.pop(), result))

        sys.setprofile(note if self._names else None)
        try:
            yield
        finally:
            sys.setprofile(None)

    def may_differ(self, mutant, test):
        """Whether the test may notice the mutant, which must be in place."""
        name = mutant.path, mutant.function
        if not (mutant.is_pure and name in self._functions):
            return True
        function, calls = self._functions[name], self._made[name, test]
        try:
            # An argument may be a function that prints.
            with redirect_stdout(StringIO()):
                return any(function(*given, **named) != result for given, named, result in calls)
        except Exception:
            return True


def _arguments_of(frame):
    """The positional and the named arguments of a call that has just begun."""
    names, starred, double_starred, values = inspect.getargvalues(frame)
    count = frame.f_code.co_argcount
    given = [*(values[name] for name in names[:count]), *values.get(starred, ())]
    return given, {name: values[name] for name in names[count:]} | values.get(double_starred, {})
