"""A rectangular beam's steel from the aid beam-rn."""

from dataclasses import replace

from sympy import Max

from rcteach.calc import Formula, Sheet, Value, as_written
from rcteach.language import tr
from rcteach.mechanics import flexure
from rcteach.mechanics import symbols as v
from rcteach.mechanics.flexure import AT_LEAST_MINIMUM, As_req
from rcteach.members import calculator
from rcteach.members.beam_design import NEEDED, RESISTANCE_NEEDED, Mn_req, beam_design
from rcteach.members.common import bending, inputs
from rcteach.tables import reading
from rcteach.tables.aids.beam_resistance import beam_rn, phiRn

R_req = phiRn.sub("req", tr("design coefficient needed"))
rho_table = v.rho.sub("tab", tr("steel ratio, by table"))
As_table = v.As.sub("tab", tr("tension steel, by table"))

with as_written():
    ENTRY = Formula(R_req, v.Mu / (v.b * v.d**2))
    AREA = Formula(As_table, Max(rho_table * v.b * v.d, v.As_min))


def read_ratio(sheet: Sheet) -> reading.Reading:
    """Put the steel ratio for Mu on the sheet, from the table."""
    table = reading.open_table(sheet, beam_rn)
    body, needed = table.body, sheet.calc(ENTRY)
    column = [heading.symbol for heading in body.columns].index(phiRn)

    def strength(row: int) -> float:
        cell = body.cell(row, column)
        return cell.number if isinstance(cell, Value) else 0.0

    # With strong steel, φ can fall faster than R_n rises. The rows beyond the peak are then of no use.
    peak = len(body.rows) - 1
    while peak and strength(peak - 1) > strength(peak):
        peak -= 1
    if needed > strength(peak):
        text = tr("Mu = {Mu} needs φR_n = {phiRn_req}, and the table's greatest is {most}. Enlarge the section.")
        sheet.refuse(text, most=body.cell(peak, column))
    rising = replace(table, body=replace(body, rows=body.rows[: peak + 1]))
    return reading.read_back(sheet, rising, phiRn, R_req, rho_table)._replace(table=table)


@calculator(
    tr("A beam's steel, by design aid"),
    inputs=(inputs.Mu, inputs.b, inputs.d, inputs.h, inputs.fc, inputs.fy),
    results=(R_req, rho_table, As_table, v.As_min, v.rho, v.As),
    needs=beam_design.needs,
)
def lookup_aid_beam(sheet: Sheet) -> None:
    """The tension steel for a factored moment Mu, from the table beam-rn and then directly."""
    bending.require_possible(sheet)
    direct = sheet.scratch()
    bending.begin(sheet)
    sheet.heading(tr("By table"))
    cell = read_ratio(sheet)
    bending.least_steel(sheet)
    sheet.calc(AREA)
    sheet.heading(tr("Directly"))
    beam_design.work(direct)
    sheet.put(v.phi, direct[v.Mu] / direct[Mn_req])
    sheet.note(tr("The strain in the steel that this moment needs gives φ = {phi}."))
    sheet.work(NEEDED, RESISTANCE_NEEDED, flexure.STRENGTH_RATIO, flexure.REQUIRED_RATIO)
    sheet.work(flexure.STEEL_AREA.using({v.As: As_req}), AT_LEAST_MINIMUM)
    reading.draw(sheet, [cell], (rho_table, v.rho), (As_table, v.As))
