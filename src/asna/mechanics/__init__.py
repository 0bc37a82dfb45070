"""Formulas and their working, in N, mm, MPa, kg/m³ and degrees. Imports nothing else of asna."""
