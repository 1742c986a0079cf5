"""An exercise's parts while their numbers are being changed, and the arithmetic that a data file may do on them."""

import ast
import math
import operator
from collections.abc import Callable, Mapping
from dataclasses import replace
from functools import cache
from itertools import pairwise
from typing import Any

from rcteach.calc import Solution
from rcteach.calc.inputs import Values
from rcteach.calc.parsing import read_number, read_unit
from rcteach.exercises.model import Part

Given = tuple[str, str]  # a part's key, and a name in it
Changes = Mapping[Given, Any]

_SLACK = 1e-9  # so that a tie falls the same way on every platform
_OPERATORS: dict[type, Callable[[float, float], Any]] = {
    ast.Add: operator.add,
    ast.Sub: operator.sub,
    ast.Mult: operator.mul,
    ast.Div: operator.truediv,
    ast.Pow: operator.pow,
    ast.Lt: lambda x, y: x < y - _SLACK * abs(y),
    ast.LtE: lambda x, y: x <= y + _SLACK * abs(y),
}
_OF_NUMBERS: dict[str, Callable[..., Any]] = {
    "min": min,
    "max": max,
    "sum": sum,
    "abs": abs,
    "up": lambda x, step: step * math.ceil(x / step - _SLACK),
    "down": lambda x, step: step * math.floor(x / step + _SLACK),
    "near": lambda x, step: step * math.floor(x / step + 0.5 + _SLACK),
}
_OF_BARS: dict[str, Callable[[Any], float]] = {
    "count": lambda bars: len(bars.each),
    "diameter": lambda bars: bars.each[0].diameter,
    "spacing": lambda bars: bars.spacing,
    "area": lambda size: size.bar.area,
}


@cache
def _parsed(expression: str) -> ast.expr:
    return ast.parse(" ".join(expression.split()), mode="eval").body


class Draft:
    """Each part is solved once, when it is first needed."""

    def __init__(self, parts: Mapping[str, Part], solved: Mapping[str, Solution] | None = None) -> None:
        self.parts, self._solved = parts, dict(solved or {})

    def __getitem__(self, given: Given) -> Any:
        return self.parts[given[0]].givens[given[1]]

    def solution(self, key: str) -> Solution:
        if key not in self._solved:
            self._solved[key] = self.parts[key].solution()
        return self._solved[key]

    def changed(self, changes: Changes) -> "Draft":
        parts, solved = dict(self.parts), dict(self._solved)
        for key, part in self.parts.items():
            if own := {name: new for (at, name), new in changes.items() if at == key and new != part.givens[name]}:
                parts[key] = replace(part, typed={**part.typed, **own})
                solved.pop(key, None)
        return Draft(parts, solved)

    def find(self, name: str) -> Given:
        """`part.name`, or a bare name in the first part that is given it."""
        key, _, name = name.rpartition(".")
        return key or next(
            (key for key, part in self.parts.items() if name in part.givens), next(iter(self.parts))
        ), name

    def evaluate(self, expression: str) -> Any:
        """In N and mm. docs/contributing.md lists what an expression may hold."""
        return self._number(_parsed(expression))

    def _named(self, key: str, name: str) -> Any:
        givens = self.parts[key].givens
        return givens[name] if name in givens else self.solution(key).results[name]

    def _number(self, node: ast.expr) -> Any:
        value = self._value(node)
        return value.numbers if isinstance(value, Values) else getattr(value, "number", value)

    def _value(self, node: ast.expr) -> Any:
        match node:
            case ast.Constant(str(text)):
                number, unit = read_number(text)
                return number * read_unit(unit).size
            case ast.Constant(number):
                return number
            case ast.Name(name):
                return self._named(*self.find(name))
            case ast.Attribute(ast.Name(key), name):
                return self._named(key, name)
            case ast.Attribute(ast.Call(ast.Name(key), [], [ast.keyword(str(given), new)]), name):
                value = self._value(new)
                old = self[key, given]
                return self.changed({(key, given): like(old, value)})._named(key, name)
            case ast.Subscript(items, ast.Constant(int(index))):
                return self._number(items)[index]
            case ast.BinOp(left, sign, right) if type(sign) in _OPERATORS:
                return _OPERATORS[type(sign)](self._number(left), self._number(right))
            case ast.Compare(first, signs, others) if all(type(sign) in _OPERATORS for sign in signs):
                pairs = pairwise(map(self._number, (first, *others)))
                return all(_OPERATORS[type(sign)](*pair) for sign, pair in zip(signs, pairs, strict=True))
            case ast.Call(ast.Name(name), arguments, []) if name in _OF_NUMBERS:
                return _OF_NUMBERS[name](*map(self._number, arguments))
            case ast.Call(ast.Name(name), [bars], []) if name in _OF_BARS:
                return _OF_BARS[name](self._value(bars))
        raise SyntaxError(f"An exercise's expression cannot hold {ast.unparse(node)}.")


def like(given: Any, number: float) -> Any:
    """A number as a given of the same kind. A list has it in every place; bars are the fewest with that area."""
    if isinstance(given, Values):
        return Values(tuple(like(each, number) for each in given.each))
    if not hasattr(given, "groups"):
        return given._replace(number=number)
    first, *others = given.groups
    count = (number - sum(count * bar.area for count, bar in others)) / first.bar.area
    return replace(given, groups=(first._replace(number=max(2, math.ceil(count - _SLACK))), *others))
