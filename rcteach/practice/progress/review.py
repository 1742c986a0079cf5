"""What a student's sittings add up to: strength by topic, usual mistakes, and what to do next.

Each exercise, with all its variants, is one card for the FSRS scheduler. The cards are not stored: the sittings are
played through the scheduler afresh, so the file does not depend on its version.
"""

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from datetime import UTC, datetime
from itertools import count
from statistics import fmean
from typing import Literal, NamedTuple

from rcteach.exercises import all_exercises
from rcteach.exercises.model import Exercise
from rcteach.practice.marking.mistakes import MISTAKES, Mistake
from rcteach.practice.progress.sittings import Sitting
from rcteach.practice.topics import topics

_MOST_DUE, _MOST_MISTAKES = 5, 5


class Memory(NamedTuple):
    """One exercise. `recall` is the scheduler's estimate of the chance that it is still remembered."""

    sittings: list[Sitting]
    due: float
    recall: float

    @property
    def score(self) -> float | None:
        """The latest that it has."""
        return next((each.score for each in reversed(self.sittings) if each.score is not None), None)


class Strength(NamedTuple):
    topic: str
    strength: float
    tried: int
    exercises: int
    first_time: int
    answered: int


class Usual(NamedTuple):
    mistake: Mistake
    sittings: int
    latest: str  # the exercise


class Task(NamedTuple):
    kind: Literal["due", "weakest", "new", "later"]
    exercise: Exercise
    seed: str = ""
    due: float = 0

    @property
    def line(self) -> str:
        return f'exercise("{self.exercise.id}"){f".variant({self.seed})" if self.seed else ""}.attempt()'


def grade(sitting: Sitting) -> Literal["Again", "Hard", "Good"] | None:
    """The scheduler's rating. A sitting with no answer, in which the solution stayed shut, is no review."""
    if sitting.revealed:
        return "Again"
    if sitting.score is None:
        return None
    return "Again" if sitting.score < 0.5 else "Good" if sitting.score == 1 and sitting.finished else "Hard"


def _memories(sittings: Sequence[Sitting], now: float) -> Iterator[tuple[str, Memory]]:
    from fsrs import Card, Rating, Scheduler

    # An exercise takes far longer than a flash card, so none comes back within minutes.
    scheduler = Scheduler(learning_steps=(), relearning_steps=(), maximum_interval=365, enable_fuzzing=False)
    cards: dict[str, Card] = {}
    reviews: dict[str, list[Sitting]] = {}
    for each in sittings:
        if rating := grade(each):
            card = cards.get(each.exercise) or Card(card_id=len(cards))
            cards[each.exercise], _ = scheduler.review_card(
                card, Rating[rating], datetime.fromtimestamp(each.time, UTC)
            )
            reviews.setdefault(each.exercise, []).append(each)
    for id, card in cards.items():
        recall = scheduler.get_card_retrievability(card, datetime.fromtimestamp(now, UTC))
        yield id, Memory(reviews[id], card.due.timestamp(), recall)


@dataclass
class Review:
    sittings: Sequence[Sitting]
    now: float

    def __post_init__(self) -> None:
        self._exercises = {each.id: each for each in all_exercises()}
        self.memories = dict(_memories(self.sittings, self.now))

    def strengths(self) -> list[Strength]:
        """Weakest first: the mean, over the exercises tried, of the latest score times the chance of recall."""
        by_topic: dict[str, list[Memory]] = {}
        for id, memory in self.memories.items():
            if memory.score is not None:
                topic = self._exercises.get(id, memory.sittings[-1]).topic
                by_topic.setdefault(topic if topic in topics() else "", []).append(memory)
        sizes = Counter(each.topic for each in self._exercises.values())
        found = []
        for topic, memories in by_topic.items():
            sittings = [each for memory in memories for each in memory.sittings]
            strength = fmean((memory.score or 0) * memory.recall for memory in memories)
            first_time, answered = sum(s.first_time for s in sittings), sum(len(s.answers) for s in sittings)
            tried = len(memories)
            found.append(Strength(topic, strength, tried, max(tried, sizes[topic]), first_time, answered))
        return sorted(found, key=lambda each: each.strength)

    def mistakes(self) -> list[Usual]:
        """The commonest first, and of those the most recent. Each counts once in a sitting."""
        made = [(id, each.exercise) for each in self.sittings for id in each.mistakes if id in MISTAKES]
        latest, counts = dict(made), Counter(id for id, _ in reversed(made))
        return [Usual(MISTAKES[id], times, latest[id]) for id, times in counts.most_common(_MOST_MISTAKES)]

    def tasks(self) -> list[Task]:
        """Reviews that are due, the most forgotten first; something new; and the next review to fall due."""
        known = {id: memory for id, memory in self.memories.items() if id in self._exercises}
        due = sorted((id for id in known if known[id].due <= self.now), key=lambda id: known[id].recall)
        found = [self._again("due", id) for id in due[:_MOST_DUE]]
        untried = [each for id, each in self._exercises.items() if id not in known]
        weakest = [each.topic for each in self.strengths()[:1]]
        found += [Task("weakest", each) for each in untried if each.topic in weakest][:1]
        begun = {self._exercises[id].topic for id in known}
        found += [Task("new", each) for each in untried if each.topic not in begun][:1]
        if later := known.keys() - due:
            found.append(self._again("later", min(later, key=lambda id: (known[id].due, id))))
        return found

    def _again(self, kind: Literal["due", "later"], id: str) -> Task:
        used = {each.seed for each in self.sittings if each.exercise == id}
        seed = next(str(n) for n in count(1) if str(n) not in used)
        return Task(kind, self._exercises[id], seed, self.memories[id].due)
