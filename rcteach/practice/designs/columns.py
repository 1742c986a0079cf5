"""A column's size, bars and ties. The bars lie on the faces that the exercise names, inside their ties and cover."""

import math
from collections import Counter
from typing import Any

from rcteach.calc import InputError, Value
from rcteach.calc.units import LENGTH
from rcteach.codes.bars import Bars, BarSize, Group
from rcteach.codes.columns import Ast
from rcteach.codes.layers import Layers
from rcteach.language import tr
from rcteach.mechanics.confinement import s
from rcteach.members.column_ties import tie
from rcteach.members.common import cage, inputs
from rcteach.practice.designs import options
from rcteach.practice.designs.task import Box, Chosen, Options, Reference, Task, Trial


class Column(Task):
    """A slender column that is square stays square, since only one of its axes is checked for buckling."""

    unchecked = tr("Not checked: shear, splices, and bending or buckling about the other axis.")

    @property
    def _sizes(self) -> tuple[str, ...]:
        if "D" in self.answer.givens:
            return ("D",)
        return ("h",) if self._loading and self.given("b") == self.given("h") else ("b", "h")

    def choices(self) -> list[Box]:
        symbols = {"b": inputs.b, "h": inputs.h, "D": inputs.size(cage.D)}
        if self._sizes == ("h",):
            symbols["h"] = inputs.size(inputs.h.symbol.written("h", tr("side of the square")))
        hoop = BarSize(tie.written(tie.label, tr("size of the tie or spiral")), "3 mm", "60 mm")
        return [
            *(Box(symbols[name], start=self.stated(name)) for name in self._sizes),
            options.counted(Ast.written(Ast.label, tr("all the bars")), self.units, 8),
            self.cover(options.COVERS[self.units], tr("clear cover to the ties")),
            Box(hoop, start=self.stated("spiral") or hoop.read(options.TIES[self.units], self.units)),
            Box(inputs.optional(inputs.size(s.written("s", tr("spacing of the ties, or pitch"))))),
        ]

    def work(self, trial: Trial) -> None:
        bars, known = trial.chosen["Ast"], trial.known
        if len(set(bars.each)) > 1 or len(bars.each) < 4:
            raise InputError(tr("Ast must be four or more bars, all of one size. Count the bars of every face."))
        if self._sizes == ("h",):
            known["b"] = known["h"]
        known |= {"bars": bars, "edge": Value(trial["cover"] + trial["tie"] + bars.each[0].diameter / 2, LENGTH)}
        if self._loading:
            self.load(trial, **{name: known[name] for name in ("b", "h", "D") if name in known})
        else:
            trial.note(tr("The column is taken as short, whatever its size."))
        trial.note(tr("Your bars' centres lie {edge} from the face."), edge=known["edge"])
        if known["s"] is None:
            trial.note(tr("You gave no spacing for the ties or the spiral, so none is checked."))
        self.check_cover(trial)
        if "D" in known:
            trial.concrete = math.pi * trial["D"] ** 2 / 4
            if known["ties"] == "spiral":
                trial.run("column-spiral", spiral=known["tie"], fyt=self.stated("fyt") or known["fy"])
            else:
                trial.note(tr("A circular column's ties, and the gaps between its bars, are not checked."))
            trial.run("column-circular" if self.analysis == "column-rect" else self.analysis)
        else:
            trial.concrete = trial["b"] * trial["h"]
            figure: Any = trial.run("column-ties").figure
            rows = Counter(dot.depth for dot in figure.section.steel[0].dots)
            layers = Layers(tuple((Bars((Group(number, bars.each[0]),)), depth) for depth, number in rows.items()))
            trial.run(self.analysis, layers=layers)
        trial.steel = bars.number

    def lighter(self, chosen: Chosen) -> list[Options]:
        numbers = range(4, 21, 4 if self.stated("faces") == "four" else 2)
        return [[{"Ast": bars} for bars in options.fewer(chosen["Ast"], 15, numbers)]]

    def smaller(self, chosen: Chosen) -> list[Options]:
        own = self.is_own(chosen, *self._sizes)
        return [options.shrunk(chosen, options.SIZE_STEPS[self.units], *self._sizes)] if own else []

    def references(self, trial: Trial) -> list[Reference]:
        area = math.pi * self.given("D") ** 2 / 4 or self.given("b") * self.given("h")
        return [self.reference(area, self.given("Ast"), *self._sizes, "Ast")]


task = Column
