"""What an audit found. It is plain data that pickles."""

from collections import Counter
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np
import polars as pl

from codecheck.commands.audit.importers.options import Note
from codecheck.commands.audit.revisions import Change
from codecheck.elements.member.batch.verdicts import Finding, Verdicts
from codecheck.engine import Status
from codecheck.engine.ranking import worst_status
from codecheck.results import DesignResult
from codecheck.words import message


@dataclass(frozen=True)
class AuditResult:
    design: DesignResult  # its basis, project and digest, with no element
    findings: list[Finding]  # one a member, worst first
    notes: list[Note]
    row_count: int
    strays: dict[str, int]  # forces with no member: their number of rows, by name
    without_forces: list[str]
    not_steel: dict[str, str]  # their materials, by id
    changes: list[Change] | None  # since an earlier result
    sheets: DesignResult  # the worst members, worked. The errata and borrowed rules are listed from these.
    worked: DesignResult | None  # every member that has forces, if that was asked for
    verdicts: Verdicts

    @property
    def status(self) -> Status:
        return worst_status([*self.counts, *([Status.NOT_COVERED] if self.strays else [])])

    @cached_property
    def counts(self) -> Counter[Status]:
        return Counter(finding.status for finding in self.findings)

    @property
    def case_count(self) -> int:
        return int(np.count_nonzero(np.bincount(self.verdicts.case)))

    @property
    def checked(self) -> list[Finding]:
        return [finding for finding in self.findings if finding.group is not None]

    def by_case(self) -> list[Finding]:
        """One for each member and case, and then those that could not be checked."""
        checked = self.verdicts.findings(np.arange(len(self.verdicts.member)))
        return [*checked, *(finding for finding in self.findings if finding.group is None)]

    def to_frame(self, *, by_case: bool, as_pandas: bool) -> Any:
        strays = [Finding(name, "", remarks=(message("audit.no_member"),)) for name in self.strays]
        findings = [*(self.by_case() if by_case else self.findings), *strays]
        columns: dict[str, list[Any]] = {
            "id": [finding.id for finding in findings],
            "section": [finding.section for finding in findings],
            "status": [finding.status.value for finding in findings],
            "utilisation": [finding.utilisation for finding in findings],
            "case": [finding.case for finding in findings],
            "station": [finding.station for finding in findings],
            "check": [finding.check and finding.check.id for finding in findings],
            "clause": [finding.check and str(finding.check.reference) for finding in findings],
            "reason": [reason.en if (reason := finding.reason) else None for finding in findings],
        }
        numeric = ("utilisation", "station")
        if as_pandas:
            import pandas

            return pandas.DataFrame(columns).astype(dict.fromkeys(numeric, float))
        return pl.DataFrame(columns, {name: pl.Float64 if name in numeric else pl.String for name in columns})
