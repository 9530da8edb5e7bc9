"""Takes the place of the `html` package's own module, with `escape` alone."""

from functools import lru_cache


# Most texts are the same from one keystroke to the next.
@lru_cache(maxsize=256)
def escape(text: str, quote: bool = True) -> str:
    text = text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;")
    return text.replace('"', "&quot;").replace("'", "&#x27;") if quote else text
