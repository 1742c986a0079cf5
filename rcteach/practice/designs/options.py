"""Bars as a student may choose them, and the leaner bars and sizes that are worth trying."""

import math
from dataclasses import dataclass, replace
from typing import Any

from rcteach.calc import InputError, Value, Var
from rcteach.calc.errors import quoted
from rcteach.codes.bars import MOST_BARS, TABLES, Bar, Bars, Group, Steel, read_bars
from rcteach.language import tr
from rcteach.members.common.slab_strip import STEPS
from rcteach.practice.designs.task import Box, Chosen, Options

# By unit system, in mm: the step in a beam's or a column's size, and the closest spacing that is worth suggesting.
SIZE_STEPS = {"us": 25.4, "mks": 50.0, "si": 50.0}
CLOSEST = {"us": 101.6, "mks": 100.0, "si": 100.0}
# The cover and the ties that we take for a beam or a column, where the exercise does not say.
COVERS = {"us": "1.5 in", "mks": "4 cm", "si": "40 mm"}
TIES = {"us": "#3", "mks": "D10", "si": "φ10"}
# Examples of what to type.
_COUNTED = {"us": "{n}-#8", "mks": "{n}-D25", "si": "{n}-φ25"}
_SPACED = {"us": "#4 @ 10 in", "mks": "D13 @ 20 cm", "si": "φ12 @ 200 mm"}
_MOST_SIZES = 30


@dataclass(frozen=True, eq=False, kw_only=True)
class Spaced(Steel):
    """Single bars at a spacing. They are counted only when a calculator takes them."""

    def read(self, typed: object, system: str) -> Bars:
        bars = read_bars(typed) if isinstance(typed, str) else None
        if bars is None or not bars.spacing or bars.groups[0].number != 1:
            raise InputError(
                tr(
                    "{typed} is not one size and a spacing. Write it as {spaced}.",
                    typed=quoted(typed),
                    spaced=_SPACED[system],
                )
            )
        return bars


def counted(symbol: Var, system: str, number: int = 3, optional: bool = False) -> Box:
    return Box(Steel(symbol, bars_only=True, optional=optional), _COUNTED[system].format(n=number))


def spaced(symbol: Var, system: str) -> Box:
    return Box(Spaced(symbol), _SPACED[system])


def across(bars: Bars, width: float) -> Bars:
    """Bars at a spacing, counted in this width."""
    assert bars.spacing
    return replace(bars, groups=(Group(width / bars.spacing, bars.groups[0].bar),))


def sizes(like: Bars, smallest: float, largest: float) -> list[Bar]:
    """The sizes in the table that these bars come from, between two diameters in mm."""
    return [bar for bar in TABLES[like.groups[0].bar.name[0]] if smallest <= bar.diameter <= largest]


def fewer(bars: Bars, smallest: float, numbers: range, least: float = 0.0) -> list[Bars]:
    """Bars of one size with less area than these, and no less than `least`. The lightest come first."""
    found = (Bars((Group(n, bar),)) for bar in sizes(bars, smallest, 36) for n in numbers if n <= MOST_BARS)
    return sorted((each for each in found if least <= each.number < bars.number * 0.999), key=lambda each: each.number)


def spacings(system: str, closest: float, widest: float) -> list[float]:
    step = STEPS[system]
    return [n * step for n in range(math.ceil(closest / step - 1e-6), int(widest / step + 1e-6) + 1)]


def wider(name: str, bars: Bars, system: str, smallest: float) -> Options:
    """Other bars at a spacing, with less area in each unit of width than these."""
    own = across(bars, 1).number
    found = [
        (bar.area / spacing, Bars((Group(1, bar),), spacing))
        for bar in sizes(bars, smallest, 26)
        for spacing in spacings(system, CLOSEST[system], 460)
    ]
    return [{name: each} for area, each in sorted(found, key=lambda pair: pair[0]) if area < own * 0.999]


def shrunk(chosen: Chosen, step: float, *names: str) -> Options:
    """These sizes reduced together by whole steps, to no less than a third. The smallest come first."""
    steps = int(min(chosen[name].number for name in names) * 2 / 3 / step)

    def less(size: Any, n: int) -> Value:
        return Value(size.number - n * step, size.dimension)

    stride = math.ceil(steps / _MOST_SIZES) or 1
    return [{name: less(chosen[name], n) for name in names} for n in range(steps, 0, -stride)]
