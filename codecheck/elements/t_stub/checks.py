"""A T-stub by itself."""

from codecheck.analysis.bolt_pattern import Margins
from codecheck.elements.shared.connections.assembly import ALL, DETAILING, Assembly, Stock
from codecheck.elements.shared.connections.laps import Lap
from codecheck.elements.shared.connections.t_stub_methods import METHODS
from codecheck.elements.shared.connections.welds import fillet
from codecheck.elements.t_stub.model import TStub
from codecheck.engine import Calculation
from codecheck.results import ElementResult


def check_t_stub(stated: TStub, design: Calculation) -> ElementResult:
    tee, bolts, backing = stated.tee, stated.bolts, stated.backing
    inputs = {
        **bolts.symbols(),
        **{"stub": "plain", "w_bolts": bolts.p_2, "t_stem": tee.t_w, "r_stem": tee.r, "a_t": stated.weld},
        **{
            "e_T": stated.edge,
            "e_T_min": stated.edge,
            "t_other": stated.t_other,
            "t_bp": backing.t if backing else None,
        },
        **{"t_stub_method": METHODS.get(stated.t_stub_method or ""), "prying": stated.prying},
    }
    assembly = Assembly(stated, design, inputs)
    if backing:
        assembly.listed("backing", Stock.plate(backing, backing.t))
    lap = Lap(assembly, assembly.element, bolts.points(), bolts.hole, {})
    margins = Margins(bolts.e_1, bolts.e_1, stated.edge, stated.edge)
    flange = lap.plate("flange", Stock.plate(tee, tee.t), margins, {"t_max": max(tee.t, tee.t_w)})
    pieces = [
        assembly.piece("flange", flange, {"stub": ALL, "t_stub": ALL, "ply": DETAILING, "bolts": DETAILING})
    ]
    if stated.weld:
        pieces.append(fillet(assembly, flange, None, stated.weld, {"weld_role": "stub", "a_t": None}))
    return assembly.result(stated.cases, lambda _: pieces)
