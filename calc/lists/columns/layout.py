"""Which column of a table takes which role, and what the user should be asked about that."""

from collections.abc import Collection
from functools import partial
from urllib.parse import parse_qsl

from calc.catalogue.model import Catalogue
from calc.lists import questions
from calc.lists.cells import cell_text
from calc.lists.columns import evidence
from calc.lists.columns.judge import Candidate, Judge
from calc.lists.columns.likely_units import gives_both_units, likely_units
from calc.lists.columns.neighbours import suits_its_neighbours
from calc.lists.columns.scoring import score
from calc.lists.free_text import gives_a_limit, mains_in
from calc.lists.questions import Question
from calc.lists.roles import LOADS, ROLES, SHAFTS, TEXTS, TURNING, Column, kind_of_unit
from calc.lists.tables.headings import DOUBTFUL, LIKELY
from calc.lists.tables.table import ListTable
from calc.lists.tables.titles import read_titles
from calc.lists.vocabulary import vocabulary
from calc.reading.machines import recognise_machine
from calc.reading.numbers import Context
from calc.reading.plates import read_plate

# Each role is judged in the light of those before it.
_FIRST = """speed poles output_speed machine_speed machine description power absorbed_power torque
ratio frame shaft3 shaft4 shaft2 shaft1 machine_shaft quantity tag""".split()
_ORDER = [*_FIRST, *(role for role in ROLES if role not in _FIRST)]
# A doubtful column of these is read, and asked about.
_READ_IN_DOUBT = (*LOADS, "speed", "poles", "ratio", *SHAFTS)
# One of any other role could make no size too small.
_WORTH_ASKING = (*_READ_IN_DOUBT, *"frame temperature starts gap peak_ratio max_diameter".split())
# More of these asks more of a coupling.
_SEVERE = (*LOADS, "temperature", "machine_shaft")
# A doubtful column is needless beside a likely one of these.
_GIVEN_BY = {
    "speed": ("poles", "output_speed", "machine_speed"),
    "poles": ("speed",),
    "power": ("torque",),
    "torque": ("power",),
    "frame": ("shaft1",),
}


class Layout:
    """`defaults` names the fields that the user has given for the whole list."""

    def __init__(self, table: ListTable, defaults: Collection[str], catalogue: Catalogue) -> None:
        self.table = table
        self.titles = read_titles(table.titles)
        self._kept = _kept_names(table)
        self._defaults = {*defaults, *self._kept}
        self._judge = judge = Judge(table, catalogue)
        self.columns = [Column()] * len(judge.values)
        # A row rests on a question if it has a cell in that column.
        self.questions: dict[int, Question] = {}
        # For a column, the one beside it that gives its unit row by row.
        self.unit_columns: dict[int, int] = {}
        # Columns such as "kW / hp", whose cells give one figure in both.
        self.in_two_units: set[int] = set()
        self._free = set(range(len(self.columns))) - {*table.settled, *table.result_columns()}
        # A column of units is taken before the column that it serves.
        for at, (role, unit) in sorted(
            table.settled.items(), key=lambda pair: pair[1].role != "unit"
        ):
            if role:
                self._take(role, Candidate(LIKELY, at, unit or judge.headings[at].unit_for(role)))
        self.plate = self._find_plate()
        for role in _ORDER:
            self._fill(role)
        self._take_empty_columns()
        self._question_units("power")
        self._question_units("temperature")
        self.positions = {role: [c.at for c in taken] for role, taken in judge.taken.items()}
        if "tag" not in self.positions:
            self.positions["tag"] = self._names_as_tags()
        self.remarks = [at for at in self._free if "remark" in judge.headings[at].words.meanings]
        texts = {self.plate, *self.remarks, *self.positions.get("description", ())}
        texts |= {at for at in self._free if judge.values[at].share(gives_a_limit)}
        headed = ((at, table.heading_text(at)) for at in self._free)
        self.surroundings = {
            at for at, text in headed if vocabulary().mentions("surroundings", text)
        }
        texts |= self.surroundings
        # Any of these may mention a shaft or an ambient that no column gives.
        self.free_texts = sorted(at for at in texts if at is not None)
        supplies = (at for at in sorted(self._free) if judge.values[at].share(mains_in) >= 0.5)
        self.supply = next(supplies, None) if "poles" in self.positions else None
        self.machine = self._machine_in_headings(catalogue)
        self.contexts = {
            at: Context(unit, judge.values[at].decimal_mark)
            for at, (role, unit) in enumerate(self.columns)
            if kind_of_unit(role)
        }

    @property
    def has_load(self) -> bool:
        return self.plate is not None or not {*self.positions, *self._kept}.isdisjoint(LOADS)

    @property
    def is_surely_drives(self) -> bool:
        """Unlike a table of valves, whose "Size" might be a power."""
        guessed = any(taken.score < LIKELY for taken in self._judge.taken.get("power", ()))
        return self.has_load and (not guessed or not self.positions.keys().isdisjoint(TURNING))

    @property
    def own(self) -> list[int]:
        """The columns that hold something, but for the results of an earlier export."""
        results = self.table.result_columns()
        return [
            at
            for at, values in enumerate(self._judge.values)
            if at not in results and (values.cells or self.table.heading_text(at))
        ]

    @property
    def unused(self) -> list[int]:
        return [
            at
            for at in self.own
            if not self.columns[at].role
            and at not in (self.plate, self.supply, *self.positions["tag"])
        ]

    def _find_plate(self) -> int | None:
        """A column of text with the power in it, where no heading names one."""
        judge = self._judge
        if any(
            heading.scores.get(role, 0) >= LIKELY for heading in judge.headings for role in LOADS
        ):
            return None
        for at in sorted(self._free):
            values, units = judge.values[at], judge.headings[at].words.units
            plates = [read_plate(cell, units) for cell in values.cells]
            if evidence.share_of("power" in plate for plate in plates) >= 0.5 and (
                any(len(plate) > 1 for plate in plates) or values.fit("power") < 0.5
            ):
                return at
        return None

    def _names_as_tags(self) -> list[int]:
        """Under "Item" or "Drive", a name such as "North pump" tells the rows apart as well."""
        judge = self._judge
        return [
            at
            for at in sorted({*self._free, *self.positions.get("description", ())})
            if judge.headings[at].scores.get("tag", 0) >= DOUBTFUL and judge.values[at].is_names
        ][:1]

    def _machine_in_headings(self, catalogue: Catalogue) -> str:
        """Under "Pump No." every row is a pump."""
        positions = (at for role in ("tag", *TEXTS) for at in self.positions.get(role, ()))
        headings = (at for at in positions if "driven" in self._judge.headings[at].words.meanings)
        found = (recognise_machine(self.table.heading_text(at), catalogue) for at in headings)
        return next(filter(None, found), "")

    def _take(self, role: str, candidate: Candidate) -> None:
        judge, at = self._judge, candidate.at
        if role == "power" and not judge.has_unit(candidate, role):
            candidate = candidate._replace(unit=self.titles.power_unit)
        elif role == "absorbed_power" and not candidate.unit and "power" in judge.taken:
            candidate = candidate._replace(unit=judge.taken["power"][0].unit)
        judge.taken.setdefault(role, []).append(candidate)
        self.columns[at] = Column(role, candidate.unit)
        self._free.discard(at)
        units = judge.units_beside(at, role)
        if units is not None and (units in self._free or self.columns[units].role == "unit"):
            self.unit_columns[at] = units
            self.columns[units] = Column("unit")
            self._free.discard(units)

    def _fill(self, role: str) -> None:
        taken, ranked = self._judge.taken, self._ranked(role)
        if role in TEXTS:
            for candidate in ranked:
                self._take(role, candidate)
        elif ranked and role not in taken and ranked[0].score < LIKELY:
            self._doubt(role, ranked[0])
        elif ranked:
            if role not in taken:
                self._take(role, ranked.pop(0))
            for other in ranked:
                self._weigh_rival(role, taken[role][0], other)

    def _ranked(self, role: str) -> list[Candidate]:
        """Columns whose heading says nothing are looked at only if no other is likely."""
        judge = self._judge
        found: list[Candidate] = []
        for named in (True, False):
            if all(candidate.score < LIKELY for candidate in found):
                free = (at for at in self._free if (role in judge.headings[at].scores) == named)
                # A plate's figures are read one by one, and not its whole cell as one of them.
                free = (at for at in free if at != self.plate or role in (*TEXTS, "tag"))
                suited = (
                    at for at in free if suits_its_neighbours(judge, at, role, self._defaults)
                )
                found += [score(judge, at, role) for at in suited]
        return sorted((c for c in found if c.score >= DOUBTFUL), key=lambda c: (-c.score, c.at))

    def _doubt(self, role: str, candidate: Candidate) -> None:
        judge, (_, at, unit) = self._judge, candidate
        named = role in judge.headings[at].scores
        if not named and (role in self._defaults or self.plate is not None):
            return
        for other in _GIVEN_BY.get(role, ()):
            if other in judge.taken or any(c.score >= LIKELY for c in self._ranked(other)):
                return
        # A frame's shaft is surer than this, and so is the motor's than an unnamed second one.
        surer = {"shaft1": "frame" in judge.taken, "machine_shaft": not named}.get(role)
        read = role in _READ_IN_DOUBT and not surer
        if read:
            self._take(role, candidate)
        if role in _WORTH_ASKING and judge.values[at].fit(role, unit):
            self._free.discard(at)
            unitless = role == "power" and not judge.has_unit(judge.taken[role][0], role)
            column = self.columns[at] if read else Column(role, unit)
            self.questions[at] = questions.about_column(self.table, at, column, read, unitless)

    def _weigh_rival(self, role: str, best: Candidate, other: Candidate) -> None:
        """A second column for a role says the same, or fills its gaps, or is a close call."""
        judge = self._judge
        scores = judge.headings[other.at].scores
        # Of two columns that are both just "Shaft", the second is the driven machine's.
        is_driven = role == "shaft1" and "machine_shaft" in scores and other.unit == best.unit
        if other.score < LIKELY or other.at not in self._free or role == "tag" or is_driven:
            return
        if role == "power" and scores.get("absorbed_power", 0) > scores.get(role, 0):
            return
        agree = judge.agreement(other, role, role, partial(evidence.same, role))
        if agree is None or agree >= 0.7:
            if scores.get(role, 0) >= LIKELY:
                self._take(role, other)
        elif role in _WORTH_ASKING and best.at not in self.table.settled:
            # The more severe column is not lightly passed over, as a new motor's power would be.
            severe = role in _SEVERE and judge.agreement(other, role, role, _clearly_more)
            if best.score - other.score < (2 if severe else 1):
                self._free.discard(other.at)
                rivals = [(c.at, Column(role, c.unit)) for c in (best, other)]
                self.questions[other.at] = questions.about_rivals(self.table, rivals)

    def _take_empty_columns(self) -> None:
        """They size nothing, but the user sees that they were understood."""
        judge = self._judge
        for at in sorted(self._free):
            heading = judge.headings[at]
            role = max(heading.scores, key=heading.scores.__getitem__, default="")
            if role and not judge.values[at].cells and heading.scores[role] >= LIKELY:
                self._take(role, Candidate(LIKELY, at, heading.unit_for(role)))

    def _question_units(self, role: str) -> None:
        for taken in self._judge.taken.get(role, ()):
            at = taken.at
            if gives_both_units(self._judge, at, role):
                self.in_two_units.add(at)
            elif at not in {*self.questions, *self.table.settled} and (
                units := likely_units(self._judge, taken, role)
            ):
                self.questions[at] = questions.about_unit(self.table, at, role, units)


def _clearly_more(own: float, taken: float) -> bool:
    return own > 1.2 * taken


def _kept_names(table: ListTable) -> set[str]:
    """The fields for which an export kept a default."""
    columns = [at for at, column in table.settled.items() if column.role == "defaults"]
    texts = {cell_text(line.cell(at)) for at in columns for line in table.lines}
    return {name for text in texts for name, _ in parse_qsl(text[:2000])}
