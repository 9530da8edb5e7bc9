"""A job as one JSON file. Its format is described in the manual's page on jobs."""

import json
from collections.abc import Mapping
from typing import Any, NamedTuple

from calc.sheets import limits
from calc.sheets.text_files import USUAL_ENCODINGS, decode
from calc.sizing.checks.verdict import VERDICTS, Verdict
from calc.sizing.duty.fields import FIELDS
from calc.text.errors import InputError
from calc.tools.plant.jobs.answers import COLUMN_AT, FLAGS, Answers, read_column_at
from calc.tools.plant.jobs.job import Edit, Job
from calc.tools.plant.jobs.picks import Pick
from calc.tools.plant.jobs.saved_list import JsonObject, list_data, of_type, read_list_data, require
from calc.tools.plant.jobs.sizing import SizedJob
from calc.tools.plant.jobs.terms import TYPED_TERMS, Terms, read_rule, with_terms
from calc.tools.plant.lists.drive_list import DriveList
from calc.tools.plant.lists.roles import ROLES
from calc.tools.plant.lists.rows.edits import EDITABLE
from calc.version import __version__

KIND, FORMAT = "couplings-job", 1
# A list at its limits takes more room as JSON than in its own file.
MOST_BYTES = limits.MOST_UNPACKED_BYTES
# How much of a file `is_job` looks at.
_START_BYTES = 4000
# Each coupling's designation and verdict, the motor's first. Empty for a drive that is not sized.
# A special version follows the designation, as in "AFC 10/75+brake-drum".
VARIANT_JOINT = "+"
SavedPicks = tuple[tuple[str, Verdict], ...]


class SavedJob(NamedTuple):
    job: Job
    # What each drive was given when the job was saved, by key.
    picks: Mapping[int, SavedPicks] = {}


def saved_picks(picks: list[Pick]) -> SavedPicks:
    return tuple([(VARIANT_JOINT.join((p.designation, *p.variants)), p.verdict) for p in picks])


def picks_to_save(sized: SizedJob[Any]) -> dict[int, SavedPicks]:
    return {key: saved_picks(row.picks) for key, row in sized.rows.items()}


def changed_since(saved: Mapping[int, SavedPicks], sized: SizedJob[Any]) -> dict[int, SavedPicks]:
    """The saved picks of each drive that now gets others, or that is no longer or newly read."""
    now = picks_to_save(sized) if saved else {}
    keys = sorted({*saved, *now})
    return {key: saved.get(key, ()) for key in keys if saved.get(key, ()) != now.get(key, ())}


def is_job(content: bytes) -> bool:
    """Whether a file starts as a JSON object does, or has a job's keys after a damaged start."""
    # Without byte-order marks, blanks, and the zero bytes of UTF-16.
    start = content[:_START_BYTES].translate(None, b"\0\xef\xbb\xbf\xfe\xff \t\r\n")
    has_keys = any(key in start for key in (b'"fewest_sizes":', b'"cells":['))
    return start.startswith(b'{"') or start == b"{" or has_keys


def list_json(drives: DriveList) -> str:
    return _json(list_data(drives))


def write_job(job: Job, picks: Mapping[int, SavedPicks], listed: str = "") -> bytes:
    """Write a job's file. `listed` is its `list_json`, for a caller that saves again and again."""
    parts = {
        "kind": KIND,
        "format": FORMAT,
        "release": __version__,
        "name": job.name,
        "defaults": job.defaults,
        "answers": [{"about": about, "flags": flags} for about, flags in job.answers.items()],
        "series": job.series,
        "fewest_sizes": job.fewest_sizes,
        "spares": job.spares._asdict(),
        "terms": job.terms._asdict(),
        "added": job.added,
        "edits": {
            key: {name: value for name, value in job.edits[key]._asdict().items() if value}
            for key in sorted(job.edits)
        },
        "picks": picks,
    }
    texts = {name: _json(part) for name, part in parts.items()}
    texts["list"] = listed or list_json(job.drives)
    body = ",\n".join(f'"{name}": {text}' for name, text in texts.items())
    return f"{{\n{body}\n}}\n".encode(errors="replace")


def _json(data: object) -> str:
    return json.dumps(data, ensure_ascii=False, separators=(",", ":"))


def read_job(content: bytes) -> SavedJob:
    """Read a job's file. Raises `InputError` if it is damaged, or from a later release."""
    if len(content) > MOST_BYTES:
        raise limits.refusal("error.file-size", most=MOST_BYTES // limits.MEGABYTE)
    try:
        data = of_type(dict, json.loads(decode(content, USUAL_ENCODINGS)))
        if data.get("kind") != KIND:
            raise limits.refusal("job.not-a-job")
        if of_type(int, data["format"]) > FORMAT:
            raise limits.refusal("job.newer", format=str(data["format"]), known=FORMAT)
        require(data["format"] == FORMAT)
        return _saved(data)
    except (ValueError, LookupError, TypeError, AttributeError, OverflowError, RecursionError) as e:
        if isinstance(e, InputError) and not e.field:
            raise
        raise limits.refusal("job.damaged") from e


def _saved(data: JsonObject) -> SavedJob:
    drives, added = read_list_data(data["list"]), of_type(int, data["added"])
    require(0 <= added <= limits.MOST_ROWS)
    terms = Terms(with_spares=of_type(bool, data["terms"]["with_spares"]))
    job = Job(
        drives,
        name=of_type(str, data["name"]),
        defaults=_texts(data["defaults"], FIELDS),
        answers=_answers(data["answers"], drives),
        series=of_type(str, data["series"]),
        added=added,
        edits={int(key): _edit(edit) for key, edit in data["edits"].items()},
        fewest_sizes=of_type(bool, data["fewest_sizes"]),
        spares=read_rule(str(data["spares"]["per"]), str(data["spares"]["least"])),
        terms=with_terms(terms, {name: data["terms"][name] for name in TYPED_TERMS}),
    )
    picks = {int(key): _picks(saved) for key, saved in data["picks"].items()}
    keys = range(job.added_keys.stop)
    require(all(key in keys for key in (*job.edits, *picks)))
    return SavedJob(job, picks)


def _texts(data: Any, names: Any) -> dict[str, str]:
    require(all(name in names for name in data))
    return {name: of_type(str, text) for name, text in data.items()}


def _answers(data: object, drives: DriveList) -> Answers:
    answers = {of_type(str, a["about"]): _texts(a["flags"], FLAGS) for a in of_type(list, data)}
    for flags in answers.values():
        if COLUMN_AT in flags:
            table, at, column = read_column_at(flags[COLUMN_AT])
            require(table >= 0 and 0 <= at < drives.tables[table].width)
            require(column.role in ("", *ROLES))
    return answers


def _edit(data: JsonObject) -> Edit:
    return Edit(
        values=_texts(data.get("values", {}), EDITABLE),
        pick=of_type(str, data.get("pick", "")),
        low_speed_pick=of_type(str, data.get("low_speed_pick", "")),
        left_out=of_type(bool, data.get("left_out", False)),
    )


def _picks(data: object) -> SavedPicks:
    picks = tuple((of_type(str, name), verdict) for name, verdict in of_type(list, data))
    require(all(verdict in VERDICTS for _, verdict in picks))
    return picks
