"""Works an exercise's controls from the keyboard."""

import math
from typing import Any

import ipywidgets as widgets

_PRESSES = 40  # the most that it takes to cross a slider


def _stride(slider: Any) -> float:
    """A round amount that is a whole number of notches. One notch can be too fine to see."""
    least = max((slider.max - slider.min) / _PRESSES, slider.step)
    power = math.floor(math.log10(least))
    sizes = (each * 10.0**power for each in (1, 2, 2.5, 5, 10))
    fits = (size for size in sizes if abs(math.remainder(size, slider.step)) < slider.step * 1e-4)
    return float(next(size for size in fits if size >= least * (1 - 1e-9)))


def nudge(control: Any, direction: int, start: Any) -> None:
    """Moves to the next entry of a menu, or a slider's next round value. A slider also stops at `start` in passing."""
    if isinstance(control, widgets.Dropdown):
        control.index = min(max(control.index + direction, 0), len(control.options) - 1)
        return
    stride, now = _stride(control), control.value
    wanted = round(direction * (math.floor(direction * now / stride + 1e-6) + 1) * stride, 12)
    if min(now, wanted) < start < max(now, wanted) and abs(start - now) > control.step / 2:
        wanted = start
    control.value = type(now)(min(max(wanted, control.min), control.max))


def cycle(menu: Any) -> None:
    """Chooses the next entry, or the first after the last."""
    menu.index = (menu.index + 1) % len(menu.options)
