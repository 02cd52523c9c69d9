import pytest

import codecheck
from codecheck import load_registry
from codecheck.design.checking import run_element
from codecheck.resources import CLAUSES
from codecheck.rules import Registry
from codecheck.rules.codes import Code
from codecheck.rules.lint import lint
from codecheck.rules.registry import shipped_registries
from tests.support import design_of, overlay

TIES = """clause = "4.6"
basis = "standard"

[symbols]
P_t = { title = "Tension capacity", unit = "kN" }

[[element]]
id = "member"
forces = ["N_c_Ed", "N_t_Ed", "V_y_Ed", "V_z_Ed", "M_y_Ed", "M_z_Ed", "T_Ed", "F_z_Ed"]

[[rule]]
gives = "P_t"
formula = "A * f_y"

[[check]]
id = "tension"
element = "member"
title = "Tension"
when = "N_t_Ed > 0"
demand = "N_t_Ed"
resistance = "P_t"
"""
ASKED = ["stagger"]
THE_REST = (
    f'[[rule]]\ngives = {ASKED}\nnot_covered = "Not yet."\n[[rule]]\ngives = "f_y"\nformula = "275 MPa"\n'
)


def new_code(tmp_path, text, types=("member",)):
    packs = ("symbols", "mechanics", "choices/3-loads.toml", "choices/1-member-defaults.toml")
    own = overlay(tmp_path / "new", text)
    return Registry(
        Code(name="NEW", title="New", packs=packs, own=own, types=types, other_types={"reason": "Ties only."})
    )


def test_the_lint_lists_what_a_new_code_must_give(tmp_path):
    said = {
        (problem.id, problem.key): problem.message
        for problem in lint(new_code(tmp_path, TIES, ("member", "pin")))
    }
    assert said.keys() == {
        ("lint.type_asks", "member"),
        ("lint.not_given", "P_t"),
        ("lint.type_not_described", "pin"),
    }
    assert (
        ", ".join(ASKED) in said["lint.type_asks", "member"] and "needs f_y" in said["lint.not_given", "P_t"]
    )


@pytest.mark.parametrize(("more", "status"), [({}, "pass"), ({"M_y_Ed": "1 kNm"}, "not_covered")])
def test_a_new_code_checks_a_member_with_no_python_and_no_eurocode(more, status, tmp_path):
    registry = new_code(tmp_path, TIES + THE_REST)
    assert lint(registry) == []
    assert not any(entry.reference.place.document.startswith("EN 199") for entry in registry.entries)
    design = design_of(section="FL 100x10", N_t_Ed="110 kN", **more)
    result = run_element(design.elements[0], design, registry).result()
    assert result.status == status
    assert result.cases[0].outcomes[0].utilisation == pytest.approx(110e3 / (100 * 10 * 275))


def test_a_new_code_combines_actions_with_no_value_of_combination(tmp_path):
    expression = '[[combination]]\nid = "own"\nstate = "ULS"\npermanent = ["f_G_sup"]\nleading = "f_Q_1"\n'
    factors = '[[rule]]\ngives = "f_G_sup"\nformula = 1.4\n[[rule]]\ngives = "f_Q_1"\nformula = 1.6\n'
    registry = new_code(tmp_path, TIES + THE_REST + expression + factors)
    assert lint(registry) == []
    actions = [
        {"name": "G", "kind": "permanent", "N_t": "100 kN"},
        {"name": "Q", "kind": "office", "N_t": "50 kN"},
    ]
    tie = {"id": "T", "type": "member", "section": "FL 100x10", "steel": "S275", "length": "1 m"}
    design = codecheck.Design(elements=[tie | {"actions": actions}])
    result = run_element(design.elements[0], design, registry).result()
    assert result.utilisation == pytest.approx((140 + 80) / 275)
    assert all(steps for schedule in result.schedules for _, steps in schedule.rows)


def test_a_type_that_a_code_does_not_list_is_not_covered(tmp_path):
    pin = new_code(tmp_path, TIES + THE_REST).elements["pin"]
    assert (pin.title.en, pin.not_covered.en, str(pin.reference)) == ("Pin", "Ties only.", "NEW")


def test_a_code_reads_only_the_file_of_a_pack_that_it_names():
    files = {entry.file for entry in load_registry("AISC-LRFD").entries if "en1993" in entry.file}
    assert files == {str(CLAUSES / "en1993-1-1-2005" / "6.2.2.2-paths-through-holes.toml")}


def test_every_type_of_the_program_is_known_to_every_code():
    for registry in shipped_registries():
        assert (
            set(registry.packs[-1].types) == set(codecheck.elements.ELEMENT_TYPES) <= set(registry.elements)
        )
