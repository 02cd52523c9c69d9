from codecheck.elements.pin.checks import check_pin
from codecheck.elements.pin.drawing import views
from codecheck.elements.pin.model import Pin
from codecheck.elements.shared.registration import Registration

TYPE = Registration(Pin, check_pin, views)
