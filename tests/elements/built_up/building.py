"""Built-up members for tests."""

from math import sqrt

CASE = {"name": "ULS", "N_c_Ed": "900 kN", "M_Ed": "100 kNm"}


def column(system, case=CASE, **keys):
    usual = {"section": "HEA 220", "chord_axis": "z", "steel": "S355", "length": "10 m", "h_0": "800 mm"}
    keys = {"type": "built_up", "system": system, **usual, "a": "1250 mm", "cases": [case], **keys}
    return {key: value for key, value in keys.items() if value is not None}


def laced(system="laced_V", **keys):
    return column(
        system, **{"lacing": "FL 60x30", "posts": None if system == "laced_V" else "FL 40x25", **keys}
    )


def closely_spaced(system, section, force, **keys):
    keys = {"length": "3 m", "a": "300 mm", "chord_axis": None, "h_0": None, **keys}
    return column(system, {"name": "ULS", "N_c_Ed": f"{force} kN"}, section=section, **keys)


def reduction(critical, squash, alpha):
    slenderness = sqrt(squash / critical)
    Phi = 0.5 * (1 + alpha * (slenderness - 0.2) + slenderness**2)
    return min(1, 1 / (Phi + sqrt(Phi**2 - slenderness**2)))
