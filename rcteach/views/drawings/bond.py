"""Anchorages, laps and cut-offs in elevation."""

import math

from rcteach.calc import Value
from rcteach.calc.units import SPAN
from rcteach.language import tr, tr_in
from rcteach.members.common.bond import AnchorFigure, CutoffFigure
from rcteach.views.canvas import GREY, INK, PULL, PUSH, Canvas, spread
from rcteach.views.drawings import WIDTH, draw, sketch
from rcteach.views.drawings.shear import support
from rcteach.views.drawings.spans import uniform_load


def _in_diameters(figure: AnchorFigure, system: str) -> str:
    return tr(
        "{length}  ({diameters} bar diameters)",
        length=figure.length.text(system),
        diameters=f"{figure.length.number / figure.db:.0f}",
    )


def _straight(figure: AnchorFigure, system: str) -> Canvas:
    canvas = Canvas(WIDTH, 270, tr("A bar buried in concrete, and the stress in it, which rises from its end to yield"))
    room, face, y = figure.room.number if figure.room else 0, 540, 90
    scale = 470 / max(figure.length.number, room, 60 * figure.db)
    end, thick = face - figure.length.number * scale, max(1.5, figure.db * scale)
    canvas.box(30, 55, face - 30, 70, shade=0.16, edge=INK)
    canvas.line((end, y), (face + 35, y), width=thick)
    outer, inner = (face + 90, y), (face + 40, y)
    colour = PUSH if figure.pushed else PULL
    canvas.arrow(*((outer, inner) if figure.pushed else (inner, outer)), colour, 2.4)
    canvas.text(face + 62, y - 18, "A_b f_y", colour=colour)
    for step in range(int((face - end) / 32)):
        ends = end + 5 + 32 * step, end + 27 + 32 * step
        tip, tail = reversed(ends) if figure.pushed else ends
        for side in (-1, 1):
            canvas.arrow((tail, y + 12 * side), (tip, y + 12 * side), GREY, 1)
    canvas.across(end, face, 40, _in_diameters(figure, system))
    if figure.room:
        canvas.line((face - room * scale, 55), (face - room * scale, 125), colour=PUSH, dashed=True)
        canvas.across(face - room * scale, face, 138, figure.room.text(system), side=1)
    canvas.shape((end, 240), (face, 240), (face, 180), colour=colour)
    canvas.text(face + 8, 182, tr("full stress"), "start")
    canvas.text(face, 254, tr("Stress in the bar, if the bond is uniform"), "end", GREY)
    return canvas


def _hook(figure: AnchorFigure, system: str) -> Canvas:
    canvas = Canvas(WIDTH, 290, tr("A bar anchored in a column by a 90° hook"))
    room, face, y = figure.room.number if figure.room else 0, 440, 85
    scale = min(8.5 / figure.db, 370 / max(figure.length.number, room))
    db, back = figure.db * scale, face - figure.length.number * scale
    far = face - (room or figure.length.number) * scale - 2 * db
    outline = (far, 45), (face, 45), (face, 65), (600, 65), (600, 215), (face, 215), (face, 245), (far, 245)
    canvas.shape(*outline, shade=0.16, edge=INK)
    bend = figure.radius * scale + db / 2
    centre = back + db / 2 + bend
    arc = [(centre - bend * math.sin(a), y + bend - bend * math.cos(a)) for a in (math.pi * n / 16 for n in range(9))]
    canvas.line((530, y), *arc, (arc[-1][0], y + bend + 12 * db), width=max(1.5, db))
    canvas.arrow((535, y), (585, y), PULL, 2.4)
    canvas.text(560, y + 20, "A_b f_y", colour=PULL)
    canvas.line((face, 65), (face, 215), colour=GREY, dashed=True)
    canvas.text(face + 8, 195, tr("critical section"), "start", GREY)
    canvas.text(back + db + 6, y + bend + 6 * db + 8, "12 d_b", "start", GREY)
    canvas.line((back, 30), (back, y + bend), colour=GREY, width=0.6)
    canvas.across(back, face, 30, _in_diameters(figure, system))
    if figure.room:
        canvas.across(face - room * scale, face, 258, figure.room.text(system), side=1)
    return canvas


def _lap(figure: AnchorFigure, system: str) -> Canvas:
    canvas = Canvas(WIDTH, 270, tr("Two lapped bars, and the stress in each, which passes from one to the other"))
    room, middle, y = figure.room.number if figure.room else 0, WIDTH / 2, 90
    scale = 440 / max(figure.length.number, room, 70 * figure.db)
    reach, thick = figure.length.number * scale / 2, max(1.5, figure.db * scale)
    canvas.box(65, 55, WIDTH - 130, 70, shade=0.16, edge=INK)
    for side, colour in ((-1, PULL), (1, PUSH)):
        level, far = y + side * (thick / 2 + 0.5), middle + side * 270
        canvas.line((far, level), (middle - side * reach, level), colour=colour, width=thick)
        inner, outer = (far + side * 5, level), (far + side * 45, level)
        canvas.arrow(*((outer, inner) if figure.pushed else (inner, outer)))
        canvas.shape((far, 240), (far, 180), (middle + side * reach, 180), (middle - side * reach, 240), colour=colour)
    canvas.across(middle - reach, middle + reach, 40, _in_diameters(figure, system))
    if figure.room:
        canvas.across(middle - room * scale / 2, middle + room * scale / 2, 138, figure.room.text(system), side=1)
    canvas.text(middle, 254, tr("Stress in each bar, if the bond is uniform"), colour=GREY)
    return canvas


@draw.register
def _anchorage(figure: AnchorFigure, system: str) -> Canvas:
    return {"straight": _straight, "hook": _hook, "lap": _lap}[figure.kind](figure, system)


@draw.register
def _cutoff(figure: CutoffFigure, system: str) -> Canvas:
    canvas = Canvas(WIDTH, 310, tr("Half of a span: the moment diagram inside the strength diagram, above the bars"))
    half, Mu, w = figure.L / 2, figure.Mu.number, figure.wu.number
    whole, rest = (each.number for each in figure.strengths)
    cut, end = figure.x_cut.number, figure.x_end.number
    reach = half if figure.top else end
    left, right, base = (165, 600, 160) if figure.top else (45, 480, 160)
    scale, rise = (right - left) / reach, 130 / max(whole, rest, Mu)

    def at(x: float) -> float:
        return left + min(x, reach) * scale if figure.top else right - min(x, reach) * scale

    def moment(x: float) -> float:
        return max(0.0, Mu - w * x * ((figure.L - x) if figure.top else x) / 2)

    def strength(x: float) -> float:
        long, short = (min(1.0, max(0.0, (stop - x) / figure.ld)) for stop in (end, cut))
        return rest * long + (whole - rest) * short

    places = [half * n / 60 for n in range(61)]
    canvas.shape((at(0), base), *((at(x), base - moment(x) * rise) for x in places), (at(half), base), colour=PUSH)
    corners = sorted({min(reach, max(0.0, x)) for x in (0, cut - figure.ld, cut, end - figure.ld, end)})
    canvas.line(*((at(x), base - strength(x) * rise) for x in corners), colour=PULL, width=2.2)
    level = base - rest * rise
    canvas.line((at(0), level), (at(cut), level), colour=PULL, width=0.8, dashed=True)
    labels = (figure.strengths[0], PULL), (figure.Mu, PUSH), (figure.strengths[1], PULL)
    for (each, colour), y in zip(labels, spread([base - e.number * rise for e, _ in labels], 24, base), strict=True):
        canvas.text(
            left - 8 if figure.top else right + 8, y, each.text(system), "end" if figure.top else "start", colour
        )
    kind = tr("Hogging moment") if figure.top else tr("Moment")
    canvas.text(left, 10, tr("{kind}, and the strength that the bars give (blue)", kind=kind), "start", GREY)

    top, depth = 180, min(52.0, max(30.0, 1.12 * figure.d * scale))
    canvas.box(left - 4 * (not figure.top), top, right - left + 4 * (not figure.top), depth, shade=0.16, edge=INK)
    if figure.top:
        canvas.box(left - 26, top - 12, 26, depth + 18, shade=0.3, edge=INK)
    else:
        support(canvas, at(half), top + depth)
    levels = (top + 14, top + 7) if figure.top else (top + depth - 14, top + depth - 7)
    for stop, y, name, row in zip((cut, end), levels, figure.names, (1, 0) if figure.top else (0, 1), strict=True):
        canvas.line((at(0) - 20 * figure.top, y), (at(stop), y), width=2.6)
        x = left - 32 if figure.top else right + 8
        canvas.text(x, min(levels) - 3 + 16 * row, name, "end" if figure.top else "start")
    canvas.text(right, base + 10, tr("midspan"), "end", GREY)
    canvas.dot(at(figure.x_t.number), base - min(rest, Mu) * rise, 3.5)
    marks = [figure.x_t, figure.x_cut, *([figure.x_end] if figure.top else [])]
    for row, mark in enumerate(marks):
        y = 250 + 24 * row
        start = base - min(rest, Mu) * rise if row == 0 else levels[row - 1]
        canvas.line((at(mark.number), start), (at(mark.number), y), colour=GREY, width=0.7)
        canvas.across(at(0), at(mark.number), y, "")
        canvas.text(left - 8 if figure.top else right + 8, y, mark.text(system), "end" if figure.top else "start")
    return canvas


@sketch.register
def _bars_to_cut(figure: CutoffFigure, system: str) -> Canvas:
    canvas = Canvas(500, 140, tr("A uniformly loaded beam with long bars and short ones, whose ends are to be found"))
    left, right, top, bottom = 45, 455, 48, 90
    canvas.box(left - 10 * (not figure.top), top, right - left + 20 * (not figure.top), 42, shade=0.16, edge=INK)
    uniform_load(canvas, left, right, top, 18, 20)
    canvas.text(250, 16, figure.wu.text(system))
    for x, inward in ((left, 1), (right, -1)):
        if figure.top:
            canvas.box(x - 13 - 13 * inward, top - 14, 26, 70, shade=0.3, edge=INK)
            for y, length in ((top + 7, 135), (top + 14, 70)):
                canvas.line((x - 22 * inward, y), (x + length * inward, y), width=2.4)
        else:
            support(canvas, x, bottom)
            canvas.line((x - 6 * inward, bottom - 7), (250, bottom - 7), width=2.4)
            canvas.line((x + 80 * inward, bottom - 14), (250, bottom - 14), width=2.4)
    canvas.text(250, top + (32 if figure.top else 13), tr_in("list", " and ").join(figure.names))
    canvas.across(left, right, 116, Value(figure.L, SPAN).text(system), side=1)
    return canvas
