from codecheck.elements.angle_cleats.checks import check_angle_cleats
from codecheck.elements.angle_cleats.drawing import views
from codecheck.elements.angle_cleats.model import AngleCleats
from codecheck.elements.shared.registration import Registration

TYPE = Registration(AngleCleats, check_angle_cleats, views)
