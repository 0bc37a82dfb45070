"""Dimensioned scale drawings of sized repairs."""

from asna.drawing.drawing import Drawing, repair_drawing

__all__ = ["Drawing", "repair_drawing"]
