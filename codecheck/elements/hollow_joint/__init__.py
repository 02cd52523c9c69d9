from codecheck.elements.hollow_joint.checks import check_hollow_joint
from codecheck.elements.hollow_joint.drawing import views
from codecheck.elements.hollow_joint.model import HollowJoint
from codecheck.elements.shared.registration import Registration

TYPE = Registration(HollowJoint, check_hollow_joint, views)
