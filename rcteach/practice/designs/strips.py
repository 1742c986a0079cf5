"""Bars at a spacing, in a strip of slab or of footing."""

from rcteach.calc import Check, Compare, Formula, Sheet, Value, as_written
from rcteach.calc.units import AREA
from rcteach.codes.bars import Bars
from rcteach.codes.floors import s_main
from rcteach.language import tr
from rcteach.mechanics import symbols as v
from rcteach.mechanics.flexure import As_req
from rcteach.mechanics.floors import s
from rcteach.members.common.slab_strip import CLOSE_ENOUGH, As_dist
from rcteach.members.footing_bars import s_least
from rcteach.practice.designs import options
from rcteach.practice.designs.task import Box, Chosen, Options, Reference, Task, Trial

MAIN = v.As.written(v.As.label, tr("main bars and their spacing"))
CROSS = As_dist.written(As_dist.label, tr("cross bars and their spacing"))
As_least = v.As.sub("min", tr("least steel"))
s_close = s.written("s", tr("closest spacing"))
ENOUGH = Check(tr("Main steel"), Compare(v.As, "≥", As_req), tr("Use more bars or larger ones, or add depth."))
ENOUGH_ACROSS = Check(
    tr("Cross bars"), Compare(As_dist, "≥", As_least), tr("Use larger bars, or space them more closely.")
)
NOT_TOO_WIDE = Check(tr("Bar spacing"), Compare(s, "≤", s_main), CLOSE_ENOUGH.advice)
ROOM = Check(tr("Room between bars"), Compare(s_close, "≥", s_least), tr("Use larger bars, further apart."), quiet=True)

with as_written():
    THREE_DEPTHS = Formula(s_main, 3 * v.d, tr("Widest spacing: our choice, as this code's rule is not covered here"))


def check_area(sheet: Sheet, bars: Bars, needed: float) -> None:
    sheet.put(v.As, bars)
    sheet.put(As_req, needed)
    sheet.check(ENOUGH)


def check_room(sheet: Sheet, bars: Bars, closest: float) -> None:
    """The gap is at least a bar's diameter and 25 mm, as `footing-bars` has it."""
    diameter = bars.groups[0].bar.diameter
    sheet.put(s_close, closest)
    sheet.put(s_least, diameter + max(diameter, 25.0))
    sheet.check(ROOM)


def check_spacing(sheet: Sheet, bars: Bars, closest: float, widest: float) -> None:
    check_room(sheet, bars, closest)
    rule = next(filter(sheet.code.has, ("slab_spacing", "pad_spacing")), "")
    if rule:
        sheet.apply(rule)
    else:
        sheet.calc(THREE_DEPTHS)
    sheet.put(s, widest)
    sheet.check(NOT_TOO_WIDE, rule)


def check_cross_bars(trial: Trial, needed: float) -> float:
    """Returns their area in the strip."""
    given = trial.chosen["As_dist"]
    bars = options.across(given, trial["b"])
    with trial.sheet(tr("Your cross bars"), As_dist=Value(bars.number, AREA)) as sheet:
        sheet.put(As_least, needed)
        sheet.check(ENOUGH_ACROSS, "distribution_steel")
        check_room(sheet, bars, given.spacing)
        if sheet.code.has("cross_bar_spacing"):
            sheet.apply("cross_bar_spacing")
            sheet.put(s, given.spacing)
            limit = sheet.code.provisions["cross_bar_spacing"][-1].symbol
            sheet.check(
                Check(tr("Cross bars' spacing"), Compare(s, "≤", limit), CLOSE_ENOUGH.advice), "cross_bar_spacing"
            )
        else:
            trial.note(tr("This code's widest spacing for cross bars is not covered here, and is not checked."))
    return bars.number


class Strip(Task):
    """A strip whose depth the exercise fixes, and which the workbook designs as a beam."""

    unchecked = tr("Not checked: cover, shear, deflection and anchorage.")

    def choices(self) -> list[Box]:
        crossed = "distribution-steel" in self.part.solve
        return [options.spaced(symbol, self.units) for symbol in (MAIN, CROSS)[: 1 + crossed]]

    def work(self, trial: Trial) -> None:
        self.load(trial)
        given = trial.chosen["As"]
        bars = options.across(given, trial["b"])
        trial.run(self.analysis, n=self.answer.results.get("n"))
        trial.note(tr("Your bars are taken to lie at the exercise's depth, {d}."), d=trial.known["d"])
        with trial.sheet(tr("Spacing")) as sheet:
            check_spacing(sheet, bars, given.spacing, given.spacing)
        trial.steel = bars.number
        if "As_dist" in trial.chosen:
            least = trial.solve("distribution-steel").value("As_dist").number
            with trial.sheet(tr("Least steel"), As=bars) as sheet:
                sheet.put(As_least, least)
                sheet.check(Check(tr("Minimum steel"), Compare(v.As, "≥", As_least), ENOUGH_ACROSS.advice))
            trial.steel += check_cross_bars(trial, least)
        else:
            trial.note(tr("This exercise applies no minimum steel, so none is checked."))

    def lighter(self, chosen: Chosen) -> list[Options]:
        return [options.wider(name, bars, self.units, 6) for name, bars in chosen.items()]

    def references(self, trial: Trial) -> list[Reference]:
        found = self.reference(1.0, self.given("As"), "As")
        if "As_dist" not in trial.chosen:
            return [found]
        cross = self.part.solution().value("As_dist")
        return [found._replace(values=(*found.values, (As_dist, cross)), steel=found.steel + cross.number)]
