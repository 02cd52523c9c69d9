from codecheck.elements.shared.registration import Registration
from codecheck.elements.t_stub.checks import check_t_stub
from codecheck.elements.t_stub.drawing import views
from codecheck.elements.t_stub.model import TStub

TYPE = Registration(TStub, check_t_stub, views)
