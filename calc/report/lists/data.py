"""A sized list as plain data, for `--json`."""

import shlex

from calc.language.translator import Language
from calc.lists.questions import Answer, Question
from calc.lists.sizing import SizedRow
from calc.lists.tables.skipped import Skipped
from calc.report.audit_data import audit_data
from calc.report.data import Data, selection_data


def row_data(row: SizedRow, say: Language) -> Data:
    drive, selection, audit = row
    data: Data = {
        "row": drive.row.line.number,
        "sheet": drive.row.line.sheet or None,
        "tag": drive.tag or None,
        "description": drive.description or None,
        "quantity": drive.quantity,
        "error": " ".join(map(say.text, drive.errors)) or None,
        "warnings": [say.text(warning) for warning in drive.warnings],
        "duty": None,
        "recommended": None,
        "results": [],
    }
    if selection:
        data |= selection_data(selection, say)
        del data["format"]
    if audit:
        data["installed"] = audit_data(audit, say)
    return data


def skipped_data(skipped: Skipped, say: Language) -> Data:
    line, why = skipped
    return {
        "row": line.number,
        "sheet": line.sheet or None,
        "text": skipped.text,
        "kind": why,
        "reason": say(f"skipped.{why}"),
    }


def question_data(question: Question, row_count: int, say: Language) -> Data:
    return {
        "kind": question.kind,
        "subject": question.subject,
        "text": say.text(question.text),
        "row_count": row_count,
        "answers": [
            {
                "text": say.text(answer.label),
                "flag": as_flag(answer),
                "arguments": [f"--{answer.flag}", answer.value],
            }
            for answer in question.answers
        ],
    }


def as_flag(answer: Answer) -> str:
    """Write an answer as a flag to paste; in double quotes, which Windows takes, if they do."""
    value = answer.value
    plain = not set(value) & set('"$`\\!%')
    quoted = shlex.quote(value)
    return (
        f'--{answer.flag} "{value}"' if plain and quoted != value else f"--{answer.flag} {quoted}"
    )
