"""What the calculator page shows for a link. The browser and the build both call this."""

from functools import cached_property, lru_cache
from html import escape
from typing import TypedDict

from calc.present import phrases
from calc.present.form import FieldNote, corrections
from calc.present.gearbox import place_figures
from calc.present.markup import bullets, paragraph, setter
from calc.sizing.catalogue.model import Catalogue
from calc.sizing.checks.verdict import NONE
from calc.sizing.duty.fields import FIELDS
from calc.sizing.duty.link import PICK_FIELDS, SETTINGS, read_link
from calc.sizing.duty.model import Duty, Place, complete
from calc.sizing.duty.parsing import is_blank, read_fields
from calc.sizing.duty.read import Read
from calc.sizing.names.designations import Designation, ForeignCoupling, read_designation
from calc.sizing.remarks import assumed_defaults
from calc.sizing.selection.audit import Audit, inspect
from calc.sizing.selection.pick import Selection
from calc.sizing.selection.result import Result
from calc.text.errors import InputError, excerpt, not_a_choice
from calc.text.message import Message
from calc.text.translator import language
from calc.tools.select import installed
from calc.tools.select.comparison import Entry, comparison, entries_of, recommendation
from calc.tools.select.echoes import Echoes
from calc.tools.select.prompts import asks_html, base_speed_html
from calc.tools.select.size_card import replace_link, size_card

# Not yet typed, rather than wrong.
_PROMPTS = ("error.missing-load", "error.missing-speed")
_SHOWN_DEFAULTS = ("driver", "hours", "starts", "temperature", "fit", "gap", "angular")


class CalculatorView(TypedDict):
    html: str
    # For the browser's tab.
    title: str
    # The answer in a line, to announce.
    summary: str
    fields: dict[str, FieldNote]
    need: str
    # The defaults in use, in a line.
    assumed: str


class CalculatorPage:
    """What the calculator's script calls."""

    def __init__(self, code: str, catalogue: Catalogue) -> None:
        self.code, self.catalogue = code, catalogue

    def view(self, link: str, unfolded: bool = True) -> CalculatorView:
        return calculator_for(link, self.code, self.catalogue).view(unfolded)


class Calculator:
    def __init__(self, fragment: str, code: str, catalogue: Catalogue) -> None:
        self.catalogue = catalogue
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
        self.read = read_fields(self.typed, self.catalogue)
        if doubts := self.settings.get("doubts"):
            # A job's row brings what its list left in doubt.
            listed = [Message("doubt.listed", text=text) for text in doubts.split(" | ")]
            self.read = self.read.plus(Read(doubts=listed))
        self.installed: Designation | None = None
        # What an installed coupling that we have no table for is. The duty is sized all the same.
        self.foreign = ""
        self.duty: Duty | None = None
        self.audit: Audit | None = None
        self._read()

    def _read(self) -> None:
        if "installed" in self.settings:
            try:
                self.installed = read_designation(
                    self.settings["installed"], self.catalogue, self.read.values.get("need")
                )
                self.read = Read({"need": self.installed.series.need}).plus(self.read)
            except ForeignCoupling as error:
                self.foreign = self.say.text(error.message)
            except InputError as error:
                self.errors.append(error)
        self.errors += self.read.errors
        if self.errors:
            return
        try:
            duty = complete(self.read, self.catalogue)
            self.audit = self.installed and Audit(self.installed, duty)
            self.duty = duty
        except InputError as error:
            self.errors.append(error)

    @cached_property
    def selection(self) -> Selection:
        assert self.duty is not None
        return Selection(self.duty, self.catalogue)

    @cached_property
    def choices(self) -> dict[Place, Result]:
        """The size that the user chose for each coupling, if it is one that serves the duty."""
        choices = {}
        for coupling in self.selection.couplings:
            duty = coupling.duty
            try:
                text = self.settings[PICK_FIELDS[duty.place]]
                series, size, *_ = read_designation(text, self.catalogue, duty.need)
            except (KeyError, InputError):
                continue
            for own in coupling.results:
                if own.series is series:
                    choices[duty.place] = own if own.size is size else inspect(duty, series, size)
        return choices

    @cached_property
    def entries(self) -> dict[Place, list[Entry]]:
        """The rows to show for each coupling."""
        if self.audit and self.audit.result:
            chosen = (
                [Entry(self.choices["high-speed"], "chosen")]
                if "high-speed" in self.choices
                else []
            )
            return {"high-speed": [Entry(self.audit.result, "installed"), *chosen]}
        return {
            coupling.duty.place: entries_of(coupling, self.choices.get(coupling.duty.place))
            for coupling in self.selection.couplings
        }

    @property
    def answers(self) -> list[Result]:
        """For each coupling, the user's choice, else the installed one or the first of ours."""
        return [
            self.choices.get(place) or rows[0].result
            for place, rows in self.entries.items()
            if rows
        ]

    def view(self, unfolded: bool = True) -> CalculatorView:
        say = self.say
        faults = [error for error in self.errors if error.message.key not in _PROMPTS]
        form = Echoes(self.typed, self.read, self.duty, self.catalogue, say)
        echoes = form.by_field()
        if self.installed:
            series = self.installed.series
            echoes["installed"] = f"{series.maker_name} · {self.installed.text}"
            if series.need != "coupling":
                echoes["need"] = f"{self.installed.text} → {say(f'term.{series.need}')}"
        marks: dict[str, FieldNote] = {name: {"echo": text} for name, text in echoes.items()}
        for name, options in form.offers().items():
            marks.setdefault(name, {})["options"] = options
        for error in faults:
            marks[error.field] = {
                "error": say.text(error.message),
                "options": corrections(error, say),
            }
        html, summary = self._problems(faults) if self.errors else self._answers(unfolded)
        need = self.read.values.get("need", "coupling")
        names = [self.settings.get("tag"), self.duty and phrases.duty_line(self.duty, say)]
        return {
            "html": self._foreign_html() + html,
            "title": " · ".join(name for name in names if name),
            "summary": summary,
            "fields": marks,
            "need": need,
            "assumed": self._assumed(need),
        }

    def _foreign_html(self) -> str:
        if not self.foreign and all(error.field != "installed" for error in self.errors):
            return ""
        return paragraph(self.foreign, "prompt") + replace_link(
            self.settings["installed"], self.say
        )

    def _problems(self, faults: list[InputError]) -> tuple[str, str]:
        say = self.say
        if faults:
            texts = [error.labelled(say) for error in faults]
            return (
                f'<div class="problem"><p>{say.html("result.fix")}</p>{bullets(texts)}</div>',
                texts[0],
            )
        if self.installed:
            prompt = f'<p class="prompt">{say.html("audit.add-duty")}</p>'
            return prompt + size_card(Audit(self.installed, None), say), self.installed.text
        if self.typed.keys() <= {"need"}:
            return f'<p class="prompt">{say.html("result.start")}</p>', ""
        return f'<p class="prompt">{escape(self.errors[0].labelled(say))}</p>', ""

    def _answers(self, unfolded: bool) -> tuple[str, str]:
        say, duty = self.say, self.duty
        assert duty is not None
        if not self.answers:
            return paragraph(say("result.no-series"), "prompt"), say("result.no-series")
        shown = [entry.result for rows in self.entries.values() for entry in rows]
        asks = asks_html(shown, self.read, say)
        html = base_speed_html(duty, self.read, self.catalogue, say) + self._unused_picks()
        if self.audit:
            html += (
                self._audit_lead(self.audit) + asks + comparison(self.entries["high-speed"], say)
            )
        elif duty.low_speed is None:
            html += (
                recommendation(self.selection, say)
                + asks
                + comparison(self.entries["high-speed"], say, unfolded)
            )
        else:
            html += asks + "".join(map(self._place, self.selection.couplings))
        verdicts = (
            say("labelled", label=result.title, text=phrases.audit_verdict(result, say))
            if result.size is not None or result.verdict != NONE
            else say("reason.none")
            for result in self.answers
        )
        return html, " · ".join(verdicts)

    def _place(self, coupling: Selection) -> str:
        """One of a geared drive's two couplings, under its speed, torque and shafts."""
        say, place = self.say, coupling.duty.place
        figures = escape(" · ".join(place_figures(coupling.duty, say)))
        heading = f'<h3 class="place">{say.html(f"place.{place}")} <small>{figures}</small></h3>'
        body = recommendation(coupling, say) + comparison(self.entries[place], say)
        return f'<section data-place="{place}">{heading}{body}</section>'

    def _audit_lead(self, audit: Audit) -> str:
        say, result = self.say, audit.result
        assert result is not None
        own = next(own for own in self.selection.results if own.series is result.series)
        lines = [
            installed.most_power(audit, say),
            say("audit.high-speed") * bool(result.duty.ratio),
        ]
        if own.size is not None and not result.successor:
            verdict = say(f"verdict.{own.verdict}")
            lines.append(say("audit.method-picks", name=own.title, verdict=verdict))
        return paragraph(" ".join(filter(None, lines)), "lead")

    def _unused_picks(self) -> str:
        """A chosen size that cannot be shown is named, and can be dropped."""
        say, html = self.say, ""
        for place, field in PICK_FIELDS.items():
            if field in self.settings and place not in self.choices:
                text = say.html("result.pick-unused", name=excerpt(self.settings[field]))
                html += f'<p class="prompt">{text} {setter(say("action.clear"), field, "")}</p>'
        return html

    def _assumed(self, need: str) -> str:
        names = [name for name in _SHOWN_DEFAULTS if need in FIELDS[name].needs]
        texts = [self.say.text(default) for default in assumed_defaults(names, self.typed)]
        return self.say("form.assumed", list=" · ".join(texts)) if texts else ""


# One keystroke asks about the same link again for each open card.
calculator_for = lru_cache(maxsize=1)(Calculator)
