"""Illustrations for the lessons on bases under two moments, and on balanced footings."""

from rcteach.language import tr
from rcteach.mechanics.base_pressure import kern_boundary, pressed, rectangle, without_tension
from rcteach.views.canvas import GREY, INK, PULL, PUSH, Canvas
from rcteach.views.figures import lesson_figure


@lesson_figure
def base_contact_shapes() -> Canvas:
    canvas = Canvas(
        650, 190, tr("Four plans of a base. As the resultant moves out, one, two and then three corners lift")
    )
    outline, kern = rectangle(132, 108), kern_boundary(132, 108)
    cases = {
        tr("All bears"): (9, 6),
        tr("One corner lifts"): (22, 16),
        tr("Two lift"): (38, 13),
        tr("Three lift"): (40, 33),
    }
    for index, (name, at) in enumerate(cases.items()):
        plane, centre = without_tension(outline, 1, at), 85 + 160 * index
        for sign, colour in ((1, PUSH), (-1, PULL)):
            if part := pressed(outline, plane, sign):
                canvas.shape(*((centre + x, 68 - y) for x, y in part), colour=colour, shade=0.28)
        canvas.line(*((centre + x, 68 - y) for x, y in kern), dashed=True)
        canvas.dot(centre + at[0], 68 - at[1], 4)
        canvas.text(centre, 140, name)
    canvas.text(
        325, 174, tr("Orange bears on the soil. Blue has lifted. Dot: the resultant. Dashed: the kern."), colour=GREY
    )
    return canvas


@lesson_figure
def strap_lever() -> Canvas:
    canvas = Canvas(
        650, 250, tr("A pad at a boundary presses unevenly. A strap to the next column makes it press evenly")
    )
    for left in (30, 270):
        canvas.line((left - 2, 26), (left - 2, 210), colour=GREY, dashed=True)
        canvas.box(left, 130, 110, 22, edge=INK)
        canvas.arrow((left + 11, 32), (left + 11, 62))
        canvas.text(left + 30, 42, "P_1")
    canvas.text(30, 14, tr("boundary"), colour=GREY)
    canvas.box(30, 63, 22, 67, edge=INK, shade=0.5)
    canvas.shape((30, 154), (63, 154), (30, 210), colour=PUSH)
    canvas.text(100, 234, tr("Alone, the pad tilts."))
    canvas.box(510, 130, 120, 22, edge=INK)
    canvas.box(270, 100, 311, 40, edge=INK)
    canvas.text(445, 123, tr("strap"))
    for left in (270, 559):
        canvas.box(left, 63, 22, 37, edge=INK, shade=0.5)
    canvas.arrow((570, 32), (570, 62))
    canvas.text(590, 42, "P_2")
    canvas.across(281, 570, 56, "S")
    canvas.across(281, 325, 88, "")
    canvas.text(310, 77, "e")
    canvas.line((325, 84), (325, 152), colour=GREY, width=0.6)
    for left, width, name in ((270, 110, "R_1"), (510, 120, "R_2")):
        canvas.box(left, 154, width, 20, colour=PUSH)
        canvas.arrow((left + width / 2, 206), (left + width / 2, 176), PUSH)
        canvas.text(left + width / 2 + 20, 196, name, colour=PUSH)
    canvas.text(450, 234, tr("The strap holds it level, and so it presses evenly."))
    return canvas
