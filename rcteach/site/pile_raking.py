"""Upright and raking piles under a rigid cap, loaded in one plane."""

import math
from typing import NamedTuple

from rcteach.calc import Formula, Input, Sheet, Value, Var, as_written
from rcteach.calc.inputs import Several, choice
from rcteach.calc.units import LINE_LOAD, MOMENT, NUMBER, PLAN_AREA, SPAN
from rcteach.language import english, tr, tr_in
from rcteach.mechanics import pile_groups as g
from rcteach.mechanics.base_pressure import P
from rcteach.members import calculator
from rcteach.members.common import piles
from rcteach.members.common.figures import labelled

MOST = 8
x = Var("x", SPAN, tr("place of each row's heads"))
rake = Var("rake", NUMBER, tr("each row's rake, positive with the toe towards +x"), "i")
count = Var("count", NUMBER, tr("piles in each row"), "n")
M = Var("M", MOMENT, tr("moment that presses the +x side down"))
M0 = Var("M0", MOMENT, tr("moment about the elastic centre"), "M_0")
Srr = Var("Srr", PLAN_AREA, tr("sum of k·r²"), "I")
turn = Var("turn", LINE_LOAD, tr("turn of the cap, times one pile's stiffness"), "ψ")

with as_written():
    PARALLEL = (
        Formula(g.x0, g.Sxc / g.Scc),
        Formula(g.z0, 0),
        Formula(g.u, g.H / (g.Sss + g.Scc)),
        Formula(g.w, P / (g.Sss + g.Scc)),
    )
    ABOUT_THE_CENTRE = Formula(M0, M - P * g.x0 - g.H * g.z0)
    TURN = Formula(turn, M0 / Srr)


class Row(NamedTuple):
    """`share` is one pile's stiffness beside an upright pile's, and `k` the whole row's."""

    x: float
    sin: float
    cos: float
    share: float
    k: float


@calculator(
    tr("Loads on raking piles"),
    inputs=(
        Several(x, "-100 m", "100 m", most=MOST),
        Several(rake, "-1", "1", usual=("-0.4", "0.4"), most=MOST),
        Several(count, "1", "100", whole=True, most=MOST),
        choice("lengths", tr("piles of equal length, or with their toes level"), "equal", "level"),
        *(Input(P, "0", "1e7 kN"), Input(g.H, "-1e7 kN", "1e7 kN"), Input(M, "-1e7 kN*m", "1e7 kN*m")),
        *piles.LIMITS,
    ),
    results=(g.x0, g.z0, M0, piles.Q_max, piles.Q_min, *piles.LOADS[:MOST]),
)
def pile_raking(sheet: Sheet) -> None:
    """The axial load on each pile of each row. The piles are pin-ended and of one section; a pull is negative.

    P, H and M act at x = 0, level with the piles' heads. A rake of 1 in 4 is 0.25. Q_1 is for one pile of row 1.
    """
    places, rakes, counts = (sheet.givens[var.name].numbers for var in (x, rake, count))
    if not len(places) == len(rakes) == len(counts):
        sheet.refuse(
            tr(
                "Give x, rake and count for every row. There are {places}, {rakes} and {counts} of them.",
                places=len(places),
                rakes=len(rakes),
                counts=len(counts),
            )
        )
    rows = []
    for place, slope, number in zip(places, rakes, counts, strict=True):
        cos = 1 / math.hypot(1, slope)
        share = cos if sheet.givens["lengths"] == "level" else 1.0
        rows.append(Row(place, slope * cos, cos, share, number * share))
    _sums(sheet, rows)
    sheet.heading(tr("The elastic centre, and its movement"))
    parallel = max(rakes) - min(rakes) < 1e-3
    if parallel:
        _parallel(sheet, rows[0])
    else:
        sheet.work(*g.ELASTIC_CENTRE, *g.SHIFT)
    arms = [g.total((row.x * row.cos, -sheet[g.x0] * row.cos, -sheet[g.z0] * row.sin)) for row in rows]
    _turn(sheet, rows, arms)
    terms = [
        (row.share * sheet[g.u] * row.sin, row.share * sheet[g.w] * row.cos, row.share * sheet[turn] * arm)
        for row, arm in zip(rows, arms, strict=True)
    ]
    loads = tuple(map(g.total, terms))
    lines: list[list[str | Value]] = [
        [str(n), Value(arm, SPAN), *map(piles.force, (*term, load))]
        for n, (arm, term, load) in enumerate(zip(arms, terms, loads, strict=True), 1)
    ]
    title = tr("One pile of a row carries (k/n)·(u·sinθ + w·cosθ + ψ·r)")
    sheet.table(title, (tr_in("pile", "Row"), "r", tr("From u"), tr("From w"), tr("From ψ"), tr("Load")), lines)
    piles.check_loads(sheet, loads)
    centre = None if parallel else (sheet[g.x0], sheet[g.z0])
    sheet.figure = piles.RakingFigure(tuple(zip(places, rakes, strict=True)), loads, labelled(sheet, P, g.H, M), centre)


def _sums(sheet: Sheet, rows: list[Row]) -> None:
    sheet.heading(tr("The layout"))
    sums = g.Sss, g.Ssc, g.Scc, g.Sxs, g.Sxc
    terms = [
        (k * sin**2, k * sin * cos, k * cos**2, k * at * sin * cos, k * at * cos**2) for at, sin, cos, _, k in rows
    ]
    for var, column in zip(sums, zip(*terms, strict=True), strict=True):
        sheet.put(var, g.total(column))
    lines: list[tuple[str | Value, ...]] = [
        (str(n), Value(row.k, NUMBER), *(Value(each, var.dimension) for each, var in zip(term, sums, strict=True)))
        for n, (row, term) in enumerate(zip(rows, terms, strict=True), 1)
    ]
    lines.append((tr("Sum"), "", *(sheet.known[var.name] for var in sums)))
    header = (
        tr_in("pile", "Row"),
        "k",
        *(f"{var.label}: {english(var.meaning).removeprefix('sum of ')}" for var in sums),
    )
    stiffness = (
        tr("n·cosθ, since a raking pile is longer")
        if sheet.givens["lengths"] == "level"
        else tr("its number of piles, n")
    )
    sheet.note(tr("A row's stiffness k is {stiffness}. Its rake is tanθ.", stiffness=stiffness))
    sheet.table(tr("The five sums"), header, lines)


def _parallel(sheet: Sheet, row: Row) -> None:
    across = abs(sheet[g.H] * row.cos - sheet[P] * row.sin)
    if across > 1e-4 * math.hypot(sheet[g.H], sheet[P]):
        sheet.refuse(
            tr(
                "This layout is a mechanism. The piles are all parallel, and {across} of the load acts "
                "across them, so the cap would sway. Give one row a different rake."
            ),
            across=piles.force(across),
        )
    sheet.note(tr("The piles are parallel. They carry this load, which lies along them, but could carry none across."))
    sheet.work(*PARALLEL)


def _turn(sheet: Sheet, rows: list[Row], arms: list[float]) -> None:
    """Piles count as meeting at the centre if each passes within a millimetre of it."""
    sheet.calc(ABOUT_THE_CENTRE)
    if max(map(abs, arms)) > 1:
        sheet.put(Srr, sum(row.k * arm**2 for row, arm in zip(rows, arms, strict=True)))
        sheet.note(tr("A row passes the centre at r = (x − x_0)·cosθ − z_0·sinθ. The sum of k·r² is I = {Srr}."))
        sheet.calc(TURN)
    elif abs(sheet[M0]) > math.hypot(sheet[g.H], sheet[P]):
        sheet.refuse(
            tr(
                "This layout is a mechanism. The piles' lines all pass through one point, and the load has "
                "a moment of {moment} about it, so the cap would turn. Add a row whose line misses that "
                "point, or change a rake."
            ),
            moment=Value(abs(sheet[M0]), MOMENT),
        )
    else:
        sheet.note(
            tr("The piles' lines meet at one point. They carry this load, which passes through it, but no moment.")
        )
        sheet.put(turn, 0.0)
