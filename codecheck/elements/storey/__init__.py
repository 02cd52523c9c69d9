from codecheck.elements.shared.registration import Registration
from codecheck.elements.storey.checks import check_storey
from codecheck.elements.storey.model import Storey

TYPE = Registration(Storey, check_storey, checks_its_section=False)
