"""A mock exam as the student meets it: the cover, then the questions against the clock, then the marks."""

import time
from functools import cache, partial
from pathlib import Path
from typing import Any

import anywidget
import ipywidgets as widgets

from rcteach.codes import EDITIONS
from rcteach.exercises.overview import code_titles, codes_to_use
from rcteach.language import tr, tr_in
from rcteach.practice.exams.exam import SECONDS, Exam, Script
from rcteach.practice.exams.papers import PAPERS, QUESTIONS
from rcteach.practice.exams.scheme import Scheme
from rcteach.practice.marking.questions import marking_rule
from rcteach.practice.progress.sittings import MARKS
from rcteach.views import prose
from rcteach.views.answer_sheet import AnswerSheet
from rcteach.views.attempt import solution_html
from rcteach.views.exam_results import marks_html, totals_html
from rcteach.views.formula_sheet import formula_sheet_html
from rcteach.views.live import Live, notice, styled
from rcteach.views.problem import statement_html

_RULES = (
    tr(
        "{questions} questions of {marks} marks each, in {hours} hours, with a formula sheet. Have paper "
        "and a calculator ready.",
        questions=QUESTIONS,
        marks=MARKS,
        hours=SECONDS // 3600,
    ),
    tr("The clock starts when you press Start, and runs on if you close the notebook. At the end, the boxes lock."),
    tr(
        "Type each answer with its unit. Add steps of your working from the menu: they earn marks if the "
        "answer is wrong."
    ),
    tr("You see no marks until you hand in. Only numbers are marked."),
)
_TIME_UP = tr("Time is up. Hand in to see your marks.")


class _Ticker(anywidget.AnyWidget):
    """Carries the script that runs the clocks, and is never shown. Without it a clock still says when time is up."""

    _esm = (Path(__file__).parent / "assets" / "clock.js").read_text(encoding="utf-8")


_ticker = cache(_Ticker)


def _clock_html(script: Script) -> str:
    if not script.is_open:
        return f"<b>{_TIME_UP}</b>"
    _ticker()
    ends = tr("The exam ends at {time}.", time=time.strftime("%H:%M", time.localtime(script.ends)))
    return (
        f'<span class="rc-clock" data-ends="{script.ends * 1000:.0f}"><span class="rc-running">'
        f'<b role="timer"></b> {ends}</span><b class="rc-ended">{_TIME_UP}</b></span>'
    )


def _question_html(scheme: Scheme) -> str:
    codes = code_titles(scheme.exercise)
    heading = (
        tr("{marks} marks. Use {codes}.", marks=MARKS, codes=codes) if codes else tr("{marks} marks.", marks=MARKS)
    )
    return f'<div class="rc-question"><p><b>{heading}</b></p>{statement_html(scheme.exercise)}</div>'


def _tabs(pages: list[Any], selected: int) -> Any:
    titles = [tr("Question {n}", n=n) for n in range(1, len(pages) + 1)]
    return widgets.Tab(pages, titles=titles, selected_index=selected)


class MockExam(Live):
    """After each event it asks the progress file how the paper stands, for another notebook may have it open too."""

    def __init__(self, exam: Exam) -> None:
        self._exam, self._title = exam, tr("Mock exam {seed}: {paper}", seed=exam.seed, paper=PAPERS[exam.paper])
        self._notice, self._body, self._pages = widgets.HTML(), widgets.VBox(), widgets.Tab()
        super().__init__(widgets.HTML(f"<h3>{prose.literal(self._title)}</h3>"), self._notice, self._body)
        self._show(exam.script())

    def _show(self, script: Script | None) -> None:
        if script is None:
            self._body.children = self._cover()
        else:
            self._body.children = self._paper(script) if script.handed_in is None else self._results(script)
        self._notice.value = notice(self._exam.store.trouble)

    def _cover(self) -> list[Any]:
        def start(button: Any) -> None:
            button.description, button.disabled = tr("Setting the paper…"), True
            self._exam.start()
            self._show(self._exam.script())

        button = widgets.Button(description=tr_in("button", "Start"), button_style="primary")
        button.on_click(start)
        return [widgets.HTML(self._rules_html()), button]

    def _paper(self, script: Script) -> list[Any]:
        self._sheets, pages = [], []
        for n, (scheme, typed) in enumerate(zip(script.schemes, script.answers, strict=True)):
            sheet = AnswerSheet(scheme.marker, typed, partial(self._entered, n), scheme.offered)
            sheet.show(scheme.unreadable(typed))
            if not script.is_open:
                sheet.lock()
            rule = tr(
                "Type each answer with its unit. {marking_rule}",
                marking_rule=marking_rule(share.answer for share in scheme.shares),
            )
            self._sheets.append(sheet)
            pages.append(widgets.VBox([widgets.HTML(f"{_question_html(scheme)}<p>{rule}</p>"), sheet]))
        self._pages = _tabs(pages, self._pages.selected_index or 0)
        self._hand_in, self._confirm = widgets.Button(description=tr("Hand in")), styled(widgets.HBox(), "bar")
        self._hand_in.on_click(self._ask)
        codes = dict.fromkeys(id for scheme in script.schemes for id in codes_to_use(scheme.exercise))
        formulas = styled(widgets.HTML("".join(formula_sheet_html(EDITIONS[id]) for id in codes)), "formulas")
        bar = styled(widgets.HBox([self._hand_in, widgets.HTML(_clock_html(script))]), "bar")
        return [bar, self._confirm, self._pages, formulas]

    def _entered(self, n: int, key: str) -> None:
        sheet = self._sheets[n]
        self._exam.answer(n + 1, key, sheet.typed[key])
        self._confirm.children = []
        script = self._exam.script()
        if script and script.is_open:
            sheet.show(script.schemes[n].unreadable(sheet.typed))
            self._notice.value = notice(self._exam.store.trouble)
        else:
            self._show(script)

    def _ask(self, _: object) -> None:
        script = self._exam.script()
        if not (script and script.is_open):
            self._finish()
            return
        missing = sum(
            not typed.get(share.answer.key, "").strip() or share.answer.key in unreadable
            for scheme, typed in zip(script.schemes, script.answers, strict=True)
            for unreadable in [scheme.unreadable(typed)]
            for share in scheme.shares
        )
        yes, no = (
            widgets.Button(description=tr("Yes, hand in"), button_style="primary"),
            widgets.Button(description=tr("Go on")),
        )
        yes.on_click(self._finish)
        no.on_click(lambda _: setattr(self._confirm, "children", []))
        text = tr(
            "Answers that are blank or cannot be read: {missing}. Hand in now? Nothing can be changed after.",
            missing=missing,
        )
        self._confirm.children = [widgets.HTML(text), yes, no]

    def _finish(self, _: object = None) -> None:
        self._exam.hand_in()
        self._show(self._exam.script())

    def _results(self, script: Script) -> list[Any]:
        results = self._exam.results(script)
        pages = [
            widgets.HTML(
                f"{_question_html(scheme)}{marks_html(scheme, typed, marked)}"
                f"<h3>{tr('Worked solution')}</h3>{solution_html(scheme.exercise)}"
            )
            for scheme, typed, marked in zip(script.schemes, script.answers, results, strict=True)
        ]
        self._pages = _tabs(pages, 0)
        return [widgets.HTML(totals_html(script, results)), self._pages]

    def _rules_html(self) -> str:
        return f"<ul>{''.join(f'<li>{rule}</li>' for rule in _RULES)}</ul>"

    def stored(self) -> dict[str, str]:
        """The cover alone: a notebook that is saved or shared holds no question, answer or time."""
        title, run = prose.literal(self._title), tr("Run this cell to start the paper, or to return to it.")
        return {
            "text/html": f"<div><p><b>{title}</b></p>{self._rules_html()}<p><i>{run}</i></p></div>",
            "text/plain": "\n".join([self._title, *_RULES]),
        }
