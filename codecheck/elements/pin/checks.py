"""A pin and the plates that it bears on."""

from codecheck.elements.pin.model import Pin
from codecheck.elements.shared.connections.checker import ConnectionChecker, SteelPart
from codecheck.elements.shared.running import ElementRun
from codecheck.elements.shared.scopes import geometry
from codecheck.engine import Calculation


def check_pin(stated: Pin, design: Calculation) -> ElementRun:
    sizes = {**stated.pin.symbols(), "t_eye": stated.eye.t, "t_fork": stated.fork.t}
    checker = ConnectionChecker(stated, design, sizes)
    shaft = SteelPart.of(stated.pin, stated.pin.d).scope_in(checker.element, "pin", {"t_p": None})
    checker.element.parts["pin"] = shaft
    parts = [checker.part_checks("pin", shaft, ["pin"])]
    for key, plate, count in (("eye", stated.eye, 1), ("fork", stated.fork, 2)):
        own = {**plate.symbols(), **geometry(n_ply=count)}
        scope = SteelPart.plate(plate).scope_in(checker.element, key, own)
        parts.append(checker.part_checks(key, scope, ["pin_plate"]))
    return checker.result(stated.cases, lambda _: parts, in_service=None)
