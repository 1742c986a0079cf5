"""A shallow foundation in plan and section, with its soil pressure, and its shear and moment diagrams."""

import math
from collections.abc import Callable, Sequence

from rcteach.calc import Value
from rcteach.calc.units import FORCE, MOMENT, PRESSURE, Dimension, figures
from rcteach.language import tr
from rcteach.mechanics.base_pressure import rectangle
from rcteach.members.common.bases import BaseFigure
from rcteach.members.common.figures import Labelled
from rcteach.views.canvas import GREY, INK, PULL, PUSH, Canvas, Point
from rcteach.views.drawings import HEIGHT, WIDTH, draw, sketch

Box = tuple[float, float, float, float]  # left, top, right, bottom
Scale = Callable[[float], float]


def fitted(points: Sequence[Point], margin: float, box: Box) -> tuple[Callable[[Point], Point], float]:
    """Where a point in plan is drawn, and the scale, if these points and a margin round them are to fill `box`."""
    (xs, ys), (left, top, right, bottom) = zip(*points, strict=True), box
    x, y = (max(xs) + min(xs)) / 2, (max(ys) + min(ys)) / 2
    scale = min((right - left) / (max(xs) - min(xs) + 2 * margin), (bottom - top) / (max(ys) - min(ys) + 2 * margin))
    return lambda at: ((left + right) / 2 + (at[0] - x) * scale, (top + bottom) / 2 - (at[1] - y) * scale), scale


def _extent(figure: BaseFigure) -> Box:
    xs, ys = zip(*(point for outline in (*figure.outlines, *figure.beams) for point in outline), strict=True)
    return min(xs), min(ys), max(xs), max(ys)


def _size(figure: BaseFigure, size: Labelled, system: str, answers: bool) -> str:
    return size.text(system) if answers or size.symbol.name not in figure.found else size.symbol.label


def plan(canvas: Canvas, box: Box, figure: BaseFigure, system: str, answers: bool = True) -> None:
    """To scale within `box`. Its dimensions lie up to 30 outside that, and the legend 50 below."""
    left, _, right, bottom = box
    x0, y0, x1, y1 = _extent(figure)
    place, scale = fitted(((x0, y0), (x1, y1)), 0, box)

    def at(point: Point) -> Point:
        return place((min(max(point[0], x0), x1), min(max(point[1], y0), y1)))

    for outline in figure.outlines:
        canvas.shape(*map(at, outline), edge=INK, shade=0.15)
    for outline in figure.beams:
        canvas.shape(*map(at, outline), shade=0.3)
    if answers and figure.lifted:
        canvas.shape(*map(at, figure.lifted), colour=PULL, shade=0.35)
    for x, y, along, across, *_ in figure.columns:
        canvas.shape(*map(at, rectangle(along, across, x, y)), shade=0.8, edge=INK)
    for line in figure.marks if answers else ():
        canvas.line(*map(at, line), colour=PULL, dashed=True, width=1.2)
    if answers and figure.resultant:
        canvas.dot(*at(figure.resultant), 4, PUSH, 1, INK)
    (first, high), (last, low) = at((x0, y1)), at((x1, y0))
    corners_shown = answers and bool(figure.corners)
    if corners_shown:
        named = list(zip(map(at, figure.outlines[0]), figure.corners, strict=True))
        for y, upper in ((high - 10, True), (low + 10, False)):
            row = [
                (x, figures(Value(q, PRESSURE).shown(system), 3))
                for (x, down), q in named
                if (down < (high + low) / 2) == upper
            ]
            canvas.row(y, row, left - 10, right + 10, PUSH)
    below = low + (26 if corners_shown else 10)
    for start, end, _ in figure.along:
        canvas.across(at((start, 0))[0], at((end, 0))[0], below, "")
    labels = [(at(((a + b) / 2, 0))[0], _size(figure, size, system, answers)) for a, b, size in figure.along]
    canvas.row(below + 12, labels, left - 30, right + 30)
    for width, x, side in zip(figure.across, (first - 10, last + 10), (-1, 1), strict=False):
        half = min(width.number * scale, low - high) / 2
        canvas.down(x, (high + low) / 2 - half, (high + low) / 2 + half, "", side)
        canvas.text(x + (-12 if side < 0 else 11), (high + low) / 2, _size(figure, width, system, answers), up=True)
    if answers and figure.legend:
        canvas.text((left + right) / 2, bottom + (56 if corners_shown else 40), figure.legend, colour=GREY)


def section(canvas: Canvas, box: Box, figure: BaseFigure, system: str, answers: bool = True) -> None:
    """Loads at the top of `box`, and pressures at its foot. Depths are drawn to a scale of their own."""
    left, top, right, bottom = box
    x0, _, x1, _ = _extent(figure)
    scale, room = (right - left) / (x1 - x0), bottom - top

    def at(x: float) -> float:
        return left + (min(max(x, x0), x1) - x0) * scale

    ground, highest = top + room * 0.62, max(block.top for block in figure.blocks)
    rise = min(max(highest * scale, 12), room * 0.62 - 50) / highest
    for start, end, high, low in figure.blocks:
        canvas.box(at(start), ground - high * rise, at(end) - at(start), (high - low) * rise, edge=INK, shade=0.15)
    for start, end, height in figure.bars if answers else ():
        canvas.line((at(start), ground - height * rise), (at(end), ground - height * rise), colour=PULL, width=2)
    head = max(ground - highest * rise - 45, top + 36)
    for column in {column.x: column for column in sorted(figure.columns, key=lambda c: c.load is not None)}.values():
        seat = max((block.top for block in figure.blocks if block.start <= column.x <= block.end), default=0.0)
        first, last, x = at(column.x - column.along / 2), at(column.x + column.along / 2), at(column.x)
        canvas.box(first, head, last - first, ground - seat * rise - head, shade=0.5, edge=INK)
        canvas.arrow((x, head - 20), (x, head - 1))
        if column.moment:
            turn = 1 if column.moment > 0 else -1
            arc = [
                (x - turn * 15 * math.cos(a / 8 * math.pi), head - 2 - 12 * math.sin(a / 8 * math.pi))
                for a in range(1, 7)
            ]
            canvas.line(*arc, width=1.2)
            canvas.arrow(arc[-1], (x + turn * 16, head - 2), width=1.2)
    loads = {column.x: column.load for column in figure.columns if column.load}
    canvas.row(head - 29, [(at(x), load.text(system)) for x, load in loads.items()], left - 28, right + 28)
    if figure.depth:
        height = min(figure.depth.number, highest) * rise
        canvas.down(right + 9, ground - height, ground, "")
        canvas.text(right + 22, ground - 4, _size(figure, figure.depth, system, answers), up=True)
    if answers:
        _pressures(canvas, at, ground + 2, box, figure.pressures, system)


def _pressures(
    canvas: Canvas, at: Scale, ground: float, box: Box, runs: Sequence[Sequence[Point]], system: str
) -> None:
    left, _, right, bottom = box
    scale = (bottom - 18 - ground) / max(max(q for run in runs for _, q in run), 1e-12)
    labels = []
    for run in runs:
        outline = [(at(x), ground + max(q, 0) * scale) for x, q in run]
        canvas.shape((outline[0][0], ground), *outline, (outline[-1][0], ground), colour=PUSH)
        texts = [Value(max(q, 0), PRESSURE).text(system, 3) for _, q in run]
        if len(set(texts)) == 1:
            labels.append(((outline[0][0] + outline[-1][0]) / 2, texts[0]))
        else:
            peak = max(range(len(run)), key=lambda index: round(run[index][1], 9))
            labels += [(outline[index][0], texts[index]) for index in sorted({0, peak, len(run) - 1})]
    canvas.row(bottom - 7, labels, left - 25, right + 10, PUSH)


def diagram(
    canvas: Canvas, box: Box, points: Sequence[Point], dimension: Dimension, title: str, system: str, down: bool = False
) -> None:
    """A filled graph with its greatest and least values. With `down`, positive values hang below the line."""
    left, top, right, bottom = box
    colour, sign = (PUSH, -1) if down else (PULL, 1)
    xs, values = [x for x, _ in points], [sign * value for _, value in points]
    high, low = max(0.0, *values), min(0.0, *values)
    scale = (bottom - top - 50) / (high - low or 1.0)
    zero = top + 33 + high * scale
    drawn = [
        (left + (right - left) * (x - xs[0]) / (xs[-1] - xs[0]), zero - y * scale)
        for x, y in zip(xs, values, strict=True)
    ]
    canvas.text(left, top + 6, f"{title} ({dimension.label(system)})", "start", GREY)
    canvas.shape((left, zero), *drawn, (right, zero), colour=colour)
    for peak, offset in ((high, -9), (low, 10)):
        if abs(peak) > 1e-3 * (high - low):
            x, y = next(point for point, value in zip(drawn, values, strict=True) if value / peak > 1 - 1e-9)
            text = figures(Value(sign * peak, dimension).shown(system))
            canvas.row(y + offset, [(x, text)], left - 5, right + 5)


def shear_and_moment(canvas: Canvas, shear: Sequence[Point], moment: Sequence[Point], system: str) -> None:
    """The two diagrams, one above the other at the right of the canvas."""
    diagram(canvas, (400, 2, WIDTH - 8, 148), shear, FORCE, tr("Shear"), system)
    box = 400, 152, WIDTH - 8, HEIGHT - 2
    diagram(canvas, box, moment, MOMENT, tr("Moment, on the tension side"), system, down=True)


@sketch.register
def _base_alone(figure: BaseFigure, system: str) -> Canvas:
    canvas = Canvas(WIDTH, 180, tr("A foundation in plan and in section"))
    plan(canvas, (36, 10, 280, 148), figure, system, answers=False)
    section(canvas, (350, 0, WIDTH - 36, 200), figure, system, answers=False)
    return canvas


@draw.register
def _base(figure: BaseFigure, system: str) -> Canvas:
    if not figure.moment:
        canvas = Canvas(WIDTH, HEIGHT, tr("A foundation in plan, and in section with the soil pressure"))
        plan(canvas, (36, 22, 280, 234), figure, system)
        section(canvas, (350, 20, WIDTH - 36, 270), figure, system)
        canvas.text((350 + WIDTH - 36) / 2, 290, figure.caption, colour=GREY)
        return canvas
    canvas = Canvas(WIDTH, HEIGHT, tr("A foundation in plan and in section, with its soil pressure, shear and moment"))
    plan(canvas, (36, 6, 340, 96), figure, system)
    section(canvas, (36, 146, 340, HEIGHT), figure, system)
    shear_and_moment(canvas, figure.shear, figure.moment, system)
    return canvas
