"""The sheet of paper that a calculator works on. Whatever is computed on it is recorded as a step."""

import math
from collections.abc import Callable, Collection, Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from contextvars import ContextVar
from functools import cache
from typing import Any, NoReturn

from rcteach.calc.code import Citation, Code
from rcteach.calc.errors import InputError, listed
from rcteach.calc.formula import SAME, Cases, Check, Compare, Formula
from rcteach.calc.steps import PLACEHOLDER, Comparison, Decision, Heading, Line, Note, Step, Table, Verdict
from rcteach.calc.symbols import Var, plain_prose
from rcteach.calc.units import Value
from rcteach.language import tr

# While this is set, each line passes through it before it is written down. That is how a problem is solved again with
# a student's own value, or with a mistake made. So nothing worked on a sheet may come from a cache then.
HAND: ContextVar[Callable[["Sheet", Line], Line] | None] = ContextVar("hand", default=None)


@cache
def _notation_id(notation: tuple[tuple[Var, Any], ...]) -> object:
    return object()


class Sheet:
    """Values by name, in N and mm, and the steps that gave them. `units` affects only messages."""

    def __init__(self, code: Code, units: str, givens: Mapping[str, Any], inputs: Collection[str] = ()) -> None:
        self.code, self.units, self.givens, self.inputs = code, units, givens, inputs
        self.steps: list[Step] = []
        self.figure: object = None
        self.is_scratch, self._hand = False, HAND.get()
        self.notation = dict(code.notation)
        self._noted: dict[Var, Any] | None = None
        self._notation_id = object()
        self.known: dict[str, Any] = dict(givens)
        self.numbers = {name: given.number for name, given in givens.items() if hasattr(given, "number")}
        self.numbers |= {var.name: fixed for var, fixed in code.notation.items() if not isinstance(fixed, Var)}

    def __getitem__(self, var: Var) -> float:
        try:
            return float(self.numbers[var.name])
        except KeyError:
            if var.name not in self.inputs:
                raise
            # An input that is optional in general, but that this code's rule for this case uses.
            raise InputError(
                tr(
                    "Also give {name} ({meaning}): {title} needs it here.",
                    name=var.name,
                    meaning=var.meaning,
                    title=self.code.title,
                )
            ) from None

    def __contains__(self, var: Var) -> bool:
        return var.name in self.known

    def get(self, var: Var, otherwise: float = 0.0) -> float:
        return self[var] if var.name in self.known else otherwise

    def put(self, var: Var, value: Any) -> None:
        """Hold a number (or bars, which have a `number`) with no line of working."""
        self.known[var.name] = value if hasattr(value, "number") else Value(value, var.dimension)
        self.numbers[var.name] = self.known[var.name].number

    def same(self, var: Var, other: Var) -> None:
        """From here on write `other` wherever a formula has `var`, as d for d_t where there is one layer of bars."""
        self.notation[var] = self.notation.get(other, other)
        if other in self:
            self.put(var, self[other])

    @contextmanager
    def written(self, symbols: Mapping[Var, Var]) -> Iterator[None]:
        """Inside this block, formulas in general symbols are worked with the particular ones that those map to."""
        notation, changed = dict(self.notation), {old: new for old, new in symbols.items() if old is not new}
        before = {old.name: self.known.get(old.name) for old, new in changed.items() if old.name != new.name}
        known = {old: self[new] for old, new in changed.items() if new in self and old.name != new.name}
        self.notation |= {old: self.local(new) for old, new in changed.items()}
        for old, number in known.items():
            self.put(old, number)
        yield
        self.notation = notation
        for name, value in before.items():
            if value is None:
                self.known.pop(name, None)
                self.numbers.pop(name, None)
            else:
                self.known[name], self.numbers[name] = value, value.number

    def heading(self, text: str) -> None:
        self.steps.append(Heading(text))

    def note(self, template: str, **extra: object) -> None:
        """Add a sentence, in which `{name}` stands for a value on the sheet or in `extra`."""
        self.steps.append(self._sentence(template, extra))

    def table(self, title: str, header: Sequence[str], rows: Iterable[Sequence[str | Value]]) -> None:
        self.steps.append(Table(title, tuple(header), tuple(map(tuple, rows))))

    def refuse(self, template: str, **extra: object) -> NoReturn:
        """Stop on impossible input, with a sentence written as for `note`."""
        raise InputError(self._sentence(template, extra).text(self.units))

    def calc(self, formula: Formula | Cases, citation: Citation | None = None) -> float:
        """Work out a formula from the values on the sheet, and record the line."""
        because: list[Comparison] = []
        if isinstance(formula, Cases):
            cases, formula = formula, formula.otherwise
            for compare, branch in cases.branches:
                holds, comparison = self._compared(compare)
                if holds:
                    formula, because = branch, [comparison]
                    break
                because += [] if cases.quiet else [comparison]
        formula = self._in_notation(formula)
        try:
            numbers = tuple([self.numbers[var.name] for var in formula.arguments])
        except KeyError:
            numbers = tuple(map(self.__getitem__, formula.arguments))
        try:
            result = formula(*numbers)
        except (ValueError, TypeError, ArithmeticError):
            result = math.nan
        if not math.isfinite(result):
            names = listed(var.plain for var in formula.arguments)
            raise InputError(
                tr("{title} has no finite value here. Check {names}.", title=plain_prose(formula.title), names=names)
            )
        symbol, line = formula.symbol, Line(formula, numbers, result, citation, tuple(because))
        if self._hand:
            line = self._hand(self, line)
            result = line.result
        self.known[symbol.name], self.numbers[symbol.name] = Value(result, symbol.dimension), result
        self.steps.append(line)
        return result

    def work(self, *formulas: Formula | Cases) -> None:
        for formula in formulas:
            self.calc(formula)

    def decide(self, compare: Compare, if_so: str, if_not: str) -> bool:
        """Record a comparison with its conclusion, and return whether it holds."""
        holds, comparison = self._compared(compare)
        self.steps.append(Decision(comparison, if_so if holds else if_not))
        return holds

    def check(self, check: Check, provision: str = "") -> bool:
        """Record a check, citing the code's `provision` if one is named."""
        citation = self.code.cite(provision) if provision else None
        ok, comparison = self._compared(check.compare)
        if not (ok and check.quiet):
            self.steps.append(Verdict(check.name, ok, comparison, citation, check.advice))
        return ok

    def apply(self, *provisions: str) -> None:
        """Work through the code's rules of these names."""
        for name in provisions:
            citation = self.code.cite(name)
            for item in self.code.provisions[name]:
                if isinstance(item, Check):
                    self.check(item, name)
                elif isinstance(item, str):
                    self.note(item)
                else:
                    self.calc(item, citation)

    def limit(self, var: Var, provision: str) -> None:
        """Count `var` for no more than the value that this provision gives it, where the code has such a limit."""
        if self.code.has(provision):
            trial = self.scratch()
            trial.apply(provision)
            if trial[var] < self[var] * (1 - SAME):
                self.apply(provision)

    def scratch(self) -> "Sheet":
        """A copy for a trial whose working is not to be shown."""
        copy = Sheet(self.code, self.units, self.known, self.inputs)
        copy.notation, copy.is_scratch = dict(self.notation), True
        return copy

    def local(self, var: Var) -> Var:
        """The symbol that is written for `var` on this sheet."""
        other = self.notation.get(var)
        return other if isinstance(other, Var) else var

    def _in_notation(self, formula: Formula) -> Formula:
        """`formula.using(self.notation)`. Hashing symbols is slow, so that is done only when the notation changes."""
        if self.notation != self._noted:
            self._noted, self._notation_id = dict(self.notation), _notation_id(tuple(self.notation.items()))
        found = formula.by_notation.get(self._notation_id)
        if found is None:
            found = formula.by_notation[self._notation_id] = formula.using(self.notation)
        return found

    def _compared(self, compare: Compare) -> tuple[bool, Comparison]:
        left, right = self.local(compare.left), compare.right
        other = self.local(right) if isinstance(right, Var) else None
        limit = self[other] if other is not None else right * left.dimension.base_size[compare.units]
        holds = compare.holds(self[left], limit)
        return holds, Comparison(left, compare.sign(holds), other, (self[left], limit))

    def _sentence(self, template: str, extra: Mapping[str, object]) -> Note:
        names = PLACEHOLDER.findall(template)
        return Note(template, {name: extra[name] if name in extra else self.known[name] for name in names})
