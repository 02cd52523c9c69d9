"""With --lang ar, what is said beside the report is in Arabic too."""

import re

import pytest

from tests.support import ROOT, STARTERS

BEAM = ROOT / "examples" / "beam.yaml"
JOINTS = ROOT / "examples" / "simple-joints.yaml"
ENGLISH = re.compile(r"\b(?:the|is|has|not|no|and|or|Did|Note|Wrote)\b")


def said(cli, *arguments):
    """Without the marks of direction."""
    return re.sub("[\u200e\u200f]", "", cli(*arguments, "--lang", "AR").err)


@pytest.mark.parametrize(
    ("design", "arguments", "name"),
    [
        (BEAM, "solve --for lenght", "length"),
        (BEAM, "solve --for steel", "steel"),
        (BEAM, "solve --for length --check tension", "tension"),
        (JOINTS, "solve --for t", "--element"),
        (JOINTS, "solve --for steel --element F1", "plate.steel"),
        (BEAM, "size --family HEBB", "HEB"),
        (BEAM, "size --top 0", "top"),
        (BEAM, "sweep --vary length=3m:8m", "3m:8m:11"),
        (BEAM, "sweep --vary h=1m --vary h=2m", "'h'"),
        (BEAM, "curve", "B1"),
        (BEAM, "verify", "beam.yaml"),
        (BEAM, "verify --case ULS", "--hand"),
        (BEAM, "compare --codes EN1993", "EN1993,SY2020"),
        ("beam-sx01", "validate", "beam-sx001"),
    ],
)
def test_an_error(cli, design, arguments, name):
    text = said(cli, *arguments.split(), design)
    assert name in text and re.search("[\u0600-\u06ff]", text) and not ENGLISH.search(text)


def test_a_fault_in_a_hand_calculation_keeps_its_place(cli, tmp_path):
    (tmp_path / "h.csv").write_text("chi_z;0.46\nχz;0.46\n", "utf-8")
    text = said(cli, "verify", ROOT / "examples" / "hand-check.yaml", "--hand", tmp_path / "h.csv")
    assert "h.csv:2: χz: هو الرمز chi_z" in text


def test_a_note_and_the_name_of_a_written_file(cli, tmp_path):
    (tmp_path / "b.yaml").write_text(STARTERS["beam"].read_text().replace("12 kN/m", "-12 kN/m"))
    note, wrote = said(cli, "check", tmp_path / "b.yaml", "-o", tmp_path / "b.json").splitlines()
    assert note.startswith("ملاحظة: ") and "actions[1].loads" in note
    assert wrote == f"كُتب الملف {tmp_path / 'b.json'}"


def test_the_next_run_is_in_english_again(cli):
    said(cli, "curve", BEAM)
    assert "is not an element type" in cli("new", "membre").err
