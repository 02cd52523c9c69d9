"""Tension members by AISC LRFD: Haidar, Steel Structures, lecture 4."""

from tests.second_reading import NOT_COVERED, NOT_MADE, UNREAL, Reader

read = Reader("AISC-LRFD", ranges={"h": [150, (100, 300)], "b": [150, (50, 250)], "t": (4, 20)})

STEELS = {"A36": {"y": 248, "u": 400}, "A572": {"y": 344, "u": 448}}
LIVE = ("domestic", "office", "congregation", "shopping", "storage", "cars", "lorries", "roof")
FORCE = [0, 0, 0, (1e3, 1e6)]


@read.restated("member.deflection")
def deflection(stated_EIw_total):
    return NOT_COVERED if stated_EIw_total else NOT_MADE


@read.text("f_{limit}", limit="y u")
def strength(limit, fabrication, grade=[*STEELS, "S275"], t_max=(5, 150)):
    is_known = grade in STEELS and fabrication in ("rolled", "welded") and t_max <= 100
    return STEELS[grade][limit] if is_known else NOT_COVERED


@read.restated("{name}", name="combination serviceability")
def default_combination(name):
    return {"combination": "LRFD", "serviceability": "characteristic"}[name]


@read.text("f_G_{role}", role="alone sup")
def dead_load_factor(role, combination):
    return {"alone": 1.4, "sup": 1.2}[role] if combination == "LRFD" else NOT_COVERED


@read.restated("{name}", name="f_A f_A_1 f_A_i f_ser_all roof_load")
def other_actions():
    return NOT_COVERED


@read.text("f_Q_{role}", role="1 i")
def live_load_factor(action_kind):
    return 1.6 if action_kind in LIVE else NOT_COVERED


@read.restated("f_{role}", role="G_ser ser_1 ser_i")
def service_factor():
    return 1


@read.text("d_lost")
def width_deducted(d_0):
    bolt = d_0 - 1.6
    return bolt + 3.2


@read.text("A_net", effort=2)
def net_area(
    shape, stated_d_0, stated_n_holes, stated_n_bolts, stated_connected_part, connected_part,
    stated_d_sum_path, stated_d_sum_web, stated_d_sum_top, stated_d_sum_bottom,
    t, A=(3e3, 9e3), d_lost=(15, 35),
    dA_path=(0, 900), dA_top=(0, 900), dA_bottom=(0, 900), dA_web=(0, 900),
):  # fmt: skip
    if stated_d_0:
        angles = {"angle": 1, "double_angle": 2}.get(shape)
        return A - max(angles * d_lost * t, dA_path) if angles else UNREAL
    flanges = [stated_d_sum_top] if shape == "tee" else [stated_d_sum_top, stated_d_sum_bottom]
    has_holes = stated_d_sum_web if connected_part == "web" else all(flanges)
    if stated_n_bolts and stated_connected_part and not has_holes:
        return NOT_COVERED
    if stated_d_sum_path:
        return A - dA_path
    return A - (dA_top + dA_web + dA_bottom) if stated_n_holes else NOT_COVERED


@read.restated("shear_lag")
def default_method():
    return "formula"


@read.restated("load_path")
def load_path(stated_end_connection, end_connection, shape, stated_n_holes, stated_A_net):
    if stated_end_connection:
        return "whole" if end_connection == "concentric" else end_connection
    return "whole" if shape == "flat" and (stated_n_holes or stated_A_net) else NOT_COVERED


@read.text("U", effort=3)
def shear_lag_factor(
    load_path, shear_lag, fabrication, connected_part, b, h,
    shape=["I", "tee", "channel", "angle"], n_bolts=[1, 2, 3, 4], x_bar=(5, 80), l_c=(40, 300),
):  # fmt: skip
    if load_path == "whole":
        return 1
    if shear_lag == "formula":
        return min(0.9, 1 - x_bar / l_c)
    if load_path == "welded" or n_bolts < 2:
        return NOT_COVERED
    if n_bolts == 2:
        return 0.75
    parent_depth = {"I": h, "tee": 2 * h}.get(shape)
    is_wide = fabrication == "rolled" and parent_depth and 3 * b >= 2 * parent_depth
    return 0.9 if is_wide and connected_part == "flanges" else 0.85


@read.text("l_c")
def connection_length(load_path, n_bolts, p_1):
    return p_1 * (n_bolts - 1) if load_path == "bolted" else NOT_COVERED


@read.text("x_bar")
def eccentricity(
    shape, connected_leg, connected_part, h, b, t, e_y, e_z, e_z_back,
    A=(3e3, 6e3), W_pl_y=(5e4, 1.4e5), W_pl_z=(1e4, 1e5),
):  # fmt: skip
    if shape == "angle":
        return e_y if connected_leg == "h" or h == b else e_z_back
    if shape == "double_angle":
        against, outstanding = h * t, (b - t) * t
        return (against * t / 2 + outstanding * (b + t) / 2) / (against + outstanding)
    # Half of a symmetric section has its centroid W_pl / A from the axis.
    return {
        ("channel", "web"): e_y,
        ("tee", "flanges"): e_z,
        ("I", "flanges"): h / 2 - W_pl_y / A,
        ("channel", "flanges"): h / 2 - W_pl_y / A,
        ("I", "web"): W_pl_z / A,
    }.get((shape, connected_part), NOT_COVERED)


@read.text("A_e", effort=2)
def effective_area(
    U, A, A_net, stated_n_holes, stated_A_net, stated_n_bolts, stated_end_connection, end_connection
):
    has_holes = stated_n_holes or stated_A_net
    if stated_end_connection and end_connection == "welded":
        if stated_n_bolts:
            return UNREAL
        return min(U * A, A_net) if has_holes else U * A
    if has_holes or stated_n_bolts:
        return U * A_net if A_net <= A else NOT_COVERED
    return U * A


@read.text("phi_t_{limit}", limit="y u")
def resistance_factor(limit):
    return {"y": 0.9, "u": 0.75}[limit]


@read.text("N_pl_Rd")
def yielding(phi_t_y, A, f_y):
    return phi_t_y * A * f_y


@read.text("N_u_Rd")
def rupture(phi_t_u, A_e, f_u):
    return phi_t_u * A_e * f_u


@read.text("N_t_Rd")
def design_strength(N_pl_Rd, N_u_Rd):
    return min(N_pl_Rd, N_u_Rd)


@read.text("member.tension")
def tension(
    N_t_Ed,
    N_t_Rd,
    stated_Z_Ed,
    V_y_Ed=FORCE,
    V_z_Ed=FORCE,
    M_y_Ed=FORCE,
    M_z_Ed=FORCE,
    T_Ed=FORCE,
    F_z_Ed=FORCE,
):
    is_alone = not any((stated_Z_Ed, V_y_Ed, V_z_Ed, M_y_Ed, M_z_Ed, T_Ed, F_z_Ed))
    return (N_t_Ed, N_t_Rd, is_alone) if N_t_Ed else NOT_MADE


@read.text("lambda_tie_max")
def slenderness_limit():
    return 300


@read.text("r_min")
def least_radius(shape, i_y, i_z, i_v):
    return i_v if shape == "angle" else min(i_y, i_z)


@read.text("lambda_tie")
def slenderness(shape, L, r_min, a_pack, i_min):
    return max(L / r_min, a_pack / i_min if shape == "double_angle" else 0)


@read.text("member.tension_slenderness")
def slenderness_check(N_t_Ed, lambda_tie, lambda_tie_max):
    return (lambda_tie, lambda_tie_max) if N_t_Ed else NOT_MADE
