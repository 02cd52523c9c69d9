"""Files that a design names outside its own folder stay private, and pipes are not opened."""

import os
import warnings
from pathlib import Path

import pytest

import codecheck
from tests.named_files import FORCES, POSIX, sound_file, written
from tests.support import EXAMPLE, overlay
from tests.tables.reading import workbook

pytestmark = pytest.mark.usefixtures("job")


@POSIX
@pytest.mark.parametrize("key", ["forces", "history", "logo"])
def test_a_pipe_or_a_device_is_not_opened(cli, job, key):
    os.mkfifo(job / "pipe.csv")
    (job / "device.csv").symlink_to(os.devnull)
    for name in ("pipe.csv", "device.csv"):
        ran = cli("check", written(key, name))
        assert ran.status == 2 and "not a regular file" in ran.err


@pytest.mark.parametrize("key", ["forces", "history", "logo", "annex"])
def test_a_file_outside_the_folder_is_read_with_a_notice(job, key):
    name, _ = sound_file(key, job.parent)
    with pytest.warns(UserWarning, match=f"{name}.*outside its folder"):
        outside = codecheck.check(codecheck.load(written(key, f"../{name}")))
    with warnings.catch_warnings(action="error"):
        inside = codecheck.check(codecheck.load(written(key, name, "design.json")))
    assert outside.to_dict()["elements"] == inside.to_dict()["elements"]


FAULTY = [
    ("forces", "element,case,N_t_Ed [kN]\nsecret,ULS,100\n"),
    ("forces", "element,case,secret [kN]\nT1,ULS,100\n"),
    ("forces", "element,case,N_t_Ed [kN]\nT1,ULS,secret\n"),
    ("forces", "element,case,N_t_Ed [kN]\nT1,secret,1\nT1,secret,2\n"),
    ("history", "stress_secret [MPa]\n1\n2\n"),
    ("history", "stress [MPa]\n1\nsecret\n"),
    ("annex", "secret = 1\n"),
    ("annex", '[[rule]]\nclause = "1"\ngives = "gamma_M1"\nformula = "secret"\n'),
]


@POSIX
@pytest.mark.parametrize("command", ["check", "compare"])
@pytest.mark.parametrize(("key", "text"), FAULTY)
def test_no_message_quotes_a_file_outside_the_folder(cli, job, command, key, text):
    name, file = sound_file(key, job.parent)
    file.write_text(text)
    assert "secret" in cli(command, written(key, name, "design.json")).err
    (job / f"link-{name}").symlink_to(job.parent / name)
    for path in (f"../{name}", str(job.parent / name), f"link-{name}"):
        ran = cli(command, written(key, path))
        assert "Note: " in ran.err and "outside its folder" in ran.err
        assert ran.status == 2 and name in ran.err and "Copy it into that folder" in ran.err
        assert "secret" not in (ran.out + ran.err).replace(str(job.parent), "")


@pytest.mark.parametrize(("key", "text"), FAULTY)
def test_no_arabic_message_quotes_one_either(cli, job, key, text):
    name, file = sound_file(key, job.parent)
    file.write_text(text)
    assert "secret" in cli("check", written(key, name, "design.json"), "--lang", "ar").err
    ran = cli("check", written(key, f"../{name}"), "--lang", "ar")
    assert ran.status == 2 and name in ran.err and "انسخه إلى ذلك المجلد" in ran.err
    assert "secret" not in (ran.out + ran.err).replace(str(job.parent), "")


@pytest.mark.parametrize("language", ["en", "ar"])
def test_the_name_of_an_outside_sheet_is_withheld_but_its_row_is_given(cli, job, language):
    header = ["element", "case", "N_t_Ed [kN]"]
    workbook(Path("sound.xlsx"), secret=[["Job 12"]], forces=[header, ["T1", "ULS", 100]])
    workbook(Path("faulty.xlsx"), secret=[header, ["T9", "ULS", 100]])
    noted, refused = (
        cli("check", written("forces", f"../{n}.xlsx"), "--lang", language) for n in ("sound", "faulty")
    )
    assert (noted.status, noted.err.count("sound.xlsx"), refused.status) == (0, 2, 2)
    assert "faulty.xlsx:2" in refused.err and "secret" not in noted.err + refused.err


@pytest.mark.filterwarnings("ignore:.*outside its folder")
def test_what_quotes_nothing_is_still_said(cli, job):
    Path("notes.png").write_text("no picture")
    Path("table.csv").write_text(FORCES + "T1,wind,much\n")
    assert "is not a PNG or JPEG" in cli("check", written("logo", "../notes.png")).err
    assert "no such file" in cli("check", written("forces", "../absent.csv")).err
    Path("history.csv").write_text("stress [MPa]\n1\nmuch\n")
    assert "history.csv:3" in cli("check", written("history", "../history.csv")).err
    assert "table.csv:3" in cli("check", written("forces", "../table.csv")).err


def test_an_overlay_that_the_user_names_is_quoted(cli, job):
    assert "gama" in cli("check", EXAMPLE, "--annex", overlay(job / "office", "gama = 1")).err
