"""Bars that fit a beam and carry its moment."""

from collections.abc import Iterator

from rcteach.calc import InputError, Sheet, Var
from rcteach.calc.inputs import choice
from rcteach.calc.steps import Verdict
from rcteach.calc.units import NUMBER
from rcteach.codes.bars import MOST_BARS, TABLES, Bar, Bars, Group
from rcteach.codes.flexure import PROVISIONS
from rcteach.language import tr
from rcteach.mechanics import symbols as v
from rcteach.members import calculator
from rcteach.members.common import bending, inputs, layout

MOST_LAYERS = 3
# The sizes usual as a beam's main bars, in mm.
SMALLEST, LARGEST = 12, 36
SERIES = {"astm": "#", "cns": "D", "metric": "φ"}
n_bars = Var("n_bars", NUMBER, tr("number of bars"), "n")


@calculator(
    tr("Choosing the bars"),
    inputs=(
        *(inputs.b, inputs.h, inputs.Mu, inputs.fc, inputs.fy, inputs.cover, inputs.stirrup, inputs.dagg),
        choice("series", tr("table of bar sizes"), *SERIES),
    ),
    results=(v.As, n_bars, v.db, layout.layers, v.d, v.dt, v.phiMn),
    needs=(*layout.PROVISIONS, *PROVISIONS),
)
def bar_choice(sheet: Sheet) -> None:
    """Bars of one size that fit a rectangular beam and pass its checks at the effective depth that they really have.

    It takes the fewest layers, and then the least steel.
    """
    layout.room(sheet)
    sizes = (bar for bar in TABLES[SERIES[sheet.givens["series"]]] if SMALLEST <= bar.diameter <= LARGEST)
    passing = sorted(
        (found for bar in sizes for found in _fewest(sheet, bar)), key=lambda paper: (paper[layout.layers], paper[v.As])
    )
    if not passing:
        sheet.refuse(
            tr(
                "No bars in up to {most_layers} layers both fit b = {b} by h = {h} and carry Mu = {Mu} "
                "within the code's limits. Enlarge b or h.",
                most_layers=MOST_LAYERS,
            )
        )
    sheet.heading(tr("The fewest bars of each size that pass"))
    for paper in passing:
        if paper[layout.layers] == 1:
            sheet.note(tr("{As} in one layer: d = {d}, φM_n = {phiMn}."), **paper.known)
        else:
            sheet.note(tr("{As} in {layers} layers: d = {d}, φM_n = {phiMn}."), **paper.known)
    bars = passing[0].known[v.As.name]
    sheet.note(tr("Take {bars}: the fewest layers, then the least steel."), bars=bars)
    _analyse(sheet, bars)
    sheet.put(n_bars, len(bars.each))


def _analyse(sheet: Sheet, bars: Bars) -> None:
    layout.place(sheet, bars)
    placed = sheet.figure
    bending.begin(sheet)
    bending.strength(sheet)
    bending.checks(sheet)
    sheet.figure = placed


def _fewest(sheet: Sheet, bar: Bar) -> Iterator[Sheet]:
    """The working for the fewest bars of this size that pass, if any number does."""
    # No lever arm is longer than h, so fewer bars than this cannot be enough.
    start = max(2, int(sheet[v.Mu] / (sheet[v.fy] * sheet[v.h] * bar.area)))
    for number in range(start, MOST_BARS + 1):
        paper = sheet.scratch()
        try:
            _analyse(paper, Bars((Group(number, bar),)))
        except InputError:
            return
        failed = {step.name for step in paper.steps if isinstance(step, Verdict) and not step.ok}
        if paper[layout.layers] > MOST_LAYERS or failed & {"Bars fit", "Maximum steel"}:
            return
        if not failed & {"Strength", "Minimum steel"}:
            yield paper
            return
