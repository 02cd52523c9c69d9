"""Two end plates, back to back."""

from collections.abc import Iterator

from codecheck.elements.end_plate_splice.model import EndPlateSplice
from codecheck.elements.shared.moment_joints.drawing import end_plate_views
from codecheck.elements.shared.views import View


def views(joint: EndPlateSplice) -> Iterator[View]:
    return end_plate_views(joint)
