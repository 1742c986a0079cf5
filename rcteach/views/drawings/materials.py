"""Stress-strain curves, a moment-curvature curve, and a column that creeps."""

from rcteach.calc import Value
from rcteach.calc.units import FORCE, MOMENT, NUMBER, STRESS, figures
from rcteach.language import tr, tr_in
from rcteach.mechanics.stress_strain import CURVATURE
from rcteach.members.common.materials import CreepFigure, CurvatureFigure, StressStrainFigure
from rcteach.views.canvas import GREY, INK, PULL, PUSH, Canvas
from rcteach.views.drawings import HEIGHT, WIDTH, draw
from rcteach.views.drawings.sections import draw_section, neutral_axis
from rcteach.views.plot import Plot


@draw.register
def _curves(figure: StressStrainFigure, system: str) -> Canvas:
    canvas = Canvas(WIDTH, HEIGHT, tr("The stress-strain curves of the concrete and of the steel"))
    sides = (tr("Concrete"), figure.concrete, figure.Ec, PUSH, 66), (tr("Steel"), figure.steel, figure.Es, PULL, 400)
    for index, (name, curve, modulus, colour, left) in enumerate(sides):
        peak = curve[-1][1]
        box, span = (left, 30, left + 228, HEIGHT - 42), [(0, 0), (0.004, 1.1 * peak)]
        plot = Plot(canvas, box, span, (NUMBER, STRESS), (tr("strain"), tr("stress")), system)
        canvas.text(left + 114, 11, tr("{subject}: {text}", subject=name, text=modulus.text(system)))
        reach = min(0.004, 1.08 * peak / modulus.number)
        plot.curve([(0, 0), (reach, reach * modulus.number)], colour=GREY, dashed=True)
        plot.curve(curve, colour=colour, width=2.2)
        for strain, stress in figure.points[index : index + 1]:
            plot.curve([(strain, 0), (strain, stress), (0, stress)], width=0.7)
            plot.dot((strain, stress), 5.5, colour)
    return canvas


@draw.register
def _moment_curvature(figure: CurvatureFigure, system: str) -> Canvas:
    canvas = Canvas(WIDTH, HEIGHT, tr("A section and its stresses, and that point on its moment-curvature curve"))
    frame = draw_section(canvas, figure.section, system, 165, figure.c.number)
    x, axis, steel = 222, frame.y(figure.c.number), frame.y(figure.section.steel[0].depth)
    canvas.text(frame.centre, 10, tr("Section"), colour=GREY)
    canvas.text(x + 5, 10, tr("Stress: {stage}", stage=figure.stage), colour=GREY)
    neutral_axis(canvas, frame.left, x + 45, axis)
    canvas.line((x, frame.top), (x, frame.bottom))
    edge = [(x + 48 * share, frame.y(depth)) for share, depth in figure.stresses]
    canvas.shape((x, frame.top), *(point for point in edge if point[0] >= x), colour=PUSH, shade=0.3)
    if edge[-1][0] < x - 0.01:
        canvas.shape((x, axis), edge[-1], (x, frame.bottom), colour=PULL, shade=0.3)
    if figure.steel_share > 0.15:
        canvas.arrow((x, steel), (x - 48 * figure.steel_share, steel), PULL)
    canvas.text(x + 5, frame.bottom + 21, figure.c.text(system, 3))

    marks = {
        tr_in("label", "cracks"): figure.cracking,
        tr_in("label", "yields"): figure.yielding,
        tr_in("label", "crushes"): figure.cracked[-1],
    }
    span = [(0, 0), *((kappa, 1.05 * moment) for kappa, moment in (figure.cracking, *figure.cracked))]
    box = (345, 28, WIDTH - 26, HEIGHT - 42)
    plot = Plot(canvas, box, span, (CURVATURE, MOMENT), (tr("curvature"), tr("moment")), system)
    plot.curve([(0, 0), figure.cracking], width=1.8)
    plot.curve([figure.cracking, figure.cracked[0]], colour=GREY, width=1.2)
    plot.curve(figure.cracked, width=1.8)
    for place, (name, point), colour in zip((375, 460, 540), marks.items(), (GREY, PULL, PUSH), strict=True):
        if point:
            plot.dot(point, 4, colour)
            canvas.dot(place, 10, 4, colour)
            canvas.text(place + 9, 10, name, "start")
    plot.dot(figure.now, 7.5, INK, 0.12, INK)
    return canvas


@draw.register
def _creep(figure: CreepFigure, system: str) -> Canvas:
    canvas = Canvas(WIDTH, HEIGHT, tr("A column's shortening, and the forces in its concrete and steel, then and now"))
    top, foot, titles = 62, 245, (tr("At first"), tr("In the end"))
    canvas.text(140, 10, tr("Shortening, drawn 100 times too large"), colour=GREY)
    canvas.line((20, foot), (260, foot))
    for x, title, strain in zip((75, 205), titles, figure.strains, strict=True):
        head = top + (foot - top) * 100 * strain
        canvas.line((x - 28, head), (x - 28, top), (x + 28, top), (x + 28, head), colour=GREY, dashed=True)
        canvas.box(x - 28, head, 56, foot - head, shade=0.16, edge=INK)
        for side in (-19, 19):
            canvas.line((x + side, head), (x + side, foot), colour=PULL, width=2.5)
        if figure.P.number:
            canvas.arrow((x, top - 20), (x, head))
        canvas.text(x, top - 29, figure.P.text(system))
        canvas.text(x, foot + 16, title)
        canvas.text(x, foot + 35, f"ε = {figures(strain, 3)}")

    forces = [force for pair in figure.forces for force in pair]
    low, high = min(0, *forces), max(0, *forces)
    scale = 195 / (high - low or 1)
    zero = 365 - low * scale
    canvas.text(460, 10, tr("Who carries the load"), colour=GREY)
    for y, title, pair in zip((58, 168), titles, figure.forces, strict=True):
        canvas.text(295, y, title, "start", GREY)
        for row, name, force, colour in zip(
            (y + 28, y + 60), (tr_in("label", "concrete"), tr_in("label", "steel")), pair, (PUSH, PULL), strict=True
        ):
            canvas.text(295, row, name, "start")
            canvas.box(zero, row - 11, force * scale, 22, colour=colour, shade=0.4)
            canvas.text(zero + max(0, force) * scale + 6, row, Value(force, FORCE).text(system), "start")
        canvas.line((zero, y + 12), (zero, y + 76))
    return canvas
