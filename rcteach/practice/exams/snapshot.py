"""An exercise as plain data, so that a paper opens as it was set, whatever later becomes of exercises and variants.

It relies only on what is public: the calculators' ids, inputs and results, and the text that can be typed.
"""

from collections.abc import Mapping
from typing import Any

from rcteach.calc import Value
from rcteach.calc.inputs import Values, describe
from rcteach.calc.units import LENGTH
from rcteach.codes.bars import Bars
from rcteach.codes.layers import Layers
from rcteach.exercises.book import Chapter
from rcteach.exercises.model import Exercise, Part
from rcteach.language import english

_NO_CHAPTER = Chapter("", "", "", "", "", "")


def _as_typed(given: Any, system: str) -> str:
    match given:
        case Value():
            return f"{given.shown(system):.12g} {given.dimension.unit(system)}".strip()
        case Values():
            return "; ".join(_as_typed(each, system) for each in given.each)
        case Bars(spacing=float(spacing)):
            return f"{given.groups[0].bar.name} @ {_as_typed(Value(spacing, LENGTH), system)}"
        case Bars():
            return given.name(system)
        case Layers():
            rows = ((steel, Value(depth, LENGTH)) for steel, depth in given.rows)
            return "; ".join(" @ ".join(_as_typed(each, system) for each in row) for row in rows)
    return english(describe(given, system))


def _part_data(part: Part) -> dict[str, Any]:
    givens = {
        name: typed if isinstance(typed, str | int | float) else _as_typed(part.givens[name], part.units)
        for name, typed in part.typed.items()
    }
    plain = {name: getattr(part, name) for name in ("key", "title", "code", "units", "solve", "ask", "show")}
    return plain | {"links": dict(part.links), "givens": givens}


def to_data(exercise: Exercise) -> dict[str, Any]:
    plain = {name: getattr(exercise, name) for name in ("id", "seed", "topic", "title", "statement", "figures")}
    return plain | {"parts": [_part_data(part) for part in exercise.parts]}


def _part(data: Mapping[str, Any]) -> Part:
    return Part(
        **{name: data[name] for name in ("key", "title", "code", "units", "links")},
        solve=tuple(data["solve"]),
        ask=tuple(data["ask"]),
        show=tuple(data["show"]),
        typed=data["givens"],
    )


def from_data(data: Mapping[str, Any]) -> Exercise:
    return Exercise(
        **{name: data[name] for name in ("id", "seed", "topic", "title", "statement")},
        chapter=_NO_CHAPTER,
        figures=tuple(data["figures"]),
        parts=tuple(map(_part, data["parts"])),
    )
