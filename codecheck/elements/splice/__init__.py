from codecheck.elements.shared.registration import Registration
from codecheck.elements.splice.checks import check_splice
from codecheck.elements.splice.drawing import views
from codecheck.elements.splice.model import Splice

TYPE = Registration(Splice, check_splice, views)
