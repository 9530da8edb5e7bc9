"""The rewriting of modules for the browser changes no behaviour."""

import copy
import sys

import pytest

from publish.tools.lean import lean, lean_core, without_lines
from publish.tools.stand_ins import plain_code, records

SOURCE = b'''
from typing import NamedTuple

class Hub(NamedTuple):
    """A hub."""

    bore: float
    keys: int = 1

    @property
    def radius(self) -> float:
        return self.bore / 2
'''


@pytest.fixture(params=[lean, lean_core])
def hub_class(request, monkeypatch):
    monkeypatch.setitem(sys.modules, "_records", records)
    names = {"__name__": __name__}
    exec(without_lines(compile(request.param(SOURCE), "hub.py", "exec")), names)
    return names["Hub"]


def test_a_record_behaves_as_a_named_tuple(hub_class):
    hub = hub_class(bore=40)
    assert (hub, hub.bore, hub.keys, hub.radius) == ((40, 1), 40, 1, 20)
    assert hub._replace(keys=2)._asdict() == {"bore": 40, "keys": 2}
    assert copy.copy(hub_class._make([50, 2])).radius == 25
    assert hub._fields == ("bore", "keys")


def test_a_record_refuses_what_a_named_tuple_does(hub_class):
    with pytest.raises(TypeError):
        hub_class()
    with pytest.raises((TypeError, ValueError), match="bores"):
        hub_class(40)._replace(bores=2)
    with pytest.raises(AttributeError):
        hub_class(40).bore = 41


def test_docstrings_and_annotations_are_dropped():
    assert b"A hub" not in lean(SOURCE)
    assert b"float" not in lean_core(SOURCE)


def test_plain_code_runs_a_script_and_gives_the_value_of_a_single_line():
    scope = {}
    assert plain_code.eval_code("bore = 40\nif bore:\n    bore += 2", scope) is None
    assert plain_code.eval_code("import math; math.floor(bore / 5)", scope) == 8
    assert plain_code.eval_code("{}") == {}
