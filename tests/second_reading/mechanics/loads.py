"""codecheck's own choices for the loads of a member's actions."""

from tests.second_reading import NOT_COVERED, Reader

read = Reader(ranges={"s_load": (0, 200), "s_outer": [0, (0, 400)], "c_end": (0, 800), "h": (200, 600)})


@read.derived("V_ends")
def equal_and_opposite_end_moments(M_end_max, L):
    return 1.1 * (M_end_max + M_end_max) / L


@read.restated("s_close")
def close_loads(shape, h_w):
    return h_w if shape in ("I", "mono", "channel", "box", "tee") else 0


@read.restated("s_s")
def bearing_of_close_loads(stated_s_load, s_load, s_outer):
    return sorted([s_load, s_outer])[1] if stated_s_load else NOT_COVERED


@read.restated("bearing")
def place_of_a_load(stated_s_load, stated_h, h, c_end):
    if not stated_s_load:
        return NOT_COVERED
    return "at_end" if stated_h and h > c_end else "by_shear"
