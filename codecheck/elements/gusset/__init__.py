from codecheck.elements.gusset.checks import check_gusset
from codecheck.elements.gusset.drawing import views
from codecheck.elements.gusset.model import Gusset
from codecheck.elements.shared.registration import Registration

TYPE = Registration(Gusset, check_gusset, views)
