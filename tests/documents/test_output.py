import pytest

from asna.documents.output import replacing, write_file
from asna.errors import InputError


def test_a_failure_leaves_the_former_file_and_no_draft(tmp_path):
    path = tmp_path / "out.txt"
    write_file(path, "talão")
    with pytest.raises(InputError, match="the disk is full"), replacing(path) as draft:
        draft.write_text("half")
        raise OSError(28, "No space left on device")
    assert (list(tmp_path.iterdir()), path.read_text("utf-8")) == ([path], "talão")


@pytest.mark.parametrize(("name", "cause"), [("absent/out.pdf", "its folder does not exist"), (".", "a folder")])
def test_a_file_that_cannot_be_written_says_why(tmp_path, name, cause):
    with pytest.raises(InputError, match=cause):
        write_file(tmp_path / name, b"x")
    assert not list(tmp_path.iterdir())


def test_a_link_and_the_permissions_are_kept(tmp_path):
    real, link = tmp_path / "real", tmp_path / "link"
    real.touch(0o600)
    link.symlink_to(real)
    write_file(link, "new")
    assert (link.is_symlink(), real.read_text(), real.stat().st_mode & 0o777) == (True, "new", 0o600)
