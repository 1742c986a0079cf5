"""An exercise: a statement, its givens, the calculators that solve it, and any printed answers."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from functools import cached_property
from types import MappingProxyType
from typing import Any

from rcteach.calc import Input, Solution
from rcteach.calc.calculator import Calculator, read_input
from rcteach.calc.steps import Note
from rcteach.catalogue import find_calculator
from rcteach.exercises.book import Chapter


@dataclass(frozen=True)
class Printed:
    """A book's answer, digit for digit. Where ours differs, `differs` says why and `pinned` holds ours in place."""

    name: str
    of: str
    value: str
    unit: str = ""
    digits: int | None = None  # for computer output, which must match to this many figures
    differs: str = ""
    pinned: float | None = None


@dataclass(frozen=True, eq=False)
class Part:
    """Calculators run in turn. Each takes its inputs by name from the givens, or else from an earlier result.

    `links` feeds an input from a result or a given of another name.
    """

    key: str
    title: str
    solve: tuple[str, ...]
    typed: Mapping[str, Any]
    code: str
    units: str
    links: Mapping[str, str] = field(default_factory=dict)
    sliders: tuple[str, ...] = ()
    ranges: Mapping[str, tuple[str, str]] = field(default_factory=dict)
    ask: tuple[str, ...] = ()
    show: tuple[str, ...] = ()
    printed: tuple[Printed, ...] = ()
    program: Mapping[str, Any] = field(default_factory=dict)

    @cached_property
    def calculators(self) -> tuple[Calculator, ...]:
        return tuple(map(find_calculator, self.solve))

    @cached_property
    def inputs(self) -> dict[str, Input]:
        """For each given, the first input that takes it."""
        found: dict[str, Input] = {}
        for calculator in self.calculators:
            for name, each in calculator.inputs.items():
                found.setdefault(self.links.get(name, name), each)
        return {name: found[name] for name in self.typed if name in found}

    @cached_property
    def givens(self) -> Mapping[str, Any]:
        edition = self.calculators[-1].editions[self.code]
        return MappingProxyType(
            {name: read_input(each, self.typed[name], edition, self.units) for name, each in self.inputs.items()}
        )

    @property
    def codes(self) -> list[str]:
        """The editions that cover the whole part, or none if it needs no code."""
        if not any(calculator.needs for calculator in self.calculators):
            return []
        return [id for id in self.calculators[0].codes if all(id in each.codes for each in self.calculators)]

    def run(self, changes: Mapping[str, Any] | None = None, code: str = "", units: str = "") -> list[Solution]:
        givens = {**self.givens, **(changes or {})}
        known, solutions = dict(givens), []
        for calculator in self.calculators:
            typed = {name: known.get(self.links.get(name, name)) for name in calculator.inputs}
            solutions.append(calculator.solve(typed, code or self.code, units or self.units))
            known = known | dict(solutions[-1].results) | givens
        return solutions

    def solution(self, changes: Mapping[str, Any] | None = None, code: str = "", units: str = "") -> Solution:
        return joined(self.title, self.run(changes, code, units))


def joined(title: str, solutions: list[Solution]) -> Solution:
    """Solutions end to end. A later result replaces an earlier one of the same name; the last drawing is kept."""
    results: dict[str, Any] = {}
    givens: dict[str, Any] = {}
    symbols: dict[str, Any] = {}
    for each in solutions:
        givens |= {name: given for name, given in each.givens.items() if name not in results}
        results |= each.results
        symbols |= {name: var for name, var in each.symbols.items() if name in each.results or name not in symbols}
    return replace(
        next((each for each in solutions if each.code.id), solutions[0]),
        title=title,
        givens=MappingProxyType(givens),
        results=MappingProxyType(results),
        symbols=MappingProxyType(symbols),
        steps=tuple(step for each in solutions for step in each.steps),
        figure=next((each.figure for each in reversed(solutions) if each.figure), None),
    )


@dataclass(frozen=True, eq=False)
class Exercise:
    """`source` names a book's problem, and is empty for our own. `figures` are "part.calculator" pairs.

    A variant has a `seed`. It leaves the givens in `keep` alone, and changes those in `vary` as well as the usual ones.
    It works out those in `follows` from the others, and meets the conditions in `holds`. For each text that a variant
    words differently, `marked` has both wordings.
    """

    id: str
    chapter: Chapter
    title: str
    statement: str
    parts: tuple[Part, ...]
    source: str = ""
    topic: str = ""
    figures: tuple[str, ...] = ()
    hints: tuple[str, ...] = ()
    opens: str = ""
    keep: tuple[str, ...] = ()
    vary: tuple[str, ...] = ()
    follows: Mapping[str, str] = field(default_factory=dict)
    holds: tuple[str, ...] = ()
    marked: Mapping[str, str] = field(default_factory=dict)
    seed: str = ""

    @property
    def opening(self) -> Part:
        """The part that the sliders start on."""
        return next((part for part in self.parts if part.key == self.opens), self.parts[0])

    @property
    def origin(self) -> str:
        return "book" if self.source else "ours"

    @property
    def units(self) -> str:
        return self.parts[0].units

    def stated(self) -> Note:
        """The statement, in which `{b}` is a given and `{one__b}` is that given in the part keyed `one`."""
        values = {f"{part.key}__{name}": given for part in self.parts for name, given in part.givens.items()}
        values |= {name: given for part in reversed(self.parts) for name, given in part.givens.items()}
        return Note(self.statement, values)

    def sketches(self) -> list[object]:
        """What to draw beside the statement."""
        parts = {part.key: part for part in self.parts}
        pairs = (entry.split(".") for entry in self.figures)
        return [parts[key].run()[parts[key].solve.index(calculator)].figure for key, calculator in pairs]
