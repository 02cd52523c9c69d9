"""Bolts in any pattern."""

from collections.abc import Iterator
from functools import cache
from math import inf

from codecheck.analysis.bolt_pattern import Margins, Pattern
from codecheck.elements.bolt_group.model import BoltGroup, BoltGroupCase
from codecheck.elements.shared.connections.checker import ConnectionChecker, zero_forces
from codecheck.elements.shared.connections.laps import BLOCK_ONLY, Lap
from codecheck.elements.shared.connections.part_checks import PartChecks
from codecheck.elements.shared.connections.steel_part import SteelPart
from codecheck.elements.shared.running import magnitudes
from codecheck.elements.shared.runs import ElementRun
from codecheck.elements.shared.scopes import Inputs, inner_scope, yes_if, yes_or_no
from codecheck.engine import Calculation


def check_bolt_group(stated: BoltGroup, design: Calculation) -> ElementRun:
    bolts, pattern = stated.bolts, Pattern.of(stated.bolts.points())
    is_loaded_across = any(case.V_2_Ed or case.M_Ed for case in stated.cases)
    thicknesses = {"t_inner" if plate.count == 1 else "t_outer": plate.t for plate in stated.plates}
    is_sunk = any(plate.countersink for plate in stated.plates)
    flags = {"countersunk": yes_if(is_sunk), "one_plate": yes_if(len(stated.plates) == 1)}
    checker = ConnectionChecker(stated, design, {**bolts.symbols(), **thicknesses, **flags})
    zigzags = pattern.zigzag, pattern.turned().zigzag if is_loaded_across else None
    inputs: Inputs = {
        "p_zigzag": min(filter(None, zigzags), default=None),
        "lap": "group",
        "n_shear": max(plate.count for plate in stated.plates),
        "L_j": max(pattern.length, pattern.width) if is_loaded_across else pattern.length,
        "loaded_across": yes_if(is_loaded_across),
        "t_thin": thicknesses.get("t_outer") or min(plate.t for plate in stated.plates),
        "t_grip": sum(plate.count * plate.t for plate in stated.plates) + (bolts.packing or 0),
    }
    lap = Lap(checker, checker.element, pattern.points, bolts.hole, inputs)

    plates, turned = [], []
    for number, plate in enumerate(stated.plates, 1):
        (e_1, e_2), steel_part = stated.edges(plate), SteelPart.plate(plate)
        ends = (e_1, inf) if number == 1 else (inf, e_1)  # they run on in opposite directions
        margins, along = Margins(*ends, e_2, e_2), lap.countersunk(plate.countersink, plate.t)
        sign = inner_scope(checker.element, {"may_be_compressed": yes_or_no(plate.compression)})
        compressed = yes_if(sign.value("may_be_compressed") == "yes")
        own = {"n_ply": plate.count, "t_sink": plate.countersink, "compressed": compressed}
        section = (
            {}
            if plate.part_of_member
            else along.whole_plate(pattern.width + 2 * e_2, plate.t, bolts.category)
        )
        scope = along.plate(
            f"plate {number}", steel_part, margins, {**own, **section, "L_gap": pattern.widest_gap}
        )
        plates.append((number, along, scope, margins))
        across, margins = along.turned({"lap": "group_across"}), margins.turned()
        turned.append((number, across, across.plate(f"across {number}", steel_part, margins, own), margins))

    @cache
    def pieces_for(sharing: str) -> list[PartChecks]:
        return [
            lap.bolts("bolts", sharing, through=[scope for _, _, scope, _ in plates]),
            *(own.ply("plate", scope, margins, sharing, number=n) for n, own, scope, margins in plates),
        ]

    @cache
    def pieces_across() -> list[PartChecks]:
        return [
            own.ply("across", scope, margins, "elastic", BLOCK_ONLY, number=n, is_detailed=False)
            for n, own, scope, margins in turned
        ]

    def pieces(case: BoltGroupCase) -> Iterator[PartChecks]:
        yield from pieces_for("elastic" if case.V_2_Ed or case.M_Ed or not pattern.is_even_grid else "equal")
        yield from pieces_across() if case.V_2_Ed or case.M_Ed else ()

    return checker.result(
        stated.cases, pieces, forces=lambda case: zero_forces(case, ["N_t_Ed"]) | magnitudes(case)
    )
