"""EN 1993-1-8 6.2.4 and Tables 6.2 and 6.4 to 6.6: T-stubs and their effective lengths."""

from math import pi, sqrt

from tests.second_reading import NOT_COVERED, NOT_MADE, SOLVED, UNREAL, Reader

RANGES = {
    **dict.fromkeys(("m_T", "e_T", "n_T", "e_1", "e_2", "e_top", "e_bottom"), (10, 220)),
    **dict.fromkeys(("t_p", "t_stem", "t_cleat", "r_stem", "r_cleat", "gap_cleat"), (2, 25)),
    **dict.fromkeys(("a_t", "a_2", "a_flange_t"), (3, 12)),
    "w_bolts": (40, 400),
    "p_1": (40, 600),
    "n_1": [1, 2, 3, 5],
    "n_b": [2, 3, 4],
    "b": (300, 1200),
    "b_p": (300, 1500),
}
read = Reader(ranges=RANGES)
lengths = Reader(
    ranges=RANGES | {"stub": ["plain", "rows", "extension", "base"], "zone": ["column", "plate"]}
)


def hinge_from_weld(throat):
    return 0.8 * throat * sqrt(2)


@read.restated("t_stub_method")
def method_for_mode_1(stated_tying, stated_holds_down, m_T, n_T, e_w_T=(4, 60)):
    if stated_tying and stated_holds_down:
        return UNREAL
    return "two" if stated_tying and e_w_T <= m_T / 2 and e_w_T <= n_T / 2 else "one"


@read.restated("t_other")
def like_flange(t_p):
    return t_p


@read.restated("f_y_bp")
def backing_steel(f_y):
    return f_y


@read.recalled("n_T")
def prying_arm(e_T_min, m_T):
    return min(e_T_min, 1.25 * m_T)


@read.recalled("e_w_T")
def washer_quarter(d_w):
    return d_w / 4


@read.recalled("M_bp_Rd")
def backing_moment(l_eff_1, t_bp, f_y_bp, gamma_M0):
    return l_eff_1 * t_bp**2 / 4 * f_y_bp / gamma_M0


@read.recalled("M_pl_{i}_Rd", i="1 2")
def flange_moment(l_eff_i, t_p, stated_tying, f_y, f_u, gamma_M0, gamma_Mu):
    return l_eff_i * t_p**2 / 4 * (f_u / gamma_Mu if stated_tying else f_y / gamma_M0)


@read.recalled("F_T_1_Rd", effort=2)
def mode_1(t_stub_method, stated_t_bp, M_pl_1_Rd, M_bp_Rd, m_T, n_T, e_w_T=(4, 60)):
    backing = M_bp_Rd if stated_t_bp else 0
    if t_stub_method == "one":
        return (4 * M_pl_1_Rd + 2 * backing) / m_T
    if 2 * e_w_T > min(m_T, n_T):
        return NOT_COVERED
    return ((8 * n_T - 2 * e_w_T) * M_pl_1_Rd + 4 * n_T * backing) / (2 * m_T * n_T - e_w_T * (m_T + n_T))


@read.recalled("F_T_2_Rd")
def mode_2(M_pl_2_Rd, n_T, F_T_3_Rd, m_T):
    return (2 * M_pl_2_Rd + n_T * F_T_3_Rd) / (m_T + n_T)


@read.recalled("F_T_12_Rd")
def without_prying(M_pl_1_Rd, m_T):
    return 2 * M_pl_1_Rd / m_T


@read.recalled("F_T_3_Rd")
def mode_3(n_b, F_t_bolt_Rd):
    return n_b * F_t_bolt_Rd


@read.recalled("F_t_bolt_Rd")
def bolt_or_punching(F_t_Rd, B_p_Rd):
    return min(F_t_Rd, B_p_Rd)


@read.recalled("L_b_lim")
def longest_prised_bolt(m_T, A_s, n_b, l_eff_1, t_p):
    rows = n_b / 2
    return 8.8 * m_T**3 * A_s * rows / (l_eff_1 * t_p**3)


@read.recalled("L_b_own")
def length_without_the_other_flange(stated_t_bp, t_p, t_bp, t_washer, k_head, m_nut):
    return t_p + stated_t_bp * t_bp + 2 * t_washer + (k_head + m_nut) / 2


@read.recalled("L_b")
def stretching_length(stated_holds_down, L_b_own, t_p, t_other, t_washer, m_nut, d_b, t_grout):
    return 8 * d_b + t_grout + t_p + t_washer + m_nut / 2 if stated_holds_down else L_b_own + t_other


@read.recalled("prying")
def prying_develops(L_b, L_b_lim):
    return "yes" if L_b <= L_b_lim else "no"


@read.recalled("F_T_Rd")
def least_mode(prying, stated_holds_down, F_T_1_Rd, F_T_12_Rd, F_T_2_Rd, F_T_3_Rd):
    if prying == "no":
        return min(F_T_12_Rd, F_T_3_Rd)
    return min(F_T_12_Rd if stated_holds_down else F_T_1_Rd, F_T_2_Rd, F_T_3_Rd)


@read.recalled("m_T")
def bolt_to_hinge(
    stub,
    w_bolts,
    t_stem,
    stated_r_stem,
    r_stem,
    a_t,
    a_flange_t,
    gap_cleat,
    t_cleat,
    r_cleat,
    y_x=(50, 120),
    z_T=(200, 400),
    h=(100, 360),
    stated_y_x=True,
):
    if stub == "base":
        return z_T - h / 2 - hinge_from_weld(a_t)
    if stub == "extension":
        return y_x - hinge_from_weld(a_flange_t)
    if stub == "flange_cleat":
        return y_x - (t_cleat + 0.8 * r_cleat if gap_cleat <= 0.4 * t_cleat else t_cleat / 2)
    return (w_bolts - t_stem) / 2 - (0.8 * r_stem if stated_r_stem else hinge_from_weld(a_t))


def run_of_rows(rows, end, inner, between):
    """Two ends, and each pitch by the shorter of its rows' own patterns and the shared one."""
    return 2 * end + (rows - 1) * min(inner, between)


def anchors_near_column(n_b, w_bolts, b, m_T):
    return (n_b - 1) * w_bolts <= b + 2 * m_T


@lengths.recalled("l_eff_cp", effort=2)
def circular_patterns(
    stub,
    m_T,
    n_1,
    p_1,
    stated_e_1,
    e_1,
    l_cp_top,
    l_cp_bottom,
    stated_L_zone,
    L_zone,
    w_bolts,
    e_2,
    n_b,
    b,
    b_fb,
):
    if stub == "plain":
        end = min(pi * m_T, 2 * e_1) if stated_e_1 else pi * m_T
        return run_of_rows(n_1, end, 2 * pi * m_T, 2 * p_1)
    if stub == "rows":
        return l_cp_top + 2 * L_zone * stated_L_zone + l_cp_bottom
    if stub == "extension":
        if not anchors_near_column(2, w_bolts, b_fb, m_T):
            return NOT_COVERED
        return min(2 * pi * m_T, pi * m_T + w_bolts, pi * m_T + 2 * e_2)
    if not anchors_near_column(n_b, w_bolts, b, m_T):
        return NOT_COVERED
    return min(n_b * pi * m_T, pi * m_T + (n_b - 1) * w_bolts, (n_b - 1) * pi * m_T + 2 * e_2)


@lengths.recalled("l_eff_nc", effort=4)
def other_patterns(
    stub,
    m_T,
    e_T,
    n_1,
    p_1,
    stated_e_1,
    e_1,
    l_nc_top,
    l_nc_bottom,
    stated_L_zone,
    L_zone,
    w_bolts,
    e_2,
    b_fb,
    n_b,
    b,
    b_p,
):
    half = 2 * m_T + 0.625 * e_T
    if stub == "plain":
        return run_of_rows(n_1, min(half, e_1) if stated_e_1 else half, 2 * half, p_1)
    if stub == "rows":
        return l_nc_top + L_zone * stated_L_zone + l_nc_bottom
    if stub == "extension":
        if not anchors_near_column(2, w_bolts, b_fb, m_T):
            return NOT_COVERED
        return min(2 * half, e_2 + half, b_p / 2, w_bolts / 2 + half)
    if not anchors_near_column(n_b, w_bolts, b, m_T):
        return NOT_COVERED
    return min(b_p / 2, b / 2 + m_T, min(half, e_2) + (n_b - 1) * half, half + (n_b - 1) * w_bolts / 2)


@read.recalled("l_eff_{i}", i="1 2")
def effective_length(i, stub, l_eff_1, l_eff_nc, l_eff_cp, b_p, e_1, b_yield, n_1, p_1):
    if i == "2" and stub in ("flange_cleat", "end_plate", "cleat"):
        return l_eff_1
    if stub == "flange_cleat":
        return b_p / 2
    if stub in ("end_plate", "cleat"):
        return run_of_rows(n_1, min(e_1, b_yield / 2), b_yield, p_1)
    return min(l_eff_nc, l_eff_cp) if i == "1" else l_eff_nc


@read.recalled("l_end_{i}", i="1 2", effort=3)
def end_row_alone(i, m_T, e_1, e_T, stub="plain"):
    other = min(4 * m_T + 1.25 * e_T, 2 * m_T + 0.625 * e_T + e_1)
    return min(other, 2 * pi * m_T, pi * m_T + 2 * e_1) if i == "1" else other


@read.recalled("l_inner_{i}", i="1 2")
def inner_row_alone(i, m_T, e_T, stub="plain"):
    other = 4 * m_T + 1.25 * e_T
    return min(other, 2 * pi * m_T) if i == "1" else other


@read.derived("F_{row}_Rd", row="end inner")
def one_rows_resistance(
    prying, F_T_1_Rd, F_T_12_Rd, F_T_3_Rd, M_pl_2_Rd, l_row_1, l_row_2, l_eff_1, l_eff_2, n_T, n_1, m_T
):
    bolts = F_T_3_Rd / n_1
    if prying == "no":
        return min(F_T_12_Rd * l_row_1 / l_eff_1, bolts)
    return min(F_T_1_Rd * l_row_1 / l_eff_1, mode_2(M_pl_2_Rd * l_row_2 / l_eff_2, n_T, bolts, m_T), bolts)


@read.recalled("stub.t_stub")
def flange_and_bolts(F_T_Ed, F_T_Rd):
    return (F_T_Ed, F_T_Rd) if F_T_Ed else NOT_MADE


@read.derived("t_stub.t_stub_end_rows")
def each_row_alone(F_T_Ed, F_end_Rd, n_1, F_inner_Rd):
    return (F_T_Ed, 2 * F_end_Rd + (n_1 - 2) * F_inner_Rd) if F_T_Ed and n_1 > 2 else NOT_MADE


@read.recalled("t_stub.web_tension")
def stem_in_tension(F_T_Ed, l_eff_1, t_stem, f_y, gamma_M0):
    return (F_T_Ed, l_eff_1 * t_stem * f_y / gamma_M0) if F_T_Ed else NOT_MADE


@read.recalled("scope of {kind}", kind="stub column_base")
def material_in_scope(t_p, f_y):
    return t_p >= 3 and f_y <= 460


@read.recalled("scope of t_stub")
def thick_enough_to_weld(stated_r_stem, t_p, t_stem):
    return stated_r_stem or min(t_p, t_stem) >= 4


@read.recalled("m_2_{side}", side="top bottom")
def row_to_stiffener(y_2_side, a_2):
    return y_2_side - hinge_from_weld(a_2)


@read.recalled("lambda_m")
def chart_abscissa(m_T, e_T):
    return m_T / (m_T + e_T)


@read.recalled("lambda_m_{side}", side="top bottom")
def chart_ordinate(m_2_side, m_T, e_T):
    return m_2_side / (m_T + e_T)


@read.restated("alpha_{side}", side="top bottom")
def chart():
    return SOLVED


@lengths.recalled("l_nc_{side}", side="top bottom")
def other_pattern_beyond_a_row(stated_y_2_side, stated_e_side, alpha_side, e_side, m_T, e_T):
    half = 2 * m_T + 0.625 * e_T
    if stated_y_2_side:
        return alpha_side * m_T - half
    return min(half, e_side) if stated_e_side else half


@lengths.recalled("l_cp_{side}", side="top bottom")
def circle_beyond_a_row(stated_y_2_side, stated_e_side, e_side, m_T):
    return min(pi * m_T, 2 * e_side) if stated_e_side and not stated_y_2_side else pi * m_T
