"""How a machine's name is written: initials, type codes and slips of the pen."""

import re

# "I.D." is one word and "CoolingWater" two; the HP of "50 HP" is not high pressure.
_INITIAL = re.compile(r"\b([A-Za-z])\.(?=[A-Za-z]\b)")
_APART = re.compile(r"(?<=[a-z]{2})(?=[A-Z][a-z]{2})|(?<=[0-9]) ?[Hh][Pp]\b")
# "Non-centrifugal" says only what a machine is not.
_DENIED = re.compile(r"(?i)\b(?:non|not|n[aã]o)[- ]+centr\w+")
# "Motor da B. de condensado", but not "Linha B. Ventilador".
_BOMBA = re.compile(r"(?i)(^\W*|\b(?:motor|da|de la) )B(?:\. ?| (?=de ))(?=[^\W\d]{2}|d['’])")
# API 610's types of centrifugal pump.
_API_TYPES = "OH[1-6]|BB[1-5]|VS[1-7]"
# In-line and cantilever pumps. The other VS types hang on a line shaft.
_API_VERTICAL = ("OH3", "OH4", "OH5", "OH6", "VS5")
# Shorter words that differ by one letter are mostly other words: pump, dump and lump.
_LONG = 6


def spelt_out(text: str) -> str:
    """A description with its codes and initials as words."""
    if re.search("(?i)(?:OH|BB|VS)[- ]?[1-7]", text):
        text = _with_api_type(text)
    text = _BOMBA.sub(r"\1bomba ", _DENIED.sub("displacement", text))
    return _APART.sub(" ", _INITIAL.sub(r"\1", text))


def _with_api_type(text: str) -> str:
    """A pump's type code as words, where it is no tag."""
    joined = re.sub(r"(?i)\b(OH|VS|BB(?=..? pump))[- ](?=[0-9])", r"\1", text)
    alone = rf"(?i)(?:API(?: ?610)?\W*)?(?:type )?({_API_TYPES})(?: pump)?"
    if found := re.fullmatch(alone, joined):
        return f"{_api_words(found)} pump"
    english = re.search(r"(?i)\b(?:pumps?|api)\b", text)
    if not (english or re.search(r"(?i)\b(?:pompe|bomba)s?\b", text)):
        return text
    # In Portuguese, BB1 is pump number 1.
    start = r"(?<![-\w])" if english else r"(?<![-\w])(?!BB)"
    return re.sub(rf"{start}({_API_TYPES})\b(?![-/.]\w)", _api_words, text)


def _api_words(found: re.Match[str]) -> str:
    code = found[1].upper()
    if code in _API_VERTICAL:
        return "vertical centrifugal"
    return "lineshaft centrifugal" if code.startswith("VS") else "centrifugal"


def is_slip_of(typed: str, word: str) -> bool:
    """Whether `typed` is the word with a letter lost, added or changed, or with two swapped.

    >>> [is_slip_of(typed, "pump") for typed in ("pmup", "pummp", "pomp", "dump")]
    [True, True, False, False]
    """
    if typed == word or typed[0] != word[0] or abs(len(typed) - len(word)) > 1:
        return False
    at = next(at for at in range(len(word) + 1) if typed[at : at + 1] != word[at : at + 1])
    typed, rest = typed[at:], word[at:]
    if typed[:2] == rest[1::-1] and typed[2:] == rest[2:]:
        return True
    if len(word) >= _LONG:
        return typed[1:] in (rest, rest[1:]) or typed == rest[1:]
    doubled = typed[1:] == rest and typed[0] == word[at - 1]
    return doubled or (typed == rest[1:] and len(word) == _LONG - 1)
