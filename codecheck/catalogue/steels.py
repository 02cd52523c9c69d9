"""Steel designations. Their strengths are tables of each code, in clauses/."""

import re

from codecheck.errors import BadValue, closest, hint, quoted
from codecheck.units import plain_text
from codecheck.words import message, sentences

GRADES = (
    *("S235", "S275", "S355", "S420", "S450", "S460"),
    *("S275N", "S355N", "S420N", "S460N"),
    *("S275M", "S355M", "S420M", "S460M"),
    *("S235W", "S355W", "S460Q"),
    *("Fe360", "Fe430", "Fe510"),
)

# Toughness (JR, J0, J2, K2, L) and the H of a hollow section do not change the strength.
_DESIGNATION = re.compile(r"(S[0-9]{3})(?:J[R0O2]|K2)?(?:([NMQ])(?:L1?)?|(W))?H?")
_ASTM = re.compile(r"(?:ASTM)?(?:(A36)|(A572)(?:(?:GR\.?|GRADE)?50)?)")
_DIN = {"ST37": ("Fe 360", "S235"), "ST44": ("Fe 430", "S275"), "ST52": ("Fe 510", "S355")}


def find_grade(designation: str) -> str:
    """S355J2H is S355; S 460 NL is S460N. Raises BadValue with a suggestion."""
    text = plain_text(designation).upper().replace(" ", "").replace("-", "")
    if astm := _ASTM.fullmatch(text):
        return astm[1] or astm[2]
    parts = _DESIGNATION.fullmatch(text)
    grade = "".join(filter(None, parts.groups())) if parts else text.capitalize()
    if grade not in GRADES:
        remedy = hint(closest(designation, GRADES))
        if text in _DIN:
            remedy = message("catalogue.nearest_grade", old=_DIN[text][0], new=_DIN[text][1])
        unknown = message("catalogue.unknown_grade", name=quoted(designation))
        raise BadValue(sentences(unknown, remedy, message("catalogue.by_strengths")))
    return grade
