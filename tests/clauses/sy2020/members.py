"""Members under SY2020, for tests."""

from tests.support import Checked


def syrian(**keys):
    return Checked(code="SY2020", **keys)


def printed(**keys):
    return syrian(reading="as-printed", **keys)


BIAXIAL = {"section": "IPE 330", "N_c_Ed": "50 kN", "M_y_Ed": "40 kNm", "M_z_Ed": "5 kNm"}
