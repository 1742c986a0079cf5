"""A column's section and strains, beside its point on the interaction diagram."""

from rcteach.calc.units import FORCE, MOMENT
from rcteach.language import tr, tr_in
from rcteach.members.common.columns import LoadedColumnFigure
from rcteach.members.common.figures import ColumnFigure
from rcteach.views.canvas import GREY, INK, PULL, PUSH, Canvas, Point
from rcteach.views.drawings import HEIGHT, WIDTH, draw, sketch
from rcteach.views.drawings.sections import draw_section, neutral_axis
from rcteach.views.drawings.stresses import draw_strains
from rcteach.views.plot import Plot


@sketch.register
def _section_alone(figure: ColumnFigure, system: str) -> Canvas:
    return sketch(figure.failure, system)


@sketch.register
def _loaded_section_alone(figure: LoadedColumnFigure, system: str) -> Canvas:
    return sketch(figure.column, system)


@draw.register
def _unloaded(figure: ColumnFigure, system: str) -> Canvas:
    return _column(figure, system)


@draw.register
def _loaded(figure: LoadedColumnFigure, system: str) -> Canvas:
    return _column(figure.column, system, figure.load)


def draw_cross(canvas: Canvas, x: float, y: float) -> None:
    for rise in (-5, 5):
        canvas.line((x - 5, y - rise), (x + 5, y + rise), width=2)


def draw_key(canvas: Canvas, x: float, name: str, colour: str, dashed: bool = False, width: float = 1.6) -> None:
    """A curve's name, above a graph."""
    canvas.line((x, 10), (x + 20, 10), colour=colour, width=width, dashed=dashed)
    canvas.text(x + 25, 10, name, "start")


def _column(figure: ColumnFigure, system: str, load: Point | None = None) -> Canvas:
    canvas = Canvas(WIDTH, HEIGHT, tr("A column's section and strains, and that point on its interaction diagram"))
    failure = figure.failure
    frame = draw_section(canvas, failure.section, system, 172, failure.a.number)
    for x, title in ((frame.centre, tr("Section")), (265, tr("Strain"))):
        canvas.text(x, 10, title, colour=GREY)
    axis = frame.y(min(failure.c.number, failure.section.shape.height))
    if failure.c.number <= failure.section.shape.height:
        neutral_axis(canvas, frame.left, 183, axis)
        neutral_axis(canvas, 207, 270, axis)
        canvas.down(183, frame.top, axis, failure.c.text(system), side=1)
    else:
        canvas.text(192, (frame.top + axis) / 2, failure.c.text(system), up=True)
    draw_strains(canvas, frame, failure, 270, room=55)

    points = [*figure.nominal, figure.point, *([load] if load else [])]
    plot = Plot(canvas, (385, 26, WIDTH - 14, HEIGHT - 42), points, (MOMENT, FORCE), ("M", "P"), system)
    plot.curve(figure.nominal, colour=INK, width=1.6)
    plot.curve(figure.design, colour=PULL, width=1.6, dashed=True)
    plot.curve([(0, 0), figure.point], colour=GREY, width=0.7)
    plot.dot(figure.balanced, 3.5, INK, 0, INK)
    plot.dot(figure.design_point, 4, PULL)
    plot.dot(figure.point, 5.5, PUSH)
    if load:
        draw_cross(canvas, *plot.at(load))
        draw_cross(canvas, 338, 10)
        canvas.text(347, 10, tr("load"), "start")
    draw_key(canvas, 385, tr_in("curve", "nominal"), INK)
    draw_key(canvas, 475, tr_in("curve", "design"), PULL, dashed=True)
    canvas.dot(563, 10, 3.5, INK, 0, INK)
    canvas.text(572, 10, tr_in("point", "balanced"), "start")
    return canvas
