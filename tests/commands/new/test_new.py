"""Design files to start from."""

import json


def test_the_starter_passes_and_is_never_overwritten(cli, tmp_path):
    assert cli("new", "member", "-o", tmp_path / "beam.yaml").status == 0
    assert cli("check", tmp_path / "beam.yaml").status == 0
    assert "already exists" in cli("new", "member", "-o", tmp_path / "beam.yaml").err


def test_several_starters_make_one_design(cli, tmp_path):
    assert (
        cli("new", "beam", "member", "column", "brace", "Fin plate", "-o", tmp_path / "job.yaml").status == 0
    )
    ran = cli("check", tmp_path / "job.yaml", "--json", "--detail", "summary")
    assert ran.status == 0 and [element["id"] for element in json.loads(ran.out)["elements"]] == [
        "B1",
        "B1-2",
        "C1",
        "BR1",
        "F1",
    ]
    assert "column_base, end_plate_joint" in cli("new").err
    assert "Did you mean column_base?" in cli("new", "base").err
    assert "different codes" in cli("new", "beam", "hall").err
    assert "codecheck audit" in cli("check", "model.xlsx").err
