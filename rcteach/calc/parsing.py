"""Reads numbers and units as people type them. Typed text is only ever matched against patterns, never evaluated."""

import math
import re
import unicodedata
from collections.abc import Iterable
from functools import lru_cache
from typing import NamedTuple

from rcteach.calc.errors import InputError, quoted
from rcteach.language import tr

LONGEST_TEXT = 400


class Unit(NamedTuple):
    size: float  # in N and mm
    powers: tuple[int, int]  # of force and of length


_KGF, _INCH = 9.80665, 25.4
_LBF, _FOOT = 0.45359237 * _KGF, 12 * _INCH

# Exact definitions, each compared with pint in the tests. A mass means its weight, as it does on a drawing.
_SPELLINGS: dict[tuple[int, int], dict[str, float]] = {
    (0, 0): {"% percent": 0.01, "deg": math.pi / 180},
    (0, 1): {
        "mm millimeter millimeters millimetre millimetres 公厘 公釐 毫米": 1,
        "cm centimeter centimeters centimetre centimetres 公分 厘米 釐米": 10,
        "m meter meters metre metres 公尺 米": 1000,
        "km 公里 千米": 1e6,
        'in inch inches " 英寸 英吋 吋': _INCH,
        "ft foot feet ' 英尺 英呎 呎": _FOOT,
    },
    (1, 0): {
        "n newton newtons 牛頓 牛顿 牛": 1,
        "kn kilonewton kilonewtons 千牛頓 千牛顿 千牛": 1e3,
        "mn": 1e6,
        "kg kgf 公斤 公斤力 千克 千克力": _KGF,
        "t tf tonne tonnes 公噸 公吨 噸 吨 公噸力": 1000 * _KGF,
        "lb lbs lbf pound pounds 磅": _LBF,
        "k kip kips 千磅": 1000 * _LBF,
    },
    (1, -1): {"plf": _LBF / _FOOT, "klf": 1000 * _LBF / _FOOT},
    (1, -2): {
        "pa 帕": 1e-6,
        "kpa 千帕": 1e-3,
        "mpa 兆帕": 1,
        "gpa": 1e3,
        "psi": _LBF / _INCH**2,
        "ksi": 1000 * _LBF / _INCH**2,
        "psf": _LBF / _FOOT**2,
        "ksf": 1000 * _LBF / _FOOT**2,
        "ksc": _KGF / 100,
    },
    (1, -3): {"pcf": _LBF / _FOOT**3, "kcf": 1000 * _LBF / _FOOT**3},
}
_UNITS = {
    name: Unit(size, powers)
    for powers, rows in _SPELLINGS.items()
    for names, size in rows.items()
    for name in names.split()
}
_POWER_WORDS = {"平方": 2, "立方": 3, "square": 2, "sq": 2, "cubic": 3, "cu": 3}
_FACTOR = re.compile(rf"(?:({'|'.join(_POWER_WORDS)})[. ]*)?([^\W\d_]+|[%'\"])\.?(?:\^?(\d)|\^(-\d))?(?!\d)[-* .]*")

# Normalising lowers raised digits, which would make 108 of 10⁸.
_RAISED = re.compile("[⁺⁻]?[⁰¹²³⁴⁵⁶⁷⁸⁹]+")
_MARKS = str.maketrans(
    {"\ufeff": "", "\u200b": "", "。": ".", "⁻": "-"}
    | dict.fromkeys("″“”", '"')
    | dict.fromkeys("′’‘", "'")
    | dict.fromkeys("−–—‐‑", "-")
    | dict.fromkeys("·•⋅∙‧・×", "*")
    | {fraction: f" {fraction}" for fraction in "¼½¾⅛⅜⅝⅞"}
)

_DECIMAL = r"(?:[1-9]\d{0,2}(?:[, ]\d{3})+(?![\d/])(?:\.\d*)?|\d+\.?\d*|\.\d+)"
_NUMBER = re.compile(
    r"(?P<sign>[-+])? ?(?:(?:(?P<whole>\d+)[- ]+)?(?P<over>\d+)/(?P<under>\d+)"
    rf"|(?P<decimal>{_DECIMAL})(?:(?:e| ?[*x] ?10\^)(?P<exponent>[-+]?\d+))?)"
)
_FEET_AND_INCHES = re.compile(r"(\d+) ?(?:'|ft|feet)[- ]*(\d[\d./ -]*?) ?(?:\"|in|inch|inches)?")


_TELLING = {
    "us": re.compile(r"(?<![a-z])(in|inch(es)?|ft|feet|[pk](si|sf|lf|cf)|k|kips?|lb[sf]?)(?![a-z])|['\"]"),
    "mks": re.compile(r"(?<![a-z])(cm|kgf?|ksc|tf?)(?![a-z])|公[分斤噸]"),
    "si": re.compile(r"(?<![a-z])(mm|k?nm?|[kmg]pa)(?![a-z])"),
}


def system_typed(values: Iterable[object]) -> str | None:
    """The unit system of the first text that shows one."""
    texts = (
        value[:LONGEST_TEXT].lower() for value in values if isinstance(value, str) and value.lstrip()[:1].isdigit()
    )
    return next((system for text in texts for system, marks in _TELLING.items() if marks.search(text)), None)


def tidy(text: str) -> str:
    """Text with full-width characters, typographic marks and odd spaces made plain."""
    if len(text) > LONGEST_TEXT:
        raise InputError(
            tr("The text is {count} characters long; the limit is {limit}.", count=len(text), limit=LONGEST_TEXT)
        )
    plain = unicodedata.normalize("NFKC", _RAISED.sub(r"^\g<0>", text).translate(_MARKS))
    return " ".join(plain.replace("⁄", "/").replace("∕", "/").replace("**", "^").replace("''", '"').split())


def _no_such_unit(text: str) -> InputError:
    return InputError(tr("{text} is not a unit that rcteach knows.", text=quoted(text)))


def _named(word: str) -> Unit:
    """One unit's name, or a force and a length run together, as in kNm or 公噸公尺."""
    if word in _UNITS:
        return _UNITS[word]
    if word in ("ton", "tons", "tonf"):
        raise InputError(
            tr("Which ton? Write tf for the metric tonne. A US short ton is 2 kip and a long ton 2.24 kip.")
        )
    for cut in range(1, len(word)):
        first, second = _UNITS.get(word[:cut]), _UNITS.get(word[cut:])
        if first and second and {first.powers, second.powers} == {(1, 0), (0, 1)}:
            return Unit(first.size * second.size, (1, 1))
    raise _no_such_unit(word)


@lru_cache(maxsize=512)
def read_unit(text: str) -> Unit:
    """A unit such as `kgf/cm^2`, `ft-kips` or `公斤/平方公分`. Everything after a slash divides."""
    plain = re.sub(r" per |每", "/", tidy(text).lower().replace("(", " ").replace(")", " "))
    size, force, length = 1.0, 0, 0
    for index, part in enumerate(plain.split("/") if plain else []):
        rest = part.strip()
        while True:
            factor = _FACTOR.match(rest)
            if not factor:
                raise _no_such_unit(text)
            prefix, word, power, negative = factor.groups()
            unit = _named(word)
            times = int(power or negative or 1) * _POWER_WORDS.get(prefix, 1) * (-1 if index else 1)
            force, length = force + unit.powers[0] * times, length + unit.powers[1] * times
            if max(abs(force), abs(length), abs(times)) > 6:
                raise _no_such_unit(text)
            size *= unit.size**times
            if not (rest := rest[factor.end() :]):
                break
    return Unit(size, (force, length))


def read_number(text: str) -> tuple[float, str]:
    """The number that starts `text`, and the unit's text after it."""
    plain = tidy(text).lower()
    if (both := _FEET_AND_INCHES.fullmatch(plain)) and not re.fullmatch(r"\d+ ?ft\d", plain):
        inches, rest = read_number(both[2])
        if not rest:
            return 12 * float(both[1]) + inches, "in"
    match = _NUMBER.match(plain)
    if not match:
        raise InputError(tr("{text} does not start with a number.", text=quoted(text)))
    rest = plain[match.end() :].strip()
    if rest.startswith(","):
        raise InputError(
            tr(
                "The comma in {text} is unclear. Write decimals with a point (2.5) and thousands as 2500 or 2,500.",
                text=quoted(text),
            )
        )
    if match["decimal"]:
        number = float(f"{re.sub('[, ]', '', match['decimal'])}e{match['exponent'] or 0}")
    elif float(match["under"]) == 0:
        raise InputError(tr("{text} divides by zero.", text=quoted(text)))
    else:
        number = float(match["whole"] or 0) + float(match["over"]) / float(match["under"])
    if not math.isfinite(number):
        raise InputError(tr("{typed} is too large.", typed=quoted(text)))
    if rest[:1].isdigit() or rest[:1] in tuple(".+-^/"):
        raise InputError(
            tr(
                "{text} is not one number and its unit. Do any arithmetic first; write bars as 3-φ25.",
                text=quoted(text),
            )
        )
    return -number if match["sign"] == "-" else number, rest
