"""Shear and moment along a foundation whose loads and ground reaction are both known.

x runs from the left end. Shear is the net upward force on the left. A positive moment stretches the bottom face, as
it does under a column.
"""

from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise
from typing import NamedTuple

from rcteach.mechanics.base_pressure import Point
from rcteach.mechanics.roots import root


class Load(NamedTuple):
    """A downward force at x, and a moment that turns clockwise, so that it presses the right end down."""

    x: float
    force: float
    moment: float = 0.0


class Spread(NamedTuple):
    """An upward pressure on a width, each varying linearly from `start` to `end`. A downward one is negative."""

    start: float
    end: float
    pressures: tuple[float, float]
    widths: tuple[float, float] = (1.0, 1.0)

    def at(self, x: float) -> float:
        """The force on each unit of length."""
        share = (x - self.start) / (self.end - self.start)
        (q0, q1), (b0, b1) = self.pressures, self.widths
        return (q0 + share * (q1 - q0)) * (b0 + share * (b1 - b0))

    def left_of(self, x: float) -> tuple[float, float]:
        """The force to the left of x, and its moment about x. Simpson's rule is exact for these cubics."""
        start, end = self.start, min(x, self.end)
        if end <= start:
            return 0.0, 0.0
        middle, sixth = (start + end) / 2, (end - start) / 6
        first, second, third = self.at(start), 4 * self.at(middle), self.at(end)
        moment = first * (x - start) + second * (x - middle) + third * (x - end)
        return sixth * (first + second + third), sixth * moment


@dataclass(frozen=True)
class GroundBeam:
    """Where a load stands at x, `shear` and `moment` are those just to its left, or with `after`, to its right."""

    length: float
    loads: tuple[Load, ...]
    spreads: tuple[Spread, ...]

    def _passed(self, x: float, after: bool) -> list[Load]:
        return [load for load in self.loads if load.x < x or (after and load.x == x)]

    def shear(self, x: float, after: bool = False) -> float:
        return sum(each.left_of(x)[0] for each in self.spreads) - sum(load.force for load in self._passed(x, after))

    def moment(self, x: float, after: bool = False) -> float:
        loads = sum(load.moment - load.force * (x - load.x) for load in self._passed(x, after))
        return sum(each.left_of(x)[1] for each in self.spreads) + loads

    @cached_property
    def _breaks(self) -> list[float]:
        ends = (x for each in self.spreads for x in (each.start, each.end))
        return sorted({0.0, self.length, *ends, *(load.x for load in self.loads)})

    def zero_shears(self) -> list[float]:
        """Where the shear passes through zero between the loads, which is where the moment peaks."""
        found = []
        for start, end in pairwise(self._breaks):
            for low, high in pairwise([*(start + (end - start) * step / 4 for step in range(4)), end]):
                first, last = self.shear(low, after=True), self.shear(high)
                if first * last < 0 or (first and not last and high < self.length):
                    sign = 1 if first < 0 else -1
                    found.append(root(lambda x, s=sign, at=low: s * self.shear(x, x == at), low, high))  # type: ignore[misc]
        return found

    def diagrams(self, steps: int = 32) -> tuple[tuple[Point, ...], tuple[Point, ...]]:
        """Points (x, V) and (x, M) in order, with both sides of each jump, and each peak."""
        places = {*self._breaks, *self.zero_shears(), *(self.length * step / steps for step in range(steps))}
        loaded = {load.x for load in self.loads}
        cuts = [(x, after) for x in sorted(places) for after in ((False, True) if x in loaded else (False,))]
        return tuple((cut[0], self.shear(*cut)) for cut in cuts), tuple((cut[0], self.moment(*cut)) for cut in cuts)
