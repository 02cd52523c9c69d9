"""What a table of forces may show against what was assumed of a member. A pass that one overturns is withheld."""

from codecheck.elements.shared.alternatives import OWN_CHOICE
from codecheck.engine import Outcome, Status, Stop
from codecheck.words import message


def _withheld(name: str) -> Outcome:
    stop = Stop(Status.NOT_COVERED, message(f"member.{name}_reason"), None)
    return Outcome(name, message(f"member.{name}_title"), OWN_CHOICE, stop=stop)


BETWEEN_STATIONS = _withheld("between_stations")
HIDDEN_MOMENT = _withheld("hidden_moment")
FLATTER_MOMENT = _withheld("flatter_moment")
FULLER_MOMENT = _withheld("fuller_moment")
HALF_AN_ENVELOPE = _withheld("half_an_envelope")
FREE_END = _withheld("free_end")
DIVIDED = _withheld("divided_member")
ALL = (BETWEEN_STATIONS, HIDDEN_MOMENT, FLATTER_MOMENT, FULLER_MOMENT, HALF_AN_ENVELOPE, FREE_END, DIVIDED)

TOO_FEW_STATIONS = message("member.too_few_stations")  # a remark on a failure
