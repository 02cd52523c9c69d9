"""Two beams joined by end plates."""

from typing import ClassVar, Literal

from pydantic import Field

from codecheck.elements.shared.moment_joints.end_plate_model import OnEndPlate
from codecheck.elements.shared.moment_joints.model import BeamCase


class EndPlateSplice(OnEndPlate):
    """Two like beams, each on a like plate."""

    type: Literal["end_plate_splice"] = "end_plate_splice"
    cases: list[BeamCase] = Field([])

    column: ClassVar[None] = None
