"""The round values near a given one, such as a person setting a problem would choose."""

from dataclasses import replace
from decimal import Decimal
from typing import Any

from rcteach.calc import Value
from rcteach.calc.units import ANGLE, LENGTH, PERCENT, SPAN, UNIT_WEIGHT, Dimension
from rcteach.codes.bars import TABLES, Bar, Bars, Group, OneBar

LEAST, MOST = 0.74, 1.35  # times the value
_NARROW = (0.85, 1.15)  # for a soil's weight and friction

_STRENGTHS = {
    "us": (3000, 3500, 4000, 4500, 5000, 6000),
    "mks": (210, 245, 280, 350, 420),
    "si": (21, 25, 28, 30, 35, 40),
}
_METRES = ((0, 0.1), (2, 0.2), (4, 0.5), (10, 1), (20, 2))
# From each size up, the step that such a thing comes in.
_STEPS: dict[tuple[Dimension, str], tuple[tuple[float, float], ...]] = {
    (LENGTH, "us"): ((0, 0.25), (3, 0.5), (7, 1), (10, 2), (48, 6), (96, 12)),
    (LENGTH, "mks"): ((0, 0.5), (5, 1), (14, 2), (20, 5), (100, 10), (200, 20)),
    (LENGTH, "si"): ((0, 1), (20, 5), (100, 25), (200, 50), (1200, 100), (3000, 200)),
    (SPAN, "us"): ((0, 0.5), (4, 1), (16, 2)),
    (SPAN, "mks"): _METRES,
    (SPAN, "si"): _METRES,
    (UNIT_WEIGHT, "us"): ((0, 5),),
    (UNIT_WEIGHT, "mks"): ((0, 0.1),),
    (UNIT_WEIGHT, "si"): ((0, 1),),
}
_LARGEST_BAR = 36  # mm; larger ones have rules of their own


def step_for(shown: float, dimension: Dimension, system: str) -> float:
    """A round step of about a tenth of the value. Decimal keeps it the same on every platform."""
    size = Decimal(f"{abs(shown):.6g}")
    if (dimension, system) in _STEPS:
        return max(step for start, step in _STEPS[dimension, system] if size >= start)
    if dimension.is_angle:
        return 2
    if dimension is PERCENT and size < 10:
        return 0.5
    tenth = Decimal(1).scaleb(size.adjusted() - 1)
    return float(max(each * tenth for each in (1, 2, 5) if 10 * each * tenth <= size))


def valued(shown: float, dimension: Dimension, system: str) -> Value:
    return Value(round(shown, 9) * dimension.size[system], dimension)


def _reach(shown: float, dimension: Dimension) -> tuple[float, float]:
    narrow = dimension is UNIT_WEIGHT or (dimension is ANGLE and shown > 18)
    least, most = _NARROW if narrow else (LEAST, MOST)
    return least * shown * (1 - 1e-9), most * shown * (1 + 1e-9)


def numbers(value: Value, system: str) -> list[Value]:
    """Each is round for its own size, so that 18 ft may become 15 ft or 22 ft, but not 23 ft."""
    shown, dimension = round(value.shown(system), 9), value.dimension
    if not shown:
        return []
    least, most = _reach(abs(shown), dimension)
    steps = {step_for(x, dimension, system) for x in (least, shown, most)}
    near = {round(n * step, 9) for step in steps for n in range(1, int(most / step) + 2)}
    found = [x for x in sorted(near) if least <= x <= most and round(x / step_for(x, dimension, system), 6) % 1 == 0]
    return [valued(x if shown > 0 else -x, dimension, system) for x in found]


def shifted(value: Value, system: str) -> list[Value]:
    """By whole steps, for what is measured or is not round to begin with: d = 19.5 in may become 21.5 in."""
    shown = value.shown(system)
    step, (least, most) = step_for(shown, value.dimension, system), _reach(shown, value.dimension)
    found = (shown + n * step for n in range(-12, 13))
    return [valued(x, value.dimension, system) for x in found if least <= x <= most]


def _strengths(value: Value, system: str) -> list[Value]:
    """A strength that is not one of the usual grades has no neighbours."""
    shown = round(value.shown(system), 3)
    grades = _STRENGTHS[system] if shown in _STRENGTHS[system] else ()
    return [valued(x, value.dimension, system) for x in grades if LEAST <= x / shown <= MOST]


def sizes(bar: Bar, reach: int = 1) -> list[Bar]:
    """This bar and its neighbours in its table."""
    table = sorted({*TABLES[bar.name[0]], bar}, key=lambda each: each.diameter)
    near = table[max(0, table.index(bar) - reach) : table.index(bar) + reach + 1]
    return [each for each in near if each.diameter <= _LARGEST_BAR and LEAST <= each.diameter / bar.diameter <= MOST]


def _bars(name: str, bars: Bars, system: str) -> list[Bars]:
    if bars.spacing:
        return [replace(bars, spacing=each.number) for each in numbers(Value(bars.spacing, LENGTH), system)]
    (count, bar), *others = bars.groups
    # Only a face's bars change in number. A column's are in a pattern, and a stirrup has its legs.
    counts = [count + more for more in (-2, -1, 0, 1, 2)] if name.startswith("As") and name != "Ast" else [count]
    near = [size for size in sizes(bar) if size not in [other.bar for other in others]]
    found = (Bars((Group(n, size), *others)) for n in counts for size in near if n >= min(count, 2))
    return [each for each in found if LEAST - 0.05 <= each.number / bars.number <= MOST + 0.06]


def alternatives(name: str, given: Any, system: str) -> list[Any]:
    """Values for a given, among which it may be itself. A word, or a kind that is not handled here, has none."""
    if isinstance(given, Bars):
        return _bars(name, given, system)
    if isinstance(given, OneBar):
        return [OneBar(bar) for bar in sizes(given.bar, 2)]
    if not isinstance(given, Value):
        return []
    if name in ("fc", "fci"):
        return _strengths(given, system)
    found = numbers(given, system)
    surveyed = given.dimension.decimals is not None and not any(abs(x.number - given.number) < 1e-9 for x in found)
    return shifted(given, system) if surveyed else found
