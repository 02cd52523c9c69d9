"""Sheets of the user's own, to lay beside a model."""

from tests.support import Checked

MEMBERS = [["id", "section", "steel", "length [m]"], ["1", "HEB 200", "S275", 5]]
FORCES = [["member", "case", "N [kN]"], ["1", "A", 500]]
OVERWRITES = "Overwrites - Steel Design - Eurocode 3-2005"


def strut(steel="S275"):
    return Checked(section="HEB 200", steel=steel, length="5 m", L_cr_z="10 m", N_c_Ed="900 kN").utilisation
