"""Moving couplings up, so that a plant needs the fewest different sizes of each series."""

from collections import Counter, defaultdict
from collections.abc import Mapping

from calc.sizing.catalogue.model import Series
from calc.tools.plant.jobs.picks import Moves, PickedRow, larger

# How many sizes a coupling may move up.
MOST_STEPS = 2
# A coupling's position in its series, from the smallest size, and the steps up that it may take.
Leeway = tuple[int, tuple[int, ...]]
# Each of a drive's couplings with its series. One that is not ordered has no leeway.
RowLeeway = list[tuple[Series, Leeway | None]]
# Whether each of the next sizes up is stocked, as far as a coupling can move.
_Window = tuple[bool, ...]
# The count of sizes, the steps that all couplings move, and the sizes' positions. Least is best.
_Plan = tuple[int, int, tuple[int, ...]]


def leeway_of(row: PickedRow) -> RowLeeway:
    """Where each coupling of an unmoved drive may go. It may always stay."""
    found: RowLeeway = []
    for at, pick in enumerate(row.picks):
        leeway = None
        if pick.is_ordered:
            tried = () if pick.is_fixed else range(1, MOST_STEPS + 1)
            steps = 0, *(step for step in tried if larger(row.results[at], step))
            leeway = [*pick.series.table.rows].index(pick.size), steps
        found.append((pick.series, leeway))
    return found


def moves_of(rows: Mapping[int, tuple[RowLeeway, int]]) -> dict[int, Moves]:
    """The moves of the drives that move, by key. `rows` has each drive's leeway and quantity."""
    counts: defaultdict[Series, Counter[Leeway]] = defaultdict(Counter)
    for couplings, quantity in rows.values():
        for series, leeway in couplings:
            if leeway:
                counts[series][leeway] += quantity
    steps = {series: fewest_sizes(leeways) for series, leeways in counts.items()}
    moves = {
        key: tuple(steps[series][leeway] if leeway else 0 for series, leeway in couplings)
        for key, (couplings, _) in rows.items()
    }
    return {key: steps_up for key, steps_up in moves.items() if any(steps_up)}


def fewest_sizes(counts: Mapping[Leeway, int]) -> dict[Leeway, int]:
    """Choose a step for each leeway of one series: the fewest sizes, then the least moving up.

    `counts` says how many couplings have each leeway. The answer is exact: going down the
    series, only the best plan for each window needs keeping.

    >>> fewest_sizes({(0, (0, 1, 2)): 1, (2, (0, 1)): 4, (3, (0,)): 1})
    {(0, (0, 1, 2)): 2, (2, (0, 1)): 0, (3, (0,)): 0}
    """
    plans: dict[_Window, _Plan] = {(False,) * MOST_STEPS: (0, 0, ())}
    top = max((position + steps[-1] for position, steps in counts), default=-1)
    for position in range(top, -1, -1):
        here = [(steps, count) for (at, steps), count in counts.items() if at == position]
        following: dict[_Window, _Plan] = {}
        for above, (_, moved, stocked) in plans.items():
            for is_stocked, positions in ((False, stocked), (True, (position, *stocked))):
                window = (is_stocked, *above)
                if all(any(window[step] for step in steps) for steps, _ in here):
                    up = sum(count * next(s for s in steps if window[s]) for steps, count in here)
                    plan = len(positions), moved + up, positions
                    following[window[:-1]] = min(plan, following.get(window[:-1], plan))
        plans = following
    _, _, stocked = min(plans.values())
    return {(at, steps): next(s for s in steps if at + s in stocked) for at, steps in counts}
