"""Symbols that know their dimension and how they are written."""

import re
import unicodedata
from typing import Any

import sympy

from rcteach.calc.units import Dimension
from rcteach.language import ENGLISH, english, language


class Var(sympy.Symbol):
    """A sympy symbol with a dimension, a meaning and a label such as `f'_c` or `φM_n` (`_` starts the subscript)."""

    __slots__ = ("dimension", "label", "meaning")
    name: str
    dimension: Dimension
    label: str
    meaning: str

    def __new__(cls, name: str, dimension: Dimension, meaning: str, label: str = "") -> "Var":
        # __xnew__ skips sympy's cache, which would hand back another symbol of the same name.
        var: Var = sympy.Symbol.__xnew__(cls, name, real=True)
        var.dimension, var.meaning, var.label = dimension, meaning, label or name
        return var

    def __getnewargs_ex__(self) -> tuple[tuple[Any, ...], dict[str, Any]]:
        return (self.name, self.dimension, self.meaning, self.label), {}

    def _hashable_content(self) -> tuple[Any, ...]:
        return (self.name, self.label, english(self.meaning), self.dimension.si)

    @property
    def plain(self) -> str:
        return self.label.replace("_", "")

    def written(self, label: str, meaning: str = "") -> "Var":
        """The same quantity under another book's symbol."""
        return Var(self.name, self.dimension, meaning or self.meaning, label)

    def sub(self, suffix: str, meaning: str) -> "Var":
        """A quantity of the same kind with a longer subscript: A_s gives A_s,min."""
        joint = "_" if "_" not in self.label else "" if suffix.isdigit() else ","
        return Var(f"{self.name}_{suffix}", self.dimension, meaning, self.label + joint + suffix)


# Each Greek letter's name, which is also its LaTeX command.
GREEK = {
    letter: unicodedata.name(letter).split()[-1].lower().replace("lamda", "lambda")
    for letter in "αβγδεζηθκλμνξπρστφχψω"
} | {"Δ": "Delta", "Σ": "Sigma", "Ψ": "Psi", "Ω": "Omega"}

# A label inside a sentence, such as the A_s,min of "A_s,min governs".
LABEL_IN_PROSE = re.compile(r"(?<![A-Za-z_'])([α-ωΔΣ]?[A-Za-zα-ωΔ]'?)_([A-Za-z0-9]+(?:,[a-z0-9]+)?)")


def capitalised(meaning: str) -> str:
    """Chinese has no capitals, and a symbol that starts a phrase must keep its case."""
    return re.sub(r"^[a-z](?![_'])", lambda letter: letter[0].upper(), meaning) if language() == ENGLISH else meaning


def plain_prose(text: str) -> str:
    return LABEL_IN_PROSE.sub(r"\1\2", text)
