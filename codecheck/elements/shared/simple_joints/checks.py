"""The parts that simple joints are put together from, each in shear and in tying."""

from itertools import product
from math import inf

from codecheck.analysis.bolt_pattern import Margins
from codecheck.elements.shared.connections.checker import ConnectionChecker, SteelPart
from codecheck.elements.shared.connections.laps import Lap
from codecheck.elements.shared.connections.part_checks import PartChecks
from codecheck.elements.shared.running import ElementRun
from codecheck.elements.shared.scopes import Geometry, Inputs, geometry
from codecheck.elements.shared.simple_joints.model import SimpleJoint, Support, SupportedBeam, WebBolted
from codecheck.engine import Calculation

TYING: Inputs = {"lap": "tying", "tying": "yes"}


class SimpleJointChecker(ConnectionChecker):
    def __init__(self, stated: SimpleJoint, design: Calculation, own: Inputs | None = None) -> None:
        face = stated.support.face if stated.support else None
        depth = stated.stated_depth or Geometry(stated.depth)
        super().__init__(
            stated, design, {**stated.bolts.symbols(), "h_p": depth, "face": face, **(own or {})}
        )
        self._joint = stated
        self.shear: list[PartChecks] = []
        self.tying: list[PartChecks] = []  # checked too, in a case that has a tying force

    def joint_result(self) -> ElementRun:
        tied = [*self.shear, *self.tying]
        return self.result(self._joint.cases, lambda case: tied if case.N_tie_Ed else self.shear)

    def through_the_web(self, stated: WebBolted, part: SteelPart, toe: float, count: int) -> None:
        """`count` plates of that `part`, bolted through the beam's web. Their resistances take the edge distance `toe`."""
        bolts, beam, (top, bottom) = stated.bolts, stated.beam, stated.beam.cuts
        web = SteelPart.member(beam, beam.size["t_w"])
        in_plate = Margins(bolts.e_1, stated.below, inf, toe)
        # The flanges are taken as free edges too, as the guides take them.
        in_web = Margins(beam.e_1 - top, beam.size["h"] - bottom - beam.e_1 - bolts.length, beam.e_2)
        inputs = {"lap": "shear", "t_thin": (web if count == 1 else part).inputs["t_p"]}
        inputs |= geometry(n_shear=count, x_1=bolts.length / 2, x_2=bolts.width / 2)
        lap = Lap(self, bolts, bolts.points(), inputs)

        sizes = geometry(n_ply=count, n_cut=count, e_most=max(bolts.e_1, stated.below, stated.toe))
        plate = lap.ply("plate", part, in_plate, {"ply": "plate", **sizes})
        notch = notch_inputs(beam, stated.gap, stated.first_line + bolts.width)
        own = {"ply": "beam", "e_most": beam.e_2, **geometry(l_AB=beam.e_2 + bolts.width), **notch}
        end = lap.ply("beam", web, in_web, own)
        self.element.parts |= {"plate": plate.scope, "plies": [plate.scope, end.scope]}
        self.shear.append(lap.bolt_checks("bolts", "lever", "plate"))
        self.shear += plate.checks("lever", ["ply", stated.type]), end.checks("lever", ["ply", "beam_end"])

        if any(case.N_tie_Ed for case in stated.cases):  # the search for blocks is slow
            tie, overlap = lap.turned(TYING), stated.overlap if stated.overlap < stated.depth else None
            plate = tie.ply("tying_plate", part, in_plate.turned(), geometry(n_ply=count))
            end = tie.ply("tying_beam", web, in_web.turned(), geometry(h_p=overlap))
            self.tying.append(
                tie.bolt_checks("tying_bolts", "equal", is_detailed=False, through=[plate, end])
            )
            self.tying += (ply.checks("equal", is_detailed=False) for ply in (plate, end))

    def on_the_support(self, part: SteelPart, gauge: float, width: float, keys: tuple[str, str, str]) -> None:
        """A plate or two legs, with a line of bolts on each side of the beam's web.

        `part` has the inputs of a T-stub. `keys` are of the titles of the bolts, the part, and the part in tying.
        """
        stated, (bolts_key, key, tying_key) = self._joint, keys
        bolts, support, edge = stated.bolts, stated.support, (width - gauge) / 2
        points = product({along for along, _ in bolts.points()}, (0, gauge))
        inputs = {"lap": "shear", "takes_prying": "yes", "w_bolts": gauge, **geometry(n_shear=1)}
        lap = Lap(self, bolts, points, inputs)
        backing = support.thickness if support and not support.two_sided else None
        own = {"ply": "plate", "t_thin": backing, **geometry(n_cut=2)}
        plate = lap.ply(key, part, Margins(bolts.e_1, stated.below, edge, edge), own)
        self.element.parts[key] = plate.scope
        self.shear += lap.bolt_checks(bolts_key, "equal", "plate"), plate.checks("equal", has_web=True)
        overhang = (support.size["b"] - gauge) / 2 if support and support.face == "column_flange" else inf
        # The guides take prying for granted.
        pulled = {**TYING, "prying": "assumed", **geometry(e_T_min=min(edge, overhang))}
        self.tying.append(self.checks_in(tying_key, plate.scope, pulled, "stub"))
        if support is None:
            return

        margins = Margins(left=overhang, right=overhang)
        base = lap.ply("support", support_part(support), margins, {"ply": "support"})
        self.shear.append(base.checks("equal", ["ply", "support"]))
        if support.face == "column_flange":
            pulled |= {"stub": "plain", "t_stem": support.size["t_w"]}
            pulled |= geometry(r_stem=support.root, e_T=overhang)
            self.tying.append(self.checks_in("tying_support", base.scope, pulled, "stub"))
        else:
            loaded = {**TYING, **geometry(h_loaded=bolts.length)}
            self.tying.append(self.checks_in("tying_support", base.scope, loaded, "support"))


def notch_inputs(beam: SupportedBeam, gap: float, last_line: float) -> Inputs:
    if beam.notch is None:
        return {"notch": "none"}
    reach = max(gap + beam.notch.length, last_line)
    return {"notch": "double" if all(beam.cuts) else "single", **beam.notch.symbols(), **geometry(x_n=reach)}


def support_part(support: Support) -> SteelPart:
    is_two_sided = False if support.face == "column_flange" else support.two_sided
    beams = None if is_two_sided is None else 2 if is_two_sided else 1
    return SteelPart.member(support, support.thickness).with_inputs(geometry(n_beams=beams))
