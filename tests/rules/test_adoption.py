import pytest

from codecheck import RuleError, load_registry
from codecheck.rules import Registry
from codecheck.rules.codes import known_codes
from codecheck.rules.lint import lint
from tests.rules.building import laid, rule
from tests.support import overlay

EN = "en1993-1-1-2005"


def entry(action, picking):
    reason = "" if action == "adopt" else 'reason = "Ours."'
    return f'[[{action}]]\nclause = "9"\n{picking}\n{reason}\n'


def cited(registry, symbol):
    return [(found.clause, found.reference.equation) for found in registry.rules_for(symbol)]


def test_an_id_takes_its_rule_and_no_other(tmp_path):
    picking = f'from = "{EN}"\nrules = ["chi_T"]\nequations = {{ "6.49" = "1-2" }}'
    assert set(cited(laid(tmp_path, entry("adopt", picking)), "chi_T")) == {
        ("Office 9", "1-2"),
        ("EN 1993-1-1 6.3.1.2(4)", None),
    }


def test_a_row_that_is_named_goes_apart_from_its_table(tmp_path):
    table = f"{EN}:curve_y.I_and_hollow"
    text = entry("adopt", f'rules = ["{table}"]') + entry("withdraw", f'rules = ["{table}/cold"]')
    before, after = (
        [r for r in one.rules_for("curve_y") if r.rule_id == table]
        for one in (load_registry(), laid(tmp_path, text))
    )
    assert [(r.row, "Office 9") for r in before if r.row_name != "cold"] == [(r.row, r.clause) for r in after]


def test_a_borrowed_rule_keeps_its_clause_and_gains_the_reason(tmp_path):
    found = laid(tmp_path, entry("borrow", f'rules = ["{EN}:lambda_1"]')).rules_for("lambda_1")[0]
    assert (found.clause, found.reference.citation.en) == ("EN 1993-1-1 6.3.1.3(1)", "Ours.")


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        (entry("adopt", f'rules = ["{EN}:chi_T.wavied"]'), f"Did you mean {EN}:chi_T.waived"),
        (entry("adopt", f'rules = ["{EN}:chi_T"]') * 2, "twice"),
        (entry("adopt", "rules = []"), "rules"),
        (entry("adopt", 'of = "EN 1993-1-1 99"'), "nothing is left to adopt"),
        (rule("chi_T", "1", f'clause = "1"\nreplaces = "{EN}:chi_y"'), "no rule beneath"),
    ],
)
def test_naming_no_rule_or_one_twice_is_refused(text, cause, tmp_path):
    with pytest.raises(RuleError, match=cause):
        laid(tmp_path, text)


@pytest.mark.parametrize("replaces", [f"{EN}:chi_T.waived", "6.3.1.2(4)"])
def test_a_rule_replaces_one_by_its_id_or_its_clause(replaces, tmp_path):
    text = rule("chi_T", "1", f'clause = "1"\nwhen = "h < 0"\nreplaces = "{replaces}"')
    assert {found.rule_id for found in laid(tmp_path, text).rules_for("chi_T")} == {
        f"{EN}:chi_T",
        "office:chi_T",
    }


def test_an_older_overlay_picks_rules_by_clause_symbol_and_condition(tmp_path):
    text = entry("adopt", 'of = "EN 1993-1-1 6.3.1"') + entry(
        "borrow", 'of = "EN 1993-1-1 6.3"\nonly = "lambda_1"'
    )
    text += entry(
        "withdraw", 'of = "EN 1993-1-1 6.3"\nwhere = "lambda_T <= 0.2"'
    )  # now inside a named condition
    registry = laid(tmp_path, text)
    assert cited(registry, "chi_T") == [("Office 9", None)]
    assert registry.rules_for("lambda_1")[0].reference.citation.en == "Ours."
    assert cited(registry, "chi_LT") == cited(load_registry(), "chi_LT")


def test_a_new_eurocode_rule_under_an_adopted_clause_is_not_syrian_unasked(tmp_path):
    added = tmp_path / "added"
    overlay(
        added,
        rule("chi_T", "1", 'clause = "6.3.1.2(1)"\nbasis = "standard"\nvariant = "new"\nwhen = "h < 0"'),
    )
    (added / "pack.toml").write_text(f'format = 1\nid = "{EN}"\nname = "EN 1993-1-1"\ntitle = "More"\n')
    syrian = known_codes()["SY2020"]
    problems = lint(Registry(syrian.model_copy(update={"packs": (*syrian.packs, str(added))})))
    assert [(problem.id, problem.key) for problem in problems] == [("lint.not_adopted", f"{EN}:chi_T.new")]


def test_a_new_row_of_an_adopted_table_is_not_syrian_unasked(tmp_path):
    added = tmp_path / "added"
    table = (
        '[[table]]\ngives = "curve_LT"\nvariant = "rolled"\nclause = "Table 6.5"\nrows = [["h < 0", "a"]]\n'
    )
    overlay(added, table)
    (added / "pack.toml").write_text(f'format = 1\nid = "{EN}"\nname = "EN 1993-1-1"\ntitle = "More"\n')
    syrian = known_codes()["SY2020"]
    problems = lint(Registry(syrian.model_copy(update={"packs": (*syrian.packs, str(added))})))
    assert [(problem.id, problem.key) for problem in problems] == [
        ("lint.other_rows", f"{EN}:curve_LT.rolled")
    ]
