"""Numbers as people type them. A spelling with two readings is refused, never guessed."""

import re
from decimal import Decimal

from codecheck.errors import BadValue, quoted
from codecheck.words import message, sentences

LARGEST = Decimal("1e24")

_PLAIN_LETTERS: dict[str, str | None] = {
    **{chr(0x0660 + digit): str(digit) for digit in range(10)},  # Arabic-Indic
    **{chr(0x06F0 + digit): str(digit) for digit in range(10)},  # Persian
    **{chr(0xFEE0 + letter): chr(letter) for letter in range(0x21, 0x7F)},  # full-width forms
    "\u066b": ".",  # Arabic decimal mark
    "\u066c": " ",  # Arabic thousands mark
    "\u060c": ",",
    "\u2212": "-",
    "\u2013": "-",
    **dict.fromkeys("\t\u00a0\u2009\u202f", " "),
    # Direction marks, which Arabic editors insert unseen.
    **dict.fromkeys("\u061c\u200e\u200f\u202a\u202b\u202c\u202d\u202e\u2066\u2067\u2068\u2069\ufeff"),
}
_PLAIN = str.maketrans(_PLAIN_LETTERS)
_SIGNED = re.compile(r"(?P<sign>[+-]?) ?(?P<digits>[0-9.,' ]+?)(?P<power>[eE][+-]?[0-9]{1,3})?")
_AS_IN_ACCOUNTS = re.compile(r"\([0-9.,]+\)|[0-9.,]*[0-9]-")
_AMBIGUOUS = re.compile(r"[1-9][0-9]{0,2},[0-9]{3}")
_UNGROUPED = re.compile(r"(?P<whole>[0-9]*)(?:[.,](?P<fraction>[0-9]+)|(?<=[0-9])\.?)")
_GROUPED = re.compile(
    r"(?P<whole>[1-9][0-9]{0,2}(?P<gap>[.,' ])[0-9]{3}(?:(?P=gap)[0-9]{3})*)"
    r"(?:(?!(?P=gap))[.,](?P<fraction>[0-9]+))?"
)


def plain_text(text: str) -> str:
    """`text` with Western digits and ordinary signs and spaces."""
    return text.translate(_PLAIN).strip()


def parse_number(text: str) -> Decimal:
    """The number, with as many digits as were written. Raises BadValue with the cause."""
    signed = _SIGNED.fullmatch(plain_text(text)) if len(text) <= 64 else None
    digits = signed["digits"] if signed else ""
    if _AMBIGUOUS.fullmatch(digits):
        thousands, decimal = digits.replace(",", ""), digits.replace(",", ".")
        raise BadValue(message("units.two_readings", text=quoted(digits), whole=thousands, fraction=decimal))
    parts = _UNGROUPED.fullmatch(digits) or _GROUPED.fullmatch(digits)
    if not signed or not parts:
        remedy = message("units.minus_first") if _AS_IN_ACCOUNTS.fullmatch(text) else None
        raise BadValue(sentences(message("units.not_a_number", text=quoted(text)), remedy))
    whole = re.sub(r"[^0-9]", "", parts["whole"]) or "0"
    number = Decimal(f"{signed['sign']}{whole}.{parts['fraction'] or ''}{signed['power'] or ''}")
    if number and not 1 / LARGEST <= abs(number) <= LARGEST:
        raise BadValue(message("units.out_of_range", text=quoted(text)))
    return number
