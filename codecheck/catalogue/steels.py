"""Steel designations. Their strengths are tables of each code, in clauses/."""

import re

from codecheck.catalogue.data import NAMES
from codecheck.errors import BadValue, closest, hint, quoted
from codecheck.units import plain_text
from codecheck.words import message, sentences

# Toughness (JR, J0, J2, K2, L) and the H of a hollow section do not change the strength.
_DESIGNATION = re.compile(r"(S[0-9]{3})(?:J[R0O2]|K2)?(?:([NMQ])(?:L1?)?|(W))?H?")
_ASTM = re.compile(r"(?:ASTM)?(?:(A36)|(A572)(?:(?:GR\.?|GRADE)?50)?)")


def find_grade(designation: str) -> str:
    """S355J2H is S355; S 460 NL is S460N. Raises BadValue with a suggestion."""
    text = plain_text(designation).upper().replace(" ", "").replace("-", "")
    if astm := _ASTM.fullmatch(text):
        return astm[1] or astm[2]
    parts = _DESIGNATION.fullmatch(text)
    grade = "".join(filter(None, parts.groups())) if parts else text.capitalize()
    if grade not in NAMES["grades"]:
        remedy = hint(closest(designation, NAMES["grades"]))
        if nearest := NAMES["din_grades"].get(text):
            remedy = message("catalogue.nearest_grade", **nearest)
        unknown = message("catalogue.unknown_grade", name=quoted(designation))
        raise BadValue(sentences(unknown, remedy, message("catalogue.by_strengths")))
    return grade
