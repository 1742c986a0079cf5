"""A pile cap in plan and section, with its critical sections or its truss."""

from rcteach.language import tr
from rcteach.mechanics.base_pressure import rectangle
from rcteach.members.common.pile_caps import CapFigure
from rcteach.views.canvas import GREY, INK, PULL, PUSH, Canvas
from rcteach.views.drawings import HEIGHT, WIDTH, draw, sketch
from rcteach.views.drawings.bases import fitted


def _plan(canvas: Canvas, figure: CapFigure, system: str, answers: bool) -> None:
    along, across = figure.sides
    outline = rectangle(along.number, across.number)
    at, scale = fitted(outline, 0, (40, 10, 280, canvas.height - 54))
    canvas.shape(*map(at, outline), edge=INK, shade=0.12)
    for centre in figure.centres:
        canvas.dot(*at(centre), figure.sizes[0].number / 2 * scale, GREY, 0.3, INK)
    canvas.shape(*map(at, rectangle(*figure.column)), shade=0.8, edge=INK)
    (left, bottom), (right, top) = at(outline[0]), at(outline[2])
    if not answers:
        canvas.text(160, bottom + 16, f"{figure.sizes[0].text(system)},  {figure.sizes[1].text(system)}")
        return
    for mark in figure.marks:
        inside = ((min(max(x, left), right), min(max(y, top), bottom)) for x, y in map(at, mark))
        canvas.line(*inside, colour=PULL, dashed=True, width=1.4)
    for x, y in figure.centres if figure.truss else ():
        node = figure.column[0] / 4 * (1 if x > 0 else -1), figure.column[1] / 4 * ((y > 0) - (y < 0))
        canvas.line(at((x, -y)), at((x, y)), at((-x, y)), colour=PULL, width=2.5)
        canvas.line(at(node), at((x, y)), colour=PUSH, width=3)
    canvas.across(left, right, bottom + 10, along.text(system), 1)
    canvas.down(left - 10, top, bottom, "")
    canvas.text(left - 22, (top + bottom) / 2, across.text(system), up=True)
    canvas.text(160, canvas.height - 10, figure.legend, colour=GREY)


def _section(canvas: Canvas, figure: CapFigure, system: str, answers: bool) -> None:
    size, _, whole, depth = figure.sizes
    scale = min(250 / figure.sides[0].number, (canvas.height - 150) / whole.number)
    middle, half, column = 475, figure.sides[0].number / 2 * scale, figure.column[0] * scale
    top = (canvas.height - whole.number * scale) / 2 - 10
    bottom, bars = top + whole.number * scale, top + depth.number * scale
    canvas.box(middle - half, top, 2 * half, bottom - top, edge=INK, shade=0.12)
    canvas.box(middle - column / 2, top - 24, column, 24, shade=0.5, edge=INK)
    canvas.arrow((middle, top - 46), (middle, top - 25))
    canvas.down(middle + half + 10, top, bottom, "")
    canvas.text(middle + half + 22, (top + bottom) / 2, whole.text(system), up=True)
    places = sorted({middle + x * scale for x, _ in figure.centres})
    for x in places:
        canvas.box(x - size.number * scale / 2, bottom, size.number * scale, 30, shade=0.3, edge=INK)
        if answers:
            canvas.arrow((x, bottom + 56), (x, bottom + 32), PUSH)
    if not answers:
        return
    canvas.line((middle - half + 3, bars), (middle + half - 3, bars), colour=PULL, width=2.5)
    if figure.truss:
        nodes = ((middle + way * column / 4, bars - figure.truss * scale) for way in (-1, 1))
        canvas.line((places[0], bars), *nodes, (places[-1], bars), colour=PUSH, width=3)
    canvas.text(middle, top - 56, figure.loads[0].text(system))
    canvas.text(middle, bottom + 70, tr("{load} on each pile", load=figure.loads[1].text(system)), colour=PUSH)


@sketch.register
def _cap_alone(figure: CapFigure, system: str) -> Canvas:
    canvas = Canvas(WIDTH, 220, tr("A pile cap in plan and in section"))
    _plan(canvas, figure, system, answers=False)
    _section(canvas, figure, system, answers=False)
    return canvas


@draw.register
def _cap(figure: CapFigure, system: str) -> Canvas:
    canvas = Canvas(WIDTH, HEIGHT, tr("A pile cap in plan and in section, with its pile loads"))
    _plan(canvas, figure, system, answers=True)
    _section(canvas, figure, system, answers=True)
    return canvas
