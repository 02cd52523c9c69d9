import html
import json

import pytest

import codecheck
from codecheck import load_registry
from codecheck.rules.pack import Pack
from tests.rules.building import rule
from tests.support import Checked, overlay


def test_an_overlay_replaces_a_rule_and_the_digest_shows_it(tmp_path):
    office = Checked(annex=overlay(tmp_path / "office", rule("gamma_M0", "1.15")), N_t_Ed="1 kN")
    plain = Checked(N_t_Ed="1 kN")
    assert office["N_pl_Rd"] == pytest.approx(plain["N_pl_Rd"] / 1.15)
    assert office.steps["gamma_M0"]["clause"] == "Office 1"
    ours, theirs = office.result.to_dict()["digest"], plain.result.to_dict()["digest"]
    assert ours["rules"] != theirs["rules"] and ours["input"] == theirs["input"]


def design_file(folder, top):
    folder.mkdir(exist_ok=True)
    member = (
        "{id: M, type: member, section: IPE 200, steel: S235, length: 2 m, cases: [{name: U, N_c_Ed: 10 kN}]}"
    )
    (file := folder / "design.yaml").write_text(f"{top}\nelements: [{member}]\n")
    return file


@pytest.fixture
def folder(tmp_path):
    """An office's rules, and a client's that change one of them."""
    overlay(tmp_path / "office", rule("gamma_M0", "1.1") + rule("gamma_M1", "1.2"))
    overlay(tmp_path / "client", rule("gamma_M1", "1.3"))
    (tmp_path / "client" / "pack.toml").write_text(
        'format = 1\nname = "Client"\ntitle = "The client\'s rules"\n'
    )
    return tmp_path


def checked(folder, top):
    data = codecheck.check(codecheck.load(design_file(folder, top))).to_dict()
    return data, {step["symbol"]: step for step in data["elements"][0]["cases"][0]["steps"]}


def test_the_last_overlay_decides_and_the_others_stand(folder):
    data, steps = checked(folder, "annex: DE-factors\noverlays: [office, client]")
    assert [(steps[name]["value"], steps[name]["rule"]) for name in ("gamma_M0", "gamma_M1")] == [
        (1.1, "office:gamma_M0"),
        (1.3, "client:gamma_M1"),
    ]
    assert (data["annex"], [one["id"] for one in data["overlays"]]) == ("DE-factors", ["office", "client"])
    other, steps = checked(folder, "annex: DE-factors\noverlays: [client, office]")
    assert steps["gamma_M1"]["value"] == 1.2
    assert (
        other["digest"]["rules"] != data["digest"]["rules"]
        and other["digest"]["input"] == data["digest"]["input"]
    )


def test_the_annex_stands_where_no_overlay_speaks(folder):
    registry = load_registry("EN1993", "UK", folder=folder, overlays=["client"])
    assert registry.rules_for("gamma_M2")[0].rule_id == "uk:gamma_M2"


def test_an_overlay_replaces_a_rule_of_an_earlier_one_by_its_id(folder):
    shallow, deep = ('clause = "1"\nwhen = "h < 1 m"\nvariant = "shallow"', 'clause = "1"\nwhen = "h >= 1 m"')
    overlay(folder / "office", rule("gamma_M1", "1.1", shallow) + rule("gamma_M1", "1.2", deep))
    overlay(folder / "client", rule("gamma_M1", "1.3", f'{deep}\nreplaces = "office:gamma_M1"'))
    found = load_registry(folder=folder, overlays=["office", "client"]).rules_for("gamma_M1")
    assert [one.rule_id for one in found] == ["office:gamma_M1.shallow", "client:gamma_M1"]


def test_the_sheet_and_the_terminal_list_every_overlay(folder, cli):
    file = design_file(folder, "annex: UK\noverlays: [office, client]")
    assert "EN1993, UK, office, client" in cli("check", file, "-o", folder / "sheet.html").out
    sheet = html.unescape((folder / "sheet.html").read_text("utf-8"))
    assert sheet.index("UK National Annex") < sheet.index("Office rules") < sheet.index("The client's rules")


def test_a_comparison_lays_them_over_the_designs_own_code_only(folder):
    data = codecheck.compare(codecheck.load(design_file(folder, "overlays: [office]"))).to_dict()
    assert ["overlays" in result for result in data["results"].values()] == [True, False]
    assert "The rules of office apply under EN1993 only." in str(data)


def test_an_audit_takes_them(folder, cli):
    (folder / "forces.csv").write_text("member,case,N [kN]\nM,U,-100\n")

    def utilisation(top):
        ran = cli("audit", design_file(folder, top), folder / "forces.csv", "--json")
        assert ran.out, ran.err
        return json.loads(ran.out)["elements"][0]["utilisation"]

    assert utilisation("overlays: [client]") == pytest.approx(1.3 * utilisation(""))  # buckling governs


@pytest.mark.parametrize(
    ("top", "cause"),
    [
        (
            "overlays: [office, nowhere]",
            "design.yaml:1: overlays: 'nowhere' is not a folder with a pack.toml",
        ),
        ("overlays: office", "design.yaml:1: overlays:"),
        ("overlays: [{a: 1}]", "design.yaml:1: overlays"),
        (f"overlays: {['office'] * 11}", "10"),
        ("overlays: [office, office]", "another pack is called office"),
    ],
)
def test_a_faulty_list_is_refused(folder, cli, top, cause):
    ran = cli("check", design_file(folder, top))
    assert ran.status == 2 and cause in ran.err


@pytest.mark.parametrize("command", ["check", "compare"])
@pytest.mark.parametrize("named", ["../office", "' ../office '"])
def test_a_faulty_overlay_outside_the_designs_folder_is_not_quoted(folder, cli, command, named):
    overlay(folder / "office", rule("gamma_M0", "confidential"))
    ran = cli(command, design_file(folder / "job", f"overlays: [../client, {named}]"))
    assert ran.status == 2 and "outside the design's folder" in ran.err and "confidential" not in ran.err


def test_an_overlay_copied_with_its_fence_and_an_empty_one(tmp_path):
    (tmp_path / "pack.toml").write_text('```toml\nformat = "1"\nname = "Office"\ntitle = "Ours"\n```\n')
    (tmp_path / "rules.toml").write_text("\n")
    with pytest.warns(UserWarning, match="rules.toml: is empty, so it changes no rule"):
        assert Pack(tmp_path, None).manifest.name == "Office"


def test_rules_that_notepad_saved_as_text_are_not_dropped_in_silence(tmp_path):
    folder = overlay(tmp_path / "office", '[[parameter]]\ngives = "gamma_M1"\nclause = "1"\nformula = 1.2')
    (tmp_path / "office" / "more.toml.txt").write_text("")
    with pytest.warns(UserWarning, match=r"Rename it to more\.toml"):
        codecheck.load_registry("EN1993", folder)
    (tmp_path / "office" / "rules.toml").unlink()
    with pytest.raises(codecheck.RuleError, match=r"Rename it to more\.toml"):
        codecheck.load_registry("EN1993", folder)


def test_an_overlays_check_goes_only_when_it_is_withdrawn(folder):
    check = '[[check]]\nid = "limit"\nelement = "member"\ntitle = "Limit"\nclause = "1"\ndemand = "L"\nresistance = "{}"\n'
    overlay(folder / "office", check.format("1 m"))
    overlay(folder / "client", check.format("9 m"))
    with pytest.raises(codecheck.RuleError, match="another check has this id"):
        checked(folder, "overlays: [office, client]")
    withdrawal = '[[withdraw]]\nrules = "office:member.limit"\nclause = "1"\nreason = "Too strict."\n'
    overlay(folder / "client", check.format("9 m") + withdrawal)
    assert checked(folder, "overlays: [office, client]")[0]["status"] == "pass"


def test_a_function_that_is_redefined_and_not_used_is_refused(folder):
    halved = '[[function]]\nname = "chi(lambda, Phi)"\ntitle = "Ours"\nclause = "1"\nformula = "0.5 / (Phi + lambda)"\n'
    with pytest.raises(codecheck.RuleError, match="chi: changes nothing"):
        load_registry("EN1993", overlay(folder / "office", halved))
    used = overlay(folder / "office", halved + rule("chi_z", "chi(lambda_z, Phi_z)"))
    assert load_registry("EN1993", used).rules_for("chi_z")[0].formula.text.startswith("0.5 /")


def test_the_rules_are_shown_under_a_stack_of_overlays(folder, cli):
    stack = ("--overlay", folder / "office", "--overlay", folder / "client")
    assert "office:gamma_M0" in cli("clauses", "show", "gamma_M0", *stack).out
    assert "client:gamma_M1" in cli("clauses", "show", "gamma_M1", *stack).out
