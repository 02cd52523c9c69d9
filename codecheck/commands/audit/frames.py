"""Findings as a data frame."""

from typing import Any

import polars as pl

from codecheck.commands.audit.result import AuditResult
from codecheck.elements.member.batch.verdicts import Finding
from codecheck.words import message


def to_frame(audit: AuditResult, *, by_case: bool, as_pandas: bool) -> Any:
    strays = [Finding(name, "", remarks=(message("audit.no_member"),)) for name in audit.strays]
    findings = [*(audit.by_case() if by_case else audit.findings), *strays]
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
