"""The manual's commands and snippets run as written, and its links lead somewhere.

A page's blocks run in order, in a folder that has the examples. The words after a block's ``` say what it is:

    sh                 each line that starts with `codecheck` is run, and must not be refused
    text output        these words are printed, in this order, by the command or design before it
    yaml               a whole design must pass; a piece of one is left alone
    yaml job.yaml      a file, of any language, saved under that name for the commands that follow
    python             it is run, and must print something
"""

import json
import re
import shlex
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

from codecheck.elements import ELEMENT_TYPES
from tests.support import ROOT

DOCS = ROOT / "docs"
PAGES = [ROOT / "README.md", *sorted(DOCS.rglob("*.md"))]
BLOCK = re.compile(r"^```(\w+) ?(\S*)\n(.*?)^```", re.DOTALL | re.MULTILINE)
each_page = pytest.mark.parametrize("page", PAGES, ids=lambda page: page.relative_to(ROOT).as_posix())


def blocks(page):
    return BLOCK.findall(page.read_text("utf-8"))


def prose(page):
    return BLOCK.sub("", page.read_text("utf-8"))


def links(page):
    """Each one as written, the file that it leads to, and its anchor."""
    for link in re.findall(r"\]\((?!https://)([^)]+)\)", prose(page)):
        path, _, anchor = link.partition("#")
        yield link, (page.parent / path).resolve() if path else page, anchor


def anchors(page):
    """As GitHub makes them from the headings."""
    headings = re.findall(r"^#+ (.+)", prose(page), re.MULTILINE)
    return {re.sub(r"[^\w\- ]", "", heading.lower()).replace(" ", "-") for heading in headings}


@pytest.fixture
def in_a_copy_of_the_examples(tmp_path, monkeypatch):
    shutil.copytree(ROOT / "examples", tmp_path / "examples")
    monkeypatch.chdir(tmp_path)


@each_page
def test_the_examples_run_as_written(page, cli, capsys, in_a_copy_of_the_examples):
    printed = ""
    for language, name, text in blocks(page):
        if name == "output":
            words = iter(printed.split())
            assert all(word in words for word in text.split()), f"{text}\nis not in\n{printed}"
        elif name:
            Path(name).write_text(text, "utf-8")
        elif language == "sh":
            for line in re.findall(r"^codecheck (.*)", text, re.MULTILINE):
                ran = cli(*shlex.split(line))
                assert ran.status != 2 and (ran.out or Path(line.split()[-1]).exists()), ran.err
                printed = ran.out
        elif language == "yaml" and text.startswith("format"):
            Path("example.yaml").write_text(text, "utf-8")
            ran = cli("check", "example.yaml")
            assert ran.status == 0, ran.out + ran.err
            printed = ran.out
        elif language == "python":
            exec(text, {})
            printed = capsys.readouterr().out
            assert printed


@each_page
def test_links_and_anchors_lead_somewhere(page):
    broken = [
        link
        for link, file, anchor in links(page)
        if not file.exists() or (anchor and anchor not in anchors(file))
    ]
    assert broken == []


def test_the_contents_lead_to_every_page():
    listed = {file for page in DOCS.rglob("README.md") for _, file, _ in links(page)}
    assert set(PAGES) - listed == {DOCS / "README.md"}


@pytest.mark.parametrize("element_type", ELEMENT_TYPES)
def test_each_element_type_has_a_page_with_its_keys_and_an_example(element_type):
    text = (DOCS / "reference" / "elements" / f"{element_type}.md").read_text("utf-8")
    assert f"<!-- keys: {element_type} -->" in text and f"    type: {element_type}\n" in text


def test_the_sketches_are_those_that_the_tool_draws_and_all_are_shown(tmp_path):
    subprocess.run([sys.executable, ROOT / "tools" / "draw_sketches.py", tmp_path], check=True)
    stored = sorted((DOCS / "images").glob("*.svg"))
    assert {file.name: file.read_text("utf-8") for file in stored} == {
        file.name: file.read_text("utf-8") for file in tmp_path.iterdir()
    }
    assert set(stored) <= {file for page in PAGES for _, file, _ in links(page)}


def test_the_overlay_in_the_manual_is_the_example_and_takes_effect(cli, in_a_copy_of_the_examples):
    shown = {text for _, _, text in blocks(DOCS / "guides" / "office-rules.md")}
    assert {file.read_text() for file in Path("examples/office-rules").iterdir()} <= shown
    ran = cli("check", "examples/beam-column.yaml", "--annex", "examples/office-rules", "--json")
    (case,) = json.loads(ran.out)["elements"][0]["cases"]
    steps = {step["symbol"]: step["value"] for step in case["steps"]}
    (added,) = (check for check in case["checks"] if check["clause"] == "Office 2.1")
    assert (steps["gamma_M1"], added["utilisation"]) == (1.1, steps["lambda_z"] / 2.5)
