"""EN 1993-1-8 4.1 to 4.8, 4.10, 4.11 and 4.14: the strength and detailing of welds."""

from math import sqrt

from tests.second_reading import NOT_COVERED, NOT_MADE, UNREAL, Reader

read = Reader(
    ranges={
        **dict.fromkeys(("f_y_base", "f_y_w"), (200, 480)),
        **dict.fromkeys(("f_u_base", "f_u_w"), (340, 600)),
        **dict.fromkeys(("a_t", "a_least"), (2, 20)),
        "t_joined": (3, 30),
    }
)


@read.recalled("scope of fillet")
def fillet_scope(f_y, stated_t_thinner, t_thinner=(2, 6)):
    return f_y <= 460 and (t_thinner >= 4 or not stated_t_thinner)


@read.recalled("scope of weld_group")
def group_scope(f_y, stated_around_section, t_joined=(1.5, 6)):
    return f_y <= 460 and t_joined >= (2.5 if stated_around_section else 4)


@read.restated("{key}", key="weld_joint weld_kind weld_method")
def weld_default(key):
    return {"weld_joint": "lap", "weld_kind": "fillet", "weld_method": "directional"}[key]


@read.restated("tube_finish")
def usual_finish():
    return "hot"


OF_THE_BASE = {
    "f_y_base": "f_y",
    "f_u_base": "f_u",
    "b_stiff": "b_web",
    "b_spread": "b_through",
    "t_base": "t_side",
    "b_joined_least": "b_plate_least",
}


@read.restated("{name}", each=[{"name": name, "own": own} for name, own in OF_THE_BASE.items()])
def from_the_other_part(own):
    return own


@read.recalled("f_{s}_w", s="y u")
def weaker_part(stated_two_steels, f_s, f_s_base):
    return min(f_s, f_s_base) if stated_two_steels else f_s


@read.recalled("beta_w")
def correlation(f_y_w, f_u_w):
    grades = ((235, 360, 0.8), (275, 430, 0.85), (355, 510, 0.9))
    return next((beta for f_y, f_u, beta in grades if f_y_w <= f_y and f_u_w <= f_u), 1)


@read.recalled("f_w_d")
def directional_strength(f_u_w, beta_w, gamma_M2_j):
    return f_u_w / (beta_w * gamma_M2_j)


@read.recalled("f_vw_d")
def shear_strength(f_w_d):
    return f_w_d / sqrt(3)


@read.recalled("beta_Lw")
def long_weld(stated_l_w, weld_joint, a_t, l_w=(200, 15000)):
    if not stated_l_w or weld_joint == "continuous":
        return 1
    if weld_joint == "stiffener":
        return min(1, max(0.6, 1.1 - l_w / 1000 / 17))
    return min(1, 1.2 - 0.2 * l_w / (150 * a_t))


@read.recalled("F_w_Rd")
def resistance_per_length(beta_Lw, f_vw_d, a_t):
    return beta_Lw * f_vw_d * a_t


@read.derived("a_full")
def full_strength_throat(t_joined, f_y, n_sides, gamma_M0, f_w_d):
    stress_per_throat = t_joined * f_y / gamma_M0 / n_sides / sqrt(2)
    return sqrt(stress_per_throat**2 + 3 * stress_per_throat**2) / f_w_d


@read.recalled("fillet.weld_throat")
def least_throat(stated_a_least, a_least):
    return (3, a_least) if stated_a_least else NOT_MADE


@read.restated("weld_length_rank")
def length_over_the_least_length(a_t, l_least):
    return 6 * l_least / max(30, 6 * a_t)


@read.recalled("fillet.weld_length")
def least_length(stated_l_least, a_t, l_least):
    return (max(30, 6 * a_t), l_least) if stated_l_least else NOT_MADE


@read.recalled("fillet.weld")
def simplified_check(stated_weld_role, F_w_Ed, F_w_Rd):
    return (F_w_Ed, F_w_Rd) if stated_weld_role and F_w_Ed else NOT_MADE


@read.recalled("fillet.weld_full_strength")
def full_strength_check(stated_n_sides, stated_joint_weld, stated_sized_apart, a_full, a_least):
    return (a_full, a_least) if stated_n_sides and not (stated_joint_weld or stated_sized_apart) else NOT_MADE


@read.recalled("{weld}_weld.weld_full_strength", weld="brace flange web")
def own_strength_check(weld, a_full, a_least):
    """P358 asks 0.40 t_w of an S275 web, where 0.50 t_w is full strength."""
    return a_full * (0.40 / 0.50 if weld == "web" else 1), a_least


@read.recalled("weld_action", effort=2)
def acts_as(weld_kind, weld_method, a_least=(10, 40), t_joined=(8, 30), c_nom=(1, 5)):
    if weld_kind in ("fillet", "all_round"):
        return "fillet" if weld_method == "directional" else "throat"
    is_full = weld_kind == "t_butt" and a_least >= t_joined and c_nom <= min(t_joined / 5, 3)
    return "parent" if weld_kind == "full_butt" or is_full else "throat"


@read.recalled("f_w_Rd")
def weld_strength(weld_action, beta_Lw, f_w_d, f_vw_d, t_joined, a_t, f_y_w, gamma_M0):
    if weld_action == "parent":
        return f_y_w / gamma_M0 * min(1, t_joined / a_t)
    return beta_Lw * (f_w_d if weld_action == "fillet" else f_vw_d)


@read.recalled("weld_group.weld_stress")
def stress_check(sigma_w_eq, f_w_Rd, stated_weld_method, weld_method, weld_action):
    usable = {"fillet": ("directional", "simplified"), "throat": ("simplified",)}.get(weld_action, ())
    return (sigma_w_eq, f_w_Rd, not stated_weld_method or weld_method in usable) if sigma_w_eq else NOT_MADE


@read.recalled("weld_group.weld_normal_stress")
def normal_stress_check(weld_action, stated_l_run, sigma_perp, f_u_w, gamma_M2_j):
    if weld_action != "fillet" or stated_l_run or not sigma_perp:
        return NOT_MADE
    return sigma_perp, 0.9 * f_u_w / gamma_M2_j


@read.recalled("weld_group.run_gap")
def gap_between_runs(stated_l_run, l_skip, t_joined, b_joined=(100, 1500)):
    return (l_skip, min(12 * t_joined, 0.25 * b_joined, 200)) if stated_l_run else NOT_MADE


@read.recalled("weld_group.run_length")
def end_run(stated_l_run, l_end, b_joined):
    return (0.75 * b_joined, l_end) if stated_l_run else NOT_MADE


@read.recalled("weld_group.all_round_hole")
def hole_for_a_fillet(weld_kind, t_joined, d_plug):
    return (4 * t_joined, d_plug) if weld_kind == "all_round" else NOT_MADE


@read.recalled("weld_group.plug_hole")
def hole_for_a_plug(weld_kind, t_joined, d_plug):
    return (t_joined + 8, d_plug) if weld_kind == "plug" else NOT_MADE


@read.recalled("t_cold")
def thickest_near_a_bend(t_bent=(4, 10), r_cold=(3, 150)):
    if r_cold >= 10 * t_bent:  # any thickness will do, so the limit is not asked for
        return UNREAL
    rows = ((3, 24), (2, 12), (1.5, 8), (1, 4))
    return next((t for ratio, t in rows if r_cold / t_bent >= ratio), NOT_COVERED)


@read.recalled("weld_group.cold_formed_zone")
def cold_formed_check(stated_r_cold, t_cold, r_cold=(3, 150), t_bent=(4, 25)):
    return (t_bent, t_cold) if stated_r_cold and r_cold < 10 * t_bent else NOT_MADE


@read.recalled("b_web")
def stiff_width(shape, fabrication, t_w, t, r, a_weld):
    if shape == "I" and fabrication in ("rolled", "welded"):
        return t_w + 2 * (r if fabrication == "rolled" else sqrt(2) * a_weld)
    return {"box": 2 * t_w, "RHS": 2 * t}.get(shape, NOT_COVERED)


@read.recalled("b_through")
def spread_through_the_flange(shape, fabrication, t_f, t):
    if shape == "I" and fabrication in ("rolled", "welded"):
        return 7 * t_f
    return {"box": 5 * t_f, "RHS": 5 * t}.get(shape, NOT_COVERED)


@read.recalled("k_base")
def flange_stiffness(t_joined, f_y_base, f_y, t_base=(5, 30)):
    return min(1, t_base / t_joined * f_y_base / f_y)


@read.recalled("b_eff_w")
def effective_width(b_stiff, k_base, b_spread, b_joined):
    return min(b_stiff + k_base * b_spread, b_joined)


@read.recalled("weld_group.flange_needs_no_stiffener")
def needs_no_stiffener(stated_on_flange, f_y, f_u, b_joined, b_eff_w):
    return (f_y / f_u * b_joined, b_eff_w) if stated_on_flange else NOT_MADE


@read.restated("b_plate_least")
def narrowest_plate(shape, b):
    return {"I": 0, "box": 0.85 * b}.get(shape, NOT_COVERED)


@read.recalled("weld_group.unstiffened_flange", effort=3)
def force_on_the_flange(
    stated_on_flange,
    b_eff_w,
    t_joined,
    f_y,
    gamma_M0,
    b_joined,
    b_joined_least,
    N_w_Ed=[0, (-1e5, 1e5)],
    sigma_bend=[0, (-200, 200)],
):
    if not stated_on_flange or not (N_w_Ed or sigma_bend):
        return NOT_MADE
    return abs(N_w_Ed), b_eff_w * t_joined * f_y / gamma_M0, not sigma_bend and b_joined >= b_joined_least
