"""A formula is written once. Its number, its line of working and its proof all come from that one expression."""

import operator
from collections.abc import Callable, Mapping
from contextlib import AbstractContextManager
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Any

import sympy

from rcteach.calc.symbols import Var, capitalised

# Two values this close count as equal, so that a design made exactly to a limit meets that limit.
SAME = 1e-6
_RELATIONS = {"≤": operator.le, "≥": operator.ge, "<": operator.lt, ">": operator.gt}
_OPPOSITES = {"≤": ">", "≥": "<", "<": "≥", ">": "≤"}


def as_written() -> AbstractContextManager[Any]:
    """Inside this block sympy keeps an expression in the order typed, so that it prints as a textbook would."""
    block: AbstractContextManager[Any] = sympy.evaluate(False)
    return block


class Degrees(sympy.Function):
    """A constant angle in a formula: `Degrees(45)` is π/4, and is written 45°."""

    nargs = 1
    is_real = True


class Log10(sympy.Function):
    """The logarithm to base 10, written log10. sympy's own `log` is the natural one, and is written ln."""

    nargs = 1


def exact(expression: sympy.Expr) -> sympy.Expr:
    """An expression as sympy normally holds it, with its decimals made fractions."""
    if isinstance(expression, Degrees):
        return exact(expression.args[0]) * sympy.pi / 180
    if isinstance(expression, Log10):
        return sympy.log(exact(expression.args[0])) / sympy.log(10)
    if expression.is_Float:
        return sympy.Rational(repr(float(expression)))
    return expression.func(*map(exact, expression.args)) if expression.args else expression


def swap(expression: sympy.Expr, changes: Mapping[Var, Any]) -> sympy.Expr:
    """An expression with some symbols replaced, still in its written order."""
    if not expression.free_symbols & changes.keys():
        return expression
    with as_written():
        return sympy.sympify(expression.xreplace(changes), strict=True)


@dataclass(frozen=True, eq=False)
class Formula:
    """`symbol = expression`. An empirical formula names the unit system that its coefficients belong to."""

    symbol: Var
    expression: Any
    title: str = ""
    units: str | None = None
    _variants: dict[Any, "Formula"] = field(default_factory=dict, init=False, repr=False)
    by_notation: dict[object, "Formula"] = field(default_factory=dict, init=False, repr=False)  # a cache for `Sheet`

    def __post_init__(self) -> None:
        object.__setattr__(self, "expression", sympy.sympify(self.expression, strict=True))
        object.__setattr__(self, "title", self.title or capitalised(self.symbol.meaning))

    @cached_property
    def arguments(self) -> tuple[Var, ...]:
        return tuple(sorted(self.expression.free_symbols, key=lambda var: var.name))

    @cached_property
    def _function(self) -> Callable[..., float]:
        function: Callable[..., float] = sympy.lambdify(self.arguments, exact(self.expression), "math")
        return function

    def __call__(self, *numbers: float) -> float:
        """The result for `arguments` in order, all in N and mm."""
        if self.units is None:
            return float(self._function(*numbers))
        native = (n / var.dimension.base_size[self.units] for n, var in zip(numbers, self.arguments, strict=True))
        return float(self._function(*native)) * self.symbol.dimension.base_size[self.units]

    def using(self, changes: Mapping[Var, Any], title: str = "") -> "Formula":
        """The same formula applied to other symbols, or with a number in place of a symbol."""
        key = (title, *changes.items())
        if key not in self._variants:
            symbol = changes.get(self.symbol, self.symbol)
            symbol = symbol if isinstance(symbol, Var) else self.symbol
            own = self.title != capitalised(self.symbol.meaning) and symbol.name == self.symbol.name
            title = title or (self.title if own else "")
            self._variants[key] = replace(self, symbol=symbol, expression=swap(self.expression, changes), title=title)
        return self._variants[key]


@dataclass(frozen=True, eq=False)
class Compare:
    """`left` against a symbol, or against a number in the base units of `units`."""

    left: Var
    relation: str
    right: Var | float
    units: str = "si"

    def holds(self, left: float, right: float) -> bool:
        if abs(left - right) <= SAME * abs(right):
            return self.relation in "≤≥"
        return bool(_RELATIONS[self.relation](left, right))

    def sign(self, holds: bool) -> str:
        """The relation that is true of the numbers."""
        return self.relation if holds else _OPPOSITES[self.relation]


class Cases:
    """The first formula whose comparison holds, or the last formula if none does.

    The working says why a formula was chosen, except that `quiet` cases say nothing when the last one applies.
    """

    def __init__(self, *branches: tuple[Compare, Formula], otherwise: Formula, quiet: bool = False) -> None:
        self.branches, self.otherwise, self.quiet = branches, otherwise, quiet


@dataclass(frozen=True, eq=False)
class Check:
    """A requirement. `advice` is shown when it fails; a `quiet` check is shown only then."""

    name: str
    compare: Compare
    advice: str = ""
    quiet: bool = False
