"""The timber of a lap or tenon: x along the member that enters, from its shoulder, with the other one behind it."""

from typing import NamedTuple

from asna.checks.carpentry.joint import Joint
from asna.drawing.plane import LEVEL, Frame, Point, Points, Span, about, break_line, heading
from asna.drawing.repairs.scarf import is_tongue_measured, tongue_heights
from asna.drawing.view import View
from asna.mechanics.maths import sin, tan
from asna.text import Text

# In sizes of the member that enters.
_RUN_ON, _USUAL_NECK, _USUAL_TENON = 0.35, 2 / 3, 2 / 3


class Crossing(NamedTuple):
    """`reach` is the last x of the repair, and `span` the receiving member along x where a design assumes it.

    The two members lie `flat` where the face that they share is as wide as the member, and not as deep.
    """

    joint: Joint
    reach: float
    flat: bool
    span: float = 0.0
    at_top: bool = False

    @property
    def breadth(self) -> float:
        """Of the member that enters, on the shared face."""
        return self.joint.cut("width" if self.flat else "depth")

    @property
    def thickness(self) -> float:
        return self.joint.cut("depth" if self.flat else "width")

    @property
    def behind(self) -> float:
        """The receiving member, along x."""
        lap = self.joint.cut("lap_length") / (_USUAL_TENON if self.joint.kind.sandwich else 1)
        return self.span or self.joint.cut("receiving_width") or lap or self.breadth

    @property
    def lap(self) -> float:
        return self.joint.cut("lap_length") or self.behind * (_USUAL_TENON if self.joint.kind.sandwich else 1)

    @property
    def receiving(self) -> Frame:
        """Along its axis, from where the two axes meet."""
        return Frame(complex(-self.behind / 2, self.breadth / 2), heading(self.joint.angle))

    @property
    def end(self) -> float:
        return max(self.reach, self._on_face(0, self.breadth).real) + _RUN_ON * self.breadth

    @property
    def receiving_faces(self) -> Span:
        measured = 0.0 if self.joint.kind.hold == "housing" else self.joint.cut("receiving_depth")
        size = measured or self.thickness
        return (self.thickness - size, self.thickness) if self.flat else about(self.thickness / 2, size)

    def face(self, title: Text, along_receiving: float = 0) -> View:
        """Both members at their true angle. `along_receiving` is how far the repair reaches from the joint."""
        joint, view, size, frame = self.joint, View(title), self.breadth, self.receiving
        across, angle, lost = self.behind * sin(joint.angle), joint.angle, self._lost(self.flat)
        meeting = size / 2 / sin(angle) + abs(self.behind / 2 * frame.direction.real)
        length = max(meeting, along_receiving) + _RUN_ON * size
        other = frame.bar((-length, length), about(0, across), (True, True))
        if joint.kind.corner:
            other = (self._on_face(-self.behind, 0), self._on_face(0, 0), *other[len(other) // 2 :])
        view.solid("old-timber", other, bool(joint.cut("receiving_width")))
        view.decay(other, Frame(frame.at(0, -across / 2), frame.direction), across, lost)
        pieces = [(self._on_face(0, size), self._on_face(0, 0), *break_line(self.end, complex(self.end, size)))]
        if joint.type == "cross-lap":
            far = self._far_end()
            pieces.append(
                (self._on_face(-self.behind, size), self._on_face(-self.behind, 0), *break_line(far, far + size * 1j))
            )
        for piece in pieces:
            view.solid("old-timber", piece)
            view.decay(piece, LEVEL, size, lost)
        self._tongue_on_face(view)
        return view

    def edge(self, title: Text) -> View:
        """Along the axis of the member that enters, so that the other is cut across."""
        joint, view, size, lost = self.joint, View(title), self.thickness, self._lost(not self.flat)
        other = LEVEL.bar((-self.behind, 0), self.receiving_faces)
        view.solid("old-timber", other, bool(joint.cut("receiving_width")))
        view.decay(other, LEVEL, size, lost)
        pieces = [LEVEL.bar((0, self.end), (0, size), (False, True))]
        if joint.type == "cross-lap":
            pieces.append(LEVEL.bar((self._far_end(), -self.behind), (0, size), (True, False)))
        for piece in pieces:
            view.solid("old-timber", piece)
            view.decay(piece, LEVEL, size, lost)
        (low, high), measured = self._tongue(through_depth=self.flat or not joint.kind.sandwich, size=size)
        self._add_tongue(view, LEVEL.bar((-self.lap, 0), (low, high)), measured)
        return view

    def _tongue_on_face(self, view: View) -> None:
        kind, size = self.joint.kind, self.breadth
        (low, high), measured = self._tongue(through_depth=kind.sandwich and not self.flat, size=size)
        if kind.flanks == 1:
            low, high = 0, high - low
        tip = (0, size) if kind.flanks else (low, high)
        corners = (-self.lap, tip[1]), (-self.lap, tip[0]), (0, low), (0, high)
        outline = tuple(self._on_face(*corner) for corner in corners)
        if kind.sandwich:
            view.line((outline[-1], *outline[:-1]), measured, hidden=True)
        else:
            self._add_tongue(view, outline, measured)

    def _tongue(self, through_depth: bool, size: float) -> tuple[Span, bool]:
        """Its extent within `size`. A lap seen on the wrong side for its cut keeps only its proportions."""
        joint, kind, b = self.joint, self.joint.kind, self.joint.cut("width")
        if through_depth:
            (low, high), whole, measured = (
                tongue_heights(joint, self.at_top),
                joint.cut("depth"),
                is_tongue_measured(joint),
            )
        else:
            narrowed = joint.cut(kind.narrowed_by) if kind.narrowed_by else b
            (low, high), whole = about(b / 2, narrowed or b * (_USUAL_NECK if kind.flanks else 1)), b
            measured = bool(narrowed and joint.cut("lap_length"))
        return (low * size / whole, high * size / whole), measured and size == whole

    def _add_tongue(self, view: View, outline: Points, measured: bool) -> None:
        end = self.joint.situation.loss.end * (self.joint.type != "cross-lap")
        view.decay(outline, Frame(complex(-self.lap)), 0, (0, 0), end)
        view.line((outline[-1], *outline[:-1]), measured)

    def _on_face(self, x: float, y: float) -> Point:
        """Lines across the member follow the other one."""
        return complex(x + (y - self.breadth / 2) / tan(self.joint.angle), y)

    def _far_end(self) -> float:
        return -self.behind - min(self.end, self._on_face(0, self.breadth).real + self.breadth)

    def _lost(self, from_sides: bool) -> Span:
        loss = self.joint.situation.loss
        return (loss.left, loss.right) if from_sides else (loss.bottom, loss.top)
