"""Illustrations for the lesson on traverses."""

import math

from rcteach.language import tr
from rcteach.views.canvas import GREY, INK, PULL, PUSH, Canvas, Point
from rcteach.views.drawings.traverses import known_station, north_arrow, stations, toward
from rcteach.views.figures import lesson_figure


def _arc(canvas: Canvas, at: Point, start: int, end: int, radius: float, colour: str) -> None:
    """Clockwise from one azimuth to another, with an arrowhead."""
    head = end - round(math.degrees(8 / radius))
    canvas.line(*(toward(at, each, radius) for each in range(start, head + 1, 2)), colour=colour, width=1.4)
    canvas.arrow(toward(at, head, radius), toward(at, end, radius), colour, 1.4)


def _meridian(canvas: Canvas, at: Point, reach: float) -> None:
    canvas.line(at, toward(at, 0, reach), colour=GREY, dashed=True)
    canvas.text(*toward(at, 0, reach + 10), "N", colour=GREY)


@lesson_figure
def traverse_kinds() -> Canvas:
    canvas = Canvas(
        650, 250, tr("A closed traverse and a connecting traverse, each missing the station where it should end")
    )
    loop: list[Point] = [(70, 160), (150, 200), (260, 150), (220, 55), (110, 60), (70, 160)]
    link: list[Point] = [(350, 170), (420, 90), (500, 150), (600, 80)]
    for path, closed, miss in ((loop, True, (-24, -20)), (link, False, (12, 30))):
        shares = (i / (len(path) - 1) for i in range(len(path)))
        off = [(x + share * miss[0], y + share * miss[1]) for (x, y), share in zip(path, shares, strict=True)]
        canvas.line(*off, colour=PUSH, dashed=True)
        canvas.arrow(path[-1], off[-1], PUSH)
        for x, y in dict.fromkeys((path[0], path[-1])):
            known_station(canvas, x, y)
        stations(canvas, path, closed)
    north_arrow(canvas)
    canvas.text(165, 14, tr("Closed: back to the start"))
    canvas.text(480, 14, tr("Connecting: to another known station"))
    canvas.text(
        325,
        238,
        tr("Triangles: known stations. Dashed: where the measurements lead. Arrow: the misclosure"),
        colour=GREY,
    )
    return canvas


@lesson_figure
def traverse_line() -> Canvas:
    canvas = Canvas(
        650, 230, tr("A line's azimuth, latitude and departure; and the angle that turns one line into the next")
    )
    A = (60.0, 190.0)
    B = toward(A, 54, 210)
    _meridian(canvas, A, 160)
    _arc(canvas, A, 0, 54, 55, INK)
    canvas.arrow(A, B)
    canvas.line(A, (B[0], A[1]), colour=PUSH, width=2)
    canvas.line((B[0], A[1]), B, colour=PULL, width=2)
    for x, y, text in ((48, 198, "A"), (240, 58, "B"), (92, 126, "α"), (150, 110, "L")):
        canvas.text(x, y, text)
    canvas.text(145, 205, tr("departure ΔE"), colour=PUSH)
    canvas.text(238, 135, tr("latitude ΔN"), "start", PULL)
    at = (490.0, 120.0)
    behind, ahead = toward(at, 234, 135), toward(at, 116, 145)
    canvas.arrow(behind, at)
    canvas.arrow(at, ahead)
    _meridian(canvas, behind, 80)
    _meridian(canvas, at, 95)
    _arc(canvas, behind, 0, 54, 38, INK)
    _arc(canvas, at, 0, 116, 58, INK)
    _arc(canvas, at, 234, 476, 30, PUSH)
    for x, y, text in ((370, 207, "A"), (490, 138, "B"), (630, 192, "C"), (404, 150, "α_in"), (558, 80, "α_out")):
        canvas.text(x, y, text)
    canvas.text(454, 96, "β", colour=PUSH)
    return canvas
