"""The point of an exercise: the path that its working takes, and how its answers and checks stand."""

import re
from dataclasses import dataclass
from functools import cache
from itertools import combinations

import sympy

from rcteach.calc import Formula
from rcteach.calc.steps import Comparison, Decision, Heading, Line, Note, Step, Verdict
from rcteach.language import english
from rcteach.practice.variants.draft import Draft

# A check may be used this much more or less fully than it was, so that a member still suits its load.
_DRIFT = 1.41
# A comparison closer than this could fall either way in three-figure working.
_CLOSE = 0.01
# Which rule gives one of these is no exercise's point.
_BESIDE_THE_POINT = ("beta1", "clear_min")


@cache
def _terms(formula: Formula) -> list[Formula]:
    return [Formula(formula.symbol, term, units=formula.units) for term in formula.expression.args]


def _governing(line: Line) -> int | None:
    """Which term of a greatest or a least it is that counts."""
    formula = line.formula
    if not isinstance(formula.expression, sympy.Max | sympy.Min):
        return None
    numbers = dict(zip(formula.arguments, line.numbers, strict=True))
    gaps = [abs(term(*(numbers[var] for var in term.arguments)) - line.result) for term in _terms(formula)]
    return next((n for n, gap in enumerate(gaps) if gap <= 1e-9 * abs(line.result)), None)


def _turn(step: Step) -> object:
    match step:
        case Line() if step.formula.symbol.name not in _BESIDE_THE_POINT:
            return step.formula.symbol.name, step.because and step.formula.expression, _governing(step)
        case Decision():
            return step.comparison.left.name, english(step.conclusion)
        case Verdict():
            return step.name, step.ok
        case Note() | Heading():
            return re.sub(r"[-\d.,]+", "", english(step.template if isinstance(step, Note) else step.text))
    return None


def _sign(number: float, scale: float) -> int:
    return 0 if abs(number) <= 1e-6 * scale else 1 if number > 0 else -1


def _share(comparison: Comparison) -> float:
    small, large = sorted(map(abs, comparison.numbers))
    return round(small / large, 9) if small else 0


@dataclass(frozen=True)
class Point:
    path: tuple[frozenset[object], ...]
    order: tuple[int, ...]
    answers: tuple[float, ...]
    usage: dict[tuple[str, str], float]
    close: frozenset[object]

    def kept_by(self, other: "Point") -> bool:
        """The same formulas, decisions and verdicts, and no new close call; answers of the same sign and order; and
        checks as fully used."""
        if (self.path, self.order) != (other.path, other.order) or other.close - self.close:
            return False
        shares = ((share, other.usage.get(check, share)) for check, share in self.usage.items())
        return all(max(old, new) < 0.5 or 1 / _DRIFT <= new / old <= _DRIFT for old, new in shares)

    def differences(self, other: "Point") -> int:
        """How many answers differ by so much that the old one would be marked wrong."""
        return sum(
            abs(new - old) > 0.0251 * abs(old) + 1e-9 for old, new in zip(self.answers, other.answers, strict=True)
        )


def point_of(draft: Draft) -> Point:
    solutions = {key: draft.solution(key) for key in draft.parts}
    asked = [(name, solutions[key].value(name).number) for key, part in draft.parts.items() for name in part.ask]
    order = [_sign(number, 1e-3) for _, number in asked]
    order += [_sign(x - y, abs(x)) for (one, x), (other, y) in combinations(asked, 2) if one == other]
    shares = ((key, check.name, _share(check.comparison)) for key, each in solutions.items() for check in each.checks)
    close = frozenset(
        (key, _turn(step))
        for key, solution in solutions.items()
        for step in solution.steps
        if isinstance(step, Decision | Verdict) and _share(step.comparison) > 1 - _CLOSE
    )
    path = tuple(frozenset(map(_turn, solution.steps)) for solution in solutions.values())
    usage = {(key, name): share for key, name, share in shares if share}
    return Point(path, tuple(order), tuple(number for _, number in asked), usage, close)
