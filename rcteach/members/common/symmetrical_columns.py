"""A rectangular or circular column with like bars spread round it, and the least steel that it needs."""

import math
from collections import Counter
from collections.abc import Callable
from dataclasses import dataclass

from rcteach.calc import Formula, Input, Sheet, Value, Var, as_written
from rcteach.calc.units import AREA, FORCE, MOMENT, NUMBER
from rcteach.codes.bars import Bars
from rcteach.codes.columns import Ag, Ast, rho_g
from rcteach.language import tr, tr_in
from rcteach.mechanics import symbols as v
from rcteach.mechanics.biaxial import Point
from rcteach.mechanics.compatibility import Layer, Section
from rcteach.mechanics.roots import root
from rcteach.mechanics.shapes import Circle, Shape, beam_shape
from rcteach.members import column_circular, column_rect
from rcteach.members.common import bending, cage, inputs
from rcteach.members.common.cage import D, edge
from rcteach.members.common.figures import CrossSection, SteelAt, labelled

count = Var("count", NUMBER, tr("number of bars"), "n")
Ab = Var("Ab", AREA, tr("area that each bar needs"), "A_b")

OUTLINE = (*map(inputs.optional, (inputs.b, inputs.h, cage.FACES, inputs.size(D))), inputs.size(edge))
COUNT = Input(count, "4", "100", whole=True)

with as_written():
    STEEL = Formula(Ast, rho_g * Ag), Formula(Ab, Ast / count)


def steel_layers(points: tuple[Point, ...], height: float, area: float) -> list[Layer]:
    levels = Counter(height / 2 - y for _, y in points)
    return [Layer(area * bars / len(points), depth) for depth, bars in sorted(levels.items())]


@dataclass(frozen=True)
class Column:
    """An outline and its bars' centres, with the formulas for its gross area and its stress block."""

    shape: Shape
    points: tuple[Point, ...]
    gross: Formula
    block: tuple[Formula, ...]

    def layers(self, area: float) -> list[Layer]:
        return steel_layers(self.points, self.shape.height, area)

    def section(self, sheet: Sheet, area: float) -> Section:
        return Section(self.shape, tuple(self.layers(area)), bending.materials(sheet))

    def drawn(self, sheet: Sheet, steel: Bars | Value, diameter: float, caption: str = "") -> CrossSection:
        height = self.shape.height
        bars = SteelAt(steel, height / 2, cage.dots(self.points, height, diameter))
        marks = (labelled(sheet, D), ()) if D in sheet else (labelled(sheet, v.b), labelled(sheet, v.h))
        return CrossSection(self.shape, (bars,), *marks, caption=caption)


def read(sheet: Sheet, number: int, diameter: float = 0) -> Column:
    """The column of the inputs in `OUTLINE`. Refuses bars that are too few, or that do not fit."""
    circular = inputs.one_of(sheet, v.h, D) is D
    inputs.together(sheet, v.b, v.h, cage.FACES.symbol)
    if circular:
        sheet.same(v.h, D)
    height, ties = sheet[v.h], sheet.givens["ties"]
    if 2 * sheet[edge] >= min(height, sheet.get(v.b, height)):
        sheet.refuse(
            tr("edge = {edge} must be less than half of the column's width. Reduce it, or enlarge the column.")
        )
    if number < (least := 6 if ties == "spiral" else 4):
        sheet.refuse(
            tr("A {ties} column needs at least {least} bars. Use more.", ties=tr_in("choice", ties), least=least)
        )
    points = _centres(sheet, number, diameter)
    if circular:
        return Column(Circle(height), points, column_circular.GROSS, column_circular.BLOCK)
    return Column(beam_shape(sheet[v.b], height), points, column_rect.GROSS, column_rect.BLOCK)


def _centres(sheet: Sheet, number: int, diameter: float) -> tuple[Point, ...]:
    if D not in sheet:
        return cage.round_rectangle(sheet, number, sheet[edge], diameter)
    radius = sheet[D] / 2 - sheet[edge]
    if sheet[edge] <= diameter / 2 or 2 * radius * math.sin(math.pi / number) < diameter:
        sheet.refuse(tr("The bars would overlap, or stand outside D = {D}. Enlarge the column, or move them."))
    return cage.round_circle(number, radius)


def find_ratio(
    sheet: Sheet,
    loads: tuple[Var, Var],
    cap: Callable[[float], float],
    strength: Callable[[float], float],
    by_trial: str,
) -> None:
    """Put on the sheet the least ρ_g that the code allows and that carries `loads`, an axial load and a moment.

    For an area of steel, `cap` gives the greatest axial load, and `strength` the greatest moment with this load.
    `by_trial` is what to say if the moment decides.
    """
    (axial, moment), gross = loads, sheet[Ag]
    least, most = (float(check.compare.right) for check in sheet.code.provisions["column_steel"])

    def spare_load(ratio: float) -> float:
        return cap(ratio * gross) - sheet[axial]

    def spare_moment(ratio: float) -> float:
        return strength(ratio * gross) - sheet[moment]

    limit = f"{most:.0%}"
    if spare_load(most) < 0:
        text = tr(
            "Even the most steel allowed, {limit} of the area, may carry only {most}, less than {given}. "
            "Enlarge the column.",
            limit=limit,
            given=inputs.stated(axial),
        )
        sheet.refuse(text, most=Value(cap(most * gross), FORCE))
    ratio, reason = least, tr("The least steel allowed, ρ_g = {rho_g}, is more than the loads need.")
    if spare_load(ratio) < 0:
        ratio = root(spare_load, least, most)
        reason = tr(
            "The moment is small, so the cap on the axial load decides. It reaches {load} at ρ_g = {rho_g}.",
            load=axial.label,
        )
    if spare_moment(ratio) < 0:
        if spare_moment(most) < 0:
            text = tr(
                "Even the most steel allowed, {limit} of the area, may carry only {most} with this {load}, "
                "less than {given}. Enlarge the column.",
                limit=limit,
                load=axial.name,
                given=inputs.stated(moment),
            )
            sheet.refuse(text, most=Value(strength(most * gross), MOMENT))
        ratio, reason = root(spare_moment, ratio, most), by_trial
    sheet.put(rho_g, ratio)
    sheet.note(reason)


def size_bars(sheet: Sheet, column: Column, caption: str = "") -> CrossSection:
    """Ast and Ab from ρ_g, and the section with bars of that size. Refuses them if they do not fit."""
    sheet.work(*STEEL)
    diameter = math.sqrt(4 * sheet[Ab] / math.pi)
    _centres(sheet, len(column.points), diameter)
    return column.drawn(sheet, Value(sheet[Ast], AREA), diameter, caption)
