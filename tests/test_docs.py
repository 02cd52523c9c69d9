"""The manual's commands and snippets run as written."""

import json
import re
import shlex
import shutil
from pathlib import Path

import pytest

from tests.support import ROOT

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").rglob("*.md"))]


def blocks(language):
    return [
        block
        for page in PAGES
        for block in re.findall(rf"```{language}\n(.*?)```", page.read_text(), re.DOTALL)
    ]


@pytest.fixture(autouse=True)
def in_a_copy_of_the_examples(tmp_path, monkeypatch):
    shutil.copytree(ROOT / "examples", tmp_path / "examples")
    monkeypatch.chdir(tmp_path)


@pytest.mark.parametrize(
    "line", [line for block in blocks("sh") for line in block.splitlines() if line.startswith("codecheck")]
)
def test_commands(cli, line):
    ran = cli(*shlex.split(line)[1:])
    assert ran.status != 2 and (ran.out or Path(line.split()[-1]).exists()), ran.err


@pytest.mark.parametrize("snippet", blocks("python"), ids=lambda _: "snippet")
def test_python(snippet, capsys):
    exec(snippet, {})
    assert capsys.readouterr().out


@pytest.mark.parametrize(
    "text", [block for block in blocks("yaml") if block.startswith("format")], ids=lambda _: "design"
)
def test_designs(cli, tmp_path, text):
    (tmp_path / "design.yaml").write_text(text)
    assert cli("check", "design.yaml").status == 0


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_lead_somewhere(page):
    targets = re.findall(r"\]\((?!https://)([^)#]+)", page.read_text())
    assert [target for target in targets if not (page.parent / target).exists()] == []


def test_the_overlay_in_the_manual_is_the_example_and_takes_effect(cli):
    assert {file.read_text() for file in Path("examples/office-rules").iterdir()} <= set(blocks("toml"))
    ran = cli("check", "examples/beam-column.yaml", "--annex", "examples/office-rules", "--json")
    (case,) = json.loads(ran.out)["elements"][0]["cases"]
    steps = {step["symbol"]: step["value"] for step in case["steps"]}
    (added,) = (check for check in case["checks"] if check["clause"] == "Office 2.1")
    assert (steps["gamma_M1"], added["utilisation"]) == (1.1, steps["lambda_z"] / 2.5)
