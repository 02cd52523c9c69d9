"""A cover-plate splice: the flanges and the web each take their share."""

from collections.abc import Iterator
from dataclasses import replace
from functools import partial
from math import inf

from codecheck.analysis.bolt_pattern import Margins
from codecheck.elements.shared.connections.checker import ConnectionChecker, SteelPart
from codecheck.elements.shared.connections.laps import BLOCK_ONLY, RUNS_ON, Lap, Ply, Sharing
from codecheck.elements.shared.connections.part_checks import JOINT_FORCES, CheckedPart, PartChecks
from codecheck.elements.shared.connections.parts import OfSteel
from codecheck.elements.shared.running import ElementRun
from codecheck.elements.shared.scopes import Inputs, geometry, inner_scope, yes_if, yes_or_no
from codecheck.elements.splice.model import Splice
from codecheck.engine import Calculation, Origin, Status
from codecheck.results import worst_part
from codecheck.words import message

_LEAST_FORCES = ("M_least_y", "M_least_z", "V_least")
_OVER_THE_GAP = ("greatest_pitch_over_gap", "greatest_pitch_over_gap_weathering")
_ALONG_THE_WEB = (*BLOCK_ONLY["ply"], "plate_tension", "plate_bending", "buckling_between_bolts")
# A cover is held from the gap's side, so its moment is nowhere more than that about the bolts' centre.
_AT_THE_CENTRE = geometry(x_row=0)


def check_splice(stated: Splice, design: Calculation) -> ElementRun:
    """A case that fails only under the code's least forces says so."""
    result = _checked(stated, design)
    if result.status is not Status.FAIL or stated.least_forces is False:
        return result
    alone = _checked(stated, design.scope({Origin.GIVEN: dict.fromkeys(_LEAST_FORCES, 0.0)}))
    passing = {name for name, parts in alone.parts_by_case.items() if worst_part(parts).status is Status.PASS}
    remark = message("splice.fails_under_least_forces")
    cases = (part.remarking_on_failures(remark) if part.name in passing else part for part in result.cases)
    return replace(result, cases=tuple(cases))


def _checked(stated: Splice, design: Calculation) -> ElementRun:
    checker = ConnectionChecker(stated, design, {"least_forces": yes_or_no(stated.least_forces)})
    checker.listed("member", SteelPart.member(stated.member))
    # A flange and the web beside it are compressed by a stated force, or by the least moment.
    is_compressed = any(case.N_c_Ed or case.M_Ed for case in stated.cases) or (
        inner_scope(checker.element, {"N_c_Ed": 0}).value("least_forces") == "yes"
    )
    flanges = partial(_flanges, checker, stated, inner_scope(checker.element, stated.flange_bolts.symbols()))
    in_service = [*flanges(is_compressed, is_minor=False), *_web(checker, stated, is_compressed)]
    section = checker.joined("member_section", stated.member, JOINT_FORCES)
    ultimate: list[CheckedPart] = [*in_service, *flanges(is_compressed, is_minor=True), section]
    return checker.result(stated.cases, lambda case: in_service if case.serviceability else ultimate)


def _flanges(
    checker: ConnectionChecker, stated: Splice, outer: Calculation, is_compressed: bool, *, is_minor: bool
) -> Iterator[PartChecks]:
    """With `is_minor`, under the least forces about z-z that a splice must carry."""
    bolts, size = stated.flange_bolts, stated.member.size
    cover, inner = stated.flange_cover, stated.inner_covers
    count, prefix, compressed = 2 if inner else 1, "minor_" if is_minor else "", yes_if(is_compressed)
    sharing: Sharing = "elastic" if is_minor else "equal"
    inputs = {
        "lap": "flange_minor" if is_minor else "flange",
        **dict.fromkeys(("loaded_across", "may_yield"), yes_if(is_minor)),
        "t_thin": min(cover.t, inner.t if inner else size["t_f"]),
        **geometry(n_shear=count, L_j=bolts.length, z_bolts=stated.gap / 2 + bolts.e_1 + bolts.length / 2),
    }
    lap = Lap(checker, bolts, bolts.points(), inputs, outer)
    over_gap = max(bolts.p_1 or 0, 2 * bolts.e_1 + stated.gap)
    covering = {"compressed": compressed, **geometry(n_ply=count, L_gap=over_gap), **_AT_THE_CENTRE}

    def ply(own: Lap, key: str, steel: OfSteel, width: float, thickness: float, more: Inputs) -> Ply:
        side, part = (width - own.pattern.width) / 2, SteelPart.of(steel, thickness)
        section = {**own.whole_plate(width, thickness), **more}
        return own.ply(prefix + key, part, Margins(bolts.e_1, inf, side, side), section)

    outside = {"compressed": None if inner else compressed}  # Table 3.3 limits outer plates
    plies = [
        ply(lap, "flange", stated.member, size["b"], size["t_f"], outside),
        ply(lap, "cover", cover, cover.b, cover.t, covering),
    ]
    if inner:  # about z-z the two strips take their share as a couple
        name, gauge = ("flange_half_minor", bolts.p_2) if is_minor else ("flange_half", None)
        half: Inputs = {"lap": name, "w_bolts": gauge}
        strip = Lap(checker, bolts, lap.pattern.outer_half().points, {**inputs, **half}, outer)
        plies.append(ply(strip, "inner", inner, inner.b, inner.t, covering))
    yield lap.bolt_checks(f"{prefix}flange_bolts", sharing, is_detailed=not is_minor, through=plies)
    yield plies[0].checks(sharing, has_web=True, is_detailed=not is_minor)
    yield plies[1].checks(sharing, is_detailed=not is_minor)
    yield from (strips.checks("equal", is_detailed=not is_minor) for strips in plies[2:])
    if inner and is_minor:
        margins = Margins(bolts.e_1, inf, inner.b / 2, inner.b / 2)
        holes = lap.ply("minor_inner_holes", SteelPart.plate(inner), margins, geometry(n_ply=count))
        yield holes.checks(sharing, {"ply": ["bolt_bearing"]}, is_detailed=False)


def _web(checker: ConnectionChecker, stated: Splice, is_compressed: bool) -> Iterator[PartChecks]:
    bolts, covers, size = stated.web_bolts, stated.web_covers, stated.member.size
    lever = stated.gap / 2 + bolts.e_2 + bolts.width / 2
    inputs = {"lap": "web", "loaded_across": "yes", **geometry(n_shear=2, L_j=bolts.width, z_bolts=lever)}
    lap = Lap(checker, bolts, bolts.points(), inputs, inner_scope(checker.element, bolts.symbols()))
    web, in_web = SteelPart.member(stated.member, size["t_w"]), Margins(left=bolts.e_2)
    cover, in_cover = SteelPart.plate(covers), Margins(bolts.e_1, bolts.e_1, inf, bolts.e_2)
    pair = {"compressed": yes_if(any(case.N_c_Ed for case in stated.cases)), **geometry(n_ply=2)}
    yield lap.bolt_checks("web_bolts", "elastic")
    yield lap.ply("web", web, in_web, {"notch": "none"}).checks("elastic", ["ply", "splice"])
    yield lap.ply("web_covers", cover, in_cover, pair).checks("elastic")

    to_face = (size["h"] - bolts.length) / 2  # the flanges are taken as free edges, as at a beam's end
    block = lap.ply("web_block", web, in_web._replace(start=to_face, end=to_face), {"sharing": "elastic"})
    yield checker.part_checks("web_block", block.scope, {"ply": ["block_shear"]}, is_detailed=False)

    along = lap.turned({"lap": "web_along", **RUNS_ON})
    section = along.whole_plate(size["h"] - 2 * size["t_f"], size["t_w"])
    section["t_max"] = max(size["t_f"], size["t_w"])
    plate = along.ply("web_along", SteelPart.of(stated.member, size["t_w"]), in_web.turned(), section)
    yield plate.checks("elastic", {"ply": _ALONG_THE_WEB}, is_detailed=False)

    section = along.whole_plate(bolts.length + 2 * bolts.e_1, covers.t) | _AT_THE_CENTRE
    over_gap = geometry(L_gap=max(bolts.p_2 or 0, 2 * bolts.e_2 + stated.gap))
    plate = along.ply("web_covers_along", cover, in_cover.turned(), pair | over_gap | section)
    spanning = () if is_compressed else _OVER_THE_GAP
    yield plate.checks("elastic", {"ply": (*_ALONG_THE_WEB, *spanning)}, is_detailed=False)
    if is_compressed:  # a moment compresses one edge, and only along the member
        edge = inner_scope(plate.scope, {"compressed": "yes", "p_most": bolts.p_2})
        limits = ["edge_local_buckling", *_OVER_THE_GAP, *(["greatest_pitch"] if bolts.columns > 1 else [])]
        yield checker.part_checks("web_covers_along", edge, {"ply": limits}, is_detailed=False)
