"""Saves exercises' drawings, results and checks on contact sheets: a quick look that needs no JupyterLab.

    python tools/panels.py FOLDER ID ... [--ends]

An ID is an exercise or a chapter. With --ends, each part is also shown with all its sliders left, and right.
"""

import argparse
from pathlib import Path

from browser import chromium_page

from rcteach import exercise
from rcteach.exercises import all_exercises
from rcteach.views.controls import SLIDERS, movable


def sliders(widget):
    return [each for each in movable(widget) if isinstance(each, SLIDERS)]


def panels(each, ends):
    live = exercise(each.id).explore()
    for part in each.parts:
        live._part.value = part
        for end in ("", "min", "max") if ends else ("",):
            for slider in sliders(live._controls) if end else ():
                slider.value = getattr(slider, end)
            panel = live._view.value.split('<div class="rc-working">')[0]
            yield f'<div style="border:1px solid #ccc"><b>{each.id} {part.key} {end}</b>{panel}</div>'


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("out", type=Path)
    parser.add_argument("ids", nargs="+")
    parser.add_argument("--ends", action="store_true")
    options = parser.parse_args()
    options.out.mkdir(parents=True, exist_ok=True)
    chosen = [each for each in all_exercises() if {each.id, each.chapter.id} & set(options.ids)]
    cells = [cell for each in chosen for cell in panels(each, options.ends)]
    with chromium_page(width=1330, height=400) as page:
        for start in range(0, len(cells), 6):
            grid = "display:grid;grid-template-columns:655px 655px;font:13px sans-serif"
            page.set_content(f'<div style="{grid}">{"".join(cells[start : start + 6])}</div>')
            page.screenshot(path=options.out / f"panels-{start // 6 + 1:02}.png", full_page=True)
