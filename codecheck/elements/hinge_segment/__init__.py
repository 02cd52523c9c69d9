from codecheck.elements.hinge_segment.checks import check_hinge_segment
from codecheck.elements.hinge_segment.model import HingeSegment
from codecheck.elements.shared.registration import Registration

TYPE = Registration(HingeSegment, check_hinge_segment, checks_its_section=False)
