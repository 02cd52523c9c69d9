"""EN 1993-1-1 for doubly symmetric members of classes 1 to 3, derived a second time, in N and mm.

It shares no code with codecheck. "Choice" marks where the standard leaves a matter open and this
follows codecheck's reading. A moment diagram is a name, or the psi of a straight line.
"""

from math import hypot, pi, sqrt

E, G = 210_000, 81_000
ALPHA = {"a0": 0.13, "a": 0.21, "b": 0.34, "c": 0.49, "d": 0.76}
YIELD = {"S235": (235, 215), "S275": (275, 255), "S355": (355, 335), "S420": (420, 390), "S460": (460, 430)}
C_1_LINEAR = (1.00, 1.14, 1.31, 1.52, 1.77, 2.05, 2.33, 2.57, 2.55)  # SN003, psi from 1 down to -1
C_1_C_2 = {
    "udl": (1.127, 0.454),
    "udl_fixed": (2.578, 1.554),
    "point": (1.348, 0.630),
    "point_fixed": (1.683, 1.645),
    # SN003 has no propped beam, so these are given to both, in place of the solver's.
    "udl_propped": (2.21, None),
    "point_propped": (1.78, None),
}
# The simply supported moment of the span load over the largest moment, where that is not 1.
FREE_MOMENT = {"udl_fixed": 3 / 2, "point_fixed": 2, "point_propped": 4 / 3}
# The larger reaction times L over the largest moment.
REACTION = {"udl": 4, "point": 2, "udl_fixed": 6, "point_fixed": 4, "udl_propped": 5, "point_propped": 11 / 3}
# k_c of Table 6.6; then by statics the larger end moment, psi, the span moment and EI delta / (M L^2).
LOADED = {
    "udl": (0.94, 0, 0, 1, 5 / 48),
    "udl_fixed": (0.90, -1, 1, 1 / 2, 1 / 32),
    "udl_propped": (0.91, -1, 0, 9 / 16, (39 + 55 * sqrt(33)) / 8192),
    "point": (0.86, 0, 0, 1, 1 / 12),
    "point_fixed": (0.77, -1, 1, 1, 1 / 24),
    "point_propped": (0.82, -1, 0, 5 / 6, 1 / (9 * sqrt(5))),
}


def internal_class(slenderness, alpha, psi):
    """Table 5.2, sheet 1. The slenderness is c / (t epsilon)."""
    plastic = (396 / (13 * alpha - 1), 456 / (13 * alpha - 1)) if alpha > 0.5 else (36 / alpha, 41.5 / alpha)
    elastic = 42 / (0.67 + 0.33 * psi) if psi > -1 else 62 * (1 - psi) * sqrt(-psi)
    return first_within(slenderness, (*plastic, elastic))


def first_within(slenderness, limits):
    return next((number for number, limit in enumerate(limits, 1) if slenderness <= limit), 4)


def reduction(slenderness, curve, plateau=0.2, beta=1.0):
    """(6.49), (6.56) and (6.57)."""
    phi = (1 + ALPHA[curve] * (slenderness - plateau) + beta * slenderness**2) / 2
    return min(1 / (phi + sqrt(phi**2 - beta * slenderness**2)), 1, 1 / slenderness**2)


def flexural_curves(s, grade):
    """Table 6.2: about y-y, about z-z."""
    if s.made == "welded":
        return ("b", "c") if s.t_f <= 40 else ("c", "d")
    if s.made == "cold":
        return "c", "c"
    if s.made == "hot":
        return ("a0", "a0") if grade == "S460" else ("a", "a")
    if s.h / s.b > 1.2 and s.t_f <= 40:
        return ("a0", "a0") if grade == "S460" else ("a", "b")
    return ("a", "a") if grade == "S460" else ("b", "c")


def table_b3(M_h, psi, M_s, point):
    if abs(M_s) <= abs(M_h):
        alpha_s = M_s / M_h
        if alpha_s >= 0:
            return max(0.2 + 0.8 * alpha_s, 0.4)
        if psi >= 0:
            return max((0 if point else 0.1) - 0.8 * alpha_s, 0.4)
        return max((-0.2 * psi if point else 0.1 * (1 - psi)) - 0.8 * alpha_s, 0.4)
    alpha_h = M_h / M_s
    if alpha_h < 0 and psi < 0:
        alpha_h *= 1 + 2 * psi
    return 0.90 + 0.10 * alpha_h if point else 0.95 + 0.05 * alpha_h


def C_m_annex_b(diagram):
    if diagram == "sway":
        return 0.9
    if diagram in LOADED:
        return table_b3(*LOADED[diagram][1:4], point=diagram.startswith("point"))
    return max(0.6 + 0.4 * diagram, 0.4)


def C_m_annex_a(diagram, load):
    """Table A.2. The load is N_Ed / N_cr."""
    if diagram in ("udl", "point"):
        return 1 + (0.03 if diagram == "udl" else -0.18) * load
    if diagram in LOADED:
        return 1 + (pi**2 * LOADED[diagram][4] - 1) * load
    psi = 1 if diagram == "sway" else diagram  # Choice: the table has no row for sway.
    return 0.79 + 0.21 * psi + 0.36 * (psi - 0.33) * load


def moment_factors(diagram):
    """C_1, C_2 and k_c."""
    if diagram in LOADED:
        return *C_1_C_2[diagram], LOADED[diagram][0]
    place = (1 - diagram) * 4
    row = min(int(place), 7)
    C_1 = C_1_LINEAR[row] + (place - row) * (C_1_LINEAR[row + 1] - C_1_LINEAR[row])
    return C_1, 0, 1 / (1.33 - 0.33 * diagram)


class Derivation:
    """`s` holds the section's dimensions and properties; `m` the lengths, forces, options and factors.

    `steps` and `ratios` use codecheck's names. `overloaded` means that a formula left its range.
    """

    def __init__(self, s, m):
        self.s, self.m, self.ratios, self.branches, self.overloaded = s, m, {}, set(), False
        self.f_y = YIELD[m.grade][max(s.t_f, s.t_w) > 40]
        self.f_d, self.N, self.h_w = self.f_y / m.gamma_M0, m.N_c + m.N_t, s.h - 2 * s.t_f
        self.steps = {"f_y": self.f_y, "epsilon": sqrt(235 / self.f_y)}
        self.note(section_class=self.classify())
        self.plastic = self.steps["section_class"] <= 2
        self.W_y, self.W_z = (s.W_pl_y, s.W_pl_z) if self.plastic else (s.W_el_y, s.W_el_z)
        self.ltb = not m.restrained and (s.shape == "I" or s.h != s.b)
        self.waivers = m.waivers and not m.M_z and not (m.N_c and m.M_y)  # Choice: none in 6.3.3.
        if self.steps["section_class"] == 4:
            return
        self.single_forces()
        self.with_shear()
        for part in (self.with_axial_force, self.column, self.beam, self.beam_column):
            if not self.overloaded:
                part()

    def note(self, **steps):
        self.steps |= steps

    def check(self, name, demand, resistance):
        if demand:
            self.ratios[name] = demand / resistance

    def took(self, branch, condition=True):
        if condition:
            self.branches.add(branch)
        return condition

    def classify(self):
        s, m, eps = self.s, self.m, self.steps["epsilon"]
        if s.shape == "CHS":
            return first_within(s.h / s.t_w / eps**2, (50, 70, 90))
        if s.shape == "RHS":
            web = self.box_wall(s.h, s.b, m.M_y / s.W_el_y, m.M_z, s.W_el_z)
            flange = self.box_wall(s.b, s.h, m.M_z / s.W_el_z, m.M_y, s.W_el_y)
        else:
            c = self.h_w - 2 * s.r
            axial, major, minor = m.N_c / s.A, m.M_y / s.W_el_y, m.M_z / s.W_el_z
            # Choice: a slighter moment earns no credit, and beside M_z a trace of the others sets no class.
            bent = major + (minor > major / 50) * minor / 100 >= axial / 10
            counts = axial + major > minor / 50
            web = self.plate(c, m.N_c, axial, bent * m.M_y * c / 2 / s.I_y, bent) if counts else 1
            flange = first_within(((s.b - s.t_w) / 2 - s.r) / s.t_f / eps, (9, 10, 14))
        self.note(class_w=web, class_f=flange)
        return max(web, flange)

    def box_wall(self, side, across, own_stress, other_moment, other_modulus):
        """Choice: c is the side less 3 t, and a wall is bent only if its own moment stresses it the more."""
        c, other_stress = side - 3 * self.s.t_w, other_moment / other_modulus
        force = self.m.N_c / 2 + other_moment / (across - self.s.t_w)
        bending = own_stress * c / side if own_stress > max(other_stress, self.m.N_c / self.s.A / 10) else 0
        return self.plate(c, force, self.m.N_c / self.s.A + other_stress, bending, bool(bending))

    def plate(self, c, force, mean, bending, bent):
        """Choice: alpha holds the force as the moment grows, and psi takes the stresses as they act."""
        alpha = min((1 + force / (c * self.s.t_w * self.f_y)) / 2, 1) if bent else 1
        psi = (mean - bending) / (mean + bending) if bending else 1
        number = internal_class(c / self.s.t_w / self.steps["epsilon"], alpha, psi)
        self.took(f"plate {'compressed' if psi == 1 else 'bent' if psi == -1 else 'in both'}, class {number}")
        return number

    def single_forces(self):
        """6.2.3 to 6.2.6."""
        s, m, f_d, web = self.s, self.m, self.f_d, self.h_w * self.s.t_w
        if s.shape == "CHS":
            A_v_z = A_v_y = 2 * s.A / pi
        elif s.shape == "RHS":
            A_v_z, A_v_y = s.A * s.h / (s.b + s.h), s.A * s.b / (s.b + s.h)
        elif s.made == "rolled":
            A_v_z = max(s.A - 2 * s.b * s.t_f + (s.t_w + 2 * s.r) * s.t_f, m.eta * web)
            A_v_y = 2 * s.b * s.t_f  # Choice: none is listed.
        else:
            A_v_z, A_v_y = m.eta * web, s.A - web
        self.note(N_pl_Rd=s.A * f_d, N_c_Rd=s.A * f_d, A_v_y=A_v_y, A_v_z=A_v_z)
        self.check("tension", m.N_t, s.A * f_d)
        self.check("compression", m.N_c, s.A * f_d)
        for axis, M, W, V, A_v in (
            ("y", m.M_y, self.W_y, m.V_y, A_v_y),
            ("z", m.M_z, self.W_z, m.V_z, A_v_z),
        ):
            self.steps |= {f"M_c_{axis}_Rd": W * f_d, f"V_pl_{axis}_Rd": A_v * f_d / sqrt(3)}
            self.check(f"bending_{axis}", M, W * f_d)
            self.check(f"shear_{axis}", V, A_v * f_d / sqrt(3))
        if s.shape == "CHS" and m.V_y and m.V_z:
            self.check("shear_resultant", hypot(m.V_y, m.V_z), self.steps["V_pl_z_Rd"])
        self.shear_buckles = s.shape != "CHS" and self.h_w / s.t_w > 72 * self.steps["epsilon"] / m.eta
        # Choice: a shear that the diagram implies is checked, and cannot pass if it would reduce anything.
        self.understated, self.contradictions = set(), set()
        for way, V, M, diagram in (("z", m.V_z, m.M_y, m.diagram_y), ("y", m.V_y, m.M_z, m.diagram_z)):
            implied = (REACTION[diagram] if diagram in LOADED else 1 - diagram) * M / m.L
            # Choice: a shear that the diagram cannot give, with a tolerance, never passes.
            slack = (0.1 * M + 0.04 * (s.W_el_y if way == "z" else s.W_el_z) * self.f_y) / m.L
            if M and 1.1 * implied + slack < V:
                self.contradictions.add(f"excess_shear_{way}")
            has_one_shear = diagram not in LOADED or diagram in ("point", "point_fixed")
            if has_one_shear and 0.02 * implied < V < 0.9 * implied - slack - m.N_c / 100:
                self.contradictions.add(f"short_shear_{way}")
            if implied > 1.02 * V:
                self.check(name := f"implied_shear_{way}", implied, self.steps[f"V_pl_{way}_Rd"])
                if 0.5 < self.ratios[name] <= 1:
                    self.understated.add(name)

    def with_shear(self):
        """6.2.8 and 6.2.10. Choice: all but (6.30), where the standard only names the reduced strength."""
        s, m, v = self.s, self.m, self.steps
        used = [self.ratios.get(f"shear_{way}", 0) for way in ("y", "z", "resultant")]
        rho_y, rho_z, rho = (max(2 * share - 1, 0) ** 2 for share in (*used[:2], max(used)))
        lost_y, lost_z = rho_y * v["A_v_y"], rho_z * v["A_v_z"]
        area = (1 - rho) * s.A if s.shape == "CHS" else s.A - lost_y - lost_z
        W_y, W_z = (1 - rho) * self.W_y, (1 - rho) * self.W_z
        if s.shape == "I" and (self.plastic or not rho_y):
            W_y = min(
                s.W_pl_y - rho_z * s.t_w * self.h_w**2 / 4 - rho_y * s.b * s.t_f * (s.h - s.t_f), self.W_y
            )
        if s.shape == "I" and self.plastic:
            root = s.t_w + 2 * s.r * (s.made == "rolled")
            W_z = s.W_pl_z - rho_y * s.t_f * s.b**2 / 2 - lost_z * root / 4
        if s.shape == "RHS" and self.plastic:
            W_y = s.W_pl_y - lost_z * s.h / 4 - lost_y * (s.h - s.t_w) / 2
            W_z = s.W_pl_z - lost_y * s.b / 4 - lost_z * (s.b - s.t_w) / 2
        self.overloaded = max(used) > 1 or area * self.f_d <= self.N
        self.note(rho_y=rho_y, rho_z=rho_z, rho=rho, A_V=area, N_V_Rd=area * self.f_d)
        self.note(M_y_V_Rd=W_y * self.f_d, M_z_V_Rd=W_z * self.f_d)
        if m.V_y or m.V_z:
            self.check("bending_shear_y", m.M_y, v["M_y_V_Rd"])
            self.check("bending_shear_z", m.M_z, v["M_z_V_Rd"])
        if self.took(f"high shear, {s.shape}, {'plastic' if self.plastic else 'elastic'}", rho > 0):
            self.check("axial_shear", self.N, v["N_V_Rd"])

    def with_axial_force(self):
        """6.2.9. Choice: the waivers (6.33) to (6.35) are left unused."""
        s, m, v = self.s, self.m, self.steps
        if sum(force > 0 for force in (self.N, m.M_y, m.M_z)) < 2:
            return
        n, M_y_Rd, M_z_Rd = self.N / v["N_V_Rd"], v["M_y_V_Rd"], v["M_z_V_Rd"]
        if not self.plastic:
            y, z = m.M_y / M_y_Rd, m.M_z / M_z_Rd
            if v["rho"]:
                self.check("bending_axial_shear", n + y + z, 1)
            else:
                self.check("longitudinal_stress", n + (hypot(y, z) if s.shape == "CHS" else y + z), 1)
            return
        a = min(max(1 - (1 - v["rho_y"]) * 2 * s.b * s.t_f / v["A_V"], 0), 0.5)
        a_f = min(max(1 - (1 - v["rho_z"]) * 2 * s.h * s.t_w / v["A_V"], 0), 0.5)
        left_y = min((1 - n) / (1 - a / 2), 1)
        if s.shape == "I":
            left_z = 1 - ((n - a) / (1 - a)) ** 2 if self.took("(6.38)", m.M_z and n > a) else 1
            alpha, beta = 2, max(5 * n, 1)
        elif s.shape == "RHS":
            left_z = min((1 - n) / (1 - a_f / 2), 1)
            alpha = beta = 1.66 / max(1 - 1.13 * n**2, 1.66 / 6)
        else:
            left_y = left_z = 1 - n**1.7
            alpha = beta = 2
        self.note(n=n, M_N_y_Rd=left_y * M_y_Rd, M_N_z_Rd=left_z * M_z_Rd, alpha_M=alpha, beta_M=beta)
        if self.N:
            self.check("bending_axial_y", m.M_y, v["M_N_y_Rd"])
            self.check("bending_axial_z", m.M_z, v["M_N_z_Rd"])
        if self.took(f"(6.41), {s.shape}", m.M_y and m.M_z):
            self.check(
                "biaxial_bending", (m.M_y / v["M_N_y_Rd"]) ** alpha + (m.M_z / v["M_N_z_Rd"]) ** beta, 1
            )

    def column(self):
        """6.3.1."""
        s, m = self.s, self.m
        curve_y, curve_z = flexural_curves(s, m.grade)
        twisting = (G * s.I_t + pi**2 * E * s.I_w / m.L_cr_T**2) * s.A / (s.I_y + s.I_z)
        for mode, name, N_cr, curve in (
            ("y", "flexural_buckling_y", pi**2 * E * s.I_y / m.L_cr_y**2, curve_y),
            ("z", "flexural_buckling_z", pi**2 * E * s.I_z / m.L_cr_z**2, curve_z),
            ("T", "torsional_buckling", twisting, curve_z),
        ):
            slenderness = sqrt(s.A * self.f_y / N_cr)
            waived = self.waivers and m.N_c / N_cr <= 0.04
            chi = 1 if waived else reduction(slenderness, curve)
            N_b_Rd = chi * s.A * self.f_y / m.gamma_M1
            self.steps |= {f"N_cr_{mode}": N_cr, f"lambda_{mode}": slenderness, f"chi_{mode}": chi}
            self.steps[f"N_b_{mode}_Rd"] = N_b_Rd
            if m.N_c and (mode != "T" or s.shape == "I"):
                self.check(name, m.N_c, N_b_Rd)
                self.took("6.3.1.2(4)" if waived else f"curve {curve}")

    def critical_moment(self, C_1, height):
        """SN003 between forks. The height is C_2 z_g."""
        s, euler = self.s, pi**2 * E * self.s.I_z / self.m.L_LT**2
        return C_1 * euler * (sqrt(s.I_w / s.I_z + G * s.I_t / euler + height**2) - height)

    def beam(self):
        """6.3.2."""
        s, m = self.s, self.m
        # Choice: a length between restraints that is not the member's is under uniform moment.
        self.diagram_LT = m.diagram_y if m.L_LT == m.L else 1
        C_1, C_2, k_c = moment_factors(self.diagram_LT)
        if m.diagram_y in LOADED and (C_2 is None or m.L_LT != m.L):
            C_2 = C_1 * FREE_MOMENT.get(m.diagram_y, 1) / 2 if m.z_g > 0 else 0  # Choice: an upper bound.
            C_2 *= min(m.L_LT / m.L, 1)
        if m.diagram_y in ("point", "point_fixed") and m.z_g < 0:
            C_2 = 0  # Choice: SN003 flatters a stabilising point load.
        M_cr = self.critical_moment(C_1, C_2 * m.z_g)
        lam = sqrt(self.W_y * self.f_y / M_cr)
        rolled, deep = m.method == "rolled" and s.shape == "I", s.h / s.b > 2
        curve = {"rolled": "bc" if rolled else "ab", "welded": "cd"}.get(s.made, "dd")[deep]
        chi = reduction(lam, curve, 0.4, 0.75) if rolled else reduction(lam, curve)
        waived = self.waivers and (lam <= 0.4 or m.M_y / M_cr <= 0.4**2)
        chi = modified = 1 if waived or not self.ltb else chi
        f = min(1 - (1 - k_c) * (1 - 2 * (lam - 0.8) ** 2) / 2, 1)
        if rolled and self.ltb:
            modified = min(chi / f, 1, 1 / lam**2)  # Choice: the cap outlasts the waiver.
        self.note(C_1=C_1, C_2=C_2, k_c=k_c, f=f, M_cr=M_cr, lambda_LT=lam, chi_LT=chi, chi_LT_mod=modified)
        self.note(M_b_Rd=modified * self.W_y * self.f_y / m.gamma_M1)
        if self.ltb and m.M_y:
            self.check("lateral_torsional_buckling", m.M_y, self.steps["M_b_Rd"])
            self.took("6.3.2.2(4)" if waived else f"{'(6.57)' if rolled else '(6.56)'}, curve {curve}")
            self.took(f"M_cr, {self.diagram_LT}", self.diagram_LT in LOADED)

    def beam_column(self):
        """6.3.3. Choice: biaxial bending of a beam that can buckle is checked with no compression too."""
        m, v = self.m, self.steps
        if not ((m.N_c and (m.M_y or m.M_z)) or (m.M_y and m.M_z and self.ltb)):
            return
        # Choice: a buckling length that is not the member's earns no credit for the diagram.
        diagrams = [
            "sway" if m.sway else diagram if length == m.L else 1
            for diagram, length in ((m.diagram_y, m.L_cr_y), (m.diagram_z, m.L_cr_z))
        ]
        n_y, n_z = m.N_c / v["N_b_y_Rd"], m.N_c / v["N_b_z_Rd"]
        if self.s.shape == "I" and m.L_cr_T > m.L_cr_z:  # Choice: the torsional mode counts too.
            n_z = max(n_z, m.N_c / v["N_b_T_Rd"])
        self.overloaded = max(n_y, n_z, m.N_c / v["N_cr_T"]) >= 1
        if self.overloaded:
            return
        self.took(f"{m.annex}, {'plastic' if self.plastic else 'elastic'}, {self.s.shape}")
        factors = self.annex_a(*diagrams) if m.annex == "annex_A" else self.annex_b(*diagrams, n_y, n_z)
        self.steps |= zip(("k_yy", "k_yz", "k_zy", "k_zz"), factors, strict=True)
        y, z = m.M_y / v["M_b_Rd"], m.M_z / (self.W_z * self.f_y / m.gamma_M1)
        self.check("beam_column_y", n_y + v["k_yy"] * y + v["k_yz"] * z, 1)
        self.check("beam_column_z", n_z + v["k_zy"] * y + v["k_zz"] * z, 1)

    def annex_b(self, diagram_y, diagram_z, n_y, n_z):
        """Choice: a CHS takes the rows of an RHS, and an RHS twists only beyond the plateau."""
        open_section, l_y, l_z = self.s.shape == "I", self.steps["lambda_y"], self.steps["lambda_z"]
        C_my, C_mz, C_mLT = map(C_m_annex_b, (diagram_y, diagram_z, self.diagram_LT))
        self.note(C_my=C_my, C_mz=C_mz, C_mLT=C_mLT)
        if self.plastic:
            k_yy = C_my * (1 + min(l_y - 0.2, 0.8) * n_y)
            k_zz = C_mz * (1 + (min(2 * l_z - 0.6, 1.4) if open_section else min(l_z - 0.2, 0.8)) * n_z)
            k_yz, k_zy = 0.6 * k_zz, 0.6 * k_yy
        else:
            k_yy, k_zz = C_my * (1 + 0.6 * min(l_y, 1) * n_y), C_mz * (1 + 0.6 * min(l_z, 1) * n_z)
            k_yz, k_zy = k_zz, 0.8 * k_yy
        if self.m.M_y and self.ltb and (open_section or self.steps["lambda_LT"] > 0.4):
            self.took(
                f"Table B.2, {'plastic' if self.plastic else 'elastic'}, {'bound' if l_z > 1 else 'free'}"
            )
            k_zy = 1 - (0.1 if self.plastic else 0.05) * min(l_z, 1) * n_z / (C_mLT - 0.25)
            if self.took("Table B.2, stocky", self.plastic and l_z < 0.4):
                k_zy = min(0.6 + l_z, k_zy)
        return k_yy, k_yz, k_zy, k_zz

    def annex_a(self, diagram_y, diagram_z):
        s, m, v = self.s, self.m, self.steps
        p_y, p_z, p_T = (m.N_c / v[f"N_cr_{mode}"] for mode in "yzT")
        mu_y, mu_z = (1 - p_y) / (1 - v["chi_y"] * p_y), (1 - p_z) / (1 - v["chi_z"] * p_z)
        C_my, C_mz, C_mLT = C_m_annex_a(diagram_y, p_y), C_m_annex_a(diagram_z, p_z), 1
        self.took(f"Table A.2, {diagram_y}", m.N_c and m.M_y and isinstance(diagram_y, str))
        a_LT = max(1 - s.I_t / s.I_y, 0)
        l_0 = sqrt(self.W_y * self.f_y / self.critical_moment(1, 0)) if self.ltb else 0
        limit = 0.2 * sqrt(v["C_1"]) * ((1 - p_z) * (1 - p_T)) ** 0.25
        self.took(f"lambda_0 {'above' if l_0 > limit else 'below'} its limit", self.ltb and m.M_y)
        if l_0 > limit:
            weight = sqrt(m.M_y / m.N_c * s.A / s.W_el_y) * a_LT if m.N_c else None if a_LT else 0
            C_my = 1 if weight is None else C_my + (1 - C_my) * weight / (1 + weight)
            C_mLT = max(C_my**2 * a_LT / sqrt((1 - p_z) * (1 - p_T)), 1)
        self.note(mu_y=mu_y, mu_z=mu_z, C_my=C_my, C_mz=C_mz, C_mLT=C_mLT, lambda_0=l_0, lambda_0_lim=limit)
        from_y, from_z = C_my * C_mLT / (1 - p_y), C_mz / (1 - p_z)
        if not self.plastic:
            return mu_y * from_y, mu_y * from_z, mu_z * from_y, mu_z * from_z
        shape_y, shape_z = s.W_pl_y / s.W_el_y, s.W_pl_z / s.W_el_z
        w_y, w_z = min(shape_y, 1.5), min(shape_z, 1.5)
        n, l_z, l_max = m.N_c / v["N_pl_Rd"], v["lambda_z"], max(v["lambda_y"], v["lambda_z"])
        m_y, m_z = m.M_y / (v["chi_LT_mod"] * v["M_c_y_Rd"]), m.M_z / v["M_c_z_Rd"]
        b_LT = 0.5 * a_LT * l_0**2 * m_y * m_z
        c_LT = 10 * a_LT * l_0**2 / (5 + l_z**4) * m_y / C_my
        d_LT = 2 * a_LT * l_0 / (0.1 + l_z**4) * m_y / C_my * m_z / C_mz
        e_LT = 1.7 * a_LT * l_0 / (0.1 + l_z**4) * m_y / C_my
        yz, zy, both = 0.6 * sqrt(w_z / w_y), 0.6 * sqrt(w_y / w_z), l_max + l_max**2
        C_yy = max(1 + (w_y - 1) * ((2 - 1.6 / w_y * C_my**2 * both) * n - b_LT), 1 / shape_y)
        C_yz = max(1 + (w_z - 1) * ((2 - 14 * (C_mz * l_max) ** 2 / w_z**5) * n - c_LT), yz / shape_z)
        C_zy = max(1 + (w_y - 1) * ((2 - 14 * (C_my * l_max) ** 2 / w_y**5) * n - d_LT), zy / shape_y)
        C_zz = max(1 + (w_z - 1) * (2 - 1.6 / w_z * C_mz**2 * both - e_LT) * n, 1 / shape_z)
        self.note(b_LT=b_LT, c_LT=c_LT, d_LT=d_LT, e_LT=e_LT, C_yy=C_yy, C_yz=C_yz, C_zy=C_zy, C_zz=C_zz)
        return (
            mu_y * from_y / C_yy,
            mu_y * from_z * yz / C_yz,
            mu_z * from_y * zy / C_zy,
            mu_z * from_z / C_zz,
        )
