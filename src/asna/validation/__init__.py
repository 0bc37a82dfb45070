"""asna's checks against published laboratory tests."""

from asna.validation.backing import Backing, backing_of

__all__ = ["Backing", "backing_of"]
