"""EN 1990 6.4.3, 6.5.3, and Tables A1.1 and A1.2(B)."""

from tests.second_reading import NOT_COVERED, Reader

PSI = {
    "domestic": (0.7, 0.5, 0.3),
    "office": (0.7, 0.5, 0.3),
    "congregation": (0.7, 0.7, 0.6),
    "shopping": (0.7, 0.7, 0.6),
    "storage": (1.0, 0.9, 0.8),
    "cars": (0.7, 0.7, 0.6),
    "lorries": (0.7, 0.5, 0.3),
    "roof": (0, 0, 0),
    "snow_high": (0.7, 0.5, 0.2),
    "snow": (0.5, 0.2, 0),
    "wind": (0.6, 0.2, 0),
    "temperature": (0.6, 0.5, 0),
}

KINDS, IN_SERVICE = list(PSI), ["characteristic", "frequent", "quasi_permanent"]

read = Reader(ranges={"action_kind": KINDS})


@read.recalled("{name}", name="gamma_G_sup gamma_G_inf gamma_Q xi")
def partial_factor(name):
    return {"gamma_G_sup": 1.35, "gamma_G_inf": 1, "gamma_Q": 1.5, "xi": 0.85}[name]


@read.recalled("psi_{k}", k="0 1 2")
def representative_value(k, action_kind):
    return PSI[action_kind][int(k)]


@read.recalled("f_{term}", term="G_sup G_xi G_inf Q_1 Q_i")
def fundamental(term, gamma_G_sup, gamma_G_inf, gamma_Q, xi, psi_0):
    permanent = {"G_sup": gamma_G_sup, "G_xi": xi * gamma_G_sup, "G_inf": gamma_G_inf}
    return {**permanent, "Q_1": gamma_Q, "Q_i": gamma_Q * psi_0}[term]


@read.recalled("f_{term}", term="A A_1 A_i")
def accidental(term, psi_1, psi_2):
    return {"A": 1, "A_1": psi_1, "A_i": psi_2}[term]


@read.recalled("f_G_ser")
def permanent_in_service():
    return 1


@read.recalled("f_ser_1")
def leading_in_service(psi_1, psi_2, serviceability):
    return {"characteristic": 1, "frequent": psi_1, "quasi_permanent": psi_2}.get(serviceability, NOT_COVERED)


@read.recalled("f_ser_i")
def accompanying_in_service(psi_0, psi_2, serviceability=IN_SERVICE):
    return psi_0 if serviceability == "characteristic" else psi_2


@read.restated("{name}", name="combination serviceability f_Q_all f_ser_all")
def default_combination(name):
    return {"combination": "6.10", "serviceability": "characteristic"}.get(name, NOT_COVERED)


@read.recalled("roof_load")
def imposed_load_on_a_roof():
    return "apart"
