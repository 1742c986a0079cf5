"""Dimensionless interaction diagrams, for rectangular and circular columns."""

import math
from dataclasses import replace

from rcteach.calc import Input, Sheet, Value
from rcteach.calc.formula import SAME
from rcteach.calc.units import NUMBER, PERCENT
from rcteach.codes.columns import PROVISIONS, SQUASH, Ag, Ast, Pb, Pn, gamma, phiPn_max, rho_g
from rcteach.codes.flexure import eps_tc
from rcteach.language import tr, tr_in
from rcteach.mechanics import symbols as v
from rcteach.mechanics.biaxial import Point
from rcteach.mechanics.compatibility import Section
from rcteach.mechanics.shapes import Circle, Shape, beam_shape
from rcteach.members.column_design import Ku, Ru
from rcteach.members.common import bending, cage, columns, inputs
from rcteach.members.common.interaction import diagram, factored, symmetrical_spread
from rcteach.members.common.symmetrical_columns import count, steel_layers
from rcteach.tables.aids import usual
from rcteach.tables.body import Axis, Body, computed, steps
from rcteach.tables.graph import Curve, Graph

STEP = 0.05
SPREAD = Input(gamma, "0.3", "0.95", default="0.7")
_SIDE = 1000.0  # Any size would do: it cancels.

# For each steel ratio: the section, and its working as far as `column_limits`.
Family = dict[float, tuple[Sheet, Section]]


def _family(sheet: Sheet, shape: Shape, points: tuple[Point, ...]) -> Family:
    least, most = (check.compare.right for check in sheet.code.provisions["column_steel"])
    family = {}
    for ratio in steps(least, most, 0.01):
        paper = sheet.scratch()
        paper.put(Ast, ratio * sheet[Ag])
        section = Section(shape, tuple(steel_layers(points, _SIDE, paper[Ast])), bending.materials(sheet))
        paper.put(Pb, section.strained(sheet[v.eps_y]).P)
        paper.put(gamma, symmetrical_spread(section))
        paper.calc(SQUASH)
        paper.apply("axial_cap", "column_limits")
        family[ratio] = paper, section
    return family


def _chart(family: Family, force: float) -> Graph:
    def scaled(M: float, P: float) -> Point:
        return M / (force * _SIDE), P / force

    def at_strain(paper: Sheet, section: Section, strain: float) -> Point:
        state, trial = section.strained(strain), paper.scratch()
        trial.put(Pn, state.P)
        trial.put(v.eps_t, strain)
        trial.apply("phi_column")
        return scaled(trial[v.phi] * state.M, trial[v.phi] * state.P)

    curves = [
        Curve(f"ρ_g = {Value(ratio, PERCENT).text('si')}", [scaled(*point) for point in diagram(*column, 120)[1]])
        for ratio, column in family.items()
    ]
    first = next(iter(family.values()))[0]
    guides = [
        Curve(name, [at_strain(paper, section, first[strain]) for paper, section in family.values()])
        for name, strain in ((tr_in("strain", "balanced"), v.eps_y), (tr("tension-controlled below"), eps_tc))
        if strain in first
    ]
    return Graph(Ru, Ku, curves, guides)


def _table(sheet: Sheet, shape: Shape, points: tuple[Point, ...]) -> Body:
    if sheet.givens["ties"] == "spiral" and len(points) < 6:
        sheet.refuse(tr("A spiral column needs at least 6 bars. Increase count, or use ties=tied."))
    sheet.put(Ag, shape.above(_SIDE)[0])
    force = sheet[v.fc] * sheet[Ag]
    sheet.note(
        tr(
            "Each cell is the greatest R_u allowed at that K_u, with φ already in it. Find the columns "
            "either side of your R_u, and interpolate ρ_g. For a slender column, magnify M_u first."
        )
    )
    sheet.note(
        tr(
            "Where φ changes, interpolating between rows can overstate R_u by several per cent. There, read"
            " the chart or take the lesser of the two rows."
        )
    )
    usual.warn_of_grades(sheet)
    bending.write_materials(sheet)
    family_sheet = sheet.scratch()
    family_sheet.apply(sheet.givens["ties"])
    family = _family(family_sheet, shape, points)
    caps = [paper[phiPn_max] / force for paper, _ in family.values()]
    listed = ", ".join(Value(cap, NUMBER).text("si") for cap in caps)
    sheet.note(
        tr("A blank is above the cap on the axial load. From left to right the caps are K_u = {caps}."), caps=listed
    )
    usual.cite(sheet, tr("The cap is by {source}."), "axial_cap")
    usual.cite(sheet, tr("φ is by {source}."), "phi_column")
    usual.cite(sheet, tr("The least and the greatest ρ_g are by {source}."), "column_steel")

    def work(cell: Sheet) -> None:
        paper, section = family[cell[rho_g]]
        if cell[Ku] * force <= paper[phiPn_max] * (1 + SAME):
            state, phi = factored(paper, section, cell[Ku] * force)
            cell.put(Ru, phi * state.M / (force * _SIDE))

    loads = steps(0, STEP * math.floor(caps[-1] / STEP), STEP)
    body = computed(sheet, [Axis(Ku, loads)], work, [Ru], Axis(rho_g, list(family)))
    return replace(body, chart=lambda: _chart(family, force))


def _count(default: str) -> Input:
    return Input(count, "4", "100", default=default, whole=True)


@usual.design_aid(
    "column-rect",
    tr("Rectangular columns"),
    inputs=(inputs.fc, inputs.fy, SPREAD, replace(cage.FACES, default="four"), _count("12"), columns.TIES),
    needs=PROVISIONS,
)
def rectangular(sheet: Sheet) -> Body:
    """K_u = P_u/(f'_c·A_g) and R_u = M_u/(f'_c·A_g·h), where h is the depth in the plane of bending. The outer bars'
    centres are γ·h apart. There are n like bars, shared equally among four faces, or between the two of width b."""
    if sheet.givens["ties"] == "spiral":
        sheet.note(tr("A spiral's bars lie on a circle, and these do not. Only its higher φ and cap are applied here."))
    sheet.put(v.b, _SIDE)
    sheet.put(v.h, _SIDE)
    points = cage.round_rectangle(sheet, round(sheet[count]), _SIDE * (1 - sheet[gamma]) / 2, 0)
    return _table(sheet, beam_shape(_SIDE, _SIDE), points)


@usual.design_aid(
    "column-circular",
    tr("Circular columns"),
    inputs=(inputs.fc, inputs.fy, SPREAD, _count("8"), replace(columns.TIES, default="spiral")),
    needs=PROVISIONS,
)
def circular(sheet: Sheet) -> Body:
    """K_u = P_u/(f'_c·A_g) and R_u = M_u/(f'_c·A_g·D), where D is the diameter. There are n like bars, evenly spaced
    on a circle γ·D across, with one at the compressed extreme. Turning the cage changes the strength a little."""
    return _table(sheet, Circle(_SIDE), cage.round_circle(round(sheet[count]), _SIDE * sheet[gamma] / 2))
