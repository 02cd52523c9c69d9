import pytest

from codecheck.commands.audit.request import Request
from codecheck.commands.audit.run import run_audit
from codecheck.words import ARABIC
from tests.commands.audit.auditing import worked_for
from tests.commands.audit.importers.csi_models import sheet
from tests.tables.reading import workbook


@pytest.fixture
def saved(tmp_path):
    def save(tables, name="model"):
        sheets = {f"s{n}": sheet(title, rows) for n, (title, rows) in enumerate(tables.items())}
        return workbook(tmp_path / f"{name}.xlsx", **sheets)

    return save


@pytest.fixture
def found(saved):
    """The worst member."""

    def run(first, second=None, **options):
        members = saved(first) if isinstance(first, dict) else first
        audit = run_audit(
            Request(
                members,
                saved(second, "second") if second else members,
                work_every_member=True,
                all_cases=True,
                **options,
            )
        )
        finding = audit.findings[0]
        if finding.group is not None:
            worked = worked_for(audit, finding)
            assert (worked.status, str(worked.reason)) == (finding.status, str(finding.reason))
        assert finding.status != "not_covered" or ARABIC.search(finding.reason.text("ar"))
        return finding

    return run


@pytest.fixture
def audit_sheets(tmp_path):
    def run(model=None, members=None, settings=None, annex=None, **sheets):
        exported = {f"s{n}": sheet(*table) for n, table in enumerate((model or {}).items())}
        path = workbook(tmp_path / "model.xlsx", **exported, **sheets)
        return run_audit(
            Request(
                path if members is None else members,
                path,
                annex=annex,
                settings=settings or {},
                work_every_member=True,
            )
        )

    return run
