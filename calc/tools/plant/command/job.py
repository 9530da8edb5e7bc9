"""The job that `couplings batch` works on: a list or a saved job, with what the flags add."""

import sys
from argparse import Namespace
from pathlib import Path
from typing import Any

from calc.sheets.tasks import finish
from calc.sizing.catalogue.model import Catalogue
from calc.text.errors import InputError, not_a_choice
from calc.text.message import Message
from calc.tools.flags import duty_flags
from calc.tools.plant.jobs.answers import Answers, answered
from calc.tools.plant.jobs.job import Job
from calc.tools.plant.jobs.saved import MOST_BYTES, SavedJob, is_job, read_job
from calc.tools.plant.jobs.sizing import sizer_of
from calc.tools.plant.jobs.spares import read_rule
from calc.tools.plant.jobs.terms import TYPED_TERMS, with_terms
from calc.tools.plant.lists.columns.corrections import split_pair
from calc.tools.plant.lists.drive_list import read_list
from calc.tools.plant.lists.roles import LOADS
from calc.tools.plant.lists.sizing import Sizer

# What each flag's answer is about, as the page's questions name it.
_SUBJECTS = {"column": "column:", "alias": "machine:", "poles-of": "speed:poles:"}


def content_of(file: str) -> bytes:
    # One byte past the limit is enough to refuse the file.
    if file == "-":
        return sys.stdin.buffer.read(MOST_BYTES + 1)
    with Path(file).open("rb") as stream:
        return stream.read(MOST_BYTES + 1)


def open_job(content: bytes, arguments: Namespace, catalogue: Catalogue) -> SavedJob:
    if arguments.series and arguments.series not in catalogue.series:
        raise not_a_choice("series", arguments.series, catalogue.series)
    if not is_job(content):
        name = Path(arguments.file).stem if arguments.file != "-" else ""
        saved = SavedJob(Job(finish(read_list(content, arguments.sheet or "")), name))
    elif arguments.sheet:
        raise InputError("sheet", Message("job.sheet-of-job"))
    else:
        saved = read_job(content)
    return saved._replace(job=_with_flags(saved.job, arguments))


def _with_flags(job: Job, arguments: Namespace) -> Job:
    def given(name: str, otherwise: object) -> Any:
        return otherwise if getattr(arguments, name) is None else getattr(arguments, name)

    terms = with_terms(
        job.terms, {name: given(name, getattr(job.terms, name)) for name in TYPED_TERMS}
    )
    per, least = given("spares_per", job.spares.per), given("spares_least", job.spares.least)
    return job._replace(
        name=given("name", job.name),
        defaults={**job.defaults, **duty_flags(arguments)},
        answers=_answers(job.answers, arguments),
        series=given("series", job.series),
        fewest_sizes=given("fewest_sizes", job.fewest_sizes),
        spares=read_rule(str(per), str(least)),
        terms=terms._replace(with_spares=given("with_spares", terms.with_spares)),
    )


def _answers(answers: Answers, arguments: Namespace) -> Answers:
    for flag in (*_SUBJECTS, "not-a-drive", "leave-open"):
        for text in getattr(arguments, flag.replace("-", "_")):
            is_pair = flag in _SUBJECTS
            about = _SUBJECTS[flag] + split_pair(flag, text)[0] if is_pair else f"{flag}:{text}"
            answers = answered(answers, about, {flag: text})
    return answers


def checked_sizer(job: Job, catalogue: Catalogue) -> Sizer:
    """Choose the columns, and refuse a list that has no load in any."""
    sizer = sizer_of(job, catalogue)
    has_load = sizer.has_load or any(layout.may_have_load for layout in sizer.sized)
    if not (has_load or job.added or job.edits) and job.defaults.keys().isdisjoint(LOADS):
        for table in sorted(job.drives.tables, key=lambda table: -len(table.lines))[:1]:
            headings = ", ".join(map(table.label, range(min(table.width, 30))))
            raise InputError("power", Message("error.no-load-column", headings=headings))
    return sizer
