from codecheck.elements.built_up.checks import check_built_up
from codecheck.elements.built_up.model import BuiltUp
from codecheck.elements.shared.registration import Registration

TYPE = Registration(BuiltUp, check_built_up)
