"""The checks of an element as it stands, one module for each family. Units are N, mm and MPa."""
