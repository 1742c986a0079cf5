"""A design table: a function of materials and a code, and an honest statement of where it comes from."""

import inspect
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from typing import Any, Literal

from rcteach.calc import Code, Input, Sheet, Var
from rcteach.calc.calculator import NO_CODE, Calculator
from rcteach.calc.inputs import describe
from rcteach.calc.steps import Line, Note
from rcteach.calc.units import read_system
from rcteach.codes import EDITIONS
from rcteach.language import paragraphs, tr, tr_in
from rcteach.tables.body import Body

Basis = Literal["printed", "rebuilt", "code constants", "design aid"]
# A basis is an id. These are its name and its meaning, for the reader.
BASIS_NAMES: dict[Basis, str] = {
    "printed": tr_in("basis", "printed"),
    "rebuilt": tr_in("basis", "rebuilt"),
    "code constants": tr_in("basis", "code constants"),
    "design aid": tr_in("basis", "design aid"),
}
BASES: dict[Basis, str] = {
    "printed": tr("Lu's book prints the formula. The numbers are computed here, not copied from the 1957 table."),
    "rebuilt": tr("Rebuilt from its title and the method. The layout and the numbers are ours, not the 1957 figures."),
    "code constants": tr("The 1957 table lists a code's values. We have not seen it, and these are not its figures."),
    "design aid": tr(
        "Computed from the same formulas as the calculators. It is for learning, not for real structures."
    ),
}


@dataclass(frozen=True)
class Tabulated:
    """A table for one set of materials. `notes` say how it is defined, what it is for, and what is unconfirmed."""

    name: str
    title: str
    basis: Basis
    code: Code
    units: str
    givens: tuple[tuple[Var, Any], ...]
    notes: tuple[str, ...]
    body: Body

    @property
    def caption(self) -> str:
        return tr("Table {name}: {title}", name=self.name, title=self.title) if self.name.isdigit() else self.title

    @property
    def materials(self) -> list[str]:
        """A line that states the code and the inputs, unless there are none."""
        given = [
            tr_in("a word given", "{name} {word}", name=var.name, word=describe(value, self.units))
            if isinstance(value, str)
            else f"{var.label} = {describe(value, self.units)}"
            for var, value in self.givens
        ]
        materials = tr("; ").join(filter(None, [self.code.title, *given]))
        return [tr("For {materials}.", materials=materials)] if materials else []

    @property
    def statement(self) -> list[str]:
        """The lines that go with the table wherever it is shown."""
        basis = tr("Basis: {basis}. {meaning}", basis=BASIS_NAMES[self.basis], meaning=BASES[self.basis])
        return [basis, *self.materials, *self.notes]


class DesignTable:
    """Its inputs are read as a calculator's are. Each has a default, which the table states, or leaves cells blank."""

    def __init__(
        self,
        make: Callable[[Sheet], Body],
        name: str,
        title: str,
        basis: Basis,
        inputs: Sequence[Input],
        needs: Sequence[str],
        code: str,
    ) -> None:
        self.make, self.name, self.title, self.basis = make, name, title, basis
        self.reader = Calculator(lambda _: None, title, inputs, (), needs, EDITIONS, code)
        self.reader.id = tr("table {name}", name=name)

    def build(self, typed: Mapping[str, Any], code: str | None = None, units: str | None = None) -> Tabulated:
        reader = self.reader
        edition = reader.edition(code) if code or reader.needs else EDITIONS[reader.default_code]
        system = edition.units if units is None else read_system(units)
        sheet = Sheet(edition, system, reader.read(typed, edition, system), reader.inputs)
        body = self.make(sheet)
        givens = tuple((sheet.local(reader.inputs[name].symbol), given) for name, given in sheet.givens.items())
        notes = paragraphs(inspect.getdoc(self.make) or "")
        for step in sheet.steps:
            if isinstance(step, Note):
                notes.append(step.text(system))
            elif isinstance(step, Line) and step.citation:
                notes.append(
                    tr(
                        "{label} = {value}, by {citation}.",
                        label=step.formula.symbol.label,
                        value=step.value.text(system),
                        citation=step.citation,
                    )
                )
        shown = edition if reader.needs else NO_CODE
        return Tabulated(self.name, self.title, self.basis, shown, system, givens, tuple(dict.fromkeys(notes)), body)


TABLES: dict[str, DesignTable] = {}


def design_table(
    number: int,
    title: str,
    basis: Basis,
    *,
    inputs: Sequence[Input] = (),
    needs: Sequence[str] = (),
) -> Callable[[Callable[[Sheet], Body]], DesignTable]:
    """Register a function that lays out one of Lu's tables. Its docstring is shown with the table, as are the notes on
    its sheet and the provisions that it applies there."""

    def register(make: Callable[[Sheet], Body]) -> DesignTable:
        table = TABLES[str(number)] = DesignTable(make, str(number), title, basis, inputs, needs, "cn-6-55")
        return table

    return register
