"""An audit, with what its report is asked to add: full sheets, and the changes since an earlier result."""

from dataclasses import dataclass

from codecheck.commands.audit.request import Note
from codecheck.commands.audit.revisions import Change
from codecheck.commands.audit.run import Audit, Finding
from codecheck.engine import Status
from codecheck.errors import some_of
from codecheck.results import DesignResult

SHEETS_BY_DEFAULT = 5


@dataclass(frozen=True)
class AuditResult:
    audit: Audit
    sheets: str | None  # a number, or "failing"
    changes: list[Change] | None

    @property
    def status(self) -> Status:
        return self.audit.status

    @property
    def result(self) -> DesignResult:
        return self.audit.result([])

    @property
    def checked(self) -> list[Finding]:
        return [finding for finding in self.audit.findings if finding.group is not None]

    @property
    def notes(self) -> list[Note]:
        audit = self.audit
        unmatched = {
            "strays": audit.strays,
            "without_forces": audit.without_forces,
            "not_steel": audit.not_steel,
        }
        notes = [
            Note(key, {"count": len(names), "names": some_of(list(names))}, True)
            for key, names in unmatched.items()
            if names
        ]
        return [*notes, *([Note("where_to_state")] if audit.turns_on_unstated_inputs else []), *audit.notes]

    def worked(self, *, all_cases: bool) -> DesignResult:
        """The members that get full sheets."""
        count = self.audit.counts[Status.FAIL]
        if self.sheets != "failing":
            count = min(max(count, 1), SHEETS_BY_DEFAULT) if self.sheets is None else int(self.sheets)
        return self.audit.result(
            [self.audit.worked(one, all_cases=all_cases) for one in self.checked[:count]]
        )
