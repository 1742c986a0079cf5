"""Finds the exercises that a user names on the command line."""

from collections.abc import Iterable
from pathlib import PurePosixPath

from rcteach.calc.calculator import squeezed
from rcteach.calc.errors import InputError, did_you_mean, quoted, unknown
from rcteach.exercises import all_exercises, exercise_named, exercises_of
from rcteach.exercises.book import Chapter, book
from rcteach.exercises.model import Exercise
from rcteach.language import tr, tr_in


def _chapter(name: str) -> Chapter | None:
    path = PurePosixPath(name.strip().replace("\\", "/"))
    for chapter in book().chapters:
        if squeezed(name) == squeezed(chapter.id):
            return chapter
    stem = squeezed(path.name.removesuffix(".ipynb"))
    found = [each for each in book().chapters if squeezed(PurePosixPath(each.notebook).stem) == stem]
    if len(found) > 1:
        found = [each for each in found if PurePosixPath(each.notebook).parent.name == path.parent.name] or found
    if len(found) > 1:
        ids = ", ".join(each.id for each in found)
        raise InputError(tr("Several notebooks are named {name}. Choose from: {ids}.", name=quoted(name), ids=ids))
    return found[0] if found else None


def find_chapter(name: str) -> Chapter:
    """By its id, or by its notebook's name."""
    if chapter := _chapter(name):
        return chapter
    raise unknown(tr_in("kind", "chapter"), name, (each.id for each in book().chapters))


def _unknown(name: str) -> InputError:
    chapters = [chapter.id for chapter in book().chapters if exercises_of(chapter)]
    guess = did_you_mean(name, [*chapters, *(each.id for each in all_exercises())])
    return InputError(
        tr(
            "There is no chapter, notebook or exercise {name}.{guess} `rcteach exercises` lists the "
            "exercises. The chapters are: {chapters}.",
            name=quoted(name),
            guess=guess,
            chapters=", ".join(chapters),
        )
    )


def _named(name: str) -> list[Exercise]:
    if chapter := _chapter(name):
        if not exercises_of(chapter):
            raise InputError(
                tr("The chapter {id} has no exercises. `rcteach exercises` lists those that do.", id=chapter.id)
            )
        return list(exercises_of(chapter).values())
    if exercise := exercise_named(name):
        return [exercise]
    raise _unknown(name)


def select(names: Iterable[str]) -> list[Exercise]:
    """The exercises in the order named, each once.

    A name is a chapter's id, a notebook's name or path (with or without .ipynb), or an exercise's id.
    """
    return list({each.id: each for name in names for each in _named(name)}.values())
