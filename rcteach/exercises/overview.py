"""An exercise's parts taken together: the codes that they call for, and their working with no repeats."""

from collections.abc import Iterator

from rcteach.calc import Solution
from rcteach.calc.steps import Step
from rcteach.codes import EDITIONS
from rcteach.exercises.model import Exercise, Part, joined
from rcteach.language import tr_in


def codes_to_use(exercise: Exercise) -> list[str]:
    """The ids of the editions that the answers asked for depend on."""
    return list(dict.fromkeys(part.code for part in exercise.parts if part.ask and part.codes))


def code_titles(exercise: Exercise) -> str:
    """Those editions in a phrase, which is empty if there are none."""
    return tr_in("list", " and ").join(EDITIONS[id].title for id in codes_to_use(exercise))


def worked_parts(exercise: Exercise) -> Iterator[tuple[Part, Solution, list[Step]]]:
    """Each part, its solution, and its steps, less those of any calculator already run on the same givens."""
    seen: list[object] = []
    for part in exercise.parts:
        solutions = part.run()
        fresh = [each for each in solutions if (each.caption, each.givens) not in seen]
        seen += [(each.caption, each.givens) for each in fresh]
        yield part, joined(part.title, solutions), [step for each in fresh for step in each.steps]
