"""A pin and the plates that it bears on."""

from codecheck.elements.pin.model import Pin
from codecheck.elements.shared.connections.assembly import Assembly, Stock, flag
from codecheck.engine import Calculation
from codecheck.results import ElementResult


def check_pin(stated: Pin, design: Calculation) -> ElementResult:
    sizes = {"d_pin": stated.pin.d, "d_0": stated.d_0, "t_eye": stated.eye.t, "t_fork": stated.fork.t}
    assembly = Assembly(
        stated, design, {**sizes, "c_gap": stated.gap, "replaceable": flag(stated.replaceable)}
    )
    shaft = Stock.plate(stated.pin, stated.pin.d).within(assembly.element, "pin", {"t_p": None})
    assembly.element.parts["pin"] = shaft
    pieces = [assembly.piece("pin", shaft, ["pin"])]
    for key, plate, count in (("eye", stated.eye, 1), ("fork", stated.fork, 2)):
        own = {"n_ply": count, "a_end": plate.end, "c_side": plate.side}
        pieces.append(
            assembly.piece(key, Stock.plate(plate, plate.t).within(assembly.element, key, own), ["pin_plate"])
        )
    return assembly.result(stated.cases, lambda _: pieces, in_service=None)
