"""A pad footing's plan, depth and bars. Its plan is free only where the exercise gives the soil's strength."""

import math
from dataclasses import replace
from functools import cached_property
from itertools import pairwise
from typing import Any

from rcteach.calc import Check, Compare, Input, InputError, Sheet, Solution, Value
from rcteach.calc.steps import Verdict
from rcteach.calc.units import LENGTH
from rcteach.codes.bars import MOST_BARS, Bars, OneBar
from rcteach.codes.working_stress import bond_allow
from rcteach.language import tr
from rcteach.mechanics import pads as m
from rcteach.mechanics import symbols as v
from rcteach.mechanics.base_pressure import B, L, q, qa
from rcteach.mechanics.bond import ld
from rcteach.members import footing_bars, footing_size
from rcteach.members.common import base_design, bond, inputs, pads, working_stress
from rcteach.members.common.figures import Labelled, labelled
from rcteach.practice.designs import footings, options, strips
from rcteach.practice.designs.task import Box, Chosen, Options, Reference, Task, Trial, same

As_in = v.As.sub("in", tr("steel in the central band"))
As_out = v.As.sub("out", tr("steel outside the band"))
As_rest = v.As.sub("rest", tr("steel needed outside the band"))
# The results that hold the steel and the shear, the long way and the short.
_NEEDS = ("As", "Vu_one_way"), ("As_short", "Vu_short")
BEARING = Check(tr("Bearing pressure"), Compare(q, "≤", qa), tr("The soil is overloaded. Enlarge the base."))
BAND = Check(tr("Central band"), Compare(As_in, "≥", m.As_band), tr("Put more of the short bars in the band."))
ENDS = Check(tr("Outside the band"), Compare(As_out, "≥", As_rest), tr("Put more of the short bars outside the band."))
BOND = Check(tr("Local bond"), Compare(footing_bars.u_local, "≤", bond_allow), tr("Use smaller bars, or more steel."))


class Pad(Task):
    unchecked = tr("Not checked: the column's bearing and dowels, and settlement. The bars are taken as straight.")

    def covers(self, kind: str) -> bool:
        return kind == "pads"

    @cached_property
    def _plan(self) -> tuple[str, ...]:
        return tuple(name for name in "BL" if name not in self.part.givens)

    def choices(self) -> list[Box]:
        short = m.As_short.written(m.As_short.label, tr("bars the short way, if they differ"))
        band = footing_bars.n_band.written(
            footing_bars.n_band.label, tr("short bars in the central band, if closer there")
        )
        return [
            *(Box(each) for each in pads.PLAN if each.name in self._plan),
            Box(inputs.h, start=Value(self.given("h"), LENGTH)),
            options.counted(v.As.written(v.As.label, tr("bars the long way")), self.units, 12),
            options.counted(short, self.units, 12, optional=True),
            Box(Input(band, "1", str(MOST_BARS), optional=True, whole=True)),
            self.cover(footings.COVERS[self.units], tr("clear cover to the bars")),
        ]

    def work(self, trial: Trial) -> None:
        long = trial.chosen["As"]
        short = trial.chosen["As_short"] or long
        if any(len(set(bars.each)) > 1 or len(bars.each) < 2 for bars in (long, short)):
            raise InputError(tr("Give two or more bars of one size each way, as in 12-D22."))
        lower, upper = long.each[0].diameter, short.each[0].diameter
        footings.set_depth(trial, (lower / 2 + lower + upper / 2) / 2)
        trial.note(tr("The mean depth of your two layers, {d}, serves both ways."), d=trial.known["d"])
        self.check_cover(trial)
        self._check_bearing(trial)
        solution = footings.run_footing(trial, self.analysis)
        self._check_bars(trial, solution, long, short)
        sides = sorted((trial["B"], trial["L"]))
        trial.concrete, trial.steel = math.prod(sides) * trial["h"], long.number * sides[1] + short.number * sides[0]

    def _check_bearing(self, trial: Trial) -> None:
        if "qa" not in self.part.givens:
            trial.note(tr("The exercise gives no strength for the soil, so the plan stays as it is."))
            return
        soil = {name: given for name, given in self.part.givens.items() if name not in trial.known}
        with trial.sheet(tr("Pressure on the soil, from the service load"), **soil) as sheet:
            inputs.in_order(sheet, v.h, footing_size.Df, equal=True)
            own = footing_size.BURIED if footing_size.Df in sheet else footing_size.BARE
            sheet.work(footing_size.SERVICE, own, footing_size.GROSS)
            sheet.check(BEARING)

    def _check_bars(self, trial: Trial, solution: Solution, long: Bars, short: Bars) -> None:
        def paper(bars: Bars) -> Sheet:
            size = OneBar(bars.each[0])
            sheet = Sheet(solution.code, self.units, trial.known | {"db": size, "qu": solution.value("qu")})
            base_design.name_loads(sheet)
            sheet.calc(footing_bars.EDGE)
            return sheet

        first, second = paper(long), paper(short)
        ways = pads.ways(first)
        places = _evenly(first, ways[0], long), _banded(second, ways[1], short, solution)
        alike = pads.same_both_ways(first) and long == short
        captions = []
        for sheet, way, bars, at, names in zip((first, second), ways, (long, short), places, _NEEDS, strict=True):
            needed, shear = map(solution.value, names)
            gaps = [b - a for a, b in pairwise(at)]
            strips.check_area(sheet, bars, needed.number)
            footings.check_shear(sheet, shear, way.width)
            footings.check_ratio(sheet, solution, sheet[way.width])
            strips.check_spacing(sheet, bars, min(gaps), max(gaps))
            _check_bond(sheet, way, bars, min(gaps))
            captions.append(
                (
                    tr("Along {name}: {bars}", name=way.side.name, bars=bars.name(self.units)),
                    Labelled(footing_bars.s, min(gaps)),
                )
            )
        for sheet, way in list(zip((first, second), ways, strict=True))[: 1 if alike else 2]:
            with trial.sheet(tr("Your bars") if alike else tr("Your bars along {name}", name=way.side.name)) as kept:
                kept.steps += [step if alike else _along(step, way) for step in sheet.steps]
        tightest = min(first, second, key=lambda sheet: sheet[bond.room] - sheet[ld])
        mat = places if ways[0].side is L else places[::-1]
        anchorage = labelled(tightest, ld, bond.room)
        trial.figure = pads.MatFigure(pads.outline(first), *mat, trial["cover"], tuple(captions), *anchorage)

    def lighter(self, chosen: Chosen) -> list[Options]:
        trial = self.trial(chosen)
        needed = next(each for each in trial.solutions if "As_short" in each.results).results
        sides = sorted((trial["B"], trial["L"]))

        def fewer(name: str) -> list[Bars]:
            most = int(sides[name == "As_short"] / options.CLOSEST[self.units])
            # Smaller bars lie a little deeper, and so need a little less area.
            return options.fewer(chosen[name], 12, range(2, min(most, 80)), 0.93 * needed[name].number)

        def short(bars: Bars) -> dict[str, Any]:
            number = len(bars.each)
            outside = 2 * round(number * (sides[1] - sides[0]) / sum(sides) / 2)
            banded = {"n_band": Value(number - outside, footing_bars.n_band.dimension)} if chosen["n_band"] else {}
            return {"As_short": bars} | banded

        found: list[Options] = [[{"As": bars} for bars in fewer("As")]]
        return [*found, list(map(short, fewer("As_short")))] if chosen["As_short"] else found

    def smaller(self, chosen: Chosen) -> list[Options]:
        square = len(self._plan) == 2 and same(chosen["B"], chosen["L"])
        sides = [self._plan] if square else [(name,) for name in self._plan]
        plan = [options.shrunk(chosen, footings.PLAN_STEPS[self.units], *names) for names in sides]
        depth = [options.shrunk(chosen, options.SIZE_STEPS[self.units], "h")] if self.is_own(chosen, "h") else []
        return plan + depth

    def references(self, trial: Trial) -> list[Reference]:
        short, long = sorted((self.given("B"), self.given("L")))
        steel = self.given("As") * long + self.given("As_short") * short
        return [self.reference(short * long * self.given("h"), steel, "B", "L", "h", "As", "As_short")]


def _along(step: Any, way: pads.Way) -> Any:
    return (
        replace(step, title=tr("{name} along {side}", name=step.title, side=way.side.name))
        if isinstance(step, Verdict)
        else step
    )


def _evenly(sheet: Sheet, way: pads.Way, bars: Bars) -> tuple[float, ...]:
    """Each bar's distance from the pad's centre line."""
    reach, number = sheet[way.width] - 2 * sheet[bond.edge], len(bars.each)
    if reach <= (number - 1) * sheet[v.db]:
        sheet.refuse(
            tr("{bars} would overlap in a width of {width}. Use fewer."), bars=bars, width=sheet.known[way.width.name]
        )
    return pads.even_places(reach, number)


def _banded(sheet: Sheet, way: pads.Way, bars: Bars, solution: Solution) -> tuple[float, ...]:
    """The same for the short way, with the checks on the central band."""
    band, number, inner = sheet[way.side], len(bars.each), sheet.known["n_band"]
    end = (sheet[way.width] - band) / 2 - sheet[bond.edge]
    if inner is None:
        places = _evenly(sheet, way, bars)
        inside = min(number, band / (places[1] - places[0]))
    else:
        inside = round(inner.number)
        outer, odd = divmod(number - inside, 2)
        if end < sheet[bond.edge]:
            sheet.refuse(tr("This pad is too nearly square to have bars outside a central band. Leave n_band out."))
        if outer < 1 or odd:
            sheet.refuse(
                tr("n_band must leave an even number of the {bars}, and two or more, for the ends."), bars=bars
            )
        places = pads.banded_places(band, inside, end, outer)
    if not pads.equal(sheet[B], sheet[L]):
        needed, area = solution.value("As_band").number, bars.each[0].area
        sheet.put(m.As_band, needed)
        sheet.put(As_in, inside * area)
        sheet.check(BAND)
        if inner is not None:
            sheet.put(As_out, (number - inside) * area)
            sheet.put(As_rest, solution.value("As_short").number - needed)
            sheet.check(ENDS)
    return places


def _check_bond(sheet: Sheet, way: pads.Way, bars: Bars, closest: float) -> None:
    sheet.put(bond.s_bars, closest)
    bond.bar_area(sheet)
    if sheet.code.has("bond_allowed"):
        working_stress.balanced(sheet)
        sheet.apply("bond_allowed")
        sheet.put(footing_bars.n_long, len(bars.each))
        with sheet.written(way.symbols):
            sheet.work(m.OVERHANG, m.FACE_SHEAR, footing_bars.LOCAL_BOND)
        sheet.check(BOND, "bond_allowed")
    footing_bars.anchorage(sheet, way)


task = Pad
