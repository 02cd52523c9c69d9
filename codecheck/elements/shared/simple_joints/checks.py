"""Fin plates, partial-depth end plates and angle cleats, in shear and in tying."""

from collections.abc import Callable, Iterator
from functools import cache
from math import inf

from codecheck.analysis.bolt_pattern import Margins
from codecheck.elements.shared.connections.checker import ConnectionChecker
from codecheck.elements.shared.connections.laps import Lap
from codecheck.elements.shared.connections.part_checks import ALL, PartChecks
from codecheck.elements.shared.connections.steel_part import SteelPart
from codecheck.elements.shared.runs import ElementRun
from codecheck.elements.shared.scopes import Inputs, inner_scope, yes_if
from codecheck.elements.shared.simple_joints.model import Beam, SimpleJoint, Support, WebBolted
from codecheck.engine import Calculation, NoValue

TYING = {"lap": "tying", "tying": yes_if(True)}
# The guides take prying for granted, and method 2 for mode 1.
_AS_A_T_STUB = {"prying": "assumed", "t_stub_method": "two"}


def joint_checker(stated: SimpleJoint, design: Calculation, more: Inputs) -> ConnectionChecker:
    face = stated.support.face if stated.support else None
    return ConnectionChecker(
        stated, design, {**stated.bolts.symbols(), "h_p": stated.depth, "face": face, **more}
    )


def joint_result(
    checker: ConnectionChecker,
    stated: SimpleJoint,
    shear: list[PartChecks],
    tying: Callable[[], Iterator[PartChecks]],
) -> ElementRun:
    tied = cache(lambda: [*shear, *tying()])
    return checker.result(stated.cases, lambda case: tied() if case.N_tie_Ed else shear)


def through_the_web(
    checker: ConnectionChecker, stated: WebBolted, steel_part: SteelPart, margins: Margins, count: int
) -> tuple[Lap, list[PartChecks]]:
    """`count` plates on the beam's web."""
    rows, beam = stated.bolts, stated.beam
    corner = {"x_1": rows.length / 2, "x_2": rows.width / 2}
    thinner = beam.size["t_w"] if count == 1 else steel_part.inputs["t_p"]
    inputs = {"lap": "shear", "n_shear": count, "t_thin": thinner, **corner}
    lap = Lap(checker, checker.element, rows.points(), rows.hole, inputs)
    farthest = max(margins.start, margins.end, stated.toe)
    cut: Inputs = {"ply": "plate", "n_ply": count, "n_cut": count, "e_most": farthest}
    plate = lap.plate("plate", steel_part, margins, cut)
    checker.element.parts["plate"] = plate
    notch = notch_inputs(beam, stated.gap, stated.first_line + rows.width)
    own = {"ply": "beam", "l_AB": beam.e_2 + rows.width, "e_most": beam.e_2, **notch}
    web = lap.plate("beam", _web(beam), _web_margins(stated), own)
    checker.element.parts["plies"] = [plate, web]
    return lap, [
        lap.bolts("bolts", "lever", "plate"),
        lap.ply("plate", plate, margins, "lever", {"ply": ALL, stated.type: ALL}),
        lap.ply("beam", web, _web_margins(stated), "lever", {"ply": ALL, "beam_end": ALL}),
    ]


def tying_through_the_web(
    stated: WebBolted, lap: Lap, steel_part: SteelPart, margins: Margins, count: int
) -> Iterator[PartChecks]:
    tie = lap.turned(TYING)
    web = {"h_p": stated.overlap} if stated.overlap < stated.depth else {}
    in_plate, in_web = margins.turned(), _web_margins(stated).turned()
    plate = tie.plate("tying_plate", steel_part, in_plate, {"n_ply": count})
    beam = tie.plate("tying_beam", _web(stated.beam), in_web, web)
    yield tie.bolts("tying_bolts", "equal", is_detailed=False, through=[plate, beam])
    yield tie.ply("tying_plate", plate, in_plate, "equal", is_detailed=False)
    yield tie.ply("tying_beam", beam, in_web, "equal", is_detailed=False)


def on_the_support(
    checker: ConnectionChecker,
    stated: SimpleJoint,
    steel_part: SteelPart,
    gauge: float,
    width: float,
    stub: Inputs,
    keys: tuple[str, str, str],
) -> tuple[list[PartChecks], Callable[[], Iterator[PartChecks]]]:
    """A plate or two legs with a line of bolts on each side of the web: its pieces in shear, and in tying."""
    rows, support, edge = stated.bolts, stated.support, (width - gauge) / 2
    points = [(along, across) for along in {along for along, _ in rows.points()} for across in (0, gauge)]
    inputs: Inputs = {"lap": "shear", "n_shear": 1, "takes_prying": yes_if(True), "w_bolts": gauge}
    lap, margins = (
        Lap(checker, checker.element, points, rows.hole, inputs),
        Margins(rows.e_1, stated.below, edge, edge),
    )
    backing = support.thickness if support and not support.two_sided else None
    plate = lap.plate(keys[1], steel_part, margins, {"ply": "plate", "n_cut": 2, "t_thin": backing, **stub})
    checker.element.parts[keys[1]] = plate
    shear = [lap.bolts(keys[0], "equal", "plate"), lap.ply(keys[1], plate, margins, "equal", has_web=True)]
    overhang = (support.size["b"] - gauge) / 2 if support and support.face == "column_flange" else inf
    if support:
        sides = Margins(left=overhang, right=overhang)
        base = lap.plate("support", support_part(support), sides, {"ply": "support", **on_support(support)})
        shear.append(lap.ply("support", base, sides, "equal", {"ply": ALL, "support": ALL}))

    def tying() -> Iterator[PartChecks]:
        pulled = {**TYING, **_AS_A_T_STUB, "e_T_min": min(edge, overhang)}
        yield checker.part_checks(keys[2], _t_stub(plate, pulled, keys[2]), ["stub"])
        if support and support.face == "column_flange":
            flange: Inputs = {
                "stub": "plain",
                "t_stem": support.size["t_w"],
                "r_stem": support.root,
                "e_T": overhang,
            }
            yield checker.part_checks(
                "tying_support", _t_stub(base, {**pulled, **flange}, "tying_support"), ["stub"]
            )
        elif support:
            loaded = {**TYING, "b_loaded": gauge, "h_loaded": rows.length}
            yield checker.part_checks(
                "tying_support", inner_scope(base, loaded, "tying_support"), ["support"]
            )

    return shear, tying


def _t_stub(plate: Calculation, inputs: Inputs, name: str) -> Calculation:
    """By method 1, which gives less, where the washer is too wide for method 2."""
    scope = inner_scope(plate, inputs, name)
    try:
        scope.value("F_T_1_Rd")
    except NoValue:
        return inner_scope(plate, {**inputs, "t_stub_method": "one"}, name)
    return scope


def _web(beam: Beam) -> SteelPart:
    return SteelPart.member(beam, beam.size["t_w"])


def _web_margins(stated: WebBolted) -> Margins:
    """The flanges are taken as free edges too, as the guides take them."""
    beam, (top, bottom) = stated.beam, stated.beam.cuts
    return Margins(beam.e_1 - top, beam.size["h"] - bottom - beam.e_1 - stated.bolts.length, beam.e_2)


def notch_inputs(beam: Beam, gap: float, last_line: float) -> Inputs:
    if beam.notch is None:
        return {"notch": "none"}
    sizes = {"d_nt": beam.notch.top, "d_nb": beam.notch.bottom, "l_n": beam.notch.length}
    return {
        "notch": "double" if all(beam.cuts) else "single",
        **sizes,
        "x_n": max(gap + beam.notch.length, last_line),
    }


def support_part(support: Support) -> SteelPart:
    return SteelPart.member(support, support.thickness)


def on_support(support: Support) -> Inputs:
    is_two_sided = False if support.face == "column_flange" else support.two_sided
    return {"n_beams": None if is_two_sided is None else 2 if is_two_sided else 1}
