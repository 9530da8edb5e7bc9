"""A pytest plugin that collects the tests once, then tries each mutant on those that reach it.

`mutmut run` starts a pytest session for each mutant, which is too slow for thousands of them.
"""

import signal
import time
from collections import Counter, defaultdict
from functools import partial
from pathlib import Path

import coverage
import pytest
from hypothesis import is_hypothesis_test

from tests.mutation.mutants import in_place, module_of
from tests.mutation.replay import Calls

# Seconds of processor time that a mutant may take, beyond twice what its tests take without it.
SPARE_SECONDS = 2


class Timeout(BaseException):
    """Not an `Exception`, so that it does not pass for a failed test."""


def _time_out(*_):
    raise Timeout


def _plain_tests(items):
    """Each test as a call, by its name. One that needs a fixture or draws at random is left out."""
    given = {item: item.callspec.params if hasattr(item, "callspec") else {} for item in items}
    return {
        item.nodeid: partial(item.obj, **values)
        for item, values in given.items()
        if set(item.fixturenames) <= values.keys() and not is_hypothesis_test(item.obj)
    }


class Runner:
    """Leaves in `outcomes` each mutant's status, and the test that caught it."""

    def __init__(self, mutants, earlier, group):
        self.mutants, self.earlier, self.outcomes = mutants, earlier, {}
        self.modules = [module_of(file.as_posix()) for file in group.files()]
        self.calls = Calls(mutants if group.replays else [])
        self.paths = sorted({mutant.path for mutant in mutants})
        self.seconds, self.catches = {}, defaultdict(Counter)

    def pytest_runtestloop(self, session):
        if session.testsfailed:
            pytest.exit("The tests could not be collected.", 2)
        for path in self.paths:
            if not Path(module_of(path).__file__).samefile(path):
                pytest.exit(f"The tests import another copy of {path}.", 2)
        self.tests = _plain_tests(session.items)
        self.caches = {
            v for m in self.modules for v in vars(m).values() if hasattr(v, "cache_clear")
        }
        reaching = self._tests_by_line()
        signal.signal(signal.SIGVTALRM, _time_out)
        outcomes = {}
        for done, mutant in enumerate(self.mutants, 1):
            tests = {test for line in mutant.statement for test in reaching[mutant.path, line]}
            outcomes[mutant.id] = self._try(mutant, self._likeliest_first(mutant, tests))
            if done % 500 == 0:
                print(f"{done} of {len(self.mutants)} mutants tried", flush=True)
        # A mutant that left damage behind would have made the later ones look caught.
        for test in self.tests:
            self._require_pass(test)
        self.outcomes = outcomes
        return True

    def _clear_caches(self):
        """A cached value would hide both a mutant and the lines that a test rests on."""
        for cached in self.caches:
            cached.cache_clear()

    def _passes(self, test):
        try:
            self.tests[test]()
        except (Exception, pytest.fail.Exception):
            return False
        return True

    def _require_pass(self, test):
        self._clear_caches()
        if not self._passes(test):
            pytest.exit(f"{test} fails with no mutant.", 2)

    def _tests_by_line(self):
        """Run every test on the code as it is, and note which lines it runs."""
        meter = coverage.Coverage(data_file=None, include=self.paths, config_file=False)
        with meter.collect():
            for test in self.tests:
                meter.switch_context(test)
                start = time.process_time()
                with self.calls.recording(test):
                    self._require_pass(test)
                self.seconds[test] = time.process_time() - start
        data, tests = meter.get_data(), defaultdict(list)
        for path in self.paths:
            for line, names in data.contexts_by_lineno(str(Path(path).resolve())).items():
                tests[path, line] = names
        return tests

    def _likeliest_first(self, mutant, tests):
        last = self.earlier.get(mutant.id, (None, None))[1]
        near = self.catches[mutant.path, mutant.function]
        return sorted(tests, key=lambda t: (t != last, -near.get(t, 0), self.seconds[t]))

    def _try(self, mutant, tests):
        if not tests:
            return "no test", None
        self._clear_caches()
        signal.setitimer(
            signal.ITIMER_VIRTUAL, SPARE_SECONDS + 2 * sum(map(self.seconds.get, tests))
        )
        try:
            with in_place(mutant):
                due = (test for test in tests if self.calls.may_differ(mutant, test))
                failed = next((test for test in due if not self._passes(test)), None)
        except Timeout:
            return "timeout", None
        finally:
            signal.setitimer(signal.ITIMER_VIRTUAL, 0)
        if failed is None:
            return "survived", None
        self.catches[mutant.path, mutant.function][failed] += 1
        return "caught", failed
