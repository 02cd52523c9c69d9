from codecheck.elements.partial_end_plate.checks import check_partial_end_plate
from codecheck.elements.partial_end_plate.drawing import views
from codecheck.elements.partial_end_plate.model import PartialEndPlate
from codecheck.elements.shared.registration import Registration

TYPE = Registration(PartialEndPlate, check_partial_end_plate, views)
