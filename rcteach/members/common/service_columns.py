"""A short column under service load, allowed a fixed share of its nominal strength."""

from dataclasses import dataclass

from rcteach.calc import Check, Compare, Formula, Input, Sheet, Value, Var, as_written
from rcteach.calc.units import AREA, FORCE, LENGTH, NUMBER, STRESS
from rcteach.codes import columns as column_code
from rcteach.codes.columns import P0, SQUASH, Ast, Pn, cap, rho_g
from rcteach.codes.working_stress import column_share
from rcteach.language import tr
from rcteach.mechanics import flexure
from rcteach.mechanics import symbols as v
from rcteach.mechanics.biaxial import Point
from rcteach.mechanics.compatibility import Section, State
from rcteach.members.common import bending, columns, inputs
from rcteach.members.common.figures import CrossSection
from rcteach.members.common.interaction import Curve
from rcteach.members.common.symmetrical_columns import Column

PROVISIONS = (*column_code.PROVISIONS, "column_share")

P = Var("P", FORCE, tr("service axial load"))
P_max = P.sub("max", tr("greatest axial load allowed"))
M_allow = v.M.sub("allow", tr("moment allowed with this load"))
M_bars = v.M.sub("bars", tr("the bars' moment about the centre"))

MATERIALS_AND_LOADS = (inputs.fc, inputs.fy, Input(P, "0", "1e7 kN"), inputs.moment(v.M, "0"), columns.TIES)
RESULTS = (Ast, rho_g, P0, P_max, Pn, v.c, v.Mn, M_allow)
UNDER_CAP = Check(tr("Axial load"), Compare(P, "≤", P_max), tr("Enlarge the column, or add steel."))
STRONG_ENOUGH = Check(tr("Moment"), Compare(v.M, "≤", M_allow), tr("The load lies outside the allowed curve."))

with as_written():
    GREATEST_LOAD = Formula(P_max, column_share * cap * P0)
    NOMINAL_LOAD = Formula(Pn, P / column_share, tr("Nominal load to be matched"))
    NOMINAL_MOMENT = Formula(v.Mn, v.Cc * columns.y_c + M_bars)
    ALLOWED_MOMENT = Formula(M_allow, column_share * v.Mn)


@dataclass(frozen=True)
class ServiceColumnFigure:
    """A section with its block, its nominal and allowed curves, any point found on each, and the load, as (M, P)."""

    section: CrossSection
    block: float
    nominal: Curve
    allowed: Curve
    points: Curve
    load: Point


def begin(sheet: Sheet, column: Column) -> None:
    """Write down the materials, Ag and the code's two shares."""
    bending.write_materials(sheet)
    sheet.heading(tr("The section, and the code's shares"))
    sheet.calc(column.gross)
    sheet.apply("column_share")
    # The same provision holds φ, which this method does not use.
    rules = sheet.code.provisions[sheet.givens["ties"]]
    sheet.calc(next(rule for rule in rules if rule.symbol is cap), sheet.code.cite("axial_cap"))


def analyse(sheet: Sheet, column: Column, drawn: CrossSection) -> None:
    """The checks on P and M, once Ast is on the sheet."""
    columns.check_steel(sheet)
    sheet.heading(tr("Under axial load alone"))
    sheet.work(SQUASH, GREATEST_LOAD)
    section = column.section(sheet, sheet[Ast])
    found = []
    if sheet.check(UNDER_CAP, "column_share"):
        sheet.heading(tr("The moment allowed with this load"))
        found.append(section.under(sheet.calc(NOMINAL_LOAD)))
        _write_forces(sheet, section, found[0], column.block)
        sheet.work(NOMINAL_MOMENT, ALLOWED_MOMENT)
        sheet.check(STRONG_ENOUGH, "column_share")
    else:
        sheet.put(M_allow, 0.0)
        sheet.note(tr("The axial load alone is too much, so no moment is allowed with it."))
    nominal, share = _curve(sheet, section, found), sheet[column_share]
    allowed = tuple((share * M, min(share * load, sheet[P_max])) for M, load in nominal)
    points = tuple((scale * state.M, scale * state.P) for state in found for scale in (1, share))
    sheet.figure = ServiceColumnFigure(drawn, sheet.get(v.a), nominal, allowed, points, (sheet[v.M], sheet[P]))


def _write_forces(sheet: Sheet, section: Section, state: State, block: tuple[Formula, ...]) -> None:
    middle = section.shape.height / 2
    sheet.put(v.c, state.c)
    sheet.put(columns.centre, middle)
    sheet.note(tr("By trial, c = {c} makes the forces add up to P_n. The centre is at y_0 = {centre}."))
    sheet.work(columns.WHOLE_SECTION if state.a >= 2 * middle else flexure.BLOCK_FROM_AXIS, *block, columns.CONCRETE)
    rows, total = [], 0.0
    for layer, strain, force in zip(section.layers, state.strains, state.forces, strict=True):
        stress = max(-sheet[v.fy], min(sheet[v.fy], sheet[v.Es] * strain))
        total += force * (middle - layer.depth)
        numbers = (layer.depth, LENGTH), (layer.area, AREA), (strain, NUMBER), (stress, STRESS), (force, FORCE)
        rows.append([Value(*each) for each in numbers])
    title = tr("The bars. Compression is positive, and a force inside the block is less the concrete displaced")
    sheet.table(title, (tr("Depth"), tr("Area"), tr("Strain"), tr("Stress"), tr("Force")), rows)
    sheet.put(M_bars, total)
    sheet.note(tr("Multiply each force by y_0 less its depth, and add: M_bars = {M_bars}."))


def _curve(sheet: Sheet, section: Section, found: list[State]) -> Curve:
    """From pure bending to the squash load, through the balance point and the cap."""
    squashed, bent = section.at(section.deepest), section.under(0)
    full = section.shape.height / section.materials.beta1
    states = [section.at(min(full * step / 24, section.deepest)) for step in (*range(1, 25), 29, 38)]
    states += [*found, section.strained(sheet[v.eps_y]), section.under(sheet[cap] * sheet[P0])]
    inner = sorted((state for state in states if state.c > bent.c), key=lambda state: state.c)
    return (bent.M, 0.0), *((state.M, state.P) for state in inner), (0.0, squashed.P)
