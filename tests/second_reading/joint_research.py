"""Jaspart's springs and the channel stiffeners, in Alrayes (2013), and the component method of Sadeghi et al."""

from math import pi, sqrt

from tests.second_reading import NOT_COVERED, SOLVED, Reader

read = Reader(
    ranges={
        "F_e": [3e5, (1e5, 5e5)],
        "F_u": [3e5, (1e5, 8e5)],
        "e_T": (25, 70),
        "m_ch": (20, 60),
        "C_ch": (80, 200),
        "d_0": (14, 33),
        "t_f_ch": (5, 20),
        "t_w_ch": (5, 20),
        "h_w": (100, 400),
        "b": (150, 400),
        "s_root": (5, 30),
        "y_sum": (50, 600),
        "y_2_sum": (1e4, 2e5),
    }
)

POISSON = 0.3
STRENGTHS = [{"u": "", "limit": "y"}, {"u": "_u", "limit": "u"}]


@read.text("E_h")
def hardening_modulus(f_y_spring=(200, 420)):
    """Table (3.2), by the least grade that is as strong."""
    table = {235: 5500, 275: 4800, 355: 4250}
    return next((modulus for f_y, modulus in table.items() if f_y_spring <= f_y), NOT_COVERED)


@read.text("K_p")
def hardening_stiffness(spring, F_e, F_u, K_e, E_h, E):
    if F_u <= F_e:
        return NOT_COVERED
    return K_e * E_h / E * (2 * (1 + POISSON) / 3 if spring == "panel" else 1)


@read.text("Delta_u")
def deformation_capacity(F_e, F_u, K_e, K_p):
    return F_e / K_e + max(0, F_u - F_e) / K_p


@read.text("ductility_index")
def ductility_index(Delta_u, F_e, K_e):
    return Delta_u / (F_e / K_e)


@read.text("ductility_class")
def ductility_class(ductility_index=(1, 40)):
    return "high" if ductility_index >= 20 else "limited" if ductility_index >= 3 else "brittle"


@read.restated("{name}", name="S_springs M_u phi_u failing_spring F_e F_u K_e yield_order M_yield")
def spring_model():
    return SOLVED


@read.restated("F_row_flange")
def a_rows_share_of_a_t_stub(F_T_Rd, n_b=[2, 4, 6]):
    return F_T_Rd / (n_b // 2)


@read.restated("F_row_web")
def a_rows_share_of_a_web(F_web_Rd, n_b=[2, 4, 6]):
    return F_web_Rd / (n_b // 2)


@read.derived("F_row_bolts")
def two_bolts(F_t_Rd):
    return F_t_Rd + F_t_Rd


@read.recalled("F_panel")
def flange_force_that_shears_the_panel(V_panel_spring, beta=(0.1, 2)):
    return V_panel_spring / beta


@read.recalled("K_spring")
def stiffness_from_its_coefficient(E, k_spring=(1, 20)):
    return k_spring * E


@read.restated("f_y_spring")
def steel_of_a_spring(f_y):
    return f_y


@read.restated("m_ch")
def bolt_to_root(m_T):
    return m_T


@read.text("b_ch")
def channel_width(b, t_w, s_root):
    return (b - 2 * s_root - t_w) / 2


@read.restated("f_{limit}_ch", limit="y u")
def channel_strength(f_limit):
    return f_limit


@read.restated("omega_ch")
def shear_interaction(omega_t):
    return omega_t


@read.text("l_column")
def column_yield_lines(e_T, C_ch, d_0, m_ch):
    """The first braces of (4.6), over M_pc."""
    n, C, D, m = e_T, C_ch, d_0, m_ch
    return 2 * n / m + 2 * pi + C / m + 2 * (n - 0.5 * D) / m + (C - D) / m


@read.text("F_{mechanism}{u}", mechanism="A B", each=STRENGTHS)
def mechanism(mechanism, t_f, f_limit, l_column, t_f_ch, f_limit_ch, C_ch, d_0, m_ch):
    """(4.6) and (4.7)."""
    lines = 4 * pi + C_ch / m_ch + (C_ch - d_0) * 2 / m_ch if mechanism == "A" else 8 * pi
    return 0.25 * t_f**2 * f_limit * l_column + 0.25 * t_f_ch**2 * f_limit_ch * lines


@read.text("F_cfb{u}", each=[{"u": u, "first": f"F_A{u}", "second": f"F_B{u}"} for u in ("", "_u")])
def stiffened_flange(first, second, k_2, f_ub, A_s):
    return min(first, second, 2 * k_2 * f_ub * A_s)


@read.text("l_eff_ch_c")
def effective_length(e_T, m_ch, C_ch, d_0):
    return 0.5 * (2 * e_T + pi * m_ch + C_ch + (C_ch - d_0) + 2 * (e_T - 0.5 * d_0))


@read.text("K_cfb")
def flange_stiffness(E, l_eff_ch_c, t_f, t_f_ch, m_ch):
    plates = ((l_eff_ch_c, t_f), (0.5 * 4 * pi * m_ch, t_f_ch))
    return sum(0.9 * length * t**3 * E / m_ch**3 for length, t in plates)


@read.text("F_cwt{u}", each=STRENGTHS)
def web_in_tension(omega_ch, l_eff_ch_c, t_w, f_limit):
    return omega_ch * l_eff_ch_c * t_w * f_limit


@read.text("K_cwt")
def web_stiffness(E, l_eff_ch_c, t_w, d_wc):
    return 0.7 * l_eff_ch_c * t_w * E / d_wc


@read.text("A_v_ch")
def shear_area(A_vc, h, h_w, b_ch, t_w_ch, t_f_ch):
    """(4.27). The example's widths, 254 and 122, are those of the channel unfolded and of its clear web."""
    return A_vc + 2 * h / (h_w + 2 * b_ch) * t_w_ch * (h_w - 2 * t_f_ch)


@read.text("T_panel{u}", each=STRENGTHS)
def panel_resistance(A_v_ch, f_limit):
    return A_v_ch * f_limit / sqrt(3)


@read.text("y_row")
def row_above_mid_depth(h_r, z_flanges, stated_h_r=True):
    return h_r - z_flanges / 2


@read.text("y_row_2")
def its_square(y_row, stated_h_r=True):
    return y_row**2


@read.text("M_mid")
def row_moment(F_tr_Rd, y_row, stated_h_r=True):
    return F_tr_Rd * y_row


@read.text("y_sum")
def sum_of_heights(each_y_row):
    return sum(each_y_row)


@read.text("y_2_sum")
def sum_of_squares(each_y_row_2):
    return sum(each_y_row_2)


@read.text("M_mid_sum")
def sum_of_moments(each_M_mid):
    return sum(each_M_mid)


@read.text("k_PZ")
def panel_spring_of_a_row(moment_joint, k_1_j, z_eq, y_sum, y_2_sum, z_flanges):
    """(5), or both parts of (9)."""
    if moment_joint == "welded":
        return 2 * k_1_j
    y_compr = -z_flanges / 2
    return k_1_j * z_eq**2 / (y_2_sum + (-y_sum / y_compr) * y_compr**2)


@read.text("k_compr")
def panel_spring_in_compression(moment_joint, k_PZ, y_sum, z_flanges):
    return k_PZ if moment_joint == "welded" else -k_PZ * y_sum / (-z_flanges / 2)


@read.text("k_row")
def row_in_series(k_PZ, k_eff):
    return k_PZ * k_eff / (k_PZ + k_eff)


@read.text("delta_y")
def yield_deformation(F_tr_Rd, E, k_row):
    return F_tr_Rd / (E * k_row)


@read.text("M_advanced")
def moment_about_mid_depth(moment_joint, F_sum_Rd, M_mid_sum, z_flanges):
    """(8) and (12)."""
    return F_sum_Rd * z_flanges / 2 + (F_sum_Rd * z_flanges / 2 if moment_joint == "welded" else M_mid_sum)


@read.text("k_hardening")
def hardening_ratio(f_u, f_y):
    return f_u / f_y


@read.text("M_elastic")
def elastic_moment(M_advanced, stated_moment_joint=True):
    return M_advanced / 1.5


@read.text("M_k")
def hardened_moment(k_hardening, M_advanced, stated_moment_joint=True):
    return k_hardening * M_advanced


@read.text("S_second")
def second_slope(S_j_ini, psi_j, stated_moment_joint=True):
    return S_j_ini / (3 * 1.5**psi_j - 2)


@read.text("phi_{corner}", corner="three_1 three_2 four_1 four_2 four_3")
def corner_rotation(
    corner, M_elastic, M_advanced, M_k, S_j_ini, S_second, phi_three_1, phi_four_1, phi_four_2,
    stated_moment_joint=True,
):  # fmt: skip
    start, rise, slope = {
        "three_1": (0, M_advanced, 0.67 * S_j_ini),
        "three_2": (phi_three_1, M_k - M_advanced, S_second),
        "four_1": (0, M_elastic, S_j_ini),
        "four_2": (phi_four_1, M_advanced - M_elastic, S_second),
        "four_3": (phi_four_2, M_k - M_advanced, S_j_ini / 20),
    }[corner]
    return start + rise / slope
