"""What one pile can carry, from the strength of the ground."""

from rcteach.calc import Input, Sheet
from rcteach.calc.inputs import choice
from rcteach.language import tr, tr_in
from rcteach.mechanics import piles as p
from rcteach.members import calculator
from rcteach.members.common import piles
from rcteach.members.common.figures import labelled
from rcteach.members.common.inputs import explained, optional

_SAND = (
    *(Input(p.gamma_eff, "2 kN/m^3", "25 kN/m^3"), Input(p.K, "0.1", "4"), Input(p.delta, "5", "45")),
    *(Input(p.Nq, "1", "400"), Input(p.z_c, "0.5 m", "150 m")),
)
_NEEDS = {"clay": (p.cu, p.cb, p.alpha), "sand": (p.gamma_eff, p.K, p.delta, p.Nq)}


@calculator(
    tr("Capacity of one pile"),
    inputs=(
        *(choice("soil", tr("kind of soil"), "clay", "sand"), piles.SHAPE, piles.D, piles.LENGTH, piles.SAFETY),
        *map(optional, (piles.CU, piles.CB, piles.ADHESION, piles.NC, *_SAND)),
    ),
    results=(p.Qs, p.Qb, p.Q_ult, p.Q_allow),
)
def pile_capacity(sheet: Sheet) -> None:
    """Shaft friction and end bearing of a straight pile in one soil. Clay needs cu, cb and alpha.

    Sand needs gamma_eff, K, delta and Nq; with z_c, the stress grows no further below that depth. The loads are net:
    the pile is taken to weigh as much as the soil that it replaces.
    """
    soil = sheet.givens["soil"]
    if missing := [explained(var) for var in _NEEDS[soil] if var not in sheet]:
        sheet.refuse(tr("For {soil}, also give {missing}.", soil=tr_in("choice", soil), missing=tr(", ").join(missing)))
    if sheet[p.Lp] < 4 * sheet[p.D]:
        sheet.refuse(tr("Lp = {Lp} is under four times D = {D}. Lengthen the pile, or design it as a shallow base."))
    sheet.heading(tr("One pile"))
    sheet.work(*p.SECTION[sheet.givens["shape"]])
    if soil == "clay":
        sheet.work(p.CLAY_SHAFT, p.CLAY_BASE)
        sheet.note(tr("For a deep base, N_c = 9 is customary. It is not taken from a code."))
    else:
        sheet.work(*(p.HELD_STRESS if p.z_c in sheet else p.GROWING_STRESS), p.SAND_SHAFT, p.SAND_BASE)
    sheet.work(p.ULTIMATE, p.ALLOWABLE)
    parts = {p.Qs: tr_in("pile", "Shaft"), p.Qb: tr_in("pile", "Base")}
    loads = piles.named_loads(sheet, parts | {p.Q_ult: tr("Ultimate"), p.Q_allow: tr("Allowable")})
    sheet.figure = piles.PileFigure(soil, labelled(sheet, p.Lp, p.D), sheet[p.Lp], loads)
