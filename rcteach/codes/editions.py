"""The editions: their units, their descent, and the symbols that their own books use."""

from rcteach.calc import Code
from rcteach.language import tr
from rcteach.mechanics import symbols as v
from rcteach.mechanics.cracked import BRITISH
from rcteach.mechanics.flexure import WHITNEY
from rcteach.mechanics.ultimate_load import CHINESE

# The older codes limit the steel by the balanced condition, where the newer ones set a strain.
_BALANCE = {
    v.eps_lim: v.eps_y,
    v.c_lim: v.c_lim.written("c_b", tr("neutral axis at balance")),
    v.a_lim: v.a_lim.written("a_b", tr("block depth at balance")),
    v.C_lim: v.C_lim.written("C_b", tr("concrete force at balance")),
}

# GB 50010's grades up to C50: cube strength, and design strengths in compression and tension, in MPa.
GB_CONCRETE = (
    (15, 7.2, 0.91), (20, 9.6, 1.10), (25, 11.9, 1.27), (30, 14.3, 1.43),
    (35, 16.7, 1.57), (40, 19.1, 1.71), (45, 21.1, 1.80), (50, 23.1, 1.89),
)  # fmt: skip
_GB_STEEL = {"HPB300": "270 MPa", "HRB335": "300 MPa", "HRB400": "360 MPa", "HRB500": "435 MPa"}

_ACI_77 = Code("aci318-77", "ACI 318-77", "us", 1977, notation=WHITNEY | _BALANCE)
_ACI_14 = Code("aci318-14", "ACI 318-14", "us", 2014, _ACI_77, WHITNEY)
_ACI_19 = Code("aci318-19", "ACI 318-19", "us", 2019, _ACI_14, WHITNEY)

_ALL = (
    _ACI_77,
    _ACI_14,
    _ACI_19,
    Code("aci318m-19", "ACI 318M-19", "si", 2019, _ACI_19, WHITNEY),
    Code("aci318-25", "ACI 318-25", "us", 2025, _ACI_19, WHITNEY),
    # 建築技術規則, dated here by Lin's book, which prints it.
    Code("tw-btr", tr("Taiwan BTR"), "mks", 1988, _ACI_77, WHITNEY | _BALANCE),
    Code("tw401-100", tr("Taiwan 401-100"), "mks", 2011, _ACI_14, WHITNEY),
    Code("tw401-112", tr("Taiwan 401-112"), "mks", 2023, _ACI_19, WHITNEY),
    Code("cp114", "CP 114", "si", 1969, notation=BRITISH),
    Code("cn-6-55", tr("China 6-55"), "mks", 1955, notation=CHINESE),  # 規結-6-55
    Code("nitu-123-55", tr("Soviet NiTU 123-55"), "mks", 1955, notation=CHINESE),  # НиТУ 123-55
    Code(
        "gb50010",
        "GB 50010-2010",
        "si",
        2010,
        notation=_BALANCE
        | {
            v.eps_cu: 0.0033,
            v.phiPn_max: v.phiPn_max.written("N_u"),
            v.d: CHINESE[v.d],
            v.a: CHINESE[v.a],
            v.fc: v.fc.written("f_c", tr("concrete design strength")),
            v.fy: v.fy.written("f_y", tr("steel design strength")),
            v.a_lim: v.a_lim.written("x_b", tr("block depth at balance")),
        },
        grades={
            "fc": {f"C{grade}": f"{fc} MPa" for grade, fc, _ in GB_CONCRETE},
            "fy": _GB_STEEL,
            "fyt": _GB_STEEL,
        },
    ),
)
EDITIONS = {code.id: code for code in _ALL}
