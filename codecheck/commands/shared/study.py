"""What `solve`, `size` and `sweep` all give back."""

from collections.abc import Sequence
from dataclasses import dataclass

from codecheck.engine import Status
from codecheck.results import DesignResult


@dataclass(frozen=True, kw_only=True)
class StudyResult:
    held_fixed: list[str]  # given values that did not follow what was varied
    result: DesignResult  # of the one element: at the answer if there is one, and otherwise as stated

    @property
    def element(self) -> str:
        return self.result.elements[0].id

    @property
    def status(self) -> Status:
        return self.result.status


def listed(names: Sequence[str]) -> list[str]:
    """One name may stand for a list of it."""
    return [names] if isinstance(names, str) else list(names)
