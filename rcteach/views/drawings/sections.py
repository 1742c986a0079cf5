"""Cross-sections to scale, with their bars and dimensions."""

from dataclasses import replace
from typing import NamedTuple, Protocol

from rcteach.calc import Value
from rcteach.calc.symbols import capitalised
from rcteach.codes.bars import Bars
from rcteach.language import tr
from rcteach.mechanics.shapes import Circle
from rcteach.members.common.figures import (
    CrackedFigure,
    CrossSection,
    ElasticFigure,
    FailureFigure,
    Labelled,
    LayoutFigure,
    SteelAt,
)
from rcteach.members.common.materials import CurvatureFigure
from rcteach.members.common.service import CrackControlFigure, TransformedFigure
from rcteach.views.canvas import GREY, INK, PUSH, Canvas, Point
from rcteach.views.drawings import HEIGHT, WIDTH, draw, sketch

TOP, TALLEST = 46, 195


class Frame(NamedTuple):
    """Where a section was drawn."""

    centre: float
    left: float
    right: float
    top: float
    bottom: float
    scale: float

    def y(self, depth: float) -> float:
        return self.top + depth * self.scale


def outline(section: CrossSection, frame: Frame, depth: float) -> list[Point]:
    """The edge of the part of a section that lies above `depth`."""
    shape, edge = section.shape, []
    if isinstance(shape, Circle):
        depths = (depth * (step / 24) ** 2 * (3 - 2 * step / 24) for step in range(25))
        edge = [(max(0.0, y * (shape.height - y)) ** 0.5, y) for y in depths]
    else:
        top = 0.0
        for width, thickness in shape.parts:
            if top < depth:
                edge += [(width / 2, top), (width / 2, min(top + thickness, depth))]
            top += thickness
    sides = [*edge, *((-x, y) for x, y in reversed(edge))]
    return [(frame.centre + x * frame.scale, frame.y(y)) for x, y in sides]


def draw_section(canvas: Canvas, section: CrossSection, system: str, right: float, block: float = 0) -> Frame:
    """Draw a section as large as fits left of `right`, shaded down to `block`."""
    shape = section.shape
    left = 10 + 22 * len(section.depths)
    scale = min(TALLEST / shape.height, (right - left) / shape.width)
    half, centre, top = shape.width * scale / 2, (left + right) / 2, TOP + (TALLEST - shape.height * scale) / 2
    frame = Frame(centre, centre - half, centre + half, top, top + shape.height * scale, scale)
    if block:
        canvas.shape(*outline(section, frame, block), colour=PUSH, shade=0.3, edge="none")
    canvas.shape(*outline(section, frame, shape.height), shade=0.16, edge=INK)
    if section.stirrup and section.stirrup[1]:
        inset, thickness = (section.stirrup[0] + section.stirrup[1] / 2) * scale, section.stirrup[1] * scale
        width, height = 2 * (half - inset), shape.height * scale - 2 * inset
        canvas.rounded(frame.left + inset, top + inset, width, height, 1.5 * thickness, thickness)
    for steel in section.steel:
        _draw_steel(canvas, section, steel, frame)
    for column, depth in enumerate(sorted(section.depths, key=lambda each: each.number)):
        canvas.down(frame.left - 10 - 22 * column, top, frame.y(depth.number), depth.text(system), to=frame.left - 2)
    below = frame.bottom + 10
    for index, width_of in enumerate(section.widths):
        ends = centre - width_of.number * scale / 2, centre + width_of.number * scale / 2
        if index == 1:
            canvas.across(*ends, top - 9, width_of.text(system))
        else:
            canvas.across(*ends, below, width_of.text(system), side=1)
            below += 27
    if section.steel:
        canvas.text(centre, below + 3, section.caption or _steel_names(section, system))
    return frame


def _draw_steel(canvas: Canvas, section: CrossSection, steel: SteelAt, frame: Frame) -> None:
    for dot in steel.dots:
        x, radius = frame.centre + dot.x * frame.scale, max(1.2, dot.diameter * frame.scale / 2)
        canvas.dot(x, frame.y(dot.depth), radius, INK, int(dot.counted), "none" if dot.counted else GREY)
    if not steel.dots:  # A strip of the same area.
        width = 0.72 * (section.shape.width if isinstance(section.shape, Circle) else section.shape.parts[-1][0])
        thickness = max(1.5, steel.given.number / width * frame.scale)
        x, y, half = frame.centre, frame.y(steel.depth), width * frame.scale / 2
        canvas.line((x - half, y), (x + half, y), width=round(thickness, 1))


def _steel_names(section: CrossSection, system: str) -> str:
    def name(given: Bars | Value) -> str:
        return given.name(system) if isinstance(given, Bars) else given.text(system)

    lowest_first = sorted(section.steel, key=lambda steel: -steel.depth)
    if len(lowest_first) == 2:
        return tr("{bottom}; top {top}", bottom=name(lowest_first[0].given), top=name(lowest_first[1].given))
    if len(lowest_first) == 1:
        return name(lowest_first[0].given)
    return tr("{count} layers", count=len(lowest_first))


def neutral_axis(canvas: Canvas, left: float, right: float, y: float) -> None:
    canvas.line((left, y), (right, y), colour=GREY, dashed=True)


class _WithSection(Protocol):
    @property
    def section(self) -> CrossSection: ...


@sketch.register(FailureFigure)
@sketch.register(ElasticFigure)
@sketch.register(CrackedFigure)
@sketch.register(TransformedFigure)
@sketch.register(CurvatureFigure)
@sketch.register(LayoutFigure)
@sketch.register(CrackControlFigure)
def _section_alone(figure: _WithSection, system: str) -> Canvas:
    section = figure.section
    if isinstance(figure, LayoutFigure | CrackControlFigure):  # Its effective depth is an answer.
        section = replace(section, depths=section.depths[1:])
    canvas = Canvas(290, HEIGHT + 10 * (len(section.widths) > 2), tr("The section, with its dimensions"))
    draw_section(canvas, section, system, 270)
    return canvas


def draw_facts(canvas: Canvas, x: float, facts: tuple[Labelled, ...], system: str) -> None:
    """A list of values, each under its meaning."""
    for row, fact in enumerate(facts):
        canvas.text(x, 70 + 44 * row, capitalised(fact.symbol.meaning), "start", GREY)
        canvas.text(x, 87 + 44 * row, fact.text(system), "start")


@draw.register
def _layout(figure: LayoutFigure, system: str) -> Canvas:
    canvas = Canvas(WIDTH, HEIGHT, tr("The section with its stirrup and bars, to scale"))
    frame = draw_section(canvas, figure.section, system, 290)
    canvas.text(frame.centre, 10, tr("Section"), colour=GREY)
    draw_facts(canvas, 330, figure.facts, system)
    return canvas
