"""What shallow foundations share: their inputs, the pressure under a load off centre, and what to draw."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any, NamedTuple

from rcteach.calc import Check, Compare, Input, Sheet, Value, Var
from rcteach.language import tr
from rcteach.mechanics import base_pressure as g
from rcteach.mechanics.base_pressure import Point
from rcteach.members.common.figures import Labelled

ALLOWABLE = Input(g.qa, "10 kPa", "20 MPa", usual=("75 kPa", "400 kPa"))
BEARING = Check(tr("Bearing pressure"), Compare(g.q_max, "≤", g.qa), tr("Enlarge the base."))


def plan_size(symbol: Var, low: str = "0.1 m") -> Input:
    return Input(symbol, low, "200 m")


def load(symbol: Var, low: str = "1 kN") -> Input:
    return Input(symbol, low, "1e7 kN")


def off_centre(sheet: Sheet, symbols: Mapping[Var, Any] | None = None) -> None:
    """q_max, q_min and the length in contact, from P on a base B by L, at a distance e ≥ 0 along L from its centre.

    `symbols` replaces P, B or L, by another symbol or by a number. To rename the results, use `sheet.written`.
    """
    symbols = symbols or {}
    length = sheet[symbols.get(g.L, g.L)]
    if sheet[g.e] >= length / 2 * (1 - 1e-6):
        sheet.refuse(
            tr(
                "The resultant is outside the base: it is {off} from the centre, and the edge is at {edge}."
                " The base would overturn. Lengthen it, or add weight."
            ),
            off=Value(sheet[g.e], g.e.dimension),
            edge=Value(length / 2, g.e.dimension),
        )
    sheet.calc(g.KERN.using(symbols))
    inside = tr("the resultant is in the middle third, so the whole base bears.")
    if sheet.decide(Compare(g.e, "≤", g.e_kern), inside, tr("one edge lifts, since soil cannot pull.")):
        sheet.work(*(formula.using(symbols) for formula in g.IN_CONTACT))
        sheet.put(sheet.local(g.contact), length)
    else:
        sheet.work(*(formula.using(symbols) for formula in g.LIFTING))
        sheet.put(sheet.local(g.q_min), 0.0)


class Column(NamedTuple):
    """Centred at (x, y), with its sides along and across the base. `load` is written above it in the section."""

    x: float
    y: float
    along: float
    across: float
    load: Labelled | None = None
    moment: float = 0.0  # clockwise; only its sense is drawn


class Block(NamedTuple):
    """Concrete in the section, from `start` to `end`, with its top and bottom measured up from the underside."""

    start: float
    end: float
    top: float
    bottom: float = 0.0


@dataclass(frozen=True)
class BaseFigure:
    """A foundation in plan, and in section along x with the pressure below it. Lengths are in one frame throughout."""

    outlines: tuple[tuple[Point, ...], ...]
    columns: tuple[Column, ...]
    blocks: tuple[Block, ...]
    pressures: tuple[tuple[Point, ...], ...]  # runs of (x, q); the ends of each run and its peak are labelled
    along: tuple[tuple[float, float, Labelled], ...]  # dimensions under the plan, side by side: from, to and value
    across: tuple[Labelled, ...]  # the width at the plan's left end, and at its right if that differs
    depth: Labelled | None = None
    beams: tuple[tuple[Point, ...], ...] = ()  # shaded in plan
    marks: tuple[tuple[Point, ...], ...] = ()  # dashed in plan: critical sections, or the kern
    lifted: tuple[Point, ...] = ()
    resultant: Point | None = None
    corners: tuple[float, ...] = ()  # the pressure at each corner of the first outline, which has four
    bars: tuple[tuple[float, float, float], ...] = ()  # in the section: from, to and height
    legend: str = ""  # under the plan, in up to about 45 characters
    shear: tuple[Point, ...] = ()  # with `moment`, (x, value) for the diagrams
    moment: tuple[Point, ...] = ()
    caption: str = ""  # under the section, where there are no diagrams, in up to about 45 characters
    found: tuple[str, ...] = ()  # the names of dimensions that are answers, whose values a statement's sketch hides
