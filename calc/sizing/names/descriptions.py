"""The machine in a description such as "Crusher discharge belt conveyor (north)"."""

import re
from typing import NamedTuple

from calc.sizing.names.clauses import Clause, machine_of_family
from calc.sizing.names.spelling import spelt_out
from calc.sizing.names.vocabulary import Vocabulary, words_of

# What parts two clauses, by how the second stands to the first.
_JOINTS = re.compile(
    r"(?P<of>\b(?:for|of|to|from|at|in|on|near|under|with|avec|com|con|(?:fed|driven) by"
    r"|without|including|ahead|sous|apr[eè]s|ap[oó]s|sob|bajo"
    r"|above|below|behind|before|after(?! ?(?:cool|burn|filt|cond)))\b(?![-.])"
    r"|\b(?:c/w|incl)\b|\bw/)"
    r"|(?P<beside>[+&]|(?<=\w{3}) ?/ ?(?=\w{3})|\b(?:and|or|et|ou|e|y)\b(?![-.]))"
    r"|(?P<aside>[()\[\]])"
    r"|(?P<then>[,;:|–—\n]| -+|-+ )",
    re.IGNORECASE,
)


class Described(NamedTuple):
    # An id, or empty where the text names no machine of ours.
    machine: str = ""
    # False where it may well mean another.
    sure: bool = True
    # Whether the text was one of the machine's own names.
    exact: bool = False
    gearbox: bool = False
    # Whether it names something known that is none of our machines, such as a lighting panel.
    other: bool = False
    # The id that it would name, but for a misspelt noun.
    meant: str = ""


def describe(text: str, vocabulary: Vocabulary) -> Described:
    """Read a description. Where its head noun is misspelt, no other noun takes its place."""
    clauses = _clauses(spelt_out(text), vocabulary)
    respelt = [clause.respelt() for clause in clauses]
    if respelt != clauses:
        meant, main = _read(respelt)
        if main and (main.head_is_respelt or _has_a_misspelt_rival(main, clauses)):
            return Described(meant=meant.machine, other=meant.other)
    return _read(clauses)[0]


def _has_a_misspelt_rival(main: Clause, clauses: list[Clause]) -> bool:
    """Whether a misspelt noun may be the true head, as in "pmup crusher 2"."""
    known_rival = any(clause.head and clause.has_a_rival for clause in clauses)
    return main.english and main.has_a_rival and not known_rival


def _read(clauses: list[Clause]) -> tuple[Described, Clause | None]:
    """Give what the clauses describe, and the clause that names it."""
    headed = [clause for clause in clauses if clause.head]
    proper = [c for c in headed if not any(c.is_a_type_of(o) for o in headed if o is not c)]
    headed = proper or headed
    if not headed or _is_owned(headed[0], clauses):
        tables = {term.table for clause in clauses for _, term in clause.terms}
        return Described(gearbox="gearbox" in tables), None
    main, sure = _main(headed)
    machine = _machine(main, [c for c in clauses if c not in headed or c.family is main.family])
    sure = sure and not machine.startswith("~") and not (main.may_name_a_part or main.has_a_rival)
    return Described(machine.removeprefix("~"), sure, other=not machine), main


def _clauses(text: str, vocabulary: Vocabulary) -> list[Clause]:
    """Split a description into clauses, each with the kind of joint before it."""
    clauses, start, joint = [], 0, "then"
    for found in _JOINTS.finditer(f"{text},"):
        if words := words_of(text[start : found.start()]):
            clauses.append(Clause(joint, words, vocabulary))
            joint = ""
        start, joint = found.end(), joint if joint == "of" else str(found.lastgroup)
    return clauses


def _is_owned(clause: Clause, clauses: list[Clause]) -> bool:
    """Whether it only says where something else is: "trommel for the mill"."""
    at = clauses.index(clause)
    return at > 0 and clause.joint == "of" and not clauses[at - 1].says_nothing


def _main(headed: list[Clause]) -> tuple[Clause, bool]:
    """Choose among several machines the one that the motor drives, and say whether that is sure."""
    main, sure = headed[0], True
    for other in headed[1:]:
        if other.joint == "of" or (other.family and other.family is main.family):
            continue
        serves, other_serves = main.family.get("serves"), other.family.get("serves")
        # "Compressor - oil heater" is the heater, but "feed pump - heater 2" is a pump.
        is_a_part = other.family.get("part") and not (serves and other.is_numbered)
        if other.joint == "then" and (is_a_part or (other_serves and not serves)):
            main = other
        elif other_serves or not serves or other.joint == "beside":
            sure = False
    return main, sure


def _machine(main: Clause, clauses: list[Clause]) -> str:
    """The main clause's machine, as all the clauses qualify it. A leading ~ marks it as unsure."""
    assert main.head is not None
    named, family = main.head.noun.machine, main.family
    # A whole name stands as it is, unless its own words are what the family's kinds go by.
    by_kinds = family and machine_of_family(family, main.own_qualifiers()) == named
    if not main.head.noun.family and not by_kinds:
        return named
    qualifiers = main.qualifiers()
    for at, clause in enumerate(clauses):
        if clause.head and clause.family is family:
            qualifiers |= clause.qualifiers()
        elif not clause.nouns or clause.is_a_type_of(main):
            qualifiers |= clause.qualifiers_for(main, before=at < clauses.index(main))
    return machine_of_family(family, qualifiers)
