"""Bolts in any pattern."""

from functools import cache
from math import inf

from codecheck.analysis.bolt_pattern import Margins, Pattern
from codecheck.elements.bolt_group.model import BoltGroup, BoltGroupCase
from codecheck.elements.shared.connections.checker import ConnectionChecker, SteelPart
from codecheck.elements.shared.connections.laps import BLOCK_ONLY, Lap, Sharing
from codecheck.elements.shared.connections.part_checks import PartChecks
from codecheck.elements.shared.running import ElementRun
from codecheck.elements.shared.scopes import geometry, inner_scope, yes_if, yes_or_no
from codecheck.engine import Calculation


def check_bolt_group(stated: BoltGroup, design: Calculation) -> ElementRun:
    bolts, plates, pattern = stated.bolts, stated.plates, Pattern.of(stated.bolts.points())
    thicknesses = {"t_inner" if plate.count == 1 else "t_outer": plate.t for plate in plates}
    is_countersunk = any(plate.countersink for plate in plates)
    switches = {"countersunk": yes_if(is_countersunk), "one_plate": yes_if(len(plates) == 1)}
    checker = ConnectionChecker(stated, design, {**bolts.symbols(), **thicknesses, **switches})
    is_loaded_across = any(case.is_loaded_across for case in stated.cases)
    zigzags = pattern.zigzag, pattern.turned().zigzag if is_loaded_across else None
    inputs = {
        "lap": "group",
        "loaded_across": yes_if(is_loaded_across),
        "t_thin": thicknesses.get("t_outer") or min(plate.t for plate in plates),
        **geometry(
            p_zigzag=min(filter(None, zigzags), default=None),
            n_shear=max(plate.count for plate in plates),
            L_j=max(pattern.length, pattern.width) if is_loaded_across else pattern.length,
            t_grip=sum(plate.count * plate.t for plate in plates) + (bolts.packing or 0),
        ),
    }
    lap = Lap(checker, bolts, pattern.points, inputs)

    along, across = [], []
    for number, plate in enumerate(plates, 1):
        (e_1, e_2), own_lap = stated.edges(plate), lap.countersunk(plate.countersink, plate.t)
        ends = (e_1, inf) if number == 1 else (inf, e_1)  # they run on in opposite directions
        margins, part = Margins(*ends, e_2, e_2), SteelPart.plate(plate)
        sign = inner_scope(checker.element, {"may_be_compressed": yes_or_no(plate.compression)})
        own = {**plate.symbols(), "compressed": yes_if(sign.value("may_be_compressed") == "yes")}
        section = {} if plate.part_of_member else own_lap.whole_plate(pattern.width + 2 * e_2, plate.t)
        section |= geometry(L_gap=pattern.widest_gap)
        along.append(own_lap.ply("plate", part, margins, own | section, number))
        if is_loaded_across:
            turned = own_lap.turned({"lap": "group_across"})
            ply = turned.ply("across", part, margins.turned(), own, number)
            across.append(ply.checks("elastic", BLOCK_ONLY, is_detailed=False))

    @cache
    def shared(sharing: Sharing) -> list[PartChecks]:
        return [lap.bolt_checks("bolts", sharing, through=along), *(ply.checks(sharing) for ply in along)]

    def parts(case: BoltGroupCase) -> list[PartChecks]:
        if case.is_loaded_across:
            return [*shared("elastic"), *across]
        return shared("equal" if pattern.is_even_grid else "elastic")

    return checker.result(stated.cases, parts)
