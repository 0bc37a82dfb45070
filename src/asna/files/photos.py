"""Finds the photos of a survey, in whatever format it is."""

import hashlib
import os
from pathlib import Path, PureWindowsPath

from asna import limits
from asna.documents.source import read_bytes
from asna.errors import InputError
from asna.survey.model import Survey
from asna.survey.observations import Photo


def read_photo(survey: Survey, photo: Photo) -> bytes | None:
    """The photo as it was taken. None if it is absent, too large, or outside the survey's folder or `.asna` file."""
    if not survey.origin.file:
        return None
    file = Path(survey.origin.file)
    if file.suffix.lower() == ".asna":
        from asna.files.store.database import connected, stored_photo

        with connected(file) as db:
            return stored_photo(db, photo.file)
    path = within(file.parent, photo.file)
    try:
        return read_bytes(path, limits.PHOTO_BYTES) if path else None
    except InputError:
        return None


def within(folder: Path, name: str) -> Path | None:
    """Where a name from a survey leads, unless that is out of the folder: surveys come from other people too."""
    if "\0" in name or PureWindowsPath(name).anchor:
        return None
    path = Path(os.path.realpath(folder / name.replace("\\", "/")))
    return path if path.is_relative_to(os.path.realpath(folder)) else None


def photo_name(content: bytes, ending: str) -> str:
    """A name that the same photo always gets, and that no other does."""
    return f"photos/{hashlib.sha256(content).hexdigest()[:20]}{ending}"
