"""What the calculators for a pad under one central column share."""

from dataclasses import dataclass
from typing import NamedTuple

from rcteach.calc import Compare, Sheet, Var
from rcteach.language import tr
from rcteach.mechanics import pads as m
from rcteach.mechanics import punching as p
from rcteach.mechanics import symbols as v
from rcteach.mechanics.base_pressure import B, L, rectangle
from rcteach.members.common import base_design, bases, inputs
from rcteach.members.common.base_design import PD, PL
from rcteach.members.common.bases import BaseFigure, Block, Column
from rcteach.members.common.figures import Labelled, labelled

PLAN = bases.plan_size(B), bases.plan_size(L), inputs.size(m.c1), inputs.size(m.c2)
LOADS = bases.load(PD), bases.load(PL, "0")


class Way(NamedTuple):
    """One direction of bending, by its symbols."""

    side: Var
    column: Var
    width: Var

    @property
    def symbols(self) -> dict[Var, Var]:
        return {m.side: self.side, m.column: self.column, m.width: self.width}

    def overhang(self, sheet: Sheet) -> float:
        return max(sheet[self.side] - sheet[self.column], 0.0) / 2


ALONG_L, ALONG_B = Way(L, m.c1, B), Way(B, m.c2, L)


@dataclass(frozen=True)
class SizeFigure:
    """A pad whose sides are the answer, so that a statement's sketch must not show them."""

    base: BaseFigure


@dataclass(frozen=True)
class PadFigure:
    """A reinforced pad. A statement's sketch leaves out its design load."""

    base: BaseFigure


@dataclass(frozen=True)
class PlainFigure:
    """A plain pad, cut through its greater overhang."""

    base: BaseFigure
    side: float
    column: float
    overhang: Labelled
    tension: Labelled
    pressure: Labelled


@dataclass(frozen=True)
class MatFigure:
    """A pad's bars. `lengthwise` holds the y of each bar that runs along L, and `crosswise` the x of each other."""

    base: BaseFigure
    lengthwise: tuple[float, ...]
    crosswise: tuple[float, ...]
    cover: float
    captions: tuple[tuple[str, Labelled], ...]  # a group of bars, and its spacing
    needed: Labelled
    room: Labelled


@dataclass(frozen=True)
class DowelFigure:
    """The foot of a column, with its dowels."""

    base: BaseFigure
    bars: str
    needed: Labelled
    room: Labelled
    strengths: tuple[Labelled, ...]


def equal(first: float, second: float) -> bool:
    return abs(first - second) <= 1e-9 * max(first, second)


def check_sizes(sheet: Sheet) -> None:
    inputs.in_order(sheet, m.c1, L, equal=True)
    inputs.in_order(sheet, m.c2, B, equal=True)
    inputs.in_order(sheet, v.d, v.h)


def ways(sheet: Sheet) -> tuple[Way, Way]:
    """The long way and the short. In a square pad, the one with the greater overhang counts as long."""
    if equal(sheet[B], sheet[L]):
        return (ALONG_L, ALONG_B) if sheet[m.c1] <= sheet[m.c2] * (1 + 1e-9) else (ALONG_B, ALONG_L)
    return (ALONG_L, ALONG_B) if sheet[L] > sheet[B] else (ALONG_B, ALONG_L)


def same_both_ways(sheet: Sheet) -> bool:
    return equal(sheet[B], sheet[L]) and equal(sheet[m.c1], sheet[m.c2])


def even_places(reach: float, count: int) -> tuple[float, ...]:
    """Each bar's distance from the pad's centre line, with the outer two `reach` apart."""
    return tuple(reach * (n / (count - 1) - 0.5) for n in range(count))


def banded_places(band: float, inner: int, end: float, outer: int) -> tuple[float, ...]:
    """The same with `inner` bars in a central band, and `outer` beyond each side of it, the last `end` away."""
    beyond = [band / 2 + (n + 0.5) * end / (outer - 0.5) for n in range(outer)]
    return (*(-x for x in reversed(beyond)), *(band * ((n + 0.5) / inner - 0.5) for n in range(inner)), *beyond)


def net_pressure(sheet: Sheet) -> None:
    sheet.heading(tr("The pressure that bends the pad"))
    sheet.note(tr("The pad's own weight, and any soil on it, go straight to the ground. They are left out."))
    base_design.design_load(sheet, m.Pu, {"D": PD, "L": PL})
    sheet.calc(m.PRESSURE_UNDER)


def one_way_force(sheet: Sheet) -> bool:
    """The shear at d from the column's face, and whether that section is within the pad."""
    within = tr("the section for shear is within the pad.")
    if sheet.decide(
        Compare(m.overhang, ">", v.d), within, tr("the section for shear is past the edge, so has no shear.")
    ):
        sheet.calc(m.ONE_WAY)
        return True
    sheet.put(sheet.local(m.Vu_one_way), 0.0)
    return False


def punching_force(sheet: Sheet) -> bool:
    """The force outside the perimeter at d/2, and whether that perimeter is within the pad."""
    along, across, perimeter = p.PERIMETER["interior"]
    sheet.work(along.using({}, tr("The perimeter's side along L")), across.using({}, tr("Its side along B")))
    within = sheet[p.b1] < sheet[L] * (1 - 1e-9), sheet[p.b2] < sheet[B] * (1 - 1e-9)
    if all(within):
        sheet.work(perimeter, m.TWO_WAY)
    elif any(within):
        sheet.calc(m.TWO_WAY_CLIPPED)
        sheet.note(tr("Two sides of the perimeter lie outside the pad. No cone can form: one-way shear is the check."))
    else:
        sheet.put(m.Vu_two_way, 0.0)
        sheet.note(tr("The perimeter lies outside the pad, so nothing can punch through."))
    return all(within)


def outline(sheet: Sheet, load: Var | None = None, pressure: float = 0.0) -> BaseFigure:
    """The pad and its column, with the origin at their centre."""
    half = sheet[L] / 2
    along, across = (
        min(sheet.get(way.column, min(sheet[B], sheet[L]) / 6), sheet[way.side]) for way in (ALONG_L, ALONG_B)
    )
    return BaseFigure(
        outlines=(rectangle(sheet[L], sheet[B]),),
        columns=(Column(0, 0, along, across, labelled(sheet, load)[0] if load is not None else None),),
        blocks=(Block(-half, half, sheet[v.h]),),
        pressures=(((-half, pressure), (half, pressure)),),
        along=((-half, half, labelled(sheet, L)[0]),),
        across=labelled(sheet, B),
        depth=labelled(sheet, v.h)[0],
    )
