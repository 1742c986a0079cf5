"""A wall footing's width, depth and main bars. Its weight follows from its depth."""

from rcteach.language import tr
from rcteach.mechanics import symbols as v
from rcteach.mechanics.base_pressure import B
from rcteach.members.common import bases, inputs
from rcteach.practice.designs import footings, options, strips
from rcteach.practice.designs.task import Box, Chosen, Options, Reference, Task, Trial


class WallFooting(Task):
    unchecked = tr("Not checked: the bars along the wall, anchorage, and settlement.")

    def choices(self) -> list[Box]:
        return [
            Box(bases.plan_size(B), start=self.stated("B")),
            Box(inputs.h, start=self.stated("h")),
            options.spaced(strips.MAIN, self.units),
            self.cover(footings.COVERS[self.units], tr("clear cover to the bars")),
        ]

    def work(self, trial: Trial) -> None:
        given = trial.chosen["As"]
        bars = options.across(given, trial["b"])
        footings.set_depth(trial, given.groups[0].bar.diameter / 2)
        trial.note(tr("Your bars lie at a depth of {d}."), d=trial.known["d"])
        self.check_cover(trial)
        solution = footings.run_footing(trial, self.analysis)
        with trial.sheet(tr("Your bars")) as sheet:
            strips.check_area(sheet, bars, solution.value("As").number)
            footings.check_ratio(sheet, solution, trial["b"])
            footings.check_shear(sheet, solution.value("Vu"), v.b)
            strips.check_spacing(sheet, bars, given.spacing, given.spacing)
        trial.concrete, trial.steel = trial["B"] * trial["h"], trial["B"] * bars.number

    def lighter(self, chosen: Chosen) -> list[Options]:
        return [options.wider("As", chosen["As"], self.units, 9)]

    def smaller(self, chosen: Chosen) -> list[Options]:
        steps = {"B": footings.PLAN_STEPS[self.units], "h": options.SIZE_STEPS[self.units]}
        return [options.shrunk(chosen, step, name) for name, step in steps.items() if self.is_own(chosen, name)]

    def references(self, trial: Trial) -> list[Reference]:
        width = self.given("B")
        return [self.reference(width * self.given("h"), width * self.given("As"), "B", "h", "As")]


task = WallFooting
