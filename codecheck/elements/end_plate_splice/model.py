"""Two like beams, each on a like end plate."""

from typing import ClassVar, Literal

from codecheck.elements.shared.moment_joints.end_plate import OnEndPlate
from codecheck.elements.shared.moment_joints.model import BeamCase
from codecheck.inputs.declarations import optional


class EndPlateSplice(OnEndPlate):
    column: ClassVar[None] = None

    type: Literal["end_plate_splice"] = "end_plate_splice"
    cases: list[BeamCase] = optional("loads", default=[])
