"""One clause of a description: its head noun, and the qualifiers that go with that noun."""

from typing import NamedTuple

from calc.sizing.catalogue.model import Spec
from calc.sizing.names.vocabulary import ENGLISH, ROMANCE, SHORT, Noun, Term, Vocabulary, Word

# Anything this short that the vocabulary lacks is a tag.
_LONGEST_TAG = 3
# What may stand between a type and its noun: "screw air compressor".
_FLUIDS = ("air", "water", "oil")
_WATER = ("water", "wtr", "eau", "agua")
# How the names of machines end in French, Portuguese and Spanish.
_ROMANCE_DOERS = ("dor", "dora", "eur", "euse", "trice", "sor")


class PlacedNoun(NamedTuple):
    span: range
    noun: Noun


def machine_of_family(family: Spec, qualifiers: set[str]) -> str:
    """The id of the first kind of a family that the qualifiers fit, or else the family's own."""
    kinds: dict[str, str] = family.get("kinds", {})
    fitting = (kinds[key] for key in kinds if qualifiers.issuperset(key.split()))
    return next(fitting, str(family["is"]))


class Clause:
    """A part of a description between two joints, such as a comma or "for".

    Its nouns name machines, and its terms are its other known words. Its head is the noun that
    it is about: the conveyor of "crusher discharge conveyor".
    """

    def __init__(self, joint: str, words: list[Word], vocabulary: Vocabulary) -> None:
        self.joint, self.words, self.vocabulary = joint, words, vocabulary
        self.stems = tuple(word.stem for word in words)
        self.terms = list(vocabulary.terms.find(self.stems))
        self.term_at = {at: (span, term) for span, term in self.terms for at in span}
        self.nouns = self._find_nouns()
        self.english = self._is_english()
        self.head = self._find_head()
        self.head_span = self.head.span if self.head else range(0)
        self.family = self._family_of(self.head) if self.head else {}

    def _find_nouns(self) -> list[PlacedNoun]:
        # "Bomba da centrífuga" must not match the name "Bomba centrífuga".
        definite = (at for at, word in enumerate(self.words) if word.is_definite)
        others = [at for at in definite if self._is(at, "types")]
        nouns: list[PlacedNoun] = []
        for start, end in zip([0, *others], [*others, len(self.words)], strict=True):
            for span, noun in self.vocabulary.nouns.find(self.stems[start:end]):
                span = range(start + span.start, start + span.stop)
                # The belt of "belt driven" is no machine.
                plain = self._is(span.start, "filler", "neutral", "gearbox")
                is_noun = not (plain and span[-1] in self.term_at[span.start][0])
                if SHORT in noun.languages and span.start in self.term_at:
                    # "Rotativa" and "dosadora" are nouns only where they lead.
                    is_noun = all(map(self._is_filler, range(span.start))) or not (plain or nouns)
                if is_noun:
                    nouns.append(PlacedNoun(span, noun))
        return nouns

    def _is(self, at: int, *tables: str) -> bool:
        """Whether a word is a term from one of the tables."""
        return at in self.term_at and self.term_at[at][1].table in tables

    def _is_filler(self, at: int) -> bool:
        stem = self.stems[at]
        return self._is(at, "filler", "gearbox") or len(stem) == 1 or not stem.isalpha()

    def _name_at(self, at: int) -> str:
        return self.term_at[at][1].name if at in self.term_at else ""

    def _is_unknown(self, at: int) -> bool:
        stem = self.stems[at]
        known = at in self.term_at or any(at in found.span for found in self.nouns)
        return not known and len(stem) > _LONGEST_TAG and stem.isalpha()

    def _says_something(self, at: int) -> bool:
        """Whether a word is unknown, or is a term that is more than a filler."""
        return self._is_unknown(at) or self._name_at(at) not in ("", "filler", "gearbox")

    def _is_english(self) -> bool:
        """Whether the words run as in English, head last; the other three put it first."""
        languages = [found.noun.languages for found in self.nouns]
        links = {word.link for word in self.words} - {""}
        # "A" is more often a tag than a link.
        if links - {"a", "d", "l"} and any(ROMANCE in spoken for spoken in languages):
            return False
        if {ENGLISH} in languages:
            return True
        return not links and all(ENGLISH in spoken for spoken in languages)

    def _find_head(self) -> PlacedNoun | None:
        """Find the noun that the clause is about: the last in English, and otherwise the first."""
        nouns = [found for found in self.nouns if self._may_be_head(found)]
        if not nouns:
            return None
        if not self.english:
            return None if self._is_owned(nouns[0]) else nouns[0]
        # "Conveyor crusher side" says where the conveyor is.
        if len(nouns) > 1 and self.stems[nouns[-1].span.stop :] == ("side",):
            return nouns[-2]
        # "Compressor screw type" is no screw.
        if len(nouns) > 1 and nouns[-2].span.stop == nouns[-1].span.start:
            last = nouns[-1].span.start
            if self._is(last, "types") and self._sorts(self._family_of(nouns[-2]), last):
                return nouns[-2]
        return nouns[-1]

    def _may_be_head(self, found: PlacedNoun) -> bool:
        start, stop = found.span.start, found.span.stop
        if SHORT in found.noun.languages:
            return not any(map(self._says_something, range(start)))
        if self.english:
            return ENGLISH in found.noun.languages and not self._is(stop, "place")
        return not self._is(start - 1, "place")

    def _is_owned(self, found: PlacedNoun) -> bool:
        """Whether something else is the head: "classificador do moinho"."""
        start, family = found.span.start, self._family_of(found)
        return bool(self.words[start].link) and any(
            self._says_something(at) and not self._sorts(family, at) for at in range(start)
        )

    def _sorts(self, family: Spec, at: int) -> bool:
        """Whether a word is a qualifier that tells the kinds of a family apart."""
        return any(self._name_at(at) in key.split() for key in family.get("kinds", ()))

    def _family_of(self, found: PlacedNoun) -> Spec:
        """A noun's family. That of a whole name is the family of the head noun inside it."""
        if found.noun.family:
            return found.noun.family
        stems = self.stems[found.span.start : found.span.stop]
        inside = [noun.family for _, noun in self.vocabulary.families.find(stems)] or [{}]
        return inside[-1 if self.english else 0]

    def respelt(self) -> "Clause":
        """The clause with each unknown word that is a slip for a noun put right."""
        words = [
            self.vocabulary.respelt(word) if self._is_unknown(at) else word
            for at, word in enumerate(self.words)
        ]
        return self if words == self.words else Clause(self.joint, words, self.vocabulary)

    @property
    def head_is_respelt(self) -> bool:
        """Whether the head is a correction, and not merely a misspelt type in a longer name."""
        return self.words[self.head_span[-1 if self.english else 0]].respelt

    @property
    def is_numbered(self) -> bool:
        return self.stems[-1].isdecimal()

    @property
    def says_nothing(self) -> bool:
        """Whether it holds only tags and fillers, as "spare motor 2" does."""
        return not any(map(self._says_something, range(len(self.words))))

    @property
    def is_known(self) -> bool:
        return not any(map(self._is_unknown, range(len(self.words))))

    @property
    def may_name_a_part(self) -> bool:
        """Whether another word may be the true head: "kiln cooler", "desaerador secador"."""
        if not self.english:
            unknown = [self.stems[at] for at in range(self.head_span.start) if self._is_unknown(at)]
            doer = any(stem.endswith(_ROMANCE_DOERS) for stem in unknown)
            return doer or bool(unknown and not self.family.get("serves"))
        after = range(self.head_span.stop, len(self.words))
        at = next(filter(self._says_something, after), None)
        if at is None or self._sorts(self.family, at):
            return False
        doer = self._is_unknown(at) and self.stems[at].endswith(("er", "or"))
        return doer or not self.family.get("serves")

    @property
    def has_a_rival(self) -> bool:
        """Whether the words may run the other way round: "pump crusher 2", "secador bomba"."""
        for found in self.nouns:
            at = found.span.start
            if found is self.head or self._is(at, "types") or not self._may_be_head(found):
                continue
            doubtful = not self.family.get("serves") if self.english else not self.words[at].link
            family = self._family_of(found)
            if doubtful and family.get("serves") and family is not self.family:
                return True
        return False

    def is_a_type_of(self, other: "Clause") -> bool:
        """Whether it only tells the other's type, as the second clause of "Compressor, screw"."""
        return bool(self.head) and all(self._sorts(other.family, at) for at in self.head_span)

    def own_qualifiers(self) -> set[str]:
        """The qualifiers inside the head itself, where that is a whole name."""
        return {term.name for span, term in self.terms if span.start in self.head_span}

    def qualifiers(self) -> set[str]:
        """The qualifiers of the head, as far as the next noun on either side."""
        terms = (term for span, term in self.terms if self._qualifies(span, term))
        return {term.name for term in terms if term.table != "duties" or self.is_known}

    def _qualifies(self, span: range, term: Term) -> bool:
        """Whether a term is about the head, and not about another noun or an unknown word."""
        if span.start in (head := self.head_span):
            return True
        between = range(min(span.stop, head.stop), max(span.start, head.start))
        for other, _ in self.nouns:
            whole = span.start <= other.start and other.stop <= span.stop
            if other != head and (other.start in between or (span.start in other and not whole)):
                return self._is(other.start, "types") and other.start in between and len(other) == 1
        if term.table == "fluids":
            return not any(map(self._is_unknown, between))
        if term.table == "substances":
            # "Oily water pump" moves oil, but "gear oil cooling water pump" does not.
            beside = span.stop if span.start < head.start else span.start - 1
            rest = (at for at in (*between, *head) if at != beside)
            return not any(self.stems[at] in _WATER and self._is(at, "fluids") for at in rest)
        if term.table != "types":
            return True
        link = self.words[span.start].link
        # "Centrifuge pump" feeds a centrifuge, and so does "bomba da centrífuga".
        if self.words[span.start].is_definite or (
            term.name == "centrifugal" and (self.english or link)
        ):
            return self.stems[span.start] == "cent"
        others = (at for at in between if self._name_at(at) not in _FLUIDS)
        return link == "a" or not any(map(self._says_something, others))

    def qualifiers_for(self, head: "Clause", *, before: bool) -> set[str]:
        """The qualifiers that this clause, which names no machine, adds to another's."""
        tables = ["qualifiers", "substances"]
        if head.is_known:
            tables += ["fluids", "duties"] if self.is_known else ["fluids"]
        # "Pump, screw" tells a type; "feed pump - screw 2" and "pump for screw" tell a place.
        placed = before or self.joint == "of" or any(map(str.isdecimal, self.stems))
        serving = any(term.table == "neutral" for _, term in self.terms + head.terms)
        if self.is_known and not (placed or serving):
            tables.append("types")
        terms = {term for _, term in self.terms if term.table in tables}
        if any(term.table == "substances" for _, term in head.terms):
            # "Bomba de óleo (centrífuga)" may as well be the centrifuge's.
            terms.discard(Term("types", "centrifugal"))
        return {term.name for term in terms}
