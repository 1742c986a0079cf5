"""The exercises, one data file a chapter. docs/contributing.md describes the format."""

import tomllib
from functools import cache
from pathlib import Path
from typing import Any

from rcteach.calc.calculator import squeezed
from rcteach.calc.errors import InputError, quoted, unknown
from rcteach.exercises.book import Chapter, book
from rcteach.exercises.model import Exercise, Part, Printed
from rcteach.exercises.wording import MARK, own_wording
from rcteach.language import tr, tr_in
from rcteach.language.data import in_language

_DATA = Path(__file__).parent / "data"


def _frozen(entry: dict[str, Any]) -> dict[str, Any]:
    return {key: tuple(value) if isinstance(value, list) else value for key, value in entry.items()}


def _as_typed(given: Any) -> Any:
    """A TOML list as the text that would be typed for it."""
    return "; ".join(map(str, given)) if isinstance(given, list) else given


def _part(key: str, parts: dict[str, Any], shared: dict[str, Any]) -> Part:
    """`like` starts a part from another, taking all but that one's title, questions and printed answers."""
    own = parts[key]
    like = {
        name: value
        for name, value in parts.get(own.get("like"), {}).items()
        if name not in ("ask", "printed", "program")
    }
    entry = shared | like | own
    entry["title"] = own_wording(entry["title"])
    givens = shared["givens"] | like.get("givens", {}) | own.get("givens", {})
    typed = {name: _as_typed(given) for name, given in givens.items()}
    printed = tuple(Printed(name, **{"of": name} | answer) for name, answer in entry.get("printed", {}).items())
    rest = {name: value for name, value in entry.items() if name not in ("like", "givens", "printed")}
    return Part(key=key, typed=typed, printed=printed, **_frozen(rest))


def _exercise(id: str, entry: dict[str, Any], chapter: Chapter) -> Exercise:
    defaults = {"code": chapter.code, "units": chapter.units, "givens": {}}
    shared, parts = {name: entry.pop(name, default) for name, default in defaults.items()}, entry.pop("parts")
    entry.setdefault("topic", chapter.topic)
    entry["statement"] = entry["statement"].strip()
    texts = [entry["title"], entry["statement"], *entry.get("hints", ()), *(part["title"] for part in parts.values())]
    entry["marked"] = {own_wording(text): text for text in texts if MARK.search(text)}
    entry |= {name: own_wording(entry[name]) for name in ("title", "statement")}
    entry["hints"] = [own_wording(hint) for hint in entry.get("hints", ())]
    return Exercise(id, chapter, parts=tuple(_part(key, parts, shared) for key in parts), **_frozen(entry))


@cache
def _text(chapter: Chapter) -> str:
    path = _DATA / f"{chapter.id}.toml"
    return path.read_text(encoding="utf-8") if path.exists() else ""


@cache
def exercises_of(chapter: Chapter) -> dict[str, Exercise]:
    return {id: _exercise(id, entry, chapter) for id, entry in in_language(tomllib.loads(_text(chapter))).items()}


def all_exercises() -> list[Exercise]:
    return [each for chapter in book().chapters for each in exercises_of(chapter).values()]


def exercise_named(id: str) -> Exercise | None:
    """By its id, whatever the capitals and punctuation."""
    # Looking for the heading first spares a notebook the parsing of every other chapter.
    for chapter in book().chapters:
        if f"\n[{id}]\n" in _text(chapter) and id in exercises_of(chapter):
            return exercises_of(chapter)[id]
    exercises = all_exercises()
    found = [each for each in exercises if each.id == id]
    found = found or [each for each in exercises if squeezed(each.id) == squeezed(id)]
    if len(found) > 1:
        ids = ", ".join(each.id for each in found)
        raise InputError(tr("{name} could be any of these: {ids}. Choose one.", name=quoted(id), ids=ids))
    return found[0] if found else None


def find_exercise(id: str) -> Exercise:
    if exercise := exercise_named(id):
        return exercise
    raise unknown(tr_in("kind", "exercise"), id, (each.id for each in all_exercises()))
