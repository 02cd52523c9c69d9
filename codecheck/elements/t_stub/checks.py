"""A T-stub by itself."""

from codecheck.analysis.bolt_pattern import Margins
from codecheck.elements.shared.connections.checker import ConnectionChecker, SteelPart
from codecheck.elements.shared.connections.laps import Lap
from codecheck.elements.shared.connections.part_checks import ALL, SPACINGS
from codecheck.elements.shared.running import ElementRun
from codecheck.elements.shared.scopes import Inputs, geometry
from codecheck.elements.t_stub.model import TStub
from codecheck.engine import Calculation


def check_t_stub(stated: TStub, design: Calculation) -> ElementRun:
    tee, bolts, backing = stated.tee, stated.bolts, stated.backing
    own: Inputs = {"stub": "plain", "w_bolts": bolts.p_2, "t_bp": backing.t if backing else None}
    inputs = {**bolts.symbols(), **tee.symbols(), **own, **geometry(e_T=stated.edge, e_T_min=stated.edge)}
    checker = ConnectionChecker(stated, design, inputs)
    if backing:
        checker.listed("backing", SteelPart.plate(backing))
    lap = Lap(checker, bolts, bolts.points(), {})
    margins = Margins(bolts.e_1, bolts.e_1, stated.edge, stated.edge)
    flange = lap.ply("flange", SteelPart.plate(tee), margins, {"t_max": max(tee.t, tee.t_w)}).scope
    parts = [checker.part_checks("flange", flange, {"stub": ALL, "t_stub": ALL, **SPACINGS})]
    if stated.weld:
        parts.append(checker.fillet(flange, None, stated.weld, {"weld_role": "stub", "a_t": None}))
    return checker.result(stated.cases, lambda _: parts)
