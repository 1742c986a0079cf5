"""A frame's rectangular column, with like bars evenly spaced along each face, bent across its depth c1."""

from collections import Counter
from functools import cache

from rcteach.calc import Formula, Input, Sheet, Value, Var, as_written
from rcteach.calc.units import AREA, FORCE, LENGTH, MOMENT, NUMBER, STRESS
from rcteach.codes.bars import Bars, BarSize, Group, one_bar
from rcteach.codes.columns import Ag, Ast, rho_g
from rcteach.codes.seismic import c1, c2, n_bars
from rcteach.language import tr
from rcteach.mechanics import flexure
from rcteach.mechanics import symbols as v
from rcteach.mechanics.compatibility import Layer, Section
from rcteach.mechanics.shapes import beam_shape
from rcteach.members.common import bending, inputs
from rcteach.members.common.figures import CrossSection, Dot, SteelAt, labelled
from rcteach.members.common.frame_beams import SIDES
from rcteach.members.common.interaction import Curve

bar = Var("bar", LENGTH, tr("size of the column's bars"), v.db.label)
hoop = Var("hoop", LENGTH, tr("size of the hoops"), v.ds.label)
n1 = Var("n1", NUMBER, tr("bars along each face c1"), "n_1")
n2 = Var("n2", NUMBER, tr("bars along each face c2"), "n_2")
edge = Var("edge", LENGTH, tr("face to bar centre"), "d'")
Ab = Var("Ab", AREA, tr("area of one bar"), "A_b")
M_bars = Var("M_bars", MOMENT, tr("bars' moment about the centre"), "M_s")

INPUTS = (
    *SIDES,
    BarSize(bar, "10 mm", "60 mm"),
    *(Input(count, "2", "20", usual=("2", "8"), whole=True) for count in (n1, n2)),
    BarSize(hoop, "6 mm", "30 mm"),
    inputs.cover,
)
PROVISIONS = ("frame_column_size", "frame_column_steel")
_POINTS = 40

with as_written():
    _SECTION = (
        Formula(Ag, c1 * c2),
        Formula(edge, v.cover + hoop + bar / 2),
        Formula(n_bars, 2 * (n1 + n2) - 4),
        Formula(rho_g, n_bars * Ab / Ag),
    )
    _CONCRETE = flexure.BLOCK_FORCE.using({v.b: c2})
    _WHOLE = Formula(v.a, c1, tr("The block fills the section"))


def axial(symbol: Var, optional: bool = False) -> Input:
    return Input(symbol, "-1e7 kN", "1e7 kN", optional=optional)


def begin(sheet: Sheet) -> None:
    sheet.heading(tr("The column"))
    sheet.put(Ab, one_bar(sheet.givens["bar"]).area)
    sheet.work(*_SECTION)
    for side, count in ((c1, n1), (c2, n2)):
        if (sheet[side] - 2 * sheet[edge]) / (sheet[count] - 1) <= sheet[bar]:
            sheet.refuse(
                tr(
                    "The bars would overlap along {name}. Reduce {count}, or increase {name}.",
                    name=side.name,
                    count=count.name,
                )
            )
    sheet.put(Ast, sheet[n_bars] * sheet[Ab])
    sheet.apply(*PROVISIONS)


def places(sheet: Sheet, side: Var, count: Var) -> list[float]:
    """The bars' centres along a side, from its end."""
    gaps = round(sheet[count]) - 1
    return [sheet[edge] + (sheet[side] - 2 * sheet[edge]) * step / gaps for step in range(gaps + 1)]


def drawn(sheet: Sheet) -> CrossSection:
    across, down = places(sheet, c2, n2), places(sheet, c1, n1)
    dots = tuple(
        Dot(x - sheet[c2] / 2, y, sheet[bar])
        for y in down
        for x in across
        if y in (down[0], down[-1]) or x in (across[0], across[-1])
    )
    steel = SteelAt(Bars((Group(len(dots), one_bar(sheet.givens["bar"])),)), sheet[c1] / 2, dots)
    shape, ring = beam_shape(sheet[c2], sheet[c1]), (sheet[v.cover], sheet[hoop])
    return CrossSection(shape, (steel,), labelled(sheet, c2), labelled(sheet, c1), ring)


def section(sheet: Sheet, stress: Var) -> Section:
    """The column for the solver, with bars that yield at `stress`."""
    rows = Counter(dot.depth for dot in drawn(sheet).steel[0].dots)
    layers = tuple(Layer(count * sheet[Ab], depth) for depth, count in rows.items())
    return Section(beam_shape(sheet[c2], sheet[c1]), layers, bending.materials(sheet)._replace(fy=sheet[stress]))


def curve(column: Section) -> Curve:
    """The interaction diagram, with its corners where each layer yields."""
    height, (_, _, eps_cu, fy, Es, _) = column.shape.height, column.materials
    depths = [1e-6 * height, column.deepest, *(1.6 * height * step / _POINTS for step in range(1, _POINTS + 1))]
    depths += [layer.depth * eps_cu / (eps_cu + fy / Es) for layer in column.layers]
    return tuple((state.M, state.P) for state in map(column.at, sorted(depths)))


def require_carried(sheet: Sheet, column: Section, load: Var) -> None:
    least, most = column.at(1e-6 * column.shape.height).P, column.at(column.deepest).P
    if not least < sheet[load] < most:
        sheet.refuse(
            tr(
                "{name} must lie between {least} and {most}, the most that this column can carry. Enlarge it.",
                name=load.name,
            ),
            least=Value(least, FORCE),
            most=Value(most, FORCE),
        )


@cache
def _moment(result: Var) -> Formula:
    with as_written():
        return Formula(result, v.Cc * (c1 - v.a) / 2 + M_bars)


def moment_under(sheet: Sheet, column: Section, load: float, result: Var) -> None:
    """Write out the moment that the column resists together with this axial load."""
    state = column.under(load)
    sheet.put(v.c, state.c)
    sheet.note(
        tr("By trial, c = {c} makes the forces add up to {load}. Compression is positive."), load=Value(load, FORCE)
    )
    sheet.work(_WHOLE if state.a >= sheet[c1] else flexure.BLOCK_FROM_AXIS, _CONCRETE)
    fy, Es = column.materials.fy, column.materials.Es
    moments = [force * (sheet[c1] / 2 - y) for force, (_, y) in zip(state.forces, column.layers, strict=True)]
    rows = (
        (
            *(Value(y, LENGTH), Value(area, AREA), Value(strain, NUMBER)),
            *(Value(max(-fy, min(fy, Es * strain)), STRESS), Value(force, FORCE), Value(round(moment, 3), MOMENT)),
        )
        for (area, y), strain, force, moment in zip(column.layers, state.strains, state.forces, moments, strict=True)
    )
    sheet.table(
        tr("The bars, less any concrete displaced"),
        (tr("depth"), tr("area"), tr("strain"), tr("stress"), tr("force"), tr("moment")),
        rows,
    )
    sheet.put(M_bars, round(sum(moments), 3))
    sheet.calc(_moment(result))
