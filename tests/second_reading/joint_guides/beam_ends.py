"""Steel Buildings in Europe Part 5 and SCI P358: the plate, the beam and the support of a simple joint."""

from math import sqrt

from tests.second_reading import FAILS, NOT_COVERED, NOT_MADE, UNREAL, Reader

read = Reader(
    ranges={
        "h": (200, 900),
        "b": (100, 300),
        "t_w": (4, 20),
        "t_f": (6, 30),
        "r": (0, 27),
        "h_N": (150, 700),
        "h_p": (120, 700),
        "t_p": (6, 25),
        "t_fin": (6, 25),
        "t_stem": (5, 20),
        "d_0": (13, 33),
        "d_b": (12, 30),
        "p_2": (60, 200),
        "z_p": (30, 200),
        "z_bolts": (30, 250),
        "n_beams": [1, 2],
    }
)


def shear_yield(area, f_y, gamma_M0):
    return area * f_y / sqrt(3) / gamma_M0


def shear_fracture(area, f_u, gamma_M2):
    return area * f_u / sqrt(3) / gamma_M2


@read.recalled("V_Rd_gross_plate")
def plate_gross_shear(n_cut, h_p, t_p, f_y, gamma_M0):
    return shear_yield(n_cut * h_p * t_p / 1.27, f_y, gamma_M0)


@read.recalled("V_Rd_gross_any")
def lap_plate_gross_shear(A, f_y, gamma_M0):
    return shear_yield(A / 1.27, f_y, gamma_M0)


@read.recalled("V_Rd_gross_beam")
def beam_gross_shear(A_v_beam, f_y, gamma_M0):
    return shear_yield(A_v_beam, f_y, gamma_M0)


@read.recalled("V_Rd_gross_support")
def support_gross_shear(h_local, t_p, f_y, gamma_M0):
    return shear_yield(2 * h_local * t_p, f_y, gamma_M0)


@read.recalled("V_Rd_net_plate")
def plate_net_shear(n_cut, h_p, n_1, d_0, t_p, f_u, gamma_M2):
    return shear_fracture(n_cut * (h_p - n_1 * d_0) * t_p, f_u, gamma_M2)


@read.recalled("V_Rd_net_any")
def lap_plate_net_shear(A_net, f_u, gamma_M2):
    return shear_fracture(A_net, f_u, gamma_M2)


@read.recalled("V_Rd_net_beam")
def beam_net_shear(A_v_beam, n_1, d_0, t_w, f_u, gamma_M2):
    return shear_fracture(A_v_beam - n_1 * d_0 * t_w, f_u, gamma_M2)


@read.recalled("V_Rd_net_support")
def support_net_shear(h_local, n_1, d_0, t_p, f_u, gamma_M2):
    return shear_fracture(2 * (h_local - n_1 * d_0) * t_p, f_u, gamma_M2)


@read.recalled("ply.{cut}_shear_plate", cut="gross net")
def plate_shear_check(ply, V_j_Ed, V_Rd_cut_plate):
    return (V_j_Ed, V_Rd_cut_plate) if ply == "plate" and V_j_Ed else NOT_MADE


@read.derived("W_el_p")
def plate_modulus(t_p, h_p):
    return t_p * h_p**2 / 6


@read.recalled("V_Rd_bending_plate")
def plate_bending(n_ply, W_el_p, f_y, z_bolts, p_2, t_stem, gamma_M0, sharing=["equal", "lever"]):
    moment = W_el_p * f_y / gamma_M0
    return n_ply * moment / z_bolts if sharing == "lever" else 2 * moment / ((p_2 - t_stem) / 2)


@read.recalled("ply.bending_plate")
def plate_bending_check(ply, sharing, h_p, z_bolts, p_2, V_j_Ed, V_Rd_bending_plate):
    is_shallow = h_p < {"lever": 2.73 * z_bolts, "equal": 1.36 * p_2, "elastic": 0}[sharing]
    return (V_j_Ed, V_Rd_bending_plate) if ply == "plate" and V_j_Ed and is_shallow else NOT_MADE


@read.recalled("lambda_fin")
def fin_slenderness(lambda_1, z_p, h_p, t_p):
    return 2.8 * sqrt(z_p * h_p / (1.5 * t_p**2)) / lambda_1


@read.recalled("V_Rd_buckling_plate")
def fin_buckling(chi_fin, gamma_M1, gamma_M0, W_el_p, f_y, z_bolts):
    return W_el_p * f_y / z_bolts * min(chi_fin / (0.6 * gamma_M1), 1 / gamma_M0)


@read.recalled("fin_plate.buckling_plate")
def fin_buckling_check(V_j_Ed, t_p, z_bolts, V_Rd_buckling_plate):
    return (V_j_Ed, V_Rd_buckling_plate) if V_j_Ed and z_bolts > t_p / 0.15 else NOT_MADE


@read.recalled("U_hole")
def hole_yields_first(t_p, d_b, F_b_x_Rd, F_v_b_Rd, f_y=(235, 460), f_ub=[400, 600, 800, 1000]):
    return 2 * t_p / d_b if 2 * t_p <= d_b and f_ub >= 800 and f_y <= 355 else F_b_x_Rd / F_v_b_Rd


@read.derived("U_turn")
def softer_ply(each_U_hole):
    return min(each_U_hole)


@read.recalled("fin_plate.ductility")
def fin_ductility_check(U_turn=(0.3, 2)):
    return (U_turn, 1) if U_turn <= 1 else NOT_COVERED


@read.text("fin_plate.depth_of_bolts")
def outer_bolts_of_a_fin(L_rows=(70, 900)):
    return NOT_COVERED if L_rows > 530 else (L_rows, 530)


@read.restated("U_hinges")
def hinges_over_bolts(l_eff_1, t_p, f_y, m_T, gamma_M0, n_b, k_2, f_ub, A_s, gamma_M2_j):
    hinge, bolt = l_eff_1 * t_p**2 / 4 * f_y / gamma_M0, k_2 * f_ub * A_s / gamma_M2_j
    return 4 * hinge / m_T / (n_b * bolt)


@read.restated("ply.ductility_plate")
def plate_ductility_check(stated_takes_prying, ply, U_hinges=(0.3, 2)):
    return fin_ductility_check(U_hinges) if stated_takes_prying and ply == "plate" else NOT_MADE


@read.derived("fillet.weld_tying")
def weld_tying_check(stated_N_tie_Ed, N_tie_Ed, a_t, h_p, f_u_w, beta_w, gamma_Mu):
    on_each_throat = 1 / (2 * a_t * h_p) / sqrt(2)  # both sigma and tau, for a unit force
    equivalent = sqrt(on_each_throat**2 + 3 * on_each_throat**2)
    return (N_tie_Ed, f_u_w / beta_w / gamma_Mu / equivalent) if stated_N_tie_Ed and N_tie_Ed else NOT_MADE


@read.recalled("N_Rd_net_tying")
def net_section_in_tying(n_ply, h_p, n_2, d_0, t_p, f_u, gamma_Mu):
    return 0.9 * n_ply * (h_p - n_2 * d_0) * t_p * f_u / gamma_Mu


@read.recalled("ply.net_section_tying")
def net_tying_check(stated_tying, N_tie_Ed, N_Rd_net_tying):
    return (N_tie_Ed, N_Rd_net_tying) if stated_tying else NOT_MADE


@read.recalled("b_yield")
def width_one_row_yields(
    t_stem, d_0, w_bolts=(90, 200), a_t=(3, 10), r_stem=(5, 15), stub=["end_plate", "cleat"]
):
    root = sqrt(2) * a_t if stub == "end_plate" else r_stem
    return w_bolts - t_stem - 2 * root + d_0


@read.derived("h_N")
def notched_depth(h, d_nt=(0, 100), d_nb=(0, 100)):
    return h - d_nt - d_nb


def tee(b, t_f, h_N, t_w):
    """The width, depth and centre of stem and flange, from the cut edge."""
    stem = h_N - t_f
    return (t_w, stem, stem / 2), (b, t_f, stem + t_f / 2)


@read.derived("A_N")
def tee_area(b, t_f, h_N, t_w):
    return sum(width * depth for width, depth, _ in tee(b, t_f, h_N, t_w))


@read.derived("e_notch")
def tee_centroid(b, t_f, h_N, t_w, A_N):
    return sum(width * depth * centre for width, depth, centre in tee(b, t_f, h_N, t_w)) / A_N


@read.derived("W_N")
def notch_modulus(b, t_f, h_N, t_w, A_N=(1000, 3000), e_notch=(80, 150), notch=["single", "double"]):
    if notch == "double":
        return t_w * h_N**2 / 6
    about_edge = sum(w * d**3 / 12 + w * d * centre**2 for w, d, centre in tee(b, t_f, h_N, t_w))
    return (about_edge - A_N * e_notch**2) / e_notch


@read.recalled("A_v_beam")
def beam_shear_area(notch, A_v_z, A_N, b, t_f, t_w, r, h_N):
    return {"none": A_v_z, "single": A_N - b * t_f + (t_w + 2 * r) * t_f / 2, "double": 0.9 * t_w * h_N}[
        notch
    ]


@read.recalled("beam_end.{cut}_shear_beam", cut="gross net")
def beam_shear_check(cut, stated_n_1, stated_tying, V_j_Ed, V_Rd_cut_beam):
    applies = not stated_tying and (cut == "gross" or stated_n_1)
    return (V_j_Ed, V_Rd_cut_beam) if V_j_Ed and applies else NOT_MADE


@read.recalled("V_Rd_web")
def web_shear(h_p, t_w, f_y, gamma_M0):
    return shear_yield(h_p * t_w, f_y, gamma_M0)


@read.recalled("N_Rd_web_tying")
def web_tying(h_p, t_w, f_u, gamma_Mu):
    return h_p * t_w * f_u / gamma_Mu


@read.recalled("partial_end_plate.web_shear")
def web_shear_check(stated_tying, V_j_Ed, V_Rd_web):
    return (V_j_Ed, V_Rd_web) if V_j_Ed and not stated_tying else NOT_MADE


@read.recalled("partial_end_plate.web_tying")
def web_tying_check(stated_tying, N_tie_Ed, N_Rd_web_tying):
    return (N_tie_Ed, N_Rd_web_tying) if stated_tying and N_tie_Ed else NOT_MADE


def left_by_shear(ratio):
    return 1 if ratio <= 0.5 else 1 - (2 * ratio - 1) ** 2


@read.recalled("V_pl_N_Rd")
def notch_shear(stated_n_2, V_Rd_gross_beam, V_Rd_block_beam, n_2=[1, 2, 3]):
    return min(V_Rd_gross_beam, V_Rd_block_beam) if stated_n_2 and n_2 >= 2 else V_Rd_gross_beam


@read.recalled("M_v_N_Rd")
def notch_moment(V_j_Ed, V_pl_N_Rd, W_N, f_y, gamma_M0):
    return left_by_shear(V_j_Ed / V_pl_N_Rd) * W_N * f_y / gamma_M0 if V_j_Ed < V_pl_N_Rd else FAILS


@read.recalled("beam_end.notch_bending")
def notch_bending_check(notch, stated_tying, V_j_Ed, x_n, M_v_N_Rd):
    return (V_j_Ed * x_n, M_v_N_Rd) if notch != "none" and V_j_Ed and not stated_tying else NOT_MADE


@read.recalled("l_n_max")
def longest_stable_notch(
    h, t_w, f_y=(200, 420), d_nt=(0, 300), d_nb=[0, (0, 300)], notch=["single", "double"]
):
    if notch == "single" and d_nt and d_nb:
        return UNREAL
    if f_y > 355 or max(d_nt, d_nb) > h / (2 if notch == "single" else 5):
        return NOT_COVERED
    return h * min(1, (160_000 if f_y <= 275 else 110_000) / (h / t_w) ** 3)


@read.recalled("beam_end.notch_stability")
def notch_stability_check(notch, l_n, l_n_max):
    if notch == "none":
        return NOT_MADE
    return (l_n, l_n_max) if l_n <= l_n_max else NOT_COVERED


@read.recalled("V_pl_AB_Rd")
def web_shear_beside_a_row(t_w, d_0, f_y, f_u, gamma_M0, gamma_M2, l_AB=(40, 200), n_2=[1, 2]):
    net = l_AB - (d_0 / 2 if n_2 == 1 else 3 * d_0 / 2)
    return min(shear_yield(t_w * l_AB, f_y, gamma_M0), shear_fracture(t_w * net, f_u, gamma_M2))


@read.recalled("V_pl_BC_Rd")
def web_shear_along_the_bolts(t_w, n_1, d_0, f_y, f_u, gamma_M0, gamma_M2, L_rows=(150, 600)):
    net = L_rows - (n_1 - 1) * d_0
    return min(shear_yield(t_w * L_rows, f_y, gamma_M0), shear_fracture(t_w * net, f_u, gamma_M2))


@read.recalled("M_web_Rd", effort=2)
def web_moment(
    h, t_w, f_y, gamma_M0, V_pl_AB_Rd, V_j_Ed=(5e4, 6e5), L_rows=(150, 400), V_pl_BC_Rd=(1e5, 4e5)
):
    V_BC_Ed = V_j_Ed * L_rows / h
    bending = left_by_shear(min(1, V_BC_Ed / V_pl_BC_Rd)) * t_w * L_rows**2 / 6 * f_y / gamma_M0
    return bending + V_pl_AB_Rd * L_rows


@read.recalled("beam_end.web_bending")
def web_bending_check(stated_t_fin, stated_tying, V_j_Ed, t_fin, z_bolts, x_2, M_web_Rd):
    if not stated_t_fin or stated_tying or not V_j_Ed or z_bolts <= t_fin / 0.15:
        return NOT_MADE
    return V_j_Ed * (z_bolts + x_2), M_web_Rd


@read.recalled("scope of beam_end")
def beam_scope(f_y, t_w, epsilon, h_w=(150, 1000)):
    return f_y <= 460 and h_w / t_w <= 72 * epsilon


@read.restated("f_y_fin")
def fin_strength(f_y):
    return f_y


@read.derived("d_clear")
def clear_depth(h_w, r):
    return h_w - 2 * r


@read.recalled("h_local")
def sheared_depth(stated_n_1, h_p, d_b, p_2, p_1=(50, 120), L_rows=(60, 400)):
    above, below = 5 * d_b, min(p_2 / 2, p_1, 5 * d_b)
    return min(h_p, above + L_rows + below) if stated_n_1 else h_p


@read.recalled("support.{cut}_shear_support", cut="gross net")
def support_shear_check(cut, stated_n_1, stated_tying, n_beams, V_j_Ed, V_Rd_cut_support):
    applies = not stated_tying and (cut == "gross" or stated_n_1)
    return (n_beams * V_j_Ed, V_Rd_cut_support) if V_j_Ed and applies else NOT_MADE


@read.recalled("support.punching_support")
def fin_punching(stated_t_fin, stated_tying, face, V_j_Ed, z_bolts, h_p, t_fin, f_y_fin, t_p, f_u, gamma_M2):
    if not stated_t_fin or stated_tying or face == "column_flange" or not V_j_Ed:
        return NOT_MADE
    stress = min(V_j_Ed * z_bolts / (t_fin * h_p**2 / 6), f_y_fin)
    return stress * t_fin, t_p * f_u / gamma_M2


@read.recalled("N_Rd_support_tying")
def column_web_tying(
    face, stated_t_fin, t_p, f_u, gamma_Mu, h_loaded, n_1, d_0, b_loaded=(20, 140), d_clear=(150, 300)
):
    if face != "column_web":
        return NOT_COVERED
    beta = b_loaded / d_clear
    eta, gamma = (
        (h_loaded / d_clear, 0) if stated_t_fin else ((h_loaded - n_1 * d_0 / 2) / d_clear, d_0 / d_clear)
    )
    return 8 * (f_u * t_p**2 / 4) / (gamma_Mu * (1 - beta)) * (eta + 1.5 * sqrt(1 - beta) * sqrt(1 - gamma))


@read.recalled("support.web_tying_support")
def support_tying_check(stated_tying, face, n_beams, N_tie_Ed, N_Rd_support_tying):
    return (
        (N_tie_Ed, N_Rd_support_tying)
        if stated_tying and face != "column_flange" and n_beams == 1
        else NOT_MADE
    )


@read.recalled("scope of support")
def support_scope(f_y):
    return f_y <= 460


@read.restated("n_beams")
def one_beam_at_the_support():
    return 1


@read.recalled("b_loaded")
def width_that_pulls_on_the_web(stated_tying, stated_t_fin, t_fin, a_t, w_bolts):
    if not stated_tying:
        return UNREAL
    leg = a_t / sqrt(0.5)
    return leg + t_fin + leg if stated_t_fin else w_bolts
