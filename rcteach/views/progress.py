"""The progress page: what to do next, strength by topic, usual mistakes and mock exams."""

import math
import time
from collections.abc import Iterator, Sequence
from html import escape
from typing import NamedTuple

from rcteach.calc.symbols import plain_prose
from rcteach.language import tr, tr_in
from rcteach.practice.exams.exam import Sat, papers_sat
from rcteach.practice.exams.papers import PAPERS, QUESTIONS
from rcteach.practice.progress.review import Review, Task
from rcteach.practice.progress.sittings import MARKS, history
from rcteach.practice.progress.store import current_store
from rcteach.practice.topics import topic_title, topics
from rcteach.views import prose
from rcteach.views.live import notice
from rcteach.views.pages import Page
from rcteach.views.working import table

_WHY = {
    "due": tr("Due for review"),
    "weakest": tr("New, in your weakest topic"),
    "new": tr("A topic that you have not begun"),
}


class _Cell(NamedTuple):
    """Where a cell is more than a sentence."""

    html: str
    text: str


class _Section(NamedTuple):
    title: str
    header: tuple[str, ...]
    rows: Sequence[Sequence[str | _Cell]]
    remark: str = ""


def _code(line: str) -> _Cell:
    return _Cell(f"<code>{escape(line)}</code>", line)


def _bar(share: float) -> _Cell:
    filled, text = round(10 * share), f"{100 * share:.0f} %"
    bar = f'<span style="color:#2e9147">{"█" * filled}</span><span style="opacity:0.15">{"█" * (10 - filled)}</span>'
    return _Cell(f"{bar}&ensp;{text}", text)


def _why(task: Task, now: float) -> str:
    if task.kind != "later":
        return _WHY[task.kind]
    days = math.ceil((task.due - now) / 86400)
    return tr("Next review, within a day") if days <= 1 else tr("Next review, in {days} days", days=days)


def _paper_row(sat: Sat, now: float) -> list[str | _Cell]:
    if sat.marks is not None:
        state = f"{sat.marks:g} / {MARKS * QUESTIONS}"
    else:
        state = (
            tr("{minutes} min left", minutes=math.ceil((sat.ends - now) / 60))
            if now < sat.ends
            else tr("Not handed in")
        )
    seed = sat.seed if sat.seed.isascii() and sat.seed.isdigit() else f'"{sat.seed}"'
    return [PAPERS[sat.paper], state, _code(f'mock_exam({seed}, paper="{sat.paper}")')]


def _sections(review: Review, papers: Sequence[Sat]) -> Iterator[_Section]:
    yield _Section(
        tr("What to do next"),
        (tr("Why"), tr("Exercise"), tr("Paste this into a cell")),
        [[_why(task, review.now), task.exercise.title, _code(task.line)] for task in review.tasks()],
        "" if review.sittings else tr("Nothing is recorded yet. Answer an exercise, and run this cell again."),
    )
    strengths = review.strengths()
    untried = [topic.title for id, topic in topics().items() if id not in {each.topic for each in strengths}]
    yield _Section(
        tr("Strength by topic"),
        (tr("Topic"), tr_in("topic", "Strength"), tr("Exercises tried"), tr("Answers right first time")),
        [
            [
                topic_title(x.topic),
                _bar(x.strength),
                tr("{tried} of {exercises}", tried=x.tried, exercises=x.exercises),
                tr("{first_time} of {answered}", first_time=x.first_time, answered=x.answered),
            ]
            for x in strengths
        ],
        tr("Not tried yet: {untried}.", untried=tr_in("list", "; ").join(untried)) if untried else "",
    )
    yield _Section(
        tr("Your usual mistakes"),
        (tr("Mistake"), tr("Sittings"), tr("Last made in"), tr("Remember")),
        [[x.mistake.title, str(x.sittings), _code(x.latest), x.mistake.lesson] for x in review.mistakes()],
    )
    yield _Section(
        tr("Mock exams"),
        (tr_in("exam", "Paper"), tr_in("exam", "Mark"), tr("To open it")),
        [_paper_row(each, review.now) for each in papers],
    )


def progress_page() -> Page:
    store = current_store()
    (sittings, unread), papers = history(store), papers_sat(store)
    troubles = [store.trouble] if store.trouble else []
    if unread:
        troubles.append(
            tr(
                "Sittings in {path} that are damaged, and are not counted here: {unread}.",
                path=store.path,
                unread=unread,
            )
        )
    html, text = list(map(notice, troubles)), troubles
    for title, header, rows, remark in _sections(Review(sittings, time.time()), papers):
        if rows:
            cells = [[_Cell(prose.html(x), plain_prose(x)) if isinstance(x, str) else x for x in row] for row in rows]
            html.append(f"<h4>{title}</h4>{table(header, ([cell.html for cell in row] for row in cells))}")
            html += [f"<p>{remark}</p>"] if remark else []
            lines = (header, *([cell.text for cell in row] for row in cells))
            text += [title, *(f"  {' | '.join(line)}" for line in lines), *([f"  {remark}"] if remark else [])]
    return Page("".join(html), "\n".join(text))
