"""Calculators for concrete members. Each public module holds one, under the module's own name."""

from collections.abc import Callable, Sequence

from rcteach.calc import Input, Sheet, Var
from rcteach.calc.calculator import Calculator
from rcteach.codes import DEFAULT_CODE, EDITIONS


def calculator(
    title: str,
    *,
    inputs: Sequence[Input],
    results: Sequence[Var],
    needs: Sequence[str] = (),
    code: str = DEFAULT_CODE,
) -> Callable[[Callable[[Sheet], None]], Calculator]:
    """Make a calculator of a function that works on a sheet.

    `needs` names the provisions that it uses, and `code` is the edition to use when none is asked for.
    """
    return lambda work: Calculator(work, title, inputs, results, needs, EDITIONS, code)
