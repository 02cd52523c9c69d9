"""Combinations as data. The expected factors are recalled from EN 1990 (6.10) and BS 5950-1 Table 2."""

import pytest

import codecheck
from codecheck.elements.shared.combinations import Combiner, NamedAction
from codecheck.engine import Calculation, NoValue, Origin
from codecheck.rules.combinations import LimitState
from tests.support import overlay

WITHOUT_6_10 = """
clause = "Table 2"
basis = "standard"

[[withdraw]]
rules = ["en1990-2002:combination.6_10"]
reason = "The code has its own."
"""
BS_5950 = f"""{WITHOUT_6_10}
[symbols]
k_dead = {{ title = "Dead load" }}
k_held = {{ title = "Dead load that holds down" }}
k_alone = {{ title = "Imposed load or wind" }}
k_all = {{ title = "All three together" }}

[[rule]]
gives = "k_dead"
formula = 1.4

[[rule]]
gives = "k_held"
formula = 1

[[rule]]
gives = "k_all"
formula = 1.2

[[table]]
gives = "k_alone"
rows = [["action_kind == 'wind'", 1.4], ["action_kind != 'wind'", 1.6]]

[[combination]]
id = "imposed"
state = "ULS"
permanent = ["k_dead"]
leading = "k_alone"
accompanying = "k_alone"
takes = ["office", "snow"]

[[combination]]
id = "wind"
state = "ULS"
permanent = ["k_dead", "k_held"]
leading = "k_alone"
takes = ["wind"]
needs = [["wind"]]

[[combination]]
id = "all"
state = "ULS"
permanent = ["k_all"]
leading = "k_all"
accompanying = "k_all"
takes = ["office", "snow", "wind"]
needs = [["office", "snow"], ["wind"]]
"""


def factors(*kinds, state=LimitState.ULTIMATE, code="EN1993", annex="recommended", **keys):
    """With no member: as a structure would ask."""
    scope = Calculation(codecheck.load_registry(code, annex), {Origin.INPUT: keys})
    actions = [NamedAction(kind, scope.scope({Origin.INPUT: {"action_kind": kind}})) for kind in kinds]
    made = Combiner(scope, actions).combinations(state)
    return {tuple(round(factor, 6) for factor in each.factors) for each in made}


def test_expression_6_10():
    variable = [(0, 0), (1.5, 0), (0, 1.5), (1.5, 0.9), (1.05, 1.5)]
    assert factors("permanent", "office", "wind") == {(g, *q) for g in (1.35, 1) for q in variable}


def test_floors_lead_together_and_a_roof_stays_apart_from_snow():
    assert factors("office", "storage") == {(1.5, 1.5), (1.5, 0), (0, 1.5)}
    assert factors("roof", "snow") == {(1.5, 0), (0, 1.5)}


def test_accidents_come_one_at_a_time():
    made = factors("permanent", "accidental", "accidental", state=LimitState.ACCIDENTAL)
    assert made == {(1, 1, 0), (1, 0, 1)}


def test_permanent_actions_alone_need_no_simplified_factor():
    assert factors("permanent", combination="simplified") == {(1.35,), (1,)}
    assert factors("permanent", serviceability="simplified", state=LimitState.SERVICE) == {(1,)}


@pytest.mark.parametrize(
    ("given", "options", "made"),
    [
        ({"f_Q_all": 1.3}, {"combination": "simplified"}, (1.35, 1.3, 1.3)),
        (
            {"f_ser_1": 1, "f_ser_all": 0.8},
            {"serviceability": "simplified", "state": LimitState.SERVICE},
            (1, 0.8, 0.8),
        ),
        ({"f_G_xi": 1.2}, {"combination": "6.10ab", "code": "SY2020"}, (1.2, 1.5, 0.9)),
    ],
)
def test_an_overlay_enables_an_expression_by_giving_its_factors(tmp_path, given, options, made):
    rules = "".join(
        f'[[rule]]\ngives = "{name}"\nclause = "1"\nformula = {value}\n' for name, value in given.items()
    )
    assert made in factors("permanent", "office", "wind", annex=overlay(tmp_path / "own", rules), **options)


def test_how_the_roof_load_acts_is_said_even_where_a_factor_is_lacking():
    kinds = ("permanent", "roof", "snow")
    actions = [{"name": kind, "kind": kind, "N_t": "10 kN"} for kind in kinds]
    tie = {"id": "T", "type": "member", "section": "FL 100x10", "steel": "S275", "length": "1 m"}
    design = codecheck.Design(code="SY2020", elements=[tie | {"actions": actions, "combination": "6.10ab"}])
    (result,) = codecheck.check(design).to_dict()["elements"]
    assert result["status"] == "not_covered"
    assert any("acts together with snow" in note for note in result["assumptions"])


def test_another_codes_combinations_need_no_python(tmp_path):
    annex = overlay(tmp_path / "bs", BS_5950)
    expected = {(1.4, 1.6, 0), (1.4, 0, 0), (1.4, 0, 1.4), (1, 0, 1.4), (1.2, 1.2, 1.2)}
    assert factors("permanent", "office", "wind", annex=annex) == expected
    actions = [
        {"name": "G", "kind": "permanent", "N_t": "100 kN"},
        {"name": "Q", "kind": "office", "N_t": "50 kN"},
    ]
    tie = {"id": "T", "type": "member", "section": "FL 100x10", "steel": "S275", "length": "1 m"}
    result = codecheck.check(codecheck.Design(annex=annex, elements=[tie | {"actions": actions}])).to_dict()
    assert result["elements"][0]["governing"]["case"].endswith("1.4 G + 1.6 Q")
    assert result["elements"][0]["utilisation"] == pytest.approx((140 + 80) / 275)


@pytest.mark.parametrize(
    ("rules", "kinds"), [(BS_5950, ["permanent", "temperature"]), (WITHOUT_6_10, ["wind"])]
)
def test_an_action_that_no_expression_takes_is_not_covered(tmp_path, rules, kinds):
    with pytest.raises(NoValue) as stopped:
        factors(*kinds, annex=overlay(tmp_path / "bs", rules))
    assert stopped.value.stop.reason.id == "combinations.left_out" and kinds[-1] in str(stopped.value)


@pytest.mark.parametrize(
    ("kinds", "options", "reason"),
    [
        (["office"], {"combination": "simplified"}, "no simplified"),
        (["office"], {"serviceability": "simplified", "state": LimitState.SERVICE}, "no simplified"),
        (["permanent"], {"combination": "6.10ab", "code": "SY2020"}, "no expressions"),
        (["permanent"], {"combination": "6.10", "code": "AISC-LRFD"}, "its own two"),
        (
            ["office"],
            {"serviceability": "simplified", "state": LimitState.SERVICE, "code": "AISC-LRFD"},
            "no simplified",
        ),
        (["accidental"], {"state": LimitState.ACCIDENTAL, "code": "AISC-LRFD"}, "dead and live"),
    ],
)
def test_a_code_refuses_combinations_that_it_lacks(kinds, options, reason):
    with pytest.raises(NoValue, match=reason):
        factors(*kinds, **options)


@pytest.mark.parametrize(
    ("entry", "fault"),
    [
        ('permanent = ["f_y"]', "combinations.no_factor"),
        ('permanent = ["f_G_alone"]', "lint.not_given"),
        ('leading = "f_Q_1"\ntakes = ["gale"]', "combinations.no_variable_kind"),
        ('leading = "f_Q_1"\nwhen = "gamma_Q"', "lint.wrong_dimension"),
        ('accidental = "f_A"', "combinations.accidental_factor"),
        ("", "combinations.factors_or_reason"),
    ],
)
def test_a_faulty_combination_is_refused(tmp_path, entry, fault):
    rules = f'clause = "1"\n[[combination]]\nid = "own"\nstate = "ULS"\n{entry}'
    with pytest.raises(codecheck.RuleError) as refused:
        codecheck.load_registry(annex=overlay(tmp_path / "office", rules))
    assert [problem.id for problem in refused.value.problems] == [fault]
