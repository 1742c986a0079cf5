"""Exercises on a projector. Each key is a button here, which the page's script clicks."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from enum import Enum, auto
from functools import partial
from typing import Any

import ipywidgets as widgets

from rcteach.exercises import find_exercise
from rcteach.exercises.model import Exercise, Part, joined
from rcteach.language import ENGLISH, language, tr, tr_in
from rcteach.language.catalogues import catalogue
from rcteach.views import controls, fonts, keyboard, slides
from rcteach.views.explorer import Explorer
from rcteach.views.live import styled


class Stage(Enum):
    """A clicker goes from an exercise's question through the other three stages of each part."""

    QUESTION = auto()
    SETUP = auto()
    WORKING = auto()
    RESULT = auto()


class Presentation(Explorer):
    """`_shown` counts the steps revealed, of `_total`. A slider can change the total, by changing the case."""

    children: Sequence[Any]
    _looks_ahead = False  # What a frame shows depends on the stage, and the keys go to the kernel in any case.

    def __init__(self, exercises: Sequence[Exercise]) -> None:
        self._stage, self._shown, self._total, self._chosen, self._presses = Stage.QUESTION, 0, 0, 0, 0
        self._answers = self._enlarged = self._rereading = False
        self._status = styled(widgets.HTML(), "status")
        titles = [(f"{number}/{len(exercises)}  {each.title}", each) for number, each in enumerate(exercises, 1)]
        self._menu = styled(widgets.Dropdown(options=titles, tooltip=tr("Exercise")), "menu")
        super().__init__(exercises[0])
        styles, bar, stage = self.children
        styles.value += f'<style>.rc-key-pagedown{{--key:"{tr("Space, PgDn")}"}}</style>'
        if language() != ENGLISH:
            every_word = "".join(catalogue(language(), "package").values())
            styles.value += f"{fonts.embedded(every_word)}<style>{fonts.page_rules()}</style>"
        bar.children = [self._menu, styled(self._part, "part"), styled(self._code, "code"), self._status]
        self.children = [styles, bar, stage, styled(widgets.HBox(self._buttons()), "keys")]
        styled(self._controls, "controls")
        self.add_class("rc-present")
        self._menu.observe(lambda _: None if self._quiet else self._open(self._menu.index), "value")
        self._open(0)

    def _buttons(self) -> list[Any]:
        """Each is named for its key, as the browser names it."""
        keys: list[tuple[str, str, Callable[[], None]]] = [
            ("pagedown", tr_in("key", "Next"), self._next),
            ("pageup", tr_in("key", "Back"), self._back),
            ("arrowup", "", partial(self._choose, -1)),
            ("arrowdown", tr("Choose slider"), partial(self._choose, 1)),
            ("arrowleft", "", partial(self._nudge, -1)),
            ("arrowright", tr("Move it"), partial(self._nudge, 1)),
            ("r", tr("Reset"), self._restart),
            ("a", tr("Answers"), self._toggle_answers),
            ("d", tr("Big drawing"), self._toggle_drawing),
            ("q", tr("Question"), self._toggle_question),
            ("end", tr("Result"), partial(self._go, Stage.RESULT)),
            ("t", tr_in("exercise", "Part"), self._next_part),
            ("p", "", partial(self._skip, -1)),
            ("n", tr("Exercise"), partial(self._skip, 1)),
            ("u", tr("Units"), partial(keyboard.cycle, self._units)),
            ("c", tr("Code"), partial(keyboard.cycle, self._code)),
            ("f", tr("Full screen"), lambda: None),  # Only the page's script can do this.
        ]
        buttons = [styled(widgets.Button(description=label), f"key-{key}") for key, label, _ in keys]
        for button, (_, _, action) in zip(buttons, keys, strict=True):
            button.on_click(partial(self._press, action))
        return buttons

    def _press(self, action: Callable[[], None], _: object) -> None:
        try:
            action()
        finally:
            self._presses += 1
            self._report()

    def _open(self, index: int, part: int = 0, stage: Stage = Stage.QUESTION) -> None:
        """Goes to a part of an exercise, with its own numbers, code and units."""
        self._quiet = True
        self._menu.index = index
        self._exercise = self._menu.value
        self._part.options = [(each.title, each) for each in self._exercise.parts]
        self._part.value = self._exercise.parts[part]
        self._part.layout.display = None if len(self._exercise.parts) > 1 else "none"
        self._chosen, self._answers = 0, False
        self._set(stage)
        self._restart()

    def _change_part(self) -> None:
        self._open(self._menu.index, self._part.index, Stage.SETUP)

    def _next_part(self) -> None:
        if len(self._exercise.parts) > 1:
            keyboard.cycle(self._part)

    def _skip(self, direction: int) -> None:
        if 0 <= self._menu.index + direction < len(self._menu.options):
            self._open(self._menu.index + direction)

    def _set(self, stage: Stage, shown: int = 0) -> None:
        """Answers that were asked for stay on show through a part's working, and never into another part."""
        within = {self._stage, stage} <= {Stage.SETUP, Stage.WORKING}
        self._answers = self._answers if within else stage is Stage.RESULT
        self._stage, self._shown, self._enlarged, self._rereading = stage, shown, False, False

    def _go(self, stage: Stage, shown: int = 0) -> None:
        self._set(stage, shown)
        self._refresh()

    def _uncover(self) -> bool:
        """Puts away the question or the big drawing, so that no step goes by unseen. False if neither was up."""
        covered = self._rereading or (self._enlarged and self._stage is Stage.WORKING)
        if covered:
            self._enlarged = self._rereading = False
            self._refresh()
        return covered

    def _next(self) -> None:
        if self._uncover():
            return
        if self._stage is Stage.QUESTION:
            self._go(Stage.SETUP)
        elif self._stage is not Stage.RESULT and self._shown < self._total:
            self._go(Stage.WORKING, self._shown + 1)
        elif self._stage is not Stage.RESULT:
            self._go(Stage.RESULT)
        elif self._part.index + 1 < len(self._exercise.parts):
            self._part.index += 1
        else:
            self._skip(1)

    def _back(self) -> None:
        if self._uncover():
            return
        if self._stage in (Stage.WORKING, Stage.RESULT):
            shown = self._total if self._stage is Stage.RESULT else min(self._shown, self._total) - 1
            self._go(Stage.WORKING if shown else Stage.SETUP, shown)
        elif self._stage is Stage.SETUP and self._part.index:
            self._open(self._menu.index, self._part.index - 1, Stage.RESULT)
        elif self._stage is Stage.SETUP:
            self._go(Stage.QUESTION)
        elif self._menu.index:
            self._open(self._menu.index - 1, -1, Stage.RESULT)

    def _leave_question(self) -> None:
        self._rereading = False
        if self._stage is Stage.QUESTION:
            self._set(Stage.SETUP)

    def _toggle_answers(self) -> None:
        wanted = self._asking or not self._answers
        self._leave_question()
        self._answers = wanted
        self._refresh()

    def _toggle_drawing(self) -> None:
        wanted = self._asking or not self._enlarged
        self._leave_question()
        self._enlarged = wanted
        self._refresh()

    def _toggle_question(self) -> None:
        if self._asking:
            self._leave_question()
        else:
            self._rereading = True
        self._refresh()

    @property
    def _asking(self) -> bool:
        return self._stage is Stage.QUESTION or self._rereading

    def _choose(self, direction: int) -> None:
        """The sliders do not answer while the question hides them."""
        if self._movable and not self._asking:
            self._movable[self._chosen].remove_class("rc-chosen")
            self._chosen = (self._chosen + direction) % len(self._movable)
            self._movable[self._chosen].add_class("rc-chosen")

    def _nudge(self, direction: int) -> None:
        if self._movable and not self._asking:
            keyboard.nudge(self._movable[self._chosen], direction, self._starts[self._chosen])

    def _rebuild(self) -> None:
        super()._rebuild()
        self._movable = controls.movable(self._controls)
        self._starts = [each.value for each in self._movable]
        if self._movable:
            self._movable[self._chosen].add_class("rc-chosen")

    def _contents(self, part: Part, changes: Mapping[str, Any]) -> tuple[str, str]:
        solutions = part.run(changes, self._code.value, self._units.value)
        whole = joined(part.title, solutions)
        beats = slides.beats(whole.steps)
        self._total = len(beats)
        if self._answers:
            top = slides.answered(whole, part)
        else:
            top = slides.unanswered(self._exercise, part, solutions, whole)
        if self._enlarged:
            return f'<div class="rc-enlarged"></div>{top}', ""
        return top, slides.revealed(beats[: self._shown], whole.units)

    def _refresh(self) -> None:
        if self._asking:
            self._view.value = slides.question(self._exercise)
        else:
            super()._refresh()
        self._report()

    def _report(self) -> None:
        """Says where we are. The count of presses tells the page's script that each has been dealt with."""
        last = self._menu.index + 1 == len(self._menu.options) and self._part.value is self._exercise.parts[-1]
        place = {
            Stage.QUESTION: tr("Question"),
            Stage.SETUP: tr("Step 0 of {total}", total=self._total),
            Stage.WORKING: tr("Step {shown} of {total}", shown=min(self._shown, self._total), total=self._total),
            Stage.RESULT: tr("Last result") if last else tr("Result"),
        }[self._stage]
        self._status.value = f'<span data-presses="{self._presses}">{place}</span>'

    def stored(self) -> dict[str, str]:
        """A presentation is never saved, and needs no stand-in."""
        return {"text/plain": tr("The presentation needs a running kernel.")}


def presentation(ids: Iterable[str]) -> Presentation:
    return Presentation([find_exercise(id) for id in ids])
