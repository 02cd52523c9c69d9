"""Naming and changing an element's inputs, for solve, size and sweep."""

import pytest
from pytest import approx

import codecheck
from codecheck.elements import ELEMENT_TYPES
from tests.support import ROOT, STARTERS, design_of

BEAM = ROOT / "examples" / "beam.yaml"


def test_a_given_value_of_the_old_section_cannot_size_a_new_one():
    design = design_of(M_y_Ed="50 kNm", given={"M_cr": "900 kNm", "C_1": 1.1})
    for ask in (lambda: codecheck.size(design), lambda: codecheck.solve(design, "t_f")):
        with pytest.raises(codecheck.InputError, match=r"present section: M_cr\."):
            ask()
    assert "M_cr" in codecheck.solve(design, "length").to_dict()["solve"]["held_fixed"]


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        ("solve --for lenght", "Did you mean length"),
        ("solve --for steel", "cannot be solved for"),
        ("solve --for d", "not an input of B1"),
        ("solve --for psi_y", "keep one of"),
        ("solve --for length --check shear", "Did you mean shear_"),
        ("solve --for length --check tension", "does not apply"),
        ("solve --for length --element B2", "There are: B1"),
        ("size --family HEBB", "Did you mean HEB?"),
        ("sweep --vary length", "needs values"),
        ("sweep --vary length=3:8:4", "has no unit"),
        ("sweep --vary length=3m:8m", "is no range"),
        ("sweep --vary length=1m:8m:200 --vary h=1m:2m:200", "limit is 10000"),
        ("sweep --vary length=3m,4m --result Mbrdd", "Did you mean M_b_Rd"),
        ("sweep --vary N_c_Ed --tornado 10", "no number other than zero"),
        ("sweep --vary h --tornado 100", "less than 100"),
    ],
)
def test_a_wrong_question_gets_a_message(cli, arguments, message):
    ran = cli(*arguments.split(), BEAM)
    assert ran.status == 2 and message in ran.err


def loaded():
    loads = [{"w": "10 kN/m"}, {"P": "20 kN", "at": "2.5 m"}]
    action = {"name": "G", "kind": "permanent", "N_t": "100 kN", "loads": loads}
    beam = {
        "id": "B",
        "type": "member",
        "section": "IPE 330",
        "steel": "S235",
        "length": "5 m",
        "actions": [action],
    }
    return codecheck.Design(elements=[{**beam, "supports": "simple", "lateral_restraint": "continuous"}])


def swept(design, grid, *results):
    points = codecheck.sweep(design, grid, results=results).to_dict()["sweep"]["points"]
    return [list(point["results"].values()) for point in points]


def test_a_load_factor_scales_the_loads_and_forces_of_actions():
    moment = 1.35 * (10 * 5**2 / 8 + 20 * 5 / 4) * 1e6
    once, half = swept(loaded(), {"load_factor": [1, 0.5]}, "M_y_Ed", "N_t_Ed")
    assert (once, half) == (approx([moment, 135e3]), approx([moment / 2, 67.5e3]))


def test_a_key_within_any_element_is_reached_by_its_path():
    assert swept(loaded(), {"loads.1.w": "4kN/m"}, "M_y_Ed") == [approx([1.35 * (4 * 5**2 / 8 + 25) * 1e6])]


def test_no_path_goes_round_the_guard_on_a_sections_given_values():
    section = {"shape": "welded_I", "h": "350 mm", "b": "300 mm", "t_w": "10 mm", "t_f": "20 mm"}
    design = design_of(section=section, M_y_Ed="50 kNm", given={"M_cr": "900 kNm"})
    for name in ("t_f", "section.t_f"):
        with pytest.raises(codecheck.InputError):
            codecheck.sweep(design, {name: "10mm"})


def test_a_stated_movement_is_said_to_be_held_and_no_storey_is_sized():
    storey = codecheck.load(STARTERS["storey"])
    assert "delta_H_Ed" in codecheck.sweep(storey, {"height": "3m"}).to_dict()["sweep"]["held_fixed"]
    with pytest.raises(codecheck.InputError, match="not checked for resistance"):
        codecheck.size(codecheck.load(STARTERS["hinge_segment"]))


@pytest.mark.parametrize("element_type", ELEMENT_TYPES)
def test_every_type_can_be_varied(element_type):
    design = codecheck.load(STARTERS[element_type])
    checked = codecheck.check(design).to_dict()["elements"][0]
    as_stated = swept(design, {"load_factor": [1]})
    assert as_stated == [[approx(checked["utilisation"])]]
