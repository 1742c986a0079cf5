"""An interior panel of a raft of even thickness, as a flat slab upside down."""

from dataclasses import replace

from rcteach.calc import Formula, Sheet, Value, Var, as_written
from rcteach.calc.formula import SAME
from rcteach.calc.units import AREA, FORCE, MOMENT, SPAN
from rcteach.codes import EDITIONS
from rcteach.codes.bases import PROVISIONS
from rcteach.codes.flat_slabs import Mc_int, Mc_pos, b_column, b_middle
from rcteach.language import tr
from rcteach.mechanics import base_pressure as g
from rcteach.mechanics import flat_slabs as f
from rcteach.mechanics import punching as p
from rcteach.mechanics import symbols as v
from rcteach.mechanics.flexure import As_req
from rcteach.mechanics.rafts import wc
from rcteach.members import calculator
from rcteach.members.common import base_design as design
from rcteach.members.common import bases, inputs, punching, rafts
from rcteach.members.common import flat_slabs as slab
from rcteach.members.common.base_design import PD, PL, Cut, Pu, qu
from rcteach.members.common.figures import Labelled

Mc_bot = Var("Mc_bot", MOMENT, tr("column strip's moment at the columns"), "M_c,bot")
Mc_top = Var("Mc_top", MOMENT, tr("column strip's moment in the span"), "M_c,top")
Mm_bot = Var("Mm_bot", MOMENT, tr("middle strip's moment on the column line"), "M_m,bot")
Mm_top = Var("Mm_top", MOMENT, tr("middle strip's moment in the span"), "M_m,top")
Ac_bot = Var("Ac_bot", AREA, tr("column strip's bottom steel"), "A_c,bot")
Ac_top = Var("Ac_top", AREA, tr("column strip's top steel"), "A_c,top")
Am_bot = Var("Am_bot", AREA, tr("middle strip's bottom steel"), "A_m,bot")
Am_top = Var("Am_top", AREA, tr("middle strip's top steel"), "A_m,top")
A_bot = Var("A_bot", AREA, tr("bottom steel across the panel"))
V_wide = Var("V_wide", FORCE, tr("shear across the panel, at d from the columns"), "V_u,1")
V_punch = Var("V_punch", FORCE, tr("punching force"), "V_u,2")

_TURNED_OVER = {f.qu: qu, f.M_int: rafts.M_col, f.M_pos: rafts.M_span, p.Vu: V_punch}
_TURNED_OVER |= {Mc_int: Mc_bot, Mc_pos: Mc_top, slab.Mm_int: Mm_bot, slab.Mm_pos: Mm_top}
_SERVICE = PD.written("P", tr("service load"))
_FLOOR = EDITIONS["aci318-14"].provisions
_RULES = (*_FLOOR["interior_span"], *_FLOOR["strip_widths"], *_FLOOR["strip_shares"], *slab.MIDDLE_STRIP)
_STRIPS = (
    (tr("Column strip, bottom"), b_column, Mc_bot, Ac_bot),
    (tr("Column strip, top"), b_column, Mc_top, Ac_top),
    (tr("Middle strip, bottom"), b_middle, Mm_bot, Am_bot),
    (tr("Middle strip, top"), b_middle, Mm_top, Am_top),
)

with as_written():
    GROSS = Formula(g.q_max, (PD + PL) / (f.l1 * f.l2) + wc * v.h, tr("Pressure in service, with the raft's weight"))
    NET = Formula(qu, Pu / (f.l1 * f.l2), tr("Pressure that bends the raft"))
    BOTTOM_STEEL = Formula(A_bot, Ac_bot + Am_bot)
    WIDE_SHEAR = Formula(V_wide, qu * f.l2 * (f.ln / 2 - v.d))


@calculator(
    tr("Flat-slab raft"),
    inputs=(
        *(slab.L1, slab.L2, punching.C1, punching.C2, bases.load(PD), bases.load(PL, "0")),
        *(inputs.h, inputs.d, rafts.WEIGHT, bases.ALLOWABLE, *design.INPUTS),
    ),
    results=(
        *(g.q_max, qu, f.M0, rafts.M_col, rafts.M_span, *(var for _, _, *pair in _STRIPS for var in pair)),
        *(V_wide, V_punch, design.v_punch, punching.phiVc),
    ),
    needs=PROVISIONS,
    code="cp114",
)
def raft_flat(sheet: Sheet) -> None:
    """The bars along l1, and the shear, in an interior panel. Every column carries PD and PL, and no moment.

    Swap l1 with l2, and c1 with c2, for the bars the other way. d is the mean of the two layers.
    """
    _require_panel(sheet)
    design.begin(sheet, V_wide, V_punch)
    sheet.heading(tr("The pressure"))
    sheet.calc(GROSS)
    sheet.check(bases.BEARING)
    design.design_load(sheet, Pu, {"D": PD, "L": PL})
    sheet.calc(NET)
    sheet.heading(tr("The panel's moments"))
    sheet.work(f.CLEAR_SPAN, f.STATIC_MOMENT.using(_TURNED_OVER))
    sheet.note(tr("Under every code, the shares here are those of ACI 318's direct design method. They are empirical."))
    sheet.work(*(rule.using(_TURNED_OVER) for rule in _RULES))
    _steel(sheet)
    sheet.heading(tr("Shear across the panel"))
    sheet.work(BOTTOM_STEEL, WIDE_SHEAR)
    design.plain_shear(sheet, Cut(tr("Panel"), b=f.l2, As=A_bot), V_wide)
    sheet.heading(tr("Punching"))
    punching.perimeter(sheet)
    sheet.calc(slab.SHEAR["interior"].using(_TURNED_OVER))
    design.punching(sheet, V_punch)
    _draw(sheet)


def _require_panel(sheet: Sheet) -> None:
    inputs.in_order(sheet, v.d, v.h)
    short, long = sorted((sheet[f.l1], sheet[f.l2]))
    if long > 2 * short * (1 + SAME):
        sheet.refuse(tr("These shares need a panel at most twice as long as wide, not {l1} by {l2}. Use raft-strip."))
    for side, span in ((p.c1, f.l1), (p.c2, f.l2)):
        slab.require_slab(sheet, side, span, 0.35)
        if sheet[side] + 2 * sheet[v.d] >= sheet[span]:
            sheet.refuse(tr("d = {d} is half of the clear span or more, so this is a block, not a slab. Reduce d."))


def _steel(sheet: Sheet) -> None:
    """The first strip has the greatest moment on the least width, so its check covers the others."""
    sheet.heading(tr("Steel in the column strip, at the bottom"))
    rows: list[tuple[str | Value, ...]] = []
    for name, width, moment, area in _STRIPS:
        page = sheet.scratch() if rows else sheet
        design.steel(page, Cut(tr("Column strip"), b=width, As=area), moment)
        sheet.put(area, page[area])
        areas = Value(page[As_req], AREA), Value(page[area], AREA)
        rows.append((name, Value(sheet[width], SPAN), Value(sheet[moment], MOMENT), *areas))
    sheet.table(
        tr("All four, in the same way"),
        (tr("Bars"), tr("Width"), tr("Moment"), tr("For strength"), tr("To provide")),
        rows,
    )


def _draw(sheet: Sheet) -> None:
    l1, l2, load = sheet[f.l1], sheet[f.l2], Labelled(_SERVICE, sheet[PD] + sheet[PL])
    places = g.rectangle(l1, l2)
    sheet.figure = replace(
        rafts.two_bays(sheet, f.l1, 2 * l2, f.l2, qu, sheet[v.h] / 5),
        columns=tuple(bases.Column(*place, sheet[p.c1], sheet[p.c2], load) for place in places),
        beams=tuple(g.rectangle(2 * l1, sheet[b_column], 0, y) for y in (-l2 / 2, l2 / 2)),
        marks=tuple(g.closed(g.rectangle(sheet[p.b1], sheet[p.b2], *place)) for place in places),
        legend=tr("Shaded: column strips. Dashed: punching."),
    )
