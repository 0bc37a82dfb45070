"""Surveys as spreadsheets: one row for each element, and `setting` and `value` columns for everything else."""
