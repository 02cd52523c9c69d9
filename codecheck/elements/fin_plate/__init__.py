from codecheck.elements.fin_plate.checks import check_fin_plate
from codecheck.elements.fin_plate.drawing import views
from codecheck.elements.fin_plate.model import FinPlate
from codecheck.elements.shared.registration import Registration

TYPE = Registration(FinPlate, check_fin_plate, views)
