"""A brace on a gusset."""

from collections.abc import Iterator
from math import inf

from codecheck.analysis.bolt_pattern import Margins
from codecheck.elements.gusset.model import BraceBolts, Gusset, Lugs, SideWelds
from codecheck.elements.shared.connections.checker import ConnectionChecker
from codecheck.elements.shared.connections.laps import BLOCK_ONLY, Lap
from codecheck.elements.shared.connections.part_checks import ALL, DETAILING, PartChecks
from codecheck.elements.shared.connections.steel_part import SteelPart
from codecheck.elements.shared.connections.welds import fillet
from codecheck.elements.shared.runs import ElementRun
from codecheck.elements.shared.scopes import Inputs, inner_scope, yes_if
from codecheck.engine import Calculation

# A brace and its gusset each have one free end, so only a pull tears a block out. A lug has two.
_RUNS_ON = {"runs_on": yes_if(True)}


def check_gusset(stated: Gusset, design: Calculation) -> ElementRun:
    brace, plate, shape = stated.brace, stated.plate, stated.brace.profile().shape
    inputs = {
        **(stated.bolts.symbols() if stated.bolts else {}),
        **{
            "b_p": plate.b,
            "has_edge": yes_if(stated.edge),
            "L_cr_p": plate.L_cr,
            "compressed": yes_if(stated.bolts and any(case.N_c_Ed for case in stated.cases)),
            "t_brace": brace.thickness,
            "b_flat": brace.width if shape == "flat" else None,
            "gap_pair": brace.size.get("gap") or None,  # a pair that is named without one fits any gusset
            "b_out": stated.outstand if stated.lugs else None,
        },
        **{
            "n_brace": 2 if shape == "double_angle" else 1,
            "n_lug": (1 if shape == "angle" else 2) if stated.lugs else None,
        },
    }
    checker = ConnectionChecker(stated, design, inputs)
    pieces = list(_bolted(checker, stated, stated.bolts)) if stated.bolts else []
    pieces += _welded(checker, stated, stated.weld) if stated.weld else []
    if edge := stated.edge:
        along: Inputs = {
            "theta_edge": edge.angle,
            "l_w": edge.length,
            "l_least": edge.length,
            "weld_role": "edge",
        }
        sizes = {**along, "a_t": edge.a, "a_least": edge.a, "weld_joint": "continuous", "t_thinner": plate.t}
        scope = SteelPart.plate(plate).scope_in(checker.element, "edge", sizes)
        scope.parts["base"] = checker.part("gusset")
        pieces.append(checker.part_checks("edge", scope, ["gusset", "fillet"]))
    forces = {"N_c_Ed": "N_c_Ed"}  # its end checks the tension
    if shape == "channel" and any(case.N_c_Ed for case in stated.cases):
        forces["M_z_Ed"] = "M_brace_Ed"
        pieces.append(checker.part_checks("offset", checker.element, [], shows=["M_brace_Ed"]))
    section = checker.joined("brace_section", brace, forces)
    return checker.result(stated.cases, lambda _: [*pieces, section])


def _ends(stated: Gusset, fixing: str) -> Inputs:
    if not stated.brace.is_angle:
        return {}
    return {
        "end_connection": "concentric" if stated.lugs else fixing,
        "connected_leg": stated.brace.connected_leg,
    }


def _bolted(checker: ConnectionChecker, stated: Gusset, bolts: BraceBolts) -> Iterator[PartChecks]:
    brace, shape = stated.brace, stated.brace.profile().shape
    count = 2 if shape == "double_angle" else 1
    thinner = brace.thickness if count == 2 else min(brace.thickness, stated.plate.t)
    inputs: Inputs = {"lap": "brace", "n_shear": count, "L_j": bolts.length, "t_thin": thinner, **_RUNS_ON}
    lap = Lap(checker, checker.element, bolts.points(), bolts.hole, inputs)
    side = (brace.width - bolts.width) / 2 if shape == "flat" else inf
    margins = Margins(bolts.e_1, inf, side, bolts.e_2 or side)
    holes = lap.net_section("web" if shape == "channel" else "path", bolts.category)
    if stated.lugs:  # their holes are taken to lie in the same section
        lug_holes = (
            {"path": 2 * bolts.hole[1]} if brace.is_angle else dict.fromkeys(("top", "bottom"), bolts.hole[1])
        )
        for part, deduction in lug_holes.items():
            holes |= {f"d_sum_{part}": deduction, f"stagger_{part}": 0.0}
    own = {
        "n_ply": count,
        "n_bolts": bolts.rows,
        "K_leg": brace.K_leg,
        "e_most": max(edge for edge in margins if edge < inf),
        "off_centre": yes_if(brace.is_angle),
        **_ends(stated, "bolted"),
        **holes,
    }
    member = checker.element.parts["brace"] = lap.plate(
        "brace", SteelPart.member(brace, brace.thickness), margins, own
    )
    end = lap.ply("brace", member, margins, "equal", {"ply": ALL, "brace_end": ALL})

    side = (stated.plate.b - bolts.width) / 2
    margins = Margins(stated.plate.e_1 or bolts.e_1, inf, side, side)
    own = {"b_loaded_g": bolts.width, "e_most": margins.start}
    gusset = checker.element.parts["gusset"] = lap.plate(
        "gusset", SteelPart.plate(stated.plate), margins, own
    )
    yield lap.bolts("bolts", "equal", through=[member, gusset])
    yield end
    yield lap.ply("gusset", gusset, margins, "equal", {"ply": ALL, "gusset": ALL})
    yield from _lugs(checker, stated, bolts, stated.lugs) if stated.lugs else ()


def _lugs(checker: ConnectionChecker, stated: Gusset, bolts: BraceBolts, lugs: Lugs) -> Iterator[PartChecks]:
    brace, plate, leg = stated.brace, stated.plate, Margins(bolts.e_1, inf, inf, lugs.e_2)
    outstand = SteelPart.member(brace, brace.size.get("t") or brace.size["t_f"])
    gusset, end, line = SteelPart.plate(plate), plate.e_1 or bolts.e_1, stated.lug_line(bolts, lugs)
    beside = plate.b / 2 - line
    for role, count, other, steel_part, margins in (
        ("lug_gusset", lugs.to_gusset, "gusset_lug", gusset, Margins(end, right=beside)),
        ("lug_brace", lugs.to_brace, "brace_lug", outstand, leg),
    ):
        points = [(row * (bolts.p_1 or 0), 0.0) for row in range(int(count))]
        direct = bolts.rows if role == "lug_brace" else None
        inputs: Inputs = {"lap": role, "n_shear": 1, "L_j": points[-1][0], "n_direct": direct}
        lap = Lap(checker, checker.element, points, bolts.hole, inputs)
        ends: Inputs = {
            "end_connection": "bolted",
            "connected_leg": "h",
            "n_bolts": count,
            "e_most": max(bolts.e_1, lugs.e_2),
            "off_centre": yes_if(True),
        }
        lug = lap.plate(
            role,
            SteelPart.member(lugs, lugs.size["t"]),
            leg,
            {**ends, **lap.net_section("path", bolts.category)},
        )
        under = lap.plate(other, steel_part, margins, {"e_most": None, **_RUNS_ON})
        yield lap.bolts(f"{role}_bolts", "equal", through=[lug, under])
        yield lap.ply(role, lug, leg, "equal")
        yield lap.ply(other, under, margins, "equal")

    # One block of the gusset may hold the bolts of the brace and of its lugs. All start at the gusset's edge.
    points = [(along, across - bolts.width / 2) for along, across in bolts.points()]
    for side in (1,) if brace.is_angle else (1, -1):
        points += [(row * (bolts.p_1 or 0), side * line) for row in range(int(lugs.to_gusset))]
    lap = Lap(checker, checker.element, points, bolts.hole, {"lap": "lugged", **_RUNS_ON})
    margins = Margins(end, inf, plate.b / 2 if brace.is_angle else beside, beside)
    scope = lap.plate("gusset_lugged", gusset, margins)
    yield lap.ply("gusset_lugged", scope, margins, "equal", BLOCK_ONLY, is_detailed=False)


def _welded(checker: ConnectionChecker, stated: Gusset, weld: SideWelds) -> Iterator[PartChecks]:
    brace, plate = stated.brace, stated.plate
    lap = inner_scope(checker.element, {"lap": "brace", "l_w": weld.length, **_RUNS_ON})
    member = SteelPart.member(brace).scope_in(lap, "brace", _ends(stated, "welded"))
    block: Inputs = {"block": "between", "l_t": brace.width, "l_v": 2 * weld.length, "block_share": 1}
    own = {"ply": "any", "n_ply": 1, "sharing": "equal", "b_loaded_g": brace.width, **block}
    gusset = SteelPart.plate(plate).scope_in(lap, "gusset", own)
    checker.element.parts |= {"brace": member, "gusset": gusset}
    sizes: Inputs = {
        "weld_role": "brace",
        "l_least": weld.length,
        "leg": brace.connected_leg or "h",
        "t_thinner": min(brace.thickness, plate.t),
    }
    yield checker.part_checks("brace", member, ["brace_end"])
    yield checker.part_checks("gusset", gusset, {**BLOCK_ONLY, "gusset": ALL}, is_detailed=False)
    yield checker.part_checks("gusset", gusset, {"gusset": DETAILING})
    yield fillet(checker, member, gusset, weld.a, sizes)
