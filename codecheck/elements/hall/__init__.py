from codecheck.elements.hall.checks import check_hall
from codecheck.elements.hall.model import Hall
from codecheck.elements.shared.registration import Registration

TYPE = Registration(Hall, check_hall)
