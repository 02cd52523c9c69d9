"""Both readers of tables are held to the same tests."""

import pytest

from tests.tables.reading import by_columns, by_rows, workbook


@pytest.fixture(params=[by_rows, by_columns])
def read(request, tmp_path):
    """A list of rows is a workbook's sheet."""

    def run(table, decimal=None):
        if isinstance(table, list):
            return request.param(workbook(tmp_path / "t.xlsx", one=table), decimal)
        if isinstance(table, str):
            (tmp_path / "t.csv").write_text(table, "utf-8")
            table = tmp_path / "t.csv"
        return request.param(table, decimal)

    return run
