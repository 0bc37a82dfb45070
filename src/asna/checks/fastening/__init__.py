"""Checks of a group of fasteners and of what it passes through, for joints and reinforcements alike."""
