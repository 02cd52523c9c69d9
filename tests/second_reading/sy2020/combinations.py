"""SY2020 Table 5-1, 5-3-3-1 and 5-3-4."""

from tests.second_reading import NOT_COVERED, Reader

TABLE_5_1 = {
    "domestic": (0.7, 0.5, 0.3),
    "office": (0.7, 0.5, 0.3),
    "shopping": (0.7, 0.7, 0.6),
    "congregation": (0.7, 0.7, 0.6),
    "storage": (1.0, 0.9, 0.8),
    "cars": (0.7, 0.7, 0.6),
    "lorries": (0.7, 0.5, 0.3),
    "roof": (0.7, 0.2, 0),
    "snow_high": (0.7, 0.5, 0.2),
    "snow": (0.5, 0.2, 0),
    "wind": (0.6, 0.2, 0),
    "temperature": (0.6, 0.5, 0),
}

read = Reader("SY2020", ranges={"action_kind": list(TABLE_5_1)})


@read.text("psi_{i}", i="0 1 2")
def representative_value(i, action_kind):
    return TABLE_5_1[action_kind][int(i)]


@read.text("f_ser_1")
def leading_in_service(serviceability, psi_1, psi_2):
    return {"frequent": psi_1, "quasi_permanent": psi_2}.get(serviceability, 1)


@read.text("f_ser_all")
def all_in_service():
    return 0.9


@read.text("f_Q_all")
def all_at_ultimate(gamma_Q):
    return 0.9 * gamma_Q


@read.text("f_G_xi")
def no_reduced_permanent_action():
    return NOT_COVERED


@read.text("roof_load")
def imposed_load_on_a_roof():
    return "together"
