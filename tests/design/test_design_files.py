import json
import re

import jsonschema
import pint
import pytest
import yaml
from hypothesis import given
from hypothesis import strategies as st

import codecheck
from codecheck.inputs.syntax import Parsed, parse_json, parse_toml, parse_yaml
from tests.support import EXAMPLE, Checked

YAML = """\
format: 1
project: {title: مستودع, number: 010}
elements:
  - id: B1
    type: member
    section: IPE 330
    steel: S235
    length: 5.7 m
    cases:
      - name: ULS
        M_y_Ed: 40 kNm
        psi_y: 0.5
"""
TOML = """\
format = 1
project = { title = "مستودع", number = "010" }
[[elements]]
id = "B1"
type = "member"
section = "IPE 330"
steel = "S235"
length = "5.7 m"
[[elements.cases]]
name = "ULS"
M_y_Ed = "40 kNm"
psi_y = 0.5
"""
JSON = json.dumps(yaml.load(YAML, yaml.BaseLoader), ensure_ascii=False, indent="\t")
TEXTS = {"yaml": YAML, "toml": TOML, "json": JSON}


@pytest.fixture
def load(tmp_path):
    def write_and_load(text, suffix="yaml", encoding="utf-8"):
        file = tmp_path / f"design.{suffix}"
        file.write_bytes(text.encode(encoding))
        return codecheck.load(file)

    return write_and_load


@pytest.fixture
def problems(load):
    def found(text, suffix="yaml"):
        with pytest.raises(codecheck.InputError) as raised:
            load(text, suffix)
        return raised.value.problems

    return found


@pytest.mark.parametrize("line_end", ["\n", "\r\n"])
@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "cp1256"])
@pytest.mark.parametrize("suffix", TEXTS)
def test_every_format_and_encoding_reads_alike(load, suffix, encoding, line_end):
    design = load(TEXTS[suffix].replace("\n", line_end), suffix, encoding)
    assert (design.project.title, design.project.number) == ("مستودع", "010")
    assert (design.elements[0].length, design.elements[0].cases[0].M_y_Ed) == (5700, 40e6)
    assert design == load(YAML)


@pytest.mark.parametrize("suffix", TEXTS)
def test_all_errors_come_at_once_with_file_line_key_and_suggestion(problems, suffix):
    slips = {"IPE 330": "IPE 335", "5.7 m": "5,700 m", "M_y_Ed": "My_Ed", "0.5": "1.5"}
    text = re.sub("|".join(slips), lambda found: slips[found[0]], TEXTS[suffix])
    lines = {slip: text[: text.index(slip)].count("\n") + 1 for slip in slips.values()}
    found = {(problem.line, problem.key): problem for problem in reversed(problems(text, suffix))}
    assert "IPE 330" in found[lines["IPE 335"], "elements[1].section"].message
    assert "5700 or 5.700" in found[lines["5,700 m"], "elements[1].length"].message
    assert "Did you mean M_y_Ed" in found[lines["My_Ed"], "elements[1].cases[1].My_Ed"].message
    assert "from -1 to 1" in found[lines["1.5"], "elements[1].cases[1].psi_y"].message
    assert all(problem.file.endswith(f"design.{suffix}") for problem in found.values())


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


WELDED = "{shape: welded_I, h: 300 mm, b: 150 mm, t_w: %s mm, t_f: %s mm, a_weld: %s mm}"


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("5.7 m", "5.7", "length: '5.7' has no unit"),
        ("5.7 m", "5.7 kN", "is a force. Expected a length"),
        ("5.7 m", "0 m", "greater than zero"),
        ("40 kNm", "", "M_y_Ed: '' is not a moment"),
        ("M_y_Ed: 40 kNm\n        psi_y: 0.5", "N_c_Ed: -5 kN", "must not be negative"),
        ("M_y_Ed: 40 kNm\n        psi_y: 0.5", "hand: {}", "states no force"),
        ("psi_y: 0.5", "N_c_Ed: 5 kN\n        N_t_Ed: 5 kN", "both tension and compression"),
        ("psi_y: 0.5", "psi_z: 0.5", "only if M_z_Ed is stated"),
        ("psi_y: 0.5", "psi_y: 0.5\n        diagram_y: udl", "keep one of"),
        ("psi_y: 0.5", "diagram_y: udl_fix", "Did you mean udl_fixed?"),
        ("M_y_Ed: 40 kNm\n        psi_y: 0.5", "M_y_Ed: [1 kNm, 2]", "M_y_Ed[2]: '2' has no unit"),
        ("psi_y: 0.5", "given: {Mcr: 5 kNm}", "Did you mean M_cr"),
        ("psi_y: 0.5", "given: {M_cr: 5 kN}", "Expected a moment"),
        ("psi_y: 0.5", "given: {chi_LT: 1.2}", "at most 1"),
        ("psi_y: 0.5", "given: {section_class: 2.5}", "whole number"),
        ("psi_y: 0.5", "given: {N_c_Ed: 5 kN}", "is an input"),
        ("psi_y: 0.5", "given: {z_g: 16,5 mm}", "has no unit"),
        ("psi_y: 0.5", "psi_y: 0\n      - {name: ULS, V_z_Ed: 1 kN}", "'ULS' is used twice"),
        ("format: 1", "parameters: {gamma_M1: 0.11}", "at least 1"),
        ("format: 1", "parameters: {gama_M1: 1.1}", "Did you mean gamma_M1"),
        ("format: 1", "format: 2", "reads format 1"),
        ("format: 1", "code: AS4100", "unknown code"),
        ("format: 1", "annex: recomended", "Did you mean recommended?"),
        ("number: 010", "logo: design.yaml", "not a PNG or JPEG"),
        ("type: member", "type: membre", "Did you mean member?"),
        ("S235", "S253", "not a known grade"),
        ("S235", "{f_y: 400 MPa, f_u: 300 MPa}", "less than f_y"),
        ("IPE 330", "SHS 100x100x5", "finish: is missing"),
        ("IPE 330", "IPE 330\n    finish: hot", "hollow sections only"),
        ("IPE 330", "SHS 20x20x2\n    finish: hot", "finish cold only"),
        ("IPE 330", WELDED % (8, 150, 0), "leave no web"),
        ("IPE 330", WELDED % (150, 10, 0), "not thinner"),
        ("IPE 330", WELDED % (8, 10, 60), "do not fit"),
        ("IPE 330", "{shape: CHS, d: 100 mm, t: 50 mm}\n    finish: hot", "too thick"),
        ("IPE 330", "{shape: RHS, h: 100 mm, b: 200 mm, t: 5 mm}\n    finish: hot", "major axis"),
        ("IPE 330", "{h: 100 mm}", "shape: is missing"),
        ("    steel", "\tsteel", "not tabs"),
        ("S235", "!!python/object/apply:os.system [ls]", "tags"),
        ("S235", "*nowhere", "not defined"),
        ("S235", "S2\x0735", "control character"),
        ("B1", '"B\\e[2J"', "control character"),
        ("psi_y: 0.5", "psi_y: 0.5\n---\nformat: 1", "second document"),
    ],
)
def test_bad_input_is_named(problems, old, new, message):
    found = problems(YAML.replace(old, new))
    assert any(message in str(problem) for problem in found), found
    assert all(problem.line for problem in found)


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


def test_pint_quantities_give_the_same_result_as_text():
    units = pint.UnitRegistry()
    from_text = Checked(length="5.7 m", M_y_Ed="40 kNm", given={"M_cr": "100 kNm"})
    moment = units.kN * units.m
    assert (
        Checked(length=570 * units.cm, M_y_Ed=40 * moment, given={"M_cr": 100 * moment}).checks
        == from_text.checks
    )


def test_the_schema_accepts_the_example_and_rejects_an_unknown_key(cli):
    validator = jsonschema.Draft202012Validator(json.loads(cli("schema").out))
    example = json.loads(json.dumps(yaml.safe_load(EXAMPLE.read_text()), default=str))
    assert list(validator.iter_errors(example)) == []
    example["elements"][0]["lenght"] = "5 m"
    assert not validator.is_valid(example)
