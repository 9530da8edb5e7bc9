"""Every size's torque against its bore, on logarithmic axes. Each mark leads to its row."""

from collections.abc import Sequence
from itertools import cycle

from calc.present.drawings.charts import log_scale, round_figures
from calc.present.markup import anchor, each, paragraph, svg_path
from calc.sizing.catalogue.model import Row, Series
from calc.sizing.checks.working import mm, nm
from calc.sizing.methods import rating_of
from calc.text.html import NO_HTML, Html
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
# The factor by which an axis runs past its figures; and the ratios over which it has fewer ticks.
_OVERRUN, _WIDE, _VERY_WIDE = 1.25, 12, 500
_TEXT = Html('<text x="{}" y="{}" text-anchor="{}">{}</text>')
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
        self.low, self.high = min(values) / _OVERRUN, max(values) * _OVERRUN
        self.unit, self.middle = unit, (start + end) / 2
        self._scale = log_scale(self.low, self.high, start, end)

    def __call__(self, value: float) -> float:
        return round(self._scale(value), 1)

    def ticks(self, say: Language) -> list[tuple[float, str]]:
        """Round figures in the language's units: where each stands, and its text."""
        factor = say.convert(Quantity(1, self.unit)).value
        low, high = self.low * factor, self.high * factor
        steps = (1, 2, 5) if high / low > _WIDE else (1, 2, 3, 5, 7)
        ticks = round_figures(low, high, (1,) if high / low > _VERY_WIDE else steps)
        return [(self(tick / factor), say.number(tick)) for tick in ticks]


def _grid(x: _Axis, y: _Axis, say: Language) -> Html:
    rules = "".join(f"M{at} {_TOP}V{_BOTTOM}" for at, _ in x.ticks(say))
    rules += "".join(f"M{_LEFT} {at}H{_RIGHT}" for at, _ in y.ticks(say))
    torque_unit, bore_unit = (say.convert(Quantity(1, unit)).unit for unit in ("Nm", "mm"))
    labels = [(at, _BOTTOM + 15.0, "middle", text) for at, text in x.ticks(say)]
    labels += [(_LEFT - 5, at + 4, "end", text) for at, text in y.ticks(say)]
    labels += [
        (x.middle, _HEIGHT - 6, "middle", say("map.bore", unit=bore_unit)),
        (2, 13, "start", say("map.torque", unit=torque_unit)),
    ]
    placed = ((f"{left:.1f}", f"{top:.1f}", *rest) for left, top, *rest in labels)
    html = svg_path("rule", rules) + each(_TEXT, placed)
    units = "us" if say.us_units else "metric"
    return Html('<g class="only-{}" aria-hidden="true">{}</g>').format(units, html)


def _indicative_bore(series: Series, size: Row) -> float | None:
    """Where no maximum is printed, the likely one. Proved bores alone would pile up in a wall."""
    rating = rating_of(series, size)
    return None if rating.bore_max else rating.bore_indicative


def _drawn_bore(series: Series, size: Row) -> float | None:
    return _indicative_bore(series, size) or known_bore(series, size)


def _description(series: Series, size: Row, say: Language) -> str:
    figures = [say.quantity(nm(rating_of(series, size).torque), digits=3)]
    if bore := known_bore(series, size):
        shaft = say.quantity(mm(bore))
        figures.append(say("map.proved", value=shaft) if only_proved(size, "bore") else shaft)
    if (likely := _indicative_bore(series, size)) and likely != bore:
        figures.append(say("map.indicative", value=mm(likely)))
    if series.table.added(size.key):
        figures.append(say("source.distributor"))
    return f"{series.name} {size.key} · {' · '.join(figures)}"


def _marks(page: PageContext, series: Series, shape: str, x: _Axis, y: _Axis) -> Html:
    marks, line = NO_HTML, []
    for size in series.table.rows.values():
        bore, indicative = _drawn_bore(series, size), _indicative_bore(series, size)
        point = f"{x(bore) if bore else _LEFT + _LANE / 2 - 4} {y(rating_of(series, size).torque)}"
        proved = only_proved(size, "bore")
        # A line would suggest that a size between two proved ones is known too.
        if bore and not proved:
            line.append(point)
        metric, us = (_description(series, size, say) for say in (page.say, in_us_units(page.say)))
        tail = f"M{point}m4 0h7" if bore and proved and not indicative else ""
        mark = svg_path("mark mark--proved" if proved else "mark", f"{tail}M{point}{shape}")
        href = f"{page.root}{series.table.page}.html#{anchor(series.id, size.key)}"
        # The tables give the keyboard the same rows without 300 stops.
        html = Html('<a href="{}" tabindex="-1"><title data-us="{}">{}</title>{}</a>')
        marks += html.format(href, us, metric, mark)
    return Html("<g>{}{}</g>").format(
        svg_path("trend", f"M{' '.join(line)}") if line else "", marks
    )


def _indicative_note(series: Series, say: Language) -> str:
    sizes = [size for size in series.table.rows.values() if _indicative_bore(series, size)]
    proved = mm(max((known_bore(series, size) or 0 for size in sizes), default=0))
    return say("map.indicative-legend", series=series.name, value=proved) if sizes else ""


def _chart(page: PageContext, title: str, family: Sequence[Series]) -> Html:
    say = page.say
    sizes = [(series, size) for series in family for size in series.table.rows.values()]
    bores = [_drawn_bore(*size) for size in sizes]
    any_proved = any(only_proved(size, "bore") for _, size in sizes)
    lane = _LANE if None in bores else 0
    x = _Axis([bore for bore in bores if bore] or [100], "mm", _LEFT + lane, _RIGHT)
    y = _Axis([rating_of(*size).torque for size in sizes], "Nm", _BOTTOM, _TOP)
    frame = svg_path("frame", f"M{_LEFT + lane} {_TOP}V{_BOTTOM}H{_RIGHT}")
    if lane:
        rect = Html('<rect class="lane" x="{}" y="{}" width="{}" height="{}"/>')
        frame += rect.format(_LEFT, _TOP, lane - 8, _BOTTOM - _TOP)
        reason = say("fact.silent" if any_proved else "map.flanged")
        frame += _TEXT.format(_LEFT + lane - 8, _BOTTOM + 15, "end", reason)
    frame += _grid(x, y, say) + _grid(x, y, in_us_units(say))
    choice = Html('<label><input type="radio" name="{}" autocomplete="off"{}>{}</label>')
    symbol = Html('<svg viewBox="-6 -6 12 12" aria-hidden="true">{}</svg>{}')
    key, marks = NO_HTML, NO_HTML
    for series, shape in zip(family, cycle(_SHAPES)):
        marks += _marks(page, series, shape, x, y)
        key += choice.format(
            title, "", symbol.format(svg_path("mark", f"M0 0{shape}"), series.name)
        )
    key += choice.format(title, " checked", say("map.all"))
    notes = [say("map.hollow"), *(_indicative_note(series, say) for series in family)]
    foot = paragraph(" ".join(filter(None, notes)) if any_proved else "", "legend")
    foot += distributor_note(page, family)
    svg = Html(
        '<svg viewBox="0 0 {} {}" role="group" aria-label="{}">{}<g class="marks">{}</g></svg>'
    )
    svg = svg.format(_WIDTH, _HEIGHT, say("map.label", name=say(title)), frame, marks)
    return Html(
        '<figure class="range-chart"><figcaption>{}</figcaption>{}'
        '<div class="chart-key" role="radiogroup" aria-label="{}">{}</div>{}</figure>'
    ).format(say(title), svg, say("map.show"), key, foot)


def range_charts(page: PageContext) -> Html:
    """A chart for each family, since on one pair of axes the series would hide each other."""
    families: dict[str, list[Series]] = {}
    for series in page.catalogue.series.values():
        title = family_of(series)
        # TORLOC is the same kind of sleeve, and alone would leave a chart nearly empty.
        title = "family.sleeves" if title in ("family.elements", "nav.clamp") else title
        families.setdefault(title, []).append(series)
    charts = NO_HTML.join(_chart(page, title, family) for title, family in families.items())
    return Html(
        '<section data-search-exclude><div class="filters">{}{}</div>'
        '<div class="range-charts">{}</div></section>'
    ).format(paragraph(page.say("map.legend"), "legend"), units_menu(page.say), charts)
