"""The steel that a beam of given size needs."""

from functools import cache

from rcteach.calc import Compare, Formula, Sheet, Value, as_written
from rcteach.codes.flexure import PROVISIONS
from rcteach.language import tr
from rcteach.mechanics import flexure
from rcteach.mechanics import symbols as v
from rcteach.mechanics.flexure import AT_LEAST_MINIMUM, As_req, Regime
from rcteach.mechanics.roots import root
from rcteach.members import calculator
from rcteach.members.common import bending, inputs
from rcteach.members.common.bending import Block
from rcteach.members.common.inputs import optional

Mn_req = v.Mn.sub("req", tr("nominal strength needed"))
Mn1 = v.Mn.sub("1", tr("strength with tension steel alone, at the limit"))
Mn2 = v.Mn.sub("2", tr("moment left for the compression steel"))
Mnf = v.Mn.sub("f", tr("strength with the block just filling the flange"))
Mnw = v.Mn.sub("w", tr("moment left for the web"))
C1 = v.C.sub("1", tr("concrete force that the steel may balance"))

with as_written():
    NEEDED = Formula(Mn_req, v.Mu / v.phi)
    RESISTANCE_NEEDED = Formula(v.Rn, Mn_req / (v.b * v.d**2))
    FLANGE_MOMENT = Formula(Mnf, v.alpha1 * v.fc * v.bf * v.hf * (v.d - v.hf / 2))
    WEB_MOMENT = Formula(Mnw, Mn_req - v.Cf * (v.d - v.hf / 2))
    WEB_AND_OVERHANGS = Formula(As_req, v.rho * v.b * v.d + v.Cf / v.fy)
    REST = Formula(Mn2, Mn_req - Mn1)
    TOP_FORCE = Formula(v.Cs, Mn2 / (v.d - v.d_c))
    BOTH_COUPLES = Formula(As_req, (C1 + v.Cs) / v.fy)
    GREATEST_RATIO = flexure.STEEL_RATIO.using({v.rho: v.rho_max, v.As: v.As_max})


@cache
def _limit_couple(share: float, block: Block) -> tuple[Formula, ...]:
    """The block that carries C1, and its moment."""
    with as_written():
        force = Formula(C1, v.C_lim if share == 1 else share * v.C_lim)
        if block == "web":
            depth = Formula(v.a, (C1 - v.Cf) / (v.alpha1 * v.fc * v.b))
            moment = Formula(Mn1, (C1 - v.Cf) * (v.d - v.a / 2) + v.Cf * (v.d - v.hf / 2))
            return force, flexure.OVERHANG_FORCE, depth, moment
        depth = Formula(v.a, C1 / (v.alpha1 * v.fc * (v.bf if block == "flange" else v.b)))
        return force, depth, Formula(Mn1, C1 * (v.d - v.a / 2))


@cache
def _top_area(displaced: bool) -> Formula:
    with as_written():
        return Formula(v.As_c, v.Cs / Regime("rectangle", "yields", "yields", displaced).net(v.fs_c))


@calculator(
    tr("Steel for a beam"),
    inputs=(
        *(inputs.b, inputs.d, inputs.Mu, inputs.fc, inputs.fy),
        *map(optional, (inputs.d_c, inputs.bf, inputs.hf, inputs.dt, inputs.h)),
        inputs.displaced,
    ),
    results=(v.As, v.As_c, As_req, v.As_min, v.As_max, v.Rn, v.rho, v.rho_max, v.a, v.c, v.eps_t, v.phi, v.phiMn),
    needs=(*PROVISIONS, "phi_ductile", "design_strain"),
)
def beam_design(sheet: Sheet) -> None:
    """The steel that a rectangular or flanged beam needs for the moment Mu, and never less than the minimum.

    Give d_c to allow compression steel. It is added only where tension steel alone is not enough.
    """
    bending.begin(sheet)
    sheet.heading(tr("Is tension steel alone enough?"))
    sheet.apply("phi_ductile")
    sheet.calc(NEEDED)
    _limit(sheet)
    sheet.put(v.As_c, 0.0)
    if sheet.decide(Compare(Mn_req, "≤", Mn1), tr("it is."), tr("not within this limit.")):
        _singly(sheet)
    elif v.d_c in sheet:
        _doubly(sheet)
    else:
        _in_transition(sheet)
        _singly(sheet)
    sheet.calc(AT_LEAST_MINIMUM if bending.least_steel(sheet) else AT_LEAST_MINIMUM.using({v.As_min: 0}))
    if bending.overfull(sheet):
        sheet.refuse(tr("Mu = {Mu} needs more steel than half of the section's area. Enlarge b or d."))
    sheet.heading(tr("Check the design"))
    if sheet[v.As_c]:
        sheet.note(tr("Analyse the section with A_s = {As} and A'_s = {As_c}."))
    else:
        sheet.note(tr("Analyse the section with A_s = {As}."))
    bending.strength(sheet)
    bending.checks(sheet)
    if v.hf not in sheet and v.As_max in sheet:
        sheet.calc(GREATEST_RATIO)


def _limit(sheet: Sheet) -> None:
    """Mn1: the strength with all the tension steel that keeps the full φ."""
    sheet.apply("design_strain")
    bending.limit_force(sheet)
    _require_yielding(sheet)
    share = sheet.code.provisions["limit_share"]
    flange_depth = share * sheet[v.C_lim] / (sheet[v.alpha1] * sheet[v.fc] * sheet.get(v.bf, sheet[v.b]))
    sheet.work(*_limit_couple(share, bending.block_at(sheet, flange_depth)))


def _require_yielding(sheet: Sheet) -> None:
    if sheet[v.eps_cu] * (sheet[v.d] / sheet[v.c_lim] - 1) < sheet[v.eps_y] * (1 - 1e-9):
        sheet.refuse(tr("dt = {dt} is so far below d = {d} that steel at d might not yield. Bring the layers closer."))


def _singly(sheet: Sheet) -> None:
    sheet.heading(tr("Tension steel"))
    resistance, area = RESISTANCE_NEEDED, flexure.STEEL_AREA.using({v.As: As_req})
    if v.hf in sheet:
        sheet.calc(FLANGE_MOMENT)
        if sheet.decide(
            Compare(Mn_req, "≤", Mnf),
            tr("the block lies in the flange. Design a rectangle b_f wide."),
            tr("the block enters the web. The overhangs take their share first."),
        ):
            resistance, area = resistance.using({v.b: v.bf}), area.using({v.b: v.bf})
        else:
            sheet.work(flexure.OVERHANG_FORCE, WEB_MOMENT)
            resistance, area = resistance.using({Mn_req: Mnw}), WEB_AND_OVERHANGS
    sheet.work(resistance, flexure.STRENGTH_RATIO, flexure.REQUIRED_RATIO, area)


def _doubly(sheet: Sheet) -> None:
    sheet.heading(tr("Compression steel takes the rest"))
    sheet.work(REST, TOP_FORCE, flexure.AXIS_FROM_BLOCK, flexure.COMPRESSION_STRAIN, bending.TOP_STRESS)
    if sheet[v.d_c] >= sheet[v.a] or sheet[v.fs_c] <= sheet[v.alpha1] * sheet[v.fc]:
        sheet.refuse(
            tr(
                "Bars at d_c = {d_c} are too near the neutral axis to help: the block is only {a} deep. "
                "Reduce d_c, or enlarge the section."
            )
        )
    sheet.work(_top_area(bending.materials(sheet).displaced), BOTH_COUPLES)


def _in_transition(sheet: Sheet) -> None:
    """Find φ where a code allows more steel than earns the full φ. Refuse if no allowed steel is enough."""
    limit = sheet.scratch()
    limit.apply("limit_strain")
    bending.limit_force(limit)
    _require_yielding(limit)
    stress = sheet[v.fy] / sheet.code.provisions["limit_share"]
    low, high = sheet[v.C_lim] / stress, limit[v.C_lim] / stress

    def trial(area: float) -> Sheet:
        paper = sheet.scratch()
        paper.put(v.As, area)
        bending.strength(paper)
        return paper

    # φ falls as Mn rises, so φMn may peak anywhere between the two limits.
    areas = [low + (high - low) * step / 16 for step in range(17 if high > low * (1 + 1e-9) else 1)]
    strengths = [trial(area)[v.phiMn] for area in areas]
    enough = next((index for index, strength in enumerate(strengths) if strength >= sheet[v.Mu]), None)
    if not enough:
        sheet.refuse(
            tr(
                "Mu = {Mu} is more than the {most} that the code allows this section with tension steel "
                "alone. Enlarge b or d, or give d_c to allow compression steel."
            ),
            most=Value(max(strengths), v.Mu.dimension),
        )
    area = root(lambda area: trial(area)[v.phiMn] - sheet[v.Mu], areas[enough - 1], areas[enough])
    sheet.put(v.eps_t, trial(area)[v.eps_t])
    sheet.note(tr("The code allows more steel at a lower φ. By trial, φM_n reaches M_u when ε_t = {eps_t}."))
    sheet.apply("phi_flexure")
    sheet.calc(NEEDED)
