"""Answer boxes that are marked as they are filled, hints one at a time, and a folded solution."""

from collections.abc import Callable, Mapping

import ipywidgets as widgets

from rcteach.calc.symbols import plain_prose
from rcteach.calc.typeset import MATHML, substitution, typeset
from rcteach.exercises.model import Exercise
from rcteach.exercises.overview import worked_parts
from rcteach.language import tr
from rcteach.practice.marking import Mark, Marker
from rcteach.practice.marking.hints import Hint, hints
from rcteach.practice.marking.questions import marking_rule, questions
from rcteach.practice.progress.sittings import Recorder
from rcteach.views import prose
from rcteach.views.answer_sheet import AnswerSheet, asked_for, feedback, sign
from rcteach.views.design_sheet import design_sheets
from rcteach.views.explorer import panel
from rcteach.views.live import Live, notice, styled
from rcteach.views.pages import page
from rcteach.views.problem import Problem
from rcteach.views.working import maths, working


def solution_html(exercise: Exercise) -> str:
    """Every part, leaving out working that an earlier part has already shown."""
    html = []
    for part, solution, steps in worked_parts(exercise):
        html.append(f"<h4>{prose.html(part.title)}</h4>{panel(solution, part)}")
        html.append(f'<div class="rc-working">{working(steps, part.units, live=True)}</div>')
    return "".join(html)


def _folded_question(exercise: Exercise) -> str:
    return f"<details><summary>{tr('The question')}</summary>{page(Problem(exercise))}</details>"


def _hint_html(hint: Hint) -> str:
    if hint.line is None:
        return prose.html(hint.text)
    pieces, numbers = typeset(hint.line, hint.system, MATHML), substitution(hint.line, hint.system, MATHML)
    # φMn = φ·Mn has no formula of its own between the symbol and the numbers.
    shown = [pieces[0], numbers] if hint.kind == "substitution" else pieces[:2]
    if hint.kind == "formula" and shown[1] == numbers:
        return tr("Its symbol is its formula.")
    return f"{prose.html(hint.text)} {maths(shown, live=True)}"


class Attempt(Live):
    """`marks` has a mark for each answer given, by its step's key.

    One that starts with `answers` filled in is a demonstration, and nothing done in it is recorded.
    """

    def __init__(self, exercise: Exercise, answers: Mapping[str, object]) -> None:
        self._exercise, self._questions, self._marker = exercise, questions(exercise), Marker(exercise)
        typed = {self._marker.key(name): _as_typed(answer) for name, answer in answers.items()}
        self.marks: dict[str, Mark] = {}
        self._given: list[Hint] = []
        self._recorder, self._notice = None if typed else Recorder(exercise), widgets.HTML()
        rule = tr(
            "Type each answer with its unit, in any system, and press Enter. {marking_rule}",
            marking_rule=marking_rule(self._questions),
        )
        self._sheet = AnswerSheet(self._marker, typed, self._mark)
        self._hint = widgets.Button(description=tr("Hint"), icon="lightbulb")
        self._reveal = widgets.ToggleButton(description=tr("Show the solution"))
        self._hints, self._solution = widgets.HTML(), widgets.HTML()
        self._hint.on_click(self._next_hint)
        self._reveal.observe(self._fold, "value")
        bar = styled(widgets.HBox([self._hint, self._reveal]), "bar")
        # A line pasted from the progress page has no statement in the cell above it.
        question = styled(widgets.HTML(_folded_question(exercise)), "question")
        help = bar, self._hints, self._solution
        super().__init__(question, widgets.HTML(rule), self._sheet, self._notice, *help, *design_sheets(exercise))
        if typed:
            self._mark()

    def _mark(self, key: str = "") -> None:
        self.marks = self._marker.mark(self._sheet.typed)
        self._sheet.show(self.marks)
        self._hint.disabled = self._waiting() is None
        self._record(lambda recorder: recorder.marked(self.marks))

    def _record(self, event: Callable[[Recorder], None]) -> None:
        if self._recorder:
            event(self._recorder)
            self._notice.value = "" if self._recorder.store.is_off else notice(self._recorder.store.trouble)

    def _waiting(self) -> Hint | None:
        return next((hint for hint in hints(self._exercise, self._marker, self.marks) if hint not in self._given), None)

    def _next_hint(self, _: object) -> None:
        self._given += filter(None, [self._waiting()])
        self._hints.value = f"<ol>{''.join(f'<li>{_hint_html(hint)}</li>' for hint in self._given)}</ol>"
        self._hint.disabled = self._waiting() is None
        self._record(Recorder.hinted)

    def _fold(self, change: dict[str, bool]) -> None:
        self._reveal.description = tr("Hide the solution") if change["new"] else tr("Show the solution")
        self._solution.value = solution_html(self._exercise) if change["new"] else ""
        self._record(Recorder.revealed)

    def stored(self) -> dict[str, str]:
        if self.marks:
            return self._stored_marks()
        several = len(self._exercise.parts) > 1
        items = (
            tr("{subject}: {text}", subject=prose.html(q.part.title), text=asked_for(q)) if several else asked_for(q)
            for q in self._questions
        )
        run, listed = tr("Run this cell to have these marked:"), "".join(f"<li>{item}</li>" for item in items)
        return {
            "text/html": f"<div><p><i>{run}</i></p><ul>{listed}</ul></div>",
            "text/plain": tr("Find {names}", names=", ".join(question.symbol.name for question in self._questions)),
        }

    def _stored_marks(self) -> dict[str, str]:
        html, text, verdict = [], [], self._marker.verdict(self.marks)
        for key, mark in self.marks.items():
            symbol, typed = self._marker.steps[key].symbol, self._sheet.typed[key]
            html.append(f"<li>{prose.label(symbol.label)} = {prose.literal(typed)}&ensp;{feedback(mark)}</li>")
            text.append(f"{symbol.plain} = {typed}  {sign(mark)} {plain_prose(mark.message)}")
        return {
            "text/html": f"<div><ul>{''.join(html)}</ul><p>{prose.html(verdict)}</p></div>",
            "text/plain": "\n".join([*text, plain_prose(verdict)]).strip(),
        }


def _as_typed(answer: object) -> str:
    """A pint quantity is written in a form that can be read back."""
    return format(answer, "~C") if hasattr(answer, "magnitude") else str(answer)
