"""A column's section, beside its nominal curve and the share of it that service loads may use."""

from rcteach.calc.units import FORCE, MOMENT
from rcteach.language import tr, tr_in
from rcteach.members.common.service_columns import ServiceColumnFigure
from rcteach.views.canvas import GREY, INK, PULL, PUSH, Canvas
from rcteach.views.drawings import HEIGHT, WIDTH, draw, sketch
from rcteach.views.drawings.columns import draw_cross, draw_key
from rcteach.views.drawings.sections import draw_section
from rcteach.views.plot import Plot


@sketch.register
def _section_alone(figure: ServiceColumnFigure, system: str) -> Canvas:
    canvas = Canvas(290, HEIGHT, tr("The column's section, with its dimensions"))
    draw_section(canvas, figure.section, system, 270)
    return canvas


@draw.register
def _service_column(figure: ServiceColumnFigure, system: str) -> Canvas:
    canvas = Canvas(
        WIDTH, HEIGHT, tr("A column's section, and its service load against the nominal and allowed curves")
    )
    frame = draw_section(canvas, figure.section, system, 220, figure.block)
    canvas.text(frame.centre, 10, tr("Section, and its stress block"), colour=GREY)
    box = (320, 26, WIDTH - 20, HEIGHT - 42)
    plot = Plot(canvas, box, [*figure.nominal, figure.load], (MOMENT, FORCE), ("M", "P"), system)
    plot.curve(figure.nominal, colour=INK, width=1.6)
    plot.curve(figure.allowed, colour=PULL, width=1.6, dashed=True)
    if figure.points:
        plot.curve([(0, 0), figure.points[0]], colour=GREY, width=0.7)
        for point, colour in zip(figure.points, (PUSH, PULL), strict=True):
            plot.dot(point, 4, colour)
    for x, y in (plot.at(figure.load), (335, 10)):
        draw_cross(canvas, x, y)
    canvas.text(345, 10, tr("load"), "start")
    draw_key(canvas, 400, tr_in("curve", "nominal"), INK)
    draw_key(canvas, 500, tr_in("curve", "allowed"), PULL, dashed=True)
    return canvas
