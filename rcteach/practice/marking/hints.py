"""Hints, in order: the exercise's own ideas; then, for each step still to do, its idea, formula and substitution."""

from collections.abc import Iterator, Mapping
from typing import Literal, NamedTuple

from rcteach.calc.steps import Line
from rcteach.calc.typeset import PLAIN, substitution
from rcteach.exercises.model import Exercise
from rcteach.language import tr
from rcteach.practice.marking import Mark, Marker
from rcteach.practice.marking.working import signature


class Hint(NamedTuple):
    """No hint holds its line's result, except that a constant's formula is its value."""

    kind: Literal["idea", "formula", "substitution"]
    text: str
    line: Line | None = None
    system: str = ""


def hints(exercise: Exercise, marker: Marker, marks: Mapping[str, Mark]) -> Iterator[Hint]:
    """Those that are still of use. A step that is right needs none, and nor do the steps that led to it."""
    asked = [each for each in marker.steps.values() if each.asked]
    right = [marker.steps[key] for key, mark in marks.items() if mark.right]
    if all(each in right for each in asked):
        return
    yield from (Hint("idea", text) for text in exercise.hints)
    done = {
        signature(each.working.lines[n])
        for each in right
        if each.index is not None
        for n in each.working.leading_to(each.index)
    }
    for question in asked:
        if question.index is None:
            continue
        for n in question.working.leading_to(question.index):
            line = question.working.lines[n]
            # A constant on the way shows in the substitution that uses it.
            if signature(line) not in done and (line.numbers or n == question.index):
                done.add(signature(line))
                yield from _for_line(line, question.part.units)


def _for_line(line: Line, system: str) -> Iterator[Hint]:
    yield Hint("idea", tr("Find {label} next. {reason}.", label=line.formula.symbol.label, reason=line.reason(system)))
    yield Hint("formula", tr("Its formula:"), line, system)
    if substitution(line, system, PLAIN):
        yield Hint("substitution", tr("With the numbers in:"), line, system)
