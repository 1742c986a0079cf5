"""Inputs that many calculators take. The ranges are wide: they are there to catch a wrong unit."""

from dataclasses import replace
from typing import TypeVar

from rcteach.calc import Input, Sheet, Var
from rcteach.calc.errors import glossed
from rcteach.calc.inputs import switch
from rcteach.codes.bars import BarSize, Steel
from rcteach.language import tr
from rcteach.mechanics import symbols as v

_Kind = TypeVar("_Kind", bound=Input)


def optional(required: _Kind) -> _Kind:
    return replace(required, optional=True)


def size(symbol: Var) -> Input:
    return Input(symbol, "5 mm", "50 m")


def moment(symbol: Var, low: str = "1 N*m") -> Input:
    return Input(symbol, low, "1e7 kN*m")


def line_load(symbol: Var) -> Input:
    return Input(symbol, "0", "1e5 kN/m")


def steel(symbol: Var, low: str = "1 mm^2") -> Steel:
    return Steel(symbol, low, "10 m^2", across="b")


b, h, d, dt, d_c, bw, bf, hf = map(size, (v.b, v.h, v.d, v.dt, v.d_c, v.bw, v.bf, v.hf))
L = Input(v.L, "0.1 m", "500 m")
As, As_c = steel(v.As), steel(v.As_c, "0")
fc = Input(v.fc, "5 MPa", "140 MPa", usual=("17 MPa", "55 MPa"))
fy = Input(v.fy, "140 MPa", "700 MPa", usual=("270 MPa", "550 MPa"))
Mu = moment(v.Mu)
cover = Input(v.cover, "5 mm", "300 mm")
stirrup = BarSize(Var("stirrup", v.ds.dimension, tr("stirrup size"), v.ds.label), "0", "60 mm")
dagg = Input(v.dagg, "0", "150 mm", optional=True)
displaced = switch("displaced", tr("deduct the concrete that bars displace"), "yes")


def stress(symbol: Var) -> Input:
    return Input(symbol, "0.5 MPa", "700 MPa")


n = Input(v.n, "2", "40", usual=("6", "16"))


def explained(var: Var) -> str:
    """An input's name, with its meaning."""
    return glossed(var.name, var.meaning)


def stated(var: Var) -> str:
    """Part of a sentence for a sheet: an input's name, and a placeholder for its value."""
    return f"{var.name} = {{{var.name}}}"


def need(sheet: Sheet, why: str, *symbols: Var) -> None:
    """Refuse unless these optional inputs were given."""
    if missing := [explained(var) for var in symbols if var not in sheet]:
        sheet.refuse(tr("Also give {missing}: {why}.", missing=tr(", ").join(missing), why=why))


def together(sheet: Sheet, *symbols: Var) -> bool:
    """Whether inputs that make sense only as a set were given. Refuses a part of the set."""
    missing = [var for var in symbols if var not in sheet]
    if missing and len(missing) < len(symbols):
        given = next(var for var in symbols if var in sheet)
        names = tr(" and ").join(map(explained, missing))
        sheet.refuse(tr("With {name}, also give {missing}.", name=given.name, missing=names))
    return not missing


def one_of(sheet: Sheet, *symbols: Var) -> Var:
    """The one of these inputs that was given."""
    given = [var for var in symbols if var in sheet]
    if len(given) != 1:
        sheet.refuse(tr("Give exactly one of: {names}.", names=tr("; ").join(map(explained, symbols))))
    return given[0]


def in_order(sheet: Sheet, smaller: Var, larger: Var, equal: bool = False) -> None:
    """Refuse unless one input is less than the other (or `equal` to it), where both were given."""
    if smaller in sheet and larger in sheet and sheet[smaller] > sheet[larger] * (1 + (1e-9 if equal else -1e-9)):
        first, second = (glossed(stated(var), var.meaning) for var in (smaller, larger))
        names = {"first": first, "second": second, "low": smaller.name, "high": larger.name}
        sheet.refuse(
            tr("{first} must be at most {second}. Reduce {low} or increase {high}.", **names)
            if equal
            else tr("{first} must be less than {second}. Reduce {low} or increase {high}.", **names)
        )
