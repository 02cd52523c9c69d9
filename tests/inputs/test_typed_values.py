"""A design keeps its values as they were typed, and means the same however that was."""

import copy
import json
import pickle

import pint
import pytest
import yaml

import codecheck
from codecheck.commands.shared.varied_element import VariedElement
from tests.support import STARTERS

CASE = {"name": "ULS", "M_y_Ed": ["9 t.m", "-20 kNm"], "V_z_Ed": "٢٥ kN"}
ACTION = {"name": "G", "kind": "permanent", "loads": [{"w": "1,5 t/m"}]}
BEAM = {
    **{"id": "B1", "type": "member", "section": "ipe330", "steel": "S355J2", "length": "5 m"},
    **{"supports": "simple", "restraints": "2 m; 350 cm", "a_st": "12,5 mm", "K_leg": "50 %"},
    **{"cases": [CASE], "actions": [ACTION], "deflection_limit": "L/360"},
}
HALL = {"id": "H", "type": "hall", "truss_angle": "45 deg"}
DETAIL = {
    **{"id": "F", "type": "fatigue", "steel": {"f_y": "2400 kg/cm2"}, "t": "1 cm", "category": "71"},
    **{"access": "easy", "consequence": "fail_safe"},
    "cases": [{"name": "life", "histories": [{"sigma": ["0 MPa", "500 kg/cm2"], "repeats": "2 x 10^6"}]}],
}


def design_of(*elements):
    return codecheck.Design(code="SY2020", elements=copy.deepcopy(list(elements)))


def stated(model, **options):
    return model.dump_as_typed(exclude_unset=True, **options)


@pytest.mark.parametrize("element", [BEAM, HALL, DETAIL], ids=lambda element: element["type"])
def test_a_dump_as_typed_gives_the_users_own_text_and_loads_again(element):
    design = design_of(element)
    assert stated(design)["elements"] == stated(design, mode="json")["elements"] == [element]
    assert (
        codecheck.Design(**design.dump_as_typed())
        == codecheck.Design(**design.model_dump())
        == codecheck.Design(**json.loads(design.model_dump_json()))
        == design
    )


@pytest.mark.parametrize("name", STARTERS)
def test_every_starter_keeps_each_quantity_as_its_file_has_it(name):
    def texts(data):
        entries = data.values() if isinstance(data, dict) else data if isinstance(data, list) else None
        return {data} if entries is None else set().union(*map(texts, entries))

    typed = texts(yaml.load(STARTERS[name].read_text("utf-8"), yaml.BaseLoader)["elements"])
    quantities = {text for text in typed if text[0] in "-0123456789"}
    assert quantities and quantities <= texts(codecheck.load(STARTERS[name]).dump_as_typed())


def test_a_plain_dump_is_in_newtons_and_millimetres():
    """As in the first release, whose programs read the number before the unit."""
    design = design_of(BEAM)
    for dump in (design.model_dump(), json.loads(design.model_dump_json())):
        (beam,) = dump["elements"]
        assert (beam["length"], beam["a_st"], beam["K_leg"]) == ("5000.0 mm", "12.5 mm", "0.5")
        assert beam["restraints"] == ["2000.0 mm", "3500.0 mm"]
        assert (beam["cases"][0]["V_z_Ed"], beam["cases"][0]["M_y_Ed"][1]) == (
            "25000.0 N",
            "-20000000.0 N*mm",
        )


def test_attributes_are_plain_floats_in_newtons_and_millimetres():
    beam = design_of(BEAM).elements[0]
    assert (beam.length, beam.a_st, beam.deflection_limit, beam.restraints) == (5000, 12.5, 360, [2000, 3500])
    assert {type(value) for value in (beam.length, *beam.restraints, *beam.cases[0].M_y_Ed)} == {float}


def test_designs_that_differ_only_in_their_typing_are_equal_and_have_one_digest():
    plain = {"id": "B1", "type": "member", "section": "IPE 330", "steel": "S235", "length": "5 m"}
    first = design_of(plain | {"cases": [{"name": "ULS", "M_y_Ed": "40 kNm"}]})
    second = design_of(
        plain | {"section": "ipe330", "length": "500 cm", "cases": [{"name": "ULS", "M_y_Ed": "4e7 Nmm"}]}
    )
    longer = design_of(plain | {"length": "6 m", "cases": [{"name": "ULS", "M_y_Ed": "40 kNm"}]})
    assert first == second != longer and first.dump_as_typed() != second.dump_as_typed()
    assert first.model_dump() == second.model_dump()
    digests = [codecheck.check(design).to_dict()["digest"]["input"] for design in (first, second, longer)]
    assert digests[0] == digests[1] != digests[2]


@pytest.mark.parametrize(
    "twin", [copy.copy, copy.deepcopy, lambda design: pickle.loads(pickle.dumps(design))]
)
def test_a_copy_or_a_pickle_keeps_the_text(twin):
    design = design_of(BEAM, HALL, DETAIL)
    assert twin(design) == design and stated(twin(design)) == stated(design)


def test_a_changed_value_never_shows_the_text_of_the_old_one():
    beam = design_of(BEAM).elements[0]
    longer = stated(beam.model_copy(update={"length": 6000.0}))
    assert (longer["length"], longer["a_st"]) == ("6000.0 mm", "12,5 mm")
    beam.restraints.append(4000.0)
    assert stated(beam)["restraints"] == ["2000.0 mm", "3500.0 mm", "4000.0 mm"]


def test_changing_the_input_or_a_dump_leaves_the_design_as_it_was():
    case = copy.deepcopy(CASE)
    model = codecheck.MemberCase(**case)
    case["M_y_Ed"].reverse()
    stated(model)["M_y_Ed"].clear()
    assert stated(model) == CASE


def test_a_pint_quantity_is_dumped_in_base_units():
    assert (
        stated(design_of(BEAM | {"length": 5 * pint.UnitRegistry().m}).elements[0])["length"] == "5000.0 mm"
    )


def test_a_study_keeps_the_text_of_what_it_does_not_change():
    study = VariedElement(design_of(BEAM), None, "ULS")
    doubled = study.changed({study.variable("load_factor"): 2.0})
    assert doubled.cases[0].M_y_Ed == pytest.approx((2 * 9 * 9.80665e6, -40e6))
    assert (doubled.cases[0].V_z_Ed, stated(doubled)["length"]) == (50e3, "5 m")
