"""A picture of each type of joint and member, and the sketch that shows where a dimension is measured."""

from collections.abc import Callable, Mapping, Sequence
from functools import cache, partial

from asna.web.sketches import fasteners, frames, laps, members, scarfs, steps
from asna.web.sketches.pen import Sketch

_Draw = Callable[[], Sketch]

# A family's picture serves for the types that an office adds to it.
_PICTURES: Mapping[str, _Draw] = {
    "joint": steps.single_step,
    "single-step": steps.single_step,
    "rear-step": steps.rear_step,
    "double-step": steps.double_step,
    "step-with-tenon": steps.step_with_tenon,
    "mortise-tenon": laps.mortise_tenon,
    "lap": laps.tee_lap,
    "dovetail": laps.dovetail,
    "half-dovetail": laps.half_dovetail,
    "cross-lap": laps.cross_lap,
    "corner-lap": laps.corner_lap,
    "housed-joint": laps.housed_joint,
    "scarf": scarfs.half_lap_scarf,
    "splayed-scarf": scarfs.splayed_scarf,
    "stub-tenon-splice": laps.stub_tenon_splice,
    "bridle-splice": laps.bridle_splice,
    "hooked-scarf": scarfs.hooked_scarf,
    "keyed-scarf": scarfs.keyed_scarf,
    "splayed-keyed-scarf": scarfs.splayed_keyed_scarf,
    "double-keyed-scarf": scarfs.double_keyed_scarf,
    "coupling": scarfs.keyed_coupling,
    "toothed-coupling": scarfs.toothed_coupling,
    "mechanical": fasteners.fastener_group,
    "ring-joint": fasteners.ring_joint,
    "toothed-plate-joint": fasteners.toothed_plate_joint,
    "nail-plate-joint": fasteners.nail_plate_joint,
    "member": members.beam,
    "column": frames.column,
    "joist": frames.joist,
    "deck-board": frames.deck_board,
    **{member: partial(frames.placed, member) for member in frames.PLACED},
}
# Where to look for a dimension that a type's own picture does not show.
_DETAILS: Mapping[str, Sequence[_Draw]] = {
    "step-joint": (steps.single_step,),
    "joint": (fasteners.fastener_group, fasteners.fastener_section, members.decay),
    "member": (members.beam, members.beam_end, members.round_member, members.buckling, members.decay),
}


@cache
def picture(lineage: tuple[str, ...]) -> Sketch | None:
    """`lineage` is a type and then its families."""
    return next((_PICTURES[each]() for each in lineage if each in _PICTURES), None)


@cache
def showing(lineage: tuple[str, ...], mark: str) -> Sketch | None:
    """The sketch of this type that marks the dimension, if any does."""
    details = (draw() for family in lineage for draw in _DETAILS.get(family, ()))
    return next((sketch for sketch in (picture(lineage), *details) if sketch and mark in sketch.marks), None)
