"""The drives that get another pick now than when their job was saved."""

from collections.abc import Mapping
from typing import NamedTuple

from calc.text.translator import Language
from calc.tools.plant.jobs.records import Record
from calc.tools.plant.results.summary import Summary

CHANGE_HEADINGS = ("list.tag", "job.when-saved", "job.now")


class Change(NamedTuple):
    name: str
    was: str
    now: str


def changes_of(changed: Mapping[int, Record], summary: Summary) -> list[Change]:
    say, rows = summary.say, summary.sized.rows
    lines = [line for table in summary.job.drives.tables for line in table.lines] if changed else []
    changes = []
    for key, was in changed.items():
        if key in rows:
            now = tuple((one.designation, one.verdict) for one in rows[key].couplings)
            changes.append(Change(summary.name(rows[key].kept), _text(was, say), _text(now, say)))
        elif key < len(lines):
            name = say("list.row-number", row=summary.place(lines[key]))
            changes.append(Change(name, _text(was, say), say("list.skipped")))
    return changes


def _text(record: Record, say: Language) -> str:
    texts = (f"{name or '–'} ({say(f'verdict.{verdict}')})" for name, verdict in record)
    return " + ".join(texts) or say("job.not-sized")
