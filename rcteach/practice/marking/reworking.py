"""Solves a part again with some lines changed: to a student's own values, or by a mistake."""

import math
from collections import Counter
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, replace

from rcteach.calc import Sheet, Solution
from rcteach.calc.sheet import HAND
from rcteach.calc.steps import Line
from rcteach.exercises.model import Part

# What a line comes to when a mistake is made, or None if the mistake does not touch it.
Slip = Callable[[Sheet, Line], float | None]
# A line's symbol, and how many lines have had that symbol before it.
Place = tuple[str, int]

_MOST_LINES = 50_000


@dataclass(frozen=True)
class Reworked:
    """`lines` holds those written before the working stopped, if it did. `solution` is then None."""

    solution: Solution | None
    lines: Mapping[Place, Line]


def rework(part: Part, slips: Sequence[Slip] = (), pins: Mapping[Place, float] | None = None) -> Reworked:
    """Each line goes through `slips` in turn, and a line at one of `pins` is given that value."""
    lines: dict[Place, Line] = {}
    counts: Counter[str] = Counter()
    budget = iter(range(_MOST_LINES))  # A search may never end on numbers that do not agree with each other.

    def hand(sheet: Sheet, line: Line) -> Line:
        next(budget)
        for slip in slips:
            if (result := slip(sheet, line)) is not None:
                line = replace(line, result=result)
        if not math.isfinite(line.result):
            raise ArithmeticError
        if not sheet.is_scratch:
            name = line.formula.symbol.name
            place = name, counts[name]
            counts[name] += 1
            line = lines[place] = replace(line, result=pins[place]) if pins and place in pins else line
        return line

    token = HAND.set(hand)
    try:
        return Reworked(part.solution(), lines)
    except Exception:  # A calculator trusts its own earlier lines, so a wrong one can stop it in any way.
        if not (slips or pins):
            raise
        return Reworked(None, lines)
    finally:
        HAND.reset(token)
