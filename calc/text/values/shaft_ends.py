"""A splined or tapered shaft as it is typed: `1 3/8 in 6-spline`, `Ø 60 cône 1:10`."""

import re

# Not compiled: few values need them, and compiling is slow in the browser.
_FORMS = {
    "spline": r"spline[ds]?|cannel[eé]e?s?|cannelures?|estriad[oa]|estrias?|ranhurad[oa]"
    r"|entalhad[oa]|DIN ?548[02]|(?<![0-9])[0-9]{1,2} ?(?:T|teeth)",
    "taper": r"taper(?:ed)?(?:[- ]?(?:lock|bush(?:ing)?))?|conical|coni(?:que|cit[eé])|c[oô]ne"
    r"|c[oô]nic[oa]|conicidade",
}
# The figures of a spline or a taper that are not its diameter.
_OTHER_FIGURES = (
    # The number of teeth.
    r"(?<![0-9/.,])[0-9]{1,2}[- ]?(?:splines?|cannelures|estrias|teeth|tooth|dente?s|[tz])\b"
    r"|[0-9]+-splined|\bz ?=? ?[0-9]+"
    # The pitch, and the standard with its size.
    r"|\b(?:8/16|10/20|12/24|16/32|20/40|24/48|32/64)(?: ?dp)?"
    r"|\bSAE(?:[- ]?[A-F]{1,2}(?:-[BC])?)?\b"
    r"|\b(?:DIN|ISO) ?[0-9]+|(?:\bmorse|\bMT|\bCM)\D*[0-9]"
    # The slope, and a bush's number.
    r"|\b1 ?(?::|in) ?[0-9]+|\b1/(?:5|10|12|20)\b|[0-9.,]+ ?[%°]"
    r"|(?<![0-9.,])[1-5][0-9]{3}\b(?! ?mm)"
)
_FILLERS = r"shaft|arbre|eixo|with|avec|com|[aà]|de|end|bout|ponta|pto|od|involute"


def part_shaft_end(text: str) -> tuple[str, str]:
    """Split a shaft's text into what may be its diameter, and its form: "spline", "taper" or ""."""
    for form, words in _FORMS.items():
        if re.search(rf"(?i)(?<![a-z])(?:{words})\b", text):
            rest = re.sub(f"(?i){_OTHER_FIGURES}", " ", text)
            rest = re.sub(rf"(?i)(?<![a-z])(?:{words}|{_FILLERS})\b|\(\W*\)", " ", rest)
            return re.sub(r"\(\s*\)", "", rest).strip(" ,;-x×"), form
    return text, ""
