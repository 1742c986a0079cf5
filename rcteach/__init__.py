"""Workbooks that teach reinforced concrete design. docs/interface.md lists the public names.

Each calculator is an attribute, named by its id with underscores. Nothing is loaded until it is first used, which lets
the command line choose the language first.
"""

from importlib import import_module
from importlib.util import find_spec
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from rcteach.calc import InputError as InputError
    from rcteach.calc import Solution
    from rcteach.mechanics.derivations import derive as derive
    from rcteach.views.problem import Problem

_HERE = ("batch", "contents", "exercise", "figure", "mock_exam", "program", "progress", "table")
_ELSEWHERE = {"InputError": "calc", "Solution": "calc", "derive": "mechanics.derivations"}


def exercise(id: str) -> "Problem":
    """An exercise, such as `exercise("ws-3-3")`, to read, attempt, explore and verify."""
    from rcteach.exercises import find_exercise
    from rcteach.views.problem import Problem

    return Problem(find_exercise(id))


def mock_exam(seed: int | str = 1, paper: str = "civil-service") -> Any:
    """Four questions in two hours, weighted as the "civil-service" or the "licence" papers are.

    Each seed is another paper. A paper that has been started opens as it was left.
    """
    from rcteach.practice.exams.exam import Exam
    from rcteach.views.mock_exam import MockExam

    return MockExam(Exam(paper, seed))


def progress() -> Any:
    """Your strength in each topic, your usual mistakes, and what to do next."""
    from rcteach.views.progress import progress_page

    return progress_page()


def program(number: int, /, *, code: str | None = None, units: str | None = None, **inputs: Any) -> "Solution":
    """One of Lin's 46 programs. With no inputs, its worked example."""
    from rcteach.exercises.programs import find_program

    return find_program(number, inputs).solve(inputs, code, units)


def batch(id: str, cases: Any, /, *, code: str | None = None, units: str | None = None, **fixed: Any) -> Any:
    """Solves each row of a pandas frame, or of a CSV or xlsx file, and returns a frame with the results beside them.

    `out` names a CSV or xlsx file to save them in too. `sheet`, `encoding` and `decimal` settle what a file leaves
    unclear. Any other keyword is an input that is the same for every row.
    """
    from rcteach.spreadsheets import frames

    return frames.batch(id, cases, code, units, fixed)


def table(name: int | str, /, *, code: str | None = None, units: str | None = None, **materials: Any) -> Any:
    """One of Lu's 58 tables by its number, or a design aid by its name, as a pandas frame."""
    from rcteach.tables.index import find_table
    from rcteach.views.table_frames import frame_of

    return frame_of(find_table(name).build(materials, code, units))


def figure(name: str, **inputs: Any) -> Any:
    """One of the lessons' illustrations or charts."""
    from rcteach.views.figures import find_figure

    return find_figure(name, inputs)


def contents() -> Any:
    """The table of contents, with a link to each notebook."""
    from rcteach.views.pages import contents_page

    return contents_page()


def __getattr__(name: str) -> Any:
    if name in _ELSEWHERE:
        return getattr(import_module(f"rcteach.{_ELSEWHERE[name]}"), name)
    if name == "__all__" or (name[:1].isalpha() and name.isidentifier() and not find_spec(f"rcteach.{name}")):
        from rcteach.catalogue import calculator_ids, find_calculator

        calculators = [id.replace("-", "_") for id in calculator_ids()]
        if name == "__all__":
            return [*_HERE, *_ELSEWHERE, *calculators]
        if name in calculators:
            return find_calculator(name)
        raise AttributeError(f"rcteach has no {name}. The calculators are: {', '.join(calculators)}.")
    raise AttributeError(f"rcteach has no {name}.")


def __dir__() -> list[str]:
    return list(__getattr__("__all__"))
