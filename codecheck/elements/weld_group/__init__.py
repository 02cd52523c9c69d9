from codecheck.elements.shared.registration import Registration
from codecheck.elements.weld_group.checks import check_weld_group
from codecheck.elements.weld_group.drawing import views
from codecheck.elements.weld_group.model import WeldGroup

TYPE = Registration(WeldGroup, check_weld_group, views)
