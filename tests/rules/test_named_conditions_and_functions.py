import pytest

from codecheck import RuleError
from codecheck.rules import Formula
from codecheck.rules.confirmation import identity
from tests.rules.building import laid, rule
from tests.support import Checked, overlay


def condition(name, holds, extra=""):
    return f'[[condition]]\nname = "{name}"\ntitle = "A condition"\nholds = "{holds}"\n{extra}\n'


def function(name, formula):
    return f'[[function]]\nname = "{name}"\ntitle = "A function"\nclause = "1"\nformula = "{formula}"\n'


NAMES = (
    condition("deep", "h > 300 mm and shape == 'I'")
    + condition("thick(t)", "t >= 40 mm or stated(taper)")
    + condition("heavy", "deep and thick(t_f)")
    + condition("is_a(word)", "shape == word")
    + condition("known(x)", "stated(x)")
    + function("share(part, whole)", "part / whole")
    + function("curve(lambda)", "1 / (1 + share(lambda, 2)**2)")
)


@pytest.mark.parametrize(
    ("written", "meant"),
    [
        ("deep and b > 0", "h > 300 mm and shape == 'I' and b > 0"),
        ("heavy", "h > 300 mm and shape == 'I' and (t_f >= 40 mm or stated(taper))"),
        ("not heavy", "h <= 300 mm or shape != 'I' or t_f < 40 mm and not stated(taper)"),
        ("thick(2 * t_w) or is_a('RHS')", "2 * t_w >= 40 mm or stated(taper) or shape == 'RHS'"),
        ("not known(A_net)", "not stated(A_net)"),
        ("share(h - b, h + b) > 0", "(h - b) / (h + b) > 0"),
        ("curve(h / b) > 0", "1 / (1 + (h / b / 2)**2) > 0"),
    ],
)
def test_a_name_means_its_text_typed_in(written, meant, tmp_path):
    when = (
        laid(tmp_path, NAMES + rule("gamma_M0", "1", f'clause = "1"\nwhen = "{written}"'))
        .rules_for("gamma_M0")[0]
        .when
    )
    assert (when.tree, when.text, when.written) == (Formula(meant).tree, meant, written)


def test_a_step_shows_a_function_written_out(tmp_path):
    text = function("margin(x)", "1 + x / 10") + rule("gamma_M0", "margin(h / b)")
    member = Checked(annex=overlay(tmp_path / "office", text), N_t_Ed="1 kN")
    assert member.steps["gamma_M0"]["formula"] == "1 + h / b / 10"
    assert member["gamma_M0"] == pytest.approx(1 + 330 / 160 / 10)


@pytest.mark.parametrize(("limit", "status"), [(400, "pass"), (300, "fail")])
def test_a_named_range_brings_its_reason(limit, status, tmp_path):
    text = condition("below(most)", "h <= most", 'reason = "Too deep."\notherwise = "fail"')
    text += rule("gamma_M0", "1", f'clause = "1"\nrequires = ["below({limit} mm)"]')
    member = Checked(annex=overlay(tmp_path / "office", text), N_t_Ed="1 kN")
    assert (member.status, member.element.get("reason")) == (
        status,
        "Too deep." if status == "fail" else None,
    )


def test_an_overlay_calls_a_shipped_function(tmp_path):
    found = laid(tmp_path, rule("Phi_T", "Phi(lambda_T, 0.76)")).rules_for("Phi_T")[0]
    assert found.formula.text == "0.5 * (1 + 0.76 * (lambda_T - 0.2) + lambda_T**2)"  # EN 1993-1-1 6.3.1.2(1)


def test_an_overlays_own_symbol_hides_a_shipped_name_only_from_itself(tmp_path):
    text = '[symbols]\ncombined_forces = { title = "Ours" }\n' + rule("combined_forces", "1.1")
    registry = laid(tmp_path, text + rule("gamma_M0", "combined_forces"))
    assert registry.rules_for("gamma_M0")[0].formula.names == ("combined_forces",)
    assert "M_y_Ed" in next(c for c in registry.checks if c.id == "effective_section").context[0].names


DOUBLING = "".join(function(f"f{n}(x)", f"f{n + 1}(x) + f{n + 1}(x)") for n in range(15)) + function(
    "f15(x)", "x"
)


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        (function("f(x)", "x + h") + rule("gamma_M0", "f(1)"), "dimensional mismatch"),
        (function("f(x)", "x") + rule("gamma_M0", "f(1, 2)"), "cannot take 2"),
        (function("f(x)", "f(x)") + rule("gamma_M0", "f(1)"), "defined by itself"),
        (DOUBLING + rule("gamma_M0", "f0(1)"), "nested too deeply"),
        (function("f(x)", "x > 1") + rule("gamma_M0", "f(1)"), "wrong kind"),
        (condition("c", "h") + rule("gamma_M0", "1", 'clause = "1"\nwhen = "c"'), "wrong kind"),
        (condition("c", "h >"), "not a well-formed"),
        (function("f(x, y)", "x"), "y is not used"),
        (function("min(x)", "x"), "write the name as"),
        (function("f(x, x)", "x"), "write the name as"),
        (condition("h", "b > 0"), "already declared"),
        (condition("c", "b > 0") * 2, "already declared"),
        (
            condition("c", "b > 0") + rule("gamma_M0", "1", 'clause = "1"\nrequires = ["c"]'),
            "with a `reason`",
        ),
        (rule("gamma_M0", "1", 'clause = "1"\nwhen = "not h"'), "not allowed"),
    ],
)
def test_a_faulty_name_is_refused(text, cause, tmp_path):
    with pytest.raises(RuleError, match=cause):
        laid(tmp_path, text)


def test_show_prints_a_rule_as_written_and_then_its_names(cli):
    out = cli("clauses", "show", "en1993-1-1-2005:chi_T").out
    assert "id: en1993-1-1-2005:chi_T\n" in out and "chi_T.waived" not in out
    assert "chi(lambda_T, Phi_T)" in out and "min(1 / (Phi + sqrt(Phi**2 - lambda**2)), 1.0)" in out


def test_a_rule_keeps_its_record_when_reworded_and_loses_it_when_changed(tmp_path):
    def digest(extra, formula="1.1"):
        return identity(
            laid(tmp_path, NAMES + rule("gamma_M0", formula, f'clause = "1"\n{extra}')).rules_for("gamma_M0")[
                0
            ]
        )

    plain = digest("when = \"h > 300 mm and shape == 'I' and b > 0\"")
    assert plain == digest('context = "b > 0"\nwhen = "deep"', "(1.1)")
    assert plain != digest('when = "deep or b > 0"')
    assert plain != digest('when = "deep and b > 0"', "1.2")
