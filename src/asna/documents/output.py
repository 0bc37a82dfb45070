"""Writes an output file whole, or not at all."""

import errno
import os
import shutil
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from asna.documents.source import refused
from asna.text import Text, verbatim

_CANNOT_WRITE = Text("the file cannot be written: {cause}", "não é possível escrever o ficheiro: {cause}")
_NO_FOLDER = Text("its folder does not exist", "a sua pasta não existe")
_CAUSES = {
    errno.ENOENT: _NO_FOLDER,
    errno.ENOTDIR: _NO_FOLDER,
    errno.EISDIR: Text("a folder or a device has that name", "há uma pasta ou um dispositivo com esse nome"),
    errno.ENOSPC: Text("the disk is full", "o disco está cheio"),
    errno.EACCES: Text(
        "permission is denied, or it is open in another program", "não há permissão, ou está aberto noutro programa"
    ),
}
FORCE = Text("choose another name, or add --force", "escolha outro nome, ou acrescente --force")
_ELSEWHERE = Text("mend that, or choose another name", "corrija isso ou escolha outro nome")


def write_file(path: Path, content: bytes | str) -> None:
    """Text is written as UTF-8. Raises `InputError` when the file cannot be written."""
    with replacing(path) as draft:
        draft.write_bytes(content.encode() if isinstance(content, str) else content)


@contextmanager
def replacing(path: Path) -> Iterator[Path]:
    """An empty draft beside `path`, for a library to write to. It takes the place of `path` if the block ends well."""
    target = Path(os.path.realpath(path))
    draft = target.parent / f".asna-{os.urandom(6).hex()}{path.suffix}"
    try:
        if target.exists() and not target.is_file():
            raise OSError(errno.EISDIR, "")
        draft.touch(exist_ok=False)
        yield draft
        with draft.open("r+b") as written:
            os.fsync(written.fileno())
        if target.exists():
            shutil.copymode(target, draft)
        draft.replace(target)
    except OSError as error:
        cause = _CAUSES.get(error.errno or 0, verbatim(error.strerror or str(error)))
        raise refused(path, _CANNOT_WRITE.fill(cause=cause), _ELSEWHERE) from None
    finally:
        with suppress(OSError):
            draft.unlink()
