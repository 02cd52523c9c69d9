"""The welds of a moment joint's beam, stiffeners and haunch."""

from collections.abc import Iterator

from codecheck.elements.shared.connections.part_checks import PartChecks
from codecheck.elements.shared.connections.steel_part import SteelPart
from codecheck.elements.shared.connections.welds import fillet, fillets_on
from codecheck.elements.shared.moment_joints.components import Components
from codecheck.elements.shared.scopes import Inputs, geometry
from codecheck.engine import Calculation

# A weld that is not pulled need not be of full strength.
_NOT_PULLED: Inputs = {"sized_apart": "yes"}


def weld_checks(joint: Components, pulled_too: Components | None) -> Iterator[PartChecks]:
    """`pulled_too` is the other sense, where its flange is in tension as well."""
    stated, welds, (own, other) = joint.beam_end.stated, joint.beam_end.welds, joint.layout.throats
    if welds is None:
        return
    yield from _on_the_beam(joint, welds.web, "")
    # Where only the pulled flange has stiffeners behind it, its weld does not stand for the other.
    is_on_bare_flange = _base(joint) is joint.column and joint.layout.stiffened == (True, False)
    if pulled_too:
        yield from _on_the_beam(pulled_too, welds.web, "other_")
    elif other and (other != own or is_on_bare_flange):
        pushed = {**fillets_on(stated.beam.size["t_f"]), **_NOT_PULLED}
        yield fillet(joint.checker, joint.beam, _base(joint), other, pushed, "other_flange_weld")
    if stated.column and (stiffeners := stated.column.stiffeners):
        scope = SteelPart.plate(stiffeners).scope_in(joint.scope, "stiffeners")
        inputs = {"joint_weld": "stiffener", **fillets_on(stiffeners.t, stated.column.size["t_w"])}
        yield fillet(joint.checker, scope, joint.column, stiffeners.weld, inputs, "stiffeners")
    if stated.haunch and (throats := stated.haunch.welds):
        for kind, throat, sizes in (
            ("haunch_web", throats.web, fillets_on(stated.beam.size["t_w"])),
            ("haunch_end", throats.end, fillets_on(stated.beam.size["t_f"], sides=1)),
        ):
            inputs = {"joint_weld": kind, **sizes, **geometry(theta_haunch=stated.haunch.slope)}
            yield fillet(joint.checker, joint.beam, None, throat, inputs, f"{kind}_weld")


def _base(joint: Components) -> Calculation:
    """What the beam is welded to."""
    base = next(iter(joint.beam_end.plies), joint.column)
    assert base is not None
    return base


def _on_the_beam(joint: Components, web_throat: float, prefix: str) -> Iterator[PartChecks]:
    layout, size, base = joint.layout, joint.beam_end.stated.beam.size, _base(joint)
    under = float(base.value("t_p"))
    flange = {
        "joint_weld": "flange",
        **fillets_on(size["t_f"], under),
        "l_land": layout.projections[0],
        **geometry(theta_haunch=None if layout.is_hogging else layout.haunch_slope),
    }
    yield fillet(joint.checker, joint.beam, base, layout.throats[0] or 0, flange, f"{prefix}flange_weld")
    is_pulled = base is joint.column or joint.scope.parts["inner rows"]
    role = {"joint_weld": "web"} if is_pulled else _NOT_PULLED
    web = {**fillets_on(size["t_w"], under), "weld_role": "shear", **role}
    yield fillet(joint.checker, joint.beam, base, web_throat, web, f"{prefix}web_weld")
