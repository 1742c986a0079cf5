"""A problem and its worked key as plain data, which sheet.typ lays out."""

import hashlib
import re
from dataclasses import dataclass
from functools import lru_cache
from html import unescape
from itertools import pairwise
from typing import Any

from rcteach.calc.inputs import describe
from rcteach.calc.steps import Decision, Heading, Line, Note, Step, Table, Verdict
from rcteach.calc.typeset import typeset
from rcteach.exercises.model import Exercise
from rcteach.exercises.overview import code_titles, worked_parts
from rcteach.practice.marking.questions import Question, marking_rule, questions
from rcteach.practice.variants import givens_text
from rcteach.views import prose
from rcteach.views.canvas import Canvas
from rcteach.views.drawings import draw, sketch
from rcteach.worksheets import words
from rcteach.worksheets.maths import TYPST

Data = dict[str, Any]
# Text, in which each run is a string, or a pair of "i" or "sub" and a string.
Runs = tuple[str | tuple[str, str], ...]

LATIN = "Libertinus Serif"  # Typst carries it. The Chinese font has no italic or bold.


@dataclass(frozen=True)
class Answer:
    symbol: str
    number: str
    unit: str


@dataclass(frozen=True)
class Problem:
    """`sheet` is what the student sees, and holds no answer and no seed. `key` is what the instructor sees too."""

    seed: str
    givens: str
    sheet: Data
    key: Data
    answers: tuple[Answer, ...]


def _from_html(html: str) -> Runs:
    found = re.findall(r"<(i|sub)>(.*?)</\1>|([^<]+)", html)
    return tuple((tag, unescape(inside)) if tag else unescape(plain) for tag, inside, plain in found)


@lru_cache(maxsize=4096)
def _runs(text: str) -> Runs:
    return _from_html(prose.html(" ".join(text.split())))


def _drawing(canvas: Canvas) -> Data:
    svg = re.sub(r'font-family="[^"]*"', f'font-family="{LATIN}"', canvas.svg(paper=True))
    return {"svg": svg, "width": canvas.width}


def _step(step: Step, system: str) -> Data:
    clause = str(getattr(step, "citation", None) or "")
    match step:
        case Heading():
            return {"kind": "heading", "text": _runs(step.text)}
        case Note():
            return {"kind": "note", "text": _runs(step.text(system))}
        case Table():
            title, rows = step.cells(system)
            return {"kind": "table", "text": _runs(title), "rows": [list(map(_runs, row)) for row in rows]}
        case Decision():
            text = words.DECISION.format(comparison=step.comparison.text(system), conclusion=step.conclusion)
            return {"kind": "note", "text": _runs(text)}
        case Verdict():
            text = words.CHECK.format(name=step.title, comparison=step.comparison.text(system))
            word, text = (words.PASSES, text) if step.ok else (words.FAILS, f"{text} {step.advice}")
            return {"kind": "check", "word": word, "text": _runs(text), "clause": clause}
        case Line():
            pieces = typeset(step, system, TYPST)
            return {"kind": "line", "text": _runs(step.reason(system)), "clause": clause, "maths": pieces}


def _unrepeated(steps: list[Step], asked: tuple[str, ...], latest: dict[str, Line]) -> list[Step]:
    """Without any line that is the same as the latest for its symbol, or any heading that is then left bare.

    `latest` holds the earlier parts' lines, and takes this part's.
    """
    kept, earlier = list[Step](), dict(latest)
    for step in steps:
        if isinstance(step, Line):
            symbol = step.formula.symbol
            if step == earlier.get(symbol.label) == latest.get(symbol.label) and symbol.name not in asked:
                continue
            latest[symbol.label] = step
        kept.append(step)
    following = pairwise([*kept, Heading("")])
    return [step for step, after in following if not (isinstance(step, Heading) and isinstance(after, Heading))]


def _working(exercise: Exercise) -> list[Data]:
    """Every part, without the working that an earlier one has shown. The main part has its drawing."""
    parts, latest = [], dict[str, Line]()
    for part, solution, fresh in worked_parts(exercise):
        steps = _unrepeated(fresh, part.ask, latest)
        figure = solution.figure if part is exercise.opening else None
        parts.append(
            {
                "title": _runs(part.title),
                "figures": [_drawing(draw(figure, part.units))] if figure else [],
                "steps": [_step(step, part.units) for step in steps or [Note(words.WORKED_ABOVE, {})]],
            }
        )
    return parts


def _asked(question: Question, several: bool) -> Data:
    symbol = question.symbol
    html = words.ASKED.format(meaning=prose.html(symbol.meaning), label=prose.label(symbol.label))
    return {"part": _runs(question.part.title) if several else (), "text": _from_html(html)}


def _answer(question: Question) -> Answer:
    value, system = question.answer, question.part.units
    return Answer(question.symbol.plain, value.written(system), value.dimension.suffix(system))


def fingerprint(exercise: Exercise) -> str:
    """The same for two variants only if they are the same problem."""
    return hashlib.sha256(repr((exercise.id, givens_text(exercise))).encode()).hexdigest()[:16]


def problem(exercise: Exercise) -> Problem:
    """`exercise` is a variant, with a number for its seed."""
    asked, codes = questions(exercise), code_titles(exercise)
    sheet = {
        "title": _runs(exercise.title),
        "codes": words.USE_CODES.format(codes=codes) if codes else "",
        "statement": [_runs(text) for text in exercise.stated().text(exercise.units).split("\n\n")],
        "figures": [_drawing(sketch(figure, exercise.units)) for figure in exercise.sketches()],
        "asked": [_asked(question, len(exercise.parts) > 1) for question in asked],
    }
    key = {
        "call": f'exercise("{exercise.id}").variant({exercise.seed})',
        "origin": words.AFTER_BOOK.format(source=exercise.source) if exercise.source else words.OUR_OWN,
        "answers": [_runs(describe(question.answer, question.part.units)) for question in asked],
        "rule": marking_rule(asked),
        "parts": _working(exercise),
    }
    return Problem(exercise.seed, fingerprint(exercise), sheet, key, tuple(map(_answer, asked)))
