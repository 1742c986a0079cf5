"""A mock exam. Its state is in the progress file alone, so every kernel that opens it finds the same."""

import json
import time
from dataclasses import replace
from functools import lru_cache
from typing import NamedTuple

from rcteach.calc import InputError
from rcteach.calc.calculator import squeezed
from rcteach.calc.errors import unknown
from rcteach.exercises import find_exercise
from rcteach.language import tr, tr_in
from rcteach.practice.exams.papers import PAPERS, draw
from rcteach.practice.exams.scheme import Marked, Scheme
from rcteach.practice.exams.snapshot import from_data, to_data
from rcteach.practice.progress.sittings import begun, with_marks
from rcteach.practice.progress.store import Store, current_store
from rcteach.practice.variants import read_seed, variant

SECONDS = 2 * 3600
_GRACE = 5  # seconds, for what was being typed as the time ran out to arrive
_LONGEST = 1000  # characters of an answer that are kept; far fewer can be read
_SPELLINGS = {squeezed(id): id for id in PAPERS} | {"license": "licence"}

_START = "INSERT OR IGNORE INTO exams VALUES (:id, :now, :ends, NULL, :questions)"
_ANSWER = """INSERT OR REPLACE INTO exam_answers SELECT :id, :question, :step, :typed
    FROM exams WHERE id = :id AND handed_in IS NULL AND :now <= ends"""
_HAND_IN = "UPDATE exams SET handed_in = :now WHERE id = :id AND handed_in IS NULL"
# A row whose times are not times is left out.
_SOUND = "started BETWEEN 0 AND ends AND ends < 1e10 AND coalesce(handed_in, 0) < 1e10"


class Script(NamedTuple):
    """A paper that has been started. `answers` has what was typed for each question, by its steps' keys."""

    started: float
    ends: float
    handed_in: float | None
    schemes: tuple[Scheme, ...]
    answers: list[dict[str, str]]

    @property
    def is_open(self) -> bool:
        return self.handed_in is None and time.time() <= self.ends


class Sat(NamedTuple):
    """A line in the list of a student's papers. `marks` is None until it has been handed in."""

    paper: str
    seed: str
    ends: float
    marks: float | None


@lru_cache(maxsize=8)
def _schemes(questions: str) -> tuple[Scheme, ...]:
    return tuple(Scheme(from_data(each)) for each in json.loads(questions))


class Exam:
    def __init__(self, paper: object, seed: object, store: Store | None = None) -> None:
        if squeezed(paper) not in _SPELLINGS:
            raise unknown(tr_in("kind", "paper"), paper, PAPERS)
        self.paper, self.seed = _SPELLINGS[squeezed(paper)], read_seed(seed)
        self.id, self.store = f"{self.paper}/{self.seed}", store or current_store()

    def script(self) -> Script | None:
        """The paper as it now stands, or None if it has not been started."""
        rows = self.store.read(f"SELECT *, {_SOUND} AS sound FROM exams WHERE id = ?", self.id)
        if not rows:
            return None
        row = rows[0]
        try:
            schemes = _schemes(row["questions"]) if row["sound"] else ()
        except (ValueError, LookupError, TypeError, AttributeError):
            schemes = ()
        if not schemes:
            raise InputError(
                tr(
                    "Paper {seed} in your progress file is damaged, or was set by a newer rcteach. It was "
                    "left as it is. Upgrade rcteach, or sit a paper with another seed.",
                    seed=self.seed,
                )
            )
        typed = self.store.read("SELECT * FROM exam_answers WHERE exam = ?", self.id)
        answers = [{x["step"]: str(x["typed"]) for x in typed if x["question"] == n + 1} for n in range(len(schemes))]
        return Script(row["started"], row["ends"], row["handed_in"], schemes, answers)

    def start(self) -> None:
        """Sets the questions, and then starts the clock. A paper that has been started stays as it is."""
        seed = f"{self.paper}-{self.seed}"[:40]
        exercises = [variant(find_exercise(id), seed) for id in draw(self.paper, self.seed)]
        questions = json.dumps([to_data(each) for each in exercises], ensure_ascii=False)
        _schemes(questions)  # Solved now, and not in the student's time.
        now = time.time()
        self.store.write((_START, {"id": self.id, "now": now, "ends": now + SECONDS, "questions": questions}))

    def answer(self, question: int, step: str, typed: str) -> None:
        """Keeps an answer to a question, counted from 1, unless the time is up or the paper has been handed in."""
        typed = typed[:_LONGEST].encode(errors="replace").decode()
        row = {"id": self.id, "now": time.time() - _GRACE, "question": question, "step": step, "typed": typed}
        self.store.write((_ANSWER, row))

    def hand_in(self) -> None:
        self.store.write((_HAND_IN, {"id": self.id, "now": time.time()}))

    def results(self, script: Script) -> list[Marked]:
        """Marks a paper that has been handed in. The first time, each question is recorded as a sitting."""
        assert script.handed_in is not None
        results = [scheme.mark(typed) for scheme, typed in zip(script.schemes, script.answers, strict=True)]
        if not self.store.read("SELECT id FROM sittings WHERE id = ?", f"{self.id}/1"):
            changes = []
            for n, (scheme, marked) in enumerate(zip(script.schemes, results, strict=True), 1):
                sitting = begun(scheme.exercise, f"{self.id}/{n}", script.handed_in)
                changes.append(replace(with_marks(sitting, scheme.exercise, marked.marks), marks=marked.total).change())
            self.store.write(*changes)
        return results


def papers_sat(store: Store) -> list[Sat]:
    marks = "SELECT sum(marks) FROM sittings WHERE substr(sittings.id, 1, length(exams.id) + 1) = exams.id || '/'"
    rows = store.read(f"SELECT id, ends, ({marks}) AS marks FROM exams WHERE {_SOUND} ORDER BY started")
    named = ((*str(row["id"]).partition("/"), row) for row in rows)
    return [Sat(paper, seed, row["ends"], row["marks"]) for paper, _, seed, row in named if paper in PAPERS]
