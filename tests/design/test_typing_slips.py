"""The slips of someone who knows spreadsheets, and no YAML, each get their remedy."""

import pytest

import codecheck
from tests.support import STARTERS

BEAM = (STARTERS["beam"]).read_text()


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("type: member", "type: column", "Did you mean member?"),
        ("length:", "span:", "span: unknown key. Did you mean length?"),
        ("kind: permanent", "kind: dead", "Did you mean permanent?"),
        ("9 kN/m", "3 kN/m2", "Multiply a floor load"),
        ("My project", "Clinic, block B", "holds a comma in quotes"),
        ("steel: S275", "steel:S275", "a colon, a space"),
        ("    steel:", "     steel:", "start in the same column"),
    ],
)
def test_a_beginners_slip_gets_its_remedy(cli, tmp_path, old, new, message):
    (tmp_path / "b.yaml").write_text(BEAM.replace(old, new))
    (line,) = cli("check", tmp_path / "b.yaml").err.splitlines()
    number = BEAM[: BEAM.index(old)].count("\n") + 1
    assert f"b.yaml:{number}:" in line and message in line


def test_a_weight_typed_as_negative_is_pointed_out(tmp_path):
    (tmp_path / "b.yaml").write_text(BEAM.replace("12 kN/m", "-12 kN/m"))
    with pytest.warns(UserWarning, match=r"actions\[1\].loads: these loads act upwards"):
        codecheck.load(tmp_path / "b.yaml")


@pytest.mark.parametrize(
    ("name", "steel", "case", "remedy"),
    [
        ("a.yaml", "S235", "{name: الثاني، M_y_Ed:90 kNm, V_z_Ed: 1 kN}", "has a force in it"),
        ("a.yaml", "S235", "{name: U، M_y_Ed: 90 kNm}", "use the Latin comma"),
        ("a.yaml", "St 37", "{name: U, M_y_Ed: 90 kNm}", "Fe 360"),
        ("a.yaml.txt", "S235", "{name: U, M_y_Ed: 90 kNm}", "Notepad"),
    ],
)
def test_slips_on_an_arabic_keyboard_get_their_remedy(cli, tmp_path, name, steel, case, remedy):
    member = f"{{id: B, type: member, section: IPE 200, steel: {steel}, length: 3 m, cases: [{case}]}}"
    (tmp_path / name).write_text(f"elements: [{member}]", "utf-8")
    ran = cli("check", tmp_path / name)
    assert ran.status == 2 and remedy in ran.err
