"""The words of machine descriptions, indexed once for a catalogue."""

import re
from collections.abc import Iterator, Mapping
from functools import lru_cache
from typing import NamedTuple, TypeVar

from calc.sizing.catalogue.machines import QUALIFIER_TABLES, spellings
from calc.sizing.catalogue.model import Catalogue, Spec
from calc.sizing.names.spelling import is_slip_of
from calc.text.folding import fold

ENGLISH, ROMANCE, SHORT = "en", "romance", "short"
# Links in French, Portuguese and Spanish.
_DEFINITE = frozenset("du des la le les l do da dos das del el los las pour para sur na".split())
_LINKS = _DEFINITE | frozenset("de d a au en em".split())
_WORD = re.compile("[a-z]+|[0-9]+")
_PLURAL = re.compile(r"(?<=[a-z]{2}r)es?\b|(?<=ss)es?\b|(?<=[a-z]{2}[^s ])s\b|(?<=eau)x\b")
_IRREGULAR = {"oes": "ao", "ais": "al", "gens": "gem", "xes": "x", "nches": "nch"}
# In letters: the shortest plural with such an ending, and the shortest noun that is corrected.
_SHORTEST_IRREGULAR, _SHORTEST_RESPELT = 5, 4

Phrase = tuple[str, ...]
Meaning = TypeVar("Meaning")


class Word(NamedTuple):
    stem: str
    # The last link before it, if any.
    link: str
    # Whether the stem is our correction of what was typed.
    respelt: bool = False

    @property
    def is_definite(self) -> bool:
        """Whether its link leads to another thing, as in "bomba da centrífuga", not to a type."""
        return self.link in _DEFINITE


class Noun(NamedTuple):
    # Its entry under `nouns`; empty for a name from the machine list.
    family: Spec
    machine: str
    languages: frozenset[str]


class Term(NamedTuple):
    # One of QUALIFIER_TABLES, or a list under `plain`.
    table: str
    name: str


def words_of(text: str) -> list[Word]:
    """The words of a text as stems. A link such as "de" goes with the word after it."""
    words, link = [], ""
    for word in _WORD.findall(fold(text)):
        if word in _LINKS:
            link = word
        else:
            words.append(Word(_stem(word), link))
            link = ""
    return words


@lru_cache(maxsize=8192)
def _stem(word: str) -> str:
    """A word without its plural ending."""
    if word[-1] not in "sex":
        return word
    for plural, singular in _IRREGULAR.items():
        if word.endswith(plural) and len(word) >= _SHORTEST_IRREGULAR:
            return word.removesuffix(plural) + singular
    return _PLURAL.sub("", word)


def phrase_of(text: str) -> Phrase:
    """A text as it is looked up: its stems, with no links."""
    return tuple(_stem(word) for word in _WORD.findall(fold(text)) if word not in _LINKS)


class Lexicon(dict[Phrase, Meaning]):
    """Phrases with their meanings, which can be found in a text."""

    def __init__(self, meanings: Mapping[Phrase, Meaning]) -> None:
        super().__init__(meanings)
        self.longest: dict[str, int] = {}
        for phrase in self:
            self.longest[phrase[0]] = max(len(phrase), self.longest.get(phrase[0], 0))

    def find(self, stems: Phrase) -> Iterator[tuple[range, Meaning]]:
        """Find the longest phrase at each place, from the left and without overlap."""
        at = 0
        while at < len(stems):
            for end in range(min(at + self.longest.get(stems[at], 0), len(stems)), at, -1):
                if stems[at:end] in self:
                    yield range(at, end), self[stems[at:end]]
                    at = end - 1
                    break
            at += 1


class Vocabulary:
    """A catalogue's nouns and qualifiers, by their stems."""

    def __init__(self, catalogue: Catalogue) -> None:
        data = catalogue.data["machine_words"]
        self.terms = Lexicon(
            {
                phrase_of(text): Term(name if table == "plain" else table, name)
                for table in ("plain", *QUALIFIER_TABLES)
                for name, texts in data[table].items()
                for text in texts
            }
        )
        families: dict[Phrase, Noun] = {}
        for family in data["nouns"].values():
            for language in (ENGLISH, ROMANCE, SHORT):
                for text in family.get(language, ()):
                    _add(families, text, Noun(family, family["is"], frozenset([language])))
        names: dict[Phrase, Noun] = {}
        for name, machine in catalogue.machines.items():
            for column, text in spellings(machine):
                language = ENGLISH if column.endswith("_en") else ROMANCE
                if column != "id" and "," not in text:
                    _add(names, text, Noun({}, name, frozenset([language])))
        self.families = Lexicon(families)
        self.nouns = Lexicon(names | families)
        self._stems = {stem for phrase in self.nouns for stem in phrase}
        # By first letter, the nouns of one word.
        self._single: dict[str, list[str]] = {}
        for first, *others in families | names:
            if not others and len(first) >= _SHORTEST_RESPELT:
                self._single.setdefault(first[0], []).append(first)

    def respelt(self, word: Word) -> Word:
        """The noun that an unknown word is a slip for, or else the word itself."""
        alike = () if word.stem in self._stems else self._single.get(word.stem[0], ())
        nouns = (noun for noun in alike if is_slip_of(word.stem, noun))
        return next((Word(noun, word.link, respelt=True) for noun in nouns), word)


def _add(nouns: dict[Phrase, Noun], text: str, noun: Noun) -> None:
    """Add a noun. A phrase that is known already keeps its meaning, and gains the language."""
    phrase = phrase_of(text)
    first = nouns.get(phrase, noun)
    nouns[phrase] = first._replace(languages=first.languages | noun.languages)


vocabulary_of = lru_cache(maxsize=4)(Vocabulary)
