from codecheck.elements.fatigue.checks import check_fatigue
from codecheck.elements.fatigue.drawing import endurance_plot
from codecheck.elements.fatigue.model import Fatigue
from codecheck.elements.shared.registration import Registration

TYPE = Registration(Fatigue, check_fatigue, plot=endurance_plot)
