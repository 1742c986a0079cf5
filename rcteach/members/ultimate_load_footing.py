"""A stepped square footing by the ultimate-load method."""

from rcteach.calc import Check, Compare, Formula, Input, Sheet, Value, Var, as_written
from rcteach.calc.formula import SAME
from rcteach.language import tr, tr_in
from rcteach.mechanics import pads
from rcteach.mechanics import stepped_pads as f
from rcteach.mechanics import symbols as v
from rcteach.mechanics.base_pressure import rectangle
from rcteach.mechanics.ground_symbols import Df, gamma
from rcteach.mechanics.ultimate_load import BLOCK
from rcteach.members import calculator
from rcteach.members.common import inputs, stepped_pads, ultimate_load
from rcteach.members.common.bases import BaseFigure, Block, Column
from rcteach.members.common.figures import labelled
from rcteach.members.common.pads import equal

d_low = Var("d_low", v.d.dimension, tr("effective depth of the lowest step"), "h_0,low")
Q_edge = f.Q.sub("edge", tr("shear across the lowest step"))
sigma_edge = f.sigma.sub("edge", tr("diagonal tension across the lowest step"))
sigma_step = f.sigma.sub("step", tr("greatest diagonal tension round a step"))
top = Var("top", f.b.dimension, tr("width of the top step"), "b_top")
a_max = Var("a_max", v.a.dimension, tr("deepest block that leaves the assumed lever arm"), "x_max")
M_cut = v.M.sub("cut", tr("moment on a straight cut at the face"))
K_cut1, K_cut2 = (
    Var(f"K_cut{n}", f.K.dimension, tr("safety factor on a straight cut at face {n}", n=n)) for n in (1, 2)
)

with as_written():
    LOWEST = Formula(d_low, v.d - (f.n - 1) * f.rise)
    EDGE = (
        pads.ONE_WAY.using({pads.Vu_one_way: Q_edge, pads.qu: f.q, pads.width: f.B, v.d: d_low}),
        Formula(sigma_edge, Q_edge / (f.B * v.j * d_low)),
    )
    COMPRESSED = Formula(top, f.b1 + 2 * f.t1), BLOCK.using({v.As: f.As1, v.b: top})
    DEEPEST = Formula(a_max, 2 * (1 - v.j) * v.d)
    CUT = (
        pads.OVERHANG.using({pads.side: f.B, pads.column: f.b2}),
        pads.MOMENT.using({v.Mu: M_cut, pads.qu: f.q, pads.width: f.B}),
        Formula(K_cut1, f.As1 * v.fy * (v.d - v.a / 2) / M_cut),
    )
_FACES: tuple[dict[Var, Var], ...] = ({}, f.FACE_2 | {f.t1: f.t2, K_cut1: K_cut2})
_SOIL = stepped_pads.ALLOWABLE, stepped_pads.DEPTH, stepped_pads.DEPTH_COEFFICIENT, stepped_pads.SOIL


@calculator(
    tr("Ultimate-load design of a stepped footing"),
    inputs=(
        *(stepped_pads.LOAD, stepped_pads.SIDE, *stepped_pads.COLUMN, inputs.h, inputs.d),
        Input(f.n, "1", str(stepped_pads.MOST_STEPS), optional=True, usual=("1", "3"), whole=True),
        *(ultimate_load.MARK, ultimate_load.IN_BENDING, ultimate_load.IN_TENSION),
        *(inputs.fy, ultimate_load.SAFETY, ultimate_load.TENSION_SAFETY),
        *(*map(inputs.optional, _SOIL), stepped_pads.MEAN_WEIGHT, stepped_pads.CONCRETE),
    ),
    results=(f.As1, f.As2, f.M1, f.M2, f.q, f.q_gross, f.qd, f.sigma, sigma_step, sigma_edge, f.V, f.G, K_cut1, K_cut2),
    needs=stepped_pads.PROVISIONS,
)
def ultimate_load_footing(sheet: Sheet) -> None:
    """The steel each way in a square footing of n equal steps, under the service load N on a column b1 by b2.

    Give qa and Df to check the soil, and k and gamma too to correct qa for depth. One effective depth d serves both
    layers of bars. The method is our reading of the titles of Lu's tables. The rule for punching is ours, as are the
    unit weights gamma_m and gamma_c unless you give them. Least steel, bond and the column itself are not checked.
    """
    stepped_pads.check_sizes(sheet)
    sheet.heading(tr("Pressure"))
    sheet.calc(f.NET)
    _bearing(sheet)
    sheet.heading(tr_in("footing", "Steps"))
    stepped_pads.lay_out_steps(sheet)
    if sheet[f.rise] <= (sheet[v.h] - sheet[v.d]) * (1 + SAME):
        sheet.refuse(
            tr("With h = {h} and d = {d}, the bars lie above the lowest step. Increase d, or use fewer steps.")
        )
    sheet.heading(tr("Punching round the column"))
    ultimate_load.concrete(sheet, "Ru", "Rp")
    sheet.apply("footing_arm", "footing_tension")
    sheet.note(tr("The code's rule for punching is not known to us. Ours is made from the book's limit for a beam."))
    stepped_pads.punching(sheet)
    _check_tension(sheet, tr("Punching at the column"), f.sigma, tr("Deepen the footing."))
    sheet.heading(tr("Steel at the column's faces"))
    faces = _FACES[:1] if equal(sheet[f.b1], sheet[f.b2]) else _FACES
    for face in faces:
        sheet.work(f.TRAPEZOID.using(face), f.STEEL.using(face))
    if len(faces) == 1:
        sheet.note(tr("The column is square, so face 2 is the same as face 1."))
        sheet.put(f.M2, sheet[f.M1])
        sheet.put(f.As2, sheet[f.As1])
    if sheet[f.n] > 1.5:
        _step_edges(sheet)
    _one_way(sheet)
    _straight_cuts(sheet, faces)
    sheet.figure = _figure(sheet)


def _bearing(sheet: Sheet) -> None:
    corrected = inputs.together(sheet, f.k, gamma)
    if not inputs.together(sheet, f.qa, Df, *((f.k,) if corrected else ())):
        return
    sheet.calc(f.GROSS)
    if corrected:
        sheet.apply("footing_datum")
        stepped_pads.correct_for_depth(sheet)
    else:
        sheet.put(f.qd, sheet[f.qa])
        sheet.note(tr("No depth coefficient k was given, so q_a is used as it stands: q_d = {qd}."))
    sheet.check(Check(tr("Bearing pressure"), Compare(f.q_gross, "≤", f.qd), tr("Enlarge the base.")))


def _check_tension(sheet: Sheet, name: str, stress: Var, advice: str) -> None:
    sheet.check(Check(name, Compare(stress, "≤", f.sigma_c), advice), "footing_tension")


def _step_edges(sheet: Sheet) -> None:
    sheet.heading(tr("The same at the edge of each upper step"))
    sheet.note(tr("Each upper step acts as a wider column, on the depth that is left below it."))
    edges = stepped_pads.step_edges(sheet)
    shown = f.b1, f.b2, v.d, f.sigma, f.As1, f.As2
    rows = [[Value(paper[var], var.dimension) for var in shown] for paper in edges]
    sheet.table(tr("From the top step down"), [sheet.local(var).label for var in shown], rows)
    sheet.put(sigma_step, max(paper[f.sigma] for paper in edges))
    _check_tension(sheet, tr("Punching at a step"), sigma_step, tr("Use fewer steps, or deepen the footing."))
    steel = {var: max(paper[var] for paper in (sheet, *edges)) for var in (f.As1, f.As2)}
    if all(area == sheet[var] for var, area in steel.items()):
        sheet.note(tr("The column's faces need the most steel."))
        return
    for var, area in steel.items():
        sheet.put(var, area)
    sheet.note(tr("A step's edge needs more steel than the column's face. Use F_a1 = {As1} and F_a2 = {As2}."))


def _one_way(sheet: Sheet) -> None:
    sheet.heading(tr("Shear across the lowest step"))
    sheet.work(LOWEST, f.LONGER_TREAD)
    within, beyond = (
        tr("the section for shear is within the step."),
        tr("the section is past the edge, so has no shear."),
    )
    if sheet.decide(Compare(pads.overhang, ">", d_low), within, beyond):
        sheet.work(*EDGE)
    else:
        sheet.put(sigma_edge, 0.0)
    _check_tension(sheet, tr("One-way shear"), sigma_edge, tr("Use fewer steps, or deepen the footing."))


def _straight_cuts(sheet: Sheet, faces: tuple[dict[Var, Var], ...]) -> None:
    sheet.heading(tr("What statics says of this steel"))
    sheet.note(tr("A straight cut carries more moment than the trapezoid. This comparison is ours, not the book's."))
    sheet.calc(DEEPEST)
    for face in faces:
        sheet.work(*(each.using(face) for each in COMPRESSED))
        advice = tr("The lever arm is shorter than was assumed, so the steel is too little. Deepen the footing.")
        if sheet.check(Check(tr("Lever arm"), Compare(v.a, "≤", a_max), advice, quiet=True)):
            sheet.work(*(each.using(face) for each in CUT))
    if len(faces) == 1 and K_cut1 in sheet:
        sheet.put(K_cut2, sheet[K_cut1])


def _figure(sheet: Sheet) -> BaseFigure:
    """The section runs parallel to b_2, through the trapezoid of face 1."""
    count, rise, half = round(sheet[f.n]), sheet[f.rise], sheet[f.B] / 2
    steps = [stepped_pads.sides(sheet, level) for level in range(count, 0, -1)]
    x, y, pressure = sheet[f.b2] / 2, sheet[f.b1] / 2, sheet[f.q]
    side = labelled(sheet, f.B)
    return BaseFigure(
        outlines=tuple(rectangle(along, across) for across, along in steps),
        columns=(Column(0, 0, 2 * x, 2 * y, labelled(sheet, f.N)[0]),),
        blocks=tuple(Block(-along / 2, along / 2, (i + 1) * rise, i * rise) for i, (_, along) in enumerate(steps)),
        pressures=(((-half, pressure), (half, pressure)),),
        along=((-half, half, side[0]),),
        across=side,
        depth=labelled(sheet, v.h)[0],
        marks=(((x, y), (half, half), (half, -half), (x, -y), (x, y)),),
        bars=((-0.96 * half, 0.96 * half, sheet[v.h] - sheet[v.d]),),
        legend=tr("Dashed: the trapezoid of face 1"),
        caption=tr("The net pressure, from the column alone"),
    )
