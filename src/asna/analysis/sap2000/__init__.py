"""Design forces from the engineer's own SAP2000 model."""

from asna.analysis.sap2000.forces import import_forces

__all__ = ["import_forces"]
