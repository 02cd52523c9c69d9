from codecheck.elements.bolt_group.checks import check_bolt_group
from codecheck.elements.bolt_group.drawing import views
from codecheck.elements.bolt_group.model import BoltGroup
from codecheck.elements.shared.registration import Registration

TYPE = Registration(BoltGroup, check_bolt_group, views)
