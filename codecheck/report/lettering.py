"""Spelling out what a terminal's encoding lacks: λz as lambda_z, and ≤ as <=."""

import codecs
import re
import unicodedata

SPELL_OUT = "codecheck.spell_out"  # for the `errors` of a stream

_SIGNS = {
    **{"≤": "<=", "≥": ">=", "≠": "!=", "≈": "~", "±": "+/-"},
    **{"√": "sqrt", "∞": "inf", "→": "->", "°": " deg"},
    **dict.fromkeys("−–—", "-"),
    **dict.fromkeys("⋅·×", "*"),
    **dict.fromkeys("«»“”", '"'),
    **{"‘": "'", "’": "'", "،": ",", "؛": ";", "†": "+", "Ø": "dia ", "\N{COMBINING MACRON}": "_bar"},
}
_GREEK = re.compile(r"GREEK (SMALL|CAPITAL) LETTER (?:FINAL )?(\w+)")
_RAISED = "⁰¹²³⁴⁵⁶⁷⁸⁹⁻"


def spelt_out(text: str, encoding: str) -> str:
    return text.encode(encoding, SPELL_OUT).decode(encoding)


def _spelling(before: str, letter: str, after: str) -> str:
    """What has no spelling is given by its number, so that two names never look the same."""
    if letter in _SIGNS:
        return _SIGNS[letter]
    if unicodedata.category(letter) == "Cf":  # marks of direction
        return ""
    if letter.isdecimal():
        return str(int(letter))
    plain = unicodedata.normalize("NFKD", letter).replace("−", "-")
    if letter in _RAISED:
        return plain if before and before in _RAISED else f"^{plain}"
    if greek := _GREEK.match(unicodedata.name(plain[0], "")):
        name = greek[2].lower().replace("lamda", "lambda")
        return (name if greek[1] == "SMALL" else name.capitalize()) + ("_" if after.isalnum() else "")
    bare = "".join(part for part in plain if not unicodedata.combining(part))
    return bare if bare and bare.isascii() else letter.encode("ascii", "backslashreplace").decode()


def _spell_out(error: UnicodeError) -> tuple[str, int]:
    if not isinstance(error, UnicodeEncodeError):
        raise error
    text, place = error.object, error.start
    return _spelling(text[max(place - 1, 0) : place], text[place], text[place + 1 : place + 2]), place + 1


codecs.register_error(SPELL_OUT, _spell_out)
