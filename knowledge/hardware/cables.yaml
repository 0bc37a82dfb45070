# Six-strand wire rope with a steel core. The least breaking force, in kN, is K·d²·R / 1000, with K = 0.356 and
# wire of grade R = 1770 MPa (galvanised) or 1570 MPa (stainless), rounded down. The mass, in kg/m, is 0.0040·d².
# These are the figures that suppliers quote for the class; they were not read from the standard.
cables:
  - {diameter: 6, construction: 6×19 IWRC 1770, breaking_force: 22.6, mass: 0.144, source: EN 12385-4}
  - {diameter: 8, construction: 6×19 IWRC 1770, breaking_force: 40.3, mass: 0.256, source: EN 12385-4}
  - {diameter: 10, construction: 6×19 IWRC 1770, breaking_force: 63, mass: 0.4, source: EN 12385-4}
  - {diameter: 12, construction: 6×19 IWRC 1770, breaking_force: 90.7, mass: 0.576, source: EN 12385-4}
  - {diameter: 14, construction: 6×19 IWRC 1770, breaking_force: 123, mass: 0.784, source: EN 12385-4}
  - {diameter: 16, construction: 6×19 IWRC 1770, breaking_force: 161, mass: 1.024, source: EN 12385-4}
  - {diameter: 18, construction: 6×19 IWRC 1770, breaking_force: 204, mass: 1.296, source: EN 12385-4}
  - {diameter: 20, construction: 6×19 IWRC 1770, breaking_force: 252, mass: 1.6, source: EN 12385-4}
  - {diameter: 6, construction: 6×19 IWRC 1570 A4, breaking_force: 20.1, mass: 0.144, stainless: true, source: EN 12385-4}
  - {diameter: 8, construction: 6×19 IWRC 1570 A4, breaking_force: 35.7, mass: 0.256, stainless: true, source: EN 12385-4}
  - {diameter: 10, construction: 6×19 IWRC 1570 A4, breaking_force: 55.8, mass: 0.4, stainless: true, source: EN 12385-4}
  - {diameter: 12, construction: 6×19 IWRC 1570 A4, breaking_force: 80.4, mass: 0.576, stainless: true, source: EN 12385-4}
  - {diameter: 14, construction: 6×19 IWRC 1570 A4, breaking_force: 109, mass: 0.784, stainless: true, source: EN 12385-4}
  - {diameter: 16, construction: 6×19 IWRC 1570 A4, breaking_force: 143, mass: 1.024, stainless: true, source: EN 12385-4}
