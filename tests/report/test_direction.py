"""The direction of a run is decided when it is made."""

import pytest

from codecheck.report import Options, ReportBuilder
from codecheck.report.direction import held, is_english


@pytest.mark.parametrize(
    ("text", "in_english", "in_arabic"),
    [
        ("-250 kN", "ltr", "ltr"),
        ("عمود 1", "rtl", "rtl"),
        ("ULS 1: 1.35 دائم", "ltr", "rtl"),
        ("عمود passes at every length.", "ltr", "rtl"),
        ("section: 'جائز' is not in the catalogue.", "ltr", "ltr"),
        (": ", "ltr", "rtl"),
    ],
)
def test_a_run_has_its_direction(text, in_english, in_arabic):
    runs = [ReportBuilder(Options(language=language)).run(text) for language in ("en", "ar")]
    assert runs == [(text, in_english), (text, in_arabic)]


def test_an_english_message_may_quote_an_arabic_name():
    assert is_english("section: 'جائز ثانوي' is not in the catalogue.")
    assert not is_english("دليل العقد: Joints in steel construction") and not is_english("IPE 300")
    assert held("القوة -5 t") != "القوة -5 t"
