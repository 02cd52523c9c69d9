"""Every message that the source asks for exists in both languages, and none is left over."""

import ast
import re
from string import Formatter

import pytest

from codecheck.resources import ELEMENTS, MESSAGES
from codecheck.words import LANGUAGES, wordings
from tests.support import ROOT

AREAS = [
    *(path.stem for path in MESSAGES.glob("*.toml")),
    *(path.parent.name for path in ELEMENTS.glob("*/messages.toml")),
]
NODES = [
    node
    for path in (ROOT / "codecheck").rglob("*.py")
    for node in ast.walk(ast.parse(path.read_text("utf-8")))
]
CALLS = [node for node in NODES if isinstance(node, ast.Call) and ast.unparse(node.func) == "message"]


def gaps(text):
    return {name for _, name, _, _ in Formatter().parse(text) if name}


@pytest.mark.parametrize("area", sorted(AREAS))
def test_both_languages_have_the_same_gaps(area):
    for name, texts in wordings(area).items():
        assert set(texts) == set(LANGUAGES), name
        assert gaps(texts["en"]) == gaps(texts["ar"]), name


def test_each_call_fills_the_gaps_of_its_message():
    plain = [call for call in CALLS if isinstance(call.args[0], ast.Constant)]
    assert plain
    for call in plain:
        area, _, name = call.args[0].value.partition(".")
        given = {keyword.arg for keyword in call.keywords}
        assert None in given or gaps(wordings(area)[name]["en"]) == given, call.args[0].value


def test_no_message_is_left_over():
    written = {node.value for node in NODES if isinstance(node, ast.Constant)}
    built = [
        "".join(
            re.escape(part.value) if isinstance(part, ast.Constant) else ".+" for part in call.args[0].values
        )
        for call in CALLS
        if isinstance(call.args[0], ast.JoinedStr)
    ]
    unused = {f"{area}.{name}" for area in AREAS for name in wordings(area)} - written
    assert not {name for name in unused if not any(re.fullmatch(pattern, name) for pattern in built)}
