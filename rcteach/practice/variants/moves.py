"""Which of an exercise's givens may change, which change together, and to what."""

import math
from collections.abc import Callable, Iterator
from fractions import Fraction
from functools import partial
from typing import Any

from rcteach.calc import Value
from rcteach.calc import units as dim
from rcteach.calc.inputs import Values, read_value
from rcteach.calc.steps import PLACEHOLDER
from rcteach.codes.bars import Bars, Group, OneBar
from rcteach.codes.layers import Layers
from rcteach.exercises.model import Exercise
from rcteach.practice.variants.draft import Changes, Draft, Given
from rcteach.practice.variants.round_numbers import alternatives, numbers, shifted, sizes
from rcteach.practice.variants.traverses import field_books, is_traverse

Move = Callable[[Draft], Changes]

# These have standard values.
STANDARD = frozenset(
    (
        *("fy", "fyt", "fpu", "fpy", "fpj", "fse", "Es", "Ep", "Ec", "Eci", "n", "fc_allow", "fs_allow", "fc_column"),
        *("wc", "gamma_c", "gamma_w", "w_self", "cover", "edge", "d_c", "dagg", "la", "slip", "relaxation"),
        *("Av", "Avh", "Atr", "stirrup", "tie", "spiral", "cross_bar", "step", "interval", "S_allow", "K"),
        *("Ea", "Eb", "Rpn", "am_max", "gamma_m"),
    )
)
# The concrete stays as it is if one of these, which follow from it, is given; or under a code of cube strengths,
# whose statements quote the permissible stresses.
_FROM_CONCRETE, _CUBE_CODES = {"n", "Ec", "Eci", "fc_allow"}, {"cp114"}
# Each family moves by one amount, so that a cover, or a support's width, stays as it is. The first leads.
_FAMILIES = (("h", "d", "dt", "dp", "layers"), ("hf", "df"), ("L", "ln"), ("PVI", "at"))
_SIDES = ({"b", "h"}, {"B", "L"}, {"c1", "c2"}, {"b1", "b2"})
_LOADS = (dim.FORCE, dim.MOMENT, dim.LINE_LOAD, dim.PRESSURE)


def _first(given: Any) -> Any:
    return given.each[0] if isinstance(given, Values) else given


def _moved(given: Any, shift: float) -> Any:
    """A depth, or a column's layers, when the section grows at its foot."""
    if isinstance(given, Value):
        return Value(round(given.number + shift, 9), given.dimension)
    first, last = given.rows[0][1], given.rows[-1][1]
    return Layers(tuple((steel, y + shift * (y - first) / (last - first or 1)) for steel, y in given.rows))


def _set(changes: Changes, _: Draft) -> Changes:
    return changes


def _shift(group: list[Given], leader: Given, new: Value, draft: Draft) -> Changes:
    """The leader is listed first, as the one whose change `scaled` measures."""
    shift = new.number - draft[leader].number
    return {each: _moved(draft[each], shift) for each in (leader, *group)}


def _set_items(group: list[Given], places: list[int], new: Value, draft: Draft) -> Changes:
    items = draft[group[0]].each
    return dict.fromkeys(group, Values(tuple(new if n in places else item for n, item in enumerate(items))))


def _set_size(group: list[Given], bar: Any, draft: Draft) -> Changes:
    rows = ((Bars((Group(steel.groups[0].number, bar),)), depth) for steel, depth in draft[group[0]].rows)
    return dict.fromkeys(group, Layers(tuple(rows)))


def _power(given: Any) -> int:
    """How a given grows with the size of a member, if the stresses are to stay as they are."""
    if isinstance(given, Value):
        force, length = given.dimension.powers
        return max(0, 2 * force + length)
    return 1 if isinstance(given, OneBar) else 2


def _distance(old: Any, new: Any, scale: Fraction) -> float:
    pairs = zip(old.each, new.each, strict=True) if isinstance(old, Values) else [(old, new)]
    ratios = ((y.number / x.number, scale ** _power(x)) for x, y in pairs if x.number)
    return round(math.fsum(abs(ratio / float(wanted) - 1) for ratio, wanted in ratios), 9)


def scaled(draft: Draft, choices: list[list[Move]], scale: Fraction) -> Changes:
    """A larger or a smaller member under loads to suit, as nearly as round numbers allow.

    Where only a narrow band of loads keeps the point, no one change would get there.
    """
    found: dict[Given, Any] = {}
    for moves in choices:
        now = draft.changed(found)
        options = [move(now) for move in moves]
        given = next(iter(options[0]))
        found |= min(options, key=lambda changes: _distance(draft[given], changes[given], scale))
    return found


class Givens:
    """An exercise's own givens. `shown` are those in its statement, and those that it asks to `vary`."""

    def __init__(self, exercise: Exercise, draft: Draft) -> None:
        self._exercise, self._draft = exercise, draft
        self._values = {(key, name): each for key, part in draft.parts.items() for name, each in part.givens.items()}
        named = [name.replace("__", ".") for name in PLACEHOLDER.findall(exercise.statement)]
        self._varied = set(map(draft.find, exercise.vary))
        self.shown = sorted({*map(draft.find, named), *self._varied})
        self._fixed = {each for each in self._values if {each[1], ".".join(each)} & set(exercise.keep)}
        self._fixed.update(*(self.twins(draft.find(name)) for name in exercise.follows))
        codes, names = {part.code for part in exercise.parts}, {name for _, name in self._values}
        if (codes & _CUBE_CODES or names & _FROM_CONCRETE) and "fc" not in exercise.vary:
            self._fixed |= {each for each in self._values if each[1] in ("fc", "fci")}

    def _is_shown(self, given: Given) -> bool:
        return any(given[1] == each[1] and self._values[given] == self._values[each] for each in self.shown)

    def _are_twins(self, one: Given, other: Given) -> bool:
        """Equal givens stay equal if they have one name, if they make a square, or if one is known by the other."""
        value, names = self._values[one], {one[1], other[1]}
        if value != self._values[other]:
            return False
        if len(names) == 1 or names in _SIDES:
            return True
        plain = isinstance(value, str) or getattr(_first(value), "dimension", None) in (dim.NUMBER, dim.ANGLE)
        return not (plain or names & STANDARD or (self._is_shown(one) and self._is_shown(other)))

    def _are_related(self, one: Given, other: Given) -> bool:
        """Whether two of a family belong to one member: they are in one part, or are nearly equal."""
        x, y = self._values[one], self._values[other]
        if isinstance(x, Values) or isinstance(y, Values) or not any({one[1], other[1]} <= {*f} for f in _FAMILIES):
            return False
        near = isinstance(x, Value) and isinstance(y, Value) and 0.851 < x.number / y.number < 1 / 0.851
        return one[0] == other[0] or near

    def _closure(self, given: Given, *ties: Callable[[Given, Given], bool]) -> list[Given]:
        group = [given]
        for one in group:
            group += [each for each in self._values if each not in group and any(tie(one, each) for tie in ties)]
        return group

    def twins(self, given: Given) -> list[Given]:
        return self._closure(given, self._are_twins)

    def _is_free(self, given: Given) -> bool:
        """A load may change, and so may whatever has a slider, unless it is a ratio, an angle or a standard value."""
        if given in self._varied:
            return True
        name, dimension = given[1], getattr(_first(self._values[given]), "dimension", None)
        if name in STANDARD or dimension in (dim.NUMBER, dim.ANGLE):
            return False
        return dimension in _LOADS or any(name in part.sliders for part in self._exercise.parts)

    def _in_range(self, given: Given, old: Any, new: Any) -> bool:
        """Within the slider's range, which says what is usual."""
        part = self._draft.parts[given[0]]
        ends = part.ranges.get(given[1]) or part.inputs[given[1]].usual
        if not ends or not isinstance(new, Value):
            return True
        found = [read_value(end, new.dimension, new.dimension.si).number for end in ends] + [old.number]
        return bool(min(found) - 1e-9 * abs(min(found)) <= new.number <= max(found) + 1e-9 * abs(max(found)))

    def _alone(self, given: Given, group: list[Given]) -> Iterator[list[Move]]:
        value, system = self._values[given], self._draft.parts[given[0]].units
        if isinstance(value, Values):  # Equal items stay equal.
            for item in dict.fromkeys(value.each):
                places = [n for n, each in enumerate(value.each) if each == item]
                found = [new for new in numbers(item, system) if self._in_range(given, item, new)]
                yield [partial(_set_items, group, places, new) for new in found]
        elif isinstance(value, Layers):
            bars = {bar for steel, _ in value.rows for bar in getattr(steel, "each", [None])}
            if len(bars) == 1 and (bar := bars.pop()):
                yield [partial(_set_size, group, size) for size in sizes(bar)]
        else:
            found = [new for new in alternatives(given[1], value, system) if self._in_range(given, value, new)]
            yield [partial(_set, dict.fromkeys(group, new)) for new in found]

    def _together(self, group: list[Given]) -> list[Move]:
        order = [name for family in _FAMILIES for name in family]
        leader = min((each for each in group if each[1] in order), key=lambda each: order.index(each[1]))
        name, value, system = leader[1], self._values[leader], self._draft.parts[leader[0]].units
        leads = any(name == family[0] for family in _FAMILIES)
        found = alternatives(name, value, system) if leads else shifted(value, system)
        return [partial(_shift, group, leader, new) for new in found if self._in_range(leader, value, new)]

    def _surveys(self) -> Iterator[list[Move]]:
        books: list[Any] = []
        for key, part in self._draft.parts.items():
            book = part.givens.get("length") or part.givens.get("north")
            if is_traverse(part.givens) and book not in books:
                books.append(book)
                fresh = list(field_books(part.givens, part.units))
                groups = {name: self.twins((key, name)) for name in fresh[0]}
                yield [partial(_set, {each: new[name] for name in new for each in groups[name]}) for new in fresh]

    def choices(self) -> list[list[Move]]:
        """For each thing that may change, the ways of changing it."""
        found, taken = list(self._surveys()), set(self._fixed)
        taken |= {each for each in self._values if is_traverse(self._draft.parts[each[0]].givens)}
        for given in filter(self._is_free, self.shown):
            value, group = self._values[given], self.twins(given)
            if taken.intersection(group) and not isinstance(value, Layers):
                continue
            family = self._closure(given, self._are_twins, self._are_related)
            if isinstance(value, Layers):
                found += self._alone(given, group) if given not in self._fixed else ()
            elif len(family) == len(group) and not (given[1] == "d" and isinstance(value, Value)):
                found += self._alone(given, group)
                taken.update(group)
            elif not taken.intersection(family):
                found.append(self._together(family))
                taken.update(family)
        return [moves for moves in found if moves]
