"""The reports of `solve`, `size` and `sweep`: a few sentences, a table, and perhaps a figure."""

from collections.abc import Iterator, Mapping
from typing import Any

from codecheck.engine import Outcome
from codecheck.report.listing import Listing
from codecheck.results import DesignResult
from codecheck.rules import Formula, Symbol
from codecheck.sheet.data import Data
from codecheck.sheet.document import Document
from codecheck.sheet.limits import grouped_limits, limit_lines
from codecheck.sheet.options import Options
from codecheck.words import Words


class Study(Document):
    template = "study.html.j2"
    key: str  # in the JSON and in the words

    def __init__(self, result: DesignResult, held_fixed: list[str]) -> None:
        super().__init__(result)
        self._held_fixed = held_fixed

    def findings(self) -> Data:
        raise NotImplementedError

    def table(self, options: Options) -> Listing:
        raise NotImplementedError

    def sentences(self, options: Options) -> Iterator[str]:
        if self._held_fixed:
            yield options.words["held_fixed"].format(symbols=", ".join(self._held_fixed))

    def figure(self, options: Options) -> str | None:
        return None

    @property
    def formula(self) -> tuple[Symbol, Formula, Mapping[str, Symbol]] | None:
        return None

    def data(self, options: Options) -> Data:
        return {**super().data(options), self.key: {**self.findings(), "held_fixed": self._held_fixed}}

    def context(self, options: Options) -> dict[str, Any]:
        return {"study": self}

    def listings(self, options: Options) -> list[Listing]:
        return [self.table(options), *super().listings(options)]

    def print(self, options: Options) -> None:
        from codecheck.sheet.terminal import print_lines, print_listing

        print_lines(*self.sentences(options))
        if self.formula:
            print_lines(f"{self.formula[0].name} = {self.formula[1].text}")
        print_listing(self.table(options), options)
        print_lines(*limit_lines(grouped_limits(self.result.elements, options)))


def text_of(words: Words | None, options: Options) -> str:
    return words.text(options.language) if words else ""


def title_of(outcome: Outcome | None, options: Options) -> str:
    return text_of(outcome.title if outcome else None, options)
