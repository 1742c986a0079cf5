"""An exercise as a student meets it."""

from typing import TYPE_CHECKING, Any

from rcteach.calc import Solution
from rcteach.calc.display import Displayed
from rcteach.calc.errors import unknown
from rcteach.calc.symbols import plain_prose
from rcteach.exercises.model import Exercise
from rcteach.exercises.overview import code_titles
from rcteach.exercises.verification import Verification, verify
from rcteach.language import tr, tr_in
from rcteach.views import prose
from rcteach.views.drawings import sketch
from rcteach.views.pages import page

if TYPE_CHECKING:
    from rcteach.practice.designs.economy import Review
    from rcteach.views.attempt import Attempt
    from rcteach.views.explorer import Explorer


class Problem(Displayed):
    """Shows the statement and its figure. Each view that it makes is new, and shares nothing with any other."""

    def __init__(self, exercise: Exercise) -> None:
        self._exercise = exercise

    def attempt(self, **answers: Any) -> "Attempt":
        """Answer boxes and hints. The solution stays folded until it is asked for.

        Any step may be filled in here, as in `attempt(a="3.0 in")`. Name another part's as `b__Mn`.
        """
        from rcteach.views.attempt import Attempt

        return Attempt(self._exercise, {name.replace("__", "."): answer for name, answer in answers.items()})

    def check(self, part: str | None = None, **choices: Any) -> "Review":
        """Marks your own design by the code's checks, and says how economical it is.

        Name each choice, as in `check(b="12 in", h="22 in", As="3-#9")`. With none, it says which it needs.
        """
        import rcteach.views.design_review  # noqa: F401
        from rcteach.practice.designs import check

        return check(self._exercise, part, choices)

    def explore(self) -> "Explorer":
        """Sliders, starting from the exercise's own numbers."""
        from rcteach.views.explorer import Explorer

        return Explorer(self._exercise)

    def verify(self) -> Verification:
        """Each printed answer beside the computed one. Raises on a difference that has no reason on record."""
        return verify(self._exercise)

    def variant(self, seed: int | str) -> "Problem":
        """The same problem with fresh numbers. A seed gives the same ones every time."""
        from rcteach.practice.variants import variant

        return Problem(variant(self._exercise, seed))

    def solve(self, part: str | None = None, *, code: str = "", units: str = "", **changes: Any) -> Solution:
        """The solution of one part (the first, unless named), with any of its givens changed."""
        parts = {each.key: each for each in self._exercise.parts}
        if part is not None and part not in parts:
            raise unknown(tr_in("kind", "part"), part, parts)
        chosen = parts[part] if part else self._exercise.parts[0]
        for name in changes.keys() - chosen.inputs.keys():
            raise unknown(tr_in("kind", "given"), name, chosen.inputs)
        return chosen.solution(changes, code, units)

    def __repr__(self) -> str:
        exercise = self._exercise
        heading = tr("{title} ({origin})", title=exercise.title, origin=_origin(exercise))
        return f"{heading}\n{plain_prose(exercise.stated().text(exercise.units))}"


def _origin(exercise: Exercise) -> str:
    origin = (
        tr("{source}, in our words", source=exercise.source) if exercise.source else tr("this workbook's own exercise")
    )
    if exercise.seed:
        origin = tr(
            "variant {seed}, with our numbers, of {origin}", seed=exercise.seed, origin=exercise.source or origin
        )
    codes = code_titles(exercise)
    return tr("{origin}; use {codes}", origin=origin, codes=codes) if codes else origin


def statement_html(exercise: Exercise) -> str:
    paragraphs = exercise.stated().text(exercise.units).split("\n\n")
    text = "".join(f"<p>{prose.html(' '.join(paragraph.split()))}</p>" for paragraph in paragraphs)
    images = " ".join(sketch(figure, exercise.units).image() for figure in exercise.sketches())
    return text + images


@page.register
def _statement(shown: Problem) -> str:
    exercise = shown._exercise
    heading = tr("{title} ({origin})", title=f"<b>{prose.html(exercise.title)}</b>", origin=_origin(exercise))
    return f"<p>{heading}</p>{statement_html(exercise)}"
