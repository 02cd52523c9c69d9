"""Reading a user's file, and writing one without loss."""

import pytest

from codecheck import InputError, OutputError
from codecheck.files import MEGABYTE, read_text, stream_text, write_atomically


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-32"])
def test_blocks_join_up_wherever_they_cut_a_letter_or_a_line_end(tmp_path, encoding):
    (path := tmp_path / "table.csv").write_bytes("عمود,1\r\nجائز,2\r\n".encode(encoding))
    blocks = list(stream_text(path, 3))
    assert "".join(text for text, _ in blocks) == "عمود,1\nجائز,2\n" and blocks[-1][1] == 1


def test_a_file_past_its_limit_is_refused(tmp_path):
    (path := tmp_path / "design.yaml").write_bytes(b" " * (MEGABYTE + 1))
    with pytest.raises(InputError) as caught:
        read_text(path, MEGABYTE)
    assert [problem.id for problem in caught.value.problems] == ["files.too_large"]


def test_an_output_replaces_an_earlier_one_but_never_an_input(tmp_path):
    path = tmp_path / "sheet.txt"
    write_atomically(path, b"first")
    write_atomically(path, b"second")
    assert read_text(path, MEGABYTE) == "second"
    with pytest.raises(OutputError):
        write_atomically(path, b"third")
    assert path.read_bytes() == b"second" and list(tmp_path.iterdir()) == [path]
