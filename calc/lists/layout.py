"""Which column of a table takes which role, and what the user should be asked about that."""

from collections.abc import Collection

from calc.catalogue.model import Catalogue
from calc.language.folding import fold
from calc.lists import evidence, questions
from calc.lists.defaults import kept_names
from calc.lists.headings import DOUBTFUL, LIKELY, SURE
from calc.lists.plates import read_plate
from calc.lists.questions import Question
from calc.lists.roles import LOADS, ROLES, SHAFTS, TURNING, Column, kind_of_unit
from calc.lists.scoring import Candidate, Judge
from calc.lists.table import Table
from calc.lists.titles import read_titles
from calc.reading.machines import recognise_machine
from calc.reading.numbers import Context
from calc.reading.units import find_unit

# Each role is judged in the light of those before it.
_FIRST = """speed poles output_speed machine_speed machine description power absorbed_power torque
ratio frame shaft3 shaft4 shaft2 shaft1 machine_shaft quantity tag""".split()
_ORDER = [*_FIRST, *(role for role in ROLES if role not in _FIRST)]
# A row may read several columns of these; of the others, only columns that say the same.
_TEXTS = ("machine", "description")
# A doubtful column of these is read, and asked about.
_READ_IN_DOUBT = (*LOADS, "speed", "poles", "ratio", *SHAFTS)
# Of these it is only asked about. Of any other role, it could make no size too small.
_ASKED_IN_DOUBT = ("frame", "temperature", "starts", "gap", "peak_ratio", "max_diameter")
# A role that these make needless.
_GIVEN_BY = {"speed": ("poles",), "poles": ("speed",), "torque": ("power",), "frame": ("shaft1",)}


class Layout:
    """`defaults` names the fields that the user has given for the whole list."""

    def __init__(self, table: Table, defaults: Collection[str], catalogue: Catalogue) -> None:
        self.table = table
        self.titles = read_titles(table.titles)
        self._kept = kept_names(table)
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
        for at, (role, unit) in table.settled.items():
            if role:
                self._take(role, Candidate(LIKELY, at, unit or judge.headings[at].unit_for(role)))
        self.plate = self._find_plate()
        for role in _ORDER:
            self._fill(role)
        self._take_empty_columns()
        self._question_units()
        self.positions = {role: [c.at for c in taken] for role, taken in judge.taken.items()}
        self.remarks = [at for at in self._free if "remark" in judge.headings[at].words.meanings]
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
        return [at for at in self.own if not self.columns[at].role and at != self.plate]

    def _find_plate(self) -> int | None:
        """A column of text with the power in it, where no heading names one."""
        judge = self._judge
        if any(
            heading.scores.get(role, 0) >= LIKELY for heading in judge.headings for role in LOADS
        ):
            return None
        for at in sorted(self._free):
            values, units = judge.values[at], judge.headings[at].words.units
            plates = evidence.share_of("power" in read_plate(cell, units) for cell in values.cells)
            if plates >= 0.5 and (len(units) > 1 or values.fit("power") < 0.5):
                return at
        return None

    def _machine_in_headings(self, catalogue: Catalogue) -> str:
        """Under "Pump No." every row is a pump."""
        positions = (at for role in ("tag", *_TEXTS) for at in self.positions.get(role, ()))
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
        if units is not None and (
            units in self._free
            or self.columns[units].role == "unit"
            or self.table.settled.get(units) == Column("unit")
        ):
            self.unit_columns[at] = units
            self.columns[units] = Column("unit")
            self._free.discard(units)

    def _fill(self, role: str) -> None:
        judge = self._judge
        ranked = self._ranked(role)
        if role in judge.taken and role not in _TEXTS or not ranked:
            return
        best, *others = ranked
        if role in _TEXTS:
            for candidate in ranked:
                self._take(role, candidate)
        elif best.score < LIKELY:
            self._doubt(role, best)
        else:
            self._take(role, best)
            for other in others:
                self._weigh_rival(role, best, other)

    def _ranked(self, role: str) -> list[Candidate]:
        """Columns whose heading says nothing are looked at only if no other is likely."""
        judge = self._judge
        found: list[Candidate] = []
        for named in (True, False):
            if all(candidate.score < LIKELY for candidate in found):
                free = (at for at in self._free if (role in judge.headings[at].scores) == named)
                found += [judge.candidate(at, role) for at in free if self._may_be(at, role)]
        return sorted((c for c in found if c.score >= DOUBTFUL), key=lambda c: (-c.score, c.at))

    def _may_be(self, at: int, role: str) -> bool:
        judge = self._judge
        heading, taken = judge.headings[at], judge.taken
        geared = any(name in taken or name in self._defaults for name in ("ratio", "output_speed"))
        if role == "shaft3" and "shaft1" in heading.scores:
            return geared
        if role == "efficiency":
            # Anywhere but just after the ratio, "Efficiency" is the motor's.
            after = any(0 < at - ratio.at <= 3 for ratio in taken.get("ratio", ()))
            return geared and (
                after or "gearbox" in heading.words.meanings or self.table.heading_text(at) == role
            )
        if role == "shaft2" and heading.scores.get("machine_shaft", 0) >= SURE:
            # Of two driven shafts around a gearbox, the first is the gearbox's own.
            later = judge.headings[at + 1 :]
            return geared and any(other.scores.get("machine_shaft", 0) >= SURE for other in later)
        if role == "temperature" and "least" in heading.words.meanings:
            return False
        if role == "standby":
            return "quantity" in taken
        if role == "peak_ratio" and "max" in fold(self.table.heading_text(at)):
            # Beside its starting torque, "Cmax/Cn" is what the motor could give, not a peak.
            return not any("start_ratio" in other.words.meanings for other in judge.headings)
        # A column that another role fits better is left for it.
        return role != "shaft1" or heading.scores.get("machine_shaft", 0) <= heading.scores.get(
            role, 0
        )

    def _doubt(self, role: str, candidate: Candidate) -> None:
        judge, at = self._judge, candidate.at
        named = role in judge.headings[at].scores
        others = _GIVEN_BY.get(role, ())
        # What comes later in the order has not been taken yet, so its heading stands for it.
        given = any(
            name in judge.taken or any(other.score >= LIKELY for other in self._ranked(name))
            for name in (
                *others,
                *["torque"] * (role == "power"),
                *["output_speed", "machine_speed"] * (role == "speed"),
            )
        )
        if given or (not named and (role in self._defaults or self.plate is not None)):
            return
        # A frame's shaft is surer than this, and so is the motor's than an unnamed second one.
        surer = (
            "frame" in judge.taken if role == "shaft1" else role == "machine_shaft" and not named
        )
        read = role in _READ_IN_DOUBT and not surer
        if read:
            self._take(role, candidate)
        if (read or surer or role in _ASKED_IN_DOUBT) and judge.values[at].fit(
            role, candidate.unit
        ):
            self._free.discard(at)
            unitless = role == "power" and not judge.has_unit(judge.taken[role][0], role)
            column = self.columns[at] if read else Column(role, candidate.unit)
            self.questions[at] = questions.about_column(self.table, at, column, read, unitless)

    def _weigh_rival(self, role: str, best: Candidate, other: Candidate) -> None:
        """A second column for a role says the same, or fills its gaps, or is a close call."""
        judge = self._judge
        if other.score < LIKELY or other.at not in self._free or role == "tag":
            return
        agree = judge.agreement(other, role, lambda line: judge.value(line, role), evidence.same)
        by_heading = judge.headings[other.at].scores.get(role, 0) >= LIKELY
        # The existing motor's power and the new one's are no close call by their headings alone.
        larger = role in LOADS and judge.agreement(
            other, role, lambda line: judge.value(line, role), lambda own, taken: own > 1.2 * taken
        )
        if by_heading and (agree is None or agree >= 0.7):
            self._take(role, other)
        elif (
            best.score - other.score < (2 if larger else 1)
            and (agree or 0) < 0.7
            and role in (*_READ_IN_DOUBT, *_ASKED_IN_DOUBT)
        ):
            # Of two columns that are both just "Shaft", the second is the driven machine's.
            if role == "shaft1" and "machine_shaft" in judge.headings[other.at].scores:
                return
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

    def _question_units(self) -> None:
        judge = self._judge
        for role in ("power", "temperature"):
            for taken in judge.taken.get(role, ()):
                if taken.at in self.questions or taken.at in self.table.settled:
                    continue
                if units := self._likely_units(role, taken):
                    self.questions[taken.at] = questions.about_unit(
                        self.table, taken.at, role, units
                    )

    def _likely_units(self, role: str, taken: Candidate) -> list[str]:
        """The units to choose from, where the one taken is in doubt."""
        judge = self._judge
        values = judge.values[taken.at]
        written = [
            u for u in judge.headings[taken.at].words.units if find_unit(kind_of_unit(role), u)
        ]
        if len(written) > 1:
            single = values.share(
                lambda cell: not {"/", "("} & {*str(cell)} and str(cell)[-1].isdigit()
            )
            if single < 0.5:
                self.in_two_units.add(taken.at)
            return written if single >= 0.5 else []
        figures = sorted(set(filter(None, values.readings(role))))
        # A field's own name as the heading stands for its default unit.
        if judge.has_unit(taken, role) or not figures or self.table.heading_text(taken.at) == role:
            return []
        frames = (judge.value(line, "frame") for line in values.lines)
        american = evidence.share_of(str(frame).startswith("NEMA") for frame in frames) >= 0.5
        if role == "temperature":
            in_hp = any(c.unit.lower() == "hp" for c in judge.taken.get("power", ()))
            return ["°C", "°F"] if (american or in_hp) and figures[-1] > 60 else []
        only_hp = set(figures) & (evidence.HORSEPOWERS - evidence.KILOWATTS)
        if american or (len(only_hp) > 2 and values.among(evidence.HORSEPOWERS) >= 0.9):
            return ["kW", "hp", "CV"]
        shafts = [
            judge.stoutness(c, name)
            for name in ("shaft1", "frame")
            for c in judge.taken.get(name, ())
        ]
        if figures[len(figures) // 2] > 3000 and figures[0] > 100:
            return ["kW", "W"]
        return (
            ["kW", "MW"]
            if any(stoutness and stoutness > 45 for stoutness in shafts) and figures[-1] < 30
            else []
        )
