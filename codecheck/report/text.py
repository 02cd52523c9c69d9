"""What stands in a line of a report: runs of text, numbers, verdicts and formulas."""

from enum import StrEnum
from typing import NamedTuple

from codecheck.report.direction import Direction, TextRun
from codecheck.report.maths import MathNode, MathNumber
from codecheck.report.numbers import number_text, ratio_text


class Style(StrEnum):
    STRONG = "strong"
    ASIDE = "aside"  # small and grey
    TAG = "tag"  # small and bold
    UNDERLINED = "underlined"
    STRUCK = "struck"
    HIGHLIGHTED = "highlighted"
    BECAUSE = "because"  # why a step came out as it did
    LEAD = "lead"  # the sentence that gives a report's outcome
    WARNING = "warning"
    FORMULA = "formula"  # on a line of its own


class Badge(NamedTuple):
    """A verdict. Its kind, such as pass, fail or not_covered, sets its colours."""

    words: TextRun
    kind: str


class Ratio(NamedTuple):
    """A utilisation, which must never be rounded down to 1. With a verdict's kind, pages draw it as a bar too."""

    value: float | None
    bar: str = ""


class Maths(NamedTuple):
    node: MathNode
    typed: str = ""  # stands for it in the forms that have no formulas


class Passage(NamedTuple):
    parts: tuple["Inline", ...]
    style: Style | None = None
    link: str = ""  # the anchor that it leads to
    anchor: str = ""
    own_line: bool = False


Inline = TextRun | float | Ratio | Badge | Maths | MathNumber | Passage


def ratio(value: float | None) -> Ratio | None:
    """For a cell that stays empty where there is no value."""
    return None if value is None else Ratio(value)


def direction_of(content: Inline | None, otherwise: Direction) -> Direction:
    """That of its first run."""
    if isinstance(content, Passage) and content.parts:
        return direction_of(content.parts[0], otherwise)
    return content.direction if isinstance(content, TextRun) else otherwise


def plain_text(inline: Inline | None) -> str:
    match inline:
        case None:
            return ""
        case TextRun(text) | Badge(TextRun(text)) | Maths(_, text):
            return text
        case Ratio(value):
            return ratio_text(value)
        case MathNumber(number, unit):
            return f"{number:f} {unit}".strip()
        case Passage(parts):
            return "".join(map(plain_text, parts))
    return number_text(inline)
