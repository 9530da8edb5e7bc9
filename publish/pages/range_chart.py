"""Every size's torque against its bore, on logarithmic axes. Each mark leads to its row."""

from collections.abc import Sequence
from html import escape
from math import ceil, floor, log10

from calc.present.markup import anchor
from calc.sizing.catalogue.model import Row, Series
from calc.sizing.methods import rating_of
from calc.text.message import Quantity
from calc.text.translator import Language
from publish.pages.choosing import family_of
from publish.pages.context import PageContext
from publish.pages.facts import known_bore, only_proved
from publish.pages.figures import distributor_note
from publish.pages.units import in_us_units, units_menu

_WIDTH, _HEIGHT = 440, 310
_LEFT, _RIGHT, _TOP, _BOTTOM = 68, 432, 24, 270
# The width of the lane for sizes without a bore.
_LANE = 40
# With the colours in range-charts.css, so that colour alone never tells two series apart.
_SHAPES = (
    "m-3.6 0a3.6 3.6 0 1 0 7.2 0a3.6 3.6 0 1 0-7.2 0",
    "m-3.2-3.2h6.4v6.4h-6.4z",
    "m0-4.4 4.2 7.4h-8.4z",
    "m0-4.6 4.6 4.6-4.6 4.6-4.6-4.6z",
    "m0 4.4 4.2-7.4h-8.4z",
    "m-1.5-4.3h3v2.8h2.8v3h-2.8v2.8h-3v-2.8h-2.8v-3h2.8z",
)


class _Axis:
    def __init__(self, values: Sequence[float], unit: str, start: float, end: float) -> None:
        self.low, self.high = min(values) / 1.25, max(values) * 1.25
        self.unit, self.start, self.end = unit, start, end

    def __call__(self, value: float) -> float:
        share = log10(value / self.low) / log10(self.high / self.low)
        return round(self.start + (self.end - self.start) * share, 1)

    def ticks(self, say: Language) -> list[tuple[float, str]]:
        """Round figures in the language's units: where each stands, and its text."""
        factor = say.convert(Quantity(1, self.unit)).value
        low, high = self.low * factor, self.high * factor
        steps = (1,) if high / low > 500 else (1, 2, 5) if high / low > 12 else (1, 2, 3, 5, 7)
        powers = range(floor(log10(low)), ceil(log10(high)))
        ticks = (step * 10.0**power for power in powers for step in steps)
        return [(self(tick / factor), say.number(tick)) for tick in ticks if low <= tick <= high]


def _grid(x: _Axis, y: _Axis, say: Language) -> str:
    rules = "".join(f"M{at} {_TOP}V{_BOTTOM}" for at, _ in x.ticks(say))
    rules += "".join(f"M{_LEFT} {at}H{_RIGHT}" for at, _ in y.ticks(say))
    torque_unit, bore_unit = (say.convert(Quantity(1, unit)).unit for unit in ("Nm", "mm"))
    labels = [(at, _BOTTOM + 15.0, "middle", text) for at, text in x.ticks(say)]
    labels += [(_LEFT - 5, at + 4, "end", text) for at, text in y.ticks(say)]
    labels += [
        ((x.start + x.end) / 2, _HEIGHT - 6, "middle", say("map.bore", unit=bore_unit)),
        (2, 13, "start", say("map.torque", unit=torque_unit)),
    ]
    texts = "".join(
        f'<text x="{left:.1f}" y="{top:.1f}" text-anchor="{align}">{escape(text)}</text>'
        for left, top, align, text in labels
    )
    units = "us" if say.us_units else "metric"
    return f'<g class="only-{units}" aria-hidden="true"><path class="rule" d="{rules}"/>{texts}</g>'


def _indicative_bore(series: Series, size: Row) -> float | None:
    """Where no maximum is printed, the likely one. Proved bores alone would pile up in a wall."""
    rating = rating_of(series, size)
    return None if rating.bore_max else rating.bore_indicative


def _drawn_bore(series: Series, size: Row) -> float | None:
    return _indicative_bore(series, size) or known_bore(series, size)


def _description(series: Series, size: Row, say: Language) -> str:
    figures = [say.quantity(Quantity(rating_of(series, size).torque, "Nm"), 3)]
    if bore := known_bore(series, size):
        shaft = say.quantity(Quantity(bore, "mm"))
        figures.append(say("map.proved", value=shaft) if only_proved(size, "bore") else shaft)
    if (likely := _indicative_bore(series, size)) and likely != bore:
        figures.append(say("map.indicative", value=Quantity(likely, "mm")))
    if series.table.added(size.key):
        figures.append(say("source.distributor"))
    return f"{series.name} {size.key} · {' · '.join(figures)}"


def _marks(page: PageContext, series: Series, shape: str, x: _Axis, y: _Axis) -> str:
    marks, line = "", []
    for size in series.table.rows.values():
        bore, indicative = _drawn_bore(series, size), _indicative_bore(series, size)
        point = f"{x(bore) if bore else _LEFT + _LANE / 2 - 4} {y(rating_of(series, size).torque)}"
        proved = only_proved(size, "bore")
        # A line would suggest that a size between two proved ones is known too.
        line += [point] * bool(bore and not proved)
        metric, us = (
            escape(_description(series, size, say)) for say in (page.say, in_us_units(page.say))
        )
        tail = f"M{point}m4 0h7" if bore and proved and not indicative else ""
        # The tables give the keyboard the same rows without 300 stops.
        marks += (
            f'<a href="{page.root}{series.table.page}.html#{anchor(series.id, size.key)}" '
            f'tabindex="-1"><title data-us="{us}">{metric}</title>'
            f'<path class="mark{" mark--proved" * proved}" d="{tail}M{point}{shape}"/></a>'
        )
    trend = f'<path class="trend" d="M{" ".join(line)}"/>' if line else ""
    return f"<g>{trend}{marks}</g>"


def _indicative_note(series: Series, say: Language) -> str:
    sizes = [size for size in series.table.rows.values() if _indicative_bore(series, size)]
    proved = Quantity(max((known_bore(series, size) or 0 for size in sizes), default=0), "mm")
    return say("map.indicative-legend", series=series.name, value=proved) if sizes else ""


def _chart(page: PageContext, title: str, family: Sequence[Series]) -> str:
    say = page.say
    sizes = [(series, size) for series in family for size in series.table.rows.values()]
    bores = [_drawn_bore(*size) for size in sizes]
    any_proved = any(only_proved(size, "bore") for _, size in sizes)
    lane = _LANE * (None in bores)
    x = _Axis([bore for bore in bores if bore] or [100], "mm", _LEFT + lane, _RIGHT)
    y = _Axis([rating_of(*size).torque for size in sizes], "Nm", _BOTTOM, _TOP)
    frame = f'<path class="frame" d="M{_LEFT + lane} {_TOP}V{_BOTTOM}H{_RIGHT}"/>'
    if lane:
        frame += (
            f'<rect class="lane" x="{_LEFT}" y="{_TOP}" width="{lane - 8}" '
            f'height="{_BOTTOM - _TOP}"/>'
            f'<text x="{_LEFT + lane - 8}" y="{_BOTTOM + 15}" text-anchor="end">'
            f"{say.html('fact.silent' if any_proved else 'map.flanged')}</text>"
        )
    choice = f'<input type="radio" name="{title}" autocomplete="off"'
    key, marks = "", ""
    for at, series in enumerate(family):
        shape = _SHAPES[at % len(_SHAPES)]
        marks += _marks(page, series, shape, x, y)
        key += (
            f'<label>{choice}><svg viewBox="-6 -6 12 12" aria-hidden="true">'
            f'<path class="mark" d="M0 0{shape}"/></svg>{escape(series.name)}</label>'
        )
    key += f"<label>{choice} checked>{say.html('map.all')}</label>"
    notes = [say("map.hollow"), *(_indicative_note(series, say) for series in family)]
    note = f'<p class="legend">{escape(" ".join(filter(None, notes)))}</p>'
    return (
        f'<figure class="range-chart"><figcaption>{say.html(title)}</figcaption>'
        f'<svg viewBox="0 0 {_WIDTH} {_HEIGHT}" role="group" '
        f'aria-label="{say.html("map.label", name=say(title))}">'
        f"{frame}{_grid(x, y, say)}{_grid(x, y, in_us_units(say))}"
        f'<g class="marks">{marks}</g></svg>'
        f'<div class="chart-key" role="radiogroup" aria-label="{say.html("map.show")}">{key}</div>'
        f"{note * any_proved}{distributor_note(page, family)}</figure>"
    )


def range_charts(page: PageContext) -> str:
    """A chart for each family, since on one pair of axes the series would hide each other."""
    families: dict[str, list[Series]] = {}
    for series in page.catalogue.series.values():
        title = family_of(series)
        # TORLOC is the same kind of sleeve, and alone would leave a chart nearly empty.
        title = "family.sleeves" if title in ("family.elements", "nav.clamp") else title
        families.setdefault(title, []).append(series)
    charts = "".join(_chart(page, title, family) for title, family in families.items())
    return (
        f'<section data-search-exclude><div class="filters">'
        f'<p class="legend">{page.say.html("map.legend")}</p>{units_menu(page.say)}</div>'
        f'<div class="range-charts">{charts}</div></section>'
    )
