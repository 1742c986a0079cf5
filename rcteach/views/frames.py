"""The kernel's half of `assets/frames.js`, which shows a slider's next frame without waiting for the kernel.

A frame is a live view's HTML for one position of its sliders. The page asks for the frames on either side of a slider
that the reader is about to move. The kernel still answers wherever a slider stops, and without the
scripts it answers every move.
"""

import itertools
import time
import uuid
from collections.abc import Callable, Sequence
from functools import cache
from pathlib import Path
from typing import Any
from weakref import WeakValueDictionary

import anywidget
import ipywidgets as widgets
import traitlets

from rcteach.views import controls
from rcteach.views.live import styled

_ASSETS = Path(__file__).parent / "assets"
_SCRIPTS = ("patch.js", "hold.js", "readouts.js", "frames.js")
_KERNEL = uuid.uuid4().hex[:12]  # One page can hold the views of several kernels.
_BUDGET = 0.02  # seconds for one reply, since a real move may be waiting behind it
_numbers = itertools.count()
_current: WeakValueDictionary[str, "Series"] = WeakValueDictionary()


class Series:
    """The frames that the sliders in `box` can reach. Any other change to the view needs a new series."""

    def __init__(self, box: Any, frame_at: Callable[[controls.Settings], str]) -> None:
        self.sliders = [each for each in controls.movable(box) if isinstance(each, controls.SLIDERS)]
        self._frame_at, self.name = frame_at, f"{_KERNEL}.{next(_numbers)}"
        _current[self.name] = self

    def stamped(self, frame: str, notches: Sequence[int] | None = None) -> str:
        """The frame, marked with its series and its sliders' notches: by default, those that they are on."""
        if notches is None:
            notches = [round((each.value - each.min) / each.step) for each in self.sliders]
        return f"<!--{self.name} {','.join(map(str, notches))}-->{frame}"

    def frame(self, notches: Sequence[int]) -> str:
        """What the view would show with its sliders on these notches. Nothing is moved."""
        values = {
            each: min(max(each.min + notch * each.step, each.min), each.max)
            for each, notch in zip(self.sliders, notches, strict=True)
        }
        return self.stamped(self._frame_at(lambda widget: values.get(widget, widget.value)), notches)


class _Courier(anywidget.AnyWidget):
    """Carries the scripts to the page, and answers their requests. It is never shown.

    anywidget shows nothing if its script takes two seconds to load, as it can on a slow machine during Run All. So the
    views themselves are plain HTML widgets.
    """

    _esm = "".join((_ASSETS / name).read_text(encoding="utf-8") for name in _SCRIPTS)
    kernel = traitlets.Unicode(_KERNEL).tag(sync=True)

    def __init__(self) -> None:
        super().__init__()
        self.on_msg(self._answer)

    def _answer(self, _: object, request: dict[str, Any], __: object) -> None:
        """Sends as many of the wanted frames as there is time for. The page waits for a reply, even an empty one."""
        series, deadline = _current.get(request["series"]), time.perf_counter() + _BUDGET
        frames: list[str] = []
        try:
            for notches in request["wanted"]:
                if series is None or (frames and time.perf_counter() > deadline):
                    break
                frames.append(series.frame(notches))
        finally:
            sliders = [each.model_id for each in series.sliders] if series else []
            self.send({"series": request["series"], "frames": frames, "sliders": sliders})


_courier = cache(_Courier)


def patched_html() -> Any:
    """An HTML widget for frames, which the page's script updates in place."""
    _courier()
    return styled(widgets.HTML(), "view")
