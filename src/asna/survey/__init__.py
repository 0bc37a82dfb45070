"""The survey model. Numbers here are in the survey's own units: mm, kN, kNm, MPa, kg/m³, degrees and %."""
