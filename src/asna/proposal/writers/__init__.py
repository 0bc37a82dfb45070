"""A writer for each format. Each takes the same `Document`."""
