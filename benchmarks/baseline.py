"""The usual way to make an exercise live: `interact`, with a new pyplot figure and MathJax on each move.

It solves with our calculators, and draws our drawing's own shapes and labels on one bare pair of axes. It shows only
the first ten lines of working, where ours shows them all.
"""

from xml.etree import ElementTree

import matplotlib.pyplot as plt
from IPython.display import Latex, display
from matplotlib.colors import to_rgba
from matplotlib.patches import Circle, Rectangle

from rcteach.calc.steps import Line
from rcteach.calc.typeset import LATEX, typeset
from rcteach.views.drawings import draw

LINES = 10
ALIGNED = {"start": "left", "middle": "center", "end": "right"}


def colour(element, name, opacity=1):
    return to_rgba(element.get(name, "none").replace("currentColor", "black"), float(opacity))


def label(element):
    """A subscript is written as maths, as pyplot needs it to be."""
    text = element.text or ""
    for span in element:
        inside = (span.text or "").strip("\u200b")
        subscript = span.get("font-size") and inside.replace(" ", r"\ ").replace("%", r"\%").replace("#", r"\#")
        text += (f"${{}}_{{{subscript}}}$" if subscript else inside) + (span.tail or "")
    return text


def plot(canvas):
    axes = plt.figure(figsize=(canvas.width / 100, canvas.height / 100)).add_axes((0, 0, 1, 1))
    for each in ElementTree.fromstring(canvas.svg()):
        kind, pen = each.tag.partition("}")[2], {"lw": 0.72 * float(each.get("stroke-width", 1))}
        paint = {"fc": colour(each, "fill", each.get("fill-opacity", 1)), "ec": colour(each, "stroke"), **pen}
        points = [float(number) for number in each.get("points", "").replace(",", " ").split()]
        x, y = (float(each.get(name, each.get(f"c{name}", 0))) for name in "xy")
        if kind == "polyline":
            axes.plot(points[::2], points[1::2], "--" if each.get("stroke-dasharray") else "-", c=paint["ec"], **pen)
        elif kind == "polygon":
            axes.fill(points[::2], points[1::2], **paint)
        elif kind == "circle":
            axes.add_patch(Circle((x, y), float(each.get("r")), **paint))
        elif kind == "rect":
            axes.add_patch(Rectangle((x, y), float(each.get("width")), float(each.get("height")), **paint))
        else:
            turn = {"rotation": 90 if each.get("transform") else 0, "rotation_mode": "anchor"}
            axes.text(x, y, label(each), c=paint["fc"], ha=ALIGNED[each.get("text-anchor")], size=9, **turn)
    axes.set(xlim=(0, canvas.width), ylim=(canvas.height, 0))
    axes.axis("off")


def show(solution):
    plot(draw(solution.figure, solution.units))
    plt.show()
    steps = [step for step in solution.steps if isinstance(step, Line)][:LINES]
    lines = (" = ".join(typeset(step, solution.units, LATEX)).replace(" = ", " &= ", 1) for step in steps)
    display(Latex(r"\begin{align}" + r"\\".join(lines) + r"\end{align}"))
