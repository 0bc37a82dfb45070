"""The catalogue of sizes that can be bought, as written in `knowledge/hardware/`. Lengths are in mm."""

from dataclasses import dataclass

from pydantic import PositiveFloat

from asna.documents.validation import Model


class BoltSize(Model):
    """A metric thread, sold as bolts up to the longest of `lengths` and as threaded rod beyond."""

    diameter: PositiveFloat
    stress_area: PositiveFloat
    nut_height: PositiveFloat
    lengths: tuple[PositiveFloat, ...]
    source: str


class WasherSize(Model):
    """A round washer for timber, for the bolt of this `diameter`."""

    diameter: PositiveFloat
    outer: PositiveFloat
    hole: PositiveFloat
    thickness: PositiveFloat
    source: str


class ScrewSize(Model):
    """A fully threaded self-tapping screw. `f_u` is the strength of its wire, in MPa."""

    diameter: PositiveFloat
    core: PositiveFloat
    head: PositiveFloat
    f_u: PositiveFloat
    lengths: tuple[PositiveFloat, ...]
    stainless: bool = False
    source: str


class FlatBar(Model):
    width: PositiveFloat
    thicknesses: tuple[PositiveFloat, ...]
    source: str


class SawnSize(Model):
    """Sawn timber of one thickness."""

    thickness: PositiveFloat
    depths: tuple[PositiveFloat, ...]
    source: str


@dataclass(frozen=True, eq=False)
class Hardware:
    """Each list is in rising order of size."""

    bolts: tuple[BoltSize, ...]
    washers: tuple[WasherSize, ...]
    screws: tuple[ScrewSize, ...]
    flat_bars: tuple[FlatBar, ...]
    sawn_timber: tuple[SawnSize, ...]
