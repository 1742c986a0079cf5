"""The strap of a balanced footing as a free body, with its shear and moment diagrams."""

from rcteach.language import tr
from rcteach.members.common.straps import StrapFigure
from rcteach.views.canvas import GREY, INK, PULL, PUSH, Canvas
from rcteach.views.drawings import HEIGHT, WIDTH, draw, sketch
from rcteach.views.drawings.bases import shear_and_moment


def _free_body(canvas: Canvas, left: float, top: float, figure: StrapFigure, system: str, answers: bool) -> None:
    """320 wide and 170 high."""
    right = left + 320
    scale = 320 / (figure.column / 2 + figure.span.number)
    column, pad = left + figure.column * scale / 2, left + figure.pad.number * scale
    canvas.box(left, top + 60, 320, 30, edge=INK, shade=0.15)
    canvas.box(left, top + 44, figure.column * scale, 16, edge=INK, shade=0.5)
    canvas.arrow((column, top + 18), (column, top + 43))
    canvas.arrow((right, top + 18), (right, top + 59))
    canvas.across(column, right - 2, top + 32, "")
    canvas.text((column + right) / 2, top + 43, figure.span.text(system))
    canvas.box(left, top + 92, pad - left, 24, colour=PUSH)
    canvas.arrow(((left + pad) / 2, top + 116), ((left + pad) / 2, top + 92), PUSH)
    canvas.across(left, pad, top + 146, "")
    canvas.row(top + 158, [((left + pad) / 2, figure.pad.text(system))], left - 15, right)
    load, pull, reaction = (force.text(system) if answers else force.symbol.label for force in figure.forces)
    canvas.row(top + 9, [(column, load), (right, pull)], left - 15, right + 20)
    canvas.row(top + 128, [((left + pad) / 2, reaction)], left - 15, right, PUSH)
    if answers:
        canvas.line((left + 3, top + 84), (left + 3, top + 66), (right - 3, top + 66), colour=PULL, width=2)


@sketch.register
def _strap_alone(figure: StrapFigure, system: str) -> Canvas:
    canvas = Canvas(WIDTH, 172, tr("A strap, with the column's load, the soil's push and the force that holds it down"))
    _free_body(canvas, 165, 2, figure, system, answers=False)
    return canvas


@draw.register
def _strap(figure: StrapFigure, system: str) -> Canvas:
    canvas = Canvas(WIDTH, HEIGHT, tr("The forces on a strap, and its shear and moment diagrams"))
    _free_body(canvas, 24, 50, figure, system, answers=True)
    canvas.text(184, 250, tr("The strap hogs, so its main bars are at the top."), colour=GREY)
    shear_and_moment(canvas, figure.shear, figure.moment, system)
    return canvas
