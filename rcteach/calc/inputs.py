"""What a calculator takes. An input declares its symbol, meaning, dimension and valid range once."""

import math
import numbers
import re
from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import Any

from rcteach.calc import units as dim
from rcteach.calc.angles import read_angle
from rcteach.calc.errors import InputError, glossed, listed, quoted
from rcteach.calc.parsing import read_number, read_unit, tidy
from rcteach.calc.symbols import Var
from rcteach.calc.units import Dimension, Value, figures
from rcteach.language import english, tr, tr_in

_KINDS = (dim.LENGTH, dim.AREA, dim.VOLUME, dim.INERTIA, dim.FORCE, dim.MOMENT, dim.STRESS, dim.LINE_LOAD, dim.NUMBER)


def _with_article(kind: Dimension) -> str:
    return tr("an {kind}", kind=kind.name) if english(kind.name).startswith("a") else tr("a {kind}", kind=kind.name)


def read_value(typed: object, dimension: Dimension, shown_unit: str = "") -> Value:
    """Text, a plain number or a pint quantity as a value. A bare number takes `shown_unit`, if there is one."""
    if isinstance(typed, Value):
        return typed
    if hasattr(typed, "magnitude") and hasattr(typed, "units"):
        typed = f"{typed.magnitude} {typed.units:~C}"
    elif isinstance(typed, bool) or not isinstance(typed, str | numbers.Real):
        raise InputError(
            tr("This should be {wanted}, not a {type}.", wanted=_with_article(dimension), type=type(typed).__name__)
        )
    elif isinstance(typed, int) and typed.bit_length() > 1000:
        raise InputError(tr("The number is too large."))
    if dimension.is_angle:
        return Value(read_angle(str(typed)), dimension)
    number, unit_text = read_number(str(typed))
    if unit_text.startswith(("deg", "°", "度")):
        raise InputError(tr("{typed} is an angle, not {wanted}.", typed=quoted(typed), wanted=_with_article(dimension)))
    unit = read_unit(unit_text or shown_unit)
    examples = listed(dict.fromkeys(dimension.label(system) for system in dim.SYSTEMS))
    if unit.powers == dimension.powers:
        if not math.isfinite(number * unit.size):
            raise InputError(tr("{typed} is too large.", typed=quoted(typed)))
        return Value(number * unit.size, dimension)
    if not unit_text:
        raise InputError(
            tr(
                "Which unit is {typed} in? Write one after the number, such as {examples}.",
                typed=quoted(typed),
                examples=examples,
            )
        )
    advice = tr("Use a unit such as {examples}.", examples=examples) if examples else tr("Leave the unit out.")
    words = {"typed": quoted(typed), "wanted": _with_article(dimension), "advice": advice}
    if found := next((kind for kind in _KINDS if kind.powers == unit.powers), None):
        raise InputError(tr("{typed} is {found}, not {wanted}. {advice}", found=_with_article(found), **words))
    raise InputError(tr("{typed} has the wrong unit for {wanted}. {advice}", **words))


@dataclass(frozen=True, eq=False)
class Input:
    """A quantity from `low` to `high`. `usual` is the range that a slider covers.

    An `optional` input may be left out; its `default`, if it has one, is then used and listed with the givens.
    """

    symbol: Var
    low: str = "0"
    high: str = "1"
    optional: bool = False
    default: str | None = None
    usual: tuple[str, str] | None = None
    whole: bool = False

    @property
    def name(self) -> str:
        return self.symbol.name

    @property
    def required(self) -> bool:
        return not self.optional and self.default is None

    @cached_property
    def limits(self) -> tuple[float, float]:
        dimension = self.symbol.dimension
        low, high = (read_value(end, dimension, dimension.si).number for end in (self.low, self.high))
        return low, high

    def read(self, typed: object, system: str) -> Any:
        """The typed value, checked. `system` is for messages only."""
        dimension = self.symbol.dimension
        value = read_value(typed, dimension)
        low, high = self.limits
        if not low - 1e-9 * abs(low) <= value.number <= high + 1e-9 * abs(high):
            shown = value.text(system) if isinstance(typed, Value) else quoted(typed)
            if value.number < 0 <= low:
                raise InputError(tr("{shown} is negative. Give its size alone, with no sign.", shown=shown))
            least, most = (Value(end, dimension).text(system) for end in self.limits)
            raise InputError(
                tr(
                    "{shown} is outside the range {least} to {most}. Check the number and its unit.",
                    shown=shown,
                    least=least,
                    most=most,
                )
            )
        if self.whole and abs(value.number - round(value.number)) > 1e-9:
            raise InputError(tr("{value} is not a whole number.", value=figures(value.number)))
        return Value(value.number, dimension)

    def settle(self, value: Any, givens: Mapping[str, Any]) -> Any:
        """The value once the other inputs are known."""
        return value


@dataclass(frozen=True)
class Values:
    """Several values of one kind, such as a beam's spans."""

    each: tuple[Value, ...]

    @property
    def numbers(self) -> list[float]:
        return [value.number for value in self.each]

    def text(self, system: str) -> str:
        return ", ".join(value.text(system) for value in self.each)


@dataclass(frozen=True, eq=False, kw_only=True)
class Several(Input):
    """Up to `most` values, as a list or as text: "6 m, 7.5 m, 6 m". A unit on the last one serves for bare numbers."""

    most: int = 20

    def read(self, typed: object, system: str) -> Values:
        if isinstance(typed, str):
            typed = re.sub("[º˚]", "°", typed)
            # A comma with a digit straight after it and before it may be a decimal's or a thousand's.
            pieces = [piece.strip() for piece in re.split(r"[;、]|,(?!\d)|(?<!\d),", tidy(typed)) if piece.strip()]
            if any(re.search(r"\d,(?!\d{3}(?!\d))", piece) for piece in pieces):
                raise InputError(
                    tr(
                        "The comma in {typed} is unclear. Write a list as 6, 7.5, 6 m, with spaces.",
                        typed=quoted(typed),
                    )
                )
            typed = self.with_units(pieces)
        items = typed.each if isinstance(typed, Values) else typed if type(typed) in (list, tuple) else [typed]
        assert isinstance(items, list | tuple)
        if not 0 < len(items) <= self.most:
            raise InputError(
                tr("Give from 1 to {most} values, with a comma and a space between each two.", most=self.most)
            )
        return Values(tuple(Input.read(self, item, system) for item in items))

    def with_units(self, pieces: list[str]) -> list[str]:
        """Bare numbers take the last piece's unit, unless that is in parts: feet and inches, or minutes and seconds."""
        last = pieces[-1].lower() if pieces else ""
        unit = _unit_of(last) or ""
        if self.symbol.dimension.is_angle:
            unit = "rad" if re.search("rad|弧度", unit) else ""
        elif unit == "in" and re.search("'|ft|feet", tidy(last)):
            unit = ""
        return [f"{piece} {unit}" if unit and _unit_of(piece) == "" else piece for piece in pieces]


def _unit_of(text: str) -> str | None:
    """What follows the number, or None if the text does not start with one."""
    try:
        return read_number(text)[1]
    except InputError:
        return None


class Word(str):
    """A choice's word that means something else in other menus, and so carries its own translation."""

    shown: str

    def __new__(cls, word: str, shown: str = "") -> "Word":
        made = super().__new__(cls, word)
        made.shown = shown or word
        return made


@dataclass(frozen=True, eq=False, kw_only=True)
class Choice(Input):
    """One word from a list. `options` maps each spelling that is accepted to the word."""

    options: Mapping[str, str]

    @property
    def words(self) -> tuple[str, ...]:
        return tuple(dict.fromkeys(self.options.values()))

    def read(self, typed: object, system: str) -> str:
        spelling = tidy(str(typed)).lower()
        if spelling in self.options:
            return self.options[spelling]
        shown = {word: describe(word, system) for word in self.words}
        for word, text in shown.items():
            if tidy(text).lower() == spelling:
                return word
        both = (word if text == word else glossed(word, text) for word, text in shown.items())
        raise InputError(tr("{typed} is not one of: {words}.", typed=quoted(typed), words=listed(both)))


def choice(name: str, meaning: str, *words: str, default: str | None = None, optional: bool = False) -> Choice:
    options = {word: word for word in words}
    return Choice(Var(name, dim.NUMBER, meaning), options=options, default=default, optional=optional)


def switch(name: str, meaning: str, default: str | None) -> Choice:
    """A choice of yes or no."""
    yes, no = ("yes", "y", "true", "on", "1", "是"), ("no", "n", "false", "off", "0", "否")
    options = dict.fromkeys(yes, "yes") | dict.fromkeys(no, "no")
    return Choice(Var(name, dim.NUMBER, meaning), options=options, default=default)


def describe(given: Any, system: str) -> str:
    """A value that an input has read, as text."""
    if isinstance(given, Word):
        return given.shown
    text: str = tr_in("choice", given) if isinstance(given, str) else given.text(system)
    return text
