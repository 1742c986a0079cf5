"""Inputs that take a column of a field book: a long list of lengths, angles or directions."""

import re
from dataclasses import dataclass
from typing import Any

from rcteach.calc.bearings import is_quadrant, quadrant_text, read_bearing
from rcteach.calc.errors import InputError
from rcteach.calc.inputs import Input, Several, Values
from rcteach.calc.units import Value
from rcteach.language import tr

MOST_LINES = 1000
# A comma with a digit straight after it and before it may be a decimal's or a thousand's.
_BETWEEN = re.compile(r"[;；、，\n]|,(?!\d)|(?<!\d),")


def _pieces(text: str) -> list[str]:
    """The text is cut up before it is tidied, since tidying takes short text only."""
    pieces: list[str] = []
    for piece in _BETWEEN.split(text.strip().rstrip(",;").replace(",\n", "\n").replace(";\n", "\n")):
        parts = piece.strip().split(",")
        # In 47.2,21.6 or 68-05-35,19-46-00 the comma can only be between two values.
        pieces += parts if all(re.search(r"\d[.:°度-]", part) for part in parts) else [piece.strip()]
    return pieces


@dataclass(frozen=True, eq=False, kw_only=True)
class Readings(Several):
    """As `Several`, but the text may be long, and a fault names its place in the list."""

    most: int = MOST_LINES

    def one(self, typed: object, system: str) -> Value:
        if isinstance(typed, str) and not typed:
            raise InputError(tr("It is empty."))
        value: Value = Input.read(self, typed, system)
        return value

    def read(self, typed: Any, system: str) -> Values:
        if isinstance(typed, str):
            items: list[Any] = self.with_units(_pieces(typed))
        elif isinstance(typed, Values):
            items = list(typed.each)
        else:
            items = list(typed) if type(typed) in (list, tuple) or getattr(typed, "ndim", 0) == 1 else [typed]
        if not 0 < len(items) <= self.most:
            raise InputError(tr("Give from 1 to {most} values, not {count}.", most=self.most, count=f"{len(items):,}"))
        values = []
        for place, item in enumerate(items, 1):
            try:
                values.append(self.one(item, system))
            except InputError as error:
                where = tr("Value {place}: ", place=place) if len(items) > 1 else ""
                run_on = isinstance(typed, str) and "," in item
                raise InputError(f"{where}{error}" + tr(" In a list, put a space after each comma.") * run_on) from None
        return Values(tuple(values))


@dataclass(frozen=True, eq=False, kw_only=True)
class Angles(Readings):
    """In a field book, each may take three cells: degrees, minutes and seconds."""


class _Quadrants(Values):
    """Directions that were typed as quadrant bearings, and are shown so."""

    def text(self, system: str) -> str:
        return ", ".join(quadrant_text(number, 1) for number in self.numbers)


@dataclass(frozen=True, eq=False, kw_only=True)
class Directions(Angles):
    """Azimuths or quadrant bearings. Both are held as azimuths."""

    def one(self, typed: object, system: str) -> Value:
        if isinstance(typed, str) and is_quadrant(typed):
            typed = Value(read_bearing(typed), self.symbol.dimension)
        elif isinstance(typed, str) and typed.startswith(("-", "−")):
            raise InputError(tr("An azimuth runs clockwise from 0° to 360°. Add 360° to a negative one."))
        return super().one(typed, system)

    def read(self, typed: Any, system: str) -> Values:
        values = super().read(typed, system)
        quadrants = isinstance(typed, _Quadrants) or (isinstance(typed, str) and is_quadrant(typed))
        return _Quadrants(values.each) if quadrants else values
