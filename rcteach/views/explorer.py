"""The live exercise: sliders beside the drawing, results and checks, with the working below."""

from collections.abc import Mapping
from dataclasses import replace
from functools import partial
from typing import Any

import ipywidgets as widgets

from rcteach.calc import Input, InputError, Solution, Var
from rcteach.calc.inputs import describe
from rcteach.calc.solution import step_text
from rcteach.calc.units import SYSTEMS
from rcteach.codes import EDITIONS
from rcteach.exercises.model import Exercise, Part
from rcteach.language import tr, tr_in
from rcteach.views import controls, prose
from rcteach.views.drawings import draw
from rcteach.views.frames import Series, patched_html
from rcteach.views.live import Live, styled
from rcteach.views.pages import worked
from rcteach.views.working import summary, working


def shown_results(part: Part) -> tuple[str, ...]:
    return part.show or part.ask


def panel(solution: Solution, part: Part) -> str:
    """The drawing, key results and checks."""
    drawing = draw(solution.figure, solution.units).svg() if solution.figure else ""
    return drawing + summary(solution, shown_results(part))


class Explorer(Live):
    """The state is the part, the code, the units and `_changes`, the givens that have been moved."""

    _looks_ahead = True

    def __init__(self, exercise: Exercise) -> None:
        self._exercise, self._changes, self._quiet = exercise, dict[str, Any](), False
        titles = [(part.title, part) for part in exercise.parts]
        self._part = widgets.Dropdown(options=titles, value=exercise.opening, description=tr_in("exercise", "Part"))
        self._code = widgets.Dropdown(description=tr("Code"))
        self._units = widgets.ToggleButtons(options=[(name, id) for id, name in SYSTEMS.items()], value=exercise.units)
        reset = widgets.Button(description=tr("Reset"), icon="undo", tooltip=tr("Back to the exercise's own numbers"))
        self._controls = widgets.VBox()
        self._view = patched_html()
        self._part.layout.display = None if len(titles) > 1 else "none"
        bar = styled(widgets.HBox([self._part, self._code, self._units, reset]), "bar")
        super().__init__(bar, styled(widgets.Box([self._controls, self._view]), "stage"))
        self._restart()
        self._part.observe(lambda _: None if self._quiet else self._change_part(), "value")
        self._code.observe(lambda _: None if self._quiet else self._rebuild(), "value")
        self._units.observe(lambda _: None if self._quiet else self._rebuild(), "value")
        reset.on_click(lambda _: self._restart())

    def _change_part(self) -> None:
        self._restart(self._code.value, self._units.value)

    def _restart(self, code: str | None = None, units: str | None = None) -> None:
        """Go to the part's own numbers. A code that the reader chose is kept, if it covers this part."""
        part = self._part.value
        own = {each.code for each in self._exercise.parts}
        self._quiet, self._changes = True, {}
        self._code.options = [(EDITIONS[id].title, id) for id in part.codes or [part.code]]
        self._code.value = code if code in part.codes and code not in own else part.code
        self._code.layout.display = None if part.codes else "none"
        self._units.value = units or part.units
        self._quiet = False
        self._rebuild()

    def _rebuild(self) -> None:
        """New controls for the same values: a change of units must not round them to the new sliders' steps."""
        part, old = self._part.value, self._controls.children
        self._givens = {
            name: controls.control(
                _in_notation(part.inputs[name], self._code.value if part.codes else None),
                self._changes.get(name, part.givens[name]),
                part.givens[name],
                part.ranges.get(name),
                self._units.value,
            )
            for name in part.sliders
        }
        for name, control in self._givens.items():
            for widget in controls.movable(control.widget):
                widget.observe(partial(self._move, name), "value")
        self._controls.children = [control.widget for control in self._givens.values()]
        for widget in old:
            controls.close(widget)
        self._series = Series(self._controls, self._frame_at)
        self._refresh()

    def _move(self, name: str, change: Any) -> None:
        self._changes[name] = self._givens[name].read(controls.as_set)
        if not isinstance(change["owner"], controls.SLIDERS):
            self._series = Series(self._controls, self._frame_at)
        self._refresh()

    def _contents(self, part: Part, changes: Mapping[str, Any]) -> tuple[str, str]:
        """The panel and the working."""
        solution = part.solution(changes, self._code.value, self._units.value)
        return panel(solution, part), working(solution.steps, solution.units, live=True)

    def _frame(self, changes: Mapping[str, Any]) -> str:
        try:
            top, steps = self._contents(self._part.value, changes)
        except InputError as error:
            top, steps = message(tr("No solution here."), error), ""
        return f'<div class="rc-panel">{top}</div><div class="rc-working">{steps}</div>'

    def _frame_at(self, settings: controls.Settings) -> str:
        return self._frame({name: control.read(settings) for name, control in self._givens.items()})

    def _refresh(self) -> None:
        try:
            frame = self._frame(self._changes)
        except Exception as error:
            # JupyterLab hides an exception in a callback, and the last result must not stay on show.
            self._view.value = message(tr("This is a fault in rcteach, not in your numbers."), error)
            raise
        self._view.value = self._series.stamped(frame) if self._looks_ahead else frame

    def stored(self) -> dict[str, str]:
        html, text = [f"<p><i>{tr('Run this cell to get the sliders.')}</i></p>"], []
        for index, part in enumerate(dict.fromkeys((self._exercise.opening, *self._exercise.parts))):
            solution = part.solution()
            title, body = f"<b>{prose.html(solution.caption)}</b>", worked(solution, shown_results(part))
            html.append(f"<details><summary>{title}</summary>{body}</details>" if index else f"<p>{title}</p>{body}")
            results = (f"{name} = {describe(solution.results[name], part.units)}" for name in shown_results(part))
            text += [
                tr("{subject}: {text}", subject=part.title, text="; ".join(results)),
                *(step_text(c, part.units) for c in solution.checks),
            ]
        return {"text/html": f"<div>{''.join(html)}</div>", "text/plain": "\n".join(text)}


def _in_notation(each: Input, code: str | None) -> Input:
    """The input under the symbol and meaning that this code gives it."""
    local = EDITIONS[code].notation.get(each.symbol) if code else None
    return replace(each, symbol=local) if isinstance(local, Var) else each


def message(headline: str, error: Exception) -> str:
    return f'<div class="rc-message" role="alert"><b>{headline}</b> {prose.literal(str(error))}</div>'
