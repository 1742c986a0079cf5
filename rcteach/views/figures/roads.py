"""Illustrations for the lesson on highway curves."""

import math

from rcteach.language import tr, tr_in
from rcteach.mechanics.curves import Bend
from rcteach.views.canvas import GREY, PULL, PUSH, Canvas, Point
from rcteach.views.drawings.traverses import toward
from rcteach.views.figures import lesson_figure


def _arc(centre: Point, radius: float, start: float, end: float) -> list[Point]:
    return [toward(centre, start + (end - start) * n / 40, radius) for n in range(41)]


def _label(canvas: Canvas, *labels: tuple[float, float, str]) -> None:
    for x, y, text in labels:
        canvas.text(x, y, text)


@lesson_figure
def circular_curve_parts() -> Canvas:
    canvas = Canvas(650, 370, tr("A circular curve, with its tangents, its long chord and its centre"))
    centre, radius, half = (325, 345), 220, 42
    start, end = (toward(centre, side * half, radius) for side in (-1, 1))
    corner = toward(centre, 0, radius / math.cos(math.radians(half)))
    canvas.line(start, toward(corner, 90 - half, 62), colour=GREY, dashed=True)
    canvas.line(end, corner, centre, colour=GREY, dashed=True)
    canvas.line(start, centre, end, start, colour=GREY)
    canvas.line(toward(start, 90 - half, -70), start, width=2.5)
    canvas.arrow(end, toward(end, 90 + half, 70), width=2.5)
    canvas.line(*_arc(centre, radius, -half, half), colour=PULL, width=2.5)
    canvas.line(*_arc(corner, 32, 90 - half, 90 + half))
    canvas.line(*_arc(centre, 44, -half, half))
    for x, y in (start, end, corner, centre, (325, 125), (325, start[1])):
        canvas.dot(x, y, 3)
    _label(canvas, (158, 174, "PC"), (492, 174, "PT"), (312, 38, "PI"), (325, 360, "O"), (368, 49, "Δ"))
    _label(canvas, (242, 105, "T"), (408, 105, "T"), (335, 92, "E"), (336, 154, "M"), (240, 272, "R"), (410, 272, "R"))
    _label(canvas, (305, 288, "Δ/2"), (345, 288, "Δ/2"), (265, 193, tr("long chord C")))
    canvas.text(385, 149, tr("arc L"), colour=PULL)
    return canvas


@lesson_figure
def setting_out_by_deflection() -> Canvas:
    canvas = Canvas(650, 250, tr("From the PC, each peg is fixed by an angle from the straight and by a chord"))
    centre, radius, start = (90, 640), 600, (90, 40)
    pegs = [toward(centre, degrees, radius) for degrees in (9, 21, 33, 45)]
    canvas.line((20, 40), start, width=2.5)
    canvas.arrow(start, (580, 40), GREY, 1)
    canvas.line(*_arc(centre, radius, 0, 48), colour=PULL, width=2.5)
    for peg in pegs:
        canvas.line(start, peg, colour=PUSH, width=1.8 if peg is pegs[-1] else 0.6)
    for x, y in (start, *pegs):
        canvas.dot(x, y, 3.5)
    canvas.line(pegs[-1], (pegs[-1][0], 40), colour=GREY, dashed=True)
    canvas.line(*_arc(start, 330, 90, 112.5))
    _label(canvas, (90, 24, "PC"), (612, 40, tr("to the PI")), (300, 28, "x"), (525, 125, "y"), (427, 92, "δ"))
    canvas.text(285, 145, tr("chord c"), colour=PUSH)
    canvas.text(476, 160, tr("arc l"), colour=PULL)
    canvas.text(495, 228, tr("peg"))
    return canvas


@lesson_figure
def curvature_along_a_bend() -> Canvas:
    canvas = Canvas(650, 190, tr("Curvature jumps at the ends of a plain circle, and rises evenly along a spiral"))
    plain = tr("A circle alone"), (70, 70, 220, 220), ("PC", "", "", "PT")
    eased = tr("With spirals"), (35, 105, 185, 255), ("TS", "SC", "CS", "ST")
    for left, (title, places, names) in ((25, plain), (345, eased)):
        corners = [(left + x, y) for x, y in zip(places, (130, 60, 60, 130), strict=True)]
        canvas.text(left + 145, 14, title)
        canvas.line((left, 130), (left + 290, 130), colour=GREY)
        canvas.shape(*corners, colour=PULL)
        canvas.text(left + 145, 48, tr("curvature 1/R"))
        for (x, _), name in zip(corners, names, strict=True):
            canvas.text(x, 144, name)
    canvas.text(
        325, 175, tr("Along the road, from left to right. The height is how far the wheel is turned."), colour=GREY
    )
    return canvas


@lesson_figure
def spiral_and_shift() -> Canvas:
    canvas = Canvas(650, 350, tr("A spiral leaves the straight and joins a circle that has been shifted inward"))
    radius, length, angle = 240, 330, 330 / 480
    bend, left, top = Bend(radius, math.pi, length), 90, 62
    spiral = [(left + x, top + y) for x, y in (bend.offsets(length * n / 40) for n in range(41))]
    x, y = spiral[-1]
    centre, turned = (x - radius * math.sin(angle), y + radius * math.cos(angle)), math.degrees(angle)
    canvas.line((20, top), (left, top), width=2.5)
    canvas.arrow((left, top), (570, top), GREY, 1)
    canvas.line(*_arc(centre, radius, 0, turned), colour=PULL, dashed=True)
    canvas.line(*_arc(centre, radius, turned, 72), colour=PULL, width=2.5)
    canvas.line(*spiral, colour=PUSH, width=2.5)
    canvas.line((centre[0], top), centre, (x, y), colour=GREY)
    canvas.line(*_arc(centre, 46, 0, turned))
    canvas.across(left, x, 22, "X")
    canvas.across(left, centre[0], 48, "k")
    canvas.line((x, 22), (x, y), colour=GREY, dashed=True)
    for point in (spiral[0], (x, y), centre):
        canvas.dot(*point, 3.5)
    canvas.line((centre[0], top), (centre[0], centre[1] - radius), width=3)
    canvas.line((centre[0] - 3, top + 14), (centre[0] - 30, top + 42), colour=GREY, width=0.6)
    _label(
        canvas, (left, 78, "TS"), (x + 20, y - 4, "SC"), (centre[0], centre[1] + 15, "O"), (603, top, tr("to the PI"))
    )
    _label(canvas, (x + 11, 96, "Y"), (centre[0] - 48, 112, tr("shift p")), (centre[0] - 11, 205, "R"), (345, 232, "R"))
    canvas.text(centre[0] + 20, centre[1] - 58, "θ_s")
    canvas.text(160, 80, tr_in("road", "spiral"), colour=PUSH)
    canvas.text(492, 200, tr_in("road", "circle"), colour=PULL)
    return canvas


@lesson_figure
def crest_curve_parts() -> Canvas:
    canvas = Canvas(650, 260, tr("A parabola between a rising and a falling grade"))

    def at(x: float) -> Point:
        return 85 + x, 190 - 0.62 * x + 0.92 * x**2 / 960

    corner = 325, 190 - 0.62 * 240
    canvas.line(at(0), corner, at(480), colour=GREY, dashed=True)
    canvas.line(*(at(12 * n) for n in range(41)), colour=PULL, width=2.5)
    canvas.line(corner, at(240))
    canvas.line((at(130)[0], 200), at(130), colour=GREY, width=0.6)
    for x, y in (at(0), corner, at(480), at(130)):
        canvas.dot(x, y, 3.5)
    canvas.across(85, at(130)[0], 204, "x")
    canvas.across(85, 565, 238, tr("L, measured horizontally"))
    _label(canvas, (60, 186, "BVC"), (325, 26, "PVI"), (592, 113, "EVC"), (335, 70, "e"), (242, 137, tr("level z")))
    _label(canvas, (185, 88, tr("g_1, positive")), (475, 62, tr("g_2, negative")))
    return canvas
