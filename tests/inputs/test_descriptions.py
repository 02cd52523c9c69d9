"""Every key is described in both languages, and the schema and the manual say what the declarations do."""

import json
import re
from dataclasses import asdict
from pathlib import Path

import jsonschema
import pytest
import tomli
import yaml

import codecheck
from codecheck.commands.schema.run import schema
from codecheck.design.document import registries_of_all_codes
from codecheck.elements import ELEMENT_TYPES, registration
from codecheck.elements.fatigue.stress_history import StressColumn
from codecheck.inputs.conditions import Condition
from codecheck.inputs.declarations import declarations_of
from codecheck.inputs.description import describe
from codecheck.words import ARABIC, LANGUAGES, message
from tests.support import ROOT, STARTERS, overlay
from tools.write_key_tables import filled, key_table, stale_pages

MODELS = {"design": codecheck.Design} | {kind: registration(kind).model for kind in ELEMENT_TYPES}


def described(model, language="en", registries=None):
    return {key.name: key for key in describe(model, registries or registries_of_all_codes(), language)}


def all_keys(keys, path):
    for key in keys:
        yield f"{path}.{key.name}", key
        for part in key.parts.values():
            yield from all_keys(part, f"{path}.{key.name}")


def models_within(model, above=None):
    yield model, above
    for key in declarations_of(model).values():
        for part in key.models:
            yield from models_within(part, model)


@pytest.mark.parametrize("kind", MODELS)
def test_every_key_has_a_label_in_both_languages_and_its_help_in_both_or_neither(kind):
    english, arabic = (dict(all_keys(described(MODELS[kind], each).values(), kind)) for each in LANGUAGES)
    assert [path for path, key in english.items() if not key.label or ARABIC.search(key.label)] == []
    assert [path for path, key in arabic.items() if not ARABIC.search(key.label)] == []
    assert [path for path, key in arabic.items() if bool(key.help) != bool(english[path].help)] == []


@pytest.mark.parametrize("kind", MODELS)
def test_keys_that_stand_together_have_labels_of_their_own(kind):
    for model, _ in models_within(MODELS[kind]):
        labels = [key.label for key in described(model).values()]
        assert len(set(labels)) == len(labels), model


@pytest.mark.parametrize("kind", MODELS)
def test_conditions_name_keys_and_choices_that_exist_and_their_reasons_are_worded(kind):
    def tests_in(data):
        inner = [data["not"]] if "not" in data else data.get("all") or data.get("any")
        return [test for each in inner for test in tests_in(each)] if inner else [data]

    def key_at(path, model, above):
        name, _, rest = path.removeprefix("../").partition(".")
        key = declarations_of(above if path.startswith("../") else model)[name]
        return key_at(rest, key.models[0], None) if rest and key.models else key

    for model, above in models_within(MODELS[kind]):
        terms = (term for key in declarations_of(model).values() for term in (key.only, key.needed))
        for condition in (term for term in terms if isinstance(term, Condition)):
            for test in tests_in(condition.data()):
                for key in (key_at(path, model, above) for path in test["keys"]):
                    assert test["test"] != "has" or not key.choices or set(test["values"]) <= set(key.choices)
            for part in (*condition.parts("all"), *condition.parts("any")):
                assert not part.reason or ARABIC.search(message(part.reason).text("ar"))


@pytest.mark.parametrize("kind", [kind for kind in MODELS if kind != "design"])
def test_a_key_supplies_a_symbol_that_exists_and_has_its_dimension(kind):
    symbols = {name: symbol for each in registries_of_all_codes() for name, symbol in each.symbols.items()}
    for model, _ in models_within(MODELS[kind]):
        for key in (key for key in declarations_of(model).values() if key.symbol):
            assert key.symbol in symbols, (model, key.name)
            assert not key.quantity or symbols[key.symbol].display_unit.dimension == key.quantity.dimension


def test_no_wording_is_left_over():
    owners = {}
    for model, _ in (each for top in (*MODELS.values(), StressColumn) for each in models_within(top)):
        for base in model.__mro__:
            folder = Path(*base.__module__.split(".")[:-1])
            owners.setdefault((ROOT / folder, base.__name__), set()).update(model.model_fields)
    for file in (ROOT / "codecheck").rglob("keys.toml"):
        for name, keys in tomli.loads(file.read_text("utf-8")).items():
            assert set(keys) <= owners[file.parent, name], (file, name)


def test_a_label_and_a_unit_come_from_the_symbol_unless_the_key_has_its_own():
    member, storey = described(codecheck.Member), described(registration("storey").model)
    symbol = codecheck.load_registry().symbols["L_cr_y"]
    assert (member["L_cr_y"].label, member["L_cr_y"].unit) == (symbol.title.en, "m")
    assert (member["length"].symbol, member["length"].label) == ("L", "Length")
    assert (storey["height"].symbol, storey["height"].label) == ("L", "Height of the storey")


def test_a_description_is_plain_data_with_the_essentials_first():
    keys = json.loads(json.dumps([asdict(key) for key in described(codecheck.Member, "ar").values()]))
    assert {key["name"] for key in keys[:7]} == {
        "type",
        "id",
        "section",
        "finish",
        "steel",
        "length",
        "supports",
    }
    by_name = {key["name"]: key for key in keys}
    assert by_name["root"]["only"] == {"test": "has", "keys": ["supports"], "values": ["cantilever"]}
    assert (by_name["K_leg"]["limits"], by_name["length"]["limits"]) == (
        {"least": 0, "most": 1},
        {"above": 0},
    )
    assert by_name["S_sheet"]["dimension"] == {"force": 1, "length": 0}
    assert [key["name"] for key in by_name["section"]["parts"]["CHS"]] == ["shape", "d", "t"]


def test_a_default_is_the_models_or_else_the_rules(tmp_path):
    member = described(codecheck.Member)
    assert member["end_post"].default == "`non_rigid`"
    assert member["L_cr_v"].default == "`max(L_cr_y, L_cr_z)`"
    assert member["a_pack"].default == "`length`"  # the rule says L
    assert member["a_st"].default == member["length"].default == ""
    assert {key.name: key for key in member["holes"].parts[""]}["along"].default == "`0 mm`"
    rule = '[[default]]\ngives = "end_post"\nclause = "1"\nformula = "\'rigid\'"\nsafe = true\n'
    office = codecheck.load_registry(annex=overlay(tmp_path / "office", rule))
    assert described(codecheck.Member, registries=[office])["end_post"].default == "`rigid`"


@pytest.mark.parametrize("language", LANGUAGES)
def test_the_schema_is_valid_and_describes_every_property(cli, language):
    document = json.loads(cli("schema", "--lang", language).out)
    jsonschema.Draft202012Validator.check_schema(document)
    declared = {model.__name__ for kind in MODELS for model, _ in models_within(MODELS[kind])}
    for group in (document, *(entry for name, entry in document["$defs"].items() if name in declared)):
        for name, entry in group["properties"].items():
            assert entry["title"] and entry["description"] and entry["x-group"], name
            assert bool(ARABIC.search(entry["title"])) == (language == "ar"), name


def test_the_schema_refuses_an_unknown_language(cli):
    ran = cli("schema", "--lang", "fr")
    assert ran.status == 2 and "lang" in ran.err


def test_the_schema_has_a_keys_dimension_range_default_and_conditions():
    member = schema()["$defs"]["Member"]["properties"]
    assert member["L_cr_y"]["title"] == "Buckling length, y-y"
    assert member["L_cr_y"]["x-dimension"] == {"force": 0, "length": 1}
    assert (member["L_cr_y"]["x-limits"], member["L_cr_y"]["x-group"]) == ({"above": 0}, "restraints")
    assert member["root_warping"]["default"] == "free"
    assert "Only if `supports` is `cantilever`." in member["root_warping"]["description"]
    assert member["truss_plane"]["x-only"] == {"test": "stated", "keys": ["truss"], "values": []}


def test_the_schema_accepts_every_starter_and_rejects_an_unknown_key(cli):
    validator = jsonschema.Draft202012Validator(json.loads(cli("schema").out))
    for name, path in STARTERS.items():
        starter = json.loads(json.dumps(yaml.safe_load(path.read_text("utf-8")), default=str))
        assert [error.message for error in validator.iter_errors(starter)] == [], name
    starter["elements"][0]["lenght"] = "5 m"
    assert not validator.is_valid(starter)


def test_the_manuals_tables_are_up_to_date():
    assert not list(stale_pages()), "Run python tools/write_key_tables.py"


def test_a_marked_region_is_filled_and_the_rest_of_the_page_is_kept():
    page = filled("Before.\n\n<!-- keys: bracing.cases -->\nstale\n<!-- end -->\n\nAfter.\n")
    assert page.startswith("Before.\n\n<!-- keys: bracing.cases -->\n")
    assert page.endswith("<!-- end -->\n\nAfter.\n") and "stale" not in page and filled(page) == page
    listed = re.findall(r"(?m)^\| `(\w+)` ", page)
    assert sorted(listed) == ["M_Ed", "N_Ed", "N_f_Ed", "delta_q", "given", "hand", "name", "q_Ed"]


def test_the_table_of_sections_lists_each_shapes_keys():
    assert re.search(
        r"\| `rolled_I` \|.*\| `h`, `b`, `t_w`, `t_f`, `r` \| `r_toe`, `taper` \|", key_table("sections")
    )


def test_a_marker_that_names_no_group_is_refused():
    with pytest.raises(SystemExit, match="length is no group of keys"):
        key_table("member.length")
