"""The soil pressure under a rectangular base that carries a load and two moments."""

from dataclasses import replace

from rcteach.calc import Compare, Formula, Input, Sheet, Value, Var, as_written
from rcteach.calc.units import FORCE, MOMENT, PERCENT, PLAN_AREA
from rcteach.language import tr, tr_in
from rcteach.mechanics import base_pressure as g
from rcteach.mechanics import symbols as v
from rcteach.mechanics import two_moments as t
from rcteach.members import calculator
from rcteach.members.common import bases, inputs
from rcteach.members.common import two_moments as base
from rcteach.members.common.inputs import optional

A_c = Var("A_c", PLAN_AREA, tr("area in contact"))
bearing = Var("bearing", PERCENT, tr("share of the base in contact"), "η")

_WEIGHT_INCLUDED = Formula(t.N, g.P, tr("The load includes the base's weight"))
with as_written():
    _BEARING = Formula(bearing, A_c / (g.B * g.L))


@calculator(
    tr("Soil pressure under a load and two moments"),
    inputs=(
        *(*base.PLAN, bases.load(g.P)),
        *map(optional, (*base.MOMENTS, inputs.moment(v.M, "0"), Input(t.theta, "0 deg", "90 deg"))),
        *map(optional, (base.WEIGHT, bases.ALLOWABLE)),
    ),
    results=(t.N, t.ex, t.ey, t.kern, g.q_max, g.q_min, bearing, t.Mx, t.My, t.sx, t.sy),
)
def base_pressure(sheet: Sheet) -> None:
    """A rigid base on soil that cannot pull. The load P is at its centre, and the moments are at its underside.

    Give Mx, which moves the resultant along L, and My, which moves it along B. Or give one moment M, and the direction
    theta in which it moves the resultant. Give q_w unless P already includes the weight of the base and its fill.
    """
    inputs.together(sheet, t.Mx, t.My)
    inputs.together(sheet, v.M, t.theta)
    sheet.heading(tr("The resultant"))
    if inputs.one_of(sheet, t.Mx, v.M) is v.M:
        sheet.work(*t.COMPONENTS)
    sheet.calc(t.WHOLE_LOAD if t.q_w in sheet else _WEIGHT_INCLUDED)
    sheet.work(*t.ECCENTRICITIES)
    at = sheet[t.ex], sheet[t.ey]
    plane = base.pressure(sheet, sheet[t.N], at)
    sheet.calc(t.KERN_SHARE)
    sheet.heading(tr("The pressure"))
    inside = tr("the resultant is in the kern, so the whole base bears.")
    if sheet.decide(Compare(t.kern, "≤", 1), inside, tr("part of the base lifts, since soil cannot pull.")):
        sheet.put(t.kern, min(sheet[t.kern], 1.0))
        sheet.work(*t.CORNERS)
        sheet.put(bearing, 1.0)
    else:
        _lifting(sheet, plane)
        sheet.put(g.q_min, 0.0)
        sheet.put(A_c, g.area_moments(g.pressed(base.outline(sheet), plane))[0])
        sheet.calc(_BEARING)
    if g.qa in sheet:
        sheet.check(bases.BEARING)
    length, width = sheet[g.L], sheet[g.B]
    post = min(length, width) / 12
    sheet.figure = replace(
        base.figure(sheet, plane, g.P, (post, post), length / 6),
        marks=(g.kern_boundary(length, width),),
        resultant=at,
        legend=tr("Dashed: kern. Dot: resultant. Blue: lifted."),
    )


def _lifting(sheet: Sheet, plane: g.Plane) -> None:
    _, along_B, _, along_L = (plane.at(corner) <= 0 for corner in base.outline(sheet))
    if along_L and along_B:
        sheet.note(tr("Three corners lift. The contact is a triangle, and the pressure a pyramid."))
        sheet.work(*t.PYRAMID)
    elif along_L or along_B:
        level = sheet[t.ey if along_L else t.ex] < 1e-9
        if level:
            sheet.note(tr("Two corners lift. The contact is a rectangle, and the pressure a wedge."))
        else:
            sheet.note(tr("Two corners lift. The contact is a trapezoid."))
        sheet.work(*(each if along_L else each.using(t.TURNED) for each in (t.WEDGE if level else t.TRAPEZOID)))
    else:
        _one_corner(sheet, plane)


def _one_corner(sheet: Sheet, plane: g.Plane) -> None:
    length, width = sheet[g.L], sheet[g.B]
    peak = plane.at((length / 2, width / 2))
    sx, sy = peak / plane.along, peak / plane.across
    for var, number in ((g.q_max, peak), (t.sx, sx), (t.sy, sy)):
        sheet.put(var, number)
    sheet.note(
        tr(
            "One corner lifts, and no simple formula fits. Repeated trials give q_max = {q_max}, falling to"
            " zero at s_x = {sx} and s_y = {sy} from that heaviest corner. The pressure is a pyramid, of "
            "volume q_max·s_x·s_y/6, less the two tips that lie off the base."
        )
    )
    solids = {}
    for name, sign, x, y in (
        (tr("Pyramid"), 1, 0, 0),
        (tr("Tip beyond L"), -1, length, 0),
        (tr("Tip beyond B"), -1, 0, width),
    ):
        size = 1 - x / sx - y / sy
        force = sign * peak * sx * sy * size**3 / 6
        solids[name] = force, force * (length / 2 - x - size * sx / 4), force * (width / 2 - y - size * sy / 4)
    force, about_x, about_y = (sum(column) for column in zip(*solids.values(), strict=True))
    solids |= {tr("Sum"): (force, about_x, about_y), tr_in("force", "Applied"): (sheet[t.N], sheet[t.Mx], sheet[t.My])}
    rows: list[list[str | Value]] = [[name, *map(Value, row, (FORCE, MOMENT, MOMENT))] for name, row in solids.items()]
    sheet.table(tr("Check of equilibrium"), ("", tr("Force"), tr("Moment along L"), tr("Moment along B")), rows)
