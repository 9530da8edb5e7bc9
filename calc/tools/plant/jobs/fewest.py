"""The fewest sizes of one series that serve a set of couplings."""

from collections.abc import Mapping

from calc.tools.plant.jobs.picks import MOST_STEPS

# A coupling's own position in its series, and the steps up that are open to it, in order.
Reach = tuple[int, tuple[int, ...]]
# Which of the sizes from one position upwards are stocked, as far as any coupling there can see.
_Window = tuple[bool, ...]
# The count of sizes, the steps that all couplings move, and the sizes' positions.
_Plan = tuple[int, int, tuple[int, ...]]


def fewest_sizes(counts: Mapping[Reach, int]) -> dict[Reach, int]:
    """Give each reach its step, for the fewest sizes and then the least moving up.

    It is exact: going down the series, only the best plan for each window needs keeping.

    >>> fewest_sizes({(0, (0, 1, 2)): 1, (2, (0, 1)): 4, (3, (0,)): 1})
    {(0, (0, 1, 2)): 2, (2, (0, 1)): 0, (3, (0,)): 0}
    """
    plans: dict[_Window, _Plan] = {(False,) * MOST_STEPS: (0, 0, ())}
    top = max((position + steps[-1] for position, steps in counts), default=-1)
    for position in range(top, -1, -1):
        here = [(steps, count) for (at, steps), count in counts.items() if at == position]
        following: dict[_Window, _Plan] = {}
        for above, (sizes, moved, stocked) in plans.items():
            for stock in (False, True):
                window = (stock, *above)
                if all(any(window[step] for step in steps) for steps, _ in here):
                    up = sum(count * next(s for s in steps if window[s]) for steps, count in here)
                    plan = sizes + stock, moved + up, (position,) * stock + stocked
                    following[window[:-1]] = min(plan, following.get(window[:-1], plan))
        plans = following
    stocked = min(plans.values())[2]
    return {(at, steps): next(s for s in steps if at + s in stocked) for at, steps in counts}
