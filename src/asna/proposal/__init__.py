"""The proposal: one document, written as PDF, HTML or Word."""

from asna.proposal.output import FORMATS, render_proposal, write_proposal

__all__ = ["FORMATS", "render_proposal", "write_proposal"]
