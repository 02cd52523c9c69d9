"""Reading YAML, TOML and JSON in any encoding, within limits."""

import pytest
from hypothesis import given
from hypothesis import strategies as st

import codecheck
from codecheck.inputs.syntax import Parsed, parse_json, parse_toml, parse_yaml
from tests.inputs.design_texts import TEXTS, TOML, YAML


@pytest.mark.parametrize("line_end", ["\n", "\r\n"])
@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "cp1256"])
@pytest.mark.parametrize("suffix", TEXTS)
def test_every_format_and_encoding_reads_alike(load, suffix, encoding, line_end):
    design = load(TEXTS[suffix].replace("\n", line_end), suffix, encoding)
    assert (design.project.title, design.project.number) == ("مستودع", "010")
    assert (design.elements[0].length, design.elements[0].cases[0].M_y_Ed) == (5700, 40e6)
    assert design == load(YAML)


@pytest.mark.parametrize("suffix", TEXTS)
def test_a_duplicate_key_is_refused(problems, suffix):
    lines = TEXTS[suffix].split("\n")
    index = next(index for index, line in enumerate(lines) if "steel" in line)
    (problem,) = problems("\n".join([*lines[: index + 1], *lines[index:]]), suffix)
    assert problem.line == index + 2 and "steel: is stated twice" in str(problem)


def test_toml_lines_inside_inline_tables_and_later_elements(problems):
    second = TOML[TOML.index("[[elements]]") : TOML.index("[[elements.cases]]")].replace("B1", "B2")
    cases = 'cases = [  # [2]\n  { name = "={", V_z_Ed = "1 kN" },\n  { name = "b", V_z_Ed = "1" },\n]\n'
    (problem,) = problems(TOML + second + cases, "toml")
    assert (problem.line, problem.key) == (21, "elements[2].cases[2].V_z_Ed")


BOMB = "a0: &a0 [x, x, x, x, x, x, x, x, x]\n" + "".join(
    f"a{n}: &a{n} [{', '.join([f'*a{n - 1}'] * 9)}]\n" for n in range(1, 12)
)
CHAIN = "a0: &a0 [x]\n" + "".join(f"a{n}: &a{n} [*a{n - 1}]\n" for n in range(1, 2000))


@pytest.mark.parametrize(
    ("text", "suffix", "message"),
    [
        (BOMB, "yaml", "limit of 500000 values"),
        (CHAIN, "yaml", "limit of 20 levels"),
        ("a: &a [*a]", "yaml", "not defined"),
        ("a: " + "[" * 100, "yaml", "limit of 20 levels"),
        ("a: " + "[" * 100_000, "yaml", "nest"),
        ("[" * 100_000, "json", "limit of 20 levels"),
        ('{"a":' * 100_000, "json", "limit of 20 levels"),
        ("a = " + "[" * 100_000, "toml", "limit of 20 levels"),
        ("a." * 100_000 + "a = 1", "toml", "limit of 20 levels"),
        ("[" + "a." * 100_000 + "a]", "toml", "limit of 20 levels"),
        ("a = " + "9" * 10_000, "toml", "not valid TOML"),
        ("#" * (5 * 2**20 + 1), "yaml", "limit of 5 MB"),
        ("", "yaml", "holds no design"),
        ("PK\x03\x04\x00" + "x" * 400, "json", "not a text file"),
        ("", "docx", "must end in .yaml"),
    ],
    ids=lambda value: value[:12].encode("unicode_escape").decode(),
)
def test_limits(problems, text, suffix, message):
    assert message in problems(text, suffix)[0].message


def test_a_guessed_encoding_is_pointed_out(load):
    with pytest.warns(UnicodeWarning, match="Windows-1256"):
        load(YAML, encoding="cp1256")


def test_yaml_anchors_and_merges_share_a_member(load):
    text = YAML.replace("- id: B1", "- &beam\n    id: B1") + "  - {<<: *beam, id: B2, length: 3 m}\n"
    assert [(member.id, member.length) for member in load(text).elements] == [("B1", 5700), ("B2", 3000)]


@pytest.mark.parametrize("parse", [parse_yaml, parse_toml, parse_json])
@given(
    st.lists(st.sampled_from([*"[]{},:=.\n\"'#&*-? a1\\", '"""', "<<: ", '"a"']), max_size=25).map("".join)
)
def test_any_text_parses_or_gets_a_message(parse, text):
    document = Parsed("file")
    try:
        parse(text, document)
    except codecheck.InputError as error:
        assert error.problems[0].line >= 1
    else:
        assert isinstance(document.data, dict | list | str | None)
