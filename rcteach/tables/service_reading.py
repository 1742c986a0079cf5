"""Reading tables 54 to 58, for the look-ups of deflection and of crack width."""

from collections.abc import Iterator
from contextlib import contextmanager

from rcteach.calc import Formula, Sheet, Var, as_written
from rcteach.language import tr
from rcteach.mechanics import murashev as mu
from rcteach.mechanics import symbols as v
from rcteach.tables import reading
from rcteach.tables.lu import service_sections as tables
from rcteach.tables.model import DesignTable, Tabulated

BY_TABLE = {
    var: reading.tabled(var)
    for var in (mu.xm, mu.Wm, mu.Mm, mu.B1, mu.Wa, mu.sigma_a, mu.psi, mu.Bs, mu.B, mu.f, mu.k1, mu.lm, mu.am)
}

with as_written():
    AXIS = Formula(mu.xm, mu.xi_m * v.d)
    CRACKING_MODULUS = Formula(mu.Wm, mu.wm * v.b * v.d**2)
    STEEL_MODULUS = Formula(mu.Wa, mu.wa * v.b * v.d**2 / mu.n1)
    STIFFNESS = Formula(mu.Bs, mu.C * mu.Ea * v.As * v.d**2 / mu.psi)


@contextmanager
def by_table(sheet: Sheet) -> Iterator[Sheet]:
    """A copy of the sheet to work on. Its lines are kept, and so are its results, under the symbols of `BY_TABLE`."""
    sheet.heading(tr("By table"))
    paper = sheet.scratch()
    yield paper
    sheet.steps += paper.steps
    for var in filter(paper.__contains__, BY_TABLE):
        sheet.put(BY_TABLE[var], paper[var])
    sheet.heading(tr("Directly"))


def _opened(sheet: Sheet, table: DesignTable) -> Tabulated:
    """The table for this beam's depth and flange thicknesses."""
    lengths: dict[Var, Var] = {mu.kd: v.h, mu.kh: v.hf, mu.kt: mu.ht}
    ratios = {
        ratio.name: sheet[length] / sheet[v.d]
        for ratio, length in lengths.items()
        if length in sheet and ratio.name in table.reader.inputs
    }
    return reading.open_table(sheet, table, **ratios)


def first_crack(sheet: Sheet) -> tuple[Tabulated, reading.Reading]:
    """Work out the ratios, and read M_m from table 54 or 57."""
    sheet.put(mu.gamma_n, 0.0)
    sheet.work(mu.STEEL_RATIO, *[mu.TOP_OVERHANGS] * (v.hf in sheet), *[mu.BOTTOM_OVERHANGS] * (mu.ht in sheet))
    table = _opened(sheet, tables.table_57 if mu.ht in sheet else tables.table_54)
    cell = reading.read(sheet, table, mu.wm, mu.wm)
    sheet.work(CRACKING_MODULUS, mu.CRACKING_MOMENT)
    return table, cell


def between_cracks(sheet: Sheet) -> tuple[Tabulated, reading.Reading]:
    """Read ψ_m from table 56 or 58, and find ψ."""
    table = _opened(sheet, tables.table_58 if mu.ht in sheet else tables.table_56)
    cell = reading.read(sheet, table, mu.psi_m, mu.psi_m)
    sheet.calc(mu.PSI)
    return table, cell


def at_crack(sheet: Sheet) -> reading.Reading:
    """Read W_a from table 55, and find σ_a."""
    sheet.calc(mu.STEEL_RATIO1)
    cell = reading.read(sheet, _opened(sheet, tables.table_55), mu.wa, mu.wa)
    sheet.work(STEEL_MODULUS, mu.STEEL_STRESS)
    return cell
