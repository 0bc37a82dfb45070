"""Verification and sizing of reinforcement: one module for each family, and one shared search."""
