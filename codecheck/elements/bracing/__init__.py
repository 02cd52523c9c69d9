from codecheck.elements.bracing.checks import check_bracing
from codecheck.elements.bracing.model import Bracing
from codecheck.elements.shared.registration import Registration

TYPE = Registration(Bracing, check_bracing)
