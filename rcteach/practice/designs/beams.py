"""A beam's section and bars, by any of the methods. Its effective depth comes from where the bars really lie."""

from dataclasses import replace
from functools import cached_property
from typing import Any

from rcteach.calc import Check, Compare, Formula, InputError, Solution, Value, Var, as_written
from rcteach.calc.steps import Heading, Note
from rcteach.calc.units import LENGTH
from rcteach.catalogue import find_calculator
from rcteach.codes import EDITIONS
from rcteach.codes.bars import Bars
from rcteach.codes.detailing import cc, s_crack
from rcteach.exercises.model import Exercise, Part
from rcteach.language import tr
from rcteach.mechanics import symbols as v
from rcteach.members.bar_layout import bar_layout
from rcteach.members.bar_spacing import COVER
from rcteach.members.common import inputs, layout
from rcteach.practice.designs import options
from rcteach.practice.designs.strips import Strip
from rcteach.practice.designs.task import Box, Chosen, Options, Reference, Task, Trial

# What we take where the exercise does not say, by unit system.
RIB_COVERS = {"us": "0.75 in", "mks": "2 cm", "si": "20 mm"}
WEIGHTS = {"us": "150 pcf", "mks": "2400 kgf/m^3", "si": "24 kN/m^3"}
# The cover and stirrup for the older codes, whose books' depths imply less of both.
OLDER = {"us": ("1 in", "φ6"), "mks": ("2.5 cm", "φ6"), "si": ("25 mm", "φ6")}
_LEAST_GAP = 25.0

lowest = Var("lowest", layout.count.dimension, tr("bars in the lowest layer"), "n")
s_lowest = Var("s_lowest", LENGTH, tr("their spacing, centre to centre"), "s")
FINE_CRACKS = Check(tr("Crack control"), Compare(s_lowest, "≤", s_crack), tr("Use more and smaller bars."))

with as_written():
    SPACING = Formula(s_lowest, (v.b - 2 * cc - v.db) / (lowest - 1))


def task(exercise: Exercise, part: Part, design: str, analysis: str) -> Task:
    """A rectangle that is much wider than it is deep is a strip of slab."""
    given = part.givens
    wide = "d" in given and "bf" not in given and given["b"].number > 2.5 * given["d"].number
    return (Strip if wide or "distribution-steel" in part.solve else Beam)(exercise, part, design, analysis)


class Beam(Task):
    """A part that sizes the beam leaves h free, and b too unless it asks only for the depth."""

    unchecked = tr("Not checked: shear, deflection, anchorage, and sideways buckling.")

    def __init__(self, exercise: Exercise, part: Part, design: str, analysis: str) -> None:
        super().__init__(exercise, part, design, analysis)
        sized = "d_req" in self.answer.results and "d" not in self.answer.givens
        self._free = () if not sized else ("b", "h") if {"b_req", "bd2"} & set(part.ask) else ("h",)
        self._depth = None if sized else self.stated("h")
        if "b" in self._free:
            self.title = exercise.title

    def covers(self, kind: str) -> bool:
        return kind == "beams" and "b" in self._free

    def stated(self, name: str) -> Any:
        """A section that the exercise goes on to try does not bind a student who may choose another."""
        return self.part.givens.get(name) if "b" in self._free else super().stated(name)

    @cached_property
    def _usual(self) -> tuple[str, str]:
        """The cover and the stirrup. A rib whose stated depths leave no room for them has a slab's cover, and none."""
        covered = self.part.code in bar_layout.codes
        cover, stirrup = (options.COVERS[self.units], options.TIES[self.units]) if covered else OLDER[self.units]
        needed = inputs.cover.read(cover, self.units).number + inputs.stirrup.read(stirrup, self.units).number
        if self._depth and self._depth.number - self.given("d") < needed:
            return RIB_COVERS[self.units], "0 mm"
        return cover, stirrup

    def choices(self) -> list[Box]:
        top = options.counted(v.As_c.written(v.As_c.label, tr("compression bars")), self.units, 2, optional=True)
        return [
            *(Box(getattr(inputs, name)) for name in self._free),
            options.counted(v.As.written(v.As.label, tr("tension bars")), self.units),
            *([top] if "As_c" in find_calculator(self.analysis).inputs else []),
            self.cover(self._usual[0]),
            Box(inputs.stirrup, start=self.stated("stirrup") or inputs.stirrup.read(self._usual[1], self.units)),
            Box(bar_layout.inputs["per_layer"]),
        ]

    def work(self, trial: Trial) -> None:
        self._load(trial)
        placed = self._place(trial)
        self.check_cover(trial)
        self._check_cracks(trial, placed)
        top = trial.chosen.get("As_c")
        trial.known |= self._place_top(trial, top) if top else {"d_c": None}
        analysed = trial.run(self.analysis, n=self.answer.results.get("n"))
        figure: Any = analysed.figure
        if trial.known.get("bf") is None:
            trial.figure = replace(figure, section=replace(figure.section, stirrup=(trial["cover"], trial["stirrup"])))
        if "beam-min-depth" in self.part.solve:
            trial.run("beam-min-depth", L=self.stated("L"), supports=self.stated("supports"))
        if self._free:
            trial.note(
                tr(
                    "The exercise's steel ratio and shape are not enforced. A larger section may be worth "
                    "its concrete for stiffness or for shear, which is not judged here."
                )
            )
        if "As_min" not in analysed.results:
            trial.note(tr("This exercise applies no minimum steel, so none is checked."))
        trial.concrete = trial["b"] * trial["h"] if self._free else 1.0
        trial.steel = trial["As"] + (top.number if top else 0)

    def _load(self, trial: Trial) -> None:
        if not (self._free and "w_self" in self.part.givens):
            self.load(trial)
            return
        weighed = trial.solve("beam-load", wc=self.stated("wc") or WEIGHTS[self.units])
        weight = weighed.results["w_self"]
        trial.note(tr("Your beam weighs {w}, at {wc}. That replaces the exercise's guess."), w=weight, **weighed.givens)
        self.load(trial, w_self=weight)

    def _place(self, trial: Trial) -> Solution:
        bars, own_depth = trial.chosen["As"], tr("Your bars lie at {symbol} = {d}.")
        if self._depth:
            trial.known["h"] = self._depth
        elif not self._free:
            roomy = Value(2 * trial["d"] + 1000, LENGTH)
            below = roomy.number - trial.solve("bar-layout", bars=bars, h=roomy).value("d").number
            trial.known["h"] = Value(trial["d"] + below, LENGTH)
            own_depth = tr("The exercise fixes {symbol} = {d}, so your bars and their cover make h = {h}.")
        placed = trial.run("bar-layout", bars=bars)
        trial.known |= {name: placed.results[name] for name in ("As", "d", "dt")}
        trial.layers = round(placed.value("layers").number)
        symbol = EDITIONS[self.part.code].notation.get(v.d, v.d).label
        trial.note(own_depth, symbol=symbol, d=trial.known["d"], h=trial.known["h"])
        if trial.layers > 1:
            trial.note(tr("They are in {layers} layers."), layers=str(trial.layers))
        return placed

    def _check_cracks(self, trial: Trial, placed: Solution) -> None:
        if not (EDITIONS[self.part.code].has("crack_spacing") and "fy" in trial.known):
            trial.note(tr("Crack control is not checked."))
            return
        row = [dot for dot in trial.known["As"].placed.dots if dot.depth == placed.value("dt").number]
        with trial.sheet(tr("Control of cracking")) as sheet:
            sheet.put(v.db, max(dot.diameter for dot in row))
            sheet.put(lowest, len(row))
            sheet.calc(COVER)
            sheet.apply("crack_spacing")
            sheet.calc(SPACING if len(row) > 1 else Formula(s_lowest, v.b, tr("A lone bar must serve the whole width")))
            sheet.check(FINE_CRACKS, "crack_spacing")

    def _place_top(self, trial: Trial, bars: Bars) -> dict[str, Any]:
        """They are placed as tension bars are, with the beam upside down."""
        placed, h = trial.solve("bar-layout", bars=bars, per_layer=None), trial["h"]
        steel = placed.results["As"].placed
        dots = tuple(dot._replace(depth=h - dot.depth) for dot in steel.dots)
        highest = min(dot.depth - dot.diameter / 2 for dot in trial.known["As"].placed.dots)
        if max(dot.depth + dot.diameter / 2 for dot in dots) + _LEAST_GAP > highest:
            raise InputError(
                tr("The compression bars would run into the tension bars. Use fewer, or a larger section.")
            )
        depth = Value(h - steel.depth, LENGTH)
        said = Note(tr("Your compression bars lie at d' = {d_c}."), {"d_c": depth})
        trial.keep(
            Heading(tr("Compression bars")),
            said,
            *(replace(c, title=tr("Compression bars fit")) for c in placed.checks),
        )
        trial.notes.append(said)
        trial.layers = max(trial.layers, round(placed.value("layers").number))
        return {"As_c": replace(bars, placed=steel._replace(depth=depth.number, dots=dots)), "d_c": depth}

    def lighter(self, chosen: Chosen) -> list[Options]:
        def fewer(name: str) -> Options:
            return [{name: bars} for bars in options.fewer(chosen[name], 12, range(2, 25))]

        return [fewer("As"), *([[{"As_c": None}, *fewer("As_c")]] if chosen.get("As_c") else [])]

    def smaller(self, chosen: Chosen) -> list[Options]:
        return [options.shrunk(chosen, options.SIZE_STEPS[self.units], name) for name in self._free]

    def references(self, trial: Trial) -> list[Reference]:
        if not self._free:
            top = self.given("As_c")
            return [self.reference(1.0, self.given("As") + top, "d", "As", *(["As_c"] if top else []))]
        # The workbook finds no h, so its sections are given as much concrete below their bars as the student's.
        found, below = [], trial["h"] - trial["d"]
        sizing = (part for part in self.exercise.parts if part.ask and self.design in part.solve)
        for part in sizing if "b" in self._free else [self.part]:
            b, d, area = map(part.solution().value, ("b_req", "d_req", "As"))
            values = (v.b, b), (v.d, d), (v.As, area)
            found.append(Reference(part.title, values, b.number * (d.number + below), area.number))
        return found
