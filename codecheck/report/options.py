"""How much to show, in which language and units, and in which forms."""

from dataclasses import dataclass
from enum import StrEnum

from codecheck.errors import InputError, Problem, quoted
from codecheck.report.direction import Direction
from codecheck.report.tree import Form
from codecheck.rules import Symbol, Value
from codecheck.units import System, Unit
from codecheck.words import LANGUAGES, message


class Detail(StrEnum):
    SUMMARY = "summary"
    GOVERNING = "governing"
    FULL = "full"


@dataclass(frozen=True)
class Options:
    detail: Detail = Detail.FULL
    language: str = "en"
    units: System = System.SI
    forms: Form = Form.ALL  # those that will be written. What none of them takes is not built.

    @classmethod
    def read(cls, detail: str, language: str, units: str = System.SI) -> "Options":
        language = language.lower()
        asked = (("detail", detail, Detail), ("lang", language, sorted(LANGUAGES)), ("units", units, System))
        for key, value, known in asked:
            if value not in list(known):
                words = message("report.unknown_option", value=quoted(value), known=", ".join(known))
                raise InputError(Problem(words, key=key))
        return cls(Detail(detail), language, System(units))

    @property
    def direction(self) -> Direction:
        return "rtl" if self.language == "ar" else "ltr"

    def unit_of(self, symbol: Symbol) -> Unit:
        return self.units.unit(symbol.display_unit)

    def in_unit(self, value: Value | None, symbol: Symbol | None) -> Value | None:
        return value / float(self.unit_of(symbol).size) if isinstance(value, float) and symbol else value
