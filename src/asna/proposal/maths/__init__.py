"""Mathematical notation: one layout of a line of working, and a renderer for each format."""
