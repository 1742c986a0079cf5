"""A box for each answer that an exercise asks for, and for any step of the working that the student adds."""

from collections.abc import Callable, Collection, Mapping, Sequence
from typing import Any

import ipywidgets as widgets

from rcteach.calc.stations import STATION
from rcteach.calc.steps import Heading
from rcteach.calc.symbols import plain_prose
from rcteach.calc.units import SURVEY_ANGLE
from rcteach.language import tr, tr_in
from rcteach.practice.marking import Mark, Marker
from rcteach.practice.marking.questions import Question
from rcteach.views import prose
from rcteach.views.live import styled


def asked_for(question: Question, label: Callable[[str], str] = prose.label) -> str:
    return tr("{meaning}, {label}", meaning=prose.html(question.symbol.meaning), label=label(question.symbol.label))


def sign(mark: Mark) -> str:
    return "(✓)" if mark.follows else {True: "✓", False: "✗", None: "?"}[mark.right]


def feedback(mark: Mark) -> str:
    """Only the message for an answer that could not be read holds what was typed."""
    return f"<b>{sign(mark)}</b> {prose.literal(mark.message) if mark.right is None else prose.html(mark.message)}"


def _example(question: Question) -> str:
    dimension = question.answer.dimension
    if dimension is SURVEY_ANGLE:
        return tr("12°34'56\" or 12-34-56")
    if dimension is STATION:
        return "12+34.56 ft" if question.part.units == "us" else tr("1+234.567 or 1K+234.567")
    if dimension.is_angle:
        return tr_in("placeholder", "degrees")
    if dimension.si == "%":
        return tr("per cent")
    return tr("a plain number") if dimension.powers == (0, 0) else tr("number and unit")


def _heading(question: Question) -> str:
    """The heading that a step stands under in the worked solution."""
    found = ""
    for step in question.working.solution.steps:
        if step is question.line:
            return found
        found = step.text if isinstance(step, Heading) else found
    return ""


def places(steps: Sequence[Question]) -> dict[str, str]:
    """For each step's key, what tells it from others of its name: a heading, the answer that it is for, or a count."""

    def purpose(step: Question) -> str:
        answer = next((each for each in steps[steps.index(step) :] if each.asked and each.part is step.part), None)
        return tr_in("step", "for {label}", label=answer.symbol.label) if answer else ""

    alike: dict[object, list[Question]] = {}
    for each in steps:
        alike.setdefault((each.part, each.symbol.label, each.symbol.meaning), []).append(each)
    found = dict.fromkeys((each.key for each in steps), "")
    for group in (group for group in alike.values() if len(group) > 1):
        ways = (list(map(_heading, group)), list(map(purpose, group)), [str(n + 1) for n in range(len(group))])
        names = next(way for way in ways if len(set(way) - {""}) == len(group))
        found |= {
            each.key: tr(" ({place})", place=name) for each, name in zip(group, names, strict=True) if not each.asked
        }
    return found


class AnswerSheet(widgets.VBox):
    """`typed` holds what is in the boxes, by the steps' keys. `changed` is called with a key after each entry.

    If only some steps are `offered`, as in an exam, the menu is alphabetical, so as not to set out the method.
    """

    def __init__(
        self,
        marker: Marker,
        typed: Mapping[str, str],
        changed: Callable[[str], None],
        offered: Collection[str] | None = None,
    ) -> None:
        self.typed, self._marker, self._changed = dict(typed), marker, changed
        self._steps = {key: each for key, each in marker.steps.items() if offered is None or key in offered}
        self._places, self._alphabetical = places(list(self._steps.values())), offered is not None
        self._rows = {key: self._row(each) for key, each in self._steps.items() if each.asked or key in typed}
        parts = dict.fromkeys(each.part for each in self._steps.values())
        self._titles = {part: widgets.HTML(f"<b>{prose.html(part.title)}</b>") for part in parts if len(parts) > 1}
        self._menu, self._verdict = styled(widgets.Dropdown(), "steps"), widgets.HTML()
        super().__init__()
        self._arrange()
        self._menu.observe(self._add, "value")

    def show(self, marks: Mapping[str, Mark]) -> None:
        """Put these marks beside their boxes, and clear the rest."""
        for key, row in self._rows.items():
            row.children[1].value = feedback(marks[key]) if key in marks else ""
        self._verdict.value = prose.html(self._marker.verdict(marks))

    def lock(self) -> None:
        for widget in (self._menu, *(row.children[0] for row in self._rows.values())):
            widget.disabled = True

    def _row(self, question: Question) -> Any:
        box = widgets.Text(
            self.typed.get(question.key, ""),
            description=asked_for(question, prose.caption) + prose.html(self._places[question.key]),
            description_allow_html=True,
            placeholder=_example(question),
            continuous_update=False,
        )

        def entered(change: dict[str, str]) -> None:
            self.typed[question.key] = change["new"]
            self._changed(question.key)

        box.observe(entered, "value")
        row = styled(widgets.HBox([box, widgets.HTML()]), "answer")
        return row if question.asked else styled(row, "added")

    def _add(self, change: dict[str, str]) -> None:
        if key := change["new"]:
            self._rows[key] = self._row(self._steps[key])
            self._arrange()

    def _arrange(self) -> None:
        """The rows in the order of the working, and the other steps in the menu."""
        rows, options = [], []
        for key, question in self._steps.items():
            title = self._titles.get(question.part)
            if key in self._rows:
                rows += [title, self._rows[key]] if title and title not in rows else [self._rows[key]]
                continue
            name = tr(
                "{subject}: {text}",
                subject=question.symbol.plain,
                text=plain_prose(question.symbol.meaning + self._places[key]),
            )
            options.append((f"{plain_prose(question.part.title)} · {name}" if title else name, key))
        if self._alphabetical:
            options.sort(key=lambda option: option[0].casefold())
        self._menu.value = self._menu.value and ""
        self._menu.options, self._menu.value = [(tr("Add a step of your working…"), ""), *options], ""
        self.children = [*rows, *([self._menu] if options else []), self._verdict]
