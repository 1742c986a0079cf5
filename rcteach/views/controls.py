"""A slider or a picker for any input."""

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from html import escape
from typing import Any

import ipywidgets as widgets

from rcteach.calc import Input, InputError, Value, Var
from rcteach.calc.inputs import Choice, Values, describe, read_value
from rcteach.calc.units import LENGTH, NUMBER, Dimension
from rcteach.codes.bars import TABLES, Bar, Bars, Group, OneBar
from rcteach.codes.layers import Layers
from rcteach.language import tr, tr_in
from rcteach.views import prose
from rcteach.views.live import styled

Ends = tuple[str, str] | None
Settings = Callable[[Any], Any]  # gives the value of a slider or a menu
SLIDERS = (widgets.FloatSlider, widgets.IntSlider)


@dataclass(frozen=True)
class Control:
    """`read` gives the input's value for any settings of the widget's sliders and menus, without moving them."""

    widget: Any
    read: Callable[[Settings], Any]


def as_set(widget: Any) -> Any:
    return widget.value


def movable(widget: Any) -> list[Any]:
    """The sliders and menus inside a widget, in the order shown."""
    if isinstance(widget, (*SLIDERS, widgets.Dropdown)):
        return [widget]
    return [each for child in getattr(widget, "children", ()) for each in movable(child)]


def _caption(each: Input, unit: str = "") -> str:
    return f"{prose.caption(each.symbol.label)}&ensp;{escape(each.symbol.meaning)}" + (f" ({unit})" if unit else "")


def _round_step(span: float, value: float, dimension: Dimension) -> float:
    """The coarsest round step that cuts `span` into at least 50, and has a notch that reads as `value`.

    The browser moves a slider to its nearest notch as soon as it is shown, and reports that as the new value.
    """
    top = math.floor(math.log10(span / 50))
    steps = [each * 10.0**power for power in range(top, top - 9, -1) for each in (5, 2.5, 2, 1)]
    fine = (step for step in steps if step <= span / 50 * (1 + 1e-9))
    reads = dimension.decimal
    return next((step for step in fine if reads(round(value / step) * step) == reads(value)), steps[-1])


def _move_to(slider: Any, text: str, dimension: Dimension, system: str) -> str:
    """Moves a slider to a typed value, and says why if it cannot go exactly there."""
    size = dimension.size[system]
    try:
        wanted = read_value(text, dimension, dimension.unit(system)).number / size
    except InputError as error:
        return str(error)
    if not slider.min - slider.step / 2 < wanted < slider.max + slider.step / 2:
        low, high = (Value(end * size, dimension).text(system) for end in (slider.min, slider.max))
        return tr("This slider runs from {low} to {high}.", low=low, high=high)
    slider.value = round(round(wanted / slider.step) * slider.step, 12)
    if dimension.decimal(slider.value) == dimension.decimal(wanted):
        return ""
    return tr("Its nearest notch is {value}.", value=Value(slider.value * size, dimension).text(system))


def _with_readout(slider: Any, dimension: Dimension, system: str) -> Any:
    """`assets/readouts.js` finds the slider by its class, and sends it what is typed into its readout."""

    def typed(_: object, message: dict[str, str], __: object) -> None:
        slider.send({"remark": _move_to(slider, message["typed"], dimension, system)})

    slider.on_msg(typed)
    return styled(styled(slider, "control"), f"slider-{slider.model_id}")


def _slider(each: Input, value: Value, start: float, ends: Ends, system: str) -> Control:
    """Covers `ends`, or the input's usual range, or else half to twice the starting value."""
    dimension, size = value.dimension, value.dimension.size[system]
    ends = ends or each.usual
    low, high = (read_value(end, dimension, dimension.si).number for end in ends) if ends else (start / 2, start * 2)
    low, high = min(low, high, start, value.number) / size, max(low, high, start, value.number) / size
    caption = {"description": _caption(each, dimension.label(system)), "description_allow_html": True}
    shown = value.shown(system)
    step = 1 if each.whole else _round_step(high - low, shown, dimension)
    notch = round(round(shown / step) * step, 12)
    if each.whole:
        slider = widgets.IntSlider(notch, min=round(low), max=round(high), **caption)
    else:
        least, most = (limit / size for limit in each.limits)
        low = max(math.floor(low / step + 1e-9), math.ceil(least / step - 1e-9)) * step
        high = min(math.ceil(high / step - 1e-9), math.floor(most / step + 1e-9)) * step
        low, high, digits = min(round(low, 12), notch), max(round(high, 12), notch), max(4, len(str(round(high))))
        readout = f".{digits}" if dimension.decimals is None else f".{dimension.decimals}f"
        slider = widgets.FloatSlider(notch, min=low, max=high, step=step, readout_format=readout, **caption)

    def read(settings: Settings) -> Value:
        """The starting notch stands for the value itself, unrounded."""
        number = round(round(settings(slider) / step) * step, 12)
        return value if number == notch else Value(number * size, dimension)

    return Control(_with_readout(slider, dimension, system), read)


def _sizes(bar: Bar, **options: Any) -> Any:
    sizes = sorted({*TABLES[bar.name[0]], bar}, key=lambda each: each.diameter)
    return widgets.Dropdown(options=[(each.name, each) for each in sizes], value=bar, **options)


def _bar_pickers(each: Input, bars: Bars, start: Bars) -> Control:
    """A count and a size for each group."""
    pairs: list[tuple[Any, Any]] = []
    for index, (group, first) in enumerate(zip(bars.groups, start.groups, strict=True)):
        caption = tr("{caption}: count", caption=_caption(each)) if index == 0 else tr_in("more bars", "and")
        count = widgets.IntSlider(
            round(group.number),
            min=1,
            max=max(10, 2 * round(first.number)),
            description=caption,
            description_allow_html=True,
        )
        pairs.append((_with_readout(count, NUMBER, "si"), _sizes(group.bar, tooltip=tr("Bar size"))))

    def read(settings: Settings) -> Bars:
        return replace(bars, groups=tuple(Group(settings(count), settings(size)) for count, size in pairs))

    return Control(widgets.VBox([styled(widgets.HBox(pair), "bars") for pair in pairs]), read)


def _spacing_pickers(bars: Bars, start: Bars, system: str) -> Control:
    """A spacing and a size."""
    each = Input(Var("s", LENGTH, tr("bar spacing")), "40 mm", "2 m")
    spacing = _slider(each, Value(bars.spacing or 0, LENGTH), start.spacing or 0, None, system)
    first = bars.groups[0].bar
    sizes = _sizes(first, tooltip=tr("Bar size"))

    def read(settings: Settings) -> Bars:
        groups = bars.groups if settings(sizes) == first else (Group(1, settings(sizes)),)
        return replace(bars, groups=groups, spacing=spacing.read(settings).number)

    return Control(styled(widgets.HBox([spacing.widget, sizes]), "bars"), read)


def _several(inputs: list[Input], values: Sequence[Any], starts: Sequence[Any], ends: Ends, system: str) -> Control:
    """A control for each of several values, read as a tuple."""
    rows = [control(*row, ends, system) for row in zip(inputs, values, starts, strict=True)]
    box = widgets.VBox([row.widget for row in rows])
    return Control(box, lambda settings: tuple(row.read(settings) for row in rows))


def _layer_pickers(each: Input, layers: Layers, start: Layers, system: str) -> Control:
    """A control for each layer's steel. The depths stay as they are."""
    steel, depths = zip(*layers.rows, strict=True)
    symbols = (
        each.symbol.written(f"A_{n}", tr_in("layer", "at {y}", y=Value(y, LENGTH).text(system)))
        for n, y in enumerate(depths, 1)
    )
    inputs, first = [Input(symbol, "1 mm^2", "10 m^2") for symbol in symbols], [row[0] for row in start.rows]
    rows = _several(inputs, steel, first, None, system)
    return Control(rows.widget, lambda settings: Layers(tuple(zip(rows.read(settings), depths, strict=True))))


def control(each: Input, value: Any, start: Any, ends: Ends, system: str) -> Control:
    """A control that shows `value`. `start` is the exercise's own value."""
    if isinstance(value, Bars) and value.spacing:
        return _spacing_pickers(value, start, system)
    if isinstance(value, Bars):
        return _bar_pickers(each, value, start)
    if isinstance(value, Values):
        symbols = (each.symbol.sub(str(n + 1), each.symbol.meaning) for n in range(len(value.each)))
        inputs = [Input(symbol, each.low, each.high, usual=each.usual) for symbol in symbols]
        rows = _several(inputs, value.each, start.each, ends, system)
        return Control(rows.widget, lambda settings: Values(rows.read(settings)))
    if isinstance(value, Layers):
        return _layer_pickers(each, value, start, system)
    if isinstance(value, OneBar):
        sizes = _sizes(value.bar, description=_caption(each), description_allow_html=True)
        return Control(styled(sizes, "control"), lambda settings: OneBar(settings(sizes)))
    if isinstance(each, Choice):
        words = [(describe(word, system), word) for word in each.words]
        menu = widgets.Dropdown(options=words, value=value, description=each.symbol.meaning)
        return Control(styled(menu, "control"), lambda settings: settings(menu))
    return _slider(each, value, start.number, ends, system)


def close(widget: Any) -> None:
    """Free a widget and all that it holds."""
    for child in getattr(widget, "children", ()):
        close(child)
    for helper in (getattr(widget, "layout", None), getattr(widget, "style", None), widget):
        if helper is not None:
            helper.close()
