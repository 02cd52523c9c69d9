"""Synthetic hand calculations of beam-columns: rounded as people round, with at most one slip planted.

The arithmetic is written here from EN 1993-1-1. Only the section properties come from the product, rounded as
a table would print them.
"""

import random
from dataclasses import dataclass, field
from functools import cache
from math import pi, sqrt

from codecheck import load_registry
from codecheck.catalogue import all_sections
from codecheck.elements.shared.properties import section_properties

E, G = 210_000, 81_000
ALPHA = {"a": 0.21, "b": 0.34, "c": 0.49, "d": 0.76}
# f_y up to and over 40 mm, then f_u likewise.
STEELS = {"S235": (235, 215, 360, 360), "S275": (275, 255, 430, 410), "S355": (355, 335, 490, 470)}
PROPERTIES = ("A", "I_y", "I_z", "i_y", "i_z", "W_pl_y", "W_el_y", "I_t", "I_w")
UNITS = {"": 1, "kN": 1e3, "kNm": 1e6, "MPa": 1}
SPELLINGS = {
    "chi_z": "χ_z",
    "chi_LT": "χLT",
    "N_b_z_Rd": "Nb,z,Rd",
    "M_b_Rd": "Mb,Rd",
    "lambda_z": "λ̄z",
    "f_y": "fy",
}

# Each slip, the places where it can be made, and what a right diagnosis says.
SLIPS = {
    "wrong buckling curve": (("alpha_y", "alpha_z", "alpha_LT"), "table_row"),
    "wrong thickness band": (("f_y",), "table_row"),
    "other branch": (("Phi_LT", "k_yy"), "branch"),
    "partial factor left out": (("N_b_z_Rd", "M_b_Rd", "N_c_Rd"), "factor_left_out"),
    "partial factor of another code": (("N_b_z_Rd", "M_b_Rd"), "foreign_factor"),
    "f_u for f_y": (("N_c_Rd", "V_pl_z_Rd", "M_b_Rd"), "other_symbol"),
    "elastic for plastic modulus": (("M_c_y_Rd", "M_b_Rd"), ("other_symbol", "branch")),
    "swapped axes": (("lambda_z", "N_b_z_Rd"), "swapped_axes"),
    "missed cap": (("chi_y", "chi_LT", "k_yy", "k_zy", "C_my"), "missed_cap"),
    "power of ten": (("N_c_Rd", "M_cr", "V_pl_z_Rd", "M_b_Rd"), "power_of_ten"),
}


def figures(value, count):
    return float(f"{value:.{count}g}")


@cache
def stocky_sections():
    return list(_stocky_sections())


def _stocky_sections():
    """Class 1 or 2 in compression up to S355, so that the plastic formulas below hold."""
    for section in all_sections():
        s = section.dimensions
        if section.shape == "I" and s["t_f"] <= 80:
            web, flange = (
                (s["h"] - 2 * s["t_f"] - 2 * s["r"]) / s["t_w"],
                (s["b"] - s["t_w"] - 2 * s["r"]) / 2 / s["t_f"],
            )
            if web < 30 and flange < 8:
                yield section


@dataclass
class HandCalculation:
    seed: int
    slip: str | None = None
    at: str | None = None
    lines: dict = field(default_factory=dict)  # by symbol: the number written and its text

    def __post_init__(self):
        rng = self.rng = random.Random(self.seed)
        section = rng.choice(stocky_sections())
        self.digits, self.decimals = rng.choice([3, 4]), rng.choice([2, 3])
        self.carries_rounded, self.omits = rng.random() < 0.6, rng.choice([0, 0.3, 0.6])
        steps = section_properties(section, PROPERTIES, load_registry())
        self.s = {
            **section.dimensions,
            **{step.symbol.name: figures(step.value, self.digits) for step in steps},
        }
        self.grade, self.rolled, self.by_radius = (
            rng.choice(list(STEELS)),
            rng.random() < 0.5,
            rng.random() < 0.5,
        )
        annex, self.gamma_M0, self.gamma_M1 = rng.choice(
            [("NO-factors", 1.05, 1.05), ("DE-factors", 1.0, 1.1)]
        )
        self.length = (
            round(self.s["i_z"] * rng.choice([rng.uniform(15, 40), rng.uniform(40, 190)]), -2) or 100
        )
        self.psi = rng.choice([1, 0.5, 0, -0.5, -0.75, -1])
        self.N = figures(rng.uniform(0.03, 0.14) * self.s["A"] * 235, 3)
        self.M = figures(rng.uniform(0.15, 0.5) * self.s["W_el_y"] * 235, 3)
        self.keys = {
            **{"section": section.name, "steel": self.grade, "length": f"{self.length} mm", "annex": annex},
            **{"ltb_method": "rolled" if self.rolled else "general", "psi_y": self.psi},
            **{"N_c_Ed": f"{self.N} N", "M_y_Ed": f"{self.M} Nmm", "V_z_Ed": "1 kN"},
        }
        self.work()

    @property
    def hand(self):
        return {SPELLINGS.get(name, name): text for name, (_, text) in self.lines.items()}

    def slipped(self, slip, at):
        return (self.slip, self.at) == (slip, at)

    def write(self, name, value, unit="", optional=False):
        """Returns the number that the engineer carries on with."""
        if self.slipped("power of ten", name):
            value *= (10, 0.1, 1000)[self.seed % 3]
        if optional and self.rng.random() < self.omits:
            return value
        shown = value / UNITS[unit]
        text = f"{figures(shown, self.digits):g}" if unit else f"{shown:.{self.decimals}f}"
        self.lines[name] = (float(text), f"{text} {unit}".strip())
        return float(text) * UNITS[unit] if self.carries_rounded else value

    def design_strength(self, at, gamma):
        strength = (
            STEELS[self.grade][2 + (self.s["t_f"] > 40)] if self.slipped("f_u for f_y", at) else self.f_y
        )
        if self.slipped("partial factor of another code", at):
            gamma = 1.05 if gamma == 1.1 else 1.1
        return strength / (1 if self.slipped("partial factor left out", at) else gamma)

    def modulus(self, at):
        return self.s["W_el_y" if self.slipped("elastic for plastic modulus", at) else "W_pl_y"]

    def capped(self, at, value, limit, choose=min):
        return value if self.slipped("missed cap", at) else choose(value, limit)

    def imperfection(self, name, curve):
        if self.slipped("wrong buckling curve", name):
            curve = {"a": "b", "b": "ac"[self.seed % 2], "c": "b"}[curve]
        return self.write(name, ALPHA[curve], optional=True)

    def work(self):
        s, write = self.s, self.write
        thick = (max(s["t_f"], s["t_w"]) > 40) != self.slipped("wrong thickness band", "f_y")
        self.f_y = write("f_y", STEELS[self.grade][thick], "MPa", optional=self.seed % 4 == 0)
        write("N_c_Rd", s["A"] * self.design_strength("N_c_Rd", self.gamma_M0), "kN")
        write("M_c_y_Rd", self.modulus("M_c_y_Rd") * self.design_strength("M_c_y_Rd", self.gamma_M0), "kNm")
        area = s["A"] - 2 * s["b"] * s["t_f"] + (s["t_w"] + 2 * s["r"]) * s["t_f"]
        area = max(area, 1.2 * (s["h"] - 2 * s["t_f"]) * s["t_w"])
        write("V_pl_z_Rd", area * self.design_strength("V_pl_z_Rd", self.gamma_M0) / sqrt(3), "kN")
        self.lambda_1 = (
            write("lambda_1", 93.9 * sqrt(235 / self.f_y), optional=True) if self.by_radius else None
        )
        self.chi = {}
        curves = "ab" if s["h"] / s["b"] > 1.2 and s["t_f"] <= 40 else "bc"
        (lambda_y, N_y), (lambda_z, N_z) = self.column("y", curves[0]), self.column("z", curves[1])
        M_b = self.beam()
        n_y, n_z = self.N / N_y, self.N / N_z
        C_m = write("C_my", self.capped("C_my", 0.6 + 0.4 * self.psi, 0.4, max))
        if self.slipped("other branch", "k_yy"):
            k_yy = write("k_yy", C_m * (1 + 0.6 * min(lambda_y, 1) * n_y))
        else:
            k_yy = write("k_yy", C_m * self.capped("k_yy", 1 + (lambda_y - 0.2) * n_y, 1 + 0.8 * n_y))
        term = 0.1 * n_z / (max(0.6 + 0.4 * self.psi, 0.4) - 0.25)
        k_zy = min(0.6 + lambda_z, 1 - lambda_z * term)
        k_zy = write(
            "k_zy", self.capped("k_zy", 1 - lambda_z * term, 1 - term, max) if lambda_z >= 0.4 else k_zy
        )
        write("U_NM_y", n_y + k_yy * self.M / M_b)
        write("U_NM_z", n_z + k_zy * self.M / M_b)

    def column(self, axis, curve):
        s, write = self.s, self.write
        bent = "y" if self.slipped("swapped axes", f"lambda_{axis}") else axis
        if self.by_radius:
            slenderness = self.length / s[f"i_{bent}"] / self.lambda_1
        else:
            critical = write(f"N_cr_{axis}", pi**2 * E * s[f"I_{bent}"] / self.length**2, "kN", optional=True)
            slenderness = sqrt(s["A"] * self.f_y / critical)
        slenderness = write(f"lambda_{axis}", slenderness)
        alpha = self.imperfection(f"alpha_{axis}", curve)
        phi = write(f"Phi_{axis}", (1 + alpha * (slenderness - 0.2) + slenderness**2) / 2, optional=True)
        root = sqrt(phi**2 - slenderness**2)
        self.chi[axis] = write(f"chi_{axis}", self.capped(f"chi_{axis}", 1 / (phi + root), 1))
        name = f"N_b_{axis}_Rd"
        chi = self.chi["y" if self.slipped("swapped axes", name) else axis]
        return slenderness, write(name, chi * s["A"] * self.design_strength(name, self.gamma_M1), "kN")

    def beam(self):
        s, write = self.s, self.write
        C_1 = {1: 1.0, 0.5: 1.31, 0: 1.77, -0.5: 2.33, -0.75: 2.57, -1: 2.55}[self.psi]
        euler = pi**2 * E * s["I_z"] / self.length**2
        M_cr = write("M_cr", C_1 * euler * sqrt(s["I_w"] / s["I_z"] + G * s["I_t"] / euler), "kNm")
        slenderness = write("lambda_LT", sqrt(s["W_pl_y"] * self.f_y / M_cr))
        alpha = self.imperfection("alpha_LT", ("bc" if self.rolled else "ab")[s["h"] / s["b"] > 2])
        plateau, beta = (0.4, 0.75) if self.rolled != self.slipped("other branch", "Phi_LT") else (0.2, 1)
        phi = write("Phi_LT", (1 + alpha * (slenderness - plateau) + beta * slenderness**2) / 2)
        chi = 1 / (phi + sqrt(phi**2 - (0.75 if self.rolled else 1) * slenderness**2))
        limit = 1 / max(1, slenderness**2) if self.rolled else 1
        chi = write("chi_LT", self.capped("chi_LT", chi, limit))
        if self.rolled:
            f = min(1 - (1 - 1 / (1.33 - 0.33 * self.psi)) * (1 - 2 * (slenderness - 0.8) ** 2) / 2, 1)
            chi = write("chi_LT_mod", min(chi / write("f", f, optional=True), limit))
        return write(
            "M_b_Rd", chi * self.modulus("M_b_Rd") * self.design_strength("M_b_Rd", self.gamma_M1), "kNm"
        )


def first_visible_change(clean, spoilt):
    """The first line that the slip changes, if by 2 % and two units of the last decimal or more."""
    for name, (right, _) in clean.lines.items():
        wrong = spoilt.lines[name][0]
        if wrong != right:
            visible = abs(wrong - right) >= max(0.02 * abs(right), 1.999 * 10**-clean.decimals)
            return name if visible else None
    return None


def with_slip(clean, slip):
    """The same calculation with the slip at one of the places where it shows, and the first wrong line."""
    places = SLIPS[slip][0]
    for turn in range(len(places)):
        try:
            spoilt = HandCalculation(clean.seed, slip, places[(clean.seed + turn) % len(places)])
        except (ValueError, ZeroDivisionError):  # the engineer's calculator would have refused too
            continue
        if first := first_visible_change(clean, spoilt):
            return spoilt, first
    return None
