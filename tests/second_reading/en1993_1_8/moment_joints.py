"""EN 1993-1-8 5.3, 6.2.2, 6.2.3 and 6.2.7.1: a moment joint as a whole, its shear and its welds."""

from math import degrees, sqrt

from tests.second_reading import FAILS, NOT_COVERED, NOT_MADE, UNREAL, Reader

MOMENT = [0, (-5e8, 5e8), (-5e8, 5e8)]
read = Reader(ranges={"M_own_Ed": MOMENT, "M_other_Ed": MOMENT, "f_y_most": (235, 700)})

OF_A_PART = {
    "f_y_beam": "f_y",
    "f_u_beam": "f_u",
    "f_y_st": "f_y",
    "M_pl_b_Rd": "M_pl_y_Rd",
    "M_pl_c_Rd": "M_pl_y_Rd",
    "M_c_b_Rd": "M_c_y_Rd",
    "N_pl_b_Rd": "N_pl_Rd",
    "V_b_Rd": "V_pl_z_Rd",
    "V_panel_Rd": "V_wp_Rd",
}


@read.restated("{name}", each=[{"name": name, "value": value} for name, value in OF_A_PART.items()])
def value_of_a_part(value):
    return value


@read.restated("f_y_most")
def strongest_steel(each_f_y):
    return max(each_f_y)


@read.recalled("scope of moment_joint")
def steels_in_scope(f_y_most):
    return f_y_most <= 460


@read.recalled("beta")
def transformation(stated_M_other_Ed, M_other_Ed, M_own_Ed):
    if not stated_M_other_Ed:
        return 1
    return min(2, abs(1 - M_other_Ed / M_own_Ed)) if M_own_Ed else 2


@read.recalled("moment_joint.panel_shear", effort=3)
def panel_shear(
    stated_M_other_Ed,
    M_own_Ed,
    M_other_Ed,
    z_flanges,
    M_j_Rd,
    F_sum_Rd,
    V_panel_Rd,
    stated_column_ends,
    stated_N_column_Ed,
    stated_M_column_Ed,
    M_column_Ed,
    M_column_least,
    M_column_spare,
    M_beams_Ed,
    M_pl_c_Rd,
):
    if not stated_M_other_Ed or abs(M_own_Ed - M_other_Ed) <= 2 * abs(M_own_Ed):
        return NOT_MADE
    contradicts = stated_M_column_Ed and M_column_least > max(M_column_Ed, M_column_spare)
    overloads = not stated_N_column_Ed and M_beams_Ed / (1 if stated_column_ends else 2) > M_pl_c_Rd
    shear = abs(M_own_Ed - M_other_Ed) / min(z_flanges, M_j_Rd / F_sum_Rd)
    return shear, V_panel_Rd, not contradicts and not overloads


@read.recalled("moment_joint.moment", effort=3)
def moment(
    M_j_Ed,
    M_j_Rd,
    V_j_Ed,
    V_b_Rd,
    moment_joint,
    stated_column_ends,
    stated_N_column_Ed,
    stated_M_column_Ed,
    M_column_Ed,
    M_column_least,
    M_column_spare,
    M_beams_Ed,
    M_pl_c_Rd,
):
    contradicts = stated_M_column_Ed and M_column_least > max(M_column_Ed, M_column_spare)
    lengths = 1 if stated_column_ends else 2
    overloads = moment_joint != "splice" and not stated_N_column_Ed and M_beams_Ed / lengths > M_pl_c_Rd
    return (
        (M_j_Ed, M_j_Rd, V_j_Ed <= V_b_Rd / 2 and not contradicts and not overloads) if M_j_Ed else NOT_MADE
    )


@read.derived("M_beams_Ed")
def unbalanced_moment(stated_M_other_Ed, M_j_Ed, M_own_Ed, M_other_Ed):
    return abs(M_own_Ed - M_other_Ed) if stated_M_other_Ed else M_j_Ed


@read.restated("M_column_least")
def least_believable_column_moment(M_beams_Ed, stated_column_ends):
    return M_beams_Ed / (1 if stated_column_ends else 2) * 3 / 4


@read.restated("M_column_spare")
def moment_that_leaves_k_wc_whole(f_y, N_column_Ed, A, W_el_y):
    return W_el_y * f_y * (0.7 - N_column_Ed / (A * f_y))


@read.restated("share_haunch")
def haunch_over_span(stated_L_span, L_haunch, L_span):
    return L_haunch / L_span if stated_L_span else 1 / 5


@read.derived("M_sharp_Ed")
def moment_at_the_haunchs_end(stated_moment_grows, M_j_Ed, V_j_Ed, L_haunch, share_haunch=(0.05, 0.3)):
    """The worse of no load on the haunch, and the even load that gives the shear."""
    if stated_moment_grows:
        return M_j_Ed + V_j_Ed * L_haunch
    load, unloaded = 2 * V_j_Ed / (L_haunch / share_haunch), M_j_Ed - V_j_Ed * L_haunch
    return max(abs(unloaded), abs(unloaded + load * L_haunch**2 / 2))


@read.restated("moment_joint.splice_holds_together")
def bearing_splice(moment_joint, N_c_Ed, N_pl_b_Rd, N_j_t_Rd):
    return (N_c_Ed / 4, N_j_t_Rd) if moment_joint == "splice" and N_c_Ed >= N_pl_b_Rd / 10 else NOT_MADE


@read.derived("z_beam")
def between_the_beams_flanges(h, t_f):
    return h - t_f


@read.derived("share_top")
def lever_rule(z_beam, z_flanges):
    return (z_flanges - z_beam / 2) / z_flanges


@read.derived("flange_forces")
def signs_of_the_flanges_forces(M_j_Ed, N_t_Ed, N_c_Ed, z_flanges, share_t=(0.5, 0.8), share_c=(0.5, 0.8)):
    if N_t_Ed and N_c_Ed:
        return UNREAL
    couple, pull = M_j_Ed / z_flanges, N_t_Ed - N_c_Ed
    if share_c * pull - couple > 0:
        return "both_pulled"
    return "both_pushed" if share_t * pull + couple < 0 else "opposed"


@read.restated("s_seat")
def stiff_bearing_on_the_seat(t_cleat=(6, 20), r_cleat=(5, 20), gap_cleat=(0, 30)):
    return max(0, t_cleat + 0.8 * r_cleat - gap_cleat)


@read.restated("share_{zone}", zone="t c")
def share_of_a_flange(zone, tension_flange, share_top):
    return share_top if (zone == "t") == (tension_flange == "top") else 0.5


@read.restated("N_t_sense", effort=2)
def tension_by_one_part(
    stated_both_halves,
    moment_joint,
    stated_stiff_t,
    stated_stiff_c,
    F_half,
    M_j_Rd,
    z_flanges,
    share_t,
    N_t_wc_Rd,
    F_T_Rd,
    F_web_Rd,
    F_beyond,
):
    if stated_both_halves:
        return F_beyond + min(F_T_Rd, F_web_Rd)
    if not F_half:
        return FAILS
    force = min(F_half, M_j_Rd / z_flanges) / share_t
    is_bare = moment_joint == "welded" and not (stated_stiff_t or stated_stiff_c)
    return min(force, N_t_wc_Rd) if is_bare else force


@read.restated("F_beyond")
def rows_outside_the_group(each_F_tr_Rd):
    return sum(each_F_tr_Rd)


@read.restated("N_c_sense")
def compression_by_one_flange(
    moment_joint, stated_stiff_t, stated_stiff_c, F_c_Rd, F_leg_Rd, share_c, N_c_wc_Rd
):
    if moment_joint == "cleats":
        return min(F_c_Rd / share_c, F_leg_Rd / share_c, N_c_wc_Rd)
    is_bare = moment_joint != "splice" and not (stated_stiff_t or stated_stiff_c)
    return min(F_c_Rd / share_c, N_c_wc_Rd) if is_bare else F_c_Rd / share_c


@read.derived("N_t_wc_Rd")
def web_pulled_by_both_flanges(z_flanges, b_eff_t_wc, t_wc_t, f_y, gamma_M0):
    return (b_eff_t_wc / 2 + z_flanges + b_eff_t_wc / 2) * t_wc_t * f_y / gamma_M0


@read.derived("N_c_wc_Rd")
def web_pushed_by_both_flanges(
    z_flanges, b_eff_c_wc, t_wc_c, f_y, k_wc, gamma_M0, gamma_M1, rho_wc=(0.6, 1.3)
):
    squash = k_wc * (z_flanges + b_eff_c_wc) * t_wc_c * f_y
    return min(squash / gamma_M0, rho_wc * squash / gamma_M1)


@read.restated("N_j_{s}_Rd", s="t c")
def weaker_flange(each_N_s_sense):
    return min(each_N_s_sense)


@read.recalled("U_MN")
def interaction(M_j_Ed, M_j_Rd, N_t_Ed, N_j_t_Rd, N_c_Ed, N_j_c_Rd):
    if bool(N_t_Ed) == bool(N_c_Ed):
        return UNREAL
    return M_j_Ed / M_j_Rd + (N_t_Ed / N_j_t_Rd if N_t_Ed else N_c_Ed / N_j_c_Rd)


@read.recalled("moment_joint.moment_axial")
def moment_with_axial_force(N_Ed, N_pl_b_Rd, U_MN):
    return (U_MN, 1) if N_Ed > 0.05 * N_pl_b_Rd else NOT_MADE


@read.restated("N_slight_Rd")
def axial_force_alone(
    N_t_Ed, stated_both_pulled, stated_both_pushed, N_c_sense, N_t_sense, N_j_t_Rd, N_j_c_Rd
):
    if not N_t_Ed:
        return N_j_c_Rd if stated_both_pushed else N_c_sense
    return N_j_t_Rd if stated_both_pulled else N_t_sense


@read.restated("moment_joint.slight_axial")
def slight_axial_force(N_Ed, N_pl_b_Rd, N_slight_Rd):
    return (N_Ed, N_slight_Rd) if 0 < N_Ed <= 0.05 * N_pl_b_Rd else NOT_MADE


@read.restated("F_b_least")
def weakest_ply(each_F_b_Rd):
    return min(each_F_b_Rd)


@read.recalled("F_v_pulled_Rd")
def shear_left_under_full_tension(F_v_Rd, F_b_least):
    return min((1 - 1 / 1.4) * F_v_Rd, F_b_least)


@read.recalled("F_v_other_Rd")
def shear_of_other_bolts(stated_both_pulled, F_v_Rd, F_b_least, N_t_Ed, N_j_t_Rd):
    tension = min(1, 2 * N_t_Ed / N_j_t_Rd) if stated_both_pulled else 0
    return min((1 - tension / 1.4) * F_v_Rd, F_b_least)


@read.recalled("V_bolts_Rd")
def shear_of_all_bolts(
    moment_joint,
    stated_lifts_off,
    stated_both_pulled,
    N_t_Ed,
    N_j_t_Rd,
    n_s_bolts,
    n_t_bolts,
    F_v_other_Rd,
    F_v_pulled_Rd,
):
    if moment_joint == "cleats":
        has_no_seat = stated_lifts_off or (stated_both_pulled and N_t_Ed > N_j_t_Rd / 10)
        return NOT_COVERED if has_no_seat else n_s_bolts * F_v_other_Rd
    return n_s_bolts * F_v_other_Rd + n_t_bolts * F_v_pulled_Rd


@read.derived("V_ep_Rd")
def plate_in_shear(
    moment_joint, b_p, t_p, f_y, f_u, gamma_M0, gamma_M2, h_p=(300, 900), n_1=(2, 8), d_0=(14, 33)
):
    yields, breaks = f_y / sqrt(3) / gamma_M0, f_u / sqrt(3) / gamma_M2
    if moment_joint == "cleats":
        return b_p * t_p * yields
    return min(2 * h_p * t_p * yields, 2 * (h_p - n_1 * d_0) * t_p * breaks)


@read.derived("moment_joint.plate_shear")
def plate_shear(moment_joint, V_j_Ed, V_ep_Rd):
    return (V_j_Ed, V_ep_Rd) if V_j_Ed and moment_joint != "welded" else NOT_MADE


@read.recalled("F_seat_Rd")
def web_on_the_seat(gap_cleat, t_cleat, F_Rd):
    return F_Rd if gap_cleat <= t_cleat else NOT_COVERED


@read.recalled("moment_joint.bolt_shear_joint")
def bolt_shear(moment_joint, V_j_Ed, V_bolts_Rd):
    return (V_j_Ed, V_bolts_Rd) if V_j_Ed and moment_joint != "welded" else NOT_MADE


@read.recalled("moment_joint.seat")
def seat(moment_joint, V_j_Ed, F_seat_Rd):
    return (V_j_Ed, F_seat_Rd) if V_j_Ed and moment_joint == "cleats" else NOT_MADE


@read.recalled("moment_joint.beam_shear")
def beam_shear(V_j_Ed, V_b_Rd):
    return (V_j_Ed, V_b_Rd) if V_j_Ed else NOT_MADE


@read.recalled("k_hinge")
def weld_overstrength(stated_global_analysis, global_analysis, frame):
    if not stated_global_analysis or global_analysis == "elastic":
        return 1
    return 1.4 if frame == "braced" else 1.7


@read.restated("q_web_max")
def greatest_pull_on_the_web(each_q_web):
    return max(each_q_web)


@read.derived("q_web_rest")
def pull_from_the_webs_moment(k_hinge, F_sum_Rd, b_fb, f_y_beam, gamma_M0, z_flanges, t_fb=(4, 30)):
    in_web = max(0, k_hinge * F_sum_Rd - b_fb * t_fb * f_y_beam / gamma_M0) * z_flanges
    return in_web / ((z_flanges - t_fb) ** 2 / 4)


@read.derived("a_needed")
def throat_for_the_joints_resistance(
    joint_weld,
    moment_joint,
    stated_theta_haunch,
    stated_stiff_t,
    k_hinge,
    F_sum_Rd,
    q_web_max,
    q_web_rest,
    f_w_d,
    a_full,
    V_st_frame,
    F_st_pull_most,
    F_st_push,
    l_st_welds,
    F_sum_most,
    l_haunch_weld,
    f_vw_d,
    b_fb=(80, 400),
    t_wb=(4, 20),
):
    is_welded = moment_joint == "welded"
    if joint_weld.startswith("haunch"):
        return k_hinge * F_sum_most / l_haunch_weld / f_vw_d
    if joint_weld == "stiffener":
        if V_st_frame:
            return a_full
        pull = max(F_st_pull_most, F_st_push) / l_st_welds
    elif joint_weld == "web":
        pull = (q_web_rest if is_welded else k_hinge * q_web_max) / 2
    elif stated_theta_haunch or (is_welded and not stated_stiff_t):
        return a_full
    else:
        pull = k_hinge * F_sum_Rd / (2 * b_fb - t_wb)
    normal = across = pull / sqrt(2)
    return min(a_full, sqrt(normal**2 + 3 * across**2) / f_w_d)


@read.restated("fillet.weld_outlasts_joint")
def weld_outlasts_joint(
    stated_joint_weld,
    joint_weld,
    stated_l_land,
    l_land,
    a_needed,
    a_t,
    stated_theta_haunch,
    theta_haunch=(0.2, 0.8),
):
    if not stated_joint_weld:
        return NOT_MADE
    is_too_open = joint_weld == "flange" and stated_theta_haunch and 90 + degrees(theta_haunch) > 120
    return a_needed, a_t, (not stated_l_land or l_land >= sqrt(2) * a_t) and not is_too_open


@read.derived("fillet.weld_pull_shear")
def web_weld_with_shear(stated_joint_weld, joint_weld, F_w_Ed, f_vw_d, a_t, a_needed, a_full):
    if not (stated_joint_weld and joint_weld == "web" and F_w_Ed and a_needed):
        return NOT_MADE
    if a_t < a_needed or a_t >= a_full:  # it has failed already, or is as strong as the web
        return NOT_MADE
    return F_w_Ed / f_vw_d, sqrt(a_t**2 - a_needed**2)
