"""The beams, columns and joints of a frame that resists earthquakes."""

import math

from rcteach.calc import Value
from rcteach.calc.symbols import capitalised
from rcteach.calc.units import FORCE, MOMENT
from rcteach.language import tr
from rcteach.members.common.frame_figures import (
    HingeFigure,
    HoopsFigure,
    JointFigure,
    Strengths,
    StrongColumnFigure,
    SwayBeamFigure,
    SwayColumnFigure,
)
from rcteach.views.canvas import GREY, INK, PULL, PUSH, Canvas
from rcteach.views.drawings import HEIGHT, WIDTH, draw, sketch
from rcteach.views.drawings.sections import draw_section
from rcteach.views.drawings.spans import uniform_load
from rcteach.views.plot import Plot


def _turn(canvas: Canvas, x: float, y: float, facing: float, clockwise: bool, colour: str) -> None:
    """A moment, as an arc round (x, y) whose middle lies `facing` degrees clockwise from the right."""
    angles = [math.radians(facing + (step if clockwise else -step)) for step in range(-75, 76, 15)]
    points = [(x + 24 * math.cos(angle), y + 24 * math.sin(angle)) for angle in angles]
    canvas.line(*points[:-1], colour=colour, width=2)
    canvas.arrow(points[-3], points[-1], colour)


def _hoops(start: float, end: float, gap: float) -> list[float]:
    """Places for hoops, thinned where they would merge on the page."""
    gap = max(gap, 2.5)
    return [start + gap * (n + 0.5) for n in range(int((end - start) / gap + 0.5))]


@sketch.register(HingeFigure)
@sketch.register(StrongColumnFigure)
@sketch.register(SwayColumnFigure)
def _section_alone(figure: HingeFigure | StrongColumnFigure | SwayColumnFigure, system: str) -> Canvas:
    canvas = Canvas(290, HEIGHT, tr("The section, with its bars"))
    draw_section(canvas, figure.section, system, 270)
    return canvas


@draw.register
def _hinge(figure: HingeFigure, system: str) -> Canvas:
    canvas = Canvas(WIDTH, HEIGHT, tr("A beam's section at the column's face, and its nominal and probable moments"))
    draw_section(canvas, figure.section, system, 270)
    most = max(moment.number for moment in figure.moments)
    for row, moment in enumerate(figure.moments):
        y = 46 + 52 * row + 14 * (row > 1)
        canvas.text(310, y, tr("{subject}: {text}", subject=moment.text(system), text=moment.symbol.meaning), "start")
        canvas.box(310, y + 11, 320 * moment.number / most, 16, colour=PUSH if row % 2 else PULL, shade=0.4)
    return canvas


@draw.register
def _sway_beam(figure: SwayBeamFigure, system: str) -> Canvas:
    canvas = Canvas(WIDTH, 320, tr("A beam with a hinge at each end, its shear as the frame sways, and its hoops"))
    left, right, top = 70, 580, 46
    canvas.box(left, top, right - left, 26, shade=0.16, edge=INK)
    uniform_load(canvas, left, right, top, 17, 17)
    canvas.text(325, 14, f"{figure.load.text(system)},   {figure.span.text(system)}")
    for x, facing, moment in ((left, 180, figure.moments[0]), (right, 0, figure.moments[1])):
        canvas.dot(x + (12 if facing else -12), top + 13, 7, PUSH)
        _turn(canvas, x, top + 13, facing, False, PUSH)
        canvas.text(x, 14, moment.text(system), colour=PUSH)

    near, far = figure.shear.number, figure.far_shear
    axis, scale = 162, 56 / near
    for way, colour, dashed in ((1, PUSH, False), (-1, GREY, True)):
        ends = (near, far) if way > 0 else (-far, -near)
        line = (left, axis - ends[0] * scale), (right, axis - ends[1] * scale)
        canvas.line(*line, colour=colour, width=1.6, dashed=dashed)
    canvas.shape((left, axis), (left, axis - 56), (right, axis - far * scale), (right, axis), colour=PUSH, shade=0.15)
    canvas.text(left, axis - 68, figure.shear.text(system), "start", PUSH)
    canvas.text(right + 5, axis - far * scale, Value(far, FORCE).text(system, 3), "start", PUSH)
    canvas.text(right, axis + 68, tr("swaying the other way"), "end", GREY)

    top, scale = 246, (right - left) / figure.span.number
    zone = min(figure.zone.number * scale, (right - left) / 2)
    canvas.box(left, top, right - left, 30, shade=0.16, edge=INK)
    for x in (left - 22, right):
        canvas.box(x, top - 8, 22, 46, shade=0.5, edge=INK)
    close = _hoops(0, zone, figure.spacings[0].number * scale)
    places = [*(left + x for x in close), *(right - x for x in close)]
    for wide in figure.spacings[1:]:
        places += _hoops(left + zone, right - zone, wide.number * scale)
    for place in places:
        canvas.line((place, top + 3), (place, top + 27), colour=PULL, width=1.2)
    canvas.across(left, left + zone, top + 40, "")
    labels = [
        (
            left + zone / 2,
            tr("{spacing} over {zone}", spacing=figure.spacings[0].text(system, 3), zone=figure.zone.text(system)),
        )
    ]
    canvas.row(top + 56, labels + [(360, wide.text(system, 3)) for wide in figure.spacings[1:]], 40, right)
    return canvas


def _diagram(canvas: Canvas, strengths: Strengths, title: str, system: str) -> Plot:
    plot = Plot(canvas, (430, 30, 625, 255), [(0, 0), *strengths.curve], (MOMENT, FORCE), ("M", "P"), system)
    canvas.text(525, 10, title, colour=GREY)
    plot.curve(strengths.curve, width=1.6)
    for point in strengths.points:
        plot.dot(point, 4.5, PULL)
    return plot


@draw.register
def _strong_column(figure: StrongColumnFigure, system: str) -> Canvas:
    canvas = Canvas(WIDTH, HEIGHT, tr("The strengths that meet at a joint, and the columns' interaction diagram"))
    x, y = 180, 150
    top = y - (85 if len(figure.columns) > 1 else 18)
    canvas.box(x - 18, top, 36, y + 85 - top, shade=0.3, edge=INK)
    for moment, way in zip(figure.beams, (1, -1), strict=False):
        canvas.box(x + 18 * way, y - 18, 90 * way, 36, shade=0.16, edge=INK)
        canvas.dot(x + 32 * way, y, 8, PUSH)
        _turn(canvas, x + 105 * way, y, 90 - 90 * way, True, PUSH)
        canvas.text(x + 26 * way, y + 42, moment.text(system), "start" if way > 0 else "end", PUSH)
    for moment, way in zip(figure.columns, (1, -1), strict=False):
        _turn(canvas, x, y + 82 * way, 90 * way, False, PULL)
        canvas.text(x, y + 124 * way, moment.text(system), colour=PULL)
    _diagram(canvas, figure.strengths, tr("The columns' nominal strength"), system)
    return canvas


@draw.register
def _sway_column(figure: SwayColumnFigure, system: str) -> Canvas:
    canvas = Canvas(WIDTH, HEIGHT, tr("A column bent in double curvature, and its probable strength over its loads"))
    x, top, foot = 85, 50, 250
    canvas.box(x - 16, top, 32, foot - top, shade=0.16, edge=INK)
    canvas.shape((x, top), (x + 40, top), (x - 40, foot), (x, foot), colour=PUSH, shade=0.15)
    for y, way in ((top, -1), (foot, 1)):
        _turn(canvas, x, y, 90 * way, False, PUSH)
        canvas.arrow((x + 62 * way, y - 8 * way), (x + 18 * way, y - 8 * way), PULL)
    canvas.down(10, top, foot, figure.height.text(system), side=1)
    for row, force in enumerate(figure.shears):
        canvas.text(165, 90 + 48 * row, capitalised(force.symbol.meaning), "start", GREY)
        canvas.text(165, 107 + 48 * row, force.text(system), "start")
    plot = _diagram(canvas, figure.strengths, tr("Probable strength, and the loads"), system)
    low, high = (plot.at((0, load))[1] for load in figure.loads)
    canvas.box(430, high, 195, low - high, colour=PULL, shade=0.15)
    return canvas


def _confined_section(canvas: Canvas, figure: HoopsFigure, system: str) -> None:
    frame, section = draw_section(canvas, figure.section, system, 270), figure.section
    assert section.stirrup
    cover, thickness = section.stirrup
    inset, width = (cover + thickness / 2) * frame.scale, max(1, round(thickness * frame.scale, 1))
    beside = (section.steel[0].dots[0].diameter + thickness) / 2
    left, right, top, bottom = frame.left + inset, frame.right - inset, frame.top + inset, frame.bottom - inset
    for x in (frame.centre + (x + beside) * frame.scale for x in figure.crossties[0]):
        canvas.line((x, top), (x, bottom), colour=PULL, width=width)
    for y in (frame.y(depth + beside) for depth in figure.crossties[1]):
        canvas.line((left, y), (right, y), colour=PULL, width=width)
    canvas.line((left, top), (right, top), (right, bottom), (left, bottom), (left, top), colour=PULL, width=width)


@sketch.register
def _hoops_alone(figure: HoopsFigure, system: str) -> Canvas:
    canvas = Canvas(290, HEIGHT, tr("The column's section, with its hoop and crossties"))
    _confined_section(canvas, figure, system)
    return canvas


@draw.register
def _confined(figure: HoopsFigure, system: str) -> Canvas:
    canvas = Canvas(WIDTH, HEIGHT, tr("The column's hoop and crossties, and their spacing over its clear height"))
    _confined_section(canvas, figure, system)
    x, top, foot = 410.0, 30.0, 270.0
    scale = (foot - top) / figure.height
    half, zone = min(50, max(8, figure.section.shape.height * scale / 2)), min(figure.zone.number * scale, 120)
    canvas.box(x - half, top, 2 * half, foot - top, shade=0.16, edge=INK)
    for y in (top - 20, foot):
        canvas.box(x - 75, y, 150, 20, shade=0.4, edge=INK)
    close, wide = (spacing.number * scale for spacing in figure.spacings)
    ends = _hoops(0, zone, close)
    for y in (*(top + y for y in ends), *(foot - y for y in ends), *_hoops(top + zone, foot - zone, wide)):
        canvas.line((x - half + 3, y), (x + half - 3, y), colour=PULL, width=1.2)
    canvas.down(x + half + 12, top, top + zone, "")
    canvas.text(x + half + 24, top + 12, figure.zone.text(system), "start")
    canvas.text(x + half + 24, top + 31, figure.spacings[0].text(system, 3), "start")
    if zone < 120:
        canvas.text(x + half + 24, 156, figure.spacings[1].text(system, 3), "start")
    return canvas


def _plan(canvas: Canvas, figure: JointFigure, x: float, system: str, solved: bool) -> None:
    depth, width = (side.number for side in figure.sides)
    y, scale = 150, 120 / max(depth, width, figure.beam.number, figure.cross_beam)
    dx, dy, half = depth * scale / 2, width * scale / 2, figure.beam.number * scale / 2
    axis, cross = y - figure.offset * scale, figure.cross_beam * scale / 2
    for way in (1, -1)[: len(figure.pulls)]:
        canvas.box(x + dx * way, axis - half, (105 - dx) * way, 2 * half, shade=0.16, edge=INK)
    for way in (1, -1) if cross else ():
        canvas.box(x - cross, y + dy * way, 2 * cross, (92 - dy) * way, shade=0.16, edge=INK)
    canvas.box(x - dx, y - dy, 2 * dx, 2 * dy, shade=0.3, edge=INK)
    canvas.text(x, 10, tr("From above"), colour=GREY)
    canvas.across(x - dx, x + dx, y + 104, figure.sides[0].text(system), side=1)
    canvas.down(x - 115, y - dy, y + dy, figure.sides[1].text(system))
    canvas.down(x + 115, axis - half, axis + half, figure.beam.text(system), side=1)
    if solved:
        reach = figure.width.number * scale / 2
        canvas.box(x - dx, axis - reach, 2 * dx, 2 * reach, colour=PUSH, shade=0.35)
        canvas.text(x, 38, figure.width.text(system), colour=PUSH)


@sketch.register
def _plan_alone(figure: JointFigure, system: str) -> Canvas:
    canvas = Canvas(300, HEIGHT, tr("The joint from above, with its beams"))
    _plan(canvas, figure, 150, system, False)
    return canvas


@draw.register
def _joint(figure: JointFigure, system: str) -> Canvas:
    canvas = Canvas(WIDTH, HEIGHT, tr("The forces on the top half of a joint, and its effective area from above"))
    x, y, half = 175, 165, 45
    top = 62 if figure.column else y - half
    canvas.text(x, 10, tr("From the side"), colour=GREY)
    canvas.box(x - half, top, 2 * half, 270 - top, shade=0.3, edge=INK)
    for pull, way in zip(figure.pulls, (1, -1), strict=False):
        canvas.box(x + half * way, y - half, 115 * way, 2 * half, shade=0.12, edge=INK)
        ends = (x + half * way, y - 32), (x + 120 * way, y - 32)
        canvas.arrow(*(ends if way > 0 else ends[::-1]), PULL if way > 0 else PUSH, 2.6)
        text = pull.text(system) if way > 0 else f"C = {pull.text(system)}"
        canvas.text(x + 50 * way, y - 57, text, "start" if way > 0 else "end", PULL if way > 0 else PUSH)
    canvas.line((x - half, y - half), (x + half, y + half), colour=PUSH, width=1.2, dashed=True)
    canvas.line((x - half - 8, y), (x + half + 8, y), dashed=True)
    canvas.arrow((x + 36, y - 7), (x - 36, y - 7), width=2.6)
    canvas.text(x + half + 12, y, figure.shear.text(system), "start")
    if figure.column:
        canvas.arrow((x + 30, top - 8), (x - 30, top - 8))
        canvas.text(x, top - 26, figure.column.text(system))
    _plan(canvas, figure, 500, system, True)
    return canvas
