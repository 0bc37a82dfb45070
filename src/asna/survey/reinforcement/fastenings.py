"""Reinforcement by fasteners alone."""

from typing import Annotated

from asna.survey.fasteners import EndDistance, FastenerGroup, PerRow, Rows, RowSpacing, Spacing
from asna.survey.fields import Label, whole
from asna.survey.reinforcement.base import BoltedPlates, Reinforcement, Screws


class NotchScrews(Screws):
    """One line across the width at each notch, driven square from the notched face."""

    count: Annotated[int | None, whole(1, 30), Label("Screws at each notch", "Parafusos em cada entalhe")] = None


class LapScrews(Screws):
    """Driven square through the lap. `end_distance` is measured from the end of the half that holds their heads."""

    rows: Rows = None
    per_row: PerRow = None
    spacing: Spacing = None
    row_spacing: RowSpacing = None
    end_distance: EndDistance = None


class NewFasteners(Reinforcement):
    """A whole new group, centred where the old one was."""

    fasteners: FastenerGroup = None


FORMS: dict[str, type[Reinforcement]] = {
    "notch-screws": NotchScrews,
    "lap-screws": LapScrews,
    "replace-fasteners": NewFasteners,
    "added-fasteners": BoltedPlates,
}
