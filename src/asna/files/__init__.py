"""Surveys in their five formats. Each format's libraries are imported only when a file of it is read."""

from asna.files.formats import load_survey

__all__ = ["load_survey"]
