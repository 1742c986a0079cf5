"""The lengths of a beam that need calculated stirrups, the minimum, or none."""

from rcteach.calc.units import FORCE, SPAN
from rcteach.language import tr, tr_in
from rcteach.members.stirrup_lengths import LengthsFigure
from rcteach.views.canvas import GREY, INK, PULL, PUSH, Canvas, spread
from rcteach.views.drawings import WIDTH, draw, sketch
from rcteach.views.drawings.spans import uniform_load
from rcteach.views.plot import Plot


@sketch.register
def _span_alone(figure: LengthsFigure, system: str) -> Canvas:
    canvas = Canvas(
        420, 140, tr("A cantilever under a uniform load") if figure.cantilever else tr("A loaded simple span")
    )
    left, right, top, bottom = 35, 385, 44, 80
    bearing = 0 if figure.cantilever else 20
    canvas.box(left - bearing, top, right - left + 2 * bearing, bottom - top, shade=0.16, edge=INK)
    if figure.cantilever:
        canvas.box(left - 20, top - 24, 20, 76, shade=0.5, edge=INK)
    else:
        for x in (left - 20, right):
            canvas.box(x, bottom, 20, 16, shade=0.5, edge=INK)
    uniform_load(canvas, left, right, top, 18, 14)
    canvas.text((left + right) / 2, 13, ",   ".join(load.text(system) for load in figure.loads))
    canvas.across(left, right, bottom + 26, figure.span.text(system), side=1)
    return canvas


@draw.register
def _lengths(figure: LengthsFigure, system: str) -> Canvas:
    canvas = Canvas(WIDTH, 310, tr("The shear along the beam, and the lengths that need stirrups"))
    end, critical = figure.span.number / (1 if figure.cantilever else 2), figure.critical.number
    bounds = [(0.0, 0.0), (end, max(figure.face, figure.limits[0].number))]
    plot = Plot(canvas, (75, 16, 500, 175), bounds, (SPAN, FORCE), (tr("distance from the face"), tr("shear")), system)
    canvas.shape(*map(plot.at, [(0, 0), (0, critical), (figure.d, critical), (end, 0)]), colour=PUSH, shade=0.15)
    plot.curve([(0, figure.face), (figure.d, critical)], colour=PUSH, dashed=True)
    levels = (figure.critical, *figure.limits)
    heights = [plot.at((0, level.number))[1] for level in levels]
    for level, y, label_y, colour in zip(levels, heights, spread(heights, 10, 170), (PUSH, PULL, INK), strict=True):
        canvas.line((75, y), (500, y), (510, label_y), colour=colour, width=0.9, dashed=True)
        canvas.text(514, label_y, level.text(system), "start", colour)
    for reach, limit, colour in zip(figure.reaches, figure.limits, (PULL, INK), strict=True):
        if reach.number:
            plot.dot((reach.number, limit.number), 4, colour)
    edges = [plot.at((x, 0))[0] for x in (0, *(reach.number for reach in figure.reaches), end)]
    top, names = 242, []
    canvas.box(edges[0] - 14, top - 8, 14, 44, shade=0.5, edge=INK)
    zones = ((tr("by calculation"), 0.5), (tr_in("stirrups", "minimum"), 0.2), (tr("no stirrups"), 0.0))
    for start, stop, (name, shade) in zip(edges, edges[1:], zones, strict=False):
        if stop > start + 0.01:
            canvas.box(start, top, stop - start, 28, colour=PULL, shade=shade, edge=INK)
            names.append(((start + stop) / 2, name))
    canvas.row(top + 46, names, 20, 560)
    marks = [(x, reach.text(system)) for x, reach in zip(edges[1:], figure.reaches, strict=False) if reach.number]
    canvas.row(top - 12, marks, 78, 600)
    canvas.text(
        edges[-1] + 8, top + 14, tr_in("cantilever", "tip") if figure.cantilever else tr("midspan"), "start", GREY
    )
    return canvas
