"""The load on each upright pile under a rigid cap, for any layout."""

import itertools
import math

from rcteach.calc import Formula, Input, Sheet, Value, Var, as_written
from rcteach.calc.inputs import Several
from rcteach.calc.units import FORCE, MOMENT, SPAN
from rcteach.language import tr
from rcteach.mechanics import pile_groups as g
from rcteach.mechanics.base_pressure import P
from rcteach.members import calculator
from rcteach.members.common import bases, piles

x = Var("x", SPAN, tr("x of each pile"))
y = Var("y", SPAN, tr("y of each pile"))
xP = Var("xP", SPAN, tr("x of the load"), "x_P")
yP = Var("yP", SPAN, tr("y of the load"), "y_P")
xc = Var("xc", SPAN, tr("x of the piles' centroid"), "x_c")
yc = Var("yc", SPAN, tr("y of the piles' centroid"), "y_c")
Q_mean = Var("Q_mean", FORCE, tr("mean pile load"))

with as_written():
    AT_THE_CENTROID = (
        Formula(Q_mean, P / g.N),
        Formula(g.My_c, g.My + P * (xP - xc)),
        Formula(g.Mx_c, g.Mx + P * (yP - yc)),
    )


@calculator(
    tr("Loads on the piles of a group"),
    inputs=(
        *(Several(var, "-200 m", "200 m", most=piles.MOST) for var in (x, y)),
        *(bases.load(P), Input(xP, "-200 m", "200 m"), Input(yP, "-200 m", "200 m")),
        *(Input(var, "-1e7 kN*m", "1e7 kN*m", default="0 kN*m") for var in (g.Mx, g.My)),
        *piles.LIMITS,
    ),
    results=(xc, yc, g.Sxx, g.Syy, g.Sxy, g.kx, g.ky, piles.Q_max, piles.Q_min, *piles.LOADS),
)
def pile_loads(sheet: Sheet) -> None:
    """Equal, upright, pin-ended piles at (x, y), under a load P at (xP, yP) and two moments. Any origin will do.

    P includes the cap's weight. A pile is taken to be as stiff in tension as in compression; a pull is negative.
    """
    xs, ys = sheet.givens["x"].numbers, sheet.givens["y"].numbers
    if len(xs) != len(ys) or len(xs) < 2:
        sheet.refuse(
            tr(
                "Give an x and a y for each of two or more piles. There are {xs} of x and {ys} of y.",
                xs=len(xs),
                ys=len(ys),
            )
        )
    centres = tuple(zip(xs, ys, strict=True))
    for (first, here), (second, there) in itertools.combinations(enumerate(centres, 1), 2):
        if math.dist(here, there) < 50:
            sheet.refuse(
                tr(
                    "Piles {first} and {second} are in the same place. Check x and y, and their unit.",
                    first=first,
                    second=second,
                )
            )
    sheet.heading(tr("The layout"))
    for var, number in ((g.N, len(xs)), (xc, g.total(xs) / len(xs)), (yc, g.total(ys) / len(ys))):
        sheet.put(var, number)
    arms = [(g.total((each, -sheet[xc])), g.total((other, -sheet[yc]))) for each, other in centres]
    for var, i, j in ((g.Sxx, 0, 0), (g.Syy, 1, 1), (g.Sxy, 0, 1)):
        sheet.put(var, g.total(arm[i] * arm[j] for arm in arms))
    sheet.note(tr("The {N} piles have their centroid at x_c = {xc}, y_c = {yc}. Measure x and y from there."))
    sheet.note(tr("The sums of x², y² and x·y are S_xx = {Sxx}, S_yy = {Syy} and S_xy = {Sxy}."))
    sheet.heading(tr("The load, moved to the centroid"))
    sheet.work(*AT_THE_CENTROID)
    sheet.heading(tr("The tilt of the cap"))
    _tilt(sheet, max(arms, key=lambda arm: math.hypot(*arm)))
    terms = [(sheet[Q_mean], sheet[g.kx] * along, sheet[g.ky] * across) for along, across in arms]
    loads = tuple(map(g.total, terms))
    rows: list[list[str | Value]] = [
        [str(n), *(Value(each, SPAN) for each in arm), *map(piles.force, (*term[1:], load))]
        for n, (arm, term, load) in enumerate(zip(arms, terms, loads, strict=True), 1)
    ]
    sheet.table(
        tr("Each pile carries Q_mean + k_x·x + k_y·y"), (tr("Pile"), "x", "y", "k_x·x", "k_y·y", tr("Load")), rows
    )
    piles.check_loads(sheet, loads)
    resultant = sheet[xP] + sheet[g.My] / sheet[P], sheet[yP] + sheet[g.Mx] / sheet[P]
    sheet.figure = piles.PileLoadsFigure(centres, loads, (sheet[xP], sheet[yP]), (sheet[xc], sheet[yc]), resultant)


def _tilt(sheet: Sheet, farthest: tuple[float, float]) -> None:
    """k_x and k_y. Piles count as one row if they stray from it by less than a thousandth of their spread along it."""
    if sheet[g.Sxx] * sheet[g.Syy] - sheet[g.Sxy] ** 2 > 1e-6 * (sheet[g.Sxx] + sheet[g.Syy]) ** 2:
        sheet.work(*g.TILT)
        return
    reach = math.hypot(*farthest)
    across = abs(sheet[g.Mx_c] * farthest[0] - sheet[g.My_c] * farthest[1]) / reach
    if across > 1e-4 * sheet[P] * reach:
        sheet.refuse(
            tr(
                "This layout is a mechanism. The piles are in one row, and a moment of {moment} acts across"
                " it, so the cap would roll over. Add a pile off the row, or put the resultant on it."
            ),
            moment=Value(across, MOMENT),
        )
    sheet.note(tr("The piles are in one row. They carry this load, but could carry no moment across the row."))
    sheet.work(*g.TILT_OF_A_ROW)
