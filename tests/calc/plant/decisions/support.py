"""`couplings batch` at a few milliseconds a call: `make mutants` runs these tests very often."""

import io
import json
import re
import shlex
from contextlib import ExitStack, redirect_stdout
from copy import copy
from functools import cache
from html import unescape
from pathlib import Path
from tempfile import NamedTemporaryFile
from typing import NamedTuple
from unittest.mock import patch

import pytest

import calc
from calc.cli import parse_arguments
from calc.text.translator import language
from tests.support import CATALOGUE

PUMP = {"tag": "P-1", "machine": "Centrifugal pump", "power": 15, "speed": 1460, "shaft1": 42}


@cache
def _arguments(flags):
    return parse_arguments(["batch", "-", *map(str, flags)])


def _bytes(content):
    return content.encode() if isinstance(content, str) else content


def report(content, *flags, prices=None):
    """What `couplings batch -` prints for a list or a job, with the content of a price list."""
    arguments = copy(_arguments(flags))
    given = io.TextIOWrapper(io.BytesIO(_bytes(content)))
    with ExitStack() as stack:
        if prices:
            arguments.prices = stack.enter_context(NamedTemporaryFile()).name
            Path(arguments.prices).write_bytes(_bytes(prices))
        stack.enter_context(patch("sys.stdin", given))
        output = stack.enter_context(redirect_stdout(io.StringIO()))
        arguments.run(arguments, language(arguments.lang), CATALOGUE)
    return output.getvalue()


def sized(content, *flags, prices=None):
    return json.loads(report(content, "--brief", *flags, prices=prices))


def listed(*rows):
    """A list of drives, each given by how it differs from `PUMP`. None is an empty cell.

    A key in lower case is a role, such as `power` or `power:hp`. Its heading settles that role as
    an export's does, so that nothing rests on how columns are chosen. Another key is a heading.
    """
    rows = [PUMP | {"tag": f"P-{number}"} | row for number, row in enumerate(rows, 1)]
    keys = [*dict.fromkeys(key for row in rows for key in row if row[key] is not None)]
    headings = [f"x [={key}]" if key[0].islower() else key for key in keys]
    lines = [["" if row.get(key) is None else str(row[key]) for key in keys] for row in rows]
    return "\n".join(map(";".join, [headings, *lines]))


# Words of each note that a row may get.
NOTES = {
    "installed-side": "checked as the motor’s",
    "marking": "The Ex marking",
    "motor-speed": "times the ratio",
    "motor-torque": "follows from the gearbox’s output torque",
    "other-speed": "only the motor’s side is sized",
    "output-only": "Only the gearbox’s output speed",
    "ratio": "A gearbox of ratio",
    "sixty-by-frame": "60 Hz, since the list has NEMA",
    "sixty-by-voltage": "60 Hz, since the supply",
    "titled": "taken from the title",
}


class Case(NamedTuple):
    """A row, and all that it must be read as."""

    # How its cells differ from `PUMP`, as `listed` takes them.
    cells: dict
    # The same drive as one would type it in the calculator, again as it differs from `PUMP`.
    # None for a row that is not sized.
    typed: dict | None = {}
    # Words of each warning, and of the error. "power: words" must also name the power's cell,
    # and {power} in the words stands for that cell's name.
    warnings: list[str] = []
    error: str = ""
    notes: str = ""
    flags: str = ""
    quantity: int = 1

    def __str__(self):
        return " ".join([*(f"{key}={cell}" for key, cell in self.cells.items()), self.flags])


def assert_read_as(case):
    content = listed(case.cells)
    (row,) = sized(content, *shlex.split(case.flags))["rows"]
    assert row["quantity"] == case.quantity
    _assert_said(row["warnings"], case.warnings, content)
    _assert_said([*filter(None, [row["error"]])], [*filter(None, [case.error])], content)
    if case.typed is None:
        assert (row["duty"], row["picked"]) == (None, None)
        return
    assert row["duty"] == duty_of(case.typed)
    assumed = " ".join(text for one in row["results"] for text in one.get("assumptions", ()))
    assert {name for name, words in NOTES.items() if words in assumed} == {*case.notes.split()}
    # A doubt keeps a drive from `fits`; a remark, marked "~", does not.
    if any(not words.startswith("~") for words in case.warnings):
        assert row["picked_verdict"] != "fits"


def duty_of(typed):
    fields = {name: value for name, value in (PUMP | typed).items() if value is not None}
    del fields["tag"]
    duty = calc.Duty.parse(fields).to_dict()
    return {name: pytest.approx(v, rel=1e-3) if type(v) is float else v for name, v in duty.items()}


def _assert_said(sentences, expected, content):
    headings = content.partition("\n")[0].split(";")
    cells = {
        heading.removeprefix("x [=").removesuffix("]"): f"{chr(ord('A') + at)}2"
        for at, heading in enumerate(headings)
    }
    assert len(sentences) == len(expected), sentences
    for sentence, words in zip(sentences, expected, strict=True):
        key, _, words = words.removeprefix("~").rpartition(": ")
        assert words.format_map(cells) in sentence, sentence
        assert sentence.startswith(f"Cell {cells[key]} ") if key else "Cell" not in sentence, (
            sentence
        )


def cases(*every):
    """Run a test for each `Case`."""
    return pytest.mark.parametrize("case", every, ids=str)


def rows_of(page):
    """The rows of the list page's job, as `batch` gives them."""
    return sized(page.file())["rows"]


def cells_of(html):
    """The text of each cell, for each row of the tables in some HTML."""
    rows = re.findall("<tr.*?</tr>", html, re.S)
    cells = (re.findall("<t[dh][ >].*?</t[dh]>", row, re.S) for row in rows)
    return [[" ".join(unescape(re.sub("<.*?>", " ", c)).split()) for c in row] for row in cells]
