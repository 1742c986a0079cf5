"""What the columns and ties of the ultimate-load method share: their inputs, length and drawing.

Columns by limit states use its bounds on the section, too.
"""

from dataclasses import dataclass, replace

from sympy import Min

from rcteach.calc import Check, Compare, Formula, Input, Sheet, Value, Var, as_written
from rcteach.calc.formula import SAME
from rcteach.calc.inputs import choice
from rcteach.calc.units import AREA, FORCE, SPAN
from rcteach.codes.ultimate_columns import BUCKLING, LENGTH_FACTORS, lambda_b, psi
from rcteach.codes.ultimate_load import K
from rcteach.language import tr
from rcteach.mechanics import eccentric as ec
from rcteach.mechanics import symbols as v
from rcteach.mechanics.shapes import beam_shape
from rcteach.mechanics.ultimate_load import K_actual as K_actual
from rcteach.mechanics.ultimate_load import Ru
from rcteach.members.common import bending, inputs, ultimate_load
from rcteach.members.common.figures import CrossSection, Labelled, LayoutFigure, SteelAt, labelled

PROVISIONS = ("greatest_A", "buckling_factor", "bowing_constant", "shallowest_block")
MOST_STEEL = 0.08  # of b·h. It is our own bound on what could be built, and not the code's.

N = Var("N", FORCE, tr("service force"))
length = Var("L", SPAN, tr("length of the column"), "l")

IN_PRISM = Input(ec.Rnp, "2 MPa", "100 MPa", optional=True)
ENDS = choice("ends", tr("how its foot and its top are held"), *LENGTH_FACTORS, default="pinned-pinned")
FORCE_INPUT = Input(N, "10 N", "1e7 kN")
LOADS = FORCE_INPUT, inputs.moment(v.M, "0"), ultimate_load.SAFETY
MATERIALS = ultimate_load.MARK, inputs.fy, ultimate_load.IN_BENDING
SECTION = inputs.b, inputs.h, inputs.d_c
LENGTH = Input(length, "0.1 m", "100 m"), ENDS
OVERRIDES = Input(psi, "0.5", "5", optional=True), Input(ec.phi, "0.1", "1", optional=True)
COLUMN = *LOADS, *SECTION, *LENGTH, *MATERIALS, IN_PRISM
TOP_STEEL, MAIN_STEEL = inputs.As_c, inputs.steel(v.As, "0")

with as_written():
    REQUIRED = Formula(ec.Np, K * N)
    ECCENTRICITY = Formula(ec.e0, v.M / N)
    EFFECTIVE_LENGTH = Formula(ec.l0, psi * length)
    LEAST_SIDE = Formula(lambda_b, ec.l0 / Min(v.b, v.h))
    FACTOR = Formula(K_actual, ec.Nu / N)
    ALL_BARS = Formula(ec.Ast, v.As + v.As_c)


@dataclass(frozen=True)
class EccentricFigure:
    """A section beside the (M, N) that break it, and K times its `load`. `given` leaves out the steel that was found.

    `corner` is where large eccentricity meets small, and `cap` is the axial strength of a column.
    """

    section: CrossSection
    given: CrossSection
    curve: tuple[tuple[float, float], ...]
    corner: tuple[float, float]
    load: tuple[float, float]
    cap: Labelled | None


def effective_length(sheet: Sheet) -> None:
    if psi not in sheet:
        sheet.apply(f"length_factor_{sheet.givens['ends']}")
    sheet.calc(EFFECTIVE_LENGTH)


def slenderness(sheet: Sheet) -> None:
    """λ_b, which must be within the code's table unless φ was given."""
    if sheet.calc(LEAST_SIDE) > BUCKLING[-1][0] * (1 + SAME) and ec.phi not in sheet:
        text = tr("λ_b = {lambda_b} is over {most}, where the table of φ ends. Enlarge the smaller side, or shorten L.")
        sheet.refuse(text, most=Value(BUCKLING[-1][0], lambda_b.dimension))


def buckling_factor(sheet: Sheet) -> None:
    slenderness(sheet)
    if ec.phi not in sheet:
        sheet.apply("buckling_factor")


def require_cover(sheet: Sheet) -> None:
    if sheet[v.d_c] > 0.2 * sheet[v.h] * (1 + 1e-9):
        sheet.refuse(
            tr(
                "d_c = {d_c} is over a fifth of h = {h}: the bars are too far in for this method. Reduce "
                "d_c or increase h."
            )
        )


def require_room(sheet: Sheet, *steel: Var) -> None:
    total = sum(map(sheet.get, steel))
    if total > MOST_STEEL * sheet[v.b] * sheet[v.h] * (1 + 1e-9):
        text = tr(
            "{total} of steel is over {most_steel} % of b·h, and could not be placed. Enlarge b or h.",
            most_steel=f"{100 * MOST_STEEL:g}",
        )
        sheet.refuse(text, total=Value(total, AREA))


def begin(sheet: Sheet) -> None:
    """The materials, the limits on the block, and the force that an eccentrically loaded section must resist."""
    require_cover(sheet)
    require_room(sheet, v.As, v.As_c)
    sheet.heading(tr("Materials, section and force"))
    ultimate_load.concrete(sheet, "Ru")
    sheet.apply("greatest_A")
    sheet.work(ec.DEPTH, ec.DEEPEST)
    sheet.apply("shallowest_block")
    sheet.work(REQUIRED, ECCENTRICITY)


def finish_design(sheet: Sheet, *steel: Var) -> None:
    require_room(sheet, *steel)
    sheet.note(
        tr("The code's least steel is not known to us, and is not applied. No face should be left without bars.")
    )


def check_factor(sheet: Sheet, strength: Var = ec.Nu) -> None:
    sheet.calc(FACTOR.using({ec.Nu: strength}))
    sheet.check(Check(tr("Safety factor"), Compare(K_actual, "≥", K), tr("Add steel, or enlarge the section.")))


def draw(sheet: Sheet, pulled: bool = False) -> None:
    areas = tr(" and ").join(each.text(sheet.units, 3) for each in labelled(sheet, v.As, v.As_c))
    depths = labelled(sheet, v.d_c, v.h)
    section = replace(bending.cross_section(sheet), depths=depths, caption=areas)
    given = {sheet[depth] for area, depth in ((v.As, v.d), (v.As_c, v.d_c)) if area.name in sheet.givens}
    bare = replace(section, steel=tuple(each for each in section.steel if each.depth in given), caption="")
    b, h, edge, stress, deepest = (sheet[var] for var in (v.b, v.h, v.d_c, Ru, ec.x_max))
    tension, compression = sheet[v.fy] * sheet[v.As], sheet[v.fy] * sheet[v.As_c]
    curve = ec.envelope(b, h, edge, stress, deepest, tension, compression)
    balanced = stress * b * deepest + compression - tension
    corner = min(curve, key=lambda point: abs(point[1] - balanced))
    load = sheet[ec.Np] * sheet[ec.e0] * sheet.get(ec.m, 1), -sheet[ec.Np] if pulled else sheet[ec.Np]
    cap = None if pulled else labelled(sheet, ec.N0)[0]
    sheet.figure = EccentricFigure(section, bare, tuple(curve), corner, load, cap)


def draw_faces(sheet: Sheet, each: float, *facts: Var, caption: str = "") -> None:
    """A section with the area `each` on both faces."""
    h, area = sheet[v.h], Value(each, AREA)
    edge = sheet.get(v.d_c, 0.12 * h)
    steel = tuple(SteelAt(area, depth) for depth in (edge, h - edge) if each)
    caption = caption or tr("{area} on each face", area=area.text(sheet.units))
    section = CrossSection(beam_shape(sheet[v.b], h), steel, labelled(sheet, v.b), labelled(sheet, v.h), None, caption)
    sheet.figure = LayoutFigure(section, labelled(sheet, *facts))
