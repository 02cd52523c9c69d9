"""Lug angles, which join the brace's outstand to the gusset."""

from collections.abc import Iterator
from math import inf

from codecheck.analysis.bolt_pattern import Margins
from codecheck.elements.gusset.model import BraceBolts, Gusset, Lugs
from codecheck.elements.shared.connections.checker import ConnectionChecker
from codecheck.elements.shared.connections.laps import Lap
from codecheck.elements.shared.connections.part_checks import PartChecks
from codecheck.elements.shared.connections.parts import Point
from codecheck.elements.shared.connections.plies import BLOCK_ONLY, RUNS_ON
from codecheck.elements.shared.connections.steel_part import SteelPart
from codecheck.elements.shared.scopes import Inputs, geometry


def lug_checks(
    checker: ConnectionChecker, stated: Gusset, bolts: BraceBolts, lugs: Lugs
) -> Iterator[PartChecks]:
    brace, plate, in_leg = stated.brace, stated.plate, Margins(bolts.e_1, inf, inf, lugs.e_2)
    outstand = SteelPart.member(brace, brace.size.get("t") or brace.size["t_f"])
    gusset, end, line = SteelPart.plate(plate), plate.e_1 or bolts.e_1, stated.lug_line(bolts, lugs)
    beside = plate.b / 2 - line

    def bolt_line(count: float, across: float) -> list[Point]:
        return [(row * (bolts.p_1 or 0), across) for row in range(int(count))]

    for role, count, other, part, margins in (
        ("lug_gusset", lugs.to_gusset, "gusset_lug", gusset, Margins(end, right=beside)),
        ("lug_brace", lugs.to_brace, "brace_lug", outstand, in_leg),
    ):
        points, direct = bolt_line(count, 0.0), bolts.rows if role == "lug_brace" else None
        lap = Lap(
            checker,
            bolts,
            points,
            {"lap": role, "n_direct": direct, **geometry(n_shear=1, L_j=points[-1][0])},
        )
        own: Inputs = {
            "end_connection": "bolted",
            "connected_leg": "h",
            "n_bolts": count,
            "off_centre": "yes",
        }
        sizes = {"e_most": max(bolts.e_1, lugs.e_2), **lap.net_section("path")}
        lug = lap.ply(role, SteelPart.member(lugs, lugs.size["t"]), in_leg, {**own, **sizes})
        under = lap.ply(other, part, margins, {"e_most": None, **RUNS_ON})
        yield lap.bolt_checks(f"{role}_bolts", "equal", through=[lug, under])
        yield from (lug.checks("equal"), under.checks("equal"))

    # One block of the gusset may hold the bolts of the brace and of its lugs. All start at the gusset's edge.
    points = [(along, across - bolts.width / 2) for along, across in bolts.points()]
    for side in (1,) if brace.is_angle else (1, -1):
        points += bolt_line(lugs.to_gusset, side * line)
    lap = Lap(checker, bolts, points, {"lap": "lugged", **RUNS_ON})
    margins = Margins(end, inf, plate.b / 2 if brace.is_angle else beside, beside)
    yield lap.ply("gusset_lugged", gusset, margins).checks("equal", BLOCK_ONLY, is_detailed=False)
