"""A rectangular or inverted-T beam under a row of equally spaced columns."""

from sympy import Max, Min

from rcteach.calc import Check, Compare, Formula, Input, Sheet, Value, Var, as_written
from rcteach.calc.inputs import choice
from rcteach.calc.units import FORCE, LENGTH, NUMBER
from rcteach.codes.bases import PROVISIONS
from rcteach.codes.shear import s
from rcteach.language import tr
from rcteach.mechanics import strip_footings as f
from rcteach.mechanics import symbols as v
from rcteach.mechanics.base_pressure import B, L, rectangle
from rcteach.mechanics.ground_beam import GroundBeam, Load, Spread
from rcteach.members import calculator
from rcteach.members.common import base_design, bases, inputs, shear, strips
from rcteach.members.common.base_design import PD, PL, Pu
from rcteach.members.common.bases import BaseFigure, Block, Column
from rcteach.members.common.figures import Labelled, labelled

columns = Var("columns", NUMBER, tr("number of columns"), "N")
end_share = Var("end_share", NUMBER, tr("end column's load over an inner column's"), "r")
side = Var("side", LENGTH, tr("side of each square column"), "c")
df = Var("df", LENGTH, tr("effective depth of the flange"), "d_f")
shares = Var("shares", NUMBER, tr("whole load, counted in inner columns"), "N_e")
b_most = Var("b_most", LENGTH, tr("widest web that cannot be punched"), "b_max")
R_end = Var("R_end", FORCE, tr("end reaction of the continuous beam"))
M_flange = v.Mu.sub("f", tr("moment in the flange"))
V_flange = f.Vu.sub("f", tr("shear in the flange"))
As_flange = v.As.sub("f", tr("steel across the flange"))
_REACTION = Var("reaction", FORCE, tr("reaction"), "R")
_TOO_WIDE = tr("So wide a beam also bends across, and may be punched. That is not checked: use a web and a flange.")

with as_written():
    _PLAN = Formula(L, (columns - 1) * f.span + 2 * f.overhang), Formula(shares, columns - 2 + 2 * end_share)
    _WIDTH = Formula(f.B_req, shares * (PD + PL) / (f.qe * L))
    _UPWARD = Formula(f.wu, shares * Pu / L), f.PRESSURE_UNDER
    _WIDEST = Formula(b_most, side + v.d)
    _FLANGE_WIDTH = Formula(
        v.bf, Max(v.bw, Min(B, f.span / 4, v.bw + 12 * v.hf)), tr("Width of flange counted, by our own cautious rule")
    )


@calculator(
    tr("Strip footing under a row of columns"),
    inputs=(
        *(Input(columns, "3", "12", whole=True, usual=("3", "8")), strips.SPACING, strips.OVERHANG, inputs.size(side)),
        *(bases.load(PD), bases.load(PL, "0"), Input(end_share, "0.05", "3", usual=("0.4", "1.2")), strips.EFFECTIVE),
        choice("analysis", tr("how the moments are found"), "statics", "continuous"),
        *(strips.WIDTH, inputs.h, inputs.d, *map(inputs.optional, (inputs.bw, inputs.hf, inputs.size(df)))),
        *(
            Input(v.b.written("b", tr("length of flange that is designed")), "100 mm", "10 m", optional=True),
            shear.LEGS,
        ),
        *base_design.INPUTS,
    ),
    results=(L, *strips.RESULTS, f.wu, f.qu, R_end, s, v.bf, M_flange, V_flange, As_flange),
    needs=PROVISIONS,
)
def footing_strip(sheet: Sheet) -> None:
    """A beam on an even soil pressure. PD and PL are an inner column's loads; each end column has end_share of them.

    `statics` takes the loads as given, and lets the columns settle as they will. `continuous` holds the columns in
    line, and so replaces their loads by a continuous beam's reactions. Moments are taken at the columns' centres.
    For an inverted T give bw, hf, df and b: the flange's results are for a length b of it. qe is the pressure left
    for the columns once the footing and the soil on it are carried. Av is all the legs of one link.
    """
    inputs.in_order(sheet, v.d, v.h)
    inputs.in_order(sheet, side, f.span)
    if sheet[f.overhang] < sheet[side] / 2 * (1 - 1e-9):
        sheet.refuse(
            tr("overhang = {overhang} is measured to the column's centre. Make it at least half of side = {side}.")
        )
    flanged = inputs.together(sheet, v.bw, v.hf, df, v.b)
    inputs.in_order(sheet, df, v.hf)
    inputs.in_order(sheet, v.hf, v.d)
    web = v.bw if flanged else B
    sheet.heading(tr("Width, from the service loads"))
    sheet.work(*_PLAN)
    strips.settle_width(sheet, _WIDTH, v.bw if flanged and sheet[v.bw] > sheet[side] else side)
    if sheet[web] > sheet[side] + sheet[v.d]:
        sheet.calc(_WIDEST)
        sheet.check(Check(tr("Width of the beam"), Compare(web, "≤", b_most), _TOO_WIDE, quiet=True))
    base_design.begin(sheet, *strips.FACTORED, M_flange, V_flange)
    beam = _analyse(sheet)
    if flanged:
        sheet.calc(_FLANGE_WIDTH)
    strips.main_steel(sheet, web, (v.bf, v.hf) if flanged else None)
    sheet.heading(tr("Links"))
    base_design.links(sheet, base_design.Cut(tr("Beam"), b=web, beam=True), f.Vu)
    if flanged:
        _flange(sheet)
    sheet.figure = _figure(sheet, beam)


def _analyse(sheet: Sheet) -> GroundBeam:
    sheet.heading(tr("Along the beam, as far as its middle"))
    base_design.design_load(sheet, Pu, {"D": PD, "L": PL})
    sheet.work(*_UPWARD)
    count, length, upward = round(sheet[columns]), sheet[L], sheet[f.wu]
    given = [sheet[Pu] * (sheet[end_share] if i in (0, count - 1) else 1) for i in range(count)]
    reactions = f.level_reactions(count, sheet[f.span], sheet[f.overhang], upward)
    sheet.put(R_end, reactions[0])
    sheet.table(
        tr("The two analyses agree only if these forces do"),
        (tr("Column"), tr("Its load"), tr("Reaction of a continuous beam")),
        [(str(i + 1), Value(given[i], FORCE), Value(reactions[i], FORCE)) for i in range((count + 1) // 2)],
    )
    statics = sheet.givens["analysis"] == "statics"
    if not statics and min(reactions) < 0:
        sheet.refuse(tr("To stay in line, a column would have to pull the beam up. Shorten overhang, or use statics."))
    sheet.note(tr("Use the loads, and statics.") if statics else tr("Use the reactions in place of the loads."))
    loads = (
        Load(sheet[f.overhang] + i * sheet[f.span], each) for i, each in enumerate(given if statics else reactions)
    )
    beam = GroundBeam(length, tuple(loads), (Spread(0, length, (upward, upward)),))
    strips.tabulate(sheet, beam, strips.shear_sections(beam, [sheet[side]] * count, sheet[v.d]), length / 2)
    return beam


def _flange(sheet: Sheet) -> None:
    sheet.heading(tr("The flange, as a cantilever from the web"))
    sheet.work(
        f.PROJECTION.using({f.t: v.bw}),
        f.CANTILEVER_MOMENT.using({v.Mu: M_flange}),
        f.CANTILEVER_SHEAR.using({f.Vu: V_flange, f.t: v.bw, v.d: df}),
    )
    cut = base_design.Cut(tr("Flange"), d=df, h=v.hf, As=As_flange)
    base_design.steel(sheet, cut, M_flange)
    base_design.plain_shear(sheet, cut, V_flange)


def _figure(sheet: Sheet, beam: GroundBeam) -> BaseFigure:
    length, last, flanged = beam.length, beam.loads[-1].x, v.hf in sheet
    symbol = sheet.local(Pu) if sheet.givens["analysis"] == "statics" else _REACTION
    first, second, named = beam.loads[0].x, beam.loads[1].x, (0, len(beam.loads) // 2)
    shear_diagram, moment_diagram = beam.diagrams(48)
    return BaseFigure(
        outlines=(rectangle(length, sheet[B], length / 2),),
        columns=tuple(
            Column(x, 0, sheet[side], sheet[side], Labelled(symbol, force) if i in named else None)
            for i, (x, force, _) in enumerate(beam.loads)
        ),
        blocks=(Block(0, length, sheet[v.h]), *([Block(0, length, sheet[v.hf])] if flanged else [])),
        pressures=(((0, sheet[f.qu]), (length, sheet[f.qu])),),
        along=((first, second, labelled(sheet, f.span)[0]), (last, length, labelled(sheet, f.overhang)[0])),
        across=labelled(sheet, B) if B.name in sheet.givens else (),
        depth=labelled(sheet, v.h)[0],
        beams=(rectangle(length, sheet[v.bw], length / 2),) if flanged else (),
        bars=strips.bars(sheet, length),
        shear=shear_diagram,
        moment=moment_diagram,
    )
