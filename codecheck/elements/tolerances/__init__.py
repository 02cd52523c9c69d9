from codecheck.elements.shared.registration import Registration
from codecheck.elements.tolerances.checks import check_tolerances
from codecheck.elements.tolerances.model import Tolerances

TYPE = Registration(Tolerances, check_tolerances)
