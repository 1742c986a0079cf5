"""Ways of getting a line wrong, from which the mistakes are made. Lines are picked by a pattern for their names."""

import math
import re
from collections.abc import Callable, Mapping
from functools import cache

from rcteach.calc import Formula, Sheet
from rcteach.calc.steps import Line
from rcteach.calc.units import NUMBER
from rcteach.language import english
from rcteach.mechanics import symbols as v
from rcteach.practice.marking.reworking import Slip

# A number from the values on the sheet, by name, and the right value. It has none if it looks one up that is not there.
Wrong = Callable[[Mapping[str, float], float], float]

_LOAD_FACTORS = ({1.4}, {1.2, 1.6}, {1.4, 1.7}, {1.3, 1.5})


def _named(line: Line, pattern: str) -> bool:
    return re.fullmatch(pattern, line.formula.symbol.name) is not None


def _with(line: Line, name: str, number: float) -> float:
    arguments = zip(line.formula.arguments, line.numbers, strict=True)
    return line.formula(*(number if var.name == name else x for var, x in arguments))


def result(lines: str, wrong: Wrong | float, having: str = "") -> Slip:
    """These lines come to something else, where they use the symbol `having`."""

    def slip(sheet: Sheet, line: Line) -> float | None:
        if not _named(line, lines) or (having and all(var.name != having for var in line.formula.arguments)):
            return None
        try:
            return wrong(sheet.numbers, line.result) if callable(wrong) else wrong
        except KeyError:
            return None

    return slip


def argument(name: str, wrong: Wrong | float, lines: str = ".*") -> Slip:
    """Another number is put in for this symbol."""

    def slip(sheet: Sheet, line: Line) -> float | None:
        right = dict(zip((var.name for var in line.formula.arguments), line.numbers, strict=True)).get(name)
        if right is None or not _named(line, lines):
            return None
        try:
            return _with(line, name, wrong(sheet.numbers, right) if callable(wrong) else wrong)
        except KeyError:
            return None

    return slip


def given(name: str, wrong: Wrong, after: str) -> Slip:
    """From the line `after`, which opens the working, the sheet holds another value of this given."""

    def slip(sheet: Sheet, line: Line) -> None:
        if _named(line, after) and name in sheet.givens and sheet.known[name] is sheet.givens[name]:
            try:
                number = wrong(sheet.numbers, sheet.numbers[name])
            except KeyError:
                return
            sheet.put(getattr(v, name), number)

    return slip


def either(*slips: Slip) -> Slip:
    """One mistake that shows in several kinds of line."""

    def slip(sheet: Sheet, line: Line) -> float | None:
        return next((found for each in slips if (found := each(sheet, line)) is not None), None)

    return slip


def strength_factor(wrong: float) -> Slip:
    """Another φ. The soil's φ is an angle, and a slender column's φ_K is another matter."""

    def slip(sheet: Sheet, line: Line) -> float | None:
        return wrong if _named(line, "phi|phi_c") and line.formula.symbol.dimension is NUMBER else None

    return slip


@cache
def _factors(formula: Formula) -> tuple[float, ...]:
    """Each argument's factor, if the formula is a combination of dead and live load."""
    terms = formula.expression.doit().expand().as_coefficients_dict()
    if set(terms) != set(formula.arguments) or not re.match(r"[A-Za-z]+u(_|$)", formula.symbol.name):
        return ()
    factors = tuple(round(float(terms[var]), 6) for var in formula.arguments)
    return factors if set(factors) in _LOAD_FACTORS else ()


def load_factors(dead: float, live: float) -> Slip:
    def slip(sheet: Sheet, line: Line) -> float | None:
        factors = _factors(line.formula) if line.numbers else ()
        if not factors:
            return None
        # Where dead load acts alone, 1.4 is its factor under every edition.
        on_dead = dead if len(set(factors)) > 1 or dead == 1 else factors[0]
        return sum(x * (on_dead if f == min(factors) else live) for f, x in zip(factors, line.numbers, strict=True))

    return slip


def overall_depth(sheet: Sheet, line: Line) -> float | None:
    """h wherever the effective depth belongs."""
    if not sheet.numbers.get("h"):
        return None
    if english(line.formula.symbol.meaning) == english(v.d.meaning):
        return float(sheet.numbers["h"])
    depth = next((var for var in line.formula.arguments if english(var.meaning) == english(v.d.meaning)), None)
    return _with(line, depth.name, sheet.numbers["h"]) if depth is not None and not _named(line, "h") else None


def unchecked_yield(sheet: Sheet, line: Line) -> float | None:
    """With no yield strain, every check of a beam's steel passes. It is put back in time for φ."""
    if _named(line, "eps_y") and "As" in sheet.known and "Ast" not in sheet.known:
        return -1.0
    if _named(line, "Mn") and sheet.get(v.eps_y) < 0:
        sheet.put(v.eps_y, sheet[v.fy] / sheet[v.Es])
    if _named(line, r"f_\d+") and "Ast" in sheet.known and v.fy in sheet and line.result:
        return math.copysign(sheet[v.fy], line.result)
    return None


def under_the_root(system: str, factor: float) -> Slip:
    """f'_c in another unit, in an empirical formula of this system that takes its square root."""

    def slip(sheet: Sheet, line: Line) -> float | None:
        if line.formula.units != system or not _has_root(line.formula):
            return None
        return _with(line, "fc", sheet.numbers["fc"] * factor)

    return slip


@cache
def _has_root(formula: Formula) -> bool:
    return "sqrt(fc)" in str(formula.expression)


def unconverted(line: Line, system: str) -> float | None:
    """The line keyed in as its numbers stand, with no unit factor; or None where it needs none."""
    formula = line.formula
    if any(var.dimension.is_angle for var in (formula.symbol, *formula.arguments)) or formula.units:
        return None
    shown = (x / var.dimension.size[system] for var, x in zip(formula.arguments, line.numbers, strict=True))
    try:
        wrong = formula(*shown) * formula.symbol.dimension.size[system]
    except (ValueError, TypeError, ArithmeticError):
        return None
    return None if math.isclose(wrong, line.result, rel_tol=1e-3, abs_tol=1e-9) else wrong
