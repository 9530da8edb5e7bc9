"""What the calculator page shows for a link. The browser and the build both call this."""

from functools import cached_property, lru_cache
from typing import TypedDict

from calc.present import phrases
from calc.present.form import NOT_YET_TYPED, FieldNote, error_note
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
from calc.text.html import NO_HTML, Html, joined
from calc.text.message import Message
from calc.text.translator import language
from calc.tools.select import installed
from calc.tools.select.comparison import ResultRow, comparison, recommendation, rows_of
from calc.tools.select.echoes import Echoes
from calc.tools.select.idle_fields import idle_fields
from calc.tools.select.prompts import base_speed_html, prompts_html

_SHOWN_DEFAULTS = ("driver", "hours", "starts", "temperature", "fit", "gap", "angular")


class CalculatorView(TypedDict):
    """The reply to the page's script."""

    html: Html
    # For the browser's tab.
    title: str
    # The answer in a line, to announce.
    summary: str
    fields: dict[str, FieldNote]
    need: str
    # The fields to hide while they are empty.
    idle: list[str]
    # The defaults in use, in a line.
    assumed: str


class CalculatorPage:
    """What the calculator's script calls."""

    def __init__(self, code: str, catalogue: Catalogue) -> None:
        self.code, self.catalogue = code, catalogue

    def view(self, link: str, unfolded: bool = True) -> CalculatorView:
        return calculator_for(link, self.code, self.catalogue).view(unfolded)


class Calculator:
    """A link, read into a duty and settings, and the answers to it."""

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
        if marking := self.settings.get("installed"):
            need = self.read.values.get("need")
            try:
                self.installed = read_designation(marking, self.catalogue, need)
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
    def rows(self) -> dict[Place, list[ResultRow]]:
        """The rows to show for each coupling."""
        if self.audit and self.audit.result:
            rows = [ResultRow(self.audit.result, "installed")]
            if "high-speed" in self.choices:
                rows.append(ResultRow(self.choices["high-speed"], "chosen"))
            return {"high-speed": rows}
        return {
            coupling.duty.place: rows_of(coupling, self.choices.get(coupling.duty.place))
            for coupling in self.selection.couplings
        }

    @property
    def answers(self) -> list[Result]:
        """For each coupling, the user's choice, else the installed one or the first of ours."""
        return [self.choices.get(place) or own[0].result for place, own in self.rows.items() if own]

    def view(self, unfolded: bool = True) -> CalculatorView:
        say = self.say
        faults = [error for error in self.errors if error.message.key not in NOT_YET_TYPED]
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
        marks |= {error.field: error_note(error, say) for error in faults}
        html, summary = self._problems(faults) if self.errors else self._answers(unfolded)
        need = self.read.values.get("need", "coupling")
        names = [self.settings.get("tag"), self.duty and phrases.duty_line(self.duty, say)]
        return {
            "html": self._foreign_html() + html,
            "title": " · ".join(name for name in names if name),
            "summary": summary,
            "fields": marks,
            "need": need,
            "idle": idle_fields(self.read),
            "assumed": self._assumed(need),
        }

    def _foreign_html(self) -> Html:
        """The way to "Replace a coupling", for a marking that names no size of ours."""
        if not self.foreign and all(error.field != "installed" for error in self.errors):
            return NO_HTML
        link = installed.replace_link(self.settings["installed"], self.say)
        return paragraph(self.foreign, "prompt") + link

    def _problems(self, faults: list[InputError]) -> tuple[Html, str]:
        """What stands in place of an answer, and its summary."""
        say = self.say
        if faults:
            texts = [error.labelled(say) for error in faults]
            problem = Html('<div class="problem"><p>{}</p>{}</div>')
            return problem.format(say("result.fix"), bullets(texts)), texts[0]
        if self.installed:
            prompt = paragraph(say("audit.add-duty"), "prompt")
            return prompt + installed.size_card(self.installed, say), self.installed.text
        begun = self.typed.keys() - {"need"}
        text = self.errors[0].labelled(say) if begun else say("result.start")
        return paragraph(text, "prompt"), ""

    def _answers(self, unfolded: bool) -> tuple[Html, str]:
        """The answer, and its summary."""
        say, duty = self.say, self.duty
        assert duty is not None
        if not self.answers:
            return paragraph(say("result.no-series"), "prompt"), say("result.no-series")
        shown = [row.result for rows in self.rows.values() for row in rows]
        prompts = prompts_html(shown, self.read, say)
        html = base_speed_html(duty, self.read, self.catalogue, say) + self._unused_picks()
        if self.audit:
            html += self._audit_lead(self.audit) + prompts
            html += comparison(self.rows["high-speed"], say)
        elif self.selection.needs_no_coupling and duty.low_speed is None:
            return recommendation(self.selection, say), say.text(self.selection.reason)
        elif duty.low_speed is None:
            html += recommendation(self.selection, say) + prompts
            html += comparison(self.rows["high-speed"], say, unfolded)
        else:
            html += joined(prompts, *map(self._place, self.selection.couplings))
        return html, " · ".join(map(self._summary, self.answers, self.selection.couplings))

    def _summary(self, result: Result, coupling: Selection) -> str:
        say = self.say
        if result.size is None and result.verdict == NONE:
            return say.text(coupling.reason)
        verdict = phrases.verdict_text(result, say)
        return say("labelled", label=phrases.title(result, say), text=verdict)

    def _place(self, coupling: Selection) -> Html:
        """One of a geared drive's two couplings, under its speed, torque and shafts."""
        say, place = self.say, coupling.duty.place
        name, figures = say(f"place.{place}"), " · ".join(place_figures(coupling.duty, say))
        html = Html('<h3 class="place">{} <small>{}</small></h3>').format(name, figures)
        html += recommendation(coupling, say)
        if not coupling.needs_no_coupling:
            html += comparison(self.rows[place], say)
        return Html('<section data-place="{}">{}</section>').format(place, html)

    def _audit_lead(self, audit: Audit) -> Html:
        say, result = self.say, audit.result
        assert result is not None
        own = next(own for own in self.selection.results if own.series is result.series)
        lines = installed.remarks(audit, say)
        if own.size is not None and not result.successor:
            verdict = say(f"verdict.{own.verdict}")
            lines.append(say("audit.method-picks", name=own.title, verdict=verdict))
        return paragraph(" ".join(lines), "lead")

    def _unused_picks(self) -> Html:
        """Name each chosen size that cannot be shown, with a button to drop it."""
        say, html = self.say, NO_HTML
        for place, field in PICK_FIELDS.items():
            if field in self.settings and place not in self.choices:
                text = say("result.pick-unused", name=excerpt(self.settings[field]))
                clear = setter(say("action.clear"), field, "")
                html += paragraph(joined(text, " ", clear), "prompt")
        return html

    def _assumed(self, need: str) -> str:
        """The defaults in use, in a line."""
        names = [name for name in _SHOWN_DEFAULTS if need in FIELDS[name].needs]
        texts = [self.say.text(default) for default in assumed_defaults(names, self.typed)]
        return self.say("form.assumed", list=" · ".join(texts)) if texts else ""


# One keystroke asks about the same link again for each open card.
calculator_for = lru_cache(maxsize=1)(Calculator)
