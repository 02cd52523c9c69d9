import pytest

from codecheck import RuleError
from codecheck.rules.lint import undeclared
from tests.rules import pinned_ids
from tests.rules.building import laid, rule
from tests.support import Checked


def test_no_id_is_dropped():
    assert not pinned_ids.pinned() - pinned_ids.shipped()


def test_every_id_is_pinned():
    assert not pinned_ids.shipped() - pinned_ids.pinned(), "Run python -m tests.rules.pinned_ids"


def test_a_step_names_its_rule_under_any_code():
    for code in ("EN1993", "SY2020"):
        steps = Checked(code=code, N_c_Ed="10 kN").steps
        assert steps["N_b_z_Rd"]["rule"].startswith("en1993-1-1-2005:N_b_z_Rd.class_")
        assert steps["h"]["rule"] is None


TABLE = """[[table]]
gives = ["gamma_M0", "gamma_M1"]
variant = "depth"
clause = "1"
rows = [["h < 1 m", 1, 1], ["h >= 1 m", 2, 2, { name = "deep" }]]
"""


def test_an_id_is_the_pack_the_symbol_the_variant_and_the_row(tmp_path):
    registry = laid(tmp_path, TABLE + rule("gamma_M2", "1.3"))
    assert [found.ids[0] for name in ("gamma_M1", "gamma_M2") for found in registry.rules_for(name)] == [
        "office:gamma_M1.depth",
        "office:gamma_M1.depth/deep",
        "office:gamma_M2",
    ]


def test_one_entry_serves_a_list_of_symbols_or_types(tmp_path):
    text = '[[rule]]\ngives = ["gamma_M0", "gamma_M1"]\nclause = "1"\nformula = 1.2\n'
    text += '[[check]]\nid = "own"\nelement = ["member", "ply"]\ntitle = "T"\nclause = "1"\ndemand = 1\nresistance = 2\n'
    own = {entry.rule_id for entry in laid(tmp_path, text).entries if entry.clause == "Office 1"}
    assert own == {"office:gamma_M0", "office:gamma_M1", "office:member.own", "office:ply.own"}


@pytest.mark.parametrize(("variant", "notices"), [("", 1), ('variant = "deep"', 0)])
def test_rules_that_share_an_id_load_in_an_overlay_with_a_notice(variant, notices, tmp_path):
    text = rule("gamma_M0", "1", 'clause = "1"\nwhen = "h < 1 m"')
    text += rule("gamma_M0", "2", f'clause = "1"\nwhen = "h >= 1 m"\n{variant}')
    assert [problem.id for problem in undeclared(laid(tmp_path, text))].count("lint.id_twice") == notices


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        (TABLE.replace('"depth"', '"a/b"'), "cannot be part of an id"),
        (TABLE.replace("1, 1]", '1, 1, { name = "deep" }]'), "already declared"),
    ],
)
def test_a_faulty_id_is_refused(text, cause, tmp_path):
    with pytest.raises(RuleError, match=cause):
        laid(tmp_path, text)
