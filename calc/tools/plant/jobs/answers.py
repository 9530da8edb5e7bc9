"""A job's answers to the reader's questions. Each is held as the flags that `batch` takes."""

from collections.abc import Mapping
from typing import cast

from calc.tools.plant.lists.columns.corrections import correct_column, settle, split_pair
from calc.tools.plant.lists.drive_list import DriveList
from calc.tools.plant.lists.inquiry import Replies
from calc.tools.plant.lists.roles import Column, Role

# Each answer's flags, by what it is about. Of two that disagree, the later counts.
Answers = Mapping[str, Mapping[str, str]]
# Names one column of one table, as `0:3=power:CV`, where `column` names a heading of any.
COLUMN_AT = "column-at"
FLAGS = (COLUMN_AT, *"column alias poles frequency poles-of not-a-drive leave-open".split())


def answered(answers: Answers, about: str, flags: Mapping[str, str]) -> Answers:
    """Add an answer, as the last. With no flags, withdraw it."""
    others = {key: said for key, said in answers.items() if key != about}
    return others | {about: flags} if flags else others


def with_column(answers: Answers, table: int, at: int, column: Column) -> Answers:
    return answered(answers, f"{COLUMN_AT}:{table}:{at}", {COLUMN_AT: f"{table}:{at}={column}"})


def read_column_at(text: str) -> tuple[int, int, Column]:
    """Read `0:3=power:CV` as a table's number, a column's position, and its role and unit."""
    place, reading = split_pair(COLUMN_AT, text)
    (table, at), (role, _, unit) = map(int, place.split(":")), reading.partition(":")
    return table, at, Column(cast("Role", role), unit)


def corrected(drives: DriveList, answers: Answers) -> DriveList:
    """The list with its columns read as the answers say."""
    for flags in answers.values():
        if "column" in flags:
            drives = correct_column(drives, flags["column"])
        if COLUMN_AT in flags:
            drives = settle(drives, *read_column_at(flags[COLUMN_AT]))
    return drives


def defaults_in(answers: Answers) -> dict[str, str]:
    """The answers that fill empty cells, as defaults do."""
    return {name: text for name in ("poles", "frequency") for text in _said(answers, name)}


def replies_in(answers: Answers) -> Replies:
    return Replies(
        dict(split_pair("alias", text) for text in _said(answers, "alias")),
        dict(split_pair("poles-of", text) for text in _said(answers, "poles-of")),
        _said(answers, "not-a-drive"),
        _said(answers, "leave-open"),
    )


def _said(answers: Answers, flag: str) -> list[str]:
    return [flags[flag] for flags in answers.values() if flag in flags]
