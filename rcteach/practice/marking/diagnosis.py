"""Names the mistake behind a wrong number, by solving the problem again with each mistake made."""

import math
from collections.abc import Iterator, Mapping
from functools import lru_cache
from typing import NamedTuple

from rcteach.exercises.model import Part
from rcteach.practice.marking.mistakes import MISTAKES, Mistake
from rcteach.practice.marking.questions import Question
from rcteach.practice.marking.reworking import Place, Reworked, Slip, rework
from rcteach.practice.marking.slips import unconverted

# A number matches a mistake's to this share. A wider one would put names to more guesses.
MATCH = 0.006


class Outcome(NamedTuple):
    """The answer that a mistake leads to. `slip` makes it, where it can go on to spoil later lines."""

    mistake: Mistake
    number: float
    slip: Slip | None = None


@lru_cache(maxsize=1024)
def _reworked(part: Part, slips: tuple[Slip, ...], pins: tuple[tuple[Place, float], ...]) -> Reworked:
    return rework(part, slips, dict(pins))


def answer_from(question: Question, own: Mapping[int, float], *slips: Slip) -> float | None:
    """The answer from a student's own values of some lines, with these mistakes made."""
    places = question.working.places
    pins = tuple((place, number) for index, number in own.items() if (place := places[index]))
    return question.answer_in(_reworked(question.part, slips, pins))


def outcomes(question: Question, own: Mapping[int, float], made: tuple[Slip, ...] = ()) -> Iterator[Outcome]:
    """Each answer that one more mistake would give, where that is not the answer without it."""
    sound = answer_from(question, own, *made) if own or made else question.answer.number
    for outcome in _outcomes(question, own, made, sound):
        if math.isfinite(outcome.number) and (sound is None or not question.close(outcome.number, sound)):
            yield outcome


def _outcomes(
    question: Question, own: Mapping[int, float], made: tuple[Slip, ...], sound: float | None
) -> Iterator[Outcome]:
    for mistake in MISTAKES.values():
        for slip in mistake.ways:
            if slip not in made and (number := answer_from(question, own, *made, slip)) is not None:
                yield Outcome(mistake, number, slip)
        if (
            sound
            and not question.answer.dimension.is_angle
            and (mistake.id != "slip-12" or question.part.units == "us")
        ):
            yield from (Outcome(mistake, sound * by) for factor in mistake.factors for by in (factor, 1 / factor))
    if question.index is not None:
        working = question.working
        for index in working.leading_to(question.index):
            if index not in own and (wrong := unconverted(working.lines[index], question.part.units)) is not None:
                yield Outcome(MISTAKES["unconverted"], working.carried({**own, index: wrong}, question.index))


def likely(question: Question, given: float, own: Mapping[int, float], made: tuple[Slip, ...] = ()) -> list[Outcome]:
    """The mistakes whose number matches, the nearest first. Any of several mistakes can give zero, so it has none."""
    found: dict[str, Outcome] = {}
    for outcome in outcomes(question, own, made):
        close = question.close(given, outcome.number) if question.is_surveyed else True
        if given and close and abs(given - outcome.number) <= MATCH * abs(outcome.number):
            found.setdefault(outcome.mistake.id, outcome)
    if any(outcome.mistake.factors for outcome in found.values()):
        found.pop("unconverted", None)  # It says the same, less exactly.
    return sorted(found.values(), key=lambda outcome: round(abs(given / outcome.number - 1) / MATCH * 2))
