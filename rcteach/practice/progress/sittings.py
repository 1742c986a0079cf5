"""A sitting: one go at one exercise, however many answers are typed in it."""

import json
import time
import uuid
from collections.abc import Iterable, Mapping
from dataclasses import asdict, dataclass, field, replace
from typing import Any

from rcteach.exercises.model import Exercise
from rcteach.practice.marking import Mark
from rcteach.practice.marking.questions import questions
from rcteach.practice.progress.store import Change, Store, current_store

MARKS = 25  # for an exam's question
_SAME_SITTING = 6 * 3600
_LATEST_TIME = 1e10


@dataclass(frozen=True)
class Sitting:
    """`answers` has the first and the latest outcome of each answer asked for: "right", "follows" or "wrong".

    `revealed` means that the solution was opened before they were all right. Only an exam's question has `marks`.
    """

    id: str
    exercise: str
    seed: str
    topic: str
    time: float
    asked: int
    answers: Mapping[str, tuple[str, str]] = field(default_factory=dict)
    hints: int = 0
    revealed: bool = False
    mistakes: tuple[str, ...] = ()
    marks: float | None = None

    @property
    def finished(self) -> bool:
        return sum(last == "right" for _, last in self.answers.values()) >= self.asked

    @property
    def first_time(self) -> int:
        return sum(first == "right" for first, _ in self.answers.values())

    @property
    def score(self) -> float | None:
        """From 0 to 1, or None if nothing was answered. An answer that took a hint or a second try counts half."""
        if self.marks is not None:
            return self.marks / MARKS
        if not self.answers:
            return None
        earned = sum(
            1 if first == "right" and not self.hints else 0.5 if first == "right" or last != "wrong" else 0
            for first, last in self.answers.values()
        )
        return earned / (max(self.asked, len(self.answers)) if self.revealed else len(self.answers))

    def then(self, answers: Mapping[str, tuple[str, str]], mistakes: Iterable[str]) -> "Sitting":
        """With later answers. Once the solution has been seen, or all are right, nothing more counts."""
        if self.revealed or self.finished:
            return self
        later = {key: (self.answers.get(key, pair)[0], pair[1]) for key, pair in answers.items()}
        named = tuple(dict.fromkeys((*self.mistakes, *mistakes)))
        return replace(self, answers={**self.answers, **later}, mistakes=named)

    def change(self) -> Change:
        row = asdict(self) | {"answers": json.dumps(self.answers), "mistakes": json.dumps(self.mistakes)}
        return f"INSERT OR REPLACE INTO sittings ({', '.join(row)}) VALUES (:{', :'.join(row)})", row


def begun(exercise: Exercise, id: str, when: float) -> Sitting:
    return Sitting(id, exercise.id, exercise.seed, exercise.topic, when, len(questions(exercise)))


def with_marks(sitting: Sitting, exercise: Exercise, marks: Mapping[str, Mark]) -> Sitting:
    """An answer that could not be read is no try. Of two mistakes that fit a number, the likelier is kept."""
    outcomes = {
        each.key: "right" if mark.right else "follows" if mark.follows else "wrong"
        for each in questions(exercise)
        if (mark := marks.get(each.key)) and mark.right is not None
    }
    named = (mark.mistakes[0].id for mark in marks.values() if mark.mistakes)
    return sitting.then({key: (outcome, outcome) for key, outcome in outcomes.items()}, named)


class Recorder:
    """Keeps one row up to date as a student works. Nothing is written until they have done something."""

    def __init__(self, exercise: Exercise) -> None:
        self._exercise, self.store = exercise, current_store()
        self._sitting = begun(exercise, uuid.uuid4().hex, 0)

    def marked(self, marks: Mapping[str, Mark]) -> None:
        self._keep(with_marks(self._sitting, self._exercise, marks))

    def hinted(self) -> None:
        if not (self._sitting.revealed or self._sitting.finished):
            self._keep(replace(self._sitting, hints=self._sitting.hints + 1))

    def revealed(self) -> None:
        self._keep(replace(self._sitting, revealed=not self._sitting.finished))

    def _keep(self, sitting: Sitting) -> None:
        if sitting != self._sitting:
            self._sitting = replace(sitting, time=time.time())
            self.store.write(self._sitting.change())


def _read(row: Mapping[str, Any]) -> Sitting | None:
    try:
        sitting = Sitting(
            id=str(row["id"]),
            exercise=str(row["exercise"]),
            seed=str(row["seed"]),
            topic=str(row["topic"]),
            time=float(row["time"]),
            asked=int(row["asked"]),
            answers={key: (first, last) for key, (first, last) in json.loads(row["answers"]).items()},
            hints=int(row["hints"]),
            revealed=bool(row["revealed"]),
            mistakes=tuple(map(str, json.loads(row["mistakes"]))),
            marks=None if row["marks"] is None else float(row["marks"]),
        )
    except (ValueError, TypeError, AttributeError, OverflowError):
        return None
    return sitting if 0 <= sitting.time < _LATEST_TIME and 0 <= (sitting.marks or 0) <= MARKS else None


def history(store: Store) -> tuple[list[Sitting], int]:
    """The sittings in order, and how many rows could not be read.

    Rows for the same numbers within a few hours are one sitting, so running a cell again gives no second first try.
    """
    rows = list(map(_read, store.read("SELECT * FROM sittings")))
    found: list[Sitting] = []
    latest: dict[tuple[str, str], int] = {}
    for each in sorted(filter(None, rows), key=lambda each: each.time):
        at = latest.get((each.exercise, each.seed))
        if at is None or each.marks is not None or each.time - found[at].time > _SAME_SITTING:
            latest[each.exercise, each.seed] = len(found)
            found.append(each)
        elif not ((earlier := found[at]).revealed or earlier.finished or earlier.marks is not None):
            both = earlier.then(each.answers, each.mistakes)
            revealed = each.revealed and not both.finished
            found[at] = replace(both, hints=earlier.hints + each.hints, revealed=revealed)
    return found, rows.count(None)
