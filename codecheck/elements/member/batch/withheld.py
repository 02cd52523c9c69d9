"""What a model's tables may show against an audit's own assumptions. A pass that one overturns is not covered."""

from codecheck.elements.shared.alternatives import OWN_CHOICE
from codecheck.engine import Outcome, Status, Stop
from codecheck.words import Phrase


def _doubt(name: str, title: str, reason: str) -> Outcome:
    return Outcome(name, Phrase(title), OWN_CHOICE, stop=Stop(Status.NOT_COVERED, Phrase(reason), None))


BETWEEN_STATIONS = _doubt(
    "between_stations",
    "Moment between stations",
    "The shear changes sign between two stations, and the moment there may be too much: export more stations.",
)
HIDDEN_MOMENT = _doubt(
    "hidden_moment",
    "Moment that the shears imply",
    "The shears imply more moment than the rows show, and it may be too much. Give the station column, with "
    "stations all along the member, and check the units, signs and axes: V_z goes with M_y.",
)
FLATTER_MOMENT = _doubt(
    "flatter_moment",
    "Moment that the shears imply",
    "The moment changes along the member by more than the shears give, and as a uniform moment it may be too "
    "much. Check the units, and that a sagging moment has the same sign at both ends.",
)
FULLER_MOMENT = _doubt(
    "fuller_moment",
    "Moment between stations",
    "The stations fit a uniform load, but also point loads between them, and under those the member may not "
    "pass: export five or more stations.",
)
HALF_AN_ENVELOPE = _doubt(
    "half_an_envelope",
    "Envelope",
    "The envelope has only its Max rows or only its Min rows: export both, or leave the step column empty.",
)
FREE_END = _doubt(
    "free_end",
    "Free end",
    "The model or its forces show a free end, and as a cantilever the member may not pass. "
    "State supports, in the members' column or with --set.",
)
DIVIDED = _doubt(
    "divided_member",
    "Member drawn as several frames",
    "The frame runs straight on through a joint that nothing in the model holds, and may not pass over the "
    "whole length. State L_cr_y, L_cr_z and L_LT.",
)
ALL = (BETWEEN_STATIONS, HIDDEN_MOMENT, FLATTER_MOMENT, FULLER_MOMENT, HALF_AN_ENVELOPE, FREE_END, DIVIDED)

# A remark on a failure.
TOO_FEW_STATIONS = Phrase(
    "The stations are too few to show the moment diagram, so its shape earns no credit: export five or more, "
    "with their shears."
)
