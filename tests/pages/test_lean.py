"""What the build changes in the browser's Python."""

import marshal

import pytest

from publish.tools.lean import bytecode
from publish.tools.stand_ins import plain_code, plain_traceback

SOURCE = b'''"""Hubs."""
from typing import NamedTuple

class Hub(NamedTuple):
    """A hub."""
    bore: float
    keys: int = 1

    # A share of the bore.
    def radius(self, per: int) -> float:
        return self.bore / per
'''


@pytest.fixture
def hub_class():
    scope = {}
    exec(marshal.loads(bytecode(SOURCE, "hubs.py")[16:]), scope)
    return scope["Hub"]


def test_a_record_is_the_named_tuple_that_its_source_declares(hub_class):
    assert repr(hub_class(40)._replace(keys=2)) == "Hub(bore=40, keys=2)"
    assert hub_class(40).radius(2) == 20


def test_docstrings_and_the_annotations_of_functions_are_dropped(hub_class):
    assert b"A hub" in bytecode(SOURCE, "hubs.py", lean=False)
    assert b"A hub" not in bytecode(SOURCE, "hubs.py")
    assert hub_class.radius.__annotations__ == {}


def test_a_crash_names_its_line_in_the_source(hub_class):
    with pytest.raises(ZeroDivisionError) as crash:
        hub_class(40).radius(0)
    lines = plain_traceback.format_exception(crash.type, crash.value, crash.tb)
    assert lines[-2] == "  hubs.py, line 11, in Hub.radius\n"


def test_plain_code_runs_a_script_and_gives_the_value_of_a_single_line():
    scope = {}
    assert plain_code.eval_code("bore = 40\nif bore:\n    bore += 2", scope) is None
    assert plain_code.eval_code("import math; math.floor(bore / 5)", scope) == 8
    assert plain_code.eval_code("{}") == {}
