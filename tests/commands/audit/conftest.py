import pytest

from tests.commands.audit.tables import FORCES, MEMBERS, parsed


@pytest.fixture
def audit(cli, tmp_path):
    def run(*options, members=MEMBERS, forces=FORCES, encoding="utf-8"):
        for name, text in (("members.csv", members), ("forces.csv", forces)):
            (tmp_path / name).write_bytes(text.encode(encoding))
        return parsed(cli("audit", tmp_path / "members.csv", tmp_path / "forces.csv", "--json", *options))

    return run
