"""What every live view has: the style sheet, and a stored stand-in for readers with no kernel."""

import base64
from functools import cache
from pathlib import Path
from typing import Any

import ipywidgets as widgets

from rcteach.views import prose

_ASSETS = Path(__file__).parent / "assets"


@cache
def _styles() -> str:
    font = base64.b64encode((_ASSETS / "maths.woff2").read_bytes()).decode()
    face = f'@font-face{{font-family:"rcteach maths";src:url(data:font/woff2;base64,{font})}}'
    return f"<style>{face}{(_ASSETS / 'live.css').read_text(encoding='utf-8')}</style>"


def styled(widget: Any, name: str) -> Any:
    widget.add_class(f"rc-{name}")
    return widget


def notice(text: str) -> str:
    """A boxed remark, or nothing. Its style is inline, so that a stored page can hold one too."""
    style = "margin:6px 0;padding:4px 10px;border-left:4px solid #d9922e;overflow-wrap:anywhere"
    return text and f'<div style="{style}">{prose.literal(text)}</div>'


class Live(widgets.VBox):
    """One output carries the widget and its stand-in; a viewer shows whichever it can."""

    def __init__(self, *children: Any) -> None:
        super().__init__([styled(widgets.HTML(_styles()), "styles"), *children])
        self.add_class("rc-live")

    def stored(self) -> dict[str, str]:
        """The stand-in, as text/html and text/plain."""
        raise NotImplementedError

    def _repr_mimebundle_(self, **options: Any) -> dict[str, Any]:
        return {**super()._repr_mimebundle_(**options), **self.stored()}
