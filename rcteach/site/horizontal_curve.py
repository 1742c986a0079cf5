"""A circular curve between two straights, and the table for setting it out."""

from rcteach.calc import Formula, Sheet, Var, as_written
from rcteach.calc.stations import STATION
from rcteach.calc.units import DISTANCE, SURVEY_ANGLE
from rcteach.language import tr
from rcteach.mechanics import curves
from rcteach.mechanics.curves import Bend, C, E, L, M, R, T, delta
from rcteach.members.common import roads
from rcteach.members.common.figures import labelled
from rcteach.members.common.inputs import need
from rcteach.members.common.roads import PI, interval
from rcteach.members.common.surveys import survey

PC = Var("PC", STATION, tr("station where the curve begins"))
PT = Var("PT", STATION, tr("station where the curve ends"))
peg_1 = Var("peg_1", STATION, tr("station of the first peg"), "S_1")
arc_1 = Var("arc_1", DISTANCE, tr("arc to the first peg"), "l_1")
deflection_1 = Var("deflection_1", SURVEY_ANGLE, tr("deflection to the first peg"), "δ_1")
chord_1 = Var("chord_1", DISTANCE, tr("chord to the first peg"), "c_1")

with as_written():
    STATIONS = Formula(PC, PI - T), Formula(PT, PC + L)
    FIRST_ARC = Formula(arc_1, peg_1 - PC)
_FIRST = {curves.arc: arc_1, curves.deflection: deflection_1, curves.chord: chord_1}
FIRST_PEG = FIRST_ARC, curves.DEFLECTION.using(_FIRST), curves.CHORD.using(_FIRST)


@survey(
    tr("Circular curve"),
    inputs=(roads.RADIUS, roads.TURN, roads.CORNER, roads.INTERVAL),
    results=(T, L, E, M, C, PC, PT, deflection_1, chord_1),
)
def horizontal_curve(sheet: Sheet) -> None:
    """The elements of a circular curve. With PI, its stations; with interval too, a table of up to 200 pegs.

    delta is the change of direction, not the angle between the straights. Stations are measured along the arc.
    """
    sheet.heading(tr("The elements"))
    sheet.work(curves.TANGENT, curves.LENGTH, curves.EXTERNAL, curves.MIDDLE_ORDINATE, curves.LONG_CHORD)
    if PI in sheet:
        sheet.heading(tr("The stations"))
        sheet.work(*STATIONS)
    pegs: tuple[float, ...] = ()
    if interval in sheet:
        need(sheet, tr("the pegs go at round stations"), PI)
        roads.limit_pegs(sheet)
        sheet.heading(tr("Setting out"))
        sheet.put(peg_1, roads.pegs(sheet, sheet[PC], sheet[PT])[1])
        sheet.note(tr("The first peg after the PC is at S_1 = {peg_1}."))
        sheet.work(*FIRST_PEG)
        pegs = tuple(station - sheet[PC] for station in roads.circle_table(sheet, PC, PT)[1:-1])
        sheet.note(tr("As a check, the last deflection is half of Δ = {delta}, and the chord to the PT is C = {C}."))
    points = tuple((var.label, along, sheet.numbers.get(var.name)) for var, along in ((PC, 0), (PT, sheet[L])))
    given, found = labelled(sheet, R, delta), labelled(sheet, T, L, E, M)
    bend = Bend(sheet[R], sheet[delta])
    sheet.figure = roads.BendFigure(bend, sheet[T], points, sheet.numbers.get(PI.name), pegs, given, found)
