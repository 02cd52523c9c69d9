import pytest

from codecheck.rules.registry import shipped_registries
from codecheck.rules.style import problems_in, style_problems

LONG = " and ".join(["shape != 'I'"] * 7)


def faults(tmp_path, text):
    (file := tmp_path / "rules.toml").write_text(text)
    return {problem.id.removeprefix("lint.") for problem in problems_in(file)}


def test_the_shipped_files_are_fit_to_review():
    assert list(style_problems(shipped_registries())) == []


@pytest.mark.parametrize(
    ("text", "fault"),
    [
        (f'[[rule]]\nwhen = "{LONG}"', "long_condition"),
        (f'context = "{LONG}"\n[[rule]]', "long_condition"),
        (f'[[table]]\nrows = [["{LONG}", 1]]', "long_condition"),
        (f'[[check]]\nprovided = [{{ that = "{LONG}" }}]', "long_condition"),
        (f'[[condition]]\nholds = "{LONG}"', "long_condition"),
        ('[[rule]]\nfor = { k = ["0.85 * "] }', "long_filling"),
        ('[[rule]]\ngives = "{name}"', "gap_is_no_suffix"),
        ('[[rule]]\nformula = "{area} * f_y"', "gap_is_no_suffix"),
        ('[[rule]]\nclause = "Table B.{n}"', "gap_is_no_suffix"),
        ('[[check]]\ntitle = "{title}"', "gap_is_no_suffix"),
        ('[[adopt]]\nof = "EN 1993-1-1 6"', "by_clause"),
        ('[[rule]]\nreplaces = "Table 6.5"', "by_clause"),
    ],
)
def test_the_style_lint_refuses(text, fault, tmp_path):
    assert faults(tmp_path, text) == {fault}


def test_a_gap_may_be_a_suffix_or_a_word(tmp_path):
    text = """[[rule]]
gives = "N_b_{axis}_Rd"
variant = "{shape}"
for = { axis = ["y", "z"], shape = ["RHS", "double_angle"] }
when = "shape == '{shape}'"
formula = "chi_{axis} * A * f_y"
title = "Buckling about {axis}-{axis}"
"""
    assert faults(tmp_path, text) == set()
