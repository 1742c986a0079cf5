"""What the calculators for bearing and settlement share: inputs, and what to draw."""

from dataclasses import dataclass
from typing import NamedTuple

from rcteach.calc import Input, Sheet, Var
from rcteach.calc.units import LENGTH
from rcteach.language import tr, tr_in
from rcteach.mechanics import ground_symbols as s
from rcteach.mechanics.base_pressure import B, L, P, Point
from rcteach.members.common import bases, inputs
from rcteach.members.common.figures import Labelled

S_allow = Var("S_allow", LENGTH, tr("allowable settlement"))

NET_LOAD = inputs.optional(bases.load(P.written("P", tr("net vertical service load"))))
SETTLEMENT_LIMIT = Input(S_allow, "1 mm", "2 m", optional=True)
WATER_TABLE = Input(s.Dw, "0 m", "200 m", optional=True, usual=("0 m", "8 m"))
WATER = Input(s.gamma_w, "9.5 kN/m^3", "11 kN/m^3", default="1 tf/m^3")
LONG_SIDE = inputs.optional(bases.plan_size(L))


def plan_length(sheet: Sheet, shape: str) -> float:
    """A rectangle's length, which must be its longer side; for any other shape, the width."""
    if shape != "rectangle":
        if L in sheet:
            sheet.note(tr("L is not used for a {shape}.", shape=tr_in("choice", shape)))
        return sheet[B]
    inputs.need(sheet, tr("a rectangle has two sides"), L)
    if sheet[L] < sheet[B] * (1 - 1e-9):
        sheet.refuse(tr("B = {B} is more than L = {L}. B is the shorter side, so swap them."))
    return sheet[L]


@dataclass(frozen=True)
class BearingFigure:
    shape: str
    width: Labelled
    length: float
    depth: Labelled
    water: Labelled | None
    inclination: float
    slip: tuple[Point, ...]
    terms: tuple[float, ...]  # cohesion, overburden and weight


@dataclass(frozen=True)
class DepthFigure:
    depth: Labelled
    limits: tuple[tuple[str, float], ...]  # each reason, and the depth that it asks for
    neighbour: tuple[Labelled, Labelled, float] | None  # its depth, the clear gap, and the fall allowed across that


@dataclass(frozen=True)
class DishFigure:
    shape: str
    width: Labelled
    length: float
    dish: tuple[Point, ...]  # (widths from the centre, settlement) under a flexible load
    rigid: float


class Slice(NamedTuple):
    """A thickness of clay, with the stresses at its middle."""

    layer: int
    top: float
    bottom: float
    before: float
    added: float
    settlement: float


@dataclass(frozen=True)
class LayersFigure:
    layers: tuple[tuple[float, float, bool], ...]  # top, bottom, and whether it is compressible
    water: float  # infinite where there is no water table
    depth: float
    width: Labelled | None  # of the loaded area, if its load is spread
    slices: tuple[Slice, ...]
