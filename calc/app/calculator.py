"""What the calculator page shows for a link. The browser and the build both call this."""

from html import escape
from typing import Any

from calc.catalogue import current
from calc.duty.fields import FIELDS, Field
from calc.duty.link import SETTINGS, read_link
from calc.duty.model import Duty, complete, is_blank, read_field
from calc.language.message import InputError, Quantity, not_a_choice
from calc.language.translator import language
from calc.reading.designations import Designation, read_designation
from calc.reading.numbers import read_number
from calc.reading.units import UNITS
from calc.report import phrases
from calc.report.html.cards import card, opened_card, size_card
from calc.report.html.data_sheet import data_sheet
from calc.report.html.markup import bullets
from calc.selection.audit import Audit
from calc.selection.pick import inspect, pick, select
from calc.selection.result import Result, assumed_defaults

# Not yet typed, rather than wrong.
_PROMPTS = ("error.missing-load", "error.missing-speed")
_SHOWN_DEFAULTS = ("driver", "hours", "starts", "temperature", "fit", "gap", "angular")


class Calculator:
    def __init__(self, fragment: str, code: str) -> None:
        self.errors: list[InputError] = []
        try:
            typed = read_link(fragment)
        except InputError as error:
            typed = {}
            self.errors.append(error)
        self.typed = {name: text for name, text in typed.items() if not is_blank(text)}
        self.settings = {name: self.typed.pop(name) for name in SETTINGS if name in self.typed}
        units = self.settings.get("units", "metric")
        self.say = language(code, units == "us")
        if units not in ("metric", "us"):
            self.errors.append(not_a_choice("units", units, ("metric", "us")))
        self.values: dict[str, Any] = {}
        self.installed: Designation | None = None
        self.duty: Duty | None = None
        self.audit: Audit | None = None
        self._read()

    def _read(self) -> None:
        """Read every field, so that each bad one is marked, not only the first."""
        if "installed" in self.settings:
            try:
                self.installed = read_designation(self.settings["installed"], current())
                self.values["need"] = self.installed.series.need
            except InputError as error:
                self.errors.append(error)
        for name, text in self.typed.items():
            try:
                self.values[name] = read_field(FIELDS[name], text)
            except InputError as error:
                self.errors.append(error)
        if self.errors:
            return
        try:
            duty = complete(self.values)
            self.audit = self.installed and Audit(self.installed, duty)
            self.duty = duty
        except InputError as error:
            self.errors.append(error)

    def view(self) -> dict[str, Any]:
        """The results' HTML, a line to announce, and what to show under each field."""
        say = self.say
        faults = [error for error in self.errors if error.message.key not in _PROMPTS]
        echoes = {name: self._echo(FIELDS[name]) for name in self.typed if name in self.values}
        if self.installed:
            series = self.installed.series
            echoes["installed"] = f"{series.maker_name} · {self.installed.text}"
            if series.need != "coupling":
                echoes["need"] = f"{self.installed.text} → {say(f'term.{series.need}')}"
        marks: dict[str, dict[str, Any]] = {name: {"echo": text} for name, text in echoes.items()}
        for error in faults:
            marks[error.field] = {"error": say.say(error.message), "options": self._options(error)}
        html, summary = self._problems(faults) if self.errors else self._answers()
        need = self.values.get("need", "coupling")
        return {
            "html": html,
            "summary": summary,
            "fields": marks,
            "need": need,
            "assumed": self._assumed(need),
            "open": bool(self.audit),
        }

    def _problems(self, faults: list[InputError]) -> tuple[str, str]:
        say = self.say
        if faults:
            texts = [say.error(error) for error in faults]
            return (
                f'<div class="problem"><p>{say.html("result.fix")}</p>{bullets(texts)}</div>',
                texts[0],
            )
        if self.installed:
            prompt = f'<p class="prompt">{say.html("audit.add-duty")}</p>'
            return prompt + size_card(Audit(self.installed, None), say), self.installed.text
        if self.typed.keys() <= {"need"}:
            return f'<p class="prompt">{say.html("result.start")}</p>', ""
        return f'<p class="prompt">{escape(say.error(self.errors[0]))}</p>', ""

    def _answers(self) -> tuple[str, str]:
        say, audit = self.say, self.audit
        assert self.duty is not None
        if audit and audit.result:
            verdict = phrases.audit_verdict(audit.result, say)
            html = card(audit.result, say, verdict, phrases.most_power(audit, say))
            best = pick(self.duty, audit.result.series)
            if best.size is not None:
                text = say.html(
                    "audit.method-picks", name=best.title, verdict=say(f"verdict.{best.verdict}")
                )
                html = f'<p class="prompt">{text}</p>{html}'
            return html, say("labelled", label=audit.result.title, text=verdict)
        ranked = select(self.duty).ranked
        if not ranked:
            return f'<p class="prompt">{say.html("result.no-series")}</p>', say("result.no-series")
        best = ranked[0]
        summary = say("labelled", label=best.title, text=say(f"verdict.{best.verdict}"))
        return "".join(card(result, say) for result in ranked), summary

    def _echo(self, field: Field) -> str:
        say, value = self.say, self.values[field.name]
        if field.kind == "machine":
            name = say.machine(value)
            return "" if self.typed["machine"] in (name, value) else name
        if field.kind == "frame":
            shaft = self.duty and "shaft1" not in self.typed and self.duty.shaft1
            return f"{value} → Ø {say.quantity(Quantity(shaft, 'mm'), 5)}" if shaft else str(value)
        if field.kind not in UNITS:
            return ""
        typed, read = read_number(field, self.typed[field.name]).typed, Quantity(value, field.unit)
        if field.name == "poles" and self.duty and "speed" not in self.typed:
            return f"→ {say.quantity(Quantity(self.duty.speed, 'rpm'))}"
        if typed.unit == read.unit:
            return " = ".join(
                dict.fromkeys([say.as_given(read, 7), say.quantity(read, 4 if say.us_units else 7)])
            )
        return f"{say.as_given(typed, 7)} = {say.as_given(read)}"

    def _options(self, error: InputError) -> list[str]:
        """Corrections that one click can put in the field."""
        values: Any = error.message.values
        if error.message.key == "error.machine-close":
            return [self.say.say(machine) for machine in values["close"]]
        if error.message.key == "error.ambiguous":
            return [f"{values[name]} {values['unit']}".strip() for name in ("decimal", "thousands")]
        return []

    def _assumed(self, need: str) -> str:
        names = [name for name in _SHOWN_DEFAULTS if need in FIELDS[name].needs]
        texts = [self.say.say(default) for default in assumed_defaults(names, self.typed)]
        return self.say("form.assumed", list=" · ".join(texts)) if texts else ""

    def _result(self, series_id: str, size: str) -> tuple[Result, str]:
        """The result on view in a card, and the card's own size."""
        assert self.duty is not None
        series = current().series[series_id]
        result = (self.audit and self.audit.result) or pick(self.duty, series)
        own = result.size.key if result.size is not None else ""
        if size and size != own:
            result = inspect(self.duty, series, series.table.rows[size])
        return result, own

    def working(self, series_id: str, size: str, address: str) -> str:
        return opened_card(*self._result(series_id, size), self.say, address)

    def data_sheet(self, series_id: str, size: str, address: str, date: str) -> str:
        return data_sheet(self._result(series_id, size)[0], self.say, self.settings, address, date)
