"""Scoring a column for a role: its heading, then its values, and how they agree with the row."""

from collections import Counter
from collections.abc import Callable
from functools import cached_property
from typing import Any, NamedTuple

from calc.catalogue.model import Catalogue
from calc.duty.model import TORQUE_CONSTANT
from calc.duty.motors import synchronous_speed
from calc.language.conversions import INCH_IN_MM
from calc.lists import evidence
from calc.lists.cells import Line, Uncalculated, cell_text, is_numeric
from calc.lists.evidence import Values, share_of
from calc.lists.headings import DOUBTFUL, LIKELY, SURE
from calc.lists.machine_names import names_a_type
from calc.lists.roles import LOADS, SHAFTS, kind_of_unit
from calc.lists.table import Table
from calc.lists.vocabulary import vocabulary
from calc.reading.units import find_unit

# A heading with no other meaning than these leaves it to the values to say what they are.
_VAGUE = frozenset("motor rated driver equipment description size type model item code".split())
# Unread cells of these are worth a warning, so a clear heading keeps its column for them.
_LIMITING = (*SHAFTS, "frame", "temperature", "gap", "starts", "ratio", "peak_ratio")
_TOLD_BY_VALUES = ("power", "speed", "poles", "frame", "shaft1", "machine_shaft", "installed")
HOTTEST_AMBIENT = 60


class Candidate(NamedTuple):
    score: float
    at: int
    unit: str


class Judge:
    """Scores columns in the light of those that have been `taken` so far."""

    def __init__(self, table: Table, catalogue: Catalogue) -> None:
        self.table = table
        self.catalogue = catalogue
        # Titles among the rows, merged across them or not, are no evidence.
        lines = [line for line in table.lines if not line.aside and _is_varied(line)]
        self.values = [Values(at, lines or table.lines, catalogue) for at in range(table.width)]
        self.headings = [table.heading(at) for at in range(len(self.values))]
        self.taken: dict[str, list[Candidate]] = {}

    def value(self, line: Line, role: str) -> Any:
        readings = (self.read(line, role, taken) for taken in self.taken.get(role, ()))
        return next((value for value in readings if value is not None), None)

    def read(self, line: Line, role: str, candidate: Candidate) -> Any:
        _, at, unit = candidate
        if (units := self.units_beside(at, role)) is not None:
            unit = cell_text(line.cell(units)) or unit
        return self.values[at].read(line.cell(at), role, unit)

    def units_beside(self, at: int, role: str) -> int | None:
        """The column that gives this one's unit row by row."""
        kind = kind_of_unit(role)
        if kind in ("power", "torque", "speed", "length") and at + 1 < len(self.values):
            units = self.values[at + 1]
            if not units.is_numbers and units.share(lambda c: find_unit(kind, str(c))) >= 0.5:
                return at + 1
        return None

    def torque(self, line: Line) -> float | None:
        power, speed, poles = (self.value(line, role) for role in ("power", "speed", "poles"))
        torque: float | None = self.value(line, "torque")
        speed = speed or (poles and synchronous_speed(poles, 50))
        return TORQUE_CONSTANT * power / speed if power and speed else torque

    def candidate(self, at: int, role: str) -> Candidate:
        heading, values = self.headings[at], self.values[at]
        named, unit = heading.scores.get(role, 0), heading.unit_for(role)
        if not values.cells or not (named or heading.words.meanings <= _VAGUE):
            return Candidate(0, at, unit)
        if role in ("tag", "machine", "description"):
            return Candidate(self._as_text(values, role, named), at, "")
        if not named and not (role in _TOLD_BY_VALUES and self._may_tell(values, role)):
            return Candidate(0, at, unit)
        if role in SHAFTS and not unit and self._is_inches(values):
            unit = "in"
        if values.fit(role, unit) < (0.3 if named else 0.7):
            return Candidate(self._as_unread(values, role, named), at, unit)
        return Candidate(named + self._support(Candidate(named, at, unit), role), at, unit)

    def has_unit(self, candidate: Candidate, role: str) -> bool:
        in_cells = self.values[candidate.at].with_units(kind_of_unit(role)) >= 0.5
        return bool(candidate.unit) or in_cells or self.units_beside(candidate.at, role) is not None

    def stoutness(self, candidate: Candidate, role: str) -> float | None:
        """How thick a column's shafts or frames usually are for their rows' torque."""
        values = self.values[candidate.at]
        pairs = (
            (values.shaft_at(line, role, candidate.unit), self.torque(line))
            for line in values.lines
        )
        found = [evidence.stoutness(shaft, torque) for shaft, torque in pairs if shaft and torque]
        return sorted(found)[len(found) // 2] if found else None

    def agreement(
        self,
        candidate: Candidate,
        role: str,
        other: str,
        test: Callable[[Any, Any], bool],
    ) -> float | None:
        """The share of rows where a column agrees with another role; None where no row has both."""
        lines = self.values[candidate.at].lines
        pairs = (
            (
                self.read(line, role, candidate),
                self.torque(line) if other == "torque" else self.value(line, other),
            )
            for line in lines
        )
        outcomes = [test(own, theirs) for own, theirs in pairs if own and theirs]
        return share_of(outcomes) if outcomes else None

    def _may_tell(self, values: Values, role: str) -> bool:
        if role in SHAFTS:
            return values.is_numbers and values.among(evidence.SHAFTS) >= 0.9
        return (values.is_numbers or role in ("frame", "installed")) and values.may_fit(role)

    def _as_text(self, values: Values, role: str, named: int) -> float:
        if role == "tag":
            # A model's code has the shape of a tag too.
            if values.is_tags and (named or not self.headings[values.at].words.meanings):
                return max(named + 3, LIKELY)
            return named + (not values.is_serial) / 2 if named >= LIKELY else 0
        if not named and (role == "machine" or self._names_machines or not values.may_fit(role)):
            # A column of places may name machines too, so values alone count only for want of more.
            return 0
        found = values.fit(role)
        if not found and (values.is_numbers or values.is_tags):
            return 0
        if named >= LIKELY:
            return (
                0
                if not found and values.share(vocabulary().is_harmless) > 0.5
                else named + 4 * found
            )
        if role == "machine":
            return 0
        if "type" in self.headings[values.at].words.meanings and named:
            found = max(found, values.share(lambda cell: names_a_type(str(cell), self.catalogue)))
        return LIKELY + found if found >= 0.3 else 0

    @cached_property
    def _names_machines(self) -> bool:
        columns = zip(self.headings, self.values, strict=True)
        return any(
            max(heading.scores.get(role, 0) for role in ("machine", "description")) >= LIKELY
            and values.fit("machine")
            for heading, values in columns
        )

    def _as_unread(self, values: Values, role: str, named: int) -> float:
        """For a column of which little can be read in the role."""
        has_figures = values.share(lambda c: is_numeric(c) or isinstance(c, Uncalculated)) > 0
        if named < LIKELY:
            return 0
        if role in (*LOADS, "speed"):
            return DOUBTFUL
        if role in _LIMITING:
            return LIKELY if has_figures or named >= SURE else 0
        if role == "installed":
            return LIKELY if values.share(vocabulary().is_harmless) < 0.5 else 0
        # One diesel among a column of starters still counts.
        return LIKELY if role in ("driver", "fit") and values.fit(role) else 0

    def _support(self, candidate: Candidate, role: str) -> float:
        """What the values add to the heading's score, which the candidate has so far."""
        named, at, unit = candidate
        values = self.values[at]
        if role == "power":
            return self._as_power(candidate)
        if role == "speed":
            if "most" in self.headings[at].words.meanings:
                return DOUBTFUL - named
            if values.is_motor_speeds(unit):
                round_only = values.share(lambda c: (values.read(c, role, unit) or 0) % 100 == 0)
                return 3 if named else DOUBTFUL if round_only == 1 and self.table.header else LIKELY
            if self.has_unit(candidate, role):
                return 0 if unit else 2 if named else LIKELY
            # With a power, so few rpm are more likely a belt's metres a second.
            slow = max(filter(None, values.readings(role))) < 10
            return -2 if slow and not any("torque" in h.scores for h in self.headings) else 0
        if role == "poles":
            if values.with_units("poles") >= 0.5:
                return LIKELY
            agree = self.agreement(candidate, role, "speed", evidence.poles_agree)
            if agree is None or named >= LIKELY:
                return 1 if named else DOUBTFUL * (not self.table.header)
            return LIKELY if agree >= 0.7 else -LIKELY
        if role == "torque":
            agree = self.agreement(candidate, role, "torque", evidence.alike)
            return (
                2 * self.has_unit(candidate, role) * (not unit)
                if agree is None
                else 2
                if agree >= 0.7
                else -LIKELY
            )
        if role in (*SHAFTS, "frame"):
            return self._as_shaft(candidate, role)
        if role == "temperature" and named < SURE:
            hot = max(filter(None, values.readings(role, unit)), default=0) > HOTTEST_AMBIENT
            fluid = any("process" in heading.words.meanings for heading in self.headings)
            return -2 if fluid or (hot and named == LIKELY) else 0
        if role == "absorbed_power":
            within = self.agreement(
                candidate,
                role,
                "power",
                lambda own, power: isinstance(own, str) or own <= power,
            )
            # Above the rated power, it is what the motor draws from the mains.
            return -SURE - 2 if within is not None and within < 0.5 and unit != "%" else 0
        if role == "quantity":
            return -LIKELY if values.is_serial and named < SURE - 1 else 0
        return 2 if role == "installed" and named else LIKELY if role == "installed" else 0

    def _as_power(self, candidate: Candidate) -> float:
        named, at, unit = candidate
        values = self.values[at]
        kilowatts, horsepowers = map(values.among, (evidence.KILOWATTS, evidence.HORSEPOWERS))
        standard = max(kilowatts, horsepowers) >= 0.7 and not values.is_serial
        if unit:
            return standard / 2
        if self.has_unit(candidate, "power"):
            return 4 if named else LIKELY + 1
        if not named and (values.is_serial or not self.taken):
            return 0
        # Ratings such as 11 and 18.5 are sold in no other unit than kW.
        if kilowatts >= 0.9 > horsepowers and len(values.cells) > 1:
            return 3 if named else LIKELY
        same = Counter(values.cells).most_common(1)[0][1] == len(values.cells) > 2
        return standard if named else DOUBTFUL + standard - same / 2

    def _as_shaft(self, candidate: Candidate, role: str) -> float:
        named, at, _ = candidate
        values = self.values[at]
        if role == "frame" and values.share(lambda cell: not cell_text(cell).isdecimal()) >= 0.5:
            return 3 if named else LIKELY
        stoutness = self.stoutness(candidate, role)
        if stoutness is None or named >= SURE:
            return 0
        low, high = (6, 16) if role == "frame" or not named else (4.5, 20)
        if not low <= stoutness <= high:
            # A thick shaft under a clear heading may be behind a gearbox; a thin one is no shaft.
            return 0 if named >= LIKELY and (role != "frame" or stoutness > low) else -2
        if named:
            # Nothing in the values tells whose a "Cooler shaft" is.
            return 0 if role != "frame" and self.headings[at].words.unknown else 2
        return DOUBTFUL if role == "frame" or len(set(values.cells)) > 1 else 0

    def _is_inches(self, values: Values) -> bool:
        """Whether shafts with no unit could not carry their torque in mm, and would in inches."""
        sizes = values.readings("power")
        stoutness = self.stoutness(Candidate(0, values.at, ""), "shaft1")
        if stoutness is None or max(filter(None, sizes), default=0) > 12:
            return False
        return 4.5 <= stoutness * INCH_IN_MM <= 30


def _is_varied(line: Line) -> bool:
    return len(line.cells) > 1 and (line.cells[-1] != line.cells[0] or len(line.texts) > 1)
