"""A beam or column as its checks need it. A repair checks its own pieces, and what it relieves, as others like it."""

from typing import NamedTuple

from asna.checks.ledger import Ledger
from asna.checks.members.section import gross_section, off_centre, residual_section
from asna.checks.situation import Case, Situation
from asna.mechanics import members
from asna.mechanics.materials import Timber
from asna.mechanics.sections import Section
from asna.survey.geometry import Geometry

# The longest that an unmeasured member is taken to be, in depths. Slender rafters reach about 35.
_LONGEST = 40


class Member(NamedTuple):
    """`section` is what decay leaves at its worst, and `along` what it leaves along the span.

    The buckling lengths are None while unknown. Unless `l_ef_known`, `l_ef` is the longest that it could be.
    """

    situation: Situation
    cases: tuple[Case, ...]
    known_timber: Timber | None
    gross: Section
    section: Section
    along: Section
    l_y: float | None
    l_z: float | None
    l_ef: float
    l_ef_known: bool

    @property
    def timber(self) -> Timber:
        """For use within a load case, where it is always known."""
        assert self.known_timber is not None
        return self.known_timber


def run_of(geometry: Geometry) -> float:
    """The length over all its spans and cantilevers, or 0 while unknown."""
    return max(geometry.total_length or 0.0, geometry.span or 0.0)


def overhang_in_run(geometry: Geometry) -> bool:
    """A total length takes in an overhang, and so starts at the end of the member and not on its support."""
    return bool(geometry.total_length and geometry.overhang)


def runs_on(geometry: Geometry) -> bool:
    """Whether it is continuous or has a cantilever. A total length may take in the bearings of a single span."""
    return bool(
        geometry.span and run_of(geometry) > geometry.span + max(geometry.bearing_length or 0, geometry.span / 20)
    )


def member_of(situation: Situation, ledger: Ledger) -> Member | None:
    """None, having named what it lacks, while the section is not measured."""
    geometry = situation.element.geometry
    gross, section = gross_section(geometry), residual_section(situation)
    if gross is None or section is None:
        ledger.need("geometry", geometry, "width", "depth")
        return None
    given, depth = geometry.lateral_buckling_length, max(gross.b, gross.h)
    longest = run_of(geometry) or max(
        _LONGEST * depth, geometry.buckling_length_y or 0, geometry.buckling_length_z or 0
    )
    return Member(
        situation,
        tuple(off_centre(situation, case) for case in situation.cases) if geometry.off_centre else situation.cases,
        situation.known_timber,
        gross,
        section,
        gross if geometry.decayed_length else section,
        geometry.buckling_length_y,
        geometry.buckling_length_z,
        given or situation.calc(members.lateral_length, longest, depth),
        given is not None,
    )


def new_piece(member: Member, timber: Timber, section: Section, cases: tuple[Case, ...]) -> Member:
    """Sound timber in the same situation, and with the same lengths."""
    return member._replace(cases=cases, known_timber=timber, gross=section, section=section, along=section)
