"""The same exercise with fresh numbers. Givens are changed one at a time, and a change stays if the point does."""

import hashlib
import re
from collections.abc import Iterable
from dataclasses import replace
from fractions import Fraction
from functools import lru_cache
from numbers import Real
from typing import TypeVar

from rcteach.calc import InputError, Value
from rcteach.calc.errors import quoted
from rcteach.calc.inputs import describe
from rcteach.calc.parsing import tidy
from rcteach.exercises import find_exercise
from rcteach.exercises.model import Exercise
from rcteach.language import english, tr
from rcteach.practice.variants.draft import Changes, Draft, like
from rcteach.practice.variants.moves import Givens, scaled
from rcteach.practice.variants.point import Point, point_of
from rcteach.practice.variants.proportions import Proportions
from rcteach.practice.variants.rewording import parts_dropped, reworded
from rcteach.practice.variants.round_numbers import valued

T = TypeVar("T")

# Each given has this many turns at least, since a change that is refused may be possible once another has been made.
_TURNS, _MOST_TURNS = 3, 40
_SCALES = tuple(Fraction(percent, 100) for percent in (88, 91, 94, 100, 105, 108, 111))


def shuffled(items: Iterable[T], *seed: object) -> list[T]:
    """In an order that depends on the seed alone, under any Python."""
    keyed = ((hashlib.sha256(f"{seed!r} {n}".encode()).digest(), item) for n, item in enumerate(items))
    return [item for _, item in sorted(keyed, key=lambda pair: pair[0])]


def read_seed(seed: object) -> str:
    if isinstance(seed, int) and abs(seed) >= 10**40:
        raise InputError(tr("A number of over 40 digits cannot be a seed. Give a whole number, such as 1."))
    text = tidy(str(seed))
    if isinstance(seed, bool) or not isinstance(seed, str | Real) or not re.fullmatch(r"[\w.-]{1,40}", text):
        raise InputError(
            tr("{seed} cannot be a seed. Give a whole number, such as 1, or one short word.", seed=quoted(seed))
        )
    return re.sub(r"^0+(?=\d)|(?<=\d)\.0$", "", text)


class _Setting:
    """An exercise's own numbers, the ways of changing them, and what must survive."""

    def __init__(self, exercise: Exercise) -> None:
        dropped = parts_dropped(exercise)
        self.exercise = exercise
        self.draft = Draft({part.key: replace(part, printed=()) for part in exercise.parts if part.key not in dropped})
        givens = Givens(exercise, self.draft)
        self.choices, self.point = givens.choices(), point_of(self.draft)
        self._proportions = Proportions(self.draft, givens.shown)
        self._follows = [(givens.twins(self.draft.find(name)), each) for name, each in exercise.follows.items()]

    def _followed(self, draft: Draft) -> Draft:
        for group, expression in self._follows:
            new, system = like(draft[group[0]], draft.evaluate(expression)), draft.parts[group[0][0]].units
            if isinstance(new, Value):  # The number used is the number shown.
                new = valued(float(new.dimension.decimal(new.shown(system))), new.dimension, system)
            draft = draft.changed(dict.fromkeys(group, new))
        return draft

    def tried(self, draft: Draft, changes: Changes) -> tuple[Draft, Point] | None:
        """The draft with these changes, if it is still the same exercise."""
        try:
            draft = self._followed(draft.changed(changes))
            if not (self._proportions.kept_by(draft) and all(map(draft.evaluate, self.exercise.holds))):
                return None
            point = point_of(draft)
        except (InputError, KeyError):  # KeyError: a result that is needed has no meaning with these numbers.
            return None
        return (draft, point) if self.point.kept_by(point) else None


_setting = lru_cache(maxsize=64)(_Setting)


@lru_cache(maxsize=256)
def _variant(exercise: Exercise, seed: str) -> Exercise:
    setting = _setting(exercise)
    draft, point = setting.draft, setting.point
    choices = shuffled(
        (shuffled(each, exercise.id, seed, n) for n, each in enumerate(setting.choices)), exercise.id, seed
    )
    for scale in shuffled(_SCALES, exercise.id, seed)[:_TURNS]:
        if kept := setting.tried(draft, scaled(draft, choices, scale)):
            draft, point = kept
            break
    waiting, best, most = list(choices), draft, 0
    for turn in range(_MOST_TURNS):
        for moves in list(waiting):
            if kept := setting.tried(draft, moves[turn % len(moves)](draft)):
                draft, point = kept
                waiting.remove(moves)
        if (differences := setting.point.differences(point)) >= most:
            best, most = draft, differences
        if turn + 1 >= _TURNS or not waiting:
            # Half of the answers should be new. Some never are, so after twice the turns one will do.
            if 2 * most >= len(point.answers) or (most and turn + 1 >= 2 * _TURNS):
                break
            waiting = list(choices)
    return replace(reworded(exercise, setting.draft, best), seed=seed)


def variant(exercise: Exercise, seed: object) -> Exercise:
    """A variant's variant is made from the original."""
    return _variant(find_exercise(exercise.id), read_seed(seed))


def givens_text(exercise: Exercise) -> dict[str, str]:
    """Every given as text, keyed "part.name". Two variants with the same are the same problem."""
    return {
        f"{p.key}.{name}": english(describe(given, p.units)) for p in exercise.parts for name, given in p.givens.items()
    }
