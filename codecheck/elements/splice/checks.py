"""A cover-plate splice: the flanges and the web each take their share."""

from collections.abc import Iterator
from dataclasses import replace
from math import inf

from codecheck.analysis.bolt_pattern import Margins
from codecheck.elements.shared.connections.checker import ConnectionChecker
from codecheck.elements.shared.connections.joined_member import JOINT_FORCES
from codecheck.elements.shared.connections.laps import BLOCK_ONLY, Lap
from codecheck.elements.shared.connections.part_checks import ALL, PartChecks
from codecheck.elements.shared.connections.steel_part import SteelPart
from codecheck.elements.shared.runs import ElementRun
from codecheck.elements.shared.scopes import Inputs, inner_scope, yes_if, yes_or_no
from codecheck.elements.splice.model import Splice
from codecheck.engine import Calculation, Origin, Status
from codecheck.results import worst_part
from codecheck.words import message

_LEAST_FORCES = ("M_least_y", "M_least_z", "V_least")
_OVER_THE_GAP = ("greatest_pitch_over_gap", "greatest_pitch_over_gap_weathering")
# A cover is held from the gap's side, so its moment is nowhere more than that about the bolts' centre.
_AT_THE_CENTRE = {"x_row": 0}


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
    flange_bolts = inner_scope(checker.element, stated.flange_bolts.symbols())
    always = [*_flanges(checker, stated, flange_bolts, is_minor=False), *_web(checker, stated)]
    minor = list(_flanges(checker, stated, flange_bolts, is_minor=True))
    section = checker.joined("member_section", stated.member, JOINT_FORCES)
    return checker.result(
        stated.cases, lambda case: always if case.serviceability else [*always, *minor, section]
    )


def _is_compressed(checker: ConnectionChecker, stated: Splice) -> bool:
    """Whether a flange and the web beside it are, by a stated force or by the least moment."""
    if any(case.N_c_Ed or case.M_Ed for case in stated.cases):
        return True
    return inner_scope(checker.element, {"N_c_Ed": 0}).value("least_forces") == "yes"


def _flanges(
    checker: ConnectionChecker, stated: Splice, fasteners: Calculation, *, is_minor: bool
) -> Iterator[PartChecks]:
    """With `is_minor`, under the least forces about z-z that a splice must carry."""
    bolts, size, cover, inner = (
        stated.flange_bolts,
        stated.member.size,
        stated.flange_cover,
        stated.inner_covers,
    )
    count, prefix, sharing = (
        2 if inner else 1,
        "minor_" if is_minor else "",
        "elastic" if is_minor else "equal",
    )
    inputs = {
        "lap": "flange_minor" if is_minor else "flange",
        **{"n_shear": count, "L_j": bolts.length, "z_bolts": stated.gap / 2 + bolts.e_1 + bolts.length / 2},
        **dict.fromkeys(("loaded_across", "may_yield"), yes_if(is_minor)),
        "t_thin": min(cover.t, inner.t if inner else size["t_f"]),
    }
    lap = Lap(checker, fasteners, bolts.points(), bolts.hole, inputs)
    covering: Inputs = {
        "n_ply": count,
        "compressed": yes_if(_is_compressed(checker, stated)),
        "L_gap": max(bolts.p_1 or 0, 2 * bolts.e_1 + stated.gap),
        **_AT_THE_CENTRE,
    }
    outer: Inputs = {} if inner else {"compressed": covering["compressed"]}  # Table 3.3 limits outer plates
    plies = [
        (lap, "flange", SteelPart.of(stated.member, size["t_f"]), size["b"], size["t_f"], outer),
        (lap, "cover", SteelPart.plate(cover), cover.b, cover.t, covering),
    ]
    if inner:  # about z-z the two strips take their share as a couple
        half: Inputs = (
            {"lap": "flange_half_minor", "w_bolts": bolts.p_2} if is_minor else {"lap": "flange_half"}
        )
        strip = Lap(checker, fasteners, lap.pattern.outer_half().points, bolts.hole, {**inputs, **half})
        plies.append((strip, "inner", SteelPart.plate(inner), inner.b, inner.t, covering))
    plates, pieces = [], []
    for own, key, steel_part, width, thickness, more in plies:
        margins = Margins(bolts.e_1, inf, *[(width - own.pattern.width) / 2] * 2)
        plate = own.plate(
            prefix + key, steel_part, margins, {**own.whole_plate(width, thickness, bolts.category), **more}
        )
        shared = sharing if own is lap else "equal"
        plates.append(plate)
        pieces.append(
            own.ply(prefix + key, plate, margins, shared, has_web=key == "flange", is_detailed=not is_minor)
        )
    yield lap.bolts(f"{prefix}flange_bolts", sharing, is_detailed=not is_minor, through=plates)
    yield from pieces
    if inner and is_minor:
        key, margins = "minor_inner_holes", Margins(bolts.e_1, inf, inner.b / 2, inner.b / 2)
        plate = lap.plate(key, SteelPart.plate(inner), margins, {"n_ply": count})
        yield lap.ply(key, plate, margins, sharing, {"ply": ("bolt_bearing",)}, is_detailed=False)


def _web(checker: ConnectionChecker, stated: Splice) -> Iterator[PartChecks]:
    bolts, covers = stated.web_bolts, stated.web_covers
    inputs = {
        **{"lap": "web", "n_shear": 2, "L_j": bolts.width, "loaded_across": yes_if(True)},
        "z_bolts": stated.gap / 2 + bolts.e_2 + bolts.width / 2,
    }
    lap = Lap(checker, inner_scope(checker.element, bolts.symbols()), bolts.points(), bolts.hole, inputs)
    along = lap.turned({"lap": "web_along", "runs_on": yes_if(True)})
    web, in_web = SteelPart.member(stated.member, stated.member.size["t_w"]), Margins(left=bolts.e_2)
    cover, in_cover = SteelPart.plate(covers), Margins(bolts.e_1, bolts.e_1, inf, bolts.e_2)
    yield lap.bolts("web_bolts", "elastic")
    yield lap.ply(
        "web",
        lap.plate("web", web, in_web, {"notch": "none"}),
        in_web,
        "elastic",
        {"ply": ALL, "splice": ALL},
    )
    pair: Inputs = {"n_ply": 2, "compressed": yes_if(any(case.N_c_Ed for case in stated.cases))}
    yield lap.ply("web_covers", lap.plate("web_covers", cover, in_cover, pair), in_cover, "elastic")

    size = stated.member.size
    to_face = (size["h"] - bolts.length) / 2  # the flanges are taken as free edges, as at a beam's end
    block = lap.plate("web_block", web, in_web._replace(start=to_face, end=to_face))
    block = inner_scope(block, {"sharing": "elastic"})
    yield checker.part_checks("web_block", block, {"ply": ("block_shear",)}, is_detailed=False)

    checks = {"ply": (*BLOCK_ONLY["ply"], "plate_tension", "plate_bending", "buckling_between_bolts")}
    section = along.whole_plate(size["h"] - 2 * size["t_f"], size["t_w"], bolts.category)
    section["t_max"] = max(size["t_f"], size["t_w"])
    plate = along.plate("web_along", SteelPart.of(stated.member, size["t_w"]), in_web.turned(), section)
    yield along.ply("web_along", plate, in_web.turned(), "elastic", checks, is_detailed=False)
    covering = {
        **pair,
        "L_gap": max(bolts.p_2 or 0, 2 * bolts.e_2 + stated.gap),
        **along.whole_plate(bolts.length + 2 * bolts.e_1, covers.t, bolts.category),
        **_AT_THE_CENTRE,
    }
    plate = along.plate("web_covers_along", cover, in_cover.turned(), covering)
    is_compressed = _is_compressed(checker, stated)
    spanning = {"ply": (*checks["ply"], *(() if is_compressed else _OVER_THE_GAP))}
    yield along.ply("web_covers_along", plate, in_cover.turned(), "elastic", spanning, is_detailed=False)
    if is_compressed:  # a moment compresses one edge, and only along the member
        edge = inner_scope(plate, {"compressed": yes_if(True), "p_most": bolts.p_2})
        limits = ["edge_local_buckling", *_OVER_THE_GAP, *(["greatest_pitch"] if bolts.columns > 1 else [])]
        yield checker.part_checks("web_covers_along", edge, {"ply": limits}, is_detailed=False)
