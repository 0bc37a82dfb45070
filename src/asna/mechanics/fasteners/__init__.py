"""Dowel-type fasteners: section 8 of EN 1995-1-1."""
