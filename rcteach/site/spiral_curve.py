"""A circular curve with a clothoid transition at each end, and the tables for setting it out."""

import math

import sympy

from rcteach.calc import Formula, Input, Sheet, Value, Var, as_written
from rcteach.calc.stations import STATION
from rcteach.calc.units import DISTANCE, SURVEY_ANGLE
from rcteach.language import tr, tr_in
from rcteach.mechanics import curves
from rcteach.mechanics.curves import A, Bend, Es, L, Lc, Ls, R, Ts, X, Y, delta, k, p, theta_s
from rcteach.members.common import roads
from rcteach.members.common.figures import labelled
from rcteach.members.common.inputs import need
from rcteach.members.common.roads import PI, interval
from rcteach.members.common.surveys import survey

TS = Var("TS", STATION, tr("station where the first spiral begins"))
SC = Var("SC", STATION, tr("station where the circle begins"))
CS = Var("CS", STATION, tr("station where the circle ends"))
ST = Var("ST", STATION, tr("station where the second spiral ends"))
deflection_s = Var("deflection_s", SURVEY_ANGLE, tr("deflection from the TS to the SC"), "δ_s")

with as_written():
    END_DEFLECTION = Formula(deflection_s, sympy.atan(Y / X))
    WHOLE_LENGTH = Formula(L, Lc + 2 * Ls)
    STATIONS = Formula(TS, PI - Ts), Formula(SC, TS + Ls), Formula(CS, SC + Lc), Formula(ST, CS + Ls)


def _refuse_a_long_spiral(sheet: Sheet) -> None:
    longest = sheet[R] * min(sheet[delta], math.pi / 2)
    if sheet[Ls] > longest * (1 + 1e-12):
        overlap = tr("The two spirals would turn through more than delta = {delta}.")
        why = (
            overlap if sheet[delta] <= math.pi / 2 else tr("A spiral that turns through more than 45° is not covered.")
        )
        text = tr("{why} Shorten Ls = {Ls} to {most} or less, or raise R.", why=why)
        sheet.refuse(text, most=Value(max(math.floor(longest) - 1, 0), DISTANCE))


def _spiral_table(sheet: Sheet, bend: Bend, first: Var, last: Var, instrument: Var) -> list[float]:
    stations, rows = roads.pegs(sheet, sheet[first], sheet[last]), list[list[str | Value]]()
    for name, station in zip(roads.peg_names(stations, first, last), stations, strict=True):
        along = abs(station - sheet[instrument])
        x, y = bend.offsets(along)
        lengths = (Value(length, DISTANCE) for length in (along, x, y))
        sight = Value(math.atan2(y, x), SURVEY_ANGLE), Value(math.hypot(x, y), DISTANCE)
        rows.append([name, Value(station, STATION), *lengths, *sight])
    chord = tr("chord from {label}", label=instrument.label)
    header = roads.POINT, roads.CHAINAGE, roads.ARC, "x", "y", roads.DEFLECTION, chord
    title = (
        tr("The first spiral, set out from the TS")
        if instrument is TS
        else tr("The second spiral, set out from the ST")
    )
    sheet.table(title, header, rows)
    return stations


def _set_out(sheet: Sheet, bend: Bend) -> list[float]:
    """The three tables. Returns the round stations."""
    stations = _spiral_table(sheet, bend, TS, SC, TS)[1:-1]
    if sheet[Lc] > 0.5:
        back = Value(sheet[theta_s] - sheet[deflection_s], SURVEY_ANGLE)
        sheet.note(tr("At the SC, the tangent makes θ_s − δ_s = {back} with the chord from the TS."), back=back)
        stations += roads.circle_table(sheet, SC, CS)[1:-1]
    return stations + _spiral_table(sheet, bend, CS, ST, ST)[1:-1]


@survey(
    tr("Circular curve with spirals"),
    inputs=(roads.RADIUS, roads.TURN, Input(Ls, "1 m", "1000 m"), roads.CORNER, roads.INTERVAL),
    results=(Ts, p, k, theta_s, Lc, L, Es, A, X, Y, deflection_s, TS, SC, CS, ST),
)
def spiral_curve(sheet: Sheet) -> None:
    """A circle between two equal clothoids, each turning through at most 45°.

    With PI, its stations; with interval too, tables of up to 200 pegs in all.
    """
    _refuse_a_long_spiral(sheet)
    sheet.heading(tr_in("road", "The spiral"))
    sheet.work(curves.PARAMETER, curves.SPIRAL_ANGLE, curves.SPIRAL_RADIANS, curves.SPIRAL_X, curves.SPIRAL_Y)
    sheet.calc(END_DEFLECTION)
    sheet.heading(tr("Fitting it between the straights"))
    sheet.work(curves.SHIFT, curves.SET_BACK, curves.SPIRAL_TANGENT, curves.SPIRAL_EXTERNAL)
    sheet.work(curves.ARC_BETWEEN, WHOLE_LENGTH)
    if PI in sheet:
        sheet.heading(tr("The stations"))
        sheet.work(*STATIONS)
    bend = Bend(sheet[R], sheet[delta], sheet[Ls])
    pegs: tuple[float, ...] = ()
    if interval in sheet:
        need(sheet, tr("the pegs go at round stations"), PI)
        roads.limit_pegs(sheet)
        sheet.heading(tr("Setting out"))
        pegs = tuple(station - sheet[TS] for station in _set_out(sheet, bend))
    places = (TS, 0), (SC, sheet[Ls]), (CS, sheet[Ls] + sheet[Lc]), (ST, sheet[L])
    points = tuple((var.label, along, sheet.numbers.get(var.name)) for var, along in places)
    given, found = labelled(sheet, R, delta, Ls), labelled(sheet, Ts, p, Lc, Es)
    sheet.figure = roads.BendFigure(bend, sheet[Ts], points, sheet.numbers.get(PI.name), pegs, given, found)
