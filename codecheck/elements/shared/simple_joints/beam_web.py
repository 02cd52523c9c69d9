"""One or two plates that are bolted through the beam's web."""

from collections.abc import Iterator
from math import inf

from codecheck.analysis.bolt_pattern import Margins
from codecheck.elements.shared.connections.checker import ConnectionChecker
from codecheck.elements.shared.connections.laps import Lap
from codecheck.elements.shared.connections.part_checks import PartChecks
from codecheck.elements.shared.connections.steel_part import SteelPart
from codecheck.elements.shared.scopes import geometry
from codecheck.elements.shared.simple_joints.checks import TYING, ShearAndTying, notch_inputs
from codecheck.elements.shared.simple_joints.model import WebBolted


def through_the_web(
    checker: ConnectionChecker, stated: WebBolted, part: SteelPart, toe: float, count: int
) -> ShearAndTying:
    """`count` plates of that `part`, whose resistances take the edge distance `toe`."""
    bolts, beam, (top, bottom) = stated.bolts, stated.beam, stated.beam.cuts
    web = SteelPart.member(beam, beam.size["t_w"])
    in_plate = Margins(bolts.e_1, stated.below, inf, toe)
    # The flanges are taken as free edges too, as the guides take them.
    in_web = Margins(beam.e_1 - top, beam.size["h"] - bottom - beam.e_1 - bolts.length, beam.e_2)
    inputs = {"lap": "shear", "t_thin": (web if count == 1 else part).inputs["t_p"]}
    inputs |= geometry(n_shear=count, x_1=bolts.length / 2, x_2=bolts.width / 2)
    lap = Lap(checker, bolts, bolts.points(), inputs)

    sizes = geometry(n_ply=count, n_cut=count, e_most=max(bolts.e_1, stated.below, stated.toe))
    plate = lap.ply("plate", part, in_plate, {"ply": "plate", **sizes})
    notch = notch_inputs(beam, stated.gap, stated.first_line + bolts.width)
    own = {"ply": "beam", "e_most": beam.e_2, **geometry(l_AB=beam.e_2 + bolts.width), **notch}
    end = lap.ply("beam", web, in_web, own)
    checker.element.parts |= {"plate": plate.scope, "plies": [plate.scope, end.scope]}
    shear = [
        lap.bolt_checks("bolts", "lever", "plate"),
        plate.checks("lever", ["ply", stated.type]),
        end.checks("lever", ["ply", "beam_end"]),
    ]

    def tying() -> Iterator[PartChecks]:
        tie, overlap = (
            lap.turned(TYING),
            geometry(h_p=stated.overlap if stated.overlap < stated.depth else None),
        )
        plies = [
            tie.ply("tying_plate", part, in_plate.turned(), geometry(n_ply=count)),
            tie.ply("tying_beam", web, in_web.turned(), overlap),
        ]
        yield tie.bolt_checks("tying_bolts", "equal", is_detailed=False, through=plies)
        yield from (ply.checks("equal", is_detailed=False) for ply in plies)

    return ShearAndTying(shear, tying)
