"""A variant's title, statement and hints."""

import re
from dataclasses import replace

import sympy

from rcteach.calc.parsing import read_number, read_unit
from rcteach.calc.steps import Line
from rcteach.calc.units import NUMBER, figures
from rcteach.exercises.model import Exercise
from rcteach.exercises.wording import MARK
from rcteach.language import english
from rcteach.practice.variants.draft import Draft

_QUANTITY = re.compile(r"[#Dφ]\d|\d ?(?:in|ft|cm|mm|m|kips?|tf|kgf|lbf?|kN|psi|psf|ksi|MPa|kPa|%|°)(?!\w)")
_LONG_NUMBER = re.compile(r"\d+(?:,\d{3})*\.\d+|\d[\d,]*\d")
_DIGITS = re.compile(r"[\d.]+")


def _quoted(own: str, expression: str, original: Draft, draft: Draft) -> str:
    """A computed value, in the unit of the exercise's own text, and rounded as that is."""
    number, unit = read_number(" ".join(own.split()))
    old, new = (each.evaluate(expression) / read_unit(unit).size for each in (original, draft))
    decimals = len(own.split()[0].partition(".")[2])
    text = figures(new) if abs(old - number) < 1e-9 * number else f"{new * (1 + 1e-12):.{decimals}f}"
    return _DIGITS.sub(text, own, count=1)


def _lines(draft: Draft) -> list[Line]:
    return [step for key in draft.parts for step in draft.solution(key).steps if isinstance(step, Line)]


def _constants(original: Draft, draft: Draft) -> set[float]:
    """The numbers in the working's formulas, less any that was also the value of a factor that has now changed."""
    formulas = {line.formula.expression for line in _lines(original)}
    found = {round(abs(float(number)), 9) for formula in formulas for number in formula.atoms(sympy.Number)}
    old, new = (
        {(line.formula.symbol.name, round(line.result, 9)) for line in _lines(each) if line.value.dimension is NUMBER}
        for each in (original, draft)
    )
    return found - {number for _, number in old - new}


def _is_general(hint: str, constants: set[float]) -> bool:
    """A hint with a quantity in it, or a number that is no constant, was written for the exercise's own numbers."""
    numbers = {float(number.replace(",", "")) for number in _LONG_NUMBER.findall(hint)}
    return not _QUANTITY.search(hint) and numbers <= constants


def parts_dropped(exercise: Exercise) -> set[str]:
    """Those whose title in a variant is empty."""
    return {p.key for p in exercise.parts if not MARK.sub(r"\2", exercise.marked.get(p.title, p.title))}


def reworded(exercise: Exercise, original: Draft, draft: Draft) -> Exercise:
    def filled(mark: re.Match[str]) -> str:
        own, other = mark.groups()
        return _quoted(own, other[1:], original, draft) if other.startswith("=") else other

    def worded(text: str) -> str:
        return MARK.sub(filled, exercise.marked.get(text, text)).strip()

    constants = _constants(original, draft)
    # Judged by their English, so that a variant has the same hints in every language.
    sources = {hint: MARK.sub("", english(exercise.marked.get(hint, hint))) for hint in exercise.hints}
    hints = (hint for hint in exercise.hints if _is_general(sources[hint], constants))
    return replace(
        exercise,
        title=worded(exercise.title),
        statement=worded(exercise.statement),
        hints=tuple(filter(None, map(worded, hints))),
        parts=tuple(replace(part, title=worded(part.title)) for part in draft.parts.values()),
    )
