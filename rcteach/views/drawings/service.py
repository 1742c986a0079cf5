"""Sections and spans under service load: the transformed section, crack control and deflection."""

from rcteach.calc import Value
from rcteach.calc.units import INERTIA, MOMENT, SPAN
from rcteach.language import tr
from rcteach.members.common.service import CrackControlFigure, DeflectionFigure, TransformedFigure
from rcteach.views.canvas import GREY, INK, PULL, PUSH, Canvas
from rcteach.views.drawings import HEIGHT, WIDTH, draw, sketch
from rcteach.views.drawings.sections import draw_facts, draw_section, neutral_axis
from rcteach.views.drawings.spans import supports, uniform_load
from rcteach.views.plot import Plot

BEAM = 84


@draw.register
def _transformed(figure: TransformedFigure, system: str) -> Canvas:
    canvas = Canvas(WIDTH, HEIGHT, tr("The section, the same section with its steel transformed, and its stresses"))
    frame = draw_section(canvas, figure.section, system, 200)
    centre, stress_x, half = 335, 570, (frame.right - frame.left) / 2
    for x, title in (
        (frame.centre, tr("Section")),
        (centre, tr("Transformed")),
        (stress_x - 10, figure.moment.text(system)),
    ):
        canvas.text(x, 10, title, colour=GREY)
    canvas.box(centre - half, frame.top, 2 * half, frame.bottom - frame.top, shade=0.16, edge=INK)
    reach = min(60, 122 - half)
    for (area, depth), label_y in zip(figure.wings, (frame.bottom + 14, frame.top - 13), strict=False):
        thickness = min(max(1.5, area.number * frame.scale**2 / (2 * reach)), 40)
        for x in (centre - half - reach, centre + half):
            canvas.box(x, frame.y(depth) - thickness / 2, reach, thickness, colour=PULL, shade=0.4)
        canvas.text(centre, label_y, area.text(system), colour=PULL)
    depth, height = figure.axis.number, figure.section.shape.height
    axis, scale = frame.y(depth), 55 / max(depth, height - depth)
    neutral_axis(canvas, centre - half, stress_x, axis)
    canvas.down(470, frame.top, axis, figure.axis.text(system), side=1)
    canvas.shape((stress_x, frame.top), (stress_x + depth * scale, frame.top), (stress_x, axis), colour=PUSH)
    foot = stress_x - (height - depth) * scale
    canvas.shape((stress_x, frame.bottom), (foot, frame.bottom), (stress_x, axis), colour=PULL)
    canvas.text(stress_x + 10, frame.top - 12, figure.top.text(system))
    canvas.text(stress_x - 6, frame.bottom + 13, figure.bottom.text(system))
    return canvas


@draw.register
def _crack_control(figure: CrackControlFigure, system: str) -> Canvas:
    canvas = Canvas(WIDTH, HEIGHT, tr("The bars, and the band of concrete in tension around them"))
    frame = draw_section(canvas, figure.section, system, 290)
    band = figure.band * frame.scale
    canvas.box(frame.left, frame.bottom - band, frame.right - frame.left, band, colour=PULL)
    canvas.text(frame.centre, 10, tr("Section, and the concrete around the bars"), colour=GREY)
    draw_facts(canvas, 330, figure.facts, system)
    return canvas


def _loaded_span(canvas: Canvas, figure: DeflectionFigure, system: str, left: float, right: float) -> None:
    span = figure.span
    before, after = 20 * (span.ends > 0), 20 * (span.ends > 1)
    canvas.box(left - before, BEAM, right - left + before + after, 8, edge=INK)
    if span.cantilever:
        canvas.box(left - 12, BEAM - 22, 12, 44, shade=0.5, edge=INK)
    else:
        supports(canvas, left, right, BEAM + 8)
    for x, number in ((left - 16, "1"), (right + 16, "2"))[: span.ends]:
        canvas.text(x, BEAM - 10, number, colour=GREY)
    uniform_load(canvas, left, right, BEAM, 15, 12)
    for point in range(1, span.points + 1) if figure.point_loads else ():
        x = right if span.cantilever else left + (right - left) * point / (span.points + 1)
        canvas.arrow((x, BEAM - 42), (x, BEAM - 1), PUSH, 2.4)
    rows = ((figure.loads, 10 if figure.point_loads else BEAM - 28, INK), (figure.point_loads, 30, PUSH))
    for loads, y, colour in rows:
        if loads:
            canvas.text((left + right) / 2, y, ",   ".join(load.text(system) for load in loads), colour=colour)
    canvas.across(left, right, BEAM + 31, Value(figure.L, SPAN).text(system), side=1)


@sketch.register
def _span_alone(figure: DeflectionFigure, system: str) -> Canvas:
    canvas = Canvas(420, 138, tr("The span and its service loads"))
    _loaded_span(canvas, figure, system, 30, 390)
    return canvas


@draw.register
def _deflected(figure: DeflectionFigure, system: str) -> Canvas:
    canvas = Canvas(WIDTH, HEIGHT + 10, tr("The span, its deflected shapes, and its stiffness against the moment"))
    left, right, level = 26, 326, 168
    _loaded_span(canvas, figure, system, left, right)
    canvas.text((left + right) / 2, level - 20, tr("Deflected shapes, exaggerated"), colour=GREY)
    canvas.line((left, level), (right, level), colour=GREY, dashed=True)
    sags = [y for _, shape in figure.shapes for y in shape]
    scale = 72 / max(*sags, -7 * min(sags), 1e-9)
    captions = (tr("dead load"), tr("dead and live load"), tr("with creep and shrinkage"))
    for row, ((value, shape), colour) in enumerate(zip(figure.shapes, (INK, PULL, PUSH), strict=False)):
        step = (right - left) / (len(shape) - 1)
        canvas.line(*((left + step * n, level + y * scale) for n, y in enumerate(shape)), colour=colour, width=2)
        canvas.text(left, 258 + 19 * row, captions[row], "start", colour)
        canvas.text(right + 8, 258 + 19 * row, value.text(system), "end", colour)

    end, curve = figure.stiffness[-1][0], figure.stiffness
    bounds = [(0.0, 0.0), (end, 1.08 * max(figure.Ig, figure.Icr))]
    plot = Plot(canvas, (440, 30, 618, 262), bounds, (MOMENT, INERTIA), ("M_a", "I_e"), system)
    canvas.text(
        530, 10, tr("Stiffness at the root") if figure.span.cantilever else tr("Stiffness at midspan"), colour=GREY
    )
    (_, gross), (_, cracked) = plot.at((0, figure.Ig)), plot.at((0, figure.Icr))
    for y in (gross, cracked):
        canvas.line((440, y), (618, y), colour=GREY, dashed=True)
    canvas.text(622, gross, "I_g", "start")
    if abs(gross - cracked) > 16:
        canvas.text(622, cracked, "I_cr", "start")
    plot.curve(curve, width=1.6)
    for state, colour in zip(figure.states, (INK, PULL), strict=True):
        plot.dot(state, 4.5, colour)
    return canvas
