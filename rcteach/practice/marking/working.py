"""A part's lines of working, and which earlier line each of their numbers came from."""

import math
from collections.abc import Callable, Iterable, Mapping
from functools import cached_property, lru_cache

from rcteach.calc import Value
from rcteach.calc.steps import Line
from rcteach.exercises.model import Part
from rcteach.practice.marking.reworking import Reworked, rework


def signature(line: Line) -> object:
    """Equal for a line that two parts share."""
    return line.formula.symbol.name, line.numbers, line.result


def to_three_figures(value: Value, system: str) -> float:
    """The number once it has been written down. A surveyed one keeps its decimals."""
    dimension, shown = value.dimension, value.shown(system)
    rounded = float(f"{shown:.3g}") if dimension.decimals is None else round(shown, dimension.decimals)
    return rounded * dimension.size[system]


class Working:
    """Lines are known by their index in `lines`."""

    def __init__(self, part: Part) -> None:
        right = rework(part)
        assert right.solution is not None
        self.part, self.solution = part, right.solution
        self.lines = [step for step in self.solution.steps if isinstance(step, Line)]
        places = {id(line): place for place, line in right.lines.items()}
        self.places = [places.get(id(line)) for line in self.lines]
        self.names = [line.formula.symbol.name for line in self.lines]

    def giving(self, name: str, number: float, before: int | None = None) -> int | None:
        """The latest line that gave this number: under this name, or else under another."""
        equal = [n for n, line in enumerate(self.lines[:before]) if line.result == number]
        named = [n for n in equal if self.names[n] == name]
        if not named and getattr(self.part.givens.get(name), "number", None) != number:
            named = [n for n in equal if self.lines[n].numbers and number not in (0, 1)]
        return named[-1] if named else None

    @cached_property
    def sources(self) -> list[tuple[int | None, ...]]:
        """For each argument of each line, the line that gave it."""
        return [
            tuple(self.giving(var.name, x, n) for var, x in zip(line.formula.arguments, line.numbers, strict=True))
            for n, line in enumerate(self.lines)
        ]

    @cached_property
    def ancestors(self) -> list[frozenset[int]]:
        """For each line, all that it depends on."""
        found: list[frozenset[int]] = []
        for sources in self.sources:
            found.append(frozenset(each for n in sources if n is not None for each in (n, *found[n])))
        return found

    def leading_to(self, index: int) -> list[int]:
        """The lines that this one depends on, in order, and then itself."""
        return [*sorted(self.ancestors[index]), index]

    def carried(self, changes: Mapping[int, float], index: int) -> float:
        """A line's result when other values are carried into the same formulas. It is NaN if they have none."""
        values = dict(changes)
        for n in self.leading_to(index):
            line, sources = self.lines[n], self.sources[n]
            if n not in changes and any(source in values for source in sources):
                numbers = (x if at is None else values.get(at, x) for at, x in zip(sources, line.numbers, strict=True))
                try:
                    values[n] = line.formula(*numbers)
                except (ValueError, TypeError, ArithmeticError):
                    return math.nan
        return values.get(index, self.lines[index].result)

    @cached_property
    def _rounding(self) -> list[float]:
        """The most that writing each line to three figures can change it. That is nothing for a round number."""
        errors: list[float] = []
        for line, sources in zip(self.lines, self.sources, strict=True):
            value, system = line.value, self.part.units
            is_round = math.isclose(to_three_figures(value, system), value.number, rel_tol=1e-9)
            if (
                not value.number
                or value.dimension.decimals is not None
                or (is_round and not any(errors[n] for n in sources if n is not None))
            ):
                errors.append(0)
            else:
                first = math.floor(math.log10(abs(value.shown(system))))
                errors.append(0.005 * 10**first * value.dimension.size[system])
        return errors

    def spread(self, lines: Iterable[int], effect: Callable[[int, float], float]) -> tuple[float, float]:
        """How far below and above its value an answer can come out when these lines are rounded to three figures.

        `effect` gives the change in the answer when one line has another value.
        """
        below = above = 0.0
        for n in lines:
            if error := self._rounding[n]:
                moved = (effect(n, self.lines[n].result + each) for each in (-error, error))
                changes = [0, *filter(math.isfinite, moved)]
                below, above = below - min(changes), above + max(changes)
        return below, above

    @cached_property
    def rounded(self) -> list[Reworked]:
        """The part solved with all its lines rounded to three figures, and with each alone.

        Rounding can tip a size to its next step, or a look-up to its next row, which no formula of the working shows.
        """
        system = self.part.units
        every = rework(
            self.part, [lambda sheet, line: None if sheet.is_scratch else to_three_figures(line.value, system)]
        )
        pins = (
            {place: to_three_figures(line.value, system)}
            for place, line, error in zip(self.places, self.lines, self._rounding, strict=True)
            if place and error
        )
        return [every, *(rework(self.part, pins=each) for each in pins)]

    def read(self, again: Reworked, index: int) -> float | None:
        """What another working has for this line. It may have taken another path, with more trials or fewer."""
        name, place = self.names[index], self.places[index]
        if again.solution is None:
            return again.lines[place].result if place and place in again.lines else None
        found = [s.result for s in again.solution.steps if isinstance(s, Line) and s.formula.symbol.name == name]
        earlier = self.names[:index].count(name)
        if found and name not in self.names[index + 1 :]:
            return found[-1]
        return found[earlier] if earlier < len(found) else None


working_of = lru_cache(maxsize=128)(Working)
