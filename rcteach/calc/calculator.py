"""A calculator: a pure function of declared inputs and a design code."""

import inspect
import re
from collections.abc import Callable, Mapping, Sequence
from functools import lru_cache
from types import MappingProxyType
from typing import Any

from rcteach.calc.code import Code
from rcteach.calc.errors import InputError, glossed, listed, unknown
from rcteach.calc.inputs import Input
from rcteach.calc.parsing import system_typed, tidy
from rcteach.calc.sheet import Sheet
from rcteach.calc.solution import Solution
from rcteach.calc.symbols import Var
from rcteach.calc.units import read_system
from rcteach.language import paragraphs, tr

NO_CODE = Code("", "", "si")


def squeezed(name: object) -> str:
    """A name without its capitals, spaces and punctuation, so that `ACI 318-19` finds aci318-19."""
    return re.sub(r"[\W_]", "", tidy(str(name)).lower())


@lru_cache(maxsize=4096)
def _read_text(each: Input, text: str, system: str) -> Any:
    """A spreadsheet says the same things many times."""
    return each.read(text, system)


def read_input(each: Input, typed: Any, edition: Code, system: str) -> Any:
    """The value, which may be one of the edition's grades. A fault is put under the input's name."""
    try:
        if isinstance(typed, str) and each.name in edition.grades:
            typed = edition.grades[each.name].get(tidy(typed).upper().replace(" ", ""), typed)
        return _read_text(each, typed, system) if type(typed) is str else each.read(typed, system)
    except InputError as error:
        raise InputError(tr("{subject}: {text}", subject=glossed(each.name, each.symbol.meaning), text=error)) from None


class Calculator:
    """Reads and checks the inputs, runs `work` on a fresh sheet, and freezes what it wrote.

    `needs` names the provisions that `work` uses: the calculator runs under every edition that has them all.
    In a spreadsheet each row is a case, except that for a `field_book` the rows are the items of one case's lists.
    """

    def __init__(
        self,
        work: Callable[[Sheet], None],
        title: str,
        inputs: Sequence[Input],
        results: Sequence[Var],
        needs: Sequence[str],
        editions: Mapping[str, Code],
        default_code: str,
        field_book: bool = False,
    ) -> None:
        self.field_book = field_book
        self.work, self.title, self.needs, self.editions = work, title, tuple(needs), editions
        self.id = work.__name__.replace("_", "-")
        self.inputs = {each.name: each for each in inputs}
        self.results = {var.name: var for var in results}
        self.symbols = {each.name: each.symbol for each in inputs} | self.results
        self.codes = tuple(id for id, code in editions.items() if all(map(code.has, needs)))
        self.default_code = default_code if default_code in self.codes else self.codes[0]
        self.__name__ = work.__name__
        rows = [f"{e.name}: {e.symbol.meaning}" + ("" if e.required else tr(" (optional)")) for e in inputs]
        self.__doc__ = "\n".join(["\n\n".join(paragraphs(inspect.getdoc(work) or "")) or title, "", *rows])

    def __repr__(self) -> str:
        return f"{self.__name__}(code, units, {', '.join(self.inputs)})\n\n{self.__doc__}"

    def __call__(self, *unnamed: object, code: str | None = None, units: str | None = None, **typed: Any) -> Solution:
        if unnamed:
            raise InputError(
                tr('Name each input, as in {name}({first}="...").', name=self.__name__, first=next(iter(self.inputs)))
            )
        return self.solve(typed, code, units)

    def solve(self, typed: Mapping[str, Any], code: str | None = None, units: str | None = None) -> Solution:
        edition = self.edition(code)
        system = read_system(units) if units is not None else self.system(typed) or edition.units
        sheet = Sheet(edition if self.needs else NO_CODE, system, self.read(typed, edition, system), self.inputs)
        self.work(sheet)
        results = {name: sheet.known[name] for name in self.results if name in sheet.known}
        local = {var.name: new for var, new in sheet.code.notation.items() if isinstance(new, Var)}
        local |= {var.name: new for var, new in sheet.notation.items() if getattr(new, "name", None) == var.name}
        symbols = {name: local.get(name, var) for name, var in self.symbols.items()}
        givens, found, named = (MappingProxyType(dict(each)) for each in (sheet.givens, results, symbols))
        return Solution(self.title, sheet.code, system, givens, found, named, tuple(sheet.steps), sheet.figure)

    def system(self, typed: Mapping[str, Any]) -> str | None:
        """The unit system that was typed. An angle's minutes and seconds are not feet and inches."""
        angles = {name for name, each in self.inputs.items() if each.symbol.dimension.is_angle}
        return system_typed(value for name, value in typed.items() if name not in angles)

    def edition(self, code: str | None) -> Code:
        if code is None:
            return self.editions[self.default_code] if self.needs else NO_CODE
        edition = self.editions.get(str(code)) or {squeezed(id): e for id, e in self.editions.items()}.get(
            squeezed(code)
        )
        if edition is None:
            raise unknown(tr("code"), code, self.editions)
        if edition.id not in self.codes:
            raise InputError(
                tr(
                    "{code} does not cover {calculator} here. These codes do: {codes}.",
                    code=edition.id,
                    calculator=self.id,
                    codes=listed(self.codes),
                )
            )
        return edition

    def read(self, typed: Mapping[str, Any], edition: Code, system: str) -> dict[str, Any]:
        """The inputs, each read and checked."""
        for name in typed:
            if name not in self.inputs:
                raise unknown(tr("input of {id} named", id=self.id), name, self.inputs)
        givens, missing = {}, []
        for name, each in self.inputs.items():
            value = typed.get(name)
            if value is None or (isinstance(value, str) and not value.strip()):
                value = each.default
            if value is None:
                missing += [glossed(name, each.symbol.meaning)] if each.required else []
            else:
                givens[name] = read_input(each, value, edition, system)
        if missing:
            raise InputError(tr("{id} also needs {missing}.", id=self.id, missing=listed(missing)))
        return {name: self.inputs[name].settle(value, givens) for name, value in givens.items()}
