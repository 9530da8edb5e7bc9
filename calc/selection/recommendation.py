"""The order in which results are offered."""

from calc.selection.result import Result
from calc.selection.verdict import VERDICTS


def rank(result: Result) -> tuple[int, bool, float]:
    """By verdict, then compactness. A size of unknown diameter comes after those known."""
    return VERDICTS.index(result.verdict), result.size is None, result.diameter or float("inf")
