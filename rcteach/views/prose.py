"""Sentences for HTML and SVG: escaped, with labels such as A_s set in italics with their subscripts."""

import re
from functools import lru_cache
from html import escape

from rcteach.calc.symbols import LABEL_IN_PROSE
from rcteach.calc.typeset import grouped

# A label with a subscript, or a lone symbol that an equals sign follows.
_SYMBOL = re.compile(rf"{LABEL_IN_PROSE.pattern}|(?<![\w'])([A-Za-zα-ω]'?)(?= = )")
_MINUS = re.compile(r"(?<![^ (（：，、；])-(?=\d)")
_LONG_NUMBER = re.compile(r"(?<![\d.])\d{5,}(?= (?:psi|kgf|MPa|in|cm|mm|kip|kN))")


def _primed(base: str, italic: str) -> str:
    """The prime stays upright, where an italic f would hide it."""
    return italic % base.rstrip("'") + ("\u200a′" if base.endswith("'") else "")


def _marked(text: str, italic: str, subscript: str) -> str:
    def symbol(match: re.Match[str]) -> str:
        return _primed(match[1] or match[3], italic) + (subscript % match[2] if match[2] else "")

    text = _LONG_NUMBER.sub(lambda match: grouped(match[0], "\u202f"), escape(text, quote=False))
    return _SYMBOL.sub(symbol, _MINUS.sub("−", text))


@lru_cache(maxsize=512)
def html(text: str) -> str:
    return _marked(text, "<i>%s</i>", "<sub>%s</sub>")


def svg(text: str) -> str:
    # The zero-width space carries the return to the baseline.
    down_and_up = '<tspan dy=".3em" font-size="75%%">%s</tspan><tspan dy="-.225em">\u200b</tspan>'
    return _marked(text, '<tspan font-style="italic">%s</tspan>', down_and_up)


def label(text: str) -> str:
    """A symbol's label alone, in HTML."""
    base, _, subscript = escape(text, quote=False).partition("_")
    return _primed(base, "<i>%s</i>") + (f"<sub>{subscript}</sub>" if subscript else "")


def caption(text: str) -> str:
    """A label for a widget's description, from which ipywidgets strips any sub element."""
    return label(text).replace("<sub>", '<span class="rc-sub">').replace("</sub>", "</span>")


def literal(text: str) -> str:
    """Text that may hold what a user typed. The marks that start maths in a notebook are kept apart."""
    return re.sub(r"[$\\]", r"<span>\g<0></span>", escape(text))
