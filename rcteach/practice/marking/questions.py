"""What can be marked: the answers that an exercise asks for, and every step on the way to them."""

import math
import re
from collections.abc import Iterable
from dataclasses import dataclass
from functools import cached_property

from rcteach.calc import Value, Var
from rcteach.calc.errors import listed
from rcteach.calc.inputs import read_value
from rcteach.calc.parsing import tidy
from rcteach.calc.stations import STATION, read_station
from rcteach.calc.steps import Line
from rcteach.calc.units import AREA, DISTANCE, LAND_AREA, LENGTH, NUMBER, PERCENT, SURVEY_ANGLE
from rcteach.codes.bars import read_bars
from rcteach.exercises.model import Exercise, Part
from rcteach.exercises.verification import SLIDE_RULE
from rcteach.language import tr
from rcteach.practice.marking.reworking import Reworked, rework
from rcteach.practice.marking.working import Working, signature, working_of

# Rounding that moves an answer further than this has broken the working, as by leaving a beam out of balance.
MOST_TIPPED = 0.15
_USUAL = "1 %"
_PER_LENGTH = re.compile(r"(.+?)(?: 1 ?/| ?rad ?/| ?/| per) ?([^\W\d]+)")  # a curvature, as in 0.004 1/m


@dataclass(frozen=True, eq=False)
class Question:
    """`key` is "part.name", with #1, #2… on a trial that a later line replaces. `index` is its line of working."""

    part: Part
    symbol: Var
    answer: Value
    key: str = ""
    index: int | None = None
    asked: bool = True

    @property
    def working(self) -> Working:
        return working_of(self.part)

    @property
    def line(self) -> Line | None:
        return None if self.index is None else self.working.lines[self.index]

    @property
    def tolerance(self) -> tuple[float, str]:
        """How far out a right answer may be, in N and mm and in words."""
        dimension, size, system = self.answer.dimension, abs(self.answer.number), self.part.units
        if dimension in (DISTANCE, STATION):
            return 0.005 * dimension.size[system], tr(
                "0.005 {unit} for a distance or a level", unit=dimension.label(system)
            )
        if dimension is SURVEY_ANGLE:
            return math.radians(5 / 3600), tr("5 seconds for an angle")
        if dimension is LAND_AREA:
            return 1e-4 * size, tr("0.01 % for an area")
        return SLIDE_RULE * size, _USUAL

    @property
    def is_surveyed(self) -> bool:
        return self.answer.dimension.decimals is not None

    @cached_property
    def rounding(self) -> tuple[float, float]:
        """How far below and above the answer three-figure working can end. A surveyor may not round so."""
        if self.is_surveyed:
            return 0, 0
        working, index, right = self.working, self.index, self.answer.number
        if index is not None:
            lines = working.leading_to(index)
            return working.spread(lines, lambda n, number: working.carried({n: number}, index) - right)

        def effect(n: int, number: float) -> float:
            """This answer came from a table or a search, which only the calculator can repeat."""
            place = working.places[n]
            found = self.answer_in(rework(self.part, pins={place: number})) if place else None
            return 0 if found is None else found - right

        return working.spread(range(len(working.lines)), effect)

    @cached_property
    def rounded_answers(self) -> set[float]:
        """The answer, and those that the calculator gives when its lines are rounded."""
        found = () if self.is_surveyed else map(self.answer_in, self.working.rounded)
        right = self.answer.number
        return {right, *(each for each in found if each is not None and abs(each - right) <= MOST_TIPPED * abs(right))}

    def is_reached_by_rounding(self, given: float) -> bool:
        if self.within_rounding(given, self.answer.number):
            return True
        # Only an answer that rounding has moved out of the usual bounds gets bounds of its own.
        tipped = (each for each in self.rounded_answers if not self.within_rounding(each, self.answer.number))
        return any(self.within_rounding(given, each) for each in tipped)

    def close(self, given: float, target: float) -> bool:
        allowed = self.tolerance[0] if self.is_surveyed else SLIDE_RULE * abs(target)
        return abs(given - target) <= allowed + 1e-9 * self.answer.dimension.size[self.part.units]

    def within_rounding(self, given: float, target: float) -> bool:
        """The bounds take the lines one at a time, so they get a twentieth more for their effects on each other."""
        if self.close(given, target):
            return True
        below, above = self.rounding
        return -below * 1.05 <= given - target <= above * 1.05

    def read(self, typed: object) -> float:
        """An answer as typed, in N and mm. Bars stand for their area."""
        dimension = self.answer.dimension
        if dimension is STATION:
            return read_station(typed).number
        if dimension is AREA and isinstance(typed, str) and (bars := read_bars(typed)) and not bars.spacing:
            return bars.number
        if dimension.powers == (0, -1) and (per := _PER_LENGTH.fullmatch(tidy(str(typed)))):
            return read_value(per[1], NUMBER).number / read_value(f"1 {per[2]}", LENGTH).number
        return read_value(typed, dimension, "%" if dimension is PERCENT else "").number

    def answer_in(self, again: Reworked) -> float | None:
        """What another working of the part gives for this."""
        name = self.key.partition(".")[2]
        if self.asked and again.solution and name in again.solution.results:
            return float(again.solution.results[name].number)
        return None if self.index is None else self.working.read(again, self.index)


def marking_rule(asked: Iterable[Question]) -> str:
    """The sentence that says how close these answers must be."""
    rules = dict.fromkeys(question.tolerance[1] for question in asked)
    surveyed = [rule for rule in rules if rule != _USUAL]
    if not surveyed:
        return tr("Within {usual} is right.", usual=_USUAL)
    if _USUAL in rules:
        return tr("Right is within {rules}, and {usual} for the rest.", rules=listed(surveyed), usual=_USUAL)
    return tr("Right is within {rules}.", rules=listed(surveyed))


def _asked(part: Part) -> list[Question]:
    working, found = working_of(part), []
    for name in part.ask:
        symbol, answer = working.solution.symbols[name], working.solution.value(name)
        found.append(Question(part, symbol, answer, f"{part.key}.{name}", working.giving(name, answer.number)))
    return found


def questions(exercise: Exercise) -> list[Question]:
    """The answers asked for."""
    return [question for part in exercise.parts if part.ask for question in _asked(part)]


def steps(exercise: Exercise) -> list[Question]:
    """Those answers and every other line of their working, in order. A line that parts share is listed once."""
    asked = questions(exercise)
    seen, found = {signature(question.line) for question in asked if question.line}, []
    for part in dict.fromkeys(question.part for question in asked):
        working, own = working_of(part), [question for question in asked if question.part is part]
        for index, (name, line) in enumerate(zip(working.names, working.lines, strict=True)):
            if signature(line) in seen:
                continue
            seen.add(signature(line))
            later = (each for each in working.lines[index + 1 :] if signature(each) != signature(line))
            replaced = name in part.ask or any(each.formula.symbol.name == name for each in later)
            key = f"{part.key}.{name}" + (f"#{working.names[: index + 1].count(name)}" if replaced else "")
            own.append(Question(part, line.formula.symbol, line.value, key, index, asked=False))
        found += sorted(own, key=lambda question: math.inf if question.index is None else question.index)
    return found
