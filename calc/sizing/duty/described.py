"""Filling a duty's fields from what its machine's and driver's texts say of the build."""

import re
from collections.abc import Mapping
from functools import lru_cache
from typing import cast

from calc.sizing.catalogue.model import Catalogue
from calc.sizing.duty.fields import ENGINES
from calc.sizing.duty.read import Mention, Read, Values
from calc.sizing.names.build_words import read_build
from calc.sizing.names.machines import recognise_machine
from calc.text.errors import excerpt
from calc.text.message import Message

# In rpm. Under this, a shaft is taken for a gearbox's output and not for a motor's.
_SLOWEST_MOTOR = 480
LONGEST_QUOTE = 80
_LONGEST = 300
_ASSUMPTIONS = {
    "gearmotor-output": Message("assumed.gearmotor-output"),
    "drum-behind-gearbox": Message("assumed.drum-behind-gearbox"),
}
# It is the default.
_NO_NEWS = ("orientation", "horizontal")
# What a machine serves, and that clause's last word: the mixer of "oil pump for vertical mixer 2".
_SERVED = re.compile(
    r" (?:for|of|under|from) (?:(?!with )[\w-]+ )+?([a-z]+)[ 0-9]*(?=[,;(]| with |$)", re.I
)

_read_build = lru_cache(maxsize=4096)(read_build)


def with_build(
    read: Read, typed: Mapping[str, object], catalogue: Catalogue, *, is_listed: bool
) -> Read:
    """Add what the descriptions say of the build. A field that was typed keeps its value.

    A list warns of an engine in a row's words itself, so there they do not fill the driver.
    """
    kept = ["driver"] if is_listed else []
    for source in ("driver", "machine"):
        text = typed.get(source)
        if source in read.values and isinstance(text, str) and text != read.values[source]:
            read = _with_build_in(text.strip(), source, read, kept, catalogue)
    return read


def _with_build_in(
    text: str, source: str, read: Read, kept: list[str], catalogue: Catalogue
) -> Read:
    build = _read_build(_own_words(text, catalogue), _setting(read, source, catalogue), catalogue)
    if not any(build):
        return read
    values = {
        name: value
        for name, value in build.values.items()
        if name not in kept and _is_open(name, value, read.values)
    }
    if understood := [stated(*item) for item in values.items() if item != _NO_NEWS]:
        read = _saying(read, text, [*understood])
    said = [_ASSUMPTIONS[name] for name in build.assumptions if "connection" not in read.values]
    mentions = cast(list[Mention], build.mentions)
    # No field holds a mention, so a link must keep the words.
    written = {source: text} if mentions else {}
    return read.plus(Read(values, inferences=said, mentions=mentions, written=written))


def _own_words(text: str, catalogue: Catalogue) -> str:
    """A description less the clause on another machine, whose build is not this drive's."""
    served = _SERVED.search(text[:_LONGEST])
    if not served:
        return text
    before, after = text[: served.start()], text[served.end() :]
    are_two = recognise_machine(before, catalogue) and recognise_machine(served[1], catalogue)
    return before + after if are_two else text


def _saying(read: Read, text: str, understood: list[object]) -> Read:
    """Say what a text was read as, in one sentence with the machine that it named."""
    quote, others = excerpt(text, LONGEST_QUOTE), []
    for said in read.inferences:
        if said.key == "assumed.description" and said.values["text"] == quote:
            understood = [said.values["machine"], *understood]
        else:
            others.append(said)
    said = Message("assumed.build", text=quote, understood=understood)
    return read._replace(inferences=[*others, said])


def _setting(read: Read, source: str, catalogue: Catalogue) -> frozenset[str]:
    """What is known of the drive, in the words of the rules' conditions."""
    values = read.values
    machine = catalogue.machines[values["machine"]] if source == "machine" else None
    speed = values.get("speed")
    holds = {
        "driver": source == "driver",
        "engine": values.get("driver") in ENGINES,
        "geared": "ratio" in values,
        "slow": "ratio" not in values and speed is not None and speed < _SLOWEST_MOTOR,
        "unsure": any(doubt.key == "doubt.machine" for doubt in read.doubts),
        "reciprocating": machine is not None and machine["reciprocating"] == "yes",
    }
    names = (machine["id"], machine["industry"]) if machine else ()
    return frozenset([*names, *(name for name in holds if holds[name])])


def _is_open(name: str, value: object, given: Values) -> bool:
    """Whether a description may fill a field: not if it, or one that settles it, is given."""
    settled = {
        "connection": "flywheel" in given,
        "flywheel": given.get("connection", "flywheel") != "flywheel",
        "zone": given.get("hazardous_area") is False,
        "hazardous_area": "zone" in given,
        "brake": value == "none" and "brake_torque" in given,
    }
    return name not in given and not settled.get(name)


def stated(name: str, value: str | bool) -> Message:
    """A field with its value, in the form's own words."""
    field = Message(f"field.{name}")
    if value is True:
        return field
    if (name, value) == ("brake", "none"):
        return Message("choice.brake-none")
    is_number = name in ("zone", "flywheel")
    choice = float(value) if is_number else Message(f"term.{value}")
    return Message("assumed.build-field", field=field, value=choice)
