"""Whether fresh numbers still describe something that would be built."""

from collections.abc import Iterator, Sequence
from itertools import combinations

from rcteach.calc import Value
from rcteach.calc import units as dim
from rcteach.calc.inputs import Values
from rcteach.codes.bars import Bars
from rcteach.codes.layers import Layers
from rcteach.practice.variants.draft import Draft, Given
from rcteach.practice.variants.moves import STANDARD

_DRIFT = 1.41  # No two round numbers near each other have just this ratio, so no tie arises.
_SIDES, _GAP = 95.0, 25.0  # mm: the cover and stirrups on both sides together, and the least gap between bars
_TWO_LAYERS = 1.15  # times the width: bars that need less than this were meant for one layer, with less cover


def _sizes(draft: Draft, shown: Sequence[Given]) -> Iterator[tuple[object, float]]:
    """Each number, and its kind."""
    for given in shown:
        value = draft[given]
        if given[1] in STANDARD:
            continue
        if isinstance(value, Bars) and not value.spacing:
            yield dim.AREA.powers, value.number
        for each in value.each if isinstance(value, Values) else [value]:
            if isinstance(each, Value) and each.dimension is not dim.NUMBER and each.dimension.decimals is None:
                yield each.dimension.powers, abs(each.number)


def _crowding(draft: Draft) -> Iterator[float]:
    """The width that each face's bars need in one layer, over the width that there is."""
    for part in draft.parts.values():
        width = part.givens.get("bw") or part.givens.get("b")
        faces = [given for name, given in part.givens.items() if name.startswith("As") and name != "Ast"]
        faces += [steel for given in part.givens.values() if isinstance(given, Layers) for steel, _ in given.rows]
        for bars in faces:
            if width and isinstance(bars, Bars) and not bars.spacing:
                diameters = [bar.diameter for bar in bars.each]
                needed = _SIDES + sum(diameters) + (len(diameters) - 1) * max(_GAP, diameters[0])
                yield round(needed / width.number, 9)


class Proportions:
    def __init__(self, draft: Draft, shown: Sequence[Given]) -> None:
        self._shown, self._crowding = shown, list(_crowding(draft))
        pairs = combinations(enumerate(_sizes(draft, shown)), 2)
        self._ratios = [(m, n, x / y) for (m, (kind, x)), (n, (other, y)) in pairs if kind == other and x and y]

    def kept_by(self, draft: Draft) -> bool:
        """Of two like things the greater stays so, by about as much; and bars need the layers that they needed."""
        sizes = [number for _, number in _sizes(draft, self._shown)]
        for m, n, old in self._ratios:
            new = sizes[m] / sizes[n] if sizes[n] else 0
            if not 1 / _DRIFT < new / old < _DRIFT or (abs(old - 1) > 1e-6 and (new - 1) / (old - 1) < 1e-6):
                return False
        pairs = zip(self._crowding, _crowding(draft), strict=True)
        return all(1 < new <= max(old, 1.5) if old > _TWO_LAYERS else new <= max(old, 1) for old, new in pairs)
