"""The marking scheme of an exam's question.

The answers asked for share the marks equally. A right answer has its whole share. Otherwise the share is spread over
the answer and the steps that lead to it, and each of those earns its part if it is right or follows from the
student's own values. A step that was not entered earns its part if a later one that uses it does.
"""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from typing import NamedTuple

from rcteach.calc import InputError
from rcteach.exercises.model import Exercise
from rcteach.mechanics.flexure import k1, k2, k3
from rcteach.practice.marking import Mark, Marker
from rcteach.practice.marking.questions import Question
from rcteach.practice.marking.working import signature
from rcteach.practice.progress.sittings import MARKS

# Others arrange the quadratic for c in other ways, and to offer these would tell that one is needed.
_OUR_OWN = (k1, k2, k3)


class Share(NamedTuple):
    """`lines` are the keys of the steps that count towards an answer, and then its own. `earning` are among them."""

    answer: Question
    lines: tuple[str, ...]
    out_of: int
    earning: frozenset[str] = frozenset()

    @property
    def earned(self) -> float:
        """Rounded down to a half, so that only a share with no fault is whole."""
        return 2 * self.out_of * len(self.earning) // len(self.lines) / 2


@dataclass(frozen=True)
class Marked:
    marks: Mapping[str, Mark]
    shares: tuple[Share, ...]

    @property
    def total(self) -> float:
        return sum(share.earned for share in self.shares)


class Scheme:
    def __init__(self, exercise: Exercise) -> None:
        self.exercise, self.marker = exercise, Marker(exercise)
        self._keys = {signature(each.line): key for key, each in self.marker.steps.items() if each.line}
        asked = [each for each in self.marker.steps.values() if each.asked]
        taken = {each.key for each in asked}
        self.shares: list[Share] = []
        for n, answer in enumerate(asked):
            needed = set(self._behind(answer, deciding=True)) - taken
            taken |= needed
            lines = [key for key, step in self.marker.steps.items() if key in needed and step.symbol not in _OUR_OWN]
            self.shares.append(Share(answer, (*lines, answer.key), MARKS // len(asked) + (n < MARKS % len(asked))))
        self.offered = frozenset(key for share in self.shares for key in share.lines)

    def unreadable(self, typed: Mapping[str, str]) -> dict[str, Mark]:
        """The answers that cannot be read, which a student is told of at once. It says nothing of the rest."""
        found = {}
        for key in typed.keys() & self.offered:
            try:
                if typed[key].strip():
                    self.marker.steps[key].read(typed[key])
            except InputError as error:
                found[key] = Mark(None, str(error))
        return found

    def mark(self, typed: Mapping[str, str]) -> Marked:
        marks = self.marker.mark({key: text for key, text in typed.items() if key in self.offered})
        for key, mark in marks.items():
            # Noughts follow from noughts, and would earn most of the marks.
            if mark.follows and not self.marker.steps[key].read(typed[key]):
                marks[key] = replace(mark, follows=False, message="")
        entered = frozenset(key for key, mark in marks.items() if mark.right is not None)
        earning = {key for key, mark in marks.items() if mark.credit}
        earning |= {each for key in earning for each in self._behind(self.marker.steps[key], stop=entered)}
        shares = []
        for share in self.shares:
            right = share.answer.key in marks and marks[share.answer.key].right
            # An answer that was asked for earns nothing unless it is given.
            lines = (key for key in share.lines if key in earning and (key in entered or key != share.answer.key))
            shares.append(share._replace(earning=frozenset(share.lines if right else lines)))
        return Marked(marks, tuple(shares))

    def _behind(self, step: Question, deciding: bool = False, stop: frozenset[str] = frozenset()) -> Iterator[str]:
        """The steps that a step uses, back to any in `stop`; with `deciding`, those that choose a formula too."""
        working, seen = step.working, set[int]()
        waiting = [] if step.index is None else [step.index]
        while waiting:
            at = waiting.pop()
            sources = list(working.sources[at])
            if deciding:
                for each in working.lines[at].because:
                    sides = zip((each.left, each.right), each.numbers, strict=True)
                    sources += [working.giving(var.name, number, at) for var, number in sides if var is not None]
            for n in {n for n in sources if n is not None} - seen:
                seen.add(n)
                if (key := self._keys[signature(working.lines[n])]) not in stop:
                    waiting.append(n)
                    yield key
