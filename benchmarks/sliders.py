"""Slider move to next frame in Chromium, for one exercise of each kind of drawing.

    python benchmarks/sliders.py [EXERCISE ...]

Four contestants take turns at the end of chapter 3, which has been run:

interact   `interact`, with pyplot and MathJax: see baseline.py
step       ours, with the focus on the slider as a reader's is, so that its next frames are fetched ahead
jump       ours, with nothing fetched ahead, as after a click far along the track
floor      a slider that updates one word
"""

import itertools
import shutil
import statistics
import sys
import tempfile
from contextlib import contextmanager
from pathlib import Path

import nbformat

sys.path.insert(0, str(Path(__file__).parents[1] / "tools"))
from browser import chromium_page, lab_server, open_notebook, run_all
from contestants import MOVES, cases

from rcteach.exercises.book import NOTEBOOKS

TURNS = itertools.count()
# What must all be on the page, and changed, before a move counts as shown.
OURS = [".rc-panel svg"]
PARTS = {"interact": ["img"], "step": OURS, "jump": OURS, "floor": [".word"]}

TIME_MOVES = """async (box, [parts, moves, direction, focus]) => {
    const handle = box.querySelector(".timed .noUi-handle"), times = [];
    const pause = ms => new Promise(done => setTimeout(done, ms));
    const painted = () => new Promise(done => requestAnimationFrame(() => setTimeout(done)));
    const content = part => box.querySelector(part)?.outerHTML;
    const typeset = () => [...box.querySelectorAll(".jp-RenderedLatex")].every(each => each.querySelector("mjx-math"));
    if (focus) handle.focus({preventScroll: true});
    for (let move = 0; move < moves; move++) {
        await pause(150 + 17 * Math.random());
        const old = parts.map(content), maths = box.querySelector(".jp-RenderedLatex");
        const shown = new Promise(done => new MutationObserver((_, observer) => {
            const fresh = !maths || ![null, maths].includes(box.querySelector(".jp-RenderedLatex"));
            if (fresh && typeset() && parts.every((part, i) => ![undefined, old[i]].includes(content(part)))) {
                observer.disconnect();
                done();
            }
        }).observe(box, {childList: true, subtree: true, characterData: true, attributes: true}));
        const start = performance.now();
        handle.dispatchEvent(new KeyboardEvent("keydown", {key: direction > 0 ? "ArrowRight" : "ArrowLeft"}));
        await Promise.race([shown, pause(30000).then(() => Promise.reject("the move was never shown"))]);
        await box.querySelector("img")?.decode();
        await painted();
        times.push(performance.now() - start);
    }
    return times;
}"""


@contextmanager
def staged(page, cells=(), options=()):
    """Runs a notebook of `cells` that ends with the contestants' stage."""
    stage = nbformat.v4.new_code_cell("import contestants\ncontestants.stage()")
    kernel = {"kernelspec": {"display_name": "Python 3", "language": "python", "name": "python3"}}
    with tempfile.TemporaryDirectory() as folder:
        nbformat.write(nbformat.v4.new_notebook(cells=[*cells, stage], metadata=kernel), Path(folder) / "timed.ipynb")
        for name in ("baseline.py", "contestants.py"):
            shutil.copy(Path(__file__).with_name(name), folder)
        with lab_server(folder, options=options) as server:
            open_notebook(page, server, "timed.ipynb")
            run_all(page)
            for _ in range(3):  # Cells change height as they come into view.
                page.locator(".order").evaluate("element => element.scrollIntoView()")
                page.wait_for_timeout(500)
            page.mouse.move(0, 0)
            yield


def timed(page, name, case):
    turn = f"turn-{next(TURNS)}"
    page.locator(".order input").fill(f"{turn} {name} {case.exercise} {case.part} {case.place}")
    page.locator(".order input").press("Enter")
    box = page.locator(f".{turn}")
    for part in (".timed .noUi-handle", *PARTS[name], *["mjx-math"] * (name == "interact")):
        box.locator(part).first.wait_for()
    page.wait_for_timeout(300)
    return box.evaluate(TIME_MOVES, [PARTS[name], MOVES, case.direction, name != "jump"])


def summarise(rows):
    print(f"\n{len(rows)} kinds of drawing    median ms   times as quick as interact: median, least")
    for name in PARTS:
        ratios = {case: row["interact"] / row[name] for case, row in rows.items()}
        least, middle = min(ratios, key=ratios.get), statistics.median(row[name] for row in rows.values())
        print(
            f"{name:20}{middle:10.1f}{statistics.median(ratios.values()):10.1f}{ratios[least]:8.1f}  {least.exercise}"
        )


if __name__ == "__main__":
    chosen, left_out = cases(sys.argv[1:])
    chapter, rows = nbformat.read(NOTEBOOKS / "design" / "03-flexure.ipynb", as_version=4), {}
    print(f"No slider redraws these at {MOVES} notches running: {', '.join(left_out) or 'none'}")
    print(f"{'':44}" + "".join(f"{name + ', ms':>18}" for name in PARTS))
    with chromium_page() as page, staged(page, chapter.cells):
        for case in chosen:
            row = rows[case] = {name: statistics.median(timed(page, name, case)) for name in PARTS}
            cells = (f"{each:11.1f} {row['interact'] / each:5.1f}×" for each in row.values())
            print(f"{case.kind:24}{case.exercise:20}{''.join(cells)}", flush=True)
    summarise(rows)
