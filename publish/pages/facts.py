"""What decides the choice of a series: figures from its tables, words from its maker's text."""

from collections.abc import Callable, Sequence
from functools import partial

from calc.sizing.catalogue.model import Row, Series
from calc.sizing.checks.kinds import MISALIGNMENTS
from calc.sizing.checks.working import mm
from calc.sizing.methods import METHODS, rating_of
from calc.text.message import Quantity
from calc.text.translator import Language


def only_proved(size: Row, figure: str) -> bool:
    """Whether the size's bore or speed is merely one that the catalogue shows it to take."""
    return f"{figure}_max" not in size and f"{figure}_proved" in size.text


def known_bore(series: Series, size: Row) -> float | None:
    rating = rating_of(series, size)
    return rating.bore_max or rating.bore_proved


def _sizes(series: Series) -> list[Row]:
    return list(series.table.rows.values())


def _span(values: Sequence[float], unit: str, say: Language) -> str:
    """From the least to the greatest, in words."""
    low, high = Quantity(min(values), unit), Quantity(max(values), unit)
    digits = 3 if unit == "Nm" else 4
    first, last = say.number(say.convert(low).value, digits), say.quantity(high, digits)
    return last if low == high else say("fact.range", low=first, high=last)


def _use(series: Series, say: Language) -> str:
    if series.table.is_added:
        return str(series.spec.get("use", {}).get(say.code, ""))
    return say(f"use.{series.id}")


def _count(series: Series, say: Language) -> str:
    keys = list(series.table.rows)
    return say("fact.count", count=len(keys), first=keys[0], last=keys[-1])


def _torque(series: Series, say: Language) -> str:
    sizes = _sizes(series)
    lowest_settings = [size["torque_min"] for size in sizes if "torque_min" in size]
    span = _span([rating_of(series, size).torque for size in sizes] + lowest_settings, "Nm", say)
    if "torque_min" in series.table.columns:
        return say("fact.release", range=span)
    return say("fact.partial", range=span) if METHODS[series.method].partial_list else span


def _bore(series: Series, say: Language) -> str:
    sizes = _sizes(series)
    bores = [bore for size in sizes if (bore := known_bore(series, size))]
    if not bores:
        return say("fact.flanged")
    largest = mm(max(bores))
    if any(only_proved(size, "bore") for size in sizes):
        return say("fact.proved", value=largest)
    if "d1" not in sizes[0]:
        return say("fact.up-to", value=largest)
    if "bore_max" not in sizes[0]:
        return say("fact.exact", range=_span(bores, "mm", say))
    hub = mm(max(size["bore_max"] for size in sizes))
    return say("fact.two-bores", range=_span(bores, "mm", say), value=hub)


def _speed(series: Series, say: Language) -> str:
    sizes = _sizes(series)
    ratings = (rating_of(series, size) for size in sizes)
    speeds = [speed for rating in ratings if (speed := rating.speed_max or rating.speed_proved)]
    if not speeds:
        return ""
    if any(only_proved(size, "speed") for size in sizes):
        return say("fact.proved", value=Quantity(max(speeds), "rpm"))
    span = _span(speeds, "rpm", say)
    if "element" in series.spec:
        return say("fact.element-speed", range=span)
    return say("fact.by-size" if "speed_max" in sizes[0] else "fact.table-speed", range=span)


def _temperature(series: Series, say: Language) -> str:
    return _span(series.spec["temperature"], "°C", say) if "temperature" in series.spec else ""


def _misalignment(series: Series, say: Language) -> str:
    if "angle" in series.spec:
        return say("fact.half-angle", angle=Quantity(series.spec["angle"], "°"))
    if "angle" in series.limits:
        return say("fact.loaded-angle", angle=Quantity(series.limits["angle"], "°"))
    if "offsets" in series.spec:
        table = series.tables[series.spec["offsets"]]
        offsets = [row[size] for row in table.rows.values() for size in table.grid if size in row]
        span = _span(offsets, "mm", say)
        return say("fact.instructed", range=span, document=table.spec["document"])
    tables = [series.table, *(series.tables[name] for name in series.spec.get("companions", ()))]
    spans = [
        say(f"fact.{name}", range=_span(values, table.units[name], say))
        for table in tables
        for name in MISALIGNMENTS
        if (values := [row[name] for row in table.rows.values() if name in row])
    ]
    return ". ".join(spans) and say("fact.by-size", range=". ".join(spans))


def _trait(name: str, series: Series, say: Language) -> str:
    trait = series.spec["traits"].get(name)
    return say(f"trait.{trait}") if trait else ""


_FACTS: dict[str, Callable[[Series, Language], str]] = {
    "use": _use,
    "sizes": _count,
    "torque": _torque,
    "bore": _bore,
    "speed": _speed,
    "elasticity": partial(_trait, "elasticity"),
    "lubricant": partial(_trait, "lubricant"),
    "temperature": _temperature,
    "misalignment": _misalignment,
    "spacer": partial(_trait, "spacer"),
    "overload": partial(_trait, "overload"),
}
FACTS = tuple(_FACTS)


def fact(name: str, series: Series, say: Language) -> str:
    """One fact of a series in words; empty where the source is silent."""
    return _FACTS[name](series, say)
