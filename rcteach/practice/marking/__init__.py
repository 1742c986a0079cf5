"""Marks a student's working: finds the first wrong step, says why it may be wrong, and credits what follows from it."""

import math
from collections.abc import Mapping
from dataclasses import dataclass

from rcteach.calc import InputError, Value
from rcteach.calc.errors import unknown
from rcteach.calc.parsing import read_unit
from rcteach.exercises.model import Exercise
from rcteach.language import tr, tr_in
from rcteach.practice.marking.diagnosis import MATCH, Outcome, answer_from, likely
from rcteach.practice.marking.mistakes import Mistake
from rcteach.practice.marking.questions import Question, steps
from rcteach.practice.marking.reworking import Slip
from rcteach.practice.marking.working import signature

_MOST_NAMED = 2
# A value further than this factor from the right one is not carried into a calculator.
_CARRIED = 2e3


@dataclass(frozen=True)
class Mark:
    """`right` is None where the answer could not be read. A wrong one that `follows` from an earlier has credit."""

    right: bool | None
    message: str
    follows: bool = False
    mistakes: tuple[Mistake, ...] = ()

    @property
    def credit(self) -> bool:
        return bool(self.right) or self.follows


class Marker:
    """Marks any of an exercise's `steps`, which are keyed as "part.name"."""

    def __init__(self, exercise: Exercise) -> None:
        self.steps = {question.key: question for question in steps(exercise)}

    def key(self, name: str) -> str:
        """The key of a step that is named with or without its part. An answer asked for comes before any other."""
        found = [each for key, each in self.steps.items() if name in (key, key.partition(".")[2])]
        if not found:
            raise unknown(tr_in("kind", "step"), name, dict.fromkeys(key.partition(".")[2] for key in self.steps))
        return min(found, key=lambda question: not question.asked).key

    def mark(self, typed: Mapping[str, object]) -> dict[str, Mark]:
        """A mark for each answer that is not blank, in the order of the working."""
        marks: dict[str, Mark] = {}
        numbers: dict[Question, float] = {}
        for key, question in self.steps.items():
            if str(typed.get(key, "")).strip():
                try:
                    numbers[question] = question.read(typed[key])
                except InputError as error:
                    marks[key] = Mark(None, str(error))
        made: tuple[Slip, ...] = ()
        for question, given in numbers.items():
            marks[question.key], slip = self._marked(question, given, numbers, made)
            made += (slip,) if slip else ()
        return {key: marks[key] for key in self.steps if key in marks}

    def verdict(self, marks: Mapping[str, Mark]) -> str:
        """Which step went wrong first, where there is more than one to choose from."""
        wrong = [self.steps[key] for key, mark in marks.items() if mark.right is False and not mark.follows]
        if not wrong or len(marks) < 2:
            return ""
        text = tr(
            "The first of your steps that is wrong is {label}, the {meaning}.",
            label=wrong[0].symbol.label,
            meaning=wrong[0].symbol.meaning,
        )
        following = [self.steps[key].symbol.label for key, mark in marks.items() if mark.follows]
        return (
            tr(
                "{text} These follow from your own values, and have credit: {following}.",
                text=text,
                following=", ".join(following),
            )
            if following
            else text
        )

    def _marked(
        self, question: Question, given: float, numbers: Mapping[Question, float], made: tuple[Slip, ...]
    ) -> tuple[Mark, Slip | None]:
        right, system = question.answer.number, question.part.units
        if question.close(given, right):
            return Mark(True, tr("Right. Unrounded, it is {answer}.", answer=question.answer.text(system))), None
        for printed in question.part.printed:
            book = float(printed.value) * read_unit(printed.unit).size
            if printed.differs and printed.of == question.symbol.name and question.close(given, book):
                return Mark(
                    False,
                    tr("That is the book's figure, and it is not the exact one. {differs}", differs=printed.differs),
                ), None
        if question.is_reached_by_rounding(given):
            text = tr(
                "Right, allowing for rounding. Unrounded, it is {answer}: keep more figures.",
                answer=question.answer.text(system),
            )
            return Mark(True, text), None
        entered = _earlier(question, numbers)
        lines = question.working.lines if entered else []
        own = {n: x for n, x in entered.items() if not math.isclose(x, lines[n].result, rel_tol=1e-9)}
        if (followed := _followed(question, given, own, made)) is not None:
            text = Value(followed, question.answer.dimension).text(system)
            return Mark(
                False, tr("Your own earlier working gives {text}, so this step has credit.", text=text), follows=True
            ), None
        if named := likely(question, given, _carriable(question, own), made)[:_MOST_NAMED]:
            return Mark(False, _explained(named), mistakes=tuple(each.mistake for each in named)), named[0].slip
        if other := self._mistaken_for(question, given):
            text = tr(
                "Your number matches {other}, the {meaning}. This step asks for {label}.",
                other=other.symbol.label,
                meaning=other.symbol.meaning,
                label=question.symbol.label,
            )
            return Mark(False, text), None
        return Mark(False, f"{_how_far(question, given)} {self._where(question, entered)}"), None

    def _mistaken_for(self, question: Question, given: float) -> Question | None:
        """Another result of this part that has the number given, as φM_n has when it is entered for M_n."""
        for each in self.steps.values():
            alike = each.part is question.part and each.answer.dimension == question.answer.dimension
            other = each.symbol.label != question.symbol.label and "#" not in each.key
            near = each.close(given, each.answer.number) and math.isclose(given, each.answer.number, rel_tol=MATCH)
            if given and alike and other and near:
                return each
        return None

    def _where(self, question: Question, entered: Mapping[int, float]) -> str:
        """Where to look next: in this line, or halfway through the lines that have not been checked."""
        if question.index is None:
            return tr("Go over each step and its units, or take a hint.")
        working = question.working
        checked = {n for index in entered for n in working.leading_to(index)}
        by_line = {signature(each.line): each for each in self.steps.values() if each.line}
        unchecked = [n for n in sorted(working.ancestors[question.index] - checked) if working.lines[n].numbers]
        if not unchecked:
            return tr("Look in this step itself: at its formula, its numbers and their units.")
        middle = by_line[signature(working.lines[unchecked[len(unchecked) // 2]])]
        return tr("To find the place, enter an earlier step, such as {label}.", label=middle.symbol.label)


def _earlier(question: Question, numbers: Mapping[Question, float]) -> dict[int, float]:
    """The student's values of the lines before this one, whichever part they were entered in."""
    by_line = {signature(each.line): number for each, number in numbers.items() if each.line and each is not question}
    if not by_line:
        return {}
    itself = question.line and signature(question.line)
    found = ((n, signature(line)) for n, line in enumerate(question.working.lines[: question.index]))
    return {n: by_line[each] for n, each in found if each in by_line and each != itself}


def _carriable(question: Question, own: Mapping[int, float]) -> dict[int, float]:
    return {n: x for n, x in own.items() if abs(x) <= _CARRIED * abs(question.working.lines[n].result)}


def _followed(question: Question, given: float, own: Mapping[int, float], made: tuple[Slip, ...]) -> float | None:
    """What the student's own values lead to, if that is their answer. A mistake made again costs nothing more."""
    if not own and not made:
        return None
    carried = _carriable(question, own)
    targets = [answer_from(question, carried), answer_from(question, carried, *made)]
    if question.index is not None:  # Where the calculator would take another path or stop, the student may not have.
        targets.append(question.working.carried(own, question.index))
    scale = 1 / abs(question.answer.number or 1)
    for target in targets:
        if target is None or not math.isfinite(target) or question.close(target, question.answer.number):
            continue
        if question.close(given, target) or (0.5 < abs(target) * scale < 2 and question.within_rounding(given, target)):
            return target
    return None


def _explained(named: list[Outcome]) -> str:
    first, *others = (each.mistake for each in named)
    text = tr("Your number matches a common mistake. {title}: {lesson}", title=first.title, lesson=first.lesson)
    also = (tr("It also matches another. {title}: {lesson}", title=each.title, lesson=each.lesson) for each in others)
    return " ".join([text, *also])


def _how_far(question: Question, given: float) -> str:
    right = question.answer.number
    if question.close(-given, right):
        return tr("The size is right. Check the sign.")
    if abs(given - right) <= (20 if question.is_surveyed else 5) * question.tolerance[0]:
        return tr("Close, but a little high.") if given > right else tr("Close, but a little low.")
    return tr("Too high.") if given > right else tr("Too low.")
