"""Fresh field books. A traverse must still close, so it is turned and scaled as a whole, and its angles read anew."""

import math
from collections.abc import Iterator, Mapping
from dataclasses import replace
from typing import Any

from rcteach.calc.inputs import Values
from rcteach.practice.variants.round_numbers import valued

_SECOND = math.pi / 648_000
_SCALES = (0.8, 0.85, 0.9, 0.95, 1.1, 1.15, 1.2, 1.25, 1.3)
_TURNS = (-41, -28, -17, -9, 12, 23, 34, 47)  # degrees


def is_traverse(givens: Mapping[str, Any]) -> bool:
    return isinstance(givens.get("length"), Values) or isinstance(givens.get("north"), Values)


def _holding(given: Values, numbers: list[float], system: str) -> Values:
    """Distances, booked to two decimals."""
    dimension = given.each[0].dimension
    size = dimension.size[system]
    return Values(tuple(valued(math.floor(x / size * 100 + 0.5 + 1e-6) / 100, dimension, system) for x in numbers))


def _turned(given: Any, angle: float) -> Any:
    if isinstance(given, Values):
        return replace(given, each=tuple(_turned(each, angle) for each in given.each))
    return given._replace(number=round((given.number + angle) / _SECOND) % 1_296_000 * _SECOND)


def _book(givens: Mapping[str, Any], system: str, scale: float, turn: float, serial: int) -> dict[str, Any]:
    found = {}
    if "length" in givens:
        found["length"] = _holding(givens["length"], [scale * x for x in givens["length"].numbers], system)
    if "bearing" in givens:
        found["bearing"] = _turned(givens["bearing"], turn)
    if "angle" in givens:
        errors = (5 * _SECOND * ((serial + 1) * (n + 2) % 7 - 3) for n in range(len(givens["angle"].each)))
        found["angle"] = Values(tuple(map(_turned, givens["angle"].each, errors)))
    if isinstance(givens.get("north"), Values):
        points = [complex(*pair) for pair in zip(givens["north"].numbers, givens["east"].numbers, strict=True)]
        factor = scale * complex(math.cos(turn), math.sin(turn)) if "bearing" in givens else scale
        points = [points[0] + (point - points[0]) * factor for point in points]
        found["north"] = _holding(givens["north"], [point.real for point in points], system)
        found["east"] = _holding(givens["east"], [point.imag for point in points], system)
    return found


def field_books(givens: Mapping[str, Any], system: str) -> Iterator[dict[str, Any]]:
    """Each is the givens that change, by name."""
    pairs = ((scale, turn) for scale in _SCALES for turn in _TURNS)
    for serial, (scale, turn) in enumerate(pairs):
        yield _book(givens, system, scale, math.radians(turn), serial)
