"""The shafts and torques that rule a size out at sight, so that its checks can be spared."""

from functools import lru_cache

from calc.sizing.catalogue.model import Row, Series
from calc.sizing.methods import METHODS

# A demand this near to a bound is left to the size's own checks, which allow for rounding.
_SLACK = 1.001


@lru_cache(maxsize=64)
def size_bounds(series: Series) -> list[tuple[Row, float, float, float]]:
    """Each size with the shaft and the torques outside which it need not be tried."""
    method = METHODS[series.method]
    return [
        (
            size,
            method.widest_bore(series, size) * _SLACK,
            method.least_torque(series, size) / _SLACK,
            method.most_torque(series, size) * _SLACK,
        )
        for size in series.table.rows.values()
    ]
